//! The paper's sets of configurations, as tests on a network under one rule set.

use std::collections::BTreeSet;

use tokbin::check::{Checker, Report};
use tokbin::{Account, Budget, Look, Network, Outcome, Rules, Run, Start, State};

pub const SQUARE: &str = "0-1,0-2,1-3,2-3";
/// The graph of Figure 4, whose last node is v.
pub const TWO_PATHS: &str = "0-1,0-2,1-3,2-4,3-5,4-6,5-7,6-7";

/// Every connected graph of 2 to 4 nodes, once for each kind of root.
pub const SMALL: [&str; 15] = [
    "0-1",
    "0-1,0-2",
    "0-1,1-2",
    "0-1,0-2,1-2",
    "0-1,1-2,1-3",
    "0-1,0-2,0-3",
    "0-1,0-2,1-3",
    "0-1,1-2,2-3",
    "0-1,1-2,1-3,2-3",
    "0-1,0-2,1-2,2-3",
    "0-1,0-2,0-3,2-3",
    SQUARE,
    "0-1,0-2,0-3,1-2,2-3",
    "0-1,0-2,1-2,1-3,2-3",
    "0-1,0-2,0-3,1-2,1-3,2-3",
];

/// Node 0 is the root.
pub struct System {
    pub network: Network,
    pub rules: Rules,
}

impl System {
    pub fn new(graph: &str, rules: &str) -> Self {
        Self {
            network: Network::parse(graph).unwrap(),
            rules: Rules::named(rules, 2).unwrap(),
        }
    }

    pub fn path(depth: usize, rules: &str) -> Self {
        Self::new(&format!("path:{}", depth + 1), rules)
    }

    /// A start by its name or its states.
    pub fn start(&self, text: &str) -> Vec<State> {
        let start = Start::parse(text, &self.rules).unwrap();
        start.states(&self.network, &self.rules, 0).unwrap()
    }

    /// Every start in which the root sends.
    pub fn starts(&self) -> impl Iterator<Item = Vec<State>> {
        let (count, members) = (self.rules.state_count(), self.members().len() as u32);
        (0..count.pow(members)).map(move |number| {
            let state = |place| State((number / count.pow(place) % count) as u8);
            let root = self.rules.root_states()[0];
            [root].into_iter().chain((0..members).map(state)).collect()
        })
    }

    pub fn members(&self) -> std::ops::Range<usize> {
        1..self.network.node_count()
    }

    pub fn text(&self, states: &[State]) -> String {
        self.rules.format(states, " ")
    }

    pub fn look(&self, states: &[State], node: usize) -> Look {
        self.rules.look(states[node])
    }

    /// The configurations of steps 0, 1, 2 and so on, by plain stepping.
    pub fn execution(&self, start: &[State]) -> impl Iterator<Item = Vec<State>> + use<'_> {
        let step = |states: &Vec<State>| Some(self.network.sweep(&self.rules, states));
        std::iter::successors(Some(start.to_vec()), step)
    }

    pub fn after(&self, start: &[State], steps: usize) -> Vec<State> {
        self.execution(start).nth(steps).unwrap()
    }

    pub fn outcome(&self, start: &[State]) -> Outcome {
        let run = Run::new(&self.network, &self.rules, start.to_vec()).unwrap();
        run.outcome(u128::MAX, &mut Budget::unlimited())
    }

    pub fn steps_to_stabilize(&self, start: &str) -> u128 {
        match self.outcome(&self.start(start)) {
            Outcome::Stabilized { step } => step,
            other => panic!("{other:?} from {start}"),
        }
    }

    pub fn check(&self) -> Report {
        let mut checker = Checker::new(&self.network, &self.rules, 256 << 20).unwrap();
        checker.work(&mut Budget::unlimited()).unwrap()
    }

    fn account(&self, states: &[State], node: usize) -> Account {
        let around = self.network.around(states, node);
        self.rules
            .explain(self.network.role(node), states[node], around)
    }

    /// The name of the rule that a node fires.
    pub fn rule(&self, states: &[State], node: usize) -> Option<&'static str> {
        self.account(states, node).rule.map(|rule| rule.name)
    }

    /// Whether one of these predicates holds at a node.
    pub fn holds(&self, states: &[State], node: usize, names: &[&str]) -> bool {
        let predicates = self.account(states, node).predicates;
        let named = predicates.iter().filter(|seen| names.contains(&seen.name));
        assert_eq!(named.clone().count(), names.len(), "{names:?}");
        named.into_iter().any(|seen| seen.holds)
    }

    /// Γ_ē.
    pub fn has_no_obvious_error(&self, states: &[State]) -> bool {
        let is_obvious = |node| self.holds(states, node, &["Er_var", "Er_tp", "Er_N"]);
        !self.members().any(is_obvious)
    }

    /// Γ_tr, as narrowly as it can be read: Γ_ē with no token but the root's.
    pub fn has_no_initial_token(&self, states: &[State]) -> bool {
        let holds_one = |node: usize| self.rules.notation(states[node]).contains('t');
        !self.members().any(holds_one) && self.has_no_obvious_error(states)
    }

    /// Γ_cl: Γ_tr with no node in error, and each ranked one legal.
    pub fn is_clean(&self, states: &[State]) -> bool {
        let is_clean = |node| self.look(states, node).reset || self.is_legal_at(states, node);
        self.members().all(is_clean) && self.has_no_initial_token(states)
    }

    /// Γ*.
    pub fn is_legal(&self, states: &[State]) -> bool {
        self.members().all(|node| self.is_legal_at(states, node))
    }

    /// Legal^d and Legal^π.
    pub fn is_legal_at(&self, states: &[State], node: usize) -> bool {
        self.words(states, node).len() == 1
    }

    /// The words t(γ, π) and b(γ, π) of each rightly ranked shortest path to a node.
    pub fn words(&self, states: &[State], node: usize) -> BTreeSet<Vec<(bool, u8)>> {
        let look = self.look(states, node);
        if node == 0 {
            return [Vec::new()].into();
        }
        if !self
            .network
            .is_rightly_ranked(&self.rules, node, states[node])
        {
            return BTreeSet::new();
        }
        let parents = self.network.dag_parents(node);
        parents
            .flat_map(|parent| self.words(states, parent))
            .map(|word| [word, vec![(look.token, look.digit)]].concat())
            .collect()
    }
}
