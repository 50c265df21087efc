/** The shapes of the values that the player hands over. Each mirrors a Rust struct of its name. */

export interface Verdict {
  name: "stabilized" | "cycle" | "undecided";
  step: bigint;
  period?: bigint;
  /** Why it is undecided, where the graph is deeper than the limit. */
  tooDeep?: string;
  /** Where and why the rules have no value to give, which stops the run. */
  fault?: string;
  /** Whether it was left undecided for want of patience, and not by an event. */
  givenUp: boolean;
  /** What is known of an undecided run that is judged by "settled". */
  rightSince?: bigint;
  fallingApart: boolean;
}

export interface Status {
  step: bigint;
  target: bigint;
  /** The number of events that have happened. */
  era: number;
  /** What the run is judged by, as a clause, unless the rules are built in. */
  goal?: string;
  /** The fault or edit that the playhead has last passed. */
  after?: { kind: "fault" | "edit"; step: bigint };
  /** How the run goes on from there, once that is known. */
  verdict?: Verdict;
  /** How it goes on after its last event. */
  ending?: Verdict;
  exploredTo: bigint;
  lastEvent: bigint;
  /** The edges whose ends have one colour, under two-colouring. */
  conflicts?: number;
  /** Under a daemon. */
  moves?: bigint;
  rounds?: bigint;
}

export interface Turn {
  /** A long list is cut short. */
  enabled: [node: number, name: string][];
  count: number;
}

export interface Mistake {
  line: number;
  column: number;
  /** Positions in the text. */
  from: number;
  to: number;
  /** The cause and the remedy. */
  message: string;
}

export interface Origin {
  name: string;
  text: string;
}

export interface Choices {
  generator?: string;
  /** Whether edits have changed the network by the present step. */
  edited: boolean;
  /** Whether edits are still to come. */
  editedLater: boolean;
  nodes: number;
  edges: number;
  eccentricity: number;
  root: string;
  ports?: string;
  rules: string;
  /** The rules as a link spells them. Two edits of one text have one name, but not one value. */
  rulesValue: string;
  summary: string;
  /** Whether they are TokBin in one of its forms, or pascal. */
  builtIn: boolean;
  /** What the rules cost and assume, as a phrase. */
  needs: string;
  rooted: boolean;
  ring: boolean;
  /** Whether the text states a goal, in place of ranks mod 3. */
  ownGoal: boolean;
  shows: ("rank" | "error" | "reset" | "token" | "parent" | "pulse" | "gauge")[];
  constants: [name: string, value: number][];
  base?: number;
  start: string;
  states?: string;
  seed: string;
  daemon: "sync" | "central" | "locally-central" | "distributed";
  /** Whether the scenario spells out some of the daemon's choices. */
  scheduled: boolean;
  /** Whether runs are judged by "settled", and not by "legitimate". */
  settles: boolean;
  colouring: boolean;
  layout: string;
  names: boolean;
  node?: string;
  panel?: string;
  versus?: string;
  versusName?: string;
  embed: boolean;
  speed?: number;
  loops: boolean;
  theme?: string;
  hidesOutcome: boolean;
  present?: "1" | "corrupt";
  title?: string;
  note?: string;
  zoomed: boolean;
  canUndo: boolean;
  canRedo: boolean;
}

export interface RuleSetEntry {
  name: string;
  title: string;
}

export interface RuleRow {
  name: string;
  guard: string;
  action: string;
  firing: number;
}

export interface Swatch {
  size: [number, number];
  meaning: string;
}

export interface VariableRow {
  symbol: string;
  name: string;
  value: string;
  bits: string;
  choices: string[];
}

export interface Neighbour {
  node: number;
  name: string;
  state: string;
  kin: "tree parent" | "parent" | "sibling" | "child" | "none";
}

export interface PredicateRow {
  name: string;
  meaning: string;
  holds: boolean;
  alarm: boolean;
  witnesses: number[];
}

export interface Inspection {
  name: string;
  depth: number;
  state: string;
  next: string;
  /** Whether it breaks the text's own goal. */
  offends: boolean;
  rule?: string;
  reason: string;
  variables: VariableRow[];
  degree: number;
  /** By port number. A long list is cut short. */
  neighbours: Neighbour[];
  predicates: PredicateRow[];
}

export interface Digit {
  node: number;
  name: string;
  value: string;
  token: boolean;
}

export interface Counter {
  /** From the root's child down to the node. A long word loses its start. */
  word: Digit[];
  wait: "root" | "working" | "steps" | "never" | "unknown";
  steps: bigint;
}

export interface NodeRow {
  name: string;
  depth: number;
  state: string;
  remark: string;
  parent?: string;
  black?: boolean;
}
