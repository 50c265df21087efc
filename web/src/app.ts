/** The page's state, and the way in which the reader changes it. */

import type { Player } from "#player";
import { FrameLoop } from "./frame-loop.ts";
import { clearNotice, isRefusal, refuse, tell } from "./notice.ts";
import { onPrint, onRatioChange } from "./screen.ts";
import { reducedMotion, theme } from "./theme.ts";

export type Tool = "choose" | "draw" | "corrupt" | "add" | "edge" | "remove" | "root" | "daemon";

export class App extends FrameLoop {
  tool: Tool = "choose";

  constructor(player: Player) {
    super(player);
    onRatioChange(window, () => this.wake());
    onPrint(window, (printing) => (printing ? this.toPaper() : this.fromPaper()));
  }

  get theme(): "light" | "dark" {
    return theme();
  }

  /** Does what the reader asked, or says why it cannot be done. Returns whether it was. */
  doOrRefuse(action: () => unknown): boolean {
    if (this.crashed) return false;
    let done = true;
    try {
      action();
    } catch (error) {
      if (!isRefusal(error)) throw error;
      refuse(error.message);
      done = false;
    }
    const notices = this.player.takeNotices();
    if (done && notices.length > 0) tell(notices.join(" "));
    this.noteChange();
    this.hurry();
    return done;
  }

  /** As `doOrRefuse`, for a change of the scenario or of the playhead's place in it. */
  changeRun(action: () => unknown): boolean {
    return this.doOrRefuse(() => {
      action();
      clearNotice();
      this.readChoices();
      this.clock.settle();
    });
  }

  /** As `changeRun`, for a new run. It plays, unless `action` returns true. */
  startRun(action: () => unknown): boolean {
    return this.changeRun(() => {
      const paused = action() === true || reducedMotion.matches;
      this.visits++;
      this.lit = [];
      this.clock.playing = !paused;
    });
  }

  open(link: string): boolean {
    return this.startRun(() => this.player.open(link));
  }
}
