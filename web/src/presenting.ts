/** For a lecture: the player alone on the whole screen, in large type. */

import type { App } from "./app.ts";
import { iconButton, setIcon } from "./controls.ts";
import { byId } from "./dom.ts";
import { orRefuse } from "./notice.ts";

const root = document.documentElement;

export function isPresenting(): boolean {
  return root.classList.contains("presenting");
}

/** Pictures grow with the type: on a large screen, and a little further in a lecture. */
export function magnification(): number {
  const type = Number.parseFloat(getComputedStyle(root).fontSize);
  return Math.max(1, type / (isPresenting() ? 14 : 16));
}

export function present(app: App, wanted: boolean): void {
  app.doOrRefuse(() => {
    root.classList.toggle("presenting", wanted);
    app.player.choosePresent(wanted ? (app.choices.present ?? "1") : undefined);
  });
  // An iPhone has no full screen, and a frame may be refused it. The window then has to do.
  if (wanted && document.fullscreenEnabled) root.requestFullscreen().catch(() => {});
  if (!wanted && document.fullscreenElement) document.exitFullscreen().catch(() => {});
}

/** A link starts a lecture in the window, since only the reader can ask for the whole screen. */
function isInWindow(): boolean {
  return isPresenting() && document.fullscreenEnabled && !document.fullscreenElement;
}

export function togglePresenting(app: App): void {
  present(app, !isPresenting() || isInWindow());
}

export function mountPresenting(app: App): void {
  const toggle = iconButton("present", "Present", () => togglePresenting(app));
  toggle.id = "present";
  toggle.classList.toggle("no-screen", !document.fullscreenEnabled);
  byId("view").append(toggle);
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement) present(app, false);
    app.noteChange();
  });
  // Space is for playing, and would otherwise press the last button again.
  addEventListener("click", ({ target, detail }) => {
    if (isPresenting() && detail > 0 && target instanceof Element) target.closest("button")?.blur();
  });
  let hasLectern = false;
  const bringLectern = async () => {
    const { mountLectern } = await import("./lectern.ts");
    if (hasLectern) return;
    hasLectern = true;
    app.doOrRefuse(() => mountLectern(app, () => present(app, false)));
  };
  app.watch(
    document.body,
    () => [app.choices.present],
    () => {
      const wanted = app.choices.present !== undefined;
      if (wanted) void orRefuse(bringLectern);
      if (wanted === isPresenting()) return;
      // The lecture goes on through another link.
      if (wanted) root.classList.add("presenting");
      else app.player.choosePresent("1");
      app.noteChange();
    },
  );
  app.watch(
    toggle,
    () => [isPresenting(), isInWindow()],
    () =>
      isPresenting() && !isInWindow()
        ? setIcon(toggle, "leave", "Stop presenting")
        : setIcon(toggle, "present", "Present"),
  );
}
