//! Which of a sweep's jobs this process does.

use std::iter::StepBy;
use std::ops::Range;

use crate::output::Failure;

#[derive(clap::Args)]
pub struct ShareArgs {
    /// Do the I-th of N shares of the runs, from 1/N to N/N
    #[arg(long, value_name = "I/N", value_parser = parse_shard)]
    shard: Option<(usize, usize)>,
    /// Go on with an interrupted sweep whose last row has this job number: no header, and -o appends
    #[arg(long, value_name = "JOB")]
    after: Option<usize>,
}

impl ShareArgs {
    pub fn resumes(&self) -> bool {
        self.after.is_some()
    }

    /// A shard takes every N-th job, so that each gets its part of the large graphs.
    pub fn jobs(&self, count: usize) -> Result<StepBy<Range<usize>>, Failure> {
        let (shard, shards) = self.shard.unwrap_or((1, 1));
        let first = match self.after {
            None => shard - 1,
            Some(last) if last < count && last % shards == shard - 1 => last.saturating_add(shards),
            Some(last) => {
                return Err(Failure::Input(format!(
                    "job {last} is not among these runs; give --after the first number of the \
                     last row, with the options of the interrupted sweep"
                )));
            }
        };
        Ok((first..count).step_by(shards))
    }
}

fn parse_shard(text: &str) -> Result<(usize, usize), String> {
    let numbers = text
        .split_once('/')
        .and_then(|(shard, shards)| shard.parse().ok().zip(shards.parse().ok()));
    numbers
        .filter(|&(shard, shards)| 1 <= shard && shard <= shards)
        .ok_or_else(|| "shards count from 1, so the eight of a sweep are 1/8 to 8/8".to_owned())
}
