/** A plain file server for dist/: on loopback, with no CORS headers and no fallback page. */

import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const DIST = join(ROOT, "dist");

export interface SiteOptions {
  /** The site's path, with a slash at each end. */
  prefix?: string;
  /** The content type of .wasm files. */
  wasmType?: string;
  /** A content security policy. */
  policy?: string;
  /** Files to serve beside or instead of the site's, by name. Null takes one away. */
  pages?: Record<string, string | Buffer | null>;
}

export interface Site {
  /** The address of the site's folder. */
  url: string;
  /** The path of every request so far. */
  requests: string[];
  close(): Promise<void>;
}

/** The path of each file in dist/, with `/` between folders. */
export function builtFiles(): string[] {
  const paths = readdirSync(DIST, { recursive: true, encoding: "utf8" });
  const files = paths.filter((path) => statSync(join(DIST, path)).isFile());
  return files.map((path) => path.replaceAll(sep, "/"));
}

export async function serveSite(options: SiteOptions = {}): Promise<Site> {
  const { prefix = "/", wasmType = "application/wasm", policy, pages = {} } = options;
  if (!existsSync(join(DIST, "index.html"))) throw new Error("Run `cargo xtask dist` first.");
  const types: Record<string, string> = {
    ".html": "text/html",
    ".js": "text/javascript",
    ".wasm": wasmType,
  };
  // Read at once, so that a build during a test cannot change the site under it.
  const files = new Map<string, string | Buffer | null>([
    ...builtFiles().map((name) => [name, readFileSync(join(DIST, name))] as const),
    ...Object.entries(pages),
  ]);

  const requests: string[] = [];
  const server = createServer((request, response) => {
    const path = request.url?.split("?")[0] ?? "";
    requests.push(path);
    const name = path.slice(prefix.length) || "index.html";
    const body = path.startsWith(prefix) ? files.get(name) : null;
    if (body === null || body === undefined) {
      response.writeHead(404).end("Not found");
    } else {
      const type = types[extname(name)] ?? "application/octet-stream";
      if (policy) response.setHeader("content-security-policy", policy);
      response.writeHead(200, { "content-type": type }).end(body);
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  // A server that a failed test left open must not keep the process alive.
  server.unref();

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${prefix}`,
    requests,
    async close() {
      server.close().closeAllConnections();
    },
  };
}
