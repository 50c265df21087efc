(** Counting the steps at which something happens, and finding the first or the last of them. *)

From Tokbin Require Export Graph.

Notation bit := Nat.b2n.

(** The number of steps [t] with [a <= t < b] at which [f] holds. *)
Fixpoint count (f : nat -> bool) a b :=
  match b with 0 => 0 | S t => count f a t + bit ((a <=? t) && f t) end.

Definition never (f : nat -> bool) a b := forall t, a <= t < b -> f t = false.

Lemma count_next f a t : a <= t -> count f a (S t) = count f a t + bit (f t).
Proof. intros L%Nat.leb_le. cbn [count]. now rewrite L. Qed.

Lemma count_never f a b : never f a b -> count f a b = 0.
Proof.
  induction b as [|b IH]; intros N; [easy|]. cbn [count].
  rewrite IH by (intros t ?; apply N; lia).
  destruct (Nat.leb_spec a b); [|easy]. now rewrite N by lia.
Qed.

Lemma count_empty f a b : b <= a -> count f a b = 0.
Proof. intros L. apply count_never. intros t ?. lia. Qed.

Lemma count_split f a b c : a <= b -> b <= c -> count f a c = count f a b + count f b c.
Proof.
  intros L. induction 1; [rewrite (count_empty f b b) | rewrite !count_next]; lia.
Qed.

Lemma count_grows f a b c : b <= c -> count f a b <= count f a c.
Proof. induction 1; cbn [count]; lia. Qed.

Lemma count_slowly f a t : count f a (S t) <= S (count f a t).
Proof. cbn [count]. destruct (_ && _); cbn; lia. Qed.

Lemma count_within f a b a' b' : a <= a' -> b' <= b -> count f a' b' <= count f a b.
Proof.
  intros A B. destruct (le_lt_dec b' a'); [rewrite (count_empty f a' b'); lia|].
  pose proof (count_split f a a' b'). pose proof (count_grows f a b' b). lia.
Qed.

Lemma count_same f g a b : (forall t, t < b -> f t = g t) -> count f a b = count g a b.
Proof. induction b as [|b IH]; intros E; cbn [count]; [|rewrite IH, E]; auto. Qed.

Lemma count_first f a b k : k < count f a b ->
  exists t, a <= t < b /\ f t = true /\ never f a t /\ k <= count f (S t) b.
Proof.
  intros K. destruct (first_or_none (fun t => f t = true) a b) as [N | (t & ? & F & N)].
  - intros t. destruct (f t); auto.
  - rewrite count_never in K; [lia|]. intros t ?. now apply not_true_is_false, N.
  - assert (never f a t) as Z by (intros s ?; now apply not_true_is_false, N).
    exists t. repeat split; try easy.
    rewrite (count_split f a (S t) b), count_next, (count_never f a t Z), F in K by lia.
    cbn [bit] in K. lia.
Qed.

Lemma last_or_never f a b : never f a b \/ exists t, a <= t < b /\ f t = true /\ never f (S t) b.
Proof.
  induction b as [|b IH]; [left; intros t ?; lia|].
  destruct (le_lt_dec a b); [|left; intros t ?; lia]. destruct (f b) eqn:F.
  - right. exists b. repeat split; auto. intros t ?. lia.
  - assert (forall x, never f x b -> never f x (S b)) as More.
    { intros x N t ?. destruct (Nat.eq_dec t b) as [-> |]; [easy | apply N; lia]. }
    destruct IH as [N | (t & ? & ? & N)]; [auto|]. right. exists t. repeat split; auto; lia.
Qed.

Lemma latest f a b : a < b -> f a = true -> exists t, a <= t < b /\ f t = true /\ never f (S t) b.
Proof.
  intros L F. destruct (last_or_never f a b) as [N |]; [|easy]. rewrite N in F; easy || lia.
Qed.

Lemma unchanged {X} (g : nat -> X) a b :
  a <= b -> (forall t, a <= t < b -> g (S t) = g t) -> g b = g a.
Proof.
  intros L Same. apply (from_on (fun t => g t = g a) a b); [easy | | lia].
  intros t ? <-. now apply Same.
Qed.

(** A number that grows by one at most in a step takes every value on its way. *)
Lemma passes (g : nat -> nat) k b : (forall t, g (S t) <= S (g t)) -> g 0 <= k < g b ->
  exists t, t < b /\ g t = k /\ g (S t) = S k.
Proof.
  intros Slow. induction b as [|b IH]; intros K; [lia|]. destruct (le_lt_dec (g b) k).
  - exists b. specialize (Slow b). lia.
  - destruct IH as (t & ?); [lia|]. exists t. lia.
Qed.

Lemma earlier (g : nat -> nat) a b : (forall s t, s <= t -> g s <= g t) -> g a < g b -> a < b.
Proof. intros Grows L. specialize (Grows b a). lia. Qed.

Lemma odd_next k : Nat.odd (S k) = negb (Nat.odd k).
Proof. now rewrite Nat.odd_succ, Nat.negb_odd. Qed.

Lemma odd_bit k b : Nat.odd (k + bit b) = xorb (Nat.odd k) b.
Proof. rewrite Nat.odd_add. now destruct b. Qed.
