//! The rooted graphs that `tokbin check` is asked about.

use std::collections::VecDeque;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::sync::mpsc;

use indicatif::ProgressBar;
use tokbin::{Error, Graph};
use tokbin_formats::graph_file::{Format, MAX_BYTES, read_graph6_line};
use tokbin_formats::link::{Link, Settings};
use tokbin_tasks::check::Subject;

use crate::input::ScenarioArgs;
use crate::output::{Failure, notice, progress_bar};

/// The progress bar's ticks for one graph. Any number of roots that can be checked divides it.
pub const TICKS: u64 = 720_720;
/// Lines are read this far ahead of the work, so that the bar knows its length.
const LINES_AHEAD: usize = 1 << 14;
/// Far beyond any graph that can be checked.
const LONGEST_LINE: u64 = 1 << 20;

pub struct Job {
    pub subject: Subject,
    /// The roots that it stands for, its own first.
    pub roots: Vec<usize>,
    pub ticks: u64,
}

/// A line's number and its text.
type Line = (usize, io::Result<String>);

/// The jobs in the order of the input, and an error for each line that gives none.
pub struct Jobs {
    pub bar: ProgressBar,
    ready: VecDeque<Job>,
    stream: Option<(mpsc::Receiver<Line>, Settings)>,
    all_roots: bool,
    memory: u64,
}

impl Jobs {
    pub fn open(args: &ScenarioArgs, all_roots: bool, memory: u64) -> Result<Self, Failure> {
        let mut jobs = Self {
            bar: progress_bar(0, "{percent}%"),
            ready: VecDeque::new(),
            stream: None,
            all_roots,
            memory,
        };
        let may_stream = args.index.is_none() && matches!(args.format, None | Some(Format::Graph6));
        let input = (may_stream && args.names_a_file()).then(|| reader(&args.graph));
        let opened = match input.flatten() {
            None => args.open()?,
            Some(mut input) => {
                let unreadable = |error| {
                    Failure::Input(format!(
                        "cannot read {}: {error}",
                        Error::quote(&args.graph)
                    ))
                };
                let mut bytes = Vec::new();
                while bytes.trim_ascii().is_empty()
                    && bytes.len() < 100
                    && read_line(&mut input, &mut bytes).map_err(unreadable)?
                {}
                if read_graph6_line(&String::from_utf8_lossy(&bytes)).is_ok() {
                    let settings = args.overrides().settings()?;
                    // A mistake in the options is told once, and not for every line.
                    super::on_any_graph(args)?;
                    let lines = read_ahead(io::Cursor::new(bytes).chain(input), jobs.bar.clone());
                    jobs.stream = Some((lines, settings));
                    return Ok(jobs);
                }
                input
                    .take(MAX_BYTES as u64 + 1)
                    .read_to_end(&mut bytes)
                    .map_err(unreadable)?;
                args.open_bytes(&bytes)?
            }
        };
        jobs.add(&opened.link)?;
        jobs.bar.set_length(TICKS);
        Ok(jobs)
    }

    /// Whether there may be more jobs than one.
    pub fn is_family(&self) -> bool {
        self.all_roots || self.stream.is_some()
    }

    fn add(&mut self, given: &Link) -> Result<(), Error> {
        let (subject, network) = (Subject::of(given), &given.scenario.network);
        // Refuses a large graph before its symmetries are looked for.
        subject.checker(self.memory)?;
        let needs = given.scenario.rules.needs();
        let nodes = 0..network.node_count();
        let orbits = match self.all_roots {
            true if !needs.root => vec![nodes.collect()],
            // No symmetry keeps identifiers.
            true if needs.identifiers => nodes.map(|node| vec![node]).collect(),
            true => orbits(network.graph()),
            false => vec![vec![network.root()]],
        };
        let ticks = TICKS / orbits.len() as u64;
        for roots in orbits {
            self.ready.push_back(Job {
                subject: subject.with_root(roots[0])?,
                roots,
                ticks,
            });
        }
        Ok(())
    }
}

impl Iterator for Jobs {
    type Item = Result<Job, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.ready.is_empty() {
            let (lines, settings) = self.stream.as_ref()?;
            let (number, line) = lines.recv().ok()?;
            let line = line.map_err(|error| Error::new(error.to_string()));
            let opened = line.and_then(|line| settings.open_on(read_graph6_line(&line)?));
            let added = opened.and_then(|opened| {
                for text in &opened.notices {
                    self.bar
                        .suspend(|| notice(&format!("Line {number}: {text}")));
                }
                self.add(&opened.link)
            });
            if let Err(cause) = added {
                self.bar.inc(TICKS);
                return Some(Err(Error::new(format!("line {number}: {cause}"))));
            }
        }
        self.ready.pop_front().map(Ok)
    }
}

/// `None` leaves the complaint to the usual reader.
fn reader(name: &str) -> Option<BufReader<Box<dyn Read + Send>>> {
    Some(BufReader::new(match name {
        "-" => Box::new(io::stdin()),
        _ => Box::new(File::open(name).ok()?),
    }))
}

/// Appends a line, or the beginning of a huge one, and says whether there was any.
fn read_line(input: &mut impl BufRead, bytes: &mut Vec<u8>) -> io::Result<bool> {
    Ok(input.take(LONGEST_LINE).read_until(b'\n', bytes)? > 0)
}

fn read_ahead(mut input: impl BufRead + Send + 'static, bar: ProgressBar) -> mpsc::Receiver<Line> {
    let (sender, receiver) = mpsc::sync_channel(LINES_AHEAD);
    std::thread::spawn(move || {
        for number in 1.. {
            let mut bytes = Vec::new();
            let line = match read_line(&mut input, &mut bytes) {
                Ok(false) => return,
                Ok(true) if bytes.len() as u64 == LONGEST_LINE => Err(io::Error::other(
                    "it is too long for a graph that can be checked, so reading stops here",
                )),
                Ok(true) if bytes.trim_ascii().is_empty() || bytes.starts_with(b"#") => continue,
                read => read.map(|_| String::from_utf8_lossy(&bytes).into_owned()),
            };
            let is_last = line.is_err();
            bar.inc_length(TICKS);
            if sender.send((number, line)).is_err() || is_last {
                return;
            }
        }
    });
    receiver
}

/// The sets of nodes that the graph's automorphisms exchange, in node order.
fn orbits(graph: &Graph) -> Vec<Vec<usize>> {
    let mut orbits: Vec<Vec<usize>> = Vec::new();
    for node in 0..graph.node_count() {
        let joins = |orbit: &&mut Vec<usize>| extends(graph, &mut Vec::new(), (orbit[0], node));
        match orbits.iter_mut().find(joins) {
            Some(orbit) => orbit.push(node),
            None => orbits.push(vec![node]),
        }
    }
    orbits
}

/// Whether some automorphism maps nodes as `pairs` does, and also `from` to `to`.
fn extends(graph: &Graph, pairs: &mut Vec<(usize, usize)>, (from, to): (usize, usize)) -> bool {
    let fits =
        |&(a, b): &(usize, usize)| b != to && graph.has_edge(a, from) == graph.has_edge(b, to);
    if graph.neighbours(from).len() != graph.neighbours(to).len() || !pairs.iter().all(fits) {
        return false;
    }
    pairs.push((from, to));
    let mut nodes = 0..graph.node_count();
    let next = nodes
        .clone()
        .find(|&node| pairs.iter().all(|pair| pair.0 != node));
    let found = next.is_none_or(|next| nodes.any(|image| extends(graph, pairs, (next, image))));
    pairs.pop();
    found
}
