/**
 * The page's own code, wherever the page is: on a server, in a sandboxed frame, or in one file.
 * Every failure rejects with an `Error` whose message can be shown as it is.
 */

import { loadBytes, loadPacked, pageData, partNames, unpack } from "./assets/load.ts";
import { FRAGMENT_ID, oneFile } from "./assets/parts.ts";

/** The compiled player, for `init({ module_or_path })` of `#player`. */
export async function playerWasm(load = () => loadBytes("player")): Promise<WebAssembly.Module> {
  if (typeof WebAssembly === "undefined") {
    throw new Error(
      "This page needs WebAssembly, which this browser lacks or has turned off. " +
        "Turn it on, or use another browser.",
    );
  }
  const bytes = await load();
  try {
    // Unlike streaming, this does not care which type the server gave the file.
    return await WebAssembly.compile(bytes);
  } catch (cause) {
    // Only a policy refuses even the empty module.
    await WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)).catch(() => {
      throw new Error(
        "This page's content security policy forbids WebAssembly. " +
          "Its script-src needs 'wasm-unsafe-eval'.",
      );
    });
    throw notStarted("The page's WebAssembly", String(cause));
  }
}

/** Kept, so that replacing a cancelled worker needs no network. */
let workerCode: Promise<{ url: string; wasm: ArrayBuffer }> | undefined;

async function loadWorkerCode(): Promise<{ url: string; wasm: ArrayBuffer }> {
  const [script, wasm] = await Promise.all([loadBytes("worker"), loadBytes("tools")]);
  // A page without an origin can start a worker from a blob, and not from a file.
  return { url: URL.createObjectURL(new Blob([script], { type: "text/javascript" })), wasm };
}

/** A new worker, whose wasm is ready. Its half of this is `toolsReady` in worker/ready.ts. */
export async function startWorker(): Promise<Worker> {
  try {
    workerCode ??= loadWorkerCode();
    const { url, wasm } = await workerCode;
    const worker = new Worker(url);
    const failure = await new Promise<string | null>((resolve) => {
      worker.onmessage = (event: MessageEvent<string | null>) => resolve(event.data);
      worker.onerror = (event) => resolve(event.message || "the browser refused it");
      worker.postMessage(wasm);
    });
    worker.onmessage = worker.onerror = null;
    if (failure === null) return worker;
    worker.terminate();
    throw notStarted("The page's background worker", failure);
  } catch (error) {
    workerCode = undefined;
    throw error;
  }
}

/** The whole demo as one HTML file, whose `bundledFragment` is `fragment`. */
export async function standalonePage(fragment: string): Promise<string> {
  const named = async (part: string): Promise<[string, string]> => [part, await loadPacked(part)];
  const packed = await Promise.all(partNames().map(named));
  const shell = await unpack(new Map(packed).get("shell") ?? "");
  return oneFile(new TextDecoder().decode(shell), packed, fragment);
}

/** The link fragment that this page was saved with, exactly as given, or null. */
export function bundledFragment(): string | null {
  return pageData<string>(FRAGMENT_ID);
}

function notStarted(what: string, reason: string): Error {
  return new Error(`${what} did not start (${reason}). Reload the page, or try a newer browser.`);
}
