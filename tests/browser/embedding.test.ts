/** The view for a frame in another page. */

import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import { atEnd, type OpenOptions, open, serveSite, waitForStatus } from "./harness.ts";
import * as user from "./user.ts";

const frameOf = (fragment: string, width = 320, height = 300) =>
  `<iframe sandbox="allow-scripts" src="index.html${fragment}&embed=1" width="${width}" height="${height}"></iframe>`;

async function host(t: TestContext, iframe: string, options: OpenOptions = {}) {
  const html = `<!doctype html><title>Host</title><link rel="icon" href="data:,">
    <input autofocus>${iframe}<div style="height:5000px"></div>`;
  const site = await serveSite({ pages: { "host.html": html } });
  atEnd(t, site.close);
  const page = await open(t, "", { url: `${site.url}host.html`, ...options });
  const [frame] = page.mainFrame().childFrames();
  await waitForStatus(frame, "Step");
  return { page, frame };
}

test("at 320 pixels it shows the picture and the transport bar alone, and fits", async (t) => {
  const { frame } = await host(t, frameOf("#v=1&graph=path:101&init=reset&panel=inspect&step=7"));
  await user.press(frame, "Go to stabilized");
  await waitForStatus(frame, "Stabilized at step");
  const fit = await frame.evaluate(() => {
    const outside = [...document.querySelectorAll("button, select, input, a, canvas, #status")]
      .map((element) => element.getBoundingClientRect())
      .filter((box) => box.right > innerWidth || box.bottom > innerHeight);
    const { scrollWidth, scrollHeight } = document.documentElement;
    return [outside.length, scrollWidth, scrollHeight];
  });
  assert.deepEqual(fit, [0, 320, 300]);
  assert.ok((await frame.locator("#picture").boundingBox()).height > 120);
  assert.equal(await user.button(frame, "Share").isVisible(), false);
  assert.equal(await frame.locator("#panel").isVisible(), false);
});

test("it leaves the host its focus, its scrolling and its history, and rests off screen", async (t) => {
  const { page, frame } = await host(t, frameOf("#v=1&graph=ring:9", 640, 420));
  await waitForStatus(frame, /^Step [1-9]/);
  assert.equal(await page.evaluate(() => document.activeElement?.tagName), "INPUT");
  const entries = await page.evaluate(() => history.length);

  await page.mouse.move(400, 150);
  await page.mouse.wheel(0, 2000);
  await page.waitForFunction(() => scrollY > 1000);
  await page.waitForTimeout(500);
  const rested = await user.shownStep(frame);
  await page.waitForTimeout(1000);
  assert.equal(await user.shownStep(frame), rested);
  await page.evaluate(() => scrollTo(0, 0));
  await user.waitPastStep(frame, rested + 1n);
  await user.press(frame, "Pause");
  await page.waitForTimeout(600);
  assert.equal(await page.evaluate(() => history.length), entries);
});

test("where it may not open a tab, it gives the full page's address", async (t) => {
  const options = { expectedErrors: /allow-popups/ };
  const { frame } = await host(t, frameOf("#v=1&graph=ring:9&init=reset&step=4"), options);
  await frame.getByRole("link", { name: "Open the full page" }).click();
  const address = await frame.getByLabel("Address", { exact: true }).inputValue();
  assert.match(address, /index\.html#v=1&graph=ring:9&init=reset&step=4$/);
});

test("the snippet from Share works as it is, and opens the full page", async (t) => {
  const source = await open(t, "#v=1&graph=path:5&init=reset&step=23");
  await user.press(source, "Share");
  const snippet = await user.control(source, "Embed code").inputValue();
  const { page, frame } = await host(t, snippet.replace(new URL(source.url()).origin, "."));
  await waitForStatus(frame, "Step 23 Stabilized at step 23");
  const [tab] = await Promise.all([
    page.context().waitForEvent("page"),
    frame.getByRole("link", { name: "Open the full page" }).click(),
  ]);
  await user.button(tab, "Share").waitFor();
  await user.waitForStep(tab, 23);
});
