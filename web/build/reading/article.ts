/** The articles. Each is the Markdown files of one folder, in the order of their names. */

import { readdirSync, readFileSync } from "node:fs";
import { ARTICLES, pageOf } from "./docs.ts";
import type { Edition } from "./edition.ts";
import type { Page } from "./frame.ts";
import { type Edit, variant } from "./variants.ts";

const read = (path: string) => readFileSync(path, "utf8");

export function articlePages(edition: Edition): Page[] {
  const networks: Record<string, string> = JSON.parse(read("web/article/networks.json"));
  const variants: Record<string, Edit[]> = JSON.parse(read("web/article/variants.json"));
  const lookUp = (_: string, name: string) => {
    const value = variants[name] ? variant(name, variants[name]) : networks[name];
    if (value === undefined) throw new Error(`web/article has no network or variant "${name}".`);
    return value;
  };
  return Object.entries(ARTICLES).map(([folder, path]) => {
    const sections = readdirSync(folder).filter((name) => name.endsWith(".md"));
    const text = sections.sort().map((name) => read(`${folder}/${name}`));
    return pageOf(text.join("\n").replace(/\{\{([\w ]+)\}\}/g, lookUp), folder, path, edition);
  });
}
