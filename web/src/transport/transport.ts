/** The buttons that play a run and move about in it. */

import { parseStep } from "#player";
import type { App } from "../app.ts";
import { SPEEDS, USUAL_SPEED } from "../clock.ts";
import {
  checkbox,
  dim,
  iconButton,
  menu,
  popover,
  quietMenu,
  setIcon,
  setOptions,
  textBox,
} from "../controls.ts";
import { byId, fill } from "../dom.ts";
import { Refusal } from "../notice.ts";
import { loopBox, mountLoop } from "./loop.ts";

/** What the buttons do, for the keyboard to share. Each says whether it could be done. */
interface Moves {
  toggle(): boolean;
  step(): boolean;
  back(): boolean;
  restart(): boolean;
  goTo(text: string): boolean;
  nextEvent(): boolean;
  toEnd(): boolean;
  changeSpeed(direction: 1 | -1): boolean;
}

export function moves(app: App): Moves {
  const { clock, player } = app;
  const pauseAt = (step: () => bigint) => () => app.changeRun(() => clock.pauseAt(step()));
  const orRefuse = (step: bigint | undefined, reason: string): bigint => {
    if (step !== undefined) return step;
    throw new Refusal(app.explored ? reason : "the outcome has not been worked out that far yet");
  };
  return {
    toggle: () => app.doOrRefuse(() => (clock.playing ? clock.pause() : clock.play())),
    step: () => app.doOrRefuse(() => clock.nudge(1n)),
    back: () => app.doOrRefuse(() => clock.nudge(-1n)),
    restart: () => app.changeRun(() => clock.jump(0n)),
    goTo: (text: string) => pauseAt(() => parseStep(text))(),
    nextEvent: pauseAt(() => orRefuse(player.nextMark(), "there is no later event")),
    toEnd: pauseAt(() =>
      orRefuse(
        stabilization(app),
        app.choices.hidesOutcome
          ? "the outcome is hidden"
          : "this run does not stabilize within reach",
      ),
    ),
    changeSpeed: (direction) => {
      const next =
        direction > 0
          ? SPEEDS.find((speed) => speed > clock.speed)
          : SPEEDS.findLast((speed) => speed < clock.speed);
      return chooseSpeed(app, next ?? clock.speed);
    },
  };
}

function chooseSpeed(app: App, speed: number): boolean {
  return app.doOrRefuse(() => app.player.chooseSpeed(speed === USUAL_SPEED ? undefined : speed));
}

/** The next time that the run becomes stable: before the next fault, or else after the last. */
function stabilization({ status: { step, verdict, ending } }: App): bigint | undefined {
  if (verdict?.name === "stabilized" && verdict.step > step) return verdict.step;
  return ending?.name === "stabilized" ? ending.step : undefined;
}

export function mountTransport(app: App): void {
  const { clock, player } = app;
  const move = moves(app);
  mountLoop(app);
  const play = iconButton("play", "Play", move.toggle);
  const back = iconButton("back", "Step back", move.back);
  const next = iconButton("event", "Next event", move.nextEvent);
  const end = iconButton("end", "Go to stabilized", move.toEnd);
  play.className = "primary square";
  next.classList.add("extra");
  const restart = iconButton("restart", "Restart", move.restart);
  fill(
    byId("buttons"),
    restart,
    back,
    play,
    iconButton("step", "Step forward", move.step),
    next,
    end,
  );

  const label = (speed: number) => `${speed.toLocaleString("en")} step${speed === 1 ? "" : "s"}/s`;
  const speed = menu([], (value) => chooseSpeed(app, Number(value)));
  speed.setAttribute("aria-label", "Speed");
  const speedShown = quietMenu(speed);

  const skip = checkbox("Skip quiet stretches", (checked) => {
    clock.skipsQuiet = checked;
  });
  skip.element.title = "Play quickly through long waits in which only the counter ticks";
  const goTo = textBox("", (text) => {
    if (text !== "" && move.goTo(text)) goTo.value = "";
  });
  Object.assign(goTo, { placeholder: "Go to step", inputMode: "numeric" });
  goTo.setAttribute("aria-label", "Go to step");
  const options = popover("more", "Playback options", goTo, skip.element, loopBox(app));
  fill(byId("speed"), speedShown.element, options);

  app.watch(
    play,
    () => [clock.playing, clock.speed, clock.skipsQuiet],
    () => {
      setIcon(play, clock.playing ? "pause" : "play", clock.playing ? "Pause" : "Play");
      // A link may bring a speed of its own.
      const speeds = [...new Set([...SPEEDS, clock.speed])].sort((a, b) => a - b);
      setOptions(
        speed,
        speeds.map((speed) => [String(speed), label(speed)]),
      );
      speed.value = String(clock.speed);
      speedShown.update();
      skip.box.checked = clock.skipsQuiet;
    },
  );
  app.watch(
    play,
    () => [app.status.target === 0n, player.nextMark() === undefined, stabilization(app)],
    () => {
      dim(back, app.status.target === 0n);
      dim(next, player.nextMark() === undefined);
      dim(end, stabilization(app) === undefined);
    },
  );
}
