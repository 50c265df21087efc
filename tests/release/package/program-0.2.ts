// A user's program, which has every call and type that release 0.2.0 added.

import type * as Now from "tokbin";
import { Check, CheckUpTo, ruleSet, ruleSetNames, Scenario, Sweep, survey } from "tokbin";
import { expect, type Fits, type Given, LINK } from "./expect.ts";
import type * as Then from "./types-0.2.ts";

export type Types = [
  Fits<Given<Then.ScenarioOptions>, Given<Now.ScenarioOptions>>,
  Fits<Given<Then.FileOptions>, Given<Now.FileOptions>>,
  Fits<[null], Parameters<CheckUpTo["work"]>>,
  Fits<Now.Survey, Then.Survey>,
  Fits<Now.RuleSet, Then.RuleSet>,
  Fits<Now.Coverage, Then.Coverage>,
  Fits<Now.UpToReport, Then.UpToReport>,
  // An optional field that is dropped leaves the type assignable.
  Fits<Pick<Now.Configuration, keyof Then.Configuration>, Then.Configuration>,
  Fits<Pick<Now.Trend, keyof Then.Trend>, Then.Trend>,
  Fits<Pick<Now.SettledColours, keyof Then.SettledColours>, Then.SettledColours>,
  Fits<CheckUpTo, { free(): void; [Symbol.dispose](): void }>,
];

export function use(): void {
  const names = ["repaired", "prose", "printed", "pascal", "classic", "naive", "forwarding"];
  expect<string[]>(
    ruleSetNames().filter((name) => names.includes(name)),
    names,
  );
  expect<Then.RuleSet>(ruleSet("prose", 3), { name: "prose", summary: /\w/, states: 48 });
  const { text } = ruleSet("naive");
  expect<number>(new Sweep({ rules: ["prose", text], sizes: "3", seeds: 1 }).total, 2);

  const daemon = { daemon: "central", schedule: "2,1,loop,1,2" } as const;
  const typed = new Scenario("path:3", { rules: text, init: "0,0,0", ...daemon });
  expect<Then.RuleSet>(typed.ruleSet(), { name: "naive", states: 3, text });
  expect<Then.Configuration>(typed.at(1), { moves: 1n, rounds: 0n, moved: [2], enabled: [1] });
  expect<Then.Configuration & Then.Trend>(typed.run(), {
    step: 3n,
    rounds: 2n,
    enabled: [],
    right_since: null,
    falling_apart: false,
  });
  const seeded = new Scenario("ring:9", { rules: "classic", daemon: "distributed", seed: 1 });
  expect<Then.Configuration>(seeded.at(1), { moved: [1, 5, 7] });
  expect<Then.SettledColours>(new Scenario("ring:3", { colouring: true, init: "reset" }).run(), {
    colours: ["black", "white", "white"],
    colour_step: 1n,
    conflicts: [[1, 2]],
  });
  const deep = new Scenario("path:131", { init: "reset" });
  expect<bigint>(deep.run().step, 2041694201525630780780247644590609268861n);
  expect<string>(new Scenario("path:9").figure({ layout: "folded" }), /^<svg/);

  const check = new Check(new Scenario("path:3", { rules: "pascal", daemon: "central" }));
  expect<Then.CheckReport | null>(check.work(), {
    configurations: 392,
    failing: 376,
    counterexample_link: /&schedule=/,
    unbounded: 0,
    closure_link: null,
    goal: "settled",
  });
  const upTo = new CheckUpTo(new Scenario("path:2", { rules: "prose" }), 4);
  expect<Then.UpToReport | null>(upTo.work(), {
    outcome: "fails",
    graph: "0-1,0-2,1-3,2-3",
    check: { failing: 2714, counterexample_link: LINK, goal: "legitimate" },
    refusal: null,
  });
  expect<Then.Coverage>(upTo.coverage(), {
    nodes: 3,
    graphs: 10,
    configurations: 283860,
    progress: 6 / 11,
    summary: /\w/,
  });

  const table = Uint8Array.from("p,q,r\nx,a,\xe1\ny,a,c\n", (letter) => letter.charCodeAt(0));
  expect<Then.Survey>(survey(table, { columns: "q,3", encoding: "windows-1251", maxBytes: 99 }), {
    read: {
      link: LINK,
      source: "csv",
      reading: /\w/,
      notices: { 0: /\w/ },
      edges: { 0: ["a", "б"] },
    },
    refusal: null,
    choices: [],
    table: { columns: ["p", "q", "r"], rows: { 1: ["y", "a", "c"] }, ends: [1, 2] },
  });
  expect<Then.Survey>(survey("a b\n", { maxBytes: 2 }), { read: null, refusal: /\w/ });
}
