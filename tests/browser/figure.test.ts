/** `<tokbin-figure>` in somebody else's page. */

import assert from "node:assert/strict";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  accessibilityViolations,
  atEnd,
  DIST,
  open,
  ROOT,
  serveSite,
  temporaryFolder,
  tokbin,
  tokbinJson,
  waitForStatus,
} from "./harness.ts";

const PATH = "#v=1&graph=path:4&init=reset";
const figure = (attributes) => `<tokbin-figure link="${PATH}" ${attributes}></tokbin-figure>`;
const notes = (script, body) => `<!doctype html><html lang="en"><meta charset="utf-8">
  <title>Notes</title><link rel="icon" href="data:,"><script src="${script}"></script>
  <main><h1>Notes</h1>${body}</main>`;

/** An author's page on one server, with the script from another that sends no CORS headers. */
async function openNotes(t, body, options = {}) {
  const site = await serveSite({ prefix: "/tokbin/" });
  const author = await serveSite({ pages: { "notes.html": notes(`${site.url}figure.js`, body) } });
  atEnd(t, site.close);
  atEnd(t, author.close);
  const url = `${author.url}notes.html`;
  return { page: await open(t, "", { url, alsoFrom: site.url, ...options }), site, author };
}

test("figures run on another origin, from one request and one engine", async (t) => {
  const prepare = (page) =>
    page.addInitScript(`{
      const { instantiate } = WebAssembly;
      window.engines = 0;
      WebAssembly.instantiate = (...all) => (engines++, instantiate(...all));
    }`);
  const body = figure('until="stable" speed="100" legend') + figure('controls="step back"');
  const { page, site, author } = await openNotes(t, body, { prepare });
  const [first, second] = await page.locator("tokbin-figure").all();
  await first.getByRole("button", { name: "Play" }).click();
  await first.getByRole("button", { name: "Replay" }).waitFor();
  const { step, states } = tokbinJson(["run", PATH]);
  await waitForStatus(page, `Step ${step} Stabilized at step ${step}`);
  assert.deepEqual(await first.evaluate((it) => it.states), states);

  await second.getByRole("button", { name: "Next step" }).press("Enter");
  await waitForStatus(page, "Step 1 Will stabilize");
  await first.getByRole("slider").press("ArrowLeft");
  await waitForStatus(page, `Step ${step - 1} Will stabilize`);
  assert.equal(await page.evaluate("engines"), 1);
  assert.deepEqual([site.requests, author.requests], [["/tokbin/figure.js"], ["/notes.html"]]);
  assert.deepEqual(await accessibilityViolations(page), []);
});

test("a figure rests while it is off screen", async (t) => {
  const gap = '<div style="height:3000px"></div>';
  const { page } = await openNotes(t, figure('autoplay speed="30"') + gap + figure("autoplay"));
  const steps = () => page.$$eval("tokbin-figure", (all) => all.map((it) => Number(it.step)));
  const passes = (index, step) =>
    page.waitForFunction(`document.querySelectorAll("tokbin-figure")[${index}].step > ${step}`);
  await passes(0, 40);
  assert.equal((await steps())[1], 0);
  await page.keyboard.press("End");
  await passes(1, 0);
  const [before, lower] = await steps();
  await passes(1, lower + 1);
  assert.equal((await steps())[0], before);
});

test("a bad figure says what is wrong, as text, and can be mended", async (t) => {
  const bad = {
    'link="#v=1&graph=ring:4&rules=<b>x"': /<b>x/,
    "": /needs a link/,
    [`link="${PATH}" controls="paly"`]: /no control called "paly"; choose from play/,
    [`link="${PATH}" speed="fast"`]: /speed must be/i,
    [`link="${PATH}" until="-1"`]: /until must be/i,
  };
  const body = Object.keys(bad).map((text) => `<tokbin-figure ${text}></tokbin-figure>`);
  const { page } = await openNotes(t, body.join("") + figure(""));
  const figures = page.locator("tokbin-figure");
  for (const [index, message] of Object.values(bad).entries()) {
    await figures.nth(index).getByRole("alert").getByText(message).waitFor();
  }
  await figures.last().getByText("Will stabilize").waitFor();
  await figures.first().evaluate((it, link) => Object.assign(it, { link }).seek(5), PATH);
  await figures.first().getByText("Step 5", { exact: true }).waitFor();
  await figures.nth(2).evaluate((it) => it.setAttribute("controls", "play"));
  await figures.nth(2).getByRole("button", { name: "Play" }).waitFor();
});

test("a figure takes the theme of the text around it, and leaves the page alone", async (t) => {
  const { page } = await openNotes(t, figure(""), { colorScheme: "dark" });
  await waitForStatus(page, "Step 0");
  const corner = `document.querySelector("tokbin-figure").shadowRoot.querySelector("canvas")
    .getContext("2d").getImageData(0, 0, 1, 1).data[0]`;
  assert.ok((await page.evaluate(corner)) > 200);
  await page.evaluate("document.body.style.color = 'oklch(95% 0 0)'");
  await page.waitForFunction(`${corner} < 50`);
  assert.deepEqual(await page.evaluate("document.documentElement.getAttributeNames()"), ["lang"]);
});

test("the examples in the docs work from a disk", async (t) => {
  const docs = readFileSync(join(ROOT, "docs/embedding.md"), "utf8");
  const blocks = (kind) => [...docs.matchAll(RegExp(`\`\`\`${kind}\n(.*?)\`\`\``, "gs"))];
  const html = blocks("html")
    .map(([, text]) => text)
    .filter((text) => text.includes("tokbin-figure"));
  const folder = temporaryFolder(t);
  copyFileSync(join(DIST, "figure.js"), join(folder, "figure.js"));
  writeFileSync(
    join(folder, "notes.html"),
    `${html.join("")}<script>${blocks("js")[0][1]}</script>`,
  );
  const logged = [];
  const prepare = (page) => page.on("console", (message) => logged.push(message));
  const page = await open(t, "", { url: pathToFileURL(join(folder, "notes.html")).href, prepare });
  await waitForStatus(page, "Never stabilizes");
  await page.waitForFunction("figure.step >= 3");
  const [step, states] = await page.evaluate("[Number(figure.step), figure.states]");
  assert.ok(logged.length > 1, "the step event never fired");
  const trace = ["trace", "path:5", "--init", "reset", "--from", `${step}`, "--steps", `${step}`];
  assert.equal(states.join(" "), tokbin(trace).stdout.trim());
});
