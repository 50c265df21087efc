//! How a run ends after its last event.

use tokbin::{Budget, Cursor, Error, Judge, Limit, MAX_DEPTH, Run, Step, Timeline, Trend, Verdict};

/// Works out a [`Judgement`], a slice at a time.
pub struct Judging<'a> {
    timeline: &'a mut Timeline,
    limit: Option<Step>,
    cursor: Cursor,
    /// Takes over from the cursor at the last event.
    judge: Option<Judge>,
}

pub struct Judgement {
    pub verdict: Verdict,
    /// How it has gone, if it is judged by "settled" and is undecided.
    pub trend: Option<Trend>,
    /// Why the run stands still, if its rules fault.
    pub fault: Option<Error>,
    /// The run at the verdict's step.
    pub run: Run,
    /// The step of the last fault or edit, or 0.
    pub last_event: Step,
    /// With two-colouring, the run once its colours have settled, if they do.
    pub coloured: Option<Run>,
}

impl<'a> Judging<'a> {
    /// `limit` is the last step to try.
    pub fn new(timeline: &'a mut Timeline, limit: Option<Step>) -> Self {
        Self {
            cursor: timeline.cursor(),
            timeline,
            limit,
            judge: None,
        }
    }

    /// The run, as far as it has got.
    pub fn run(&self) -> &Run {
        self.judge.as_ref().map_or(self.cursor.run(), Judge::run)
    }

    /// Says whether more work would change nothing.
    pub fn work(&mut self, budget: &mut Budget) -> bool {
        if self.judge.is_none() {
            let last_event = self.last_event();
            let early = self.limit.as_ref().filter(|&limit| *limit < last_event);
            let arrived =
                self.timeline
                    .reach(&mut self.cursor, early.unwrap_or(&last_event), budget);
            if !arrived || early.is_some() {
                return arrived;
            }
        }
        let begin = || Judge::until(self.cursor.run().clone(), self.limit.clone());
        self.judge
            .get_or_insert_with(begin)
            .decide(budget)
            .is_some()
    }

    /// The judgement for a caller who stops here.
    pub fn judgement(&self) -> Judgement {
        let (run, step) = (self.run().clone(), self.run().current_step().clone());
        let limit = match self.limit.as_ref() == Some(&step) {
            true => Limit::Steps,
            false => Limit::Work,
        };
        let unjudged = Verdict::Undecided { step, limit };
        let verdict = self.judge.as_ref().map_or(unjudged, Judge::verdict);
        Judgement {
            fault: verdict
                .is_fault()
                .then(|| run.configuration().fault())
                .flatten(),
            trend: self.judge.as_ref().and_then(Judge::trend),
            last_event: self.last_event(),
            coloured: run.colours().map(|_| settle_colours(run.clone(), &verdict)),
            verdict,
            run,
        }
    }

    fn last_event(&self) -> Step {
        let last = self.timeline.eras().last();
        last.map_or(Step::ZERO, |era| era.first_step().clone())
    }
}

impl Judgement {
    pub fn right_since(&self) -> Option<&Step> {
        match &self.trend {
            Some(Trend::RightSince(step)) => Some(step),
            _ => None,
        }
    }

    pub fn is_falling_apart(&self) -> bool {
        self.trend == Some(Trend::FallingApart)
    }
}

/// What to tell a user whose run was left with [`Limit::Depth`].
pub fn too_deep() -> String {
    format!(
        "The graph is more than {MAX_DEPTH} levels deep, which is the limit for runs of 2^128 \
         steps or more. Try the pascal rules, or the root at the center."
    )
}

/// Colours trail the ranks by up to ε steps. Gives the first step from which they stay.
fn settle_colours(mut run: Run, verdict: &Verdict) -> Run {
    if !matches!(verdict, Verdict::Stabilized { .. }) {
        return run;
    }
    // Parents that a text names may form a cycle, round which colours turn for ever.
    for _ in 0..run.network().node_count() {
        let mut next = run.clone();
        next.step();
        if next.colours() == run.colours() {
            break;
        }
        run = next;
    }
    run
}
