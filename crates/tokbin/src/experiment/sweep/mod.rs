//! A sweep: graph sizes × rule sets × seeds, as numbered jobs.

mod fault;
mod job;
mod numbers;

pub use job::{Job, Row};

use super::trial::check_work;
use super::{DEFAULT_WORK, SearchOptions};
use crate::{Daemon, Error, Generator, Rules, Source, Start};
use fault::Fault;
use job::Recipe;

/// The most runs in one sweep.
const MOST_JOBS: u64 = 100_000_000;
/// The nodes and edges that may be built to find out whether every job can start.
const REHEARSAL_SIZE: u64 = 200_000;

type Resolver<'a> = dyn Fn(&str) -> Result<Rules, Error> + 'a;

/// A sweep, as the user writes it.
///
/// A list of numbers is like `8,16,32`, `4..32`, `4..64:4` or `4..256:x2`. Ranges have both ends.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PlanOptions {
    /// A family, as `path`; a pattern with `N` for the size, as `grid:4xN`; or one generator.
    /// `grid` and `torus` are N by N.
    pub family: String,
    /// A list of sizes. Empty, the default, is `4..16`, or nothing for one generator.
    pub sizes: String,
    /// Names of rule sets, separated by commas. By default `repaired`.
    pub rules: String,
    /// A list of bases, which a rule set without a counter ignores. By default `2`.
    pub bases: String,
    /// Values of constants, as `K=7,M=3`. Each rule set takes those that it has.
    pub constants: String,
    /// A count of seeds from 0, or a list of them. By default `10`.
    pub seeds: String,
    /// The start, as for [`Start::parse`]. By default `random`.
    pub init: String,
    /// The root, as for [`Network::new`](crate::Network::new).
    pub root: Option<String>,
    /// A fault at the first legitimate step: `node`, `cycle`, a share such as `10%`, or the
    /// default, `none`.
    pub fault: String,
    /// The [`Budget`](crate::Budget) units after which a run is left undecided.
    pub work: u64,
    /// Above 0, each job is a [`Search`](super::Search) of this many evaluations, and its row is
    /// the worst run found. By default 0.
    pub search: u64,
    /// Whether those searches may [change the graph](super::SearchOptions::mutate_graph).
    pub mutate_graph: bool,
    /// What chooses the nodes that move. By default lock-step.
    pub daemon: Daemon,
}

impl Default for PlanOptions {
    /// Ten random starts on each path of 4 to 16 nodes.
    fn default() -> Self {
        Self {
            family: "path".to_owned(),
            sizes: String::new(),
            rules: "repaired".to_owned(),
            bases: "2".to_owned(),
            constants: String::new(),
            seeds: "10".to_owned(),
            init: "random".to_owned(),
            root: None,
            fault: "none".to_owned(),
            work: DEFAULT_WORK,
            search: 0,
            mutate_graph: false,
            daemon: Daemon::Sync,
        }
    }
}

/// A checked sweep. Its jobs go by size, then rule set, then base, then seed.
///
/// ```
/// use tokbin::Budget;
/// use tokbin::experiment::{Plan, PlanOptions};
///
/// let mut options = PlanOptions::default();
/// (options.sizes, options.rules) = ("5,9".into(), "repaired,pascal".into());
/// (options.init, options.seeds) = ("reset".into(), "1".into());
/// let plan = Plan::new(&options)?;
/// let mut steps = Vec::new();
/// for index in 0..plan.len() {
///     let mut job = plan.job(index)?;
///     let row = loop {
///         if let Some(row) = job.work(&mut Budget::new(1_000_000)) {
///             break row;
///         }
///     };
///     steps.push(row.duration().to_string());
/// }
/// assert_eq!(steps, ["23", "12", "387", "34"]);
/// # Ok::<(), tokbin::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Plan {
    pattern: String,
    sizes: Vec<u64>,
    series: Vec<(Rules, Start)>,
    seeds: Vec<u64>,
    root: Option<String>,
    fault: Option<Fault>,
    search: Option<SearchOptions>,
    work: u64,
    daemon: Daemon,
}

impl Plan {
    /// Reads and checks a sweep, without running any of it.
    pub fn new(options: &PlanOptions) -> Result<Self, Error> {
        Self::resolving(options, &|name| Rules::named(name, 2))
    }

    /// As [`new`](Self::new), with the rule set that `resolve` gives for each word of `rules`.
    ///
    /// That is how to sweep typed or custom rules. A built-in one still takes each of the `bases`.
    pub fn resolving(options: &PlanOptions, resolve: &Resolver) -> Result<Self, Error> {
        check_work(options.work)?;
        let pattern = pattern(options.family.trim())?;
        let plan = Self {
            sizes: sizes(&pattern, options.sizes.trim())?,
            series: series(options, resolve)?,
            seeds: numbers::seeds(&options.seeds)?,
            root: options.root.clone(),
            fault: Fault::parse(&options.fault)?,
            search: search(options)?,
            work: options.work,
            daemon: options.daemon,
            pattern,
        };
        let jobs = plan.sizes.len() as u64 * plan.series.len() as u64 * plan.seeds.len() as u64;
        if jobs > MOST_JOBS {
            return Err(Error::new(format!(
                "the sweep has {jobs} runs, and the limit is {MOST_JOBS}; give fewer sizes or seeds"
            )));
        }
        plan.rehearse()?;
        Ok(plan)
    }

    /// The number of jobs, which is at least 1.
    #[expect(clippy::len_without_is_empty, reason = "no plan is empty")]
    pub fn len(&self) -> usize {
        self.sizes.len() * self.series.len() * self.seeds.len()
    }

    /// The rule sets in the order of the jobs, each once for each of its bases.
    pub fn rule_sets(&self) -> impl Iterator<Item = &Rules> {
        self.series.iter().map(|(rules, _)| rules)
    }

    /// The job of this number, from 0, with its graph built.
    ///
    /// It fails where a graph lacks the root or the false cycle asked for, and was too far into a
    /// large sweep for [`new`](Self::new) to have built it.
    pub fn job(&self, index: usize) -> Result<Job, Error> {
        let Some(&size) = self.sizes.get(index / self.seeds.len() / self.series.len()) else {
            return Err(Error::new(format!(
                "there is no job {index}; the sweep has jobs 0 to {}",
                self.len() - 1
            )));
        };
        let (rules, start) = self.series[index / self.seeds.len() % self.series.len()].clone();
        let seed = self.seeds[index % self.seeds.len()];
        let generator = generator(&self.pattern, size, seed)?;
        let recipe = Recipe {
            generator,
            root: self.root.clone(),
            rules,
            start,
            seed,
            daemon: self.daemon,
            fault: self.fault,
        };
        let search = self
            .search
            .clone()
            .map(|options| SearchOptions { seed, ..options });
        Job::new(index, recipe, self.work, search)
            .map_err(|error| Error::new(format!("on {generator}: {error}")))
    }

    /// Sets up jobs, seed by seed, since only a graph can tell whether a root or a start fits it.
    fn rehearse(&self) -> Result<(), Error> {
        let mut built = 0;
        for seed in 0..self.seeds.len() {
            for (position, &size) in self.sizes.iter().enumerate() {
                let generator = generator(&self.pattern, size, 0)?;
                let is_first = built == 0;
                built += 50 + generator.node_count() + generator.edge_estimate();
                if built > REHEARSAL_SIZE && !is_first {
                    return Ok(());
                }
                // States in writing may suit one rule set and not the next.
                for series in 0..if is_first { self.series.len() } else { 1 } {
                    self.job((position * self.series.len() + series) * self.seeds.len() + seed)?;
                }
            }
        }
        Ok(())
    }
}

fn generator(pattern: &str, size: u64, seed: u64) -> Result<Generator, Error> {
    Generator::parse(&pattern.replace('N', &size.to_string()), seed)
}

fn pattern(family: &str) -> Result<String, Error> {
    let name_of = |text: &'static str| text.split(':').next().unwrap_or(text);
    let names: Vec<&str> = Generator::examples().map(name_of).collect();
    if !names.contains(&family.split(':').next().unwrap_or(family)) {
        return Err(Error::new(format!(
            "unknown family {}; choose one of {}, or a pattern such as grid:4xN",
            Error::quote(family),
            names.join(", ")
        )));
    }
    Ok(match family {
        "grid" | "torus" => format!("{family}:NxN"),
        _ if family == "petersen" || family.contains(':') => family.to_owned(),
        _ => format!("{family}:N"),
    })
}

fn sizes(pattern: &str, text: &str) -> Result<Vec<u64>, Error> {
    let (fits, wanted): (fn(u64) -> bool, _) = match pattern {
        "fuse:N" => (|size| size >= 8 && size % 5 == 3, "8, 13 or 18"),
        "hypercube:N" => (|size| size >= 2 && size.is_power_of_two(), "4, 8 or 16"),
        _ => (|_| true, "4..16"),
    };
    let sizes = match (pattern.contains('N'), text) {
        (false, "") => vec![0],
        (false, _) => {
            return Err(Error::new(format!(
                "{} is one graph, so it takes no sizes; leave them out, or write N for the size, as in grid:4xN",
                Error::quote(pattern)
            )));
        }
        (true, "") => numbers::parse("sizes", "4..16", fits)?,
        (true, _) => numbers::parse("sizes", text, fits)?,
    };
    if sizes.is_empty() {
        return Err(Error::new(format!(
            "{} has no graph of the sizes {}; give sizes such as {wanted}",
            Error::quote(pattern),
            Error::quote(text)
        )));
    }
    for &size in &sizes {
        generator(pattern, size, 0)?;
    }
    Ok(sizes)
}

fn series(options: &PlanOptions, resolve: &Resolver) -> Result<Vec<(Rules, Start)>, Error> {
    let bases = numbers::parse("bases", &options.bases, |_| true)?;
    if let Some(base) = bases.iter().find(|base| !(2..=8).contains(*base)) {
        return Err(Error::new(format!(
            "base {base} is out of range; choose 2 to 8"
        )));
    }
    let mut series: Vec<(Rules, Start)> = Vec::new();
    let constants = || {
        options
            .constants
            .split(',')
            .filter(|item| !item.trim().is_empty())
    };
    let has = |rules: &Rules, item: &str| {
        let name = item.split('=').next().unwrap_or(item).trim();
        rules
            .constants()
            .iter()
            .any(|constant| constant.name == name)
    };
    for word in numbers::words(&options.rules) {
        let given = resolve(word)?;
        let own: Vec<&str> = constants().filter(|item| has(&given, item)).collect();
        let given = given.with_constants(&own.join(","))?;
        let is_namesake = |known: &Rules| {
            known.name() == given.name() && known.counter_base().is_none() && *known != given
        };
        if series.iter().any(|(known, _)| is_namesake(known)) {
            return Err(Error::new(format!(
                "two of the rule sets are called {}, so their rows would be alike; give each its own name after “algorithm”",
                given.name()
            )));
        }
        for &base in &bases {
            let rules = match given.source() {
                Source::Named(name, _) if given.counter_base().is_some() => {
                    Rules::named(name, base as u8)?
                }
                _ => given.clone(),
            };
            if series.iter().all(|(known, _)| *known != rules) {
                let start = Start::parse(&options.init, &rules)?;
                series.push((rules, start));
            }
        }
    }
    if let Some(item) = constants().find(|item| !series.iter().any(|(rules, _)| has(rules, item))) {
        let item = Error::quote(item);
        return Err(Error::new(format!(
            "no rule set of the sweep has the constant in {item}; leave it out"
        )));
    }
    if series.is_empty() {
        return Err(Error::new(
            "the sweep needs a rule set and a base, such as repaired and 2",
        ));
    }
    Ok(series)
}

fn search(options: &PlanOptions) -> Result<Option<SearchOptions>, Error> {
    let is_plain = options.init.trim() == "random" && Fault::parse(&options.fault)?.is_none();
    match options.search {
        0 if options.mutate_graph => Err(Error::new(
            "only a search changes the graph; give it a number of evaluations",
        )),
        0 => Ok(None),
        _ if !is_plain => Err(Error::new(
            "a search chooses its own starts; leave out the start and the fault",
        )),
        evaluations => Ok(Some(SearchOptions {
            evaluations,
            mutate_graph: options.mutate_graph,
            work: options.work,
            daemon: options.daemon,
            ..SearchOptions::default()
        })),
    }
}
