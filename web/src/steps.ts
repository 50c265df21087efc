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

/** Reads a step as the page writes them, with or without commas. */
export function parseStep(text: string): bigint {
  const digits = text.replace(/[\s,_]/g, "");
  if (/^\d{1,39}$/.test(digits) && BigInt(digits) <= LAST_STEP) return BigInt(digits);
  throw new Refusal("a step is a whole number from 0, below 2^128");
}
