//! The observer's test for "stabilized". No rule reads it.

use crate::{Network, Rules, State};

/// The lock-step classes of a network, built once in O(n + m).
#[derive(Debug)]
pub(crate) struct Legitimacy {
    /// One member of each node's class.
    leader: Vec<u32>,
    /// One true parent of each node. All of them are in one class.
    parent: Vec<u32>,
}

struct Classes(Vec<u32>);

impl Classes {
    fn find(&mut self, mut node: usize) -> usize {
        while self.0[node] as usize != node {
            self.0[node] = self.0[self.0[node] as usize];
            node = self.0[node] as usize;
        }
        node
    }

    fn join(&mut self, a: usize, b: usize) {
        let (a, b) = (self.find(a), self.find(b));
        self.0[a.max(b)] = a.min(b) as u32;
    }
}

impl Legitimacy {
    fn new(network: &Network, root_binds_children: bool) -> Self {
        let nodes = network.node_count();
        let mut classes = Classes((0..nodes as u32).collect());
        for node in 0..nodes {
            let depth = network.depth(node);
            let mut first_child = None;
            for other in network.graph().neighbours(node) {
                if network.depth(other) == depth {
                    classes.join(node, other);
                } else if network.depth(other) > depth && (depth > 0 || root_binds_children) {
                    classes.join(*first_child.get_or_insert(other), other);
                }
            }
        }
        // Deepest first, a level's classes are complete before they bind the level above.
        let mut parent_of_class = vec![None; nodes];
        let mut parent = vec![0; nodes];
        for node in network.nearest_first().rev() {
            let class = classes.find(node);
            for above in network.dag_parents(node) {
                classes.join(*parent_of_class[class].get_or_insert(above), above);
                parent[node] = above as u32;
            }
        }
        Self {
            leader: (0..nodes).map(|node| classes.find(node) as u32).collect(),
            parent,
        }
    }

    /// One member of a node's class; the same for all its members.
    #[inline]
    pub(crate) fn leader(&self, node: usize) -> usize {
        self.leader[node] as usize
    }

    /// A true parent of a node other than the root.
    #[inline]
    pub(crate) fn parent(&self, node: usize) -> usize {
        self.parent[node] as usize
    }
}

impl Network {
    pub(crate) fn legitimacy(&self, rules: &Rules) -> &Legitimacy {
        let binds = rules.root_has_rules();
        self.rooting.legitimacy[usize::from(binds)].get_or_init(|| Legitimacy::new(self, binds))
    }

    /// Whether a configuration is legitimate, in O(n + m).
    ///
    /// No node is in error, each rank is the true distance mod 3, each lock-step class has one
    /// state, and each token was sent by its holder's parents. `docs/rules.md` has the definition.
    pub fn is_legitimate(&self, rules: &Rules, states: &[State]) -> bool {
        states.len() == self.node_count() && self.offender(rules, states, 0).is_none()
    }

    /// A node that keeps a configuration from being legitimate, looked for from `hint` on.
    ///
    /// An offender usually stays one, so passing the last back makes a run's tests O(1) a step.
    pub(crate) fn offender(&self, rules: &Rules, states: &[State], hint: usize) -> Option<usize> {
        let classes = self.legitimacy(rules);
        (hint..states.len()).chain(0..hint).find(|&node| {
            let state = states[node];
            !self.is_rightly_ranked(rules, node, state)
                || state != states[classes.leader(node)]
                || (self.depth(node) >= 2 && !rules.may_follow(state, states[classes.parent(node)]))
        })
    }
}
