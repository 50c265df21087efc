/** Faults and edits that strike a run: by pointer with a tool, or by keyboard on the chosen node. */

import { showPanel } from "../actions.ts";
import type { App } from "../app.ts";
import { button, field, line, menu } from "../controls.ts";
import { el, fill } from "../dom.ts";
import {
  changing,
  chosenNode,
  nodeEdits,
  type ToolEntry,
  toolbox,
  undoButtons,
} from "./editing.ts";
import { nodePicker } from "./node-picker.ts";
import { hasRanks, only } from "./only.ts";
import { variableEditor } from "./variables.ts";

const SHARES = [1, 5, 10, 25, 50, 100];
const TOOLS: ToolEntry[] = [
  ["choose", "Choose or move", "Click a node to choose it, or drag it."],
  ["corrupt", "Corrupt", "Click a node, or brush over many."],
  ["add", "Add node", "Click where a node should arrive. It joins the nearest one."],
  ["edge", "Add or cut edge", "Click two nodes to join them, or an edge to cut it."],
  ["remove", "Remove node", "Click the node to remove."],
  ["root", "Move root", "Click the new root."],
];

export function breakPanel(app: App, body: HTMLElement): void {
  const { player } = app;
  const share = menu(SHARES.map((percent) => [String(percent), `${percent}%`]));
  share.value = "25";
  const corruptShare = () => player.corruptShare(Number(share.value));
  const corruptChosen = () => player.corrupt(Uint32Array.of(chosenNode(app)));
  fill(
    body,
    el(
      "p",
      { class: "muted" },
      "Each change here strikes at the present step, and replaces any later ones. To change the network from step 0, ",
      button("draw on it.", () => showPanel(app, "draw"), "link"),
    ),
    line(
      field("Share of nodes", share),
      button("Corrupt that share", () => app.changeRun(corruptShare), "primary"),
      only(
        app,
        hasRanks,
        changing(app, "Plant a false cycle", () => player.plantCycle()),
      ),
      ...undoButtons(app),
    ),
    el("h3", {}, "In the picture"),
    toolbox(app, TOOLS),
    el("h3", {}, "One node"),
    nodePicker(app),
    variableEditor(app),
    ...nodeEdits(app, changing(app, "Corrupt it", corruptChosen)),
  );
}
