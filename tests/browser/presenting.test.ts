/** A lecture: the whole screen, a clicker, and links that carry speed, theme and looping. */

import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { accessibilityViolations, open, waitForStatus } from "./harness.ts";
import * as user from "./user.ts";
import { address, alerted, box, button, control, press, waitForStep } from "./user.ts";

const themeOf = (page: Page) => page.evaluate(() => document.documentElement.dataset.theme);

test("presenting takes the whole screen in large type, and clicks still hit their nodes", async (t) => {
  const page = await open(t, user.failedGrid(2, 3), { viewport: { width: 1920, height: 1080 } });
  await waitForStep(page, 0);
  const icons = ["Fit the graph", "Present"].map((name) => button(page, name).innerHTML());
  assert.equal(new Set(await Promise.all(icons)).size, 2);
  const spacing = async () => {
    const at = await user.gridNodes(page, 2, 3);
    return at(2)[0] - at(1)[0];
  };
  const before = await spacing();

  await press(page, "Present");
  await page.waitForFunction(() => document.fullscreenElement !== null);
  const type = await page.getByRole("status").evaluate((text) => getComputedStyle(text).fontSize);
  assert.ok(Number.parseFloat(type) >= 40, type);
  assert.ok((await box(page, "#picture")).height > 0.65 * 1080);
  assert.ok((await spacing()) > 1.5 * before);
  assert.equal(await button(page, "Share").isVisible(), false);
  assert.deepEqual(await accessibilityViolations(page), []);
  await page.mouse.click(...(await user.gridNodes(page, 2, 3))(4));
  await address(page, /node=4/);

  await page.keyboard.press("Escape");
  await button(page, "Share").waitFor();
  await page.waitForFunction(() => document.fullscreenElement === null);
});

test("a clicker steps, wherever the focus was left", async (t) => {
  const page = await open(t, "#v=1&graph=path:5&init=reset&step=3");
  await waitForStep(page, 3);
  for (const label of ["Timeline", "Speed", "Graph"]) {
    await control(page, label).focus();
    await page.keyboard.press("PageDown");
    await waitForStatus(page, "Step 4 Will stabilize at step 23");
    await page.keyboard.press("PageUp");
    await waitForStep(page, 3);
  }
  assert.equal(await control(page, "Speed").inputValue(), "3");
});

test("Share puts speed, theme and looping in the link, and an embed obeys them", async (t) => {
  const page = await open(t, "#v=1&graph=path:5&init=reset");
  await control(page, "Speed").selectOption("30");
  await press(page, "Share");
  await control(page, "Theme").selectOption("dark");
  await control(page, "Play in a loop").check();
  const fragment = /#[^"]+/.exec(await control(page, "Embed code").inputValue())[0];
  const link = fragment.replaceAll("&amp;", "&");
  assert.equal(link, "#v=1&graph=path:5&init=reset&speed=30&loop=1&theme=dark&embed=1");

  const embed = await open(t, link, { colorScheme: "light" });
  await waitForStatus(embed, "Stabilized at step 23");
  assert.equal(await control(embed, "Speed").inputValue(), "30");
  assert.equal(await themeOf(embed), "dark");
  await waitForStatus(embed, "Will stabilize at step 23");
});

test("a link's theme and speed last as long as the link, and bad ones are explained", async (t) => {
  const page = await open(t, "#v=1&graph=path:5&speed=2.5&theme=dark&step=0");
  await waitForStep(page, 0);
  assert.equal(await control(page, "Speed").inputValue(), "2.5");
  await page.keyboard.press(".");
  assert.equal(await control(page, "Speed").inputValue(), "3");
  await page.evaluate(() => location.assign("#v=1&graph=path:5&step=1"));
  await waitForStep(page, 1);
  assert.equal(await themeOf(page), "light");
  for (const [key, message] of [
    ["speed=0", /speed cannot be “0”/],
    ["theme=sepia", /theme cannot be “sepia”; give light or dark/],
  ] as const) {
    await page.evaluate((key) => location.assign(`#v=1&graph=path:5&${key}`), key);
    await alerted(page, message);
  }
});

test("after a click on Present, Space plays, and the lecture's aids go into the link", async (t) => {
  const page = await open(t, user.failedGrid(2, 3), { viewport: { width: 1920, height: 1080 } });
  await waitForStep(page, 0);
  await press(page, "Present");
  await press(page, "Rules");
  assert.ok((await user.cells(page, "Rules")).length > 4);
  await press(page, "Explain a node");
  await page.mouse.click(...(await user.gridNodes(page, 2, 3))(4));
  await user.sees(page, "Node 4 is at distance 2");
  assert.ok((await box(page, ".beside:visible")).x >= (await box(page, "#picture")).width);
  assert.deepEqual(await accessibilityViolations(page), []);

  await press(page, "Click to corrupt");
  await page.mouse.click(...(await user.gridNodes(page, 2, 3))(5));
  await press(page, "Hide the outcome");
  await address(page, /events=.*panel=explain.*outcome=hidden&present=corrupt/);
  await page.keyboard.press("Space");
  await user.waitPastStep(page, 0n);
  assert.equal(await page.evaluate("document.fullscreenElement !== null"), true);
  assert.equal(await button(page, "Hide the outcome").getAttribute("aria-pressed"), "true");

  await press(page, "Leave");
  await button(page, "Share").waitFor();
  await address(page, /^(?!.*(present|panel)=)/);
});

test("a link can open a lecture, which tells no outcome before the run has shown it", async (t) => {
  const page = await open(t, "#v=1&graph=path:5&init=reset&outcome=hidden&present=1&step=22");
  await button(page, "Click to corrupt").waitFor();
  await user.frames(page);
  const told = async () => [
    /stabiliz/i.test(await page.getByRole("status").innerText()),
    (await page.locator("#scrubber path.stabilized").getAttribute("d")) !== "",
  ];
  assert.deepEqual(await told(), [false, false]);
  await page.keyboard.press("e");
  await alerted(page, "The outcome is hidden");
  await page.keyboard.press("PageDown");
  await waitForStatus(page, "Stabilized at step 23");
  assert.deepEqual(await told(), [true, true]);

  const square = "#v=1&graph=0-1,0-2,1-3,2-3&rules=prose&init=0t1,1f1,1wE,_f0&outcome=hidden";
  await page.evaluate((link) => location.assign(link), `${square}&step=3`);
  await waitForStatus(page, /^Step 3\s*$/);
  assert.equal(await button(page, "Share").isVisible(), false);
  await page.keyboard.press("PageDown");
  await waitForStatus(page, "Never stabilizes");
  await page.keyboard.press("PageUp");
  await page.keyboard.press("h");
  await waitForStatus(page, "Step 3 Never stabilizes");
});
