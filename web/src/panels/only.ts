/** Parts of panels that not every rule set has a use for. */

import type { Choices } from "#player";
import type { App } from "../app.ts";

/** Hides `element` whenever `applies` is false of the scenario. */
export function only<T extends HTMLElement>(
  app: App,
  applies: (choices: Choices) => boolean,
  element: T,
): T {
  // On the page's body, since what is hidden is not watched.
  app.watch(
    document.body,
    () => [applies(app.choices)],
    () => element.toggleAttribute("hidden", !applies(app.choices)),
  );
  element.hidden = !applies(app.choices);
  return element;
}

export const isRooted = ({ rooted }: Choices): boolean => rooted;
export const hasRanks = ({ shows }: Choices): boolean => shows.includes("rank");
export const hasArrows = (of: Choices): boolean => hasRanks(of) || of.shows.includes("parent");
/** Whether tokens flow from the root, down the ranks. */
export const hasCounter = (of: Choices): boolean => hasRanks(of) && of.shows.includes("token");
