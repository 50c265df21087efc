/** What a press on the picture does, with each tool. */

import type { Surface } from "#player";
import type { App } from "../app.ts";
import { pickNode } from "../daemons.ts";

export type Point = [x: number, y: number];

export const BRUSH_RADIUS = 26;
const EDGE_REACH = 10;

/** One press. Without `drag`, dragging pans the picture. */
export interface Stroke {
  click(): void;
  drag?(from: Point, to: Point): void;
  drop?(at: Point): void;
  cancel?(): void;
  /** Whether a line follows the drag. */
  stretches?: boolean;
}

type Hit = (point: Point) => number | undefined;

export function strokeAt(app: App, surface: Surface, at: Point, hit: Hit): Stroke {
  const { player } = app;
  const node = hit(at);
  const onNode = (edit: (node: number) => void): Stroke => ({
    click: () => node !== undefined && app.changeRun(() => edit(node)),
  });
  switch (app.tool) {
    case "choose":
      return choosing(app, surface, node);
    case "draw":
      return node === undefined ? placing(app, surface, at) : extending(app, surface, node, hit);
    case "corrupt":
      return brushing(app, surface, at, node);
    case "edge":
      return node === undefined ? cutting(app, surface, at) : joining(app, node, hit);
    case "remove":
      return onNode((node) => player.removeNode(node));
    case "root":
      return onNode((node) => player.moveRoot(node));
    case "daemon":
      return { click: () => node !== undefined && pickNode(app, node) };
    case "add":
      if (node !== undefined) return onNode((node) => player.addNeighbour(node));
      return { click: () => app.changeRun(() => player.addNodeAt(surface, ...at)) };
  }
}

function choosing(app: App, surface: Surface, node: number | undefined): Stroke {
  const { player } = app;
  const click = () =>
    app.doOrRefuse(() => {
      const { embed, present, panel } = app.choices;
      if (embed && !present) return;
      player.select(node);
      if (node === undefined || panel !== undefined) return;
      player.choosePanel(present ? "explain" : "inspect");
    });
  if (node === undefined) return { click };
  let grabbed = false;
  const drag = (from: Point, to: Point) => {
    if (!grabbed) player.grab(surface);
    grabbed = true;
    player.drag(surface, node, to[0] - from[0], to[1] - from[1]);
    app.noteChange();
  };
  return { click, drag };
}

/** Lights what the brush has touched, and corrupts it all as one fault. */
function brushing(app: App, surface: Surface, start: Point, node: number | undefined): Stroke {
  const touched = new Set<number>();
  const dab = (at: Point) => {
    for (const near of app.player.nodesNear(surface, ...at, BRUSH_RADIUS)) touched.add(near);
  };
  const light = (nodes: number[]) => {
    app.lit = nodes;
    app.wake();
  };
  const drop = () => {
    light([]);
    if (touched.size > 0) app.changeRun(() => app.player.corrupt(Uint32Array.from(touched).sort()));
  };
  return {
    click() {
      if (node === undefined) dab(start);
      else touched.add(node);
      drop();
    },
    drag([x, y], to) {
      // A quick hand moves further between two events than the brush is wide.
      const dabs = Math.ceil(Math.hypot(to[0] - x, to[1] - y) / BRUSH_RADIUS) || 1;
      for (let done = 0; done <= dabs; done++) {
        dab([x + ((to[0] - x) * done) / dabs, y + ((to[1] - y) * done) / dabs]);
      }
      light([...touched]);
    },
    drop,
    cancel: () => light([]),
  };
}

function cutting(app: App, surface: Surface, at: Point): Stroke {
  const click = () => {
    const [a, b] = app.player.edgeAt(surface, ...at, EDGE_REACH);
    app.doOrRefuse(() => app.player.select(undefined));
    if (a !== undefined && b !== undefined) app.changeRun(() => app.player.toggleEdge(a, b));
  };
  return { click };
}

/** Cuts the edge under the pointer, or else adds a node there. */
function placing(app: App, surface: Surface, at: Point): Stroke {
  const { player } = app;
  const [a, b] = player.edgeAt(surface, ...at, EDGE_REACH);
  const onEdge = a !== undefined && b !== undefined;
  const edit = () => (onEdge ? player.toggleEdge(a, b) : player.addNodeAt(surface, ...at));
  return { click: () => app.changeRun(edit) };
}

/** Draws an edge from a node: to another node, or to a new one where there is none. */
function extending(app: App, surface: Surface, node: number, hit: Hit): Stroke {
  const toNode = joining(app, node, hit);
  const drop = (at: Point) => {
    if (hit(at) === undefined) app.changeRun(() => app.player.addNodeAt(surface, ...at, node));
    else toNode.drop?.(at);
  };
  return { ...toNode, click: () => app.doOrRefuse(() => app.player.select(node)), drop };
}

/** Takes two nodes, by two clicks or by a drag from one to the other. */
function joining(app: App, node: number, hit: Hit): Stroke {
  const { player } = app;
  const choose = (node?: number) => app.doOrRefuse(() => player.select(node));
  const toggle = (first?: number, second?: number) => {
    app.lit = [];
    choose();
    if (first === undefined || second === undefined || first === second) return;
    app.changeRun(() => player.toggleEdge(first, second));
  };
  const first = player.selected();
  return {
    click: () => (first === undefined ? choose(node) : toggle(first, node)),
    drag(_, to) {
      const target = hit(to);
      player.select(node);
      app.lit = target === undefined ? [] : [target];
      app.noteChange();
    },
    drop: (at) => toggle(node, hit(at)),
    cancel: toggle,
    stretches: true,
  };
}
