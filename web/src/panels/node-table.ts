/** All that the picture shows, as a table. */

import type { App } from "../app.ts";
import { button, dim, line } from "../controls.ts";
import { el, fill, row, table } from "../dom.ts";
import { hasArrows } from "./only.ts";

const PAGE = 100;

export function nodeTable(app: App): HTMLElement {
  const [body, range] = [el("tbody"), el("span")];
  let first = 0;
  const turn = (pages: number) =>
    app.doOrRefuse(() => {
      first = Math.max(0, first + pages * PAGE);
    });
  const [earlier, later] = [
    button("Earlier nodes", () => turn(-1)),
    button("Later nodes", () => turn(1)),
  ];
  const pager = line(earlier, later, range);
  const heads = ["Node", "Distance", "State", "Shows", "Tree parent"];
  const summary = el("summary", {}, "Table of all nodes");
  const whole = table("Nodes", heads, body);
  const details = el("details", {}, summary, pager, whole);
  details.addEventListener("toggle", () => app.wake());
  app.watch(
    body,
    () => [app.version, app.glance],
    () => {
      const { nodes, rooted } = app.choices;
      const isShown = [true, rooted, true, true, hasArrows(app.choices)];
      whole.querySelectorAll("th").forEach((head, index) => {
        head.hidden = !isShown[index];
      });
      first = Math.min(first, PAGE * Math.floor((nodes - 1) / PAGE));
      const rows = app.player.nodeRows(first, PAGE).map((node) => {
        const { name, depth, state, remark, parent, black } = node;
        const colour = black === undefined ? "" : black ? ", black" : ", white";
        const cells = [
          name,
          String(depth),
          el("code", {}, state),
          remark + colour,
          parent ?? "none",
        ];
        return row(...cells.filter((_, index) => isShown[index]));
      });
      fill(body, ...rows);
      pager.hidden = nodes <= PAGE;
      range.textContent = `${first + 1} to ${first + rows.length} of ${nodes}`;
      dim(earlier, first === 0);
      dim(later, first + PAGE >= nodes);
    },
  );
  return details;
}
