//! Layouts, pictures, figures and plots.

mod algorithms;
mod figure;
mod layout;
mod picture;
mod plot;
mod raster;
mod space_time;
mod support;
mod turns;
