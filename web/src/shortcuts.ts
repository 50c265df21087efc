/** The keyboard, and the sheet that lists it. */

import { corruptSome, showPanel, togglePanel } from "./actions.ts";
import type { App } from "./app.ts";
import { dialog, lazyDialog } from "./controls.ts";
import { el, row, table } from "./dom.ts";
import { chooseNeighbouring } from "./panels/node-picker.ts";
import type { Stage } from "./picture/stage.ts";
import { isPresenting, present, togglePresenting } from "./presenting.ts";
import { moves } from "./transport/transport.ts";

const NUDGE_PIXELS = 12;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const SHEET: [keys: string[], meaning: string][] = [
  [["Space"], "Play or pause"],
  [["←", "→"], "One step back, or forward"],
  [["PgUp", "PgDn"], "The same, from a clicker"],
  [["R"], "Restart"],
  [["N"], "Next event"],
  [["E"], "Go to stabilized"],
  [[",", "."], "Slower, or faster"],
  [["[", "]"], "Choose the previous node, or the next"],
  [["Shift", "arrows"], "Move the chosen node, or else the view"],
  [["+", "−", "0"], "Zoom in, zoom out, or fit"],
  [["Ctrl", "wheel"], "Zoom about the pointer"],
  [["C"], "Corrupt some nodes"],
  [["Ctrl", "Z"], "Undo. With Shift, redo"],
  [["I", "B"], "Open Inspect, or Break"],
  [["F"], "Present on the whole screen"],
  [["H"], "Hide the outcome, or tell it"],
  [["Esc"], "Close the panel, or stop presenting"],
  [["?"], "This sheet"],
];

function shortcutSheet(): HTMLDialogElement {
  const rows = SHEET.map(([keys, meaning]) =>
    row(el("span", {}, ...keys.map((key) => el("kbd", {}, key))), meaning),
  );
  return dialog(
    "Keyboard shortcuts",
    table("Shortcuts", ["Keys", "Action"], el("tbody", {}, ...rows)),
  );
}

const showSheet = lazyDialog(shortcutSheet);

export function showShortcuts(): void {
  showSheet();
}

export function mountShortcuts(app: App, stage: Stage): void {
  const { player } = app;
  const move = moves(app);
  const playing: Record<string, () => unknown> = {
    " ": move.toggle,
    arrowleft: move.back,
    arrowright: move.step,
    pageup: move.back,
    pagedown: move.step,
    r: move.restart,
    n: move.nextEvent,
    e: move.toEnd,
    ",": () => move.changeSpeed(-1),
    ".": () => move.changeSpeed(1),
    "+": () => stage.zoom(1),
    "=": () => stage.zoom(1),
    "-": () => stage.zoom(-1),
    "0": () => app.doOrRefuse(() => player.fit()),
  };
  const all: Record<string, () => unknown> = {
    ...playing,
    "[": () => chooseNeighbouring(app, -1),
    "]": () => chooseNeighbouring(app, 1),
    c: () => corruptSome(app),
    i: () => togglePanel(app, "inspect"),
    b: () => togglePanel(app, "break"),
    f: () => togglePresenting(app),
    h: () => app.doOrRefuse(() => player.hideOutcome(!app.choices.hidesOutcome)),
    escape: () => (isPresenting() ? present(app, false) : showPanel(app, undefined)),
    "?": showShortcuts,
  };

  const nudge = ([right, down]: [number, number]) => {
    const [{ surface }, node] = [stage.canvas, player.selected()];
    const [x, y] = [right * NUDGE_PIXELS, down * NUDGE_PIXELS];
    if (node === undefined) return player.steer(surface, Float32Array.of(0, 0), 1, x, y);
    player.grab(surface);
    return player.drag(surface, node, x, y);
  };

  const actionFor = (event: KeyboardEvent): (() => unknown) | undefined => {
    const [key, arrow] = [event.key.toLowerCase(), ARROWS[event.key]];
    // AltGr, which some keyboards need for brackets, comes as Ctrl and Alt.
    if ((event.ctrlKey && !event.altKey) || event.metaKey) {
      if (key !== "z" && key !== "y") return undefined;
      return () =>
        app.changeRun(() => (key === "y" || event.shiftKey ? player.redo() : player.undo()));
    }
    if (arrow && event.altKey) return undefined;
    if (arrow && event.shiftKey) return () => app.doOrRefuse(() => nudge(arrow));
    return (app.choices.embed && !isPresenting() ? playing : all)[key];
  };

  addEventListener("keydown", (event) => {
    if (event.defaultPrevented || keepsKey(event) || document.querySelector("dialog[open]")) return;
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
}

/** Whether the focused control has its own use for this key. */
function keepsKey({ target, key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (!(target instanceof Element) || key === "Escape") return false;
  // A clicker must step wherever the focus was left. Outside a lecture, a panel scrolls by pages.
  if (key.startsWith("Page")) return !isPresenting() && target.closest("#panel") !== null;
  if (target.matches("textarea, [type=text], [contenteditable]")) return true;
  if (target.matches("select")) return !ctrlKey && !metaKey;
  if (key === " ") return target.matches("button, summary, [type=checkbox], [type=radio]");
  return key in ARROWS && target.matches("[type=radio]");
}
