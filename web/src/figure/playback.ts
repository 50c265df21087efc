/** One figure's run, which may have an end, and which waits until it is seen. */

import type { Player } from "#player";
import { FrameLoop } from "../frame-loop.ts";
import { latest } from "../steps.ts";
import type { Moment } from "./attributes.ts";
import { isVisible, type Theme } from "./host.ts";

/** A single step glides more slowly than in the simulator, since it is there to be studied. */
const STEP_SPEED = 1.5;
/** No event tells that a style has uncovered a figure, so one that waits to play looks this often. */
const PEEK_MILLISECONDS = 200;

export class Playback extends FrameLoop {
  /** The step at which playing stops. */
  until: Moment;
  /** Outranks the link's. */
  ownSpeed: number | undefined;
  /** The theme of the page around it. */
  around: Theme = "light";
  private peek: number | undefined;

  constructor(
    player: Player,
    private readonly figure: Element,
  ) {
    super(player);
    this.clock.stepSpeed = STEP_SPEED;
  }

  get theme(): Theme {
    if (this.onPaper) return "light";
    const { theme } = this.choices;
    return theme === "light" || theme === "dark" ? theme : this.around;
  }

  /** Changes the scenario, and leaves the run paused. */
  change(action: (player: Player) => unknown): void {
    action(this.player);
    this.clock.playing = false;
    this.status = this.player.status(0);
    this.noteChange();
    this.clock.settle();
  }

  /** The step at which playing stops, once that is known. */
  end(): bigint | undefined {
    return this.stepOf(this.until);
  }

  /** Of two runs, the one that stabilizes later counts. */
  stepOf(moment: Moment): bigint | undefined {
    if (moment !== "stable") return moment;
    const [first, second] = [0, 1].map((pane) => this.player.status(pane).ending);
    if (first?.name !== "stabilized" || second?.name !== "stabilized") return undefined;
    return latest(first.step, second.step);
  }

  get ended(): boolean {
    const end = this.end();
    return end !== undefined && this.player.target() >= end;
  }

  free(): void {
    this.crashed = true;
    this.player.free();
  }

  protected override get speed(): number {
    return this.ownSpeed ?? super.speed;
  }

  protected override isAtRest(): boolean {
    if (super.isAtRest()) return true;
    if (!this.clock.playing || isVisible(this.figure)) return false;
    clearTimeout(this.peek);
    this.peek = setTimeout(() => this.wake(), PEEK_MILLISECONDS);
    return true;
  }

  protected override advance(seconds: number): void {
    const { clock } = this;
    if (this.ended) clock.playing = false;
    const wasPlaying = clock.playing;
    super.advance(seconds);
    const end = this.end();
    if (wasPlaying && end !== undefined && this.player.target() > end) clock.pauseAt(end);
  }
}
