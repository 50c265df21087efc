/** The text box: CodeMirror, with mistakes in place, changed lines and the rules that fire. */

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { getChunks, unifiedMergeView } from "@codemirror/merge";
import { Annotation, Compartment, EditorState, type Extension } from "@codemirror/state";
import { drawSelection, EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { Mistake } from "#player";
import { highlighting } from "./highlight.ts";
import { linesOf, type Marks, marking } from "./marks.ts";

/** Marks a change that the reader did not type. */
const loaded = Annotation.define<true>();

export class Code {
  private readonly view: EditorView;
  private readonly origin = new Compartment();
  private readonly marks = new Compartment();
  private lit = "";

  constructor(parent: HTMLElement, onTyping: () => void) {
    const extensions: Extension[] = [
      lineNumbers(),
      history(),
      drawSelection(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      highlighting,
      this.origin.of([]),
      this.marks.of([]),
      EditorView.lineWrapping,
      EditorState.languageData.of(() => [{ commentTokens: { line: "#" } }]),
      EditorView.contentAttributes.of({ "aria-label": "The rules", tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        if (docChanged && !transactions.some((change) => change.annotation(loaded))) onTyping();
      }),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** The editor's own undo brings back what this replaces. */
  load(text: string): void {
    const changes = { from: 0, to: this.view.state.doc.length, insert: text };
    if (text !== this.text) this.view.dispatch({ changes, annotations: loaded.of(true) });
  }

  /** Marks the lines that differ from `original`, and with `replaced` shows what they were. */
  compare(original: string | undefined, replaced: boolean): void {
    // The merge view reads its original only when it is first added.
    this.view.dispatch({ effects: this.origin.reconfigure([]) });
    if (original === undefined) return;
    const merge = unifiedMergeView({ original, mergeControls: false });
    const shown = EditorView.editorAttributes.of({ class: replaced ? "" : "code-alone" });
    this.view.dispatch({ effects: this.origin.reconfigure([merge, shown]) });
  }

  /** The stretches of lines that differ from the original. */
  get changes(): number {
    return getChunks(this.view.state)?.chunks.length ?? 0;
  }

  mark(mistakes: Mistake[], severity: "error" | "warning"): void {
    const marks = mistakes.map(({ from, to, message }) => ({ from, to, message, severity }));
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  /** A message below the box takes some of its room. */
  keepCursorInView(): void {
    if (this.view.hasFocus) this.view.dispatch({ scrollIntoView: true });
  }

  goTo(position: number): void {
    const anchor = Math.min(position, this.view.state.doc.length);
    this.view.dispatch({ selection: { anchor }, scrollIntoView: true });
    this.view.focus();
  }

  light(marks: Marks): void {
    const lit = JSON.stringify(marks);
    if (lit !== this.lit) this.view.dispatch({ effects: this.marks.reconfigure(marking(marks)) });
    this.lit = lit;
  }

  /** Scrolls the box to a rule, and leaves the focus where it is. */
  reveal(rule: string): void {
    const [first] = linesOf(this.view.state.doc, rule);
    if (first) this.scrollTo(first.from);
  }

  revealFirstChange(): void {
    const [first] = getChunks(this.view.state)?.chunks ?? [];
    if (first) this.scrollTo(Math.min(first.fromB, this.view.state.doc.length));
  }

  private scrollTo(position: number): void {
    const { top, height } = this.view.lineBlockAt(position);
    const box = this.view.scrollDOM;
    // CodeMirror's own way would scroll the page too, away from what the reader pressed.
    box.scrollTop = top + height - box.clientHeight / 2;
  }
}
