(** Compares the rules [hush] of Statements.v with the engine's, on a sample. No theorem depends on
    this file.

    The engine's side is a table, printed by crates/tokbin/examples/rule_table. A state is its
    position in [states]. A row starts with eight neighbours, in 14 bits each and four to a number.
    Then come moves of nodes that see them, in 31 bits each and two to a number. A move's low 14
    bits are the node's state, plus 11,520 for the root. The rest is its next state, plus 11,520
    times the number of the rule that fires. *)

From Coq Require Import Uint63.
From Tokbin Require Import Statements Tie.
Import Hush.

(** [Hush.rules] lists the neighbours' states in order and once each. The comparison may skip
    that. *)
Lemma next_same_members is_root v seen seen' : (forall s, In s seen <-> In s seen') ->
  next is_root v seen = next is_root v seen'.
Proof.
  intros Same. assert (forall p, existsb p seen = existsb p seen') as Any.
  { intros p. apply eq_true_iff_eq. rewrite !existsb_exists.
    split; intros (s & ?%Same & ?); eauto. }
  assert (forall p, forallb p seen = forallb p seen') as All.
  { intros p. apply eq_true_iff_eq. rewrite !forallb_forall. split; intros H s ?%Same; auto. }
  unfold next, fire, first_rule, calls, answer, hushed, free, all_heard, children_yes, least.
  now rewrite !Any, !All.
Qed.

Open Scope uint63_scope.

Definition bit (b : bool) := if b then 1 else 0.

Definition position (s : state) :=
  let volume := match voice s with V0 => 0 | V1 => 1 | V2 => 2 | V3 => 3 | V4 => 4 end in
  3840 * rank_position (rank_of s) + 1920 * bit (heard0 s) + 960 * bit (heard1 s) +
  480 * bit (heard2 s) + 160 * rank_position (last s) + 80 * bit (hushing s) + 16 * volume +
  8 * bit (colour s) + 4 * bit (verdict s) + 2 * bit (ready s) + bit (vote s).

Definition state_at i :=
  let flag weight := (i / weight) mod 2 =? 1 in
  let rank weight :=
    let d := (i / weight) mod 3 in if d =? 0 then R0 else if d =? 1 then R1 else R2 in
  let d := (i / 16) mod 5 in
  St (rank 3840) (Ear (flag 1920) (flag 960) (flag 480) (rank 160) (flag 80))
    (if d =? 0 then V0 else if d =? 1 then V1 else if d =? 2 then V2 else if d =? 3 then V3 else V4)
    (Ballot (flag 8) (flag 4) (flag 2) (flag 1)).

Lemma positions_are_read_back :
  forallb (fun s => if state_eq_dec (state_at (position s)) s then true else false) states = true.
Proof. vm_compute. reflexivity. Qed.

Definition rule_number r :=
  match r with
  | Hush => 0 | Adopt => 1 | Note _ => 2 | Beat => 3 | Release => 4 | Orphan => 5 | Disabled => 6
  end.

(** * What the sample must cover *)

(** A beat is told apart by the case of its ballot, its answer and the vote that it casts. *)
Inductive kind :=
| Count (answer vote : bool) | Announce (answer : bool) | Poll (answer vote : bool)
| Other (r : rule).
Scheme Equality for rule.
Scheme Equality for kind.

Definition kind_of is_root (v : state) seen :=
  match first_rule is_root v seen with
  | Beat =>
      let (a, b) := (answer is_root v seen, vote (next is_root v seen)) in
      if negb (heard v (above (rank_of v))) then Count a b
      else if ready v then Announce a else Poll a b
  | r => Other r
  end.

(** Every kind of move, for the root and for the others. The root's parent always calls, so the root
    never gets as far as Release. *)
Definition kinds :=
  let shared := map Other [Hush; Note R0; Note R1; Disabled] ++
    each (map Count bits) bits ++ map Announce bits ++ each (map Poll bits) bits in
  map (pair true) shared ++
  map (pair false) (map Other [Adopt; Note R2; Release; Orphan] ++ shared).

Definition often_enough := 100.

Fixpoint tick is_root k (tally : list (bool * kind * int)) :=
  match tally with
  | [] => []
  | (r, j, n) as entry :: rest =>
      if Bool.eqb r is_root && kind_beq j k then (r, j, n + 1) :: rest
      else entry :: tick is_root k rest
  end.

(** * The comparison *)

Inductive outcome :=
| Agree (cases : int)
| Differ (is_root : bool) (own : state) (seen : list state) (here : rule * state)
    (engine : int * state)
| Seldom (tally : list (bool * kind * int))
| Malformed.

Definition fields width indices word :=
  map (fun i => (word >> (width * i)) land ((1 << width) - 1)) indices.

Definition compare_move seen (so_far : list (bool * kind * int) + outcome) move :=
  match so_far with
  | inl tally =>
      let (who, engine) := (move land 16383, move >> 14) in
      let (is_root, own) := (11520 <=? who, state_at (who mod 11520)) in
      let (fired, here) := (first_rule is_root own seen, next is_root own seen) in
      if position here + 11520 * rule_number fired =? engine
      then inl (tick is_root (kind_of is_root own seen) tally)
      else inr (Differ is_root own seen (fired, here) (engine / 11520, state_at (engine mod 11520)))
  | _ => so_far
  end.

Definition compare_row so_far row :=
  match row with
  | four :: more :: moves =>
      let seen := map state_at (flat_map (fields 14 [0; 1; 2; 3]) [four; more]) in
      fold_left (compare_move seen) (flat_map (fields 31 [0; 1]) moves) so_far
  | _ => inr Malformed
  end.

Definition hush pages :=
  match fold_left (fun so_far rows => fold_left compare_row rows so_far) pages
          (inl (map (fun k => (k, 0)) kinds)) with
  | inl tally =>
      match filter (fun entry => snd entry <? often_enough) tally with
      | [] => Agree (fold_left (fun sum entry => sum + snd entry) tally 0)
      | rare => Seldom rare
      end
  | inr failure => failure
  end.

Example an_empty_sample_fails : hush [] = Seldom (map (fun k => (k, 0)) kinds).
Proof. vm_compute. reflexivity. Qed.
