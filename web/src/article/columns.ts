/** Extras that draw a column under each node of a path. */

import { counted, el, fill, svg } from "../dom.ts";
import type { Live } from "./live.ts";

const STEPS_A_TOKEN = 3;
const HINT = "Press Play, and watch the waits grow.";

/** Adds a drawing below the picture. `draw` gets each node's x, and returns shapes and words. */
export function columns(
  live: Live,
  draw: (xs: number[], height: number) => [SVGElement[], string],
): void {
  const layer = live.figure.appendChild(svg("svg", { class: "columns", role: "img" }));
  live.watch(() => {
    const xs = live.places().at.map(([x]) => x);
    const [shapes, label] = draw(xs, layer.getBoundingClientRect().height);
    fill(layer, ...shapes);
    layer.ariaLabel = label;
  });
}

export function text(x: number, y: number, words: string | number, kind?: string): SVGElement {
  return svg("text", { x, y, class: kind }, String(words));
}

/** Each node's bit, and how many tokens have flipped it. */
export function counter(live: Live): void {
  const { figure, playback } = live;
  const sum = el("p", { class: "sum", "aria-live": "polite" });
  // A TokBin state is its rank, its token and its bit.
  const bitsAt = (step: number) => live.history(step)[step]?.map(({ state }) => state[2]) ?? [];
  columns(live, ([left = 0, ...xs]) => {
    const past = live.history(live.step);
    const bits = bitsAt(live.step).slice(1);
    const taken = xs.map((_, at) => past.filter((nodes) => nodes[at + 1]?.state[1] === "w").length);
    const shapes = xs.flatMap((x, at) => [
      text(x, 16, bits[at] ?? "", "large"),
      text(x, 44, 2 ** at),
      text(x, 68, taken[at] ?? 0),
    ]);
    const heads = ["bit", "worth", "tokens"].map((head, row) =>
      text(left, [16, 44, 68][row] ?? 0, head, "head"),
    );
    // In between, a carry may be on its way.
    const isAtRest = live.step % STEPS_A_TOKEN === 1;
    if (isAtRest) sum.textContent = sumOf(bits, taken[0] ?? 0);
    else if (!playback.clock.playing) sum.textContent = "A token is on its way.";
    return [[...heads, ...shapes], `Bits: ${bits.join(", ")}. Tokens so far: ${taken.join(", ")}.`];
  });
  figure.append(sum);
  figure.querySelector("button")?.addEventListener("click", () => {
    const from = playback.clock.playing ? (playback.end() ?? 0n) : playback.player.target();
    playback.until = from + BigInt(STEPS_A_TOKEN - ((Number(from) + 2) % STEPS_A_TOKEN));
    if (!playback.clock.playing) figure.play();
  });
}

function sumOf(bits: (string | undefined)[], tokens: number): string {
  const terms = bits.flatMap((bit, at) => (bit === "1" ? [2 ** at] : []));
  const total = terms.reduce((sum, term) => sum + term, 0);
  const reading =
    terms.length > 1 ? `${terms.join(" + ")} = ${total}`.replaceAll(" ", "\u00a0") : total;
  const overflow = tokens > total ? ` The other ${tokens - total} ran off the end.` : "";
  return `After ${counted(tokens, "token")}, the bits read ${reading}.${overflow} The next is waiting.`;
}

/** How long each node waited to join, after the one before it. */
export function waits(live: Live): void {
  columns(live, (xs, height) => {
    const run = live.history(Number(live.playback.end() ?? live.step));
    const joins = xs.map((_, node) => run.findIndex((nodes) => nodes[node]?.remark !== "reset"));
    const waitAt = (step: number) =>
      joins.map((join, node) => Math.max(0, Math.min(step, join) - (joins[node - 1] ?? 0)));
    const [waited, scale] = [waitAt(live.step), (height - 26) / Math.max(...waitAt(run.length), 1)];
    const width = 0.55 * ((xs[1] ?? 0) - (xs[0] ?? 0));
    const shapes = waited.flatMap((wait, node) => {
      const [x, length] = [xs[node] ?? 0, Math.max(1, wait * scale)];
      const kind = live.step < (joins[node] ?? 0) && "waiting";
      const bar = svg("rect", { x: x - width / 2, y: 0, width, height: length, class: kind });
      return wait > 0 ? [bar, text(x, length + 13, wait)] : [];
    });
    if (live.step === 0) shapes.push(text(xs[xs.length >> 1] ?? 0, height / 2, HINT, "head"));
    return [shapes, `Steps waited: ${waited.filter((wait) => wait > 0).join(", ") || "none"}.`];
  });
}

/** The room for the distances above the triangle, and for the steps to its left. */
const AXES = { top: 40, left: 46, right: 12 };

/** The clock bits of `pascal`, a row for each step. It stands in place of the picture. */
export function triangle(live: Live): void {
  columns(live, (nodes, height) => {
    const count = Number(live.playback.end()) + 1;
    const across = (live.pictures.canvas.width - AXES.left - AXES.right) / nodes.length;
    const down = (height - AXES.top) / count;
    const x = (node: number) => AXES.left + (node + 0.5) * across;
    const y = (step: number) => AXES.top + (step + 0.5) * down;
    // A state of pascal is its rank, its clock and its token.
    const rows = live.history(live.step).map((row) => row.map(({ state }) => state[1] ?? ""));
    const cell = (step: number, node: number) => {
      const clock = rows[step]?.[node];
      if (clock === undefined) return svg("path", { d: `M${x(node)} ${y(step)}h0` });
      if (clock === "0") return text(x(node), y(step), clock, "even");
      const [width, height] = [0.92 * across, 0.9 * down];
      const box = { x: x(node) - width / 2, y: y(step) - height / 2, width, height, rx: 3 };
      return svg("g", { class: "odd" }, svg("rect", box), text(x(node), y(step), clock));
    };
    const steps = Array.from({ length: count }, (_, step) => step);
    const shapes = [
      text(x(nodes.length / 2 - 0.5), 10, "distance from the root", "head"),
      text(AXES.left / 2 + 2, 29, "step", "head"),
      ...nodes.map((_, node) => text(x(node), 29, node)),
      ...steps.map((step) => text(AXES.left / 2 + 2, y(step), step)),
      ...steps.flatMap((step) => nodes.map((_, node) => cell(step, node))),
    ];
    return [shapes, `The clocks at step ${live.step}: ${rows.at(-1)?.join(" ")}.`];
  });
}
