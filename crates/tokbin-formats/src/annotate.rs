//! What an exported graph says of a run.

use tokbin::Run;

use crate::graph_file::Annotations;

impl Annotations {
    /// The root, the states and the tree parents of `run` at its present step.
    pub fn of_run(run: &Run) -> Self {
        let states = run
            .states()
            .iter()
            .map(|&state| run.rules().notation(state).to_owned());
        Self::new(run.network().root(), states.collect(), run.parents())
    }
}
