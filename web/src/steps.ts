/** Steps, which are bigints from 0 to 2^128 − 1. */

import { Refusal } from "./notice.ts";

export const LAST_STEP = 2n ** 128n - 1n;

export function latest(first: bigint, ...others: bigint[]): bigint {
  let found = first;
  for (const step of others) if (step > found) found = step;
  return found;
}

/** The nearest step that exists. */
export function clamped(step: bigint): bigint {
  if (step > LAST_STEP) return LAST_STEP;
  return latest(step, 0n);
}

/** Reads a whole number as the page writes them, with or without commas. */
function parseWhole(text: string, what: string): bigint {
  const digits = text.replace(/[\s,_]/g, "");
  if (/^\d+$/.test(digits)) return BigInt(digits);
  throw new Refusal(`write ${what} in digits alone, as 1024`);
}

export function parseCount(text: string): bigint {
  return parseWhole(text, "the number of starts");
}

export function parseStep(text: string): bigint {
  const step = parseWhole(text, "the step");
  if (step > LAST_STEP) throw new Refusal("steps are counted in 128 bits; give one below 2^128");
  return step;
}
