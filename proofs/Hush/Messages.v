(** The messages of a level in step. They are numbered so that a message's colour is its parity. The
    epoch is the newest message that any member shows. Before an epoch ends, each member checks that
    its neighbours have heard the message. *)

From Tokbin Require Export Agreement.

Section Messages.
  Context {G : network} {R : fair_run G} {L : in_step}.
  Implicit Types u v w : node G.

  (** ** By the number of beats made *)

  Definition message k :=
    bit (common_colour 0) + count (fun i => xorb (common_colour (S i)) (common_colour i)) 0 k.

  Lemma message_flips k :
    message (S k) = message k + bit (xorb (common_colour (S k)) (common_colour k)).
  Proof. unfold message. rewrite count_next; lia. Qed.

  Lemma message_colour k : Nat.odd (message k) = common_colour k.
  Proof.
    induction k as [|k IH]; [unfold message; now destruct (common_colour 0)|].
    rewrite message_flips, odd_bit, IH. now destruct (common_colour k), (common_colour (S k)).
  Qed.

  Lemma message_grows a b : a <= b -> message a <= message b.
  Proof. intros ?. now apply Nat.add_le_mono_l, count_grows. Qed.

  Lemma message_slowly k : message (S k) <= S (message k).
  Proof. rewrite message_flips. destruct (xorb _ _); cbn; lia. Qed.

  Lemma message_small k : message k <= S k.
  Proof.
    induction k as [|k]; [unfold message; destruct (common_colour 0); cbn; lia|].
    pose proof (message_slowly k). lia.
  Qed.

  Lemma message_next k : 7 <= k -> message (S k) = message k + bit (announces k).
  Proof.
    intros K. rewrite message_flips, colour_next by easy.
    now destruct (common_colour k), (announces k).
  Qed.

  Lemma messages_are_spaced k : 7 <= k -> message (3 + k) <= S (message k).
  Proof.
    intros K. pose proof (quiet_before k ltac:(lia)) as Before. pose proof (quiet_after k) as After.
    cbn [plus] in *. rewrite !message_next by lia.
    destruct (announces k), (announces (S k)), (announces (S (S k))); cbn [bit]; try lia;
      now (discriminate After || destruct Before).
  Qed.

  (** Beat [k] is the poll that lets message [i] be replaced, two beats later. *)
  Definition last_poll i k := 7 <= k /\ announces (2 + k) = true /\
    message k = i /\ message (2 + k) = i /\ message (3 + k) = S i.

  Lemma last_poll_exists i a b : 9 <= a -> message a <= i < message b ->
    exists k, a <= 2 + k < b /\ last_poll i k.
  Proof.
    intros ? I. destruct (passes message i b message_slowly) as (f & ? & Before & After).
    { pose proof (message_grows 0 a). lia. }
    pose proof (message_grows (S f) a). destruct f as [|[|k]]; [lia..|]. exists k.
    assert (announces (S (S k)) = true) as A.
    { rewrite message_next in After by lia.
      destruct (announces _); [easy | cbn [bit] in After; lia]. }
    destruct (quiet_before k) as [Q1 Q2]; [lia | easy|]. repeat split; try easy; try lia.
    rewrite !message_next, Q1, Q2 in Before by lia. cbn [bit] in Before. lia.
  Qed.

  (** ** By time *)

  Definition shown u t := message (beats u t).

  Definition most_beats t :=
    list_max (map (fun u => if dist u =? depth then beats u t else 0) (nodes G)).
  Definition epoch t := message (most_beats t).

  Lemma most_beats_spec t k : most_beats t <= k <-> forall u, member u -> beats u t <= k.
  Proof.
    unfold most_beats, member. rewrite list_max_le, Forall_map, Forall_forall. split.
    - intros All u M%Nat.eqb_eq. specialize (All u (finite G u)). now rewrite M in All.
    - intros All u _. destruct (Nat.eqb_spec (dist u) depth); [auto | lia].
  Qed.

  Lemma most_beats_near u t : member u -> beats u t <= most_beats t <= S (beats u t).
  Proof.
    intros M. split;
      [now apply (most_beats_spec t) | apply most_beats_spec; auto using beats_close].
  Qed.

  Lemma most_beats_grow a b : a <= b -> most_beats a <= most_beats b.
  Proof.
    intros ?. apply most_beats_spec. intros u M. pose proof (beats_grow u a b).
    pose proof (most_beats_near u b M). lia.
  Qed.

  Lemma epoch_grows a b : a <= b -> epoch a <= epoch b.
  Proof. intros ?. now apply message_grows, most_beats_grow. Qed.

  Lemma epoch_slowly t : epoch (S t) <= S (epoch t).
  Proof.
    etransitivity; [|apply message_slowly]. apply message_grows, most_beats_spec. intros u M.
    pose proof (most_beats_near u t M).
    pose proof (count_slowly (hears u (above (mod3 depth))) since t).
    unfold beats, beats_from in *. lia.
  Qed.

  Lemma epoch_begins i b : 1 <= i < epoch b -> exists t, t < b /\ epoch t = i /\ epoch (S t) = S i.
  Proof.
    intros I. apply (passes epoch i b epoch_slowly). pose proof (message_small (most_beats 0)).
    assert (most_beats 0 <= 0) by now apply most_beats_spec. unfold epoch at 1. lia.
  Qed.

  Lemma shown_near u t : member u -> shown u t <= epoch t <= S (shown u t).
  Proof.
    intros [? ?]%(most_beats_near u t). split; [now apply message_grows|].
    etransitivity; [|apply message_slowly]. now apply message_grows.
  Qed.

  Lemma shown_grows u a b : a <= b -> shown u a <= shown u b.
  Proof. intros ?. now apply message_grows, beats_grow. Qed.

  (** The level has had time to agree. *)
  Definition late t := 10 <= most_beats t.

  Lemma late_on a b : late a -> a <= b -> late b.
  Proof. unfold late. intros ? ?%most_beats_grow. lia. Qed.

  Lemma late_epoch t : 11 <= epoch t -> late t.
  Proof. unfold late, epoch. pose proof (message_small (most_beats t)). lia. Qed.

  Lemma late_since t : late t -> since <= t.
  Proof.
    unfold late. intros ?. pose proof (most_beats_near speaker t speaker_member).
    apply Nat.lt_le_incl, (beaten depth since speaker). unfold beats in *. lia.
  Qed.

  Lemma shown_colour u t : member u -> late t -> colour (st t u) = Nat.odd (shown u t).
  Proof.
    intros M Late. unfold shown.
    rewrite message_colour, held_now, same_colour; auto using late_since.
    pose proof (most_beats_near u t M). unfold late in Late. lia.
  Qed.

  (** ** Checks *)

  (** At time [t] the whole level shows message [i], and the neighbours of [u] have its colour. *)
  Definition check i u t := epoch t = i /\ (forall w, member w -> shown w t = i) /\
    forall v, adj u v -> heard (st t v) (mod3 depth) = Nat.odd i.

  Lemma during_last_poll i k u j : last_poll i k -> member u -> k <= j <= S k ->
    epoch (beat u j) = i /\ forall w, member w -> shown w (beat u j) = i.
  Proof.
    intros (_ & _ & First & Last & _) M J.
    assert (forall x, k <= x <= 2 + k -> message x = i) as Flat.
    { intros x ?. pose proof (message_grows k x). pose proof (message_grows x (2 + k)). lia. }
    split; [|intros w Mw]; apply Flat.
    - pose proof (most_beats_near u (beat u j) M). pose proof (at_beat u j M). lia.
    - pose proof (at_others_beat u w j M Mw). lia.
  Qed.

  Lemma last_poll_checks i k u : last_poll i k -> member u -> check i u (beat u k).
  Proof.
    intros Poll M. destruct (during_last_poll i k u k Poll M); [lia|]. repeat (split; [easy|]).
    destruct Poll as (? & [_ All]%announces_spec & <- & _); [|lia]. intros v A.
    specialize (All u M). rewrite all_heard_spec, member_rank in All by auto using beat_since.
    rewrite (All v A), message_colour. apply same_colour; [easy | lia].
  Qed.

  (** No message from this one on has been checked by time [t]. *)
  Definition unchecked t := message (3 + most_beats t).

  Lemma unchecked_near t : late t -> epoch t <= unchecked t <= S (epoch t).
  Proof. unfold late. split; [apply message_grows | apply messages_are_spaced]; lia. Qed.

  Theorem checked_between a b i u : late a -> unchecked a <= i < epoch b -> member u ->
    exists t, a < t < b /\ check i u t.
  Proof.
    unfold late. intros Late I M.
    destruct (last_poll_exists i (3 + most_beats a) (most_beats b)) as (k & ? & Poll);
      [lia | easy|].
    exists (beat u k). split; [|now apply last_poll_checks]. destruct (at_beat u k M) as [E _].
    pose proof (most_beats_near u a M). pose proof (most_beats_near u b M).
    split; apply (earlier (beats u) _ _ (beats_grow u)); lia.
  Qed.

  Lemma checked b i u : 12 <= i < epoch b -> member u -> exists t, t < b /\ check i u t.
  Proof.
    intros I M. destruct (epoch_begins 11 b) as (a & _ & E & _); [lia|].
    assert (late a) as Late by (apply late_epoch; lia). pose proof (unchecked_near a Late).
    destruct (checked_between a b i u) as (t & ? & ?); try easy; [lia|]. now exists t.
  Qed.

  (** A verdict says whether all children voted yes, as read after every check of the message
      before. *)
  Theorem verdict_is_read i p t : 10 <= i -> member p -> shown p t = S i ->
    exists read : node G -> nat,
      (forall u, member u -> epoch (read u) = i /\
         forall w, member w -> exists s, s <= read u /\ check i w s) /\
      (verdict (st t p) = true <-> forall u, member u -> children_yes_at (read u) u = true).
  Proof.
    unfold shown. intros I M Shown. pose proof (message_small 9).
    destruct (last_poll_exists i 9 (beats p t)) as (k & ? & Poll); [lia..|].
    exists (fun u => beat u (S k)). split.
    - intros u Mu. split; [apply (during_last_poll i k); auto|]. intros w Mw. exists (beat w k).
      split; [|now apply last_poll_checks]. apply before_beat; [easy|]. now apply at_others_beat.
    - destruct Poll as (? & A & _ & _ & New).
      rewrite <- (verdict_spec p k), held_now; try easy; try lia.
      2: apply Nat.lt_le_incl, (beaten depth since p); unfold beats in *; lia.
      rewrite (unchanged (fun k => verdict (held p k)) (3 + k) (beats p t)); [easy | lia|].
      intros x ?. apply verdict_kept; [easy | lia|]. pose proof (message_next x) as Next.
      pose proof (message_grows (3 + k) x). pose proof (message_grows (S x) (beats p t)).
      destruct (announces x); [cbn [bit] in Next; lia | easy].
  Qed.

  (** Messages can be counted without knowing when the level came into step. *)
  Definition flips v t := xorb (colour (st (S t) v)) (colour (st t v)).

  Lemma shown_counts_flips a b : since <= a <= b ->
    shown speaker b = shown speaker a + count (flips speaker) a b.
  Proof.
    intros [Since Le]. induction Le as [|t Le IH]; [rewrite count_empty; lia|].
    rewrite count_next, Nat.add_assoc, <- IH by easy. unfold flips, shown.
    rewrite !held_now by (auto; lia). fold (common_colour (beats speaker t)).
    fold (common_colour (beats speaker (S t))).
    assert (beats speaker (S t) = beats speaker t \/ beats speaker (S t) = S (beats speaker t))
      as [-> | ->]; [| rewrite xorb_nilpotent; cbn [bit]; lia | apply message_flips].
    unfold beats, beats_from. rewrite count_next by lia. destruct (hears _ _ t); cbn [bit]; lia.
  Qed.
End Messages.
