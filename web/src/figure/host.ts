/** What a figure learns from the page around it, which may be anybody's. */

import { onRatioChange } from "../screen.ts";

export type Theme = "light" | "dark";

let probe: CanvasRenderingContext2D | null | undefined;

/** Dark where the text is light. A canvas reads the colour, whatever its notation. */
export function themeAround(element: Element): Theme {
  probe ??= document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!probe) return "light";
  probe.clearRect(0, 0, 1, 1);
  probe.fillStyle = getComputedStyle(element).color;
  probe.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0] = probe.getImageData(0, 0, 1, 1).data;
  return red + green + blue > 3 * 128 ? "dark" : "light";
}

/** How much a transform enlarges `element`, in steps of a quarter. */
export function enlargementOf(element: HTMLElement): number {
  const scale = element.getBoundingClientRect().width / element.offsetWidth;
  return scale > 1 ? Math.min(4, Math.round(4 * scale) / 4) : 1;
}

/** False where a style hides it though it has its place, as a slide's later fragments do. */
export function isVisible(element: Element): boolean {
  const visible = element.checkVisibility?.({ checkOpacity: true, checkVisibilityCSS: true });
  return visible ?? getComputedStyle(element).visibility === "visible";
}

/**
 * Calls `changed` when the page may have changed the element's colours or scale, or has moved it on
 * or off the screen, until `signal` aborts.
 */
export function watchHost(
  element: Element,
  changed: (onScreen: boolean) => void,
  signal: AbortSignal,
): void {
  const view = element.ownerDocument.defaultView ?? window;
  let onScreen = false;
  const restyled = () => onScreen && changed(true);
  const sight = new view.IntersectionObserver((all) => {
    onScreen = all.at(-1)?.isIntersecting ?? true;
    changed(onScreen);
  });
  sight.observe(element);
  const styles = new MutationObserver(restyled);
  for (let above = element.parentElement; above; above = above.parentElement) {
    styles.observe(above, { attributes: true });
  }
  view.matchMedia("(prefers-color-scheme: dark)").addEventListener("change", restyled, { signal });
  onRatioChange(view, restyled, signal);
  signal.addEventListener("abort", () => {
    sight.disconnect();
    styles.disconnect();
    changed(false);
  });
}

const KEYS: [controls: string, keys: RegExp][] = [
  ["button, [type=checkbox], canvas", /^( |Enter)$/],
  // The page keys are a clicker's, and still turn the slide.
  ["[type=range], canvas", /^Arrow/],
  ["[type=range]", /^(Home|End)$/],
];

/** Keeps the keys and drags that the controls in `frame` use from also turning a slide. */
export function keepInput(frame: HTMLElement): void {
  const keep = (event: KeyboardEvent) => {
    const target = event.target as HTMLElement;
    if (!KEYS.some(([controls, keys]) => target.matches(controls) && keys.test(event.key))) return;
    if (isVisible(target)) return event.stopPropagation();
    // The focus was left behind, on a slide that has faded out.
    event.preventDefault();
    target.blur();
  };
  for (const type of ["keydown", "keypress", "keyup"] as const) frame.addEventListener(type, keep);
  for (const type of ["pointerdown", "pointermove", "touchstart", "touchmove"]) {
    const keepDrag = (event: Event) =>
      (event.target as Element).matches("[type=range]") && event.stopPropagation();
    frame.addEventListener(type, keepDrag, { passive: true });
  }
}
