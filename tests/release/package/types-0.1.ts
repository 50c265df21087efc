// The types that release 0.1.0 declared.

/** A whole number. One above 2^53 must be a bigint or a string, so that it is not rounded. */
export type Whole = number | bigint | string;

/** As the command's options. With a link or a scenario file, they replace its own. */
export interface ScenarioOptions {
  rules?: string;
  base?: number;
  init?: string;
  seed?: Whole;
  root?: string | number;
  ports?: Whole;
  colouring?: boolean;
  events?: string;
}

export interface FileOptions extends ScenarioOptions {
  /** The file's name. Its extension is only a hint. */
  name?: string;
  format?: string;
  header?: boolean;
  /** Which graph of a file of several, from 1. */
  index?: Whole;
}

/** The fields of `tokbin info --json`. */
export interface Info {
  nodes: number;
  edges: number;
  components: number;
  kept_nodes: number;
  kept_edges: number;
  root: string;
  eccentricity: number;
}

export interface Configuration {
  names: string[];
  states: string[];
  /** Positions in `names`. */
  parents: (number | null)[];
  /** Null without two-colouring. */
  colours: ("black" | "white")[] | null;
}

export interface Ending {
  outcome: "stabilized" | "cycle" | "undecided";
  /** The first legitimate step, the first on the cycle, or the step reached. */
  step: bigint;
  period: bigint | null;
}

export interface RunOptions {
  /** The last step to try. */
  steps?: Whole;
  /** About how long to work before the run is left undecided. By default 60,000. */
  milliseconds?: number;
}

export interface FigureOptions {
  /** By default `svg`. */
  format?: "svg" | "tikz";
  /** By default `step`. */
  kind?: "step" | "strip" | "space-time";
  /** The step to draw, or the first of several. By default the link's, or 0. */
  step?: Whole;
  /** The last step of a strip or a space-time diagram. */
  last?: Whole;
  theme?: "light" | "dark" | "grey";
  layout?: "layered" | "radial" | "force" | "natural";
  /** Each node's x and y in turn, in place of a layout. Neighbours are about 1 apart. */
  positions?: Float32Array;
  names?: boolean;
  legend?: boolean;
}

/** The fields of `tokbin check --json`, with each example as a link. */
export interface CheckReport {
  configurations: number;
  failing: number;
  worst_steps: number;
  worst_link: string | null;
  counterexample_link: string | null;
  closure_violations: number;
}

export interface SearchOptions {
  seed?: Whole;
  /** The starts to try. By default 100,000. */
  evaluations?: Whole;
  /** Whether to try other graphs too, with as many nodes and no greater ε. */
  mutateGraph?: boolean;
}

export interface SearchReport {
  evaluations: number;
  undecided: number;
  shrinking: boolean;
  /** The simplest counterexample so far, or else the slowest start that stabilizes. */
  best: { ending: Ending; link: string } | null;
}

/** As the options of `tokbin sweep`. */
export interface SweepOptions {
  family?: string;
  sizes?: string;
  rules?: string;
  bases?: string;
  seeds?: string | number;
  init?: string;
  root?: string;
  fault?: string;
}

export interface PlotOptions {
  axis?: "eccentricity" | "n";
  scale?: "linear" | "log" | "log-log";
  theme?: "light" | "dark" | "grey";
  width?: number;
  height?: number;
}

export interface Plot {
  svg: string;
  /** Where each row is drawn, in pixels. */
  points: [number, number][];
}

export interface SweepRow {
  graph: string;
  rules: string;
  base: number;
  seed: string;
  ending: Ending;
  /** From the fault if there was one, or else from the start. */
  steps: bigint;
  link: string;
}
