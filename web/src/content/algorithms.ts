/** The algorithms beside TokBin, each with a run that shows its point. */

export const ALL_ALIKE = "#v=1&graph=random:12:20@3&rules=greedy&init=0,0,0,0,0,0,0,0,0,0,0,0";
export const INDEPENDENT = "#v=1&graph=grid:4x5&rules=mis&init=random&seed=1";
/** Node 3 has the root's rank, so that nodes 1, 2 and 3 each seem to have a parent among them. */
export const FALSE_RING =
  "#v=1&graph=0-1,1-2,1-3,2-3&rules=hush&init=00000000000,10000000000,20000000000,00000000000";

export const SHOWCASES = {
  hush: `${FALSE_RING}&daemon=distributed&seed=2&speed=6`,
  distances: "#v=1&graph=grid:3x4&rules=distances&init=0,9,1,0,9,7,1,1,9,2,1,0&speed=1",
  dijkstra: "#v=1&graph=ring:7&rules=dijkstra&init=random&seed=5&daemon=central",
  greedy: `${ALL_ALIKE}&seed=1&daemon=locally-central&speed=1`,
  mis: `${INDEPENDENT}&daemon=locally-central&speed=1`,
  unison: "#v=1&graph=grid:3x5&rules=unison&init=random&seed=3&speed=1",
  matching: "#v=1&graph=grid:4x5&rules=matching&init=random&seed=3&daemon=central",
};

export const showcaseOf = (rules: string): string | undefined =>
  Object.entries(SHOWCASES).find(([name]) => name === rules)?.[1];
