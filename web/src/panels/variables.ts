/** The chosen node's variables, with their bits. Changing one is a fault. */

import type { App } from "../app.ts";
import { field, menu, setOptions, textBox } from "../controls.ts";
import { el, fill, setText } from "../dom.ts";

/** A variable with more values is typed. */
const LONGEST_MENU = 256;

/** A variable's words go before its symbol if they are a name, and else below it. */
const isLabel = (words: string, symbol: string) => !words.includes(" ") && words !== symbol;

export function variableEditor(app: App): HTMLElement {
  const { player } = app;
  const element = el("div", { class: "variables" });
  let symbols = "";
  app.watch(
    element,
    () => [app.version, app.glance],
    () => {
      const variables = player.inspect()?.variables ?? [];
      const wanted = variables
        .map((of) => [of.symbol, of.name, of.choices.length > LONGEST_MENU])
        .join();
      // The menus are kept where they can be, so that one in use keeps the focus.
      if (symbols !== wanted) {
        symbols = wanted;
        const editors = variables.map(({ symbol, name, choices }) => {
          const set = (value: string) =>
            app.changeRun(() => player.setVariable(player.selected() ?? -1, symbol, value));
          const control = choices.length > LONGEST_MENU ? textBox("", set) : menu([], set);
          return field(isLabel(name, symbol) ? `${name} ${symbol}` : symbol, control, "");
        });
        fill(element, ...editors);
      }
      const [menus, notes] = [
        element.querySelectorAll<HTMLSelectElement | HTMLInputElement>("select, input"),
        element.querySelectorAll("small"),
      ];
      variables.forEach(({ name, value, bits, choices }, index) => {
        const [select, note] = [menus[index], notes[index]];
        if (!select || !note) return;
        if (select instanceof HTMLSelectElement) {
          setOptions(
            select,
            choices.map((choice) => [choice, choice]),
          );
        }
        // What is being typed is not replaced as the run goes on.
        if (!select.matches("input:focus")) select.value = value;
        const words = name.includes(" ") ? `${name}; ` : "";
        setText(note, `${words}${bits.length > 1 ? "bits" : "bit"} ${bits}`);
      });
    },
  );
  return element;
}
