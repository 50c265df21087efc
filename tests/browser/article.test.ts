/** The article: its numbers are the engine's, and each figure does what its paragraph says. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  ALARM,
  article,
  BLANK,
  checkFigures,
  figureOn,
  PHONE,
  run,
  TOKEN,
  trace,
  where,
} from "./articles.ts";
import { DIST, open, sharedSite, tokbinJson, waitForStatus } from "./harness.ts";

const { says, links, visit: openArticle, wordCount } = article("article.html");
const fromReset = (nodes, ...more) => BigInt(run(`path:${nodes}`, "--init", "reset", ...more).step);

/** The link with the digit at `place` flipped in each node whose bit is set in `mask`, from node 1. */
const flipped = (link, place, mask) =>
  link.replace(/init=([^&]+)/, (_, states) => {
    const flip = (state, node) =>
      [...state].map((it, at) => (at === place && (2 * mask) & (1 << node) ? 1 - it : it)).join("");
    return `init=${states.split(",").map(flip)}`;
  });
const MASKS = Array.from({ length: 64 }, (_, mask) => mask);

test("the article has at most 3,000 words", () => assert.ok(wordCount <= 3000, `${wordCount}`));

test("a false cycle of two wrong ranks stands still, and tokens expose it", () => {
  const [right, lie] = links("false-cycle").map((link) => run(link));
  assert.deepEqual([right.outcome, lie.outcome, lie.period], ["stabilized", "cycle", "1"]);
  assert.equal(lie.states.filter((rank, node) => rank !== right.states[node]).length, 2);
  assert.deepEqual(lie.parents.slice(1, 7), [6, 1, 2, 3, 4, 5]);

  const honest = trace(links("heartbeat")[0], 5).map((states) => where(states, TOKEN));
  assert.deepEqual(honest.slice(3), [
    [0, 2, 6],
    [0, 3, 5, 7],
    [0, 1, 4],
  ]);

  const [link] = links("exposed");
  const steps = trace(link, 6);
  assert.equal(steps[0][6], steps[0][7]);
  assert.deepEqual(where(steps[1], TOKEN), [0, 7]);
  assert.deepEqual(where(steps[2], ALARM), [1]);
  assert.deepEqual(
    where(steps[6], /^[^_]/).filter((node) => node > 1 && node < 7),
    [],
  );
  assert.equal(run(link).outcome, "stabilized");
});

test("forged tokens circle for ever, until they halve", () => {
  const [[forged], [same, halved]] = [links("forged"), links("halving")];
  assert.equal(forged, same);
  assert.equal(run(forged).outcome, "cycle");
  says(`repeats every ${run(forged).period} steps, for ever`);
  for (const states of trace(forged, 6)) assert.equal(states[6], states[7]);

  const steps = trace(halved, 10);
  assert.deepEqual(
    steps[0].map((state) => state.slice(0, 2)),
    trace(forged, 0)[0].map((state) => state.slice(0, 2)),
  );
  const ring = steps.map((states) => states.slice(1, 7).filter((state) => TOKEN.test(state)));
  assert.deepEqual(ring.slice(0, 4), [["0t1", "0t1"], ["1t1", "1t1"], ["2t0", "2t0"], []]);
  assert.deepEqual(where(steps[4], TOKEN), [0, 7]);
  assert.deepEqual(where(steps[5], ALARM), [1]);
  assert.deepEqual(where(steps[10], BLANK), [2, 3, 4, 5, 6]);
  says(`regrows, slowly, until step ${run(halved).step}.`);
});

test("the rhythms, the waits and the race are as the text says", () => {
  const steps = trace(links("counter")[0], 30);
  const [first, second, third] = [1, 2, 3].map((node) => {
    const [one, next] = where(
      steps.map((states) => states[node]),
      TOKEN,
    );
    return next - one;
  });
  says(`every ${first} steps, their children every ${second}, and theirs every ${third}`);

  const [seven, long] = [run(links("waits")[0]).step, Number(fromReset(101))];
  says(
    `These 7 nodes take ${seven} steps, and 13 would take ${fromReset(13).toLocaleString("en")}`,
  );
  says(`101 nodes takes about ${long.toExponential(1).replace("e+", " × 10^")}`);
  const agesOfTheUniverse = long / 1e9 / (365.25 * 86_400) / 13.8e9;
  assert.equal(Math.round(agesOfTheUniverse / 1000), 4);
  says("some four thousand times the age of the universe");
  says(`A node a million hops from the root needs ${(1e6).toString(2).length} bits`);

  says(`It finishes in ${run(links("race")[0], "--rules", "pascal").step} steps against ${seven}`);
  const states = tokbinJson(["check", "path:2", "--rules", "pascal"]).configurations / 2;
  assert.equal(Math.ceil(Math.log2(states)), 4);
  says("It needs only four bits");
  says(`it needs ${fromReset(101, "--rules", "pascal").toLocaleString("en")}`);
});

test("the square never heals, until the root has rules", () => {
  const [[square], [same, repaired]] = [links("square"), links("root-rules")];
  assert.equal(square, same);
  const { step, period } = run(square);
  says(`We are back at step ${step}. This repeats every ${period} steps`);
  const alarms = trace(square, 6).map((states) => where(states, ALARM));
  assert.deepEqual(alarms, [[2], [3], [1], [3], [2], [3], [1]]);

  says("Deeper in a network, the node above them would be wiped too");
  assert.equal(tokbinJson(["check", "0-1,1-2,1-3,2-4,3-4", "--rules", "prose"]).failing, 0);

  const steps = trace(repaired, 5);
  assert.deepEqual(steps[0], trace(square, 0)[0]);
  assert.deepEqual(
    where(
      steps.map(([root]) => root),
      ALARM,
    ),
    [1, 2, 3],
  );
  assert.deepEqual(where(steps[3], BLANK), [1, 2, 3]);
  assert.deepEqual(steps[5].slice(1, 3), ["1f1", "1f1"]);
  says(`Healed, at step ${run(repaired).step}.`);
});

test("on a phone each figure fits the screen, and answers to touch", async (t) => {
  const page = await openArticle(t, PHONE);
  await checkFigures(page);
  const counting = await figureOn(page, "counting");
  await counting.tap(4);
  await counting.note(/^All correct again, after \d+ steps?\.$/);

  const cycle = await figureOn(page, "false-cycle");
  await cycle.figure.getByRole("switch").tap();
  await cycle.note("nothing is mended");
  await cycle.tap(5);
  await cycle.note("I am a 0, with a neighbour of rank 2. All is well.");

  const inside = await figureOn(page, "six-bits");
  await inside.tap(0);
  await inside.figure.getByText("rank: 0").waitFor();
  assert.equal(await inside.figure.locator(".memory b").count(), 6);
});

test("by keyboard, the switches cure what went wrong, and the columns fill", async (t) => {
  const page = await openArticle(t, { reducedMotion: "reduce" });
  const halving = await figureOn(page, "halving");
  await halving.flip();
  await halving.note("now each node has a bit");
  for (let step = 0; step < 3; step++) await halving.press("Next step");
  await halving.note("They die,");

  const counter = await figureOn(page, "counter");
  for (let token = 0; token < 3; token++) await counter.press("Let a token through");
  await counter.note("After 3 tokens, the bits read 1 + 2 = 3.");
  await counter.figure.getByLabel("Bits: 1, 1, 0. Tokens so far: 3, 1, 0.").waitFor();

  const waits = await figureOn(page, "waits");
  await waits.figure.getByRole("slider").press("End");
  const steps = trace(links("waits")[0], 100);
  const joins = steps[0].map((_, node) => steps.findIndex((states) => !BLANK.test(states[node])));
  const waited = joins.slice(1).map((join, node) => join - joins[node]);
  await waits.figure.getByLabel(`Steps waited: ${waited.join(", ")}.`).waitFor();

  const triangle = await figureOn(page, "triangle");
  await triangle.figure.getByRole("slider").press("End");
  // The first 16 rows of Pascal's triangle have 3^4 odd numbers.
  await triangle.figure.locator(".odd").nth(80).waitFor();
  assert.equal(await triangle.figure.locator(".odd").count(), 81);
});

test("no bits save the ring, and no clocks fool the gate", async (t) => {
  const [[lucky], [forge]] = [links("lucky"), links("forge")];
  const alarms = MASKS.map((mask) =>
    trace(flipped(lucky, 2, mask), 12).findIndex((states) => where(states, ALARM).length > 0),
  );
  assert.ok(Math.min(...alarms) > 0);

  const partings = MASKS.map((mask) => {
    const steps = trace(flipped(forge, 1, mask), 5);
    const step = steps.findIndex((states) => states[6] !== states[7]);
    const byToken = steps[step][6][1] === steps[step][7][1];
    // Of the forgeries that last longest, a token betrays those in which B's clock stays at 0.
    if (byToken || step === 3) {
      assert.deepEqual([step, steps[0][4][1], steps[1][4][1]], [3, "0", byToken ? "0" : "1"]);
    }
    return step;
  });
  assert.equal(Math.max(...partings), 3);

  const page = await openArticle(t, PHONE);
  const bits = await figureOn(page, "lucky");
  await bits.note(`after ${alarms[0]} steps`);
  await bits.tap(5);
  await bits.note(`after ${alarms[1 << 4]} steps`);
  assert.notEqual(alarms[0], alarms[1 << 4]);
  const clocks = await figureOn(page, "forge");
  await clocks.note(`The clocks differ at step ${partings[0]}.`);
  await clocks.figure.locator(".labels .false").waitFor();
  await clocks.tap(5);
  await clocks.note("The false parent has none at step 3.");
  assert.equal(await clocks.figure.locator(".differs i").count(), 1);
  await clocks.tap(3);
  await clocks.note("B had to flip");
});

test("the remains shrink at each restart, and the checker judges the reader's mending", async (t) => {
  const [link] = links("remains");
  const steps = trace(link, Number(run(link).step));
  const restarts = where(
    steps.map(([root, gate]) => root + gate),
    /^011_$/,
  );
  assert.deepEqual(restarts, [0, 2, 4, 11]);
  const left = restarts.map((step) => where(steps[step], /^\d/).length - 1);
  assert.deepEqual(left, [10, 7, 4, 1]);
  assert.deepEqual([steps[8][13][0], where(steps[9], ALARM)], ["2", [13]]);
  assert.equal(run(links("mend")[0]).outcome, "cycle");

  const page = await openArticle(t, { reducedMotion: "reduce" });
  const remains = await figureOn(page, "remains");
  await remains.figure.getByRole("slider").press("End");
  await remains.figure.getByLabel(`Remains at each restart: ${left.join(", ")}.`).waitFor();

  const mend = await figureOn(page, "mend");
  await mend.figure.getByLabel("children differ").check();
  await mend.press("Try every start");
  await mend.note("Not mended: this start of 5 nodes never heals.");
  await mend.figure.getByLabel("children differ").uncheck();
  await mend.figure.getByLabel("your own rank").check();
  await mend.note("Ask the checker.");
  await mend.press("Try every start");
  await mend.note("Every start heals, on all 73 networks.");
  assert.equal(run(await mend.figure.getAttribute("link")).outcome, "stabilized");
});

test("pointing at a word lights what it names", async (t) => {
  const page = await openArticle(t);
  await page.locator('[data-lit="gate"]').first().hover();
  const lit = 'document.querySelector("#false-cycle").workings.playback.lit.join()';
  await page.waitForFunction(`${lit} === "1"`);
  await page.mouse.move(0, 0);
  await page.waitForFunction(`${lit} === ""`);
});

test("the article is one click from the first screen, on the site and in the one file", async (t) => {
  for (const url of [(await sharedSite()).url, pathToFileURL(join(DIST, "tokbin.html")).href]) {
    const page = await open(t, "", { url });
    await page.getByRole("link", { name: "Why it works" }).click();
    const opening = await figureOn(page, "opening");
    await opening.press("Scramble every node");
    await opening.note(/being found|Healed/);
    const mend = await figureOn(page, "mend");
    await mend.press("Try every start");
    await mend.note("Not mended");
    await page.getByRole("link", { name: "cut edges and move the root" }).click();
    await waitForStatus(page, "Stabilized at step 0");
  }
});
