//! Layouts, scenes and figures.
