/** Colours for the rule language. They are only a guide to the eye: the engine does the reading. */

import {
  Decoration,
  type DecorationSet,
  type EditorView,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";

const word = (choices: string): string => `(?<![\\p{L}\\d_])(?:${choices})(?![\\p{L}\\d_])`;

const KINDS: [name: string, pattern: string][] = [
  ["comment", "(?:#|//).*"],
  ["words", '"[^"]*"?|“[^”]*”?'],
  [
    "defined",
    "(?<=^(?:(?:root|all)\\s+)?)\\p{L}[\\p{L}\\d_]*(?=(?:\\([^()]*\\))?\\s*(?:::|∷|≡|==|:=))",
  ],
  // These are keywords only where a statement has them.
  ["keyword", `(?<=^\\s*)${word("goal\\s+(?:all|some|one|none)|assume(?:\\s+ring)?|all")}`],
  ["keyword", `${word("algorithm|const|var|root|show|if|then|else")}|::|:=|->|==|[∷≔→≡]`],
  [
    "logic",
    `${word("and|or|not|implies|exists|forall|in|notin|min|max|count|mod|union|inter|minus|subset")}|[∃∀∧∨¬⇒∈∉]`,
  ],
  ["value", `${word("\\d+|true|false|bot|top|empty")}|[⊥⊤∅]`],
  ["given", `${word("id|pred|succ|enabled|dist|nodes|degree|depth|diameter")}`],
  ["given", `(?<=_)(?:pred|succ)(?![\\p{L}\\d_])|(?<![\\p{L}\\d_])id(?=_)`],
];

const marks = KINDS.map(([name]) => Decoration.mark({ class: `code-${name}` }));
const decorator = new MatchDecorator({
  regexp: new RegExp(KINDS.map(([, pattern]) => `(${pattern})`).join("|"), "gu"),
  decoration: (match) => marks[match.slice(1).findIndex(Boolean)] ?? null,
});

export const highlighting = ViewPlugin.fromClass(
  class {
    marks: DecorationSet;
    constructor(view: EditorView) {
      this.marks = decorator.createDeco(view);
    }
    update(update: ViewUpdate): void {
      this.marks = decorator.updateDeco(update, this.marks);
    }
  },
  { decorations: (plugin) => plugin.marks },
);
