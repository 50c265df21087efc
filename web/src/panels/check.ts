/** The exhaustive check of the graph on show. */

import type { CheckReport } from "#tools";
import { chooseGenerator } from "../actions.ts";
import type { App } from "../app.ts";
import { button, line } from "../controls.ts";
import { counted, el, fill } from "../dom.ts";
import { Tools } from "../tools.ts";
import { counterexampleSearch } from "./counterexample.ts";
import { openFromPanel } from "./gallery.ts";
import { Job } from "./job.ts";
import { LapTable } from "./lap-table.ts";
import { subject, watchSubject } from "./subject.ts";
import { worstStartSearch } from "./worst-start.ts";

const SMALL_GRAPHS = ["ring:4", "ring:5", "complete:5", "grid:2x3"];

export function checkPanel(app: App, body: HTMLElement): void {
  const tools = new Tools();
  const result = el("div", { "aria-live": "polite" });
  const table = new LapTable(app);
  const sampler = worstStartSearch(app);
  const clear = () => {
    fill(result);
    table.clear();
    sampler.element.hidden = true;
  };
  const sample = () => {
    sampler.element.hidden = false;
    sampler.job.toggle();
  };
  const checkInstead = (graph: string) => {
    chooseGenerator(app, graph);
    job.toggle();
  };
  const otherWays = [
    el("p", {}, "You can sample this graph’s starts, or check a smaller one in full:"),
    line(
      button("Sample this graph", sample),
      ...SMALL_GRAPHS.map((text) => button(text, () => checkInstead(text))),
    ),
  ];
  clear();
  const job: Job = new Job("Check every start", async (job) => {
    const what = subject(app);
    noteSubject();
    clear();
    const count = await tools.call("startCheck", app.player.freshFragment()).catch((refusal) => {
      fill(result, ...otherWays);
      throw refusal;
    });
    const starts = counted(count, "start");
    const began = performance.now();
    while (!job.stopped) {
      const { report, part } = await tools.call("checkOn");
      const seconds = (performance.now() - began) / 1000;
      if (report) {
        fill(result, ...findings(app, report, what, table));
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
  const noteSubject = watchSubject(app, result, () => job.withdraw(clear));
  const later = el(
    "p",
    { class: "bad" },
    "This run edits the graph at a later step. The check takes the graph as it is now.",
  );
  app.watch(
    body,
    () => [app.choices],
    () => later.toggleAttribute("hidden", !app.choices.editedLater),
  );
  const term = (word: string) => el("dfn", {}, word);
  const legitimate = el(
    "p",
    {},
    "A run has stabilized once its configuration is ",
    term("legitimate"),
    ": every rank is the node’s true distance mod 3, no node is in error, and the counters are in step, so that no error can arise later. The check also confirms that a legitimate configuration stays so.",
  );
  const settled = el(
    "p",
    {},
    "A run has stabilized once its configuration is ",
    term("settled"),
    ": it meets the rules’ goal, and so does every configuration that can follow.",
  );
  const fair = el(
    "p",
    {},
    "The check tries every schedule of the daemon that is ",
    term("weakly fair"),
    ": no node stays enabled for ever without moving. A start fails if one of them ends in a dead end or a loop that is not settled.",
  );
  const limits = el("p", { class: "muted" });
  app.watch(
    body,
    () => [app.choices],
    () => {
      const { settles, daemon } = app.choices;
      [legitimate.hidden, settled.hidden, fair.hidden] = [settles, !settles, daemon === "sync"];
      limits.textContent =
        daemon === "sync"
          ? "The starts grow exponentially in number, so TokBin takes seconds on 7 nodes, and it refuses more than 9 (12 under pascal)."
          : "Under a daemon every start is visited, so there may be 26 million. That allows 5 nodes under repaired, and 7 under pascal.";
    },
  );
  fill(
    body,
    el(
      "p",
      {},
      "A self-stabilizing algorithm must recover from every start. This tries them all, on the graph and the rules in the picture.",
    ),
    later,
    job.element,
    result,
    table.element,
    sampler.element,
    el("h3", {}, "Any graph"),
    el(
      "p",
      {},
      "This tries every start of the smallest graphs, and samples larger ones until you stop it.",
    ),
    counterexampleSearch(app),
    el("h3", {}, "What it counts"),
    el(
      "p",
      {},
      "A ",
      term("start"),
      " gives each node one of its states, the root included. The check counts every such combination.",
    ),
    legitimate,
    settled,
    fair,
    limits,
  );
}

function findings(app: App, report: CheckReport, what: string, table: LapTable): HTMLElement[] {
  const { failing, worst_steps, worst_link, counterexample_link, closure_violations } = report;
  const opener = (label: string, link: string | null) =>
    link !== null && button(label, () => openFromPanel(app, link));
  const failures =
    app.choices.daemon === "sync"
      ? `${counted(failing, "start")} never stabilize${failing === 1 ? "s" : ""}`
      : `${counted(failing, "start")} can be kept from stabilizing`;
  const unbounded = `From ${counted(report.unbounded, "start")} the daemon can put it off as long as it likes.`;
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
    el(
      "p",
      {},
      worst_link !== null && slowest,
      report.unbounded > 0 && unbounded,
      report.needs_no_fairness && " It needs no fairness: the unfair daemon cannot stop it either.",
      report.goal === "legitimate" ? ` ${closure}` : ` The goal: ${report.goal_words}.`,
    ),
    line(
      counterexample_link !== null &&
        button("Show a counterexample", () => table.show(counterexample_link)),
      opener("Play the slowest start", worst_link),
    ),
  ];
}
