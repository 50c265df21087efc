/** The picture of the network, or two of them side by side. */

import type { App } from "../app.ts";
import { iconButton } from "../controls.ts";
import { setDigits } from "../digits.ts";
import { byId, counted, el, fill, setText } from "../dom.ts";
import { magnification } from "../presenting.ts";
import { verdictText } from "../transport/status.ts";
import { Canvas } from "./canvas.ts";
import { Gestures } from "./gestures.ts";
import { aspectOf, paintPane } from "./painter.ts";

const ZOOM_STEP = 1.4;

export function stageAspect(): number {
  const { clientWidth, clientHeight } = byId("picture");
  return aspectOf(clientWidth, clientHeight);
}

export interface Stage {
  canvas: Canvas;
  /** Zooms in for 1 and out for -1. */
  zoom(direction: number): void;
}

export function mountStage(app: App): Stage {
  const { player } = app;
  const paneOf = (id: string) => new Canvas(app, byId(id), magnification);
  const [canvas, rival] = [paneOf("picture"), paneOf("rival")];
  const captions = document.querySelectorAll<HTMLElement>("#stage .caption");

  app.watch(
    byId("stage"),
    () => [app.choices],
    () => {
      const { versus, nodes, edges, root, rooted } = app.choices;
      byId("player").classList.toggle("zoomed", app.choices.zoomed);
      byId("stage").classList.toggle("split", versus !== undefined);
      rival.element.parentElement?.toggleAttribute("hidden", versus === undefined);
      captions[0]?.toggleAttribute("hidden", versus === undefined);
      const size = `${counted(nodes, "node")} and ${counted(edges, "edge")}`;
      const label = `A network of ${size}${rooted ? `, with root ${root}` : ""}. Inspect has a table of the nodes.`;
      canvas.element.setAttribute("aria-label", label);
    },
  );

  [canvas, rival].forEach((pane, index) => {
    new Gestures(app, pane);
    paintPane(app, pane, index);
    const caption = captions[index];
    if (caption) mountCaption(app, caption, index);
  });

  const zoom = (direction: number) => {
    const middle = Float32Array.of(canvas.width / 2, canvas.height / 2);
    app.doOrRefuse(() => player.steer(canvas.surface, middle, ZOOM_STEP ** direction, 0, 0));
  };
  const zoomers = [
    iconButton("minus", "Zoom out", () => zoom(-1)),
    iconButton("plus", "Zoom in", () => zoom(1)),
  ];
  for (const zoomer of zoomers) zoomer.classList.add("zoomer");
  const fit = iconButton("fit", "Fit the graph", () => app.doOrRefuse(() => player.fit()));
  fit.id = "fit";
  byId("view").prepend(...zoomers, fit);
  return { canvas, zoom };
}

function mountCaption(app: App, caption: HTMLElement, pane: number): void {
  const [name, verdict] = [el("strong"), el("span")];
  fill(caption, name, " ", verdict);
  app.watch(
    caption,
    () => [app.status],
    () => {
      setText(name, (pane === 0 ? app.choices.rules : app.choices.versusName) ?? "");
      const { text, grounds } = verdictText(app.player.status(pane));
      // The status gives the first picture's.
      setDigits(verdict, text && grounds && pane > 0 ? `${text}. ${grounds}` : text);
    },
  );
}
