import init from "#player";
import { playerWasm, startWorker } from "./assets.ts";

function show(text: string): void {
  document.querySelector('[role="status"]')?.replaceChildren(text);
}

async function start(): Promise<void> {
  await init({ module_or_path: await playerWasm() });
  const worker = await startWorker();
  worker.onmessage = (event: MessageEvent<string>) => show(event.data);
  worker.postMessage("Loaded");
}

start().catch((error: Error) => show(error.message));
