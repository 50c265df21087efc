export interface HuntReport {
  /** A sentence on what was found. */
  verdict: string;
  /** Sentences on which sizes were exhaustive, and which were sampled. */
  summary: string;
  /** Every start has passed on every graph of up to so many nodes. */
  exhaustive_nodes: number;
  /** The starts tried on larger graphs. */
  sampled: number;
  shrinking: boolean;
  /** The simplest counterexample so far. */
  link: string | null;
}

export interface Lap {
  /** The run, with names, paused where its loop begins. */
  link: string;
  table: {
    summary: string;
    /** Whether the loop goes on past the last row. */
    is_cut: boolean;
    /** In the order in which a state writes them. */
    variables: string[];
    /** One for each node. */
    columns: { name: string; depth: number | null; neighbours: string[] }[];
    /** One for each step of the loop, up to 6,000 cells. */
    rows: {
      step: string;
      is_right: boolean;
      cells: {
        state: string;
        rule: string | null;
        changes: string;
        idles: string | null;
        waits: boolean;
        breaks_goal: boolean;
      }[];
    }[];
    /** The rules that fire in it. */
    rules: { name: string; guard: string; action: string }[];
    /** Under an edited text, the first move that the unedited rules would not make. */
    parting: { step: string; node: number; rule: string | null; words: string } | null;
  };
}
