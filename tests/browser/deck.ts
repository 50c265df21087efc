/** A real reveal.js deck with figures in it, and a talk that every browser has to get through. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ROOT } from "./harness.ts";
import { eventually } from "./user.ts";

const reveal = (name: string) => readFileSync(join(ROOT, "node_modules/reveal.js/dist", name));
const NODES = 12;

/** Pages to serve beside the site. Its slides are smaller than the window, and so are enlarged. */
export const DECK = {
  "reveal.js": reveal("reveal.js"),
  "deck.html": `<!doctype html><meta charset="utf-8"><title>A talk</title>
    <link rel="icon" href="data:,"><style>${reveal("reveal.css")}</style>
    <style>.reveal { background: #191919; color: white }</style>
    <div class="reveal"><div class="slides">
      <section><tokbin-figure id="tap" controls="tap"></tokbin-figure></section>
      <section><tokbin-figure id="keys" link="#v=1&graph=path:5&init=reset" speed="0.1"></tokbin-figure></section>
      <section><tokbin-figure id="late" class="fragment" link="#v=1&graph=ring:9" speed="30" autoplay></tokbin-figure></section>
      <section>The end</section>
    </div></div>
    <script>tap.link = "#v=1&graph=grid:3x4&init=legal"</script>
    <script src="figure.js"></script><script src="reveal.js"></script>
    <script>Reveal.initialize({ width: 500, height: 375, transition: "none" })</script>`,
};

interface Driver {
  evaluate(expression: string): Promise<unknown>;
  click(x: number, y: number): Promise<unknown>;
  key(name: "Space" | "ArrowRight" | "PageDown"): Promise<unknown>;
}

/** What the pages of Playwright and of Puppeteer share. */
interface Browsing {
  evaluate(expression: string): Promise<unknown>;
  mouse: Pick<Driver, "click">;
  keyboard: { press(key: " " | "ArrowRight" | "PageDown"): Promise<unknown> };
}

export const driverOf = (page: Browsing): Driver => ({
  evaluate: (expression) => page.evaluate(expression),
  click: (x, y) => page.mouse.click(x, y),
  key: (name) => page.keyboard.press(name === "Space" ? " " : name),
});

export async function presentDeck({ evaluate, click, key }: Driver): Promise<void> {
  const becomes = (expression: string, value: unknown = true) =>
    eventually(async () => assert.deepEqual(await evaluate(expression), value, expression));
  const inside = (figure: string, selector: string) =>
    `${figure}.shadowRoot.querySelector("${selector}")`;
  const slide = "Reveal.getIndices().h";

  // The canvas has the screen's pixels, and a click on each node's middle chooses that node.
  const canvas = inside("tap", "canvas");
  await becomes(`Reveal.getScale() > 1.4 && ${canvas}?.width > 1.3 * ${canvas}?.clientWidth`);
  const [radius = 0, ...places] = (await evaluate(`(() => {
    const { playback, pictures } = tap.workings;
    window.picked = [];
    pictures.pick = (node) => picked.push(node);
    const { left, top } = ${canvas}.getBoundingClientRect();
    const pixels = [...playback.player.nodePixels(pictures.canvas.surface)];
    return pixels.map((pixel, at) => pixel * Reveal.getScale() + (at && (at % 2 ? left : top)));
  })()`)) as number[];
  const [left = 0, top = 0] = places;
  while (places.length > 0) await click(...(places.splice(0, 2) as [number, number]));
  await click(left - 3 * radius, top);
  await becomes("picked", [...Array(NODES).keys()]);

  await key("PageDown");
  await becomes(slide, 1);
  await evaluate(`${inside("keys", "button")}.focus()`);
  for (const label of ["Pause", "Play"]) {
    await key("Space");
    await becomes(`${inside("keys", "button")}.textContent`, label);
  }
  const step = Number(await evaluate("String(keys.step)"));
  await evaluate(`${inside("keys", "input")}.focus()`);
  await key("ArrowRight");
  await becomes("Number(keys.step)", step + 1);
  assert.equal(await evaluate(slide), 1);

  // A clicker turns the slide wherever the focus is, and the next key belongs to the new slide.
  await key("PageDown");
  await becomes(slide, 2);
  await sleep(400);
  assert.deepEqual(await evaluate("[Number(keys.step), Number(late.step)]"), [step + 1, 0]);
  await key("ArrowRight");
  await becomes("late.step > 3");
  assert.equal(await evaluate("Number(keys.step)"), step + 1);
}
