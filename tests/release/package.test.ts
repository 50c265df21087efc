/** The npm package as it is built now, under a program written for each release. */

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test } from "node:test";

const PROGRAMS = readdirSync("tests/release/package").filter((name) => /^program/.test(name));
const MAIN = `import { readFileSync } from "node:fs";
  const wasm = readFileSync(new URL(import.meta.resolve("tokbin/tokbin.wasm")));
  for (const name of ${JSON.stringify(PROGRAMS)}) {
    await (await import("./" + name.replace(/ts$/, "js"))).use(wasm);
  }`;

function node(cwd: string, ...args: string[]): void {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  assert.equal(status, 0, stdout + stderr);
}

test("each release's program passes tsc, and runs as it did", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "tokbin-release-"));
  t.after(() => rmSync(folder, { recursive: true }));
  node(".", "--import", "tsx", "web/build/pack.ts", folder);
  cpSync(join(folder, "package"), join(folder, "node_modules/tokbin"), { recursive: true });
  cpSync("tests/release/package", folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, "main.js"), MAIN);

  const flags = ["--strict", "--module", "nodenext", "--rewriteRelativeImportExtensions"];
  node(folder, resolve("node_modules/typescript/bin/tsc"), ...flags, ...PROGRAMS);
  node(folder, "main.js");
});
