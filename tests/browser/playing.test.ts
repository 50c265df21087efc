/** The first screen: playing, seeking and choosing. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { open, tokbin, tokbinJson, waitForStatus } from "./harness.ts";
import * as user from "./user.ts";
import { address, alerted, control, press, sees, shownStep, waitForStep } from "./user.ts";

const trace = (link: string, step: bigint | number) =>
  tokbin(["trace", link, "--from", `${step}`, "--steps", `${step}`]).stdout.trim();

test("the first screen says that its rules are repaired", async (t) => {
  const page = await open(t);
  await sees(page, "These rules repair the paper");
  await page.getByRole("link", { name: "Why the rules are repaired" }).click();
  await sees(page, "the repaired rules are proved to stabilize");
});

test("a pasted edge list plays to the step that the command prints", async (t) => {
  const edges = "Paris Lyon\nLyon Nice\nParis Lille\nLille Metz\nMetz Nice\nNice Genoa\n";
  const page = await open(t);
  await control(page, "Paste an edge list").fill(edges);
  await press(page, "Load graph");
  await alerted(page, "Opened 6 nodes and 6 edges");
  const seed = /seed=(\d+)/.exec(await address(page, /Paris/))?.[1] ?? "";
  const { step, names, parents } = tokbinJson(["run", "-", "--seed", seed], edges);
  await waitForStatus(page, new RegExp(`Stabilized at step ${step}$`));
  await press(page, "Pause");
  assert.ok((await user.patches(page, "--token")).length > 0, "the root's token is painted");
  assert.deepEqual(
    (await user.nodeTable(page)).map((row) => row[4]),
    parents.map((parent) => names[parent] ?? "none"),
  );
});

test("step, back and restart show the command's configurations", async (t) => {
  const link = "#v=1&graph=ring:7&seed=4&step=5";
  const page = await open(t, link);
  const moves = [
    ["Step forward", 6],
    ["Step forward", 7],
    ["Step back", 6],
    ["Restart", 0],
    ["Step back", 0],
  ] as const;
  for (const [name, step] of moves) {
    await user.button(page, name).click({ force: true });
    await waitForStep(page, step);
    assert.equal(await user.states(page), trace(link, step));
  }
});

test("tokens glide between steps, but not under reduced motion", async (t) => {
  const distinctPictures = async (reducedMotion: "reduce" | "no-preference") => {
    const page = await open(t, "#v=1&graph=path:4&init=legal&step=0", { reducedMotion });
    await waitForStep(page, 0);
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.keyboard.press("ArrowRight");
    const seen = new Set<string>();
    for (let frame = 0; frame < 8; frame++) {
      await page.clock.runFor(50);
      seen.add(await page.locator("#picture").evaluate((c: HTMLCanvasElement) => c.toDataURL()));
    }
    return seen.size;
  };
  assert.ok((await distinctPictures("no-preference")) > 3);
  assert.equal(await distinctPictures("reduce"), 1);
});

test("under reduced motion nothing plays until asked", async (t) => {
  const page = await open(t, "", { reducedMotion: "reduce" });
  await waitForStep(page, 0);
  await press(page, "Play");
  await waitForStatus(page, /^Step [1-9]/);
});

test("a paused page does no work", async (t) => {
  const page = await open(t, "#v=1&graph=grid:4x5&panel=charts");
  await waitForStatus(page, /^Step [1-9]/);
  assert.ok((await user.framesAskedFor(page)) > 0);
  await press(page, "Pause");
  await user.eventually(async () => assert.equal(await user.framesAskedFor(page), 0));
});

test("a step of 31 digits is exact, forwards and back", async (t) => {
  const [link, end] = ["#v=1&graph=path:101&init=reset&step=0", 3n * 2n ** 99n + 95n];
  const page = await open(t, link);
  await waitForStatus(page, `Will stabilize at step ${end}`);
  await sees(page, "log scale");
  await press(page, "Go to stabilized");
  await waitForStatus(page, `Step ${end} Stabilized at step ${end}`);
  await press(page, "Step back");
  await waitForStep(page, end - 1n);
  await address(page, new RegExp(`step=${end - 1n}$`));
  await user.type(page, "Go to step", "123456789012345678901234567");
  await waitForStep(page, "123456789012345678901234567");
  const first100 = trace(link, 123456789012345678901234567n).split(" ").slice(0, 100);
  assert.equal(await user.states(page), first100.join(" "));
});

test("a run of more steps than a double holds can be scrubbed, broken and shared", async (t) => {
  const end = 3n * 2n ** 1099n + 1095n;
  const page = await open(t, "#v=1&graph=path:1101&init=reset&step=0");
  await waitForStatus(page, `Will stabilize at step ${end}`);
  await control(page, "Timeline").fill("500");
  await waitForStatus(page, /^Step \d{166,167} /);
  assert.equal(await control(page, "Timeline").inputValue(), "500");
  assert.doesNotMatch(await page.locator("#scrubber").innerHTML(), /NaN|Infinity/);
  await user.type(page, "Go to step", `${end - 1n}`);
  await press(page, "Step forward");
  await waitForStatus(page, `Step ${end} Stabilized at step ${end}`);

  await user.type(page, "Go to step", "1e20000");
  await alerted(page, "at most 20000 digits");
  await user.type(page, "Go to step", "1e400");
  await waitForStep(page, 10n ** 400n);
  await press(page, "Break");
  await press(page, "Corrupt that share");
  await waitForStatus(page, /Will stabilize at step \d{401} .* after the fault/);
  await user.eventually(async () => {
    const { step } = tokbinJson(["run", page.url()]);
    assert.ok(BigInt(step as string) > 10n ** 400n);
    await waitForStatus(page, `at step ${step}`);
  });
});

test("past the limit on depth the page says so, and suggests pascal", async (t) => {
  const page = await open(t, "#v=1&graph=path:20002&init=reset&step=0");
  await waitForStatus(page, /20000 levels.*pascal/);
});

test("the scrubber seeks, and marks joins, errors, faults and stabilization", async (t) => {
  const page = await open(t, "#v=1&graph=path:5&init=reset&events=40:set:2.0wE&step=0");
  const slider = page.getByRole("slider", { name: "Timeline" });
  await waitForStatus(page, "Will stabilize at step 23");
  const strokes = async (kind: string) =>
    (await page.locator(`#scrubber path.${kind}`).getAttribute("d"))?.match(/M/g)?.length;
  assert.deepEqual([await strokes("fault"), await strokes("stabilized")], [1, 2]);
  assert.ok((await strokes("join")) >= 8 && (await strokes("error")) >= 1);

  const box = await slider.boundingBox();
  await slider.click({ position: { x: box.width / 2, y: box.height / 2 } });
  await waitForStatus(page, /^Step [34]\d\b/);
  const middle = await shownStep(page);
  await slider.press("ArrowLeft");
  await waitForStep(page, middle - 1n);

  await press(page, "Restart");
  for (const join of [1, 3, 10, 23, 40]) {
    await press(page, "Next event");
    await waitForStep(page, join);
  }
});

test("quiet stretches are passed over and counted, unless that is turned off", async (t) => {
  const page = await open(t, "#v=1&graph=path:40&init=reset&step=1000000");
  await control(page, "Skip quiet stretches").uncheck();
  await press(page, "Play");
  await user.waitPastStep(page, 1_000_003n);
  assert.ok((await shownStep(page)) < 1_000_500n);
  await control(page, "Skip quiet stretches").check();
  await sees(page, /Passed over [\d,]{7,} quiet steps/);
  await user.waitPastStep(page, 1_100_000n);
});

test("a graph of 20,000 nodes is laid out, painted and played", async (t) => {
  const page = await open(t, "#v=1&graph=random:20000@1&rules=pascal");
  const { step } = tokbinJson(["run", "random:20000@1", "--rules", "pascal"]);
  await control(page, "Speed").selectOption("100");
  await waitForStatus(page, new RegExp(`Stabilized at step ${step}$`));
  await press(page, "Pause");
  assert.ok((await user.picture(page)).length > 200_000, "a blank picture compresses to far less");
  // The very first frame of a new view is whole.
  const first = await page.evaluate(async () => {
    document.querySelector<HTMLElement>("[aria-label='Zoom in']")?.click();
    await new Promise(requestAnimationFrame);
    return document.querySelector<HTMLCanvasElement>("#picture")?.toDataURL();
  });
  await user.frames(page, 8);
  assert.ok(first === (await user.picture(page)));
});

test("the speed can be raised", async (t) => {
  const page = await open(t, "#v=1&graph=ring:5&init=legal");
  await control(page, "Speed").selectOption("1000000");
  await waitForStatus(page, /^Step \d{6,}/);
});

test("a long seek and a long search for the outcome can each be stopped", async (t) => {
  const page = await open(t, "#v=1&graph=path:100000&rules=pascal&init=reset&step=0");
  await sees(page, "Working out the outcome");
  await press(page, "Stop");
  await sees(page, "The outcome is not known");
  await user.type(page, "Go to step", "900000000000");
  await sees(page, "Seeking step 900000000000");
  await press(page, "Stop");
  await user.eventually(async () => assert.equal(await user.framesAskedFor(page), 0));
  assert.ok((await shownStep(page)) < 900000000000n);
});

test("each choice is written to the address, and gives the command's outcome", async (t) => {
  const page = await open(t, "#v=1&graph=ring:9&step=0", { reducedMotion: "reduce" });
  const choices: [() => Promise<unknown>, RegExp][] = [
    [() => control(page, "Graph").selectOption("grid:4x5"), /graph=grid:4x5/],
    [() => control(page, "Start").selectOption("cycle"), /init=cycle/],
    [() => control(page, "Rules").selectOption("pascal"), /rules=pascal/],
    [() => control(page, "Rules").selectOption("repaired"), /4x5&init/],
    [() => press(page, "Set up").then(() => control(page, "Base").selectOption("3")), /base=3/],
    [() => user.type(page, "Root", "center"), /root=7/],
    [() => user.type(page, "Ports", "5"), /ports=5/],
    [() => user.type(page, "Seed", "11"), /seed=11/],
    [() => user.type(page, "Generator or edges", "a-b,b-c"), /graph=a-b,b-c/],
    [() => user.type(page, "States", "0t1 2w2 1f0"), /init=0t1,2w2,1f0/],
    [() => press(page, "New random start"), /init=random/],
  ];
  for (const [choose, written] of choices) {
    await choose();
    const { step } = tokbinJson(["run", await address(page, written)]);
    await waitForStatus(page, new RegExp(`at step ${step}$`));
  }
});

test("states that other rules lack are converted with a notice, and can be had back", async (t) => {
  const page = await open(t, "#v=1&graph=path:4&init=0t1,1wE,2t1,_f0&step=0");
  await control(page, "Rules").selectOption("pascal");
  await alerted(page, "Some given states do not exist under pascal");
  await address(page, /init=011,E,211,_/);
  await page.keyboard.press("ControlOrMeta+Z");
  await address(page, /init=0t1,1wE,2t1,_f0/);
});

test("pascal is labelled as proved, and has a legend of its own", async (t) => {
  const page = await open(t, "#v=1&graph=ring:9&rules=pascal");
  await sees(page, "proved for synchronous steps");
  await sees(page.getByRole("list", { name: "Legend" }), "clock 1");
});

test("two-colouring is proper on an even ring, and has a conflict on an odd one", async (t) => {
  const page = await open(t, "#v=1&graph=ring:6&init=legal&step=30&panel=setup");
  const plain = await user.picture(page);
  await control(page, "Two-colouring").check();
  await address(page, /colouring=1/);
  await sees(page, "Properly two-coloured.");
  assert.notEqual(await user.picture(page), plain);
  await user.type(page, "Generator or edges", "ring:7");
  await sees(page, "1 edge in conflict.");
  assert.match((await user.nodeTable(page))[0][3], /black/);
});

test("a bad link is explained, and the page keeps the scenario it had", async (t) => {
  const page = await open(t, "#v=1&graph=path:5&init=reset&step=23");
  await waitForStep(page, 23);
  for (const [fragment, message] of [
    ["graph=path:4&rules=best", /Unknown rule set.*repaired/],
    ["graph=path:4&init=0t1,1f0", /2 states.*4 nodes/],
    ["graph=0-1&init=1f0,1f0", /root.*cannot be in state 1f0/],
    ["graph=path:1", /two nodes or more/],
    ["graph=grid:100000x100000", /limit/],
    ["graph=grid:900x900", /page takes up to/],
    ["graph=path:4&layout=spiral", /Unknown layout/],
    ["z=AAAA&sum=0", /cut short/],
    ["v=2&graph=path:4", /later release/],
  ] as const) {
    await page.evaluate((hash) => location.assign(`#${hash}`), fragment);
    await alerted(page, message);
    await waitForStatus(page, "Step 23 Stabilized at step 23");
  }
});

test("a bad link on arrival gives a message and a paused example, and stays to be mended", async (t) => {
  const page = await open(t, "#v=1&graph=path:4&rules=best");
  await alerted(page, /Unknown rule set.*link was not opened/);
  await waitForStep(page, 0);
  await page.waitForTimeout(800);
  assert.equal(await page.evaluate(() => location.hash), "#v=1&graph=path:4&rules=best");
});
