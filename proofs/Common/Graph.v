(** Distance as a function, and what right ranks mean for parents. *)

From Coq Require Import ConstructiveEpsilon.
From Tokbin Require Export Basics.

Existing Class network.
Arguments root {_}.
Arguments edge {_}.
Arguments same_node {_}.

Section Graph.
  Context {G : network}.
  Definition adj (u v : node G) := edge u v = true.

  Lemma adj_sym u v : adj u v -> adj v u.
  Proof. unfold adj. now rewrite undirected. Qed.

  Lemma adj_or_not u v : adj u v \/ ~ adj u v.
  Proof. unfold adj. destruct (edge u v); auto. Qed.

  Lemma adj_root v : adj root v -> v <> root.
  Proof. unfold adj. intros A ->. now rewrite no_loop in A. Qed.

  Lemma walk_dec k : forall v, {walk root edge k v} + {~ walk root edge k v}.
  Proof.
    induction k as [|k IH]; intros v.
    - destruct (same_node v root) as [-> |]; [left; constructor | right; inversion 1; congruence].
    - destruct (existsb (fun u => if IH u then edge u v else false) (nodes G)) eqn:E;
        [left | right].
      + apply existsb_exists in E as (u & _ & E).
        destruct (IH u); [now apply walk_on with u | easy].
      + inversion 1 as [|? u]; subst. rewrite existsb_false in E. specialize (E u (finite G u)).
        destruct (IH u); congruence.
  Qed.

  Lemma has_distance v : {d | distance G v d}.
  Proof. exact (epsilon_smallest _ (fun k => walk_dec k v) (connected G v)). Qed.

  Definition dist v := proj1_sig (has_distance v).

  Lemma dist_spec v : distance G v (dist v).
  Proof. exact (proj2_sig (has_distance v)). Qed.

  Lemma distance_dist v d : distance G v d -> d = dist v.
  Proof. intros []. destruct (dist_spec v). apply Nat.le_antisymm; auto. Qed.

  Lemma dist_root : dist root = 0.
  Proof. apply Nat.le_0_r, dist_spec. constructor. Qed.

  Lemma dist_zero v : dist v = 0 -> v = root.
  Proof. intros E. destruct (dist_spec v) as [W _]. rewrite E in W. now inversion W. Qed.

  Lemma dist_positive v : 0 < dist v <-> v <> root.
  Proof.
    pose proof dist_root. pose proof (dist_zero v).
    split; [intros ? -> | destruct (dist v)]; intuition lia.
  Qed.

  Lemma dist_adj u v : adj u v -> dist v <= S (dist u) /\ dist u <= S (dist v).
  Proof.
    intros A. split; apply dist_spec; eapply walk_on; try apply dist_spec; [|apply adj_sym];
      exact A.
  Qed.

  Lemma dist_parent v d : dist v = S d -> exists p, adj v p /\ dist p = d.
  Proof.
    intros E. destruct (dist_spec v) as [W _]. rewrite E in W. inversion W as [|? p ? Wp A]; subst.
    exists p. split; [now apply adj_sym|]. apply dist_spec in Wp. apply dist_adj in A. lia.
  Qed.

  Lemma dist_one v : dist v = 1 <-> adj root v.
  Proof.
    split.
    - intros (p & A & ->%dist_zero)%dist_parent. now apply adj_sym.
    - intros A. pose proof (adj_root v A) as ?%dist_positive. apply dist_adj in A.
      rewrite dist_root in A. lia.
  Qed.

  Lemma root_has_neighbour : exists v, adj root v.
  Proof.
    destruct (not_alone G) as (v & N). destruct (connected G v) as (k & W).
    induction W as [|k u v W IH A]; [easy|]. destruct (same_node u root) as [-> |]; eauto.
  Qed.

  Lemma distinct_nodes (l : list (node G)) : NoDup l -> length l <= size G.
  Proof. intros N. apply NoDup_incl_length; [exact N | intros v _; apply finite]. Qed.

  Lemma dist_lt_size v : dist v < size G.
  Proof.
    enough (forall d v, dist v = d -> exists l, NoDup l /\ length l = S d /\ forall u, In u l ->
      dist u <= d) as L.
    { destruct (L _ v eq_refl) as (l & ?%distinct_nodes & ? & _). lia. }
    clear v. induction d as [|d IH]; intros v E.
    - exists [v]. repeat constructor; [easy | intros u [<- | []]; lia].
    - destruct (dist_parent v d E) as (p & _ & (l & N & L & Near)%IH). exists (v :: l).
      repeat split.
      + constructor; [intros ?%Near; lia | exact N].
      + simpl. lia.
      + intros u [<- | ?%Near]; lia.
  Qed.

  Lemma size_two : 2 <= size G.
  Proof. destruct root_has_neighbour as (v & E%dist_one). pose proof (dist_lt_size v). lia. Qed.

  Lemma every_or_one (P Q : node G -> Prop) : (forall v, P v \/ Q v) -> (forall v, P v) \/ exists v,
    Q v.
  Proof. intros [All | ?]%(all_or_one P Q (nodes G)); auto using finite. Qed.

  Lemma over_spec p v : over G p v <-> adj v p /\ dist v = S (dist p).
  Proof.
    split.
    - intros (A & d & ->%distance_dist & ?%distance_dist). auto.
    - intros (A & E). split; [exact A|]. exists (dist p). rewrite <- E. auto using dist_spec.
  Qed.

  Lemma has_over v : v <> root -> exists p, over G p v.
  Proof.
    intros ?%dist_positive. destruct (dist_parent v (dist v - 1)) as (p & ? & ?); [lia|].
    exists p. apply over_spec. split; [easy | lia].
  Qed.

  Lemma lockstep_dist u v : lockstep G u v -> dist u = dist v.
  Proof.
    induction 1 as [| | ? ? ? _ ?%distance_dist ?%distance_dist | |]; rewrite ?over_spec in *; lia.
  Qed.

  Context {A : algorithm}.

  Lemma ranks_right_spec c : ranks_right A G c <->
    forall v, sound_rank A (c v) = Some (mod3 (dist v)).
  Proof. split; [auto using dist_spec | now intros R v d ->%distance_dist]. Qed.

  Lemma is_parent_spec c p v : ranks_right A G c -> is_parent A G c p v <-> over G p v.
  Proof.
    rewrite ranks_right_spec, over_spec. intros R. unfold is_parent. rewrite !R. split.
    - intros (E & k & [= <-] & [= K]). split; [exact E|]. apply dist_adj in E.
      now apply (mod3_near (dist v) (dist p)).
    - intros (E & ->). split; [exact E|]. eexists. split; [easy|]. now rewrite mod3_S, above_below.
  Qed.

  Theorem right_ranks_lead_home c : ranks_right A G c -> parents_lead_home A G c.
  Proof.
    intros R v d k w ->%distance_dist C. assert (dist v = k + dist w) as E.
    { induction C as [|k w p _ IH P]; [easy|]. apply is_parent_spec, over_spec in P; [lia | easy]. }
    destruct (same_node w root) as [-> | N]; [right | left].
    - rewrite dist_root in E. repeat split; [lia|]. intros p P.
      apply is_parent_spec, over_spec in P; [|easy]. now rewrite dist_root in P.
    - destruct (has_over w N) as (p & P). apply dist_positive in N.
      split; [lia | exists p; now apply is_parent_spec].
  Qed.

  Lemma around_spec (c : configuration A G) v s : around A G c v s = true <->
    exists u, adj v u /\ c u = s.
  Proof.
    unfold around. rewrite existsb_exists. split; intros (u & H); exists u.
    - rewrite andb_true_iff in H. now destruct (same_state A (c u) s).
    - destruct H as [-> ?], (same_state A (c u) s); auto using finite.
  Qed.

  Lemma step_root c : step A G c root = root_rule A (c root) (around A G c root).
  Proof. unfold step. now destruct (same_node root root). Qed.

  Lemma step_member c v : v <> root -> step A G c v = member_rule A (c v) (around A G c v).
  Proof. unfold step. now destruct (same_node v root). Qed.
End Graph.

#[export] Hint Immediate adj_sym adj_root : core.
