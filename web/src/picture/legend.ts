/** The key to the picture. */

import type { App } from "../app.ts";
import { button, dialog } from "../controls.ts";
import { byId, el, fill } from "../dom.ts";
import { isPresenting, magnification } from "../presenting.ts";
import { theme } from "../theme.ts";
import { legendItems } from "./swatches.ts";

export function mountLegend(app: App): void {
  const list = byId("legend");
  const key = () => {
    const { rulesValue: rules, needs, versus, daemon, colouring } = app.choices;
    return [
      rules,
      needs,
      versus,
      daemon,
      colouring,
      theme(),
      devicePixelRatio,
      isPresenting(),
      innerWidth,
    ];
  };
  app.watch(list, key, () => fill(list, ...legendItems(app.player, theme(), magnification())));

  // For where the legend is out of sight.
  const copy = el("ul", { class: "key" });
  let sheet: HTMLDialogElement | undefined;
  const show = () => {
    fill(copy, ...legendItems(app.player, theme(), magnification()));
    sheet ??= dialog("Key", copy);
    sheet.showModal();
  };
  byId("view").append(button("Key", show, "plain key-button"));
}
