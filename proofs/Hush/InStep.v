(** What it means for a level to be in step, which is the hypothesis of the induction on the depth.
    The root's level is in step from the start. *)

From Tokbin Require Export NoFaking NoDeadlock.

Section InStep.
  Context {G : network} {R : fair_run G}.

  (** The beats of a node at distance [d], from time [T] to time [t]. *)
  Definition beats_from d T u t := count (hears u (above (mod3 d))) T t.

  Class in_step := {
    depth : nat;
    since : nat;
    (** Any node of the level. It stands for all, in what they agree on. *)
    speaker : node G;
    speaker_depth : dist speaker = depth;
    right_rank : forall v t, since <= t -> dist v <= depth -> rank_of (st t v) = mod3 (dist v);
    endless : forall u k, dist u = depth -> exists t, k <= beats_from depth since u t;
    (** Nobody beats again until the others have caught up. *)
    together : forall u w t, dist u = depth -> dist w = depth -> since <= t ->
      hears u (above (mod3 depth)) t = true ->
      beats_from depth since u t <= beats_from depth since w t;
    same_phase : forall u, dist u = depth ->
      heard (st since u) (above (mod3 depth)) = heard (st since speaker) (above (mod3 depth));
    (** Each beat but the first brings the AND of the votes that the level cast at the one
        before. *)
    answers : forall u t, dist u = depth -> hears u (above (mod3 depth)) t = true ->
      0 < beats_from depth since u t ->
      (answer_at t u = true <-> forall w s, dist w = depth ->
         beats_from depth since w s = beats_from depth since u t -> vote (st s w) = true) }.

  Lemma ballot_kept d T u a b : (forall t, T <= t -> rank_of (st t u) = mod3 d) ->
    T <= a -> T <= b -> beats_from d T u a = beats_from d T u b ->
    ballot_of (st a u) = ballot_of (st b u).
  Proof.
    intros Rank. revert a b.
    enough (forall a b, T <= a <= b -> beats_from d T u b = beats_from d T u a ->
      ballot_of (st b u) = ballot_of (st a u)) as Forward.
    { intros a b ? ? ?. destruct (le_lt_dec a b); [symmetry|]; apply Forward; lia. }
    unfold beats_from. intros a b ? Same. apply (unchanged (fun t => ballot_of (st t u))); [lia|].
    intros t ?. rewrite ballot_next, Rank by lia.
    pose proof (count_next (hears u (above (mod3 d))) T t) as Next.
    pose proof (count_grows (hears u (above (mod3 d))) T a t).
    pose proof (count_grows (hears u (above (mod3 d))) T (S t) b).
    destruct (hears u _ t); [cbn [bit] in Next; lia | easy].
  Qed.

  Lemma beaten d T u t : 0 < beats_from d T u t -> T < t.
  Proof. unfold beats_from. destruct (le_lt_dec t T); [now rewrite count_empty | easy]. Qed.

  (** If the root stopped beating it would hear nothing, though its parent calls for ever. *)
  Lemma root_beats_often : often (fun t => hears root R2 t = true).
  Proof.
    intros T. refine (deaf_is_not_called root _ R2 _); [|apply (from 0); auto using root_called].
    apply hears_no_rank. intros r. apply (stops_after_one _ T). intros a b ? First Second.
    destruct (rank_beq_spec r R2) as [-> |]; [now exists a|].
    destruct (root_beats_between root r a b) as (t & ? & ?); try easy. exists t.
    split; [lia | easy].
  Qed.

  Theorem root_in_step : exists L : in_step, speaker = root /\ since = 0.
  Proof.
    unshelve eexists (Build_in_step 0 0 root dist_root _ _ _ _ _); [.. | easy].
    - intros v t _ ->%Nat.le_0_r%dist_zero. now rewrite root_rank, dist_root.
    - intros u k ->%dist_zero. induction k as [|k (t & IH)]; [exists 0; lia|].
      destruct (root_beats_often t) as (s & L & H). exists (S s). unfold beats_from in *.
      change (above (mod3 0)) with R2 in *. rewrite count_next, H by lia.
      pose proof (count_grows (hears root R2) 0 t s L). cbn [bit]. lia.
    - now intros u w t ->%dist_zero ->%dist_zero.
    - now intros u ->%dist_zero.
    - intros u t ->%dist_zero _ _. unfold answer_at, answer, is_root.
      destruct (same_node root root); [|easy].
      split; [|intros All; apply All; auto using dist_root].
      intros Yes w s ->%dist_zero Same.
      rewrite (ballot_kept 0 0 root s t); auto using root_rank, Nat.le_0_l.
  Qed.
End InStep.
