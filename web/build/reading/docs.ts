/** Each Markdown file of the docs as a page, with a list of them all and a page on citing. */

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { pictureAddress } from "../html.ts";
import { type Edition, sourceFile } from "./edition.ts";
import { type Page, relative } from "./frame.ts";
import { render } from "./markdown.ts";

const INDEX = "docs/index.html";

/** Each article's folder, and its page. */
export const ARTICLES = { "web/article": "article.html", "web/article/hush": "hush.html" };

/** The page that each Markdown file becomes. */
function sources(): Map<string, string> {
  const names = readdirSync("docs").filter((name) => name.endsWith(".md"));
  const all: [string, string][] = [
    ...names.sort().map((name): [string, string] => [`docs/${name}`, name.slice(0, -3)]),
    ["npm/README.md", "javascript"],
    ["CHANGELOG.md", "changelog"],
  ];
  const present = all.filter(([file]) => existsSync(file));
  return new Map(present.map(([file, name]) => [file, `docs/${name}.html`]));
}

/** Makes a page of Markdown whose links are written from the repository's `folder`. */
export function pageOf(markdown: string, folder: string, path: string, edition: Edition): Page {
  const pages = sources().set("README.md", INDEX).set("CITATION.cff", "docs/about.html");
  for (const [source, page] of Object.entries(ARTICLES)) pages.set(source, page);
  const player = relative(path, "index.html");
  const link = (href: string) => {
    if (href.startsWith("#v=")) return player + href;
    if (/^(#|[a-z]+:)/.test(href)) return href;
    const [name = "", anchor] = href.split("#");
    const [file, rest] = [posix.join(folder, name), anchor ? `#${anchor}` : ""];
    const page = pages.get(file);
    if (page) return relative(path, page) + (page === INDEX ? "" : rest);
    // A link to nothing stays as it is, for the link checker to find.
    return existsSync(file) ? sourceFile(edition, file + rest) : href;
  };
  const image = (src: string) => pictureAddress(posix.join(folder, src));
  return { path, ...render(markdown, { player, link, image }) };
}

export function docPages(edition: Edition): Page[] {
  const pages = new Map<string, Page>();
  for (const [file, path] of sources()) {
    pages.set(file, pageOf(readFileSync(file, "utf8"), posix.dirname(file), path, edition));
  }
  return [
    ...pages.values(),
    pageOf(index(), ".", INDEX, edition),
    pageOf(about(edition), ".", "docs/about.html", edition),
  ];
}

/** The README's own tables of pages. */
function index(): string {
  const tables = readFileSync("README.md", "utf8").split("\n## Docs\n")[1] ?? "";
  return [
    "# Docs",
    "New to the algorithm? Start with [the article](web/article).",
    tables.replaceAll("### ", "## "),
  ].join("\n\n");
}

function about({ version, commit, source, bibtex }: Edition): string {
  return `# Citing tokbin

This is tokbin ${version}${commit ? `, built from commit \`${commit}\`` : ""}. Its licence is MIT or Apache-2.0, at your option.${source ? ` The source is at <${source}>.` : ""}

Please cite both the software and the paper whose algorithm it runs.

\`\`\`bibtex
${bibtex}
\`\`\`

To cite one run, give its link, [in LaTeX](docs/links.md#in-papers-and-posts) if need be. A link opens the same run in every later version.
`;
}
