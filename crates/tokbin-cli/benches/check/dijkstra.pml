/* Dijkstra's K-state ring of N nodes under the central daemon. Node 0 is the root.
 * With weak fairness (pan -a -f), every run from every start must end up with one token for good. */

byte x[N];
bit started;

#define PRED(v) x[((v) + N - 1) % N]
#define ENABLED(v) ((v) < N && ((v) == 0) == (x[(v) % N] == PRED(v)))
#define RIGHT (started && ENABLED(0) + ENABLED(1) + ENABLED(2) + ENABLED(3) + ENABLED(4) + ENABLED(5) + ENABLED(6) == 1)

/* A process can run exactly when its node is enabled. Their numbers are 0 to N - 1. */
active [N] proctype node() {
  do
  :: d_step { started && ENABLED(_pid) -> x[_pid] = (_pid == 0 -> (x[0] + 1) % K : PRED(_pid)) }
  od
}

active proctype start() {
  byte v;
  /* One transition, so that Spin stores no partial start. */
  atomic {
    do
    :: v < N && x[v] < K - 1 -> x[v]++
    :: v < N -> v++
    :: v == N -> break
    od;
    started = 1
  }
}

/* Wrong again and again. Some node is always enabled, so there is no dead end to overlook. */
never {
  do
  :: !RIGHT -> accept: skip
  :: true
  od
}
