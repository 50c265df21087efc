/** The closing exercise: the reader adds reasons for an alarm, and the checker is the judge. */

import { counted } from "../dom.ts";
import { isRefusal, sentence } from "../notice.ts";
import { Tools } from "../tools.ts";
import type { Judgement, Live } from "./live.ts";

const MOST_NODES = 5;
/** The definition of when to raise an alarm, up to its first reason. */
const ALARM = /^Er\s+≡/m;

export function mending(live: Live): void {
  const { figure, playback } = live;
  const [{ player }, tools] = [playback, new Tools()];
  const given = player.rulesText();
  const conclude = (judgement: Judgement) => {
    live.judge = () => judgement;
    playback.wake();
  };
  /** Counts the questions, so that a late answer to an old one is dropped. */
  let asked = 0;

  const retype = () => {
    const chosen = [...figure.querySelectorAll<HTMLInputElement>("input:checked")];
    const reasons = chosen.map(({ value }) => ` ${value} ∨`).join("");
    asked++;
    tools.stop();
    live.remark = undefined;
    playback.change(() => player.typeRules(given.replace(ALARM, `$&${reasons}`)));
    figure.link = player.fragment(false, false);
    conclude({ moments: ["changed"] });
  };
  figure.addEventListener("change", retype);

  const check = async () => {
    await tools.call("startUpTo", player.rulesFragment(), MOST_NODES);
    let { report, coverage } = await tools.call("upToOn");
    while (!report) ({ report, coverage } = await tools.call("upToOn"));
    const link = report.check?.counterexample_link;
    if (report.outcome === "passes") {
      conclude({ moments: ["passes"], output: counted(coverage.graphs, "network") });
    } else if (link) {
      figure.link = link;
      conclude({ moments: ["fails"], output: counted(player.choices().nodes, "node") });
    } else live.remark = sentence(report.refusal ?? "");
    figure.play();
  };
  figure.querySelector("button")?.addEventListener("click", () => {
    retype();
    const mine = asked;
    conclude({ moments: ["checking"] });
    check().catch((error: unknown) => {
      if (!isRefusal(error)) throw error;
      if (mine === asked) live.remark = sentence(error.message);
      playback.wake();
    });
  });
}
