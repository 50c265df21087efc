(** Level after level comes into step. When it does depends only on the run so far, and any finite
    continuation is the start of a fair one. So the ranks are then right whatever follows. *)

From Tokbin Require Export NextLevel.

Section Levels.
  Context {G : network}.
  Variable R : fair_run G.

  Definition same_until T (R' : fair_run G) := forall t, t <= T -> @st G R' t = @st G R t.

  Lemma level_comes_into_step v : exists T, forall R', same_until T R' ->
    exists L : @in_step G R', speaker = v /\ since <= T.
  Proof.
    remember (dist v) as d eqn:D. symmetry in D. revert v D. induction d as [|d IH]; intros v D.
    { apply dist_zero in D as ->. exists 0. intros R' _.
      destruct (@root_in_step G R') as (L & ? & ?).
      exists L. split; [easy | lia]. }
    destruct (dist_parent v d D) as (p & _ & P). destruct (IH p P) as (T & InStep).
    assert (exists U, T <= U /\ 22 <= count (@flips G R p) T U) as (U & Le & Flips).
    { destruct (InStep R) as (L & <- & ?); [easy|].
      destruct (epochs_never_end (23 + epoch T)) as (U & ?).
      assert (T < U) by (apply (earlier epoch _ _ epoch_grows); lia). exists U.
      pose proof (shown_counts_flips T U). pose proof (shown_near speaker T speaker_member).
      pose proof (shown_near speaker U speaker_member). lia. }
    exists U. intros R' Same. destruct (InStep R') as (L & <- & ?); [intros t ?; apply Same; lia|].
    rewrite (count_same _ (@flips G R' speaker)) in Flips
      by (intros t ?; unfold flips; now rewrite !Same by lia).
    pose proof (shown_counts_flips T U). pose proof (shown_near speaker U speaker_member).
    destruct (epoch_begins 21 U) as (t & ? & Before & After); [lia|].
    destruct (children_in_step t Before After v) as (L' & ? & ?).
    - unfold child. rewrite <- speaker_depth. congruence.
    - exists L'. split; [easy | lia].
  Qed.

  Theorem ranks_settle : exists T, forall v R' t, same_until T R' -> T <= t ->
    rank_of (@st G R' t v) = mod3 (dist v).
  Proof.
    enough (forall l, exists T, forall v R' t, In v l -> same_until T R' -> T <= t ->
      rank_of (@st G R' t v) = mod3 (dist v)) as Listed.
    { destruct (Listed (nodes G)) as (T & ?). exists T. auto using finite. }
    induction l as [|v l (T & IH)]; [now exists 0|].
    destruct (level_comes_into_step v) as (U & InStep).
    exists (T + U). intros w R' t [<- | I] Same ?.
    - destruct (InStep R') as (L & <- & ?); [intros s ?; apply Same; lia|].
      apply right_rank; [lia | now rewrite speaker_depth].
    - apply IH; [easy | intros s ?; apply Same; lia | lia].
  Qed.
End Levels.

Section Schedules.
  Context {G : network}.
  Variable start : configuration rules G.
  Hypothesis Possible : possible rules G start.

  Definition run_of plan : weakly_fair rules G plan start -> fair_run G.
  Proof.
    intros Fair. apply (Build_fair_run G (follow rules G plan start)).
    - now apply root_states_spec.
    - intros t v. cbn [follow]. destruct (plan t v); auto.
    - intros v t. destruct (Fair v t) as (s & ? & Turn). exists s. split; [easy|]. cbn [follow].
      destruct (plan s v); [easy|]. destruct Turn as [| Disabled]; [easy|].
      set (c := follow rules G plan start s) in *.
      now destruct (state_eq_dec (step rules G c v) (c v)).
  Defined.

  Theorem stabilizes plan : weakly_fair rules G plan start ->
    exists t, settled rules G (follow rules G plan start t).
  Proof.
    intros Fair. destruct (ranks_settle (run_of plan Fair)) as (T & Right). exists T. intros next k.
    pose (whole t := if t <? T then plan t else if t <? k + T then next (t - T) else fun _ => true).
    assert (weakly_fair rules G whole start) as Fair'.
    { intros v t. exists (t + k + T). split; [lia | left]. unfold whole.
      now rewrite !(proj2 (Nat.ltb_ge _ _)) by lia. }
    assert (forall t, t <= T -> follow rules G whole start t = follow rules G plan start t)
      as Prefix.
    { induction t as [|t IH]; intros Le; [easy|]. cbn [follow]. rewrite IH by lia. unfold whole.
      now rewrite (proj2 (Nat.ltb_lt _ _)). }
    assert (forall t, t <= k ->
      follow rules G whole start (t + T) = follow rules G next (follow rules G plan start T) t)
      as Rest.
    { induction t as [|t IH]; intros Le; [now apply Prefix|]. cbn [follow plus]. rewrite IH by lia.
      unfold whole. now rewrite (proj2 (Nat.ltb_ge _ T)), (proj2 (Nat.ltb_lt _ _)), Nat.add_sub
        by lia. }
    rewrite <- Rest by easy. apply ranks_right_spec. intros v. cbn [sound_rank rules]. f_equal.
    apply (Right v (run_of whole Fair')); [exact Prefix | lia].
  Qed.
End Schedules.
