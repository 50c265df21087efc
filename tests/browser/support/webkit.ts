/** WebKitGTK, the engine of Safari, on a screen of its own and driven over WebDriver. */

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { locate } from "./browsers.ts";

const ELEMENT_KEY = "element-6066-11e4-a52e-4f735466cecf";

/** WebDriver's codes. */
const KEYS = { Space: " ", PageDown: "\uE00F", ArrowRight: "\uE014" };

export type WebKit = Awaited<ReturnType<typeof launchWebKit>>;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** `atEnd` is given each thing to undo, in the order in which it was done. */
export async function launchWebKit(patience: number, atEnd: (undo: () => unknown) => void) {
  async function eventually<T>(attempt: () => Promise<T>): Promise<T> {
    for (const deadline = Date.now() + patience; ; await sleep(50)) {
      try {
        return await attempt();
      } catch (error) {
        if (Date.now() > deadline) throw error;
      }
    }
  }

  async function start(program: string, args: string[], env: NodeJS.ProcessEnv) {
    const child = spawn(program, args, { env, stdio: ["ignore", "pipe", "ignore"] });
    await once(child, "spawn");
    const ended = once(child, "exit");
    atEnd(async () => {
      child.kill();
      await ended;
      child.stdout.destroy();
    });
    return child;
  }

  const home = mkdtempSync(join(tmpdir(), "tokbin-webkit-"));
  atEnd(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
  // Nothing of the user's desktop, settings or proxies reaches the browser.
  const env = { PATH: process.env.PATH, HOME: home, LANG: "C.UTF-8", NO_AT_BRIDGE: "1" };
  const screen = await start("Xvfb", ["-displayfd", "1", "-screen", "0", "1400x1000x24"], env);
  const [display] = await once(screen.stdout, "data", { signal: AbortSignal.timeout(patience) });
  const port = await freePort();
  await start(locate("TOKBIN_WEBKIT", "WebKitWebDriver"), [`--port=${port}`], {
    ...env,
    DISPLAY: `:${Number(String(display))}`,
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
  });

  async function call<T>(path: string, body?: object, method = body ? "POST" : "GET"): Promise<T> {
    const request = { method, body: JSON.stringify(body), signal: AbortSignal.timeout(patience) };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, request);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  await eventually(() => call("/status"));
  const { sessionId } = await call<{ sessionId: string }>("/session", { capabilities: {} });
  const session = `/session/${sessionId}`;
  atEnd(() => call(session, undefined, "DELETE"));
  await call(`${session}/window/rect`, { width: 1280, height: 900 });

  /** The value of an expression in the page, once it is settled if it is a promise. */
  const evaluate = <T>(expression: string) =>
    call<T>(`${session}/execute/sync`, { script: `return ${expression}`, args: [] });

  const perform = (type: string, actions: object[]) =>
    call(`${session}/actions`, { actions: [{ type, id: type, actions }] });

  return {
    eventually,
    evaluate,
    async open(url: string): Promise<void> {
      // Otherwise an address that differs only in its fragment would not load the page anew.
      await call(`${session}/url`, { url: "about:blank" });
      await call(`${session}/url`, { url });
    },
    enterFrame: () => call(`${session}/frame`, { id: 0 }),
    /** Clicks the visible button of that name, as soon as there is one. */
    press: (name: string) =>
      eventually(async () => {
        const button = await evaluate<Record<string, string> | null>(
          `[...document.querySelectorAll("button")].find((button) => button.offsetWidth > 0 &&
            (button.ariaLabel ?? button.textContent).trim() === ${JSON.stringify(name)})`,
        );
        if (!button) throw new Error(`there is no button ${name}`);
        await call(`${session}/element/${button[ELEMENT_KEY]}/click`, {});
      }),
    click: (x: number, y: number) =>
      perform("pointer", [
        { type: "pointerMove", x: Math.round(x), y: Math.round(y) },
        { type: "pointerDown", button: 0 },
        { type: "pointerUp", button: 0 },
      ]),
    key: (name: keyof typeof KEYS) =>
      perform(
        "key",
        ["keyDown", "keyUp"].map((type) => ({ type, value: KEYS[name] })),
      ),
    screenshot: async () => Buffer.from(await call<string>(`${session}/screenshot`), "base64"),
  };
}
