/** The second article's extras: the reader as the daemon, and what each node hears. */

import type { NodeRow } from "#player";
import { el, svg } from "../dom.ts";
import { words } from "../figure/attributes.ts";
import { onPrint } from "../screen.ts";
import { reducedMotion } from "../theme.ts";
import { columns, text } from "./columns.ts";
import type { Live } from "./live.ts";

const RANKS = [0, 1, 2];
/** A state's digits begin with the rank, and the colour last heard from each. Its own is here. */
const COLOUR = 7;
/** And the rank that it last heard. */
const LAST = 4;
/** The room for a row's name, and the widest that a tile gets. */
const [MARGIN, TILE] = [52, 17];

/** Told of printing before the figures are, since this listens before they are defined. */
const printers: ((printing: boolean) => void)[] = [];
onPrint(window, (printing) => {
  for (const printer of printers) printer(printing);
});

interface Hearing {
  step: number;
  rank: number;
  isBeat: boolean;
  /** Whether the node became the child of that rank. */
  adopts: boolean;
}

/** The first is what the node remembers at step 0. */
function hearingsOf(history: NodeRow[][], node: number): Hearing[] {
  const rank = Number(history[0]?.[node]?.state[LAST]);
  const remembered: Hearing = { step: 0, rank, isBeat: false, adopts: false };
  const later = history.slice(1).flatMap((nodes, before) => {
    const [old = "", now = ""] = [history[before]?.[node]?.state, nodes[node]?.state];
    return RANKS.filter((rank) => old[1 + rank] !== now[1 + rank]).map((rank) => ({
      step: before + 1,
      rank,
      isBeat: (rank + 1) % 3 === Number(old[0]),
      adopts: old[0] !== now[0],
    }));
  });
  return [remembered, ...later];
}

/** A tap makes a node sleepy: it moves once in `data-nap` steps, and the others in every step. */
export function daemon(live: Live): void {
  const { figure } = live;
  const nodes = live.nodes().map((_, node) => node);
  let sleeper: number | undefined;
  let isUntouched = true;
  live.tags = (node) => {
    const colour = live.nodes()[node]?.state[COLOUR] === "1" ? "colour filled" : "colour";
    const hasColour = figure.dataset.colours !== undefined;
    return [hasColour && el("b", { class: colour }), node === sleeper && el("i", {}, " zzz")];
  };
  const schedule = () => {
    const awake = nodes.filter((node) => node !== sleeper).join(".");
    const nap = Array(Number(figure.dataset.nap) - 1).fill(awake);
    live.relink({ daemon: "distributed", schedule: ["loop", ...nap, nodes.join(".")].join() });
  };
  schedule();
  live.pictures.pick = (node) => {
    sleeper = node === sleeper ? undefined : node;
    schedule();
    if (!reducedMotion.matches) figure.play();
  };
  // Nobody can tap on paper, so an untouched figure prints with `data-culprit` asleep.
  printers.push((printing) => {
    if (!isUntouched) return;
    sleeper = printing ? Number(figure.dataset.culprit) : undefined;
    schedule();
  });
  const touch = () => {
    isUntouched = false;
  };
  for (const type of ["pointerdown", "keydown"]) {
    figure.addEventListener(type, touch, { capture: true });
  }
  live.judge = () => {
    const isRight = (nodes: NodeRow[]) => nodes.every(({ remark }) => remark !== "wrong rank");
    const past = live.history(live.step).map(isRight);
    const adopted = nodes.some((node) =>
      hearingsOf(live.history(live.step), node).some(({ adopts }) => adopts),
    );
    const holds = {
      [past.at(-1) ? "right" : "wrong"]: true,
      mended: adopted && past.at(-1),
      spoiled: past[0] && past.includes(false),
      sleepy: sleeper !== undefined,
      ended: live.playback.ended,
      [`asleep-${[...live.named].find(([, node]) => node === sleeper)?.[0]}`]: true,
    };
    return { moments: Object.keys(holds).filter((moment) => holds[moment]) };
  };
}

/** A row for each of `data-listeners`, in which time runs to the right. */
function rows(
  live: Live,
  heading: string,
  draw: (heard: Hearing[], x: (step: number) => number, y: number, right: number) => SVGElement[],
  say: (heard: Hearing[]) => string,
): void {
  const names = words(live.figure.dataset.listeners ?? "");
  live.figure.style.setProperty("--rows", String(names.length));
  columns(live, (_, height) => {
    // These figures end at a given step, and a search for the outcome would only warm the phone.
    live.playback.patience = 0;
    const right = live.pictures.canvas.width - 14;
    const x = (step: number) => MARGIN + ((right - MARGIN) * step) / Number(live.playback.end());
    const down = height / (names.length + 1);
    const heard = names.map((name) =>
      hearingsOf(live.history(live.step), live.named.get(name) ?? 0),
    );
    const shapes = names.flatMap((name, row) => {
      const y = (row + 1.5) * down;
      const track = svg("path", { d: `M${MARGIN} ${y}H${right}`, class: "track" });
      const elapsed = svg("path", { d: `M${MARGIN} ${y}H${x(live.step)}`, class: "elapsed" });
      return [
        text(MARGIN / 2 + 2, y, name),
        track,
        elapsed,
        ...draw(heard[row] ?? [], x, y, right),
      ];
    });
    const told = names.map((name, row) => `${name}: ${say(heard[row] ?? [])}.`);
    const head = text((MARGIN + right) / 2, down / 2, heading, "head");
    return [[head, ...shapes], `${heading}. ${told.join(" ")}`];
  });
}

export function hearings(live: Live): void {
  const draw = (heard: Hearing[], x: (step: number) => number, y: number, right: number) => {
    const width = Math.min(TILE, (right - MARGIN) / Math.max(1, heard.length));
    let free = MARGIN;
    return heard.map(({ step, rank, adopts }, index) => {
      // At its step if there is room, and never on another tile or beyond the row's end.
      const left = Math.min(
        Math.max(free, x(step) - width),
        right - width * (heard.length - index),
      );
      free = left + width;
      const isPair = adopts || heard[index + 1]?.adopts;
      const tile = svg("rect", { x: left + 1, y: y - 9, width: width - 2, height: 18, rx: 3 });
      const kind = `tile rank${rank}${isPair ? " twice" : ""}${step === 0 ? " remembered" : ""}`;
      return svg("g", { class: kind }, tile, text(left + width / 2, y, rank));
    });
  };
  rows(live, "Ranks heard", draw, (heard) => heard.map(({ rank }) => rank).join(" "));
}

export function beats(live: Live): void {
  const only = (heard: Hearing[]) => heard.filter(({ isBeat }) => isBeat);
  const draw = (heard: Hearing[], x: (step: number) => number, y: number) => {
    const marks = only(heard).map(({ step }) => `M${x(step)} ${y - 8}v16`);
    const kind = `beat rank${((only(heard)[0]?.rank ?? 0) + 1) % 3}`;
    const width = Math.min(3, 0.6 * (x(1) - x(0)) + 20 / (marks.length + 1));
    return [svg("path", { d: marks.join(""), class: kind, style: `stroke-width:${width}px` })];
  };
  rows(live, "Beats", draw, (heard) => String(only(heard).length));
}
