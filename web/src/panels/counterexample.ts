/** The hunt for a failure on any graph: small ones from every start, and larger ones sampled. */

import type { App } from "../app.ts";
import { el, fill } from "../dom.ts";
import { Tools } from "../tools.ts";
import { Job } from "./job.ts";
import { LapTable } from "./lap-table.ts";

/** Deep enough to outgrow a distance of four bits. */
const MOST_NODES = 24;

/** `prepare` runs first, and may refuse. */
export function counterexampleSearch(app: App, prepare?: () => void): HTMLElement {
  const tools = new Tools();
  const result = el("div", { "aria-live": "polite" });
  const table = new LapTable(app);
  /** The link to the rules that the verdict is about. */
  let subject: string | undefined;
  const clear = () => {
    fill(result);
    table.clear();
  };

  const job = new Job("Find a counterexample", async (job) => {
    clear();
    subject = undefined;
    prepare?.();
    subject = app.player.rulesFragment();
    await tools.call("startHunt", subject, MOST_NODES);
    let found = await tools.call("huntOn");
    while (!found.ended && !job.stopped) {
      job.report(
        found.shrinking ? "Found one, and shrinking it." : `None so far. ${found.summary}`,
      );
      found = await tools.call("huntOn");
    }
    // Only this gives the checker's memory back.
    tools.stop();
    job.report("");
    if (subject === undefined) return;
    const verdict = el("strong", { class: found.link ? "bad" : undefined }, found.verdict);
    fill(result, el("p", {}, verdict, " ", el("span", { class: "muted" }, found.summary)));
    if (found.link) await table.show(found.link);
  });

  app.watch(
    result,
    () => [app.player.revision()],
    () => {
      if (subject === undefined || subject === app.player.rulesFragment()) return;
      subject = undefined;
      job.withdraw(clear);
    },
  );
  return el("div", { class: "counterexample" }, job.element, result, table.element);
}
