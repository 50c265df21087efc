/** The articles' script. Their text, with each figure's link and notes, is in web/article. */

import { playerWasm } from "../assets.ts";
import { words } from "../figure/attributes.ts";
import { defineFigure, type TokbinFigure } from "../figure/element.ts";
import { mountThemeSwitch } from "../reading/theme-switch.ts";
import { asking, bits } from "./asking.ts";
import { counter, triangle, waits } from "./columns.ts";
import { forge, luck } from "./forging.ts";
import { beats, daemon, hearings } from "./hush.ts";
import { type Extra, Live } from "./live.ts";
import { mending } from "./mending.ts";
import { labels, mountNotes } from "./notes.ts";
import { remains } from "./remains.ts";
import { mountWords } from "./words.ts";

const bare: Extra = (live) => {
  live.playback.bare = true;
};

const race: Extra = (live) => {
  live.pictures.caption = (rules, { step, verdict }) => {
    const done = verdict && step >= verdict.step ? `: finished at step ${verdict.step}` : "";
    return (rules === "pascal" ? "Pascal’s triangle" : "Halving") + done;
  };
};

/** By the words of a figure's `data-extra`. */
const EXTRAS: Record<string, Extra> = {
  asking,
  bare,
  beats,
  bits,
  counter,
  daemon,
  forge,
  hearings,
  labels,
  luck,
  mending,
  race,
  remains,
  triangle,
  waits,
};

function enliven(figure: TokbinFigure): void {
  const live = new Live(figure);
  // The long waits are the point, so they are not passed over.
  live.playback.clock.skipsQuiet = false;
  mountNotes(live);
  for (const name of words(figure.dataset.extra ?? "")) {
    const extra = EXTRAS[name];
    if (!extra) throw new Error(`The article has no extra called ${name}.`);
    extra(live);
  }
  // Below the extras' drawings, which belong with the picture.
  figure.append(...figure.querySelectorAll(".notes"));
  if (all.push(live) === figures.length) mountWords(all);
}

const all: Live[] = [];
const figures = document.querySelectorAll<TokbinFigure>("tokbin-figure");
for (const figure of figures) figure.addEventListener("ready", () => enliven(figure));
mountThemeSwitch();
defineFigure(playerWasm);
