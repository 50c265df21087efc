(** No node waits for ever. One that hears no more stops hushing, and no rank keeps calling it. *)

From Tokbin Require Export Effects.

Section NoDeadlock.
  Context {G : network} {R : fair_run G} {Wanted : Prop}.
  Notation finally := (finally Wanted).
  Variable v : node G.
  Hypothesis Deaf : finally (fun t => hearing t v = None).

  Lemma deaf_is_not_hushed : finally (fun t => did t v <> Hush).
  Proof.
    assert (finally (fun t => loudness (st (S t) v) = loudness (st t v))) as Rest.
    { apply (comes_to_rest (fun t => loudness (st t v))), (hence Deaf).
      intros t. apply deaf_voice. }
    apply (hence (both Deaf Rest)). intros t [[_ Falls]%deaf_voice ?] ?%Falls. lia.
  Qed.

  Lemma hushing_frees r : finally (fun t => hushes t v r) -> finally (fun t => is_free t v = true).
  Proof.
    intros Hushes. assert (finally (fun t => forall u, adj v u -> mute t u r)) as Mute.
    { apply (for_those (adj v) (fun u t => mute t u r) (adj_or_not v)).
      intros u A. apply (established _ (turns u)), (hence Hushes). intros t.
      now apply hushed_falls_mute. }
    apply (hence (both Hushes Mute)). intros t [H ?]. now apply (free_spec t v r H).
  Qed.

  (** At its turn, such a node can only be idle. *)
  Lemma deaf_and_free : finally (fun t => did t v = due t v -> is_free t v = true ->
    hushing (st (S t) v) = false /\ forall r, called t v r = false).
  Proof.
    apply (hence (both Deaf deaf_is_not_hushed)). intros t [None NoHush] Turn Free.
    pose proof (due_reason t v) as Due. rewrite <- Turn in Due. revert None NoHush Due.
    each_rule t v Why; cbn [reason]; easy || tauto.
  Qed.

  Theorem deaf_stops_hushing : finally (fun t => hushing (st t v) = false).
  Proof.
    apply (final_value (fun t => last (st t v))); [apply (hence Deaf); intros t; apply deaf_ear|].
    intros r Last. apply (final_value (fun t => hushing (st t v))).
    { eapply hence; [apply (comes_to_rest (fun t => bit (hushing (st t v))))|].
      - apply (hence Deaf). intros t [_ H]%deaf_ear. destruct (hushing (st (S t) v)); cbn; [|lia].
        now rewrite H.
      - intros t. apply Nat.b2n_inj. }
    intros [] Hushing; [|easy]. pose proof (hushing_frees r (both Hushing Last)) as Free.
    apply found, (refuted (turns v)), (hence (both deaf_and_free (both Free (then_too Hushing)))).
    intros t (Idle & F & ?) Turn. destruct (Idle Turn F). congruence.
  Qed.

  Theorem deaf_is_not_called r : finally (fun t => called t v r = true) -> Wanted.
  Proof.
    intros Called.
    apply (refuted (turns v)), (hence (both deaf_and_free (both deaf_stops_hushing Called))).
    intros t (Idle & H & C) Turn. destruct (Idle Turn) as [_ None]; [|now rewrite None in C].
    unfold is_free, free. now rewrite H.
  Qed.
End NoDeadlock.

Lemma hears_no_rank {G} {R : fair_run G} {Wanted} v :
  (forall r, finally Wanted (fun t => hears v r t = false)) ->
  finally Wanted (fun t => hearing t v = None).
Proof. intros Each. apply (hence (for_each ranks _ all_ranks Each)). intros t. apply deaf_spec. Qed.
