/** A space-time picture that tells the root's latest tree from all that is left of earlier ones. */

import type { NodeRow } from "#player";
import { el, svg } from "../dom.ts";
import { columns, text } from "./columns.ts";
import type { Live } from "./live.ts";

type Kind = "fresh" | "remains" | "alarm" | "blank";

interface Row {
  /** Whether the root is giving tokens to blank neighbours, and so starts a tree. */
  restarts: boolean;
  kinds: Kind[];
}

function rowsOf(history: NodeRow[][]): Row[] {
  let before: Kind[] = [];
  return history.map((nodes) => {
    const isReady = ({ depth, remark }: NodeRow) =>
      depth === 0 ? remark !== "error" : depth > 1 || remark === "reset";
    const restarts = nodes.every(isReady);
    const kinds = nodes.map(({ depth, remark, parent }, node): Kind => {
      if (remark === "error") return "alarm";
      if (remark === "reset") return "blank";
      const source = before[node] === "blank" ? Number(parent) : node;
      return depth === 0 || (!restarts && before[source] === "fresh") ? "fresh" : "remains";
    });
    before = kinds;
    return { restarts, kinds };
  });
}

export function remains(live: Live): void {
  columns(live, (xs, height) => {
    const down = height / (Number(live.playback.end()) + 1);
    const [left, right] = [Math.min(...xs), Math.max(...xs)];
    const across = (right - left) / (xs.length - 2);
    const counts: number[] = [];
    const shapes = rowsOf(live.history(live.step)).flatMap(({ restarts, kinds }, step) => {
      const y = step * down;
      const box = { y: y + 1, width: across - 2, height: down - 1.5, rx: 2 };
      // The root has no column: it stands above its neighbour.
      const row = kinds.slice(1).map((kind, at) => {
        return svg("rect", { ...box, x: (xs[at + 1] ?? 0) - box.width / 2, class: kind });
      });
      if (!restarts) return row;
      const count = kinds.filter((kind) => kind === "remains").length;
      counts.push(count);
      const line = svg("path", {
        d: `M${left - across / 2} ${y + 0.5}H${right + across / 2 + 18}`,
      });
      return [...row, line, text(right + across / 2 + 9, y + 9, count, "count")];
    });
    return [shapes, `Remains at each restart: ${counts.join(", ")}.`];
  });
  const key = {
    fresh: "fresh tree",
    remains: "remains",
    alarm: "alarm",
    restart: "restart, with the remains counted",
  };
  const entries = Object.entries(key).map(([kind, words]) => el("span", { class: kind }, words));
  live.figure.append(el("div", { class: "key" }, ...entries));
}
