(** No beat can be faked. Between two hearings of a rank, whoever calls at the second has made four
    beats. This holds from any start, fair or not. *)

From Tokbin Require Export Effects.

Section NoFaking.
  Context {G : network} {R : fair_run G}.
  Implicit Types (u v : node G) (r : rank).

  (** Having heard a rank, a node hears nothing until all of that rank are silent. *)
  Lemma silence_between v r a b : a < b -> hears v r a = true -> is_free b v = true ->
    exists t, a < t <= b /\ forall u, adj v u -> mute t u r.
  Proof.
    intros L H Free.
    assert (forall t, S a <= t <= b -> hushes t v r \/
      exists s, a < s <= b /\ forall u, adj v u -> mute s u r) as Waiting.
    { apply from_on; [auto using hears_hushes|]. intros t ? [Hushes |]; [|auto].
      destruct (is_free t v) eqn:F; [right | auto using waits].
      exists t. split; [lia | now apply free_spec]. }
    destruct (Waiting b) as [Hushes |]; [lia | | easy].
    exists b. split; [lia | now apply free_spec].
  Qed.

  Lemma voice_is_earned u r a b : mute a u r -> a <= b -> rank_of (st b u) = r ->
    loudness (st b u) <= count (hears u (above r)) a b.
  Proof.
    intros M. induction 1 as [|t L IH]; intros E; [unfold loudness; rewrite (M E); lia|].
    destruct (voice_next t u) as [V | [Same Up]]; [unfold loudness; rewrite V; lia|].
    rewrite E in *. rewrite count_next by easy. specialize (IH Same). lia.
  Qed.

  Theorem no_faking v r u a b : a < b -> hears v r a = true -> hears v r b = true ->
    calling b v r u -> 4 <= count (hears u (above r)) (S a) b.
  Proof.
    intros L First [Free _]%hears_needs (A & Rank & Voice & _).
    destruct (silence_between v r a b L First Free) as (t & [After Before] & Mute).
    pose proof (voice_is_earned u r t b (Mute u A) Before Rank) as Earned.
    unfold loudness in Earned. rewrite Voice in Earned.
    pose proof (count_within (hears u (above r)) (S a) b t b). lia.
  Qed.

  (** So nobody hears a rank twice unless the root beats in between. *)
  Theorem root_beats_between v r a b : real v r -> a < b -> hears v r a = true ->
    hears v r b = true -> exists t, a < t /\ hears root R2 t = true.
  Proof.
    revert v r a. induction b as [b IH] using lt_wf_ind. intros v r a Real L First Second.
    destruct (hears_caller v r b Real Second) as (u & Calls).
    pose proof (no_faking v r u a b L First Second Calls) as Four.
    apply count_first in Four as (s & ? & Hs & _ & (t & ? & Ht & _)%count_first).
    destruct (same_node u root) as [-> | N].
    - destruct Calls as (_ & Rank & _). rewrite root_rank in Rank. subst r. now exists s.
    - destruct (IH t) with (v := u) (r := above r) (a := s) as (x & ? & ?); try easy.
      exists x. split; [lia | easy].
  Qed.
End NoFaking.
