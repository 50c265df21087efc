/** The npm package, installed from its tarball outside the checkout. */

import assert from "node:assert/strict";
import { execFileSync, execSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, type TestContext, test } from "node:test";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import {
  atEnd,
  open,
  ROOT,
  serveSite,
  temporaryFolder,
  tokbin,
  tokbinJson,
  waitForStatus,
} from "./harness.ts";

const folder = mkdtempSync(join(tmpdir(), "tokbin-package-"));
const installed = (name: string) => join(folder, "node_modules/tokbin", name);
const node = (args: string[], cwd = folder) =>
  execFileSync(process.execPath, args, { cwd, encoding: "utf8" });
const api = () => import(pathToFileURL(installed("node.js")).href);

before(() => {
  const tarball = node(["--import", "tsx", "web/build/pack.ts", join(folder, "out")], ROOT).trim();
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  execSync(`npm install --offline --no-audit --no-fund "${tarball}"`, { cwd: folder });
});
after(() => rmSync(folder, { recursive: true, force: true }));

async function openExample(t: TestContext) {
  const names = ["examples/page.html", "tokbin-wasm.js", "tokbin-wasm_bg.wasm"];
  const pages = Object.fromEntries(names.map((name) => [name, readFileSync(installed(name))]));
  const site = await serveSite({ pages });
  atEnd(t, site.close);
  return open(t, "", { url: `${site.url}examples/page.html` });
}

test("the example runs in Node", () => {
  copyFileSync(installed("examples/run.mjs"), join(folder, "run.mjs"));
  assert.equal(node(["run.mjs"]).split("\n")[0], `stabilized at step ${3n * 2n ** 99n + 95n}`);
});

test("steps of any size cross as bigints, both ways", async () => {
  const { Scenario } = await api();
  const [scenario, end] = [new Scenario("path:1025", { init: "reset" }), 3n * 2n ** 1023n + 1019n];
  assert.equal(scenario.run().step, end);
  assert.equal(scenario.run({ steps: end - 1n }).outcome, "undecided");
  assert.equal(scenario.at(end - 1n).states.at(-1), "_f0");
  assert.match(scenario.trace(end - 1n, end)[1], / 1f1$/);
  assert.match(scenario.write("scenario", end), new RegExp(`"${end}"`));
  assert.throws(() => scenario.at(-1n), /whole one/);
});

test("a daemon's run and the check of every small graph are the command's", async () => {
  const { Scenario, CheckUpTo } = await api();
  const scenario = new Scenario("ring:7", { rules: "classic", daemon: "central", schedule: "3" });
  const [ours, theirs] = [scenario.run(), tokbinJson(["run", scenario.link()])];
  for (const field of ["outcome", "step", "moves", "rounds", "states", "right_since"]) {
    assert.equal(String(ours[field]), String(theirs[field]), field);
  }
  assert.deepEqual(scenario.at(1).moved, [3]);

  const check = new CheckUpTo(new Scenario("path:9", { rules: "prose", daemon: "central" }), 5);
  let report = null;
  while (!report) report = check.work(1);
  const found = tokbin("check --up-to 5 --rules prose --daemon central".split(" ")).stdout;
  assert.deepEqual([report.outcome, report.graph], ["fails", "0-1,1-2"]);
  assert.ok(found.startsWith(check.coverage().summary));
  assert.ok(found.includes(report.check.counterexample_link));
  assert.equal(new Scenario(report.check.counterexample_link).run().outcome, "cycle");
  assert.equal(new CheckUpTo(scenario, 3).work().outcome, "passes");
  assert.throws(() => new CheckUpTo(scenario, 9), /choose 2 to 8/);
});

test("the example runs in a page", async (t) => {
  const page = await openExample(t);
  await waitForStatus(
    page,
    `stabilized at step ${tokbinJson(["run", "grid:4x5", "--seed", "7"]).step}`,
  );
  await page.waitForFunction(() => document.querySelector("img").naturalWidth > 100);
});

test("it runs where a dev server has bundled its script away from its wasm", async (t) => {
  const contents = `import init, { Scenario } from "tokbin";
    await init();
    document.querySelector("p").textContent = new Scenario("path:4").run().outcome;`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: folder },
    conditions: ["development"],
    bundle: true,
    format: "esm",
    write: false,
  });
  const html = `<link rel="icon" href="data:,"><p role="status"></p>
    <script type="module" src="moved.js"></script>`;
  const site = await serveSite({ pages: { "index.html": html, "moved.js": outputFiles[0].text } });
  atEnd(t, site.close);
  await waitForStatus(await open(t, "", { url: site.url }), "stabilized");
});

test("every vector's trace and outcome match in the browser's wasm", async (t) => {
  const lines = readFileSync(join(ROOT, "tests/vectors/runs.jsonl"), "utf8").trim().split("\n");
  const vectors = lines.map((line) => JSON.parse(line));
  const page = await openExample(t);
  await waitForStatus(page, "stabilized");
  const found = await page.evaluate(`import("tokbin").then(({ Scenario }) =>
    ${JSON.stringify(vectors)}.map(({ graph, rules, base, trace }) => {
      const scenario = new Scenario(graph, { rules, base, init: trace[0] });
      const { outcome, step, period } = scenario.run();
      return [outcome, Number(step), period && Number(period), scenario.trace(0, trace.length - 1)];
    }))`);
  assert.equal(vectors.length, 120);
  assert.deepEqual(
    found,
    vectors.map(({ outcome, step, period, trace }) => [outcome, step, period, trace]),
  );
});

test("the frozen links give the same runs in wasm as natively", async () => {
  const { Scenario } = await api();
  const lines = readFileSync(join(ROOT, "tests/vectors/links-v1.jsonl"), "utf8").trim().split("\n");
  for (const { saved, at } of lines.map((line) => JSON.parse(line))) {
    assert.deepEqual(Scenario.read(saved).at(at.step).states, at.states, saved);
  }
});

test("the API agrees with the command", async () => {
  const { Scenario, Check } = await api();
  const [graph, events] = ["ring:5", "4:corrupt:40:1,9:cut:0:1"];
  const scenario = new Scenario(graph, { seed: 3n, events, root: 2 });
  const args = [graph, "--seed", "3", "--events", events, "--root", "2"];
  const { colours, ...run } = scenario.run();
  assert.deepEqual({ ...run, step: `${run.step}` }, tokbinJson(["run", ...args]));
  assert.equal(colours, null);
  assert.equal(scenario.run({ steps: 6 }).outcome, "undecided");
  assert.deepEqual(scenario.info(), tokbinJson(["info", ...args]));
  assert.equal(scenario.link(), tokbin(["link", ...args]).stdout.trim());
  assert.equal(Scenario.read(scenario.write("scenario")).link(), scenario.link());
  assert.equal(new Check(scenario).work().worst_steps, tokbinJson(["check", graph]).worst_steps);
});

test("the same requests get the same answers from the API and the command", async (t) => {
  const { Scenario, Check, Search } = await api();
  const asJson = (value) =>
    JSON.parse(JSON.stringify(value, (_, part) => (typeof part === "bigint" ? `${part}` : part)));
  const flags = (options) =>
    Object.entries(options).flatMap(([key, value]) =>
      value === true ? [`--${key}`] : [`--${key}`, `${value}`],
    );
  const drawn = join(temporaryFolder(t), "figure.svg");
  const requests = [
    ["path:3", { colouring: true, init: "0t1 1f0 2f0" }],
    ["ring:5", { colouring: true, seed: 4 }],
    ["#v=1&graph=ring:5&base=4&colouring=1", { rules: "pascal" }],
    ["#v=1&graph=0-1,0-2,1-3,2-3&init=0t1,1f1,1wE,_f0&colouring=1", { rules: "prose" }],
    ["#v=1&graph=path:3&init=0t1,1wE,_f0&events=4:add:2&layout=spiral&colouring=1", { base: 3 }],
  ] as const;
  for (const [graph, options] of requests) {
    const [scenario, args] = [new Scenario(graph, options), [graph, ...flags(options)]];
    assert.deepEqual(asJson(scenario.run()), tokbinJson(["run", ...args]));
    assert.equal(scenario.link(), tokbin(["link", ...args]).stdout.trim());

    const search = new Search(scenario, { evaluations: 3 });
    search.work();
    assert.equal(search.report().best.link, tokbinJson(["worst", ...args, "--starts", "3"]).link);
    const checked = tokbinJson(["check", ...args]);
    assert.equal(new Check(scenario).work().worst_link, checked.worst_link);

    assert.equal(tokbin(["render", ...args, "--layout", "radial", "-o", drawn]).status, 0);
    assert.equal(scenario.figure({ layout: "radial" }), readFileSync(drawn, "utf8"));
  }
});

test("bad input throws an error that names it, and the module goes on working", async () => {
  const { Scenario, Sweep } = await api();
  const scenario = new Scenario("path:3");
  for (const [call, message] of [
    [() => new Scenario(7), /must be a string/],
    [() => new Scenario("path:3", { rule: "prose" }), /unknown option “rule”/],
    [() => new Scenario("path:3", { seed: 2 ** 60 }), /too large/],
    [() => new Scenario("path:3", { seed: {} }), /must be a string/],
    [() => Scenario.read(null), /Uint8Array or a string/],
    [() => scenario.at(-1), /step cannot be “-1”/],
    [() => scenario.at(1.5), /step cannot be “1.5”/],
    [() => scenario.trace(5, 4), /cannot go from 5 to 4/],
    [() => scenario.write("png"), /no format “png”/],
    [() => scenario.figure({ kind: "film" }), /unknown kind/],
    [() => new Sweep({ seeds: 90000 }), /limit here is 50000/],
  ] as const) {
    assert.throws(call, { name: "Error", message });
  }
  assert.equal(scenario.run().outcome, "stabilized");
});

test("its types pass a right use, and catch a wrong one", () => {
  const source = `import { Scenario } from "tokbin";
    export const step: bigint = new Scenario("ring:5", { rules: "pascal" }).run().step;
    // @ts-expect-error
    export const rounded: number = new Scenario("ring:5").run().step;`;
  writeFileSync(join(folder, "use.ts"), source);
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  assert.equal(node([tsc, "--strict", "--noEmit", "--module", "nodenext", "use.ts"]), "");
});

test("the API takes rules as text, and gives the text back", async () => {
  const { CheckUpTo, Scenario, Search, Sweep, ruleSet, ruleSetNames } = await api();
  assert.equal(ruleSetNames().length, 14);
  assert.deepEqual(ruleSet("prose", 3), tokbinJson(["rules", "prose", "--base", "3"]));

  const rules = ruleSet("repaired").text.replace("∧ ¬InStep", "");
  const scenario = new Scenario("ring:4", { rules });
  assert.equal(new Scenario(scenario.link()).ruleSet().text, rules);
  assert.equal(tokbin(["rules", scenario.link()]).stdout, rules);
  assert.equal(new CheckUpTo(scenario, 4).work().outcome, "fails");
  const search = new Search(scenario, { evaluations: 20 });
  search.work();
  assert.match(search.report().best.link, /rules=text1:repaired:/);

  const sweep = new Sweep({ sizes: "3", seeds: 1, rules: [rules, "classic"] });
  sweep.work();
  assert.deepEqual([sweep.row(0).rules, sweep.row(1).rules], ["repaired-edited", "classic"]);
  assert.equal(new Sweep({ sizes: "3", seeds: 1, rules }).total, 1);
  assert.throws(() => ruleSet(rules.replace("var t", "vra t")), /line 5, column 1: .*mean var\?/);

  const corpus = readFileSync(join(ROOT, "tests/vectors/links-text1.jsonl"), "utf8");
  for (const line of corpus.trim().split("\n")) {
    const { link, trace } = JSON.parse(line);
    assert.deepEqual(new Scenario(link).trace(0, trace.length - 1), trace);
  }
});

test("the API runs and checks other algorithms, as the command does", async () => {
  const { Check, Scenario, Sweep, ruleSet } = await api();
  const frozen = readFileSync(join(ROOT, "tests/vectors/links-textbook.jsonl"), "utf8");
  for (const line of frozen.trim().split("\n")) {
    const { link, trace } = JSON.parse(line);
    assert.deepEqual(new Scenario(link).trace(0, trace.length - 1), trace);
  }

  const options = { rules: "dijkstra", const: "K=4", daemon: "locally-central" };
  const report = new Check(new Scenario("ring:4", options)).work();
  assert.deepEqual([report.worst_steps, report.needs_no_fairness], [13, true]);
  assert.match(new Scenario("ring:5", options).notices[0], /assume nodes ≤ K/);
  assert.throws(() => new Scenario("path:4", options), /needs a ring/);
  const sweep = new Sweep({ family: "ring:4", seeds: 1, rules: "dijkstra", const: "K=500" });
  sweep.work();
  assert.match(sweep.row(0).link, /const=K=500/);

  // WebAssembly counts in 32 bits, and these states fill them.
  const huge = "var a ∈ {0..65535}\nvar b ∈ {0..65535}\ngoal all: a = 0\nR :: a > 0 → a := 0\n";
  const scenario = new Scenario("path:9", { rules: huge });
  assert.equal(ruleSet(huge).states, 2 ** 32);
  assert.deepEqual(scenario.run().states, tokbinJson(["run", scenario.link()]).states);

  const rules = `var x ∈ {0..199}\nvar y ∈ {0..1}\ngoal all: x = 0
R :: true → x := x + count({u ∈ N | x_u ≥ 0})`;
  const overflowing = new Scenario("0-1", { rules, init: "0-0,197-0" });
  const { step, fault } = overflowing.run();
  assert.equal(step, 2n);
  assert.match(fault, /line 4.*x becomes 200/);
  assert.throws(() => new Check(overflowing).work(), /from the start .* line 4/);
});
