/** Calls to a worker, which starts when it is first needed. */

import { startWorker } from "./assets.ts";
import { Refusal } from "./notice.ts";
import type { Answer, Calls } from "./worker/calls.ts";

interface Waiting {
  resolve: (value: never) => void;
  reject: (error: Error) => void;
}

export class Tools {
  private worker: Promise<Worker> | undefined;
  /** A worker answers in the order in which it was asked. */
  private waiting: Waiting[] = [];

  /** Rejects with a `Refusal` if the call fails for any reason. */
  call<Name extends keyof Calls>(
    name: Name,
    ...parameters: Parameters<Calls[Name]>
  ): Promise<ReturnType<Calls[Name]>> {
    this.worker ??= this.start();
    this.worker.then(
      (worker) => worker.postMessage({ name, parameters }),
      (error: Error) => this.stop(error.message),
    );
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  /** Ends the worker, with all that it holds, and refuses what was waiting for it. */
  stop(reason = "stopped"): void {
    this.worker?.then(
      (worker) => worker.terminate(),
      () => {},
    );
    this.worker = undefined;
    for (const { reject } of this.waiting.splice(0)) reject(new Refusal(reason));
    this.waiting = [];
  }

  private async start(): Promise<Worker> {
    const { waiting } = this;
    const worker = await startWorker();
    worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      if ("crash" in data) {
        this.stop(`the background worker failed (${data.crash}); try something smaller`);
      } else if ("refusal" in data) {
        waiting.shift()?.reject(new Refusal(data.refusal));
      } else {
        waiting.shift()?.resolve(data.value as never);
      }
    };
    return worker;
  }
}
