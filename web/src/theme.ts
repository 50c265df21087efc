/** Light or dark: the system's choice, until the reader makes another. */

import { onPrint } from "./screen.ts";

type Theme = "light" | "dark";

const system = matchMedia("(prefers-color-scheme: dark)");
const KEY = "tokbin-theme";
const { dataset } = document.documentElement;

export const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

export function theme(): Theme {
  return dataset.theme === "dark" ? "dark" : "light";
}

function systemTheme(): Theme {
  return system.matches ? "dark" : "light";
}

/** A sandboxed frame has no storage, and then the choice lasts for the visit alone. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export function switchTheme(): void {
  const next = theme() === "dark" ? "light" : "dark";
  dataset.theme = next;
  imposed = undefined;
  const isSystems = next === systemTheme();
  withStorage((storage) => (isSystems ? storage.removeItem(KEY) : storage.setItem(KEY, next)));
}

/** A link's theme, which outranks the reader's own for as long as that link is open. */
let imposed: string | undefined;

function apply(): void {
  dataset.theme = imposed ?? withStorage((storage) => storage.getItem(KEY)) ?? systemTheme();
}

export function imposeTheme(wanted: string | undefined): void {
  if (wanted === imposed) return;
  imposed = wanted;
  apply();
}

export function followTheme(changed: () => void): void {
  const follow = () => {
    apply();
    changed();
  };
  // Paper is light. A browser may also say so to `system`, while it prints.
  let onScreen: string | undefined;
  system.addEventListener("change", () => onScreen === undefined && follow());
  onPrint(window, (printing) => {
    if (printing) onScreen ??= theme();
    dataset.theme = printing ? "light" : (onScreen ?? theme());
    if (!printing) onScreen = undefined;
    changed();
  });
  follow();
}
