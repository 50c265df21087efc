/** The second half of `cargo xtask serve`. Its arguments are the port, xtask, and perhaps --dev. */

import { spawn } from "node:child_process";
import { once } from "node:events";
import { serveFresh, watched } from "./server.ts";

const [port, xtask = "", ...flags] = process.argv.slice(2);
const announce = () => console.error(`==> Serving at http://127.0.0.1:${port}/ (Ctrl-C stops it)`);
let isCompiled = true;

await serveFresh("dist", Number(port), watched(), async (changed) => {
  isCompiled &&= !changed.some((path) => /^(crates|Cargo|package)/.test(path));
  const [program, ...words]: [string, ...string[]] = isCompiled
    ? [process.execPath, "--import", "tsx", "web/build/site.ts"]
    : [xtask, "dist"];
  const [status] = await once(spawn(program, [...words, ...flags], { stdio: "inherit" }), "exit");
  if (status !== 0) return console.error("The last site that built is still served.");
  isCompiled = true;
  announce();
});
announce();
