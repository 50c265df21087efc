/** Drawing the network that a run starts on. */

import { startDrawing } from "../actions.ts";
import type { App } from "../app.ts";
import { button, line } from "../controls.ts";
import { el, fill } from "../dom.ts";
import { changing, nodeEdits, type ToolEntry, toolbox, undoButtons } from "./editing.ts";
import { nodePicker } from "./node-picker.ts";

const TOOLS: ToolEntry[] = [
  [
    "draw",
    "Nodes and edges",
    "Click an empty spot to add a node. Drag from one node to another to join them. Click an edge to cut it.",
  ],
  ["choose", "Move", "Drag a node to move it."],
  ["remove", "Remove", "Click the node to remove."],
  ["root", "Choose the root", "Click the new root."],
];

export function drawPanel(app: App, body: HTMLElement): void {
  const byName = el("details", {}, el("summary", {}, "Without a pointer"), nodePicker(app));
  byName.append(
    ...nodeEdits(app),
    el("p", { class: "muted" }, "Shift and the arrow keys move the chosen node."),
  );
  byName.addEventListener("toggle", () => app.wake());
  fill(
    body,
    line(
      button("New drawing", () => startDrawing(app), "primary"),
      ...undoButtons(app),
      changing(app, "Tidy up", () => app.player.tidy()),
    ),
    toolbox(app, TOOLS),
    el(
      "p",
      { class: "muted" },
      "The run starts again on what you draw. A network stays connected, and has at least two nodes.",
    ),
    byName,
  );
}
