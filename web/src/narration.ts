/** The line under the picture that tells the run as it goes, and the invitation to break it. */

import type { Line } from "#player";
import { corruptSome } from "./actions.ts";
import type { App } from "./app.ts";
import { USUAL_SPEED } from "./clock.ts";
import { button } from "./controls.ts";
import { setDigits } from "./digits.ts";
import { byId, el, fill, setText } from "./dom.ts";

/** At the usual speed these are over before their line can be read. */
const BRIEF: Line["phase"][] = ["broken", "erring", "cleared"];

/** At a fault's own step, the cause matters more than its first effects. */
const STRUCK: Line = {
  phase: "broken",
  fact: "A fault has struck.",
  gloss: "It has left junk in some nodes’ memory.",
};

/** On the `frontPage`, the first run waits a moment for the reader as each brief phase begins. */
export function mountNarration(app: App, frontPage: boolean): void {
  const { player, clock } = app;
  const [frame, fact, gloss] = [byId("narration"), el("strong"), el("span")];
  const invitation = button("Break it", () => corruptSome(app), "danger");
  invitation.title = "Corrupt some nodes";
  fill(frame, el("p", {}, fact, " ", gloss), invitation);
  const firstRun = frontPage ? app.visits : undefined;

  app.watch(
    frame,
    () => [player.revision(), app.glance, app.explored, app.choices.hidesOutcome],
    () => {
      const told = player.narration(!app.choices.hidesOutcome);
      const { after, step } = app.status;
      const isStruck = after?.kind === "fault" && after.step === step;
      const line = isStruck && told && told.phase !== "healthy" ? STRUCK : told;
      const { rules, versus } = app.choices;
      setText(fact, line ? (versus === undefined ? "" : `${rules}: `) + line.fact : "");
      setDigits(gloss, line?.gloss ?? "");
      const begins = line && line.phase !== frame.dataset.phase && BRIEF.includes(line.phase);
      const isUsual = clock.playing && clock.speed === USUAL_SPEED;
      if (begins && isUsual && app.visits === firstRun) clock.settle();
      frame.dataset.phase = line?.phase ?? "";
    },
  );
}
