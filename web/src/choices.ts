/** The line under the picture that says what is running, and changes it. */

import { type Choices, generators, ruleSets } from "#player";
import { chooseGenerator, showPanel, startDrawing } from "./actions.ts";
import type { App } from "./app.ts";
import { showcaseOf } from "./content/algorithms.ts";
import { FIRST_SCREEN } from "./content/first-screen.ts";
import { iconButton, menu, type Option, quietMenu, setOptions } from "./controls.ts";
import { daemonMenu } from "./daemons.ts";
import { byId, counted, el, fill } from "./dom.ts";

const STARTS: Option[] = [
  ["random", "Random"],
  ["reset", "All reset"],
  ["legal", "Already right"],
  ["cycle", "False cycle"],
];
type Aspect = Choices["shows"][number];
const START_NEEDS: Record<string, Aspect> = { reset: "reset", cycle: "rank" };
const RARE_STARTS: Option[] = [
  ["fuse", "Burning fuse"],
  ["states", "Given states"],
];

const OWN_GRAPHS: Option[] = [
  ["draw", "Draw your own…"],
  ["open", "Open or paste your own…"],
];

const EDIT: Option = ["edit", "Edit these rules…"];

/** A generator in words, as "Grid 4×5". Set up has its exact text. */
function graphLabel(generator: string): string {
  const [family = "", size] = generator.split(/[:@]/);
  const name = family.charAt(0).toUpperCase() + family.slice(1);
  if (size === undefined) return name;
  return size.includes("x") ? `${name} ${size.replace("x", "×")}` : `${name}, ${size} nodes`;
}

/** Another algorithm opens on a run that shows its point, though on any graph that the reader chose. */
function chooseRules(app: App, name: string): void {
  const { edited, rules, daemon, base = 2 } = app.choices;
  const graphOf = (link = "") => /graph=([^&]*)/.exec(link)?.[1];
  const ours = [FIRST_SCREEN, showcaseOf(rules)].map(graphOf);
  const isChosen = edited || !ours.includes(graphOf(app.player.fragment(false, false)));
  const showcase = showcaseOf(name);
  app.startRun(() => {
    if (showcase) return app.player.openExample(showcase, isChosen);
    app.player.chooseRules(name, base);
    // The daemon came with the other algorithm, and goes with it.
    if (showcaseOf(rules)?.includes(`daemon=${daemon}`)) app.player.chooseDaemon("sync");
  });
}

export function mountChoices(app: App): void {
  const { player } = app;
  const titles = ruleSets().map(({ name, title }): Option => {
    return [name, `${name} (${title})`, showcaseOf(name) ? "Other algorithms" : undefined];
  });
  const examples = generators().map((text): Option => [text, graphLabel(text)]);

  /** `show` brings the menu up to date. */
  const choice = (label: string, select: HTMLSelectElement, show: () => void) => {
    const { element, update } = quietMenu(select);
    select.setAttribute("aria-label", label);
    app.watch(
      select,
      () => [app.choices],
      () => {
        show();
        update();
      },
    );
    return el("div", { class: "choice" }, el("span", { "aria-hidden": "true" }, label), element);
  };

  const graph = menu([], (text) => {
    if (text === "draw") startDrawing(app);
    else if (text === "open") showPanel(app, "open");
    else chooseGenerator(app, text);
  });
  const rules = menu([], (value) => {
    if (value === EDIT[0]) showPanel(app, "rules");
    else chooseRules(app, value);
  });
  /** The shipped rule sets, after the one in use if that has been typed. */
  const rulesWith = (value = "", name = ""): Option[] => {
    // Old links have `classic`. `distances` does the same, and is judged by whole distances.
    const listed = titles.filter(([known]) => known !== "classic" || known === value);
    const isListed = value === "" || listed.some(([known]) => known === value);
    return isListed ? listed : [[value, name], ...listed];
  };
  const start = menu([], (name) => app.startRun(() => player.chooseStart("init", name)));
  const versus = menu([], (name) => app.doOrRefuse(() => player.chooseVersus(name || undefined)));
  const reseed = () => app.startRun(() => player.chooseStart("seed", ""));
  // Lock-step is the paper's model, and needs no word on the first screen.
  const daemon = choice("Daemon", daemonMenu(app), () => {});
  app.watch(
    byId("choices"),
    () => [app.choices.daemon],
    () => daemon.toggleAttribute("hidden", app.choices.daemon === "sync"),
  );
  fill(
    byId("choices"),
    choice("Graph", graph, () => {
      const { generator = "", nodes, edited } = app.choices;
      const label = generator ? graphLabel(generator) : `Your graph, ${counted(nodes, "node")}`;
      // An edited graph has a value of its own, so that choosing the plain one again works.
      const own: Option = edited ? ["", `${label}, edited`] : [generator, label];
      const listed = examples.some(([text]) => text === own[0]);
      const known = listed ? examples : [own, ...examples.filter(([, l]) => l !== own[1])];
      setOptions(graph, [...known, ...OWN_GRAPHS]);
      graph.value = own[0];
    }),
    choice("Rules", rules, () => {
      setOptions(rules, [...rulesWith(app.choices.rulesValue, app.choices.rules), EDIT]);
      rules.value = app.choices.rulesValue;
    }),
    daemon,
    choice("Start", start, () => {
      const { shows, start: chosen } = app.choices;
      const has = (aspect?: Aspect) => aspect === undefined || shows.includes(aspect);
      const starts = STARTS.filter(([name]) => name === chosen || has(START_NEEDS[name]));
      setOptions(start, [...starts, ...RARE_STARTS.filter(([name]) => name === chosen)]);
      start.value = app.choices.start;
    }),
    choice("Compare with", versus, () => {
      setOptions(versus, [
        ["", "Nothing"],
        ...rulesWith(app.choices.versus, app.choices.versusName),
      ]);
      versus.value = app.choices.versus ?? "";
    }),
    el("div", { class: "icons" }, iconButton("dice", "New random start", reseed)),
  );
}
