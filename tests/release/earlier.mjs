// What the earlier releases have frozen, which a new one need not repeat.

import { readdirSync, readFileSync } from "node:fs";

const FOLDER = "crates/tokbin-cli/tests/release";
const texts = readdirSync(FOLDER).map((name) => readFileSync(`${FOLDER}/${name}`, "utf8"));

export function printIfNew(lines) {
  if (!texts.some((text) => `\n${text}`.includes(`\n${lines}\n`))) console.log(lines);
}
