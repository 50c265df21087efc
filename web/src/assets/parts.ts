/** What the build and the page agree on: the parts of the site, and how one file holds them. */

/** Where a hosted page finds a part: as it is, and packed in a classic script. */
export interface Place {
  plain?: string;
  packed: string;
}

/**
 * The parts are the two wasm modules `player` and `tools`, the scripts, the docs as `reading`, and
 * the one-file page without its parts as `shell`.
 */
export type Manifest = Record<string, Place>;

export const MANIFEST_ID = "tokbin-manifest";
export const FRAGMENT_ID = "tokbin-fragment";
export const PART_PREFIX = "tokbin-part-";

/** The shell's script. The parts go before it, so that they are parsed by the time it runs. */
export const MAIN_SCRIPT_TAG = '<script id="tokbin-main">';

/** An element that holds a value as inert text. With no `<` in it, nothing can close it early. */
export function dataElement(id: string, value: unknown): string {
  const json = JSON.stringify(value).replaceAll("<", "\\u003c");
  return `<script type="application/json" id="${id}">${json}</script>\n`;
}

/** The one-file page. `packed` has each part by its name, gzipped and in base 91. */
export function oneFile(shell: string, packed: [string, string][], fragment: string): string {
  const data = packed.map(([part, text]) => dataElement(PART_PREFIX + part, text));
  if (fragment !== "") data.unshift(dataElement(FRAGMENT_ID, fragment));
  const at = shell.indexOf(MAIN_SCRIPT_TAG);
  return shell.slice(0, at) + data.join("") + shell.slice(at);
}
