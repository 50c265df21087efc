/** The one file of tests that needs Firefox. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { DECK, driverOf, presentDeck } from "./deck.ts";
import { atEnd, PATIENCE_MS, serveSite } from "./harness.ts";
import { FRAGMENT, FRAME_HOST, ONE_FILE, outcome, WORKER_STARTS } from "./hosted.ts";
import { launchFirefox } from "./support/browsers.ts";

test("Firefox runs the site, the sandboxed frame, the one file and a deck with figures", async (t) => {
  const { url, close } = await serveSite({
    prefix: "/demo/",
    pages: { "host.html": FRAME_HOST, ...DECK },
  });
  atEnd(t, close);
  const firefox = await launchFirefox();
  atEnd(t, () => firefox.close());
  const status = `document.querySelector('[role="status"]')?.textContent`;
  const settled = `${status}?.includes(${JSON.stringify(outcome())})`;
  const oneFile = pathToFileURL(ONE_FILE).href;

  for (const address of [url + FRAGMENT, `${url}host.html`, oneFile + FRAGMENT]) {
    const page = await firefox.newPage();
    const errors: unknown[] = [];
    page.on("pageerror", (error) => errors.push(error));
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(address);
    const frame = page.frames().at(-1);
    assert.ok(frame);
    await frame.waitForFunction(settled, { polling: 100 });
    assert.equal(await frame.evaluate(WORKER_STARTS), true, address);
    assert.deepEqual(errors, [], address);
    await page.close();
  }

  const page = await firefox.newPage();
  await page.goto(`${url}deck.html`);
  await presentDeck(driverOf(page));
});
