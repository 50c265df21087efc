/** The space-time diagram, and below it the progress chart. */

import type { Choices } from "#player";
import type { App } from "../app.ts";
import { field, menu, type Option } from "../controls.ts";
import { el, fill, forPointer } from "../dom.ts";
import { Canvas } from "../picture/canvas.ts";
import { magnification } from "../presenting.ts";
import { only } from "./only.ts";
import { progressChart } from "./progress.ts";
import { sideNote } from "./sides.ts";

const COLUMNS = [8, 16, 32, 64, 96, 128, 256, 512, 1024];
const KEY: [Choices["shows"][number] | undefined, string][] = [
  [
    undefined,
    "Each row is a node, in the picture’s colours, underlined while it breaks the goal. ",
  ],
  ["token", "Gold is a token. "],
  ["pulse", "An upright stroke is a pulse. "],
  ["gauge", "The shading rises as the node fills up. "],
  [undefined, "Click to go to a step."],
];

export function chartsPanel(app: App, body: HTMLElement): void {
  const { player, clock } = app;
  const label = "Space-time diagram: nodes downwards, against steps across";
  const canvas = new Canvas(
    app,
    el("canvas", { class: "diagram", role: "img", "aria-label": label }),
    magnification,
  );
  const columns = menu(
    [["", "To suit the run"], ...COLUMNS.map((count): Option => [String(count), String(count)])],
    () => app.noteChange(),
  );
  canvas.element.addEventListener("click", (event) => {
    const step = player.diagramStepAt(canvas.surface, ...canvas.point(event));
    if (step !== undefined) app.changeRun(() => clock.pauseAt(step));
  });
  const key = KEY.map(([aspect, words]) =>
    only(app, ({ shows }) => !aspect || shows.includes(aspect), el("span", {}, forPointer(words))),
  );
  fill(
    body,
    sideNote(app),
    el(
      "div",
      { class: "line spread" },
      el("h3", {}, "Space and time"),
      field("Steps shown", columns),
    ),
    canvas.element,
    el("p", { class: "muted" }, ...key),
    el("h3", {}, "Progress"),
    progressChart(app),
  );
  let whole = false;
  app.watch(
    canvas.element,
    () => [...canvas.key(), app.version, app.glance, app.explored, whole || app.studies],
    () => {
      // A few rows leave no gap below them.
      canvas.element.style.maxHeight = `${(44 + 30 * app.choices.nodes) * canvas.scale}px`;
      if (canvas.ready()) player.drawDiagram(canvas.surface, Number(columns.value) || undefined);
      whole = player.recorded();
    },
  );
}
