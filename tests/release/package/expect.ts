// What the programs compare with.

export type Fits<Narrow extends Wide, Wide> = [Narrow, Wide];
/** An option that is dropped leaves the type assignable, so the keys are compared too. */
export type Given<T> = [T, keyof T];

/** Objects may have gained fields. A pattern stands for any text that it matches. */
export function expect<T>(found: NoInfer<T>, wanted: unknown, where = "the value"): void {
  if (typeof wanted === "object" && wanted !== null && !(wanted instanceof RegExp)) {
    if (Array.isArray(wanted) && !Array.isArray(found)) throw new Error(`${where} is no array`);
    const lengths = Array.isArray(wanted) ? [["length", wanted.length]] : [];
    for (const [key, part] of [...lengths, ...Object.entries(wanted)]) {
      expect(Object(found)[key], part, `${where}.${key}`);
    }
  } else if (wanted instanceof RegExp ? !matches(found, wanted) : found !== wanted) {
    throw new Error(`${where} is ${String(found)}, and was ${String(wanted)}`);
  }
}

/** A pattern would take a missing field for the word "undefined". */
const matches = (found: unknown, pattern: RegExp) =>
  found !== undefined && found !== null && pattern.test(String(found));

export const LINK = /^#v=1&/;
