(** The level below a level in step is in step too, from the start of epoch 22. Its beats are its
    hearings of the messages, and their verdicts count its votes. *)

From Tokbin Require Export Progress Children.

Section NextLevel.
  Context {G : network} {R : fair_run G} {L : in_step}.
  Implicit Types u v w : node G.
  Notation own := (mod3 depth).

  Variable T : nat.
  Hypotheses (Before : epoch T = 21) (After : epoch (S T) = 22).
  Notation child_beats := (beats_from (S depth) (S T)).

  Lemma epoch_from t : S T <= t -> 22 <= epoch t.
  Proof. rewrite <- After. apply epoch_grows. Qed.

  Lemma child_rank v t : child v -> S T <= t -> rank_of (st t v) = mod3 (S depth).
  Proof. intros C ?%epoch_from. rewrite mod3_S. now apply rank_becomes_right. Qed.

  Lemma above_children : above (mod3 (S depth)) = own.
  Proof. now rewrite mod3_S, above_below. Qed.

  Lemma beats_are_messages v t : child v -> S T <= t -> received v t = 21 + child_beats v t.
  Proof.
    intros C ?. unfold beats_from.
    rewrite above_children, (received_counts v (S T) t), received_at_new_epoch; easy || lia.
  Qed.

  Lemma ranks_down_to_children v t : S T <= t -> dist v <= S depth ->
    rank_of (st t v) = mod3 (dist v).
  Proof.
    intros Le ?. destruct (Nat.eq_dec (dist v) (S depth)) as [C |];
      [rewrite C; now apply child_rank|].
    apply epoch_from in Le. apply right_rank; [apply late_since, late_epoch|]; lia.
  Qed.

  (** What the members read, once all have checked message [i], is the votes cast on hearing it. *)
  Lemma votes_are_read i (read : node G -> nat) : 22 <= i ->
    (forall u, member u -> epoch (read u) = i /\
       forall w, member w -> exists s, s <= read u /\ check i w s) ->
    (forall u, member u -> children_yes_at (read u) u = true) <->
    (forall v t, child v -> 21 + child_beats v t = i -> vote (st t v) = true).
  Proof.
    intros I Read. assert (forall u, member u -> S T <= read u) as Since.
    { intros u [E _]%Read. apply (earlier epoch _ _ epoch_grows). lia. }
    assert (forall u v, member u -> child v -> 21 + child_beats v (read u) = i) as Received.
    { intros u v M C. rewrite <- beats_are_messages by auto. destruct (Read u M) as [E Checks].
      destruct (child_beside v C) as (w & (s & ? & Check)%Checks & A). rewrite <- E in Check.
      unfold received. now rewrite (heard_after_check v w s), eqb_reflx by (easy || lia). }
    assert (forall u v, member u -> adj u v ->
      rank_of (st (read u) v) = below (rank_of (st (read u) u)) <-> child v) as Children.
    { unfold member, child. intros u v M ?%dist_adj. rewrite !ranks_down_to_children by (auto; lia).
      rewrite <- M. split; [now apply mod3_near | intros ->; apply mod3_S]. }
    split.
    - intros All v t C Beats. destruct (child_beside v C) as (u & M & A).
      rewrite (ballot_kept (S depth) (S T) v t (read u)); auto using child_rank.
      + apply (children_yes_spec (read u) u); auto. now apply Children.
      + apply Nat.lt_le_incl, (beaten (S depth) (S T) v). lia.
      + specialize (Received u v M C). lia.
    - intros All u M. apply children_yes_spec. intros v A C%Children; auto.
  Qed.

  Lemma children_get_answers v t : child v -> hears v own t = true -> 0 < child_beats v t ->
    answer_at t v = true <->
    forall w s, child w -> child_beats w s = child_beats v t -> vote (st s w) = true.
  Proof.
    intros C Hears Beats. assert (S T <= t) as Le by (apply beaten in Beats; lia).
    pose proof (epoch_from t Le). pose proof (received_before v t C ltac:(lia) Hears) as Epoch.
    rewrite beats_are_messages in Epoch by easy.
    rewrite (answer_spec t v (child_not_root v C)), child_rank, above_children by easy.
    set (unanimous := forall w s, child w -> _ = _ -> _).
    assert (forall p, calling t v own p -> verdict (st t p) = true <-> unanimous) as Verdict.
    { intros p Calls. destruct (callers_show_the_newest v t p) as [M Shown]; try (easy || lia).
      destruct (verdict_is_read (21 + child_beats v t) p t) as (read & Read & ->);
        try (easy || lia).
      rewrite (votes_are_read (21 + child_beats v t) read) by (assumption || lia).
      split; intros All w s Cw ?; apply (All w s Cw); lia. }
    split; [|intros ? p ?; now apply Verdict].
    destruct (hears_caller v own t) as (p & Calls); [now apply beside_real, child_beside | easy|].
    intros All. apply (Verdict p); auto.
  Qed.

  Lemma children_in_step v : child v ->
    exists L' : in_step, @speaker _ _ L' = v /\ @since _ _ L' = S T.
  Proof.
    intros C. unshelve eexists (Build_in_step (S depth) (S T) v C ranks_down_to_children _ _ _ _);
      [.. | easy]; rewrite ?above_children.
    - intros u k Cu. destruct (epochs_never_end (22 + k)) as (t & E). exists t.
      assert (T < t) by (apply (earlier epoch _ _ epoch_grows); lia).
      pose proof (received_near u t) as Near. rewrite beats_are_messages in Near by easy. lia.
    - intros u w t Cu Cw Le Hears. pose proof (epoch_from t Le).
      pose proof (received_near w t) as Near.
      rewrite <- (received_before u t), !beats_are_messages in Near by (easy || lia). lia.
    - intros u Cu. now rewrite !received_colour, !received_at_new_epoch by (easy || lia).
    - exact children_get_answers.
  Qed.
End NextLevel.
