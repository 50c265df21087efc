/** The one file's script. It starts the simulator, or becomes the page that its address names. */

import { loadBytes } from "../assets/load.ts";
import { MANIFEST_ID } from "../assets/parts.ts";
import { runPart } from "../assets/script.ts";
import { byId, el, fill } from "../dom.ts";
import { PAGE_KEY, pageAddress } from "./address.ts";

const SIMULATOR = "index.html";
const OWN_ADDRESS = location.href.replace(/[?#].*/, "");

/** The path from the top of the site, with any fragment, that a link on `page` leads to. */
function resolve(href: string, page: string): string {
  return new URL(href, `file:///${page}`).href.slice("file:///".length);
}

/** Points the links between the site's pages into this file. */
function relink(page: string): void {
  for (const link of document.querySelectorAll("a[href]")) {
    const href = link.getAttribute("href") ?? "";
    if (/^(#|[a-z]+:)/.test(href)) continue;
    const path = resolve(href, page);
    const plays = path.startsWith(SIMULATOR);
    link.setAttribute(
      "href",
      plays ? OWN_ADDRESS + path.slice(SIMULATOR.length) : pageAddress(path),
    );
  }
}

async function show(page: string): Promise<void> {
  const text = new TextDecoder().decode(await loadBytes("reading"));
  const files = new Map<string, string>(Object.entries(JSON.parse(text)));
  const html = page.endsWith(".html") && files.get(page);
  if (!html) throw new Error(`This file has no page called ${page}.`);
  const { head, body } = new DOMParser().parseFromString(html, "text/html");
  body.querySelector(`#${MANIFEST_ID}`)?.remove();
  body.append(...document.querySelectorAll('script[type="application/json"]'));
  document.head.replaceWith(head);
  document.body.replaceWith(body);
  relink(page);
  // A parsed script never runs, so each is made anew.
  for (const script of body.querySelectorAll("script[src]")) {
    const source = files.get(resolve(script.getAttribute("src") ?? "", page));
    script.replaceWith(el("script", {}, source));
  }
  // Unlike decodeURIComponent, this takes a stray `%` as it stands.
  const [id = ""] = new URLSearchParams(location.hash.slice(1)).keys();
  document.getElementById(id)?.scrollIntoView();
}

const page = new URLSearchParams(location.search).get(PAGE_KEY);
if (page === null) {
  relink(SIMULATOR);
  runPart("main").catch((error: Error) => fill(byId("status"), error.message));
} else {
  show(page).catch((error: Error) => {
    const back = el("a", { href: OWN_ADDRESS }, "Go to the simulator.");
    fill(document.body, el("p", { role: "alert" }, error.message, " ", back));
  });
}
