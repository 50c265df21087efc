/** Packs the JavaScript API for npm, from the last build of the site. Prints the tarball's path. */

import { execSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { transformSync } from "esbuild";
import { cratesOf, notices } from "./licences.ts";

const folder = resolve(process.argv[2] ?? "target/npm");
const staging = join(folder, "package");
const copy = (from: string, name: string) => cpSync(from, join(staging, name), { recursive: true });

rmSync(staging, { recursive: true, force: true });
for (const name of ["package.json", "README.md", "examples"]) copy(`npm/${name}`, name);
for (const name of ["LICENSE-MIT", "LICENSE-APACHE"]) copy(name, name);
for (const name of ["tokbin-wasm.js", "tokbin-wasm_bg.wasm"]) copy(`web/generated/${name}`, name);
writeFileSync(join(staging, "NOTICES.txt"), `${notices(cratesOf("tokbin-wasm"))}\n`);

// The declarations name `Symbol.dispose`, which a user's settings may not know of.
const types = readFileSync("web/generated/tokbin-wasm.d.ts", "utf8");
const reference = '/// <reference lib="esnext.disposable" />\n';
writeFileSync(join(staging, "tokbin-wasm.d.ts"), reference + types);

const define = {
  WASM_IN_BASE64: JSON.stringify(readFileSync("web/generated/tokbin-wasm_bg.wasm", "base64")),
};
for (const condition of ["node", "development"]) {
  const source = readFileSync(`web/build/${condition}-entry.ts`, "utf8");
  const entry = source.replaceAll("#tools", "./tokbin-wasm.js");
  const { code } = transformSync(entry, { loader: "ts", define });
  writeFileSync(join(staging, `${condition}.js`), code);
}

const name = execSync("npm pack --silent --pack-destination ..", {
  cwd: staging,
  encoding: "utf8",
});
console.log(join(folder, name.trim()));
