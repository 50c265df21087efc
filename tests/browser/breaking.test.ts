/** Faults and edits, by mouse, touch and keyboard. */

import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import type { Page } from "playwright-core";
import { type OpenOptions, open, tokbin, tokbinJson, waitForStatus } from "./harness.ts";
import * as user from "./user.ts";
import { address, alerted, control, press, waitForStep } from "./user.ts";

const HEALTHY = "#v=1&graph=grid:3x3&init=legal&panel=break&step=10";

async function openGrid(t: TestContext, options: OpenOptions = {}) {
  const page = await open(t, `${user.failedGrid(3, 3)}&panel=break`, options);
  await waitForStep(page, 0);
  return { page, at: await user.gridNodes(page, 3, 3) };
}

const size = (page: Page, text: string) => page.getByRole("img", { name: text }).waitFor();

test("a fault in a playing run is healed, and the status gives the steps that it took", async (t) => {
  const page = await open(t, "#v=1&graph=grid:3x3&init=legal");
  await waitForStatus(page, /^Step [1-9]/);
  await press(page, "Break it");
  const link = await address(page, /events=\d+:corrupt:25:\d+$/);
  const [fault, { step }] = [Number(/events=(\d+)/.exec(link)?.[1]), tokbinJson(["run", link])];
  await control(page, "Speed").selectOption("100");
  await waitForStatus(
    page,
    new RegExp(`Stabilized at step ${step} \\(${step - fault} steps? after the fault`),
  );
});

test("variables are set by hand, under TokBin and pascal", async (t) => {
  for (const [rules, label, value, written] of [
    ["repaired", "rank k", "0", /events=10:set:4\.0[ftw][01]&/],
    ["repaired", "bit b", "⊤", /events=10:set:4\.2[ftw]E&/],
    ["pascal", "rank k", "E", /events=10:set:4\.E&/],
  ] as const) {
    const page = await open(t, `${HEALTHY}&rules=${rules}`);
    await user.type(page, "Node", "4");
    await control(page, label).selectOption(value);
    await address(page, written);
    await waitForStatus(page, /Will stabilize.*after the fault/);
  }
});

test("a share and a false cycle are planted, and a later fault is replaced by an earlier", async (t) => {
  const page = await open(t, HEALTHY.replace("3x3", "4x4"));
  await control(page, "Share of nodes").selectOption("50");
  await press(page, "Corrupt that share");
  await address(page, /events=10:corrupt:50:\d+&/);
  await press(page, "Step back");
  await press(page, "Plant a false cycle");
  await address(page, /events=9:cycle:\d+&/);
  const parents = new Map((await user.nodeTable(page)).map((row) => [row[0], row[4]]));
  assert.ok([...parents.keys()].some((name) => parents.get(name) !== "none"));
  assert.ok((await user.nodeTable(page)).some((row) => row[3] === "wrong rank"));
});

test("the brush corrupts one node by a click, and a region by a stroke", async (t) => {
  const { page, at } = await openGrid(t);
  await control(page, "Corrupt").check();
  await page.mouse.click(...at(2));
  await address(page, /events=0:set:2\.\w+&/);
  await user.drag(page, at(6), at(8));
  await address(page, /,0:set:6\.\w+[.:]7\.\w+[.:]8\.\w+&/);
});

test("the mouse edits the graph, and each edit is undone and redone", async (t) => {
  const { page, at } = await openGrid(t);
  const before = await user.picture(page);
  await control(page, "Add node").check();
  await page.mouse.click(at(5)[0] + 90, at(5)[1]);
  await size(page, "10 nodes and 13 edges");
  await control(page, "Add or cut edge").check();
  await user.drag(page, at(0), at(4));
  await size(page, "10 nodes and 14 edges");
  for (const node of [2, 4]) await page.mouse.click(...at(node));
  await size(page, "10 nodes and 15 edges");
  await press(page, "Undo");
  await page.mouse.click((at(7)[0] + at(8)[0]) / 2, at(7)[1] + 3);
  await size(page, "10 nodes and 13 edges");
  await control(page, "Remove node").check();
  await page.mouse.click(...at(6));
  await size(page, "9 nodes and 11 edges");
  await control(page, "Move root").check();
  await page.mouse.click(...at(8));
  await size(page, "with root 8");
  const link = await address(page, /events=0:add:5,0:join:0:4,0:cut:7:8,0:remove:6,0:root:7&/);
  await waitForStatus(page, `at step ${tokbinJson(["run", link]).step} (`);

  const after = await user.picture(page);
  for (let edit = 0; edit < 5; edit++) await press(page, "Undo");
  await size(page, "9 nodes and 12 edges, with root 0");
  assert.ok(await user.button(page, "Undo").isDisabled());
  await press(page, "Fit the graph");
  assert.equal(await user.picture(page), before);
  for (let edit = 0; edit < 5; edit++) await page.keyboard.press("ControlOrMeta+Shift+Z");
  assert.equal(await user.picture(page), after);
});

test("a dragged node stays where it was put, in the link too, until undone", async (t) => {
  const { page, at } = await openGrid(t);
  const goal: user.Point = [at(8)[0] + 120, at(8)[1] + 20];
  await user.drag(page, at(8), goal);
  const assertAt = async (shown: Page, [x, y]: user.Point) => {
    const [left, top] = (await user.patches(shown, "--error")).at(-1);
    assert.ok(Math.hypot(left - x, top - y) < 2, `${left}, ${top} is not ${x}, ${y}`);
  };
  await assertAt(page, goal);
  const again = await open(t, await address(page, /pins=8:/));
  await waitForStep(again, 0);
  await assertAt(again, goal);
  await page.keyboard.press("ControlOrMeta+Z");
  await assertAt(page, at(8));
});

test("a finger edits, drags and pinches on a phone", async (t) => {
  const phone = { touch: true, viewport: { width: 390, height: 844 } };
  const { page, at } = await openGrid(t, phone);
  const session = await page.context().newCDPSession(page);
  const swipe = async (...fingers: [user.Point, user.Point][]) => {
    const points = (part: number) =>
      fingers.map(([from, to], id) => ({
        id,
        x: from[0] + part * (to[0] - from[0]),
        y: from[1] + part * (to[1] - from[1]),
      }));
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: points(0) });
    for (const part of [0.3, 0.6, 1]) {
      await session.send("Input.dispatchTouchEvent", {
        type: "touchMove",
        touchPoints: points(part),
      });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  await swipe([at(8), [at(8)[0], at(8)[1] - 40]]);
  await address(page, /pins=8:/);
  assert.equal(await page.evaluate(() => scrollY), 0);
  await swipe([at(3), [at(3)[0] + 40, at(3)[1]]], [at(5), [at(5)[0] - 40, at(5)[1]]]);
  await address(page, /camera=[^&]+:0\.[3-7]\d*&/);

  const fresh = await openGrid(t, phone);
  await control(fresh.page, "Remove node").check();
  await fresh.page.evaluate(() => scrollTo(0, 0));
  await fresh.page.touchscreen.tap(...fresh.at(4));
  await size(fresh.page, "8 nodes and 8 edges");
});

test("the keyboard alone edits the graph", async (t) => {
  const page = await open(t, HEALTHY.replace("&panel=break", ""));
  await waitForStep(page, 10);
  for (const key of ["b", "[", "[", "Shift+ArrowDown"]) await page.keyboard.press(key);
  await address(page, /pins=7:/);
  const activate = async (name: string) => {
    for (let tabs = 0; tabs < 80; tabs++) {
      if (await page.evaluate((name) => document.activeElement?.textContent === name, name)) break;
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Enter");
  };
  await activate("Add a neighbour");
  await activate("Make it the root");
  await size(page, "10 nodes and 13 edges, with root 9");
  await control(page, "Other end").focus();
  await page.keyboard.type("0");
  await activate("Join or cut");
  await page.keyboard.press("]");
  await activate("Remove it");
  await address(page, /events=10:add:7,10:root:9,10:join:9:0,10:remove:0&/);
});

test("an edit that would disconnect the graph is refused, with the reason", async (t) => {
  const page = await open(t, "#v=1&graph=path:4&init=legal&panel=break&node=1&step=3");
  await press(page, "Remove it");
  await alerted(page, /Cannot remove node “1”: that would disconnect the graph/);
  await control(page, "Other end").fill("2");
  await press(page, "Join or cut");
  await alerted(page, /edge between “1” and “2”: that would disconnect/);
  await size(page, "4 nodes and 3 edges");
  assert.ok(await user.button(page, "Undo").isDisabled());
});

test("a new start keeps the edited graph", async (t) => {
  const page = await open(t, "#v=1&graph=0-1,1-7,7-9&events=2:add:3,2:join:0:4&step=5", {
    reducedMotion: "reduce",
  });
  await control(page, "Start").selectOption("reset");
  const link = await address(page, /init=reset/);
  assert.doesNotMatch(link, /events/);
  assert.deepEqual(tokbinJson(["run", link]).names, ["0", "1", "4", "7", "9"]);
  await size(page, "5 nodes and 5 edges");
  await user.type(page, "Go to step", "4");
  assert.equal(
    await user.states(page),
    tokbin(["trace", link, "--from", "4", "--steps", "4"]).stdout.trim(),
  );
});
