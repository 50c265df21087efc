/** The rules in the paper's notation, with those now firing marked. */

import type { App } from "../app.ts";
import { el, fill, formula, row, table } from "../dom.ts";
import { needsNote } from "../rules-note.ts";
import { isRooted, only } from "./only.ts";

export function ruleTable(app: App): HTMLElement {
  const body = el("tbody");
  const element = table("Rules", ["Rule", "Guard", "Action", "Nodes firing"], body);
  element.className = "rules";
  app.watch(
    element,
    () => [app.version, app.glance],
    () => {
      const own = app.player.inspect()?.rule;
      const rows = app.player.rules().map(({ name, guard, action, firing }) => {
        const count = firing === 0 ? "" : firing.toLocaleString("en");
        const line = row(formula(name), formula(guard), formula(action), count);
        line.classList.toggle("firing", firing > 0);
        if (name === own) line.ariaCurrent = "true";
        return line;
      });
      fill(body, ...rows);
    },
  );
  const note =
    "Where several guards hold, the first rule fires. A bar marks the chosen node’s rule. ";
  const root = only(app, isRooted, el("span", {}, "Choose the root to see its own predicates. "));
  return el("div", {}, element, el("p", { class: "muted" }, note, root, needsNote(app)));
}
