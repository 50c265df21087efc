(** The list of states is complete, and the root keeps to its own. *)

From Tokbin Require Export Counting.
Export Hush.

Lemma in_each {A B} (makers : list (A -> B)) values f a :
  In f makers -> In a values -> In (f a) (each makers values).
Proof. intros F V. apply in_flat_map. exists f. auto using in_map. Qed.

Lemma all_ranks r : In r ranks.
Proof. destruct r; cbn; auto. Qed.

Lemma all_states s : In s states.
Proof.
  assert (forall b, In b bits) by (intros []; cbn; auto).
  destruct s as [r [] x []]. unfold states, ears, ballots.
  repeat apply in_each; auto using in_map, all_ranks. destruct x; cbn; auto 6.
Qed.

Lemma number_of_states : length states = 90 * 128.
Proof. apply Nat.eqb_eq. vm_compute. reflexivity. Qed.

Global Opaque states.

Lemma rank_beq_spec a b : reflect (a = b) (rank_beq a b).
Proof. destruct a, b; now constructor. Qed.

Lemma rank_beq_true a b : rank_beq a b = true <-> a = b.
Proof. now destruct (rank_beq_spec a b). Qed.

Lemma rank_beq_refl a : rank_beq a a = true.
Proof. now destruct a. Qed.

Lemma root_states_spec s : In s (root_states rules) <-> rank_of s = R0.
Proof.
  change (In s (filter (has R0) states) <-> rank_of s = R0). rewrite filter_In. unfold has.
  rewrite rank_beq_true. pose proof (all_states s). tauto.
Qed.

Lemma root_keeps_rank v seen : rank_of (next true v seen) = rank_of v.
Proof.
  unfold next, first_rule. cbn [negb andb]. rewrite andb_false_r. cbn [andb].
  now repeat destruct (_ && _).
Qed.

Lemma finitely_many : finite_state rules.
Proof.
  split.
  - exists states. exact all_states.
  - intros E. pose (s := St R0 (Ear true true true R0 true) V0 (Ballot true true true true)).
    pose proof (proj2 (root_states_spec s) eq_refl) as I. now rewrite E in I.
  - intros s seen. rewrite !root_states_spec. intros <-. apply root_keeps_rank.
  - intros s seen seen' E. cbn [root_rule member_rule rules]. now rewrite (filter_ext _ _ E).
Qed.
