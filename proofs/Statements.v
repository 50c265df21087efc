(** The model, the rules and the claims. To know what is proved, read this file and no other.
    Theorems.v proves each claim of the module [Claim], at the end. *)

From Coq Require Export Arith Bool List.
Export ListNotations.

(** * Networks *)

(** There is a walk of [k] edges from [root] to [v]. *)
Inductive walk {node} (root : node) (edge : node -> node -> bool) : nat -> node -> Prop :=
| walk_start : walk root edge 0 root
| walk_on k u v : walk root edge k u -> edge u v = true -> walk root edge (S k) v.

(** A finite, simple, connected graph with a root and at least one more node. *)
Record network := {
  node : Type;
  nodes : list node;
  root : node;
  edge : node -> node -> bool;
  same_node : forall u v : node, {u = v} + {u <> v};
  finite : forall v, In v nodes;
  undirected : forall u v, edge u v = edge v u;
  no_loop : forall v, edge v v = false;
  connected : forall v, exists k, walk root edge k v;
  not_alone : exists v, v <> root }.

Definition size G := length (nodes G).

Definition distance G v d :=
  walk (root G) (edge G) d v /\ forall k, walk (root G) (edge G) k v -> d <= k.

(** * Algorithms and their runs *)

Inductive rank := R0 | R1 | R2.
Scheme Equality for rank.
Definition below k := match k with R0 => R1 | R1 => R2 | R2 => R0 end. (* a child's rank *)
Definition above k := below (below k).                                 (* a parent's rank *)
Definition mod3 d := match d mod 3 with 0 => R0 | 1 => R1 | _ => R2 end.
Definition is_rank k (r : option rank) := match r with Some j => rank_beq j k | None => false end.

Definition set (A : Type) := A -> bool.

(** A rule sees the node's own state and the set of its neighbours' states, and nothing else. *)
Record algorithm := {
  memory : Type;
  same_state : forall a b : memory, {a = b} + {a <> b};
  root_states : list memory;
  root_rule : memory -> set memory -> memory;
  member_rule : memory -> set memory -> memory;
  (* For the claims only. It is None for a node that is in error or has no rank. *)
  sound_rank : memory -> option rank }.

Section Runs.
  Variables (A : algorithm) (G : network).
  Definition configuration := node G -> memory A.

  Definition around (c : configuration) v : set (memory A) :=
    fun s =>
      existsb (fun u => edge G v u && if same_state A (c u) s then true else false) (nodes G).

  (** All nodes move at once. *)
  Definition step (c : configuration) : configuration :=
    fun v => (if same_node G v (root G) then root_rule A else member_rule A) (c v) (around c v).

  Definition run (start : configuration) t := Nat.iter t step start.

  (** The root has fewer states than the others. Nothing else is asked of a start. *)
  Definition possible (c : configuration) := In (c (root G)) (root_states A).

  (** No node is Reset or in error, and every rank is the distance mod 3. *)
  Definition ranks_right (c : configuration) :=
    forall v d, distance G v d -> sound_rank A (c v) = Some (mod3 d).

  Definition is_parent (c : configuration) p v := edge G v p = true /\
    exists k, sound_rank A (c v) = Some k /\ sound_rank A (c p) = Some (above k).

  (** [climb c v k w]: from [v], going [k] times to any parent can lead to [w]. *)
  Inductive climb c v : nat -> node G -> Prop :=
  | climb_start : climb c v 0 v
  | climb_on k w p : climb c v k w -> is_parent c p w -> climb c v (S k) p.

  (** Every climb ends, and it ends at the root, by a shortest path. *)
  Definition parents_lead_home c := forall v d k w, distance G v d -> climb c v k w ->
    (k < d /\ exists p, is_parent c p w) \/ (k = d /\ w = root G /\ forall p, ~ is_parent c p w).

  (** The lock-step classes depend on the graph alone. [over p v]: [p] is a true parent of [v]. *)
  Definition over p v := edge G v p = true /\ exists d, distance G p d /\ distance G v (S d).
  Inductive lockstep : node G -> node G -> Prop :=
  | lock_refl v : lockstep v v
  | lock_trans u v w : lockstep u v -> lockstep v w -> lockstep u w
  | lock_siblings u v d : edge G u v = true -> distance G u d -> distance G v d -> lockstep u v
  | lock_children p u v : over p u -> over p v -> lockstep u v
  | lock_parents p q u v : lockstep u v -> over p u -> over q v -> lockstep p q.

  (** The ranks are right, and each lock-step class has one state. *)
  Definition orderly c := possible c /\ ranks_right c /\ forall u v, lockstep u v -> c u = c v.
End Runs.

(** * Daemons *)

Section Daemons.
  Variables (A : algorithm) (G : network).

  (** At step [t] the nodes of [plan t] move, all at once. It may be any set, the empty one too. *)
  Definition schedule := nat -> set (node G).
  Fixpoint follow (plan : schedule) (start : configuration A G) t : configuration A G :=
    match t with
    | 0 => start
    | S t => let c := follow plan start t in fun v => if plan t v then step A G c v else c v
    end.

  Definition enabled c v := step A G c v <> c v.

  (** No node stays enabled for ever without moving: again and again, it moves or is disabled. *)
  Definition weakly_fair plan start := forall v t, exists later, t <= later /\
    (plan later v = true \/ ~ enabled (follow plan start later) v).

  (** Each step moves exactly one enabled node, as long as there is one. *)
  Definition unfair_central plan start := forall t, let c := follow plan start t in
    (exists v, enabled c v /\ forall u, plan t u = true <-> u = v) \/ (forall v, ~ enabled c v).

  (** The ranks are right, now and whatever is scheduled next, fairly or not. *)
  Definition settled c := forall plan t, ranks_right A G (follow plan c t).
End Daemons.

(** An algorithm has finitely many states. The other three conditions say that the record is filled
    in sensibly. The last holds of any rule that one can write, but a set is a function here, and
    without an axiom Coq does not equate two functions that have the same values. *)
Record finite_state (A : algorithm) : Prop := {
  states_listed : exists states, forall s : memory A, In s states;
  root_has_state : root_states A <> [];
  root_stays_root : forall s seen, In s (root_states A) -> In (root_rule A s seen) (root_states A);
  members_decide : forall s seen seen', (forall x, seen x = seen' x) ->
    root_rule A s seen = root_rule A s seen' /\ member_rule A s seen = member_rule A s seen' }.

(** The rules list a set's members, in a fixed order and once each, and ask two things of a list. *)
Definition some {A} (l : list A) := match l with [] => false | _ => true end.
Definition differ {A} (l : list A) := match l with _ :: _ :: _ => true | _ => false end.

(** * The rules [pascal] *)

Module Pascal.
  Inductive state := Reset | Error | Ranked (k : rank) (x y : bool). (* rank, clock and token *)
  Scheme Equality for state.
  Definition states := Reset :: Error ::
    flat_map (fun k => flat_map (fun x => map (Ranked k x) [false; true]) [false; true])
      [R0; R1; R2].
  Definition rank_of s := match s with Ranked k _ _ => Some k | _ => None end.
  Definition has k s := is_rank k (rank_of s).
  Definition ranked s := match s with Ranked _ _ _ => true | _ => false end.
  Definition On := Ranked R0 true true.

  Definition member own (around : set state) :=
    let seen := filter around states in
    match own with
    | Error => Reset
    | Reset =>
        match filter ranked seen with
        | [Ranked j true true] => Ranked (below j) false false
        | senders => if differ senders then Error else Reset
        end
    | Ranked k x y =>
        let children := filter (has (below k)) seen in
        let stranger s := has k s && negb (state_beq s own) in
        if around Error || differ children || existsb stranger seen || some children && around Reset
        then Error
        else match filter (has (above k)) seen with
             | [Ranked _ xp yp] => Ranked k (xorb x xp) (y && negb x || xp && yp)
             | _ => Error (* no parent, or parents that differ *)
             end
    end.

  Definition at_root own (around : set state) :=
    match filter around states with
    | [Reset] | [Error] => On
    | [Ranked R1 _ _] => own
    | _ => Error
    end.

  Definition rules := Build_algorithm state state_eq_dec [On; Error] at_root member rank_of.
End Pascal.

(** * The rules [prose] and [repaired], at base 2, under the paper's names *)

Module TokBin.
  Inductive token := Idle | Holding | Waiting. (* the paper's false, true and wait *)
  Inductive bit := B0 | B1 | Top.
  Record state := St { k : option rank; t : token; b : bit }.
  Definition state_eq_dec (u v : state) : {u = v} + {u <> v}. repeat decide equality. Defined.
  Definition same u v := if state_eq_dec u v then true else false.
  Definition states :=
    flat_map (fun k => flat_map (fun t => map (St k t) [B0; B1; Top]) [Idle; Holding; Waiting])
      [Some R0; Some R1; Some R2; None].
  Definition Reset := St None Idle B0.
  Definition On := St (Some R0) Holding B1.
  Definition Off := St (Some R0) Holding Top.
  Definition has j s := is_rank j (k s).
  Definition ranked s := if k s then true else false.
  Definition top s := match b s with Top => true | _ => false end.
  Definition idle s := match t s with Idle => true | _ => false end.
  Definition holding s := match t s with Holding => true | _ => false end.
  Definition offering s := match t s, b s with Holding, B1 => true | _, _ => false end.
  Definition just_sent s := match t s, b s with Waiting, B0 => true | _, _ => false end.

  (** [v] is the node's state, and [seen] lists its neighbours' states. *)
  Section Predicates.
    Variables (v : state) (seen : list state).
    Definition kin relation s := match k v with Some j => has (relation j) s | None => false end.
    Definition Tok_is those :=
      existsb offering seen && forallb (fun s => eqb (offering s) (those s)) seen.
    Definition TakeP := Tok_is (kin above).
    Definition TakeO := existsb offering seen && negb TakeP.
    Definition TakeR := find (fun j => Tok_is (has j)) [R0; R1; R2].
    Definition Er_prg := ranked v && existsb top seen.
    Definition Er_var := negb (ranked v) && negb (same v Reset).
    Definition Er_tp := existsb (fun s => kin below s && holding s) seen && negb (just_sent v).
    Definition FalseR := ranked v && negb (existsb (kin above) seen).
    Definition ErP := differ (filter (kin above) seen).
    Definition ErC := differ (filter (kin below) seen).
    Definition ErS := existsb (fun s => negb (same s v)) (filter (kin id) seen).
    Definition Rt_nd := existsb (kin below) seen && negb (holding v) && negb (forallb ranked seen).
    Definition Er_N := negb TakeO && (ErP || ErC || ErS || Rt_nd).
    Definition Er_pi :=
      same v Reset && existsb (fun j => differ (filter (has j) seen)) [R0; R1; R2].
    (* The paper's guard "neither Er_prg nor in error" is left out, as it changes no move. *)
    Definition Er := Er_prg || Er_var || Er_tp || FalseR || Er_N || Er_pi.
  End Predicates.

  Definition member v (around : set state) :=
    let seen := filter around states in
    if top v then Reset                                                           (* R_reset *)
    else if Er v seen then St (k v) Waiting Top                                   (* R_er *)
    else match k v, t v with
         | None, _ => match TakeR seen with
                      | Some j => St (Some (below j)) (t v) B1                    (* R_join *)
                      | None => v
                      end
         | _, Idle => if TakeO v seen then St (k v) Waiting Top                   (* R_erRank *)
                      else if TakeP v seen then St (k v) Holding (b v) else v     (* R_tok *)
         | _, Holding => St (k v) Waiting (match b v with B0 => B1 | _ => B0 end) (* R_add *)
         | _, Waiting => St (k v) Idle (b v)                                      (* R_ready *)
         end.

  Definition at_root v (around : set state) :=
    let seen := filter around states in
    let cleared := forallb (same Reset) seen || forallb top seen in
    let in_step := negb (differ seen) && existsb (has R1) seen in
    if cleared then On else if in_step then v else Off.

  Definition sound s := if top s then None else k s.
  Definition prose := Build_algorithm state state_eq_dec [On] (fun v _ => v) member sound.
  Definition repaired := Build_algorithm state state_eq_dec [On; Off] at_root member sound.

  (** Beyond being orderly, a token below depth 1 must just have been sent. *)
  Definition legitimate G c := orderly repaired G c /\
    forall p v, over G p v -> p <> root G -> holding (c v) = true -> just_sent (c p) = true.
End TokBin.

(** * The rules [hush] *)

Module Hush.
  Inductive volume := V0 | V1 | V2 | V3 | V4.
  Record ear := Ear { heard0 : bool; heard1 : bool; heard2 : bool; last : rank; hushing : bool }.
  Record ballot := Ballot { colour : bool; verdict : bool; ready : bool; vote : bool }.
  (** The fields stand in the order of the eleven digits. [last v] is short for [last (ear_of
      v)]. *)
  Record state := St { rank_of : rank; ear_of :> ear; voice : volume; ballot_of :> ballot }.
  Definition state_eq_dec (u v : state) : {u = v} + {u <> v}. repeat decide equality. Defined.

  Definition each {A B} (makers : list (A -> B)) values := flat_map (fun f => map f values) makers.
  Definition bits := [false; true].
  Definition ranks := [R0; R1; R2].
  Definition ears := each (each (each (each (map Ear bits) bits) bits) ranks) bits.
  Definition ballots := each (each (each (map Ballot bits) bits) bits) bits.
  Definition states := each (each (each (map St ranks) ears) [V0; V1; V2; V3; V4]) ballots.

  Definition has c u := rank_beq (rank_of u) c.
  Definition silent u := match voice u with V0 => true | _ => false end.
  Definition audible u := match voice u with V4 => true | _ => false end.
  Definition louder x := match x with V0 => V1 | V1 => V2 | V2 => V3 | _ => V4 end.
  Definition heard e c := match c with R0 => heard0 e | R1 => heard1 e | R2 => heard2 e end.
  Definition hear e c := let bit r := xorb (heard e r) (rank_beq c r) in
    Ear (bit R0) (bit R1) (bit R2) c true.
  Definition release e := Ear (heard0 e) (heard1 e) (heard2 e) (last e) false.

  Definition cast (phase answer all_heard children_yes : bool) b :=
    if phase                                                                      (* count *)
    then Ballot (colour b) (verdict b) answer (if answer then children_yes else colour b)
    else if ready b then Ballot (negb (colour b)) answer (ready b) false          (* announce *)
    else Ballot answer (verdict b) (ready b) all_heard.                           (* poll *)

  Inductive rule := Hush | Adopt | Note (c : rank) | Beat | Release | Orphan | Disabled.

  (** [v] is the node's state, and [seen] lists its neighbours' states. *)
  Section Rules.
    Variables (is_root : bool) (v : state) (seen : list state).
    Let own := rank_of v.
    Definition caller c u := has c u && audible u && xorb (colour u) (heard v c).
    (** The root has an imaginary parent, which always calls, and whose verdict is the root's
        vote. *)
    Definition calls c := is_root && rank_beq c (above own) || existsb (caller c) seen.
    Definition answer :=
      if is_root then vote v else forallb (fun u => implb (caller (above own) u) (verdict u)) seen.
    Definition hushed := existsb (fun u : state => hushing u && rank_beq (last u) own) seen.
    Definition free :=
      negb (hushing v) || forallb (fun u => implb (has (last v) u) (silent u)) seen.
    Definition all_heard := forallb (fun u : state => eqb (heard u own) (colour v)) seen.
    Definition children_yes := forallb (fun u => implb (has (below own) u) (vote u)) seen.
    Definition least :=
      if existsb (has R0) seen then R0 else if existsb (has R1) seen then R1 else R2.

    Definition first_rule :=
      if hushed && negb (silent v) then Hush
      else if free && negb is_root && negb (rank_beq (last v) (above own)) && calls (last v)
      then Adopt
      else if free && calls (below own) then Note (below own)
      else if free && calls own then Note own
      else if free && calls (above own) then Beat
      else if free && hushing v then Release
      else if negb is_root && negb (existsb (has (above own)) seen) then Orphan
      else Disabled.

    Definition fire rule :=
      match rule with
      | Hush => St own v V0 v
      | Adopt => St (below (last v)) (hear v (last v)) V0 v
      | Note c => St own (hear v c) (voice v) v
      | Beat => St own (hear v (above own)) (if hushed then V0 else louder (voice v))
                  (cast (negb (heard v (above own))) answer all_heard children_yes v)
      | Release => St own (release v) (voice v) v
      | Orphan => St (below least) v V0 v
      | Disabled => v
      end.

    Definition next := fire first_rule.
  End Rules.

  Definition rules := Build_algorithm state state_eq_dec (filter (has R0) states)
    (fun v around => next true v (filter around states))
    (fun v around => next false v (filter around states))
    (fun v => Some (rank_of v)).
End Hush.

(** * The square 0-1, 0-2, 1-3, 2-3, which also shows that networks exist *)

Inductive corner := C0 | C1 | C2 | C3.
Definition side u v := let middle c := match c with C1 | C2 => true | _ => false end in
  xorb (middle u) (middle v).
Definition square : network.
  refine (Build_network corner [C0; C1; C2; C3] C0 side _ _ _ _ _ _).
  - decide equality.
  - intros []; simpl; auto.
  - now intros [] [].
  - now intros [].
  - assert (W : forall v, side C0 v = true -> walk C0 side 1 v)
      by (repeat econstructor; assumption).
    intros []; [exists 0; constructor | eauto .. | exists 2; apply walk_on with C1; auto].
  - now exists C1.
Defined.

(** 0t1 1f1 1wE _f0 *)
Definition livelock v := let St := TokBin.St (Some R1) in
  match v with
  | C0 => TokBin.On | C1 => St TokBin.Idle TokBin.B1
  | C2 => St TokBin.Waiting TokBin.Top | C3 => TokBin.Reset
  end.

(** * The claims *)

Definition pascal_bound n := 27 * (n + 1) ^ 3.
Definition repaired_bound n depth := 42 * (n + 2) ^ 2 * (2 ^ depth + n).

Module Claim.
  (** For [pascal], [orderly] is what the simulator calls legitimate. *)
  Definition pascal_stabilizes := forall G start t,
    possible Pascal.rules G start -> pascal_bound (size G) <= t ->
    let c := run Pascal.rules G start t in
    ranks_right _ G c /\ parents_lead_home _ G c /\ orderly _ G c.

  Definition pascal_closed := forall G c,
    orderly Pascal.rules G c -> orderly _ G (step _ G c).

  (** The square has 4 nodes, and 3375 is 27 * 5 ^ 3. *)
  Definition pascal_on_the_square := forall start t,
    possible Pascal.rules square start -> 3375 <= t ->
    map (fun v => Pascal.rank_of (run _ square start t v)) [C0; C1; C2; C3] =
    map Some [R0; R1; R1; R2].

  (** [depth] is the root's eccentricity, or any bound on it. *)
  Definition repaired_stabilizes := forall G start depth t,
    (forall v d, distance G v d -> d <= depth) ->
    possible TokBin.repaired G start -> repaired_bound (size G) depth <= t ->
    let c := run TokBin.repaired G start t in
    ranks_right _ G c /\ parents_lead_home _ G c /\ TokBin.legitimate G c.

  Definition repaired_closed := forall G c,
    TokBin.legitimate G c -> TokBin.legitimate G (step TokBin.repaired G c).

  Definition prose_never_stabilizes := possible TokBin.prose square livelock /\
    forall t, ~ ranks_right _ square (run TokBin.prose square livelock t).

  Definition hush_stabilizes := forall G start plan,
    possible Hush.rules G start -> weakly_fair _ G plan start ->
    exists t, let c := follow Hush.rules G plan start t in
    settled _ G c /\ parents_lead_home _ G c.

  (** So the claim above is not empty. *)
  Definition fair_schedule_exists := forall A G start, exists plan, weakly_fair A G plan start.

  (** No algorithm is sure to get the ranks right, even for a moment, without fairness. *)
  Definition unfair_impossible := forall A, finite_state A ->
    ~ forall G start plan, possible A G start -> unfair_central A G plan start ->
      exists t, ranks_right A G (follow A G plan start t).

  (** So the claim above is not empty either. 11,520 is 90 * 128. *)
  Definition hush_is_finite := finite_state Hush.rules /\
    (forall s, In s Hush.states) /\ length Hush.states = 90 * 128.
End Claim.
