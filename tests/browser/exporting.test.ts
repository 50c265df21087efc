/** What leaves the page: animations, legends, file types, and links too long to open. */

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { accessibilityViolations, downloaded, open, waitForStatus } from "./harness.ts";
import * as user from "./user.ts";
import { alerted, control, press, sees } from "./user.ts";

const file = (page: Page, name: string) => downloaded(page, () => press(page, name));

/** Notes in `window.noted` the first argument of each call of a method. */
const noting = (owner: string, method: string) => (page: Page) =>
  page.addInitScript(`{
    const original = ${owner}.${method};
    window.noted = [];
    ${owner}.${method} = function (first, ...rest) {
      noted.push(first.type ?? first);
      return original.call(this, first, ...rest);
    };
  }`);

test("the usual GIF numbers its steps and ends with the tree finished, however late", async (t) => {
  const prepare = noting("CanvasRenderingContext2D.prototype", "fillText");
  for (const [link, first, last] of [
    ["graph=path:4&init=reset&step=50", "0", "10"],
    ["graph=path:12&init=reset&step=2000", "0", "3078"],
  ]) {
    const page = await open(t, `#v=1&${link}`, { prepare });
    await waitForStatus(page, `at step ${last}`);
    await press(page, "Share");
    await control(page, "Figure").selectOption("animation");
    await sees(page, "The last frame");
    await page.evaluate("noted.length = 0");
    assert.equal((await file(page, "GIF")).toString("latin1", 0, 3), "GIF");
    const noted = await page.evaluate<string[]>("noted");
    assert.ok(noted.includes("repaired") && noted.includes("repaired: stabilized"));
    const labels = noted.filter((text) => /^step/.test(text));
    const steps = labels.map((label) => label.replace(/\D/g, ""));
    assert.deepEqual([steps[0], steps.at(-1)], [first, last]);
    assert.ok(steps.length < 200);
  }
});

const preview = async (page: Page) => {
  await user.frames(page);
  return page.locator(".preview[aria-busy=false] img").getAttribute("src");
};

test("the preview is the file that is saved, at the width and columns chosen", async (t) => {
  const page = await open(t, "#v=1&graph=ring:5&seed=5&step=0");
  await press(page, "Share");
  await control(page, "Figure").selectOption("strip");
  await control(page, "Width in cm").fill("8.5");
  await sees(page, /^8\.5 × /);
  const usual = await preview(page);
  await control(page, "Columns").fill("1");
  const shown = await preview(page);
  assert.notEqual(shown, usual);
  assert.equal(decodeURIComponent(shown.split(/,(.*)/)[1]), (await file(page, "SVG")).toString());
  await control(page, "Width in cm").fill("wide");
  await sees(page, "width must be a number");
  await control(page, "Width in cm").fill("100");
  await sees(page, "from 3 to 60 centimetres");
  assert.deepEqual(await accessibilityViolations(page), []);
});

test("a GIF is cut to its graph, and its legend lists the marks that occur", async (t) => {
  const prepare = noting("CanvasRenderingContext2D.prototype", "fillText");
  const page = await open(t, "#v=1&graph=path:6&init=reset&step=0", { prepare });
  await waitForStatus(page, "Will stabilize");
  await press(page, "Share");
  await control(page, "Figure").selectOption("animation");
  await control(page, "To step").fill("3");
  const gif = await file(page, "GIF");
  const [width, height] = [gif.readUInt16LE(6), gif.readUInt16LE(8)];
  assert.ok(height < 0.45 * width, `${width} by ${height}`);
  await sees(page, `of ${width} × ${height} pixels`);
  const noted = await page.evaluate<string[]>("noted");
  assert.deepEqual([noted.includes("token"), noted.includes("error")], [true, false]);
  await control(page, "Width in pixels").fill("300");
  assert.equal((await file(page, "GIF")).readUInt16LE(6), 300);
});

test("a figure's legend keeps clear of the edge, and can be left out", async (t) => {
  const page = await open(t, "#v=1&graph=grid:2x3&seed=5&step=0");
  await press(page, "Share");
  const svg = (await file(page, "SVG")).toString();
  const margin = await page.evaluate((text) => {
    const figure = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
    const frame = document.body.appendChild(figure).getBoundingClientRect();
    const gaps = [...figure.querySelectorAll("text, circle")].flatMap((part) => {
      const { left, right, bottom } = part.getBoundingClientRect();
      return [left - frame.left, frame.right - right, frame.bottom - bottom];
    });
    figure.remove();
    return Math.min(...gaps);
  }, svg);
  assert.match(svg, /distance mod 3/);
  assert.ok(margin >= 8, `${margin}`);
  await control(page, "With a legend").uncheck();
  assert.doesNotMatch((await file(page, "SVG")).toString(), /distance mod 3/);
});

test("every download has its media type", async (t) => {
  const prepare = noting("URL", "createObjectURL");
  const page = await open(t, "#v=1&graph=path:3&step=0", { prepare });
  await press(page, "Share");
  // The workers' scripts are blobs too, and are made once.
  await preview(page);
  for (const [name, type] of [
    ["Download this scenario as a page", "text/html"],
    ["Save the scenario", "application/json"],
    ["Export the graph", "application/graphml+xml"],
    ["SVG", "image/svg+xml"],
    ["TikZ", "application/x-tex"],
    ["PNG", "image/png"],
  ]) {
    await file(page, name);
    assert.equal(await page.evaluate("noted.at(-1)"), type);
  }
});

test("in place of a link that Chrome would not load, Share offers the file", async (t) => {
  // Names that do not compress.
  const name = (node: number) =>
    createHash("shake128", { outputLength: 100 }).update(`${node}`).digest("hex");
  const edges = Array.from({ length: 16_000 }, (_, node) => `hub ${name(node)}\n`).join("");
  const page = await open(t, "#v=1&graph=path:3&init=reset&step=0", { reducedMotion: "reduce" });
  const buffer = Buffer.from(edges);
  await waitForStatus(page, "Step 0");
  await page.locator("input[type=file]").setInputFiles({ name: "a.txt", mimeType: "", buffer });
  await alerted(page, "Opened 16,001 nodes");
  await user.address(page, /^$/);
  await press(page, "Share");
  await sees(page, /too large for a link.*Save the scenario/);
  assert.equal(await control(page, "Link").count(), 0);
  assert.equal(await control(page, "Embed code").count(), 0);
  assert.ok((await file(page, "Save the scenario")).includes(name(15_999)));
});
