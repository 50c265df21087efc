//! The public items that this release added, as `tests/release/freeze-rust.mjs` wrote it.
//! An error here is a program of a user's that no longer compiles. Mend the library, not this file.

#![allow(dead_code, deprecated, irrefutable_let_patterns, non_snake_case, unused_imports, clippy::all)]
fn tokbin_About_new(name: &'static str, title: &'static str, summary: &'static str) -> tokbin::About { tokbin::About::new(name, title, summary) }
fn tokbin_About_traits() where tokbin::About: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}
fn tokbin_Action_Miss_field_0(this: &tokbin::Action) { let tokbin::Action::Miss { 0: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_Action_Miss_literal(field0: usize) -> tokbin::Action { tokbin::Action::Miss(field0) }
use tokbin::Daemon as _;
fn tokbin_Daemon_Sync_literal() -> tokbin::Daemon { tokbin::Daemon::Sync }
fn tokbin_Daemon_Central_literal() -> tokbin::Daemon { tokbin::Daemon::Central }
fn tokbin_Daemon_Distributed_literal() -> tokbin::Daemon { tokbin::Daemon::Distributed }
const _: () = assert!(tokbin::Daemon::Sync as isize == 0);
const _: () = assert!(tokbin::Daemon::Central as isize == 1);
const _: () = assert!(tokbin::Daemon::Distributed as isize == 2);
fn tokbin_Daemon_all() -> impl Iterator<Item = tokbin::Daemon> { tokbin::Daemon::all() }
fn tokbin_Daemon_named(name: &str) -> Result<tokbin::Daemon, tokbin::Error> { tokbin::Daemon::named(name) }
fn tokbin_Daemon_goal(this: tokbin::Daemon, rules: &tokbin::Rules) -> tokbin::Goal { tokbin::Daemon::goal(this, rules) }
fn tokbin_Daemon_name(this: tokbin::Daemon) -> &'static str { tokbin::Daemon::name(this) }
fn tokbin_Daemon_traits() where tokbin::Daemon: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}
use tokbin::Elapsed as _;
fn tokbin_Elapsed_field_moves(this: &tokbin::Elapsed) { let tokbin::Elapsed { moves: field, .. } = this else { return }; let _: *const tokbin::Step = field; }
fn tokbin_Elapsed_field_rounds(this: &tokbin::Elapsed) { let tokbin::Elapsed { rounds: field, .. } = this else { return }; let _: *const tokbin::Step = field; }
fn tokbin_Elapsed_pattern(this: &tokbin::Elapsed) -> bool { matches!(this, tokbin::Elapsed { .. }) }
fn tokbin_Elapsed_traits() where tokbin::Elapsed: Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}
fn tokbin_Era_first_step<'s>(this: &'s tokbin::Era) -> &'s tokbin::Step { tokbin::Era::first_step(this) }
fn tokbin_Era_next_event<'s>(this: &'s tokbin::Era) -> Option<&'s tokbin::Step> { tokbin::Era::next_event(this) }
fn tokbin_Era_verdict<'s>(this: &'s tokbin::Era) -> Option<&'s tokbin::Verdict> { tokbin::Era::verdict(this) }
fn tokbin_Era_trend<'s>(this: &'s tokbin::Era) -> Option<&'s tokbin::Trend> { tokbin::Era::trend(this) }
fn tokbin_Error_traits() where tokbin::Error: Clone + Eq + PartialEq + Send + Sync + Unpin + std::convert::From<tokbin::TextError> + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}
fn tokbin_Event_at(step: tokbin::Step, action: tokbin::Action) -> tokbin::Event { tokbin::Event::at(step, action) }
fn tokbin_Event_when<'s>(this: &'s tokbin::Event) -> tokbin::Step { tokbin::Event::when(this) }
use tokbin::Goal as _;
fn tokbin_Goal_Legitimate_literal() -> tokbin::Goal { tokbin::Goal::Legitimate }
fn tokbin_Goal_Settled_literal() -> tokbin::Goal { tokbin::Goal::Settled }
const _: () = assert!(tokbin::Goal::Legitimate as isize == 0);
const _: () = assert!(tokbin::Goal::Settled as isize == 1);
fn tokbin_Goal_traits() where tokbin::Goal: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}
fn tokbin_Judge_until(run: tokbin::Run, limit: Option<tokbin::Step>) -> tokbin::Judge { tokbin::Judge::until(run, limit) }
fn tokbin_Judge_trend<'s>(this: &'s tokbin::Judge) -> Option<tokbin::Trend> { tokbin::Judge::trend(this) }
fn tokbin_Judge_verdict<'s>(this: &'s tokbin::Judge) -> tokbin::Verdict { tokbin::Judge::verdict(this) }
fn tokbin_Judge_decide<'s>(this: &'s mut tokbin::Judge, budget: &mut tokbin::Budget) -> Option<tokbin::Verdict> { tokbin::Judge::decide(this, budget) }
fn tokbin_Limit_Depth_literal() -> tokbin::Limit { tokbin::Limit::Depth }
const _: () = assert!(tokbin::Limit::Depth as isize == 3);
fn tokbin_Look_ranked(depth: usize) -> tokbin::Look { tokbin::Look::ranked(depth) }
use tokbin::MAX_DEPTH as _;
const _: usize = tokbin::MAX_DEPTH;
fn tokbin_Predicate_new(name: &'static str, meaning: &'static str, holds: bool, by: tokbin::StateSet) -> tokbin::Predicate { tokbin::Predicate::new(name, meaning, holds, by) }
fn tokbin_Predicate_alarming(this: tokbin::Predicate) -> tokbin::Predicate { tokbin::Predicate::alarming(this) }
fn tokbin_Progress_at(timeline: &tokbin::Timeline, steps: Vec<tokbin::Step>) -> tokbin::Progress { tokbin::Progress::at(timeline, steps) }
fn tokbin_Progress_steps<'s>(this: &'s tokbin::Progress) -> &'s [tokbin::Step] { tokbin::Progress::steps(this) }
const fn tokbin_Rule_new(name: &'static str, guard: &'static str, action: &'static str, why: &'static str) -> tokbin::Rule { tokbin::Rule::new(name, guard, action, why) }
fn tokbin_RuleSet_goal<'s>(this: &'s (dyn tokbin::RuleSet + 'static)) -> tokbin::Goal { tokbin::RuleSet::goal(this) }
fn tokbin_RuleSet_base<'s>(this: &'s (dyn tokbin::RuleSet + 'static)) -> u8 { tokbin::RuleSet::base(this) }
struct WholeRuleSet;
impl tokbin::RuleSet for WholeRuleSet {
    fn about(self: &Self) -> tokbin::About { panic!() }
    fn list(self: &Self) -> Vec<tokbin::Rule> { panic!() }
    fn states(self: &Self) -> Vec<(String, tokbin::Look)> { panic!() }
    fn root_states(self: &Self) -> Vec<tokbin::State> { panic!() }
    fn fire(self: &Self, _: tokbin::Role, _: tokbin::State, _: tokbin::StateSet) -> tokbin::Move { panic!() }
    fn predicates(self: &Self, _: tokbin::Role, _: tokbin::State, _: tokbin::StateSet) -> Vec<tokbin::Predicate> { panic!() }
    fn variables(self: &Self, _: tokbin::State) -> Vec<tokbin::Variable> { panic!() }
    fn goal(self: &Self) -> tokbin::Goal { panic!() }
    fn may_follow(self: &Self, _: tokbin::Look, _: tokbin::Look) -> bool { panic!() }
    fn base(self: &Self) -> u8 { panic!() }
    fn counter_base(self: &Self) -> Option<u8> { panic!() }
}
fn tokbin_Rules_try_reset<'s>(this: &'s tokbin::Rules) -> Result<tokbin::State, tokbin::Error> { tokbin::Rules::try_reset(this) }
fn tokbin_Rules_try_resting<'s>(this: &'s tokbin::Rules, depth: usize) -> Result<tokbin::State, tokbin::Error> { tokbin::Rules::try_resting(this, depth) }
fn tokbin_Rules_try_failed<'s>(this: &'s tokbin::Rules) -> Result<tokbin::State, tokbin::Error> { tokbin::Rules::try_failed(this) }
fn tokbin_Rules_shipped() -> impl Iterator<Item = &'static str> { tokbin::Rules::shipped() }
fn tokbin_Rules_compile(text: &str) -> Result<tokbin::Rules, tokbin::TextError> { tokbin::Rules::compile(text) }
fn tokbin_Rules_text<'s>(this: &'s tokbin::Rules) -> Option<String> { tokbin::Rules::text(this) }
fn tokbin_Rules_origin<'s>(this: &'s tokbin::Rules) -> Option<tokbin::Rules> { tokbin::Rules::origin(this) }
fn tokbin_Rules_source<'s>(this: &'s tokbin::Rules) -> tokbin::Source<'s> { tokbin::Rules::source(this) }
fn tokbin_Rules_goal<'s>(this: &'s tokbin::Rules) -> tokbin::Goal { tokbin::Rules::goal(this) }
fn tokbin_Rules_traits() where tokbin::Rules: Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug {}
fn tokbin_Run_daemon<'s>(this: &'s tokbin::Run) -> tokbin::Daemon { tokbin::Run::daemon(this) }
fn tokbin_Run_elapsed<'s>(this: &'s tokbin::Run) -> Option<&'s tokbin::Elapsed> { tokbin::Run::elapsed(this) }
fn tokbin_Run_moved<'s>(this: &'s tokbin::Run) -> &'s [usize] { tokbin::Run::moved(this) }
fn tokbin_Run_enabled<'s>(this: &'s tokbin::Run) -> Vec<usize> { tokbin::Run::enabled(this) }
fn tokbin_Run_goal<'s>(this: &'s tokbin::Run) -> tokbin::Goal { tokbin::Run::goal(this) }
fn tokbin_Run_current_step<'s>(this: &'s tokbin::Run) -> &'s tokbin::Step { tokbin::Run::current_step(this) }
fn tokbin_Run_reach<'s>(this: &'s mut tokbin::Run, target: &tokbin::Step, budget: &mut tokbin::Budget) -> bool { tokbin::Run::reach(this, target, budget) }
fn tokbin_Run_verdict(this: tokbin::Run, budget: &mut tokbin::Budget) -> tokbin::Verdict { tokbin::Run::verdict(this, budget) }
fn tokbin_Scenario_field_daemon(this: &tokbin::Scenario) { let tokbin::Scenario { daemon: field, .. } = this else { return }; let _: *const tokbin::Daemon = field; }
fn tokbin_Scenario_field_schedule(this: &tokbin::Scenario) { let tokbin::Scenario { schedule: field, .. } = this else { return }; let _: *const tokbin::Schedule = field; }
fn tokbin_Scenario_fork_at<'s>(this: &'s tokbin::Scenario, step: tokbin::Step, action: tokbin::Action) -> tokbin::Scenario { tokbin::Scenario::fork_at(this, step, action) }
use tokbin::Schedule as _;
fn tokbin_Schedule_pattern(this: &tokbin::Schedule) -> bool { matches!(this, tokbin::Schedule { .. }) }
fn tokbin_Schedule_len<'s>(this: &'s tokbin::Schedule) -> usize { tokbin::Schedule::len(this) }
fn tokbin_Schedule_is_empty<'s>(this: &'s tokbin::Schedule) -> bool { tokbin::Schedule::is_empty(this) }
fn tokbin_Schedule_looping<'s>(this: &'s tokbin::Schedule) -> Option<(u64, u64)> { tokbin::Schedule::looping(this) }
fn tokbin_Schedule_at<'s>(this: &'s tokbin::Schedule, step: &tokbin::Step) -> &'s [usize] { tokbin::Schedule::at(this, step) }
fn tokbin_Schedule_fork<'s>(this: &'s tokbin::Schedule, step: &tokbin::Step, nodes: &[usize]) -> Result<tokbin::Schedule, tokbin::Error> { tokbin::Schedule::fork(this, step, nodes) }
fn tokbin_Schedule_traits() where tokbin::Schedule: Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = tokbin::Error> {}
use tokbin::Source as _;
fn tokbin_Source_Named_field_0(this: &tokbin::Source<'static>) { let tokbin::Source::Named { 0: field, .. } = this else { return }; let _: *const &'static str = field; }
fn tokbin_Source_Named_field_1(this: &tokbin::Source<'static>) { let tokbin::Source::Named { 1: field, .. } = this else { return }; let _: *const u8 = field; }
fn tokbin_Source_Named_literal(field0: &'static str, field1: u8) -> tokbin::Source<'static> { tokbin::Source::Named(field0, field1) }
fn tokbin_Source_Text_field_0(this: &tokbin::Source<'static>) { let tokbin::Source::Text { 0: field, .. } = this else { return }; let _: *const &'static str = field; }
fn tokbin_Source_Text_literal(field0: &'static str) -> tokbin::Source<'static> { tokbin::Source::Text(field0) }
fn tokbin_Source_Custom_literal() -> tokbin::Source<'static> { tokbin::Source::Custom }
fn tokbin_Source_traits() where tokbin::Source<'static>: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}
fn tokbin_StateSet_iter(this: tokbin::StateSet) -> impl Iterator<Item = tokbin::State> { tokbin::StateSet::iter(this) }
use tokbin::Step as _;
fn tokbin_Step_pattern(this: &tokbin::Step) -> bool { matches!(this, tokbin::Step { .. }) }
const _: tokbin::Step = tokbin::Step::ZERO;
const _: usize = tokbin::Step::MAX_DIGITS;
fn tokbin_Step_to_u128<'s>(this: &'s tokbin::Step) -> Option<u128> { tokbin::Step::to_u128(this) }
fn tokbin_Step_saturating_sub<'s>(this: &'s tokbin::Step, earlier: &tokbin::Step) -> tokbin::Step { tokbin::Step::saturating_sub(this, earlier) }
fn tokbin_Step_log10<'s>(this: &'s tokbin::Step) -> f64 { tokbin::Step::log10(this) }
fn tokbin_Step_traits() where tokbin::Step: Clone + Default + Eq + Ord + PartialEq + PartialEq<u128> + PartialOrd + PartialOrd<u128> + Send + Sync + Unpin + std::convert::From<u128> + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::ops::Add<u128, Output = tokbin::Step> + std::ops::AddAssign<u128> + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = tokbin::Error>, &'static tokbin::Step: std::ops::Add<Output = tokbin::Step>, &'static tokbin::Step: std::ops::Add<u128, Output = tokbin::Step>, &'static tokbin::Step: std::ops::Rem<Output = tokbin::Step> {}
use tokbin::TextError as _;
fn tokbin_TextError_field_line(this: &tokbin::TextError) { let tokbin::TextError { line: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_TextError_field_column(this: &tokbin::TextError) { let tokbin::TextError { column: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_TextError_field_span(this: &tokbin::TextError) { let tokbin::TextError { span: field, .. } = this else { return }; let _: *const std::ops::Range<usize> = field; }
fn tokbin_TextError_field_cause(this: &tokbin::TextError) { let tokbin::TextError { cause: field, .. } = this else { return }; let _: *const String = field; }
fn tokbin_TextError_field_remedy(this: &tokbin::TextError) { let tokbin::TextError { remedy: field, .. } = this else { return }; let _: *const String = field; }
fn tokbin_TextError_pattern(this: &tokbin::TextError) -> bool { matches!(this, tokbin::TextError { .. }) }
fn tokbin_TextError_traits() where tokbin::TextError: Clone + Eq + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}
fn tokbin_Timeline_era_of<'s>(this: &'s tokbin::Timeline, step: &tokbin::Step) -> usize { tokbin::Timeline::era_of(this, step) }
fn tokbin_Timeline_reach<'s>(this: &'s mut tokbin::Timeline, cursor: &mut tokbin::Cursor, step: &tokbin::Step, budget: &mut tokbin::Budget) -> bool { tokbin::Timeline::reach(this, cursor, step, budget) }
fn tokbin_Timeline_explored<'s>(this: &'s tokbin::Timeline) -> &'s tokbin::Step { tokbin::Timeline::explored(this) }
fn tokbin_Timeline_marked_steps<'s>(this: &'s tokbin::Timeline) -> &'s [std::ops::RangeInclusive<tokbin::Step>] { tokbin::Timeline::marked_steps(this) }
fn tokbin_Timeline_mark_after<'s>(this: &'s tokbin::Timeline, step: &tokbin::Step) -> Option<&'s tokbin::Step> { tokbin::Timeline::mark_after(this, step) }
fn tokbin_Timeline_quiet_after<'s>(this: &'s tokbin::Timeline, step: &tokbin::Step) -> Option<&'s tokbin::Step> { tokbin::Timeline::quiet_after(this, step) }
fn tokbin_TokenWait_arrival<'s>(this: &'s tokbin::TokenWait) -> Option<&'s tokbin::Step> { tokbin::TokenWait::arrival(this) }
use tokbin::Trend as _;
fn tokbin_Trend_RightSince_field_0(this: &tokbin::Trend) { let tokbin::Trend::RightSince { 0: field, .. } = this else { return }; let _: *const tokbin::Step = field; }
fn tokbin_Trend_RightSince_literal(field0: tokbin::Step) -> tokbin::Trend { tokbin::Trend::RightSince(field0) }
fn tokbin_Trend_FallingApart_literal() -> tokbin::Trend { tokbin::Trend::FallingApart }
fn tokbin_Trend_NotRight_literal() -> tokbin::Trend { tokbin::Trend::NotRight }
fn tokbin_Trend_traits() where tokbin::Trend: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}
use tokbin::Verdict as _;
fn tokbin_Verdict_Stabilized_field_step(this: &tokbin::Verdict) { let tokbin::Verdict::Stabilized { step: field, .. } = this else { return }; let _: *const tokbin::Step = field; }
fn tokbin_Verdict_Stabilized_literal(step: tokbin::Step) -> tokbin::Verdict { tokbin::Verdict::Stabilized { step } }
fn tokbin_Verdict_Cycle_field_step(this: &tokbin::Verdict) { let tokbin::Verdict::Cycle { step: field, .. } = this else { return }; let _: *const tokbin::Step = field; }
fn tokbin_Verdict_Cycle_field_period(this: &tokbin::Verdict) { let tokbin::Verdict::Cycle { period: field, .. } = this else { return }; let _: *const tokbin::Step = field; }
fn tokbin_Verdict_Cycle_literal(step: tokbin::Step, period: tokbin::Step) -> tokbin::Verdict { tokbin::Verdict::Cycle { step, period } }
fn tokbin_Verdict_Undecided_field_step(this: &tokbin::Verdict) { let tokbin::Verdict::Undecided { step: field, .. } = this else { return }; let _: *const tokbin::Step = field; }
fn tokbin_Verdict_Undecided_field_limit(this: &tokbin::Verdict) { let tokbin::Verdict::Undecided { limit: field, .. } = this else { return }; let _: *const tokbin::Limit = field; }
fn tokbin_Verdict_Undecided_literal(step: tokbin::Step, limit: tokbin::Limit) -> tokbin::Verdict { tokbin::Verdict::Undecided { step, limit } }
fn tokbin_Verdict_name<'s>(this: &'s tokbin::Verdict) -> &'static str { tokbin::Verdict::name(this) }
fn tokbin_Verdict_step<'s>(this: &'s tokbin::Verdict) -> &'s tokbin::Step { tokbin::Verdict::step(this) }
fn tokbin_Verdict_period<'s>(this: &'s tokbin::Verdict) -> Option<&'s tokbin::Step> { tokbin::Verdict::period(this) }
fn tokbin_Verdict_traits() where tokbin::Verdict: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}
fn tokbin_check_Checker_under(network: &tokbin::Network, rules: &tokbin::Rules, daemon: tokbin::Daemon, memory_limit_bytes: u64) -> Result<tokbin::check::Checker, tokbin::Error> { tokbin::check::Checker::under(network, rules, daemon, memory_limit_bytes) }
use tokbin::check::Coverage as _;
fn tokbin_check_Coverage_field_nodes(this: &tokbin::check::Coverage) { let tokbin::check::Coverage { nodes: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_check_Coverage_field_next_passed(this: &tokbin::check::Coverage) { let tokbin::check::Coverage { next_passed: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_check_Coverage_field_graphs(this: &tokbin::check::Coverage) { let tokbin::check::Coverage { graphs: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_check_Coverage_field_configurations(this: &tokbin::check::Coverage) { let tokbin::check::Coverage { configurations: field, .. } = this else { return }; let _: *const u64 = field; }
fn tokbin_check_Coverage_pattern(this: &tokbin::check::Coverage) -> bool { matches!(this, tokbin::check::Coverage { .. }) }
fn tokbin_check_Coverage_next_graphs<'s>(this: &'s tokbin::check::Coverage) -> usize { tokbin::check::Coverage::next_graphs(this) }
fn tokbin_check_Coverage_pass<'s>(this: &'s mut tokbin::check::Coverage, report: &tokbin::check::Report) { tokbin::check::Coverage::pass(this, report); }
fn tokbin_check_Coverage_traits() where tokbin::check::Coverage: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}
use tokbin::check::Finding as _;
fn tokbin_check_Finding_Passes_literal() -> tokbin::check::Finding { tokbin::check::Finding::Passes }
fn tokbin_check_Finding_Fails_field_0(this: &tokbin::check::Finding) { let tokbin::check::Finding::Fails { 0: field, .. } = this else { return }; let _: *const tokbin::Network = field; }
fn tokbin_check_Finding_Fails_field_1(this: &tokbin::check::Finding) { let tokbin::check::Finding::Fails { 1: field, .. } = this else { return }; let _: *const Box<tokbin::check::Report> = field; }
fn tokbin_check_Finding_Fails_literal(field0: tokbin::Network, field1: Box<tokbin::check::Report>) -> tokbin::check::Finding { tokbin::check::Finding::Fails(field0, field1) }
fn tokbin_check_Finding_Refused_field_0(this: &tokbin::check::Finding) { let tokbin::check::Finding::Refused { 0: field, .. } = this else { return }; let _: *const tokbin::Error = field; }
fn tokbin_check_Finding_Refused_literal(field0: tokbin::Error) -> tokbin::check::Finding { tokbin::check::Finding::Refused(field0) }
fn tokbin_check_Finding_exhaustive(this: tokbin::check::Finding) { match this { tokbin::check::Finding::Passes { .. } | tokbin::check::Finding::Fails { .. } | tokbin::check::Finding::Refused { .. } => {} } }
fn tokbin_check_Finding_traits() where tokbin::check::Finding: Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}
fn tokbin_check_Report_field_worst_schedule(this: &tokbin::check::Report) { let tokbin::check::Report { worst_schedule: field, .. } = this else { return }; let _: *const tokbin::Schedule = field; }
fn tokbin_check_Report_field_unbounded(this: &tokbin::check::Report) { let tokbin::check::Report { unbounded: field, .. } = this else { return }; let _: *const u64 = field; }
fn tokbin_check_Report_field_counterexample_schedule(this: &tokbin::check::Report) { let tokbin::check::Report { counterexample_schedule: field, .. } = this else { return }; let _: *const tokbin::Schedule = field; }
use tokbin::check::RootedGraphs as _;
fn tokbin_check_RootedGraphs_pattern(this: &tokbin::check::RootedGraphs) -> bool { matches!(this, tokbin::check::RootedGraphs { .. }) }
fn tokbin_check_RootedGraphs_up_to(nodes: usize) -> Result<tokbin::check::RootedGraphs, tokbin::Error> { tokbin::check::RootedGraphs::up_to(nodes) }
fn tokbin_check_RootedGraphs_traits() where tokbin::check::RootedGraphs: Clone + Iterator<Item = tokbin::Network> + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}
use tokbin::check::UpTo as _;
fn tokbin_check_UpTo_pattern(this: &tokbin::check::UpTo) -> bool { matches!(this, tokbin::check::UpTo { .. }) }
fn tokbin_check_UpTo_new(nodes: usize, rules: &tokbin::Rules, daemon: tokbin::Daemon, memory_limit_bytes: u64) -> Result<tokbin::check::UpTo, tokbin::Error> { tokbin::check::UpTo::new(nodes, rules, daemon, memory_limit_bytes) }
fn tokbin_check_UpTo_coverage<'s>(this: &'s tokbin::check::UpTo) -> tokbin::check::Coverage { tokbin::check::UpTo::coverage(this) }
fn tokbin_check_UpTo_progress<'s>(this: &'s tokbin::check::UpTo) -> f64 { tokbin::check::UpTo::progress(this) }
fn tokbin_check_UpTo_work<'s>(this: &'s mut tokbin::check::UpTo, budget: &mut tokbin::Budget) -> Option<tokbin::check::Finding> { tokbin::check::UpTo::work(this, budget) }
fn tokbin_check_UpTo_traits() where tokbin::check::UpTo: Send + Sync + Unpin + std::fmt::Debug {}
fn tokbin_experiment_Finding_field_verdict(this: &tokbin::experiment::Finding) { let tokbin::experiment::Finding { verdict: field, .. } = this else { return }; let _: *const tokbin::Verdict = field; }
fn tokbin_experiment_Plan_resolving(options: &tokbin::experiment::PlanOptions, resolve: &dyn std::ops::Fn(&str) -> Result<tokbin::Rules, tokbin::Error>) -> Result<tokbin::experiment::Plan, tokbin::Error> { tokbin::experiment::Plan::resolving(options, resolve) }
fn tokbin_experiment_Plan_rule_sets<'s>(this: &'s tokbin::experiment::Plan) -> impl Iterator<Item = &'s tokbin::Rules> { tokbin::experiment::Plan::rule_sets(this) }
fn tokbin_experiment_Row_field_verdict(this: &tokbin::experiment::Row) { let tokbin::experiment::Row { verdict: field, .. } = this else { return }; let _: *const tokbin::Verdict = field; }
fn tokbin_experiment_Row_duration<'s>(this: &'s tokbin::experiment::Row) -> tokbin::Step { tokbin::experiment::Row::duration(this) }
fn tokbin_experiment_Row_struck_at<'s>(this: &'s tokbin::experiment::Row) -> Option<tokbin::Step> { tokbin::experiment::Row::struck_at(this) }
use tokbin::parse_count as _;
fn tokbin_parse_count<T: std::str::FromStr>(text: &str) -> Option<T> { tokbin::parse_count(text) }
use tokbin_formats::graph_file::Choice as _;
fn tokbin_formats_graph_file_Choice_field_label(this: &tokbin_formats::graph_file::Choice) { let tokbin_formats::graph_file::Choice { label: field, .. } = this else { return }; let _: *const String = field; }
fn tokbin_formats_graph_file_Choice_field_option(this: &tokbin_formats::graph_file::Choice) { let tokbin_formats::graph_file::Choice { option: field, .. } = this else { return }; let _: *const &'static str = field; }
fn tokbin_formats_graph_file_Choice_field_value(this: &tokbin_formats::graph_file::Choice) { let tokbin_formats::graph_file::Choice { value: field, .. } = this else { return }; let _: *const String = field; }
fn tokbin_formats_graph_file_Choice_pattern(this: &tokbin_formats::graph_file::Choice) -> bool { matches!(this, tokbin_formats::graph_file::Choice { .. }) }
fn tokbin_formats_graph_file_Choice_traits() where tokbin_formats::graph_file::Choice: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}
fn tokbin_formats_graph_file_Format_AdjacencyList_literal() -> tokbin_formats::graph_file::Format { tokbin_formats::graph_file::Format::AdjacencyList }
fn tokbin_formats_graph_file_Format_Metis_literal() -> tokbin_formats::graph_file::Format { tokbin_formats::graph_file::Format::Metis }
fn tokbin_formats_graph_file_Format_Gexf_literal() -> tokbin_formats::graph_file::Format { tokbin_formats::graph_file::Format::Gexf }
fn tokbin_formats_graph_file_Format_EdgeIndex_literal() -> tokbin_formats::graph_file::Format { tokbin_formats::graph_file::Format::EdgeIndex }
const _: () = assert!(tokbin_formats::graph_file::Format::AdjacencyList as isize == 10);
const _: () = assert!(tokbin_formats::graph_file::Format::Metis as isize == 11);
const _: () = assert!(tokbin_formats::graph_file::Format::Gexf as isize == 12);
const _: () = assert!(tokbin_formats::graph_file::Format::EdgeIndex as isize == 13);
fn tokbin_formats_graph_file_GraphFile_field_reading(this: &tokbin_formats::graph_file::GraphFile) { let tokbin_formats::graph_file::GraphFile { reading: field, .. } = this else { return }; let _: *const &'static str = field; }
fn tokbin_formats_graph_file_GraphFile_field_omitted(this: &tokbin_formats::graph_file::GraphFile) { let tokbin_formats::graph_file::GraphFile { omitted: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_formats_graph_file_ReadOptions_field_columns(this: &tokbin_formats::graph_file::ReadOptions) { let tokbin_formats::graph_file::ReadOptions { columns: field, .. } = this else { return }; let _: *const Option<[String; 2]> = field; }
fn tokbin_formats_graph_file_ReadOptions_field_encoding(this: &tokbin_formats::graph_file::ReadOptions) { let tokbin_formats::graph_file::ReadOptions { encoding: field, .. } = this else { return }; let _: *const Option<String> = field; }
fn tokbin_formats_graph_file_ReadOptions_field_max_bytes(this: &tokbin_formats::graph_file::ReadOptions) { let tokbin_formats::graph_file::ReadOptions { max_bytes: field, .. } = this else { return }; let _: *const Option<usize> = field; }
fn tokbin_formats_graph_file_ReadOptions_set<'s>(this: &'s mut tokbin_formats::graph_file::ReadOptions, option: &str, value: &str) -> Result<(), tokbin::Error> { tokbin_formats::graph_file::ReadOptions::set(this, option, value) }
use tokbin_formats::graph_file::Survey as _;
fn tokbin_formats_graph_file_Survey_field_file(this: &tokbin_formats::graph_file::Survey) { let tokbin_formats::graph_file::Survey { file: field, .. } = this else { return }; let _: *const Result<tokbin_formats::graph_file::GraphFile, tokbin::Error> = field; }
fn tokbin_formats_graph_file_Survey_field_choices(this: &tokbin_formats::graph_file::Survey) { let tokbin_formats::graph_file::Survey { choices: field, .. } = this else { return }; let _: *const Vec<tokbin_formats::graph_file::Choice> = field; }
fn tokbin_formats_graph_file_Survey_field_table(this: &tokbin_formats::graph_file::Survey) { let tokbin_formats::graph_file::Survey { table: field, .. } = this else { return }; let _: *const Option<tokbin_formats::graph_file::Table> = field; }
fn tokbin_formats_graph_file_Survey_pattern(this: &tokbin_formats::graph_file::Survey) -> bool { matches!(this, tokbin_formats::graph_file::Survey { .. }) }
fn tokbin_formats_graph_file_Survey_traits() where tokbin_formats::graph_file::Survey: Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}
use tokbin_formats::graph_file::Table as _;
fn tokbin_formats_graph_file_Table_field_columns(this: &tokbin_formats::graph_file::Table) { let tokbin_formats::graph_file::Table { columns: field, .. } = this else { return }; let _: *const Vec<String> = field; }
fn tokbin_formats_graph_file_Table_field_rows(this: &tokbin_formats::graph_file::Table) { let tokbin_formats::graph_file::Table { rows: field, .. } = this else { return }; let _: *const Vec<Vec<String>> = field; }
fn tokbin_formats_graph_file_Table_field_ends(this: &tokbin_formats::graph_file::Table) { let tokbin_formats::graph_file::Table { ends: field, .. } = this else { return }; let _: *const [usize; 2] = field; }
fn tokbin_formats_graph_file_Table_pattern(this: &tokbin_formats::graph_file::Table) -> bool { matches!(this, tokbin_formats::graph_file::Table { .. }) }
fn tokbin_formats_graph_file_Table_traits() where tokbin_formats::graph_file::Table: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}
use tokbin_formats::graph_file::survey as _;
fn tokbin_formats_graph_file_survey(bytes: &[u8], options: &tokbin_formats::graph_file::ReadOptions) -> tokbin_formats::graph_file::Survey { tokbin_formats::graph_file::survey(bytes, options) }
fn tokbin_formats_link_View_field_speed(this: &tokbin_formats::link::View) { let tokbin_formats::link::View { speed: field, .. } = this else { return }; let _: *const Option<f32> = field; }
fn tokbin_formats_link_View_field_loops(this: &tokbin_formats::link::View) { let tokbin_formats::link::View { loops: field, .. } = this else { return }; let _: *const bool = field; }
fn tokbin_formats_link_View_field_theme(this: &tokbin_formats::link::View) { let tokbin_formats::link::View { theme: field, .. } = this else { return }; let _: *const Option<String> = field; }
fn tokbin_formats_link_View_paused_at<'s>(this: &'s tokbin_formats::link::View) -> Option<tokbin::Step> { tokbin_formats::link::View::paused_at(this) }
fn tokbin_formats_link_View_pause_at<'s>(this: &'s mut tokbin_formats::link::View, step: Option<tokbin::Step>) { tokbin_formats::link::View::pause_at(this, step); }
use tokbin_formats::link::rules_of as _;
fn tokbin_formats_link_rules_of(value: &str, base: Option<u8>) -> Result<tokbin::Rules, tokbin::Error> { tokbin_formats::link::rules_of(value, base) }
use tokbin_formats::link::rules_value as _;
fn tokbin_formats_link_rules_value(rules: &tokbin::Rules) -> String { tokbin_formats::link::rules_value(rules) }
use tokbin_formats::table::Columns as _;
fn tokbin_formats_table_Columns_pattern(this: &tokbin_formats::table::Columns) -> bool { matches!(this, tokbin_formats::table::Columns { .. }) }
fn tokbin_formats_table_Columns_of<'a>(rule_sets: impl IntoIterator<Item = &'a tokbin::Rules>) -> tokbin_formats::table::Columns { tokbin_formats::table::Columns::of(rule_sets) }
fn tokbin_formats_table_Columns_names<'s>(this: &'s tokbin_formats::table::Columns) -> Vec<String> { tokbin_formats::table::Columns::names(this) }
fn tokbin_formats_table_Columns_header<'s>(this: &'s tokbin_formats::table::Columns) -> String { tokbin_formats::table::Columns::header(this) }
fn tokbin_formats_table_Columns_line<'s>(this: &'s tokbin_formats::table::Columns, row: &tokbin::experiment::Row, site: &str) -> String { tokbin_formats::table::Columns::line(this, row, site) }
fn tokbin_formats_table_Columns_json_line<'s>(this: &'s tokbin_formats::table::Columns, row: &tokbin::experiment::Row, site: &str) -> String { tokbin_formats::table::Columns::json_line(this, row, site) }
fn tokbin_formats_table_Columns_traits() where tokbin_formats::table::Columns: Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}
fn tokbin_draw_Figure_draw<'s>(this: &'s tokbin_draw::Figure, kind: tokbin_draw::FigureKind, steps: std::ops::RangeInclusive<tokbin::Step>, timeline: &mut tokbin::Timeline, versus: Option<&mut tokbin::Timeline>) -> Result<tokbin_draw::Scene, tokbin::Error> { tokbin_draw::Figure::draw(this, kind, steps, timeline, versus) }
use tokbin_draw::FigureKind as _;
fn tokbin_draw_FigureKind_Step_literal() -> tokbin_draw::FigureKind { tokbin_draw::FigureKind::Step }
fn tokbin_draw_FigureKind_Strip_literal() -> tokbin_draw::FigureKind { tokbin_draw::FigureKind::Strip }
fn tokbin_draw_FigureKind_SpaceTime_literal() -> tokbin_draw::FigureKind { tokbin_draw::FigureKind::SpaceTime }
const _: () = assert!(tokbin_draw::FigureKind::Step as isize == 0);
const _: () = assert!(tokbin_draw::FigureKind::Strip as isize == 1);
const _: () = assert!(tokbin_draw::FigureKind::SpaceTime as isize == 2);
fn tokbin_draw_FigureKind_traits() where tokbin_draw::FigureKind: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}
fn tokbin_draw_Layout_Folded_literal() -> tokbin_draw::Layout { tokbin_draw::Layout::Folded }
const _: () = assert!(tokbin_draw::Layout::Folded as isize == 4);
fn tokbin_draw_Layout_best_in(network: &tokbin::Network, aspect: f32) -> tokbin_draw::Layout { tokbin_draw::Layout::best_in(network, aspect) }
fn tokbin_draw_SpaceTime_counted_from(this: tokbin_draw::SpaceTime, origin: tokbin::Step) -> tokbin_draw::SpaceTime { tokbin_draw::SpaceTime::counted_from(this, origin) }
use tokbin_draw::daemon_legend as _;
fn tokbin_draw_daemon_legend(rules: &tokbin::Rules) -> Vec<(tokbin_draw::Scene, String)> { tokbin_draw::daemon_legend(rules) }
