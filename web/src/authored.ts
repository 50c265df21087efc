/** A link's title and note, which take the place of the page's own words. */

import type { App } from "./app.ts";
import { byId, el, fill, setText } from "./dom.ts";

export function mountAuthored(app: App): void {
  const heading = document.querySelector("h1") ?? el("h1");
  const [ourHeading, ourTitle] = [[...heading.childNodes], document.title];
  const brand = heading.querySelector(".brand") ?? undefined;
  // It may scroll, so the keyboard must be able to reach it.
  const text = el("p", { id: "note", dir: "auto", tabindex: 0 });
  const source = el("p", { id: "note-source" });
  byId("lede").after(text, source);
  app.watch(
    document.body,
    () => [app.choices.title, app.choices.note],
    () => {
      const { title, note } = app.choices;
      const given = [title && "title", note && "note"].filter(Boolean);
      document.body.classList.toggle("authored", given.length > 0);
      heading.classList.toggle("own", title !== undefined);
      fill(heading, ...(title ? [brand, " ", el("bdi", {}, title)] : ourHeading));
      document.title = title ? `${title} · tokbin` : ourTitle;
      [text.hidden, source.hidden] = [note === undefined, given.length === 0];
      setText(text, note ?? "");
      setText(source, `The ${given.join(" and ")} came with this link, in the words of its maker.`);
    },
  );
}
