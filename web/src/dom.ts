/** Building elements. Text goes in as text, and nothing here parses markup. */

export type Child = Node | string | false | undefined;
type Attributes = Record<string, string | number | boolean | undefined>;

function dress<T extends HTMLElement | SVGElement>(
  element: T,
  attributes: Attributes,
  children: Child[],
): T {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) continue;
    // A content security policy may forbid the attribute, and never forbids the property.
    if (name === "style") element.style.cssText = String(value);
    else element.setAttribute(name, value === true ? "" : String(value));
  }
  fill(element, ...children);
  return element;
}

export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return dress(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return dress(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Replaces an element's children. */
export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element as T;
}

/** Leaves equal text alone, so that a selection stays and a screen reader stays quiet. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** A formula, in which `_` and the letters after it are a subscript. No line ends at a relation. */
export function formula(text: string): HTMLElement {
  const parts = text.replace(/ (:=|=|≠) /g, "\u00a0$1\u00a0").split(/(?<=[\p{L}])_(\p{L}+)/u);
  const children = parts.map((part, index) => (index % 2 ? el("sub", {}, part) : part));
  return el("span", { class: "formula" }, ...children);
}

export function table(caption: string, heads: string[], body: HTMLElement): HTMLElement {
  const cells = heads.map((head) => el("th", { scope: "col" }, head));
  return el("table", { "aria-label": caption }, el("thead", {}, el("tr", {}, ...cells)), body);
}

export function row(...cells: Child[]): HTMLElement {
  return el("tr", {}, ...cells.map((cell) => el("td", {}, cell)));
}

/** A count with its noun, as "1 step" or "6,144 steps". */
export function counted(count: number | bigint, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${Number(count) === 1 ? "" : "s"}`;
}

/** A hint that says "Click", in the words for the reader's pointer. */
export function forPointer(hint: string): string {
  return matchMedia("(pointer: coarse)").matches ? hint.replaceAll("Click", "Tap") : hint;
}
