/** Links, the address bar, and the files and figures of Share. */

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { downloaded, open, temporaryFolder, tokbin, tokbinJson, waitForStatus } from "./harness.ts";
import * as user from "./user.ts";
import { address, alerted, control, press, sees, waitForStep } from "./user.ts";

const fragmentOf = (link: string) => link.slice(link.indexOf("#"));
const file = async (page: Page, name: string) => downloaded(page, () => press(page, name));
const LABELS = ["</script>", "a_b%", "\\input{x}", "<b>"];
const LABELLED = tokbin(
  ["link", "-", "--step", "3"],
  LABELS.slice(1)
    .map((label) => `${LABELS[0]}\t${label}\n`)
    .join(""),
).stdout.trim();

test("a scenario with faults and edits travels through a link into a fresh browser", async (t) => {
  const page = await open(t, "#v=1&graph=geometric:30@2&ports=9&base=3&panel=break&node=4&step=50");
  for (const name of ["Corrupt that share", "Step forward", "Add a neighbour", "Corrupt it"]) {
    await press(page, name);
  }
  for (const name of ["Step forward", "Make it the root", "Step forward", "Zoom in"])
    await press(page, name);
  const status = await waitForStatus(page, /^Step 53.*after the edit/);
  const link = await user.sharedLink(page);
  const again = await open(t, fragmentOf(link));
  assert.equal(await waitForStatus(again, "after the edit"), status);
  await page.evaluate(() => scrollTo(0, 0));
  await user.eventually(async () =>
    assert.ok((await user.picture(again)) === (await user.picture(page))),
  );
  assert.deepEqual(await user.nodeTable(again), await user.nodeTable(page));
  assert.equal(
    await user.states(page),
    tokbin(["trace", link, "--from", "53", "--steps", "53"]).stdout.trim(),
  );
});

test("a large link is compressed, survives percent-encoding, and is refused when cut", async (t) => {
  const edges = Array.from(
    { length: 400 },
    (_, node) => `n${node} n${2 * node + 1}\nn${node} n${2 * node + 2}\n`,
  );
  const link = tokbin(["link", "-", "--step", "1000000"], edges.join("")).stdout.trim();
  assert.match(link, /&z=/);
  const outcome = `Stabilized at step ${tokbinJson(["run", link]).step}`;
  await waitForStatus(await open(t, encodeURIComponent(link.slice(1))), outcome);
  await alerted(await open(t, link.slice(0, -200)), "cut short");
});

test("Back and Forward move between scenarios, and playing adds no history", async (t) => {
  const prepare = (page: Page) =>
    page.addInitScript(`window.writes = 0;
      for (const name of ["pushState", "replaceState"]) {
        const original = history[name];
        history[name] = (...all) => (window.writes++, original.apply(history, all));
      }`);
  const page = await open(t, "#v=1&graph=path:5&init=reset&step=23", { prepare });
  await waitForStep(page, 23);
  const entries = await page.evaluate(() => history.length);
  await control(page, "Graph").selectOption("ring:9");
  await address(page, /ring:9/);
  await control(page, "Speed").selectOption("1000");
  await waitForStatus(page, /^Step \d{4}/);
  await press(page, "Pause");
  await page.evaluate(() => {
    for (let key = 0; key < 200; key++)
      dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
  });
  const step = await user.shownStep(page);
  await address(page, new RegExp(`step=${step}$`));
  assert.equal(await page.evaluate(() => history.length), entries + 1);
  assert.ok((await page.evaluate<number>("writes")) <= 3);

  await page.goBack();
  await waitForStatus(page, "Step 23 Stabilized at step 23");
  await page.goForward();
  await waitForStep(page, step);
});

test("the link is copied without the clipboard API", async (t) => {
  const prepare = (page: Page) => page.addInitScript("delete Navigator.prototype.clipboard");
  const page = await open(t, "#v=1&graph=ring:5&init=reset&step=4", { prepare });
  await press(page, "Share");
  await press(page, "Copy link");
  await sees(page, "Copied.");
  await page.keyboard.press("Escape");
  await control(page, "Paste an edge list").press("ControlOrMeta+V");
  assert.equal(await control(page, "Paste an edge list").inputValue(), page.url());
});

test("a scenario is saved to a file, and opens from it", async (t) => {
  const page = await open(
    t,
    "#v=1&graph=ring:6&rules=pascal&events=3:corrupt:50:1,5:cut:0:1&step=7",
  );
  const status = await waitForStatus(page, "after the edit");
  await press(page, "Share");
  const buffer = await file(page, "Save the scenario");
  const again = await open(t);
  await again.locator("input[type=file]").setInputFiles({ name: "s.json", mimeType: "", buffer });
  assert.equal(await waitForStatus(again, "after the edit"), status);
});

test("a downloaded page opens its scenario from a disk, and checks it in its worker", async (t) => {
  const page = await open(t, LABELLED);
  const table = await user.nodeTable(page);
  await press(page, "Share");
  const path = join(temporaryFolder(t), "saved.html");
  writeFileSync(path, await file(page, "Download this scenario as a page"));
  const saved = await open(t, "", { url: pathToFileURL(path).href, offline: true });
  await waitForStep(saved, 3);
  assert.deepEqual(await user.nodeTable(saved), table);
  await press(saved, "Check");
  await press(saved, "Check every start");
  await sees(saved, "Every start stabilizes on");
});

test("the exported graph is the command's", async (t) => {
  const page = await open(t, LABELLED);
  await press(page, "Share");
  for (const format of ["graphml", "dot", "json", "edgelist", "csv"]) {
    await control(page, "Graph with states and tree").selectOption(format);
    const expected = tokbin(["export", LABELLED, "--to", format]).stdout;
    assert.equal((await file(page, "Export the graph")).toString().trim(), expected.trim());
  }
});

test("figures download as SVG, TikZ and PNG, with labels as text", async (t) => {
  const page = await open(t, `${LABELLED}&names=1`);
  await press(page, "Share");
  const texts = async () =>
    page.evaluate((svg) => {
      const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
      return [...parsed.querySelectorAll("text, parsererror")].map((text) => text.textContent);
    }, (await file(page, "SVG")).toString());

  const shown = await texts();
  for (const label of LABELS) assert.ok(shown.includes(label), label);
  const tikz = (await file(page, "TikZ")).toString();
  assert.ok(tikz.includes("\\begin{tikzpicture}") && !tikz.includes("\\input{x}"));
  const png = await file(page, "PNG");
  assert.equal(png.toString("latin1", 1, 4), "PNG");
  assert.ok(png.readUInt32BE(16) > 600 && png.length > 10_000);

  await control(page, "Figure").selectOption("strip");
  await user.eventually(async () => assert.equal(await control(page, "To step").inputValue(), "7"));
  assert.ok((await texts()).includes("step 7"));
  await control(page, "To step").fill("2");
  await press(page, "SVG");
  await alerted(page, "comes before the first");
  await control(page, "Figure").selectOption("space-time");
  await user.eventually(async () =>
    assert.equal(await control(page, "To step").inputValue(), "66"),
  );
  assert.ok((await texts()).includes("depth"));
});

test("a range of steps downloads as an animated GIF", async (t) => {
  const page = await open(t, "#v=1&graph=path:4&init=legal&step=1");
  await press(page, "Share");
  await control(page, "Figure").selectOption("animation");
  await control(page, "To step").fill("3");
  await control(page, "Width in pixels").fill("800");
  const bytes = [...(await file(page, "GIF"))];
  const decoded = await page.evaluate(`(async () => {
    const decoder = new ImageDecoder({ data: new Uint8Array([${bytes}]), type: "image/gif" });
    await decoder.tracks.ready;
    await decoder.completed;
    const { image } = await decoder.decode();
    return [decoder.tracks.selectedTrack.frameCount, image.displayWidth];
  })()`);
  assert.deepEqual(decoded, [17, 800]);
});

test("an exported comparison holds both sides, by name", async (t) => {
  const page = await open(t, "#v=1&graph=path:4&init=legal&versus=pascal&step=1");
  await press(page, "Share");
  assert.match((await file(page, "SVG")).toString(), />repaired<.*>pascal</s);
  await control(page, "Figure").selectOption("animation");
  await control(page, "To step").fill("2");
  const bytes = [...(await file(page, "GIF"))];
  // Whether each quarter has ink: the names above, and the graphs below.
  const inked = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const half = image.width >> 1;
    const hasInk = (x: number, y: number, height: number) =>
      context.getImageData(x + 5, y, half - 10, height).data.some((value) => value < 100);
    return [0, half].flatMap((x) => [hasInk(x, 26, 20), hasInk(x, 50, 80)]);
  }, bytes);
  assert.deepEqual(inked, [true, true, true, true]);
});
