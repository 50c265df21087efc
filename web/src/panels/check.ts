/** The exhaustive check of the graph on show. */

import type { CheckReport } from "#tools";
import type { App } from "../app.ts";
import { chooseGenerator } from "../choices.ts";
import { button, line } from "../controls.ts";
import { counted, el, fill } from "../dom.ts";
import { Tools } from "../tools.ts";
import { openFromPanel } from "./gallery.ts";
import { Job } from "./job.ts";

const SMALL_GRAPHS = ["ring:4", "ring:5", "complete:5", "grid:2x3"];

export function rulesInWords(rules: string, base: number): string {
  return base === 2 ? rules : `${rules} at base ${base}`;
}

/** The graph and the rules that a job was started on, since the reader may go on to others. */
export function subject({ choices }: App): string {
  const { generator, edited, nodes, edges, rules, base = 2 } = choices;
  const graph =
    (!edited && generator) || `your graph of ${nodes} nodes and ${counted(edges, "edge")}`;
  return `${graph} under ${rulesInWords(rules, base)}`;
}

export function checkPanel(app: App, body: HTMLElement): void {
  const tools = new Tools();
  const result = el("div", { "aria-live": "polite" });
  const job = new Job("Check every start", async (job) => {
    const what = subject(app);
    fill(result);
    const starts = counted(await tools.call("startCheck", app.player.freshFragment()), "start");
    const began = performance.now();
    while (!job.stopped) {
      const { report, part } = await tools.call("checkOn");
      const seconds = (performance.now() - began) / 1000;
      if (report) {
        fill(result, ...findings(app, report, what));
        job.report(`Checked all ${starts} in ${seconds.toFixed(2)} s.`);
        break;
      }
      const left = part > 0.02 ? ` About ${Math.ceil((seconds * (1 - part)) / part)} s to go.` : "";
      job.report(`Checking ${starts} of ${what}.${left}`, part);
    }
    if (job.stopped && !result.hasChildNodes()) job.report("Stopped, with no verdict.");
    // Only this gives the checker's memory back.
    tools.stop();
  });
  fill(
    body,
    el(
      "p",
      {},
      "A self-stabilizing algorithm must recover from every start. This tries them all, on the graph and the rules in the picture.",
    ),
    el(
      "p",
      { class: "muted" },
      "Their number grows exponentially, so it takes seconds on 7 nodes, and refuses more than 9 (12 under pascal). Some graphs to try:",
    ),
    line(...SMALL_GRAPHS.map((text) => button(text, () => chooseGenerator(app, text)))),
    job.element,
    result,
  );
}

function findings(app: App, report: CheckReport, what: string): HTMLElement[] {
  const { failing, worst_steps, worst_link, counterexample_link, closure_violations } = report;
  const opener = (label: string, link: string | null) =>
    link !== null && button(label, () => openFromPanel(app, link));
  const failures = `${counted(failing, "start")} never stabilize${failing === 1 ? "s" : ""}`;
  const slowest = `The slowest${failing > 0 ? " of the others" : ""} takes ${counted(worst_steps, "step")}.`;
  const closure =
    closure_violations === 0
      ? "No step leads out of a legitimate configuration."
      : `A step leads out of ${counted(closure_violations, "legitimate configuration")}.`;
  return [
    el(
      "p",
      { class: failing > 0 ? "verdict bad" : "verdict good" },
      `${failing > 0 ? failures : "Every start stabilizes"} on ${what}.`,
    ),
    el("p", {}, worst_link !== null && slowest, " ", closure),
    line(
      opener("Play a counterexample", counterexample_link),
      opener("Play the slowest start", worst_link),
    ),
  ];
}
