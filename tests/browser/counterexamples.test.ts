/** Finding a failure on any graph, and reading why it fails. */

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  accessibilityViolations,
  downloaded,
  open,
  temporaryFolder,
  tokbin,
  waitForStatus,
} from "./harness.ts";
import { address, LAPTOP, press, sees, waitForStep } from "./user.ts";

function linkToEdit(t, rules: string, old: string, replacement: string): string {
  const file = join(temporaryFolder(t), "edited.rules");
  writeFileSync(file, tokbin(["rules", rules]).stdout.replace(old, replacement));
  return `${tokbin(["link", "path:4", "--rules", file]).stdout.trim()}&panel=rules`;
}

test("a counterexample opens paused at its loop, and a cell leads to its step, node and rule", async (t) => {
  const page = await open(t, linkToEdit(t, "repaired", "∧ ¬Cleared ∧ ¬InStep", "∧ false"), LAPTOP);
  await page.getByRole("textbox", { name: "The rules" }).waitFor();
  await press(page, "Find a counterexample");
  const rows = page.getByRole("table", { name: "The loop" }).locator("tbody tr");
  const first = Number(await rows.first().locator("th").textContent());
  assert.equal(await rows.count(), 4);
  await waitForStep(page, first);
  await address(page, new RegExp(`names=1.*step=${first}`));

  const cell = rows.nth(1).locator("td", { hasText: "R_reset" }).first();
  const node = await cell.evaluate((cell: HTMLTableCellElement) => cell.cellIndex - 1);
  await cell.getByRole("button").click();
  await waitForStep(page, first + 1);
  await address(page, new RegExp(`node=${node}\\b`));
  await page.locator(".code-own", { hasText: "R_reset" }).waitFor();
  await sees(page, /The edit first matters at step \d+: node 0, .* fires R_erRoot/);
  assert.deepEqual(await accessibilityViolations(page), []);

  await press(page, "Share");
  const file = await downloaded(page, () => press(page, "Its loop, as a LaTeX table"));
  assert.equal(String(file), tokbin(["export", new URL(page.url()).hash, "--to", "table"]).stdout);
});

test("past the exhaustive sizes it samples, and finds a path that is too deep", async (t) => {
  const page = await open(t, linkToEdit(t, "classic", "D = 15", "D = 7"), LAPTOP);
  await page.getByRole("textbox", { name: "The rules" }).waitFor();
  await press(page, "Find a counterexample");
  await sees(page, "A counterexample has 9 nodes and 8 edges.");
  await sees(page, /Every start stabilizes on all .* Starts sampled on graphs of \d+ to \d+ nodes/);
  await sees(page, "no node can move");
  await waitForStatus(page, "Never stabilizes");
});

test("a graph too large to check can be sampled, or exchanged for a small one", async (t) => {
  const page = await open(t, "#v=1&graph=grid:4x5&rules=prose&panel=check");
  await press(page, "Check every start");
  await press(page, "Sample this graph");
  await sees(page, "Found a start that never stabilizes on grid:4x5");
  await press(page, "ring:4");
  await sees(page, "2,714 starts never stabilize on ring:4");
});
