/** The settings that the first screen leaves out. */

import { chooseGenerator } from "../actions.ts";
import type { App } from "../app.ts";
import { checkbox, field, line, menu, type Option, textBox } from "../controls.ts";
import { daemonMenu } from "../daemons.ts";
import { counted, el, fill } from "../dom.ts";
import { rulesNote } from "../rules-note.ts";
import { hasArrows, isRooted, only } from "./only.ts";

const LAYOUTS: Option[] = [
  ["layered", "Layered by distance"],
  ["radial", "Radial"],
  ["force", "Force-directed"],
  ["natural", "Natural"],
  ["folded", "Folded"],
];
const BASES = [2, 3, 4, 5, 6, 7, 8].map((base): Option => [String(base), String(base)]);

function constantFields(app: App): HTMLElement {
  const fields = line();
  const box = (name: string) =>
    textBox("", (text) => app.startRun(() => app.player.chooseConstant(name, text)));
  app.watch(
    fields,
    () => [app.choices.constants.map(([name]) => name).join()],
    () =>
      fill(fields, ...app.choices.constants.map(([name]) => field(`Constant ${name}`, box(name)))),
  );
  app.watch(
    fields,
    () => [app.choices.constants.join(), app.visits],
    () => {
      for (const [index, input] of fields.querySelectorAll("input").entries()) {
        input.value = String(app.choices.constants[index]?.[1]);
      }
    },
  );
  return fields;
}

export function setupPanel(app: App, body: HTMLElement): void {
  const { player } = app;
  const starting = (key: string) =>
    textBox("", (text) => app.startRun(() => player.chooseStart(key, text)));
  const generator = textBox("", (text) => chooseGenerator(app, text));
  const [root, ports, seed, states] = [
    starting("root"),
    starting("ports"),
    starting("seed"),
    starting("init"),
  ];
  const base = menu(BASES, (text) =>
    app.startRun(() => player.chooseRules(app.choices.rules, Number(text))),
  );
  const layout = menu(LAYOUTS, (name) => app.doOrRefuse(() => player.chooseLayout(name)));
  const colouring = checkbox("Two-colouring", (on) =>
    app.changeRun(() => player.chooseColouring(on)),
  );
  const names = checkbox("Show the nodes’ names", (on) =>
    app.doOrRefuse(() => player.showNames(on)),
  );
  const size = el("p", { class: "muted" });
  ports.placeholder = "node order";
  fill(
    body,
    el("h3", {}, "Network"),
    field(
      "Generator or edges",
      generator,
      "As grid:8x12, tree:40:3, random:50:80@7 or 0-1,1-2,2-0. The numbers count nodes.",
    ),
    line(
      only(app, isRooted, field("Root", root, "A name, or center")),
      field("Ports", ports, "A seed to shuffle them"),
    ),
    size,
    el("h3", {}, "Rules and start"),
    rulesNote(app),
    constantFields(app),
    line(
      only(app, (of) => of.builtIn, field("Base", base, "Of the counter")),
      field("Seed", seed, "Of all that is random"),
    ),
    field("States", states, "One for each node, in node order, as Inspect writes them"),
    field("Who moves", daemonMenu(app)),
    only(app, (of) => of.colouring || (of.rooted && hasArrows(of)), colouring.element),
    el("h3", {}, "Picture"),
    field("Layout", layout),
    names.element,
  );

  // Each box is filled only when its own value changes, so that refused text stays to be mended.
  const follow = (box: HTMLInputElement | HTMLSelectElement, value: () => string | undefined) =>
    app.watch(
      box,
      () => [value(), app.visits],
      () => {
        box.value = value() ?? "";
      },
    );
  follow(generator, () => app.choices.generator);
  follow(root, () => app.choices.root);
  follow(ports, () => app.choices.ports);
  follow(seed, () => app.choices.seed);
  follow(states, () => app.choices.states);
  follow(base, () => String(app.choices.base ?? 2));
  follow(layout, () => app.choices.layout);
  app.watch(
    body,
    () => [app.choices],
    () => {
      const { nodes, edges, eccentricity, rooted } = app.choices;
      const depth = rooted ? `, and depth ε = ${eccentricity}` : "";
      size.textContent = `${counted(nodes, "node")}, ${counted(edges, "edge")}${depth}.`;
      const { start, daemon } = app.choices;
      seed.disabled = daemon === "sync" && !["random", "cycle"].includes(start);
      base.disabled = app.choices.base === undefined;
      colouring.box.checked = app.choices.colouring;
      names.box.checked = app.choices.names;
    },
  );
}
