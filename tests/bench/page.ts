/** The page in Chromium: script time for a frame, seeking, and the longest block. */

import type { Page } from "playwright-core";
import { launchChromium } from "../browser/support/browsers.ts";
import { serveSite } from "../browser/support/server.ts";

const PLAY_MS = 4000;
const SEEKS = 40;
/** Times each frame's script. */
const PROBE = `
  window.spans = [];
  const request = requestAnimationFrame;
  window.requestAnimationFrame = (callback) => request((time) => {
    const began = performance.now();
    callback(time);
    spans.push(performance.now() - began);
  });`;

const [site, browser] = await Promise.all([serveSite(), launchChromium()]);

const quantile = (values: number[], part: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor(part * (values.length - 1))] ?? Number.NaN;

function row(title: string, ...cells: (number | string)[]): void {
  const texts = cells.map((cell) =>
    (typeof cell === "number" ? cell.toFixed(1) : cell).padStart(13),
  );
  console.log(title.padEnd(50) + texts.join(""));
}

async function rested(page: Page): Promise<void> {
  do {
    await page.evaluate("spans.length = 0");
    await page.waitForTimeout(600);
  } while (await page.evaluate("spans.length > 0"));
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  tdur?: number;
  args?: { name?: string };
}

/** The CPU milliseconds of the longest task on the page's own thread during `job`. */
async function longestBlock(page: Page, job: () => Promise<void>): Promise<number> {
  await browser.startTracing(page, { categories: ["toplevel"] });
  await job();
  const events: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const thread = ({ pid, tid }: TraceEvent) => `${pid}:${tid}`;
  const own = events.filter(({ args }) => args?.name === "CrRendererMain").map(thread);
  const tasks = events.filter((event) => own.includes(thread(event)));
  return (
    quantile(
      tasks.flatMap(({ tdur }) => tdur ?? []),
      1,
    ) / 1000
  );
}

/** A page that is paused on `link`, with its layout and outcome worked out, and its longest block. */
async function opened(link: string): Promise<[Page, number]> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript(PROBE);
  await page.goto(`${site.url}#v=1&graph=path:2&step=0`);
  await page.getByRole("status").filter({ hasText: "Step" }).waitFor();
  await page.evaluate(`void (window.link = ${JSON.stringify(link)})`);
  await rested(page);
  const block = await longestBlock(page, async () => {
    await page.evaluate("void (location.hash = link)");
    await rested(page);
  });
  return [page, block];
}

/** The longest block while the picture is dragged about, from a corner in which no node lies. */
function panning(page: Page): Promise<number> {
  return longestBlock(page, async () => {
    const { x = 0, y = 0 } = (await page.locator("#picture").boundingBox()) ?? {};
    await page.mouse.move(x + 2, y + 2);
    await page.mouse.down();
    for (let move = 1; move <= 12; move++) {
      await page.mouse.move(x + 2 + 5 * move, y + 2 + move);
      await page.evaluate("new Promise(requestAnimationFrame)");
    }
    await page.mouse.up();
  });
}

/** Returns the median script time. */
async function playing(graph: string, rules: string, speed: number, baseline?: number) {
  const [page, opening] = await opened(`#v=1&graph=${graph}&rules=${rules}&init=legal&step=100`);
  await page.getByLabel("Speed").selectOption(String(speed));
  await page.getByRole("button", { name: "Play", exact: true }).click();
  let spans: number[] = [];
  const block = await longestBlock(page, async () => {
    await page.evaluate("spans.length = 0");
    await page.waitForTimeout(PLAY_MS);
    spans = await page.evaluate<number[]>("spans");
  });
  const median = quantile(spans, 0.5);
  const rate = spans.length / (PLAY_MS / 1000);
  const title = `${graph.length > 20 ? "20,000 named nodes" : graph}, ${rules}, ${speed} steps a second`;
  await page.getByRole("button", { name: "Pause", exact: true }).click();
  const blocks = [opening, block, await panning(page)];
  for (let zoom = 0; zoom < 5; zoom++) await page.getByRole("button", { name: "Zoom in" }).click();
  blocks.push(await panning(page));
  row(title, median, median / (baseline ?? median), quantile(spans, 0.95), rate, ...blocks);
  await page.close();
  return median;
}

/** From typing a step to the end of the frame that shows it. Returns the slowest. */
async function seeking(graph: string, baseline?: number): Promise<number> {
  const [page] = await opened(`#v=1&graph=${graph}&step=0`);
  const times = await page.evaluate<number[]>(`(async () => {
    const [status, box] = ["#status", '[aria-label="Go to step"]'].map((name) => document.querySelector(name));
    const end = BigInt(status.textContent.match(/\\d+$/)[0]);
    const times = [];
    for (let seek = 1n; seek <= ${SEEKS}n; seek++) {
      // Back and forth, and over every order of magnitude.
      const step = seek % 2n ? (end * (seek * 37n % 101n)) / 101n : end >> (seek * 37n % BigInt(end.toString(2).length));
      const began = performance.now();
      box.value = step;
      box.dispatchEvent(new Event("change"));
      do await new Promise(requestAnimationFrame); while (!status.textContent.startsWith("Step " + step + " "));
      await new Promise((resolve) => setTimeout(resolve));
      times.push(performance.now() - began);
    }
    return times;
  })()`);
  const slowest = quantile(times, 1);
  row(graph, slowest, slowest / (baseline ?? slowest), quantile(times, 0.5));
  await page.close();
  return slowest;
}

console.log(
  "Script time for a frame (target: under 8 ms at 2,000 nodes), and blocks (under 50 ms of CPU)",
);
row("", "median ms", "ratio", "95% ms", "frames/s", "block: open", "play", "pan", "zoomed pan");
const small = await playing("grid:4x5", "repaired", 3);
for (const graph of ["grid:40x50", "random:2000@1", "grid:100x200", "random:20000@1"]) {
  await playing(graph, "repaired", 3, small);
  await playing(graph, "pascal", 3, small);
  await playing(graph, "pascal", 100, small);
}
await playing("grid:100x200", "mis", 3, small);
// A user's own graph is spelt out in its link, which costs more to read and to write.
const edges = (node: number) => `n${node >> 1}-n${node + 1},n${node}-n${node + 1}`;
await playing(Array.from({ length: 19_999 }, (_, node) => edges(node)).join(), "pascal", 3, small);
// At the page's limit.
for (const graph of ["grid:300x333", "random:100000@1"]) await playing(graph, "pascal", 3, small);

console.log(`\nSeeking ${SEEKS} steps of a run from a random start (target: under 100 ms)`);
row("", "slowest ms", "ratio", "median ms");
const quickest = await seeking("grid:4x5");
for (const graph of ["grid:40x40", "grid:100x100", "path:1025"]) await seeking(graph, quickest);

await browser.close();
await site.close();
