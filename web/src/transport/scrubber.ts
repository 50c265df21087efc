/** The slider over the run, with its marks. */

import type { Verdict } from "#player";
import type { App } from "../app.ts";
import { byId, el, fill, setText, svg } from "../dom.ts";
import { Ruler } from "./ruler.ts";

const NOTCHES = 1000;
const MOST_LAPS = 100n;
/** In the order of the player's kinds of mark, each with the top and bottom of its stroke. */
const MARKS = [
  { name: "join", meaning: "nodes join", span: [3, 10] },
  { name: "error", meaning: "errors", span: [22, 27] },
  { name: "fault", meaning: "fault or edit", span: [2, 30] },
  { name: "stabilized", meaning: "stabilized", span: [2, 30] },
] as const;
const KEYS: Record<string, bigint> = {
  ArrowLeft: -1n,
  ArrowDown: -1n,
  ArrowRight: 1n,
  ArrowUp: 1n,
};

export function mountScrubber(app: App): void {
  const { player, clock } = app;
  const slider = el("input", { type: "range", max: NOTCHES, "aria-label": "Timeline" });
  const box = { viewBox: `0 0 ${NOTCHES} 32`, preserveAspectRatio: "none", "aria-hidden": "true" };
  const marks = svg("svg", box);
  const scale = el("span");
  const entries = () => MARKS.map(({ name, meaning }) => el("li", { class: name }, meaning));
  const key = el("ul", { class: "marks", "aria-hidden": "true" }, ...entries());
  fill(byId("timeline-key"), ...entries());
  fill(byId("scrubber"), marks, slider, scale, key);

  app.watch(
    document.body,
    () => [app.choices.shows.join()],
    () => {
      const { shows } = app.choices;
      const lacks = {
        join: !shows.includes("rank"),
        error: !shows.includes("error"),
      };
      for (const [name, isLacking] of Object.entries(lacks)) {
        for (const entry of document.querySelectorAll(`.marks > .${name}`)) {
          entry.toggleAttribute("hidden", isLacking);
        }
      }
    },
  );

  let ruler = Ruler.of(app);
  let held = false;
  // The ruler must not change under the pointer.
  slider.addEventListener("pointerdown", () => {
    held = true;
  });
  for (const type of ["pointerup", "pointercancel"]) {
    addEventListener(type, () => {
      if (held) app.noteChange();
      held = false;
    });
  }
  slider.addEventListener("input", () => {
    clock.pauseAt(ruler.stepAt(slider.valueAsNumber / NOTCHES));
    app.noteChange();
  });
  slider.addEventListener("keydown", (event) => {
    const steps = KEYS[event.key];
    if (steps === undefined) return;
    event.preventDefault();
    app.doOrRefuse(() => clock.nudge(steps));
  });

  app.watch(
    slider,
    () => [app.status],
    () => {
      if (!held) ruler = Ruler.of(app);
      if (!held) slider.value = String(Math.round(ruler.part(app.status.target) * NOTCHES));
      slider.setAttribute("aria-valuetext", `Step ${app.status.target}`);
      // The marks are the first picture's.
      const { rules, versus } = app.choices;
      const notes = [versus !== undefined && rules, ruler.logarithmic && "log scale"];
      setText(scale, notes.filter(Boolean).join(" · "));
    },
  );
  const known = () => (app.choices.hidesOutcome ? app.status.step : undefined);
  app.watch(
    marks,
    () => [ruler.end, player.revision(), player.markCount(), app.explored, known()],
    () => fill(marks, laps(app.status.ending, ruler), ...markPaths(player.marks(), ruler, known())),
  );
}

/** An arch over each of the first laps of a cycle. */
function laps(ending: Verdict | undefined, ruler: Ruler): SVGElement {
  const arches: string[] = [];
  for (let lap = 0n; ending?.period !== undefined && lap < MOST_LAPS; lap++) {
    const start = ending.step + lap * ending.period;
    if (start + ending.period > ruler.end) break;
    const [left = 0, right = 0] = [start, start + ending.period].map(
      (at) => ruler.part(at) * NOTCHES,
    );
    arches.push(`M${left} 16Q${(left + right) / 2} -12 ${right} 16`);
  }
  return svg("path", { class: "laps", d: arches.join("") });
}

/** Marks after the step `known` are left out. */
function markPaths(marks: Float64Array, ruler: Ruler, known = ruler.end): SVGElement[] {
  const edge = ruler.part(known) + 0.1 / NOTCHES;
  // Sets, since many marks may fall on one notch.
  const strokes = MARKS.map(() => new Set<string>());
  for (let index = 0; index < marks.length; index += 3) {
    const [first = 0, last = 0, kind = 0] = marks.subarray(index, index + 3);
    // An undecided run has been followed far beyond the ruler's end.
    if (ruler.partAtLog(first) > edge) continue;
    const notch = (log: number) => Math.round(Math.min(edge, ruler.partAtLog(log)) * NOTCHES);
    const [left, right] = [first, last].map(notch);
    const [top, bottom] = MARKS[kind]?.span ?? [];
    strokes[kind]?.add(`M${left} ${top}V${bottom}${kind === 1 ? `H${right}V${top}z` : ""}`);
  }
  return MARKS.map(({ name }, kind) =>
    svg("path", { class: name, d: [...(strokes[kind] ?? [])].join("") }),
  );
}
