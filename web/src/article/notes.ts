/** A figure's running commentary, its switch, and the names beside its nodes. */

import { counted, el, fill } from "../dom.ts";
import { words } from "../figure/attributes.ts";
import { reducedMotion } from "../theme.ts";
import type { Live } from "./live.ts";

/** Shows the last of the figure's paragraphs whose `data-` conditions all hold. */
export function mountNotes(live: Live): void {
  const { figure, playback } = live;
  const toggle = mountSwitch(live);
  const notes = [...figure.querySelectorAll("p")];
  if (notes.length === 0) return;
  const shown = el("p", { "aria-live": "polite" });
  // The others stay, unseen, so that the figure has the height of the longest.
  figure.append(el("div", { class: "notes" }, ...notes, shown));

  const render = () => {
    const { step, verdict, after } = playback.status;
    const stable = verdict?.name === "stabilized" && step >= verdict.step;
    const { moments = [], output: value } = live.judge();
    const holding = [...moments, stable && "stable", after && (stable ? "healed" : "struck")];
    const note = notes.findLast(
      ({ dataset: { other, from = "0", when = "" } }) =>
        (other !== undefined) === (toggle?.checked ?? false) &&
        step >= BigInt(from) &&
        words(when).every((moment) => holding.includes(moment)),
    );
    const output = note?.querySelector("output");
    const recovery = verdict && after ? counted(verdict.step - after.step, "step") : "";
    if (output) output.value = value ?? recovery;
    const text = live.remark ?? note?.textContent ?? "";
    if (text !== shown.textContent) fill(shown, text);
    live.light("note", words(note?.dataset.halo ?? "").map(Number));
  };
  live.watch(render, () => [live.remark, playback.status.verdict?.step, live.judge().moments]);
}

/** While it is on, the figure shows the switch's `data-link` in place of its own. */
function mountSwitch(live: Live): HTMLInputElement | null {
  const { figure } = live;
  const [toggle, own] = [figure.querySelector<HTMLInputElement>("input[data-link]"), figure.link];
  const follow = () => {
    live.remark = undefined;
    live.base = (toggle?.checked && toggle.dataset.link) || own;
    live.relink();
    if (toggle?.checked && toggle.dataset.plays !== undefined && !reducedMotion.matches)
      figure.play();
  };
  toggle?.addEventListener("change", follow);
  // It may have been flipped while the engine loaded, or be restored by the browser.
  if (toggle?.checked) follow();
  return toggle;
}

export function labels(live: Live): void {
  const layer = live.figure.appendChild(el("div", { slot: "over", class: "labels" }));
  live.watch(() => {
    const { radius, at } = live.places();
    const label = ([name, node]: [string, number]) => {
      const [x, y] = at[node] ?? [0, 0];
      const isAbove = name === "honest" || at.every(([, other]) => other >= y);
      const isBeside = live.figure.dataset.beside === name;
      // Clear of the arcs of a beat, where there are beats.
      const gap = (live.figure.dataset.listeners ? 2 : 1.6) * radius + 9;
      const [left, top] = isBeside ? [x + gap + 12, y] : [x, y + (isAbove ? -gap : gap)];
      const style = `left:${left}px;top:${top}px`;
      return el("span", { style, class: name }, name, ...live.tags(node));
    };
    // Parents are honest or false only while the lie stands.
    const liar = live.nodes()[live.named.get("false") ?? -1];
    const applies = ([name]: [string, number]) =>
      liar?.remark === "wrong rank" || (name !== "honest" && name !== "false");
    fill(layer, ...[...live.named].filter(applies).map(label));
  });
}
