(** Compares the small rules of Statements.v with the engine's. No theorem depends on this file.

    The engine's side is a table, printed by crates/tokbin/examples/rule_table. A state is its
    position in [states]. A row is a set of states, one bit each, and then the next state of every
    member state and every root state that sees this set, in six bits each and ten to a number. *)

From Coq Require Import Uint63.
From Tokbin Require Import Statements.
Open Scope uint63_scope.

Section Compare.
  Variables (A : algorithm) (states : list (memory A)) (position : memory A -> int).

  Inductive verdict :=
  | Agree (cases : int)
  | Differ (own : memory A) (seen : list (memory A)) (here : memory A) (engine : option (memory A))
  | Malformed.

  Let unpack word := map (fun i => (word >> (6 * i)) land 63) [0; 1; 2; 3; 4; 5; 6; 7; 8; 9].
  Let cases := map (pair (member_rule A)) states ++ map (pair (root_rule A)) (root_states A).

  Fixpoint compare_set around (cases : list (_ * memory A)) answers count :=
    match cases, answers with
    | [], _ => Agree count
    | _, [] => Malformed
    | (rule, own) :: cases, answer :: answers =>
        let here := rule own around in
        if position here =? answer then compare_set around cases answers (count + 1)
        else Differ own (filter around states) here (find (fun s => position s =? answer) states)
    end.

  Let compare_row so_far row :=
    match so_far, row with
    | Agree count, set :: words =>
        compare_set (fun s => (set >> position s) land 1 =? 1) cases (flat_map unpack words) count
    | Agree _, [] => Malformed
    | _, _ => so_far
    end.

  Let Fixpoint numbered l i :=
    match l with [] => true | s :: l => (position s =? i) && numbered l (i + 1) end.

  Definition compare pages :=
    if numbered states 0
    then fold_left (fun so_far rows => fold_left compare_row rows so_far) pages (Agree 0)
    else Malformed.
End Compare.

Arguments Agree {A}.
Arguments Differ {A}.

Definition rank_position k := match k with R0 => 0 | R1 => 1 | R2 => 2 end.

Definition pascal_position s :=
  match s with
  | Pascal.Reset => 0
  | Pascal.Error => 1
  | Pascal.Ranked k x y => 2 + 4 * rank_position k + (if x then 2 else 0) + (if y then 1 else 0)
  end.

Definition tokbin_position s :=
  9 * match TokBin.k s with Some k => rank_position k | None => 3 end +
  3 * match TokBin.t s with TokBin.Idle => 0 | TokBin.Holding => 1 | TokBin.Waiting => 2 end +
  match TokBin.b s with TokBin.B0 => 0 | TokBin.B1 => 1 | TokBin.Top => 2 end.

Definition pascal := compare Pascal.rules Pascal.states pascal_position.
Definition repaired := compare TokBin.repaired TokBin.states tokbin_position.
Definition prose := compare TokBin.prose TokBin.states tokbin_position.
