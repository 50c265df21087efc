/** Words of the text that wear their mark, or light what they name in the figures. */

import { type NodeRow, Player } from "#player";
import { legendItems } from "../picture/swatches.ts";
import { theme } from "../theme.ts";
import type { Live } from "./live.ts";

const KINDS: Record<string, (node: NodeRow) => boolean> = {
  token: ({ state }) => state[1] === "t",
  error: ({ remark }) => remark === "error",
  rank0: ({ depth }) => depth % 3 === 0,
  rank1: ({ depth }) => depth % 3 === 1,
  rank2: ({ depth }) => depth % 3 === 2,
};

export function mountWords(figures: Live[]): void {
  const light = (name = "") => {
    for (const live of figures) {
      const fits = (node: NodeRow, at: number) =>
        live.named.get(name) === at || KINDS[name]?.(node);
      const nodes = live.nodes().flatMap((node, at) => (fits(node, at) ? [at] : []));
      live.light("word", nodes);
    }
  };
  for (const word of document.querySelectorAll<HTMLElement>("[data-lit]")) {
    word.addEventListener("mouseenter", () => light(word.dataset.lit));
    word.addEventListener("mouseleave", () => light());
  }
  const paint = () => paintSwatches(figures.at(-1)?.figure.link ?? "");
  paint();
  new MutationObserver(paint).observe(document.documentElement, { attributes: true });
}

/** `data-swatch` is how an entry begins, in TokBin's legend or else in that of `link`. */
function paintSwatches(link: string): void {
  const [usual, other] = [new Player(1), new Player(1)];
  other.open(link);
  for (const word of document.querySelectorAll<HTMLElement>("[data-swatch]")) {
    const start = word.dataset.swatch ?? "";
    const items = [usual, other].flatMap((player) => legendItems(player, theme()));
    const item = items.find((item) => item.textContent.startsWith(start));
    const swatch = item?.querySelector("canvas");
    if (!swatch) throw new Error(`The legend has no entry that begins "${start}".`);
    word.querySelector("canvas")?.remove();
    word.append(swatch);
  }
  usual.free();
  other.free();
}
