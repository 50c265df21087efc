// Prints what a released command, given as the argument, answers to calls that use all its flags.
// `OUT` in a call stands for a file in an empty folder, and `IN` for one that holds the input.

import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { printIfNew } from "./earlier.mjs";

const SCENARIO =
  "--rules prose --base 3 --init random --seed 4 --root 1 --ports 2 --colouring --events 2:cut:0:1";
const FILE = "--format csv --header yes --index 1";
const TABLE = "p,q\na,b\nb,c\n";
const DAEMON = "--rules naive --daemon central --schedule 1,2,loop,2,1";
const ENDS = "--columns q,3 --encoding windows-1251";
const RULES = `var k ∈ {0..2}
root k = 0
show rank: k
Up :: ∃ u ∈ N: k_u = 0 ∧ k ≠ 1 → k := 1
`;
const SITE = "--site https://a.test/";

/** Each command that reads a graph, with the least that it needs besides. */
const READERS = {
  run: "--json",
  trace: "--steps 3 --json",
  check: "--json",
  info: "--json",
  link: "--json",
  render: "-o OUT.svg",
  worst: "--starts 20 --json",
  export: "--to json",
};
const GRAPHS = {
  "edgelist edges el ncol txt": "a b\nb c\n",
  "csv tsv": "a,b\nb,c\n",
  "matrix adj": "0 1\n1 0\n",
  "dot gv": "graph { a -- b }",
  "graphml xml":
    '<graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>',
  gml: "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]",
  "graph6 g6 sparse6 s6": "Bw\n",
  "pajek net paj": "*Vertices 2\n*Edges\n1 2\n",
  "mtx mm matrixmarket": "%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n",
  json: '{"nodes":[{"id":1},{"id":2}],"links":[{"source":1,"target":2}]}',
  "yaml yml": "a: [b, c]\nb: [c]\n",
  "adjlist lst": "a b c\nb c\n",
  "metis graph": "3 2\n2\n1 3\n2\n",
  gexf: '<gexf><graph><nodes><node id="a"/><node id="b"/></nodes><edges><edge source="a" target="b"/></edges></graph></gexf>',
  edgeindex: "0 1 2\n1 2 3\n",
};

const each = (values, call) => values.split(" ").map((value) => [call.replace("*", value)]);
const calls = [
  ...Object.entries(READERS).flatMap(([name, rest]) => [
    [`${name} ring:3 ${SCENARIO} ${rest}`],
    [`${name} - ${FILE} --coloring ${rest}`, TABLE],
    [`${name} - ${ENDS} ${rest}`, "p,q,r\nx,a,b\ny,b,c\n"],
    // The search refuses a daemon, and is not bound to go on refusing.
    [`${name} path:3 ${name === "worst" ? DAEMON.replace("central", "sync") : DAEMON} ${rest}`],
  ]),
  ...Object.entries(GRAPHS).flatMap(([names, text]) =>
    each(names, "info - --format * --json").map(([call]) => [call, text]),
  ),
  ["info - --header no --json", TABLE],
  ["info - --index 2 --json", "Bw\nCl\n"],
  ...each("repaired prose printed pascal", "run grid:2x3 --rules * --json"),
  ...each("reset legal cycle", "run grid:4x4 --init * --json"),
  ["run fuse:8 --init fuse --json"],
  ["run path:5 --root center"],
  ["run path:101 --init reset --steps 2"],
  ["run 0-1,0-2,1-3,2-3 --rules prose --init 0t1,1f1,1wE,_f0 --json"],
  ["run #v=1&graph=ring:5&seed=3 --steps 2 --json"],
  ["run nothing:4"],
  ["trace path:3 --from 2 --steps 4"],
  [`check ring:4 --rules prose ${SITE} --memory 100M --threads 1 --json`],
  ["check - --all-roots --rules pascal --json", "Bg\nBw\n"],
  [`link path:3 ${SITE} --step 7 --embed`],
  ...each("tex dot", "render path:3 --step 1 --output OUT.*"),
  ...each("layered radial force natural", "render ring:6 --layout * -o OUT.svg"),
  ...each("light dark grey", "render path:4 --theme * -o OUT.svg"),
  ...each("--names --no-legend --step=2 --strip=2 --space-time=9", "render path:4 * -o OUT.svg"),
  [`worst ring:4 --rules prose --starts 300 ${SITE} --json`],
  ["worst path:4 --rules pascal --seconds 0.05 --mutate-graph --work 1000000 --json"],
  ...each("edgelist csv dot graphml json scenario", "export path:3 --step 2 --to *"),
  ["export path:3 -o OUT.dot"],
  ["export path:3 --output OUT.graphml"],
  ["sweep path --sizes 3,4 --rules repaired,prose,printed,pascal --base 2,3 --seeds 1"],
  [`sweep grid:2xN --sizes 2 --bases 3 --seed 5 --init reset --root center ${SITE} --json`],
  ...each("none node cycle 50%", "sweep grid:4x4 --seeds 1 --fault * --json"),
  ["sweep path:4 --seeds 1 --search 20 --mutate-graph --work 1000000 --json"],
  ["sweep path:3 --seeds 6 --threads 2 --shard 2/2 --after 1"],
  ["sweep path:3 --seeds 1 -o OUT.csv"],
  ["sweep path:3 --seeds 1 --json --output OUT.jsonl"],
  ...each(
    "--axis=n --scale=linear --scale=log-log --theme=dark --width=400",
    "sweep path --sizes 3,6 --seeds 1 * --plot OUT.svg",
  ),
  ["sweep path:3 --seeds 1 --axis eccentricity --scale log --plot OUT.tex"],
  ...each("classic naive forwarding", "run grid:2x3 --rules * --json"),
  ...each("central distributed", "run ring:5 --rules classic --daemon * --seed 3 --json"),
  ...each("central distributed", "check path:3 --rules pascal --daemon * --json"),
  ["check --up-to 4 --rules prose --json"],
  ["render path:9 --layout folded -o OUT.svg"],
  ["run path:131 --init reset --json"],
  ["run ring:6 --rules PASCAL --init Legal --events 3:miss:2 --steps 1e3 --json"],
  ...["run star:4 --json", "link path:3", "check --up-to 3 --json"].map((call) => [
    `${call} --rules IN.rules`,
    RULES,
  ]),
  ["sweep star:3 --seeds 1 --rules classic,IN.rules --json", RULES],
  ["rules IN.rules --json", RULES],
  ["rules"],
  ["rules naive"],
  ["rules prose --base 3 --json"],
  ...each("bash elvish fish powershell zsh", "completions *"),
  ...each("help -h --help -V --version", "*"),
];

const run = (words, input) => spawnSync(process.argv[2], words, { input, encoding: "utf8" });

for (const name of run(["-h"]).stdout.match(/(?<=^ {2})(?!help|tokbin)[a-z]+/gm)) {
  const used = calls.flatMap(([call]) => (call.startsWith(`${name} `) ? call.split(/[ =]/) : []));
  for (const flag of run([name, "-h"]).stdout.match(/(?<=^ {2}| {6}|^ {2}-\w, )--?[a-z-]+/gm)) {
    const isUsed = [...used, "-h", "--help"].includes(flag);
    if (!isUsed) throw new Error(`add a call of ${name} with ${flag}`);
  }
}

/**
 * How much of a text must last. A search may improve, so its fields keep only their `types`. Of a
 * text that may be added to, reworded or drawn anew, some `words` stay, in their order.
 */
function frozen(call, text) {
  const words = (pattern) => ({ promise: "words", out: (text.match(pattern) ?? []).join(" ") });
  if (/^worst|--search/.test(call)) return { promise: "types", out: text };
  if (/^(graph |<\?xml)/.test(text) && !text.includes("<svg")) return words(/[\w.-]+/g);
  if (text.includes("<svg"))
    return words(/\b(svg|xmlns|viewBox|step \d+)\b|(?<=<svg[^>]* width=")400/g);
  if (text.includes("tikzpicture")) return words(/\b(begin|end)(?=\{tikzp)|\btikzpicture/g);
  if (/--json|^(trace|link|sweep|export|rules )/.test(call))
    return { promise: "values", out: text };
  if (call.startsWith("completions")) return words(/\btokbin\b(?![\s\S]*\btokbin\b)/);
  if (/^(-h|--help|help)$/.test(call)) return words(/(?<=^ {2})(?!tokbin)[a-z]+/gm);
  if (/^-V|^--version|^rules/.test(call)) return words(/^[a-z]+/gm);
  return words(/^\w+|[\w.-]*\d\w*/g);
}

for (const [call, input] of calls) {
  const folder = mkdtempSync(join(tmpdir(), "tokbin-"));
  const [out, given] = [join(folder, "out"), join(folder, "in")];
  writeFileSync(`${given}.rules`, input ?? "");
  const words = call.split(" ").map((word) => word.replace("OUT", out).replace("IN", given));
  const { status, stdout } = run(words, input);
  const path = words.find((word) => word.startsWith(out) && existsSync(word));
  const written = path && frozen(call, readFileSync(path, "utf8"));
  printIfNew(JSON.stringify({ call, input, status, ...frozen(call, stdout), written }));
  rmSync(folder, { recursive: true });
}
