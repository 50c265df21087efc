/** The guided tour: a live scenario and a few sentences at each stop. */

import type { App } from "./app.ts";
import { TOUR } from "./content/tour.ts";
import { button, dim, iconButton, line } from "./controls.ts";
import { byId, el, fill } from "./dom.ts";
import { openExample } from "./panels/gallery.ts";

/** Returns what starts it. */
export function mountTour(app: App): () => void {
  const [banner, words] = [byId("tour"), el("div", { "aria-live": "polite" })];
  let place = 0;
  let moving = false;
  /** The stops seen on this tour, by their scenarios, so that Back and Forward find their words. */
  const seen = new Map<string, number>();
  const scenario = () => {
    const { generator, nodes, rules, start, states, seed } = app.choices;
    return [generator, nodes, rules, start, states, seed].join();
  };

  const show = (index: number | undefined) => {
    const stop = TOUR[index ?? -1];
    if (!stop && banner.contains(document.activeElement)) byId("picture").focus();
    banner.hidden = !stop;
    byId("lede").hidden = !banner.hidden;
    if (!stop || index === undefined) return;
    place = index;
    const count = el("span", {}, `${index + 1} of ${TOUR.length}`);
    fill(words, el("h2", {}, count, " ", stop.title), el("p", {}, stop.text));
    dim(back, index === 0);
    next.textContent = index + 1 === TOUR.length ? "Finish" : "Next stop";
  };
  const leave = () => {
    seen.clear();
    show(undefined);
  };
  const go = (index: number) => {
    const stop = TOUR[index];
    if (index === TOUR.length) leave();
    if (!stop) return;
    moving = true;
    openExample(app, stop);
    moving = false;
    seen.set(scenario(), index);
    show(index);
  };
  const back = button("Previous stop", () => go(place - 1));
  const next = button("", () => go(place + 1), "primary");
  fill(banner, words, line(back, next, iconButton("close", "Leave the tour", leave)));

  // Once the reader has opened something else, the words no longer fit the picture.
  app.watch(
    document.body,
    () => [app.visits],
    () => moving || show(seen.get(scenario())),
  );
  return () => {
    go(0);
    next.focus();
  };
}
