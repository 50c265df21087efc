/**
 * Cuts the page's script at each `import()`. esbuild splits only modules, which a sandboxed frame
 * and a local file cannot load, so each chunk becomes a function in a classic script.
 */

import { basename, resolve } from "node:path";
import { build, transform } from "esbuild";
import { inert, SETTINGS } from "./bundle.ts";

const LOADER = "web/src/assets/script.ts";

/** Runs `main` among the chunks that it is given, and fetches the others when they are wanted. */
const START = `(chunks, main, loader) => {
  const [modules, coming] = [{}, {}];
  const require = (name) => {
    if (!modules[name]) chunks[name]((modules[name] = {}), require, later);
    return modules[name].exports;
  };
  const fetch = (name) => coming[name] ??= require(loader).runPart(name)
    .then((chunk) => { chunks[name] = chunk; })
    .finally(() => delete coming[name]);
  const later = (names) =>
    Promise.all(names.map((name) => chunks[name] || fetch(name))).then(() => require(names[0]));
  document.currentScript.exported = true;
  require(main);
}`;

/** The scripts by their parts' names: `main`, and those that it loads on demand. */
export async function split(entry: string, minify: boolean): Promise<Record<string, string>> {
  const { outputFiles, metafile } = await build({
    ...SETTINGS,
    entryPoints: [entry, LOADER],
    format: "esm",
    splitting: true,
    entryNames: "[name]-[hash]",
    minify,
  });
  const chunks = new Map(Object.entries(metafile.outputs).map(([path, o]) => [basename(path), o]));
  const names = new Map(
    [...chunks].map(([file, { entryPoint }], index) => [
      file,
      entryPoint ? nameOf(entryPoint) : `shared${index}`,
    ]),
  );
  const quoted = (file: string) => JSON.stringify(names.get(file));

  /** The files, and all that must be there before they run. */
  function withImports(...files: string[]): string[] {
    const all = new Set(files);
    for (const file of all) {
      for (const { path, kind } of chunks.get(file)?.imports ?? []) {
        if (kind === "import-statement") all.add(basename(path));
      }
    }
    return [...all];
  }

  async function asFunction(file: string): Promise<string> {
    const text = outputFiles.find(({ path }) => path === resolve(SETTINGS.outdir, file))?.text;
    const linked = (text ?? "").replace(/(\bimport\()?"\.\/([\w-]+\.js)"/g, (whole, call, to) => {
      if (!names.has(to)) return whole;
      return call ? `$later([${withImports(to).map(quoted)}]` : quoted(to);
    });
    const { code } = await transform(linked, { format: "cjs", minify, target: SETTINGS.target });
    return `function(module,require,$later){"use strict";${inert(code)}}`;
  }

  const fileOf = (source: string) => [...names].find(([, name]) => name === nameOf(source))?.[0];
  const roots = [entry, LOADER].map((source) => fileOf(source) ?? "");
  const first = withImports(...roots);
  const [scripts, given]: [Record<string, string>, string[]] = [{}, []];
  for (const [file, name] of names) {
    const chunk = await asFunction(file);
    if (first.includes(file)) given.push(`${quoted(file)}:${chunk}`);
    else scripts[name] = `document.currentScript.exported=${chunk};\n`;
  }
  return { main: `(${START})({${given}},${roots.map(quoted)});\n`, ...scripts };
}

/** `web/src/share/dialog.ts` is `share-dialog`, and `web/src/editor/editor.ts` is `editor`. */
function nameOf(source: string): string {
  return [...new Set(source.replace(/^web\/src\/|\.\w+$/g, "").split(/\W/))].join("-");
}
