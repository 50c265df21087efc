//! A text once it has been read: its declarations, and its formulas with their types.

use crate::diagram::{FALSE, TRUE, Term};
use crate::error::{Problem, Span};

pub(crate) const MOST_VARIABLES: usize = 64;
/// The most neighbours and numbers that have names at once. The next two levels are `pred` and `succ`.
pub(crate) const MOST_BOUND: usize = 4;
/// The symbols that every text has, by their codes.
pub(crate) const SYMBOLS: [&str; 4] = ["false", "true", "⊥", "⊤"];
/// The name of each [`Aspect`].
pub(crate) const ASPECTS: [&str; 13] = [
    "rank", "bit", "error", "reset", "token", "offers", "waiting", "colour", "label", "parent",
    "gauge", "signal", "pulse",
];

/// What `show` can set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Aspect {
    Rank,
    Bit,
    Error,
    Reset,
    Token,
    Offers,
    Waiting,
    Colour,
    Label,
    Parent,
    Gauge,
    Signal,
    Pulse,
}

/// What a formula reads besides the set of the neighbours' states, as bits.
pub(crate) mod uses {
    pub(crate) const ID: u8 = 1;
    pub(crate) const COUNT: u8 = 2;
    pub(crate) const RING: u8 = 4;
    pub(crate) const ROOT: u8 = 8;
    pub(crate) const MOVE: u8 = 16;
    pub(crate) const DIST: u8 = 32;
    pub(crate) const SHAPE: u8 = 64;
    pub(crate) const DIAMETER: u8 = 128;
    /// What a node itself can know.
    pub(crate) const LOCAL: u8 = ID | COUNT | RING | ROOT;
}

/// A value that comes from the network or the run.
#[derive(Clone, Copy)]
pub(crate) enum Given {
    Id,
    Root,
    Enabled,
    Fires(u8),
    Dist,
    Nodes,
    Degree,
    Depth,
    Diameter,
}

/// A position in [`Program::formulas`].
pub(crate) type Id = usize;

#[derive(Clone, Copy)]
pub(crate) enum Node {
    Constant(Term),
    Variable(usize),
    /// The node's whole state.
    State,
    /// A formula of the node's own variables, read at the neighbour bound at this level.
    At(usize, Id),
    If(Id, Id, Id),
    /// One of `= < ≤ + - * %`, or `↓` and `↑` for the lesser and the greater.
    Apply(char, Id, Id),
    /// A set is a condition on an *element*. This one binds the element at a level.
    Bind(usize, Id),
    /// Whether the neighbour bound at a level is in a set.
    Member(usize, Id),
    /// Gathers a formula over the neighbours: see [`gather`].
    Fold(char, Id),
    /// Gathers the last formula over the numbers from the first to the second.
    Over(char, Id, Id, Id),
    /// A set of numbers: two that they lie between, and a condition on the element.
    Numbers(Id, Id, Id),
    /// Binds an element that is a number.
    Let(usize, Id),
    /// The number bound at a level.
    Bound(usize),
    Given(Given),
    /// Only in faster forms: one formula if the node sees one of some facts, and else another.
    Sees([u64; 2], u32, u32),
}

impl Node {
    /// The same node, with each formula that it is made of replaced.
    pub(crate) fn map(self, part: &mut dyn FnMut(Id) -> Id) -> Self {
        match self {
            Self::At(level, a) => Self::At(level, part(a)),
            Self::If(a, b, c) => Self::If(part(a), part(b), part(c)),
            Self::Apply(sign, a, b) => Self::Apply(sign, part(a), part(b)),
            Self::Bind(level, a) => Self::Bind(level, part(a)),
            Self::Member(level, a) => Self::Member(level, part(a)),
            Self::Fold(sign, a) => Self::Fold(sign, part(a)),
            Self::Over(sign, a, b, c) => Self::Over(sign, part(a), part(b), part(c)),
            Self::Numbers(a, b, c) => Self::Numbers(part(a), part(b), part(c)),
            Self::Let(level, a) => Self::Let(level, part(a)),
            _ => self,
        }
    }
}

#[inline]
pub(crate) fn apply(sign: char, left: Term, right: Term) -> Term {
    match (sign, left, right) {
        ('=', ..) => Term::of(left == right),
        (_, Term::Number(a), Term::Number(b)) => match sign {
            '<' => return Term::of(a < b),
            '≤' => return Term::of(a <= b),
            '+' => a.checked_add(b),
            '-' => a.checked_sub(b),
            '*' => a.checked_mul(b),
            '%' => a.checked_rem_euclid(b),
            '↑' => Some(a.max(b)),
            _ => Some(a.min(b)),
        }
        .map_or(Term::Nothing, Term::Number),
        ('<' | '≤', ..) => FALSE,
        ('↓' | '⌊' | '↑', number @ Term::Number(_), _)
        | ('↓' | '⌊' | '↑', _, number @ Term::Number(_)) => number,
        _ => Term::Nothing,
    }
}

/// Takes one more value into a result: whether some is true (`∃`), how many are (`#`), or the
/// least (`↓`) or greatest (`↑`) number. `⌊` is the least of numbers that come in rising order.
pub(crate) fn gather(sign: char, so_far: Option<Term>, value: Term) -> Term {
    match sign {
        '∃' => Term::of(value == TRUE),
        '#' => apply(
            '+',
            so_far.unwrap_or(Term::Number(0)),
            Term::Number((value == TRUE).into()),
        ),
        _ => apply(sign, so_far.unwrap_or(Term::Nothing), value),
    }
}

/// Whether no further value can change the result of [`gather`].
pub(crate) fn is_decided(sign: char, result: Term) -> bool {
    result == TRUE || (sign == '⌊' && result != Term::Nothing)
}

/// What a formula may be, as bits: a set, a whole state, a number, or each symbol.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Type(pub(crate) u64);

impl Type {
    pub(crate) const SET: Self = Self(1);
    pub(crate) const STATE: Self = Self(2);
    pub(crate) const NUMBER: Self = Self(4);
    pub(crate) const CONDITION: Self = Self(8 | 16);
    pub(crate) const NUMBERS: Self = Self(1 << 63);
    pub(crate) const VALUE: Self = Self(!3 & !Self::NUMBERS.0);
    pub(crate) const MOST_SYMBOLS: usize = 60;

    pub(crate) fn symbol(code: u32) -> Self {
        Self(8 << code)
    }

    pub(crate) fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub(crate) fn is_within(self, other: Self) -> bool {
        self.0 & !other.0 == 0
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Formula {
    pub(crate) node: Node,
    pub(crate) kind: Type,
    pub(crate) span: Span,
    /// The node's own variables that it reads, as bits.
    pub(crate) reads: u64,
    /// The variables that it reads at neighbours.
    pub(crate) peeks: u64,
    pub(crate) uses: u8,
    /// The levels of the neighbours that it names but does not bind, as bits.
    pub(crate) free: u8,
    pub(crate) looks_around: bool,
    /// How deep it nests passes over the neighbours.
    pub(crate) passes: u8,
    pub(crate) depth: u32,
    /// Its operations, with every name written out.
    pub(crate) size: u32,
    /// No number that it gives is further from 0.
    pub(crate) most: u32,
}

/// One of a node's variables.
#[derive(Clone)]
pub struct Variable {
    /// Its name in formulas.
    pub name: String,
    /// What it is called, if the text says.
    pub words: String,
    /// How many values it has.
    pub size: u32,
    pub(crate) span: Span,
    /// Its domain, as ranges from one constant to another.
    pub(crate) ranges: Vec<(Id, Id)>,
    /// The states that have it, if not all do.
    pub(crate) condition: Option<Id>,
}

/// A named condition.
pub(crate) struct Predicate {
    pub(crate) name: String,
    /// Its words, or else its formula.
    pub(crate) meaning: String,
    pub(crate) formula: Id,
    /// The predicates that it names, as bits.
    pub(crate) mentions: u128,
}

/// A guarded command.
#[derive(Clone)]
pub struct Rule {
    /// Its name.
    pub name: String,
    /// Whether the root has it.
    pub is_for_root: bool,
    /// Whether the other nodes have it.
    pub is_for_members: bool,
    /// Its guard, on one line.
    pub guard: String,
    /// Its action, on one line.
    pub action: String,
    /// Why it fires, if the text says.
    pub words: String,
    pub(crate) span: Span,
    pub(crate) condition: Id,
    pub(crate) assignments: Vec<Assignment>,
    pub(crate) mentions: u128,
}

impl Rule {
    pub(crate) fn is_for(&self, is_root: bool) -> bool {
        if is_root {
            self.is_for_root
        } else {
            self.is_for_members
        }
    }
}

/// At how many nodes a goal's condition must hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Quantity {
    All,
    Some,
    One,
    None,
}

impl Quantity {
    /// Whether it is enough that the condition holds at `holding` of the nodes.
    pub fn is_met(self, holding: usize, nodes: usize) -> bool {
        match self {
            Self::All => holding == nodes,
            Self::Some => holding > 0,
            Self::One => holding == 1,
            Self::None => holding == 0,
        }
    }
}

/// One line of what makes a configuration right.
#[derive(Clone)]
pub struct Goal {
    /// At how many nodes it must hold.
    pub quantity: Quantity,
    /// Its condition, on one line.
    pub formula: String,
    /// What it means, if the text says.
    pub words: String,
    /// Whether it depends on the neighbours' states.
    pub looks_around: bool,
    pub(crate) condition: Id,
}

#[derive(Clone)]
pub(crate) struct Assignment {
    pub(crate) variable: usize,
    pub(crate) value: Id,
    pub(crate) span: Span,
}

#[derive(Default)]
pub(crate) struct Program {
    pub(crate) name: Option<String>,
    /// A title and a summary.
    pub(crate) words: [String; 2],
    /// The words for a set bit and for a clear one.
    pub(crate) legend: [String; 2],
    pub(crate) symbols: Vec<String>,
    pub(crate) formulas: Vec<Formula>,
    pub(crate) variables: Vec<Variable>,
    /// Those that the inspector lists.
    pub(crate) predicates: Vec<Predicate>,
    /// Those that have no parameters, and a value at each node.
    pub(crate) definitions: Vec<(String, Id)>,
    pub(crate) rules: Vec<Rule>,
    /// Conditions that states of the root meet.
    pub(crate) roots: Vec<Id>,
    /// Each aspect's formula, and its words or else that formula as it is written.
    pub(crate) shown: [Option<(Id, String)>; ASPECTS.len()],
    /// What a full gauge reads.
    pub(crate) gauge_top: Id,
    pub(crate) goals: Vec<Goal>,
    /// Each as it is written, with its condition. That of a ring has none.
    pub(crate) assumptions: Vec<(String, Option<Id>)>,
    /// Each one's name, formula, and the place of that.
    pub(crate) constants: Vec<(String, Id, Span)>,
    /// All words in quotes, each with a hash of what it speaks of.
    pub(crate) worded: Vec<(String, u64)>,
    pub(crate) warnings: Vec<Problem>,
}

impl Program {
    pub(crate) fn is_for_rings(&self) -> bool {
        self.assumptions
            .iter()
            .any(|assumption| assumption.1.is_none())
    }

    /// Every guard, and every value that is assigned.
    pub(crate) fn rule_formulas(&self) -> Vec<Id> {
        let mut formulas = Vec::new();
        for rule in &self.rules {
            formulas.push(rule.condition);
            formulas.extend(rule.assignments.iter().map(|assignment| assignment.value));
        }
        formulas
    }

    pub(crate) fn uses(&self, formulas: &[Id]) -> u8 {
        formulas
            .iter()
            .fold(0, |all, &id| all | self.formulas[id].uses)
    }

    /// The formula that a name stands for, or else the formula itself.
    pub(crate) fn peel(&self, mut id: Id) -> Node {
        loop {
            match self.formulas[id].node {
                Node::If(always, inner, same)
                    if always == same
                        && matches!(self.formulas[same].node, Node::Constant(TRUE)) =>
                {
                    id = inner
                }
                node => return node,
            }
        }
    }

    /// A value as it is written.
    pub(crate) fn spell(&self, value: Term) -> String {
        match value {
            Term::Number(number) => number.to_string(),
            Term::Symbol(code) => self.symbols[code as usize].clone(),
            _ => String::new(),
        }
    }
}
