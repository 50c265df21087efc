/** The inspector: one node's state, its family, and why it does what it does next. */

import type { Choices, Inspection } from "#player";
import type { App } from "../app.ts";
import { counted, el, fill, formula, forPointer, row, table } from "../dom.ts";
import { counterSection } from "./counter.ts";
import { nodePicker } from "./node-picker.ts";
import { nodeTable } from "./node-table.ts";
import { hasArrows, hasCounter, hasRanks, only } from "./only.ts";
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
  const neighbours = table("Neighbours", ["Port", "Node", "State", "Kin"], family);
  const kinHead = neighbours.querySelector("th:last-child");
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
      const signs = `, with _ for no rank and E for an error${symbols}`;
      notation.textContent = `A state is these in a row${app.choices.shows.includes("error") && hasRanks(app.choices) ? signs : ""}.`;
      notation.hidden = node.variables.length < 2;
      fill(move, ...nextMove(node, app.choices));
      const hasKin = hasArrows(app.choices);
      kinHead?.toggleAttribute("hidden", !hasKin);
      if (kinHead) kinHead.textContent = hasRanks(app.choices) ? "Kin by rank" : "Kin";
      const rows = node.neighbours.map(({ name, state, kin }, port) =>
        row(String(port), name, el("code", {}, state), ...(hasKin ? [kin] : [])),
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
    only(app, hasCounter, counterSection(app)),
    el("h3", {}, "Predicates"),
    predicateList(app),
    el("h3", {}, "Neighbours"),
    neighbours,
    more,
    el(
      "p",
      { class: "muted" },
      "Ports number a node’s edges, as the small circles in the picture do where there is room.",
      only(app, hasArrows, el("span", {}, " The parent on the lowest is its tree parent.")),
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

export function nextMove(node: Inspection, { rooted, ring }: Choices): HTMLElement[] {
  const { name, depth, state, next, rule, reason, offends } = node;
  const distance = rooted && !ring ? `is at distance ${depth},` : "is";
  const place = rooted && depth === 0 ? "is the root," : distance;
  const [now, then] = [el("code", {}, state), el("code", {}, next)];
  const fires =
    rule === undefined ? [", and stays so."] : [". Next, ", formula(rule), " makes it ", then, "."];
  return [
    el(
      "p",
      {},
      "Node ",
      el("strong", {}, name),
      ` ${place} in state `,
      now,
      ...fires,
      offends && " It breaks the goal.",
    ),
    el("p", { class: "reason" }, formula(reason)),
  ];
}
