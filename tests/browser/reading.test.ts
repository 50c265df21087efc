/** The pages for reading: every link on them leads somewhere, wherever the site is put. */

import assert from "node:assert/strict";
import { copyFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { pageOf } from "../../web/build/reading/docs.ts";
import { edition } from "../../web/build/reading/edition.ts";
import {
  accessibilityViolations,
  atEnd,
  DIST,
  open,
  ROOT,
  serveSite,
  sharedSite,
  temporaryFolder,
  tokbin,
  waitForStatus,
} from "./harness.ts";
import { builtFiles } from "./support/server.ts";

const PAGES = builtFiles().filter((path) => /\.html$/.test(path) && path !== "tokbin.html");

/** Follows every link from the simulator on. Returns the pages and the runs that it came to. */
async function crawl(t, home, exists) {
  const page = await open(t, "", { url: home });
  await waitForStatus(page, "Step");
  const [anchors, links, runs] = [new Map(), [[home, home]], new Set()];
  const broken = [];
  for (const [from, to] of links) {
    const [address, anchor] = to.split("#");
    if (new URL(to).host !== new URL(home).host) continue;
    if (!anchors.has(address)) {
      if (!(await exists(address))) {
        broken.push(`${from} -> ${to}`);
        continue;
      }
      if (address !== home) await page.goto(address);
      await page.locator(address === home ? "body" : "main h1").waitFor();
      const found = await page.evaluate(() => ({
        ids: [...document.querySelectorAll("[id]")].map(({ id }) => id),
        links: [...document.links].map(({ href }) => href),
        pictures: [...document.images].every((image) => image.src.startsWith("data:")),
      }));
      assert.ok(found.pictures, `${address} needs a picture from elsewhere`);
      assert.equal(new Set(found.ids).size, found.ids.length, `${address} repeats an id`);
      anchors.set(address, found.ids);
      links.push(...found.links.map((link) => [address, link]));
    }
    if (address === home && anchor?.startsWith("v=")) runs.add(`#${anchor}`);
    else if (anchor && !anchors.get(address).includes(decodeURIComponent(anchor))) {
      broken.push(`${from} -> ${to}`);
    }
  }
  assert.deepEqual(broken, []);
  assert.equal(anchors.size, PAGES.length, `only these are linked to: ${[...anchors.keys()]}`);
  return runs;
}

test("no link is broken under a sub-path, and every replay is a run", async (t) => {
  const site = await serveSite({ prefix: "/~someone/a%20b/" });
  atEnd(t, site.close);
  const runs = await crawl(t, `${site.url}index.html`, async (url) => (await fetch(url)).ok);
  assert.ok(runs.size > 30);
  for (const run of runs) {
    const { status, stderr } = tokbin(["link", run]);
    assert.equal(status, 0, `${run}: ${stderr}`);
  }
});

test("no link is broken on a disk", async (t) => {
  const home = pathToFileURL(join(DIST, "index.html")).href;
  await crawl(t, home, (url) => existsSync(fileURLToPath(url)));
});

test("the one file holds every page, under any name, and no link in it is broken", async (t) => {
  const file = join(temporaryFolder(t), "supplement 1.html");
  copyFileSync(join(DIST, "tokbin.html"), file);
  const home = pathToFileURL(file).href;
  await crawl(t, home, (url) => url === home || PAGES.includes(url.split(`${home}?page=`)[1]));

  const page = await open(t, "convergence", { url: `${home}?page=docs/paper.html` });
  await page.waitForFunction(() => scrollY > 0);
  await page.locator("#convergence ~ ul .replay").first().click();
  await waitForStatus(page, "Never stabilizes");
  await page.goto(`${home}?page=docs/graph-files.html#100%`);
  await page.getByRole("heading", { name: "Graph files" }).waitFor();
  await page.goto(`${home}?page=<b>nothing`);
  await page.getByText("This file has no page called <b>nothing.").waitFor();
});

test("every page passes the accessibility checks, and fits a phone", async (t) => {
  const { url } = await sharedSite();
  const phone = await open(t, "", { viewport: { width: 320, height: 640 }, colorScheme: "dark" });
  const laptop = await open(t);
  for (const path of PAGES.filter((path) => path !== "index.html")) {
    // All pages share one style sheet, so two of them stand for the rest on a laptop.
    for (const page of /paper|article/.test(path) ? [phone, laptop] : [phone]) {
      await page.goto(url + path);
      assert.deepEqual(await accessibilityViolations(page), [], path);
      const spill = await page.evaluate("document.documentElement.scrollWidth - innerWidth");
      assert.ok(spill <= 0, `${path} is ${spill} pixels too wide`);
    }
  }
});

test("each Markdown file is a page, on which each replay fragment is a link", () => {
  for (const name of readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"))) {
    const markdown = readFileSync(join(ROOT, "docs", name), "utf8");
    const html = readFileSync(join(DIST, "docs", name.replace(/md$/, "html")), "utf8");
    for (const [, fragment] of markdown.matchAll(/`(#v=1&graph=[^`\s…]+)`/g)) {
      const href = `../index.html${fragment.replaceAll("&", "&#38;")}`;
      assert.ok(html.includes(`href="${href}"`), `${name}: ${fragment}`);
    }
  }
});

test("the site gives the command's version, and BibTeX for itself and the paper", async (t) => {
  const version = tokbin(["--version"]).stdout.trim().split(" ").at(-1);
  const page = await open(t, "", { url: `${(await sharedSite()).url}docs/about.html` });
  await page.locator("footer", { hasText: `tokbin ${version}` }).waitFor();
  const bibtex = await page.locator("pre").textContent();
  assert.ok(bibtex.includes(`note = {Version ${version}`));
  assert.match(bibtex, /Blin, Lélia and Petit, Franck and Tixeuil, Sébastien/);
});

test("source files are linked only where the build knows their address", () => {
  const html = (env) => pageOf("[it](../Cargo.toml)", "docs", "docs/a.html", edition(env)).html;
  assert.equal(html({}).trim(), "<p>it</p>");
  const github = { GITHUB_SERVER_URL: "https://example.org", GITHUB_REPOSITORY: "a/b" };
  assert.match(html(github), /href="https:\/\/example.org\/a\/b\/blob\/\w+\/Cargo.toml"/);
  assert.throws(() => edition({ TOKBIN_SOURCE: "example.org" }), /http or https URL/);
});
