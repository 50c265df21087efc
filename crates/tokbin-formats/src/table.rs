//! A sweep's rows as CSV or as JSON, one run a line.
//!
//! ```
//! use tokbin::Budget;
//! use tokbin::experiment::{Plan, PlanOptions};
//! use tokbin_formats::table::Columns;
//!
//! let plan = Plan::new(&PlanOptions::default())?;
//! let row = plan.job(0)?.work(&mut Budget::unlimited()).unwrap();
//! let columns = Columns::of(plan.rule_sets());
//! let csv = columns.header() + &columns.line(&row, "");
//! assert!(csv.starts_with("job,graph,n,m,eccentricity,"));
//! assert!(csv.contains("\n0,path:4,4,3,3,repaired,2,36,random,0,"));
//! # Ok::<(), tokbin::Error>(())
//! ```

use serde::Serializer;
use serde_json::Value;
use tokbin::Rules;
use tokbin::experiment::Row;

use crate::link::Link;

const MEASURES: &str =
    "job,graph,n,m,eccentricity,rules,base,states,init,seed,fault,fault_step,outcome,steps,period";
/// The text, and the numbers that can outgrow a double.
const JSON_STRINGS: &str = "graph,rules,init,seed,fault,fault_step,outcome,steps,period,link";
/// The rules of the paper's rule sets and of `pascal`. Scripts rely on their places.
const FIXED_RULES: &str = "R_er,R_reset,R_erRank,R_join,R_tok,R_add,R_ready,R_erRoot,R_go,R_tick";

/// A table's columns: the fixed ones, which end with `link`, and then one for each further rule.
///
/// The default has the fixed ones alone. `docs/experiments.md` explains each.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Columns {
    further_rules: Vec<String>,
}

impl Columns {
    /// The columns that count every rule of these rule sets, such as a
    /// [plan's](tokbin::experiment::Plan::rule_sets).
    pub fn of<'a>(rule_sets: impl IntoIterator<Item = &'a Rules>) -> Self {
        let mut further_rules = Vec::new();
        for rule in rule_sets.into_iter().flat_map(Rules::list) {
            let name = rule.name.to_string();
            if !has(FIXED_RULES, &name) && !further_rules.contains(&name) {
                further_rules.push(name);
            }
        }
        Self { further_rules }
    }

    /// The columns' names, which are also the fields of a line of JSON.
    pub fn names(&self) -> Vec<String> {
        let fixed = [MEASURES, FIXED_RULES, "link"].join(",");
        let mut names: Vec<String> = fixed.split(',').map(String::from).collect();
        for rule in &self.further_rules {
            // A rule called `steps` must not hide the measure.
            let mut name = rule.clone();
            while names.contains(&name) {
                name.insert_str(0, "R_");
            }
            names.push(name);
        }
        names
    }

    /// The line of column names, with its line feed.
    pub fn header(&self) -> String {
        csv_line(&self.names())
    }

    /// A row's line, with its line feed. `site`, which may be empty, goes before the link's `#`.
    pub fn line(&self, row: &Row, site: &str) -> String {
        csv_line(&self.cells(row, site))
    }

    /// A row as one JSON object with the columns' names, and a line feed. An empty cell is `null`.
    pub fn json_line(&self, row: &Row, site: &str) -> String {
        let names = self.names();
        let fields = names.iter().zip(self.cells(row, site)).map(|(name, cell)| {
            let value = match cell {
                _ if cell.is_empty() => Value::Null,
                _ if has(JSON_STRINGS, name) => Value::String(cell),
                _ => cell.parse().map_or(Value::String(cell), Value::Number),
            };
            (name, value)
        });
        let mut line = Vec::new();
        serde_json::Serializer::new(&mut line)
            .collect_map(fields)
            .expect("the keys are text");
        String::from_utf8(line).expect("JSON is UTF-8") + "\n"
    }

    fn cells(&self, row: &Row, site: &str) -> Vec<String> {
        let rules = row.rules();
        let mut cells = vec![
            row.job.to_string(),
            row.generator().to_string(),
            row.nodes.to_string(),
            row.edges.to_string(),
            row.eccentricity.to_string(),
            rules.name().to_owned(),
            or_blank(rules.counter_base()),
            rules.needs().states.to_string(),
            row.start(),
            row.seed().to_string(),
            or_blank(row.fault()),
            or_blank(row.struck_at()),
            row.verdict.name().to_owned(),
            row.duration().to_string(),
            or_blank(row.verdict.period()),
        ];
        let firings = |name: &str| {
            let position = rules.list().iter().position(|rule| rule.name == name);
            or_blank(position.and_then(|position| row.firings.as_ref()?.get(position)))
        };
        cells.extend(FIXED_RULES.split(',').map(firings));
        cells.push(address(row, site));
        cells.extend(self.further_rules.iter().map(|name| firings(name)));
        cells
    }
}

/// [`Columns::header`] of the fixed columns.
pub fn header() -> String {
    Columns::default().header()
}

/// [`Columns::line`] of the fixed columns.
pub fn line(row: &Row, site: &str) -> String {
    Columns::default().line(row, site)
}

/// [`Columns::json_line`] of the fixed columns.
pub fn json_line(row: &Row, site: &str) -> String {
    Columns::default().json_line(row, site)
}

fn has(list: &str, name: &str) -> bool {
    list.split(',').any(|known| known == name)
}

fn address(row: &Row, site: &str) -> String {
    let mut link = Link::new(row.scenario());
    link.view.pause_at(row.struck_at());
    site.split('#').next().unwrap_or_default().to_owned() + &link.fragment()
}

fn or_blank(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}

fn csv_line(cells: &[String]) -> String {
    let cells: Vec<String> = cells.iter().map(|text| csv_cell(text)).collect();
    cells.join(",") + "\n"
}

/// Never a formula. A link is quoted, since some readers take a bare `#` for a comment.
fn csv_cell(text: &str) -> String {
    let is_inert = (text.chars().take(1)).all(|c| c.is_alphanumeric() || "#/._".contains(c));
    if is_inert && !text.contains(['#', ',', '"', '\n', '\r']) {
        return text.to_owned();
    }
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
    fn the_rules_of_the_fixed_columns_add_none() {
        let names = ["pascal", "printed", "prose", "repaired"];
        let rule_sets = names.map(|name| Rules::named(name, 2).unwrap());
        assert_eq!(Columns::of(&rule_sets), Columns::default());
    }

    #[test]
    fn further_rules_come_after_the_link_and_hide_no_column() {
        let further_rules = ["adopt", "steps", "er", "=a,b"].map(String::from).to_vec();
        let (columns, row) = (Columns { further_rules }, first_row("pascal"));
        let further = ",adopt,R_steps,er,\"'=a,b\"\n";
        assert_eq!(columns.header(), header().replace('\n', further));
        assert_eq!(
            columns.line(&row, ""),
            line(&row, "").replace('\n', ",,,,\n")
        );
        let further = ",\"adopt\":null,\"R_steps\":null,\"er\":null,\"=a,b\":null}\n";
        assert_eq!(
            columns.json_line(&row, ""),
            json_line(&row, "").replace("}\n", further)
        );
    }

    #[test]
    fn the_site_stays_text() {
        let line = line(&first_row("pascal"), "=A1,\"x\"#old");
        assert!(line.contains(",\"'=A1,\"\"x\"\"#v=1&"), "{line}");
    }
}
