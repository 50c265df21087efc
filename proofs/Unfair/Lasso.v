(** A path with one more edge, and the distances on it. *)

From Coq Require Import Eqdep_dec.
From Tokbin Require Export Graph.

Section Lasso.
  (** The nodes are 0 to [S n], and the extra edge joins [a] and [b]. *)
  Variables n a b : nat.

  Definition place := {x | (x <=? S n) = true}.
  Definition number (v : place) := proj1_sig v.
  Definition numbered x : place := exist _ (min x (S n)) (leb_correct _ _ (Nat.le_min_r x (S n))).

  Lemma number_small v : number v <= S n.
  Proof. apply Nat.leb_le, (proj2_sig v). Qed.

  Lemma number_numbered x : x <= S n -> number (numbered x) = x.
  Proof. apply Nat.min_l. Qed.

  Lemma same_number u v : number u = number v -> u = v.
  Proof.
    destruct u, v. unfold number. cbn [proj1_sig]. intros ->. f_equal. apply UIP_dec, bool_dec.
  Qed.

  Lemma numbered_number v : numbered (number v) = v.
  Proof. apply same_number, number_numbered, number_small. Qed.

  Definition joined x y := x <> y /\ (S x = y \/ S y = x \/ x = a /\ y = b \/ x = b /\ y = a).
  Definition link u v := let x := number u in let y := number v in
    negb (x =? y) && ((S x =? y) || (S y =? x) || (x =? a) && (y =? b) || (x =? b) && (y =? a)).

  Lemma link_spec u v : link u v = true <-> joined (number u) (number v).
  Proof.
    unfold link, joined. rewrite andb_true_iff, !orb_true_iff, !andb_true_iff, negb_true_iff.
    rewrite Nat.eqb_neq, !Nat.eqb_eq. tauto.
  Qed.

  Lemma along_the_path x : x <= S n -> walk (numbered 0) link x (numbered x).
  Proof.
    induction x as [|x IH]; intros L; [constructor|].
    apply walk_on with (numbered x); [apply IH; lia|].
    apply link_spec. rewrite !number_numbered by lia. unfold joined. lia.
  Qed.

  Definition lasso : network.
    refine (Build_network place (map numbered (seq 0 (2 + n))) (numbered 0) link _ _ _ _ _ _).
    - intros u v. destruct (Nat.eq_dec (number u) (number v));
        [left; now apply same_number | right; congruence].
    - intros v. rewrite <- (numbered_number v). apply in_map, in_seq. pose proof (number_small v).
      lia.
    - intros u v. apply eq_true_iff_eq. rewrite !link_spec. unfold joined. lia.
    - intros v. unfold link. now rewrite Nat.eqb_refl.
    - intros v. exists (number v). rewrite <- (numbered_number v) at 2.
      apply along_the_path, number_small.
    - exists (numbered 1). now intros E%(f_equal number).
  Defined.

  Lemma is_first v : v = @root lasso <-> number v = 0.
  Proof. split; [now intros -> | apply (same_number v (numbered 0))]. Qed.

  (** The extra edge shortens no distance up to [S a]. *)
  Lemma walks_are_long k v : a <= b -> walk (numbered 0) link k v -> min (number v) (S a) <= k.
  Proof. intros L. induction 1 as [|k u v _ IH J%link_spec]; [easy | unfold joined in J; lia]. Qed.

  Lemma distance_before x : a <= b -> x <= S a -> x <= S n -> distance lasso (numbered x) x.
  Proof.
    intros L ? ?. split; [now apply along_the_path|]. intros k W%(walks_are_long _ _ L).
    rewrite number_numbered in W; lia.
  Qed.

  Lemma distance_across : a < b <= S n -> distance lasso (numbered b) (S a).
  Proof.
    intros L. split.
    - apply walk_on with (numbered a); [apply along_the_path; lia|]. apply link_spec.
      rewrite !number_numbered by lia. unfold joined. lia.
    - intros k W%walks_are_long; [|lia]. rewrite number_numbered in W; lia.
  Qed.

  (** A configuration that gives node [x] the state [s x], and the set that a node then sees. *)
  Lemma around_lasso A (s : nat -> memory A) v state :
    around A lasso (fun u => s (number u)) v state = true <->
    exists y, y <= S n /\ joined (number v) y /\ s y = state.
  Proof.
    rewrite (@around_spec lasso A). split.
    - intros (u & J%link_spec & E). exists (number u). auto using number_small.
    - intros (y & L & J & E). exists (numbered y). unfold adj. cbn [edge lasso].
      now rewrite link_spec, number_numbered.
  Qed.
End Lasso.

Arguments number {n}.
