/** Light or dark: the system's choice, until the reader makes another. */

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
  const isSystems = next === systemTheme();
  withStorage((storage) => (isSystems ? storage.removeItem(KEY) : storage.setItem(KEY, next)));
}

export function followTheme(changed: () => void): void {
  const follow = () => {
    dataset.theme = withStorage((storage) => storage.getItem(KEY)) ?? systemTheme();
    changed();
  };
  system.addEventListener("change", follow);
  follow();
}
