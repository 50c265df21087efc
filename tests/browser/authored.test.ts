/** A page of the author's own: a link's title and note, and what a chat shows of the site. */

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { siteAddress, withPreview } from "../../web/build/previews.ts";
import { accessibilityViolations, DIST, downloaded, open, temporaryFolder } from "./harness.ts";
import { builtFiles } from "./support/server.ts";
import { alerted, box, control, press, sees, type, waitForStep } from "./user.ts";

const TITLE = "<img src=x onerror=alert(1)> & co";
const NOTE = "Mend the rules.\n</script><b>50% + #1</b>";

async function showsTheWords(page: Page): Promise<void> {
  await page.getByRole("heading", { level: 1 }).getByText(TITLE).waitFor();
  assert.equal(await page.locator("#note").innerText(), NOTE);
  await sees(page, "in the words of its maker");
  assert.equal(await page.title(), `${TITLE} · tokbin`);
  assert.doesNotMatch(
    await page.locator("body").innerText(),
    /heals itself|are repaired|After L\. Blin/,
  );
  assert.deepEqual(await accessibilityViolations(page), []);
}

test("Share's title and note stay text in the page, a frame and a saved page", async (t) => {
  const page = await open(t, "#v=1&graph=ring:5&step=0");
  await press(page, "Share");
  await page.getByText("Your own title and note").click();
  await type(page, "Title", "x".repeat(101));
  await alerted(page, "101 characters, and the limit is 100");
  await type(page, "Title", TITLE);
  await control(page, "Note").fill(NOTE);
  const saved = join(temporaryFolder(t), "saved.html");
  writeFileSync(
    saved,
    await downloaded(page, () => press(page, "Download this scenario as a page")),
  );
  const link = new URL(await control(page, "Link").inputValue()).hash;
  await page.keyboard.press("Escape");
  await showsTheWords(page);
  await showsTheWords(await open(t, "", { url: pathToFileURL(saved).href }));

  const frame = await open(t, `${link}&embed=1`, { viewport: { width: 640, height: 420 } });
  await showsTheWords(frame);
  const { y, height } = await box(frame, "#readout");
  assert.ok(y + height <= 420 && (await box(frame, "#picture")).height > 200);
});

test("an exercise keeps its note beside the editor and through changes, until another link", async (t) => {
  const page = await open(t, "#v=1&graph=ring:4&rules=prose&step=0&title=Task&note=Mend+it");
  await control(page, "Rules").selectOption("pascal");
  await press(page, "Edit rules");
  await sees(page, "Mend it");
  await page.evaluate(() => location.assign("#v=1&graph=ring:5&step=1"));
  await waitForStep(page, 1);
  assert.doesNotMatch(await page.locator("header").innerText(), /Task|Mend it|maker/);
  assert.doesNotMatch(await page.title(), /Task/);
});

test("every page has a title, a description and a picture for chats", () => {
  const pages = builtFiles().filter((path) => path.endsWith(".html") && path !== "tokbin.html");
  const descriptions = pages.map((path) => {
    const head = readFileSync(join(DIST, path), "utf8").slice(0, 4096);
    const tag = (name: string) => RegExp(`"og:${name}" content="([^"<]+)">`).exec(head)?.[1] ?? "";
    assert.match(tag("title"), /tokbin/, path);
    assert.match(tag("image"), /preview\.png$/, path);
    assert.ok(tag("description").length > 20, path);
    return tag("description");
  });
  assert.ok(pages.length > 10 && new Set(descriptions).size === pages.length);
  const picture = readFileSync(join(DIST, "preview.png"));
  assert.deepEqual([picture.readUInt32BE(16), picture.readUInt32BE(20)], [1200, 630]);
});

test("the picture's address is whole where the build knows the site's", () => {
  const image = (env: NodeJS.ProcessEnv) => {
    const html = withPreview("<title>A</title><main><p>B</p>", "docs/a.html", siteAddress(env));
    return /og:image" content="(.*?)"/.exec(html)?.[1];
  };
  assert.equal(image({}), "../preview.png");
  assert.equal(
    image({ TOKBIN_SITE: "https://example.org/a" }),
    "https://example.org/a/preview.png",
  );
  assert.equal(image({ GITHUB_REPOSITORY: "You/Demo" }), "https://you.github.io/Demo/preview.png");
  assert.equal(
    image({ GITHUB_REPOSITORY: "you/you.github.io" }),
    "https://you.github.io/preview.png",
  );
  assert.throws(() => siteAddress({ TOKBIN_SITE: 'x"' }), /must be an http or https URL/);
});
