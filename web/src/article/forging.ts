/** Extras in which the reader sets the false ring's bits by hand, and tries to fool the gate. */

import { counted, el, fill } from "../dom.ts";
import type { Live } from "./live.ts";

/** Later than any alarm that the ring can put off. */
const HORIZON = 12;

/** A tap on a node of the ring flips the digit at `place` in its state at step 0. */
function flipping(live: Live, place: number): void {
  live.pictures.pick = (node) => {
    if (node === live.named.get("root") || node === live.named.get("honest")) return;
    const start = live.history(0)[0]?.map(({ state }) => [...state]) ?? [];
    const digits = start[node] ?? [];
    digits[place] = digits[place] === "0" ? "1" : "0";
    live.relink({ init: start.map((state) => state.join("")).join() });
  };
}

/** TokBin's bits, and when the alarm comes. */
export function luck(live: Live): void {
  flipping(live, 2);
  live.judge = () => {
    const alarms = live.history(HORIZON).map((nodes) => nodes.some((it) => it.remark === "error"));
    return { output: counted(alarms.indexOf(true), "step") };
  };
}

/** The clocks of `pascal`, and a table of them up to the step at which the two parents differ. */
export function forge(live: Live): void {
  flipping(live, 1);
  const table = live.figure.appendChild(el("table", { class: "forgery" }));
  const statesOf = (name: string) =>
    live.history(HORIZON).map((nodes) => nodes[live.named.get(name) ?? 0]?.state ?? "");
  const parting = () => {
    const [liar, honest] = [statesOf("false"), statesOf("honest")];
    const step = liar.findIndex((state, step) => state !== honest[step]);
    return { step, cause: liar[step]?.[1] === honest[step]?.[1] ? "token" : "clock" };
  };
  live.judge = () => {
    const { step, cause } = parting();
    return { moments: [cause, `at-${step}`], output: String(step) };
  };

  live.watch(() => {
    const last = parting().step;
    const steps = Array.from({ length: Number(live.playback.end()) }, (_, step) => step);
    const row = (name: string, index: number) => {
      const cells = statesOf(name).map(([, clock, token], step) => {
        if (step > last) return el("td");
        const kind = [clock === "1" && "set", step === last && index > 1 && "differs"];
        const dot = token === "1" && el("i", { role: "img", "aria-label": "token" });
        return el("td", {}, el("b", { class: kind.filter(Boolean).join(" ") }, clock, dot));
      });
      return el("tr", {}, el("th", { scope: "row" }, name), ...cells.slice(0, steps.length));
    };
    const head = (step: number) => el("th", { class: step === live.step && "now" }, `${step}`);
    const heads = el("tr", {}, el("th", {}, "step"), ...steps.map(head));
    fill(table, heads, ...["B", "A", "false", "honest"].map(row));
  });
}
