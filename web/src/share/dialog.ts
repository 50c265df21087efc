/** Share: the link, the frame, and the files. */

import { addressOf, isTooLong } from "../address.ts";
import type { App } from "../app.ts";
import { standalonePage } from "../assets.ts";
import { checkbox, dialog, field, line, menu } from "../controls.ts";
import { el } from "../dom.ts";
import { Refusal } from "../notice.ts";
import { Tools } from "../tools.ts";
import { loopBox } from "../transport/loop.ts";
import { linkBox } from "./copy.ts";
import { figureSection } from "./figures.ts";
import { saveButton } from "./save.ts";
import { wordsSection } from "./words.ts";

/** Many mail and chat programs cut an address that is longer. */
const LONG_LINK = 2000;
const GRAPH_FORMATS = [
  ["graphml", "GraphML"],
  ["dot", "DOT"],
  ["json", "Node-link JSON"],
  ["edgelist", "Edge list"],
  ["csv", "CSV"],
] as const;

const THEMES = [
  ["", "The reader’s own"],
  ["light", "Light"],
  ["dark", "Dark"],
] as const;

function frameSnippet(address: string): string {
  const sandbox = "allow-scripts allow-popups allow-popups-to-escape-sandbox";
  const style = "border:0;max-width:100%";
  const frame = {
    src: address,
    title: "tokbin",
    width: 640,
    height: 420,
    style,
    sandbox,
    allow: "fullscreen",
  };
  // Serialising an element escapes whatever the address holds.
  return el("iframe", frame).outerHTML;
}

export function shareDialog(app: App): HTMLDialogElement {
  const { player } = app;
  const tools = new Tools();
  const [link, snippet] = [linkBox("Link"), linkBox("Embed code")];
  const paused = checkbox("Open paused at this step", () => app.noteChange());
  const theme = menu(THEMES, (name) => app.doOrRefuse(() => player.chooseTheme(name || undefined)));
  const hidden = checkbox("Hide the outcome", (on) => app.doOrRefuse(() => player.hideOutcome(on)));
  const caution = el("p", { class: "muted" });
  const fragment = (embed = false) => player.fragment(paused.box.checked, embed);
  const page = () =>
    standalonePage(fragment()).catch((error: Error) => Promise.reject(new Refusal(error.message)));
  const loop = saveButton(
    "Its loop, as a LaTeX table",
    () => "loop.tex",
    () => tools.call("write", fragment(), "table"),
  );
  const format = menu(GRAPH_FORMATS);
  const graph = () =>
    tools.call(
      "write",
      player.fragment(true, false),
      GRAPH_FORMATS[format.selectedIndex]?.[0] ?? "dot",
    );

  const element = dialog(
    "Share",
    link.element,
    line(paused.element, loopBox(app), hidden.element, field("Theme", theme)),
    wordsSection(app),
    caution,
    snippet.element,
    el("h3", {}, "Files"),
    line(
      saveButton("Download this scenario as a page", () => "tokbin.html", page),
      saveButton(
        "Save the scenario",
        () => "scenario.json",
        () => tools.call("write", fragment(), "scenario"),
      ),
      loop,
    ),
    line(
      field("Graph with states and tree", format),
      saveButton("Export the graph", () => `graph.${format.value}`, graph),
    ),
    el("h3", {}, "Figures"),
    ...figureSection(app, tools),
  );

  // Opening it holds the run at the step that is to be shared.
  app.watch(
    element,
    () => [],
    () => {
      paused.box.checked = !app.clock.playing;
      app.clock.pause();
      app.wake();
    },
  );
  app.watch(
    element,
    () => [app.version, app.status.target, app.status.ending?.name],
    () => {
      hidden.box.checked = app.choices.hidesOutcome;
      loop.hidden = app.status.ending?.name !== "cycle";
      theme.value = app.choices.theme ?? "";
      const [address, framed] = [addressOf(fragment()), addressOf(fragment(true))];
      const unusable = isTooLong(framed);
      link.element.hidden = snippet.element.hidden = unusable;
      link.box.value = unusable ? "" : address;
      snippet.box.value = unusable ? "" : frameSnippet(framed);
      caution.className = unusable ? "bad" : "muted";
      const remarks = unusable
        ? [
            "This scenario is too large for a link: Chrome loads none over 2 MiB. Save the scenario, or download it as a page, and send that file.",
          ]
        : [
            location.protocol === "file:" &&
              "This link names a file on your disk. To share the scenario, download it as a page.",
            address.length > LONG_LINK &&
              "Some programs cut a link this long. The page would notice, but a file is safer.",
          ];
      caution.textContent = remarks.filter(Boolean).join(" ");
    },
  );
  return element;
}
