(** The nodes just below a level in step hear each of its messages once, and other ranks less
    often. So each hears the level twice in a row, takes the right rank, and keeps it. *)

From Tokbin Require Export Slowness.

Section Children.
  Context {G : network} {R : fair_run G} {L : in_step}.
  Implicit Types (u v w : node G) (r : rank).
  Notation own := (mod3 depth).

  Definition child v := dist v = S depth.

  Theorem callers_show_the_newest v t u : child v -> 14 <= epoch t -> hears v own t = true ->
    calling t v own u -> member u /\ shown u t = epoch t.
  Proof.
    intros B%child_beside E Hears Calls. pose proof B as (p & Mp & A).
    destruct (checked t (epoch t - 2) p) as (a & _ & Ca); [lia | easy|].
    destruct (checked t (S (epoch t - 2)) p) as (b & ? & Cb); [lia | easy|].
    destruct (hears_between_checks _ p v a b Ca Cb A) as (s & [Le ?] & First).
    assert (late s) as Late by (apply (late_on a); [apply late_epoch; destruct Ca; lia | easy]).
    assert (member u) as M
      by (apply (callers_are_members v s t u B); repeat (split; [easy || lia|]); easy).
    split; [easy|]. pose proof (shown_near u t M). enough (shown u t <> S (epoch t - 2)) by lia.
    (* [v] had that colour at the check, so it has heard this message or a newer one since. *)
    intros Old. destruct Cb as (_ & Show & Heard).
    destruct (heard_changed v own b t) as (x & [Bx ?] & Hx & None); [lia | |].
    { destruct Calls as (_ & _ & _ & Colour).
      rewrite (Heard v A), <- Old, <- shown_colour, Colour, negb_involutive; try easy.
      apply late_epoch. lia. }
    destruct (hears_caller v own x (beside_real v B) Hx) as (w & Cw).
    assert (member w) as Mw
      by (apply (callers_are_members v s x w B); repeat (split; [easy || lia|]); easy).
    apply (shown_grows w) in Bx as Since. rewrite (Show w Mw) in Since.
    enough (shown w x < shown u t) by lia. apply (caller_has_news v own); try easy.
    split; [apply (late_on s); [easy | lia] | easy].
  Qed.

  Lemma hears_only_news v t : child v -> 14 <= epoch t -> hears v own t = true ->
    heard (st t v) own = negb (Nat.odd (epoch t)).
  Proof.
    intros C E Hears.
    destruct (hears_caller v own t) as (u & Calls); [now apply beside_real, child_beside | easy|].
    destruct (callers_show_the_newest v t u C E Hears Calls) as [M <-].
    destruct Calls as (_ & _ & _ & Colour).
    rewrite <- shown_colour, Colour, negb_involutive; try easy. apply late_epoch. lia.
  Qed.

  Lemma heard_after_check v u a t : child v -> 14 <= epoch t -> check (epoch t) u a -> adj u v ->
    a <= t -> heard (st t v) own = Nat.odd (epoch t).
  Proof.
    intros C E (Ea & _ & Heard) A Le.
    apply (from_on (fun s => heard (st s v) own = Nat.odd (epoch t)) a t); [auto | | lia].
    intros s ? IH. rewrite heard_next, IH.
    destruct (hears v own s) eqn:Hears; [|apply xorb_false_r].
    assert (epoch s = epoch t) as Same
      by (pose proof (epoch_grows a s); pose proof (epoch_grows s t); lia).
    rewrite hears_only_news, Same in IH by (easy || lia). now destruct (Nat.odd _).
  Qed.

  Lemma heard_by_the_end v t : child v -> 14 <= epoch t < epoch (S t) ->
    heard (st t v) own = Nat.odd (epoch t) /\ hears v own t = false.
  Proof.
    intros C E. destruct (child_beside v C) as (u & M & A).
    destruct (checked (S t) (epoch t) u) as (a & ? & Check); [lia | easy|].
    assert (heard (st t v) own = Nat.odd (epoch t)) as Heard
      by (apply (heard_after_check v u a); easy || lia).
    split; [easy|]. apply not_true_is_false. intros Hears.
    rewrite hears_only_news in Heard by easy. now destruct (Nat.odd _).
  Qed.

  (** The last message that [v] has heard. *)
  Definition received v t :=
    if eqb (heard (st t v) own) (Nat.odd (epoch t)) then epoch t else epoch t - 1.

  Lemma received_near v t : received v t <= epoch t <= S (received v t).
  Proof. unfold received. destruct (eqb _ _); lia. Qed.

  Lemma received_colour v t : 1 <= epoch t -> heard (st t v) own = Nat.odd (received v t).
  Proof.
    unfold received. destruct (epoch t) as [|e]; [easy|]. intros _. replace (S e - 1) with e by lia.
    destruct (eqb_spec (heard (st t v) own) (Nat.odd (S e))) as [| N]; [easy|].
    rewrite odd_next in N.
    now destruct (heard _ _), (Nat.odd e).
  Qed.

  Lemma received_before v t : child v -> 14 <= epoch t -> hears v own t = true ->
    S (received v t) = epoch t.
  Proof. intros C E H. unfold received. rewrite hears_only_news, eqb_negb1 by easy. lia. Qed.

  Lemma received_at_new_epoch v t : child v -> 14 <= epoch t -> epoch (S t) = S (epoch t) ->
    received v (S t) = epoch t.
  Proof.
    intros C E New. destruct (heard_by_the_end v t C) as [Heard No]; [lia|]. unfold received.
    rewrite heard_next, Heard, No, New, odd_next, xorb_false_r, eqb_negb2. lia.
  Qed.

  Theorem received_next v t : child v -> 14 <= epoch t ->
    received v (S t) = received v t + bit (hears v own t).
  Proof.
    intros C E. pose proof (epoch_slowly t). pose proof (epoch_grows t (S t)).
    assert (epoch (S t) = epoch t \/ epoch (S t) = S (epoch t)) as [Same | New] by lia.
    - unfold received. rewrite heard_next, Same. destruct (hears v own t) eqn:Hears.
      + rewrite hears_only_news by easy. destruct (Nat.odd _); cbn; lia.
      + now rewrite xorb_false_r, Nat.add_0_r.
    - rewrite received_at_new_epoch by easy. unfold received.
      destruct (heard_by_the_end v t C) as [-> ->]; [lia|]. now rewrite eqb_reflx, Nat.add_0_r.
  Qed.

  Lemma received_counts v a b : child v -> 14 <= epoch a -> a <= b ->
    received v b = received v a + count (hears v own) a b.
  Proof.
    intros C E. induction 1 as [|t Le IH]; [rewrite count_empty; lia|].
    rewrite received_next, count_next; try easy; [lia|]. apply epoch_grows in Le. lia.
  Qed.

  Lemma other_ranks_are_rare v r a b : child v -> r <> own -> 14 <= epoch a ->
    received v a < received v b -> hears v r a = true -> hears v r b = true ->
    received v a + 2 <= received v b /\ epoch a + 3 <= epoch b.
  Proof.
    intros C Other E More First Second. pose proof (received_near v a).
    pose proof (received_near v b).
    assert (a < b) as Lt.
    { destruct (le_lt_dec a b) as [| Gt]; [destruct (Nat.eq_dec a b) as [-> |]; lia|].
      rewrite (received_counts v b a) in More by (easy || lia). lia. }
    destruct (other_ranks_are_slow v r a b) as (_ & _ & q & Cq & ?); try easy;
      [apply late_epoch; lia|].
    pose proof (received_counts q a b Cq E). pose proof (received_near q a).
    pose proof (received_near q b). lia.
  Qed.

  Lemma message_arrives v i b : child v -> 15 <= i < received v b ->
    exists t, t < b /\ hears v own t = true /\ received v t = i.
  Proof.
    intros C I. pose proof (received_near v b).
    destruct (epoch_begins 14 b) as (a & ? & E & _); [lia|].
    rewrite (received_counts v a b) in I by (easy || lia). pose proof (received_near v a).
    destruct (passes (count (hears v own) a) (i - received v a) b) as (t & ? & Before & After);
      [apply count_slowly | cbn [count]; lia|].
    destruct (le_lt_dec a t); [|now rewrite count_empty in After].
    rewrite count_next in After by easy.
    exists t. rewrite (received_counts v a t) by (easy || lia).
    destruct (hears v own t); cbn [bit] in After; repeat split; lia.
  Qed.

  Definition right_at v t := rank_of (st t v) = below own.

  Theorem rank_stays_right v a b : child v -> late a -> hears v own a = true -> a < b ->
    right_at v b -> right_at v (S b).
  Proof.
    unfold right_at. intros C Late First Lt Right. pose proof (child_beside v C) as B.
    destruct (rank_next b v) as [-> | [Twice ->]]; [|easy|].
    { right. destruct B as (u & M & A). exists u. split; [auto|]. apply late_since in Late.
      now rewrite Right, above_below, member_rank by (easy || lia). }
    destruct (rank_beq_spec (last (st b v)) own) as [-> | Other]; [easy|].
    destruct (last_heard v own a b Lt First) as (s & [? ?] & Before & None).
    destruct (other_ranks_are_slow v _ s b C Other) as (_ & Hear & _); eauto using late_on.
    destruct (Hear v B) as (t & ? & Ht). now rewrite None in Ht.
  Qed.

  (** Between messages [i] and [S i], [v] hears another rank, or else it adopts the level. *)
  Lemma interrupted_or_right v i b : child v -> 16 <= i < received v b ->
    right_at v b \/ exists r t, r <> own /\ hears v r t = true /\ received v t = i.
  Proof.
    intros C I. destruct (message_arrives v i b C) as (t & Tb & Second & Rt); [lia|].
    destruct (message_arrives v (i - 1) t C) as (a & Lt & First & Ra); [lia|].
    pose proof (received_near v a). assert (14 <= epoch a) as E by lia.
    destruct (rank_beq_spec (last (st t v)) own) as [Twice | Other]; [left | right].
    - pose proof (twice_adopts v own t (child_not_root v C) Second Twice) as Adopted.
      apply (from_on (right_at v) (S t) b Adopted); [|lia].
      intros s ?. apply (rank_stays_right v a); try easy; [apply late_epoch|]; lia.
    - destruct (last_heard v own a t Lt First) as (s & [As ?] & Hs & None).
      exists (last (st t v)), s. repeat (split; [easy|]). apply epoch_grows in As.
      rewrite (received_counts v s t), count_never in Rt; try (easy || lia).
      intros x ?. destruct (Nat.eq_dec x s) as [-> |]; [|apply None; lia].
      apply not_true_is_false. rewrite hears_spec in *. congruence.
  Qed.

  (** Five intervals are more than two rare ranks can interrupt. *)
  Theorem rank_becomes_right v t : child v -> 22 <= epoch t -> right_at v t.
  Proof.
    intros C E. pose proof (received_near v t).
    pose (interrupts i r s := r <> own /\ hears v r s = true /\ received v s = i).
    assert (forall i j r a b, interrupts i r a -> interrupts j r b -> 16 <= i < j ->
      i + 2 <= j /\ epoch a + 3 <= epoch b /\ i <= epoch a /\ epoch b <= S j) as Rare.
    { intros i j r a b (Other & Ha & <-) (_ & Hb & <-) ?. pose proof (received_near v a).
      pose proof (received_near v b). destruct (other_ranks_are_rare v r a b); easy || lia. }
    destruct (interrupted_or_right v 16 t) as [| (r0 & s0 & I0)]; try (assumption || lia).
    destruct (interrupted_or_right v 17 t) as [| (r1 & s1 & I1)]; try (assumption || lia).
    destruct (interrupted_or_right v 18 t) as [| (r2 & s2 & I2)]; try (assumption || lia).
    destruct (interrupted_or_right v 19 t) as [| (r3 & s3 & I3)]; try (assumption || lia).
    destruct (interrupted_or_right v 20 t) as [| (r4 & s4 & I4)]; try (assumption || lia).
    assert (forall i r r' r'' a b c, 16 <= i -> interrupts i r a -> interrupts (S i) r' b ->
      interrupts (S (S i)) r'' c -> r'' = r) as Alternate.
    { intros i r r' r'' a b c ? Ia Ib Ic.
      assert (r <> r') by (intros <-; destruct (Rare _ _ _ _ _ Ia Ib); lia).
      assert (r' <> r'') by (intros <-; destruct (Rare _ _ _ _ _ Ib Ic); lia).
      destruct Ia as [? _], Ib as [? _], Ic as [? _]. now destruct r, r', r'', own. }
    assert (r2 = r0) as -> by (apply (Alternate 16 r0 r1 r2 s0 s1 s2); easy).
    assert (r4 = r0) as -> by (apply (Alternate 18 r0 r3 r4 s2 s3 s4); easy || lia).
    destruct (Rare _ _ _ _ _ I0 I2), (Rare _ _ _ _ _ I2 I4); lia.
  Qed.
End Children.
