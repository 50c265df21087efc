/** `cargo xtask serve`'s server and watcher. */

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { serveFresh, watched } from "../../web/build/server.ts";

test("a reload during a build waits for it, and only the folder is served", {
  timeout: 60_000,
}, async (t) => {
  const top = mkdtempSync(join(tmpdir(), "tokbin-serve-"));
  const at = (path: string) => join(top, path);
  for (const folder of ["dist", "src"]) mkdirSync(at(folder));
  for (const file of ["dist/index.html", "src/page"]) writeFileSync(at(file), "old");
  let began = (_: string[]) => {};
  const { port, close } = await serveFresh(at("dist"), 0, [at("src")], async (changed) => {
    began(changed);
    await sleep(300);
    writeFileSync(at("dist/index.html"), readFileSync(at("src/page")));
  });
  t.after(() => close().then(() => rmSync(top, { recursive: true })));
  const get = (path: string) => fetch(`http://127.0.0.1:${port}/${path}`);

  for (const text of ["new", "newer"]) {
    assert.notEqual(await (await get("")).text(), text);
    // As many editors save.
    writeFileSync(at("src/.swap"), text);
    renameSync(at("src/.swap"), at("src/page"));
    const changed = await new Promise<string[]>((resolve) => {
      began = resolve;
    });
    assert.deepEqual(new Set(changed), new Set([at("src/page")]));
    assert.equal(await (await get("?v=2")).text(), text);
  }
  for (const path of ["none.js", "src/page", "..%2Fsrc/page"]) {
    assert.equal((await get(path)).status, 404, path);
  }
});

test("every file that can change the site is watched", () => {
  const unread = /^(\.|(fuzz|npm|proofs|tests)\/|(biome|package|tsconfig.*)\.json|LICENSE-A|Trunk)/;
  const files = execFileSync("git", ["ls-files"], { encoding: "utf8" }).trim().split("\n");
  const isWatched = (file: string) => watched().some((path) => `${file}/`.startsWith(`${path}/`));
  assert.deepEqual(
    files.filter((file) => !unread.test(file) && !isWatched(file)),
    [],
  );
});
