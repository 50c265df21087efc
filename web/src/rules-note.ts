/** A few words on the rules that are running, and where to learn more. */

import { showPanel } from "./actions.ts";
import type { App } from "./app.ts";
import { showcaseOf } from "./content/algorithms.ts";
import { byId, el, setText } from "./dom.ts";
import { pageAddress } from "./reading/address.ts";

function panelLink(app: App, panel: string, label: string): HTMLElement {
  const link = el("a", { href: `#v=1&graph=0-1,0-2,1-3,2-3&panel=${panel}` }, label);
  link.addEventListener("click", (event) => {
    event.preventDefault();
    showPanel(app, panel);
  });
  return link;
}

/** The page's heading speaks of TokBin, and must not seem to speak of another algorithm. */
export function mountHeading(app: App): void {
  const words = [document.querySelector("h1")?.lastChild, byId("lede")];
  const article = byId("explainer").querySelector("a");
  const ours = words.map((node) => node?.textContent ?? "");
  const general = [
    " Rules that heal themselves",
    "Corrupt any nodes, and see whether the goal is reached again.",
  ];
  const isOther = () => app.choices.ownGoal || showcaseOf(app.choices.rules) !== undefined;
  app.watch(
    document.body,
    () => [isOther(), app.choices.ownGoal],
    () => {
      byId("explainer").hidden = app.choices.ownGoal;
      // Of the others, only hush has an article.
      if (article) article.href = pageAddress(isOther() ? "hush.html" : "article.html");
      byId("byline").hidden = isOther();
      words.forEach((node, index) => {
        if (node) node.textContent = (isOther() ? general : ours)[index] ?? "";
      });
    },
  );
}

/** What the rules cost and assume. */
export function needsNote(app: App): HTMLElement {
  const note = el("span", { class: "needs" });
  app.watch(
    note,
    () => [app.choices.needs],
    () => setText(note, `${app.choices.needs}.`),
  );
  return note;
}

export function rulesNote(app: App): HTMLElement {
  const summary = el("span");
  const why = el("span", {}, panelLink(app, "why", "Why the rules are repaired"), " · ");
  app.watch(
    summary,
    () => [app.choices.summary, app.choices.daemon, app.choices.builtIn],
    () => {
      const { builtIn, daemon } = app.choices;
      const caveat = " The paper and the proofs assume lock-step, and this run has a daemon.";
      setText(summary, app.choices.summary + (builtIn && daemon !== "sync" ? caveat : ""));
      why.hidden = !builtIn;
    },
  );
  const edit = panelLink(app, "rules", "Edit these rules");
  return el("p", { class: "rules-note" }, summary, " ", needsNote(app), " ", why, edit);
}
