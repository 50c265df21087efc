/** The worker's half of `startWorker`. */

import init from "#tools";

/**
 * Resolves once `#tools` can be called. Set `onmessage` then: the first message, which brings the
 * wasm, is taken here, and the page sends no other until it has the answer. If the wasm does not
 * start, this never settles, and `startWorker` rejects.
 */
export const toolsReady = new Promise<void>((resolve) => {
  const start = async (event: MessageEvent<BufferSource>) => {
    try {
      await init({ module_or_path: event.data });
      self.postMessage(null);
      resolve();
    } catch (error) {
      self.postMessage(String(error));
    }
  };
  self.addEventListener("message", start, { once: true });
});
