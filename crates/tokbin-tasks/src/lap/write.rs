//! A lap's table for a terminal, and for a paper.

use super::{Cell, Lap};

/// A terminal shows no more than this at a glance.
const SHORT_ROWS: usize = 32;
const SHORT_COLUMNS: usize = 12;

const KEY: &str = "A cell has a node's state and the rule that it fires; * breaks the goal.";

impl Cell {
    fn deed(&self) -> &'static str {
        self.rule.unwrap_or(if self.waits { "(waits)" } else { "" })
    }

    fn mark(&self) -> &'static str {
        if self.breaks_goal { "*" } else { "" }
    }
}

impl Lap {
    /// The heading, and then each row, with `cell` for a state and its rule.
    fn grid(&self, plain: fn(&str) -> String, cell: impl Fn(&Cell) -> String) -> Vec<Vec<String>> {
        let names = self.columns.iter().map(|column| plain(&column.name));
        let mut grid = vec![[plain("step")].into_iter().chain(names).collect()];
        for row in &self.rows {
            let cells = row.cells.iter().map(&cell);
            grid.push([plain(&row.step)].into_iter().chain(cells).collect());
        }
        grid
    }

    /// The summary, with the table if that is short. `plain` makes a name safe to print.
    pub fn to_text(&self, plain: fn(&str) -> String) -> String {
        let mut lines = vec![self.summary.clone()];
        if self.rows.len() <= SHORT_ROWS && self.columns.len() <= SHORT_COLUMNS {
            let grid = self.grid(plain, |cell| {
                format!("{}{} {}", cell.state, cell.mark(), cell.deed())
            });
            let width = |column: usize| grid.iter().map(|row| row[column].chars().count()).max();
            for row in &grid {
                let pad = |(column, text)| format!("  {text:0$}", width(column).unwrap_or(0));
                let line: String = row.iter().enumerate().map(pad).collect();
                lines.push(line.trim_end().to_owned());
            }
            lines.push(KEY.to_owned());
        }
        lines.extend(self.parting.iter().map(|parting| plain(&parting.words)));
        lines.join("\n")
    }

    /// A `tabular` that needs no package.
    pub fn to_latex(&self) -> String {
        let escape = tokbin_draw::tex_text;
        let grid = self.grid(escape, |cell| {
            let (state, mark, deed) = (escape(&cell.state), cell.mark(), escape(cell.deed()));
            format!("\\texttt{{{state}}}{mark} {{\\footnotesize {deed}}}")
        });
        let row = |cells: &Vec<String>| cells.join(" & ") + " \\\\\n";
        format!(
            "% {}\n% {KEY}\n\\providecommand{{\\tokbinchar}}[1]{{\\fbox{{\\tiny #1}}}}%\n\
             \\begin{{tabular}}{{r|{}}}\n{}\\hline\n{}\\end{{tabular}}\n",
            self.summary.replace(char::is_control, " "),
            "l".repeat(self.columns.len()),
            row(&grid[0]),
            grid[1..].iter().map(row).collect::<String>(),
        )
    }
}
