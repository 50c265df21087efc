/** The controls that Break and Draw share. */

import type { App, Tool } from "../app.ts";
import { button, dim, field, line, textBox } from "../controls.ts";
import { el, forPointer } from "../dom.ts";
import { Refusal } from "../notice.ts";
import { isRooted, only } from "./only.ts";

export type ToolEntry = [Tool, label: string, hint: string];

export function changing(app: App, label: string, action: () => void): HTMLButtonElement {
  return button(label, () => app.changeRun(action));
}

export function undoButtons(app: App): HTMLElement[] {
  const undo = changing(app, "Undo", () => app.player.undo());
  const redo = changing(app, "Redo", () => app.player.redo());
  app.watch(
    undo,
    () => [app.choices],
    () => {
      dim(undo, !app.choices.canUndo);
      dim(redo, !app.choices.canRedo);
    },
  );
  return [undo, redo];
}

export function chosenNode({ player }: App): number {
  const node = player.selected();
  if (node === undefined) throw new Refusal("choose a node first: click it, or type its name");
  return node;
}

/** Edits of the chosen node, which need no pointer. */
export function nodeEdits(app: App, ...more: HTMLElement[]): HTMLElement[] {
  const { player } = app;
  const other = textBox();
  other.placeholder = "its name";
  const toggle = () => player.toggleEdge(chosenNode(app), player.nodeNamed(other.value));
  return [
    line(
      ...more,
      changing(app, "Add a neighbour", () => player.addNeighbour(chosenNode(app))),
      only(
        app,
        isRooted,
        changing(app, "Make it the root", () => player.moveRoot(chosenNode(app))),
      ),
      changing(app, "Remove it", () => player.removeNode(chosenNode(app))),
    ),
    line(field("Other end", other), changing(app, "Join or cut", toggle)),
  ];
}

let toolboxes = 0;

/** The choice of what a press on the picture does. */
export function toolbox(app: App, tools: ToolEntry[]): HTMLElement {
  const name = `tool-${++toolboxes}`;
  const radios = tools.map(([tool]) => {
    const radio = el("input", { type: "radio", name, value: tool });
    radio.addEventListener("change", () =>
      app.doOrRefuse(() => {
        app.tool = tool;
        // Else the first click would end an edge that the reader has not begun.
        if (tool === "edge") app.player.select(undefined);
      }),
    );
    return radio;
  });
  const hint = el("p", { class: "muted" });
  const labels = tools.map(([tool, label], index) =>
    only(app, (of) => tool !== "root" || of.rooted, el("label", {}, radios[index], label)),
  );
  const legend = el("legend", { class: "unseen" }, "What a press on the picture does");
  const box = el("fieldset", { class: "tools" }, legend, ...labels);
  app.watch(
    box,
    () => [app.tool],
    () => {
      for (const radio of radios) radio.checked = radio.value === app.tool;
      hint.textContent = forPointer(tools.find(([tool]) => tool === app.tool)?.[2] ?? "");
    },
  );
  return el("div", {}, box, hint);
}
