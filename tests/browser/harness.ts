/** What the browser tests share: the served site, a watched page, and the `tokbin` command. */

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, type TestContext } from "node:test";
import axe from "axe-core";
import type { Browser, BrowserContextOptions, Frame, Page } from "playwright-core";
import { launchChromium } from "./support/browsers.ts";
import { ROOT, type Site, serveSite } from "./support/server.ts";

export { DIST, ROOT, type Site, type SiteOptions, serveSite } from "./support/server.ts";

/** Generous, since a wait ends as soon as it is met, and the machine may be busy. */
export const PATIENCE_MS = Number(process.env.TOKBIN_PATIENCE_MS ?? 60_000);

let browser: Promise<Browser> | undefined;
let site: Promise<Site> | undefined;

// Each test file has a process of its own, and so one browser and one server.
after(async () => {
  await (await site)?.close();
  await (await browser)?.close();
});

/** dist/ at the top of a loopback server. */
export function sharedSite(): Promise<Site> {
  site ??= serveSite();
  return site;
}

/** Playwright's options (`viewport`, `deviceScaleFactor`, `colorScheme`, `reducedMotion`…) and: */
export interface OpenOptions extends BrowserContextOptions {
  /** The page to open, by default the shared site's. */
  url?: string;
  /** Another of the test's own servers, from which the page may load. */
  alsoFrom?: string;
  touch?: boolean;
  /** Console and page errors that the test provokes on purpose. */
  expectedErrors?: RegExp;
  /** Runs before the page loads, to add routes, listeners or scripts. */
  prepare?: (page: Page) => unknown;
}

/**
 * Opens the page at `fragment` in a fresh context, which closes with the test. The test fails if
 * the page logs an error, throws one, or asks any other host for anything.
 */
export async function open(t: TestContext, fragment = "", options: OpenOptions = {}) {
  const {
    url = (await sharedSite()).url,
    alsoFrom,
    touch,
    expectedErrors,
    prepare,
    ...rest
  } = options;
  browser ??= launchChromium();
  const context = await (await browser).newContext({
    viewport: { width: 1280, height: 800 },
    hasTouch: touch ?? false,
    ...rest,
  });
  context.setDefaultTimeout(PATIENCE_MS);

  const problems: string[] = [];
  const report = (message: string) => expectedErrors?.test(message) || problems.push(message);
  context.on("console", (message) => message.type() === "error" && report(message.text()));
  context.on("weberror", (event) => report(String(event.error().stack || event.error())));
  const origins = [url, alsoFrom ?? url].map((address) => new URL(address).origin);
  // Stopped as well as reported, so that a faulty page reaches nobody.
  await context.route(
    (address) => /^https?:$/.test(address.protocol) && !origins.includes(address.origin),
    (route) => {
      problems.push(`request to another host: ${route.request().url()}`);
      return route.abort();
    },
  );
  atEnd(t, async () => {
    await context.close();
    assert.deepEqual(problems, [], `the page misbehaved:\n${problems.join("\n")}`);
  });

  // tsx wraps named functions in this helper, also in those that a test sends to the page.
  await context.addInitScript("globalThis.__name = (f) => f");
  const page = await context.newPage();
  await prepare?.(page);
  await page.goto(fragment === "" ? url : `${url}#${fragment.replace(/^#/, "")}`);
  return page;
}

const endings = new WeakMap<TestContext, (() => unknown)[]>();

/** Like `t.after`, except that every ending runs even if an earlier one fails. */
export function atEnd(t: TestContext, ending: () => unknown): void {
  const all = endings.get(t) ?? [];
  if (all.push(ending) > 1) return;
  endings.set(t, all);
  t.after(async () => {
    const failures: unknown[] = [];
    for (const end of all.reverse()) {
      await Promise.resolve()
        .then(end)
        .catch((error) => failures.push(error));
    }
    if (failures.length > 0) throw failures[0];
  });
}

/** Waits until the element with `role="status"` contains `text`, and returns all that it says. */
export async function waitForStatus(page: Page | Frame, text: string | RegExp): Promise<string> {
  const status = page.locator('[role="status"]');
  const match = status.filter({ hasText: text }).first();
  try {
    return (await match.textContent()) ?? "";
  } catch (cause) {
    const shown = JSON.stringify(await status.allTextContents());
    throw new Error(`the status never showed ${text}; it shows ${shown}`, { cause });
  }
}

/** What axe-core finds wrong with the page as it stands, one line for each element. */
export async function accessibilityViolations(page: Page): Promise<string[]> {
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(`${axe.source};0`);
  // Every rule still runs, but describing each element that passed took most of the time.
  const violations = await page.evaluate<axe.Result[]>(
    "axe.run({ resultTypes: ['violations'] }).then(({ violations }) => violations)",
  );
  return violations.flatMap(({ id, help, nodes }) =>
    nodes.map(({ target }) => `${id}: ${help} (${target.join(" ")})`),
  );
}

/** Runs the built command. `input` is its standard input. */
export function tokbin(args: string[], input = "") {
  const command = process.env.TOKBIN_COMMAND ?? join(ROOT, "target/debug/tokbin");
  assert.ok(existsSync(command), `${command} is missing: run \`cargo build -p tokbin-cli\``);
  const options = { input, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  if (error) throw error;
  return { status, stdout, stderr };
}

/** The object that the command prints with `--json`. */
export function tokbinJson<T = Record<string, unknown>>(args: string[], input = ""): T {
  const { stdout, stderr } = tokbin([...args, "--json"], input);
  assert.notEqual(stdout, "", `tokbin ${args.join(" ")} printed nothing: ${stderr}`);
  return JSON.parse(stdout) as T;
}

/** An empty folder, which is removed after the test. */
export function temporaryFolder(t: TestContext): string {
  const folder = mkdtempSync(join(tmpdir(), "tokbin-"));
  atEnd(t, () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The content of the file that `action` makes the page download. */
export async function downloaded(page: Page, action: () => Promise<unknown>): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFileSync(await download.path());
}
