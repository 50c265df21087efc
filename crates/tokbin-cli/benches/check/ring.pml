/*
 * TokBin on a ring, for Spin: does every start reach a legitimate configuration, and stay so?
 *
 *   -DN=5          the number of nodes, 4 or more; node 0 is the root
 *   -DREPAIRED     the two rules for the root; without it, `prose`
 *   -DFROM_START   only the start 0t1 1f1 _f0 1wE, for N = 4
 *   -DTUNED        the first step is atomic with the choice of the start, so no start is stored
 *
 * A run that never stabilizes is an acceptance cycle (pan -a), and a breach of closure is a failed
 * assertion. A node's state is one byte, and a step of the whole ring is one transition.
 */

#define NONE 3
#define F 0
#define T 1
#define W 2
#define TOP 2

#define STATE(k, t, b) ((k) << 4 | (t) << 2 | (b))
#define RANK(s) ((s) >> 4)
#define TOKEN(s) ((s) >> 2 & 3)
#define BIT(s) ((s) & 3)
#define RESET STATE(NONE, F, 0)
#define OFFERS(s) (((s) & 15) == STATE(0, T, 1))
#define SENT(s) (((s) & 15) == STATE(0, W, 0))
#define FAILED(s) STATE(RANK(s), W, TOP)

byte state[N];
byte chosen;
bool legitimate;
hidden byte i, v, l, r, up, down, was_legitimate;
hidden byte next[N];

#define TAKE_P ((OFFERS(l) || OFFERS(r)) && OFFERS(l) == (RANK(l) == up) && OFFERS(r) == (RANK(r) == up))
#define TAKE_O ((OFFERS(l) || OFFERS(r)) && !TAKE_P)
#define TAKE_R(u, w) (OFFERS(u) && RANK(u) != NONE && OFFERS(w) == (RANK(w) == RANK(u)))
#define SPLIT (RANK(l) == RANK(r) && l != r)
#define FALSE_R (RANK(l) != up && RANK(r) != up)
#define ER_PRG (BIT(l) == TOP || BIT(r) == TOP)
#define ER_TP (!SENT(v) && (RANK(l) == down && TOKEN(l) == T || RANK(r) == down && TOKEN(r) == T))
/* A ranked node that has a parent and two neighbours can have no ErC and no Rt_nd. */
#define ER_N (!TAKE_O && (SPLIT || RANK(l) == RANK(v) && l != v || RANK(r) == RANK(v) && r != v))

inline move_member() {
    up = (RANK(v) + 2) % 3;
    down = (RANK(v) + 1) % 3;
    if
    :: BIT(v) == TOP -> next[i] = RESET
    :: BIT(v) != TOP && RANK(v) == NONE ->
        next[i] = (v != RESET || SPLIT && RANK(l) != NONE -> FAILED(v) :
                  (TAKE_R(l, r) -> STATE((RANK(l) + 1) % 3, F, 1) :
                  (TAKE_R(r, l) -> STATE((RANK(r) + 1) % 3, F, 1) : v)))
    :: else ->
        next[i] = (FALSE_R || ER_PRG || ER_TP || ER_N || TOKEN(v) == F && TAKE_O -> FAILED(v) :
                  (TOKEN(v) == T -> STATE(RANK(v), W, 1 - BIT(v)) :
                  (TOKEN(v) == F && TAKE_P -> STATE(RANK(v), T, BIT(v)) : STATE(RANK(v), F, BIT(v)))))
    fi
}

#define CLEARED (l == RESET && r == RESET || BIT(l) == TOP && BIT(r) == TOP)
#define IN_STEP (l == r && RANK(l) == 1)

/* On a ring, the two nodes at one distance are always in one lock-step class. */
inline observe() {
    legitimate = (BIT(state[0]) != TOP);
    i = 1;
    do
    :: legitimate && i <= N / 2 ->
        v = state[i];
        legitimate = (RANK(v) == i % 3 && BIT(v) != TOP && v == state[N - i]
                      && (i == 1 || TOKEN(v) != T || SENT(state[i - 1])));
        i++
    :: else -> break
    od
}

inline step() {
    was_legitimate = legitimate;
    for (i : 1 .. N - 1) {
        v = state[i];
        l = state[i - 1];
        r = state[(i + 1) % N];
        move_member()
    }
#ifdef REPAIRED
    l = state[N - 1];
    r = state[1];
    state[0] = STATE(0, T, (CLEARED || BIT(state[0]) == 1 && IN_STEP -> 1 : TOP));
#endif
    for (i : 1 .. N - 1) {
        state[i] = next[i]
    }
    observe();
    assert(legitimate || !was_legitimate)
}

#define BITS(k, t) :: state[chosen] = STATE(k, t, 0) :: state[chosen] = STATE(k, t, 1) :: state[chosen] = STATE(k, t, TOP)
#define STATES(k) BITS(k, F) BITS(k, T) BITS(k, W)

active proctype ring() {
    atomic {
#ifdef FROM_START
        state[0] = STATE(0, T, 1);
        state[1] = STATE(1, F, 1);
        state[2] = RESET;
        state[3] = STATE(1, W, TOP);
#else
        if
        :: state[0] = STATE(0, T, 1)
#ifdef REPAIRED
        :: state[0] = STATE(0, T, TOP)
#endif
        fi;
        do
        :: d_step { chosen < N - 2 -> chosen++ };
            if STATES(0) STATES(1) STATES(2) STATES(NONE) fi
        :: else -> chosen++; break
        od;
        if STATES(0) STATES(1) STATES(2) STATES(NONE) fi;
#endif
#ifdef TUNED
        d_step { observe(); step() }
#else
        d_step { observe() }
#endif
    }
again:
    if
    :: legitimate -> d_step { step() }
    :: else ->
accept_not_yet:
        d_step { step() }
    fi;
    goto again
}
