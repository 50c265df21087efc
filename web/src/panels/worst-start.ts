/** The search for a slow start, or a failing one, on the graph in the picture. */

import type { App } from "../app.ts";
import { button, checkbox, field, line, textBox } from "../controls.ts";
import { setDigits } from "../digits.ts";
import { counted, el } from "../dom.ts";
import { parseCount } from "../steps.ts";
import { Tools } from "../tools.ts";
import { openFromPanel } from "./gallery.ts";
import { Job } from "./job.ts";
import { LapTable } from "./lap-table.ts";
import { subject, watchSubject } from "./subject.ts";

export function worstStartSearch(app: App): { element: HTMLElement; job: Job } {
  const tools = new Tools();
  const [budget, seed, mutate] = [
    textBox("100,000"),
    textBox("0"),
    checkbox("Change the graph too"),
  ];
  const verdict = el("p", { class: "verdict" });
  const table = new LapTable(app);
  let [link, fails] = ["", false];
  const play = button("Play it", () => (fails ? table.show(link) : openFromPanel(app, link)));
  const result = el("div", { class: "line", hidden: true }, verdict, play);
  const job: Job = new Job("Search", async (job) => {
    const what = subject(app);
    noteSubject();
    result.hidden = true;
    table.clear();
    const options = {
      evaluations: parseCount(budget.value),
      seed: seed.value,
      mutateGraph: mutate.box.checked,
    };
    await tools.call("startSearch", app.player.freshFragment(), options);
    for (;;) {
      const { ended, evaluations, undecided, shrinking, best } = await tools.call("searchOn");
      fails = best?.ending.outcome === "cycle";
      link = best?.link ?? "";
      const appears = result.hidden;
      result.hidden = !best;
      verdict.classList.toggle("bad", fails);
      const words = fails
        ? `Found a start that never stabilizes on ${what}.`
        : `The slowest start found takes ${counted(best?.ending.step ?? 0, "step")} on ${what}.`;
      setDigits(verdict, words);
      if (appears) result.scrollIntoView({ block: "nearest" });
      const going = shrinking ? "Shrinking it" : "Searching";
      const state = ended ? "Finished" : job.stopped ? "Stopped" : going;
      const open = undecided > 0 ? `, with ${undecided} left undecided` : "";
      const tried = `${counted(evaluations, "start")} tried${open}`;
      job.report(`${state}: ${tried}.`, evaluations / Number(options.evaluations));
      if (ended || job.stopped) return;
    }
  });
  const noteSubject = watchSubject(app, job.element, () =>
    job.withdraw(() => result.toggleAttribute("hidden", true)),
  );
  const about =
    "A local search on the graph, the rules and the daemon in the picture. It samples, so the true worst case may be slower.";
  const element = el(
    "div",
    {},
    el("p", { class: "muted" }, about),
    line(field("Starts to try", budget), field("Search seed", seed), mutate.element),
    job.element,
    result,
    table.element,
  );
  return { element, job };
}
