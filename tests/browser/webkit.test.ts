/** The main path in Safari's engine, which every browser on an iPhone uses. */

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { DECK, presentDeck } from "./deck.ts";
import { atEnd, PATIENCE_MS, serveSite, temporaryFolder, tokbinJson } from "./harness.ts";
import { FRAGMENT, FRAME_HOST, ONE_FILE, outcome, savedPage, WORKER_STARTS } from "./hosted.ts";
import { launchWebKit } from "./support/webkit.ts";

const STATUS = `document.querySelector('[role="status"]').textContent`;
const COLOURS = `((canvas) => new Set(new Uint32Array(
  canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer,
)).size)(document.querySelector("#picture"))`;
const CHECK = "#v=1&graph=ring:4&rules=prose&panel=check&step=0";

test("WebKit", async (t) => {
  const { url, close } = await serveSite({
    prefix: "/demo/",
    pages: { "host.html": FRAME_HOST, ...DECK },
  });
  atEnd(t, close);
  const webkit = await launchWebKit(PATIENCE_MS, (undo) => atEnd(t, undo));
  const shows = (expression: string, text: string | RegExp) =>
    webkit.eventually(async () =>
      assert.match(await webkit.evaluate<string>(expression), new RegExp(text)),
    );

  async function checksEveryStart(page: string): Promise<void> {
    const { failing } = tokbinJson<{ failing: number }>(["check", CHECK]);
    await webkit.open(page + CHECK);
    await webkit.press("Check every start");
    await shows("document.body.innerText", `${failing.toLocaleString("en")} starts never`);
  }

  await t.test("opens the first screen, which draws itself and plays", async () => {
    await webkit.open(url);
    await shows(STATUS, /^Step [1-9].*stabilize/i);
    assert.ok((await webkit.evaluate<number>(COLOURS)) > 20, "the picture is blank");
  });

  await t.test("steps, and plays a run to the end that the command gives", async () => {
    await webkit.open(url + FRAGMENT.replace("step=23", "step=7"));
    await shows(STATUS, /^Step 7\b.*Will stabilize/);
    await webkit.press("Step forward");
    await shows(STATUS, /^Step 8\b/);
    await webkit.press("Play");
    await shows(STATUS, outcome());
  });

  await t.test("writes a link that opens the same run, and counts beyond 2^64", async () => {
    const step = 3n * 2n ** 99n + 95n;
    await webkit.open(`${url}#v=1&graph=path:101&init=reset&step=${step - 1n}`);
    await shows(STATUS, `Will stabilize at step ${step}`);
    await webkit.press("Step forward");
    await shows("location.hash", `step=${step}`);
    await webkit.open(await webkit.evaluate<string>("location.href"));
    await shows(STATUS, `^Step ${step}.*Stabilized at step ${step}`);
  });

  await t.test("checks every start in its worker", () => checksEveryStart(url));

  await t.test("runs the one file from a disk, and a page saved from it", async () => {
    await checksEveryStart(pathToFileURL(ONE_FILE).href);
    const saved = join(temporaryFolder(t), "saved.html");
    writeFileSync(saved, await webkit.evaluate<string>(savedPage(FRAGMENT)));
    await webkit.open(pathToFileURL(saved).href);
    await shows(STATUS, outcome());
  });

  await t.test("shows figures in a reveal.js deck", async () => {
    await webkit.open(`${url}deck.html`);
    await presentDeck(webkit);
  });

  await t.test("runs in a sandboxed frame", async () => {
    await webkit.open(`${url}host.html`);
    await webkit.enterFrame();
    await shows(STATUS, outcome());
    assert.equal(await webkit.evaluate(WORKER_STARTS), true);
  });
});
