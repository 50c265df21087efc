/** Buttons, menus and fields. */

import { type Child, el, fill, setText, svg } from "./dom.ts";

/** Outlines on a grid of 24. A leading `F` has the shape filled too. */
const ICONS = {
  play: "FM8 5.5v13l10.5-6.5z",
  pause: "FM7.5 6h2v12h-2zM14.5 6h2v12h-2z",
  back: "M14.5 6.5 9 12l5.5 5.5",
  step: "M9.5 6.5 15 12l-5.5 5.5",
  restart: "M5.5 9.5A7 7 0 1 1 5.2 14M5 4.5v5h5",
  event: "M5.5 7l5 5-5 5M12.5 7l5 5-5 5",
  end: "M7 21V4.5h10.5L15 8.5l2.5 4H7",
  plus: "M12 6.5v11M6.5 12h11",
  minus: "M6.5 12h11",
  fit: "M12 6a6 6 0 1 0 0 12 6 6 0 0 0 0-12M12 3v5M12 16v5M3 12h5M16 12h5",
  present: "M5 9V5h4M15 5h4v4M19 15v4h-4M9 19H5v-4",
  leave: "M9 5v4H5M19 9h-4V5M15 19v-4h4M5 15h4v4",
  more: "FM5.5 11.3a.7.7 0 1 0 .01 0M12 11.3a.7.7 0 1 0 .01 0M18.5 11.3a.7.7 0 1 0 .01 0",
  dice: "M7 4.5h10A2.5 2.5 0 0 1 19.5 7v10a2.5 2.5 0 0 1-2.5 2.5H7A2.5 2.5 0 0 1 4.5 17V7A2.5 2.5 0 0 1 7 4.5M9 8.6a.4.4 0 1 0 .01 0M15 8.6a.4.4 0 1 0 .01 0M9 14.6a.4.4 0 1 0 .01 0M15 14.6a.4.4 0 1 0 .01 0",
  close: "M7 7l10 10M17 7 7 17",
  theme: "M19 14.5A7.5 7.5 0 0 1 9.5 5a7.5 7.5 0 1 0 9.5 9.5z",
  help: "M9 9a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1.2-1.5 2.4M12 17.8v.2",
  out: "M13 5h6v6M19 5l-8 8M17 15v4H5V7h4",
} as const;

export type Icon = keyof typeof ICONS;
export type Option = readonly [value: string, label: string, group?: string];

export function icon(name: Icon): SVGElement {
  const path: string = ICONS[name];
  const shape = svg("path", { d: path.replace(/^F/, ""), class: path[0] === "F" && "solid" });
  return svg("svg", { viewBox: "0 0 24 24", class: "icon", "aria-hidden": "true" }, shape);
}

export function button(label: Child, action: () => unknown, kind?: string): HTMLButtonElement {
  const element = el("button", { type: "button", class: kind }, label);
  element.addEventListener("click", () => action());
  return element;
}

export function setIcon(element: HTMLElement, name: Icon, label: string): void {
  fill(element, icon(name));
  element.title = label;
  element.setAttribute("aria-label", label);
}

export function iconButton(name: Icon, label: string, action: () => unknown): HTMLButtonElement {
  const element = button(false, action, "plain square");
  setIcon(element, name, label);
  return element;
}

/** Greys a button without disabling it, since that would drop the keyboard's focus. */
export function dim(element: HTMLElement, dimmed: boolean): void {
  element.setAttribute("aria-disabled", String(dimmed));
}

export function setOptions(element: HTMLSelectElement, options: readonly Option[]): void {
  const same = ([value, label]: Option, index: number) =>
    element.options[index]?.value === value && element.options[index]?.text === label;
  if (options.length === element.length && options.every(same)) return;
  fill(element);
  let parent: HTMLElement = element;
  for (const [value, label, group] of options) {
    if (group === undefined) parent = element;
    else if (parent.getAttribute("label") !== group) {
      parent = element.appendChild(el("optgroup", { label: group }));
    }
    parent.append(el("option", { value }, label));
  }
}

export function menu(
  options: readonly Option[],
  choose?: (value: string) => unknown,
): HTMLSelectElement {
  const element = el("select");
  setOptions(element, options);
  element.addEventListener("change", () => choose?.(element.value));
  return element;
}

/** A line of text. `commit` hears of it on Enter, or when the focus leaves it changed. */
export function textBox(value = "", commit?: (text: string) => unknown): HTMLInputElement {
  const attributes = { type: "text", spellcheck: "false", autocapitalize: "off" };
  const element = el("input", { ...attributes, autocomplete: "off", value });
  element.addEventListener("change", () => commit?.(element.value));
  return element;
}

let fields = 0;

export function field(label: Child, control: HTMLElement, help?: string): HTMLElement {
  control.id ||= `field-${++fields}`;
  const note = help !== undefined && el("small", { id: `${control.id}-help` }, help);
  if (note) control.setAttribute("aria-describedby", note.id);
  return el("div", { class: "field" }, el("label", { for: control.id }, label), control, note);
}

export function checkbox(
  label: string,
  toggle?: (checked: boolean) => unknown,
): { element: HTMLElement; box: HTMLInputElement } {
  const box = el("input", { type: "checkbox" });
  box.addEventListener("change", () => toggle?.(box.checked));
  return { element: el("label", { class: "check" }, box, label), box };
}

/** Controls side by side, which wrap. */
export function line(...children: Child[]): HTMLElement {
  return el("div", { class: "line" }, ...children);
}

/** A modal dialog with a title and a way to close it. */
export function dialog(title: string, ...children: Child[]): HTMLDialogElement {
  const close = iconButton("close", "Close", () => element.close());
  const head = el("div", { class: "head" }, el("h2", {}, title), close);
  const element = el("dialog", { "aria-label": title }, el("div", {}, head, ...children));
  element.addEventListener("pointerdown", (event) => event.target === element && element.close());
  document.body.append(element);
  return element;
}

/** Returns what shows a dialog, which is built when it is first wanted. */
export function lazyDialog(build: () => HTMLDialogElement): (closed?: () => void) => void {
  let element: HTMLDialogElement | undefined;
  return (closed) => {
    element ??= build();
    element.onclose = closed ?? null;
    element.showModal();
  };
}

/** An icon that opens a box of controls, until Escape or a press or the focus elsewhere. */
export function popover(name: Icon, label: string, ...children: Child[]): HTMLElement {
  const box = el("div", { class: "popover", hidden: true }, ...children);
  const show = (shown: boolean) => {
    box.hidden = !shown;
    trigger.setAttribute("aria-expanded", String(shown));
  };
  const trigger = iconButton(name, label, () => show(box.hidden !== false));
  const element = el("div", { class: "anchor" }, trigger, box);
  show(false);
  for (const type of ["pointerdown", "focusin"]) {
    addEventListener(type, ({ target }) => {
      if (target instanceof Node && !element.contains(target)) show(false);
    });
  }
  element.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || box.hidden) return;
    event.preventDefault();
    trigger.focus();
    show(false);
  });
  return element;
}

/** A menu that reads as a word or two of text: its choice, less any remark in brackets. */
export function quietMenu(select: HTMLSelectElement): { element: HTMLElement; update(): void } {
  const words = el("span", { "aria-hidden": "true" });
  const update = () => setText(words, select.selectedOptions[0]?.text.replace(/ \(.*/, "") ?? "");
  return { element: el("span", { class: "quiet" }, words, select), update };
}
