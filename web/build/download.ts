/** Prints what a visitor downloads, beside the targets. */

import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const FIRST_SCREEN = /^(index\.html|main-\w+\.js|player-\w+\.wasm)$/;
const ON_DEMAND = /^(worker-\w+\.js|tools-\w+\.wasm)$/;

function row(title: string, bytes: number, target?: number): void {
  const size = `${(bytes / 1000).toFixed(1)} kB`.padStart(10);
  const ratio = target ? `   target ${target / 1000} kB, ratio ${(bytes / target).toFixed(2)}` : "";
  console.log(`${title.padEnd(32)}${size}${ratio}`);
}

function gzipped(title: string, files: RegExp, target?: number): void {
  const sizes = readdirSync("dist")
    .filter((name) => files.test(name))
    .map((name) => ({ name, bytes: gzipSync(readFileSync(`dist/${name}`)).length }));
  const total = sizes.reduce((sum, { bytes }) => sum + bytes, 0);
  row(`${title}, gzipped`, total, target);
  for (const { name, bytes } of sizes) row(`  ${name}`, bytes);
}

gzipped("First screen", FIRST_SCREEN, 300_000);
gzipped("On demand", ON_DEMAND);
row("tokbin.html, as it is", readFileSync("dist/tokbin.html").length, 1_500_000);
