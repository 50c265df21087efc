/** A figure of the article, once it runs: what its notes and extras need of it. */

import { type NodeRow, Player } from "#player";
import type { Child } from "../dom.ts";
import { words } from "../figure/attributes.ts";
import type { TokbinFigure, Workings } from "../figure/element.ts";
import { UNITS } from "../slice.ts";

/** More than any figure has. */
const MOST_NODES = 100;

export type Extra = (live: Live) => void;
export type Point = [x: number, y: number];

/** What an extra makes of the run, for the notes. */
export interface Judgement {
  /** The words of `data-when` that hold. */
  moments?: string[];
  /** What fills a note's `<output>`. */
  output?: string;
}

export class Live {
  readonly playback: Workings["playback"];
  readonly pictures: Workings["pictures"];
  readonly actions: Workings["actions"];
  /** The nodes that the text has words for, from `data-labels="root:0 gate:1"`. */
  readonly named: Map<string, number>;
  /** Words that take the place of the note, until the figure's switch is next flipped. */
  remark: string | undefined;
  judge: () => Judgement = () => ({});
  /** What follows a node's name. */
  tags: (node: number) => Child[] = () => [];
  /** The figure's link, or its switch's, without the reader's changes. */
  base: string;
  private readonly changes: Record<string, string> = {};
  /** The nodes that the note, and the word under the pointer, give a halo. */
  private readonly halos = { note: [] as number[], word: [] as number[] };
  private record: { link: string; reader: Player; past: NodeRow[][] } | undefined;

  constructor(readonly figure: TokbinFigure) {
    if (!figure.workings) throw new Error("The figure is not ready.");
    this.playback = figure.workings.playback;
    this.pictures = figure.workings.pictures;
    this.actions = figure.workings.actions;
    this.base = figure.link;
    const pairs = words(figure.dataset.labels ?? "root:0").map((pair) => pair.split(":"));
    this.named = new Map(pairs.map(([name = "", node]) => [name, Number(node)]));
  }

  get step(): number {
    return Number(this.playback.status.step);
  }

  /** Calls `render` after a drawing in which the run, the width or a part of `key` is new. */
  watch(render: () => void, key: () => unknown[] = () => []): void {
    let seen: string | undefined;
    this.figure.addEventListener("draw", () => {
      const { width, height } = this.pictures.canvas;
      const now = [this.playback.player.revision(), this.step, width, height, ...key()].join();
      if (now !== seen) render();
      seen = now;
    });
  }

  /** Opens `base`, with these keys and those of earlier calls in place of its own. */
  relink(changes: Record<string, string> = {}): void {
    const { player } = this.playback;
    const chosen = player.selected();
    const pairs = this.base.split("&").map((pair) => pair.split(/=(.*)/, 2));
    const keys = { ...Object.fromEntries(pairs), ...Object.assign(this.changes, changes) };
    this.figure.link = Object.entries(keys)
      .map((pair) => pair.join("="))
      .join("&");
    // The keyboard keeps its place.
    if (chosen !== undefined) player.select(chosen);
  }

  light(cause: "note" | "word", nodes: number[]): void {
    if (nodes.join() === this.halos[cause].join()) return;
    this.halos[cause] = nodes;
    this.playback.lit = this.halos.word.length > 0 ? this.halos.word : this.halos.note;
    this.playback.wake();
  }

  /** Where the picture has its nodes, in CSS pixels. */
  places(): { radius: number; at: Point[] } {
    const [radius = 0, ...rest] = this.playback.player.nodePixels(this.pictures.canvas.surface);
    const at = rest.flatMap((x, index): Point[] => (index % 2 ? [] : [[x, rest[index + 1] ?? 0]]));
    return { radius, at };
  }

  nodes(): NodeRow[] {
    return rowsOf(this.playback.player);
  }

  /** The nodes at each step from 0 to `last`, as the figure's link has them. */
  history(last: number): NodeRow[][] {
    const { link } = this.figure;
    if (this.record?.link !== link) {
      this.record = { link, reader: this.record?.reader ?? new Player(1), past: [] };
      this.record.reader.open(link);
    }
    const { reader, past } = this.record;
    while (past.length <= last) {
      reader.goTo(BigInt(past.length), false);
      if (reader.seek(UNITS)) past.push(rowsOf(reader));
    }
    return past.slice(0, last + 1);
  }
}

/** Each remark is cut to its first part, as "wrong rank" from "wrong rank, token". */
function rowsOf(player: Player): NodeRow[] {
  const rows = player.nodeRows(0, MOST_NODES);
  return rows.map((row) => ({ ...row, remark: row.remark.replace(/,.*/, "") }));
}
