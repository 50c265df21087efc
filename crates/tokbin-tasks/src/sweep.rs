//! Setting up a sweep.

use tokbin::experiment::{Plan, PlanOptions};
use tokbin::{Budget, Verdict};

use crate::{Result, rules};

/// The value of `sizes` that leaves them to the rules.
const AUTO: &str = "auto";
const SIZES: [u32; 11] = [4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24];
/// A size is quick if a run under each rule set ends within this: some tens of milliseconds.
const QUICK: u64 = 30_000_000;

/// The plan. Sizes of `auto` are replaced by those that the rules get through quickly.
pub fn plan(options: &mut PlanOptions) -> Result<Plan> {
    if options.sizes.trim().eq_ignore_ascii_case(AUTO) {
        let is_one_graph = rules::plan(&probe(options, String::new())).is_ok()
            && rules::plan(&probe(options, format!("4..{}", SIZES[10]))).is_err();
        options.sizes = match is_one_graph {
            true => String::new(),
            false => format!("4..{}:2", largest_quick_size(options)),
        };
    }
    rules::plan(options)
}

fn probe(options: &PlanOptions, sizes: String) -> PlanOptions {
    let mut probe = options.clone();
    (probe.sizes, probe.seeds, probe.work) = (sizes, "1".to_owned(), QUICK);
    probe
}

fn largest_quick_size(options: &PlanOptions) -> u32 {
    let mut largest = None;
    for size in SIZES {
        // A family may lack this size.
        let Ok(plan) = rules::plan(&probe(options, size.to_string())) else {
            continue;
        };
        let is_slow = |index| {
            let row = plan.job(index).ok()?.work(&mut Budget::unlimited())?;
            Some(matches!(row.verdict, Verdict::Undecided { .. }))
        };
        if largest.is_some() && (0..plan.len()).any(|index| is_slow(index) == Some(true)) {
            break;
        }
        largest = Some(size);
    }
    largest.unwrap_or(SIZES[0])
}
