/** Prints what a visitor downloads, and fails if that is over its budget. */

import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const FIRST_SCREEN = [/^index\.html$/, /^main-\w+\.js$/, /^player-\w+\.wasm\.gz$/];
const ON_DEMAND = [/^(?!main|article|reading|.*-packed).*-\w{12}\.js$/, /^tools-\w+\.wasm$/];

function row(title: string, bytes: number, budget?: number): void {
  const size = `${(bytes / 1000).toFixed(1)} kB`.padStart(10);
  const ratio = budget ? `   budget ${budget / 1000} kB, ratio ${(bytes / budget).toFixed(2)}` : "";
  console.log(`${title.padEnd(32)}${size}${ratio}`);
  if (budget && bytes > budget) {
    console.error(`error: that is ${bytes - budget} bytes over the budget`);
    process.exitCode = 1;
  }
}

/** A file as a server that compresses would send it. */
function sent(name: string): Buffer {
  const content = readFileSync(`dist/${name}`);
  return name.endsWith(".gz") ? content : gzipSync(content);
}

function gzipped(title: string, files: RegExp[], budget?: number): void {
  const sizes = files.flatMap((pattern) => {
    const names = readdirSync("dist").filter((name) => pattern.test(name));
    if (names.length === 0) throw new Error(`dist/ has no file like ${pattern}`);
    return names.map((name) => ({ name, bytes: sent(name).length }));
  });
  const total = sizes.reduce((sum, { bytes }) => sum + bytes, 0);
  row(`${title}, gzipped`, total, budget);
  for (const { name, bytes } of sizes) row(`  ${name}`, bytes);
}

gzipped("First screen", FIRST_SCREEN, 350_000);
gzipped("On demand", ON_DEMAND);
row("tokbin.html, as it is", readFileSync("dist/tokbin.html").length, 2_000_000);
