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
  let visit = 0;

  const hide = () => {
    if (banner.contains(document.activeElement)) byId("picture").focus();
    banner.hidden = true;
    byId("lede").hidden = false;
  };
  const go = (index: number) => {
    const stop = TOUR[index];
    if (!stop) {
      if (index > 0) hide();
      return;
    }
    place = index;
    visit = app.visits + 1;
    openExample(app, stop);
    const count = el("span", {}, `${index + 1} of ${TOUR.length}`);
    fill(words, el("h2", {}, count, " ", stop.title), el("p", {}, stop.text));
    dim(back, index === 0);
    next.textContent = index + 1 === TOUR.length ? "Finish" : "Next stop";
    banner.hidden = false;
    byId("lede").hidden = true;
  };
  const back = button("Previous stop", () => go(place - 1));
  const next = button("", () => go(place + 1), "primary");
  fill(banner, words, line(back, next, iconButton("close", "Leave the tour", hide)));

  // Once the reader has opened something else, the words no longer fit the picture.
  app.watch(
    banner,
    () => [app.visits],
    () => app.visits !== visit && hide(),
  );
  return () => {
    go(0);
    next.focus();
  };
}
