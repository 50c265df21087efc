/** A player at work, a slice in each frame, and whatever shows it. The page and each figure have one. */

import type { Choices, Player, Status } from "#player";
import { Clock, USUAL_SPEED } from "./clock.ts";
import { slice, UNITS } from "./slice.ts";

/** The milliseconds of a frame that each kind of work may take. */
const SHARE = { playing: 4, paused: 6, layout: 12 };
/** The search for the outcome rests after this many milliseconds of work, until asked again. */
const PATIENCE = 20_000;
/** Panels show a fast run at this interval, in milliseconds. */
const GLANCE = 400;
/** A printer waits this many milliseconds for a step or an outcome. */
const PRINTER_WAITS = 1500;
/** Device pixels for each CSS pixel on paper: about 300 to the inch. */
const PRINT_RATIO = 3;

/** In nodes and edges together. */
const LARGE = 4000;

interface Watcher {
  owner: Element;
  key: () => unknown[];
  render: () => void;
  seen?: unknown[];
}

export abstract class FrameLoop {
  readonly clock: Clock;
  status: Status;
  choices: Choices;
  /** Nodes with a halo. */
  lit: number[] = [];
  /** Leaves out tokens and bits, as at high speed. */
  bare = false;

  /** Counts the reader's changes, of any kind. */
  version = 0;
  /** Counts the runs that were opened or started afresh. */
  visits = 0;
  /** Counts the slices of work done for the layout and the panels. */
  studies = 0;
  /** Changes with the step, but only now and then while steps fly by. */
  glance = 0;
  arrived = true;
  explored = false;
  /** The milliseconds of work that the search for the outcome has left. */
  patience = PATIENCE;
  /** After a panic, or once it is freed, the player must not be called again. */
  crashed = false;
  /** How much larger than its own pixels it is shown, as on a slide that is scaled to the screen. */
  enlargement = 1;

  private frame: number | undefined;
  private readonly watchers: Watcher[] = [];
  private revision = 0;
  private resting = false;
  private owesPicture = false;
  private lastFrame: number | undefined;
  private glanced = { at: 0, step: -1n };
  /** While it is printed: where it was before. */
  private beforePrint: { step: bigint; playing: boolean } | undefined;

  constructor(readonly player: Player) {
    this.clock = new Clock(player);
    this.status = player.status(0);
    this.choices = player.choices();
  }

  abstract get theme(): "light" | "dark";

  get onPaper(): boolean {
    return this.beforePrint !== undefined;
  }

  /** The pixels that a canvas needs for each CSS pixel. */
  get pixelRatio(): number {
    return Math.max(devicePixelRatio * this.enlargement, this.onPaper ? PRINT_RATIO : 0);
  }

  /** Calls `render` whenever a part of `key` has changed, while `owner` is on show. */
  watch(owner: Element, key: () => unknown[], render: () => void): void {
    this.watchers.push({ owner, key, render });
  }

  /** Notes a change that the next frame will show. */
  noteChange(): void {
    if (this.crashed) return;
    this.version++;
    this.readChoices();
    this.wake();
  }

  beMorePatient(): void {
    this.patience = PATIENCE;
  }

  /** At rest the run stands still. A change is still shown, once, for a screen reader to find. */
  rest(resting: boolean): void {
    this.resting = resting;
    this.wake();
  }

  wake(): void {
    this.frame ??= requestAnimationFrame((time) => this.onFrame(time));
  }

  /** Shows a still step at once, since a printer waits for no frame. `step` may use the outcome. */
  toPaper(step: () => bigint = () => this.player.target()): void {
    if (this.crashed || this.onPaper) return;
    const { clock, player } = this;
    this.beforePrint = { step: player.target(), playing: clock.playing };
    clock.playing = false;
    slice(() => this.patience <= 0 || player.explore(UNITS), PRINTER_WAITS / 4);
    clock.jump(step());
    this.version++;
    slice(() => !player.study(UNITS) && player.seek(UNITS), PRINTER_WAITS);
    this.arrived = player.seek(0);
    this.render();
  }

  fromPaper(): void {
    if (!this.beforePrint) return;
    this.clock.jump(this.beforePrint.step);
    this.clock.playing = this.beforePrint.playing;
    this.beforePrint = undefined;
    this.noteChange();
  }

  protected get speed(): number {
    // Rounded, since the player keeps it in 32 bits.
    return Number((this.choices.speed ?? USUAL_SPEED).toPrecision(6));
  }

  protected readChoices(): void {
    this.choices = this.player.choices();
    if (this.speed !== this.clock.speed) this.clock.setSpeed(this.speed);
  }

  /** Shows a change in the task that made it. On a large graph the change was work enough. */
  protected hurry(): void {
    if (!this.isLarge) this.work(SHARE.playing);
  }

  protected isAtRest(): boolean {
    return this.resting;
  }

  protected advance(seconds: number): void {
    this.clock.tick(seconds, this.arrived && this.player.isPlaced());
  }

  private get isLarge(): boolean {
    return this.choices.nodes + this.choices.edges >= LARGE;
  }

  private onFrame(time: number): void {
    // After a rest or a stall, the run goes on from where it was.
    const seconds = Math.min(0.25, (time - (this.lastFrame ?? time)) / 1000);
    this.frame = this.lastFrame = undefined;
    if (this.crashed) return;
    const resting = this.isAtRest();
    if (!resting) this.advance(seconds);
    if (this.work(this.clock.playing ? SHARE.playing : SHARE.paused) && !resting) {
      this.lastFrame = time;
      this.wake();
    }
  }

  /** Works and renders. Returns whether there is more to do. */
  private work(share: number): boolean {
    const { player } = this;
    if (this.revision !== player.revision()) {
      this.revision = player.revision();
      this.beMorePatient();
    }
    if (!player.isPlaced()) {
      // Nothing can be shown without the layout, so it has the frame to itself.
      this.study(SHARE.layout);
      if (!(this.isLarge && player.isPlaced())) this.render();
      return true;
    }
    const isLargeAndStill = this.isLarge && !this.clock.playing;
    if (this.owesPicture && isLargeAndStill) {
      this.owesPicture = false;
      this.render();
      return true;
    }
    const began = performance.now();
    this.arrived = slice(() => player.seek(UNITS), share);
    this.explored = this.patience > 0 ? slice(() => player.explore(UNITS), share) : false;
    if (!this.explored) this.patience -= share;
    this.study(share);
    // A large picture takes long to paint, so it does not share a frame with long work.
    this.owesPicture = isLargeAndStill && performance.now() - began > share / 2;
    if (this.owesPicture) return true;
    this.render();
    // Rendering may have asked for more.
    const studying = this.study(0);
    return this.clock.moving || !this.arrived || studying || (!this.explored && this.patience > 0);
  }

  /** Returns whether there was anything to do. */
  private study(share: number): boolean {
    const before = this.studies;
    slice(() => !(this.player.study(UNITS) && ++this.studies), share);
    return this.studies > before;
  }

  private render(): void {
    const { era } = this.status;
    this.status = this.player.status(0);
    if (era !== this.status.era) this.choices = this.player.choices();
    const now = performance.now();
    const hurried = (this.clock.fast || !this.arrived) && now - this.glanced.at < GLANCE;
    if (!hurried && this.glanced.step !== this.status.step) {
      this.glanced = { at: now, step: this.status.step };
      this.glance++;
    }
    const { lit } = this;
    this.notify();
    // A panel has lit nodes of a picture that was drawn before it.
    if (lit !== this.lit) this.notify();
  }

  private notify(): void {
    for (const watcher of this.watchers) {
      if (watcher.owner.closest("[hidden], details:not([open]), dialog:not([open])")) {
        watcher.seen = undefined;
        continue;
      }
      const key = watcher.key();
      if (watcher.seen?.every((part, index) => part === key[index])) continue;
      watcher.seen = key;
      watcher.render();
    }
  }
}
