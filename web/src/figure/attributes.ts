/** Reads a figure's attributes, and refuses those that make no sense. */

import { Refusal } from "../notice.ts";

export function words(text: string): string[] {
  return text.split(/[\s,]+/).filter((word) => word !== "");
}

export function speedOf(text: string | null): number | undefined {
  if (text === null) return undefined;
  const speed = Number(text);
  if (speed >= 0.1 && speed <= 1e6) return speed;
  throw new Refusal(`speed must be from 0.1 to 1000000 steps a second, and is "${text}"`);
}

export type Moment = bigint | "stable" | undefined;

export function momentOf(name: string, text: string | null): Moment {
  if (text === null || text === "stable") return text ?? undefined;
  if (/^\d+$/.test(text)) return BigInt(text);
  throw new Refusal(`${name} must be a step or the word stable, and is "${text}"`);
}
