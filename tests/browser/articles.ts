/** What the tests of the two articles share. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DIST, open, sharedSite, tokbin, tokbinJson } from "./harness.ts";

export const PHONE = { viewport: { width: 360, height: 640 }, touch: true };

export function article(file: string) {
  const [html] = readFileSync(join(DIST, file), "utf8").match(/<main>.*<\/main>/s);
  const text = html
    .replaceAll("<sup>", "^")
    .replaceAll("&nbsp;", " ")
    .replace(/<[^>]+>/g, "");
  const markup = (id) => html.match(RegExp(`<tokbin-figure id="${id}".*?</tokbin-figure>`, "s"))[0];
  return {
    /** With every figure's notes. */
    wordCount: text.match(/\S+/g).length,
    says: (words) => assert.ok(text.includes(words), `${file} does not say: ${words}`),
    /** A figure's link, and its switch's. */
    links: (id) => [...markup(id).matchAll(/link="([^"]+)"/g)].map(([, link]) => link),
    linkOf: (words) => html.match(RegExp(`(#v=[^"]+)">${words}<`))[1].replaceAll("&#38;", "&"),
    attribute: (id, name) => markup(id).match(RegExp(` ${name}="([^"]*)"`))[1],
    async visit(t, options = {}) {
      const page = await open(t, "", { url: (await sharedSite()).url + file, ...options });
      await page.locator("tokbin-figure .notes").first().waitFor();
      return page;
    },
  };
}

export const run = (...args) => tokbinJson(["run", ...args]);

/** The states at each step. */
export function trace(link, steps) {
  const { stdout } = tokbin(["trace", link, "--from", "0", "--steps", `${steps}`]);
  return stdout
    .trim()
    .split("\n")
    .map((line) => line.split(" "));
}

export const where = (states, pattern) =>
  states.flatMap((state, node) => (pattern.test(state) ? node : []));
export const [TOKEN, ALARM, BLANK] = [/^.t(?!E)/, /E/, /^_(?!.*E)/];

export async function figureOn(page, id) {
  const figure = page.locator(`#${id}`);
  await figure.scrollIntoViewIfNeeded();
  await figure.getByText(/^Step \d/).waitFor({ state: "attached" });
  return {
    figure,
    press: (name) => figure.getByRole("button", { name }).press("Enter"),
    flip: () => figure.getByRole("switch").press("Space"),
    note: (hasText) => figure.locator("p[aria-live]:not([role])", { hasText }).first().waitFor(),
    async tap(node) {
      const [x, y] = await figure.evaluate(({ workings: { playback, pictures } }, node) => {
        return [...playback.player.nodePixels(pictures.canvas.surface)].slice(1 + 2 * node);
      }, node);
      await figure.locator(".pane canvas").first().tap({ position: { x, y } });
    },
  };
}

/** Each figure fits a `PHONE`, has no complaint, and can be taken back if it has steps. */
export async function checkFigures(page) {
  for (const id of await page.$$eval("tokbin-figure", (all) => all.map(({ id }) => id))) {
    const { figure } = await figureOn(page, id);
    const { x, width, height } = await figure.boundingBox();
    assert.ok(x >= 0 && x + width <= 360 && height <= 600, `${id} is ${width} by ${height}`);
    assert.equal(await figure.getByRole("alert", { includeHidden: true }).textContent(), "", id);
    const undoers = await figure.getByRole("button", { name: /step back|Start again/ }).count();
    assert.equal(undoers, id === "remainders" ? 0 : 2, id);
  }
}
