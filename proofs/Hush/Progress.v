(** A level in step announces again and again. If an epoch were the last, the level's neighbours
    would stop hushing it, all would come to hear its message, and the next poll would succeed. *)

From Tokbin Require Export Slowness.

Section Progress.
  Context {G : network} {R : fair_run G} {L : in_step}.
  Implicit Types (u v w : node G) (r : rank).
  Notation own := (mod3 depth).

  Lemma near_has_parent v t : since <= t -> dist v <= depth -> has_parent t v.
  Proof.
    intros ? ?. destruct (dist v) as [|d] eqn:D; [left; now apply dist_zero | right].
    destruct (dist_parent v d D) as (p & ? & P). exists p. split; [easy|].
    now rewrite !right_rank, D, P, mod3_S, above_below by lia.
  Qed.

  Lemma beats_often u : member u -> often (fun t => hears u (above own) t = true).
  Proof.
    intros M t. exists (beat u (beats u t)). split; [now apply before_beat | now apply beat_hears].
  Qed.

  (** While a rival calls in vain, a node can hear only its other rival, and cannot release it. *)
  Lemma called_in_vain v r t : let k := rank_of (st t v) in
    called t v r = true -> r <> above k -> hears v r t = false ->
    forall other, other <> r -> other <> above k ->
    (hearing t v <> None -> hushes (S t) v other) /\
    (hushes t v other -> hearing t v = None /\ hushes (S t) v other).
  Proof.
    intros k Called Rival Unheard other ? ?.
    assert (forall x, hearing t v = Some x -> x = other) as Only.
    { intros x. assert (x <> r -> x <> above k -> x = other) by now destruct x, r, other, k.
      intros E. enough (x <> r /\ x <> above k) by tauto. split.
      - intros ->. apply hears_spec in E. congruence.
      - revert E. subst k. each_rule t v Why; intros [= <-]; try tauto. now apply Why in Called. }
    split.
    - destruct (hearing t v) as [x|] eqn:E; [|easy]. intros _. rewrite <- (Only x eq_refl).
      now apply hears_hushes, hears_spec.
    - intros Hushes. assert (hearing t v = None) as Deaf.
      { destruct (hearing t v) as [x|] eqn:E; [|easy]. rewrite (Only x eq_refl) in E.
        apply hears_spec in E.
        destruct (hears_caller v other t) as (u & A & Rank & Voice & _); [|easy|].
        - intros ->. subst k. now rewrite root_rank in *.
        - apply hears_needs in E as [Free _]. rewrite (free_spec _ _ _ Hushes) in Free.
          now rewrite (Free u A Rank) in Voice. }
      split; [easy|]. revert Deaf Hushes. each_rule t v Why; try easy.
      destruct Why as [_ None]. now rewrite None in Called.
  Qed.

  Section LastEpoch.
    Variable T : nat.
    Hypothesis Late : late T.
    Notation Wanted := (exists t, epoch T < epoch t).
    Notation finally := (finally Wanted).

    Lemma all_show_it : finally (fun t => forall u, member u -> shown u t = epoch T).
    Proof.
      apply (for_those member (fun u t => shown u t = epoch T) member_or_not). intros u M.
      apply (from (beat u (most_beats T))). intros t Le. pose proof (shown_near u t M).
      apply (shown_grows u) in Le. unfold shown at 1 in Le. rewrite (proj1 (at_beat u _ M)) in Le.
      fold (epoch T) in Le. destruct (le_lt_dec (epoch t) (epoch T)); [left; lia | eauto].
    Qed.

    Lemma level_is_heard_no_more v : beside v -> finally (fun t => hears v own t = false).
    Proof.
      intros B. apply (stops _ T). intros a ? First. apply (stops _ (S a)). intros b ? Second.
      assert (forall t, a < t -> hears v own t = true -> exists u, member u /\ calling t v own u)
        as Callers.
      { intros t ? Ht. destruct (hears_caller v own t (beside_real v B) Ht) as (u & C). exists u.
        split; [|easy]. apply (callers_are_members v a t u B). split; eauto using late_on. }
      apply (with_time all_show_it). intros U Show. apply (stops_after_one _ (U + b)).
      intros s' t ? Third Fourth.
      destruct (latest (hears v own) s' t) as (s & ? & Hs & None); try easy.
      destruct (Callers s) as (w & Mw & Cw), (Callers t) as (u & Mu & Cu); try (assumption || lia).
      destruct (Show s) as [Old |], (Show t) as [New |]; try (assumption || lia).
      enough (shown w s < shown u t) as Lt by (rewrite Old, New in Lt by easy; lia).
      apply (caller_has_news v own); try easy. split; [apply (late_on T); [easy | lia] | easy].
    Qed.

    Lemma level_is_hushed_no_more v : beside v -> finally (fun t => ~ hushes t v own).
    Proof.
      intros Unheard%level_is_heard_no_more.
      set (f t := hushing (st t v) && rank_beq (last (st t v)) own).
      assert (forall t, f t = true <-> hushes t v own) as Spec
        by (intros t; unfold f; now rewrite andb_true_iff, rank_beq_true).
      assert (finally (fun t => f (S t) = true -> f t = true /\ hearing t v = None)) as Back.
      { apply (hence Unheard). intros t. rewrite !Spec. each_rule t v Why; try easy;
          intros No [_ E]; now rewrite E, rank_beq_refl in No. }
      apply (final_value f).
      { eapply hence; [apply (comes_to_rest (fun t => bit (f t))) | intros t; apply Nat.b2n_inj].
        apply (hence Back). intros t H. destruct (f (S t)); [now destruct H as [-> _] | cbn; lia]. }
      intros [] Final; [|apply (hence Final); intros t E ?%Spec; congruence].
      assert (finally (fun t => hearing t v = None)) as Deaf
        by (apply (hence (both Back (then_too Final))); tauto).
      apply (hence (deaf_stops_hushing v Deaf)). intros t ? []. congruence.
    Qed.

    Lemma level_is_audible u : member u -> finally (fun t => voice (st t u) = V4).
    Proof.
      intros M. assert (finally (fun t => forall v, adj u v -> ~ hushes t v own)) as Unhushed.
      { apply (for_those (adj u) (fun v t => ~ hushes t v own) (adj_or_not u)). intros v A.
        apply level_is_hushed_no_more. now exists u. }
      assert (finally (fun t => voice (st (S t) u) =
        if hears u (above own) t then louder (voice (st t u)) else voice (st t u))) as Rises.
      { apply (hence (both Unhushed (after since))). intros t [None ?].
        rewrite unhushed_voice, member_rank; try easy.
        - apply near_has_parent; [easy | now rewrite M].
        - rewrite !member_rank; auto.
        - apply not_true_is_false. intros (v & A & Hushes)%hushed_spec.
          rewrite member_rank in Hushes by easy. now apply (None v). }
      assert (finally (fun t => 4 - loudness (st (S t) u) = 4 - loudness (st t u))) as Rest.
      { apply (comes_to_rest (fun t => 4 - loudness (st t u))), (hence Rises). unfold loudness.
        intros t ->. destruct (hears _ _ _), (voice (st t u)); cbn; lia. }
      apply (established _ (beats_often u M)), (hence (both Rises Rest)). unfold loudness.
      intros t [-> Same] [Beat | ->]; [rewrite Beat in * | now destruct (hears _ _ _)].
      now destruct (voice (st t u)).
    Qed.

    Lemma child_goes_deaf v : dist v = S depth -> finally (fun t => hearing t v = None).
    Proof.
      intros D. apply hears_no_rank. intros r.
      destruct (rank_beq_spec r own) as [-> | Other];
        [now apply level_is_heard_no_more, child_beside|].
      apply (stops_after_one _ T). intros a b [Ta ?] First Second. exists b.
      destruct (other_ranks_are_slow v r a b) as [? _]; eauto using late_on.
      apply epoch_grows in Ta. lia.
    Qed.

    Lemma called_rival_goes_deaf v : beside v -> dist v <= depth ->
      finally (fun t => called t v own = true) -> finally (fun t => hearing t v = None).
    Proof.
      intros B Near Called. set (k := mod3 (dist v)).
      assert (own <> above k /\ exists other, other <> own /\ other <> above k)
        as (Rival & other & ? & ?).
      { apply beside_dist in B. assert (depth = dist v \/ depth = S (dist v)) as [-> | ->] by lia;
          rewrite ?mod3_S; fold k; (split; [|exists (below k) + exists k]); now destruct k. }
      assert (finally (fun t => (hearing t v <> None -> hushes (S t) v other) /\
        (hushes t v other -> hearing t v = None /\ hushes (S t) v other))) as Stuck.
      { apply (hence (both (both Called (level_is_heard_no_more v B)) (after since))).
        intros t [[? ?] ?]. apply (called_in_vain v own); now rewrite ?right_rank. }
      apply (with_time Stuck). intros U Step.
      apply (once_or_never (fun t => if hearing t v then true else false) U).
      - intros s Le Hears. destruct (Step s Le) as [[Begins _] |]; [|now apply found].
        assert (finally (fun t => hushes t v other)) as Hushes.
        { apply (from (S s)), kept; [apply Begins; now destruct (hearing s v)|].
          intros t ?. destruct (Step t); [lia | tauto | auto]. }
        apply (hence (both Hushes Stuck)). tauto.
      - intros Never. apply (hence Never). intros t. now destruct (hearing t v).
    Qed.

    Lemma message_is_heard u v : member u -> adj u v ->
      finally (fun t => heard (st t v) own = colour (st t u)).
    Proof.
      intros M A. assert (beside v) as B by now exists u.
      assert (finally (fun t => colour (st t u) = Nat.odd (epoch T))) as Colour.
      { apply (hence (both all_show_it (after T))). intros t [Show ?].
        rewrite shown_colour, Show; eauto using late_on. }
      apply (final_value (fun t => heard (st t v) own)).
      { apply (hence (level_is_heard_no_more v B)). intros t No.
        now rewrite heard_next, No, xorb_false_r. }
      intros final Heard. destruct (bool_dec final (Nat.odd (epoch T))) as [-> | Stale].
      { apply (hence (both Heard Colour)). now intros t [-> ->]. }
      assert (finally (fun t => called t v own = true)) as Called.
      { apply (hence (both (both Heard Colour) (both (level_is_audible u M) (after since)))).
        intros t [[H C] [? ?]]. apply (calling_called t v own u).
        repeat split; auto using member_rank.
        rewrite H, C. now destruct final, (Nat.odd _). }
      apply found. refine (deaf_is_not_called v _ own Called). pose proof (beside_dist v B).
      destruct (le_lt_dec (dist v) depth);
        [now apply called_rival_goes_deaf | apply child_goes_deaf; lia].
    Qed.

    Lemma epoch_ends : Wanted.
    Proof.
      assert (finally (fun t => forall u, member u -> all_heard_at t u = true)) as Heard.
      { apply (for_those member (fun u t => all_heard_at t u = true) member_or_not). intros u M.
        pose proof (for_those (adj u) _ (adj_or_not u) (fun v => message_is_heard u v M)) as All.
        apply (hence (both (after since) All)).
        intros t [? ?]. apply all_heard_spec. now rewrite member_rank. }
      apply Heard. intros U All. unfold late in Late.
      destruct (poll_comes (most_beats T + most_beats U)) as (k & ? & Polls); [lia|].
      destruct (every_or_one (fun u => member u -> all_heard_at (beat u k) u = true)
        (fun _ => Wanted)) as [Yes | [_ ?]]; [| | easy].
      - intros u. destruct (member_or_not u) as [M |]; [|tauto]. destruct (All (beat u k)); auto.
        apply before_beat; [easy|]. pose proof (most_beats_near u U M). lia.
      - assert (announces (2 + k) = true) as A by (apply announces_spec; [lia | easy]).
        exists (beat speaker (S (2 + k))).
        eapply Nat.lt_le_trans; [|apply (shown_near speaker); auto]. unfold shown.
        rewrite (proj1 (at_beat speaker _ speaker_member)), message_next, A by lia.
        pose proof (message_grows (most_beats T) (2 + k)). unfold epoch. cbn [bit]. lia.
    Qed.
  End LastEpoch.

  Theorem epochs_never_end i : exists t, i <= epoch t.
  Proof.
    induction i as [|i (t & IH)]; [exists 0; lia|].
    destruct (endless speaker 10 speaker_depth) as (s & ?).
    destruct (epoch_ends (s + t)) as (b & ?).
    - apply (late_on s); [|lia]. pose proof (most_beats_near speaker s speaker_member).
      unfold late, beats in *. lia.
    - exists b. pose proof (epoch_grows t (s + t)). lia.
  Qed.
End Progress.
