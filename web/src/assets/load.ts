/** Gets a part of the site by whichever way is open: from the page itself, `fetch` or a script. */

import { MANIFEST_ID, type Manifest, PART_PREFIX, type Place } from "./parts.ts";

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
  return file && mayFetch ? fetchBytes(file) : unpack(await loadPacked(part));
}

/** The part gzipped and in base64. */
export async function loadPacked(part: string): Promise<string> {
  const src = placeOf(part)?.packed;
  const packed = src ? await runScript<string>({ src }) : pageData<string>(PART_PREFIX + part);
  if (!packed) throw damaged();
  return packed;
}

export async function unpack(packed: string): Promise<ArrayBuffer> {
  if (typeof DecompressionStream === "undefined") {
    throw new Error("This browser is too old to unpack the page. Open it in a newer one.");
  }
  try {
    const binary = atob(packed);
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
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
