//! Links and scenario files.

mod link_rules;
mod links;
