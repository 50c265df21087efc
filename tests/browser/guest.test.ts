/** `<tokbin-figure>` where a page makes life hard: in slides, under a policy, and on paper. */

import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { DECK, driverOf, presentDeck } from "./deck.ts";
import { atEnd, open, serveSite, tokbinJson, waitForStatus } from "./harness.ts";
import { alerted, frames, press, sees } from "./user.ts";

const PATH = "#v=1&graph=path:4&init=reset";
const SCRIPT = '<script src="figure.js"></script>';
const figure = (attributes = "", link = PATH) =>
  `<tokbin-figure link="${link}" ${attributes}></tokbin-figure>`;
const policy = (text: string) => `<meta http-equiv="Content-Security-Policy" content="${text}">`;

async function openHost(t, html: string, options = {}): Promise<Page> {
  const pages = {
    ...DECK,
    "host.html": `<!doctype html><meta charset="utf-8">${html}`,
    "favicon.ico": "",
  };
  const site = await serveSite({ pages });
  atEnd(t, site.close);
  return open(t, "", { url: site.url + (html ? "host.html" : "deck.html"), ...options });
}

test("in a reveal.js deck, taps hit, keys stay in the figure, and a fragment waits", async (t) => {
  await presentDeck(driverOf(await openHost(t, "")));
});

test("a link that is set before the script has loaded counts, and so do later ones", async (t) => {
  const page = await openHost(
    t,
    `<script defer src="figure.js"></script><tokbin-figure id="f"></tokbin-figure>
    <script>f.link = "${PATH}&step=2"</script>`,
  );
  await waitForStatus(page, "Step 2");
  await page.evaluate(`f.link = "${PATH}&step=5"`);
  await waitForStatus(page, "Step 5");
});

test("a strict policy leaves the legend whole, and one against WebAssembly is named", async (t) => {
  const strict = "default-src 'none'; require-trusted-types-for 'script'; script-src 'self'";
  const page = await openHost(
    t,
    policy(`${strict} 'wasm-unsafe-eval'`) + SCRIPT + figure("legend"),
    {
      deviceScaleFactor: 2,
    },
  );
  assert.equal((await page.locator("li canvas").first().boundingBox())?.height, 28);
  const refused = await openHost(t, policy(strict) + SCRIPT + figure());
  await alerted(refused, /policy forbids WebAssembly.*'wasm-unsafe-eval'/);
});

test("a refusal outlasts play, and a load that failed can be tried again", async (t) => {
  const failOnce = `<script>{
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = () => {
      WebAssembly.instantiate = instantiate;
      return Promise.reject(new Error("out of memory"));
    };
  }</script>`;
  const page = await openHost(t, failOnce + SCRIPT + figure('id="f"'));
  await alerted(page, "Out of memory");
  await press(page, "Try again");
  await waitForStatus(page, "Step 0");
  await page.evaluate("f.link = '#v=1&graph=ring:x'; f.play(); f.seek(3)");
  await frames(page);
  assert.match(await page.getByRole("alert").innerText(), /ring/);
  assert.deepEqual(await page.evaluate("f.states"), []);
});

test("a removed figure gives back its memory, and goes on where it was if put back", async (t) => {
  const noteMemory = `<script>{
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...all) => {
      const instance = await instantiate(...all);
      window.memory = instance.exports.memory;
      return instance;
    };
  }</script>`;
  const page = await openHost(t, noteMemory + SCRIPT + figure('id="f"'));
  await waitForStatus(page, "Step 0");
  const sizes = await page.evaluate<number[]>(`(async () => {
    const [kept, sizes] = [[], []];
    for (let round = 0; round < 12; round++) {
      const other = Object.assign(document.createElement("tokbin-figure"), { link: "#v=1&graph=grid:60x60" });
      kept.push(document.body.appendChild(other));
      await new Promise((done) => other.addEventListener("step", done));
      other.remove();
      await new Promise((done) => setTimeout(done, 5));
      sizes.push(memory.buffer.byteLength);
    }
    return sizes;
  })()`);
  assert.ok(sizes[11] < 1.25 * sizes[2], sizes.join());

  await page.evaluate("f.seek(4)");
  await waitForStatus(page, "Step 4");
  await page.evaluate("(window.out = f).remove()");
  await page.waitForFunction("out.workings === undefined");
  assert.deepEqual(await page.evaluate("[out.step, out.states.length]"), [4n, 4]);
  await page.evaluate("document.body.append(out)");
  await press(page, "Play");
  await waitForStatus(page, "Step 5");
});

test("a figure notices a new label, and keeps its look in another document", async (t) => {
  const frame = '<iframe width="500" height="450"></iframe>';
  const page = await openHost(t, SCRIPT + figure('id="f" controls="step"') + frame);
  await press(page, "Next step");
  await page.evaluate("f.setAttribute('label', 'A path.')");
  await page.getByRole("img", { name: "A path." }).waitFor();
  await page.evaluate("frames[0].document.body.append(f)");
  const inner = page.frames()[1];
  await press(inner, "Next step");
  await waitForStatus(inner, "Step 2");
  const sizeOf = (canvas: HTMLCanvasElement) => [canvas.width - canvas.clientWidth, canvas.height];
  assert.deepEqual(await inner.getByRole("img").evaluate(sizeOf), [0, 225]);
});

test("a link's title and note are the caption, unless the page gives one", async (t) => {
  const link = `${PATH}&title=~3Ci~3ETitle&note=Note`;
  const own = `<tokbin-figure link="${link}"><p>Own</p></tokbin-figure>`;
  const page = await openHost(t, `${SCRIPT}<tokbin-figure link="${link}">\n</tokbin-figure>${own}`);
  await sees(page.locator("tokbin-figure").last(), "Step 0");
  assert.equal(
    await page
      .getByText(/<i>Title\s+Note/)
      .filter({ visible: true })
      .count(),
    1,
  );
});

/** What each figure shows as the browser takes the page for a PDF. */
async function printed(page: Page) {
  await page.evaluate(`addEventListener("beforeprint", () => {
    window.onPaper = [...document.querySelectorAll("tokbin-figure")].map((figure) => {
      const [canvas, ...all] = figure.shadowRoot.querySelectorAll("canvas, button, input");
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return {
        step: Number(figure.step),
        ratios: [canvas.width / canvas.clientWidth, canvas.height / canvas.clientHeight],
        fits: canvas.clientWidth <= 640,
        light: data[0] > 240 || !canvas.checkVisibility({ checkVisibilityCSS: true }) || !canvas.clientHeight,
        drawn: data.some((value) => value > 0 && value < 100),
        controls: all.filter((it) => it.localName !== "canvas" && it.checkVisibility()).length,
      };
    });
  })`);
  await page.pdf();
  return page.evaluate<{ step: number }[]>("onPaper");
}

test("a figure prints a telling step, light and sharp, seen or not, and then is as before", async (t) => {
  const dark = "<style>body { background: black; color: white }</style>";
  const square = "#v=1&graph=0-1,0-2,1-3,2-3&rules=prose&init=random&seed=1";
  const figures = [
    figure('id="moved" print="7"'),
    '<div style="height: 3000px"></div>',
    figure(),
    figure('print="7"'),
    figure('until="6"'),
    figure("", `${PATH}&step=2&theme=dark`),
    figure("", square),
  ];
  const page = await openHost(t, dark + SCRIPT + figures.join(""));
  await page.evaluate("moved.seek(3)");
  await waitForStatus(page, "Step 3");
  const [stable, ending] = [PATH, square].map((link) => Number(tokbinJson(["run", link]).step));
  const look = { ratios: [3, 3], fits: true, light: true, drawn: true, controls: 0 };
  const steps = [3, stable, 7, 6, 2, ending];
  assert.deepEqual(
    await printed(page),
    steps.map((step) => ({ step, ...look })),
  );

  await frames(page);
  const after = await page.$$eval("tokbin-figure", (all) =>
    all.map((figure) => {
      const canvas = figure.shadowRoot.querySelector("canvas");
      const [red] = canvas.getContext("2d").getImageData(0, 0, 1, 1).data;
      return [
        Number(figure.step),
        red < 50,
        canvas.width > 1000 && canvas.width === canvas.clientWidth,
      ];
    }),
  );
  assert.deepEqual(
    after,
    [3, 0, 0, 0, 2, 0].map((step) => [step, true, true]),
  );
});

test("a figure that only a print style shows is drawn too", async (t) => {
  const style = "<style>@media screen { div { display: none } }</style>";
  const page = await openHost(t, `${style}${SCRIPT}<div>${figure('print="5"')}</div>`);
  await page.waitForFunction("document.querySelector('tokbin-figure').states.length > 0");
  const [{ step, drawn }] = await printed(page);
  assert.deepEqual([step, drawn], [5, true]);
});

test("from the dark theme the article prints light, with every figure drawn", async (t) => {
  const site = await serveSite();
  atEnd(t, site.close);
  const page = await open(t, "", { url: `${site.url}article.html`, colorScheme: "dark" });
  await waitForStatus(page, "Step");
  await page.evaluate(`addEventListener("beforeprint", () => {
    window.ink = getComputedStyle(document.body).color;
  })`);
  const figures = await printed(page);
  assert.ok(figures.length > 8);
  // Some have a drawing of the article's own in place of the picture.
  assert.ok(figures.filter(({ drawn }) => drawn).length >= figures.length - 2);
  for (const { light, controls } of figures) assert.deepEqual([light, controls], [true, 0]);
  assert.deepEqual(await page.evaluate("[ink, document.documentElement.dataset.theme]"), [
    "rgb(29, 35, 48)",
    "dark",
  ]);
});
