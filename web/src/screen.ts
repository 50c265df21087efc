/** Changes of what a window is shown on. */

/** Moving a window to another screen can change the pixel ratio, and no size with it. */
export function onRatioChange(view: Window, changed: () => void, signal?: AbortSignal): void {
  const renew = () => {
    changed();
    onRatioChange(view, changed, signal);
  };
  const query = view.matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`);
  query.addEventListener("change", renew, { once: true, signal });
}

/** What `changed` does at once is printed. */
export function onPrint(
  view: Window,
  changed: (printing: boolean) => void,
  signal?: AbortSignal,
): void {
  view.addEventListener("beforeprint", () => changed(true), { signal });
  view.addEventListener("afterprint", () => changed(false), { signal });
}
