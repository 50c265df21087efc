//! Pictures of [`tokbin`] runs, for a canvas and for print.
//!
//! - A [`Placement`] puts a network's nodes in the plane, in one [`Layout`], and a [`Camera`] turns
//!   that plane into pixels.
//! - A [`Picture`] of a step, or a [`SpaceTime`] diagram of many, gives a [`Scene`]: plain shapes
//!   in a few layers.
//! - A scene names its colours by role, as [`Ink`]s, and a [`Theme`] gives them values.
//! - A [`Figure`] composes scenes for print, which [`svg`] and [`tikz`] write. [`Gif`] animates.
//!
//! Layouts are in units of about one node's room, and scenes in pixels. In both, `y` grows
//! downwards. Nothing here reads a clock, a file or a font.
//!
//! # A figure for a paper
//!
//! ```
//! use tokbin::{Network, Scenario, Start, Timeline};
//! use tokbin_draw::{Figure, Theme, svg, tikz};
//!
//! let mut scenario = Scenario::new(Network::parse("path:7")?);
//! scenario.start = Start::Legal;
//! let mut timeline = Timeline::new(scenario)?;
//! let scene = Figure::default().space_time(&mut timeline, 0..=99)?;
//! assert!(svg(&scene, Theme::Light).starts_with("<svg"));
//! assert!(tikz(&scene, Theme::Grey)?.contains(r"\begin{tikzpicture}"));
//! # Ok::<(), tokbin::Error>(())
//! ```
//!
//! # A frame for a painter of your own
//!
//! Clear to [`Ink::Paper`], then fill and stroke each [`Layer`]'s shapes in turn. The number of
//! layers does not grow with the graph.
//!
//! ```
//! use tokbin::{Budget, Network, Scenario};
//! use tokbin_draw::{Camera, Layout, Picture, Placement};
//!
//! let run = Scenario::new(Network::parse("grid:4x5")?).run()?;
//! let size = [800.0, 500.0];
//! let mut placement = Placement::new(run.network(), Layout::Layered, size[0] / size[1]);
//! placement.work(&mut Budget::unlimited());
//! let camera = Camera::fit(placement.positions(), size);
//! let scene = Picture::new(&run, placement.positions(), camera, size).scene();
//! assert!(scene.layers.len() < 30);
//! # Ok::<(), tokbin::Error>(())
//! ```

mod camera;
mod figure;
mod geometry;
mod layout;
mod picture;
mod plot;
mod raster;
mod scene;
mod space_time;
mod theme;

pub use camera::Camera;
#[doc(hidden)]
pub use figure::tex_text::escape as tex_text;
pub use figure::{Figure, FigureKind, Gif, svg, tikz};
pub use geometry::fill_places;
pub use layout::{Layout, Placement};
#[doc(hidden)]
pub use picture::{Memory, Seen, legend_of};
pub use picture::{Picture, daemon_legend, legend};
pub use plot::{Axis, Plot, Scale};
#[doc(hidden)]
pub use raster::Raster;
pub use scene::{Anchor, Layer, Scene, Shape, Stroke};
pub use space_time::SpaceTime;
pub use theme::{Ink, Theme};
pub use tokbin::Point;
