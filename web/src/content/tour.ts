/** The tour's stops. The browser tests check each claim that has a number in it. */

import { type Example, FALSE_CYCLE, FIRST_SCREEN, LIVELOCK } from "./scenarios.ts";

export const TOUR: Example[] = [
  {
    title: "Ranks are distances mod 3",
    text: "The goal is a breadth-first tree, in which every node points to a neighbour one hop nearer the root. Six bits cannot hold a distance, so each node keeps only its rank: its distance mod 3. That is enough, since neighbours’ distances differ by at most one, and so any neighbour one rank lower is a parent.",
    link: "#v=1&graph=grid:3x5&init=legal&layout=layered&step=0",
  },
  {
    title: "The tokens drive a counter",
    text: "The root offers a token all the time. A node that takes one flips its bit, and passes the token on only if the bit was 1, so half of the tokens die at each level. Read down from the root, the bits are a binary counter.",
    link: "#v=1&graph=path:6&init=legal&node=4&panel=inspect",
  },
  {
    title: "A false cycle",
    text: "Round this ring the ranks go 0, 1, 2, 0, 1, 2, so every node sees a parent and nothing looks wrong from nearby. But only the root makes tokens. When the first one reaches the ring, one parent has it and the other does not, and the lie is out.",
    link: FALSE_CYCLE,
    speed: 1,
  },
  {
    title: "The error wave",
    text: "At step 3 a fault strikes one node of a finished tree. Whoever sees an inconsistency signals an error for one step, and then forgets everything. The wave wipes the network and the tree grows again: once it is right for good, the run has stabilized.",
    link: "#v=1&graph=grid:4x5&init=legal&events=3:set:13.0wE&panel=charts",
  },
  {
    title: "Why it takes exponential time",
    text: "A reset node joins only when a token reaches it, and each level gets half as many as the one before. So every wait is twice the last: watch the count of steps passed over, below the picture. These 12 nodes need 3,078 steps, and 101 would need about 2 × 10³⁰.",
    link: "#v=1&graph=path:12&init=reset",
    speed: 6,
  },
  {
    title: "Why the root needs rules",
    text: "In the paper’s rules, here called prose, the root never changes. From this start its two neighbours then fall out of step, and reset each other’s work for ever. The repaired root signals an error until they are cleared together, and the same start stabilizes at step 7.",
    link: `${LIVELOCK}&versus=repaired`,
    speed: 1,
  },
  {
    title: "Pascal’s triangle instead of a counter",
    text: "The pascal rules are this project’s own, and are experimental and unproven. Each node adds its parents’ clock bit to its own, which draws Sierpiński’s triangle in the diagram. They keep four bits a node, and took polynomial time in all that we measured.",
    link: "#v=1&graph=path:33&rules=pascal&init=legal&panel=charts",
    speed: 6,
  },
  {
    title: "Now break it",
    text: "Corrupt nodes, cut edges or move the root, while it runs or is paused. The status tells you how long recovery takes. All that you do can be undone, and travels in the link.",
    link: `${FIRST_SCREEN.replace(/init=.*/, "init=legal")}&panel=break`,
  },
];
