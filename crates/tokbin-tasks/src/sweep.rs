//! Setting up a sweep.

use tokbin::experiment::{Plan, PlanOptions};
use tokbin::{Budget, Rules, Verdict};
use tokbin_formats::link::{rules_of, rules_value};

use crate::Result;

/// The value of `sizes` that leaves them to the rules.
const AUTO: &str = "auto";
const SIZES: [u32; 11] = [4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24];
/// A size is quick if a run under each rule set ends within this: some tens of milliseconds.
const QUICK: u64 = 30_000_000;

/// The plan. Sizes of `auto` are replaced by those that the rules get through quickly.
pub fn plan(options: &mut PlanOptions) -> Result<Plan> {
    if options.sizes.trim().eq_ignore_ascii_case(AUTO) {
        let is_one_graph = resolve(&probe(options, String::new())).is_ok()
            && resolve(&probe(options, format!("4..{}", SIZES[10]))).is_err();
        options.sizes = match is_one_graph {
            true => String::new(),
            false => format!("4..{}:2", largest_quick_size(options)),
        };
    }
    resolve(options)
}

/// A sweep whose `rules` are a list of a link's values for them, or one text.
fn resolve(options: &PlanOptions) -> Result<Plan> {
    let mut options = options.clone();
    // A list may have a name on each line, but no text begins with one.
    let first = options
        .rules
        .trim()
        .split([',', '\n'])
        .next()
        .unwrap_or_default();
    let is_list = Rules::shipped().any(|name| first.split_whitespace().next() == Some(name));
    if options.rules.trim().contains('\n') && !is_list {
        options.rules = rules_value(&rules_of(&options.rules, None)?);
    }
    Plan::resolving(&options, &|value| rules_of(value, None))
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
        let Ok(plan) = resolve(&probe(options, size.to_string())) else {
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
