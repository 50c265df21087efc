/** Reads what the reader has given, and says how it was understood. It loads when first needed. */

import type { FileOptions, Survey } from "#tools";
import { showPanel } from "./actions.ts";
import type { App } from "./app.ts";
import { button } from "./controls.ts";
import { byId, counted, fill } from "./dom.ts";
import { orRefuse, Refusal, sentence, tell } from "./notice.ts";
import { forThePage } from "./reading-options.ts";
import { Tools } from "./tools.ts";
import { type Chosen, understood } from "./understood.ts";

const LARGEST_MIB = 64;
/** A graph of up to this many nodes opens with their names showing. */
const MOST_NAMED = 60;

export class Opener {
  private readonly tools = new Tools();
  /** The latest thing given, to read again when an option changes. */
  private latest: File | string | undefined;
  /** What the reader has chosen for that one thing, and all that was offered for it. */
  private chosen: Chosen = {};
  private offers: Survey["choices"] = [];

  constructor(
    private readonly app: App,
    private readonly options: () => FileOptions,
    private readonly outcome: HTMLElement,
  ) {}

  open(source = this.latest): void {
    [this.latest, this.offers] = [source, []];
    this.choose({});
  }

  private choose(chosen: Chosen): void {
    const source = this.latest;
    this.chosen = chosen;
    if (source !== undefined) void orRefuse(() => this.read(source));
  }

  private async read(source: File | string): Promise<void> {
    const { app, tools } = this;
    const name = typeof source === "string" ? undefined : source.name;
    const content = typeof source === "string" ? source : await bytesOf(source);
    if (content.length === 0) throw new Refusal("there is nothing to read; give edges such as a-b");
    tell(
      "Reading… ",
      button("Stop", () => tools.stop(), "link"),
    );
    const { header, ...chosen } = this.chosen;
    const options = { ...this.options(), ...chosen, name, maxBytes: LARGEST_MIB * 2 ** 20 };
    if (header !== undefined) options.header = header === "true";
    const found = await tools
      .call("survey", content, options)
      .catch((error: Error) => Promise.reject(new Refusal(forThePage(error.message))));
    const { read, refusal } = found;
    if (!read) {
      const message = forThePage(refusal ?? "");
      if (!this.show(found, [sentence(message)])) throw new Refusal(message);
      return tell("Nothing was read yet: choose how, in the panel.");
    }
    const whole = read.source === "scenario";
    if (!(whole ? app.open(read.link) : app.startRun(() => app.player.chooseGraph(read.link))))
      return;
    const { nodes, edges, root } = app.choices;
    if (!whole) app.doOrRefuse(() => app.player.showNames(nodes <= MOST_NAMED));
    const size = `${counted(nodes, "node")} and ${counted(edges, "edge")}`;
    const notices = read.notices.map(forThePage);
    const inPanel = this.show(found, [`Read as ${read.reading}: ${size}.`, ...notices]);
    tell([`Opened ${size}, with root “${root}”.`, ...(inPanel ? [] : notices)].join(" "));
    if (!inPanel) byId("player").scrollIntoView({ block: "nearest" });
  }

  /** Fills in the outcome, and brings it up if there is something to choose. Says whether it did. */
  private show(found: Survey, summary: string[]): boolean {
    const isNew = ({ label }: Survey["choices"][number]) =>
      !this.offers.some((offer) => offer.label === label);
    this.offers.push(...found.choices.filter(isNew));
    const isOpen = this.offers.length > 0 || Object.keys(this.chosen).length > 0;
    const focused = this.outcome.contains(document.activeElement) && document.activeElement?.id;
    const all = { ...found, choices: this.offers };
    const choose = (chosen: Chosen) => this.choose(chosen);
    const isShown = isOpen || Boolean(found.read?.reading);
    const edges = this.app.choices.edges;
    fill(this.outcome, ...(isShown ? understood(all, summary, edges, this.chosen, choose) : []));
    if (isOpen && this.app.choices.panel !== "open") showPanel(this.app, "open");
    if (focused) document.getElementById(focused)?.focus();
    else if (isOpen) requestAnimationFrame(() => this.outcome.scrollIntoView({ block: "nearest" }));
    return isOpen;
  }
}

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > LARGEST_MIB * 2 ** 20) {
    throw new Refusal(`the page reads files of up to ${LARGEST_MIB} MiB; use the tokbin command`);
  }
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new Refusal(`“${file.name}” cannot be read; give one file, and not a folder`);
  }
}
