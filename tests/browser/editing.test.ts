/** Typing rules in the page, and looking for their smallest counterexample. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { STARTER } from "../../web/src/editor/starter.ts";
import {
  accessibilityViolations,
  DIST,
  downloaded,
  open,
  tokbin,
  tokbinJson,
  waitForStatus,
} from "./harness.ts";
import { TO_END } from "./support/browsers.ts";
import { button, control, eventually, LAPTOP, PHONE, press } from "./user.ts";

const ROOT_RULES = `
Cleared := (forall u in N | Reset(u)) or (forall u in N | u.b = top)
InStep := forall u, w in N | u = w and u.k = 1
root R_erRoot :: b = 1 and not Cleared and not InStep -> b := top
root R_go :: b = top and Cleared -> b := 1`;
const NAIVE = "#v=1&graph=ring:5&rules=naive&init=random&seed=1&panel=rules";

const box = (page: Page) => page.getByRole("textbox", { name: "The rules" });
const says = (page: Page, text: string | RegExp) => page.getByText(text).first().waitFor();
const carriesText = (page: Page) => page.waitForURL(/rules=text1|&z=/);

async function append(page: Page, text: string) {
  await box(page).press(TO_END);
  await page.keyboard.insertText(text);
}

/** A long text is drawn only where it is in view. */
async function endsWith(page: Page, text: string) {
  await box(page).press(TO_END);
  await box(page).getByText(text).last().waitFor();
}

test("prose fails on the square, two typed root rules mend it, and the link keeps them", async (t) => {
  const requested: string[] = [];
  const page = await open(t, "#v=1&graph=grid:3x3&rules=prose&init=reset", {
    ...LAPTOP,
    prepare: (page) => page.on("request", (request) => requested.push(request.url())),
  });
  await waitForStatus(page, /^Step/);
  assert.ok(!requested.some((url) => url.includes("editor")));
  await page.getByRole("link", { name: "Edit these rules" }).click();
  await box(page).getByText("algorithm prose").waitFor();

  await press(page, "Find a counterexample");
  await says(page, /smallest counterexample has 4 nodes and 4 edges: 2,714 of its 46,656/);
  await waitForStatus(page, "Never stabilizes");

  await append(page, ROOT_RULES);
  await waitForStatus(page, /Will stabilize|Stabilized/);
  assert.equal(await page.getByText("smallest counterexample has").count(), 0);
  await says(page, "Show 1 change from prose");
  await press(page, "Find a counterexample");
  await says(page, /None so far. Every start stabilizes on all (15|73|480) rooted graphs/);
  await press(page, "Stop");
  await says(page, "No counterexample was found.");
  assert.deepEqual(await accessibilityViolations(page), []);

  await carriesText(page);
  const link = new URL(page.url()).hash;
  const again = await open(t, link);
  const { step } = tokbinJson(["run", link]);
  await waitForStatus(again, new RegExp(`tabilized? at step ${step}\\b`));
  await endsWith(again, "root R_go :: b = top and Cleared -> b := 1");
});

test("a mistake is shown in place, and outlives a change of graph and a reload", async (t) => {
  const page = await open(t, NAIVE);
  await append(page, "R_odd :: ¬Orfan → k := 0");
  const place = /Line 11, column 11: Orfan is not defined; did you mean Orphan\? The/;
  await says(page, place);
  assert.equal(await page.locator(".cm-lintRange-error").textContent(), "Orfan");
  await press(page, "Find a counterexample");
  await says(page, "The rules have a mistake");

  await control(page, "Graph").selectOption({ index: 1 });
  await page.waitForURL((url) => !url.hash.includes("ring:5"));
  await endsWith(page, "R_odd");
  await page.reload();
  await says(page, place);
  assert.match(page.url(), /rules=naive/);
});

test("Back shows the earlier rules, and offers what was typed", async (t) => {
  const page = await open(t, NAIVE);
  await append(page, "# mine");
  await carriesText(page);
  await page.goBack();
  await button(page, "Bring it back").waitFor();
  assert.doesNotMatch(await box(page).innerText(), /# mine/);
  await press(page, "Bring it back");
  await endsWith(page, "# mine");
  await carriesText(page);
});

test("the changed lines are marked, and can be seen beside what they replaced", async (t) => {
  const page = await open(t, NAIVE);
  const edited = tokbin(["rules", "naive"]).stdout.replace("min {", "max {");
  await box(page).fill(edited);
  await says(page, "Show 1 change from naive");
  assert.match(await page.locator(".cm-changedLine").innerText(), /^R_adopt .* max/);
  const replaced = page.locator(".cm-deletedChunk");
  assert.equal(await replaced.isVisible(), false);
  await page.getByLabel("Show 1 change from naive").check();
  assert.match(await replaced.innerText(), /^R_adopt .* min/);

  await box(page).fill(edited.replace("max {", "min {"));
  await page.waitForURL(/rules=naive/);
});

test("typed rules are inspected, charted and compared, and their words stay text", async (t) => {
  const markup = "<img src=x onerror=alert(1)>";
  const page = await open(t, "#v=1&graph=path:3&rules=naive&init=0,0,0&node=2&step=0&panel=rules");
  const text = tokbin(["rules", "naive"]).stdout.replace(/"It has no parent, so.*"/, `"${markup}"`);
  await box(page).fill(text.replace(/^algorithm.*/, `algorithm mine "${markup}" "${markup}"`));
  await carriesText(page);
  await page.goto(`${page.url().replace(/&step=\d+/, "")}&step=0`);
  await page.locator(".code-firing").getByText("R_adopt").waitFor();

  await press(page, "Inspect");
  await page.locator(".reason").getByText(markup).waitFor();
  await control(page, "Compare with").selectOption("distances");
  await eventually(async () => {
    assert.deepEqual(await page.locator(".caption strong").allTextContents(), [
      "mine",
      "distances",
    ]);
  });
  await press(page, "Charts");
  await page.locator("#panel canvas").first().waitFor();
  assert.equal(await page.locator("img").count(), 0);
});

/** Each value in the margin, by the first word of the line that it stands beside. */
const margin = (page: Page) =>
  page.evaluate(() => {
    const top = (element: Element) => element.getBoundingClientRect().top;
    const lines = [...document.querySelectorAll(".cm-line")];
    const beside = (value: Element) => lines.find((line) => Math.abs(top(line) - top(value)) < 4);
    const values = [...document.querySelectorAll(".code-reading")];
    return values.map(
      (value) => `${beside(value)?.textContent?.split(" ")[0]} ${value.textContent}`,
    );
  });

test("the chosen node's values stand beside their lines, and changed formulas lose their words", async (t) => {
  const link = "#v=1&graph=path:3&init=0t1,1f0,_f0&node=1&step=0&panel=rules";
  const page = await open(t, link, { viewport: { width: 1366, height: 1800 } });
  await eventually(async () => {
    const values = await margin(page);
    const expected = ["P {0}", "C ∅", "Reset false", "TakeP true", "Er false", "R_tok fires"];
    for (const value of expected) assert.ok(values.includes(value), `${value} in ${values}`);
  });
  assert.match(await page.locator(".code-own").innerText(), /^R_tok /);
  const overflow = (box: Element) => box.scrollWidth - box.clientWidth;
  assert.equal(await page.locator(".cm-scroller").evaluate(overflow), 0);

  const text = tokbin(["rules", "repaired"]).stdout;
  await box(page).fill(text.replace("Tok ≠ ∅ ∧ Tok = P", "Tok = P"));
  await carriesText(page);
  await press(page, "Inspect");
  const predicates = page.getByRole("list", { name: "Predicates" });
  await predicates.getByText("Tokens are offered, but not by exactly its parents").waitFor();
  assert.match(await predicates.innerText(), /Tok\s=\sP/);
  assert.doesNotMatch(await predicates.innerText(), /they all offer a token/);
  await press(page, "Set up");
  await press(page, "Settings");
  await page.locator("#panel").getByText("These rules were typed.").waitFor();
});

test("the short text runs, warns of a slip, and fails by the edit that it suggests", async (t) => {
  const page = await open(t, NAIVE);
  await press(page, "Start from a short text");
  await carriesText(page);
  await waitForStatus(page, /Will stabilize|Stabilized/);
  assert.equal(await page.locator(".code-keyword").getByText("goal all").count(), 1);
  await page.locator(".editor").getByText("21 states (5 bits) a node").waitFor();
  await append(page, "Half := d // 2");
  await says(page, /Line 20, column 11: \/\/ begins a comment/);
  assert.equal(await page.locator(".cm-lintRange-warning").textContent(), "//");

  await box(page).fill(STARTER.replace("d != Best", "d > Best"));
  await press(page, "Find a counterexample");
  await says(page, "The smallest counterexample has");
});

test("a sweep runs the typed rules", async (t) => {
  const page = await open(t, "#v=1&graph=path:3&rules=classic&panel=rules");
  await append(page, "# mine");
  await carriesText(page);
  await press(page, "Experiments");
  assert.equal(await control(page, "Rule sets").inputValue(), "classic-edited,repaired");
  await control(page, "Sizes").fill("4,5");
  await press(page, "Run the sweep");
  await says(page, /Finished \d+ of/);
  const csv = await downloaded(page, () => press(page, "CSV"));
  assert.match(csv.toString(), /classic-edited.*rules=text1/);
});

test("the editor works in the one file, on a phone", async (t) => {
  const url = pathToFileURL(join(DIST, "tokbin.html")).href;
  const page = await open(t, NAIVE, { ...PHONE, url });
  await append(page, "# from a disk");
  await says(page, "Show 1 change from naive");
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
});
