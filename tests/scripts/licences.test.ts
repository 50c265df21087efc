/** Everything that is shipped carries its notices, and a licence that is not allowed stops the build. */

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import {
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { gunzipSync } from "node:zlib";
import { notices } from "../../web/build/licences.ts";
import { fromBase91 } from "../../web/src/assets/base91.ts";

const folder = mkdtempSync(join(tmpdir(), "tokbin-licences-"));
after(() => rmSync(folder, { recursive: true }));
const read = (file: string) => readFileSync(file, "utf8");

/** Each holder's own words, and not only its name. */
const TOKBIN = read("LICENSE-MIT").trim().slice(0, 80);
const EDITOR = /@codemirror\/view \d[\s\S]*?Copyright \(C\) .*Marijn Haverbeke/;
const READER = /quick-xml \d[\s\S]*?Copyright \(c\) 2016 Johann Tuffe/;
const BRIDGE = /serde-wasm-bindgen \d[\s\S]*?Copyright \(c\) 2019 Cloudflare/;

function assertCarries(text: string, wanted: RegExp[]): void {
  assert.ok(text.includes(TOKBIN), "tokbin's own licence is missing");
  for (const each of [EDITOR, READER, BRIDGE]) {
    assert.equal(each.test(text), wanted.includes(each), String(each));
  }
  assert.doesNotMatch(text, /^(clap|proptest|serde_derive|esbuild) \d/m);
}

test("the site, the one file, figure.js and the package each carry the notices of their code", () => {
  assertCarries(read("dist/licences.html"), [EDITOR, READER, BRIDGE]);
  assertCarries(read("dist/figure.js"), [READER, BRIDGE]);

  const packed = /id="tokbin-part-reading">"(.*?)"/.exec(read("dist/tokbin.html"))?.[1] ?? "";
  const pages = JSON.parse(gunzipSync(fromBase91(packed)).toString());
  assertCarries(pages["licences.html"], [EDITOR, READER, BRIDGE]);

  const pack = ["--import", "tsx", "web/build/pack.ts", join(folder, "npm")];
  const tarball = execFileSync(process.execPath, pack, { encoding: "utf8" }).trim();
  const shipped = execFileSync("tar", ["-xzOf", "-", "package/NOTICES.txt"], {
    input: readFileSync(tarball),
  });
  assertCarries(shipped.toString(), [READER, BRIDGE]);
});

test("a choice needs one allowed licence, a conjunction all, and either needs its text", () => {
  const under = (license?: string) => () => notices([{ name: "x", version: "1", license, folder }]);
  assert.throws(under("MIT"), /x would be shipped, and has no licence file/);
  writeFileSync(join(folder, "LICENSE"), "Some terms");
  for (const license of ["MIT", "GPL-3.0-only OR MIT", "MIT/Apache-2.0", "(MIT OR 0BSD) AND ISC"]) {
    assert.match(under(license)(), /Some terms/);
  }
  for (const license of ["GPL-3.0-only", "MIT AND MPL-2.0", "SEE LICENSE IN x", undefined]) {
    assert.throws(under(license), /x would be shipped, and its licence .* is not on the list/);
  }
});

const skip = process.platform === "win32" && "links to files need special rights there";

test("the build stops at a bundled package whose licence is not allowed", { skip }, () => {
  const lock = JSON.parse(read("package-lock.json"));
  lock.packages["node_modules/@codemirror/view"].license = "GPL-3.0-only";
  const copy = mkdtempSync(join(folder, "checkout-"));
  for (const name of readdirSync(".").filter((name) => !/^(dist|package-lock\.json)$/.test(name))) {
    symlinkSync(resolve(name), join(copy, name));
  }
  writeFileSync(join(copy, "package-lock.json"), JSON.stringify(lock));
  const build = ["--import", "tsx", "web/build/site.ts", "--dev"];
  const { status, stderr } = spawnSync(process.execPath, build, { cwd: copy, encoding: "utf8" });
  assert.match(stderr, /@codemirror\/view would be shipped, and its licence \(GPL-3.0-only\)/);
  assert.notEqual(status, 0);
  assert.ok(!readdirSync(copy).includes("dist"));
});
