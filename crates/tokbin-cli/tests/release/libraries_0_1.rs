//! Every public item of the released libraries, as `tests/release/freeze-rust.mjs` wrote it.
//! An error here is a program of a user's that no longer compiles. Mend the library, not this file.

#![allow(dead_code, deprecated, irrefutable_let_patterns, non_snake_case, unused_imports, clippy::all)]

use tokbin::About as _;
fn tokbin_About_field_name(this: &tokbin::About) { let tokbin::About { name: field, .. } = this else { return }; let _: *const &'static str = field; }
fn tokbin_About_field_title(this: &tokbin::About) { let tokbin::About { title: field, .. } = this else { return }; let _: *const &'static str = field; }
fn tokbin_About_field_summary(this: &tokbin::About) { let tokbin::About { summary: field, .. } = this else { return }; let _: *const &'static str = field; }
fn tokbin_About_field_open(this: &tokbin::About) { let tokbin::About { open: field, .. } = this else { return }; let _: *const &'static str = field; }
fn tokbin_About_field_shut(this: &tokbin::About) { let tokbin::About { shut: field, .. } = this else { return }; let _: *const &'static str = field; }
fn tokbin_About_pattern(this: &tokbin::About) -> bool { matches!(this, tokbin::About { .. }) }
fn tokbin_About_traits() where tokbin::About: Clone + Copy + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::Account as _;
fn tokbin_Account_field_predicates(this: &tokbin::Account) { let tokbin::Account { predicates: field, .. } = this else { return }; let _: *const Vec<tokbin::Predicate> = field; }
fn tokbin_Account_field_rule(this: &tokbin::Account) { let tokbin::Account { rule: field, .. } = this else { return }; let _: *const Option<tokbin::Rule> = field; }
fn tokbin_Account_field_next(this: &tokbin::Account) { let tokbin::Account { next: field, .. } = this else { return }; let _: *const tokbin::State = field; }
fn tokbin_Account_field_reason(this: &tokbin::Account) { let tokbin::Account { reason: field, .. } = this else { return }; let _: *const String = field; }
fn tokbin_Account_pattern(this: &tokbin::Account) -> bool { matches!(this, tokbin::Account { .. }) }
fn tokbin_Account_traits() where tokbin::Account: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::Action as _;
fn tokbin_Action_Set_field_0(this: &tokbin::Action) { let tokbin::Action::Set { 0: field, .. } = this else { return }; let _: *const Vec<(usize, tokbin::State)> = field; }
fn tokbin_Action_Set_literal(field0: Vec<(usize, tokbin::State)>) -> tokbin::Action { tokbin::Action::Set(field0) }
fn tokbin_Action_Corrupt_field_percent(this: &tokbin::Action) { let tokbin::Action::Corrupt { percent: field, .. } = this else { return }; let _: *const u8 = field; }
fn tokbin_Action_Corrupt_field_seed(this: &tokbin::Action) { let tokbin::Action::Corrupt { seed: field, .. } = this else { return }; let _: *const u64 = field; }
fn tokbin_Action_Corrupt_literal(percent: u8, seed: u64) -> tokbin::Action { tokbin::Action::Corrupt { percent, seed } }
fn tokbin_Action_FalseCycle_field_0(this: &tokbin::Action) { let tokbin::Action::FalseCycle { 0: field, .. } = this else { return }; let _: *const u64 = field; }
fn tokbin_Action_FalseCycle_literal(field0: u64) -> tokbin::Action { tokbin::Action::FalseCycle(field0) }
fn tokbin_Action_AddNode_field_0(this: &tokbin::Action) { let tokbin::Action::AddNode { 0: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_Action_AddNode_literal(field0: usize) -> tokbin::Action { tokbin::Action::AddNode(field0) }
fn tokbin_Action_RemoveNode_field_0(this: &tokbin::Action) { let tokbin::Action::RemoveNode { 0: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_Action_RemoveNode_literal(field0: usize) -> tokbin::Action { tokbin::Action::RemoveNode(field0) }
fn tokbin_Action_AddEdge_field_0(this: &tokbin::Action) { let tokbin::Action::AddEdge { 0: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_Action_AddEdge_field_1(this: &tokbin::Action) { let tokbin::Action::AddEdge { 1: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_Action_AddEdge_literal(field0: usize, field1: usize) -> tokbin::Action { tokbin::Action::AddEdge(field0, field1) }
fn tokbin_Action_RemoveEdge_field_0(this: &tokbin::Action) { let tokbin::Action::RemoveEdge { 0: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_Action_RemoveEdge_field_1(this: &tokbin::Action) { let tokbin::Action::RemoveEdge { 1: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_Action_RemoveEdge_literal(field0: usize, field1: usize) -> tokbin::Action { tokbin::Action::RemoveEdge(field0, field1) }
fn tokbin_Action_MoveRoot_field_0(this: &tokbin::Action) { let tokbin::Action::MoveRoot { 0: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_Action_MoveRoot_literal(field0: usize) -> tokbin::Action { tokbin::Action::MoveRoot(field0) }
fn tokbin_Action_scramble(network: &tokbin::Network, rules: &tokbin::Rules, nodes: &[usize], seed: u64) -> tokbin::Action { tokbin::Action::scramble(network, rules, nodes, seed) }
fn tokbin_Action_is_edit<'s>(this: &'s tokbin::Action) -> bool { tokbin::Action::is_edit(this) }
fn tokbin_Action_traits() where tokbin::Action: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::Budget as _;
fn tokbin_Budget_pattern(this: &tokbin::Budget) -> bool { matches!(this, tokbin::Budget { .. }) }
fn tokbin_Budget_new(units: u64) -> tokbin::Budget { tokbin::Budget::new(units) }
fn tokbin_Budget_unlimited() -> tokbin::Budget { tokbin::Budget::unlimited() }
fn tokbin_Budget_spend<'s>(this: &'s mut tokbin::Budget, units: u64) { tokbin::Budget::spend(this, units); }
fn tokbin_Budget_left<'s>(this: &'s tokbin::Budget) -> u64 { tokbin::Budget::left(this) }
fn tokbin_Budget_is_spent<'s>(this: &'s tokbin::Budget) -> bool { tokbin::Budget::is_spent(this) }
fn tokbin_Budget_lend<'s, T>(this: &'s mut tokbin::Budget, units: u64, job: impl FnOnce(&mut tokbin::Budget) -> T) -> T { tokbin::Budget::lend(this, units, job) }
fn tokbin_Budget_traits() where tokbin::Budget: Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::Census as _;
fn tokbin_Census_field_step(this: &tokbin::Census) { let tokbin::Census { step: field, .. } = this else { return }; let _: *const u128 = field; }
fn tokbin_Census_field_error(this: &tokbin::Census) { let tokbin::Census { error: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_Census_field_reset(this: &tokbin::Census) { let tokbin::Census { reset: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_Census_field_wrong(this: &tokbin::Census) { let tokbin::Census { wrong: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_Census_field_right(this: &tokbin::Census) { let tokbin::Census { right: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_Census_field_stale_tokens(this: &tokbin::Census) { let tokbin::Census { stale_tokens: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_Census_pattern(this: &tokbin::Census) -> bool { matches!(this, tokbin::Census { .. }) }
fn tokbin_Census_of(run: &tokbin::Run) -> tokbin::Census { tokbin::Census::of(run) }
fn tokbin_Census_traits() where tokbin::Census: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::Cleanup as _;
fn tokbin_Cleanup_field_loops(this: &tokbin::Cleanup) { let tokbin::Cleanup { loops: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_Cleanup_field_repeats(this: &tokbin::Cleanup) { let tokbin::Cleanup { repeats: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_Cleanup_pattern(this: &tokbin::Cleanup) -> bool { matches!(this, tokbin::Cleanup { .. }) }
fn tokbin_Cleanup_traits() where tokbin::Cleanup: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::Cursor as _;
fn tokbin_Cursor_pattern(this: &tokbin::Cursor) -> bool { matches!(this, tokbin::Cursor { .. }) }
fn tokbin_Cursor_run<'s>(this: &'s tokbin::Cursor) -> &'s tokbin::Run { tokbin::Cursor::run(this) }
fn tokbin_Cursor_era<'s>(this: &'s tokbin::Cursor) -> usize { tokbin::Cursor::era(this) }
fn tokbin_Cursor_traits() where tokbin::Cursor: Clone + Send + Sync + Unpin + std::fmt::Debug {}

use tokbin::Era as _;
fn tokbin_Era_pattern(this: &tokbin::Era) -> bool { matches!(this, tokbin::Era { .. }) }
fn tokbin_Era_start<'s>(this: &'s tokbin::Era) -> u128 { tokbin::Era::start(this) }
fn tokbin_Era_end<'s>(this: &'s tokbin::Era) -> Option<u128> { tokbin::Era::end(this) }
fn tokbin_Era_network<'s>(this: &'s tokbin::Era) -> &'s tokbin::Network { tokbin::Era::network(this) }
fn tokbin_Era_outcome<'s>(this: &'s tokbin::Era) -> Option<tokbin::Outcome> { tokbin::Era::outcome(this) }
fn tokbin_Era_traits() where tokbin::Era: Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::Error as _;
fn tokbin_Error_pattern(this: &tokbin::Error) -> bool { matches!(this, tokbin::Error { .. }) }
fn tokbin_Error_new(message: impl Into<String>) -> tokbin::Error { tokbin::Error::new(message) }
fn tokbin_Error_quote(text: &str) -> String { tokbin::Error::quote(text) }
fn tokbin_Error_traits() where tokbin::Error: Clone + Eq + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::Event as _;
fn tokbin_Event_field_step(this: &tokbin::Event) { let tokbin::Event { step: field, .. } = this else { return }; let _: *const u128 = field; }
fn tokbin_Event_field_action(this: &tokbin::Event) { let tokbin::Event { action: field, .. } = this else { return }; let _: *const tokbin::Action = field; }
fn tokbin_Event_pattern(this: &tokbin::Event) -> bool { matches!(this, tokbin::Event { .. }) }
fn tokbin_Event_new(step: u128, action: tokbin::Action) -> tokbin::Event { tokbin::Event::new(step, action) }
fn tokbin_Event_traits() where tokbin::Event: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::Generator as _;
fn tokbin_Generator_pattern(this: &tokbin::Generator) -> bool { matches!(this, tokbin::Generator { .. }) }
fn tokbin_Generator_examples() -> impl Iterator<Item = &'static str> { tokbin::Generator::examples() }
fn tokbin_Generator_is_meant_by(text: &str) -> bool { tokbin::Generator::is_meant_by(text) }
fn tokbin_Generator_parse(text: &str, seed: u64) -> Result<tokbin::Generator, tokbin::Error> { tokbin::Generator::parse(text, seed) }
fn tokbin_Generator_family<'s>(this: &'s tokbin::Generator) -> &'static str { tokbin::Generator::family(this) }
fn tokbin_Generator_node_count<'s>(this: &'s tokbin::Generator) -> u64 { tokbin::Generator::node_count(this) }
fn tokbin_Generator_edge_estimate<'s>(this: &'s tokbin::Generator) -> u64 { tokbin::Generator::edge_estimate(this) }
fn tokbin_Generator_network<'s>(this: &'s tokbin::Generator, root: Option<&str>) -> Result<tokbin::Network, tokbin::Error> { tokbin::Generator::network(this, root) }
fn tokbin_Generator_traits() where tokbin::Generator: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::Graph as _;
fn tokbin_Graph_pattern(this: &tokbin::Graph) -> bool { matches!(this, tokbin::Graph { .. }) }
fn tokbin_Graph_from_inline(text: &str) -> Result<(tokbin::Graph, tokbin::Cleanup), tokbin::Error> { tokbin::Graph::from_inline(text) }
fn tokbin_Graph_to_inline<'s>(this: &'s tokbin::Graph) -> String { tokbin::Graph::to_inline(this) }
fn tokbin_Graph_escape_name(name: &str) -> String { tokbin::Graph::escape_name(name) }
fn tokbin_Graph_unescape_name(text: &str) -> Result<String, tokbin::Error> { tokbin::Graph::unescape_name(text) }
fn tokbin_Graph_component_count<'s>(this: &'s tokbin::Graph) -> usize { tokbin::Graph::component_count(this) }
fn tokbin_Graph_node_count<'s>(this: &'s tokbin::Graph) -> usize { tokbin::Graph::node_count(this) }
fn tokbin_Graph_edge_count<'s>(this: &'s tokbin::Graph) -> usize { tokbin::Graph::edge_count(this) }
fn tokbin_Graph_names<'s>(this: &'s tokbin::Graph) -> &'s [String] { tokbin::Graph::names(this) }
fn tokbin_Graph_find<'s>(this: &'s tokbin::Graph, name: &str) -> Option<usize> { tokbin::Graph::find(this, name) }
fn tokbin_Graph_position<'s>(this: &'s tokbin::Graph, node: usize) -> Option<tokbin::Point> { tokbin::Graph::position(this, node) }
fn tokbin_Graph_neighbours<'s>(this: &'s tokbin::Graph, node: usize) -> impl std::iter::ExactSizeIterator<Item = usize> + Clone + 's { tokbin::Graph::neighbours(this, node) }
fn tokbin_Graph_has_edge<'s>(this: &'s tokbin::Graph, a: usize, b: usize) -> bool { tokbin::Graph::has_edge(this, a, b) }
fn tokbin_Graph_edges<'s>(this: &'s tokbin::Graph) -> impl Iterator<Item = (usize, usize)> + 's { tokbin::Graph::edges(this) }
fn tokbin_Graph_traits() where tokbin::Graph: Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::GraphBuilder as _;
fn tokbin_GraphBuilder_pattern(this: &tokbin::GraphBuilder) -> bool { matches!(this, tokbin::GraphBuilder { .. }) }
fn tokbin_GraphBuilder_new() -> tokbin::GraphBuilder { tokbin::GraphBuilder::new() }
fn tokbin_GraphBuilder_node<'s>(this: &'s mut tokbin::GraphBuilder, name: &str) -> Result<usize, tokbin::Error> { tokbin::GraphBuilder::node(this, name) }
fn tokbin_GraphBuilder_edge<'s>(this: &'s mut tokbin::GraphBuilder, a: usize, b: usize) -> Result<(), tokbin::Error> { tokbin::GraphBuilder::edge(this, a, b) }
fn tokbin_GraphBuilder_place<'s>(this: &'s mut tokbin::GraphBuilder, handle: usize, position: tokbin::Point) { tokbin::GraphBuilder::place(this, handle, position); }
fn tokbin_GraphBuilder_finish(this: tokbin::GraphBuilder) -> (tokbin::Graph, tokbin::Cleanup) { tokbin::GraphBuilder::finish(this) }
fn tokbin_GraphBuilder_traits() where tokbin::GraphBuilder: Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::Judge as _;
fn tokbin_Judge_pattern(this: &tokbin::Judge) -> bool { matches!(this, tokbin::Judge { .. }) }
fn tokbin_Judge_new(run: tokbin::Run, limit: u128) -> tokbin::Judge { tokbin::Judge::new(run, limit) }
fn tokbin_Judge_run<'s>(this: &'s tokbin::Judge) -> &'s tokbin::Run { tokbin::Judge::run(this) }
fn tokbin_Judge_give_up<'s>(this: &'s tokbin::Judge) -> tokbin::Outcome { tokbin::Judge::give_up(this) }
fn tokbin_Judge_work<'s>(this: &'s mut tokbin::Judge, budget: &mut tokbin::Budget) -> Option<tokbin::Outcome> { tokbin::Judge::work(this, budget) }
fn tokbin_Judge_traits() where tokbin::Judge: Clone + Send + Sync + Unpin + std::fmt::Debug {}

use tokbin::Kin as _;
fn tokbin_Kin_Parent_literal() -> tokbin::Kin { tokbin::Kin::Parent }
fn tokbin_Kin_Sibling_literal() -> tokbin::Kin { tokbin::Kin::Sibling }
fn tokbin_Kin_Child_literal() -> tokbin::Kin { tokbin::Kin::Child }
fn tokbin_Kin_exhaustive(this: tokbin::Kin) { match this { tokbin::Kin::Parent { .. } | tokbin::Kin::Sibling { .. } | tokbin::Kin::Child { .. } => {} } }
const _: () = assert!(tokbin::Kin::Parent as isize == 0);
const _: () = assert!(tokbin::Kin::Sibling as isize == 1);
const _: () = assert!(tokbin::Kin::Child as isize == 2);
fn tokbin_Kin_traits() where tokbin::Kin: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::Limit as _;
fn tokbin_Limit_Steps_literal() -> tokbin::Limit { tokbin::Limit::Steps }
fn tokbin_Limit_Work_literal() -> tokbin::Limit { tokbin::Limit::Work }
fn tokbin_Limit_Overflow_literal() -> tokbin::Limit { tokbin::Limit::Overflow }
const _: () = assert!(tokbin::Limit::Steps as isize == 0);
const _: () = assert!(tokbin::Limit::Work as isize == 1);
const _: () = assert!(tokbin::Limit::Overflow as isize == 2);
fn tokbin_Limit_traits() where tokbin::Limit: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::Look as _;
fn tokbin_Look_field_rank(this: &tokbin::Look) { let tokbin::Look { rank: field, .. } = this else { return }; let _: *const Option<u8> = field; }
fn tokbin_Look_field_error(this: &tokbin::Look) { let tokbin::Look { error: field, .. } = this else { return }; let _: *const bool = field; }
fn tokbin_Look_field_reset(this: &tokbin::Look) { let tokbin::Look { reset: field, .. } = this else { return }; let _: *const bool = field; }
fn tokbin_Look_field_token(this: &tokbin::Look) { let tokbin::Look { token: field, .. } = this else { return }; let _: *const bool = field; }
fn tokbin_Look_field_offers(this: &tokbin::Look) { let tokbin::Look { offers: field, .. } = this else { return }; let _: *const bool = field; }
fn tokbin_Look_field_waiting(this: &tokbin::Look) { let tokbin::Look { waiting: field, .. } = this else { return }; let _: *const bool = field; }
fn tokbin_Look_field_digit(this: &tokbin::Look) { let tokbin::Look { digit: field, .. } = this else { return }; let _: *const u8 = field; }
fn tokbin_Look_pattern(this: &tokbin::Look) -> bool { matches!(this, tokbin::Look { .. }) }
fn tokbin_Look_traits() where tokbin::Look: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::MAX_EDGES as _;
const _: usize = tokbin::MAX_EDGES;

use tokbin::MAX_EVENTS as _;
const _: usize = tokbin::MAX_EVENTS;

use tokbin::MAX_NODES as _;
const _: usize = tokbin::MAX_NODES;

use tokbin::Mark as _;
fn tokbin_Mark_field_kind(this: &tokbin::Mark) { let tokbin::Mark { kind: field, .. } = this else { return }; let _: *const tokbin::MarkKind = field; }
fn tokbin_Mark_field_first(this: &tokbin::Mark) { let tokbin::Mark { first: field, .. } = this else { return }; let _: *const u128 = field; }
fn tokbin_Mark_field_last(this: &tokbin::Mark) { let tokbin::Mark { last: field, .. } = this else { return }; let _: *const u128 = field; }
fn tokbin_Mark_pattern(this: &tokbin::Mark) -> bool { matches!(this, tokbin::Mark { .. }) }
fn tokbin_Mark_traits() where tokbin::Mark: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::MarkKind as _;
fn tokbin_MarkKind_Join_literal() -> tokbin::MarkKind { tokbin::MarkKind::Join }
fn tokbin_MarkKind_Error_literal() -> tokbin::MarkKind { tokbin::MarkKind::Error }
fn tokbin_MarkKind_Fault_literal() -> tokbin::MarkKind { tokbin::MarkKind::Fault }
fn tokbin_MarkKind_Edit_literal() -> tokbin::MarkKind { tokbin::MarkKind::Edit }
fn tokbin_MarkKind_Stabilized_literal() -> tokbin::MarkKind { tokbin::MarkKind::Stabilized }
const _: () = assert!(tokbin::MarkKind::Join as isize == 0);
const _: () = assert!(tokbin::MarkKind::Error as isize == 1);
const _: () = assert!(tokbin::MarkKind::Fault as isize == 2);
const _: () = assert!(tokbin::MarkKind::Edit as isize == 3);
const _: () = assert!(tokbin::MarkKind::Stabilized as isize == 4);
fn tokbin_MarkKind_traits() where tokbin::MarkKind: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::Move as _;
fn tokbin_Move_field_rule(this: &tokbin::Move) { let tokbin::Move { rule: field, .. } = this else { return }; let _: *const Option<u8> = field; }
fn tokbin_Move_field_next(this: &tokbin::Move) { let tokbin::Move { next: field, .. } = this else { return }; let _: *const tokbin::State = field; }
fn tokbin_Move_literal(rule: Option<u8>, next: tokbin::State) -> tokbin::Move { tokbin::Move { rule, next } }
fn tokbin_Move_traits() where tokbin::Move: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::Network as _;
fn tokbin_Network_pattern(this: &tokbin::Network) -> bool { matches!(this, tokbin::Network { .. }) }
fn tokbin_Network_around<'s>(this: &'s tokbin::Network, states: &[tokbin::State], node: usize) -> tokbin::StateSet { tokbin::Network::around(this, states, node) }
fn tokbin_Network_tree_parent<'s>(this: &'s tokbin::Network, rules: &tokbin::Rules, states: &[tokbin::State], node: usize) -> Option<usize> { tokbin::Network::tree_parent(this, rules, states, node) }
fn tokbin_Network_is_rightly_ranked<'s>(this: &'s tokbin::Network, rules: &tokbin::Rules, node: usize, state: tokbin::State) -> bool { tokbin::Network::is_rightly_ranked(this, rules, node, state) }
fn tokbin_Network_sweep<'s>(this: &'s tokbin::Network, rules: &tokbin::Rules, states: &[tokbin::State]) -> Vec<tokbin::State> { tokbin::Network::sweep(this, rules, states) }
fn tokbin_Network_is_legitimate<'s>(this: &'s tokbin::Network, rules: &tokbin::Rules, states: &[tokbin::State]) -> bool { tokbin::Network::is_legitimate(this, rules, states) }
fn tokbin_Network_new(graph: tokbin::Graph, root: Option<&str>) -> Result<tokbin::Network, tokbin::Error> { tokbin::Network::new(graph, root) }
fn tokbin_Network_parse(text: &str) -> Result<tokbin::Network, tokbin::Error> { tokbin::Network::parse(text) }
fn tokbin_Network_with_root<'s>(this: &'s tokbin::Network, root: usize) -> Result<tokbin::Network, tokbin::Error> { tokbin::Network::with_root(this, root) }
fn tokbin_Network_with_ports(this: tokbin::Network, seed: Option<u64>) -> tokbin::Network { tokbin::Network::with_ports(this, seed) }
fn tokbin_Network_graph<'s>(this: &'s tokbin::Network) -> &'s tokbin::Graph { tokbin::Network::graph(this) }
fn tokbin_Network_node_count<'s>(this: &'s tokbin::Network) -> usize { tokbin::Network::node_count(this) }
fn tokbin_Network_size<'s>(this: &'s tokbin::Network) -> usize { tokbin::Network::size(this) }
fn tokbin_Network_generator<'s>(this: &'s tokbin::Network) -> Option<tokbin::Generator> { tokbin::Network::generator(this) }
fn tokbin_Network_root<'s>(this: &'s tokbin::Network) -> usize { tokbin::Network::root(this) }
fn tokbin_Network_role<'s>(this: &'s tokbin::Network, node: usize) -> tokbin::Role { tokbin::Network::role(this, node) }
fn tokbin_Network_depth<'s>(this: &'s tokbin::Network, node: usize) -> usize { tokbin::Network::depth(this, node) }
fn tokbin_Network_eccentricity<'s>(this: &'s tokbin::Network) -> usize { tokbin::Network::eccentricity(this) }
fn tokbin_Network_nearest_first<'s>(this: &'s tokbin::Network) -> impl std::iter::DoubleEndedIterator<Item = usize> + 's { tokbin::Network::nearest_first(this) }
fn tokbin_Network_dag_parents<'s>(this: &'s tokbin::Network, node: usize) -> impl Iterator<Item = usize> + 's { tokbin::Network::dag_parents(this, node) }
fn tokbin_Network_port_seed<'s>(this: &'s tokbin::Network) -> Option<u64> { tokbin::Network::port_seed(this) }
fn tokbin_Network_ports<'s>(this: &'s tokbin::Network, node: usize) -> Vec<usize> { tokbin::Network::ports(this, node) }
fn tokbin_Network_traits() where tokbin::Network: Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::Outcome as _;
fn tokbin_Outcome_Stabilized_field_step(this: &tokbin::Outcome) { let tokbin::Outcome::Stabilized { step: field, .. } = this else { return }; let _: *const u128 = field; }
fn tokbin_Outcome_Stabilized_literal(step: u128) -> tokbin::Outcome { tokbin::Outcome::Stabilized { step } }
fn tokbin_Outcome_Cycle_field_step(this: &tokbin::Outcome) { let tokbin::Outcome::Cycle { step: field, .. } = this else { return }; let _: *const u128 = field; }
fn tokbin_Outcome_Cycle_field_period(this: &tokbin::Outcome) { let tokbin::Outcome::Cycle { period: field, .. } = this else { return }; let _: *const u128 = field; }
fn tokbin_Outcome_Cycle_literal(step: u128, period: u128) -> tokbin::Outcome { tokbin::Outcome::Cycle { step, period } }
fn tokbin_Outcome_Undecided_field_step(this: &tokbin::Outcome) { let tokbin::Outcome::Undecided { step: field, .. } = this else { return }; let _: *const u128 = field; }
fn tokbin_Outcome_Undecided_field_limit(this: &tokbin::Outcome) { let tokbin::Outcome::Undecided { limit: field, .. } = this else { return }; let _: *const tokbin::Limit = field; }
fn tokbin_Outcome_Undecided_literal(step: u128, limit: tokbin::Limit) -> tokbin::Outcome { tokbin::Outcome::Undecided { step, limit } }
fn tokbin_Outcome_name<'s>(this: &'s tokbin::Outcome) -> &'static str { tokbin::Outcome::name(this) }
fn tokbin_Outcome_step<'s>(this: &'s tokbin::Outcome) -> u128 { tokbin::Outcome::step(this) }
fn tokbin_Outcome_period<'s>(this: &'s tokbin::Outcome) -> Option<u128> { tokbin::Outcome::period(this) }
fn tokbin_Outcome_traits() where tokbin::Outcome: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::Point as _;
fn tokbin_Point(this: tokbin::Point) -> [f32; 2] { this }

use tokbin::Predicate as _;
fn tokbin_Predicate_field_name(this: &tokbin::Predicate) { let tokbin::Predicate { name: field, .. } = this else { return }; let _: *const &'static str = field; }
fn tokbin_Predicate_field_meaning(this: &tokbin::Predicate) { let tokbin::Predicate { meaning: field, .. } = this else { return }; let _: *const &'static str = field; }
fn tokbin_Predicate_field_holds(this: &tokbin::Predicate) { let tokbin::Predicate { holds: field, .. } = this else { return }; let _: *const bool = field; }
fn tokbin_Predicate_field_alarm(this: &tokbin::Predicate) { let tokbin::Predicate { alarm: field, .. } = this else { return }; let _: *const bool = field; }
fn tokbin_Predicate_field_witnesses(this: &tokbin::Predicate) { let tokbin::Predicate { witnesses: field, .. } = this else { return }; let _: *const tokbin::StateSet = field; }
fn tokbin_Predicate_pattern(this: &tokbin::Predicate) -> bool { matches!(this, tokbin::Predicate { .. }) }
fn tokbin_Predicate_traits() where tokbin::Predicate: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::Progress as _;
fn tokbin_Progress_pattern(this: &tokbin::Progress) -> bool { matches!(this, tokbin::Progress { .. }) }
fn tokbin_Progress_new(timeline: &tokbin::Timeline, steps: Vec<u128>) -> tokbin::Progress { tokbin::Progress::new(timeline, steps) }
fn tokbin_Progress_taken<'s>(this: &'s tokbin::Progress) -> &'s [tokbin::Census] { tokbin::Progress::taken(this) }
fn tokbin_Progress_work<'s>(this: &'s mut tokbin::Progress, timeline: &mut tokbin::Timeline, budget: &mut tokbin::Budget) -> bool { tokbin::Progress::work(this, timeline, budget) }
fn tokbin_Progress_traits() where tokbin::Progress: Clone + Send + Sync + Unpin + std::fmt::Debug {}

use tokbin::Role as _;
fn tokbin_Role_Root_literal() -> tokbin::Role { tokbin::Role::Root }
fn tokbin_Role_Member_literal() -> tokbin::Role { tokbin::Role::Member }
fn tokbin_Role_exhaustive(this: tokbin::Role) { match this { tokbin::Role::Root { .. } | tokbin::Role::Member { .. } => {} } }
const _: () = assert!(tokbin::Role::Root as isize == 0);
const _: () = assert!(tokbin::Role::Member as isize == 1);
fn tokbin_Role_traits() where tokbin::Role: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::Rule as _;
fn tokbin_Rule_field_name(this: &tokbin::Rule) { let tokbin::Rule { name: field, .. } = this else { return }; let _: *const &'static str = field; }
fn tokbin_Rule_field_guard(this: &tokbin::Rule) { let tokbin::Rule { guard: field, .. } = this else { return }; let _: *const &'static str = field; }
fn tokbin_Rule_field_action(this: &tokbin::Rule) { let tokbin::Rule { action: field, .. } = this else { return }; let _: *const &'static str = field; }
fn tokbin_Rule_field_why(this: &tokbin::Rule) { let tokbin::Rule { why: field, .. } = this else { return }; let _: *const &'static str = field; }
fn tokbin_Rule_pattern(this: &tokbin::Rule) -> bool { matches!(this, tokbin::Rule { .. }) }
fn tokbin_Rule_traits() where tokbin::Rule: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::RuleSet as _;
fn tokbin_RuleSet_about<'s>(this: &'s (dyn tokbin::RuleSet + 'static)) -> tokbin::About { tokbin::RuleSet::about(this) }
fn tokbin_RuleSet_list<'s>(this: &'s (dyn tokbin::RuleSet + 'static)) -> Vec<tokbin::Rule> { tokbin::RuleSet::list(this) }
fn tokbin_RuleSet_states<'s>(this: &'s (dyn tokbin::RuleSet + 'static)) -> Vec<(String, tokbin::Look)> { tokbin::RuleSet::states(this) }
fn tokbin_RuleSet_root_states<'s>(this: &'s (dyn tokbin::RuleSet + 'static)) -> Vec<tokbin::State> { tokbin::RuleSet::root_states(this) }
fn tokbin_RuleSet_fire<'s>(this: &'s (dyn tokbin::RuleSet + 'static), role: tokbin::Role, own: tokbin::State, around: tokbin::StateSet) -> tokbin::Move { tokbin::RuleSet::fire(this, role, own, around) }
fn tokbin_RuleSet_predicates<'s>(this: &'s (dyn tokbin::RuleSet + 'static), argument1: tokbin::Role, argument2: tokbin::State, argument3: tokbin::StateSet) -> Vec<tokbin::Predicate> { tokbin::RuleSet::predicates(this, argument1, argument2, argument3) }
fn tokbin_RuleSet_variables<'s>(this: &'s (dyn tokbin::RuleSet + 'static), argument1: tokbin::State) -> Vec<tokbin::Variable> { tokbin::RuleSet::variables(this, argument1) }
fn tokbin_RuleSet_may_follow<'s>(this: &'s (dyn tokbin::RuleSet + 'static), argument1: tokbin::Look, argument2: tokbin::Look) -> bool { tokbin::RuleSet::may_follow(this, argument1, argument2) }
fn tokbin_RuleSet_counter_base<'s>(this: &'s (dyn tokbin::RuleSet + 'static)) -> Option<u8> { tokbin::RuleSet::counter_base(this) }
fn tokbin_RuleSet_supertraits<T: tokbin::RuleSet>(this: T) -> impl Send + Sync { this }
struct LeastRuleSet;
impl tokbin::RuleSet for LeastRuleSet {
    fn about(self: &Self) -> tokbin::About { panic!() }
    fn list(self: &Self) -> Vec<tokbin::Rule> { panic!() }
    fn states(self: &Self) -> Vec<(String, tokbin::Look)> { panic!() }
    fn root_states(self: &Self) -> Vec<tokbin::State> { panic!() }
    fn fire(self: &Self, _: tokbin::Role, _: tokbin::State, _: tokbin::StateSet) -> tokbin::Move { panic!() }
}
struct WholeRuleSet;
impl tokbin::RuleSet for WholeRuleSet {
    fn about(self: &Self) -> tokbin::About { panic!() }
    fn list(self: &Self) -> Vec<tokbin::Rule> { panic!() }
    fn states(self: &Self) -> Vec<(String, tokbin::Look)> { panic!() }
    fn root_states(self: &Self) -> Vec<tokbin::State> { panic!() }
    fn fire(self: &Self, _: tokbin::Role, _: tokbin::State, _: tokbin::StateSet) -> tokbin::Move { panic!() }
    fn predicates(self: &Self, _: tokbin::Role, _: tokbin::State, _: tokbin::StateSet) -> Vec<tokbin::Predicate> { panic!() }
    fn variables(self: &Self, _: tokbin::State) -> Vec<tokbin::Variable> { panic!() }
    fn may_follow(self: &Self, _: tokbin::Look, _: tokbin::Look) -> bool { panic!() }
    fn counter_base(self: &Self) -> Option<u8> { panic!() }
}

use tokbin::Rules as _;
fn tokbin_Rules_pattern(this: &tokbin::Rules) -> bool { matches!(this, tokbin::Rules { .. }) }
fn tokbin_Rules_kin<'s>(this: &'s tokbin::Rules, own: tokbin::State, other: tokbin::State) -> Option<tokbin::Kin> { tokbin::Rules::kin(this, own, other) }
fn tokbin_Rules_names() -> impl Iterator<Item = &'static str> { tokbin::Rules::names() }
fn tokbin_Rules_named(name: &str, base: u8) -> Result<tokbin::Rules, tokbin::Error> { tokbin::Rules::named(name, base) }
fn tokbin_Rules_custom(set: std::sync::Arc<dyn tokbin::RuleSet>) -> Result<tokbin::Rules, tokbin::Error> { tokbin::Rules::custom(set) }
fn tokbin_Rules_definition<'s>(this: &'s tokbin::Rules) -> std::sync::Arc<dyn tokbin::RuleSet> { tokbin::Rules::definition(this) }
fn tokbin_Rules_name<'s>(this: &'s tokbin::Rules) -> &'static str { tokbin::Rules::name(this) }
fn tokbin_Rules_about<'s>(this: &'s tokbin::Rules) -> tokbin::About { tokbin::Rules::about(this) }
fn tokbin_Rules_base<'s>(this: &'s tokbin::Rules) -> u8 { tokbin::Rules::base(this) }
fn tokbin_Rules_counter_base<'s>(this: &'s tokbin::Rules) -> Option<u8> { tokbin::Rules::counter_base(this) }
fn tokbin_Rules_list<'s>(this: &'s tokbin::Rules) -> &'s [tokbin::Rule] { tokbin::Rules::list(this) }
fn tokbin_Rules_state_count<'s>(this: &'s tokbin::Rules) -> usize { tokbin::Rules::state_count(this) }
fn tokbin_Rules_states<'s>(this: &'s tokbin::Rules) -> impl Iterator<Item = tokbin::State> + use<> { tokbin::Rules::states(this) }
fn tokbin_Rules_root_states<'s>(this: &'s tokbin::Rules) -> &'s [tokbin::State] { tokbin::Rules::root_states(this) }
fn tokbin_Rules_look<'s>(this: &'s tokbin::Rules, state: tokbin::State) -> tokbin::Look { tokbin::Rules::look(this, state) }
fn tokbin_Rules_variables<'s>(this: &'s tokbin::Rules, state: tokbin::State) -> Vec<tokbin::Variable> { tokbin::Rules::variables(this, state) }
fn tokbin_Rules_notation<'s>(this: &'s tokbin::Rules, state: tokbin::State) -> &'s str { tokbin::Rules::notation(this, state) }
fn tokbin_Rules_format<'s>(this: &'s tokbin::Rules, states: &[tokbin::State], separator: &str) -> String { tokbin::Rules::format(this, states, separator) }
fn tokbin_Rules_parse<'s>(this: &'s tokbin::Rules, text: &str) -> Result<tokbin::State, tokbin::Error> { tokbin::Rules::parse(this, text) }
fn tokbin_Rules_parse_all<'s>(this: &'s tokbin::Rules, text: &str) -> Result<Vec<tokbin::State>, tokbin::Error> { tokbin::Rules::parse_all(this, text) }
fn tokbin_Rules_fire<'s>(this: &'s tokbin::Rules, role: tokbin::Role, own: tokbin::State, around: tokbin::StateSet) -> tokbin::Move { tokbin::Rules::fire(this, role, own, around) }
fn tokbin_Rules_explain<'s>(this: &'s tokbin::Rules, role: tokbin::Role, own: tokbin::State, around: tokbin::StateSet) -> tokbin::Account { tokbin::Rules::explain(this, role, own, around) }
fn tokbin_Rules_reset<'s>(this: &'s tokbin::Rules) -> tokbin::State { tokbin::Rules::reset(this) }
fn tokbin_Rules_resting<'s>(this: &'s tokbin::Rules, depth: usize) -> tokbin::State { tokbin::Rules::resting(this, depth) }
fn tokbin_Rules_failed<'s>(this: &'s tokbin::Rules) -> tokbin::State { tokbin::Rules::failed(this) }
fn tokbin_Rules_translate<'s>(this: &'s tokbin::Rules, role: tokbin::Role, state: tokbin::State, from: &tokbin::Rules) -> tokbin::State { tokbin::Rules::translate(this, role, state, from) }
fn tokbin_Rules_traits() where tokbin::Rules: Clone + Default + PartialEq + Send + Sync + Unpin + std::fmt::Debug {}

use tokbin::Run as _;
fn tokbin_Run_pattern(this: &tokbin::Run) -> bool { matches!(this, tokbin::Run { .. }) }
fn tokbin_Run_new(network: &tokbin::Network, rules: &tokbin::Rules, states: Vec<tokbin::State>) -> Result<tokbin::Run, tokbin::Error> { tokbin::Run::new(network, rules, states) }
fn tokbin_Run_network<'s>(this: &'s tokbin::Run) -> &'s tokbin::Network { tokbin::Run::network(this) }
fn tokbin_Run_rules<'s>(this: &'s tokbin::Run) -> &'s tokbin::Rules { tokbin::Run::rules(this) }
fn tokbin_Run_now<'s>(this: &'s tokbin::Run) -> u128 { tokbin::Run::now(this) }
fn tokbin_Run_states<'s>(this: &'s tokbin::Run) -> &'s [tokbin::State] { tokbin::Run::states(this) }
fn tokbin_Run_colours<'s>(this: &'s tokbin::Run) -> Option<&'s [bool]> { tokbin::Run::colours(this) }
fn tokbin_Run_conflicts<'s>(this: &'s tokbin::Run) -> Vec<(usize, usize)> { tokbin::Run::conflicts(this) }
fn tokbin_Run_parents<'s>(this: &'s tokbin::Run) -> Vec<Option<usize>> { tokbin::Run::parents(this) }
fn tokbin_Run_is_legitimate<'s>(this: &'s tokbin::Run) -> bool { tokbin::Run::is_legitimate(this) }
fn tokbin_Run_explain<'s>(this: &'s tokbin::Run, node: usize) -> tokbin::Account { tokbin::Run::explain(this, node) }
fn tokbin_Run_step<'s>(this: &'s mut tokbin::Run) { tokbin::Run::step(this); }
fn tokbin_Run_advance_to<'s>(this: &'s mut tokbin::Run, target: u128, budget: &mut tokbin::Budget) -> bool { tokbin::Run::advance_to(this, target, budget) }
fn tokbin_Run_outcome(this: tokbin::Run, limit: u128, budget: &mut tokbin::Budget) -> tokbin::Outcome { tokbin::Run::outcome(this, limit, budget) }
fn tokbin_Run_traits() where tokbin::Run: Clone + Send + Sync + Unpin + std::fmt::Debug {}

use tokbin::Scenario as _;
fn tokbin_Scenario_field_network(this: &tokbin::Scenario) { let tokbin::Scenario { network: field, .. } = this else { return }; let _: *const tokbin::Network = field; }
fn tokbin_Scenario_field_rules(this: &tokbin::Scenario) { let tokbin::Scenario { rules: field, .. } = this else { return }; let _: *const tokbin::Rules = field; }
fn tokbin_Scenario_field_start(this: &tokbin::Scenario) { let tokbin::Scenario { start: field, .. } = this else { return }; let _: *const tokbin::Start = field; }
fn tokbin_Scenario_field_seed(this: &tokbin::Scenario) { let tokbin::Scenario { seed: field, .. } = this else { return }; let _: *const u64 = field; }
fn tokbin_Scenario_field_colouring(this: &tokbin::Scenario) { let tokbin::Scenario { colouring: field, .. } = this else { return }; let _: *const bool = field; }
fn tokbin_Scenario_field_events(this: &tokbin::Scenario) { let tokbin::Scenario { events: field, .. } = this else { return }; let _: *const Vec<tokbin::Event> = field; }
fn tokbin_Scenario_pattern(this: &tokbin::Scenario) -> bool { matches!(this, tokbin::Scenario { .. }) }
fn tokbin_Scenario_new(network: tokbin::Network) -> tokbin::Scenario { tokbin::Scenario::new(network) }
fn tokbin_Scenario_run<'s>(this: &'s tokbin::Scenario) -> Result<tokbin::Run, tokbin::Error> { tokbin::Scenario::run(this) }
fn tokbin_Scenario_fork<'s>(this: &'s tokbin::Scenario, step: u128, action: tokbin::Action) -> tokbin::Scenario { tokbin::Scenario::fork(this, step, action) }
fn tokbin_Scenario_with_rules<'s>(this: &'s tokbin::Scenario, rules: &tokbin::Rules) -> Result<tokbin::Scenario, tokbin::Error> { tokbin::Scenario::with_rules(this, rules) }
fn tokbin_Scenario_traits() where tokbin::Scenario: Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug {}

use tokbin::Start as _;
fn tokbin_Start_Random_literal() -> tokbin::Start { tokbin::Start::Random }
fn tokbin_Start_Reset_literal() -> tokbin::Start { tokbin::Start::Reset }
fn tokbin_Start_Legal_literal() -> tokbin::Start { tokbin::Start::Legal }
fn tokbin_Start_FalseCycle_literal() -> tokbin::Start { tokbin::Start::FalseCycle }
fn tokbin_Start_Fuse_literal() -> tokbin::Start { tokbin::Start::Fuse }
fn tokbin_Start_States_field_0(this: &tokbin::Start) { let tokbin::Start::States { 0: field, .. } = this else { return }; let _: *const Vec<tokbin::State> = field; }
fn tokbin_Start_States_literal(field0: Vec<tokbin::State>) -> tokbin::Start { tokbin::Start::States(field0) }
fn tokbin_Start_parse(text: &str, rules: &tokbin::Rules) -> Result<tokbin::Start, tokbin::Error> { tokbin::Start::parse(text, rules) }
fn tokbin_Start_to_text<'s>(this: &'s tokbin::Start, rules: &tokbin::Rules) -> String { tokbin::Start::to_text(this, rules) }
fn tokbin_Start_states<'s>(this: &'s tokbin::Start, network: &tokbin::Network, rules: &tokbin::Rules, seed: u64) -> Result<Vec<tokbin::State>, tokbin::Error> { tokbin::Start::states(this, network, rules, seed) }
fn tokbin_Start_traits() where tokbin::Start: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::State as _;
fn tokbin_State_field_0(this: &tokbin::State) { let tokbin::State { 0: field, .. } = this else { return }; let _: *const u8 = field; }
fn tokbin_State_literal(field0: u8) -> tokbin::State { tokbin::State(field0) }
fn tokbin_State_index(this: tokbin::State) -> usize { tokbin::State::index(this) }
fn tokbin_State_traits() where tokbin::State: Clone + Copy + Default + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe, tokbin::StateSet: FromIterator<tokbin::State> {}

use tokbin::StateSet as _;
fn tokbin_StateSet_pattern(this: &tokbin::StateSet) -> bool { matches!(this, tokbin::StateSet { .. }) }
const _: tokbin::StateSet = tokbin::StateSet::EMPTY;
fn tokbin_StateSet_of(state: tokbin::State) -> tokbin::StateSet { tokbin::StateSet::of(state) }
fn tokbin_StateSet_any(this: tokbin::StateSet) -> bool { tokbin::StateSet::any(this) }
fn tokbin_StateSet_differ(this: tokbin::StateSet) -> bool { tokbin::StateSet::differ(this) }
fn tokbin_StateSet_contains(this: tokbin::StateSet, state: tokbin::State) -> bool { tokbin::StateSet::contains(this, state) }
fn tokbin_StateSet_first(this: tokbin::StateSet) -> Option<tokbin::State> { tokbin::StateSet::first(this) }
fn tokbin_StateSet_traits() where tokbin::StateSet: Clone + Copy + Default + Eq + FromIterator<tokbin::State> + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::ops::BitAnd<Output = tokbin::StateSet> + std::ops::BitOr<Output = tokbin::StateSet> + std::ops::Sub<Output = tokbin::StateSet> + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::Timeline as _;
fn tokbin_Timeline_pattern(this: &tokbin::Timeline) -> bool { matches!(this, tokbin::Timeline { .. }) }
fn tokbin_Timeline_new(scenario: tokbin::Scenario) -> Result<tokbin::Timeline, tokbin::Error> { tokbin::Timeline::new(scenario) }
fn tokbin_Timeline_switch_to<'s>(this: &'s mut tokbin::Timeline, scenario: tokbin::Scenario) -> Result<(), tokbin::Error> { tokbin::Timeline::switch_to(this, scenario) }
fn tokbin_Timeline_scenario<'s>(this: &'s tokbin::Timeline) -> &'s tokbin::Scenario { tokbin::Timeline::scenario(this) }
fn tokbin_Timeline_eras<'s>(this: &'s tokbin::Timeline) -> &'s [tokbin::Era] { tokbin::Timeline::eras(this) }
fn tokbin_Timeline_era_at<'s>(this: &'s tokbin::Timeline, step: u128) -> usize { tokbin::Timeline::era_at(this, step) }
fn tokbin_Timeline_cursor<'s>(this: &'s tokbin::Timeline) -> tokbin::Cursor { tokbin::Timeline::cursor(this) }
fn tokbin_Timeline_run_at<'s>(this: &'s mut tokbin::Timeline, step: u128) -> tokbin::Run { tokbin::Timeline::run_at(this, step) }
fn tokbin_Timeline_seek<'s>(this: &'s mut tokbin::Timeline, cursor: &mut tokbin::Cursor, step: u128, budget: &mut tokbin::Budget) -> bool { tokbin::Timeline::seek(this, cursor, step, budget) }
fn tokbin_Timeline_explore<'s>(this: &'s mut tokbin::Timeline, budget: &mut tokbin::Budget) -> bool { tokbin::Timeline::explore(this, budget) }
fn tokbin_Timeline_explored_to<'s>(this: &'s tokbin::Timeline) -> u128 { tokbin::Timeline::explored_to(this) }
fn tokbin_Timeline_marks<'s>(this: &'s tokbin::Timeline) -> &'s [tokbin::Mark] { tokbin::Timeline::marks(this) }
fn tokbin_Timeline_next_mark<'s>(this: &'s tokbin::Timeline, step: u128) -> Option<u128> { tokbin::Timeline::next_mark(this, step) }
fn tokbin_Timeline_quiet_until<'s>(this: &'s tokbin::Timeline, step: u128) -> Option<u128> { tokbin::Timeline::quiet_until(this, step) }
fn tokbin_Timeline_traits() where tokbin::Timeline: Clone + Send + Sync + Unpin + std::fmt::Debug {}

use tokbin::TokenWait as _;
fn tokbin_TokenWait_pattern(this: &tokbin::TokenWait) -> bool { matches!(this, tokbin::TokenWait { .. }) }
fn tokbin_TokenWait_new(run: &tokbin::Run, node: usize) -> tokbin::TokenWait { tokbin::TokenWait::new(run, node) }
fn tokbin_TokenWait_work<'s>(this: &'s mut tokbin::TokenWait, budget: &mut tokbin::Budget) -> Option<tokbin::Wait> { tokbin::TokenWait::work(this, budget) }
fn tokbin_TokenWait_traits() where tokbin::TokenWait: Clone + Send + Sync + Unpin + std::fmt::Debug {}

use tokbin::Variable as _;
fn tokbin_Variable_field_symbol(this: &tokbin::Variable) { let tokbin::Variable { symbol: field, .. } = this else { return }; let _: *const &'static str = field; }
fn tokbin_Variable_field_name(this: &tokbin::Variable) { let tokbin::Variable { name: field, .. } = this else { return }; let _: *const &'static str = field; }
fn tokbin_Variable_field_value(this: &tokbin::Variable) { let tokbin::Variable { value: field, .. } = this else { return }; let _: *const String = field; }
fn tokbin_Variable_field_bits(this: &tokbin::Variable) { let tokbin::Variable { bits: field, .. } = this else { return }; let _: *const String = field; }
fn tokbin_Variable_pattern(this: &tokbin::Variable) -> bool { matches!(this, tokbin::Variable { .. }) }
fn tokbin_Variable_new(symbol: &'static str, name: &'static str, value: &str, code: u8, width: u32) -> tokbin::Variable { tokbin::Variable::new(symbol, name, value, code, width) }
fn tokbin_Variable_traits() where tokbin::Variable: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::Wait as _;
fn tokbin_Wait_Steps_field_0(this: &tokbin::Wait) { let tokbin::Wait::Steps { 0: field, .. } = this else { return }; let _: *const u128 = field; }
fn tokbin_Wait_Steps_literal(field0: u128) -> tokbin::Wait { tokbin::Wait::Steps(field0) }
fn tokbin_Wait_Never_literal() -> tokbin::Wait { tokbin::Wait::Never }
fn tokbin_Wait_Overflow_literal() -> tokbin::Wait { tokbin::Wait::Overflow }
fn tokbin_Wait_traits() where tokbin::Wait: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::check::Checker as _;
fn tokbin_check_Checker_pattern(this: &tokbin::check::Checker) -> bool { matches!(this, tokbin::check::Checker { .. }) }
fn tokbin_check_Checker_new(network: &tokbin::Network, rules: &tokbin::Rules, memory_limit_bytes: u64) -> Result<tokbin::check::Checker, tokbin::Error> { tokbin::check::Checker::new(network, rules, memory_limit_bytes) }
fn tokbin_check_Checker_configurations<'s>(this: &'s tokbin::check::Checker) -> u64 { tokbin::check::Checker::configurations(this) }
fn tokbin_check_Checker_work<'s>(this: &'s mut tokbin::check::Checker, budget: &mut tokbin::Budget) -> Option<tokbin::check::Report> { tokbin::check::Checker::work(this, budget) }
fn tokbin_check_Checker_progress<'s>(this: &'s tokbin::check::Checker) -> f64 { tokbin::check::Checker::progress(this) }
fn tokbin_check_Checker_split<'s>(this: &'s mut tokbin::check::Checker, parts: usize, budget: &mut tokbin::Budget) -> Option<Vec<tokbin::check::Checker>> { tokbin::check::Checker::split(this, parts, budget) }
fn tokbin_check_Checker_traits() where tokbin::check::Checker: Send + Sync + Unpin + std::fmt::Debug {}

use tokbin::check::Report as _;
fn tokbin_check_Report_field_configurations(this: &tokbin::check::Report) { let tokbin::check::Report { configurations: field, .. } = this else { return }; let _: *const u64 = field; }
fn tokbin_check_Report_field_failing(this: &tokbin::check::Report) { let tokbin::check::Report { failing: field, .. } = this else { return }; let _: *const u64 = field; }
fn tokbin_check_Report_field_worst_steps(this: &tokbin::check::Report) { let tokbin::check::Report { worst_steps: field, .. } = this else { return }; let _: *const u64 = field; }
fn tokbin_check_Report_field_worst_start(this: &tokbin::check::Report) { let tokbin::check::Report { worst_start: field, .. } = this else { return }; let _: *const Option<Vec<tokbin::State>> = field; }
fn tokbin_check_Report_field_counterexample(this: &tokbin::check::Report) { let tokbin::check::Report { counterexample: field, .. } = this else { return }; let _: *const Option<Vec<tokbin::State>> = field; }
fn tokbin_check_Report_field_closure_violations(this: &tokbin::check::Report) { let tokbin::check::Report { closure_violations: field, .. } = this else { return }; let _: *const u64 = field; }
fn tokbin_check_Report_field_closure_counterexample(this: &tokbin::check::Report) { let tokbin::check::Report { closure_counterexample: field, .. } = this else { return }; let _: *const Option<Vec<tokbin::State>> = field; }
fn tokbin_check_Report_field_starts_by_steps(this: &tokbin::check::Report) { let tokbin::check::Report { starts_by_steps: field, .. } = this else { return }; let _: *const Vec<u64> = field; }
fn tokbin_check_Report_pattern(this: &tokbin::check::Report) -> bool { matches!(this, tokbin::check::Report { .. }) }
fn tokbin_check_Report_passes<'s>(this: &'s tokbin::check::Report) -> bool { tokbin::check::Report::passes(this) }
fn tokbin_check_Report_merge(this: tokbin::check::Report, other: tokbin::check::Report) -> tokbin::check::Report { tokbin::check::Report::merge(this, other) }
fn tokbin_check_Report_traits() where tokbin::check::Report: Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::experiment::DEFAULT_WORK as _;
const _: u64 = tokbin::experiment::DEFAULT_WORK;

use tokbin::experiment::Finding as _;
fn tokbin_experiment_Finding_field_scenario(this: &tokbin::experiment::Finding) { let tokbin::experiment::Finding { scenario: field, .. } = this else { return }; let _: *const tokbin::Scenario = field; }
fn tokbin_experiment_Finding_field_outcome(this: &tokbin::experiment::Finding) { let tokbin::experiment::Finding { outcome: field, .. } = this else { return }; let _: *const tokbin::Outcome = field; }
fn tokbin_experiment_Finding_pattern(this: &tokbin::experiment::Finding) -> bool { matches!(this, tokbin::experiment::Finding { .. }) }
fn tokbin_experiment_Finding_traits() where tokbin::experiment::Finding: Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug {}

use tokbin::experiment::Job as _;
fn tokbin_experiment_Job_pattern(this: &tokbin::experiment::Job) -> bool { matches!(this, tokbin::experiment::Job { .. }) }
fn tokbin_experiment_Job_work<'s>(this: &'s mut tokbin::experiment::Job, budget: &mut tokbin::Budget) -> Option<tokbin::experiment::Row> { tokbin::experiment::Job::work(this, budget) }
fn tokbin_experiment_Job_traits() where tokbin::experiment::Job: Clone + Send + Sync + Unpin + std::fmt::Debug {}

use tokbin::experiment::Plan as _;
fn tokbin_experiment_Plan_pattern(this: &tokbin::experiment::Plan) -> bool { matches!(this, tokbin::experiment::Plan { .. }) }
fn tokbin_experiment_Plan_new(options: &tokbin::experiment::PlanOptions) -> Result<tokbin::experiment::Plan, tokbin::Error> { tokbin::experiment::Plan::new(options) }
fn tokbin_experiment_Plan_len<'s>(this: &'s tokbin::experiment::Plan) -> usize { tokbin::experiment::Plan::len(this) }
fn tokbin_experiment_Plan_job<'s>(this: &'s tokbin::experiment::Plan, index: usize) -> Result<tokbin::experiment::Job, tokbin::Error> { tokbin::experiment::Plan::job(this, index) }
fn tokbin_experiment_Plan_traits() where tokbin::experiment::Plan: Clone + Send + Sync + Unpin + std::fmt::Debug {}

use tokbin::experiment::PlanOptions as _;
fn tokbin_experiment_PlanOptions_field_family(this: &tokbin::experiment::PlanOptions) { let tokbin::experiment::PlanOptions { family: field, .. } = this else { return }; let _: *const String = field; }
fn tokbin_experiment_PlanOptions_field_sizes(this: &tokbin::experiment::PlanOptions) { let tokbin::experiment::PlanOptions { sizes: field, .. } = this else { return }; let _: *const String = field; }
fn tokbin_experiment_PlanOptions_field_rules(this: &tokbin::experiment::PlanOptions) { let tokbin::experiment::PlanOptions { rules: field, .. } = this else { return }; let _: *const String = field; }
fn tokbin_experiment_PlanOptions_field_bases(this: &tokbin::experiment::PlanOptions) { let tokbin::experiment::PlanOptions { bases: field, .. } = this else { return }; let _: *const String = field; }
fn tokbin_experiment_PlanOptions_field_seeds(this: &tokbin::experiment::PlanOptions) { let tokbin::experiment::PlanOptions { seeds: field, .. } = this else { return }; let _: *const String = field; }
fn tokbin_experiment_PlanOptions_field_init(this: &tokbin::experiment::PlanOptions) { let tokbin::experiment::PlanOptions { init: field, .. } = this else { return }; let _: *const String = field; }
fn tokbin_experiment_PlanOptions_field_root(this: &tokbin::experiment::PlanOptions) { let tokbin::experiment::PlanOptions { root: field, .. } = this else { return }; let _: *const Option<String> = field; }
fn tokbin_experiment_PlanOptions_field_fault(this: &tokbin::experiment::PlanOptions) { let tokbin::experiment::PlanOptions { fault: field, .. } = this else { return }; let _: *const String = field; }
fn tokbin_experiment_PlanOptions_field_work(this: &tokbin::experiment::PlanOptions) { let tokbin::experiment::PlanOptions { work: field, .. } = this else { return }; let _: *const u64 = field; }
fn tokbin_experiment_PlanOptions_field_search(this: &tokbin::experiment::PlanOptions) { let tokbin::experiment::PlanOptions { search: field, .. } = this else { return }; let _: *const u64 = field; }
fn tokbin_experiment_PlanOptions_field_mutate_graph(this: &tokbin::experiment::PlanOptions) { let tokbin::experiment::PlanOptions { mutate_graph: field, .. } = this else { return }; let _: *const bool = field; }
fn tokbin_experiment_PlanOptions_pattern(this: &tokbin::experiment::PlanOptions) -> bool { matches!(this, tokbin::experiment::PlanOptions { .. }) }
fn tokbin_experiment_PlanOptions_traits() where tokbin::experiment::PlanOptions: Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::experiment::Row as _;
fn tokbin_experiment_Row_field_job(this: &tokbin::experiment::Row) { let tokbin::experiment::Row { job: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_experiment_Row_field_nodes(this: &tokbin::experiment::Row) { let tokbin::experiment::Row { nodes: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_experiment_Row_field_edges(this: &tokbin::experiment::Row) { let tokbin::experiment::Row { edges: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_experiment_Row_field_eccentricity(this: &tokbin::experiment::Row) { let tokbin::experiment::Row { eccentricity: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_experiment_Row_field_outcome(this: &tokbin::experiment::Row) { let tokbin::experiment::Row { outcome: field, .. } = this else { return }; let _: *const tokbin::Outcome = field; }
fn tokbin_experiment_Row_field_firings(this: &tokbin::experiment::Row) { let tokbin::experiment::Row { firings: field, .. } = this else { return }; let _: *const Option<Vec<u64>> = field; }
fn tokbin_experiment_Row_pattern(this: &tokbin::experiment::Row) -> bool { matches!(this, tokbin::experiment::Row { .. }) }
fn tokbin_experiment_Row_steps<'s>(this: &'s tokbin::experiment::Row) -> u128 { tokbin::experiment::Row::steps(this) }
fn tokbin_experiment_Row_generator<'s>(this: &'s tokbin::experiment::Row) -> tokbin::Generator { tokbin::experiment::Row::generator(this) }
fn tokbin_experiment_Row_rules<'s>(this: &'s tokbin::experiment::Row) -> &'s tokbin::Rules { tokbin::experiment::Row::rules(this) }
fn tokbin_experiment_Row_start<'s>(this: &'s tokbin::experiment::Row) -> String { tokbin::experiment::Row::start(this) }
fn tokbin_experiment_Row_seed<'s>(this: &'s tokbin::experiment::Row) -> u64 { tokbin::experiment::Row::seed(this) }
fn tokbin_experiment_Row_fault<'s>(this: &'s tokbin::experiment::Row) -> Option<String> { tokbin::experiment::Row::fault(this) }
fn tokbin_experiment_Row_fault_step<'s>(this: &'s tokbin::experiment::Row) -> Option<u128> { tokbin::experiment::Row::fault_step(this) }
fn tokbin_experiment_Row_scenario<'s>(this: &'s tokbin::experiment::Row) -> tokbin::Scenario { tokbin::experiment::Row::scenario(this) }
fn tokbin_experiment_Row_traits() where tokbin::experiment::Row: Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug {}

use tokbin::experiment::Search as _;
fn tokbin_experiment_Search_pattern(this: &tokbin::experiment::Search) -> bool { matches!(this, tokbin::experiment::Search { .. }) }
fn tokbin_experiment_Search_new(network: &tokbin::Network, rules: &tokbin::Rules, options: &tokbin::experiment::SearchOptions) -> Result<tokbin::experiment::Search, tokbin::Error> { tokbin::experiment::Search::new(network, rules, options) }
fn tokbin_experiment_Search_work<'s>(this: &'s mut tokbin::experiment::Search, budget: &mut tokbin::Budget) -> bool { tokbin::experiment::Search::work(this, budget) }
fn tokbin_experiment_Search_progress<'s>(this: &'s tokbin::experiment::Search) -> tokbin::experiment::SearchProgress { tokbin::experiment::Search::progress(this) }
fn tokbin_experiment_Search_best<'s>(this: &'s tokbin::experiment::Search) -> Option<&'s tokbin::experiment::Finding> { tokbin::experiment::Search::best(this) }
fn tokbin_experiment_Search_undecided<'s>(this: &'s tokbin::experiment::Search) -> Option<&'s tokbin::experiment::Finding> { tokbin::experiment::Search::undecided(this) }
fn tokbin_experiment_Search_traits() where tokbin::experiment::Search: Clone + Send + Sync + Unpin + std::fmt::Debug {}

use tokbin::experiment::SearchOptions as _;
fn tokbin_experiment_SearchOptions_field_seed(this: &tokbin::experiment::SearchOptions) { let tokbin::experiment::SearchOptions { seed: field, .. } = this else { return }; let _: *const u64 = field; }
fn tokbin_experiment_SearchOptions_field_evaluations(this: &tokbin::experiment::SearchOptions) { let tokbin::experiment::SearchOptions { evaluations: field, .. } = this else { return }; let _: *const u64 = field; }
fn tokbin_experiment_SearchOptions_field_mutate_graph(this: &tokbin::experiment::SearchOptions) { let tokbin::experiment::SearchOptions { mutate_graph: field, .. } = this else { return }; let _: *const bool = field; }
fn tokbin_experiment_SearchOptions_field_work(this: &tokbin::experiment::SearchOptions) { let tokbin::experiment::SearchOptions { work: field, .. } = this else { return }; let _: *const u64 = field; }
fn tokbin_experiment_SearchOptions_field_first(this: &tokbin::experiment::SearchOptions) { let tokbin::experiment::SearchOptions { first: field, .. } = this else { return }; let _: *const Option<Vec<tokbin::State>> = field; }
fn tokbin_experiment_SearchOptions_pattern(this: &tokbin::experiment::SearchOptions) -> bool { matches!(this, tokbin::experiment::SearchOptions { .. }) }
fn tokbin_experiment_SearchOptions_traits() where tokbin::experiment::SearchOptions: Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin::experiment::SearchProgress as _;
fn tokbin_experiment_SearchProgress_field_evaluations(this: &tokbin::experiment::SearchProgress) { let tokbin::experiment::SearchProgress { evaluations: field, .. } = this else { return }; let _: *const u64 = field; }
fn tokbin_experiment_SearchProgress_field_restarts(this: &tokbin::experiment::SearchProgress) { let tokbin::experiment::SearchProgress { restarts: field, .. } = this else { return }; let _: *const u64 = field; }
fn tokbin_experiment_SearchProgress_field_undecided(this: &tokbin::experiment::SearchProgress) { let tokbin::experiment::SearchProgress { undecided: field, .. } = this else { return }; let _: *const u64 = field; }
fn tokbin_experiment_SearchProgress_field_shrinking(this: &tokbin::experiment::SearchProgress) { let tokbin::experiment::SearchProgress { shrinking: field, .. } = this else { return }; let _: *const bool = field; }
fn tokbin_experiment_SearchProgress_pattern(this: &tokbin::experiment::SearchProgress) -> bool { matches!(this, tokbin::experiment::SearchProgress { .. }) }
fn tokbin_experiment_SearchProgress_traits() where tokbin::experiment::SearchProgress: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin_formats::graph_file::Annotations as _;
fn tokbin_formats_graph_file_Annotations_pattern(this: &tokbin_formats::graph_file::Annotations) -> bool { matches!(this, tokbin_formats::graph_file::Annotations { .. }) }
fn tokbin_formats_graph_file_Annotations_of_run(run: &tokbin::Run) -> tokbin_formats::graph_file::Annotations { tokbin_formats::graph_file::Annotations::of_run(run) }
fn tokbin_formats_graph_file_Annotations_new(root: usize, states: Vec<String>, parents: Vec<Option<usize>>) -> tokbin_formats::graph_file::Annotations { tokbin_formats::graph_file::Annotations::new(root, states, parents) }
fn tokbin_formats_graph_file_Annotations_traits() where tokbin_formats::graph_file::Annotations: Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin_formats::graph_file::Format as _;
fn tokbin_formats_graph_file_Format_EdgeList_literal() -> tokbin_formats::graph_file::Format { tokbin_formats::graph_file::Format::EdgeList }
fn tokbin_formats_graph_file_Format_Csv_literal() -> tokbin_formats::graph_file::Format { tokbin_formats::graph_file::Format::Csv }
fn tokbin_formats_graph_file_Format_Matrix_literal() -> tokbin_formats::graph_file::Format { tokbin_formats::graph_file::Format::Matrix }
fn tokbin_formats_graph_file_Format_Dot_literal() -> tokbin_formats::graph_file::Format { tokbin_formats::graph_file::Format::Dot }
fn tokbin_formats_graph_file_Format_GraphMl_literal() -> tokbin_formats::graph_file::Format { tokbin_formats::graph_file::Format::GraphMl }
fn tokbin_formats_graph_file_Format_Gml_literal() -> tokbin_formats::graph_file::Format { tokbin_formats::graph_file::Format::Gml }
fn tokbin_formats_graph_file_Format_Graph6_literal() -> tokbin_formats::graph_file::Format { tokbin_formats::graph_file::Format::Graph6 }
fn tokbin_formats_graph_file_Format_Pajek_literal() -> tokbin_formats::graph_file::Format { tokbin_formats::graph_file::Format::Pajek }
fn tokbin_formats_graph_file_Format_MatrixMarket_literal() -> tokbin_formats::graph_file::Format { tokbin_formats::graph_file::Format::MatrixMarket }
fn tokbin_formats_graph_file_Format_Json_literal() -> tokbin_formats::graph_file::Format { tokbin_formats::graph_file::Format::Json }
const _: () = assert!(tokbin_formats::graph_file::Format::EdgeList as isize == 0);
const _: () = assert!(tokbin_formats::graph_file::Format::Csv as isize == 1);
const _: () = assert!(tokbin_formats::graph_file::Format::Matrix as isize == 2);
const _: () = assert!(tokbin_formats::graph_file::Format::Dot as isize == 3);
const _: () = assert!(tokbin_formats::graph_file::Format::GraphMl as isize == 4);
const _: () = assert!(tokbin_formats::graph_file::Format::Gml as isize == 5);
const _: () = assert!(tokbin_formats::graph_file::Format::Graph6 as isize == 6);
const _: () = assert!(tokbin_formats::graph_file::Format::Pajek as isize == 7);
const _: () = assert!(tokbin_formats::graph_file::Format::MatrixMarket as isize == 8);
const _: () = assert!(tokbin_formats::graph_file::Format::Json as isize == 9);
const _: &[tokbin_formats::graph_file::Format] = tokbin_formats::graph_file::Format::ALL;
const _: &[tokbin_formats::graph_file::Format] = tokbin_formats::graph_file::Format::WRITABLE;
fn tokbin_formats_graph_file_Format_name(this: tokbin_formats::graph_file::Format) -> &'static str { tokbin_formats::graph_file::Format::name(this) }
fn tokbin_formats_graph_file_Format_from_extension(extension: &str) -> Option<tokbin_formats::graph_file::Format> { tokbin_formats::graph_file::Format::from_extension(extension) }
fn tokbin_formats_graph_file_Format_traits() where tokbin_formats::graph_file::Format: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = tokbin::Error> {}

use tokbin_formats::graph_file::GraphFile as _;
fn tokbin_formats_graph_file_GraphFile_field_graph(this: &tokbin_formats::graph_file::GraphFile) { let tokbin_formats::graph_file::GraphFile { graph: field, .. } = this else { return }; let _: *const tokbin::Graph = field; }
fn tokbin_formats_graph_file_GraphFile_field_format(this: &tokbin_formats::graph_file::GraphFile) { let tokbin_formats::graph_file::GraphFile { format: field, .. } = this else { return }; let _: *const tokbin_formats::graph_file::Format = field; }
fn tokbin_formats_graph_file_GraphFile_field_notices(this: &tokbin_formats::graph_file::GraphFile) { let tokbin_formats::graph_file::GraphFile { notices: field, .. } = this else { return }; let _: *const Vec<String> = field; }
fn tokbin_formats_graph_file_GraphFile_field_root(this: &tokbin_formats::graph_file::GraphFile) { let tokbin_formats::graph_file::GraphFile { root: field, .. } = this else { return }; let _: *const Option<String> = field; }
fn tokbin_formats_graph_file_GraphFile_pattern(this: &tokbin_formats::graph_file::GraphFile) -> bool { matches!(this, tokbin_formats::graph_file::GraphFile { .. }) }
fn tokbin_formats_graph_file_GraphFile_resolve<'s>(this: &'s tokbin_formats::graph_file::GraphFile, name_or_id: &str) -> Option<&'s str> { tokbin_formats::graph_file::GraphFile::resolve(this, name_or_id) }
fn tokbin_formats_graph_file_GraphFile_traits() where tokbin_formats::graph_file::GraphFile: Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin_formats::graph_file::MAX_BYTES as _;
const _: usize = tokbin_formats::graph_file::MAX_BYTES;

use tokbin_formats::graph_file::ReadOptions as _;
fn tokbin_formats_graph_file_ReadOptions_field_file_name(this: &tokbin_formats::graph_file::ReadOptions) { let tokbin_formats::graph_file::ReadOptions { file_name: field, .. } = this else { return }; let _: *const Option<String> = field; }
fn tokbin_formats_graph_file_ReadOptions_field_format(this: &tokbin_formats::graph_file::ReadOptions) { let tokbin_formats::graph_file::ReadOptions { format: field, .. } = this else { return }; let _: *const Option<tokbin_formats::graph_file::Format> = field; }
fn tokbin_formats_graph_file_ReadOptions_field_header(this: &tokbin_formats::graph_file::ReadOptions) { let tokbin_formats::graph_file::ReadOptions { header: field, .. } = this else { return }; let _: *const Option<bool> = field; }
fn tokbin_formats_graph_file_ReadOptions_field_index(this: &tokbin_formats::graph_file::ReadOptions) { let tokbin_formats::graph_file::ReadOptions { index: field, .. } = this else { return }; let _: *const Option<usize> = field; }
fn tokbin_formats_graph_file_ReadOptions_pattern(this: &tokbin_formats::graph_file::ReadOptions) -> bool { matches!(this, tokbin_formats::graph_file::ReadOptions { .. }) }
fn tokbin_formats_graph_file_ReadOptions_traits() where tokbin_formats::graph_file::ReadOptions: Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin_formats::graph_file::graph6 as _;
fn tokbin_formats_graph_file_graph6(graph: &tokbin::Graph) -> Option<String> { tokbin_formats::graph_file::graph6(graph) }

use tokbin_formats::graph_file::read as _;
fn tokbin_formats_graph_file_read(bytes: &[u8], options: &tokbin_formats::graph_file::ReadOptions) -> Result<tokbin_formats::graph_file::GraphFile, tokbin::Error> { tokbin_formats::graph_file::read(bytes, options) }

use tokbin_formats::graph_file::read_graph6_line as _;
fn tokbin_formats_graph_file_read_graph6_line(line: &str) -> Result<tokbin::Graph, tokbin::Error> { tokbin_formats::graph_file::read_graph6_line(line) }

use tokbin_formats::graph_file::write as _;
fn tokbin_formats_graph_file_write(format: tokbin_formats::graph_file::Format, graph: &tokbin::Graph, notes: &tokbin_formats::graph_file::Annotations) -> Result<String, tokbin::Error> { tokbin_formats::graph_file::write(format, graph, notes) }

use tokbin_formats::link::Link as _;
fn tokbin_formats_link_Link_field_scenario(this: &tokbin_formats::link::Link) { let tokbin_formats::link::Link { scenario: field, .. } = this else { return }; let _: *const tokbin::Scenario = field; }
fn tokbin_formats_link_Link_field_view(this: &tokbin_formats::link::Link) { let tokbin_formats::link::Link { view: field, .. } = this else { return }; let _: *const tokbin_formats::link::View = field; }
fn tokbin_formats_link_Link_pattern(this: &tokbin_formats::link::Link) -> bool { matches!(this, tokbin_formats::link::Link { .. }) }
fn tokbin_formats_link_Link_to_json<'s>(this: &'s tokbin_formats::link::Link) -> String { tokbin_formats::link::Link::to_json(this) }
fn tokbin_formats_link_Link_new(scenario: tokbin::Scenario) -> tokbin_formats::link::Link { tokbin_formats::link::Link::new(scenario) }
fn tokbin_formats_link_Link_parse(text: &str) -> Result<tokbin_formats::link::Link, tokbin::Error> { tokbin_formats::link::Link::parse(text) }
fn tokbin_formats_link_Link_fragment<'s>(this: &'s tokbin_formats::link::Link) -> String { tokbin_formats::link::Link::fragment(this) }
fn tokbin_formats_link_Link_settings<'s>(this: &'s tokbin_formats::link::Link) -> tokbin_formats::link::Settings { tokbin_formats::link::Link::settings(this) }
fn tokbin_formats_link_Link_traits() where tokbin_formats::link::Link: Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug {}

use tokbin_formats::link::Opened as _;
fn tokbin_formats_link_Opened_field_link(this: &tokbin_formats::link::Opened) { let tokbin_formats::link::Opened { link: field, .. } = this else { return }; let _: *const tokbin_formats::link::Link = field; }
fn tokbin_formats_link_Opened_field_nodes(this: &tokbin_formats::link::Opened) { let tokbin_formats::link::Opened { nodes: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_formats_link_Opened_field_edges(this: &tokbin_formats::link::Opened) { let tokbin_formats::link::Opened { edges: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_formats_link_Opened_field_components(this: &tokbin_formats::link::Opened) { let tokbin_formats::link::Opened { components: field, .. } = this else { return }; let _: *const usize = field; }
fn tokbin_formats_link_Opened_field_notices(this: &tokbin_formats::link::Opened) { let tokbin_formats::link::Opened { notices: field, .. } = this else { return }; let _: *const Vec<String> = field; }
fn tokbin_formats_link_Opened_pattern(this: &tokbin_formats::link::Opened) -> bool { matches!(this, tokbin_formats::link::Opened { .. }) }
fn tokbin_formats_link_Opened_traits() where tokbin_formats::link::Opened: Clone + Send + Sync + Unpin + std::fmt::Debug {}

use tokbin_formats::link::Settings as _;
fn tokbin_formats_link_Settings_pattern(this: &tokbin_formats::link::Settings) -> bool { matches!(this, tokbin_formats::link::Settings { .. }) }
fn tokbin_formats_link_Settings_from_file(bytes: &[u8]) -> Option<Result<tokbin_formats::link::Settings, tokbin::Error>> { tokbin_formats::link::Settings::from_file(bytes) }
fn tokbin_formats_link_Settings_is_link(text: &str) -> bool { tokbin_formats::link::Settings::is_link(text) }
fn tokbin_formats_link_Settings_from_link(text: &str) -> Result<tokbin_formats::link::Settings, tokbin::Error> { tokbin_formats::link::Settings::from_link(text) }
fn tokbin_formats_link_Settings_open<'s>(this: &'s tokbin_formats::link::Settings) -> Result<tokbin_formats::link::Opened, tokbin::Error> { tokbin_formats::link::Settings::open(this) }
fn tokbin_formats_link_Settings_open_file<'s>(this: &'s tokbin_formats::link::Settings, file: tokbin_formats::graph_file::GraphFile) -> Result<tokbin_formats::link::Opened, tokbin::Error> { tokbin_formats::link::Settings::open_file(this, file) }
fn tokbin_formats_link_Settings_open_on<'s>(this: &'s tokbin_formats::link::Settings, graph: tokbin::Graph) -> Result<tokbin_formats::link::Opened, tokbin::Error> { tokbin_formats::link::Settings::open_on(this, graph) }
fn tokbin_formats_link_Settings_get<'s>(this: &'s tokbin_formats::link::Settings, key: &str) -> Option<&'s str> { tokbin_formats::link::Settings::get(this, key) }
fn tokbin_formats_link_Settings_set<'s>(this: &'s mut tokbin_formats::link::Settings, key: &str, value: &str) -> Result<(), tokbin::Error> { tokbin_formats::link::Settings::set(this, key, value) }
fn tokbin_formats_link_Settings_size_estimate<'s>(this: &'s tokbin_formats::link::Settings) -> u64 { tokbin_formats::link::Settings::size_estimate(this) }
fn tokbin_formats_link_Settings_traits() where tokbin_formats::link::Settings: Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin_formats::link::VERSION as _;
const _: u32 = tokbin_formats::link::VERSION;

use tokbin_formats::link::View as _;
fn tokbin_formats_link_View_field_step(this: &tokbin_formats::link::View) { let tokbin_formats::link::View { step: field, .. } = this else { return }; let _: *const Option<u128> = field; }
fn tokbin_formats_link_View_field_embed(this: &tokbin_formats::link::View) { let tokbin_formats::link::View { embed: field, .. } = this else { return }; let _: *const bool = field; }
fn tokbin_formats_link_View_field_layout(this: &tokbin_formats::link::View) { let tokbin_formats::link::View { layout: field, .. } = this else { return }; let _: *const Option<String> = field; }
fn tokbin_formats_link_View_field_aspect(this: &tokbin_formats::link::View) { let tokbin_formats::link::View { aspect: field, .. } = this else { return }; let _: *const Option<f32> = field; }
fn tokbin_formats_link_View_field_pins(this: &tokbin_formats::link::View) { let tokbin_formats::link::View { pins: field, .. } = this else { return }; let _: *const Vec<(String, tokbin::Point)> = field; }
fn tokbin_formats_link_View_field_camera(this: &tokbin_formats::link::View) { let tokbin_formats::link::View { camera: field, .. } = this else { return }; let _: *const Option<(tokbin::Point, f32)> = field; }
fn tokbin_formats_link_View_field_node(this: &tokbin_formats::link::View) { let tokbin_formats::link::View { node: field, .. } = this else { return }; let _: *const Option<String> = field; }
fn tokbin_formats_link_View_field_panel(this: &tokbin_formats::link::View) { let tokbin_formats::link::View { panel: field, .. } = this else { return }; let _: *const Option<String> = field; }
fn tokbin_formats_link_View_field_versus(this: &tokbin_formats::link::View) { let tokbin_formats::link::View { versus: field, .. } = this else { return }; let _: *const Option<String> = field; }
fn tokbin_formats_link_View_field_names(this: &tokbin_formats::link::View) { let tokbin_formats::link::View { names: field, .. } = this else { return }; let _: *const bool = field; }
fn tokbin_formats_link_View_pattern(this: &tokbin_formats::link::View) -> bool { matches!(this, tokbin_formats::link::View { .. }) }
fn tokbin_formats_link_View_traits() where tokbin_formats::link::View: Clone + Default + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin_formats::table::header as _;
fn tokbin_formats_table_header() -> String { tokbin_formats::table::header() }

use tokbin_formats::table::json_line as _;
fn tokbin_formats_table_json_line(row: &tokbin::experiment::Row, site: &str) -> String { tokbin_formats::table::json_line(row, site) }

use tokbin_formats::table::line as _;
fn tokbin_formats_table_line(row: &tokbin::experiment::Row, site: &str) -> String { tokbin_formats::table::line(row, site) }

use tokbin_draw::Anchor as _;
fn tokbin_draw_Anchor_Start_literal() -> tokbin_draw::Anchor { tokbin_draw::Anchor::Start }
fn tokbin_draw_Anchor_Middle_literal() -> tokbin_draw::Anchor { tokbin_draw::Anchor::Middle }
fn tokbin_draw_Anchor_End_literal() -> tokbin_draw::Anchor { tokbin_draw::Anchor::End }
fn tokbin_draw_Anchor_exhaustive(this: tokbin_draw::Anchor) { match this { tokbin_draw::Anchor::Start { .. } | tokbin_draw::Anchor::Middle { .. } | tokbin_draw::Anchor::End { .. } => {} } }
const _: () = assert!(tokbin_draw::Anchor::Start as isize == 0);
const _: () = assert!(tokbin_draw::Anchor::Middle as isize == 1);
const _: () = assert!(tokbin_draw::Anchor::End as isize == 2);
fn tokbin_draw_Anchor_traits() where tokbin_draw::Anchor: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin_draw::Axis as _;
fn tokbin_draw_Axis_Eccentricity_literal() -> tokbin_draw::Axis { tokbin_draw::Axis::Eccentricity }
fn tokbin_draw_Axis_Nodes_literal() -> tokbin_draw::Axis { tokbin_draw::Axis::Nodes }
const _: () = assert!(tokbin_draw::Axis::Eccentricity as isize == 0);
const _: () = assert!(tokbin_draw::Axis::Nodes as isize == 1);
fn tokbin_draw_Axis_traits() where tokbin_draw::Axis: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = tokbin::Error> {}

use tokbin_draw::Camera as _;
fn tokbin_draw_Camera_field_centre(this: &tokbin_draw::Camera) { let tokbin_draw::Camera { centre: field, .. } = this else { return }; let _: *const tokbin::Point = field; }
fn tokbin_draw_Camera_field_scale(this: &tokbin_draw::Camera) { let tokbin_draw::Camera { scale: field, .. } = this else { return }; let _: *const f32 = field; }
fn tokbin_draw_Camera_literal(centre: tokbin::Point, scale: f32) -> tokbin_draw::Camera { tokbin_draw::Camera { centre, scale } }
fn tokbin_draw_Camera_fit(points: &[tokbin::Point], size: [f32; 2]) -> tokbin_draw::Camera { tokbin_draw::Camera::fit(points, size) }
fn tokbin_draw_Camera_to_screen<'s>(this: &'s tokbin_draw::Camera, point: tokbin::Point, size: [f32; 2]) -> tokbin::Point { tokbin_draw::Camera::to_screen(this, point, size) }
fn tokbin_draw_Camera_to_layout<'s>(this: &'s tokbin_draw::Camera, pixel: tokbin::Point, size: [f32; 2]) -> tokbin::Point { tokbin_draw::Camera::to_layout(this, pixel, size) }
fn tokbin_draw_Camera_node_radius<'s>(this: &'s tokbin_draw::Camera) -> f32 { tokbin_draw::Camera::node_radius(this) }
fn tokbin_draw_Camera_traits() where tokbin_draw::Camera: Clone + Copy + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin_draw::Figure as _;
fn tokbin_draw_Figure_field_layout(this: &tokbin_draw::Figure) { let tokbin_draw::Figure { layout: field, .. } = this else { return }; let _: *const Option<tokbin_draw::Layout> = field; }
fn tokbin_draw_Figure_field_aspect(this: &tokbin_draw::Figure) { let tokbin_draw::Figure { aspect: field, .. } = this else { return }; let _: *const f32 = field; }
fn tokbin_draw_Figure_field_positions(this: &tokbin_draw::Figure) { let tokbin_draw::Figure { positions: field, .. } = this else { return }; let _: *const Option<Vec<tokbin::Point>> = field; }
fn tokbin_draw_Figure_field_pins(this: &tokbin_draw::Figure) { let tokbin_draw::Figure { pins: field, .. } = this else { return }; let _: *const Vec<(String, tokbin::Point)> = field; }
fn tokbin_draw_Figure_field_legend(this: &tokbin_draw::Figure) { let tokbin_draw::Figure { legend: field, .. } = this else { return }; let _: *const bool = field; }
fn tokbin_draw_Figure_field_names(this: &tokbin_draw::Figure) { let tokbin_draw::Figure { names: field, .. } = this else { return }; let _: *const bool = field; }
fn tokbin_draw_Figure_pattern(this: &tokbin_draw::Figure) -> bool { matches!(this, tokbin_draw::Figure { .. }) }
fn tokbin_draw_Figure_step<'s>(this: &'s tokbin_draw::Figure, timeline: &mut tokbin::Timeline, step: u128) -> Result<tokbin_draw::Scene, tokbin::Error> { tokbin_draw::Figure::step(this, timeline, step) }
fn tokbin_draw_Figure_strip<'s>(this: &'s tokbin_draw::Figure, timeline: &mut tokbin::Timeline, steps: std::ops::RangeInclusive<u128>) -> Result<tokbin_draw::Scene, tokbin::Error> { tokbin_draw::Figure::strip(this, timeline, steps) }
fn tokbin_draw_Figure_space_time<'s>(this: &'s tokbin_draw::Figure, timeline: &mut tokbin::Timeline, steps: std::ops::RangeInclusive<u128>) -> Result<tokbin_draw::Scene, tokbin::Error> { tokbin_draw::Figure::space_time(this, timeline, steps) }
fn tokbin_draw_Figure_traits() where tokbin_draw::Figure: Clone + Default + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin_draw::Gif as _;
fn tokbin_draw_Gif_pattern(this: &tokbin_draw::Gif) -> bool { matches!(this, tokbin_draw::Gif { .. }) }
fn tokbin_draw_Gif_new(width: u32, height: u32, theme: tokbin_draw::Theme) -> Result<tokbin_draw::Gif, tokbin::Error> { tokbin_draw::Gif::new(width, height, theme) }
fn tokbin_draw_Gif_frame<'s>(this: &'s mut tokbin_draw::Gif, rgba: &[u8], centiseconds: u16) -> Result<(), tokbin::Error> { tokbin_draw::Gif::frame(this, rgba, centiseconds) }
fn tokbin_draw_Gif_finish(this: tokbin_draw::Gif) -> Result<Vec<u8>, tokbin::Error> { tokbin_draw::Gif::finish(this) }
fn tokbin_draw_Gif_traits() where tokbin_draw::Gif: Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin_draw::Ink as _;
fn tokbin_draw_Ink_Paper_literal() -> tokbin_draw::Ink { tokbin_draw::Ink::Paper }
fn tokbin_draw_Ink_Text_literal() -> tokbin_draw::Ink { tokbin_draw::Ink::Text }
fn tokbin_draw_Ink_Muted_literal() -> tokbin_draw::Ink { tokbin_draw::Ink::Muted }
fn tokbin_draw_Ink_Numeral_literal() -> tokbin_draw::Ink { tokbin_draw::Ink::Numeral }
fn tokbin_draw_Ink_Rank_field_0(this: &tokbin_draw::Ink) { let tokbin_draw::Ink::Rank { 0: field, .. } = this else { return }; let _: *const u8 = field; }
fn tokbin_draw_Ink_Rank_literal(field0: u8) -> tokbin_draw::Ink { tokbin_draw::Ink::Rank(field0) }
fn tokbin_draw_Ink_Pale_field_0(this: &tokbin_draw::Ink) { let tokbin_draw::Ink::Pale { 0: field, .. } = this else { return }; let _: *const u8 = field; }
fn tokbin_draw_Ink_Pale_literal(field0: u8) -> tokbin_draw::Ink { tokbin_draw::Ink::Pale(field0) }
fn tokbin_draw_Ink_Dim_field_0(this: &tokbin_draw::Ink) { let tokbin_draw::Ink::Dim { 0: field, .. } = this else { return }; let _: *const u8 = field; }
fn tokbin_draw_Ink_Dim_literal(field0: u8) -> tokbin_draw::Ink { tokbin_draw::Ink::Dim(field0) }
fn tokbin_draw_Ink_Error_literal() -> tokbin_draw::Ink { tokbin_draw::Ink::Error }
fn tokbin_draw_Ink_Token_literal() -> tokbin_draw::Ink { tokbin_draw::Ink::Token }
fn tokbin_draw_Ink_TokenRim_literal() -> tokbin_draw::Ink { tokbin_draw::Ink::TokenRim }
fn tokbin_draw_Ink_Tree_literal() -> tokbin_draw::Ink { tokbin_draw::Ink::Tree }
fn tokbin_draw_Ink_Parent_literal() -> tokbin_draw::Ink { tokbin_draw::Ink::Parent }
fn tokbin_draw_Ink_Faint_literal() -> tokbin_draw::Ink { tokbin_draw::Ink::Faint }
fn tokbin_draw_Ink_Blank_literal() -> tokbin_draw::Ink { tokbin_draw::Ink::Blank }
fn tokbin_draw_Ink_Focus_literal() -> tokbin_draw::Ink { tokbin_draw::Ink::Focus }
fn tokbin_draw_Ink_Black_literal() -> tokbin_draw::Ink { tokbin_draw::Ink::Black }
fn tokbin_draw_Ink_White_literal() -> tokbin_draw::Ink { tokbin_draw::Ink::White }
fn tokbin_draw_Ink_traits() where tokbin_draw::Ink: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin_draw::Layer as _;
fn tokbin_draw_Layer_field_fill(this: &tokbin_draw::Layer) { let tokbin_draw::Layer { fill: field, .. } = this else { return }; let _: *const Option<tokbin_draw::Ink> = field; }
fn tokbin_draw_Layer_field_stroke(this: &tokbin_draw::Layer) { let tokbin_draw::Layer { stroke: field, .. } = this else { return }; let _: *const Option<tokbin_draw::Stroke> = field; }
fn tokbin_draw_Layer_field_opacity(this: &tokbin_draw::Layer) { let tokbin_draw::Layer { opacity: field, .. } = this else { return }; let _: *const f32 = field; }
fn tokbin_draw_Layer_field_shapes(this: &tokbin_draw::Layer) { let tokbin_draw::Layer { shapes: field, .. } = this else { return }; let _: *const Vec<tokbin_draw::Shape> = field; }
fn tokbin_draw_Layer_literal(fill: Option<tokbin_draw::Ink>, stroke: Option<tokbin_draw::Stroke>, opacity: f32, shapes: Vec<tokbin_draw::Shape>) -> tokbin_draw::Layer { tokbin_draw::Layer { fill, stroke, opacity, shapes } }
fn tokbin_draw_Layer_traits() where tokbin_draw::Layer: Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin_draw::Layout as _;
fn tokbin_draw_Layout_Layered_literal() -> tokbin_draw::Layout { tokbin_draw::Layout::Layered }
fn tokbin_draw_Layout_Radial_literal() -> tokbin_draw::Layout { tokbin_draw::Layout::Radial }
fn tokbin_draw_Layout_Force_literal() -> tokbin_draw::Layout { tokbin_draw::Layout::Force }
fn tokbin_draw_Layout_Natural_literal() -> tokbin_draw::Layout { tokbin_draw::Layout::Natural }
const _: () = assert!(tokbin_draw::Layout::Layered as isize == 0);
const _: () = assert!(tokbin_draw::Layout::Radial as isize == 1);
const _: () = assert!(tokbin_draw::Layout::Force as isize == 2);
const _: () = assert!(tokbin_draw::Layout::Natural as isize == 3);
fn tokbin_draw_Layout_name(this: tokbin_draw::Layout) -> &'static str { tokbin_draw::Layout::name(this) }
fn tokbin_draw_Layout_best_for(network: &tokbin::Network) -> tokbin_draw::Layout { tokbin_draw::Layout::best_for(network) }
fn tokbin_draw_Layout_traits() where tokbin_draw::Layout: Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = tokbin::Error> {}

use tokbin_draw::Picture as _;
fn tokbin_draw_Picture_field_run(this: &tokbin_draw::Picture<'static>) { let tokbin_draw::Picture { run: field, .. } = this else { return }; let _: *const &'static tokbin::Run = field; }
fn tokbin_draw_Picture_field_positions(this: &tokbin_draw::Picture<'static>) { let tokbin_draw::Picture { positions: field, .. } = this else { return }; let _: *const &'static [tokbin::Point] = field; }
fn tokbin_draw_Picture_field_camera(this: &tokbin_draw::Picture<'static>) { let tokbin_draw::Picture { camera: field, .. } = this else { return }; let _: *const tokbin_draw::Camera = field; }
fn tokbin_draw_Picture_field_size(this: &tokbin_draw::Picture<'static>) { let tokbin_draw::Picture { size: field, .. } = this else { return }; let _: *const [f32; 2] = field; }
fn tokbin_draw_Picture_field_motion(this: &tokbin_draw::Picture<'static>) { let tokbin_draw::Picture { motion: field, .. } = this else { return }; let _: *const Option<(&'static [tokbin::State], f32)> = field; }
fn tokbin_draw_Picture_field_steady(this: &tokbin_draw::Picture<'static>) { let tokbin_draw::Picture { steady: field, .. } = this else { return }; let _: *const bool = field; }
fn tokbin_draw_Picture_field_names(this: &tokbin_draw::Picture<'static>) { let tokbin_draw::Picture { names: field, .. } = this else { return }; let _: *const bool = field; }
fn tokbin_draw_Picture_field_selected(this: &tokbin_draw::Picture<'static>) { let tokbin_draw::Picture { selected: field, .. } = this else { return }; let _: *const Option<usize> = field; }
fn tokbin_draw_Picture_field_lit(this: &tokbin_draw::Picture<'static>) { let tokbin_draw::Picture { lit: field, .. } = this else { return }; let _: *const &'static [usize] = field; }
fn tokbin_draw_Picture_field_ports(this: &tokbin_draw::Picture<'static>) { let tokbin_draw::Picture { ports: field, .. } = this else { return }; let _: *const bool = field; }
fn tokbin_draw_Picture_pattern(this: &tokbin_draw::Picture<'static>) -> bool { matches!(this, tokbin_draw::Picture { .. }) }
fn tokbin_draw_Picture_new<'a>(run: &'a tokbin::Run, positions: &'a [tokbin::Point], camera: tokbin_draw::Camera, size: [f32; 2]) -> tokbin_draw::Picture<'a> { tokbin_draw::Picture::new(run, positions, camera, size) }
fn tokbin_draw_Picture_edge_near<'s, 'a>(this: &'s tokbin_draw::Picture<'a>, pixel: tokbin::Point, reach: f32) -> Option<[usize; 2]> { tokbin_draw::Picture::edge_near(this, pixel, reach) }
fn tokbin_draw_Picture_scene<'s, 'a>(this: &'s tokbin_draw::Picture<'a>) -> tokbin_draw::Scene { tokbin_draw::Picture::scene(this) }
fn tokbin_draw_Picture_traits() where tokbin_draw::Picture<'static>: Clone + Copy + Send + Sync + Unpin + std::fmt::Debug {}

use tokbin_draw::Placement as _;
fn tokbin_draw_Placement_pattern(this: &tokbin_draw::Placement) -> bool { matches!(this, tokbin_draw::Placement { .. }) }
fn tokbin_draw_Placement_new(network: &tokbin::Network, layout: tokbin_draw::Layout, aspect: f32) -> tokbin_draw::Placement { tokbin_draw::Placement::new(network, layout, aspect) }
fn tokbin_draw_Placement_work<'s>(this: &'s mut tokbin_draw::Placement, budget: &mut tokbin::Budget) -> bool { tokbin_draw::Placement::work(this, budget) }
fn tokbin_draw_Placement_positions<'s>(this: &'s tokbin_draw::Placement) -> &'s [tokbin::Point] { tokbin_draw::Placement::positions(this) }
fn tokbin_draw_Placement_traits() where tokbin_draw::Placement: Send + Unpin {}

use tokbin_draw::Plot as _;
fn tokbin_draw_Plot_pattern(this: &tokbin_draw::Plot) -> bool { matches!(this, tokbin_draw::Plot { .. }) }
fn tokbin_draw_Plot_new(rows: &[tokbin::experiment::Row], axis: tokbin_draw::Axis, scale: tokbin_draw::Scale, size: [f32; 2]) -> tokbin_draw::Plot { tokbin_draw::Plot::new(rows, axis, scale, size) }
fn tokbin_draw_Plot_scene<'s>(this: &'s tokbin_draw::Plot) -> &'s tokbin_draw::Scene { tokbin_draw::Plot::scene(this) }
fn tokbin_draw_Plot_points<'s>(this: &'s tokbin_draw::Plot) -> &'s [tokbin::Point] { tokbin_draw::Plot::points(this) }
fn tokbin_draw_Plot_row_near<'s>(this: &'s tokbin_draw::Plot, at: tokbin::Point, reach: f32) -> Option<usize> { tokbin_draw::Plot::row_near(this, at, reach) }
fn tokbin_draw_Plot_traits() where tokbin_draw::Plot: Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin_draw::Point as _;

use tokbin_draw::Scale as _;
fn tokbin_draw_Scale_Linear_literal() -> tokbin_draw::Scale { tokbin_draw::Scale::Linear }
fn tokbin_draw_Scale_Log_literal() -> tokbin_draw::Scale { tokbin_draw::Scale::Log }
fn tokbin_draw_Scale_LogLog_literal() -> tokbin_draw::Scale { tokbin_draw::Scale::LogLog }
const _: () = assert!(tokbin_draw::Scale::Linear as isize == 0);
const _: () = assert!(tokbin_draw::Scale::Log as isize == 1);
const _: () = assert!(tokbin_draw::Scale::LogLog as isize == 2);
fn tokbin_draw_Scale_traits() where tokbin_draw::Scale: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = tokbin::Error> {}

use tokbin_draw::Scene as _;
fn tokbin_draw_Scene_field_size(this: &tokbin_draw::Scene) { let tokbin_draw::Scene { size: field, .. } = this else { return }; let _: *const [f32; 2] = field; }
fn tokbin_draw_Scene_field_layers(this: &tokbin_draw::Scene) { let tokbin_draw::Scene { layers: field, .. } = this else { return }; let _: *const Vec<tokbin_draw::Layer> = field; }
fn tokbin_draw_Scene_literal(size: [f32; 2], layers: Vec<tokbin_draw::Layer>) -> tokbin_draw::Scene { tokbin_draw::Scene { size, layers } }
fn tokbin_draw_Scene_traits() where tokbin_draw::Scene: Clone + Default + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin_draw::Shape as _;
fn tokbin_draw_Shape_Circle_field_centre(this: &tokbin_draw::Shape) { let tokbin_draw::Shape::Circle { centre: field, .. } = this else { return }; let _: *const tokbin::Point = field; }
fn tokbin_draw_Shape_Circle_field_radius(this: &tokbin_draw::Shape) { let tokbin_draw::Shape::Circle { radius: field, .. } = this else { return }; let _: *const f32 = field; }
fn tokbin_draw_Shape_Circle_literal(centre: tokbin::Point, radius: f32) -> tokbin_draw::Shape { tokbin_draw::Shape::Circle { centre, radius } }
fn tokbin_draw_Shape_Line_field_from(this: &tokbin_draw::Shape) { let tokbin_draw::Shape::Line { from: field, .. } = this else { return }; let _: *const tokbin::Point = field; }
fn tokbin_draw_Shape_Line_field_to(this: &tokbin_draw::Shape) { let tokbin_draw::Shape::Line { to: field, .. } = this else { return }; let _: *const tokbin::Point = field; }
fn tokbin_draw_Shape_Line_literal(from: tokbin::Point, to: tokbin::Point) -> tokbin_draw::Shape { tokbin_draw::Shape::Line { from, to } }
fn tokbin_draw_Shape_Curve_field_from(this: &tokbin_draw::Shape) { let tokbin_draw::Shape::Curve { from: field, .. } = this else { return }; let _: *const tokbin::Point = field; }
fn tokbin_draw_Shape_Curve_field_control(this: &tokbin_draw::Shape) { let tokbin_draw::Shape::Curve { control: field, .. } = this else { return }; let _: *const tokbin::Point = field; }
fn tokbin_draw_Shape_Curve_field_to(this: &tokbin_draw::Shape) { let tokbin_draw::Shape::Curve { to: field, .. } = this else { return }; let _: *const tokbin::Point = field; }
fn tokbin_draw_Shape_Curve_literal(from: tokbin::Point, control: tokbin::Point, to: tokbin::Point) -> tokbin_draw::Shape { tokbin_draw::Shape::Curve { from, control, to } }
fn tokbin_draw_Shape_Rect_field_corner(this: &tokbin_draw::Shape) { let tokbin_draw::Shape::Rect { corner: field, .. } = this else { return }; let _: *const tokbin::Point = field; }
fn tokbin_draw_Shape_Rect_field_size(this: &tokbin_draw::Shape) { let tokbin_draw::Shape::Rect { size: field, .. } = this else { return }; let _: *const [f32; 2] = field; }
fn tokbin_draw_Shape_Rect_literal(corner: tokbin::Point, size: [f32; 2]) -> tokbin_draw::Shape { tokbin_draw::Shape::Rect { corner, size } }
fn tokbin_draw_Shape_Triangle_field_0(this: &tokbin_draw::Shape) { let tokbin_draw::Shape::Triangle { 0: field, .. } = this else { return }; let _: *const [tokbin::Point; 3] = field; }
fn tokbin_draw_Shape_Triangle_literal(field0: [tokbin::Point; 3]) -> tokbin_draw::Shape { tokbin_draw::Shape::Triangle(field0) }
fn tokbin_draw_Shape_Polygon_field_0(this: &tokbin_draw::Shape) { let tokbin_draw::Shape::Polygon { 0: field, .. } = this else { return }; let _: *const Vec<tokbin::Point> = field; }
fn tokbin_draw_Shape_Polygon_literal(field0: Vec<tokbin::Point>) -> tokbin_draw::Shape { tokbin_draw::Shape::Polygon(field0) }
fn tokbin_draw_Shape_Text_field_at(this: &tokbin_draw::Shape) { let tokbin_draw::Shape::Text { at: field, .. } = this else { return }; let _: *const tokbin::Point = field; }
fn tokbin_draw_Shape_Text_field_text(this: &tokbin_draw::Shape) { let tokbin_draw::Shape::Text { text: field, .. } = this else { return }; let _: *const String = field; }
fn tokbin_draw_Shape_Text_field_size(this: &tokbin_draw::Shape) { let tokbin_draw::Shape::Text { size: field, .. } = this else { return }; let _: *const f32 = field; }
fn tokbin_draw_Shape_Text_field_bold(this: &tokbin_draw::Shape) { let tokbin_draw::Shape::Text { bold: field, .. } = this else { return }; let _: *const bool = field; }
fn tokbin_draw_Shape_Text_field_anchor(this: &tokbin_draw::Shape) { let tokbin_draw::Shape::Text { anchor: field, .. } = this else { return }; let _: *const tokbin_draw::Anchor = field; }
fn tokbin_draw_Shape_Text_literal(at: tokbin::Point, text: String, size: f32, bold: bool, anchor: tokbin_draw::Anchor) -> tokbin_draw::Shape { tokbin_draw::Shape::Text { at, text, size, bold, anchor } }
fn tokbin_draw_Shape_exhaustive(this: tokbin_draw::Shape) { match this { tokbin_draw::Shape::Circle { .. } | tokbin_draw::Shape::Line { .. } | tokbin_draw::Shape::Curve { .. } | tokbin_draw::Shape::Rect { .. } | tokbin_draw::Shape::Triangle { .. } | tokbin_draw::Shape::Polygon { .. } | tokbin_draw::Shape::Text { .. } => {} } }
fn tokbin_draw_Shape_traits() where tokbin_draw::Shape: Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin_draw::SpaceTime as _;
fn tokbin_draw_SpaceTime_pattern(this: &tokbin_draw::SpaceTime) -> bool { matches!(this, tokbin_draw::SpaceTime { .. }) }
fn tokbin_draw_SpaceTime_new(network: &tokbin::Network, first_step: u128, columns: usize) -> tokbin_draw::SpaceTime { tokbin_draw::SpaceTime::new(network, first_step, columns) }
fn tokbin_draw_SpaceTime_record<'s>(this: &'s mut tokbin_draw::SpaceTime, run: &tokbin::Run) { tokbin_draw::SpaceTime::record(this, run); }
fn tokbin_draw_SpaceTime_scene<'s>(this: &'s tokbin_draw::SpaceTime, size: [f32; 2], playhead: Option<u128>) -> tokbin_draw::Scene { tokbin_draw::SpaceTime::scene(this, size, playhead) }
fn tokbin_draw_SpaceTime_step_at<'s>(this: &'s tokbin_draw::SpaceTime, pixel: tokbin::Point, size: [f32; 2]) -> Option<u128> { tokbin_draw::SpaceTime::step_at(this, pixel, size) }
fn tokbin_draw_SpaceTime_traits() where tokbin_draw::SpaceTime: Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin_draw::Stroke as _;
fn tokbin_draw_Stroke_field_ink(this: &tokbin_draw::Stroke) { let tokbin_draw::Stroke { ink: field, .. } = this else { return }; let _: *const tokbin_draw::Ink = field; }
fn tokbin_draw_Stroke_field_width(this: &tokbin_draw::Stroke) { let tokbin_draw::Stroke { width: field, .. } = this else { return }; let _: *const f32 = field; }
fn tokbin_draw_Stroke_field_dash(this: &tokbin_draw::Stroke) { let tokbin_draw::Stroke { dash: field, .. } = this else { return }; let _: *const Option<[f32; 2]> = field; }
fn tokbin_draw_Stroke_literal(ink: tokbin_draw::Ink, width: f32, dash: Option<[f32; 2]>) -> tokbin_draw::Stroke { tokbin_draw::Stroke { ink, width, dash } }
fn tokbin_draw_Stroke_traits() where tokbin_draw::Stroke: Clone + Copy + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe {}

use tokbin_draw::Theme as _;
fn tokbin_draw_Theme_Light_literal() -> tokbin_draw::Theme { tokbin_draw::Theme::Light }
fn tokbin_draw_Theme_Dark_literal() -> tokbin_draw::Theme { tokbin_draw::Theme::Dark }
fn tokbin_draw_Theme_Grey_literal() -> tokbin_draw::Theme { tokbin_draw::Theme::Grey }
const _: () = assert!(tokbin_draw::Theme::Light as isize == 0);
const _: () = assert!(tokbin_draw::Theme::Dark as isize == 1);
const _: () = assert!(tokbin_draw::Theme::Grey as isize == 2);
fn tokbin_draw_Theme_colour(this: tokbin_draw::Theme, ink: tokbin_draw::Ink) -> [u8; 3] { tokbin_draw::Theme::colour(this, ink) }
fn tokbin_draw_Theme_traits() where tokbin_draw::Theme: Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = tokbin::Error> {}

use tokbin_draw::fill_places as _;
fn tokbin_draw_fill_places(graph: &tokbin::Graph, known: &dyn std::ops::Fn(&String) -> Option<tokbin::Point>) -> Vec<tokbin::Point> { tokbin_draw::fill_places(graph, known) }

use tokbin_draw::legend as _;
fn tokbin_draw_legend(rules: &tokbin::Rules, colouring: bool) -> Vec<(tokbin_draw::Scene, String)> { tokbin_draw::legend(rules, colouring) }

use tokbin_draw::svg as _;
fn tokbin_draw_svg(scene: &tokbin_draw::Scene, theme: tokbin_draw::Theme) -> String { tokbin_draw::svg(scene, theme) }

use tokbin_draw::tikz as _;
fn tokbin_draw_tikz(scene: &tokbin_draw::Scene, theme: tokbin_draw::Theme) -> Result<String, tokbin::Error> { tokbin_draw::tikz(scene, theme) }
