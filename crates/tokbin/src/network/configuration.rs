//! One configuration of a network under its rules: what each node does next, and what it shows.

use tokbin_language::{Quantity, Reading, View};

use crate::rules::{GoalCounts, RecentMoves};
use crate::{Account, Error, Look, Network, Role, Rules, State, StateId};

/// The neighbours that a node's view holds without asking for memory.
const FEW: usize = 8;

/// A state for each node of a network, with the rules that give them meaning.
///
/// It answers for any rules. Its methods panic if there is no such node, or too few states.
///
/// ```
/// use tokbin::{Configuration, Network, Rules};
///
/// let (ring, rules) = (Network::parse("ring:4")?, Rules::named("dijkstra", 2)?);
/// let states = rules.parse_all("0 0 5 0")?;
/// let configuration = Configuration::new(&ring, &rules, &states);
/// assert_eq!(configuration.offenders(), [0, 2, 3]);
/// assert_eq!(rules.spell(configuration.next(3).unwrap()), "5");
/// # Ok::<(), tokbin::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Configuration<'a> {
    /// The network.
    pub network: &'a Network,
    /// The rule set.
    pub rules: &'a Rules,
    /// The states, as [`Rules::pack`] lays them out.
    pub states: &'a [State],
}

/// All that a node shows.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Marks {
    /// Its rank, token and the like.
    pub look: Look,
    /// Its fill, as one of [`Rules::colours`].
    pub colour: Option<u32>,
    /// The text in it.
    pub label: Option<String>,
    /// The neighbours that it takes for its parents, by port number.
    pub parents: Vec<usize>,
    /// The neighbours to which it signals, by port number.
    pub signals: Vec<usize>,
    /// A meter: so many of so many.
    pub gauge: Option<(u32, u32)>,
    /// Its next move is one to be seen.
    pub pulse: bool,
}

impl<'a> Configuration<'a> {
    /// `states` under `rules` on `network`.
    #[inline]
    pub fn new(network: &'a Network, rules: &'a Rules, states: &'a [State]) -> Self {
        Self {
            network,
            rules,
            states,
        }
    }

    /// A node's state.
    #[inline]
    pub fn state(self, node: usize) -> StateId {
        self.rules.read(self.states, node)
    }

    /// The rule that fires at a node, if one does, and the state that it leaves the node in.
    ///
    /// Every move of every run and check comes from here, or is tested equal to it.
    #[inline]
    pub(crate) fn fire(self, node: usize) -> Option<(Option<u8>, StateId)> {
        if !self.rules.fits_masks() {
            return self.evaluate(node);
        }
        let around = self.network.around(self.states, node);
        let role = self.rules.role(self.network, node);
        let fired = self.rules.fire(role, self.states[node], around);
        Some((fired.rule, fired.next.into()))
    }

    fn evaluate(self, node: usize) -> Option<(Option<u8>, StateId)> {
        let algorithm = self.rules.algorithm()?;
        let fired = self.with_view(node, |view| algorithm.step(view)).ok()?;
        let rule = fired.map(|(rule, _)| rule);
        Some((
            rule,
            fired.map_or(self.state(node), |(_, next)| StateId(next)),
        ))
    }

    /// The state that a node would move to; `None` where the rules [`fault`](Self::fault).
    #[inline]
    pub fn next(self, node: usize) -> Option<StateId> {
        let neighbours = self.network.graph().neighbours(node);
        match self.rules.recent_moves() {
            Some(recent) if neighbours.len() <= RecentMoves::MOST_NEIGHBOURS => {
                let (role, own) = (self.rules.role(self.network, node), self.states[node]);
                let fire = || self.network.next_by_masks(self.rules, self.states, node);
                Some(
                    recent
                        .next(role, own, neighbours.map(|other| self.states[other]), fire)
                        .into(),
                )
            }
            _ => Some(self.fire(node)?.1),
        }
    }

    /// The position in [`Rules::list`] of the rule that fires at a node, if one does.
    pub fn rule(self, node: usize) -> Option<u8> {
        self.fire(node)?.0
    }

    /// Whether a node's next state differs from its present one.
    pub fn is_enabled(self, node: usize) -> bool {
        self.next(node).is_some_and(|next| next != self.state(node))
    }

    /// The configuration after all nodes have moved, unless the rules fault.
    pub(crate) fn successor(self) -> Option<Vec<State>> {
        let mut next = self.states.to_vec();
        for node in self.nodes() {
            self.rules.write(&mut next, node, self.next(node)?);
        }
        Some(next)
    }

    /// Why some node has no next state, with the line and the case. A run stands still there.
    pub fn fault(self) -> Option<Error> {
        let algorithm = self.rules.algorithm().filter(|all| !all.has_masks())?;
        let blame = |view: &View| Some(algorithm.blame(algorithm.step(view).err()?, view));
        self.nodes().find_map(|node| {
            let (error, names) = (self.with_view(node, blame)?, self.network.graph().names());
            let name = Error::quote(&names[node]);
            Some(Error::new(format!(
                "at node {name}, {}",
                Error::from(error)
            )))
        })
    }

    /// Why a node does what it does next.
    pub fn explain(self, node: usize) -> Account {
        let (rules, own) = (self.rules, self.state(node));
        let Some(typed) = rules.typed().filter(|_| !rules.fits_masks()) else {
            let around = self.network.around(self.states, node);
            let mut account = rules.explain(rules.role(self.network, node), own.narrow(), around);
            for predicate in &mut account.predicates {
                let is_witness = |&other: &usize| predicate.witnesses.contains(self.states[other]);
                let neighbours = self.network.graph().neighbours(node);
                predicate.neighbours = neighbours.filter(is_witness).collect();
            }
            return account;
        };
        let fired = self.fire(node);
        let (rule, next) = fired.unwrap_or((None, own));
        let predicates = self.with_view(node, |view| typed.predicates_in(view, next));
        let mut account = rules.account(own, rule, next, predicates);
        if fired.is_none() {
            account.reason = "Its rules fail here, so the run stops.".to_owned();
        }
        account
    }

    /// The name and the value at a node of each definition in a text. Other rules have none.
    pub fn readings(self, node: usize) -> Vec<(String, String)> {
        let names = self.network.graph().names();
        let spell = |reading, view: &View| match reading {
            Reading::Value(value) if value.is_empty() => "no value".to_owned(),
            Reading::Value(value) => value,
            Reading::Neighbours(places) if places.is_empty() => "∅".to_owned(),
            Reading::Neighbours(places) => {
                let name = |place: usize| names[view.ids[place] as usize].as_str();
                let members: Vec<&str> = places.into_iter().map(name).collect();
                ["{", &members.join(","), "}"].concat()
            }
        };
        self.rules.algorithm().map_or(Vec::new(), |algorithm| {
            self.with_view(node, |view| {
                let readings = algorithm.readings(view).into_iter();
                readings
                    .map(|(name, reading)| (name.to_owned(), spell(reading, view)))
                    .collect()
            })
        })
    }

    /// A node's rank, token and the like.
    #[inline]
    pub fn look(self, node: usize) -> Look {
        match self.rules.has_shifting_looks() {
            true => self.marks(node).look,
            false => self.own_look(node),
        }
    }

    /// As far as its state alone decides it.
    #[inline(always)]
    pub(crate) fn own_look(self, node: usize) -> Look {
        match self.rules.width() {
            1 => self.rules.look(self.states[node]),
            _ => self.rules.look_of(self.state(node)),
        }
    }

    /// All that a node shows.
    pub fn marks(self, node: usize) -> Marks {
        let shown = |algorithm: &tokbin_language::Algorithm, view: &View| {
            let marks = algorithm.show(view);
            let by_port = |places: Vec<usize>| {
                let nodes = places.into_iter().map(|place| view.ids[place] as usize);
                self.network.by_port(node, nodes)
            };
            Marks {
                look: Look::from_shown(marks.shown),
                colour: marks.colour,
                label: marks.label,
                parents: by_port(marks.parents),
                signals: by_port(marks.signals),
                gauge: marks.gauge,
                pulse: marks.pulse,
            }
        };
        let mut marks = match self.rules.algorithm() {
            Some(algorithm) => self.with_view(node, |view| shown(algorithm, view)),
            None => Marks {
                look: self.own_look(node),
                ..Marks::default()
            },
        };
        if !self.rules.names_parents() {
            marks.parents = self.network.by_port(node, self.parents_by_rank(node));
        }
        marks
    }

    /// The neighbours that a node takes for its parents, by port number.
    pub fn parents(self, node: usize) -> Vec<usize> {
        self.marks(node).parents
    }

    /// The first of those.
    pub fn tree_parent(self, node: usize) -> Option<usize> {
        let port = |&other: &usize| self.network.port_key(node, other);
        match self.rules.names_parents() {
            true => self.parents(node).first().copied(),
            false => self.parents_by_rank(node).min_by_key(port),
        }
    }

    #[inline]
    fn parents_by_rank(self, node: usize) -> impl Iterator<Item = usize> {
        let rank = move |node| self.own_look(node).rank;
        let is_member = self.rules.role(self.network, node) == Role::Member;
        let above = rank(node).filter(|_| is_member).map(|rank| (rank + 2) % 3);
        let neighbours = self.network.graph().neighbours(node);
        neighbours.filter(move |&other| above.is_some() && rank(other) == above)
    }

    /// The lines of the goal that hold at a node, as bits.
    #[inline]
    pub(crate) fn lines_met(self, node: usize) -> u8 {
        if !self.rules.has_own_goal() {
            return self.network.fits_depth(node, self.own_look(node)).into();
        }
        self.rules.algorithm().map_or(0, |algorithm| {
            let lines = 0..algorithm.goals.len();
            self.with_view(node, |view| {
                let met = lines.map(|line| u8::from(algorithm.meets(line, view)) << line);
                met.sum()
            })
        })
    }

    fn goal_counts(self) -> GoalCounts {
        let mut counts = GoalCounts::default();
        for node in self.nodes() {
            counts.replace(0, self.lines_met(node));
        }
        counts
    }

    /// Whether the goal holds: see [`Rules::goal_words`].
    pub fn is_right(self) -> bool {
        let lines = self.rules.goal_lines().iter().enumerate();
        let everywhere =
            lines.map(|(line, how_many)| u8::from(matches!(how_many, Quantity::All)) << line);
        let (everywhere, mut counts) = (everywhere.sum::<u8>(), GoalCounts::default());
        // One node that fails such a line settles it.
        let none_fails = self.nodes().all(|node| {
            let met = self.lines_met(node);
            counts.replace(0, met);
            met & everywhere == everywhere
        });
        none_fails && counts.is_right(self.rules, self.nodes().len())
    }

    /// The nodes that break the goal. There are none where it only lacks a node that meets it.
    pub fn offenders(self) -> Vec<usize> {
        let (mut wanted, mut failed) = (0, 0);
        for (line, quantity) in self.goal_counts().failed(self.rules, self.nodes().len()) {
            wanted |= u8::from(matches!(quantity, Quantity::All)) << line;
            failed |= 1 << line;
        }
        let offends = |&node: &usize| (self.lines_met(node) ^ wanted) & failed != 0;
        self.nodes().filter(offends).collect()
    }

    fn nodes(self) -> std::ops::Range<usize> {
        0..self.network.node_count()
    }

    /// Hands `read` what a text's formulas can see from a node.
    #[inline]
    fn with_view<T>(self, node: usize, read: impl FnOnce(&View) -> T) -> T {
        let (ring, mut few, many): ([u32; 2], [u32; FEW], Vec<u32>);
        let mut ids = self.network.graph().adjacent(node);
        if self.rules.is_for_rings() && self.network.is_ring() {
            ring = self.network.pred_and_succ(node);
            ids = &ring;
        }
        let state = |&other: &u32| self.state(other as usize).0;
        let states = if ids.len() <= FEW {
            few = [0; FEW];
            few.iter_mut()
                .zip(ids)
                .for_each(|(slot, id)| *slot = state(id));
            &few[..ids.len()]
        } else {
            many = ids.iter().map(state).collect();
            &many[..]
        };
        read(&View {
            is_root: self.rules.role(self.network, node) == Role::Root,
            own: self.state(node).0,
            id: node as u32,
            states,
            ids,
            dist: self.network.depth(node) as u32,
        })
    }
}
