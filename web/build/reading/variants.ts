/** Rules that lack a mechanism: a shipped text with a few edits, as a link's `rules` spells it. */

import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";

const TEXTS = "crates/tokbin/src/rules/texts";

export type Edit = [old: string, replacement: string];

/** The first word of `name` is the shipped text's. Each edit is made wherever it fits. */
export function variant(name: string, edits: Edit[]): string {
  const [origin] = name.split(" ");
  const dictionary = readFileSync(`${TEXTS}/${origin}.rules`);
  const edited = edits.reduce((text, [old, replacement]) => {
    if (text.includes(old)) return text.replaceAll(old, replacement);
    throw new Error(`The variant "${name}" edits "${old}", which ${origin}.rules does not have.`);
  }, dictionary.toString());
  return `text1:${origin}:${deflateRawSync(edited, { dictionary }).toString("base64url")}`;
}
