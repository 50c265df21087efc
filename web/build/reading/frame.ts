/** What surrounds the text of every page that is for reading. */

import { posix } from "node:path";
import { pictureAddress } from "../html.ts";
import type { Edition } from "./edition.ts";
import { escaped, type Heading } from "./markdown.ts";

const SECTIONS = [
  ["index.html", "Simulator"],
  ["article.html", "Why it works"],
  ["docs/paper.html", "Paper"],
  ["docs/index.html", "Docs"],
] as const;

export interface Page {
  /** From the top of the site. */
  path: string;
  html: string;
  headings: Heading[];
}

export interface Dress {
  edition: Edition;
  style: string;
  /** From the top of the site. */
  script: string;
  /** Elements that the script reads. */
  data?: string;
}

/** The way from one of the site's files to another. */
export function relative(from: string, to: string): string {
  return posix.relative(posix.dirname(from), to);
}

function titleOf({ headings, path }: Page): string {
  const title = headings.find(({ depth }) => depth === 1)?.text;
  if (!title) throw new Error(`The Markdown of ${path} needs a title: a line that starts "# ".`);
  return title;
}

/** The version, and links to how to cite it, its licences and its source, for the page at `path`. */
export function editionLine({ version, source }: Edition, path: string): string {
  const cite = `<a href="${relative(path, "docs/about.html")}">Cite</a>`;
  const licences = `<a href="${relative(path, "licences.html")}">Licences</a>`;
  return `tokbin ${version} · ${cite} · ${licences}${source ? ` · <a href="${source}">Source</a>` : ""}`;
}

export function framed(page: Page, { edition, style, script, data = "" }: Dress): string {
  const link = (path: string, words: string) => {
    const current = path === page.path ? ' aria-current="page"' : "";
    return `<a href="${relative(page.path, path)}"${current}>${words}</a>`;
  };
  return `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(titleOf(page))} · tokbin</title>
<link rel="icon" href="${escaped(pictureAddress("web/icon.svg"))}">
<style>${style}</style>
</head>
<body>
<header>
<a class="brand" href="${relative(page.path, "index.html")}">tokbin</a>
<nav aria-label="Site">${SECTIONS.map(([path, words]) => link(path, words)).join("")}</nav>
</header>
${contents(page.headings)}
<main>
${page.html}</main>
<footer>${editionLine(edition, page.path)}</footer>
${data}<script src="${relative(page.path, script)}"></script>
</body>
</html>
`;
}

function contents(headings: Heading[]): string {
  const items = headings
    .filter(({ depth }) => depth === 2)
    .map(({ id, text }) => `<li><a href="#${id}">${escaped(text)}</a></li>`);
  if (items.length < 3) return "";
  return `<nav class="contents" aria-label="On this page"><ol>${items.join("")}</ol></nav>`;
}
