/** Graph files in the page: dropped, picked and pasted. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import { open, tokbinJson, waitForStatus } from "./harness.ts";
import { address, alerted, control, nodeTable, press } from "./user.ts";

const HOME = "#v=1&graph=path:5&init=reset&step=23";

async function drop(page: Page, name: string, content: string | Buffer): Promise<void> {
  await waitForStatus(page, "Step");
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...Buffer.from(content)]] as const,
  );
  for (const type of ["dragover", "drop"])
    await page.dispatchEvent("#picture", type, { dataTransfer });
}

test("a dropped file plays, and the page tells what it dropped from it", async (t) => {
  const dot = "digraph { a -> b -> c -> a; c -> d; b -> a; d -> d; x -> y }";
  const page = await open(t, HOME);
  await drop(page, "misnamed.csv", dot);
  await alerted(page, /Opened 4 nodes and 4 edges.*1 loop.*1 other component/);
  await alerted(page, "1 repeated edge");
  const { step } = tokbinJson(["run", "-", "--init", "reset"], dot);
  await waitForStatus(page, new RegExp(`Stabilized at step ${step}$`));
});

test("a picked file in UTF-16 keeps its labels", async (t) => {
  const page = await open(t, HOME);
  const buffer = Buffer.from('\ufeffSource;Target\r\n東京;"a;b"\r\n"a;b";São Paulo\r\n', "utf16le");
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    press(page, "Open a file"),
  ]);
  await chooser.setFiles({ name: "cities.csv", mimeType: "text/csv", buffer });
  await alerted(page, "Opened 3 nodes");
  const names = (await nodeTable(page)).map(([name]) => name);
  assert.deepEqual(names, ["東京", "a;b", "São Paulo"]);
});

test("text pasted on the page is read, and the options choose among its graphs", async (t) => {
  const page = await open(t, HOME);
  await waitForStatus(page, "Step");
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "Bw\nC~\n");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await alerted(page, "Opened 3 nodes and 3 edges");
  await press(page, "Open");
  await page.getByText("Reading options", { exact: true }).click();
  await control(page, "Graph number").fill("2");
  await control(page, "Graph number").press("Enter");
  await alerted(page, "Opened 4 nodes and 6 edges");
});

test("a malformed file gets its line, and the page keeps its graph", async (t) => {
  const page = await open(t, HOME);
  await drop(page, "broken.dot", "graph {\n a -- b\n b -- -- c\n}");
  await alerted(page, /line 3/i);
  await waitForStatus(page, "Step 23 Stabilized at step 23");
});

test("a label that is markup stays text, through the link too", async (t) => {
  const label = "<img src=x onerror=window.ran=1>";
  const page = await open(t, HOME);
  await drop(
    page,
    "a.json",
    JSON.stringify({
      nodes: [{ id: label }, { id: "b" }],
      links: [{ source: label, target: "b" }],
    }),
  );
  await alerted(page, `root “${label}”`);
  const again = await open(t, `${await address(page, /onerror/)}&node=b`);
  assert.deepEqual(
    (await nodeTable(again)).map(([name]) => name),
    [label, "b"],
  );
  for (const shown of [page, again]) assert.equal(await shown.locator("img").count(), 0);
});

const understood = (page: Page, text: string) =>
  page.locator(".understood", { hasText: text }).waitFor();

test("a text with two readings opens only once one is chosen", async (t) => {
  const page = await open(t, HOME);
  await drop(page, "g.txt", "0 1 2\n1 3\n2 3\n");
  await understood(page, "could be an edge list or an adjacency list");
  await waitForStatus(page, "Step 23 Stabilized at step 23");
  await page.getByRole("button", { name: "an adjacency list" }).click();
  await understood(page, "Read as an adjacency list: 4 nodes and 4 edges");
  await address(page, /graph=0-1,0-2,1-3,2-3/);
  await page.getByRole("button", { name: "an edge list" }).click();
  await address(page, /graph=0-1,1-3,2-3/);
  await drop(page, "ring.txt", "0 1 3\n1 0 2\n2 1 3\n3 0 2\n");
  await address(page, /graph=0-1,0-3,1-2,2-3/);
});

test("the two columns of a table can be picked, and its cells stay text", async (t) => {
  const page = await open(t, HOME);
  await drop(page, "g.csv", "from,to,via\na,b,<img src=x>\nb,c,<img src=x>\n");
  await alerted(page, "Opened 3 nodes and 2 edges");
  await press(page, "Open");
  await understood(page, "a–bb–c");
  await control(page, "Other end").selectOption({ label: "via" });
  await understood(page, "a–<img src=x>");
  assert.deepEqual(await page.locator(".understood th.end").allTextContents(), ["from", "via"]);
  assert.equal(await page.locator(".understood img").count(), 0);
});

test("a guess about the columns is told as the command tells it", async (t) => {
  const page = await open(t, HOME);
  await drop(page, "g.csv", "date,home,away\n2021-03-01,Alton,Brill\n2021-03-08,Brill,Corby\n");
  await alerted(
    page,
    "Read the text as a table of edges, with the ends in columns 2 (“home”) and 3 (“away”). The first edge joins “Alton” and “Brill”.",
  );
  await drop(page, "g.csv", "2021-03-01,ann,tea\n2021-03-02,ann,jam\n");
  await page.getByRole("button", { name: "columns 2 and 3" }).click();
  await understood(page, "ann–teaann–jam");
});

test("the browser decodes code pages and composes names, in gzipped files too", async (t) => {
  const page = await open(t, HOME);
  const cyrillic = Buffer.from("cceef1eae2e02ccae0e7e0edfc0a", "hex");
  await drop(page, "g.csv.gz", gzipSync(cyrillic));
  await understood(page, "Москва–Казань");
  await page.getByRole("button", { name: "Ìîñêâà (Windows-1252)" }).click();
  await understood(page, "Ìîñêâà–");
  await drop(page, "g.csv", Buffer.from("938c8b9e2c91e58de30a", "hex"));
  await understood(page, "東京–大阪");
  await drop(page, "g.csv", "a,Zoe\u0308\nZo\u00eb,b\n");
  await alerted(page, /Opened 3 nodes and 2 edges.*normal form/);
  await drop(page, "bomb.gz", gzipSync(Buffer.alloc(65 << 20, "\n")));
  await alerted(page, "inflates to more than 64 MiB");
});

test("a link copied from LaTeX, with the sentence's end, opens", async (t) => {
  const page = await open(t, "##v=1\\&graph=path:5\\&init=reset\\&step=23).");
  await waitForStatus(page, "Step 23 Stabilized at step 23");
});
