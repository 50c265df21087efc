/** The built site works wherever it is put, and says why when it cannot. */

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { type TestContext, test } from "node:test";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import type { Frame, Page } from "playwright-core";
import {
  atEnd,
  DIST,
  open,
  ROOT,
  type SiteOptions,
  serveSite,
  temporaryFolder,
  waitForStatus,
} from "./harness.ts";
import {
  FRAGMENT,
  FRAME_HOST,
  ONE_FILE,
  outcome,
  savedPage,
  WORKER_STARTS,
  withLoader,
} from "./hosted.ts";
import { builtFiles } from "./support/server.ts";
import { alerted, button, control, press, sees } from "./user.ts";

function builtFile(pattern: RegExp): string {
  const name = builtFiles().find((candidate) => pattern.test(candidate));
  assert.ok(name, `dist/ has no ${pattern}`);
  return name;
}

async function serve(t: TestContext, options: SiteOptions) {
  const site = await serveSite(options);
  atEnd(t, site.close);
  return site;
}

/** Opens HTML from a file that has no other beside it, and lists what the page then asks for. */
async function openAlone(t: TestContext, html: string, fragment = "") {
  const path = join(temporaryFolder(t), "saved page.html");
  writeFileSync(path, html);
  const url = pathToFileURL(path).href;
  const requests: string[] = [];
  const record = (address: string) =>
    address.startsWith(url) || /^(blob|data):/.test(address) || requests.push(address);
  const prepare = (page: Page) => page.context().on("request", (sent) => record(sent.url()));
  return { page: await open(t, fragment, { url, prepare }), requests };
}

async function assertWorks(page: Page | Frame): Promise<void> {
  await waitForStatus(page, outcome());
  assert.equal(await page.evaluate(WORKER_STARTS), true);
  await press(page, "Edit rules");
  await page.getByRole("textbox", { name: "The rules" }).waitFor();
  const saved = await page.evaluate(savedPage(""));
  assert.ok(saved === readFileSync(ONE_FILE, "utf8"), "the saved page differs from tokbin.html");
}

test("the site works from a nested path, and asks for nothing outside it", async (t) => {
  const prefix = "/~someone/papers/a%20b/";
  const { url, requests } = await serve(t, { prefix });
  await assertWorks(await open(t, FRAGMENT, { url }));
  assert.deepEqual(
    requests.filter((path) => !path.startsWith(prefix)),
    [],
  );
});

test("the site works when the server gives .wasm the wrong type", async (t) => {
  const { url, requests } = await serve(t, { wasmType: "text/plain" });
  await assertWorks(await open(t, FRAGMENT, { url }));
  assert.ok(requests.some((path) => path.endsWith(".wasm")));
});

test("the site works in a sandboxed frame, from a server without CORS headers", async (t) => {
  const { url } = await serve(t, { pages: { "host.html": FRAME_HOST } });
  const page = await open(t, "", { url: `${url}host.html` });
  const [frame] = page.mainFrame().childFrames();
  assert.ok(frame);
  assert.equal(await frame.evaluate("window.origin"), "null");
  await assertWorks(frame);
});

test("the site's folder works from file://", async (t) => {
  const url = pathToFileURL(join(DIST, "index.html")).href;
  await assertWorks(await open(t, FRAGMENT, { url }));
});

test("the one file works from file://, with no request leaving it", async (t) => {
  const { page, requests } = await openAlone(t, readFileSync(ONE_FILE, "utf8"), FRAGMENT);
  await assertWorks(page);
  assert.deepEqual(requests, []);
});

test("every kind of page works under the documented content security policy", async (t) => {
  const docs = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
  const text = docs.map((name) => readFileSync(join(ROOT, "docs", name), "utf8")).join("");
  const policy = /^script-src [^`]+/m.exec(text)?.[0].replaceAll("\n", " ");
  assert.ok(policy, "the docs give no policy");
  const { url } = await serve(t, { policy });
  await assertWorks(await open(t, FRAGMENT, { url: `${url}tokbin.html` }));

  // The docs say that only the one file needs inline scripts.
  const strict = await serve(t, { policy: policy.replace("'unsafe-inline'", "") });
  const page = await open(t, FRAGMENT, { url: strict.url });
  await assertWorks(page);
  await press(page, "Share");
  await control(page, "Link").waitFor();
  await page.goto(`${strict.url}article.html`);
  await page.locator("tokbin-figure canvas").first().waitFor();
  await page.goto(`${strict.url}docs/index.html`);
});

test("the first screen asks only for the files that its budget counts", async (t) => {
  const { url, requests } = await serve(t, {});
  await waitForStatus(await open(t, FRAGMENT, { url }), outcome());
  const stems = requests.map((path) => path.replace(/-\w+\./, "."));
  assert.deepEqual(stems.sort(), ["/", "/main.js", "/player.wasm.gz"]);
});

test("a panel whose code did not load says so, and can be tried again", async (t) => {
  const name = builtFile(/^panels-all-\w+\.js$/);
  const prepare = (page: Page) => page.route(`**/${name}`, (route) => route.abort());
  const page = await open(t, FRAGMENT, { prepare, expectedErrors: /ERR_FAILED/ });
  await button(page, "Inspect").click();
  await alerted(page, `The file ${name} did not load`);
  await waitForStatus(page, outcome());
  await page.unrouteAll();
  await press(page, "Close the panel");
  await press(page, "Inspect");
  await sees(page, "Table of all nodes");
});

test("a saved page opens on its own scenario, and can save another", async (t) => {
  const saved = await (await open(t)).evaluate<string>(savedPage(FRAGMENT));
  const { page, requests } = await openAlone(t, saved);
  await assertWorks(page);
  assert.deepEqual(requests, []);
});

test("markup in a saved page's fragment stays text", async (t) => {
  const fragment = `#v=1&graph=</script><script>window.ran=1</script><!--<script>$&"'\\é\u2028`;
  const saved = await (await open(t)).evaluate<string>(savedPage(fragment));
  const { page } = await openAlone(t, saved);
  assert.equal(await page.evaluate(withLoader("assets.bundledFragment()")), fragment);
  assert.equal(await page.evaluate("window.ran"), undefined);
  assert.equal(await page.evaluate(WORKER_STARTS), true);
});

test("a browser without WebAssembly is told so", async (t) => {
  const prepare = (page: Page) => page.addInitScript("delete globalThis.WebAssembly");
  const page = await open(t, "", { prepare, expectedErrors: /needs WebAssembly/ });
  await page.getByText("This page needs WebAssembly").first().waitFor();
});

test("a missing file is named", async (t) => {
  const name = builtFile(/^player-\w+\.wasm\.gz$/);
  const { url } = await serve(t, { pages: { [name]: null } });
  const page = await open(t, "", { url, expectedErrors: /404|did not load/ });
  await page.getByText(`The file ${name} did not load`).first().waitFor();
});

test("the player starts where the server has the browser inflate it", async (t) => {
  const name = builtFile(/^player-\w+\.wasm\.gz$/);
  const body = gunzipSync(readFileSync(join(DIST, name)));
  const prepare = (page: Page) => page.route(`**/${name}`, (route) => route.fulfill({ body }));
  await waitForStatus(await open(t, FRAGMENT, { prepare }), outcome());
});

test("a missing script leaves a message, not a page that loads for ever", async (t) => {
  const { url } = await serve(t, { pages: { [builtFile(/^main-\w+\.js$/)]: null } });
  await waitForStatus(await open(t, "", { url, expectedErrors: /404/ }), "did not load in full");
});

test("a worker whose wasm is damaged is reported, and can be tried again", async (t) => {
  const name = builtFile(/^tools-\w+\.wasm$/);
  const prepare = (page: Page) => page.route(`**/${name}`, (route) => route.fulfill({ body: "?" }));
  const page = await open(t, "", { prepare });
  await page.evaluate(withLoader("void (window.loader = assets)"));
  const start = "loader.startWorker().then(() => 'started', (error) => error.message)";
  assert.match(await page.evaluate(start), /worker did not start/);
  await page.unrouteAll();
  assert.equal(await page.evaluate(start), "started");
});

test("every file but the pages and what others link to is named by its content, so caches cannot mix builds", () => {
  const unhashed = builtFiles().filter((name) => {
    const hash = createHash("sha256").update(readFileSync(join(DIST, name)));
    return !name.includes(hash.digest("hex").slice(0, 12));
  });
  assert.deepEqual(
    unhashed.filter((name) => !name.endsWith(".html")),
    ["figure.js", "preview.png"],
  );
});

const skip = process.env.TOKBIN_DEV_BUILD ? "a --dev build keeps its paths" : false;

test("no built file holds a path of this machine", { skip }, () => {
  const folders = [ROOT, join(homedir(), ".cargo"), join(homedir(), ".rustup"), "/usr/src/rustc"];
  for (const name of builtFiles()) {
    const bytes = readFileSync(join(DIST, name));
    const content = name.endsWith(".gz") ? gunzipSync(bytes) : bytes;
    for (const folder of folders) assert.ok(!content.includes(folder), `${name} holds ${folder}`);
  }
});
