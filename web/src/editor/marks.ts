/** What the run shows in the text: the rules that fire, and the chosen node's values. */

import type { Extension, Line, Text } from "@codemirror/state";
import { Decoration, EditorView, GutterMarker, gutter } from "@codemirror/view";
import { el } from "../dom.ts";

export interface Marks {
  /** The rules that fire anywhere. */
  firing: string[];
  /** The chosen node's rule. */
  own: string | undefined;
  /** Each definition's value at the chosen node, if there is one. */
  values: [name: string, value: string][] | undefined;
}

const RULE = /^\s*(?:(?:root|all)\s+)?(\S+?)\s*(?:::|∷)/;
const DEFINITION = /^\s*([\p{L}\d_]+)\s*(?:\(v\))?\s*(?:≡|≔|:=|=)/u;

/** A rule's first line, and the indented ones that follow it. */
export function linesOf(doc: Text, name: string): Line[] {
  const lines: Line[] = [];
  for (let number = 1; number <= doc.lines; number++) {
    const line = doc.line(number);
    const begins = RULE.exec(line.text)?.[1];
    if (lines.length === 0 ? begins === name : !begins && /^\s+\S/.test(line.text))
      lines.push(line);
    else if (lines.length > 0) break;
  }
  return lines;
}

class Value extends GutterMarker {
  constructor(readonly text: string) {
    super();
  }

  override eq(other: Value): boolean {
    return other.text === this.text;
  }

  override toDOM(): Node {
    const kind = ["true", "false", "fires"].includes(this.text) ? this.text : "other";
    return el("span", { class: `code-reading code-${kind}`, title: this.text }, this.text);
  }
}

export function marking({ firing, own, values }: Marks): Extension {
  const lit = EditorView.decorations.compute(["doc"], ({ doc }) => {
    const mark = (name: string, kind: string) =>
      linesOf(doc, name).map(({ from }) => Decoration.line({ class: kind }).range(from));
    const all = firing.flatMap((name) => mark(name, "code-firing"));
    return Decoration.set([...all, ...(own ? mark(own, "code-own") : [])], true);
  });
  if (!values) return lit;
  const byName = new Map(values);
  const lineMarker = (view: EditorView, { from }: { from: number }) => {
    const { text } = view.state.doc.lineAt(from);
    const rule = RULE.exec(text)?.[1];
    const value = rule ? rule === own && "fires" : byName.get(DEFINITION.exec(text)?.[1] ?? "");
    return value ? new Value(value) : null;
  };
  return [lit, gutter({ class: "code-readings", lineMarker })];
}
