/** What the page shows when it cannot start, or cannot go on. */

import { byId, el, fill, setText } from "./dom.ts";

export function showCrash(message: string, link: string): void {
  const box = byId("crash");
  if (!box.hidden) return;
  for (const open of document.querySelectorAll<HTMLDialogElement>("dialog[open]")) open.close();
  const anchor = el("a", { href: link }, link);
  anchor.addEventListener("click", (event) => {
    // A link that differs only after its `#` would not load the page again.
    event.preventDefault();
    location.replace(link);
    location.reload();
  });
  fill(
    box,
    el("p", {}, message),
    el("p", {}, "This link holds the scenario:"),
    el("p", {}, anchor),
  );
  box.hidden = false;
  document.body.classList.add("crashed");
  setText(byId("status"), "Stopped");
}
