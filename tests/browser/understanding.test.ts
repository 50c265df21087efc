/** The inspector, the charts and the gallery. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { open, tokbin, tokbinJson, waitForStatus } from "./harness.ts";
import * as user from "./user.ts";
import { address, cells, control, press, sees, waitForStep } from "./user.ts";

const TWO_PATHS = "#v=1&graph=0-1,0-2,1-3,2-4,3-5,4-6,5-7,6-7&init=0t1,1f1,1f1,2f1,2f0,0f0,0f0,1f0";

test("the inspector says why a node enters an error, and lights the witnesses", async (t) => {
  const page = await open(t, `${TWO_PATHS}&node=7&panel=inspect&step=3`);
  await sees(page, "Node 7 is at distance 4, in state 1f0. Next, Rer makes it 1wE.");
  await sees(page, "Two of its parents differ, so it enters an error.");
  assert.deepEqual(await cells(page, "Neighbours"), [
    ["0", "5", "0t0", "tree parent"],
    ["1", "6", "0f0", "parent"],
  ]);
  const predicates = page.getByRole("list", { name: "Predicates" }).getByRole("listitem");
  assert.equal(await predicates.count(), 14);
  const holding = await predicates
    .filter({ has: page.locator("b", { hasText: "true" }) })
    .allTextContents();
  assert.deepEqual(
    holding.map((text) => text.split("true")[0]),
    ["ErP", "ErN", "Er"],
  );
  assert.match(holding[0], /nodes 5, 6/);

  const lit = await user.picture(page);
  await predicates.filter({ hasText: "ErCfalse" }).hover();
  assert.notEqual(await user.picture(page), lit);
  await predicates.filter({ hasText: "ErPtrue" }).focus();
  assert.equal(await user.picture(page), lit);
});

test("the inspector works under every rule set, with the bits and the firing rules", async (t) => {
  for (const [rules, bits] of [
    ["repaired", 6],
    ["prose", 6],
    ["printed", 6],
    ["pascal", 4],
  ]) {
    const page = await open(t, `#v=1&graph=path:3&rules=${rules}&init=reset&step=0`);
    await press(page, "Inspect");
    await user.type(page, "Node", "1");
    await sees(page, "Rjoin makes it");
    const shown = await page.locator(".variables small").allTextContents();
    assert.equal(shown.join().replace(/[^01]/g, "").length, bits);
    const firing = (await cells(page, "Rules")).filter((row) => row[3] !== "");
    assert.deepEqual(
      firing.map((row) => [row[0], row[3]]),
      [["Rjoin", "1"]],
    );
    await sees(page.getByRole("list", { name: "Predicates" }), /\(node 0\)/);
  }
});

test("the counter gives the word and the exact wait, and counts down", async (t) => {
  const start = "0t1,1t1,2f1,0w0,1t0,2f1,0w0,1t1,2f0,0f0";
  const page = await open(t, `#v=1&graph=path:10&init=${start}&node=9&panel=inspect&step=0`);
  await sees(page, "Its next token arrives in 308 steps.");
  assert.equal(
    await page.getByRole("list", { name: "Digits from the root" }).textContent(),
    "110010100",
  );
  await user.type(page, "Go to step", "307");
  await sees(page, "arrives in 1 step.");
  await press(page, "Step forward");
  await sees(page, "arrives in 768 steps.");
});

test("a click hits the right node at a pixel ratio of 1.5, zoomed and panned too", async (t) => {
  const viewport = { width: 1283, height: 801 };
  const page = await open(t, `${user.failedGrid(5, 8)}&panel=inspect`, {
    viewport,
    deviceScaleFactor: 1.5,
  });
  await waitForStep(page, 0);
  const sharp = (canvas: HTMLCanvasElement) =>
    canvas.width - Math.round(canvas.getBoundingClientRect().width * 1.5);
  assert.equal(await page.locator("#picture").evaluate(sharp), 0);
  for (const round of ["fitted", "moved"]) {
    const at = await user.gridNodes(page, 5, 8);
    for (const node of [1, 7, 20, 32, 39]) {
      await page.mouse.click(...at(node));
      assert.equal(await control(page, "Node").inputValue(), `${node}`, round);
    }
    await page.mouse.click((at(9)[0] + at(18)[0]) / 2, (at(9)[1] + at(18)[1]) / 2);
    await sees(page, "Click a node in the picture");
    await press(page, "Zoom out");
    const box = await page.locator("#picture").boundingBox();
    await user.drag(page, [box.x + 9, box.y + 30], [box.x + 40, box.y + 47]);
    assert.notDeepEqual((await user.gridNodes(page, 5, 8))(1), at(1));
  }
});

test("the space-time diagram seeks on a click", async (t) => {
  const page = await open(t, "#v=1&graph=path:6&init=legal&panel=charts&step=0");
  const diagram = page.getByRole("img", { name: "Space-time diagram" });
  await waitForStep(page, 0);
  // Depth 1 gets a token every 3 steps, depth 2 every 6, and so on: the marks of a ruler.
  const tokens = await user.patches(page, "--token", ".diagram");
  const rows: user.Point[][] = [];
  for (const [x, y] of tokens) {
    if (rows.length === 0 || y - rows.at(-1)[0][1] > 4) rows.push([]);
    rows.at(-1).push([x, y]);
  }
  assert.deepEqual(
    rows.slice(1).map((row) => row.length),
    [21, 10, 5, 2, 1],
  );
  await page.mouse.click(...rows.at(-1)[0]);
  await waitForStep(page, 50);
  assert.ok(await diagram.isVisible());
  assert.match(await user.states(page), / 2t0$/);
});

test("the progress chart counts the kinds of node, and seeks on a click", async (t) => {
  const page = await open(t, "#v=1&graph=path:6&init=0t1,1t1,0t0,_f0,1wE,2f0&panel=charts&step=0");
  const counts = page.getByRole("list", { name: "Counts at this step" });
  await sees(counts, "1 in error");
  const shown = () => counts.locator("b").allTextContents();
  assert.deepEqual(await shown(), ["1", "1", "1", "3", "2"]);
  const chart = page.getByRole("img", { name: "Nodes in error" });
  assert.equal(await chart.locator("g path").count(), 5);
  await chart.click({ position: { x: (await chart.boundingBox()).width - 2, y: 50 } });
  await waitForStatus(page, "Stabilized");
  await user.eventually(async () => assert.deepEqual(await shown(), ["0", "0", "0", "6", "0"]));
});

test("two rule sets run side by side on one clock", async (t) => {
  const page = await open(t, "#v=1&graph=grid:4x4&init=reset&step=0");
  await control(page, "Compare with").selectOption("pascal");
  const [slow, quick] = ["repaired", "pascal"].map(
    (rules) => tokbinJson(["run", "grid:4x4", "--init", "reset", "--rules", rules]).step,
  );
  await sees(page, `pascal Will stabilize at step ${quick}`);
  await user.type(page, "Go to step", quick);
  await sees(page, `pascal Stabilized at step ${quick}`);
  await sees(page, `repaired Will stabilize at step ${slow}`);
  assert.notEqual(await user.picture(page, "#rival"), await user.picture(page));
  await address(page, /versus=pascal/);
  await press(page, "Inspect");
  await sees(page, "This is about the first picture, under repaired.");
  await press(page, "Swap the pictures");
  await waitForStatus(page, `Step ${quick} Stabilized at step ${quick} under pascal`);
  await address(page, /rules=pascal.*versus=repaired/);
});

test("the four layouts give four pictures", async (t) => {
  const page = await open(t, "#v=1&graph=torus:3x5&init=legal&panel=setup&step=0");
  const pictures = new Set<string>();
  for (const layout of ["layered", "radial", "force", "natural"]) {
    await control(page, "Layout").selectOption(layout);
    await address(page, new RegExp(`layout=${layout}`));
    pictures.add(await user.picture(page));
  }
  assert.equal(pictures.size, 4);
});

test("every scenario of the gallery opens, and ends as the command says", async (t) => {
  const page = await open(t, "#v=1&graph=path:2&panel=gallery", { reducedMotion: "reduce" });
  const cards = page.locator(".cards a");
  await cards.first().waitFor();
  assert.equal(await cards.count(), 30);
  for (const card of await cards.all()) {
    if (!(await card.isVisible())) await press(page, "Gallery");
    const { outcome, step } = tokbinJson(["run", await card.getAttribute("href")]);
    await card.click();
    await user.type(page, "Go to step", "6");
    const verdicts = {
      stabilized: new RegExp(`at step ${step}( under \\w+)?$`),
      cycle: "Never stabilizes",
      undecided: /right from step|Stopped/,
    };
    await waitForStatus(page, verdicts[outcome]);
  }
});

test("the gallery's figures are the runs' own", async (t) => {
  const page = await open(t, "#v=1&graph=path:2&panel=gallery");
  const card = async (title: string) => {
    const link = page.getByRole("link", { name: title }).first();
    return { link: await link.getAttribute("href"), text: await link.textContent() };
  };
  const stepsWith = (link: string, node: number, part: string) =>
    tokbin(["trace", link, "--steps", "80"])
      .stdout.split("\n")
      .flatMap((line, step) => (line.split(" ")[node]?.includes(part) ? [step] : []));

  const fuse = await card("The fuse");
  assert.ok(fuse.text.includes(`${tokbinJson(["run", fuse.link]).step} steps`));
  const period = await card("A token’s period");
  const [first, second] = stepsWith(period.link, 4, "t");
  assert.ok(
    period.text.includes(`at step ${first}, and then one every ${second - first} steps`),
    `${first}`,
  );
  for (const title of ["Figure 4(a)", "Figure 4(b)"]) {
    const paths = await card(title);
    assert.ok(paths.text.includes(`error at step ${stepsWith(paths.link, 7, "E")[0]}`));
  }
  const grid = await card("A large grid");
  assert.equal(tokbinJson(["info", grid.link]).eccentricity, 98);
  const { step } = tokbinJson(["run", grid.link]);
  assert.ok(grid.text.includes(`${Number(step).toLocaleString("en")} steps`), step);
});
