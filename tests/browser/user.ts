/** What a user does on the page, and sees there. */

import assert from "node:assert/strict";
import type { Frame, Locator, Page } from "playwright-core";
import { PATIENCE_MS, waitForStatus } from "./harness.ts";

export type Point = [number, number];

export const button = (page: Page | Frame, name: string) =>
  page.getByRole("button", { name, exact: true });

/** Each panel's heading, and its tab there. */
const PANELS: Record<string, [heading: string, tab?: string]> = {
  Gallery: ["Examples", "Gallery"],
  "Set up": ["Set up", "Settings"],
  Draw: ["Set up", "Draw"],
  Open: ["Set up", "Open"],
  "Edit rules": ["Set up", "Edit rules"],
  Break: ["Break", "Faults and edits"],
  Daemons: ["Break", "Daemons"],
  Inspect: ["Inspect", "One node"],
  Charts: ["Inspect", "Charts"],
  Check: ["Check", "Every start"],
  Experiments: ["Check", "Experiments"],
};

/** What to press for a control that is not on the first screen. */
const BEHIND: Record<string, string> = {
  "Go to step": "Playback options",
  "Skip quiet stretches": "Playback options",
  "Paste an edge list": "Open",
  "Open a file": "Open",
};

/** Presses a button. The name of a panel opens it, whichever is open now. */
export async function press(page: Page | Frame, name: string): Promise<void> {
  const [heading, tab] = PANELS[name] ?? [];
  if (!heading) {
    await reveal(page, name, button(page, name));
    return button(page, name).click();
  }
  const opener = button(page, heading).and(page.locator("[aria-expanded]"));
  if ((await opener.getAttribute("aria-expanded")) !== "true") await opener.click();
  if (tab) await button(page, tab).click();
  await page.locator("#panel[aria-busy=false]").waitFor({ state: "attached" });
}

async function reveal(page: Page | Frame, name: string, wanted: Locator): Promise<void> {
  const cover = BEHIND[name];
  if (cover && !(await wanted.isVisible())) await press(page, cover);
}

/** A field or a menu. Before anything is done to it, what it lies behind is opened. */
export function control(page: Page, label: string): Locator {
  const found = page.getByLabel(label, { exact: true }).filter({ visible: true });
  for (const name of ["fill", "press", "pressSequentially", "check", "uncheck"] as const) {
    const act = found[name].bind(found) as (...all: unknown[]) => Promise<void>;
    found[name] = (...all: unknown[]) => reveal(page, label, found).then(() => act(...all));
  }
  return found;
}

export async function type(page: Page, label: string, text: string): Promise<void> {
  await control(page, label).fill(text);
  await control(page, label).press("Enter");
}

export const waitForStep = (page: Page | Frame, step: number | bigint | string) =>
  waitForStatus(page, new RegExp(`^Step ${step}\\b`));

export async function shownStep(page: Page | Frame): Promise<bigint> {
  return BigInt(/^Step (\d+)/.exec(await waitForStatus(page, /^Step/))?.[1] ?? "");
}

/** For a run that is playing, in which any one step may pass unseen. */
export const waitPastStep = (page: Page | Frame, step: bigint) =>
  eventually(async () => assert.ok((await shownStep(page)) > step));

export const sees = (within: Page | Frame | Locator, text: string | RegExp) =>
  within.getByText(text).filter({ visible: true }).first().waitFor();

export const alerted = (page: Page | Frame, text: string | RegExp) =>
  page.getByRole("alert").filter({ hasText: text }).waitFor();

/** The address bar's fragment, once it matches. */
export async function address(page: Page, pattern: RegExp): Promise<string> {
  await page.waitForFunction(`${pattern}.test(location.hash)`, null, { polling: 50 });
  return page.evaluate(() => location.hash);
}

export async function sharedLink(page: Page): Promise<string> {
  await press(page, "Share");
  const link = await control(page, "Link").inputValue();
  await page.keyboard.press("Escape");
  return link;
}

export function cells(page: Page, table: string): Promise<string[][]> {
  const rows = page.getByRole("table", { name: table, exact: true }).locator("tbody tr");
  return rows.evaluateAll((all) =>
    all.map((row) => [...row.children].map((cell) => cell.textContent ?? "")),
  );
}

/** The table of nodes: name, distance, state, remark and parent. This opens Inspect. */
export async function nodeTable(page: Page): Promise<string[][]> {
  const summary = page.getByText("Table of all nodes");
  if (!(await summary.isVisible())) await press(page, "Inspect");
  const table = page.getByRole("table", { name: "Nodes", exact: true });
  if (!(await table.isVisible())) await summary.click();
  await table.locator("tbody tr").first().waitFor();
  await frames(page);
  return cells(page, "Nodes");
}

export const states = async (page: Page) => (await nodeTable(page)).map((row) => row[2]).join(" ");

export function frames(page: Page | Frame, count = 3): Promise<void> {
  return page.evaluate(async (count) => {
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  }, count);
}

export async function picture(page: Page | Frame, selector = "#picture"): Promise<string> {
  await frames(page);
  return page.locator(selector).evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
}

/**
 * The middles of the patches of a canvas that have the colour of a CSS variable, in the page's
 * pixels and in reading order. The tests find nodes as a user does: by looking.
 */
export async function patches(page: Page, variable: string, selector = "#picture") {
  await frames(page);
  const found = await page.locator(selector).evaluate((canvas: HTMLCanvasElement, variable) => {
    const { width, height } = canvas;
    const data = canvas.getContext("2d")?.getImageData(0, 0, width, height).data ?? [];
    const hex = getComputedStyle(canvas).getPropertyValue(variable).trim();
    const wanted = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
    const left = new Set<number>();
    for (let pixel = 0; pixel < width * height; pixel++) {
      const near = (value: number, part: number) =>
        Math.abs(value - (data[4 * pixel + part] ?? 0)) < 12;
      if (wanted.every(near)) left.add(pixel);
    }
    const box = canvas.getBoundingClientRect();
    const middles: [number, number][] = [];
    for (const seed of left) {
      const patch = [seed];
      left.delete(seed);
      for (const pixel of patch) {
        patch.push(...[-1, 1, -width, width].map((by) => pixel + by).filter((p) => left.delete(p)));
      }
      const mean = (of: (pixel: number) => number) =>
        patch.reduce((sum, pixel) => sum + of(pixel), 0) / patch.length;
      const x = box.left + (mean((pixel) => pixel % width) * box.width) / width;
      const y = box.top + (mean((pixel) => pixel / width) * box.height) / height;
      if (patch.length > 20) middles.push([x, y]);
    }
    return middles;
  }, variable);
  return found.sort((a, b) => (Math.abs(a[1] - b[1]) > 4 ? a[1] - b[1] : a[0] - b[0])) as Point[];
}

/** A grid with every node but the root in error, and so easy to find. */
export function failedGrid(rows: number, columns: number): string {
  const others = Array(rows * columns - 1).fill("_wE");
  return `#v=1&graph=grid:${rows}x${columns}&init=0t1,${others.join()}&step=0`;
}

/** Where each node of a `failedGrid` is. */
export async function gridNodes(page: Page, rows: number, columns: number) {
  const found = await patches(page, "--error");
  assert.equal(found.length, rows * columns - 1);
  const all: Point[] = [[found[columns - 1]?.[0] ?? 0, found[0]?.[1] ?? 0], ...found];
  return (node: number) => all[node];
}

export async function drag(page: Page, from: Point, to: Point): Promise<void> {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

/** The frames that the page asks for in the next half second. */
export function framesAskedFor(page: Page | Frame): Promise<number> {
  return page.evaluate(async () => {
    const original = requestAnimationFrame;
    let count = 0;
    window.requestAnimationFrame = (callback) => {
      count++;
      return original(callback);
    };
    await new Promise((resolve) => setTimeout(resolve, 500));
    window.requestAnimationFrame = original;
    return count;
  });
}

/** Tries `check` until it passes, for what the page does in its own time. */
export async function eventually(check: () => Promise<void>): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return await check();
    } catch (error) {
      if (tries >= PATIENCE_MS / 100) throw error;
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
}

export const LAPTOP = { viewport: { width: 1366, height: 768 } };
export const PHONE = { touch: true, viewport: { width: 390, height: 844 } };

export async function box(page: Page | Frame, selector: string) {
  await frames(page);
  const found = await page.locator(selector).boundingBox();
  assert.ok(found, `${selector} is not shown`);
  return found;
}
