/** Algorithms other than TokBin: the page shows what each has, and nothing that it lacks. */

import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { accessibilityViolations, open, tokbinJson, waitForStatus } from "./harness.ts";
import * as user from "./user.ts";
import { address, alerted, control, press, sees, waitForStep } from "./user.ts";

const STILL = { reducedMotion: "reduce" } as const;
const legend = (page: Page) => page.locator("#legend li").allTextContents();

test("the rules menu opens each other algorithm on its own run, or on the reader's graph", async (t) => {
  const page = await open(t, "", STILL);
  const rules = control(page, "Rules");
  const others = rules.locator("[label='Other algorithms'] option");
  await others.first().waitFor({ state: "attached" });
  assert.equal(await others.count(), 7);
  assert.equal(await rules.locator("[value=classic]").count(), 0);

  await rules.selectOption("dijkstra");
  const { step } = tokbinJson(["run", await address(page, /graph=ring:7&rules=dijkstra/)]);
  await waitForStatus(page, `Will stabilize at step ${step}`);
  await sees(page, "Goal: exactly one node has a token.");
  await sees(page, "7 states (3 bits) a node; uses a root and a ring; assumes nodes ≤ K.");
  assert.doesNotMatch(await page.locator("header").innerText(), /six bits|Tixeuil|tree/);
  assert.doesNotMatch((await legend(page)).join(), /rank|parent|error|bit/);
  assert.deepEqual(await control(page, "Start").locator("option").allTextContents(), [
    "Random",
    "Already right",
  ]);
  await control(page, "Graph").selectOption({ label: "Grid 4×5" });
  await alerted(page, "needs a ring");

  await rules.selectOption("mis");
  await address(page, /graph=grid:4x5&rules=mis.*daemon=locally-central/);
  await control(page, "Graph").selectOption("fuse:33");
  await rules.selectOption("matching");
  await address(page, /graph=fuse:33&rules=matching/);
  await sees(page.locator("#readout"), "assume nodes ≤ K, with K = 32");
  await rules.selectOption("pascal");
  assert.doesNotMatch(await address(page, /graph=fuse:33&rules=pascal/), /daemon/);
  assert.equal(await page.getByText("Goal:").count(), 0);
});

test("rules without a root are inspected, charted and struck in their own terms", async (t) => {
  const link = "#v=1&graph=path:4&rules=greedy&init=0,0,1,2&daemon=locally-central";
  const page = await open(t, `${link}&node=0&panel=inspect&step=0`);
  const panel = page.locator("#panel");
  await sees(panel, "Node 0 is in state 0. Next, Rpick makes it 1. It breaks the goal.");
  assert.deepEqual(await user.nodeTable(page), [
    ["0", "0", "label 0, breaks the goal"],
    ["1", "0", "label 0, breaks the goal"],
    ["2", "1", "label 1"],
    ["3", "2", "label 2"],
  ]);
  const foreign = /token|rank|parent|distance|error|the root/i;
  assert.doesNotMatch(await panel.innerText(), foreign);
  assert.deepEqual(await accessibilityViolations(page), []);

  await press(page, "Charts");
  await sees(panel, "2 against the goal");
  assert.doesNotMatch(await panel.innerText(), foreign);

  await press(page, "Daemons");
  for (const name of ["Node 0", "Node 1", "Move these nodes"]) await press(page, name);
  await alerted(page, /neighbours/);

  await press(page, "Break");
  await sees(panel, "Corrupt that share");
  assert.doesNotMatch(await panel.innerText(), /root|false cycle/i);
  await control(page, "colour c").selectOption("5");
  await waitForStatus(page, "Stabilized at step 0");
});

test("a constant is set in the page, up to a billion states, and a fault of the rules is told", async (t) => {
  const page = await open(
    t,
    "#v=1&graph=path:6&rules=matching&init=_,_,_,_,_,_&panel=setup",
    STILL,
  );
  await user.type(page, "Constant K", "4");
  await address(page, /const=K=4/);
  await waitForStatus(page, "Stopped at step 0: the rules fail");
  await sees(page, /At node “5”.*line \d+.*outside its domain/);
  await user.type(page, "Constant K", "many");
  await alerted(page, "whole number");

  await user.type(page, "Constant K", "999999999");
  await sees(page, "1000000000 states (30 bits) a node");
  await press(page, "Break");
  await user.type(page, "Node", "2");
  await user.type(page, "partner p", "987654321");
  await press(page, "Add a neighbour");
  await user.eventually(async () =>
    assert.deepEqual(
      (await user.nodeTable(page)).map((row) => row[1]),
      ["_", "_", "987654321", "_", "_", "_", "0"],
    ),
  );
  const { step } = tokbinJson(["run", await address(page, /add:2/)]);
  await waitForStatus(page, `Will stabilize at step ${step} `);
});

test("hush shows its beats, and says since when its ranks have been right", async (t) => {
  const link = "#v=1&graph=ring:5&rules=hush&daemon=distributed&seed=1";
  const page = await open(t, `${link}&step=50`);
  await waitForStep(page, 50);
  assert.match((await legend(page)).join(), /voice.*beat,hush,wrong rank/);
  await waitForStatus(page, /right since step 3\b/);
  await sees(page, "Goal: every rank is the distance mod 3.");
  assert.match(await page.getByRole("link", { name: "Why it works" }).getAttribute("href"), /hush/);
});
