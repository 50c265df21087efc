/** The boxes for a link's title and note. */

import type { App } from "../app.ts";
import { field, textBox } from "../controls.ts";
import { el } from "../dom.ts";
import { clearNotice } from "../notice.ts";

export function wordsSection(app: App): HTMLElement {
  const boxes = { title: textBox(), note: el("textarea", { rows: 3 }) };
  const element = el(
    "details",
    {},
    el("summary", {}, "Your own title and note"),
    field("Title", boxes.title, "Up to 100 characters, in place of the page’s heading."),
    field("Note", boxes.note, "Up to 1,000 characters of plain text: a caption, or a task."),
  );
  for (const key of ["title", "note"] as const) {
    const box = boxes[key];
    box.addEventListener("change", () => {
      if (app.doOrRefuse(() => app.player.reword(key, box.value))) clearNotice();
    });
    app.watch(
      document.body,
      () => [app.choices[key]],
      () => {
        box.value = app.choices[key] ?? "";
        element.open ||= box.value !== "";
      },
    );
  }
  return element;
}
