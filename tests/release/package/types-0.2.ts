// The types that release 0.2.0 added to, or added.

import type * as Old from "./types-0.1.ts";

export interface ScenarioOptions {
  daemon?: "sync" | "central" | "distributed";
  schedule?: string;
}

export interface FileOptions extends ScenarioOptions {
  columns?: string;
  encoding?: string;
  maxBytes?: number;
}

export interface Configuration extends Old.Configuration {
  moves?: bigint;
  rounds?: bigint;
  moved?: number[];
  enabled?: number[];
}

export interface CheckReport extends Old.CheckReport {
  unbounded: number;
  closure_link: string | null;
  goal: "legitimate" | "settled";
}

export interface Survey {
  read: {
    link: string;
    source: string;
    reading: string | null;
    notices: string[];
    edges: [string, string][];
  } | null;
  refusal: string | null;
  choices: { label: string; option: "format" | "header" | "columns" | "encoding"; value: string }[];
  table: { columns: string[]; rows: string[][]; ends: [number, number] } | null;
}

export interface RuleSet {
  name: string;
  summary: string;
  states: number;
  text: string;
}

export interface Trend {
  right_since?: bigint | null;
  falling_apart?: boolean;
}

export interface SettledColours {
  colour_step?: bigint;
  conflicts?: [number, number][];
}

export interface Coverage {
  nodes: number;
  graphs: number;
  configurations: number;
  progress: number;
  summary: string;
}

export interface UpToReport {
  outcome: "passes" | "fails" | "refused";
  graph: string | null;
  check: CheckReport | null;
  refusal: string | null;
}
