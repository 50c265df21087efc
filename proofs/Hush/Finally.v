(** Arguing by contradiction about an endless run, without classical logic.

    To show that something happens, one would suppose that it never does, and find what then holds
    from some time on. Here the thing to be shown, [Wanted], stands in for the contradiction:
    [finally P] says that whoever can get [Wanted] from a time after which [P] holds, has it. That
    allows the cases "it never happens" and "it happens", and in the end gives [Wanted] itself.
    This is Friedman's translation. *)

From Tokbin Require Export Counting.

Definition often (P : nat -> Prop) := forall t, exists later, t <= later /\ P later.

Section Finally.
  Context {Wanted : Prop}.
  Implicit Types P Q : nat -> Prop.

  Definition finally P := (forall T, (forall t, T <= t -> P t \/ Wanted) -> Wanted) -> Wanted.

  Lemma from T P : (forall t, T <= t -> P t \/ Wanted) -> finally P.
  Proof. intros H K. exact (K T H). Qed.

  Lemma after T : finally (fun t => T <= t).
  Proof. apply (from T). auto. Qed.

  Lemma found P : Wanted -> finally P.
  Proof. now intros W _. Qed.

  Lemma with_time {P Q} :
    finally P -> (forall T, (forall t, T <= t -> P t \/ Wanted) -> finally Q) -> finally Q.
  Proof. intros F H K. apply F. intros T A. exact (H T A K). Qed.

  Lemma hence {P Q} : finally P -> (forall t, P t -> Q t) -> finally Q.
  Proof.
    intros F H. apply (with_time F). intros T A. apply (from T). intros t L. destruct (A t L); auto.
  Qed.

  Lemma both {P Q} : finally P -> finally Q -> finally (fun t => P t /\ Q t).
  Proof.
    intros F H. apply (with_time F). intros T A. apply (with_time H). intros U B.
    apply (from (T + U)). intros t L. destruct (A t), (B t); auto; lia.
  Qed.

  Lemma then_too {P} : finally P -> finally (fun t => P (S t)).
  Proof. intros F. apply (with_time F). intros T A. apply (from T). auto. Qed.

  Lemma for_each {X} (all : list X) (P : X -> nat -> Prop) :
    (forall x, In x all) -> (forall x, finally (P x)) -> finally (fun t => forall x, P x t).
  Proof.
    intros All F. enough (finally (fun t => forall x, In x all -> P x t)) as H
      by (apply (hence H); auto).
    clear All. induction all as [|x l IH]; [apply (from 0); now left|].
    apply (hence (both (F x) IH)). intros t [? ?] y [<- | ?]; auto.
  Qed.

  Lemma for_those {G : network} (D : node G -> Prop) (P : node G -> nat -> Prop) :
    (forall v, D v \/ ~ D v) -> (forall v, D v -> finally (P v)) ->
    finally (fun t => forall v, D v -> P v t).
  Proof.
    intros Dec F. apply (for_each (nodes G) (fun v t => D v -> P v t) (finite G)). intros v.
    destruct (Dec v) as [Yes | No]; [apply (hence (F v Yes)); auto | apply (from 0); now left].
  Qed.

  Lemma refuted {P} : often P -> finally (fun t => ~ P t) -> Wanted.
  Proof. intros O F. apply F. intros T A. destruct (O T) as (t & L & ?). now destruct (A t L). Qed.

  (** Either [f] holds at some step from [T] on, or at none. *)
  Lemma once_or_never (f : nat -> bool) T Q : (forall t, T <= t -> f t = true -> finally Q) ->
    (finally (fun t => f t = false) -> finally Q) -> finally Q.
  Proof.
    intros Once Never K. apply Never; [|exact K]. intros K'. apply (K' T). intros t L.
    destruct (f t) eqn:F; [right; exact (Once t L F K) | now left].
  Qed.

  (** To show that [f] finally stops, one may suppose that it has happened once. *)
  Lemma stops (f : nat -> bool) T :
    (forall t, T <= t -> f t = true -> finally (fun t => f t = false)) ->
    finally (fun t => f t = false).
  Proof. intros Once. now apply (once_or_never f T). Qed.

  Lemma stops_after_one (f : nat -> bool) T :
    (forall s t, T <= s < t -> f s = true -> f t = true -> Wanted) ->
    finally (fun t => f t = false).
  Proof.
    intros Twice. apply (stops f T). intros s L F. apply (from (S s)). intros t ?.
    destruct (f t) eqn:E; [right; apply (Twice s t); auto | now left].
  Qed.

  Lemma kept T P : P T -> (forall t, T <= t -> (P t -> P (S t)) \/ Wanted) ->
    forall t, T <= t -> P t \/ Wanted.
  Proof. intros Base Next. induction 1 as [|t L [IH | W]]; auto. destruct (Next t L); auto. Qed.

  (** What is brought about again and again, and never undone, holds for good. *)
  Lemma established {E} P : often E -> finally (fun t => E t \/ P t -> P (S t)) -> finally P.
  Proof.
    intros O F. apply (with_time F). intros T A. destruct (O T) as (s & L & Es).
    destruct (A s L) as [B | W]; [|now apply found]. apply (from (S s)), kept; [auto|].
    intros t ?. destruct (A t); auto. lia.
  Qed.

  Lemma final_value {X} (g : nat -> X) Q : finally (fun t => g (S t) = g t) ->
    (forall x, finally (fun t => g t = x) -> finally Q) -> finally Q.
  Proof.
    intros F H. apply (with_time F). intros T A. apply (H (g T)), (from T), kept; [easy|].
    intros t L. destruct (A t L); [left; congruence | auto].
  Qed.

  (** A number cannot fall for ever. *)
  Lemma comes_to_rest (g : nat -> nat) :
    finally (fun t => g (S t) <= g t) -> finally (fun t => g (S t) = g t).
  Proof.
    intros F. apply (with_time F). intros T A.
    enough (forall k s, T <= s -> g s < k -> finally (fun t => g (S t) = g t)) as H
      by (apply (H (S (g T)) T); lia).
    induction k as [|k IH]; intros s L B; [lia|]. apply (once_or_never (fun t => g (S t) <? g t) s).
    - intros t Lt Falls%Nat.ltb_lt.
      destruct (kept s (fun t => g t <= g s)) with (t := t) as [? | W]; [easy | | easy | |].
      + intros x ?. destruct (A x); [lia | left; lia | auto].
      + apply (IH (S t)); lia.
      + now apply found.
    - intros N. apply (hence (both F N)). intros t [? ?%Nat.ltb_ge]. lia.
  Qed.
End Finally.

Arguments finally : clear implicits.
