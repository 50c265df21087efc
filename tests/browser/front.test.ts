/** The page with no link: a healthy tree, its strike, and the line that tells the run. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { open, tokbin, tokbinJson, waitForStatus } from "./harness.ts";
import { box, PHONE, press, sees, sharedLink, waitForStep } from "./user.ts";

test("left alone, a healthy tree is struck and heals, and the line tells each phase", async (t) => {
  const page = await open(t);
  await sees(page, "A healthy tree.");
  const facts = await page.locator("#narration strong").evaluate(async (fact) => {
    const seen = new Set([fact.textContent]);
    while (!seen.has("Healed.")) {
      await new Promise(requestAnimationFrame);
      seen.add(fact.textContent);
    }
    return [...seen].join(" ");
  });
  assert.match(
    facts,
    /^A healthy tree\. A fault has struck\. Errors are spreading.*No junk is left.*is growing\. Healed\.$/,
  );
  assert.equal(await page.evaluate(() => location.hash), "");
  const { step, names } = tokbinJson(["run", await sharedLink(page)]);
  await waitForStatus(page, `Stabilized at step ${step} `);
  assert.equal(names.length, 20);
});

test("the visitor's own fault takes the place of the strike", async (t) => {
  const page = await open(t, "", { reducedMotion: "reduce" });
  await sees(page, "A healthy tree.");
  await press(page, "Break it");
  await page.locator('#narration:not([data-phase="healthy"])').waitFor();
  assert.match(await sharedLink(page), /events=0:corrupt:25:\d+(&|$)/);
});

test("the line counts down to the step at which the command has a level join", async (t) => {
  const link = "#v=1&graph=path:12&init=reset";
  const { step } = tokbinJson(["run", link]);
  const before = tokbin(["trace", link, "--from", `${step - 1}`, "--steps", `${step - 1}`]);
  assert.match(before.stdout, /^[^_]+_f0\n$/);
  const page = await open(t, `${link}&step=${step - 900}`);
  await sees(page, "Level 11 waits for a token to let it join: 900 steps away.");
  await press(page, "Step forward");
  await sees(page, "899 steps away.");
});

test("on a phone the line and its button are in sight, and a panel leaves the picture 45%", async (t) => {
  for (const viewport of [PHONE.viewport, { width: 360, height: 640 }]) {
    const page = await open(t, "", { ...PHONE, viewport, reducedMotion: "reduce" });
    await waitForStep(page, 0);
    const [words, frame] = [await box(page, "#narration p"), await box(page, "#narration")];
    assert.ok(words.height <= frame.height && frame.y + frame.height <= viewport.height);
    for (const panel of ["Gallery", "Set up", "Edit rules", "Break", "Inspect", "Check"]) {
      await press(page, panel);
      const [picture, body] = [await box(page, "#picture"), await box(page, "#panel")];
      assert.ok(picture.height >= 0.45 * viewport.height - 0.5, `${panel}: ${picture.height}`);
      assert.ok(body.height >= 0.2 * viewport.height, `${panel} has ${body.height}`);
    }
  }
});
