/** What a presenter can turn on: faults by a click, words beside the picture, and a hidden outcome. */

import type { App } from "./app.ts";
import { button } from "./controls.ts";
import { byId, el, fill, forPointer } from "./dom.ts";
import { nextMove } from "./panels/inspect.ts";
import { ruleTable } from "./panels/rules.ts";

/** By a link's `panel`. They show only in a lecture. */
const BESIDE: Record<string, [label: string, build: (app: App) => HTMLElement]> = {
  guards: ["Rules", ruleTable],
  explain: ["Explain a node", explanation],
};

function explanation(app: App): HTMLElement {
  const element = el("div", { class: "move" });
  app.watch(
    element,
    () => [app.version, app.glance],
    () => {
      const node = app.player.inspect();
      const byClick = app.tool === "choose" ? forPointer("Click a node, or press") : "Press";
      fill(element, ...(node ? nextMove(node, app.choices) : [`${byClick} ] to choose the next.`]));
    },
  );
  return element;
}

export function mountLectern(app: App, leave: () => void): void {
  const { player } = app;
  const bar = el("div", { id: "lectern", role: "group", "aria-label": "Lecture" });
  const toggle = (label: string, isOn: () => boolean, turn: (on: boolean) => unknown) => {
    const element = button(label, () => app.doOrRefuse(() => turn(!isOn())), "plain");
    app.watch(
      bar.appendChild(element),
      () => [isOn()],
      () => element.setAttribute("aria-pressed", String(isOn())),
    );
  };
  const corrupts = () => app.choices.present === "corrupt";
  toggle(forPointer("Click to corrupt"), corrupts, (on) =>
    player.choosePresent(on ? "corrupt" : "1"),
  );

  let corrupted = false;
  // Opening a panel chooses that panel's tool, so this comes after it.
  app.watch(
    document.body,
    () => [corrupts(), app.choices.panel],
    () => {
      if (corrupts()) app.tool = "corrupt";
      else if (corrupted) app.tool = "choose";
      corrupted = corrupts();
    },
  );

  for (const [name, [label, build]] of Object.entries(BESIDE)) {
    const isOpen = () => app.choices.present !== undefined && app.choices.panel === name;
    toggle(label, isOpen, (on) => player.choosePanel(on ? name : undefined));
    const section = el("section", { class: "beside", "aria-label": label, tabindex: 0 });
    byId("player").after(section);
    app.watch(
      document.body,
      () => [isOpen()],
      () => {
        section.hidden = !isOpen();
        if (isOpen() && !section.firstChild) section.append(build(app));
        if (isOpen() || app.choices.panel !== name) return;
        player.choosePanel(undefined);
        app.noteChange();
      },
    );
  }
  toggle(
    "Hide the outcome",
    () => app.choices.hidesOutcome,
    (on) => player.hideOutcome(on),
  );
  bar.append(button("Leave", leave, "plain"));
  byId("player").append(bar);
}
