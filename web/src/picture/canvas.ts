/** A canvas that keeps to its element's size, the screen's pixel ratio and the theme. */

import { Surface } from "#player";
import type { FrameLoop } from "../frame-loop.ts";

/** For one that has no size on the screen and may have on paper, such as a later slide's. */
const UNSEEN_SIZE = [640, 300] as const;

export class Canvas {
  readonly surface: Surface;
  /** In the surface's pixels, each of which is `scale` CSS pixels. */
  width = 0;
  height = 0;
  scale = 1;
  private measuredOnPaper = false;
  private readonly sizes: ResizeObserver;

  constructor(
    private readonly loop: FrameLoop,
    readonly element: HTMLCanvasElement,
    /** Asked whenever the element's size changes. */
    private readonly magnification: () => number = () => 1,
  ) {
    this.surface = new Surface(element);
    this.sizes = new (element.ownerDocument.defaultView ?? window).ResizeObserver(([entry]) => {
      if (entry && !loop.onPaper) this.measure(entry.contentRect.width, entry.contentRect.height);
      loop.wake();
    });
    this.sizes.observe(element);
  }

  free(): void {
    this.sizes.disconnect();
    this.surface.free();
  }

  /** All that calls for a redraw, besides what is drawn. */
  key(): unknown[] {
    const { pixelRatio, theme, onPaper } = this.loop;
    return [this.width, this.height, pixelRatio, theme, onPaper];
  }

  /** Readies the surface, and says whether there is room to draw. */
  ready(): boolean {
    const { loop, element } = this;
    if (this.width === 0 || this.measuredOnPaper !== loop.onPaper) {
      if (loop.onPaper && element.clientWidth === 0) this.measure(...UNSEEN_SIZE);
      else this.measure(element.clientWidth, element.clientHeight);
    }
    this.surface.resize(this.width, this.height, loop.pixelRatio * this.scale);
    this.surface.setTheme(loop.theme);
    return this.width > 0 && this.height > 0;
  }

  /** Where an event happened, in the surface's pixels, however the page has scaled the element. */
  point({ clientX, clientY }: MouseEvent | Touch): [number, number] {
    const { left, top, width, height } = this.element.getBoundingClientRect();
    return [((clientX - left) * this.width) / width, ((clientY - top) * this.height) / height];
  }

  private measure(width: number, height: number): void {
    this.measuredOnPaper = this.loop.onPaper;
    this.scale = this.magnification();
    [this.width, this.height] = [width / this.scale, height / this.scale];
  }
}
