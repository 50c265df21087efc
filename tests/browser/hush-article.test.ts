/** The second article: each figure's rules break as it says, and the whole rules do not. */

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
import { DIST, open, sharedSite, tokbinJson } from "./harness.ts";

const { says, links, linkOf, attribute, visit, wordCount } = article("hush.html");

/** Each figure's right ranks, and the sleepers that its notes say break its rules. */
const PUZZLES = {
  faster: ["0122", [1, 2]],
  hushing: ["0112", [1, 2]],
  repeat: ["0122", [1]],
  level: ["011222", [5]],
};
/** A rank that is wrong in the second half of so many steps is taken as wrong for good. */
const LONG = 1000;

function sleepy(id, link, sleeper, steps) {
  const nodes = [...PUZZLES[id][0]].map((_, node) => node);
  const nap = Array(attribute(id, "data-nap") - 1).fill(nodes.filter((it) => it !== sleeper));
  const schedule = [...nap, nodes].map((movers) => movers.join("."));
  return trace(`${link}&daemon=distributed&schedule=loop,${schedule}`, steps);
}
const ranks = (steps) => steps.map((states) => states.map(([rank]) => rank).join(""));
/** The steps at which a node hears a rank. */
const hears = (steps, node, rank) =>
  steps.flatMap((states, step) =>
    step > 0 && states[node][1 + rank] !== steps[step - 1][node][1 + rank] ? step : [],
  );

test("the article is the shorter one, and counts the rules and the states rightly", () => {
  assert.ok(wordCount < article("article.html").wordCount);
  const { text, states } = tokbinJson(["rules", "hush"]);
  assert.equal(text.match(/ :: /g).length, 6);
  says(`six rules, and ${states.toLocaleString("en")} states a node`);
});

test("one missed step wipes the square", () => {
  const [missed] = links("missed");
  const steps = trace(missed, 7);
  assert.deepEqual([where(steps[3], TOKEN), where(steps[4], TOKEN)], [[0], [0, 1]]);
  assert.deepEqual(
    [where(steps[5], ALARM), where(steps[7], BLANK)],
    [
      [0, 3],
      [1, 2, 3],
    ],
  );
  assert.equal(run(missed).step, "10");
  says("It is back, at step 10.");
  assert.equal(run(linkOf("keeps falling apart")).falling_apart, true);
});

test("each level beats at least four times more slowly than the one before", () => {
  const steps = trace(links("beats")[0], 240);
  const beats = [0, 1, 2, 3].map((node) => hears(steps, node, (node + 2) % 3).length);
  assert.ok(
    beats[3] > 1 && beats.slice(1).every((count, at) => 4 * count <= beats[at]),
    `${beats}`,
  );
});

for (const [id, [right, breakers]] of Object.entries(PUZZLES)) {
  test(`in the figure "${id}" the right sleepers break the lacking rules, and none breaks hush`, () => {
    const [lacking, whole] = links(id);
    const failing = (link) =>
      [-1, ...[...right].keys()].filter((sleeper) => {
        const seen = ranks(sleepy(id, link, sleeper, LONG));
        const isEverWrong = seen.slice(seen[0] === right ? 0 : LONG / 2).some((it) => it !== right);
        // The failure shows before the figure stops.
        const shown = seen.slice(0, Number(attribute(id, "until")) + 1);
        assert.ok(!isEverWrong || shown.some((it) => it !== right));
        return isEverWrong;
      });
    assert.deepEqual([failing(lacking), failing(whole)], [breakers, []]);
  });
}

test("the notes tell what is heard", () => {
  const alone = ranks(sleepy("faster", links("faster")[0], -1, 9));
  says(`mends its ranks in ${alone.indexOf("0122")} steps`);
  const racing = hears(sleepy("hushing", links("hushing")[0], 2, 33), 3, 1).slice(-4);
  assert.deepEqual(racing, [30, 31, 32, 33]);

  const missing = sleepy("repeat", links("repeat")[0], 1, LONG);
  assert.deepEqual([hears(missing, 1, 0), hears(missing, 3, 1)], [[8], []]);
  const colours = missing.slice(40, 49).map(([root]) => root[7]);
  assert.equal(colours.join("").match(/(.)\1*/g).length - 1, 2);

  const delayed = ranks(sleepy("repeat", links("repeat")[0], 3, LONG));
  says(`it mends at step ${delayed.findLastIndex((it) => it !== "0122") + 1}.`);

  const outrun = sleepy("level", links("level")[0], 5, 140);
  const [first, second] = hears(outrun, 3, 2);
  assert.ok(!hears(outrun, 3, 1).some((step) => first < step && step < second));
  assert.deepEqual([outrun[second - 1][3][0], outrun[second][3][0]], ["2", "0"]);
});

test("on a phone the reader breaks each figure with a tap, and the switch mends it", async (t) => {
  const page = await visit(t, { ...PHONE, reducedMotion: "reduce" });
  await checkFigures(page);
  const level = await figureOn(page, "level");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await level.note("C heard D twice in a row");
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await level.note("Tap a node");
  for (const [id, spared, broken, mended] of [
    ["faster", "Every rank is right", "You made a false cycle", "The cycle is gone"],
    ["hushing", "No harm done", "C heard them in turn", "C cannot race"],
    ["repeat", "Mended", "wakes to no news", "missed nothing"],
    ["level", "No harm done", "C heard D twice in a row", "cannot get ahead"],
  ]) {
    const { figure, tap, flip, note } = await figureOn(page, id);
    const ends = async (words) => {
      await figure.getByText("Step 0").waitFor();
      await figure.getByRole("slider").press("End");
      await note(words);
    };
    await ends(spared);
    await tap(PUZZLES[id][1].at(-1));
    await ends(broken);
    await flip();
    await ends(mended);
    const until = Number(attribute(id, "until"));
    const expected = sleepy(id, links(id)[1], PUZZLES[id][1].at(-1), until).at(-1);
    await figure.getByText(`Step ${until}`).waitFor();
    assert.deepEqual(await figure.evaluate(({ states }) => states), expected);
  }
});

test("the first article leads here, on the site and in the one file", async (t) => {
  const oneFile = `${pathToFileURL(join(DIST, "tokbin.html")).href}?page=`;
  for (const top of [(await sharedSite()).url, oneFile]) {
    const page = await open(t, "", { url: `${top}article.html`, reducedMotion: "reduce" });
    await page.getByRole("link", { name: "the second article" }).click();
    await page.getByRole("heading", { name: "Healing with no shared clock" }).waitFor();
    const { figure } = await figureOn(page, "hushing");
    await figure.getByRole("slider").press("End");
    await figure.getByLabel("Ranks heard. A: 0 0 0 0 0 2 0").waitFor();
  }
});
