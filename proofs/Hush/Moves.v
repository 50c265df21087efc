(** A fair run, and what one step of it can do. Step [t] leads from time [t] to time [S t]. *)

From Tokbin Require Export Finally States.

(** A disabled node may as well be said to move, so every node moves again and again. *)
Class fair_run (G : network) := {
  st : nat -> node G -> state;
  root_starts : rank_of (st 0 root) = R0;
  moves_or_rests : forall t v, st (S t) v = step rules G (st t) v \/ st (S t) v = st t v;
  moves_often : forall v, often (fun t => st (S t) v = step rules G (st t) v) }.

Definition loudness s := match voice s with V0 => 0 | V1 => 1 | V2 => 2 | V3 => 3 | V4 => 4 end.

Section Moves.
  Context {G : network} {R : fair_run G}.
  Implicit Types (u v w : node G) (r : rank) (t : nat).

  Definition is_root v := if same_node v root then true else false.

  (** The list is sealed, or tactics would try to compute it from all 11,520 states. *)
  Lemma sealed_list t v : {seen | seen = filter (around rules G (st t) v) states}.
  Proof. eexists. reflexivity. Qed.
  Definition seen t v := proj1_sig (sealed_list t v).

  Lemma seen_spec t v : seen t v = filter (around rules G (st t) v) states.
  Proof. exact (proj2_sig (sealed_list t v)). Qed.

  Lemma is_root_false v : is_root v = false <-> v <> root.
  Proof. unfold is_root. now destruct (same_node v root). Qed.

  Lemma in_seen t v s : In s (seen t v) <-> exists u, adj v u /\ st t u = s.
  Proof.
    rewrite seen_spec, filter_In, (@around_spec G rules). pose proof (all_states s). tauto.
  Qed.

  Lemma some_seen p t v : existsb p (seen t v) = true <-> exists u, adj v u /\ p (st t u) = true.
  Proof.
    rewrite existsb_exists. split.
    - intros (s & (u & ? & <-)%in_seen & ?). eauto.
    - intros (u & ? & ?). exists (st t u). rewrite in_seen. eauto.
  Qed.

  Lemma all_seen p t v : forallb p (seen t v) = true <-> forall u, adj v u -> p (st t u) = true.
  Proof.
    rewrite forallb_forall. split.
    - intros H u ?. apply H, in_seen. eauto.
    - intros H s (u & ? & <-)%in_seen. auto.
  Qed.

  Lemma step_next t v : step rules G (st t) v = next (is_root v) (st t v) (seen t v).
  Proof. rewrite seen_spec. unfold step, is_root. now destruct (same_node v root). Qed.

  Lemma root_rank t : rank_of (st t root) = R0.
  Proof.
    induction t as [|t IH]; [apply root_starts|].
    destruct (moves_or_rests t root) as [-> | ->]; auto.
    rewrite step_next. unfold is_root. destruct (same_node root root); [|easy].
    now rewrite root_keeps_rank.
  Qed.

  (** ** The guards, as statements about neighbours *)

  Definition called t v r := calls (is_root v) (st t v) (seen t v) r.
  Definition is_free t v := free (st t v) (seen t v).
  Definition is_hushed t v := hushed (st t v) (seen t v).
  Definition answer_at t v := answer (is_root v) (st t v) (seen t v).
  Definition all_heard_at t v := all_heard (st t v) (seen t v).
  Definition children_yes_at t v := children_yes (st t v) (seen t v).

  Definition hushes t v r := hushing (st t v) = true /\ last (st t v) = r.
  Definition mute t u r := rank_of (st t u) = r -> voice (st t u) = V0.
  Definition calling t v r u := adj v u /\ rank_of (st t u) = r /\ voice (st t u) = V4 /\
    colour (st t u) = negb (heard (st t v) r).
  (** Rank [r] is not that of an imaginary parent of [v]. *)
  Definition real v r := v = root -> r <> R2.

  Lemma caller_spec t v r u : adj v u -> caller (st t v) r (st t u) = true <-> calling t v r u.
  Proof.
    intros A. unfold caller, calling, has, audible. rewrite !andb_true_iff, rank_beq_true.
    destruct (voice _), (colour _), (heard _ _); cbn; intuition congruence.
  Qed.

  Lemma calling_called t v r u : calling t v r u -> called t v r = true.
  Proof.
    intros C. apply orb_true_iff. right. apply some_seen. exists u.
    split; [|apply caller_spec; [|easy]]; apply C.
  Qed.

  Lemma called_calling t v r : real v r -> called t v r = true -> exists u, calling t v r u.
  Proof.
    intros Real [[Root E%rank_beq_true]%andb_true_iff | (u & A & C)%some_seen]%orb_true_iff.
    - unfold is_root in Root. destruct (same_node v root) as [-> |]; [|easy].
      rewrite root_rank in E. now destruct Real.
    - exists u. now apply caller_spec.
  Qed.

  Lemma root_called t : called t root R2 = true.
  Proof. unfold called, calls, is_root. rewrite root_rank. now destruct (same_node root root). Qed.

  Lemma hushed_spec t u : is_hushed t u = true <->
    exists v, adj u v /\ hushes t v (rank_of (st t u)).
  Proof.
    unfold is_hushed, hushed, hushes. rewrite some_seen.
    split; intros (v & H); exists v; now rewrite andb_true_iff, rank_beq_true in *.
  Qed.

  Lemma free_spec t v r : hushes t v r -> is_free t v = true <-> forall u, adj v u -> mute t u r.
  Proof.
    intros [H <-]. unfold is_free, free, mute, has, silent. rewrite H. cbn [negb orb].
    rewrite all_seen. split; intros All u A; specialize (All u A);
      destruct (rank_beq_spec (rank_of (st t u)) (last (st t v))), (voice (st t u));
      cbn in *; intuition congruence.
  Qed.

  Lemma all_heard_spec t u : all_heard_at t u = true <->
    forall v, adj u v -> heard (st t v) (rank_of (st t u)) = colour (st t u).
  Proof.
    unfold all_heard_at, all_heard. rewrite all_seen.
    split; intros H v A; apply eqb_true_iff; auto.
  Qed.

  Lemma children_yes_spec t u : children_yes_at t u = true <->
    forall v, adj u v -> rank_of (st t v) = below (rank_of (st t u)) -> vote (st t v) = true.
  Proof.
    unfold children_yes_at, children_yes, has. rewrite all_seen.
    split; intros H v A; specialize (H v A); now rewrite implb_true_iff, rank_beq_true in *.
  Qed.

  Lemma answer_spec t v : v <> root -> answer_at t v = true <->
    forall u, calling t v (above (rank_of (st t v))) u -> verdict (st t u) = true.
  Proof.
    intros N%is_root_false. unfold answer_at, answer. rewrite N, all_seen. split.
    - intros H u C. specialize (H u (proj1 C)). rewrite implb_true_iff, caller_spec in H by apply C.
      auto.
    - intros H u A. rewrite implb_true_iff, caller_spec by easy. auto.
  Qed.

  (** ** The rule that fires *)

  Definition due t v := first_rule (is_root v) (st t v) (seen t v).
  Definition did t v :=
    if state_eq_dec (st (S t) v) (step rules G (st t) v) then due t v else Disabled.

  Lemma next_state t v : st (S t) v = fire (is_root v) (st t v) (seen t v) (did t v).
  Proof.
    unfold did. destruct (state_eq_dec _ _) as [-> | N]; [apply step_next|].
    now destruct (moves_or_rests t v).
  Qed.

  Lemma turns v : often (fun t => did t v = due t v).
  Proof.
    intros t. destruct (moves_often v t) as (s & ? & ?). exists s. unfold did.
    now destruct (state_eq_dec _ _).
  Qed.

  (** A rule's guard, and what it means that the rules before it did not fire. *)
  Definition reason t v rule := let s := st t v in let up := above (rank_of s) in
    let idle := is_free t v = true -> hushing s = false /\ forall r, called t v r = false in
    match rule with
    | Hush => is_hushed t v = true /\ voice s <> V0
    | Adopt => is_free t v = true /\ called t v (last s) = true /\ last s <> up
    | Note r => is_free t v = true /\ called t v r = true /\ r <> up /\ (v <> root -> last s <> r)
    | Beat => is_free t v = true /\ called t v up = true /\ forall r, called t v r = true -> r = up
    | Release => is_free t v = true /\ forall r, called t v r = false
    | Orphan => idle /\ v <> root /\ forall u, adj v u -> rank_of (st t u) <> up
    | Disabled => idle
    end.

  Lemma due_reason t v : reason t v (due t v).
  Proof.
    unfold due, first_rule. fold (is_hushed t v) (is_free t v).
    change (calls (is_root v) (st t v) (seen t v)) with (called t v).
    destruct (is_hushed t v && _) eqn:H.
    { apply andb_true_iff in H as [H V]. split; [easy|]. intros E. unfold silent in V.
      now rewrite E in V. }
    clear H. set (orphan := if negb (is_root v) && _ then Orphan else Disabled).
    assert (reason t v Disabled -> reason t v orphan) as Idle.
    { subst orphan. destruct (negb (is_root v) && _) eqn:O; [|easy].
      apply andb_true_iff in O as [N%negb_true_iff%is_root_false None%negb_true_iff].
      intros I. repeat (split; [easy|]). intros u A E. apply not_true_iff_false in None.
      apply None, some_seen. exists u. now split; [|apply rank_beq_true]. }
    clearbody orphan. destruct (is_free t v) eqn:F; cbn [andb]; [|apply Idle; cbn; congruence].
    set (own := rank_of (st t v)). destruct (_ && called t v (last (st t v))) eqn:A.
    { rewrite !andb_true_iff in A. cbn. fold own.
      now destruct (rank_beq_spec (last (st t v)) (above own)). }
    assert (forall r, r <> above own -> called t v r = true -> reason t v (Note r)) as Noted.
    { intros r N C. repeat (split; [easy|]). intros Member%is_root_false <-. rewrite Member, C in A.
      now destruct (rank_beq_spec (last (st t v)) (above own)). }
    destruct (called t v (below own)) eqn:C1; [apply Noted; [now destruct own | easy]|].
    destruct (called t v own) eqn:C2; [apply Noted; [now destruct own | easy]|].
    destruct (called t v (above own)) eqn:C3.
    { repeat (split; [easy|]). intros r.
      destruct (rank_cases r own) as [-> | [-> | ->]]; easy || congruence. }
    assert (forall r, called t v r = false)
      by (intros r; now destruct (rank_cases r own) as [-> | [-> | ->]]).
    destruct (hushing (st t v)) eqn:H'; [now split | now apply Idle].
  Qed.

  Lemma did_reason t v : match did t v with Disabled => True | rule => reason t v rule end.
  Proof.
    unfold did. destruct (state_eq_dec _ _); [|easy]. pose proof (due_reason t v).
    now destruct (due t v).
  Qed.

  Lemma hush_first t v : is_hushed t v = true -> due t v <> Hush -> voice (st t v) = V0.
  Proof.
    unfold due, first_rule, is_hushed, silent. intros ->. now destruct (voice (st t v)).
  Qed.

  Definition hearing t v :=
    match did t v with
    | Adopt => Some (last (st t v)) | Note r => Some r | Beat => Some (above (rank_of (st t v)))
    | _ => None
    end.
  Definition hears v r t := is_rank r (hearing t v).

  Lemma hears_spec v r t : hears v r t = true <-> hearing t v = Some r.
  Proof. apply is_rank_spec. Qed.
End Moves.

(** One case for each rule that [v] may fire at step [t], with its reason as [Why]. *)
Ltac each_rule t v Why :=
  pose proof (did_reason t v) as Why; unfold hushes, mute, loudness, hears, hearing;
  rewrite ?(next_state t v); destruct (did t v);
  cbn [reason fire rank_of ear_of voice ballot_of hear release last hushing is_rank] in Why |- *;
  try fold (is_hushed t v).
