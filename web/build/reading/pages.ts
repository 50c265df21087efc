/** The site's pages for reading, with their scripts. */

import { dataElement, MANIFEST_ID, type Manifest } from "../../src/assets/parts.ts";
import { bundle, hashedName } from "../bundle.ts";
import { articlePages } from "./article.ts";
import { docPages } from "./docs.ts";
import type { Edition } from "./edition.ts";
import { framed, type Page } from "./frame.ts";

/** Each file's text, by its path from the top of the site. `parts` are what articles load. */
export async function readingFiles(
  edition: Edition,
  parts: Manifest,
  minify: boolean,
): Promise<Record<string, string>> {
  const files: Record<string, string> = {};
  const add = async (name: string, pages: Page[], data?: string) => {
    const code = await bundle(`web/src/${name}/main.ts`, minify);
    const { style } = await bundle(`web/styles/${name}.css`, minify);
    const script = hashedName(name, "js", code.script);
    files[script] = code.script;
    for (const page of pages) files[page.path] = framed(page, { edition, style, script, data });
  };
  await add("reading", docPages(edition));
  await add("article", articlePages(edition), dataElement(MANIFEST_ID, parts));
  return files;
}
