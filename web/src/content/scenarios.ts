/** The scenarios that the page offers ready-made. */

import { ALL_ALIKE, FALSE_RING, INDEPENDENT, SHOWCASES } from "./algorithms.ts";

export interface Example {
  title: string;
  text: string;
  link: string;
  /** In steps a second, where the usual speed would not suit. */
  speed?: number;
}

const LIVELOCK = "#v=1&graph=0-1,0-2,1-3,2-3&rules=prose&init=0t1,1f1,1wE,_f0";
const TWO_PATHS = "#v=1&graph=0-1,0-2,1-3,2-4,3-5,4-6,5-7,6-7&init=0t1,1f1,1f1,2f1,2f0,0f0,0f0";

export const FLAWS: Example[] = [
  {
    title: "As printed, an error can last for ever",
    text: "Under the formulas of arXiv v1, letter for letter, a node without a rank never leaves its error.",
    link: "#v=1&graph=0-1&rules=printed&init=0t1,_wE&node=1",
  },
  {
    title: "With the misprints mended, a livelock remains",
    text: "The root’s two neighbours are reset in turn, and the run repeats every 4 steps.",
    link: LIVELOCK,
    speed: 1,
  },
  {
    title: "Two rules for the root end it",
    text: "The same start, beside the repaired rules, which stabilize at step 7.",
    link: `${LIVELOCK}&versus=repaired`,
    speed: 1,
  },
];

export const GALLERY: [heading: string, examples: Example[]][] = [
  [
    "The paper’s figures",
    [
      {
        title: "Figure 1: a token moves down a path",
        text: "Nodes 2 to 6 go through the figure’s five frames, in steps 0 to 4.",
        link: "#v=1&graph=path:7&init=0t1,1w0,2t1,0f1,1f1,2f0,0f1&names=1",
        speed: 1,
      },
      {
        title: "Figure 3: the bits as a counter",
        text: "The last node gets its token at step 308. The caption says 617, because it subtracts a number of tokens from a number of steps.",
        link: "#v=1&graph=path:10&init=0t1,1t1,2f1,0w0,1t0,2f1,0w0,1t1,2f0,0f0&node=9&panel=inspect&step=0",
      },
      {
        title: "Figure 4(a): two paths that disagree",
        text: "The two paths to node 7 hold different bits, so it enters an error at step 4.",
        link: `${TWO_PATHS},1f0&node=7&names=1`,
        speed: 1,
      },
      {
        title: "Figure 4(b): the same, at a reset node",
        text: "Node 7 has no rank this time. It too enters an error at step 4.",
        link: `${TWO_PATHS},_f0&node=7&names=1`,
        speed: 1,
      },
    ],
  ],
  [
    "Counterexamples",
    [
      ...FLAWS,
      {
        title: "One fault is enough",
        text: "Under prose, a single fault at step 6 throws a finished square into that livelock.",
        link: "#v=1&graph=0-1,0-2,1-3,2-3&rules=prose&init=0t1,1f1,1f1,2f0&events=6:set:2.1wE",
        speed: 1,
      },
      {
        title: "The paper’s legal set is not closed",
        text: "This start is legal by the paper’s definition, yet node 1 enters an error in the next step. So “stabilized” here means a stricter set, called legitimate.",
        link: "#v=1&graph=path:3&rules=prose&init=0t1,1f0,2t0&node=1&panel=inspect&step=0",
      },
      {
        title: "The fuse",
        text: "An error burns slowly round a ring and keeps resetting the tree, so time grows with n as well as with depth: 121 steps here.",
        link: "#v=1&graph=fuse:128&init=fuse",
        speed: 6,
      },
      {
        title: "A token’s period",
        text: "Depth 4 first gets a token at step 25, and then one every 24 steps, which is 3·2^(d−1).",
        link: "#v=1&graph=path:5&init=legal&node=4&panel=charts",
        speed: 6,
      },
    ],
  ],
  [
    "Further",
    [
      {
        title: "Two-colouring",
        text: "Each node takes the opposite of its parent’s colour, which colours a bipartite graph properly.",
        link: "#v=1&graph=grid:3x4&init=random&seed=2&colouring=1",
      },
      {
        title: "Two-colouring an odd ring",
        text: "No proper colouring exists, and one edge stays in conflict.",
        link: "#v=1&graph=ring:7&init=random&seed=1&colouring=1",
      },
      {
        title: "A large grid under pascal",
        text: "2,400 nodes, to a depth of 98, heal in 1,723 steps.",
        link: "#v=1&graph=grid:40x60&rules=pascal&init=random&seed=1",
        speed: 100,
      },
      {
        title: "A race",
        text: "TokBin’s counter against pascal’s triangle, on one grid and one clock.",
        link: "#v=1&graph=grid:6x6&init=reset&versus=pascal",
        speed: 10,
      },
      {
        title: "10³⁰ steps, exactly",
        text: "A path of 101 nodes stabilizes at step 3·2⁹⁹ + 95. Drag the timeline to any step of it.",
        link: "#v=1&graph=path:101&init=reset",
        speed: 30,
      },
    ],
  ],
  [
    "Other algorithms",
    [
      {
        title: "hush: no shared clock",
        text: "Node 3 starts with a false rank, and drops it for the faster beat. Charts shows each level’s beats.",
        link: SHOWCASES.hush,
      },
      {
        title: "hush, under an unfair daemon",
        text: "Only the root is ever chosen. It beats for ever, and node 3 stays wrong.",
        link: `${FALSE_RING}&daemon=central&schedule=loop,0`,
      },
      {
        title: "distances: the textbook search",
        text: "Distances that are too small climb until the true ones overtake them.",
        link: SHOWCASES.distances,
      },
      {
        title: "distances, past its bound",
        text: "With D = 3, the last two nodes of this path cannot hold their distances.",
        link: "#v=1&graph=path:6&rules=distances&const=D=3&init=0,0,0,0,0,0",
        speed: 1,
      },
      {
        title: "dijkstra: a token ring",
        text: "Tokens catch up with one another, until one is left to go round.",
        link: SHOWCASES.dijkstra,
      },
      {
        title: "dijkstra, with too few values",
        text: "With K = 3 on five nodes, the root never finds a value that is new to the ring.",
        link: "#v=1&graph=ring:5&rules=dijkstra&const=K=3&init=0,0,2,1,0",
        speed: 1,
      },
      {
        title: "greedy: a colouring",
        text: "All start alike. Neighbours take turns, so no node has to move twice.",
        link: SHOWCASES.greedy,
      },
      {
        title: "greedy, in lock-step",
        text: "From the same start, all nodes choose the same new colour, again and again.",
        link: ALL_ALIKE,
        speed: 1,
      },
      {
        title: "mis: an independent set",
        text: "A node leaves the set if a neighbour is in it, and joins if none is.",
        link: SHOWCASES.mis,
      },
      {
        title: "mis, in lock-step",
        text: "From the same start, neighbours join together and leave together.",
        link: INDEPENDENT,
        speed: 1,
      },
      {
        title: "unison: clocks that agree",
        text: "The earliest time spreads, until all the clocks tick as one.",
        link: SHOWCASES.unison,
      },
      {
        title: "unison, with too short a dial",
        text: "With M = 4, clocks wrap round to 0 before the earliest time has crossed the path.",
        link: "#v=1&graph=path:4&rules=unison&const=M=4&init=0,2,2,2",
        speed: 1,
      },
      {
        title: "matching: pairing off",
        text: "Nodes propose, accept and give up, until no two neighbours are both single.",
        link: SHOWCASES.matching,
      },
      {
        title: "matching, with too few names",
        text: "With K = 4, a node cannot store the id of node 4 or 5, and the run stops.",
        link: "#v=1&graph=path:6&rules=matching&const=K=4&init=_,_,_,_,_,_",
      },
    ],
  ],
];
