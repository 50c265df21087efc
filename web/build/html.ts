/** Turns index.html's references to source files into the built page's. */

import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { dataElement, MAIN_SCRIPT_TAG, MANIFEST_ID, type Manifest } from "../src/assets/parts.ts";

export const STYLE_ENTRY = "web/styles/main.css";
export const SCRIPT_ENTRY = "web/src/main.ts";

const STYLE_TAG = `<link rel="stylesheet" href="${STYLE_ENTRY}">`;
const EDITION_TAG = "<!-- edition -->";
const SCRIPT_TAG = `<script src="${SCRIPT_ENTRY}"></script>`;

/** What no script of ours can say, when the script itself is missing. */
const SCRIPT_MISSING =
  "document.querySelector('[role=status]').textContent=" +
  "'The page did not load in full. Check the connection, then reload it.'";

/** An address that holds a picture. SVG stays text, which compresses far better than base64. */
export function pictureAddress(file: string): string {
  const kind = extname(file).slice(1);
  if (kind !== "svg") return `data:image/${kind};base64,${readFileSync(file, "base64")}`;
  const text = readFileSync(file, "utf8").replace(/[%#"&<>\n]/g, encodeURIComponent);
  return `data:image/svg+xml,${text}`;
}

/** The page with its style and pictures inside it. */
export function selfContained(html: string, style: string, edition: string): string {
  const inlined = html.replace(
    /\b(href|src)="(web\/[^"]+\.(?:svg|png))"/g,
    (_, attribute, file) => {
      return `${attribute}="${pictureAddress(file)}"`;
    },
  );
  return replaceTag(
    replaceTag(inlined, EDITION_TAG, edition),
    STYLE_TAG,
    `<style>${style}</style>`,
  );
}

export function hostedPage(html: string, manifest: Manifest): string {
  const script = `<script src="${manifest.main?.plain}" onerror="${SCRIPT_MISSING}"></script>`;
  return replaceTag(html, SCRIPT_TAG, dataElement(MANIFEST_ID, manifest) + script);
}

export function shellPage(html: string, script: string): string {
  return replaceTag(html, SCRIPT_TAG, `${MAIN_SCRIPT_TAG}${script}</script>`);
}

export function licencePage(text: string): string {
  const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<!doctype html>
<html lang="en-GB">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Licences · tokbin</title>
<link rel="icon" href="${pictureAddress("web/icon.svg")}">
<main><h1>Licences</h1>
<p>tokbin, and the libraries that it is built from, come under these terms.</p>
<pre style="white-space:pre-wrap;overflow-wrap:anywhere">${escaped}</pre></main>
`;
}

function replaceTag(html: string, tag: string, replacement: string): string {
  const pieces = html.split(tag);
  if (pieces.length !== 2) throw new Error(`index.html must hold this exactly once: ${tag}`);
  return pieces.join(replacement);
}
