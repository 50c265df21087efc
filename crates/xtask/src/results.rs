//! Runs the sweeps that `docs/results.md` quotes, keeps their plots, and fits their growth.

use std::collections::BTreeMap;
use std::fs;

use crate::process::{Run, announce, cargo, command};
use crate::{Result, paths};

const PAGE: &str = "docs/results.md";

pub fn run(filter: Option<&str>) -> Result {
    let page = paths::read(PAGE)?;
    let all = sweeps(&page);
    let is_wanted = |sweep: &&Vec<&str>| name(sweep).contains(filter.unwrap_or_default());
    if !all.iter().any(|sweep| is_wanted(&sweep)) {
        let names: Vec<&str> = all.iter().map(|sweep| name(sweep)).collect();
        return Err(format!(
            "no result has such a name: choose from {}",
            names.join(", ")
        ));
    }
    cargo(&["build", "--release", "--package=tokbin-cli"]).run()?;
    let tokbin = paths::executable(&paths::target().join("release"), "tokbin");
    let (folder, plots) = (
        paths::target().join("results"),
        paths::root().join("docs/results"),
    );
    let failed = |error| format!("cannot keep the results in {}: {error}", folder.display());
    fs::create_dir_all(&folder)
        .and(fs::create_dir_all(&plots))
        .map_err(failed)?;

    for sweep in all.iter().filter(is_wanted) {
        announce(&format!("tokbin {}", sweep.join(" ")));
        command(&tokbin, sweep).current_dir(&folder).run()?;
        if let Some(plot) = value(sweep, "--plot") {
            fs::copy(folder.join(plot), plots.join(plot)).map_err(failed)?;
        }
        let csv = fs::read_to_string(folder.join(format!("{}.csv", name(sweep))));
        summarize(
            &csv.map_err(failed)?,
            value(sweep, "--axis").unwrap_or("eccentricity"),
        );
    }
    Ok(())
}

/// The arguments of each line of the page that is a sweep.
fn sweeps(page: &str) -> Vec<Vec<&str>> {
    let lines = page
        .lines()
        .filter(|line| line.starts_with("tokbin sweep "));
    lines
        .map(|line| line.split_whitespace().skip(1).collect())
        .collect()
}

fn value<'a>(sweep: &[&'a str], option: &str) -> Option<&'a str> {
    sweep
        .iter()
        .skip_while(|&&word| word != option)
        .nth(1)
        .copied()
}

fn name<'a>(sweep: &[&'a str]) -> &'a str {
    value(sweep, "-o")
        .unwrap_or_default()
        .trim_end_matches(".csv")
}

/// Prints a row for each rule set and base, from the runs that stabilized.
fn summarize(csv: &str, axis: &str) {
    let header = csv.lines().next().unwrap_or_default();
    let mut series: BTreeMap<String, BTreeMap<u32, Vec<f64>>> = BTreeMap::new();
    for line in csv.lines().skip(1) {
        // Only the link, which is last, can hold a comma.
        let row: BTreeMap<&str, &str> = header.split(',').zip(line.split(',')).collect();
        if let ("stabilized", Ok(x), Ok(steps)) =
            (row["outcome"], row[axis].parse(), row["steps"].parse())
        {
            let columns = series.entry(format!("{} {}", row["rules"], row["base"]));
            columns.or_default().entry(x).or_default().push(steps);
        }
    }
    for (label, columns) in series {
        let mut medians = Vec::new();
        println!(
            "{label}\n  {axis:>12} {:>12} {:>12} {:>12}",
            "least", "median", "most"
        );
        for (x, mut steps) in columns {
            steps.sort_by(f64::total_cmp);
            let last = steps.len() - 1;
            let median = steps[last / 2].midpoint(steps[last.div_ceil(2)]);
            println!(
                "  {x:>12} {:>12} {median:>12} {:>12}",
                steps[0], steps[last]
            );
            medians.push([f64::from(x), median]);
        }
        // Small graphs are dominated by the lower terms.
        let larger = &medians[(medians.len() - 1) / 2..];
        let fit = |x: fn(f64) -> f64, y: fn(f64) -> f64| {
            line_through(&Vec::from_iter(
                larger.iter().map(|at| [x(at[0]), y(at[1])]),
            ))
        };
        let (same, log) = (std::convert::identity, f64::ln);
        let [linear, power, exponential] = [fit(same, same), fit(log, log), fit(same, log)];
        println!(
            "  from x = {}: {:.3} x + {:.1}, or {:.2} x^{:.2}, or {:.2} × {:.3}^x",
            larger[0][0],
            linear.0,
            linear.1,
            power.1.exp(),
            power.0,
            exponential.1.exp(),
            exponential.0.exp()
        );
    }
}

/// The slope and the intercept, by least squares.
fn line_through(points: &[[f64; 2]]) -> (f64, f64) {
    let mean =
        |of: &dyn Fn(&[f64; 2]) -> f64| points.iter().map(of).sum::<f64>() / points.len() as f64;
    let (x, y) = (mean(&|at| at[0]), mean(&|at| at[1]));
    let slope = mean(&|at| (at[0] - x) * (at[1] - y)) / mean(&|at| (at[0] - x).powi(2));
    (slope, y - slope * x)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_line_has_the_least_squares() {
        assert_eq!(
            line_through(&[[0.0, 0.0], [0.0, 2.0], [2.0, 6.0], [2.0, 8.0]]),
            (3.0, 1.0)
        );
    }

    #[test]
    fn each_plot_of_the_page_is_made_by_one_of_its_sweeps() {
        let page = paths::read(PAGE).unwrap();
        let sweeps = sweeps(&page);
        assert!(sweeps.iter().all(|sweep| !name(sweep).is_empty()));
        let mut made = Vec::from_iter(sweeps.iter().filter_map(|sweep| value(sweep, "--plot")));
        made.sort_unstable();
        assert_eq!(made, paths::names("docs/results", ""));
        assert!(
            made.iter()
                .all(|plot| page.contains(&format!("](results/{plot})")))
        );
    }
}
