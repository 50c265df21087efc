/** The notices of the code that the site and the npm package carry, from the two lock files. */

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import parse from "spdx-expression-parse";

/** Each of these asks only that its notice is kept. */
const ALLOWED = ["MIT", "Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "ISC", "Unicode-3.0", "Zlib"];

export interface Package {
  name: string;
  version: string;
  /** An SPDX expression. */
  license?: string | null;
  folder: string;
}

interface Metadata {
  packages: (Package & {
    id: string;
    source: string | null;
    manifest_path: string;
    targets: { kind: string[] }[];
  })[];
  resolve: { nodes: { id: string; deps: { pkg: string; dep_kinds: { kind: unknown }[] }[] }[] };
}

let metadata: Metadata | undefined;

/** Other people's crates that can end up in these WebAssembly crates. Macros do not. */
export function cratesOf(...roots: string[]): Package[] {
  const ask = "metadata --locked --format-version=1 --filter-platform=wasm32-unknown-unknown";
  const options = { encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  metadata ??= JSON.parse(execFileSync("cargo", ask.split(" "), options)) as Metadata;
  const { packages, resolve } = metadata;
  const linked = packages.filter(({ targets }) => targets[0]?.kind[0] !== "proc-macro");
  const reached = new Set(linked.filter(({ name }) => roots.includes(name)));
  for (const crate of reached) {
    for (const { pkg, dep_kinds } of resolve.nodes.find(({ id }) => id === crate.id)?.deps ?? []) {
      const found = linked.find(({ id }) => id === pkg);
      if (found && dep_kinds.some(({ kind }) => kind === null)) reached.add(found);
    }
  }
  const others = [...reached].filter(({ source }) => source !== null);
  return others.map((crate) => ({ ...crate, folder: dirname(crate.manifest_path) }));
}

/** The npm packages that hold these bundled files. */
export function packagesOf(files: Iterable<string>): Package[] {
  const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
  const folders = [...files].flatMap(
    (file) => /.*node_modules\/(@.+?\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  return [...new Set(folders)].map((path) => {
    const name = path.replace(/.*node_modules\//, "");
    return { ...packages[`node_modules/${name}`], name, folder: path };
  });
}

function canKeepTo(expression: string, licences: string[]): boolean {
  const holds = (part: parse.Info): boolean => {
    if ("license" in part) return licences.includes(part.license);
    return [part.left, part.right][part.conjunction === "or" ? "some" : "every"](holds);
  };
  try {
    // Older crates write a slash.
    return holds(parse(expression.replaceAll("/", " OR ")));
  } catch {
    return false;
  }
}

function textsOf({ name, license, folder }: Package): string[] {
  if (!license || !canKeepTo(license, ALLOWED)) {
    throw new Error(
      `${name} would be shipped, and its licence (${license ?? "none"}) is not on the list in ` +
        "web/build/licences.ts. Use another package, or read the licence and add it.",
    );
  }
  const all = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (path) => /^(licen[cs]e|copy|notice)/i.test(path) && statSync(join(folder, path)).isFile(),
  );
  // Of a choice, the long Apache licence is not the one taken.
  const others = all.filter((file) => !/apache/i.test(file));
  const shorter = ALLOWED.filter((id) => id !== "Apache-2.0");
  const files = others.length > 0 && canKeepTo(license, shorter) ? others : all;
  if (files.length === 0) throw new Error(`${name} would be shipped, and has no licence file.`);
  return files.sort().map((file) => readFileSync(join(folder, file), "utf8").trim());
}

/** tokbin's own licence and those of `packages`, each text once. It throws if one is not allowed. */
export function notices(packages: Package[]): string {
  const holders = new Map<string, string[]>();
  for (const each of packages.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    const title = `${each.name} ${each.version} (${each.license})`;
    for (const text of textsOf(each)) holders.set(text, [...(holders.get(text) ?? []), title]);
  }
  return [
    `tokbin (MIT OR Apache-2.0)\n\n${readFileSync("LICENSE-MIT", "utf8").trim()}`,
    "Rust's standard library (MIT OR Apache-2.0)\n\nCopyright (c) The Rust Project Contributors\n\n" +
      "The terms are those of the MIT licence above.",
    ...[...holders].map(([text, titles]) => `${titles.join("\n")}\n\n${text}`),
  ].join(`\n\n${"-".repeat(72)}\n\n`);
}
