/** A figure's picture, or two of them where its link compares rule sets. */

import type { Status } from "#player";
import { el, fill, setText } from "../dom.ts";
import { Canvas } from "../picture/canvas.ts";
import { paintPane } from "../picture/painter.ts";
import { verdictText } from "../transport/status.ts";
import type { Playback } from "./playback.ts";

/** How far from a node's rim a press still hits it, in pixels. */
const REACH = 16;
const MOVES: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

export class Pictures {
  readonly canvas: Canvas;
  /** What a press on a node does, if anything. */
  pick: ((node: number) => void) | undefined;
  /** What a screen reader says of the picture. */
  label: string | undefined;
  /** The words above each picture of a comparison. */
  caption = (rules: string, status: Status) => `${rules}: ${verdictText(status).text}`;
  private readonly panes: { canvas: Canvas; caption: HTMLElement; element: HTMLElement }[];
  private readonly spoken = el("p", { class: "spoken", "aria-live": "polite" });

  constructor(
    private readonly playback: Playback,
    stage: HTMLElement,
  ) {
    const pane = () => {
      const [picture, caption] = [el("canvas"), el("p", { hidden: true })];
      const element = stage.appendChild(el("div", { class: "pane" }, caption, picture));
      return { canvas: new Canvas(playback, picture), caption, element };
    };
    fill(stage, this.spoken);
    const [first, second] = [pane(), pane()];
    this.panes = [first, second];
    this.canvas = first.canvas;
    playback.watch(
      stage,
      () => [playback.status],
      () => this.writeCaptions(),
    );
    for (const [index, { canvas }] of this.panes.entries()) paintPane(playback, canvas, index);
    this.listen(first.canvas.element);
  }

  free(): void {
    for (const { canvas, element } of this.panes) {
      element.remove();
      canvas.free();
    }
  }

  private writeCaptions(): void {
    const { player, choices } = this.playback;
    const { rules, versusName: versus, nodes } = choices;
    const label = this.label ?? `A network of ${nodes} nodes.`;
    this.panes.forEach(({ canvas, caption, element }, pane) => {
      element.hidden = pane > 0 && versus === undefined;
      caption.hidden = versus === undefined;
      if (versus) setText(caption, this.caption(pane ? versus : rules, player.status(pane)));
      this.describe(canvas.element, label, pane === 0 && this.pick !== undefined);
    });
  }

  private describe(canvas: HTMLElement, label: string, picks: boolean): void {
    canvas.role = picks ? "application" : "img";
    canvas.ariaLabel = picks ? `${label} Arrow keys choose a node, and Enter presses it.` : label;
    if (picks) canvas.tabIndex = 0;
    else canvas.removeAttribute("tabindex");
  }

  private listen(element: HTMLCanvasElement): void {
    const { player } = this.playback;
    const under = (event: MouseEvent) =>
      this.pick && player.nodeAt(this.canvas.surface, ...this.canvas.point(event), REACH);
    element.addEventListener("pointermove", (event) => {
      element.style.cursor = under(event) === undefined ? "" : "pointer";
    });
    element.addEventListener("click", (event) => {
      const node = under(event);
      if (node !== undefined) this.pick?.(node);
    });
    element.addEventListener("keydown", (event) => {
      const [chosen, move, { nodes }] = [player.selected(), MOVES[event.key], player.choices()];
      if (event.key === "Enter" || event.key === " ") {
        if (chosen === undefined) this.choose(1);
        else this.pick?.(chosen);
      } else if (move) {
        this.choose(((chosen ?? 0) + move + nodes) % nodes);
      } else {
        return;
      }
      event.preventDefault();
    });
  }

  private choose(node: number): void {
    const { player } = this.playback;
    player.select(node);
    const [row] = player.nodeRows(node, 1);
    setText(this.spoken, row ? `Node ${row.name}: ${row.state}, ${row.remark}` : "");
    this.playback.wake();
  }
}
