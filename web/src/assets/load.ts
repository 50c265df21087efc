/** Gets a part of the site by whichever way is open: from the page itself, `fetch` or a script. */

import { fromBase91 } from "./base91.ts";
import { MANIFEST_ID, type Manifest, PART_PREFIX, type Place } from "./parts.ts";

const GZIP_MARK = 0x1f;

/** The value in a `dataElement`, or null if the page has none with that id. */
export function pageData<T>(id: string): T | null {
  const text = document.getElementById(id)?.textContent;
  return text ? (JSON.parse(text) as T) : null;
}

/** Undefined in the one file, which holds its parts itself. */
export function placeOf(part: string): Place | undefined {
  return pageData<Manifest>(MANIFEST_ID)?.[part];
}

export function partNames(): string[] {
  const held = [...document.querySelectorAll(`script[id^=${PART_PREFIX}]`)];
  const listed = Object.keys(pageData<Manifest>(MANIFEST_ID) ?? {});
  return [...listed, ...held.map(({ id }) => id.slice(PART_PREFIX.length))];
}

export async function loadBytes(part: string): Promise<ArrayBuffer> {
  const file = placeOf(part)?.plain;
  // A sandboxed frame and a local file have no origin, so even their own folder is foreign.
  const mayFetch = window.origin !== "null" && location.protocol !== "file:";
  if (!file || !mayFetch) return unpack(await loadPacked(part));
  const bytes = await fetchBytes(file);
  // Some servers have the browser inflate a `.gz` file, and some do not.
  return new Uint8Array(bytes)[0] === GZIP_MARK ? inflate(new Uint8Array(bytes)) : bytes;
}

/** The part gzipped and in base 91. */
export async function loadPacked(part: string): Promise<string> {
  const src = placeOf(part)?.packed;
  const packed = src ? await runScript<string>({ src }) : pageData<string>(PART_PREFIX + part);
  if (!packed) throw damaged();
  return packed;
}

export const unpack = (packed: string): Promise<ArrayBuffer> => inflate(fromBase91(packed));

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<ArrayBuffer> {
  if (typeof DecompressionStream === "undefined") {
    throw new Error("This browser is too old to unpack the page. Open it in a newer one.");
  }
  try {
    const gzipped = new Response(bytes).body;
    return await new Response(gzipped?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  } catch (cause) {
    throw damaged(cause);
  }
}

async function fetchBytes(file: string): Promise<ArrayBuffer> {
  try {
    const response = await fetch(file);
    if (response.ok) return await response.arrayBuffer();
  } catch (cause) {
    throw missing(file, cause);
  }
  throw missing(file);
}

/** Runs a script, and gives what it has left on its own element. */
export async function runScript<T>(source: { src?: string; text?: string }): Promise<T> {
  const script: HTMLScriptElement & { exported?: T } = document.createElement("script");
  await new Promise((resolve) => {
    script.onload = script.onerror = resolve;
    document.head.append(Object.assign(script, source));
    // Text has run by now, and sends no event.
    if (!source.src) resolve(undefined);
  });
  script.remove();
  if (script.exported) return script.exported;
  throw source.src ? missing(source.src) : damaged();
}

function missing(file: string, cause?: unknown): Error {
  return new Error(
    `The file ${file} did not load. Check the connection, then reload the page: ` +
      "the site may have been updated.",
    { cause },
  );
}

function damaged(cause?: unknown): Error {
  return new Error("This copy of the page is damaged. Download it again.", { cause });
}
