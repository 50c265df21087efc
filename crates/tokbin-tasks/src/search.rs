//! Setting up a search for a slow start.

use tokbin::experiment::SearchOptions;
use tokbin::{Scenario, Start};

use crate::Result;

/// The options that a scenario implies: its seed and daemon, and its start unless that is random.
pub fn options(scenario: &Scenario) -> Result<SearchOptions> {
    let mut options = SearchOptions::default();
    (options.seed, options.daemon) = (scenario.seed, scenario.daemon);
    if scenario.start != Start::Random {
        options.first = Some(scenario.run()?.states().to_vec());
    }
    Ok(options)
}
