(** What a step does to a node's ear, voice, rank and ballot. *)

From Tokbin Require Export Hush.Moves.

Section Effects.
  Context {G : network} {R : fair_run G}.
  Implicit Types (u v w : node G) (r : rank) (t : nat).

  (** ** The ear *)

  Lemma hears_needs v r t : hears v r t = true -> is_free t v = true /\ called t v r = true.
  Proof. rewrite hears_spec. each_rule t v Why; intros [= <-]; tauto. Qed.

  Lemma hears_caller v r t : real v r -> hears v r t = true -> exists u, calling t v r u.
  Proof. intros Real [_ C]%hears_needs. now apply called_calling. Qed.

  Lemma hears_hushes v r t : hears v r t = true -> hushes (S t) v r.
  Proof. rewrite hears_spec. each_rule t v Why; now intros [= <-]. Qed.

  Lemma heard_next v r t : heard (st (S t) v) r = xorb (heard (st t v) r) (hears v r t).
  Proof. each_rule t v Why; rewrite ?xorb_false_r; now destruct r. Qed.

  Lemma heard_count v r a b : a <= b ->
    heard (st b v) r = xorb (heard (st a v) r) (Nat.odd (count (hears v r) a b)).
  Proof.
    induction 1 as [|b L IH]; [rewrite count_empty by easy; now destruct (heard _ _)|].
    now rewrite heard_next, count_next, odd_bit, IH, xorb_assoc_reverse.
  Qed.

  Lemma heard_kept v r a b : a <= b -> never (hears v r) a b -> heard (st b v) r = heard (st a v) r.
  Proof. intros L N. rewrite (heard_count v r a b), count_never by easy. apply xorb_false_r. Qed.

  Lemma heard_changed v r a b : a <= b -> heard (st b v) r = negb (heard (st a v) r) ->
    exists t, a <= t < b /\ hears v r t = true /\ never (hears v r) (S t) b.
  Proof.
    intros L E. destruct (last_or_never (hears v r) a b) as [N |]; [|easy].
    rewrite (heard_kept v r a b) in E by easy. now destruct (heard _ _).
  Qed.

  Lemma deaf_ear t v : hearing t v = None ->
    last (st (S t) v) = last (st t v) /\ (hushing (st (S t) v) = true -> hushing (st t v) = true).
  Proof. now each_rule t v Why. Qed.

  Lemma deaf_spec t v : (forall r, hears v r t = false) -> hearing t v = None.
  Proof.
    unfold hears. destruct (hearing t v) as [r|]; [|easy]. intros H. specialize (H r).
    now destruct r.
  Qed.

  Lemma waits t v r : hushes t v r -> is_free t v = false -> hushes (S t) v r.
  Proof. each_rule t v Why; intuition congruence. Qed.

  (** After any hearing, [last] is the rank of the latest one. *)
  Lemma last_heard v r a b : a < b -> hears v r a = true -> exists t, a <= t < b /\
    hears v (last (st b v)) t = true /\ forall r, never (hears v r) (S t) b.
  Proof.
    intros L H%hears_spec.
    destruct (latest (fun t => if hearing t v then true else false) a b L) as (t & ? & E & N);
      [now rewrite H|].
    assert (forall s, S t <= s < b -> hearing s v = None) as Deaf
      by (intros s I; specialize (N s I); cbn in N; now destruct (hearing s v)).
    exists t. split; [easy|]. split; [|intros r' s I; unfold hears; now rewrite Deaf].
    rewrite (unchanged (fun s => last (st s v)) (S t) b);
      [|lia | intros s I; now apply deaf_ear, Deaf].
    destruct (hearing t v) as [r'|] eqn:Ht; [|easy]. apply hears_spec in Ht.
    now destruct (hears_hushes _ _ _ Ht) as [_ ->].
  Qed.

  (** ** The voice *)

  (** Only a beat raises it, and a new rank starts from silence. *)
  Lemma voice_next t u : let r := rank_of (st (S t) u) in voice (st (S t) u) = V0 \/
    rank_of (st t u) = r /\ loudness (st (S t) u) <= loudness (st t u) + bit (hears u (above r) t).
  Proof.
    cbv zeta. each_rule t u Why; auto; try (right; split; [easy | lia]).
    destruct (is_hushed t u); [auto | right]. rewrite rank_beq_refl.
    destruct (voice (st t u)); cbn; auto.
  Qed.

  Lemma deaf_voice t v : hearing t v = None -> loudness (st (S t) v) <= loudness (st t v) /\
    (did t v = Hush -> loudness (st (S t) v) < loudness (st t v)).
  Proof.
    each_rule t v Why; try easy; intros _; (split; [lia|]); try easy.
    destruct (voice (st t v)); easy || lia.
  Qed.

  Lemma hushed_falls_mute t v u r : adj v u -> hushes t v r ->
    did t u = due t u \/ mute t u r -> mute (S t) u r.
  Proof.
    intros A H Either E. destruct (voice_next t u) as [| [Same _]]; [easy|]. rewrite E in Same.
    assert (is_hushed t u = true) as Hushed by (apply hushed_spec; exists v; rewrite Same; auto).
    assert (did t u <> Hush -> voice (st t u) = V0) as Quiet
      by (destruct Either as [-> | M]; auto using hush_first).
    revert Quiet. each_rule t u Why; rewrite ?Hushed; intros Quiet; easy || now apply Quiet.
  Qed.

  (** ** The rank *)

  Lemma twice_adopts v r t : v <> root -> hears v r t = true -> last (st t v) = r ->
    rank_of (st (S t) v) = below r.
  Proof.
    rewrite hears_spec. intros N. each_rule t v Why; intros [= <-] E; try tauto.
    now destruct (rank_of (st t v)).
  Qed.

  Definition has_parent t v :=
    v = root \/ exists u, adj v u /\ rank_of (st t u) = above (rank_of (st t v)).

  Lemma rank_next t v : has_parent t v ->
    rank_of (st (S t) v) = rank_of (st t v) \/
    hears v (last (st t v)) t = true /\ rank_of (st (S t) v) = below (last (st t v)).
  Proof.
    intros P. each_rule t v Why; auto using rank_beq_refl.
    destruct Why as (_ & N & None), P as [| (u & A & E)]; [easy | now destruct (None u)].
  Qed.

  Lemma unhushed_voice t u : has_parent t u -> rank_of (st (S t) u) = rank_of (st t u) ->
    is_hushed t u = false ->
    voice (st (S t) u) =
    if hears u (above (rank_of (st t u))) t then louder (voice (st t u)) else voice (st t u).
  Proof.
    intros P. each_rule t u Why; intros Same H; try easy.
    - now rewrite H in Why.
    - rewrite <- Same, above_below in Why. easy.
    - now destruct (rank_beq_spec c (above (rank_of (st t u)))).
    - now rewrite H, rank_beq_refl.
    - destruct Why as (_ & N & None), P as [| (p & A & E)]; [easy | now destruct (None p)].
  Qed.

  (** ** The ballot *)

  Lemma ballot_next t u : let up := above (rank_of (st t u)) in
    ballot_of (st (S t) u) =
    if hears u up t
    then cast (negb (heard (st t u) up)) (answer_at t u) (all_heard_at t u) (children_yes_at t u)
           (st t u)
    else st t u.
  Proof.
    cbv zeta. each_rule t u Why; rewrite ?rank_beq_refl; try easy.
    - now destruct (rank_beq_spec (last (st t u)) (above (rank_of (st t u)))).
    - now destruct (rank_beq_spec c (above (rank_of (st t u)))).
  Qed.
End Effects.
