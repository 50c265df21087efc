/** `<tokbin-figure link="#v=1&…">`: one run, live, in any page. See docs/embedding.md. */

import init, { Player } from "#player";
import { isRefusal, Refusal } from "../notice.ts";
import { aspectOf } from "../picture/painter.ts";
import { onPrint } from "../screen.ts";
import { reducedMotion } from "../theme.ts";
import { type Moment, momentOf, speedOf, words } from "./attributes.ts";
import { type Actions, controlsOf, TAP } from "./bar.ts";
import { enlargementOf, themeAround, watchHost } from "./host.ts";
import { Pictures } from "./picture.ts";
import { Playback } from "./playback.ts";
import { styleSheet } from "./style.ts";
import { View } from "./view.ts";

const TAG = "tokbin-figure";
const USUAL_CONTROLS = "play slider";

let loadWasm: () => Promise<WebAssembly.Module>;
/** All figures share one instance, which is made when the first of them appears. */
let engine: Promise<unknown> | undefined;

export function defineFigure(load: typeof loadWasm): void {
  loadWasm = load;
  if (!customElements.get(TAG)) customElements.define(TAG, TokbinFigure);
}

/** A figure's workings. The article builds on them, and they are not public. */
export interface Workings {
  playback: Playback;
  pictures: Pictures;
  actions: Actions;
}

/** All that is kept of a figure that was taken out of its page. */
interface Remains {
  link: string;
  playing: boolean;
  step: bigint;
  states: string[];
}

export class TokbinFigure extends HTMLElement {
  static observedAttributes = ["link", "controls", "speed", "until", "legend", "label", "print"];

  workings: Workings | undefined;

  private readonly view = new View();
  private readonly root = this.attachShadow({ mode: "open" });
  private connection: AbortController | undefined;
  /** Resolves once the figure can be used, or has said why not. */
  private loading: Promise<void> | undefined;
  private remains: Remains | undefined;
  private onScreen = false;
  private controlNames: string | undefined;
  private printed: Moment;
  /** Whether the reader or a script has moved the run from where its link opens it. */
  private moved = false;

  constructor() {
    super();
    this.root.append(this.view.frame);
  }

  get link(): string {
    return this.getAttribute("link") ?? "";
  }

  set link(link: string) {
    this.setAttribute("link", link);
  }

  /** The step on show. */
  get step(): bigint {
    return this.running?.status.step ?? this.remains?.step ?? 0n;
  }

  /** Each node's state at that step, in node order. */
  get states(): string[] {
    const player = this.running?.player;
    const rows = player?.nodeRows(0, player.choices().nodes);
    return rows?.map(({ state }) => state) ?? this.remains?.states ?? [];
  }

  play(): void {
    this.whenReady(({ actions }) => actions.play());
  }

  pause(): void {
    this.whenReady(({ actions }) => actions.pause());
  }

  seek(step: bigint | number): void {
    const exact = BigInt(step);
    this.whenReady(({ actions }) => actions.seek(exact));
  }

  private get running(): Playback | undefined {
    return this.view.refused ? undefined : this.workings?.playback;
  }

  private whenReady(use: (workings: Workings) => void): void {
    if (this.workings) use(this.workings);
    else this.start().then(() => this.workings && use(this.workings));
  }

  connectedCallback(): void {
    if (Object.hasOwn(this, "link")) {
      // It was set before the element was defined, and hides the setter.
      const { link } = this;
      Reflect.deleteProperty(this, "link");
      this.link = link;
    }
    const view = this.ownerDocument.defaultView;
    if (!view) return;
    this.root.adoptedStyleSheets = [styleSheet(view)];
    this.connection?.abort();
    this.connection = new AbortController();
    const { signal } = this.connection;
    watchHost(this, (onScreen) => this.suitHost(onScreen), signal);
    onPrint(view, (printing) => this.print(printing), signal);
    this.view.theme = themeAround(this);
    this.start();
  }

  disconnectedCallback(): void {
    this.connection?.abort();
    // A figure that is only being moved is back by then.
    setTimeout(() => this.isConnected || this.free());
  }

  /** Its observers belong to the window that it has left. */
  adoptedCallback(): void {
    this.free();
  }

  attributeChangedCallback(name: string): void {
    if (name === "link") this.remains = undefined;
    if (!this.workings) this.isConnected && this.start();
    else if (name === "link" || this.view.refused) this.open();
    else this.attempt(() => this.configure());
  }

  private start(): Promise<void> {
    engine ??= loadWasm().then((module_or_path) => init({ module_or_path }));
    this.loading ??= engine.then(
      () => this.build(),
      (error: Error) => {
        engine = this.loading = undefined;
        this.view.refused = true;
        this.view.complain(error.message, () => this.start());
      },
    );
    return this.loading;
  }

  private build(): void {
    const { view, remains } = this;
    view.refused = false;
    const player = new Player(aspectOf(view.stage.clientWidth, view.stage.clientHeight));
    const playback = new Playback(player, this);
    const pictures = new Pictures(playback, view.stage);
    view.follow(playback);
    this.announce(playback);
    this.workings = { playback, pictures, actions: this.actionsOn(playback) };
    this.remains = this.controlNames = undefined;
    playback.around = themeAround(this);
    this.suitHost(this.onScreen);
    this.open(remains);
    this.dispatchEvent(new Event("ready"));
    // It was removed while the engine loaded.
    if (this.connection?.signal.aborted && !remains) this.disconnectedCallback();
  }

  /** The engine's memory is not the browser's to collect, so it is given back at once. */
  private free(): void {
    if (!this.workings) return;
    const { playback, pictures } = this.workings;
    const { player, clock } = playback;
    const [link, { step, states }] = [player.fragment(true, false), this];
    if (this.running) this.remains = { link, playing: clock.playing, step, states };
    this.workings = this.loading = undefined;
    this.view.setControls([]);
    pictures.free();
    playback.free();
  }

  private open(remains?: Remains): void {
    const { playback } = this.workings ?? {};
    if (!playback) return;
    const opened = this.attempt(() => {
      if (this.link === "")
        throw new Refusal('the figure needs a link, as link="#v=1&graph=ring:9"');
      this.configure();
      playback.change((player) => player.open(remains?.link ?? this.link));
    });
    playback.visits++;
    this.moved &&= remains !== undefined;
    this.view.refused = !opened;
    const plays = remains?.playing ?? (this.hasAttribute("autoplay") && !reducedMotion.matches);
    playback.clock.playing = opened && plays;
  }

  private configure(): void {
    if (!this.workings) return;
    const { playback, pictures, actions } = this.workings;
    pictures.label = this.getAttribute("label") ?? undefined;
    this.view.legend.hidden = !this.hasAttribute("legend");
    playback.ownSpeed = speedOf(this.getAttribute("speed"));
    playback.until = momentOf("until", this.getAttribute("until"));
    this.printed = momentOf("print", this.getAttribute("print"));
    const names = words(this.getAttribute("controls") ?? USUAL_CONTROLS);
    if (names.join() === this.controlNames) return;
    this.view.setControls(controlsOf(names, actions, playback));
    this.controlNames = names.join();
    const corrupt = (node: number) => actions.strike((it) => it.corrupt(Uint32Array.of(node)));
    pictures.pick = names.includes(TAP) ? corrupt : undefined;
  }

  private actionsOn(playback: Playback): Actions {
    const { clock } = playback;
    const restart = () => playback.change((player) => player.open(this.link));
    const act = (action: () => void, moves = true) => {
      if (this.view.refused) return;
      this.moved = moves;
      this.attempt(action);
    };
    return {
      play: () =>
        act(() => {
          if (playback.ended) restart();
          clock.play();
        }),
      pause: () => act(() => clock.pause()),
      restart: () => act(restart, false),
      seek: (step) => act(() => clock.pauseAt(step)),
      nudge: (steps) => act(() => clock.nudge(steps)),
      strike: (fault) =>
        act(() => {
          playback.change(fault);
          // Unlike `play`, this first holds the damage still, to be seen.
          clock.playing = true;
        }),
    };
  }

  /** Does something, or shows why it cannot be done. Returns whether it was. */
  private attempt(action: () => void): boolean {
    try {
      action();
      this.view.complain();
      return true;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      this.view.complain(error.message);
      return false;
    } finally {
      this.workings?.playback.noteChange();
    }
  }

  private suitHost(onScreen: boolean): void {
    this.onScreen = onScreen;
    const playback = this.workings?.playback;
    if (playback && onScreen && !playback.onPaper) {
      [playback.around, playback.enlargement] = [themeAround(this), enlargementOf(this)];
    }
    playback?.rest(!onScreen);
  }

  private print(printing: boolean): void {
    const playback = this.running;
    if (!playback) return;
    this.view.setOnPaper(printing);
    if (printing) playback.toPaper(() => this.stepToPrint(playback));
    else playback.fromPaper();
    this.suitHost(this.onScreen);
  }

  /** Where the reader has stopped it, or else the step that tells the most. */
  private stepToPrint(playback: Playback): bigint {
    const [now, { ending }] = [playback.player.target(), playback.player.status(0)];
    if (this.moved) return now;
    const opensAtStep = now > 0n && !this.hasAttribute("autoplay");
    const outcome = ending?.name === "undecided" ? undefined : ending?.step;
    const end = playback.end() ?? playback.stepOf("stable") ?? outcome ?? now;
    return playback.stepOf(this.printed) ?? (opensAtStep ? now : end);
  }

  private announce(playback: Playback): void {
    const send = (type: string) => () => this.view.refused || this.dispatchEvent(new Event(type));
    const { frame } = this.view;
    playback.watch(frame, () => [playback.player.revision(), playback.status.step], send("step"));
    playback.watch(frame, () => [playback.status], send("draw"));
  }
}
