//! A node's rule as the smallest automaton that reads its neighbours' states one at a time.
//!
//! What a node has read so far is its *view*. Two views get one number when nothing that is still
//! to be read can make them end in different moves. A view is *blind* until the node's own state
//! has been read, which may come at any point, and *sighted* from then on. The last view is the
//! node's next state.

use std::sync::Arc;

use super::table::Table;
use crate::{Budget, Role, Rules, State, StateSet};

/// Work units for asking the rules about one move, and for one entry of a table.
pub(super) const FIRE_COST: u64 = 12;
const ENTRY_COST: u64 = 4;

/// What reading one state does to each view. Both lists are indexed by `view * choices + choice`.
#[derive(Clone, Default)]
pub(super) struct Transitions {
    pub(super) next: Arc<[u32]>,
    /// The choices that lead to the same next view, as bits.
    pub(super) alike: Arc<[u128]>,
}

impl Transitions {
    fn new(next: Vec<u32>, choices: usize) -> Self {
        let mut leading_to = vec![0; next.iter().max().map_or(0, |&view| view as usize + 1)];
        let mut alike = Vec::with_capacity(next.len());
        for views in next.chunks(choices) {
            for (choice, &view) in views.iter().enumerate() {
                leading_to[view as usize] |= 1 << choice;
            }
            alike.extend(views.iter().map(|&view| leading_to[view as usize]));
            views.iter().for_each(|&view| leading_to[view as usize] = 0);
        }
        Self {
            next: next.into(),
            alike: alike.into(),
        }
    }
}

/// What decides a node's automaton. The root's state is always read first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Shape {
    pub(super) role: Role,
    pub(super) beside_root: bool,
    pub(super) degree: usize,
}

impl Shape {
    fn sender(self, read: usize) -> Role {
        if self.beside_root && read == 0 {
            Role::Root
        } else {
            Role::Member
        }
    }

    /// A bound on the sets that the first `read` neighbours can form.
    fn sets(self, rules: &Rules, read: usize) -> u64 {
        let from_root = self.beside_root && read > 0;
        let (states, members) = (rules.state_count(), read - usize::from(from_root));
        let (mut of_size, mut total) = (1u128, u128::from(members == 0));
        for size in 1..=members.min(states) {
            of_size = of_size * (states + 1 - size) as u128 / size as u128;
            total += of_size;
        }
        let roots = if from_root {
            rules.root_states().len()
        } else {
            1
        };
        u64::try_from(total * roots as u128).unwrap_or(u64::MAX)
    }

    /// The bytes and the work units that building the automaton takes.
    pub(super) fn cost(self, rules: &Rules) -> (u64, u64) {
        let own = choices(rules, self.role).len() as u64;
        let last = self.sets(rules, self.degree);
        let mut bytes = last * (Table::<u64>::bytes_per_row(2) + 4 + own);
        let mut work = last * own * FIRE_COST;
        for read in 0..self.degree {
            let sets = self.sets(rules, read);
            let entries = sets * choices(rules, self.sender(read)).len() as u64;
            bytes += sets * Table::<u64>::bytes_per_row(2) + entries * 8;
            work += entries * 3 * ENTRY_COST;
        }
        (bytes, work)
    }
}

/// The states that a node can start in, in ascending order.
pub(super) fn choices(rules: &Rules, role: Role) -> Vec<State> {
    let allowed = |state: &State| role == Role::Member || rules.root_states().contains(state);
    rules.states().filter(allowed).collect()
}

/// Each list is indexed by the number of neighbours read before.
#[derive(Default)]
pub(super) struct Automaton {
    /// On a neighbour's state, from a blind view to a blind one.
    pub(super) blind: Vec<Transitions>,
    /// On the node's own state, from a blind view to a sighted one.
    pub(super) own: Vec<Transitions>,
    /// On a neighbour's state, from a sighted view to a sighted one.
    pub(super) sighted: Vec<Transitions>,
}

/// A loop of the construction. The number is that of the neighbours read.
#[derive(Clone, Copy)]
enum Pass {
    /// Lists the sets that one more neighbour leads to.
    Grow(usize),
    /// Numbers the full sets by the moves that they cause.
    Fire,
    /// Numbers the sets by the blind views that they lead to.
    Blind(usize),
    /// Numbers each blind view with each own state by the sighted views that they lead to.
    Sighted(usize),
}

/// Builds an [`Automaton`] in slices: the sets from the front, then the views from the back.
pub(super) struct Builder {
    rules: Rules,
    shape: Shape,
    own: Vec<State>,
    inputs: Vec<Vec<State>>,
    /// The passes still to run, the current one last.
    passes: Vec<Pass>,
    cursor: usize,
    sets: Vec<Table<u64>>,
    /// For each list of sets, the set that each state leads to.
    grown: Vec<Vec<u32>>,
    /// The blind view of each set in the list that was numbered last.
    view_of_set: Vec<u32>,
    /// The current pass's distinct rows, and the number that it gave to each item.
    rows: Table<u32>,
    numbers: Vec<u32>,
    row: Vec<u32>,
    automaton: Automaton,
}

impl Builder {
    pub(super) fn new(rules: &Rules, shape: Shape) -> Self {
        let degree = shape.degree;
        let backwards = (0..degree).flat_map(|read| [Pass::Sighted(read), Pass::Blind(read)]);
        let forwards = (0..degree).rev().map(Pass::Grow);
        let mut sets: Vec<_> = (0..=degree).map(|_| Table::new(2, 0)).collect();
        sets[0].add(&[0, 0]);
        let blank = |length| vec![Transitions::default(); length];
        Self {
            rules: rules.clone(),
            shape,
            own: choices(rules, shape.role),
            inputs: (0..degree)
                .map(|read| choices(rules, shape.sender(read)))
                .collect(),
            passes: backwards.chain([Pass::Fire]).chain(forwards).collect(),
            cursor: 0,
            sets,
            grown: vec![Vec::new(); degree],
            view_of_set: Vec::new(),
            rows: Table::new(1, 0),
            numbers: Vec::new(),
            row: Vec::new(),
            automaton: Automaton {
                blind: blank(degree),
                own: blank(degree + 1),
                sighted: blank(degree),
            },
        }
    }

    pub(super) fn work(&mut self, budget: &mut Budget) -> Option<Automaton> {
        while let Some(&pass) = self.passes.last() {
            while self.cursor < self.items(pass) {
                if budget.is_spent() {
                    return None;
                }
                budget.spend(self.visit(pass, self.cursor));
                self.cursor += 1;
            }
            self.passes.pop();
            self.finish(pass);
        }
        Some(std::mem::take(&mut self.automaton))
    }

    fn items(&self, pass: Pass) -> usize {
        match pass {
            Pass::Grow(read) | Pass::Blind(read) => self.sets[read].len(),
            Pass::Fire => self.sets[self.shape.degree].len(),
            Pass::Sighted(read) => {
                self.automaton.blind[read].next.len() / self.inputs[read].len() * self.own.len()
            }
        }
    }

    fn set(&self, read: usize, item: usize) -> StateSet {
        let words = self.sets[read].row(item);
        StateSet(u128::from(words[0]) | u128::from(words[1]) << 64)
    }

    /// Does one item of a pass, and says what it cost.
    fn visit(&mut self, pass: Pass, item: usize) -> u64 {
        self.row.clear();
        let cost = match pass {
            Pass::Grow(read) => {
                let set = self.set(read, item);
                for &state in &self.inputs[read] {
                    let StateSet(bits) = set | StateSet::of(state);
                    let key = [bits as u64, (bits >> 64) as u64];
                    self.grown[read].push(self.sets[read + 1].find_or_add(&key).0 as u32);
                }
                return 2 * ENTRY_COST * self.inputs[read].len() as u64;
            }
            Pass::Fire => {
                let around = self.set(self.shape.degree, item);
                let next = |&own| u32::from(self.rules.fire(self.shape.role, own, around).next.0);
                self.row.extend(self.own.iter().map(next));
                FIRE_COST
            }
            Pass::Blind(read) => {
                let width = self.inputs[read].len();
                let grown = &self.grown[read][item * width..][..width];
                self.row
                    .extend(grown.iter().map(|&set| self.view_of_set[set as usize]));
                ENTRY_COST
            }
            Pass::Sighted(read) => {
                let (width, owns) = (self.inputs[read].len(), self.own.len());
                let blind = &self.automaton.blind[read].next[item / owns * width..][..width];
                let sighted = &self.automaton.own[read + 1].next[item % owns..];
                self.row
                    .extend(blind.iter().map(|&view| sighted[view as usize * owns]));
                ENTRY_COST
            }
        };
        if item == 0 {
            self.rows = Table::new(self.row.len(), 0);
        }
        self.numbers.push(self.rows.find_or_add(&self.row).0 as u32);
        cost * self.row.len() as u64
    }

    fn finish(&mut self, pass: Pass) {
        self.cursor = 0;
        let rows = std::mem::replace(&mut self.rows, Table::new(1, 0)).into_words();
        let numbers = std::mem::take(&mut self.numbers);
        let (automaton, owns) = (&mut self.automaton, self.own.len());
        match pass {
            Pass::Grow(_) => {}
            Pass::Fire => {
                automaton.own[self.shape.degree] = Transitions::new(rows, owns);
                self.view_of_set = numbers;
            }
            Pass::Blind(read) => {
                automaton.blind[read] = Transitions::new(rows, self.inputs[read].len());
                self.view_of_set = numbers;
            }
            Pass::Sighted(read) => {
                automaton.sighted[read] = Transitions::new(rows, self.inputs[read].len());
                automaton.own[read] = Transitions::new(numbers, owns);
            }
        }
    }
}
