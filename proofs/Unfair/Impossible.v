(** No algorithm with finitely many states survives the unfair central daemon.

    On a long path the daemon always moves the first enabled node. Before the far end can move, all
    nodes before it must be at rest. Two pairs of neighbours among them have the same states. Cut
    the path there and close it into a loop: every node sees the same set as before, so nothing
    moves again, and two nodes at different distances have one state. *)

From Tokbin Require Export Lasso.

Lemma find_first f a k x : find f (seq a k) = Some x -> forall y, a <= y < x -> f y = false.
Proof.
  revert a. induction k as [|k IH]; intros a; [easy|]. cbn.
  destruct (f a) eqn:F; [intros [= <-]; lia|].
  intros Found y ?. destruct (Nat.eq_dec y a) as [-> |]; [easy | apply (IH _ Found); lia].
Qed.

Lemma pigeonhole {X} (all : list X) (f : nat -> X) : (forall x, In x all) ->
  ~ forall i j, i < j <= length all -> f i <> f j.
Proof.
  intros All Differ. enough (forall k, k <= S (length all) -> exists l, NoDup l /\ length l = k /\
    forall x, In x l -> exists i, i < k /\ f i = x) as Listed.
  { destruct (Listed _ (le_n _)) as (l & N & ? & _).
    pose proof (NoDup_incl_length N (fun x _ => All x)). lia. }
  induction k as [|k IH]; intros ?; [exists []; repeat split; [constructor | easy]|].
  destruct IH as (l & N & <- & From); [lia|]. exists (f (length l) :: l). repeat split.
  - constructor; [|easy]. intros (i & ? & E)%From. apply Differ in E; [easy | lia].
  - intros x [<- | (i & ? & ?)%From]; eauto.
Qed.

Section Impossible.
  Variable A : algorithm.
  Hypothesis Finite : finite_state A.
  Hypothesis Solves : forall G start plan, possible A G start -> unfair_central A G plan start ->
    exists t, ranks_right A G (follow A G plan start t).

  Notation path n := (lasso n 0 1).

  Lemma dead_ends_are_right G c : possible A G c -> (forall v, step A G c v = c v) ->
    ranks_right A G c.
  Proof.
    intros Possible Rest. assert (forall t, follow A G (fun _ _ => false) c t = c) as Still
      by (induction t as [|t IH]; [easy | cbn [follow]; now rewrite IH]).
    destruct (Solves G c (fun _ _ => false) Possible) as (t & Right); [|now rewrite Still in Right].
    intros t. right. intros v. rewrite Still. intros N. apply N, Rest.
  Qed.

  Section FirstEnabled.
    Variable n : nat.
    Implicit Type c : configuration A (path n).

    Definition can_move c v := if same_state A (step A (path n) c v) (c v) then false else true.
    Definition first_enabled c := find (fun x => can_move c (numbered n x)) (seq 0 (2 + n)).
    Definition chosen c (v : place n) :=
      match first_enabled c with Some x => number v =? x | None => false end.
    Definition after_choice c : configuration A (path n) :=
      fun v => if chosen c v then step A (path n) c v else c v.
    Definition greedy start : schedule (path n) := fun t => chosen (Nat.iter t after_choice start).

    Lemma greedy_chooses start t :
      greedy start t = chosen (follow A (path n) (greedy start) start t).
    Proof.
      enough (follow A (path n) (greedy start) start t = Nat.iter t after_choice start) as ->
        by easy.
      induction t as [|t IH]; [easy|]. cbn [follow]. now rewrite IH.
    Qed.

    Lemma greedy_is_central start : unfair_central A (path n) (greedy start) start.
    Proof.
      intros t c. rewrite greedy_chooses. fold c. unfold chosen, enabled.
      destruct (first_enabled c) as [x|] eqn:F; [left | right].
      - apply find_some in F as [I%in_seq Moves]. exists (numbered n x). split.
        + unfold can_move in Moves. now destruct (same_state A _ _).
        + intros u. rewrite Nat.eqb_eq. split; [intros <-; now rewrite numbered_number|].
          intros ->. apply number_numbered. lia.
      - intros v. apply find_none with (x := number v) in F.
        + rewrite numbered_number in F. unfold can_move in F. now destruct (same_state A _ _).
        + apply in_seq. pose proof (number_small n v). lia.
    Qed.

    Definition rests_before c := possible A (path n) c /\
      forall x, x < n -> step A (path n) c (numbered n x) = c (numbered n x).

    Lemma far_end_waits start t : possible A (path n) start ->
      let c := follow A (path n) (greedy start) start t in
      (exists c', rests_before c') \/
      possible A (path n) c /\ forall v, n <= number v -> c v = start v.
    Proof.
      intros Possible. induction t as [|t [| [Root Far]]]; [now right | now left|].
      cbn [follow]. rewrite greedy_chooses. set (c := follow _ _ _ _ t) in *. unfold chosen.
      destruct (first_enabled c) as [x|] eqn:F; [|now right]. destruct (le_lt_dec n x).
      - left. exists c. split; [easy|]. intros y ?. apply find_first with (y := y) in F; [|lia].
        unfold can_move in F. now destruct (same_state A _ _).
      - right. split.
        + unfold possible. destruct (_ =? x); [|easy]. rewrite (@step_root (path n)).
          now apply root_stays_root.
        + intros v ?. destruct (Nat.eqb_spec (number v) x); [lia | auto].
    Qed.

    Lemma distance_on_path x : x <= S n -> distance (path n) (numbered n x) x.
    Proof.
      intros L. split; [now apply along_the_path|]. intros k W. rewrite <- (number_numbered n x L).
      induction W as [|k u v _ IH J%link_spec]; [easy | unfold joined in J; lia].
    Qed.

    (** If all start in one state, one of the last two has to move. *)
    Lemma path_comes_to_rest : exists c, rests_before c.
    Proof.
      assert (exists s, In s (root_states A)) as (s & Possible).
      { pose proof (root_has_state A Finite). destruct (root_states A) as [|s]; [easy|]. exists s.
        now left. }
      destruct (Solves (path n) (fun _ => s) _ Possible (greedy_is_central _)) as (t & Right).
      destruct (far_end_waits (fun _ => s) t Possible) as [| [_ Far]]; [easy|].
      pose proof (Right _ _ (distance_on_path n (le_S _ _ (le_n _)))) as Near.
      pose proof (Right _ _ (distance_on_path (S n) (le_n _))) as End.
      rewrite Far in Near, End by (rewrite number_numbered; lia). rewrite Near, mod3_S in End.
      now destruct (mod3 n).
    Qed.
  End FirstEnabled.

  Lemma same_view G G' (c : configuration A G) (c' : configuration A G') v v' :
    c v = c' v' -> (v = @root G <-> v' = @root G') ->
    (forall s, around A G c v s = true <-> around A G' c' v' s = true) ->
    step A G c v = step A G' c' v'.
  Proof.
    intros Own Root Seen. unfold step. rewrite Own.
    destruct (members_decide A Finite (c' v') (around A G c v) (around A G' c' v')).
    { intros s. apply eq_true_iff_eq, Seen. }
    destruct (same_node v root), (same_node v' root); tauto.
  Qed.

  (** The loop has the nodes 0 to [S m], and [S m] takes [S i] for its old neighbour [S (S m)]. *)
  Lemma loop_is_dead n (c : configuration A (path n)) i m : rests_before n c -> i + 2 <= m ->
    S m < n -> let s x := c (numbered n x) in s i = s (S m) -> s (S i) = s (S (S m)) ->
    forall v, step A (lasso m (S i) (S m)) (fun u => s (number u)) v = s (number v).
  Proof.
    intros [_ Rest] ? ? s First Second v. pose proof (number_small m v) as Small.
    unfold s at 2. rewrite <- Rest by lia. apply same_view; [easy | |].
    { rewrite !is_first, number_numbered by lia. easy. }
    intros state. rewrite (around_lasso m (S i) (S m) A s).
    transitivity (exists y, y <= S n /\ joined 0 1 (number v) y /\ s y = state).
    - unfold joined. split; intros (y & ? & J & <-).
      + assert (S y = number v \/ y = S (number v) \/ number v = S i /\ y = S m \/
          number v = S m /\ y = S i) as [| [| [[? ->] | [? ->]]]] by lia;
          [exists y | exists y | exists i | exists (S (S m))];
          (split; [lia | split; [lia | congruence]]).
      + destruct (Nat.eq_dec y (S (S m))) as [-> |]; [exists (S i) | exists y];
          (split; [lia | split; [lia | congruence]]).
    - rewrite (@around_spec (path n)). split.
      + intros (y & ? & J & E). exists (numbered n y). split; [|easy]. apply link_spec.
        now rewrite !number_numbered by lia.
      + intros (u & J%link_spec & E). exists (number u). rewrite number_numbered in J by lia.
        unfold s. rewrite numbered_number. auto using number_small.
  Qed.

  Theorem impossible : False.
  Proof.
    destruct (states_listed A Finite) as (states & All). set (pairs := list_prod states states).
    destruct (path_comes_to_rest (3 * length pairs + 1)) as (c & Rest).
    set (s x := c (numbered (3 * length pairs + 1) x)).
    apply (pigeonhole pairs (fun k => (s (3 * k), s (S (3 * k))))); [intros []; now apply in_prod|].
    intros k l ? [First Second]%pair_equal_spec. set (i := 3 * k) in *. set (m := 3 * l - 1).
    replace (3 * l) with (S m) in First, Second by lia.
    assert (ranks_right A (lasso m (S i) (S m)) (fun u => s (number u))) as Right.
    { apply dead_ends_are_right; [apply Rest | apply loop_is_dead; assumption || lia]. }
    pose proof (Right _ _ (distance_before m (S i) (S m) i ltac:(lia) ltac:(lia) ltac:(lia)))
      as Near.
    pose proof (Right _ _ (distance_across m (S i) (S m) ltac:(lia))) as Far. cbv beta in Near, Far.
    rewrite number_numbered in Near, Far by lia. rewrite <- First, Near, !mod3_S in Far.
    now destruct (mod3 i).
  Qed.
End Impossible.
