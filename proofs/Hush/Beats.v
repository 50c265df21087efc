(** The beats of a level that is in step, numbered from 0. Beat [k] has one phase and one answer
    throughout the level. *)

From Coq Require Import ConstructiveEpsilon.
From Tokbin Require Export InStep.

Section Beats.
  Context {G : network} {R : fair_run G} {L : in_step}.
  Implicit Types u w : node G.

  Definition member u := dist u = depth.
  Definition beats u t := beats_from depth since u t.
  Notation up := (above (mod3 depth)).

  Lemma member_or_not u : member u \/ ~ member u.
  Proof. unfold member. lia. Qed.

  Lemma speaker_member : member speaker.
  Proof. exact speaker_depth. Qed.

  Lemma member_rank u t : member u -> since <= t -> rank_of (st t u) = mod3 depth.
  Proof. unfold member. intros M ?. rewrite right_rank, M; easy || lia. Qed.

  Lemma beats_grow u a b : a <= b -> beats u a <= beats u b.
  Proof. apply count_grows. Qed.

  Lemma beats_close u w t : member u -> member w -> beats u t <= S (beats w t).
  Proof.
    intros Mu Mw. induction t as [|t IH]; [cbn; lia|]. pose proof (beats_grow w t (S t)).
    pose proof (together u w t Mu Mw) as Together. unfold beats, beats_from in *.
    destruct (le_lt_dec since t); [|rewrite count_empty; lia].
    rewrite (count_next (hears u up)) by easy.
    destruct (hears u up t); cbn [bit]; [specialize (Together ltac:(easy) eq_refl)|]; lia.
  Qed.

  Lemma beat_exists u k : {t | member u -> beats u t = k /\ beats u (S t) = S k}.
  Proof.
    unfold member. destruct (Nat.eq_dec (dist u) depth) as [M |]; [|now exists 0].
    destruct (constructive_indefinite_ground_description_nat
      (fun t => beats u t = k /\ beats u (S t) = S k)) as (t & ?); [| | now exists t].
    - intros t. destruct (Nat.eq_dec (beats u t) k), (Nat.eq_dec (beats u (S t)) (S k)); tauto.
    - destruct (endless u (S k) M) as (b & B).
      destruct (passes (beats u) k b) as (t & _ & ?); eauto; [apply count_slowly|].
      split; [apply Nat.le_0_l | exact B].
  Qed.

  (** The step at which [u] makes beat [k]. *)
  Definition beat u k := proj1_sig (beat_exists u k).

  Lemma at_beat u k : member u -> beats u (beat u k) = k /\ beats u (S (beat u k)) = S k.
  Proof. exact (proj2_sig (beat_exists u k)). Qed.

  Lemma before_beat u k t : member u -> t <= beat u k <-> beats u t <= k.
  Proof.
    intros []%(at_beat u k). pose proof (beats_grow u t (beat u k)).
    pose proof (beats_grow u (S (beat u k)) t). lia.
  Qed.

  Lemma beat_since u k : member u -> since <= beat u k.
  Proof.
    intros M. apply before_beat; [easy|]. unfold beats, beats_from. rewrite count_empty; lia.
  Qed.

  Lemma beat_hears u k : member u -> hears u up (beat u k) = true.
  Proof.
    intros M. destruct (at_beat u k M) as [Before After]. unfold beats, beats_from in *.
    rewrite count_next in After by now apply beat_since. destruct (hears _ _ _); [easy|].
    cbn [bit] in After. lia.
  Qed.

  Lemma at_others_beat u w k : member u -> member w -> k <= beats w (beat u k) <= S k.
  Proof.
    intros Mu Mw. destruct (at_beat u k Mu) as [E _]. pose proof (beats_close w u (beat u k) Mw Mu).
    pose proof (together u w _ Mu Mw (beat_since u k Mu) (beat_hears u k Mu)).
    unfold beats in *. lia.
  Qed.

  (** The ballot that [u] holds when it has made [k] beats. *)
  Definition held u k := ballot_of (st (beat u k) u).

  Lemma held_now u t : member u -> since <= t -> ballot_of (st t u) = held u (beats u t).
  Proof.
    intros M ?. apply (ballot_kept depth since); auto using member_rank, beat_since.
    symmetry. now apply at_beat.
  Qed.

  Definition phase k := negb (xorb (heard (st since speaker) up) (Nat.odd k)).
  Definition result k := answer_at (beat speaker k) speaker.

  Lemma phase_next k : phase (S k) = negb (phase k).
  Proof. unfold phase. rewrite odd_next. now destruct (heard _ _), (Nat.odd k). Qed.

  Lemma answer_is_and u k : member u -> 1 <= k ->
    answer_at (beat u k) u = true <-> forall w, member w -> vote (held w k) = true.
  Proof.
    intros M K. destruct (at_beat u k M) as [E _]. unfold beats in E.
    rewrite (answers u _ M (beat_hears u k M)), E by lia. split.
    - intros All w Mw. now apply All, at_beat.
    - intros All w s Mw <-. rewrite held_now; [now apply All | easy|].
      now apply Nat.lt_le_incl, (beaten depth since w).
  Qed.

  Lemma result_spec k : 1 <= k -> result k = true <-> forall w, member w -> vote (held w k) = true.
  Proof. apply answer_is_and, speaker_member. Qed.

  Lemma held_next u k : member u -> 1 <= k -> held u (S k) =
    cast (phase k) (result k) (all_heard_at (beat u k) u) (children_yes_at (beat u k) u) (held u k).
  Proof.
    intros M K. destruct (at_beat u k M) as [Before After]. pose proof (beat_since u k M) as Since.
    assert (result k = answer_at (beat u k) u) as ->
      by (apply eq_true_iff_eq; now rewrite answer_is_and, result_spec).
    rewrite <- After, <- held_now, ballot_next, member_rank, beat_hears by auto.
    rewrite (heard_count u up since), same_phase by easy. unfold beats, beats_from in Before.
    rewrite Before. reflexivity.
  Qed.
End Beats.

Global Opaque beat.
#[export] Hint Resolve speaker_member : core.
