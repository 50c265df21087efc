//! Links and scenario files.

mod link_rules;
mod link_words;
mod links;
