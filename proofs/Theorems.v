(** Each claim of Statements.v, proved under its own name. *)

From Tokbin Require Import Graph.
From Tokbin Require Pascal.Stabilizes TokBin.Stabilizes TokBin.Livelock.
From Tokbin Require Hush.Stabilizes Unfair.Impossible.

Theorem pascal_stabilizes : Claim.pascal_stabilizes.
Proof.
  intros G start t Possible Late c.
  pose proof (@Pascal.Stabilizes.stabilizes G (Pascal.Run.Build_pascal_run G start Possible) t Late)
    as Order.
  split; [|split; [apply right_ranks_lead_home|]]; apply Order.
Qed.

Theorem pascal_closed : Claim.pascal_closed.
Proof. exact @Pascal.Closure.closed. Qed.

Theorem pascal_on_the_square : Claim.pascal_on_the_square.
Proof.
  intros start t Possible Late.
  destruct (pascal_stabilizes square start t Possible Late) as [Right _].
  rewrite ranks_right_spec in Right. cbn [map]. rewrite !Right.
  assert (@dist square C1 = 1 /\ @dist square C2 = 1) as [One Two] by now rewrite !dist_one.
  assert (@dist square C3 = 2) as ->.
  { pose proof (@dist_adj square C1 C3 eq_refl). pose proof (@dist_zero square C3).
    pose proof (@dist_one square C3).
    destruct (@dist square C3) as [|[|]]; [intuition discriminate.. | lia]. }
  rewrite One, Two. now rewrite (@dist_root square : @dist square C0 = 0).
Qed.

Theorem repaired_stabilizes : Claim.repaired_stabilizes.
Proof.
  intros G start depth t Depth Possible Late c.
  pose proof (@TokBin.Stabilizes.stabilizes G (TokBin.Run.Build_repaired_run G start Possible) depth
    t
    (fun v => Depth v _ (dist_spec v)) Late) as Legitimate.
  split; [|split; [apply right_ranks_lead_home|]]; apply Legitimate.
Qed.

Theorem repaired_closed : Claim.repaired_closed.
Proof. exact @TokBin.Closure.closed. Qed.

Theorem prose_never_stabilizes : Claim.prose_never_stabilizes.
Proof. split; [now left | exact TokBin.Livelock.never_right]. Qed.

Theorem hush_stabilizes : Claim.hush_stabilizes.
Proof.
  intros G start plan Possible Fair.
  destruct (Hush.Stabilizes.stabilizes start Possible plan Fair) as (t & Settled). exists t.
  split; [exact Settled | apply right_ranks_lead_home, (Settled plan 0)].
Qed.

Theorem fair_schedule_exists : Claim.fair_schedule_exists.
Proof. intros A G start. exists (fun _ _ => true). intros v t. exists t. auto. Qed.

Theorem unfair_impossible : Claim.unfair_impossible.
Proof. exact Unfair.Impossible.impossible. Qed.

Theorem hush_is_finite : Claim.hush_is_finite.
Proof.
  exact (conj Hush.States.finitely_many (conj Hush.States.all_states Hush.States.number_of_states)).
Qed.
