/** The build's last step: turns web/generated/ and the sources into the site and the one file. */

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { gzipAsync } from "@gfx/zopfli";
import { toBase91 } from "../src/assets/base91.ts";
import { type Manifest, oneFile } from "../src/assets/parts.ts";
import { bundle, bundledFiles, hashedName } from "./bundle.ts";
import {
  hostedPage,
  licencePage,
  SCRIPT_ENTRY,
  STYLE_ENTRY,
  selfContained,
  shellPage,
} from "./html.ts";
import { cratesOf, notices, packagesOf } from "./licences.ts";
import { PICTURE, siteAddress, withPreview } from "./previews.ts";
import { edition } from "./reading/edition.ts";
import { editionLine } from "./reading/frame.ts";
import { readingFiles } from "./reading/pages.ts";
import { split } from "./split.ts";

// Trunk moves the site to dist/ by itself.
const folder = process.env.TRUNK_STAGING_DIR ?? "dist";
const minify = !process.argv.includes("--dev");

function wasmOf(crate: string): Buffer {
  const path = `web/generated/${crate}_bg.wasm`;
  if (!existsSync(path)) throw new Error(`${path} is missing. Run \`cargo xtask dist\` first.`);
  return readFileSync(path);
}

const files = new Map<string, string | Buffer>();

function publish(stem: string, extension: string, content: string | Buffer): string {
  const name = hashedName(stem, extension, content);
  files.set(name, content);
  return name;
}

const manifest: Manifest = {};
const packedParts: [string, string][] = [];

const gzip = (content: string | Buffer): Buffer => gzipSync(content, { level: minify ? 9 : 1 });

/** Publishes a part packed, and also as it is if it has an extension. */
function publishPart(
  part: string,
  content: string | Buffer,
  extension?: string,
  gzipped = gzip(content),
): string {
  if (part in manifest) throw new Error(`Two parts of the site are called ${part}.`);
  const packed = toBase91(gzipped);
  manifest[part] = {
    plain: extension && publish(part, extension, content),
    packed: publish(`${part}-packed`, "js", `document.currentScript.exported="${packed}";\n`),
  };
  packedParts.push([part, packed]);
  return packed;
}

const thisEdition = edition();
// The first screen waits for the player, and Zopfli packs it a twentieth smaller than a server would.
const player = minify
  ? Buffer.from(
      await gzipAsync(wasmOf("tokbin-player"), { numiterations: 1, blocksplittingmax: 0 }),
    )
  : gzip(wasmOf("tokbin-player"));
const engine = publishPart("player", player, "wasm.gz", player);
publishPart("tools", wasmOf("tokbin-wasm"), "wasm");
publishPart("worker", (await bundle("web/src/worker/main.ts", minify)).script, "js");
const [scripts, oneFileMain, sheet, figure, reading] = await Promise.all([
  split(SCRIPT_ENTRY, minify),
  bundle("web/src/reading/one-file.ts", minify),
  bundle(STYLE_ENTRY, minify),
  bundle("web/src/figure/standalone.ts", minify, { PACKED_PLAYER: engine }),
  readingFiles(thisEdition, { ...manifest }, minify),
]);
reading["licences.html"] = licencePage(
  notices([...cratesOf("tokbin-player", "tokbin-wasm"), ...packagesOf(bundledFiles)]),
);
const figureNotices = notices([...cratesOf("tokbin-player"), ...packagesOf(figure.inputs)]);
const html = selfContained(
  readFileSync("index.html", "utf8"),
  sheet.style,
  editionLine(thisEdition, "index.html"),
);
const shell = shellPage(html, oneFileMain.script);

for (const [part, script] of Object.entries(scripts)) publishPart(part, script, "js");
publishPart("reading", JSON.stringify(reading));
publishPart("shell", shell);

for (const [path, text] of Object.entries(reading)) files.set(path, text);
files.set("figure.js", `${figure.script}/*!\n${figureNotices.replaceAll("*/", "* /")}\n*/\n`);
files.set("index.html", hostedPage(html, manifest));
for (const [path, page] of files) {
  if (path.endsWith(".html")) files.set(path, withPreview(String(page), path, siteAddress()));
}
files.set(PICTURE, readFileSync(`web/${PICTURE}`));
files.set("tokbin.html", oneFile(shell, packedParts, ""));

// Only now, so that a mistake in the sources leaves the last site standing.
rmSync(folder, { recursive: true, force: true });
for (const [path, content] of files) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
}
