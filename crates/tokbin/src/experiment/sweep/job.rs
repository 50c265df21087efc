//! One run of a sweep, and what it measured.

use super::fault::Fault;
use crate::experiment::trial::Trial;
use crate::experiment::{Finding, Search, SearchOptions};
use crate::{
    Budget, Configuration, Daemon, Error, Event, Generator, Network, Outcome, Rules, Run, Scenario,
    Start, Step, Verdict,
};

/// Firings are counted by a replay, which may cost one part in this many of the work limit.
const REPLAY_SHARE: u64 = 100;

/// All that fixes a run, without the memory of its graph.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Recipe {
    pub(super) generator: Generator,
    pub(super) root: Option<String>,
    pub(super) rules: Rules,
    pub(super) start: Start,
    pub(super) seed: u64,
    pub(super) daemon: Daemon,
    pub(super) fault: Option<Fault>,
}

impl Recipe {
    fn scenario(&self) -> Result<Scenario, Error> {
        Ok(Scenario {
            rules: self.rules.clone(),
            start: self.start.clone(),
            seed: self.seed,
            daemon: self.daemon,
            ..Scenario::new(self.generator.network(self.root.as_deref())?)
        })
    }
}

/// What one run of a sweep measured. Only a search's row holds a graph, so rows are small.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Row {
    /// The job's number in its plan.
    pub job: usize,
    /// n.
    pub nodes: usize,
    /// m.
    pub edges: usize,
    /// ε.
    pub eccentricity: usize,
    /// How the run ended, after the fault if there was one. Its step counts from the start.
    pub verdict: Verdict,
    /// The same in 128 bits.
    pub outcome: Outcome,
    /// How often each rule of [`Rules::list`] fired in the [`duration`](Self::duration), where the run
    /// was short enough to replay without skipping.
    pub firings: Option<Vec<u64>>,
    /// Why its rules fault, or else that its graph is outside what they assume.
    pub notice: Option<String>,
    recipe: Recipe,
    event: Option<Event>,
    /// The run that a search found, in place of the recipe's.
    found: Option<Scenario>,
}

impl Row {
    /// The steps to the verdict: from the fault if there was one, or else from the start.
    pub fn duration(&self) -> Step {
        self.verdict
            .step()
            .saturating_sub(&self.struck_at().unwrap_or_default())
    }

    fn conclude(&mut self, verdict: Verdict) {
        (self.outcome, self.verdict) = (Outcome::of(&verdict), verdict);
    }

    /// The plan's graph, which a search may have changed.
    pub fn generator(&self) -> Generator {
        self.recipe.generator
    }

    /// The rule set, which knows its base and its number of states.
    pub fn rules(&self) -> &Rules {
        &self.recipe.rules
    }

    /// The start's name: the plan's, `states` where it spelt them out, or `search`.
    pub fn start(&self) -> String {
        match &self.recipe.start {
            _ if self.found.is_some() => "search".to_owned(),
            Start::States(_) => "states".to_owned(),
            named => named.to_text(self.rules()),
        }
    }

    /// The seed of the start, the fault, the search, and a random graph.
    pub fn seed(&self) -> u64 {
        self.recipe.seed
    }

    /// The fault that the plan asked for, as it is written.
    pub fn fault(&self) -> Option<String> {
        self.recipe.fault.map(Fault::name)
    }

    /// When the fault struck. A run that did not stabilize first had none.
    pub fn struck_at(&self) -> Option<Step> {
        self.event.as_ref().map(Event::when)
    }

    /// The run, to replay or to link to. This builds its graph again.
    pub fn scenario(&self) -> Scenario {
        if let Some(found) = &self.found {
            return found.clone();
        }
        let mut scenario = self.recipe.scenario().expect("the job built this graph");
        scenario.events.extend(self.event.clone());
        scenario
    }
}

/// Superseded: with steps in 128 bits.
impl Row {
    /// The steps to [`outcome`](Self::outcome), counted as for [`duration`](Self::duration).
    pub fn steps(&self) -> u128 {
        self.outcome
            .step()
            .saturating_sub(self.fault_step().unwrap_or(0))
    }

    /// Superseded by [`struck_at`](Self::struck_at).
    pub fn fault_step(&self) -> Option<u128> {
        self.struck_at().as_ref().map(Step::clamped)
    }
}

/// One run of a [`Plan`](super::Plan), in progress.
#[derive(Clone, Debug)]
pub struct Job {
    row: Row,
    work: u64,
    /// The configuration that the steps count from.
    origin: Run,
    stage: Stage,
}

#[derive(Clone, Debug)]
enum Stage {
    Searching(Box<Search>),
    Judging(Box<Trial>),
    Counting(Box<Tally>),
    Done,
}

impl Job {
    pub(super) fn new(
        index: usize,
        recipe: Recipe,
        work: u64,
        search: Option<SearchOptions>,
    ) -> Result<Self, Error> {
        let origin = recipe.scenario()?.run()?;
        let network = origin.network();
        if let Some(fault) = recipe.fault {
            let action = fault.action(&origin, recipe.seed);
            action.effect(network, origin.rules())?;
        }
        let stage = match search {
            Some(options) => {
                Stage::Searching(Box::new(Search::new(network, origin.rules(), &options)?))
            }
            None => Stage::Judging(Box::new(Trial::new(origin.clone(), work))),
        };
        let row = Row {
            job: index,
            nodes: network.node_count(),
            edges: network.graph().edge_count(),
            eccentricity: network.eccentricity(),
            verdict: Verdict::Stabilized { step: Step::ZERO },
            outcome: Outcome::Stabilized { step: 0 },
            firings: None,
            notice: origin.rules().unmet(network),
            recipe,
            event: None,
            found: None,
        };
        Ok(Self {
            row,
            work,
            origin,
            stage,
        })
    }

    /// Works until the row is known or the budget is spent.
    pub fn work(&mut self, budget: &mut Budget) -> Option<Row> {
        loop {
            match &mut self.stage {
                Stage::Searching(search) => {
                    search.work(budget).then_some(())?;
                    let worst = search
                        .worst()
                        .expect("a search tries one start or more")
                        .clone();
                    self.adopt(worst);
                    self.stage = self.replay();
                }
                Stage::Judging(trial) => {
                    self.row.conclude(trial.work(budget)?);
                    let reached = trial.run().clone();
                    if self.row.verdict.is_fault() {
                        self.row.notice = reached
                            .configuration()
                            .fault()
                            .map(|fault| fault.to_string());
                    }
                    // Building the graph counts too, or a slice could hold any number of jobs.
                    budget.spend(5_000 + 100 * reached.network().size() as u64);
                    self.stage = self.strike(&reached).unwrap_or_else(|| self.replay());
                }
                Stage::Counting(tally) => {
                    self.row.firings = Some(tally.work(budget)?);
                    self.stage = Stage::Done;
                }
                Stage::Done => return Some(self.row.clone()),
            }
        }
    }

    fn adopt(
        &mut self,
        Finding {
            scenario, verdict, ..
        }: Finding,
    ) {
        let (row, network) = (&mut self.row, &scenario.network);
        self.origin = scenario.run().expect("the search ran this start");
        (row.nodes, row.edges) = (network.node_count(), network.graph().edge_count());
        row.eccentricity = network.eccentricity();
        row.conclude(verdict);
        row.found = Some(scenario);
    }

    /// Applies the fault, if it is due.
    fn strike(&mut self, run: &Run) -> Option<Stage> {
        let Row {
            recipe,
            event,
            verdict,
            ..
        } = &mut self.row;
        let is_due = event.is_none() && matches!(verdict, Verdict::Stabilized { .. });
        let action = recipe.fault.filter(|_| is_due)?.action(run, recipe.seed);
        self.origin = action.effect(run.network(), run.rules()).ok()?.apply(run);
        *event = Some(Event::at(run.current_step().clone(), action));
        let trial = Trial::new(self.origin.clone(), self.work);
        Some(Stage::Judging(Box::new(trial)))
    }

    fn replay(&self) -> Stage {
        let affordable = self.work / REPLAY_SHARE / step_cost(self.origin.network());
        match u64::try_from(self.row.duration().clamped()) {
            Ok(steps_left) if steps_left <= affordable => Stage::Counting(Box::new(Tally {
                run: self.origin.clone(),
                steps_left,
                firings: vec![0; self.origin.rules().list().len()],
            })),
            _ => Stage::Done,
        }
    }
}

fn step_cost(network: &Network) -> u64 {
    8 * network.size() as u64
}

/// A replay in plain steps that counts the rules fired.
#[derive(Clone, Debug)]
struct Tally {
    run: Run,
    steps_left: u64,
    firings: Vec<u64>,
}

impl Tally {
    fn work(&mut self, budget: &mut Budget) -> Option<Vec<u64>> {
        while self.steps_left > 0 && !budget.is_spent() {
            let states = self.run.states().to_vec();
            self.run.step();
            let network = self.run.network();
            let before = Configuration::new(network, self.run.rules(), &states);
            let movers = match self.run.daemon() {
                Daemon::Sync => &Vec::from_iter(0..network.node_count()),
                _ => self.run.moved(),
            };
            for rule in movers.iter().filter_map(|&node| before.rule(node)) {
                self.firings[usize::from(rule)] += 1;
            }
            self.steps_left -= 1;
            budget.spend(step_cost(network));
        }
        (self.steps_left == 0).then(|| std::mem::take(&mut self.firings))
    }
}
