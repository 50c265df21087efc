/** Daemons: choosing one, being one, a missed step, and the check of every schedule. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { accessibilityViolations, open, tokbin, tokbinJson, waitForStatus } from "./harness.ts";
import * as user from "./user.ts";
import { address, alerted, control, press, sees, waitForStep } from "./user.ts";

type Ran = { step: string; moves: string; rounds: string; states: string[] };

test("a daemon stays off the first screen until chosen, and runs as in the command", async (t) => {
  const page = await open(t, "#v=1&graph=grid:3x3&rules=classic&seed=4&step=0");
  await waitForStep(page, 0);
  assert.equal(await control(page, "Daemon").count(), 0);
  await press(page, "Set up");
  await control(page, "Who moves").selectOption("distributed");
  const link = await address(page, /daemon=distributed/);
  assert.equal(await control(page, "Daemon").inputValue(), "distributed");
  await sees(page, "just moved");

  const { step, moves, rounds, states } = tokbinJson<Ran>(["run", link]);
  await user.type(page, "Go to step", step);
  await waitForStatus(page, `Step ${step} Stabilized at step ${step}`);
  await sees(page, new RegExp(`${moves} moves, ${rounds} rounds?\\.`));
  assert.equal(await user.states(page), states.join(" "));
});

test("an undecided run says how it has gone, and the page then rests", async (t) => {
  const page = await open(t, "#v=1&graph=grid:3x3&daemon=central&step=5");
  await waitForStatus(page, "Undecided: it keeps falling apart");
  await user.eventually(async () => assert.equal(await user.framesAskedFor(page), 0));
  const [marks, ruler] = [
    await user.box(page, "#scrubber .error >> nth=0"),
    await user.box(page, "#scrubber"),
  ];
  assert.ok(marks.x + marks.width <= ruler.x + ruler.width + 4);
  const right = "#v=1&graph=path:3&daemon=central&init=legal&events=2:add:0&step=1";
  await waitForStatus(await open(t, right), "Undecided: right since step 0");
});

test("the reader is the central daemon by clicks, and the link replays the choices", async (t) => {
  const page = await open(t, `${user.failedGrid(3, 3)}&daemon=central&panel=daemon`);
  await waitForStep(page, 0);
  const at = await user.gridNodes(page, 3, 3);
  for (const [step, node] of [8, 2].entries()) {
    await page.mouse.click(...at(node));
    await waitForStep(page, step + 1);
  }
  await page.mouse.click(...at(8));
  await alerted(page, "is not enabled");
  await press(page, "Node 4");
  const link = await address(page, /schedule=8,2,4&.*step=3/);
  const traced = tokbin(["trace", link, "--from", "3", "--steps", "3"]).stdout.trim();
  assert.equal(traced, "0t1 _wE _f0 _wE _f0 _wE _wE _wE _f0");
  assert.equal(await user.states(await open(t, link)), traced);

  await press(page, "Undo");
  await address(page, /schedule=8,2&/);
});

test("the reader gathers a set for the distributed daemon", async (t) => {
  const page = await open(t, `${user.failedGrid(3, 3)}&daemon=distributed&panel=daemon`);
  await waitForStep(page, 0);
  const at = await user.gridNodes(page, 3, 3);
  for (const node of [5, 1, 7, 1]) await page.mouse.click(...at(node));
  await press(page, "Node 3");
  assert.deepEqual(await accessibilityViolations(page), []);
  await press(page, "Move these nodes");
  await address(page, /schedule=3\.5\.7&.*step=1/);
  await sees(page, "3 moves, 0 rounds.");
});

test("one missed step breaks a healthy tree, which then heals", async (t) => {
  const page = await open(t, "#v=1&graph=grid:3x3&init=legal&step=10");
  await press(page, "Daemons");
  await press(page, "Some node misses a step");
  const link = await address(page, /events=\d+:miss:\d/);
  const { step } = tokbinJson(["run", link]);
  assert.ok(Number(step) > 20);
  await control(page, "Speed").selectOption("100");
  await waitForStatus(page, new RegExp(`Stabilized at step ${step} \\(\\d+ steps after the fault`));
});

test("the check tries every schedule, and its counterexample plays", async (t) => {
  const page = await open(t, "#v=1&graph=0-1,1-2&rules=pascal&daemon=central&panel=check&step=0");
  await sees(page, "weakly fair");
  await press(page, "Check every start");
  await sees(page, /376 starts can be kept from stabilizing.*central daemon/);
  await press(page, "Show a counterexample");
  await address(page, /schedule=.*loop/);
  await waitForStatus(page, /Never stabilizes: it repeats every \d+ steps/);
  await user.waitPastStep(page, 1n);
});
