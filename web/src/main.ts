import init, { Player } from "#player";
import { Address, addressOf } from "./address.ts";
import { App } from "./app.ts";
import { bundledFragment, playerWasm } from "./assets.ts";
import { mountAuthored } from "./authored.ts";
import { mountChoices } from "./choices.ts";
import { FIRST_SCREEN } from "./content/first-screen.ts";
import { showCrash } from "./crash.ts";
import { byId } from "./dom.ts";
import { mountEmbed } from "./embed.ts";
import { mountNarration } from "./narration.ts";
import { mountNav } from "./nav.ts";
import { refuse, sentence } from "./notice.ts";
import { mountOwnGraph } from "./own-graph.ts";
import { mountLegend } from "./picture/legend.ts";
import { mountStage, stageAspect } from "./picture/stage.ts";
import { mountPresenting } from "./presenting.ts";
import { mountHeading, rulesNote } from "./rules-note.ts";
import { mountShortcuts } from "./shortcuts.ts";
import { followTheme, imposeTheme } from "./theme.ts";
import { mountScrubber } from "./transport/scrubber.ts";
import { mountStatus } from "./transport/status.ts";
import { mountTransport } from "./transport/transport.ts";

const home = bundledFragment() || FIRST_SCREEN;
/** Asked afresh, since the address may change while the player loads. */
const wanted = () => (location.hash.length > 1 ? location.hash : home);
const embedded = /[#&]embed=1/.test(wanted());
let running: { app: App; address: Address } | undefined;

function crash(message: string): void {
  if (running) running.app.crashed = true;
  addEventListener("hashchange", () => location.reload());
  showCrash(message, addressOf(running?.address.fragment ?? wanted()));
}

function onBug(error: unknown): void {
  crash(`The page has stopped, through a fault of its own (${error}).`);
}

function openFirst(app: App): void {
  if (app.open(wanted())) return;
  const reason = document.querySelector("#notice [role=alert]")?.textContent ?? "";
  app.open(`${FIRST_SCREEN}&step=0${embedded ? "&embed=1" : ""}`);
  refuse(`${sentence(reason)} The link was not opened: what you see is the usual example`);
}

async function start(): Promise<void> {
  // The player's own reading of the link comes too late to spare a frame the full page.
  document.body.classList.toggle("embedded", embedded);
  imposeTheme(/[#&]theme=(light|dark)/.exec(wanted())?.[1]);
  followTheme(() => running?.app.noteChange());
  await init({ module_or_path: await playerWasm() });
  const app = new App(new Player(stageAspect()));
  openFirst(app);
  running = { app, address: new Address(app, home) };

  // In this order, so that whatever changes the picture's frame does so before it is drawn.
  app.watch(
    document.body,
    () => [app.choices.theme],
    () => imposeTheme(app.choices.theme),
  );
  mountAuthored(app);
  mountEmbed(app);
  mountHeading(app);
  mountNav(app);
  mountChoices(app);
  byId("rules-note").append(rulesNote(app));
  mountOwnGraph(app);
  mountNarration(app, wanted() === FIRST_SCREEN);
  mountTransport(app);
  mountScrubber(app);
  mountStatus(app);
  mountLegend(app);
  mountShortcuts(app, mountStage(app));
  mountPresenting(app);
  document.body.classList.remove("loading");
  app.doOrRefuse(() => {});
}

addEventListener("error", (event) => event.error && onBug(event.error));
addEventListener("unhandledrejection", (event) => onBug(event.reason));
start().catch((error: Error) => {
  console.error(error);
  crash(sentence(error.message));
});
