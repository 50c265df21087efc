/** Trunk's last step: turns its wasm, glue and HTML into the site and the one-file page. */

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { type Manifest, oneFile, PARTS, type Part } from "../src/assets/parts.ts";
import { bundle } from "./bundle.ts";
import { hostedPage, SCRIPT_ENTRY, STYLE_ENTRY, selfContained, shellPage } from "./html.ts";

const GENERATED = "web/generated";
const staging = process.env.TRUNK_STAGING_DIR ?? "";
const minify = process.env.TRUNK_PROFILE === "release";

/** Removes one of Trunk's files from the site, and returns it. */
function take(name: string): Buffer {
  const path = join(staging, name);
  const content = readFileSync(path);
  rmSync(path);
  return content;
}

/** Moves a crate's glue to where `#player` and `#tools` point, and returns its wasm. */
function takeCrate(crate: string): Buffer {
  mkdirSync(GENERATED, { recursive: true });
  for (const name of [`${crate}.js`, `${crate}.d.ts`]) {
    writeFileSync(join(GENERATED, name), take(name));
  }
  const wasm = take(`${crate}_bg.wasm`);
  writeFileSync(join(GENERATED, `${crate}_bg.wasm`), wasm);
  return wasm;
}

/** Adds a file under a name made from its content, so that no cache can mix two builds. */
function publish(stem: string, extension: string, content: string | Buffer): string {
  const hash = createHash("sha256").update(content).digest("hex").slice(0, 12);
  const name = `${stem}-${hash}.${extension}`;
  writeFileSync(join(staging, name), content);
  return name;
}

if (!existsSync(staging)) throw new Error("This is a hook of Trunk's. Run `cargo xtask dist`.");

const player = takeCrate("tokbin-player");
const tools = takeCrate("tokbin-wasm");
const [main, worker, sheet] = await Promise.all([
  bundle(SCRIPT_ENTRY, minify),
  bundle("web/src/worker/main.ts", minify),
  bundle(STYLE_ENTRY, minify),
]);
const html = selfContained(take("index.html").toString(), main.style + sheet.style);
const shell = shellPage(html, main.script);

const parts: Record<Part, { content: string | Buffer; extension?: string }> = {
  player: { content: player, extension: "wasm" },
  tools: { content: tools, extension: "wasm" },
  worker: { content: worker.script, extension: "js" },
  shell: { content: shell },
};
const manifest = {} as Manifest;
const packedParts = PARTS.map((part) => {
  const { content, extension } = parts[part];
  const packed = gzipSync(content, { level: minify ? 9 : 1 }).toString("base64");
  manifest[part] = {
    plain: extension && publish(part, extension, content),
    packed: publish(`${part}-packed`, "js", `document.currentScript.packed="${packed}";\n`),
  };
  return packed;
});

const hosted = hostedPage(html, publish("main", "js", main.script), manifest);
writeFileSync(join(staging, "index.html"), hosted);
writeFileSync(join(staging, "tokbin.html"), oneFile(shell, packedParts, ""));
