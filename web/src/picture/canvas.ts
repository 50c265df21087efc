/** A canvas that keeps to its element's size, the screen's pixel ratio and the theme. */

import { Surface } from "#player";
import type { App } from "../app.ts";
import { theme } from "../theme.ts";

export class Canvas {
  readonly surface: Surface;
  width = 0;
  height = 0;

  constructor(
    app: App,
    readonly element: HTMLCanvasElement,
  ) {
    this.surface = new Surface(element);
    new ResizeObserver(([entry]) => {
      this.width = entry?.contentRect.width ?? 0;
      this.height = entry?.contentRect.height ?? 0;
      app.wake();
    }).observe(element);
    onRatioChange(() => app.wake());
  }

  /** All that calls for a redraw, besides what is drawn. */
  key(): unknown[] {
    return [this.width, this.height, devicePixelRatio, theme()];
  }

  /** Readies the surface, and says whether there is room to draw. */
  ready(): boolean {
    if (this.width === 0) ({ width: this.width, height: this.height } = this.bounds());
    this.surface.resize(this.width, this.height, devicePixelRatio);
    this.surface.setTheme(theme());
    return this.width > 0 && this.height > 0;
  }

  /** Where an event happened, in CSS pixels from the top left corner. */
  point(event: MouseEvent | Touch): [number, number] {
    const { left, top } = this.bounds();
    return [event.clientX - left, event.clientY - top];
  }

  private bounds(): DOMRect {
    return this.element.getBoundingClientRect();
  }
}

/** Moving a window to another screen can change the ratio, and no size with it. */
function onRatioChange(changed: () => void): void {
  const renew = () => {
    changed();
    onRatioChange(changed);
  };
  const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
  query.addEventListener("change", renew, { once: true });
}
