import { toolsReady } from "./ready.ts";

void toolsReady.then(() => {
  self.onmessage = (event: MessageEvent<string>) => self.postMessage(event.data);
});
