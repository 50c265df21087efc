/** How many nodes are of each kind, over the whole run. */

import type { Choices } from "#player";
import type { App } from "../app.ts";
import { setDigits } from "../digits.ts";
import { el, fill, setText, svg } from "../dom.ts";
import { Ruler } from "../transport/ruler.ts";
import { hasCounter } from "./only.ts";

const [WIDTH, HEIGHT] = [1000, 100];
const SAMPLES = 240;
/** In the order of the player's counts, after the logarithm of its step. */
const SERIES = ["error", "reset", "wrong", "right", "stale"] as const;
const STALE = 4;

/** What each series counts, or false where the rules have no such thing. */
function meanings(choices: Choices): (string | false)[] {
  const { shows, ownGoal } = choices;
  return [
    shows.includes("error") && "in error",
    !ownGoal && (shows.includes("reset") || shows.includes("error")) && "reset",
    ownGoal ? "against the goal" : "wrongly ranked",
    ownGoal ? "not against it" : "rightly ranked",
    hasCounter(choices) && "tokens left from the start or the last fault",
  ];
}

interface Sample {
  x: number;
  counts: number[];
}

export function progressChart(app: App): HTMLElement {
  const { player, clock } = app;
  const [areas, playhead] = [svg("g"), svg("path", { class: "playhead" })];
  const box = { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, preserveAspectRatio: "none" };
  const chart = svg("svg", { ...box, role: "img" }, areas, playhead);
  const [top, end] = [el("span"), el("span")];
  const counts = SERIES.map(() => el("b"));
  const axis = el("div", { class: "axis" }, el("span", {}, "step 0"), end);
  const legend = el("ul", { "aria-label": "Counts at this step" });
  const figure = el(
    "div",
    { class: "progress" },
    el("div", { class: "axis" }, top),
    chart,
    axis,
    legend,
  );

  app.watch(
    figure,
    () => meanings(app.choices),
    () => {
      const all = meanings(app.choices);
      const entry = (meaning: string | false, index: number) =>
        meaning && el("li", { class: SERIES[index] }, counts[index], ` ${meaning}`);
      fill(legend, ...all.map(entry));
      chart.ariaLabel = `Nodes ${all.filter(Boolean).join(", ")}, over time`;
    },
  );

  let ruler = Ruler.of(app);
  chart.addEventListener("click", (event) => {
    const { left, width } = chart.getBoundingClientRect();
    app.changeRun(() => clock.pauseAt(ruler.stepAt((event.clientX - left) / width)));
  });
  app.watch(
    figure,
    () => [app.version, app.glance, app.studies, app.explored],
    () => {
      const wanted = Ruler.of(app);
      if (wanted.end !== ruler.end || !player.progress()) {
        ruler = wanted;
        const parts = Array.from({ length: SAMPLES + 1 }, (_, index) => index / SAMPLES);
        player.startProgress(parts.map((part) => ruler.stepAt(part)));
      }
      const samples = read(player.progress() ?? new Float64Array(), ruler);
      const most = Math.max(app.choices.nodes, ...samples.map(({ counts }) => sum(counts, STALE)));
      const shown = meanings(app.choices);
      fill(areas, ...paths(samples, most).filter((_, index) => shown[index]));
      playhead.setAttribute("d", `M${ruler.part(app.status.step) * WIDTH} 0V${HEIGHT}`);
      setText(top, `${most.toLocaleString("en")} nodes`);
      setDigits(end, `${ruler.end}${ruler.logarithmic ? ", on a log scale" : ""}`);
      player.countsNow().forEach((count, index) => {
        const element = counts[index];
        if (element) setText(element, Number.isNaN(count) ? "?" : count.toLocaleString("en"));
      });
    },
  );
  return figure;
}

function read(numbers: Float64Array, ruler: Ruler): Sample[] {
  const samples: Sample[] = [];
  for (let index = 0; index < numbers.length; index += SERIES.length + 1) {
    const [log = 0, ...counts] = numbers.subarray(index, index + SERIES.length + 1);
    samples.push({ x: Math.round(ruler.partAtLog(log) * WIDTH), counts });
  }
  return samples;
}

function sum(counts: number[], end: number, start = 0): number {
  return counts.slice(start, end).reduce((total, count) => total + count, 0);
}

/** The four kinds of node stacked, the rightly ranked lowest, and the stale tokens as a line. */
function paths(samples: Sample[], most: number): SVGElement[] {
  if (samples.length === 0) return [];
  return SERIES.map((name, index) => {
    const height = ({ counts }: Sample) => sum(counts, Math.max(STALE, index + 1), index);
    const stairs = samples.map((at) => `H${at.x}V${(HEIGHT * (1 - height(at) / most)).toFixed(1)}`);
    const d = `M0 ${HEIGHT}${stairs.join("")}${index === STALE ? "" : `V${HEIGHT}z`}`;
    return svg("path", { class: name, d });
  });
}
