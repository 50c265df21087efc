/** A picture of what Share is about to save, or the reason why it cannot. */

import { button } from "../controls.ts";
import { el, fill } from "../dom.ts";
import { isRefusal, sentence } from "../notice.ts";

/** The milliseconds for which the choices must stand before they are drawn. */
const SETTLE = 150;

/** Gives the picture's address, and what to say of it once its size is known. */
type Draw = (signal: AbortSignal) => Promise<[string, (image: HTMLImageElement) => string]>;

export class Preview {
  readonly element = el("figure", { class: "preview" });
  private latest = new AbortController();

  constructor(private readonly draw: Draw) {}

  /** A `costly` one is drawn only when the reader asks. */
  update(costly: boolean): void {
    this.stop();
    const { signal } = this.latest;
    this.element.ariaBusy = String(!costly);
    if (costly)
      fill(
        this.element,
        button("Show a preview", () => this.update(false)),
      );
    else setTimeout(() => signal.aborted || this.show(signal), SETTLE);
  }

  stop(): void {
    this.latest.abort();
    this.latest = new AbortController();
  }

  private async show(signal: AbortSignal): Promise<void> {
    let shown: HTMLElement[];
    try {
      const [src, describe] = await this.draw(signal);
      const image = el("img", { src, alt: "Preview of the figure" });
      await image.decode().catch(() => {});
      shown = [image, el("figcaption", { class: "muted" }, describe(image))];
    } catch (error) {
      if (!isRefusal(error)) throw error;
      shown = [el("p", { class: "bad" }, sentence(error.message))];
    }
    if (signal.aborted) return;
    fill(this.element, ...shown);
    this.element.ariaBusy = "false";
  }
}
