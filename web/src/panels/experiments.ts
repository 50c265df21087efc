/** Sweeps, and the hunt for the worst start. */

import type { App } from "../app.ts";
import { field, menu, type Option, textBox } from "../controls.ts";
import { counted, el, fill } from "../dom.ts";
import { Tools } from "../tools.ts";
import { Job } from "./job.ts";
import { SweepPlot } from "./sweep-plot.ts";
import { worstStartSearch } from "./worst-start.ts";

/** The plot is redrawn at most this often, in milliseconds, while results arrive. */
const REDRAW = 300;
const STARTS: Option[] = [
  ["random", "Random"],
  ["reset", "All reset"],
  ["cycle", "False cycle"],
  ["fuse", "Burning fuse"],
  ["legal", "Right, then one fault"],
];

export function experimentsPanel(app: App, body: HTMLElement): void {
  fill(
    body,
    el("h3", {}, "How long does it take?"),
    ...sweepSection(app),
    el("h3", {}, "Hunt for the worst start"),
    worstStartSearch(app).element,
  );
}

function sweepSection(app: App): HTMLElement[] {
  const tools = new Tools();
  const plot = new SweepPlot(app, tools);
  const [family, sizes, rules] = [textBox("path"), textBox("auto"), textBox()];
  const [bases, seeds, start] = [textBox("2"), textBox("10"), menu(STARTS)];
  const spelt = (name: string) =>
    name.trim() === app.choices.rules ? app.choices.rulesValue : name;
  // A default shows only until the reader has typed in the box.
  app.watch(
    rules,
    () => [app.choices.rules],
    () => {
      const { rules: name, rulesValue } = app.choices;
      rules.defaultValue = name === rulesValue ? "repaired,pascal" : `${name},repaired`;
    },
  );
  const job = new Job("Run the sweep", async (job) => {
    const { total, chosen } = await tools.call("startSweep", {
      family: family.value,
      sizes: sizes.value,
      rules: rules.value.split(",").map(spelt).join(),
      bases: bases.value,
      seeds: seeds.value,
      init: start.value,
      fault: start.value === "legal" ? "node" : "none",
      daemon: app.choices.daemon,
    });
    const reach = chosen === sizes.value || chosen === "" ? "" : `, at sizes ${chosen}`;
    let drawn = Number.NEGATIVE_INFINITY;
    for (;;) {
      const { ended, done } = await tools.call("sweepOn");
      const isLast = ended || job.stopped;
      if (isLast || performance.now() - drawn > REDRAW) {
        await plot.redraw();
        drawn = performance.now();
      }
      const count = `${done.toLocaleString("en")} of ${counted(total, "run")}${reach}`;
      job.report(
        ended ? `Finished ${count}.` : isLast ? `Stopped after ${count}.` : count,
        done / total,
      );
      if (isLast) return;
    }
  });
  const form = el(
    "div",
    { class: "form" },
    field("Family", family, "As ring, or grid:4xN"),
    field("Sizes", sizes, "As 8,16 or 4..64:x2; auto keeps to quick ones"),
    field("Rule sets", rules, "By name, with commas"),
    field("Bases", bases),
    field("Seeds", seeds),
    field("Starts", start),
  );
  return [form, job.element, plot.element];
}
