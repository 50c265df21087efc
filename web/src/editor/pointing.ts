/** Lets another panel point at a rule in the editor, even before that has loaded. */

import type { App } from "../app.ts";

let pointed: string | undefined;

/** Scrolls to a rule and marks it, until the step or the chosen node next changes. */
export function lightRule(app: App, name: string | undefined): void {
  pointed = name;
  app.noteChange();
}

/** The rule pointed at since this was last asked. */
export function takePointed(): string | undefined {
  const name = pointed;
  pointed = undefined;
  return name;
}
