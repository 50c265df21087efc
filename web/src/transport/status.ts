/** The step, the outcome, and any long work with its Stop. */

import type { Status } from "#player";
import type { App } from "../app.ts";
import { button } from "../controls.ts";
import { setDigits } from "../digits.ts";
import { byId, counted, el, fill, setText } from "../dom.ts";
import { sentence } from "../notice.ts";

/** Work that ends sooner than this many milliseconds is not worth a word. */
const UNREMARKED = 400;

interface Verdict {
  text: string;
  tone: "good" | "bad" | "ahead";
}

/** The outcome, with a sentence on the goal that it was judged by, or on how the rules failed. */
export function verdictText(status: Status): Verdict & { grounds: string } {
  const { goal, verdict } = status;
  const grounds = verdict?.fault ?? (goal && `Goal: ${goal}`);
  return { ...outcome(status), grounds: grounds ? sentence(grounds) : "" };
}

function outcome({ step, verdict, after }: Status): Verdict {
  if (verdict?.fault) {
    const text = `${step >= verdict.step ? "Stopped" : "Will stop"} at step ${verdict.step}`;
    return { text: `${text}: the rules fail`, tone: "bad" };
  }
  if (verdict?.name === "stabilized") {
    const reached = step >= verdict.step;
    const recovery =
      after && ` (${counted(verdict.step - after.step, "step")} after the ${after.kind})`;
    const text = `${reached ? "Stabilized" : "Will stabilize"} at step ${verdict.step}`;
    return { text: text + (recovery ?? ""), tone: reached ? "good" : "ahead" };
  }
  if (verdict?.period !== undefined) {
    const repeats = verdict.period === 1n ? "is stuck" : `repeats every ${verdict.period} steps`;
    return { text: `Never stabilizes: it ${repeats} from step ${verdict.step}`, tone: "bad" };
  }
  if (verdict?.tooDeep) return { text: verdict.tooDeep, tone: "bad" };
  if (verdict?.fallingApart) {
    return { text: "Undecided: it keeps falling apart", tone: "bad" };
  }
  if (verdict?.rightSince !== undefined) {
    const since = `${step >= verdict.rightSince ? "since" : "from"} step ${verdict.rightSince}`;
    return { text: `Undecided: right ${since} (up to step ${verdict.step})`, tone: "ahead" };
  }
  if (verdict?.givenUp) {
    return { text: `Undecided: not yet right at step ${verdict.step}`, tone: "ahead" };
  }
  return {
    text: verdict ? `Not yet stable when the run is changed at step ${verdict.step}` : "",
    tone: "ahead",
  };
}

export function mountStatus(app: App): void {
  const [status, step, verdict] = [byId("status"), el("strong"), el("span")];
  fill(status, step, " ", verdict);
  const [goal, unmet] = [el("p", { id: "goal" }), el("p", { id: "unmet" })];
  status.after(" ", goal);
  status.parentElement?.append(unmet);
  status.setAttribute("aria-describedby", "goal unmet");
  app.watch(
    status,
    () => [app.player.revision(), app.status.era],
    () => setText(unmet, app.player.unmet() ?? ""),
  );
  app.watch(
    status,
    () => [app.status],
    () => {
      const { text, tone, grounds } = verdictText(app.status);
      setText(goal, grounds);
      // A screen reader would otherwise read out every step.
      status.ariaLive = app.clock.playing || !app.arrived ? "off" : "polite";
      setDigits(step, `Step ${app.status.step}`, true);
      const { rules, versus } = app.choices;
      setDigits(verdict, text && versus !== undefined ? `${text} under ${rules}` : text);
      verdict.className = tone;
    },
  );
  mountAside(app);
}

interface Aside {
  text: string;
  offer?: [label: string, action: () => void];
}

function mountAside(app: App): void {
  let aside: Aside = { text: "" };
  let busySince: number | undefined;
  const [text, offer] = [
    el("span"),
    button("", () => app.doOrRefuse(() => aside.offer?.[1]()), "link"),
  ];
  fill(byId("aside"), text, " ", offer);
  app.watch(
    byId("aside"),
    () => [app.status],
    () => {
      const busy = !app.arrived || !app.explored || !app.player.isPlaced();
      busySince = busy ? (busySince ?? performance.now()) : undefined;
      aside = asideOf(app, busySince !== undefined && performance.now() - busySince > UNREMARKED);
      setDigits(text, aside.text);
      setText(offer, aside.offer?.[0] ?? "");
      offer.hidden = aside.offer === undefined;
    },
  );
}

function asideOf(app: App, remarkable: boolean): Aside {
  const { status, clock, player } = app;
  if (remarkable && !player.isPlaced()) {
    return {
      text: "Laying out the graph…",
      offer: ["Use a quicker layout", () => player.chooseLayout("radial")],
    };
  }
  if (remarkable && !app.arrived && !clock.playing) {
    return { text: `Seeking step ${status.target}…`, offer: ["Stop", () => player.halt()] };
  }
  if (!app.explored && app.patience <= 0) {
    const text = `The outcome is not known: worked out to step ${status.exploredTo}.`;
    return { text, offer: ["Go on", () => app.beMorePatient()] };
  }
  if (remarkable && !app.explored) {
    const stop = () => {
      app.patience = 0;
    };
    return { text: `Working out the outcome: step ${status.exploredTo}…`, offer: ["Stop", stop] };
  }
  return { text: remarks(status, clock.passedOver).join(" ") };
}

function remarks(
  { step, verdict, conflicts, moves, rounds }: Status,
  passedOver: bigint,
): string[] {
  const all: string[] = [];
  if (moves !== undefined && rounds !== undefined) {
    all.push(`${counted(moves, "move")}, ${counted(rounds, "round")}.`);
  }
  if (verdict?.period !== undefined && verdict.period > 1n && step >= verdict.step) {
    all.push(`Lap ${(step - verdict.step) / verdict.period + 1n} of the cycle.`);
  }
  if (conflicts === 0) all.push("Properly two-coloured.");
  if (conflicts) all.push(`${counted(conflicts, "edge")} in conflict.`);
  if (passedOver > 0n) all.push(`Passed over ${counted(passedOver, "quiet step")}.`);
  return all;
}
