//! Figures for print, and their writers.

mod compose;
mod gif;
mod size;
mod svg;
pub(crate) mod tex_text;
mod tikz;

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use tokbin::{Budget, Error, Limit, Network, Point, Run, Scenario, Step, Timeline, Verdict};

pub use self::gif::Gif;
pub use svg::svg;
pub use tikz::tikz;

use self::size::{PAGE_WIDTH, Page, Rows};
use crate::geometry::{Vector, fill_places, is_finite};
use crate::picture::{Seen, legend_of, shown_name};
use crate::scene::text_width;
use crate::space_time::MOST_COLUMNS;
use crate::{Ink, Layout, Picture, Placement, Scene, SpaceTime, Theme};

const PIXELS_A_CENTIMETRE: f32 = 96.0 / 2.54;
/// The work that may go into finding how each side of a comparison ends: about a second.
const VERDICT_WORK: u64 = 1_000_000_000;
const MOST_PANELS: usize = 64;
/// Nodes plus edges, over all panels.
const MOST_DRAWN: usize = 500_000;
/// Nodes plus edges, times steps, for a space-time diagram.
const MOST_STEPPED: u64 = 4_000_000_000;

/// How to make figures of a run. Each is a [`Scene`], sized to its content, for [`svg`] or [`tikz`].
///
/// ```
/// use tokbin::{Network, Scenario, Timeline};
/// use tokbin_draw::{Figure, Theme, svg};
///
/// let mut timeline = Timeline::new(Scenario::new(Network::parse("path:7")?))?;
/// let mut figure = Figure::default();
/// figure.legend = false;
/// let scene = figure.strip(&mut timeline, 10..=14)?;
/// assert!(svg(&scene, Theme::Grey).contains(">step 14<"));
/// # Ok::<(), tokbin::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Figure {
    /// The layout of the scenario's first network. By default, the one that suits it.
    pub layout: Option<Layout>,
    /// The width over the height of the frame to lay out for; 1.6 by default.
    pub aspect: f32,
    /// A place for each node at the first step drawn, to use in place of a layout.
    pub positions: Option<Vec<Point>>,
    /// Nodes to move: each one's name, and its place in the layout's units.
    pub pins: Vec<(String, Point)>,
    /// Whether it has a legend, as it does by default. It leaves out marks that do not occur.
    pub legend: bool,
    /// Whether nodes show their names.
    pub names: bool,
    /// The width in centimetres, from 3 to 60, with the text at its usual size where that fits.
    pub width: Option<f32>,
    /// The panels in each row of a strip. By default, as many as fit.
    pub columns: Option<usize>,
    /// Whether a comparison says how each side ends, as it does by default.
    pub verdicts: bool,
}

/// What a figure shows of a range of steps.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum FigureKind {
    /// The first of them, as [`Figure::step`].
    #[default]
    Step,
    /// As [`Figure::strip`].
    Strip,
    /// As [`Figure::space_time`].
    SpaceTime,
}

/// A drawing, and the entries of its legend.
type Keyed = (Scene, Vec<(Scene, String)>);

impl Default for Figure {
    fn default() -> Self {
        Self {
            layout: None,
            aspect: 1.6,
            positions: None,
            pins: Vec::new(),
            legend: true,
            names: false,
            width: None,
            columns: None,
            verdicts: true,
        }
    }
}

impl Figure {
    /// The picture of one step, of up to 500,000 nodes and edges.
    pub fn step(&self, timeline: &mut Timeline, step: u128) -> Result<Scene, Error> {
        self.draw(FigureKind::Step, widened(step..=step), timeline, None)
    }

    /// A captioned panel for each step: up to 64, of up to 500,000 nodes and edges in all.
    pub fn strip(
        &self,
        timeline: &mut Timeline,
        steps: RangeInclusive<u128>,
    ) -> Result<Scene, Error> {
        self.draw(FigureKind::Strip, widened(steps), timeline, None)
    }

    /// The space-time diagram of up to 4,096 steps.
    pub fn space_time(
        &self,
        timeline: &mut Timeline,
        steps: RangeInclusive<u128>,
    ) -> Result<Scene, Error> {
        self.draw(FigureKind::SpaceTime, widened(steps), timeline, None)
    }

    /// A figure of any kind, at any step. With `versus` it holds both runs, each under the name of its rules.
    pub fn draw(
        &self,
        kind: FigureKind,
        steps: RangeInclusive<Step>,
        timeline: &mut Timeline,
        versus: Option<&mut Timeline>,
    ) -> Result<Scene, Error> {
        let steps = &match kind {
            FigureKind::Step => vec![steps.start().clone()],
            FigureKind::Strip => listed(&steps, MOST_PANELS, "a strip")?,
            FigureKind::SpaceTime => listed(&steps, MOST_COLUMNS, "a space-time diagram")?,
        };
        let page = self.page()?;
        let (mut scene, mut entries) = self.side(kind, steps, timeline, page)?;
        if let Some(versus) = versus {
            let ([width, height], mut each) = (scene.size, page);
            let half = (page.width - compose::DIVIDE) / 2.0;
            let is_stacked = width > half && (kind != FigureKind::Step || width > 1.4 * height);
            if !is_stacked && width > half {
                each.width = half;
                scene = self.side(kind, steps, timeline, each)?.0;
            }
            let (other, more) = self.side(kind, steps, versus, each)?;
            let heads = [timeline, versus].map(|side| {
                let verdict = self
                    .verdicts
                    .then(|| verdict(side, &steps[steps.len() - 1]));
                (side.scenario().rules.name().to_owned(), verdict)
            });
            scene = compose::pair([scene, other], heads, is_stacked);
            if kind == FigureKind::Step {
                let rows = Rows {
                    columns: 1,
                    is_flat: false,
                };
                scene = compose::grid(vec![scene], vec![format!("step {:#}", steps[0])], rows);
            }
            for entry in more {
                if entries.iter().all(|known| known.1 != entry.1) {
                    entries.push(entry);
                }
            }
        }
        let fitted = |scene| match page.is_exact {
            true => compose::within(scene, page.width),
            false => scene,
        };
        scene = fitted(scene);
        if self.legend {
            scene = fitted(compose::with_legend(scene, entries, page));
        }
        Ok(match page.is_exact {
            true => compose::centred(scene, page.width),
            false => scene,
        })
    }

    fn page(&self) -> Result<Page, Error> {
        if self
            .width
            .is_some_and(|width| !(3.0..=60.0).contains(&width))
        {
            return Err(Error::new("width must be from 3 to 60 centimetres"));
        } else if self.columns == Some(0) {
            return Err(Error::new("a row of a strip holds at least one step"));
        }
        Ok(Page {
            width: self
                .width
                .map_or(PAGE_WIDTH, |width| width * PIXELS_A_CENTIMETRE),
            is_exact: self.width.is_some(),
            columns: self.columns,
        })
    }

    fn side(
        &self,
        kind: FigureKind,
        steps: &[Step],
        timeline: &mut Timeline,
        page: Page,
    ) -> Result<Keyed, Error> {
        if kind == FigureKind::SpaceTime {
            return diagram(timeline, steps, page);
        }
        let (mut panels, rows, seen) = self.panels(timeline, steps, page)?;
        let captions = steps.iter().map(|step| format!("step {step:#}")).collect();
        let scene = match kind {
            FigureKind::Step => panels.swap_remove(0),
            _ => compose::grid(panels, captions, rows),
        };
        Ok((scene, legend_of(&timeline.scenario().rules, seen)))
    }

    /// One picture for each step, all of one size and through one camera, and how they stand in rows.
    fn panels(
        &self,
        timeline: &mut Timeline,
        steps: &[Step],
        page: Page,
    ) -> Result<(Vec<Scene>, Rows, Seen), Error> {
        let panels = steps.len();
        let networks: Vec<&Network> = steps.iter().map(|at| network_at(timeline, at)).collect();
        let drawn: u64 = networks.iter().map(|network| network.size() as u64).sum();
        if drawn > MOST_DRAWN as u64 {
            return Err(Error::new(format!(
                "the figure would have {drawn} nodes and edges, and the limit is {MOST_DRAWN}; \
                 choose a smaller graph, fewer steps, or a space-time diagram"
            )));
        }
        let places = self.places(timeline.scenario(), &networks)?;
        let names = networks.iter().flat_map(|network| network.graph().names());
        let widths = names
            .filter(|_| self.names)
            .map(|name| text_width(&shown_name(name), 1.0));
        let frame = page.frame(&places.concat(), panels, widths.reduce(f32::max));
        let (mut scenes, mut seen) = (Vec::new(), Seen::default());
        each_run(timeline, steps, &mut |run| {
            let mut picture = Picture::new(run, &places[scenes.len()], frame.camera, frame.size);
            picture.names = self.names;
            scenes.push(picture.scene());
            seen.note(run);
        });
        Ok((scenes, frame.rows, seen))
    }

    /// Each network's positions. As on the page, nodes keep the places that they had at the start.
    fn places(&self, start: &Scenario, networks: &[&Network]) -> Result<Vec<Vec<Point>>, Error> {
        let first = self
            .positions
            .as_ref()
            .map_or(&start.network, |_| networks[0]);
        let positions = self.positions.clone().unwrap_or_else(|| {
            let layout = self
                .layout
                .unwrap_or_else(|| Layout::best_for(first).under(&start.rules));
            let mut placement = Placement::new(first, layout, self.aspect);
            placement.work(&mut Budget::unlimited());
            placement.positions().to_vec()
        });
        if positions.len() != first.node_count() {
            return Err(Error::new(format!(
                "there are {} positions for {} nodes; give one for each node, or none",
                positions.len(),
                first.node_count()
            )));
        }
        let mut known: BTreeMap<&String, Point> =
            first.graph().names().iter().zip(positions).collect();
        known.extend(self.pins.iter().map(|(name, at)| (name, *at)));
        if let Some((name, _)) = known.iter().find(|(_, at)| !is_finite(&at.times(1e30))) {
            return Err(Error::new(format!(
                "the position of {} is too far out to draw; move it nearer to the rest",
                Error::quote(name)
            )));
        }
        let place =
            |network: &&Network| fill_places(network.graph(), &|name| known.get(name).copied());
        Ok(networks.iter().map(place).collect())
    }
}

fn diagram(timeline: &mut Timeline, steps: &[Step], page: Page) -> Result<Keyed, Error> {
    let columns = steps.len();
    let network = network_at(timeline, &steps[0]);
    let affordable = MOST_STEPPED / network.size() as u64;
    if columns as u64 > affordable {
        return Err(Error::new(format!(
            "a space-time diagram of so large a graph holds at most {affordable} steps; choose fewer"
        )));
    }
    let mut diagram = SpaceTime::new(network, 0, columns).counted_from(steps[0].clone());
    // The step before tells who pulses into the first.
    let steps = [&[steps[0].saturating_sub(&1.into())], steps].concat();
    each_run(timeline, &steps, &mut |run| diagram.record(run));
    let scene = diagram.scene(diagram.natural_size(page.width), None);
    Ok((scene, diagram.legend(&timeline.scenario().rules)))
}

/// How the run goes on from `step`, up to its next fault or edit.
fn verdict(timeline: &mut Timeline, step: &Step) -> String {
    timeline.explore(&mut Budget::new(VERDICT_WORK));
    match timeline.eras()[timeline.era_of(step)].verdict() {
        Some(Verdict::Stabilized { step }) => format!("stabilizes at step {step:#}"),
        Some(Verdict::Cycle { .. }) => "never stabilizes".to_owned(),
        Some(Verdict::Undecided {
            step,
            limit: Limit::Fault,
        }) => format!("the rules fail at step {step:#}"),
        _ => "undecided".to_owned(),
    }
}

fn network_at<'a>(timeline: &'a Timeline, step: &Step) -> &'a Network {
    timeline.eras()[timeline.era_of(step)].network()
}

fn each_run(timeline: &mut Timeline, steps: &[Step], visit: &mut dyn FnMut(&Run)) {
    let mut cursor = timeline.cursor();
    for step in steps {
        timeline.reach(&mut cursor, step, &mut Budget::unlimited());
        visit(cursor.run());
    }
}

fn widened(steps: RangeInclusive<u128>) -> RangeInclusive<Step> {
    Step::from(*steps.start())..=Step::from(*steps.end())
}

/// Each of the steps, of which `what` holds one to `most`.
fn listed(steps: &RangeInclusive<Step>, most: usize, what: &str) -> Result<Vec<Step>, Error> {
    let (first, last) = (steps.start(), steps.end());
    let latest = first + (most as u128 - 1);
    if last < first {
        return Err(Error::new(format!(
            "the last step, {last:#}, comes before the first, {first:#}; choose a later one"
        )));
    } else if *last > latest {
        return Err(Error::new(format!(
            "{what} holds at most {most} steps; from step {first:#}, end at {latest:#} or before"
        )));
    }
    let all = (0..).map(|offset: u128| first + offset);
    Ok(all.take_while(|step| step <= last).collect())
}

/// An ink's colour in print, where light paper is white.
fn printed(theme: Theme, ink: Ink) -> [u8; 3] {
    match (theme, ink) {
        (Theme::Light, Ink::Paper) => [255; 3],
        _ => theme.colour(ink),
    }
}

/// How far a baseline lies below the middle of a numeral, in ems.
const BASELINE: f32 = 0.355;

/// A number to two decimal places, with no needless digit.
struct Number(f32);

impl std::fmt::Display for Number {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let hundredths = (f64::from(self.0) * 100.0).round() as i64;
        let sign = if hundredths < 0 { "-" } else { "" };
        let (whole, part) = (
            hundredths.unsigned_abs() / 100,
            hundredths.unsigned_abs() % 100,
        );
        match part {
            0 => write!(formatter, "{sign}{whole}"),
            _ if part % 10 == 0 => write!(formatter, "{sign}{whole}.{}", part / 10),
            _ => write!(formatter, "{sign}{whole}.{part:02}"),
        }
    }
}
