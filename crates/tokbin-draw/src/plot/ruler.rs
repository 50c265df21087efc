//! One axis: from values to pixels, and its ticks.

/// Maps a range of whole values onto 0 to 1.
#[derive(Clone, Debug)]
pub(super) struct Ruler {
    logarithmic: bool,
    /// The least and greatest value.
    values: [f64; 2],
    /// The same, after the logarithm if there is one.
    ends: [f64; 2],
}

impl Ruler {
    /// A ruler just long enough for the values. 0 gets a place of its own on a logarithmic one.
    pub(super) fn new([least, most]: [f64; 2], logarithmic: bool) -> Self {
        let ends = if logarithmic {
            let top = most.max(1.0).log10();
            let zero = -(0.09 * top).max(0.3);
            [if least < 1.0 { zero } else { least.log10() }, top]
        } else {
            [least, most]
        };
        Self {
            logarithmic,
            values: [least, most],
            ends,
        }
    }

    /// The share of the ruler's length at which a value lies.
    pub(super) fn share(&self, value: f64) -> f32 {
        let [start, end] = self.ends;
        let at = match self.logarithmic {
            true if value < 1.0 => start,
            true => value.log10(),
            false => value,
        };
        if end > start {
            ((at - start) / (end - start)) as f32
        } else {
            0.5
        }
    }

    /// Round values within its range, at most about `most`, with their labels.
    pub(super) fn ticks(&self, most: usize) -> Vec<(f64, String)> {
        let [least, greatest] = self.values;
        let (decades, most) = (self.ends[1] - self.ends[0], most.max(2) as f64);
        let mut ticks: Vec<f64> = if self.logarithmic && decades > 0.8 {
            let leading: &[f64] = if 3.0 * decades <= most + 1.0 {
                &[1.0, 2.0, 5.0]
            } else if 2.0 * decades <= most + 1.0 || decades < 2.0 {
                &[1.0, 3.0]
            } else {
                &[1.0]
            };
            let powers = (0..40).step_by(round_up(decades / most) as usize);
            let round = powers.flat_map(|power| leading.iter().map(move |x| x * 10f64.powi(power)));
            [0.0].into_iter().chain(round).collect()
        } else {
            let stride = round_up((greatest - least) / most);
            let first = (least / stride).ceil();
            (0..=most as u32 + 1)
                .map(|index| (first + f64::from(index)) * stride)
                .collect()
        };
        ticks.retain(|&tick| least <= tick && tick <= greatest);
        if ticks.len() < 2 {
            ticks = vec![least, greatest];
        }
        ticks.dedup();
        let as_power = greatest >= 1e6;
        let labelled = |tick| (tick, label(tick, as_power));
        ticks.into_iter().map(labelled).collect()
    }
}

/// The least of 1, 2, 5, 10, 20, … that is not below `value`.
fn round_up(value: f64) -> f64 {
    let power = 10f64.powf(value.max(1.0).log10().floor());
    let mut round = [1.0, 2.0, 5.0].into_iter().map(|leading| leading * power);
    round.find(|&round| round >= value).unwrap_or(10.0 * power)
}

/// `12,000`, or `1.2×10⁴`.
fn label(value: f64, as_power: bool) -> String {
    if value < 1000.0 && !(as_power && value == 100.0) {
        return format!("{value:.0}");
    }
    if !as_power {
        let whole = value as u32;
        return format!("{},{:03}", whole / 1000, whole % 1000);
    }
    const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let scientific = format!("{value:.2e}");
    let (leading, power) = scientific.split_once('e').unwrap_or_default();
    let raise = |digit: char| Some(RAISED[digit.to_digit(10)? as usize]);
    let power: String = power.chars().filter_map(raise).collect();
    match leading.trim_end_matches('0').trim_end_matches('.') {
        "1" => format!("10{power}"),
        leading => format!("{leading}×10{power}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_and_within_the_range() {
        for (values, logarithmic, expected) in [
            ([3.0, 15.0], false, "5 10 15"),
            ([0.0, 2_600.0], false, "0 1,000 2,000"),
            ([0.0, 3.1e9], false, "0 10⁹ 2×10⁹ 3×10⁹"),
            ([7.0, 7.0], false, "7"),
            ([0.0, 0.0], true, "0"),
            ([8.0, 200.0], true, "10 20 50 100 200"),
            ([0.0, 20_000.0], true, "0 1 10 100 1,000 10,000"),
            ([5.0, 3.4e38], true, "10¹⁰ 10²⁰ 10³⁰"),
        ] {
            let ticks = Ruler::new(values, logarithmic).ticks(5);
            let labels: Vec<String> = ticks.into_iter().map(|(_, label)| label).collect();
            assert_eq!(labels.join(" "), expected);
        }
    }
}
