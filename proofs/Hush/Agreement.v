(** A level in step speaks as one. After a few beats it has one colour, which only an announcement
    changes, and each announcement follows a poll in which all found that they had been heard. *)

From Tokbin Require Export Beats.

Section Agreement.
  Context {G : network} {R : fair_run G} {L : in_step}.
  Implicit Types u w : node G.

  Definition announces k := negb (phase k) && ready (held speaker k).
  Definition polls k := negb (phase k) && negb (ready (held speaker k)).
  Definition common_colour k := colour (held speaker k).

  Lemma kinds_of_beat k : phase k = true \/ announces k = true \/ polls k = true.
  Proof. unfold announces, polls. destruct (phase k), (ready _); auto. Qed.

  Lemma counted u k : member u -> 1 <= k -> phase k = true -> held u (S k) =
    Ballot (colour (held u k)) (verdict (held u k)) (result k)
      (if result k then children_yes_at (beat u k) u else colour (held u k)).
  Proof. intros M K P. now rewrite held_next, P. Qed.

  Lemma count_before k : phase (S k) = false -> phase k = true.
  Proof. rewrite phase_next. apply negb_false_iff. Qed.

  Lemma ready_is_result u k : member u -> 1 <= k -> phase (S k) = false ->
    ready (held u (S k)) = result k.
  Proof. intros M K P%count_before. now rewrite counted. Qed.

  Lemma same_ready u k : member u -> 2 <= k -> phase k = false ->
    ready (held u k) = ready (held speaker k).
  Proof. intros M K P. destruct k; [lia|]. rewrite !ready_is_result; auto; lia. Qed.

  Lemma announced u k : member u -> 2 <= k -> announces k = true ->
    held u (S k) = Ballot (negb (colour (held u k))) (result k) true false.
  Proof.
    intros M K [P%negb_true_iff Ready]%andb_true_iff. rewrite held_next, P by (easy || lia).
    unfold cast. now rewrite same_ready, Ready.
  Qed.

  Lemma polled u k : member u -> 2 <= k -> polls k = true ->
    held u (S k) = Ballot (result k) (verdict (held u k)) false (all_heard_at (beat u k) u).
  Proof.
    intros M K [P%negb_true_iff Ready%negb_true_iff]%andb_true_iff.
    rewrite held_next, P by (easy || lia). unfold cast. now rewrite same_ready, Ready.
  Qed.

  Lemma two_beats_on k : phase (2 + k) = phase k.
  Proof. cbn [plus]. now rewrite !phase_next, negb_involutive. Qed.

  (** An announcement is made exactly when the poll two beats before it succeeded. *)
  Theorem announces_spec k : 2 <= k -> announces (2 + k) = true <->
    polls k = true /\ forall u, member u -> all_heard_at (beat u k) u = true.
  Proof.
    intros K. unfold announces at 1. rewrite two_beats_on.
    destruct (phase k) eqn:P; [unfold polls; now rewrite P|]. cbn [negb andb plus].
    rewrite ready_is_result, result_spec by (auto; lia || now rewrite <- P; apply two_beats_on).
    destruct (kinds_of_beat k) as [| [A | Polls]]; [congruence | |].
    - split.
      + intros All. specialize (All speaker speaker_member). now rewrite announced in All by auto.
      + unfold announces, polls in *. now destruct (phase k), (ready _).
    - split; [intros All; split; [easy|] | intros [_ All]]; intros u M; specialize (All u M);
        now rewrite polled in * by easy.
  Qed.

  Lemma poll_comes k : 2 <= k -> exists i, k <= i <= 3 + k /\ polls i = true.
  Proof.
    intros K. assert (exists i, k <= i <= S k /\ phase i = false) as (i & ? & P).
    { destruct (phase k) eqn:P; [exists (S k); rewrite phase_next, P | exists k]; auto. }
    destruct (kinds_of_beat (2 + i)) as [C | [[? _]%announces_spec | ?]].
    - rewrite two_beats_on in C. congruence.
    - exists i. split; [lia | easy].
    - lia.
    - exists (2 + i). split; [lia | easy].
  Qed.

  Theorem same_colour u k : member u -> 6 <= k -> colour (held u k) = common_colour k.
  Proof.
    intros M K. destruct (poll_comes 2) as (i & ? & P); [easy|]. unfold common_colour.
    apply (from_on (fun k => colour (held u k) = colour (held speaker k)) (S i) k); [| | lia].
    - rewrite !polled; auto; lia.
    - intros t ? IH. destruct (kinds_of_beat t) as [| [|]];
        [rewrite !counted | rewrite !announced | rewrite !polled]; auto; try lia.
      cbn. now rewrite IH.
  Qed.

  (** A later poll asks whether all have colour 1, and so changes no colour. *)
  Theorem colour_next k : 7 <= k -> common_colour (S k) = xorb (common_colour k) (announces k).
  Proof.
    intros K. unfold common_colour. destruct (kinds_of_beat k) as [P | [A | Polls]].
    - rewrite counted by (auto; lia). unfold announces. rewrite P. symmetry. apply xorb_false_r.
    - rewrite announced, A by (auto; lia). symmetry. apply xorb_true_r.
    - rewrite polled by (auto; lia). apply andb_true_iff in Polls as [P No%negb_true_iff].
      unfold announces. rewrite No, andb_false_r, xorb_false_r. apply negb_true_iff in P.
      destruct k as [|k]; [lia|]. rewrite ready_is_result in No by (auto; lia).
      apply count_before in P. rewrite counted by (auto; lia). cbn [colour].
      assert (forall u, member u -> vote (held u (S k)) = common_colour k) as Votes.
      { intros u M. rewrite counted, No by (auto; lia). apply same_colour; [easy | lia]. }
      apply eq_true_iff_eq. rewrite result_spec by lia. fold (common_colour k). split.
      + intros All. rewrite <- (Votes speaker); auto.
      + intros ? u M. now rewrite Votes.
  Qed.

  Lemma verdict_kept u k : member u -> 2 <= k -> announces k = false ->
    verdict (held u (S k)) = verdict (held u k).
  Proof.
    intros M K No. destruct (kinds_of_beat k) as [| [|]];
      [rewrite counted | congruence | rewrite polled]; auto; lia.
  Qed.

  Theorem verdict_spec u k : member u -> 2 <= k -> announces (2 + k) = true ->
    verdict (held u (3 + k)) = true <->
    forall w, member w -> children_yes_at (beat w (S k)) w = true.
  Proof.
    intros M K A. cbn [plus] in *. rewrite announced by (auto; lia). cbn [verdict].
    apply andb_true_iff in A as [P%negb_true_iff Ready].
    rewrite ready_is_result in Ready by (auto; lia). apply count_before in P.
    rewrite result_spec by lia.
    split; intros All w Mw; specialize (All w Mw); now rewrite counted, Ready in * by (auto; lia).
  Qed.

  (** Announcements are four beats apart at least. *)
  Lemma quiet_before k : 2 <= k -> announces (2 + k) = true ->
    announces k = false /\ announces (S k) = false.
  Proof.
    intros K [Polls _]%announces_spec; [|easy]. unfold polls, announces in *. rewrite phase_next.
    now destruct (phase k), (ready (held speaker k)).
  Qed.

  Lemma quiet_after k : announces k = true -> announces (S k) = false.
  Proof. unfold announces. rewrite phase_next. now destruct (phase k). Qed.
End Agreement.
