/** Turns real time into steps. */

import type { Player } from "#player";
import { clamped, LAST_STEP } from "./steps.ts";
import { reducedMotion } from "./theme.ts";

/** In steps a second. */
export const SPEEDS = [0.5, 1, 3, 6, 10, 30, 100, 1e3, 1e4, 1e6];
export const USUAL_SPEED = 3;

/** Above this speed there is no time to glide, and tokens would flash. */
const FASTEST_GLIDE = 10;
/** A quiet stretch is played as it is unless it has more steps, and more seconds, than these. */
const SHORT_WAIT = { steps: 24, seconds: 4 };
/** A corrupted configuration is wiped in two steps, so it is held for this long to be seen. */
const HOLD_SECONDS = 1.2;
const LEAP_SECONDS = 0.45;
/** A leap ends this many steps early, so that the token is seen to arrive. */
const RUN_UP = 3n;

export class Clock {
  playing = false;
  speed = USUAL_SPEED;
  skipsQuiet = true;
  /** The speed at which a single step glides. */
  stepSpeed = USUAL_SPEED;
  /** How far the glide to the playhead has got, up to 1. */
  phase = 1;
  /** The quiet steps that the latest leap passed over. */
  passedOver = 0n;

  /** Steps that are due, and not yet taken. */
  private due = 0;
  private leap: { from: bigint; to: bigint; part: number } | undefined;

  constructor(private readonly player: Player) {}

  /** Whether steps pass too quickly for their tokens and digits to be shown. */
  get fast(): boolean {
    const limit = reducedMotion.matches ? USUAL_SPEED : FASTEST_GLIDE;
    return this.playing && (this.speed > limit || this.leap !== undefined);
  }

  get moving(): boolean {
    return this.playing || this.phase < 1;
  }

  play(): void {
    this.playing = true;
    this.due = 1;
  }

  pause(): void {
    if (this.playing) this.player.halt();
    this.playing = false;
    this.leap = undefined;
  }

  setSpeed(speed: number): void {
    this.speed = speed;
    // What is left of a hold was counted in steps of the old speed.
    this.due = Math.max(0, this.due);
  }

  /** To be called when the playhead or the scenario has been changed by other means. */
  settle(): void {
    this.phase = 1;
    this.due = 1 - HOLD_SECONDS * this.speed;
    this.passedOver = 0n;
    this.leap = undefined;
  }

  jump(step: bigint): void {
    this.settle();
    this.move(step, false);
  }

  pauseAt(step: bigint): void {
    this.pause();
    this.jump(step);
  }

  /** Pauses, and goes some steps on or back. */
  nudge(steps: bigint): void {
    this.pause();
    this.settle();
    this.move(this.player.target() + steps, steps === 1n);
  }

  /** Lets `seconds` pass. The playhead is sent no further until it has `arrived`. */
  tick(seconds: number, arrived: boolean): void {
    this.phase = Math.min(1, this.phase + seconds * (this.playing ? this.speed : this.stepSpeed));
    if (!this.playing || !arrived) return;
    if (this.leap) {
      this.leapOn(this.leap, seconds);
      return;
    }
    this.due += seconds * this.speed;
    const steps = Math.floor(this.due);
    if (steps <= 0) return;
    this.due -= steps;
    const from = this.player.target();
    const to = this.skipsQuiet ? this.player.quietUntil() : undefined;
    const short = Math.max(SHORT_WAIT.steps, SHORT_WAIT.seconds * this.speed);
    if (to !== undefined && to - from > short) {
      this.leap = { from, to: to - RUN_UP, part: 0 };
      this.phase = 1;
    } else {
      this.move(from + BigInt(steps), steps === 1 && !this.fast);
      this.phase = Math.max(this.phase, this.due);
    }
    if (from === LAST_STEP) this.pause();
  }

  private leapOn(leap: { from: bigint; to: bigint; part: number }, seconds: number): void {
    leap.part = Math.min(1, leap.part + seconds / LEAP_SECONDS);
    this.passedOver = ((leap.to - leap.from) * BigInt(Math.round(leap.part * 1000))) / 1000n;
    this.move(leap.from + this.passedOver, false);
    if (leap.part === 1) this.leap = undefined;
  }

  private move(step: bigint, mayGlide: boolean): void {
    const glide = mayGlide && !reducedMotion.matches;
    this.player.goTo(clamped(step), glide);
    this.phase = glide ? 0 : 1;
  }
}
