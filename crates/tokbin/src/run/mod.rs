//! Running a rule set on a network, exactly, by plain steps and by skipping.

mod colouring;
mod dense;
mod entry;
mod judge;
mod kernel;
mod recurrence;
mod settling;
mod skip;
mod turns;
mod verdict;
mod wait;

pub(crate) use crate::rules::Change;
pub use judge::Judge;
pub use settling::Trend;
pub use turns::Elapsed;
pub(crate) use turns::Pace;
pub use verdict::{Limit, MAX_DEPTH, Verdict};
pub use wait::{TokenWait, Wait};

use crate::{
    Account, Budget, Configuration, Error, Goal, Network, Role, Rules, State, StateId, Step,
};
use colouring::Colouring;
use kernel::Kernel;
use recurrence::Recurrence;
use skip::Skipper;
use turns::Turns;

/// A configuration at some step, which moves forward in time.
///
/// ```
/// use tokbin::{Budget, Network, Rules, Run};
///
/// let (network, rules) = (Network::parse("0-1,1-2")?, Rules::default());
/// let mut run = Run::new(&network, &rules, rules.parse_all("0t1 _f0 _f0")?)?;
/// run.step();
/// assert_eq!(rules.format(run.states(), " "), "0t1 1f1 _f0");
/// run.reach(&"1e300".parse()?, &mut Budget::unlimited());
/// assert!(run.is_legitimate());
/// # Ok::<(), tokbin::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Run {
    network: Network,
    rules: Rules,
    now: Step,
    kernel: Kernel,
    colouring: Option<Colouring>,
    recurrence: Recurrence,
    /// No jump passes over a token's arrival at this node.
    watched: Option<usize>,
    timing: Timing,
    /// The rules have been found to fault here, so the configuration stays.
    is_halted: bool,
}

/// Who moves in a step, and what that takes to keep track of.
#[derive(Clone, Debug)]
enum Timing {
    LockStep(Skipper),
    Turns(Box<Turns>),
}

impl Run {
    /// A run at step 0. `states` has one state for each node, and one that the root can be in.
    pub fn new(network: &Network, rules: &Rules, states: Vec<State>) -> Result<Self, Error> {
        rules.admits(network)?;
        if states.len() != network.node_count() * rules.width() {
            return Err(Error::new(format!(
                "the start has {} states but the graph has {} nodes; give one state for each node, in node order",
                states.len() / rules.width(),
                network.node_count()
            )));
        }
        for (node, state) in rules.unpack(&states).enumerate() {
            check_state(network, rules, node, state)?;
        }
        Ok(Self::resume(network, rules, Step::ZERO, states, None))
    }

    pub(crate) fn resume(
        network: &Network,
        rules: &Rules,
        now: Step,
        states: Vec<State>,
        colours: Option<Vec<bool>>,
    ) -> Self {
        Self {
            network: network.clone(),
            rules: rules.clone(),
            now,
            kernel: Kernel::new(states),
            colouring: colours.map(Colouring::new),
            recurrence: Recurrence::default(),
            watched: None,
            timing: Timing::LockStep(Skipper::new(network, rules)),
            is_halted: false,
        }
    }

    /// The network.
    pub fn network(&self) -> &Network {
        &self.network
    }

    /// The rule set.
    pub fn rules(&self) -> &Rules {
        &self.rules
    }

    /// What it must reach to have stabilized.
    pub fn goal(&self) -> Goal {
        self.daemon().goal(&self.rules)
    }

    /// The step that it is at.
    pub fn current_step(&self) -> &Step {
        &self.now
    }

    /// Its configuration, to ask about nodes under any rules.
    #[inline]
    pub fn configuration(&self) -> Configuration<'_> {
        Configuration::new(&self.network, &self.rules, self.states())
    }

    /// Each node's state. Under rules of more than 128 a node takes several: see [`Rules::read`].
    #[inline]
    pub fn states(&self) -> &[State] {
        self.kernel.states()
    }

    /// Each node's colour, true for black, where the scenario has two-colouring.
    pub fn colours(&self) -> Option<&[bool]> {
        self.colouring.as_ref().map(Colouring::colours)
    }

    /// The edges whose ends have one colour.
    pub fn conflicts(&self) -> Vec<(usize, usize)> {
        let same = |colours: &[bool]| {
            self.network
                .graph()
                .edges()
                .filter(|&(a, b)| colours[a] == colours[b])
                .collect()
        };
        self.colours().map(same).unwrap_or_default()
    }

    /// Each node's tree parent.
    pub fn parents(&self) -> Vec<Option<usize>> {
        let parent = |node| self.configuration().tree_parent(node);
        (0..self.network.node_count()).map(parent).collect()
    }

    /// Whether the configuration is legitimate.
    pub fn is_legitimate(&self) -> bool {
        self.network.is_legitimate(&self.rules, self.states())
    }

    /// Why a node does what it does in the next step. Panics if there is no such node.
    pub fn explain(&self, node: usize) -> Account {
        self.configuration().explain(node)
    }

    /// Takes one plain step.
    pub fn step(&mut self) {
        self.step_plainly(&mut Budget::unlimited());
    }

    /// Moves towards `target`, skipping where it can, and says whether it is there or beyond.
    pub fn reach(&mut self, target: &Step, budget: &mut Budget) -> bool {
        self.with_timing(|run, timing| {
            while run.now < *target && !budget.is_spent() {
                match timing {
                    Timing::LockStep(skipper) => run.skip_towards(skipper, target, budget),
                    Timing::Turns(turns) => run.turn_towards(turns, target, budget),
                }
            }
        });
        self.now >= *target
    }

    /// Runs until it is known how the run ends, or until the budget is spent.
    ///
    /// Use a [`Judge`] to do this in slices or up to a step, or to get the last configuration.
    pub fn verdict(self, budget: &mut Budget) -> Verdict {
        let mut judge = Judge::until(self, None);
        judge.decide(budget).unwrap_or_else(|| judge.verdict())
    }

    /// Lends `job` the timing beside the rest of the run, which must not ask for it meanwhile.
    #[inline]
    fn with_timing<T>(&mut self, job: impl FnOnce(&mut Self, &mut Timing) -> T) -> T {
        let mut timing = std::mem::replace(&mut self.timing, Timing::LockStep(Skipper::default()));
        let result = job(self, &mut timing);
        self.timing = timing;
        result
    }

    /// The nodes whose neighbourhoods the last plain step has changed, unless any may be.
    fn touched(&self) -> Option<&[u32]> {
        match &self.timing {
            Timing::LockStep(_) => self.kernel.touched(),
            Timing::Turns(turns) => Some(&turns.touched),
        }
    }

    /// One plain step, for a caller who wants cycles found and nothing skipped.
    fn step_and_anchor(&mut self, budget: &mut Budget) -> Change {
        if matches!(self.timing, Timing::LockStep(_)) && self.recurrence.wants_anchor() {
            self.drop_anchor();
        }
        self.step_plainly(budget)
    }

    fn step_plainly(&mut self, budget: &mut Budget) -> Change {
        self.with_timing(|run, timing| match timing {
            Timing::LockStep(skipper) => run.step_together(skipper, budget),
            Timing::Turns(turns) => run.take_turn(turns, budget),
        })
    }

    /// Takes one step or one jump, as [`leap_with`](Self::leap_with) does in lock-step.
    fn leap(
        &mut self,
        limit: Option<&Step>,
        budget: &mut Budget,
        accept: &dyn Fn(&[State]) -> bool,
        observe: &mut dyn FnMut(&Step, Change),
    ) {
        self.with_timing(|run, timing| match timing {
            Timing::LockStep(skipper) => run.leap_with(skipper, limit, budget, accept, observe),
            Timing::Turns(turns) => {
                let change = run.take_turn(turns, budget);
                observe(&run.now, change);
            }
        });
    }

    fn skip_towards(&mut self, skipper: &mut Skipper, target: &Step, budget: &mut Budget) {
        let ahead = target.saturating_sub(&self.now);
        match self.recurrence.lap.as_ref().filter(|&lap| *lap <= ahead) {
            Some(lap) => {
                self.now = target.saturating_sub(&(&ahead % lap));
                *skipper = Skipper::new(&self.network, &self.rules);
            }
            None => self.leap_with(skipper, Some(target), budget, &|_| true, &mut |_, _| {}),
        }
    }

    fn step_together(&mut self, skipper: &mut Skipper, budget: &mut Budget) -> Change {
        self.advance_colours(&1.into(), budget);
        let stepped = self.kernel.step(&self.network, &self.rules);
        self.is_halted = stepped.is_none();
        let (change, cost) = stepped.unwrap_or((Change::default(), self.network.size() as u64));
        budget.spend(cost);
        skipper.note_plain_step(cost);
        self.end_step(change);
        self.look_for_anchor();
        change
    }

    #[inline]
    fn end_step(&mut self, change: Change) {
        if let Some(colouring) = &mut self.colouring
            && (change.reranked() || self.rules.names_parents())
        {
            colouring.forget_ranks();
        }
        self.now += 1;
    }

    fn drop_anchor(&mut self) {
        let colours = self.colouring.as_ref().map(Colouring::colours);
        self.recurrence
            .anchor(&self.now, self.kernel.states(), colours);
    }

    fn advance_colours(&mut self, steps: &Step, budget: &mut Budget) {
        if let Some(colouring) = &mut self.colouring {
            budget.spend(colouring.advance(
                &self.network,
                &self.rules,
                self.kernel.states(),
                steps,
            ));
        }
    }

    fn look_for_anchor(&mut self) {
        let colours = self.colouring.as_ref().map(Colouring::colours);
        self.recurrence
            .observe(&self.now, self.kernel.states(), colours);
    }

    /// The same configuration, with nothing remembered of how it was reached.
    fn afresh(&self) -> Self {
        let colours = self.colours().map(<[bool]>::to_vec);
        Self::resume(
            &self.network,
            &self.rules,
            self.now.clone(),
            self.states().to_vec(),
            colours,
        )
        .paced(self.pace())
    }
}

pub(crate) fn check_state(
    network: &Network,
    rules: &Rules,
    node: usize,
    state: StateId,
) -> Result<(), Error> {
    /// The most states of the root that an error lists.
    const MOST_NAMED: u64 = 128;
    if !rules.allows(Role::Member, state) {
        return Err(Error::new(format!(
            "{rules:?} has no state number {}",
            state.0
        )));
    }
    if !rules.allows(rules.role(network, node), state) {
        let count = rules.choice_count(Role::Root);
        let (named, more) = match count {
            ..=MOST_NAMED => (count, ""),
            _ => (1, " or another that the root line allows"),
        };
        let named = rules.pack((0..named).map(|index| rules.choice(Role::Root, index)));
        return Err(Error::new(format!(
            "the root, {}, cannot be in state {}; under {} it is {}{more}",
            Error::quote(&network.graph().names()[node]),
            rules.spell(state),
            rules.name(),
            rules.format(&named, " or ")
        )));
    }
    Ok(())
}
