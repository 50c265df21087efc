//! Plots of sweeps.

use tokbin::Budget;
use tokbin::experiment::{Plan, PlanOptions, Row};
use tokbin_draw::{Axis, Plot, Scale, Shape};

fn rows(change: impl FnOnce(&mut PlanOptions)) -> Vec<Row> {
    let mut options = PlanOptions::default();
    change(&mut options);
    let plan = Plan::new(&options).unwrap();
    let finish = |index| plan.job(index).unwrap().work(&mut Budget::unlimited());
    (0..plan.len()).filter_map(finish).collect()
}

/// Runs that stabilize, that never do, and that are left undecided.
fn mixed() -> Vec<Row> {
    rows(|options| {
        (options.family, options.sizes) = ("grid".into(), "2..12:2".into());
        (options.rules, options.work) = ("repaired,prose,pascal".into(), 30_000);
    })
}

fn shapes(plot: &Plot) -> impl Iterator<Item = &Shape> {
    plot.scene().layers.iter().flat_map(|layer| &layer.shapes)
}

/// The height of a text.
fn height_of(plot: &Plot, wanted: &str) -> Option<f32> {
    shapes(plot).find_map(|shape| match shape {
        Shape::Text { at, text, .. } if text == wanted => Some(at[1]),
        _ => None,
    })
}

#[test]
fn every_run_has_a_point_in_the_picture_that_a_click_finds() {
    let rows = mixed();
    for size in [[340.0, 300.0], [900.0, 480.0]] {
        for scale in [Scale::Linear, Scale::Log, Scale::LogLog] {
            for count in [1, 2, 31, rows.len()] {
                let plot = Plot::new(&rows[..count], Axis::Nodes, scale, size);
                assert_eq!(plot.points().len(), count);
                for &[x, y] in plot.points() {
                    assert!(0.0 < x && x < size[0] && 0.0 < y && y < size[1]);
                    assert_eq!(plot.points()[plot.row_near([x, y], 5.0).unwrap()], [x, y]);
                }
                assert_eq!(plot.row_near([0.0, size[1]], 5.0), None);
            }
        }
    }
}

#[test]
fn runs_that_do_not_stabilize_lie_in_named_strips_above_the_rest() {
    let rows = mixed();
    let plot = Plot::new(&rows, Axis::Eccentricity, Scale::Log, [900.0, 480.0]);
    let [never, undecided] = ["never", "undecided"].map(|name| height_of(&plot, name).unwrap());
    for (row, [_, y]) in rows.iter().zip(plot.points()) {
        match row.outcome.name() {
            "cycle" => assert!((y - never).abs() < (y - undecided).abs()),
            "undecided" => assert!((y - undecided).abs() <= 10.0),
            _ => assert!(*y > undecided + 15.0),
        }
    }
    assert!(
        ["repaired", "prose", "pascal"]
            .iter()
            .all(|name| height_of(&plot, name).is_some())
    );
}

#[test]
fn a_point_lies_between_the_ticks_by_its_value_or_its_logarithm() {
    let rows = rows(|options| (options.sizes, options.init) = ("5,9,13".into(), "reset".into()));
    let row = rows.iter().position(|row| row.steps() == 387).unwrap();
    for (scale, ticks, share) in [
        (Scale::Linear, ["0", "1,000"], 0.387),
        (Scale::Log, ["100", "1,000"], 3.87f32.log10()),
    ] {
        let plot = Plot::new(&rows, Axis::Eccentricity, scale, [900.0, 480.0]);
        let [low, high] = ticks.map(|tick| height_of(&plot, tick).unwrap());
        assert!((plot.points()[row][1] - (low + share * (high - low))).abs() < 0.01);
    }
}

#[test]
fn the_line_joins_the_medians() {
    let rows = rows(|options| (options.sizes, options.seeds) = ("6,9".into(), "7".into()));
    let plot = Plot::new(&rows, Axis::Nodes, Scale::Linear, [600.0, 400.0]);
    let [from, to] = [0..7, 7..14].map(|size| {
        let mut points = plot.points()[size].to_vec();
        points.sort_by(|a, b| a[1].total_cmp(&b[1]));
        points[3]
    });
    assert!(shapes(&plot).any(|shape| *shape == Shape::Line { from, to }));
}

#[test]
fn a_plot_of_no_rows_says_so() {
    let plot = Plot::new(&[], Axis::Nodes, Scale::Log, [340.0, 300.0]);
    assert!(height_of(&plot, "No runs yet").is_some());
}

#[test]
fn a_series_with_the_times_of_another_stands_beside_it() {
    let rows = rows(|options| {
        (options.rules, options.init) = ("repaired,prose,pascal".into(), "reset".into());
        (options.sizes, options.seeds) = ("9,10".into(), "1".into());
    });
    let plot = Plot::new(&rows, Axis::Nodes, Scale::Log, [600.0, 400.0]);
    let [repaired, prose, pascal] = [0, 1, 2].map(|row| plot.points()[row]);
    assert!(repaired[1] == prose[1] && repaired[0] + 5.0 < prose[0]);
    assert_eq!(repaired[0], pascal[0]);
}

#[test]
fn steps_beyond_a_double_have_their_place_on_every_scale() {
    let rows = rows(|options| {
        (options.rules, options.init) = ("repaired".into(), "reset".into());
        (options.sizes, options.seeds) = ("2,551,1100,1101".into(), "1".into());
    });
    // The steps are 1, and about 3·2^549, 3·2^1098 and 3·2^1099.
    for (scale, row, share) in [(Scale::Log, 1, 0.5), (Scale::Linear, 2, 0.5)] {
        let plot = Plot::new(&rows, Axis::Eccentricity, scale, [900.0, 480.0]);
        let [low, middle, high] = [0, row, 3].map(|row| plot.points()[row][1]);
        assert!(0.0 < high && high + 200.0 < low && low < 480.0);
        assert!(((low - middle) / (low - high) - share).abs() < 0.002);
        let exponent = if scale == Scale::Log { "350" } else { "331" };
        assert!(height_of(&plot, exponent).is_some(), "{scale:?}");
    }
}
