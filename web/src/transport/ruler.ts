/** The stretch of steps that the scrubber and the progress chart show, and its scale. */

import type { Status } from "#player";
import type { App } from "../app.ts";
import { clamped, latest } from "../steps.ts";

const SHORTEST = 24n;
const LONGEST_LINEAR = 400n;
/** A logarithmic ruler is nearly even over this many first steps. */
const KNEE = 16;

export class Ruler {
  readonly logarithmic: boolean;

  constructor(readonly end: bigint) {
    this.logarithmic = end > LONGEST_LINEAR;
  }

  /** Covers all that is known to happen, and doubles for as long as the playhead is beyond it. */
  static of({ player, status, choices }: App): Ruler {
    const known = choices.versus === undefined ? [status] : [status, player.status(1)];
    let end = latest(SHORTEST, ...known.map(horizon));
    while (end < status.target) end *= 2n;
    return new Ruler(clamped(end));
  }

  /** From 0 to 1. */
  part(step: number | bigint): number {
    const stretch = (steps: number) => (this.logarithmic ? Math.log1p(steps / KNEE) : steps);
    return stretch(Number(step)) / stretch(Number(this.end));
  }

  stepAt(part: number): bigint {
    if (part >= 1) return this.end;
    const [end, inside] = [Number(this.end), Math.max(0, part)];
    const step = this.logarithmic
      ? KNEE * Math.expm1(inside * Math.log1p(end / KNEE))
      : inside * end;
    return BigInt(Math.round(step));
  }
}

function horizon({ ending, exploredTo, lastEvent }: Status): bigint {
  if (ending?.period !== undefined) return ending.step + 3n * ending.period;
  if (ending)
    return ending.step + (ending.step > LONGEST_LINEAR ? ending.step : ending.step / 8n + 2n);
  // A power of two, so that the ruler does not creep while the outcome is worked out.
  return 1n << BigInt(latest(exploredTo, lastEvent).toString(2).length);
}
