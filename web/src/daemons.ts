/** The daemons, and what the reader can do in their place. */

import type { App } from "./app.ts";
import { menu, type Option } from "./controls.ts";
import { Refusal } from "./notice.ts";

const DAEMONS: Option[] = [
  ["sync", "Synchronous (all nodes move together)"],
  ["central", "Central (any one node moves)"],
  ["locally-central", "Locally central (any set, but no two neighbours)"],
  ["distributed", "Distributed (any set of nodes moves)"],
];

export function daemonMenu(app: App): HTMLSelectElement {
  const select = menu(DAEMONS, (name) => app.startRun(() => app.player.chooseDaemon(name)));
  app.watch(
    select,
    () => [app.choices],
    () => {
      select.value = app.choices.daemon;
    },
  );
  return select;
}

/** Has a node miss its next move, or some node, and plays what follows. */
export function missStep(app: App, node?: number): void {
  if (app.changeRun(() => app.player.miss(node))) app.clock.playing = true;
}

/** Moves these nodes in the next step, and waits for the next choice. */
export function moveNodes(app: App, nodes: number[]): void {
  app.clock.pause();
  app.lit = [];
  if (app.changeRun(() => app.player.schedule(Uint32Array.from(nodes)))) {
    app.doOrRefuse(() => app.clock.nudge(1n));
  }
}

/** What a click on a node does when the reader is the daemon. A set is gathered in `app.lit`. */
export function pickNode(app: App, node: number): void {
  if (app.choices.daemon === "sync") missStep(app, node);
  else if (app.choices.daemon === "central") moveNodes(app, [node]);
  else app.changeRun(() => togglePick(app, node));
}

function togglePick(app: App, node: number): void {
  app.clock.pause();
  if (!app.player.isEnabled(node)) {
    throw new Refusal("that node is not enabled: no rule would change it; choose a marked node");
  }
  app.lit = app.lit.includes(node) ? app.lit.filter((lit) => lit !== node) : [...app.lit, node];
}
