/** Figures of the run, from the step on show. */

import { parseStep } from "#player";
import type { FigureOptions } from "#tools";
import type { App } from "../app.ts";
import { button, checkbox, field, line, menu, textBox } from "../controls.ts";
import { el } from "../dom.ts";
import { clearNotice, orRefuse, Refusal, tell } from "../notice.ts";
import { Tools } from "../tools.ts";
import type { FilmOptions } from "./film.ts";
import { animation, lastFrame, usualRange } from "./gif.ts";
import { Preview } from "./preview.ts";
import { rasterised, save, svgAddress } from "./save.ts";

/** Beyond this many nodes and edges, a preview waits to be asked for. */
const QUICK = 2000;
const PIXELS_A_CENTIMETRE = 96 / 2.54;

/** Each kind, with the number of further steps that it starts out with, where that is fixed. */
const KINDS = [
  ["step", "One step", 0n],
  ["strip", "A strip of steps", 4n],
  ["space-time", "Space-time diagram", 63n],
  ["animation", "Animation", undefined],
] as const;

/** The number in a box, or undefined if it is empty. */
function numberIn({ value }: HTMLInputElement, what: string): number | undefined {
  if (value.trim() === "") return undefined;
  if (/^\s*\d+([.,]\d+)?\s*$/.test(value)) return Number(value.replace(",", "."));
  throw new Refusal(`${what} must be a number, or be left empty`);
}

export function figureSection(app: App, tools: Tools): HTMLElement[] {
  const { player } = app;
  const kind = menu(
    KINDS.map(([name, label]) => [name, label]),
    () => app.noteChange(),
  );
  const colours = menu([
    ["light", "Light"],
    ["grey", "Greyscale"],
    ["dark", "Dark"],
  ]);
  const [first, last, width, pixels, columns] = [
    textBox(),
    textBox(),
    textBox(),
    textBox(),
    textBox(),
  ];
  for (const box of [width, pixels, columns]) box.placeholder = "to suit";
  const legend = checkbox("With a legend");
  legend.box.checked = true;
  /** The fields that only some kinds have. */
  const special: [kinds: RegExp, field: HTMLElement][] = [
    [/strip|space-time|animation/, field("To step", last)],
    [/step|strip|space-time/, field("Width in cm", width)],
    [/animation/, field("Width in pixels", pixels)],
    [/strip/, field("Columns", columns)],
  ];

  const figure = (format: "svg" | "tikz", worker = tools) => {
    const step = parseStep(first.value);
    const options = { format, kind: kind.value, theme: colours.value, step } as FigureOptions;
    if (kind.value !== "step") options.last = parseStep(last.value);
    if (kind.value === "strip") options.columns = numberIn(columns, "columns");
    options.width = numberIn(width, "width");
    options.legend = legend.box.checked;
    options.positions = player.positionsAt(step);
    return worker.call("figure", player.fragment(true, false), options);
  };
  const film = (signal: AbortSignal): FilmOptions => ({
    first: parseStep(first.value),
    last: parseStep(last.value),
    theme: colours.value,
    legend: legend.box.checked,
    width: numberIn(pixels, "width"),
    signal,
  });

  // With a worker of its own, so that an outdated preview can be dropped and holds up no file.
  const sketcher = new Tools();
  const preview = new Preview(async (signal) => {
    if (kind.value === "animation") {
      const size = (image: HTMLImageElement) => `${image.naturalWidth} × ${image.naturalHeight}`;
      return [await lastFrame(app, film(signal)), (it) => `The last frame, of ${size(it)} pixels`];
    }
    const [svg, drop] = [figure("svg", sketcher), () => sketcher.stop()];
    signal.addEventListener("abort", drop);
    const address = svgAddress(await svg.finally(() => signal.removeEventListener("abort", drop)));
    const cm = (pixels: number) => (pixels / PIXELS_A_CENTIMETRE).toFixed(1);
    return [address, (it) => `${cm(it.naturalWidth)} × ${cm(it.naturalHeight)} cm`];
  });

  const progress = el("span");
  type Content = (signal: AbortSignal) => Promise<BlobPart>;
  const download = (label: string, extension: string, content: Content) =>
    button(label, () =>
      orRefuse(async () => {
        const job = new AbortController();
        job.signal.addEventListener("abort", () => tools.stop());
        progress.textContent = "Drawing… ";
        tell(
          progress,
          button("Stop", () => job.abort(), "link"),
        );
        save(`tokbin-${kind.value}.${extension}`, await content(job.signal));
        clearNotice();
      }),
    );
  const stills = line(
    download("SVG", "svg", () => figure("svg")),
    download("TikZ", "tex", () => figure("tikz")),
    download("PNG", "png", async () => rasterised(await figure("svg"))),
  );
  const moving = line(
    download("GIF", "gif", (signal) => animation(app, tools, film(signal), progress)),
  );

  app.watch(
    kind,
    () => [kind.value, app.status.target],
    () => {
      const [{ target }, further] = [app.status, KINDS[kind.selectedIndex]?.[2]];
      const [from, to] = further === undefined ? usualRange(app) : [target, target + further];
      [first.value, last.value] = [String(from), String(to)];
      for (const [kinds, field] of special) field.hidden = !kinds.test(kind.value);
      stills.hidden = kind.value === "animation";
      moving.hidden = !stills.hidden;
    },
  );
  const form = line(
    field("Figure", kind),
    field("From step", first),
    ...special.map(([, field]) => field),
    field("Colours", colours),
    legend.element,
  );
  form.addEventListener("input", () => app.wake());
  const controls = [kind, first, last, width, pixels, columns, colours];
  app.watch(
    form,
    () => [...controls.map(({ value }) => value), legend.box.checked, app.choices.hidesOutcome],
    () => {
      preview.update(app.choices.nodes + app.choices.edges > QUICK);
      form.closest("dialog")?.addEventListener("close", () => preview.stop(), { once: true });
    },
  );
  return [form, preview.element, stills, moving];
}
