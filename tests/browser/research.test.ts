/** Check and Experiments, which run in a worker. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { downloaded, open, tokbin, tokbinJson, waitForStatus } from "./harness.ts";
import * as user from "./user.ts";
import { address, alerted, control, press, sees } from "./user.ts";

test("a check finds the command's counts, and its counterexample plays as a cycle", async (t) => {
  const link = "#v=1&graph=0-1,0-2,1-3,2-3&rules=prose&panel=check&step=0";
  const { failing, worst_steps, configurations } = tokbinJson(["check", link]);
  const page = await open(t, link);
  await press(page, "Check every start");
  await sees(
    page,
    `${failing.toLocaleString("en")} starts never stabilize on your graph of 4 nodes and 4 edges under prose.`,
  );
  await sees(page, `Checked all ${configurations.toLocaleString("en")} starts`);
  await press(page, "Show a counterexample");
  await waitForStatus(page, /Never stabilizes: it repeats every \d+ steps/);
  await press(page, "Play");
  await sees(page, /Lap ([2-9]|\d\d+) of the cycle/);
  await press(page, "Play the slowest start");
  await waitForStatus(page, new RegExp(`at step ${worst_steps}$`));
});

test("a check takes the graph as edited, and does not give it the generator's name", async (t) => {
  const page = await open(t, "#v=1&graph=path:4&rules=prose&events=2:join:0:3&panel=check&step=2");
  await press(page, "Check every start");
  await sees(page, "2,714 starts never stabilize on your graph of 4 nodes and 4 edges");
  await press(page, "Restart");
  await press(page, "Check every start");
  await sees(page, "Every start stabilizes on path:4 under prose.");
});

test("a check shows its progress and can be stopped, and refuses a large graph", async (t) => {
  const page = await open(t, "#v=1&graph=grid:3x3&panel=check&step=0");
  await press(page, "Check every start");
  await sees(page, /Checking [\d,]+ starts of grid:3x3/);
  assert.ok(await page.getByRole("progressbar").isVisible());
  await press(page, "Step forward");
  await user.waitForStep(page, 1);
  await press(page, "Stop");
  await sees(page, "Stopped, with no verdict.");

  await control(page, "Graph").selectOption("grid:4x5");
  await press(page, "Check every start");
  await alerted(page, /20 nodes have.*too many/);
  await press(page, "ring:4");
  await control(page, "Rules").selectOption("pascal");
  await press(page, "Check every start");
  await sees(page, "Every start stabilizes on");
});

test("a sweep gives the command's table, and a point of its plot opens that run", async (t) => {
  const page = await open(t, "#v=1&graph=path:2&panel=experiments&step=0");
  await control(page, "Sizes").fill("4,9");
  await control(page, "Seeds").fill("2");
  await press(page, "Run the sweep");
  await sees(page, "Finished 8 of 8 runs.");
  const site = page.url().split("#")[0];
  const options = ["--sizes", "4,9", "--seeds", "2", "--rules", "repaired,pascal", "--site", site];
  const csv = await downloaded(page, () => press(page, "CSV"));
  assert.equal(csv.toString(), tokbin(["sweep", "path", ...options]).stdout);

  const svg = async () => (await downloaded(page, () => press(page, "SVG"))).toString();
  assert.match(await svg(), /pascal.*log scale|log scale.*pascal/s);
  await control(page, "Scale").selectOption("linear");
  await user.eventually(async () => assert.doesNotMatch(await svg(), /log scale/));
  assert.equal((await downloaded(page, () => press(page, "PNG"))).toString("latin1", 1, 4), "PNG");

  const plot = page.getByRole("application", { name: "Plot of steps" });
  for (let row = 0; row < 5; row++) await plot.press("ArrowRight");
  await sees(page, /path:9 under repaired, seed 0: \d+ steps/);
  const ring = await page.locator(".ring").boundingBox();
  await page.mouse.click(ring.x + ring.width / 2, ring.y + ring.height / 2);
  const { step } = tokbinJson(["run", await address(page, /graph=path:9&init=random/)]);
  await waitForStatus(page, new RegExp(`at step ${step}$`));
});

test("a sweep plots as it goes, keeps its rows when stopped, and names a bad size", async (t) => {
  const page = await open(t, "#v=1&graph=path:2&panel=experiments&step=0");
  await control(page, "Sizes").fill("many");
  await press(page, "Run the sweep");
  await alerted(page, "“many”");
  await control(page, "Sizes").fill("4..3000");
  await control(page, "Rule sets").fill("pascal");
  await press(page, "Run the sweep");
  await page.locator(".plot img[src]").waitFor();
  await press(page, "Stop");
  const words = await page.getByText(/Stopped after/).textContent();
  const rows = (await downloaded(page, () => press(page, "CSV"))).toString().trim().split("\n");
  assert.equal(words, `Stopped after ${(rows.length - 1).toLocaleString("en")} of 29,970 runs.`);
});

test("the search finds a livelock of prose, and can be stopped on repaired", async (t) => {
  const page = await open(t, "#v=1&graph=grid:4x4&rules=prose&panel=experiments&step=0");
  await press(page, "Search");
  await sees(page, "Found a start that never stabilizes on grid:4x4 under prose.");
  await sees(page, "Finished");
  await press(page, "Play it");
  await waitForStatus(page, "Never stabilizes");

  await control(page, "Rules").selectOption("repaired");
  await control(page, "Starts to try").fill("1000000000");
  await press(page, "Search");
  await sees(page, "Searching");
  await press(page, "Stop");
  await sees(page, "Stopped");
  const steps = /takes (\d+) steps/.exec(
    await page.getByText("The slowest start found").textContent(),
  );
  await press(page, "Play it");
  await waitForStatus(page, new RegExp(`at step ${steps[1]}$`));
});
