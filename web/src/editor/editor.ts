/** Keeps the text box, the running rules and the stored drafts in step. */

import type { Mistake } from "#player";
import type { App } from "../app.ts";
import { button, checkbox, line, menu, type Option, setOptions } from "../controls.ts";
import { counted, el, fill, setText } from "../dom.ts";
import { isRefusal, Refusal, sentence } from "../notice.ts";
import { needsNote } from "../rules-note.ts";
import { reducedMotion } from "../theme.ts";
import { Code } from "./code.ts";
import { areUnstored, type Draft, drafts, keep } from "./drafts.ts";
import { takePointed } from "./pointing.ts";
import { STARTER } from "./starter.ts";

/** The pause in typing, in milliseconds, after which the text is run. */
const PAUSE = 350;
/** The signs that are hard to type, each with a way to. */
const SIGNS = "∃ exists,∀ forall,∈ in,∧ and,∨ or,¬ not,≠ !=,→ ->,≡ :=,⊥ bot,⊤ top,∅ {}";

function signKey(): HTMLElement {
  const signs = SIGNS.split(",").map((pair) =>
    el("span", {}, pair.charAt(0), el("code", {}, pair.slice(2))),
  );
  return el("p", { class: "editor-key" }, "Type either:", ...signs);
}

export class Editor {
  private readonly code: Code;
  private readonly state = el("p", { class: "editor-state", "aria-live": "polite" });
  private readonly changes = checkbox("", () => {
    this.compare();
    this.code.revealFirstChange();
  });
  private readonly changesLabel = el("span");
  private readonly earlier = menu([], (began) => this.restore(Number(began)));
  private readonly offer = el("p", { class: "editor-offer" });
  /** The text of the rules in the picture. */
  private running = "";
  private origin: { name: string; text: string } | undefined;
  /** Names the draft that is being typed. Text that comes from elsewhere begins another. */
  private began: number | undefined;
  private timer: number | undefined;
  /** The player's revision after the last text that it took. */
  private revision: number | undefined;

  constructor(
    private readonly app: App,
    frame: HTMLElement,
  ) {
    const box = el("div", { class: "editor-box" });
    this.code = new Code(box, () => this.onTyping());
    this.changes.element.append(this.changesLabel);
    this.earlier.setAttribute("aria-label", "Earlier drafts");
    const starter = button("Start from a short text", () => this.startAfresh(), "link");
    const needs = el("p", { class: "editor-needs muted" }, needsNote(app));
    const choices = line(starter, this.changes.element, this.earlier);
    fill(frame, this.offer, box, signKey(), this.state, needs, choices);

    app.watch(
      frame,
      () => [app.player.revision()],
      () => this.follow(),
    );
    app.watch(
      frame,
      () => [app.version, app.glance],
      () => this.light(),
    );
    addEventListener("beforeunload", (event) => {
      if (areUnstored() && this.code.text !== this.running) event.preventDefault();
    });
  }

  /** Runs what has been typed without waiting for a pause. Refuses if it has a mistake. */
  settle(): void {
    if (!this.run()) throw new Refusal("the rules have a mistake; mend it first");
  }

  private light(): void {
    const { player } = this.app;
    const pointed = takePointed();
    this.code.light({
      firing: player.rules().flatMap(({ name, firing }) => (firing ? name : [])),
      own: pointed ?? player.inspect()?.rule,
      values: player.readings(),
    });
    if (pointed) this.code.reveal(pointed);
  }

  private startAfresh(): void {
    this.show(STARTER, undefined);
    this.run();
  }

  /** Shows the running rules if they have changed, or else a draft of them that would not run. */
  private follow(): void {
    // CodeMirror has one kind of line end.
    const running = this.app.player.rulesText().replace(/\r\n?/g, "\n");
    if (running === this.running) return;
    this.running = running;
    const draft = drafts().find((kept) => kept.running === running);
    this.show(draft?.text ?? running, draft?.began);
    const mistake = this.app.player.mistakeIn(this.code.text);
    if (!mistake) this.show(running, draft?.text === running ? draft.began : undefined);
    this.report(mistake);
  }

  private show(text: string, began: number | undefined): void {
    clearTimeout(this.timer);
    this.began = began;
    this.code.load(text);
  }

  private restore(began: number): void {
    const draft = drafts().find((kept) => kept.began === began);
    if (!draft) return;
    this.show(draft.text, began);
    this.run();
  }

  private onTyping(): void {
    this.began ??= Date.now();
    this.save();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.run(), PAUSE);
  }

  private save(): void {
    if (this.began) keep({ began: this.began, text: this.code.text, running: this.running });
  }

  /** Returns whether the picture now runs the text. */
  private run(): boolean {
    const { app } = this;
    const { text } = this.code;
    clearTimeout(this.timer);
    if (app.crashed) return false;
    let problem: Mistake | string | undefined;
    if (text !== this.running) problem = this.hand(text);
    this.save();
    this.report(problem);
    return problem === undefined;
  }

  private hand(text: string): Mistake | string | undefined {
    const { app } = this;
    const goesOn = this.revision === app.player.revision();
    try {
      const mistake = app.player.typeRules(text);
      if (mistake) return mistake;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return error.message;
    }
    this.running = text;
    this.revision = app.player.revision();
    // One stretch of typing is one entry in the browser's history.
    if (!goesOn) app.startRun(() => {});
    else {
      app.changeRun(() => {
        app.clock.playing = !reducedMotion.matches;
      });
    }
    return undefined;
  }

  private report(problem: Mistake | string | undefined): void {
    const mistake = typeof problem === "object" ? problem : undefined;
    const warnings = problem === undefined ? this.app.player.warningsIn(this.code.text) : [];
    this.code.mark(mistake ? [mistake] : warnings, mistake ? "error" : "warning");
    this.state.classList.toggle("bad", problem !== undefined || warnings.length > 0);
    const first = mistake ?? warnings[0];
    const place = first && `Line ${first.line}, column ${first.column}`;
    const hint =
      "The rules run as you type. Those that fire are lit, and a chosen node’s values are in the margin.";
    fill(
      this.state,
      place && button(place, () => this.code.goTo(first.from), "link"),
      first && `: ${first.message}${first.message.endsWith("?") ? "" : "."} `,
      typeof problem === "string" && `${sentence(problem)} `,
      problem === undefined ? hint : "The picture keeps the last rules that ran.",
    );
    const origin = this.app.player.rulesOrigin();
    const isNew = origin?.text !== this.origin?.text;
    this.origin = origin;
    if (isNew) this.compare();
    this.changes.element.hidden = this.code.changes === 0;
    setText(this.changesLabel, `Show ${counted(this.code.changes, "change")} from ${origin?.name}`);
    this.listDrafts();
    this.code.keepCursorInView();
  }

  private compare(): void {
    this.code.compare(this.origin?.text, this.changes.box.checked);
  }

  private listDrafts(): void {
    const others = drafts().filter(({ text }) => text !== this.code.text);
    const [latest] = others;
    const option = ({ began }: Draft): Option => [
      String(began),
      new Date(began).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "medium" }),
    ];
    setOptions(this.earlier, [["", "Earlier drafts…"], ...others.map(option)]);
    this.earlier.value = "";
    this.earlier.hidden = !latest;
    this.offer.hidden = !latest || this.began !== undefined;
    if (!latest) return;
    const restore = button("Bring it back", () => this.restore(latest.began), "link");
    fill(this.offer, "What you last typed has been kept. ", restore);
  }
}
