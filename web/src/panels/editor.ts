/** The rules as text, to edit and to check. The editor itself is loaded on demand. */

import type { App } from "../app.ts";
import { el, fill } from "../dom.ts";
import type { Editor } from "../editor/editor.ts";
import { sentence } from "../notice.ts";
import { pageAddress } from "../reading/address.ts";
import { counterexampleSearch } from "./counterexample.ts";

export function editorPanel(app: App, body: HTMLElement): void {
  let editor: Editor | undefined;
  const frame = el("div", { class: "editor" }, el("p", { class: "muted" }, "Loading the editor…"));
  const manual = { href: pageAddress("docs/language.html"), target: "_blank" };
  const search = counterexampleSearch(app, () => editor?.settle());
  search.querySelector(".line")?.append(el("a", manual, "How to write rules"));
  body.classList.add("editing");
  fill(body, frame, search);
  import("../editor/editor.ts").then(
    (loaded) => {
      editor = new loaded.Editor(app, frame);
      app.noteChange();
    },
    (error: Error) =>
      fill(frame, el("p", { class: "bad", role: "alert" }, sentence(error.message))),
  );
}
