(** Everything beyond a level in step is slow. A node beyond it needs four beats to be heard again,
    each of which, in the end, waits for a message of the level. So only the level itself is heard
    under its rank by its neighbours. *)

From Tokbin Require Export Messages.

Section Slowness.
  Context {G : network} {R : fair_run G} {L : in_step}.
  Implicit Types (u v w : node G) (r : rank).
  Notation own := (mod3 depth).

  Definition beside v := exists u, member u /\ adj u v.

  (** [v] hears [r] at steps [a] and [b], the second time from [u]. *)
  Definition heard_again v r a b u :=
    late a /\ a < b /\ hears v r a = true /\ hears v r b = true /\ calling b v r u.

  Lemma caller_is_ahead v r a b u : heard_again v r a b u -> member u -> unchecked a <= shown u b.
  Proof.
    intros (Late & Lt & First & Second & Calls) M. pose proof (late_since a Late).
    pose proof (no_faking v r u a b Lt First Second Calls) as Four.
    destruct Calls as (_ & <- & _). rewrite member_rank in Four by (easy || lia).
    apply message_grows. pose proof (most_beats_near u a M). pose proof (beats_grow u a (S a)).
    unfold beats, beats_from in *. rewrite (count_split _ since (S a) b); lia.
  Qed.

  Lemma caller_has_news v r a b u w : heard_again v r a b u -> member u ->
    never (hears v r) (S a) b -> calling a v r w -> member w -> shown w a < shown u b.
  Proof.
    intros Again Mu None (_ & _ & _ & Old) Mw. pose proof (caller_is_ahead _ _ _ _ _ Again Mu).
    destruct Again as (Late & Lt & First & _ & _ & _ & _ & New).
    pose proof (unchecked_near a Late). pose proof (shown_near w a Mw).
    enough (shown w a <> shown u b) by lia. intros E.
    rewrite (heard_kept v r (S a) b), heard_next, First in New by easy.
    rewrite shown_colour in Old, New; try easy; [|apply (late_on a); [easy | lia]].
    rewrite E, New in Old. now destruct (heard _ _).
  Qed.

  Lemma hears_between_checks i u v a b : check i u a -> check (S i) u b -> adj u v ->
    exists t, a <= t < b /\ hears v own t = true.
  Proof.
    intros (Ea & _ & Ha) (Eb & _ & Hb) A.
    destruct (heard_changed v own a b) as (t & ? & ? & _); eauto.
    - apply Nat.lt_le_incl, (earlier epoch a b epoch_grows). lia.
    - now rewrite Ha, Hb, odd_next.
  Qed.

  Definition slow a b := epoch a < epoch b /\
    (forall v, beside v -> exists t, a < t < b /\ hears v own t = true) /\
    exists q, dist q = S depth /\ 4 <= count (hears q own) a b.

  Lemma slow_within a b a' b' : slow a' b' -> a <= a' -> b' <= b -> slow a b.
  Proof.
    intros (? & Hear & q & ? & ?) A B. pose proof (epoch_grows _ _ A).
    pose proof (epoch_grows _ _ B).
    pose proof (count_within (hears q own) _ _ _ _ A B). split; [lia|]. split; [|exists q; lia].
    intros v (t & ? & ?)%Hear. exists t. split; [lia | easy].
  Qed.

  (** Three messages in a row, heard by one node. *)
  Lemma three_messages q r s1 s2 s3 s4 u2 u3 u4 :
    heard_again q r s1 s2 u2 -> heard_again q r s2 s3 u3 -> heard_again q r s3 s4 u4 ->
    never (hears q r) (S s2) s3 -> never (hears q r) (S s3) s4 -> member u2 -> member u3 ->
    member u4 -> epoch s1 < epoch s4 /\
    forall v, beside v -> exists t, s1 < t < s4 /\ hears v own t = true.
  Proof.
    intros A2 A3 A4 N3 N4 M2 M3 M4. pose proof (caller_is_ahead _ _ _ _ _ A2 M2).
    assert (shown u2 s2 < shown u3 s3) by (apply (caller_has_news q r); try easy; apply A2).
    assert (shown u3 s3 < shown u4 s4) by (apply (caller_has_news q r); try easy; apply A3).
    destruct A2 as [Late _]. pose proof (unchecked_near s1 Late). pose proof (shown_near u4 s4 M4).
    split; [lia|]. intros v (u & M & A).
    destruct (checked_between s1 s4 (shown u2 s2) u) as (a & ? & Ca); [easy | lia | easy|].
    destruct (checked_between s1 s4 (S (shown u2 s2)) u) as (b & ? & Cb); [easy | lia | easy|].
    destruct (hears_between_checks _ u v a b Ca Cb A) as (t & ? & ?). exists t. split; [lia | easy].
  Qed.

  Theorem beyond_is_slow v r a b q : heard_again v r a b q -> depth < dist q -> slow a b.
  Proof.
    revert v r a q. induction b as [b IH] using lt_wf_ind.
    intros v r a q (Late & Lt & First & Second & Calls) Far.
    pose proof (no_faking v r q a b Lt First Second Calls) as Four.
    (* Each later hearing of [q] is either slow itself, or comes from the level. *)
    assert (forall s t, a < s < t -> t < b -> hears q (above r) s = true ->
      hears q (above r) t = true ->
      slow a b \/ exists u, member u /\ heard_again q (above r) s t u) as Cases.
    { intros s t ? ? Hs Ht. destruct (hears_caller q (above r) t) as (u & C); [|easy|].
      { intros ->. rewrite dist_root in Far. lia. }
      assert (heard_again q (above r) s t u) as Again.
      { split; [apply (late_on a); [easy | lia] | easy]. }
      destruct (le_lt_dec (dist u) depth).
      - right. exists u. split; [|easy]. destruct C as [?%dist_adj _]. unfold member. lia.
      - left. apply (slow_within a b s t); [|lia..].
        now apply (IH t) with (v := q) (r := above r) (q := u). }
    destruct (count_first _ _ _ _ Four) as (s1 & ? & Hear1 & _ & Three).
    destruct (count_first _ _ _ _ Three) as (s2 & ? & Hear2 & _ & Two).
    destruct (count_first _ _ _ _ Two) as (s3 & ? & Hear3 & N3 & One).
    destruct (count_first _ _ _ _ One) as (s4 & ? & Hear4 & N4 & _). clear Three Two One.
    destruct (Cases s1 s2) as [| (u2 & M2 & A2)]; try (assumption || lia).
    destruct (Cases s2 s3) as [| (u3 & M3 & A3)]; try (assumption || lia).
    destruct (Cases s3 s4) as [| (u4 & M4 & A4)]; try (assumption || lia).
    destruct (three_messages _ _ _ _ _ _ _ _ _ A2 A3 A4 N3 N4 M2 M3 M4) as [? Hear].
    pose proof (epoch_grows a s1). pose proof (epoch_grows s4 b). split; [lia|]. split.
    - intros w (t & ? & ?)%Hear. exists t. split; [lia | easy].
    - exists q. destruct A2 as (_ & _ & _ & _ & ?%dist_adj & Rank & _).
      pose proof (late_since a Late).
      rewrite member_rank in Rank by (easy || lia). rewrite Rank. unfold member in M2.
      pose proof (count_within (hears q (above r)) a b (S a) b). lia.
  Qed.

  Lemma beside_dist v : beside v -> dist v <= S depth /\ depth <= S (dist v).
  Proof. intros (u & M & ?%dist_adj). unfold member in M. lia. Qed.

  Lemma beside_real v : beside v -> real v own.
  Proof.
    intros (u & M & A) ->. apply adj_sym, dist_one in A. unfold member in M. now rewrite <- M, A.
  Qed.

  Lemma child_beside v : dist v = S depth -> beside v.
  Proof. intros (p & ? & ?)%dist_parent. exists p. auto. Qed.

  Lemma child_not_root v : dist v = S depth -> v <> root.
  Proof. intros ?. apply dist_positive. lia. Qed.

  Theorem callers_are_members v a b u : beside v -> heard_again v own a b u -> member u.
  Proof.
    intros B (Late & Lt & First & Second & Calls).
    destruct (le_lt_dec (dist u) depth) as [Near | Far].
    - destruct Calls as (?%dist_adj & Rank & _). pose proof (late_since a Late).
      rewrite right_rank in Rank by lia. apply beside_dist in B. unfold member.
      assert (depth = dist u \/ depth = S (dist u) \/ depth = S (S (dist u))) as [| [E | E]] by lia;
        [easy | ..]; rewrite E, !mod3_S in Rank; now destruct (mod3 (dist u)).
    - destruct (latest (hears v own) a b Lt First) as (s & [? ?] & ? & None).
      destruct (beyond_is_slow v own s b u) as (_ & Hear & _); [split; eauto using late_on | easy|].
      destruct (Hear v B) as (t & ? & Ht). now rewrite None in Ht.
  Qed.

  Theorem other_ranks_are_slow v r a b : dist v = S depth -> r <> own -> late a -> a < b ->
    hears v r a = true -> hears v r b = true -> slow a b.
  Proof.
    intros D Other Late Lt First Second. destruct (hears_caller v r b) as (u & Calls); [|easy|].
    { intros E. now apply child_not_root in D. }
    apply (beyond_is_slow v r a b u); [easy|]. destruct (le_lt_dec (dist u) depth); [|easy].
    destruct Calls as (?%dist_adj & <- & _), Other. pose proof (late_since a Late).
    apply member_rank; unfold member; lia.
  Qed.
End Slowness.
