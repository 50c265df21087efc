//! A sweep's rows as CSV or as JSON, one run a line.
//!
//! ```
//! use tokbin::Budget;
//! use tokbin::experiment::{Plan, PlanOptions};
//! use tokbin_formats::table;
//!
//! let plan = Plan::new(&PlanOptions::default())?;
//! let row = plan.job(0)?.work(&mut Budget::unlimited()).unwrap();
//! let csv = table::header() + &table::line(&row, "");
//! assert!(csv.starts_with("job,graph,n,m,eccentricity,"));
//! assert!(csv.contains("\n0,path:4,4,3,3,repaired,2,36,random,0,"));
//! # Ok::<(), tokbin::Error>(())
//! ```

use std::sync::LazyLock;

use serde_json::Value;
use tokbin::Rules;
use tokbin::experiment::Row;

use crate::link::Link;

const MEASURES: &str =
    "job,graph,n,m,eccentricity,rules,base,states,init,seed,fault,fault_step,outcome,steps,period";
/// The text, and the numbers that can outgrow a double.
const JSON_STRINGS: &str = "graph,rules,init,seed,fault,fault_step,outcome,steps,period";

/// The rules of every rule set, so that all sweeps have one header and can be joined.
static RULE_NAMES: LazyLock<Vec<&str>> = LazyLock::new(|| {
    let mut names = Vec::new();
    for rules in Rules::names().flat_map(|name| Rules::named(name, 2)) {
        for rule in rules.list() {
            if !names.contains(&rule.name) {
                names.push(rule.name);
            }
        }
    }
    names
});

/// The line of column names, with its line feed. `docs/experiments.md` explains each.
pub fn header() -> String {
    format!("{MEASURES},{},link\n", RULE_NAMES.join(","))
}

/// A row's line, with its line feed. `site`, which may be empty, goes before the link's `#`.
pub fn line(row: &Row, site: &str) -> String {
    let link = text_cell(&address(row, site));
    format!("{},{link}\n", cells(row).join(","))
}

/// A row as one JSON object with the columns' names, and a line feed. An empty cell is `null`.
pub fn json_line(row: &Row, site: &str) -> String {
    let names = MEASURES.split(',').chain(RULE_NAMES.iter().copied());
    let field = |(name, cell): (&str, String)| match cell {
        _ if cell.is_empty() => format!("\"{name}\":null,"),
        _ if JSON_STRINGS.split(',').any(|known| known == name) => {
            format!("\"{name}\":{},", Value::from(cell))
        }
        _ => format!("\"{name}\":{cell},"),
    };
    let fields: String = names.zip(cells(row)).map(field).collect();
    format!("{{{fields}\"link\":{}}}\n", Value::from(address(row, site)))
}

/// Every cell but the link.
fn cells(row: &Row) -> Vec<String> {
    let rules = row.rules();
    let measures = [
        row.job.to_string(),
        row.generator().to_string(),
        row.nodes.to_string(),
        row.edges.to_string(),
        row.eccentricity.to_string(),
        rules.name().to_owned(),
        or_blank(rules.counter_base()),
        rules.state_count().to_string(),
        row.start(),
        row.seed().to_string(),
        or_blank(row.fault()),
        or_blank(row.fault_step()),
        row.outcome.name().to_owned(),
        row.steps().to_string(),
        or_blank(row.outcome.period()),
    ];
    let firings = RULE_NAMES.iter().map(|name| {
        let position = rules.list().iter().position(|rule| rule.name == *name);
        or_blank(position.and_then(|position| row.firings.as_ref()?.get(position)))
    });
    measures.into_iter().chain(firings).collect()
}

fn address(row: &Row, site: &str) -> String {
    let mut link = Link::new(row.scenario());
    link.view.step = row.fault_step();
    site.split('#').next().unwrap_or_default().to_owned() + &link.fragment()
}

fn or_blank(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}

/// Always quoted, since some readers take a bare `#` for a comment, and never a formula.
fn text_cell(text: &str) -> String {
    let is_inert = text.starts_with(|c: char| c.is_alphanumeric() || "#/.".contains(c));
    let guard = if is_inert { "" } else { "'" };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}

#[cfg(test)]
mod tests {
    use tokbin::Budget;
    use tokbin::experiment::{Plan, PlanOptions};

    use super::*;

    fn first_row(rules: &str) -> Row {
        let mut options = PlanOptions::default();
        (options.sizes, options.init, options.rules) = ("2".into(), "reset".into(), rules.into());
        let mut job = Plan::new(&options).unwrap().job(0).unwrap();
        job.work(&mut Budget::unlimited()).unwrap()
    }

    #[test]
    fn each_rule_set_fills_the_columns_of_its_own_rules() {
        let rules = "R_er,R_reset,R_erRank,R_join,R_tok,R_add,R_ready,R_erRoot,R_go,R_tick";
        assert_eq!(header(), format!("{MEASURES},{rules},link\n"));
        for (rules, expected) in [
            (
                "prose",
                "prose,2,36,reset,0,,,stabilized,1,,0,0,0,1,0,0,0,,,,",
            ),
            (
                "pascal",
                "pascal,,14,reset,0,,,stabilized,1,,0,0,,1,,,,0,0,0,",
            ),
        ] {
            let line = line(&first_row(rules), "");
            assert_eq!(
                line.split('"').next().unwrap(),
                format!("0,path:2,2,1,1,{expected}")
            );
        }
    }

    #[test]
    fn the_site_stays_text() {
        let line = line(&first_row("pascal"), "=A1,\"x\"#old");
        assert!(line.contains(",\"'=A1,\"\"x\"\"#v=1&"), "{line}");
    }
}
