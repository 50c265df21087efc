/** What the page can ask of its worker. Long work is a call for each slice, so Stop is at once. */

import {
  Check,
  CheckUpTo,
  type FigureOptions,
  Gif,
  Hunt,
  type PlotOptions,
  Scenario,
  Search,
  type SearchOptions,
  Sweep,
  type SweepOptions,
  survey,
} from "#tools";

const SLICE_MS = 60;

export type Calls = typeof calls;
export type Answer = { value: unknown } | { refusal: string } | { crash: string };

const held: {
  check?: Check;
  upTo?: CheckUpTo;
  hunt?: Hunt;
  search?: Search;
  sweep?: Sweep;
  gif?: Gif;
} = {};

function hold<Name extends keyof typeof held>(name: Name, job: (typeof held)[Name]): void {
  held[name]?.free();
  held[name] = job;
}

function started<Name extends keyof typeof held>(name: Name): NonNullable<(typeof held)[Name]> {
  const job = held[name];
  if (!job) throw new Error(`the ${name} is no longer at hand; start it again`);
  return job;
}

function lend<T>(scenario: Scenario, use: (scenario: Scenario) => T): T {
  try {
    return use(scenario);
  } finally {
    scenario.free();
  }
}

export const calls = {
  survey,
  write: (link: string, format: Parameters<Scenario["write"]>[0]) =>
    lend(new Scenario(link), (scenario) => scenario.write(format)),
  figure: (link: string, options: FigureOptions) =>
    lend(new Scenario(link), (scenario) => scenario.figure(options)),

  startGif: (width: number, height: number, theme: string) =>
    hold("gif", new Gif(width, height, theme)),
  addFrame: (pixels: ArrayBufferLike, centiseconds: number) =>
    started("gif").frame(new Uint8Array(pixels), centiseconds),
  finishGif() {
    const gif = started("gif");
    held.gif = undefined;
    return gif.finish();
  },

  startCheck(link: string) {
    lend(new Scenario(link), (scenario) => hold("check", new Check(scenario)));
    return started("check").configurations;
  },
  checkOn: () => ({ report: started("check").work(SLICE_MS), part: started("check").progress }),

  startUpTo: (link: string, nodes: number) =>
    lend(new Scenario(link), (scenario) => hold("upTo", new CheckUpTo(scenario, nodes))),
  upToOn: () => ({ report: started("upTo").work(SLICE_MS), coverage: started("upTo").coverage() }),

  startHunt: (link: string, nodes: number) =>
    lend(new Scenario(link), (scenario) => hold("hunt", new Hunt(scenario, nodes))),
  huntOn: () => ({ ended: started("hunt").work(SLICE_MS), ...started("hunt").report() }),
  lap: (link: string) => lend(new Scenario(link), (scenario) => scenario.lap()),

  startSearch: (link: string, options: SearchOptions) =>
    lend(new Scenario(link), (scenario) => hold("search", new Search(scenario, options))),
  searchOn: () => ({ ended: started("search").work(SLICE_MS), ...started("search").report() }),

  startSweep(options: SweepOptions) {
    hold("sweep", new Sweep(options));
    return { total: started("sweep").total, chosen: started("sweep").sizes };
  },
  sweepOn: () => ({ ended: started("sweep").work(SLICE_MS), done: started("sweep").done }),
  sweepPlot: (options: PlotOptions) => started("sweep").plot(options),
  sweepRow: (index: number) => started("sweep").row(index),
  sweepCsv: (site: string) => started("sweep").csv(site),
};
