/** The header's buttons, and the panel beside the picture. */

import { showPanel } from "./actions.ts";
import type { App } from "./app.ts";
import { button, iconButton, lazyDialog } from "./controls.ts";
import { byId, el, fill } from "./dom.ts";
import { orRefuse } from "./notice.ts";
import { type Builders, type Panel, SECTIONS } from "./sections.ts";
import { showShortcuts } from "./shortcuts.ts";
import { switchTheme } from "./theme.ts";

export function mountNav(app: App): void {
  for (const [heading, panels] of Object.entries(SECTIONS)) {
    const isOpen = () => panels.some(({ name }) => name === app.choices.panel);
    const toggle = () => showPanel(app, isOpen() ? undefined : panels[0].name);
    const element = byId("nav").appendChild(button(heading, toggle, "tab"));
    app.watch(
      element,
      () => [isOpen()],
      () => element.setAttribute("aria-expanded", String(isOpen())),
    );
  }
  mountPanel(app);

  const ownTheme = () => {
    app.player.chooseTheme(undefined);
    switchTheme();
  };
  let showShare: ReturnType<typeof lazyDialog> | undefined;
  const share = async () => {
    const { shareDialog } = await import("./share/dialog.ts");
    showShare ??= lazyDialog(() => shareDialog(app));
    app.doOrRefuse(() => showShare?.(() => app.wake()));
  };
  const keys = iconButton("help", "Keyboard shortcuts", showShortcuts);
  keys.classList.add("for-keys");
  fill(
    byId("page-tools"),
    button("Share", () => orRefuse(share), "plain"),
    keys,
    iconButton("theme", "Switch between light and dark", () => app.doOrRefuse(ownTheme)),
  );
}

function mountPanel(app: App): void {
  const [frame, title] = [byId("panel"), el("h2", { id: "panel-title", tabindex: -1 })];
  const tabs = el("div", { class: "tabs" });
  const close = iconButton("close", "Close the panel", () => showPanel(app, undefined));
  fill(frame, el("div", { class: "head" }, title, tabs, close));
  const bodies = new Map<Panel, HTMLElement>();
  let builders: Builders | undefined;
  const load = async () => {
    builders = await import("./panels/all.ts");
    app.doOrRefuse(() => {});
  };
  // A head start, for a press that is likely to come. That press reports any failure.
  byId("nav").addEventListener("pointerenter", () => import("./panels/all.ts").catch(() => {}));

  const tab = ({ name, label }: Panel) => {
    const element = button(label, () => showPanel(app, name), "tab");
    if (name === app.choices.panel) element.setAttribute("aria-current", "true");
    return element;
  };
  app.watch(
    document.body,
    () => [app.choices.panel, app.choices.embed, builders],
    () => {
      const isWanted = ({ name }: Panel) => !app.choices.embed && name === app.choices.panel;
      const siblings = Object.values(SECTIONS).find((panels) => panels.some(isWanted));
      const panel = siblings?.find(isWanted);
      frame.hidden = !panel;
      document.body.classList.toggle("with-panel", panel !== undefined);
      Object.assign(document.body.dataset, { panel: panel?.name ?? "", width: panel?.width ?? "" });
      for (const [other, body] of bodies) body.hidden = other !== panel;
      app.tool = panel?.tool ?? "choose";
      app.lit = [];
      if (!panel || !siblings) return;
      title.textContent = panel.label;
      title.classList.toggle("unseen", siblings.length > 1);
      fill(tabs, ...(siblings.length > 1 ? siblings.map(tab) : []));
      const build = typeof panel.build === "string" ? builders?.[panel.build] : panel.build;
      frame.setAttribute("aria-busy", String(!build));
      if (!build) void orRefuse(load);
      if (!build || bodies.has(panel)) return;
      // It scrolls, so the keyboard must be able to reach it.
      const body = frame.appendChild(el("div", { class: "body", tabindex: 0 }));
      bodies.set(panel, body);
      build(app, body);
    },
  );
}
