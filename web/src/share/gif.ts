/** An animation of a range of steps, encoded in the worker. */

import type { App } from "../app.ts";
import { shortened } from "../digits.ts";
import { latest } from "../steps.ts";
import type { Tools } from "../tools.ts";
import { Film, type FilmOptions } from "./film.ts";

/** Up to this many steps the tokens glide, over several frames. Beyond, a step is one frame. */
const MOST_GLIDING = 100n;
const GLIDE_FRAMES = 8;
/** The length of an animation of a run that has nothing further to show. */
const USUAL_STEPS = 24n;
/** In hundredths of a second. */
const DELAY = { glide: 4, step: 12, end: 120 };

/** From the start until each side's outcome is seen. */
export function usualRange({ player, status }: App): [first: bigint, last: bigint] {
  const ends = [0, 1].map((pane) => {
    const { ending } = player.status(pane);
    return ending && ending.name !== "undecided" ? ending.step + 2n * (ending.period ?? 0n) : 0n;
  });
  const end = latest(0n, ...ends);
  if (end === 0n) return [status.target, status.target + USUAL_STEPS];
  return [0n, end];
}

export function lastFrame(app: App, options: FilmOptions): Promise<string> {
  return Film.use(app, options, async (film) => film.frame(1).canvas.toDataURL());
}

export function animation(
  app: App,
  tools: Tools,
  options: FilmOptions,
  progress: HTMLElement,
): Promise<BlobPart> {
  const { first, last, theme } = options;
  return Film.use(app, options, async (film) => {
    const { width, height } = film.context.canvas;
    const add = (phase: number, delay: number) =>
      tools.call(
        "addFrame",
        film.frame(phase).getImageData(0, 0, width, height).data.buffer,
        delay,
      );
    await tools.call("startGif", width, height, theme);
    for (const step of film.steps) {
      progress.textContent = `Drawing step ${shortened(step)} of ${shortened(last)}… `;
      const glides = step > first && last - first <= MOST_GLIDING;
      await film.goTo(step, glides);
      for (let frame = 1; glides && frame < GLIDE_FRAMES; frame++) {
        await add(frame / GLIDE_FRAMES, DELAY.glide);
      }
      const delay = glides ? DELAY.glide : DELAY.step;
      await add(1, step === first || step === last ? DELAY.end : delay);
    }
    return (await tools.call("finishGif")) as Uint8Array<ArrayBuffer>;
  });
}
