/** Serves a folder on loopback, and has it built again when its sources change. */

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { watch } from "chokidar";
import { context, type Plugin } from "esbuild";

/** What the site is built from. Trunk needs the list too, so it stands in Trunk's file. */
export function watched(): string[] {
  return JSON.parse(/^watch = (\[[^\]]+\])/m.exec(readFileSync("Trunk.toml", "utf8"))?.[1] ?? "");
}

export async function serveFresh(
  folder: string,
  port: number,
  sources: string[],
  rebuild: (changed: string[]) => Promise<void>,
): Promise<{ port: number; close(): Promise<unknown> }> {
  const changed: string[] = [];
  let building = Promise.resolve();
  // Editors keep hidden files beside the ones that are open.
  const ignored = /(^|[\\/])(\.[^\\/]*|target)$/;
  const watcher = watch(sources, { ignored, ignoreInitial: true }).on("all", (_, path) => {
    if (changed.push(path) > 1) return;
    // The pause gathers the files that one save or checkout changes.
    building = building.then(() => sleep(300)).then(() => rebuild(changed.splice(0)));
  });
  await once(watcher, "ready");

  // esbuild builds before each answer, so a reload during our build never shows the old page.
  const gate: Plugin = { name: "gate", setup: (build) => build.onStart(() => building) };
  const server = await context({ plugins: [gate], logLevel: "warning" });
  const served = await server.serve({ host: "127.0.0.1", port, servedir: folder });
  return { port: served.port, close: () => Promise.all([watcher.close(), server.dispose()]) };
}
