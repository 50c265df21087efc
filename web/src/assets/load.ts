/** Gets a part of the site by whichever way is open: from the page itself, `fetch` or a script. */

import { MANIFEST_ID, type Manifest, type Part, partId } from "./parts.ts";

/** The value in a `dataElement`, or null if the page has none with that id. */
export function pageData<T>(id: string): T | null {
  const text = document.getElementById(id)?.textContent;
  return text ? (JSON.parse(text) as T) : null;
}

export async function loadBytes(part: Part): Promise<ArrayBuffer> {
  const file = pageData<Manifest>(MANIFEST_ID)?.[part].plain;
  // A sandboxed frame and a local file have no origin, so even their own folder is foreign.
  const mayFetch = window.origin !== "null" && location.protocol !== "file:";
  return file && mayFetch ? fetchBytes(file) : unpack(await loadPacked(part));
}

/** The part gzipped and in base64. */
export async function loadPacked(part: Part): Promise<string> {
  const file = pageData<Manifest>(MANIFEST_ID)?.[part].packed;
  const packed = file ? await runScript(file) : pageData<string>(partId(part));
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

/** Runs a script that leaves its part on its own element. */
function runScript(file: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const script: HTMLScriptElement & { packed?: string } = document.createElement("script");
    script.src = file;
    script.onload = script.onerror = () => {
      script.remove();
      if (script.packed) resolve(script.packed);
      else reject(missing(file));
    };
    document.head.append(script);
  });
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
