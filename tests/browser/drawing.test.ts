/** Drawing a network, as against striking a running one, and what becomes of verdicts. */

import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { open, tokbinJson, waitForStatus } from "./harness.ts";
import * as user from "./user.ts";
import { address, alerted, control, press, sees, waitForStep } from "./user.ts";

const EDITED = "#v=1&graph=0-1&init=reset&events=5:add:1,8:add:2,11:join:3:0";
const size = (page: Page, text: string) => page.getByRole("img", { name: text }).waitFor();

test("a network drawn from nothing is the one that restarts, is checked and is shared", async (t) => {
  const page = await open(t, "#v=1&graph=ring:9&step=7", user.LAPTOP);
  await control(page, "Graph").selectOption({ label: "Draw your own…" });
  await size(page, "2 nodes and 1 edge");
  await user.frames(page);
  const { x, y, width, height } = await user.box(page, "#picture");
  const at = (across: number, down: number): user.Point => [x + across * width, y + down * height];
  const [first, second, third] = [at(0.8, 0.2), at(0.9, 0.7), at(0.2, 0.85)];
  await page.mouse.click(...first);
  await press(page, "Step forward");
  await page.mouse.click(...second);
  await size(page, "4 nodes and 3 edges");
  // Each is found again where it was put.
  await user.drag(page, second, third);
  await size(page, "5 nodes and 4 edges");
  await user.drag(page, third, first);
  await size(page, "5 nodes and 5 edges");
  await page.mouse.click(...at(0.55, 0.775));
  await size(page, "5 nodes and 4 edges");
  await press(page, "Undo");

  await press(page, "Step forward");
  await press(page, "Restart");
  await press(page, "New random start");
  const link = await address(page, /init=random/);
  assert.doesNotMatch(link, /events/);
  const { nodes, edges } = tokbinJson(["info", link]);
  assert.deepEqual([nodes, edges], [5, 5]);
  await press(page, "Check");
  await press(page, "Check every start");
  await sees(page, "Every start stabilizes on your graph of 5 nodes and 5 edges");
});

test("a finger draws on a phone, in a picture that keeps room for it", async (t) => {
  const page = await open(t, "#v=1&graph=ring:9&step=0", user.PHONE);
  await press(page, "Draw");
  await press(page, "New drawing");
  await user.frames(page);
  const { x, y, height } = await user.box(page, "#picture");
  assert.ok(height > 0.4 * 844, `${height}`);
  await page.touchscreen.tap(x + 40, y + 40);
  await size(page, "3 nodes and 2 edges");
});

test("a new start says that it drops later edits, and Undo brings them back", async (t) => {
  const page = await open(t, `${EDITED}&step=6`);
  await waitForStep(page, 6);
  await press(page, "New random start");
  await alerted(page, "Dropped 2 edits.");
  await size(page, "3 nodes and 2 edges");
  await address(page, /init=random/);
  await page.keyboard.press("ControlOrMeta+Z");
  await address(page, /events=5:add:1,8:add:2,11:join:3:0/);
});

test("a verdict goes when its graph or its rules do, and stays through a new start", async (t) => {
  const page = await open(t, `${EDITED}&panel=check&step=0`);
  const verdict = page.locator(".verdict").filter({ visible: true });
  await sees(page, "This run edits the graph at a later step.");
  await sees(page, /legitimate: every rank is the node’s true distance/);
  await sees(page, "gives each node one of its states, the root included");
  for (const outdate of [
    () => user.type(page, "Go to step", "11"),
    () => control(page, "Rules").selectOption("prose"),
  ]) {
    await press(page, "Check every start");
    await verdict.waitFor();
    await outdate();
    await verdict.waitFor({ state: "hidden" });
    assert.equal(await page.getByText("Checked all").count(), 0);
  }
  await user.type(page, "Go to step", "11");
  await press(page, "Check every start");
  await press(page, "Show a counterexample");
  await waitForStatus(page, "Never stabilizes");
  await press(page, "New random start");
  await address(page, /init=random/);
  assert.ok(await verdict.isVisible());

  await press(page, "Experiments");
  await press(page, "Search");
  await sees(page, "Finished");
  await control(page, "Graph").selectOption("ring:9");
  await verdict.waitFor({ state: "hidden" });
  await press(page, "Check");
  await verdict.waitFor({ state: "hidden" });
});
