/** Runs a script that is one of the site's parts. */

import { loadBytes, placeOf, runScript } from "./load.ts";

/** Gives what the script has left on its own element. A failure is a `Refusal`. */
export async function runPart(part: string): Promise<unknown> {
  try {
    // Not from a blob, which a content security policy would have to allow.
    const src = placeOf(part)?.plain;
    if (src) return await runScript({ src });
    return await runScript({ text: new TextDecoder().decode(await loadBytes(part)) });
  } catch (error) {
    throw Object.assign(error as Error, { name: "Refusal" });
  }
}
