//! Turning a link into a figure.

use tokbin::{Point, Step, Timeline};
pub use tokbin_draw::FigureKind as Kind;
use tokbin_draw::{Figure, Layout, Theme, svg, tikz};
use tokbin_formats::link::Link;

use crate::{Result, rules};

/// What to draw. Whatever is `None` comes from the link.
#[derive(Default)]
pub struct Request {
    pub kind: Kind,
    /// TikZ, and not SVG.
    pub tikz: bool,
    /// The step to draw, or the first of several.
    pub step: Option<Step>,
    /// The last step of a strip or a space-time diagram.
    pub last: Option<Step>,
    pub theme: Option<Theme>,
    pub layout: Option<Layout>,
    pub positions: Option<Vec<Point>>,
    pub names: Option<bool>,
    pub legend: Option<bool>,
    /// In centimetres.
    pub width: Option<f32>,
    pub columns: Option<usize>,
}

/// The layout that a link names, or else the one that suits its graph.
pub fn layout_of(link: &Link) -> Result<Layout> {
    let suited = || Ok(Layout::best_for(&link.scenario.network).under(&link.scenario.rules));
    link.view.layout.as_deref().map_or_else(suited, str::parse)
}

/// As [`layout_of`], in a frame of this width over height, unless the link has fixed any place.
pub fn layout_in(link: &Link, aspect: f32) -> Result<Layout> {
    let view = &link.view;
    let is_free = view.layout.is_none() && view.aspect.is_none() && view.camera.is_none();
    match is_free && view.pins.is_empty() {
        true => Ok(Layout::best_in(&link.scenario.network, aspect).under(&link.scenario.rules)),
        false => layout_of(link),
    }
}

/// The figure's text. `timeline` is that of the link's scenario.
pub fn draw(link: &Link, timeline: &mut Timeline, request: Request) -> Result<String> {
    let (mut figure, linked) = (Figure::default(), layout_of(link));
    figure.layout = Some(request.layout.map_or(linked.clone(), Ok)?);
    // A link's pins are places in its own layout, and mean nothing in another.
    if figure.layout == linked.ok() {
        figure.aspect = link.view.aspect.unwrap_or(figure.aspect);
        figure.pins.clone_from(&link.view.pins);
    }
    figure.positions = request.positions;
    figure.names = request.names.unwrap_or(link.view.names);
    figure.legend = request.legend.unwrap_or(true);
    (figure.width, figure.columns) = (request.width, request.columns);
    figure.verdicts = !link.view.hides_outcome;

    let first = request.step.or(link.view.paused_at()).unwrap_or_default();
    let usual = match request.kind {
        Kind::SpaceTime => 96,
        _ => 5,
    };
    let last = request.last.unwrap_or_else(|| &first + (usual - 1));
    let mut rival = rules::rival(link)?.map(Timeline::new).transpose()?;
    let scene = figure.draw(request.kind, first..=last, timeline, rival.as_mut())?;
    let theme = request.theme.unwrap_or_default();
    match request.tikz {
        true => tikz(&scene, theme),
        false => Ok(svg(&scene, theme)),
    }
}
