// A user's program, which has every call and type of release 0.1.0. It must pass tsc and run.

import type * as Now from "tokbin";
import init, { Check, Gif, initSync, Scenario, Search, Sweep } from "tokbin";
import { expect, type Fits, type Given, LINK } from "./expect.ts";
import type * as Then from "./types-0.1.ts";

export type Inputs = [
  Fits<Then.Whole, Now.Whole>,
  Fits<Given<Then.ScenarioOptions>, Given<Now.ScenarioOptions>>,
  Fits<Given<Then.FileOptions>, Given<Now.FileOptions>>,
  Fits<Given<Then.RunOptions>, Given<Now.RunOptions>>,
  Fits<Given<Then.FigureOptions>, Given<Now.FigureOptions>>,
  Fits<Given<Then.SearchOptions>, Given<Now.SearchOptions>>,
  Fits<Given<Then.SweepOptions>, Given<Now.SweepOptions>>,
  Fits<Given<Then.PlotOptions>, Given<Now.PlotOptions>>,
  Fits<RequestInfo | URL | Response | BufferSource | WebAssembly.Module, Now.InitInput>,
  Fits<BufferSource | WebAssembly.Module, Now.SyncInitInput>,
  Fits<[Now.SyncInitInput], Parameters<typeof initSync>>,
  Fits<
    [Now.InitInput | Promise<Now.InitInput> | { module_or_path: Promise<Now.InitInput> }],
    Parameters<typeof init>
  >,
  Fits<[null], Parameters<Check["work"]>>,
  Fits<[null], Parameters<Search["work"]>>,
  Fits<[null], Parameters<Sweep["work"]>>,
  Fits<[null], Parameters<Sweep["csv"]>>,
];

export type Outputs = [
  Fits<Now.Info, Then.Info>,
  Fits<Now.Configuration, Then.Configuration>,
  Fits<Now.Ending, Then.Ending>,
  Fits<Now.CheckReport, Then.CheckReport>,
  Fits<Now.SearchReport, Then.SearchReport>,
  Fits<Now.Plot, Then.Plot>,
  Fits<Now.SweepRow, Then.SweepRow>,
  Fits<Now.InitOutput, { memory: WebAssembly.Memory }>,
  Fits<Scenario | Check | Search | Sweep | Gif, { free(): void; [Symbol.dispose](): void }>,
];

export async function use(wasm: BufferSource): Promise<void> {
  await init();
  await init({ module_or_path: wasm });
  initSync({ module: wasm });
  scenarios();
  figures();
  longWork();
}

function scenarios(): void {
  const options: Required<Then.ScenarioOptions> = {
    rules: "repaired",
    base: 3,
    init: "random",
    seed: 4n,
    root: 1,
    ports: "2",
    colouring: true,
    events: "2:cut:0:1",
  };
  const scenario = new Scenario("ring:3", options);
  expect<string>(scenario.source, "generator");
  expect<Then.Info>(scenario.info(), {
    nodes: 3,
    edges: 3,
    components: 1,
    kept_nodes: 3,
    kept_edges: 3,
    root: "1",
    eccentricity: 1,
  });
  expect<Then.Ending & Then.Configuration>(scenario.run(), {
    outcome: "stabilized",
    step: 5n,
    period: null,
    names: ["0", "1", "2"],
    states: ["2f1", "0t1", "1w2"],
    parents: [2, null, 1],
    colours: Array(3).fill(/^(black|white)$/),
  });
  expect<Then.Ending>(scenario.run({ steps: 1, milliseconds: 1000 }), { outcome: "undecided" });
  for (const step of [3, 3n, "3"])
    expect<Then.Configuration>(scenario.at(step), {
      names: ["0", "1", "2"],
      states: ["_f0", "0t1", "1f1"],
      parents: [null, null, 1],
      colours: ["white", "black", "white"],
    });
  expect<string[]>(new Scenario(scenario.link()).trace(1, 2n), ["1wE 0tE _wE", "_f0 0t1 _f0"]);
  expect<string>(scenario.write("edgelist"), /^\d \d$/m);
  expect<string>(scenario.write("csv", 3), /^\d,\d/m);
  expect<string>(scenario.write("dot", 3n), /graph/);
  expect<string>(scenario.write("graphml", "3"), /<graphml/);
  expect<string>(scenario.write("json"), /"nodes"/);
  expect<string>(Scenario.read(scenario.write("scenario")).link(), scenario.link());
  scenario.free();

  const table = new TextEncoder().encode("p,q\na,b\nb,a\n");
  const how = { name: "a.txt", format: "csv", header: true, index: 1, root: "b" };
  const file = Scenario.read(table, how);
  expect<[string, string[], Then.Info]>(
    [file.source, file.notices.slice(0, 1), file.info()],
    ["csv", [/\w/], { nodes: 2, root: "b" }],
  );
  const livelock = new Scenario("0-1,0-2,1-3,2-3", { rules: "prose", init: "0t1,1f1,1wE,_f0" });
  expect<Then.Ending & Then.Configuration>(livelock.run(), {
    outcome: "cycle",
    step: 0n,
    period: 4n,
    names: ["0", "1", "2", "3"],
    states: ["0t1", "1f1", "1wE", "_f0"],
    parents: [null, 0, 0, null],
    colours: null,
  });
}

function figures(): void {
  const scenario = new Scenario("path:2");
  expect<string>(scenario.figure(), /^<svg/);
  for (const kind of ["step", "strip", "space-time"] as const) {
    expect<string>(scenario.figure({ format: "tikz", kind, step: 1, last: 3n }), /tikzpicture/);
  }
  for (const layout of ["layered", "radial", "force", "natural"] as const) {
    expect<string>(scenario.figure({ format: "svg", layout, names: true }), /^<svg/);
  }
  const positions = new Float32Array([0, 0, 1, 1]);
  for (const theme of ["light", "dark", "grey"] as const) {
    expect<string>(scenario.figure({ theme, positions, legend: false }), /^<svg/);
    const gif = new Gif(1, 1, theme as string);
    gif.frame(new Uint8Array(4), 10);
    gif.frame([9, 9, 9, 255], 10);
    expect<Uint8Array>(gif.finish(), { 0: 71, 1: 73, 2: 70 });
  }
}

function longWork(): void {
  const scenario = new Scenario("ring:4", { rules: "prose" });
  const check = new Check(scenario);
  expect<[number, number]>([check.configurations, check.progress], [46656, 0]);
  expect<Then.CheckReport | null>(check.work(0.001), null);
  expect<Then.CheckReport | null>(check.work(), {
    configurations: 46656,
    failing: 2714,
    worst_steps: 11,
    worst_link: LINK,
    counterexample_link: LINK,
    closure_violations: 0,
  });

  expect<Then.SearchReport>(new Search(scenario).report(), { evaluations: 0, best: null });
  const search = new Search(new Scenario("path:2"), {
    seed: 1,
    evaluations: 50,
    mutateGraph: true,
  });
  expect<[boolean, boolean]>([search.work(0.001), search.work()], [false, true]);
  expect<Then.SearchReport>(search.report(), {
    evaluations: 50,
    undecided: 0,
    shrinking: false,
    best: { ending: { outcome: "stabilized", step: /^\d+$/, period: null }, link: LINK },
  });

  expect<number>(new Sweep().total, 130);
  const options: Required<Then.SweepOptions> = {
    family: "path",
    sizes: "3,4",
    rules: "prose",
    bases: "3",
    seeds: 2,
    init: "reset",
    root: "center",
    fault: "node",
  };
  const sweep = new Sweep(options);
  expect<[boolean, boolean]>([sweep.work(0.001), sweep.work()], [false, true]);
  expect<[number, number]>([sweep.done, sweep.total], [4, 4]);
  expect<Then.SweepRow>(sweep.row(3), {
    graph: "path:4",
    rules: "prose",
    base: 3,
    seed: "1",
    ending: { outcome: "stabilized", step: 8n, period: null },
    steps: 5n,
    link: LINK,
  });
  expect<string>(sweep.csv(), /^job,graph,n,m,eccentricity,rules,.*,R_tick,link\n0,path:3,/);
  expect<string>(sweep.csv("site/"), /"site\/#v=1&/);
  expect<Then.Plot>(sweep.plot(), { svg: /^<svg/, points: { length: 4, 0: { length: 2 } } });
  for (const scale of ["linear", "log", "log-log"] as const) {
    const plot = sweep.plot({ axis: "n", scale, theme: "dark", width: 400, height: 300 });
    expect<string>(plot.svg, /width="400"/);
  }
}
