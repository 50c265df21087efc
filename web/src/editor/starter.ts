/** A whole algorithm in a few lines of ASCII, for a first edit. */
export const STARTER = `algorithm mine

# Each node keeps a number d, and the root's is 0.
const D = 20
var d in {0..D}
root d = 0

# What the rules must bring about, and what to draw.
goal all: d = dist
show label: d, colour: d mod 3
show parent: {u in N | d_u = d - 1}

# N is a node's neighbours, and d_u is the d of u.
Best := min(D, 1 + min {d_u | u in N})

# A rule: name :: when -> what to do.
Fix :: d != Best -> d := Best

# Try d > Best in the rule, and find a counterexample.
`;
