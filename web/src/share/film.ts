/** The frames of an animation, painted by a second player and cut to the size of its graph. */

import { Player, Surface, type Verdict } from "#player";
import type { App } from "../app.ts";
import { shortened } from "../digits.ts";
import { el } from "../dom.ts";
import { Refusal } from "../notice.ts";
import { legendItems } from "../picture/swatches.ts";
import { UNITS } from "../slice.ts";
import { Ruler } from "../transport/ruler.ts";

/** In pixels. The height is the picture's alone. */
const WIDTH = { least: 240, usualLeast: 400, usual: 800, most: 2000 };
const TALLEST = 520;
const LARGEST_SCALE = 90;
/** What the player leaves round a graph: in the layout's units, and in pixels besides. */
const MARGIN = { units: 1.3, pixels: 16 };
/** The heights of the band that gives the step and the outcome, and of a line of the legend. */
const [BAND, LINE] = [48, 22];
/** A longer range is shown by samples. */
const MOST_STEPS = 600n;
const SAMPLES = 150;
/** The milliseconds of work between two pauses for the page. */
const BREATH = 12;

export interface FilmOptions {
  first: bigint;
  last: bigint;
  theme: string;
  legend: boolean;
  width?: number;
  /** Stops the work, with a refusal. */
  signal: AbortSignal;
}

type Entry = { swatch: HTMLCanvasElement; text: string; width: number; end: number };

export class Film {
  /** Every step, or samples that thin out as on the timeline. */
  readonly steps: bigint[];
  private readonly picture = el("canvas");
  private readonly surface = new Surface(this.picture);
  private readonly player: Player;
  private readonly sides: { name: string; ending?: Verdict }[];
  private legend: Entry[][] = [];
  private breathed = performance.now();

  /** Lends a film that stands at its last step. */
  static async use<T>(app: App, options: FilmOptions, use: (film: Film) => Promise<T>): Promise<T> {
    const { first, last, width = WIDTH.usual } = options;
    if (last <= first) throw new Refusal("an animation ends after it starts; change “To step”");
    if (!(Number.isInteger(width) && width >= WIDTH.least && width <= WIDTH.most)) {
      throw new Refusal(
        `width must be a whole number of pixels, from ${WIDTH.least} to ${WIDTH.most}`,
      );
    }
    const context = el("canvas").getContext("2d", { willReadFrequently: true });
    if (!context) throw new Refusal("this browser cannot draw an animation; save a strip of steps");
    const film = new Film(app, options, context);
    try {
      await film.prepare(app);
      return await use(film);
    } finally {
      film.player.free();
      film.surface.free();
    }
  }

  private constructor(
    app: App,
    private readonly options: FilmOptions,
    readonly context: CanvasRenderingContext2D,
  ) {
    const [{ rules, versusName }, { first, last }] = [app.choices, options];
    const names = versusName === undefined ? [rules] : [rules, versusName];
    this.sides = names.map((name, pane) => ({ name, ending: app.player.status(pane).ending }));
    this.player = new Player(app.player.aspect());
    const ruler = new Ruler(last - first);
    const offsets =
      ruler.end <= MOST_STEPS
        ? Array.from({ length: Number(ruler.end) + 1 }, (_, index) => BigInt(index))
        : Array.from({ length: SAMPLES + 1 }, (_, index) => ruler.stepAt(index / SAMPLES));
    this.steps = [...new Set(offsets)].map((offset) => first + offset);
  }

  async goTo(step: bigint, glides = false): Promise<void> {
    this.player.goTo(step, glides);
    do {
      if (performance.now() - this.breathed > BREATH) {
        await new Promise((resume) => setTimeout(resume));
        this.breathed = performance.now();
      }
      if (this.options.signal.aborted) throw new Refusal("stopped");
    } while (this.player.study(UNITS) || !this.player.seek(UNITS));
  }

  /** Below 1, `phase` is how far the glide to the present step has got. */
  frame(phase: number): CanvasRenderingContext2D {
    const { context, picture, player, options } = this;
    const [{ width, height }, step] = [context.canvas, player.target()];
    // Between samples, tokens and bits would only flash.
    const steady = options.last - options.first > MOST_STEPS && step !== options.last;
    context.fillStyle = options.theme === "dark" ? "#e6e8ee" : "#1d2330";
    this.sides.forEach(({ name, ending }, pane) => {
      const left = pane * picture.width;
      player.draw(pane, this.surface, phase, steady, new Uint32Array());
      // The picture's corner is bare paper.
      context.imageSmoothingEnabled = false;
      if (pane === 0) context.drawImage(picture, 0, 0, 1, 1, 0, 0, width, height);
      context.drawImage(picture, left, BAND);
      if (pane > 0) context.fillRect(left, BAND / 2, 1, picture.height + BAND / 2);
      const isOver = ending && ending.name !== "undecided" && step >= ending.step;
      const outcome = ending?.name === "stabilized" ? "stabilized" : "never stabilizes";
      this.write(isOver ? `${name}: ${outcome}` : name, left, 40, picture.width, "700 16px");
    });
    this.write(`step ${shortened(step)}`, 0, 18, width, "15px");
    context.imageSmoothingEnabled = true;
    this.legend.forEach((line, index) => {
      const [left, top] = [
        (width - (line.at(-1)?.end ?? 0)) / 2,
        BAND + picture.height + index * LINE,
      ];
      for (const { swatch, text, width, end } of line) {
        const [x, across] = [Math.round(left + end - width), (LINE * swatch.width) / swatch.height];
        context.drawImage(swatch, x, top, across, LINE);
        this.write(text, x + across - 4, top + 15, width - across, "12px");
      }
    });
    return context;
  }

  private write(text: string, left: number, baseline: number, room: number, font: string): void {
    Object.assign(this.context, { font: `${font} system-ui, sans-serif`, textAlign: "center" });
    this.context.fillText(text, left + room / 2, baseline, room - 8);
  }

  /** Goes through the steps once, to learn which marks occur and how much room the graph takes. */
  private async prepare(app: App): Promise<void> {
    const { player, options, context, sides } = this;
    player.open(app.player.fragment(false, false));
    for (const step of this.steps) {
      await this.goTo(step);
      player.noteMarks();
    }
    const places = [options.first, options.last].map((step) => player.positionsAt(step));
    const [across = 0, down = 0] = [0, 1].map((axis) => MARGIN.units + extent(places, axis));
    const room = (options.width ?? WIDTH.usual) / sides.length - MARGIN.pixels;
    const zoom = (options.width ?? WIDTH.usual) / WIDTH.usual;
    const scale = Math.min(
      room / across,
      Math.max(1, zoom) * Math.min(TALLEST / down, LARGEST_SCALE),
    );
    const snug = Math.max(WIDTH.usualLeast, sides.length * (across * scale + MARGIN.pixels));
    const { zoomed } = app.choices;
    const width = options.width ?? (zoomed ? WIDTH.usual : Math.round(snug));
    const height = Math.round(zoomed ? zoom * TALLEST : down * scale + MARGIN.pixels);
    this.surface.resize(Math.floor(width / sides.length), height, 1);
    this.surface.setTheme(options.theme);
    player.keepInView(width / sides.length, height);
    if (options.legend) this.legend = this.legendLines(width);
    Object.assign(context.canvas, { width, height: BAND + height + this.legend.length * LINE + 6 });
  }

  private legendLines(room: number): Entry[][] {
    const lines: Entry[][] = [];
    this.context.font = "12px system-ui, sans-serif";
    for (const item of legendItems(this.player, this.options.theme)) {
      const [swatch, text] = [item.querySelector("canvas") ?? el("canvas"), item.textContent];
      const width =
        (LINE * swatch.width) / swatch.height + this.context.measureText(text).width + 14;
      const line = lines.at(-1);
      const end = (line?.at(-1)?.end ?? 0) + width;
      if (line && end <= room) line.push({ swatch, text, width, end });
      else lines.push([{ swatch, text, width, end: width }]);
    }
    return lines;
  }
}

/** How far apart the outermost places are. Each list has x and y in turn. */
function extent(lists: Float32Array[], axis: number): number {
  const values = lists.flatMap((list) => [...list.filter((_, index) => index % 2 === axis)]);
  return values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
}
