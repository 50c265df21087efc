/** Opening a graph or a scenario of the reader's own: typed, pasted, picked or dropped. */

import type { App } from "./app.ts";
import { button, field, line } from "./controls.ts";
import { byId, el, fill } from "./dom.ts";
import { orRefuse } from "./notice.ts";
import type { Opener } from "./opener.ts";
import { readingOptions } from "./reading-options.ts";

export function mountOwnGraph(app: App): void {
  const options = readingOptions(() => open());
  const outcome = el("div", { class: "understood" });
  let opener: Opener | undefined;
  const open = (source?: File | string): void =>
    void orRefuse(async () => {
      const loaded = await import("./opener.ts");
      opener ??= new loaded.Opener(app, options.values, outcome);
      opener.open(source);
    });

  const placeholder = "a b\nb c\nc a\nc d";
  const text = el("textarea", { rows: 4, spellcheck: "false", placeholder });
  const picker = el("input", { type: "file", hidden: true });
  picker.addEventListener("change", () => {
    open(picker.files?.[0]);
    picker.value = "";
  });
  text.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) open(text.value);
  });
  fill(
    byId("own-graph"),
    el("h2", { id: "own-graph-title" }, "Try your own graph"),
    field(
      "Paste an edge list",
      text,
      "Or an adjacency list, a matrix, a table, what Python or Mathematica prints, any common graph format, a scenario file or a link. You can also drop a file anywhere on the page.",
    ),
    line(
      button("Load graph", () => open(text.value), "primary"),
      button("Open a file", () => picker.click()),
      picker,
    ),
    outcome,
    options.element,
  );
  acceptDropsAndPastes(app, open);
}

function acceptDropsAndPastes(app: App, open: (source: File | string) => void): void {
  const hasFile = (event: DragEvent) =>
    !app.choices.embed && (event.dataTransfer?.types.includes("Files") ?? false);
  const showTarget = (shown: boolean) => document.body.classList.toggle("dropping", shown);
  addEventListener("dragover", (event) => showTarget(hasFile(event)) && event.preventDefault());
  addEventListener("dragleave", (event) => event.relatedTarget ?? showTarget(false));
  addEventListener("drop", (event) => {
    showTarget(false);
    const file = event.dataTransfer?.files[0];
    if (!hasFile(event) || !file) return;
    event.preventDefault();
    open(file);
  });
  addEventListener("paste", ({ target, clipboardData }) => {
    const typing =
      target instanceof Element && target.closest("input, textarea, dialog, [contenteditable]");
    const source = clipboardData?.files[0] ?? clipboardData?.getData("text");
    if (source && !typing && !app.choices.embed) open(source);
  });
}
