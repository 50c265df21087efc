/** Starts the system's browsers, headless and kept from calling home. */

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

/** The keys that go to the end of a text. For undo and paste, Playwright has `ControlOrMeta`. */
export const TO_END = process.platform === "darwin" ? "Meta+ArrowDown" : "Control+End";

/** `cargo xtask` searches more widely, and passes what it finds in the setting. */
export function locate(setting: string, name: string): string {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name));
  const found = process.env[setting] || onPath.find((path) => existsSync(path));
  if (!found) throw new Error(`${name} is not on PATH: set ${setting}, or use \`cargo xtask\`.`);
  return found;
}

export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: locate("TOKBIN_CHROMIUM", "chromium"),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-proxy-server",
      // No name resolves, so the browser's own services reach nobody.
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}

/** Playwright drives only its own build of Firefox. Puppeteer drives any, over WebDriver BiDi. */
export async function launchFirefox() {
  const { launch } = await import("puppeteer-core");
  return launch({
    browser: "firefox",
    executablePath: locate("TOKBIN_FIREFOX", "firefox-esr"),
    timeout: 120_000,
    extraPrefsFirefox: { "network.dns.disabled": true, "network.proxy.type": 0 },
  });
}
