/** esbuild, set to make classic scripts that also work inside an HTML file. */

import { createHash } from "node:crypto";
import { type BuildOptions, type BuildResult, build } from "esbuild";

export interface Bundle {
  script: string;
  style: string;
  /** The files that went into it. */
  inputs: string[];
}

/** A name made from a file's content, so that no cache can mix two builds. */
export function hashedName(stem: string, extension: string, content: string | Buffer): string {
  return `${stem}-${createHash("sha256").update(content).digest("hex").slice(0, 12)}.${extension}`;
}

/** The files that have gone into any bundle so far. */
export const bundledFiles = new Set<string>();

function noteInputs({ metafile }: BuildResult): void {
  for (const file of Object.keys(metafile?.inputs ?? {})) bundledFiles.add(file);
}

export const SETTINGS = {
  bundle: true,
  target: ["es2022", "chrome103", "firefox113", "safari16.4"],
  // wasm-bindgen's glue uses this only to guess a path, and is always handed the module.
  define: { "import.meta.url": '""' },
  loader: { ".svg": "dataurl", ".png": "dataurl", ".woff2": "dataurl" },
  outdir: "bundle",
  write: false,
  metafile: true,
  plugins: [{ name: "inputs", setup: ({ onEnd }) => onEnd(noteInputs) }],
  logLevel: "warning",
} satisfies BuildOptions;

/** esbuild escapes the closing tag, but after `<!--` a parser can overlook the real one. */
export const inert = (script: string): string => script.replaceAll("<!--", "\\x3c!--");

/** `constants` are the values of strings that the code only declares. */
export async function bundle(
  entry: string,
  minify: boolean,
  constants: Record<string, string> = {},
): Promise<Bundle> {
  const defined = Object.entries(constants).map(([name, text]) => [name, JSON.stringify(text)]);
  const { outputFiles, metafile } = await build({
    ...SETTINGS,
    entryPoints: [entry],
    // Module scripts need CORS, which a sandboxed frame and a local file do not get.
    format: "iife",
    define: { ...SETTINGS.define, ...Object.fromEntries(defined) },
    minify,
  });
  const text = (suffix: string) => outputFiles.find(({ path }) => path.endsWith(suffix))?.text;
  return {
    script: inert(text(".js") ?? ""),
    style: text(".css") ?? "",
    inputs: Object.keys(metafile.inputs),
  };
}
