/**
 * Makes the first screen's WebAssembly smaller once it is gzipped. Its arguments are the module,
 * with its functions' names, and where to write it.
 */

import { readFileSync, writeFileSync } from "node:fs";
import binaryen from "binaryen";

/** The standard library's functions that end in a panic. Were one renamed, it would only stay. */
const PANICS =
  /^<?(core|std|alloc)\b.*::(panic(_[a-z_]+)?|\w+_fail(ed)?|capacity_overflow|handle_error)(::<.*)?$/;
const [CODE, DATA] = [10, 11];

/** The items of a section. Those of the data section begin with their address. */
function itemsOf(wasm: Buffer, section: number): { address: number; bytes: Buffer }[] {
  let at = 8;
  const number = (): number => {
    const byte = wasm.readUInt8(at++);
    return byte < 128 ? byte : byte - 128 + 128 * number();
  };
  const take = (length: number) => {
    at += length;
    return wasm.subarray(at - length, at);
  };
  while (number() !== section) take(number());
  number();
  return Array.from({ length: number() }, () => {
    // A flag, `i32.const`, the address and `end`.
    const [, , address = 0] = Array.from({ length: section === DATA ? 4 : 0 }, number);
    return { address, bytes: take(number()) };
  });
}

/** A panic still stops the page, but without the words, which only the console showed. */
function silencePanics(wasm: Buffer): binaryen.Module {
  for (const { address, bytes } of itemsOf(wasm, DATA)) {
    // A `panic::Location` is the address and length of a file's name, a line and a column.
    const blanks: [number, number][] = [];
    for (let at = -address & 3; at + 16 <= bytes.length; at += 4) {
      const from = bytes.readUInt32LE(at) - address;
      const to = from + Math.min(bytes.readUInt32LE(at + 4), 250);
      const isPath = from >= 0 && /^[\w./\\+-]+\.rs$/.test(bytes.toString("latin1", from, to));
      if (isPath) blanks.push([from, to], [at, at + 16]);
    }
    for (const [from, to] of blanks) bytes.fill(0, from, to);
  }
  const module = binaryen.readBinary(wasm);
  for (const each of functionsOf(module)) {
    if (PANICS.test(each.name.replace(/::h\w{16}$/, "")))
      replace(module, each, module.unreachable());
  }
  return module;
}

function functionsOf(module: binaryen.Module): binaryen.FunctionInfo[] {
  const info = (_: unknown, at: number) => binaryen.getFunctionInfo(module.getFunctionByIndex(at));
  return Array.from({ length: module.getNumFunctions() }, info).filter(({ body }) => body);
}

/** This also moves the function to the end. */
function replace(module: binaryen.Module, old: binaryen.FunctionInfo, body = old.body): void {
  module.removeFunction(old.name);
  module.addFunction(old.name, old.params, old.results, old.vars, body);
}

/** An order in which each text is like those just before it, since gzip looks back only 32 kB. */
function byLikeness(texts: string[]): number[] {
  const pieces = texts.map((text) => new Set(Array.from(text, (_, at) => text.slice(at, at + 6))));
  const left = new Set(pieces.map((own, index) => ({ own, index, likeness: 0 })));
  const holders = new Map<string, { likeness: number; own: Set<string> }[]>();
  for (const text of left) {
    for (const piece of text.own) holders.get(piece)?.push(text) ?? holders.set(piece, [text]);
  }
  return texts.map(() => {
    const next = [...left].reduce((best, text) => (text.likeness > best.likeness ? text : best));
    left.delete(next);
    for (const text of left) text.likeness *= 0.9;
    for (const piece of next.own) {
      // A piece that is everywhere says nothing.
      const others = holders.get(piece) ?? [];
      if (others.length >= 100) continue;
      for (const text of others) text.likeness += 1 / others.length / (text.own.size + 20);
    }
    return next.index;
  });
}

const [source = "", destination = ""] = process.argv.slice(2);
const module = silencePanics(readFileSync(source));
// As `wasm-opt -Oz`.
binaryen.setOptimizeLevel(2);
binaryen.setShrinkLevel(2);
module.optimize();
const functions = functionsOf(module);
const bodies = itemsOf(Buffer.from(module.emitBinary()), CODE);
for (const index of byLikeness(bodies.map(({ bytes }) => bytes.toString("latin1")))) {
  replace(module, functions[index] as binaryen.FunctionInfo);
}
const smaller = module.emitBinary();
if (!WebAssembly.validate(smaller as Uint8Array<ArrayBuffer>)) throw new Error(`${source} broke.`);
writeFileSync(destination, smaller);
