/** Text to copy, with a button that works without the clipboard API too. */

import { button, field } from "../controls.ts";
import { el } from "../dom.ts";

async function copy(box: HTMLInputElement): Promise<boolean> {
  box.select();
  try {
    await navigator.clipboard.writeText(box.value);
    return true;
  } catch {
    // The API is missing on plain HTTP, and refused in many frames.
    return document.execCommand("copy");
  }
}

export function linkBox(label: string, text = ""): { element: HTMLElement; box: HTMLInputElement } {
  const box = el("input", { type: "text", readonly: true, value: text });
  const outcome = el("small", { "aria-live": "polite" });
  const trigger = button(`Copy ${label.toLowerCase()}`, async () => {
    outcome.textContent = (await copy(box)) ? "Copied." : "It is selected: copy it with Ctrl+C.";
  });
  for (const control of [box, trigger])
    control.addEventListener("blur", () => outcome.replaceChildren());
  box.addEventListener("focus", () => box.select());
  return { element: el("div", { class: "copy" }, field(label, box), trigger, outcome), box };
}
