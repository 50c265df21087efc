/** The inspector: one node's state, its family, and why it does what it does next. */

import type { Inspection } from "#player";
import type { App } from "../app.ts";
import { counted, el, fill, formula, forPointer, row, table } from "../dom.ts";
import { counterSection } from "./counter.ts";
import { nodePicker } from "./node-picker.ts";
import { nodeTable } from "./node-table.ts";
import { predicateList } from "./predicates.ts";
import { ruleTable } from "./rules.ts";
import { sideNote } from "./sides.ts";
import { variableEditor } from "./variables.ts";

export function inspectPanel(app: App, body: HTMLElement): void {
  const prompt = el(
    "p",
    { class: "muted" },
    forPointer("Click a node in the picture, or type its name."),
  );
  const [move, family] = [el("div", { class: "move" }), el("tbody")];
  const more = el("p", { class: "muted" });
  const chosen = el("div");
  const notation = el("p", { class: "muted" });
  const picker = nodePicker(app);
  app.watch(
    body,
    () => [app.version, app.glance],
    () => {
      const node = app.player.inspect();
      prompt.hidden = node !== undefined;
      chosen.hidden = node === undefined;
      if (!node) {
        app.lit = [];
        return;
      }
      const symbols = app.choices.base === undefined ? "" : " (the paper’s ⊥ and ⊤)";
      notation.textContent = `A state is these in a row, with _ for no rank and E for an error${symbols}.`;
      fill(move, ...nextMove(node));
      const rows = node.neighbours.map(({ name, state, kin }, port) =>
        row(String(port), name, el("code", {}, state), kin),
      );
      fill(family, ...rows);
      const unlisted = node.degree - rows.length;
      more.textContent = unlisted > 0 ? `And ${counted(unlisted, "other neighbour")}.` : "";
    },
  );
  fill(
    chosen,
    move,
    variableEditor(app),
    notation,
    counterSection(app),
    el("h3", {}, "Predicates"),
    predicateList(app),
    el("h3", {}, "Neighbours"),
    table("Neighbours", ["Port", "Node", "State", "Kin by rank"], family),
    more,
    el(
      "p",
      { class: "muted" },
      "Ports number a node’s edges, as the small circles in the picture do where there is room. The parent on the lowest is its tree parent.",
    ),
  );
  fill(
    body,
    sideNote(app),
    picker,
    prompt,
    chosen,
    el("h3", {}, "Rules"),
    ruleTable(app),
    nodeTable(app),
  );
}

export function nextMove({ name, depth, state, next, rule, reason }: Inspection): HTMLElement[] {
  const place = depth === 0 ? "is the root" : `is at distance ${depth}`;
  const [now, then] = [el("code", {}, state), el("code", {}, next)];
  const fires =
    rule === undefined ? [", and stays so."] : [". Next, ", formula(rule), " makes it ", then, "."];
  return [
    el("p", {}, "Node ", el("strong", {}, name), ` ${place}, in state `, now, ...fires),
    el("p", { class: "reason" }, formula(reason)),
  ];
}
