/** What happens if the nodes do not move together. The reader can be the daemon here. */

import type { App } from "../app.ts";
import { button, dim, field, line } from "../controls.ts";
import { daemonMenu, missStep, moveNodes, pickNode } from "../daemons.ts";
import { counted, el, fill, forPointer } from "../dom.ts";
import { Refusal } from "../notice.ts";
import { pageAddress } from "../reading/address.ts";
import { changing, chosenNode, undoButtons } from "./editing.ts";
import { nodePicker } from "./node-picker.ts";

export function daemonPanel(app: App, body: HTMLElement): void {
  const [lockStep, turns] = [missing(app), choosing(app)];
  const caveat = el(
    "span",
    {},
    "The paper claims nothing under a daemon, so failing there is no fault of it. ",
  );
  const opening = el("span");
  fill(
    body,
    el(
      "p",
      {},
      opening,
      " A ",
      el("dfn", {}, "daemon"),
      " moves only some of the ",
      el("dfn", {}, "enabled"),
      " nodes, those whose rules would change their state.",
    ),
    field("Who moves", daemonMenu(app)),
    lockStep,
    turns,
    line(...undoButtons(app)),
    el(
      "p",
      { class: "muted" },
      caveat,
      el("a", { href: pageAddress("docs/daemons.html") }, "Which rules survive which daemon"),
    ),
  );
  app.watch(
    body,
    () => [app.choices.daemon, app.choices.ownGoal],
    () => {
      caveat.hidden = app.choices.ownGoal;
      opening.textContent = `${caveat.hidden ? "In lock-step," : "The paper assumes that"} all nodes move in every step.`;
      turns.hidden = app.choices.daemon === "sync";
      lockStep.hidden = !turns.hidden;
    },
  );
}

function missing(app: App): HTMLElement {
  const missChosen = () => app.doOrRefuse(() => missStep(app, chosenNode(app)));
  return el(
    "div",
    {},
    el("h3", {}, "Miss one step"),
    el(
      "p",
      { class: "muted" },
      forPointer(
        "Click a node in the picture. It sits out its next move, just once, while the others go on.",
      ),
    ),
    line(button("Some node misses a step", () => missStep(app), "primary")),
    nodePicker(app),
    line(button("It misses a step", missChosen)),
    el(
      "p",
      { class: "muted" },
      "To be the daemon and pick the movers yourself, choose another daemon above.",
    ),
  );
}

function choosing(app: App): HTMLElement {
  const [hint, count] = [el("p", { class: "muted" }), el("p")];
  const nodes = el("div", { class: "enabled", role: "group", "aria-label": "Enabled nodes" });
  const movePicked = () =>
    app.doOrRefuse(() => {
      if (app.lit.length === 0) throw new Refusal("click the nodes that are to move first");
      moveNodes(app, app.lit);
    });
  const move = button("Move these nodes", movePicked, "primary");
  const release = changing(app, "Let the seed choose from here", () =>
    app.player.schedule(new Uint32Array()),
  );
  const part = el(
    "div",
    {},
    el("h3", {}, "Be the daemon"),
    hint,
    line(move, release),
    count,
    nodes,
  );
  // Picks belong to one step of one run.
  app.watch(
    part,
    () => [app.status.step, app.player.revision()],
    () => {
      if (app.lit.length > 0) app.lit = [];
    },
  );
  app.watch(
    part,
    () => [app.glance, app.player.revision(), app.lit],
    () => {
      const isCentral = app.choices.daemon === "central";
      const words = isCentral
        ? "Click the node that moves next. The link keeps your choices, and the seed makes the rest."
        : "Click the nodes that move next, and then move them. The link keeps your choices, and the seed makes the rest.";
      hint.textContent = forPointer(words);
      move.hidden = isCentral;
      dim(move, app.lit.length === 0);
      release.hidden = !app.choices.scheduled;
      listEnabled(app, count, nodes);
    },
  );
  return part;
}

function listEnabled(app: App, words: HTMLElement, list: HTMLElement): void {
  const { enabled, count } = app.player.turn();
  const shown = count > enabled.length ? `, of which the first ${enabled.length} are` : "";
  words.textContent =
    count === 0
      ? "No node is enabled, so nothing will move again."
      : `${counted(count, "enabled node")}${shown}:`;
  const focused = [...list.children].indexOf(document.activeElement ?? list);
  const buttons = enabled.map(([node, name]) => {
    const pick = button(name, () => pickNode(app, node));
    pick.ariaLabel = `Node ${name}`;
    if (app.choices.daemon !== "central") pick.ariaPressed = String(app.lit.includes(node));
    return pick;
  });
  fill(list, ...buttons);
  if (focused >= 0) (buttons[focused] ?? buttons.at(-1))?.focus();
}
