/** The package's entry in Node, whose `fetch` reads no files. `init` then has nothing left to do. */

import { readFileSync } from "node:fs";
import { initSync } from "#tools";

initSync({ module: readFileSync(new URL("tokbin-wasm_bg.wasm", import.meta.url)) });

export * from "#tools";
export { default } from "#tools";
