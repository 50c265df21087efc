/** Keeps a canvas showing one pane of a player's picture. */

import type { FrameLoop } from "../frame-loop.ts";
import type { Canvas } from "./canvas.ts";

/** Few values, so that a link which fixes one stays short. */
export function aspectOf(width: number, height: number): number {
  return width > 0 && height > 0 ? Math.max(0.4, Math.round((5 * width) / height) / 5) : 1.6;
}

/** Pane 0 has the scenario's own rules, and pane 1 those beside them. */
export function paintPane(loop: FrameLoop, canvas: Canvas, pane: number): void {
  const { player, clock } = loop;
  if (pane === 0) {
    loop.watch(
      canvas.element,
      () => [canvas.width, canvas.height, loop.visits, player.isPlaced()],
      () => canvas.ready() && player.isPlaced() && player.keepInView(canvas.width, canvas.height),
    );
  }
  const steady = () => loop.bare || clock.fast || !loop.arrived;
  const moment = () => [loop.version, loop.status.step, clock.phase, steady(), loop.arrived];
  const marks = () => [loop.lit.join(), player.selected()];
  loop.watch(
    canvas.element,
    () => [...canvas.key(), ...moment(), ...marks(), player.isPlaced(), player.aspect()],
    () => {
      if (!canvas.ready()) return;
      // A new layout would outlast the printing.
      if (pane === 0 && !loop.onPaper) player.reshape(aspectOf(canvas.width, canvas.height));
      player.draw(pane, canvas.surface, clock.phase, steady(), Uint32Array.from(loop.lit));
    },
  );
}
