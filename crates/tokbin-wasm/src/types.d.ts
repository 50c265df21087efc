/** A whole number. One above 2^53 must be a bigint or a string, so that it is not rounded. */
export type Whole = number | bigint | string;

/** As the command's options. With a link or a scenario file, they replace its own. */
export interface ScenarioOptions {
  /** The name of a rule set, or the text of one. */
  rules?: string;
  base?: number;
  /** Other values for the constants of the rules, as `K=7,M=3`. */
  const?: string;
  init?: string;
  seed?: Whole;
  root?: string | number;
  ports?: Whole;
  colouring?: boolean;
  events?: string;
  daemon?: "sync" | "central" | "locally-central" | "distributed";
  schedule?: string;
}

export interface FileOptions extends ScenarioOptions {
  /** The file's name. Its extension is only a hint. */
  name?: string;
  format?: string;
  header?: boolean;
  /** Which graph of a file of several, from 1. */
  index?: Whole;
  /** The two columns of a table that hold the ends, by name or from 1, as `from,to` or `1,3`. */
  columns?: string;
  /** The encoding of bytes, such as `windows-1251` or `shift_jis`. */
  encoding?: string;
  /** A limit below 512 MiB, on the content and on what it inflates to. */
  maxBytes?: number;
}

export interface Survey {
  /** Null if the content was refused. */
  read: {
    link: string;
    source: string;
    /** What a graph file was taken for, as `an adjacency list`. */
    reading: string | null;
    notices: string[];
    /** The first few edges, by name. */
    edges: [string, string][];
  } | null;
  refusal: string | null;
  /** Other readings, each chosen by giving one option that value. */
  choices: { label: string; option: "format" | "header" | "columns" | "encoding"; value: string }[];
  /** The top of a table of edges. `ends` counts columns from 0. */
  table: { columns: string[]; rows: string[][]; ends: [number, number] } | null;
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

/** The fields of `tokbin rules --json`. */
export interface RuleSet {
  name: string;
  summary: string;
  /** The states of a node other than the root. */
  states: number;
  /** What it costs and assumes, as a phrase. */
  needs: string;
  /** What is the case in a configuration that is right. */
  goal_words: string;
  /** Each as `K=7`. */
  constants: string[];
  text: string;
}

export interface Configuration {
  names: string[];
  states: string[];
  /** Positions in `names`. */
  parents: (number | null)[];
  /** Null without two-colouring. */
  colours: ("black" | "white")[] | null;
  /** Under a daemon: the moves and the whole rounds so far. */
  moves?: bigint;
  rounds?: bigint;
  /** Under a daemon: who moved in the step that led here, and who can next, as positions. */
  moved?: number[];
  enabled?: number[];
}

/** Where a run is judged by "settled". The first two say something only while it is undecided. */
export interface Trend {
  right_since?: bigint | null;
  falling_apart?: boolean;
  /** What is the case in a configuration that is right. */
  goal_words?: string;
  /** The line and the case at which a value left its domain, which stopped the run undecided. */
  fault?: string | null;
}

export interface Ending {
  outcome: "stabilized" | "cycle" | "undecided";
  /** The first legitimate or settled step, the first on the cycle, or the step reached. */
  step: bigint;
  period: bigint | null;
}

/** With two-colouring. Colours trail the ranks, so a run's `colours` are those of `colour_step`. */
export interface SettledColours {
  /** The step from which the colours stay, if the run stabilizes. */
  colour_step?: bigint;
  /** The edges whose ends have one colour, as positions in `names`. */
  conflicts?: [number, number][];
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
  layout?: "layered" | "radial" | "force" | "natural" | "folded";
  /** Each node's x and y in turn, in place of a layout. Neighbours are about 1 apart. */
  positions?: Float32Array;
  names?: boolean;
  legend?: boolean;
  /** In centimetres, from 3 to 60. By default it suits the graph. */
  width?: number;
  /** The panels in each row of a strip. */
  columns?: number;
}

/** The fields of `tokbin check --json`, with each example as a link. */
export interface CheckReport {
  configurations: number;
  failing: number;
  /** 0 where `worst_link` is null: no start stabilizes, or a daemon can put that off at will. */
  worst_steps: number;
  worst_link: string | null;
  counterexample_link: string | null;
  /** The starts that always stabilize, but as late as the daemon likes. */
  unbounded: number;
  closure_violations: number;
  closure_link: string | null;
  /** What counted as stabilized. */
  goal: "legitimate" | "settled";
  goal_words: string;
  /** Every schedule of the daemon stabilizes, fair or not. False in lock-step. */
  needs_no_fairness: boolean;
}

/** What has passed so far, in a check of all small graphs. */
export interface Coverage {
  /** All graphs of up to this many nodes have. */
  nodes: number;
  /** The graphs that have, and their starts. */
  graphs: number;
  configurations: number;
  /** The part done of the graphs with one more node, from 0 to 1. */
  progress: number;
  /** The same, as a sentence. */
  summary: string;
  /** On all of them, every schedule of the daemon stabilizes, fair or not. */
  needs_no_fairness: boolean;
}

export interface UpToReport {
  /** `refused` means that the next graph is too large to check, or that the rules fault on it. */
  outcome: "passes" | "fails" | "refused";
  /** The edges of the first graph that fails, and its report, whose links name the root. */
  graph: string | null;
  check: CheckReport | null;
  /** Why the next graph was not checked. */
  refusal: string | null;
}

export interface SearchOptions {
  /** By default the scenario's. */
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
  /** A list, or `auto` for those that the rules get through quickly. */
  sizes?: string;
  daemon?: string;
  /** Names with commas between, one text, or an array of names and texts. */
  rules?: string | string[];
  bases?: string;
  const?: string;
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
  /** Why the rules fault, or else that the graph is outside what they assume. */
  notice: string | null;
}
