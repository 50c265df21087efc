/** In Chromium: from a press of "Find a counterexample" to its verdict, for typed and built-in rules. */

import { launchChromium, TO_END } from "../browser/support/browsers.ts";
import { serveSite } from "../browser/support/server.ts";

const TRIES = 3;
const [site, browser] = await Promise.all([serveSite(), launchChromium()]);

/** In milliseconds, in a new page, so that loading and starting the worker count too. */
async function timeToVerdict(rules: string, typed: boolean, verdict: string): Promise<number> {
  const page = await browser.newPage();
  await page.goto(`${site.url}#v=1&graph=path:3&rules=${rules}&init=reset&step=0&panel=rules`);
  await page.getByRole("textbox", { name: "The rules" }).press(TO_END);
  if (typed) await page.keyboard.insertText("# typed");
  const find = page.getByRole("button", { name: "Find a counterexample" });
  const time = await find.evaluate(async (button: HTMLElement, verdict) => {
    const began = performance.now();
    button.click();
    while (!document.body.textContent?.includes(verdict)) {
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
    return performance.now() - began;
  }, verdict);
  await page.close();
  return time;
}

console.log(`${"".padEnd(44)}  typed, ms  built-in, ms  ratio  target, ms`);
for (const [title, rules, verdict, target] of [
  ["prose, to its counterexample on show", "prose", "Never stabilizes", 1000],
  ["repaired, on all 73 graphs of up to 5 nodes", "repaired", "all 73 rooted graphs", 5000],
] as const) {
  const medians: number[] = [];
  for (const typed of [true, false]) {
    const times: number[] = [];
    while (times.length < TRIES) times.push(await timeToVerdict(rules, typed, verdict));
    medians.push(times.toSorted((a, b) => a - b)[TRIES >> 1] ?? Number.NaN);
  }
  const [typed = 0, builtIn = 0] = medians;
  console.log(
    title.padEnd(44) +
      typed.toFixed(0).padStart(11) +
      builtIn.toFixed(0).padStart(14) +
      (typed / builtIn).toFixed(2).padStart(7) +
      String(target).padStart(12),
  );
}
await Promise.all([browser.close(), site.close()]);
