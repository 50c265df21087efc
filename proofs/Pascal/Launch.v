(** Only debris can stop a launch, and it does so early.

    A launch is perfect while each level up to its frontier has one state, of the right rank, and
    the next level is Reset. No error arises within it. If it stays perfect it is a calm. Otherwise
    a node just beyond the frontier is live, or errs because it sees one that is: that is debris. *)

From Tokbin Require Export Pascal.Run Frontier.

Section Launch.
  Context {G} {R : pascal_run G}.
  Definition gone s h (g : nat) (v : node G) e := e <= s + h.

  Variables Q lo hi s h : nat.
  Hypothesis (Restless : restless Q lo hi) (Lo : lo <= s) (Hi : s + 2 * Q + size G + 3 <= hi).
  Hypothesis (Launch : launch s) (Swept : swept gone s h).

  Record perfect t f (level : nat -> state) : Prop := {
    level_state v : dist v <= f -> st t v = level (dist v);
    level_rank d : d <= f -> rank_of (level d) = Some (mod3 d);
    next_level v : dist v = S f -> st t v = Reset;
    behind : confined s t f;
    pace : s + f <= t /\ (s < t -> 0 < f) }.

  Lemma debris_falls t f v z : confined s t f -> f < dist v -> up t v -> falls v t z -> s <= t ->
    z <= hi -> exists e, t < e <= s + h /\ down e v.
  Proof.
    intros C Far U F ? ?.
    destruct (beyond_is_debris s Q lo hi t f v z) as (o & i & e0 & g & b & e & L & Old & ?);
      try easy; [lia|].
    exists e. split; [split; [lia | exact (Swept _ _ _ _ _ _ _ L Old)] | apply (line_life L)].
  Qed.

  Section Step.
    Variables (t f : nat) (level : nat -> state).
    Hypothesis (Perfect : perfect t f level) (Early : t <= s + Q) (Unbroken : ~ broken s h).
    Let Pace := pace _ _ _ Perfect.
    Let ticked d := match d with 0 => level 0 | S d' => tick (level d) (level d') end.

    Lemma ball_rank v : dist v <= f -> rank_of (st t v) = Some (mod3 (dist v)).
    Proof. intros. rewrite (level_state _ _ _ Perfect) by easy. now apply Perfect. Qed.

    Lemma ball_alike u w : dist u <= S f -> dist u = dist w -> st t u = st t w.
    Proof.
      intros ? E. destruct (le_lt_dec (dist u) f).
      - rewrite !(level_state _ _ _ Perfect), E; easy || lia.
      - rewrite !(next_level _ _ _ Perfect); easy || lia.
    Qed.

    Lemma ball_ticks v : dist v <= f -> st (S t) v = ticked (dist v).
    Proof.
      intros V. rewrite st_next. destruct (same_node v root) as [-> | (p & P)%has_over].
      - destruct root_has_neighbour as (u & E%dist_one). rewrite (next_root_sees _ (st t u)).
        + pose proof (level_state _ _ _ Perfect root V) as Root. rewrite dist_root in *. simpl.
          rewrite <- Root.
          destruct (le_lt_dec 1 f).
          * pose proof (ball_rank u) as K. rewrite E in K.
            destruct (st t u) as [| |[]]; now try discriminate K.
          * rewrite (next_level _ _ _ Perfect u) by lia. replace t with s by lia. symmetry.
            apply root_up, Launch.
        + intros w ?%dist_one. apply ball_alike; lia.
      - pose proof P as [_ E]%over_spec. rewrite (next_in_order _ p v P (ball_rank v V)).
        + rewrite !(level_state _ _ _ Perfect), E; easy || lia.
        + intros u ?%dist_adj. destruct (le_lt_dec (dist u) f); [left; now apply ball_rank | right].
          split; [apply Perfect|]; lia.
        + intros u w ?%dist_adj _. apply ball_alike. lia.
    Qed.

    Lemma ticked_rank d : d <= f -> rank_of (ticked d) = Some (mod3 d).
    Proof. intros. destruct d; simpl; rewrite ?tick_rank; now apply Perfect. Qed.

    Lemma ball_up v : dist v <= f -> up (S t) v.
    Proof. intros. apply up_rank. rewrite ball_ticks, ticked_rank; eauto. Qed.

    Lemma error_is_early v : f < dist v -> down (S t) v -> S t <= s + h.
    Proof.
      intros Far D. assert (v <> root) as N by (apply dist_positive; lia).
      assert (forall w, w = v \/ adj v w -> up t w -> S t <= s + h \/ dist w <= f) as Blame.
      { intros w Near U. destruct (le_lt_dec (dist w) f); [now right | left].
        destruct (debris_falls t f w (S (S t))) as (e & ? & _); try easy; try lia; [apply Perfect|].
        destruct Near as [-> | A]; [exists (S t); auto|].
        apply falls_beside with v; auto; [apply dist_positive; lia | exists (S t); auto]. }
      destruct (status t v) eqn:E;
        [destruct (Blame v); auto; lia | apply down_next in E; congruence|].
      destruct (reset_errs t v E D) as (u & w & Au & Aw & Uu%up_ranked & Uw%up_ranked & Differ).
      destruct (Blame u), (Blame w); auto. apply dist_adj in Au, Aw. destruct Differ.
      apply ball_alike; lia.
    Qed.

    Lemma no_error_beyond f' v : f <= f' <= S f -> (forall w, dist w <= f' -> up (S t) w) ->
      dist v = S f' -> ~ down (S t) v.
    Proof.
      intros ? Ball E D. apply Unbroken. exists (S t), f', v. repeat split; try easy; try lia.
      exists (S t). pose proof (error_is_early v ltac:(lia) D). split; [lia | easy].
    Qed.

    Lemma frontier_moves v : dist v = S f ->
      st (S t) v = if offer (level f) then Ranked (mod3 (S f)) false false else Reset.
    Proof.
      intros E. destruct (dist_parent v f E) as (p & A & Ep).
      pose proof (ball_rank p ltac:(lia)) as K.
      rewrite <- Ep, <- (level_state _ _ _ Perfect), Ep in * by lia.
      destruct (next_reset (st t) v) as [[D _] | [[D Silent] | (u & j & _ & U & D & Same)]];
        [apply dist_positive; lia | now apply Perfect |..]; rewrite st_next, D.
      - destruct (no_error_beyond f v); auto using ball_up. now apply down_error.
      - now rewrite Silent.
      - rewrite (Same p A), U in *; try now destruct (st t p). injection K as ->.
        now rewrite mod3_S.
    Qed.

    Lemma stays_perfect : exists f' level', perfect (S t) f' level'.
    Proof.
      pose proof frontier_moves as Moves. destruct (offer (level f)) eqn:Offer.
      - assert (forall w, dist w <= S f -> up (S t) w) as Ball.
        { intros w ?. destruct (le_lt_dec (dist w) f); [now apply ball_up|]. apply up_ranked.
          rewrite Moves; easy || lia. }
        pose proof (confined_grows _ _ _ (behind _ _ _ Perfect)) as C.
        exists (S f), (fun d => if le_lt_dec d f then ticked d else Ranked (mod3 d) false false).
        split; try easy; try lia.
        + intros v ?. destruct (le_lt_dec _ f); [now apply ball_ticks|].
          replace (dist v) with (S f) by lia. apply Moves. lia.
        + intros d ?. destruct (le_lt_dec d f); [now apply ticked_rank | easy].
        + intros v E. apply blank_reset.
          destruct (status (S t) v) eqn:V; [|now apply (no_error_beyond (S f)) in V; auto | easy].
          destruct (debris_falls (S t) (S f) v (S t + Q + size G)) as (e & ? & ?); try easy;
            try lia.
          * apply (connected_falls Q lo hi); try easy;
              [lia | apply dist_positive; lia | intros; apply Ball; lia].
          * destruct Unbroken. exists (S t), (S f), v. repeat split; try easy; try lia. exists e.
            split; [lia | easy].
      - exists f, ticked. split; auto using ball_ticks, ticked_rank.
        + apply confined_stays; [apply Perfect|]. intros v E. simpl.
          now rewrite (level_state _ _ _ Perfect), E, Offer by lia.
        + split; [lia|]. intros _. destruct f; [|lia].
          pose proof (level_state _ _ _ Perfect root) as Root.
          rewrite dist_root in Root. replace t with s in Root by lia.
          now rewrite <- Root, (root_up s) in Offer by apply Launch || easy.
    Qed.
  End Step.

  Theorem launch_is_brief : brief s h.
  Proof.
    apply brief_by_contradiction. intros NotBrief.
    assert (forall t, s <= t <= S s + Q -> exists f level, perfect t f level) as Perfect.
    { apply from_on.
      - exists 0, (fun _ => On). split; [| | | apply confined_start | lia].
        + intros v ?. rewrite (dist_zero v) by lia. apply root_up, Launch.
        + now intros d ->%Nat.le_0_r.
        + intros v A%dist_one. now apply blank_reset, Launch.
      - intros t ? (f & level & P). pose proof broken_brief.
        apply stays_perfect with f level; auto. lia. }
    destruct root_has_neighbour as (u & A). assert (lasts u (S s) (S s + Q)) as L.
    { intros t ?. destruct (Perfect t) as (f & level & P); [lia|]. apply up_rank. eexists.
      apply (ball_rank _ _ _ P). apply dist_one in A. pose proof (pace _ _ _ P). lia. }
    apply (lasts_not_falls _ _ _ L), (no_calm _ _ _ Restless); [easy | | apply L]; lia.
  Qed.
End Launch.
