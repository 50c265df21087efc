//! Daemons, and judging by "settled": the checker and runs, against plain searches.

mod checker;
mod plain;
mod rule_sets;
mod runs;
mod verdicts;
