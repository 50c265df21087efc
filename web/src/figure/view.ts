/** What a figure shows: its pictures, legend, caption, controls and status. */

import { button } from "../controls.ts";
import { el, fill, setText } from "../dom.ts";
import { sentence } from "../notice.ts";
import { legendItems } from "../picture/swatches.ts";
import { verdictText } from "../transport/status.ts";
import type { Control } from "./bar.ts";
import { keepInput, type Theme } from "./host.ts";
import type { Playback } from "./playback.ts";

/** In CSS pixels: what fits between the margins of A4 and of Letter. */
const PAPER_WIDTH = 640;

export class View {
  readonly stage = el("div", { class: "stage" });
  readonly legend = el("ul", { part: "legend", "aria-label": "Legend", hidden: true });
  private readonly buttons = el("div", { class: "buttons" });
  private readonly count = el("span");
  private readonly verdict = el("span", { part: "verdict" });
  private readonly status = el(
    "p",
    { role: "status", part: "status" },
    this.count,
    " ",
    this.verdict,
  );
  private readonly problem = el("p", { role: "alert" });
  private readonly caption = el("slot");
  private readonly words = el("p", { class: "words", dir: "auto", hidden: true });
  readonly frame = el(
    "div",
    { class: "frame", part: "frame" },
    el("div", { class: "picture" }, this.stage, el("slot", { name: "over" })),
    this.legend,
    this.caption,
    this.words,
    this.problem,
    el("div", { class: "bar" }, el("slot", { name: "controls" }), this.buttons, this.status),
  );
  private controls: Control[] = [];

  constructor() {
    keepInput(this.frame);
  }

  /** Whether it has no run to show, and shows only why. */
  get refused(): boolean {
    return this.frame.classList.contains("refused");
  }

  set refused(refused: boolean) {
    this.frame.classList.toggle("refused", refused);
  }

  set theme(theme: Theme) {
    this.frame.dataset.theme = theme;
  }

  /** Says what is wrong, or with no `phrase` that nothing is. */
  complain(phrase?: string, retry?: () => unknown): void {
    fill(this.problem, phrase && sentence(phrase), retry && button("Try again", retry));
  }

  setControls(controls: Control[]): void {
    this.controls = controls;
    fill(this.buttons, ...controls.map(({ element }) => element));
  }

  /** A printer lays the page out anew and runs no script after that, so the size is fixed first. */
  setOnPaper(onPaper: boolean): void {
    const [{ offsetWidth }, { offsetHeight }] = [this.frame, this.stage];
    this.frame.style.width = onPaper
      ? `${Math.min(offsetWidth || PAPER_WIDTH, PAPER_WIDTH)}px`
      : "";
    this.stage.style.height = onPaper && offsetHeight ? `${offsetHeight}px` : "";
    this.frame.classList.toggle("paper", onPaper);
  }

  follow(playback: Playback): void {
    const { player, clock } = playback;
    playback.watch(
      this.legend,
      () => [player.revision(), playback.theme, playback.pixelRatio],
      () => {
        const sharper = playback.pixelRatio / devicePixelRatio;
        fill(this.legend, ...legendItems(player, playback.theme, sharper));
      },
    );
    playback.watch(
      this.frame,
      () => [playback.choices],
      () => {
        const { title, note } = playback.choices;
        // The page's own caption outranks the link's.
        const hasCaption = this.caption.assignedNodes().some((node) => node.textContent?.trim());
        this.words.hidden = hasCaption || !(title || note);
        fill(this.words, title && el("strong", {}, title), title && note && "\n", note);
      },
    );
    playback.watch(
      this.frame,
      () => [playback.status],
      () => {
        const { status, choices } = playback;
        this.theme = playback.theme;
        for (const control of this.controls) control.update?.();
        // A screen reader would otherwise read out every step.
        this.status.ariaLive = clock.playing ? "off" : "polite";
        setText(this.count, `Step ${status.step}`);
        const { text, grounds } = verdictText(status);
        const told = text && choices.ownGoal ? `${text}. ${grounds}` : text;
        setText(this.verdict, choices.versus === undefined ? told : "");
      },
    );
  }
}
