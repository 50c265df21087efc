/** The key to the picture, painted by the picture's own code. */

import { Surface } from "#player";
import type { App } from "../app.ts";
import { byId, el, fill } from "../dom.ts";
import { theme } from "../theme.ts";

export function mountLegend(app: App): void {
  const list = byId("legend");
  const key = () => {
    const { rules, base, colouring } = app.choices;
    return [rules, base, colouring, theme(), devicePixelRatio];
  };
  app.watch(list, key, () => {
    const items = app.player.legend().map(({ size: [width, height], meaning }, index) => {
      const style = `width:${width}px;height:${height}px`;
      const canvas = el("canvas", { style, "aria-hidden": "true" });
      const surface = new Surface(canvas);
      surface.resize(width, height, devicePixelRatio);
      surface.setTheme(theme());
      app.player.drawSwatch(index, surface);
      surface.free();
      return el("li", {}, canvas, meaning);
    });
    fill(list, ...items);
  });
}
