/** The chosen node's predicates. Their witnesses are lit in the picture. */

import type { PredicateRow } from "#player";
import type { App } from "../app.ts";
import { el, fill, formula, setText } from "../dom.ts";

export function predicateList(app: App): HTMLElement {
  const list = el("ul", { class: "predicates", "aria-label": "Predicates" });
  let predicates: PredicateRow[] = [];
  /** The one under the pointer or the focus. Without one, all witnesses are lit. */
  let singled: number | undefined;

  const light = () => {
    const shown = predicates.filter((_, index) => (singled ?? index) === index);
    app.lit = [...new Set(shown.flatMap(({ witnesses }) => witnesses))];
  };
  const item = ({ name, meaning }: PredicateRow, index: number) => {
    const parts = [formula(name), el("b"), el("span", {}, formula(meaning), el("i"))];
    const element = el("li", { tabindex: 0 }, ...parts);
    for (const type of ["pointerenter", "focus", "pointerleave", "blur"]) {
      element.addEventListener(type, () => {
        singled = type === "pointerenter" || type === "focus" ? index : undefined;
        light();
        app.wake();
      });
    }
    return element;
  };

  app.watch(
    list,
    () => [app.version, app.glance],
    () => {
      const node = app.player.inspect();
      const meanings = () => predicates.map(({ meaning }) => meaning).join();
      const before = meanings();
      predicates = node?.predicates ?? [];
      if (predicates.length === 0) {
        const isIdle = app.choices.builtIn && node?.depth === 0;
        const why = isIdle ? "This root never changes, so it reads none." : "Its rules name none.";
        fill(list, el("li", { class: "muted" }, why));
      } else if (before !== meanings()) {
        singled = undefined;
        fill(list, ...predicates.map(item));
      }
      predicates.forEach(({ holds, alarm, witnesses }, index) => {
        const element = list.children[index];
        const [value, who] = element?.querySelectorAll("b, i") ?? [];
        if (!element || !value || !who) return;
        const names = node?.neighbours.filter(({ node }) => witnesses.includes(node)) ?? [];
        element.className = holds ? (alarm ? "holds alarm" : "holds") : "";
        setText(value, String(holds));
        setText(
          who,
          names.length > 0
            ? ` (${names.length > 1 ? "nodes" : "node"} ${names.map(({ name }) => name).join(", ")})`
            : "",
        );
      });
      light();
    },
  );
  return list;
}
