//! Figures, and the files that they are written to.

use std::process::Command;

use crate::support::*;
use tokbin::{Action, Error, Rules, Scenario, Step, Timeline};
use tokbin_draw::{Figure, FigureKind, Gif, Ink, Layout, Scene, Shape, Theme, svg, tikz};

const NAMES: [&str; 12] = [
    "</script>",
    "a_b%",
    r"\input{x}",
    "<b>",
    "&amp; #1 $x^2$ ~",
    "]]>\"'--",
    "}{ ^^5c",
    "Plzeň",
    "Αθήνα",
    "Москва",
    "北京",
    "🙂",
];

fn timeline(graph: &str, start: &str) -> Timeline {
    Timeline::new(scenario(graph, start)).unwrap()
}

fn bare() -> Figure {
    let mut figure = Figure::default();
    figure.legend = false;
    figure
}

fn named(names: &[&str]) -> Scene {
    let mut figure = Figure::default();
    figure.names = true;
    figure.positions = Some((0..names.len()).map(|row| [0.0, row as f32]).collect());
    let mut timeline = Timeline::new(Scenario::new(path_of(names))).unwrap();
    figure.step(&mut timeline, 0).unwrap()
}

fn refusal<T>(result: Result<T, Error>) -> String {
    result.err().expect("it is refused").to_string()
}

#[test]
fn the_papers_token_figure_is_a_column_of_steps_with_the_token_moving_right() {
    let mut timeline = timeline("path:7", "0t1 1w0 2t1 0f1 1f1 2f0 0f1");
    let scene = bare().strip(&mut timeline, 0..=4).unwrap();
    assert!(texts(&scene).ends_with(&["step 0", "step 1", "step 2", "step 3", "step 4"]));
    let tokens: Vec<_> = filled(&scene, Ink::Token).into_iter().map(middle).collect();
    let [origin, pitch] = [tokens[0][0], (tokens[1][0] - tokens[0][0]) / 2.0];
    let holders = |row: &[[f32; 2]]| {
        Vec::from_iter(
            row.iter()
                .map(|at| ((at[0] - origin) / pitch).round() as u8),
        )
    };
    let rows: Vec<_> = tokens.chunk_by(|a, b| a[1] == b[1]).map(holders).collect();
    assert_eq!(rows, [&[0, 2][..], &[0, 3], &[0, 1, 4], &[0, 5], &[0]]);
}

#[test]
fn every_figure_holds_its_shapes() {
    for graph in ["path:2", "path:40", "grid:4x5", "random:20", "star:30"] {
        let (mut timeline, mut figure) = (timeline(graph, "random"), Figure::default());
        figure.names = true;
        assert!(
            is_within_frame(&figure.step(&mut timeline, 1).unwrap()),
            "{graph}"
        );
        assert!(
            is_within_frame(&figure.strip(&mut timeline, 0..=6).unwrap()),
            "{graph}"
        );
        assert!(
            is_within_frame(&figure.space_time(&mut timeline, 0..=50).unwrap()),
            "{graph}"
        );
    }
}

#[test]
fn a_legend_names_only_the_faults_that_occur() {
    let listed = |start| {
        let scene = Figure::default()
            .step(&mut timeline("path:3", start), 0)
            .unwrap();
        ["token", "wrong rank", "error", "reset (hollow)"]
            .map(|entry| texts(&scene).contains(&entry))
    };
    assert_eq!(listed("legal"), [true, false, false, false]);
    assert_eq!(listed("0t1 2f0 _f0"), [true, true, false, true]);
    assert_eq!(listed("0t1 1f0 2wE"), [true, false, true, false]);
}

/// The square that never heals under `prose`, beside the same start under `repaired`.
fn comparison(figure: &Figure, kind: FigureKind) -> Scene {
    let mut sides = ["prose", "repaired"].map(|rules| {
        let mut scenario = scenario("0-1,0-2,1-3,2-3", "0t1 1f1 1wE _f0");
        scenario.rules = Rules::named(rules, 2).unwrap();
        Timeline::new(scenario).unwrap()
    });
    let [one, other] = &mut sides;
    figure
        .draw(kind, Step::ZERO..=Step::from(3u128), one, Some(other))
        .unwrap()
}

#[test]
fn a_figure_has_the_width_that_is_asked_for_and_holds_its_shapes() {
    for width in [3.0, 8.5, 16.0, 60.0] {
        let mut figure = Figure::default();
        (figure.width, figure.names) = (Some(width), true);
        for kind in [FigureKind::Step, FigureKind::Strip, FigureKind::SpaceTime] {
            let alone = ["path:2", "path:40", "grid:4x5", "star:30"].map(|graph| {
                let steps = Step::ZERO..=Step::from(6u128);
                figure
                    .draw(kind, steps, &mut timeline(graph, "random"), None)
                    .unwrap()
            });
            for scene in alone.into_iter().chain([comparison(&figure, kind)]) {
                assert!((scene.size[0] * 2.54 / 96.0 - width).abs() < 1e-3);
                assert!(is_within_frame(&scene), "{kind:?} at {width} cm");
            }
        }
    }
}

#[test]
fn in_one_column_of_a_paper_the_text_keeps_its_size() {
    let sizes = |width| {
        let mut figure = Figure::default();
        figure.width = width;
        let scene = figure
            .strip(&mut timeline("ring:5", "legal"), 0..=3)
            .unwrap();
        let size = |shape: &Shape| match shape {
            Shape::Text { text, size, .. } if text.len() > 4 => Some(size.round()),
            _ => None,
        };
        Vec::from_iter(shapes(&scene).filter_map(size))
    };
    assert!(sizes(None).len() > 4);
    assert_eq!(sizes(Some(8.5)), sizes(None));
}

#[test]
fn a_strip_has_the_columns_that_are_asked_for() {
    for (graph, columns, in_first_row) in [("ring:5", 2, 2), ("path:4", 3, 3), ("ring:5", 99, 6)] {
        let mut figure = bare();
        figure.columns = Some(columns);
        let scene = figure.strip(&mut timeline(graph, "legal"), 0..=5).unwrap();
        let height = |shape: &Shape| match shape {
            Shape::Text { text, at, .. } if text.starts_with("step") => Some(at[1]),
            _ => None,
        };
        let heights: Vec<f32> = shapes(&scene).filter_map(height).collect();
        assert_eq!(
            heights.iter().filter(|&&y| y == heights[0]).count(),
            in_first_row
        );
    }
}

#[test]
fn a_legend_takes_less_room_than_a_small_graph() {
    for (graph, start) in [
        ("0-1,0-2,1-3,2-3", "0t1 1f1 1wE _f0"),
        ("grid:2x3", "legal"),
    ] {
        let area = |figure: Figure| {
            let [width, height] = figure.step(&mut timeline(graph, start), 0).unwrap().size;
            width * height
        };
        assert!(area(Figure::default()) < 2.0 * area(bare()), "{graph}");
    }
}

#[test]
fn a_comparison_has_a_divider_and_each_sides_verdict() {
    let mut figure = bare();
    let scene = comparison(&figure, FigureKind::Step);
    let heads = ["prose", "never stabilizes", "repaired"];
    assert!(texts(&scene).windows(3).any(|run| run == heads));
    assert!(
        texts(&scene)
            .iter()
            .any(|text| text.starts_with("stabilizes at step "))
    );
    let divides = |shape: &Shape| {
        matches!(shape, Shape::Line { from, to }
            if from[0] == scene.size[0] / 2.0 && to[0] == from[0] && to[1] - from[1] > 0.8 * scene.size[1])
    };
    assert!(shapes(&scene).any(divides));
    figure.verdicts = false;
    let scene = comparison(&figure, FigureKind::Step);
    assert!(!texts(&scene).iter().any(|text| text.contains("stabilizes")));
}

#[test]
fn rules_that_fail_are_not_called_undecided() {
    let mut failing = scenario("path:2", "random");
    failing.rules = Rules::compile("var x ∈ {0..199}\nvar y ∈ {0..1}\ngoal all: y = 1\nR :: true → x := x + count({u ∈ N | x_u ≥ 0})\n").unwrap();
    let [mut one, mut other] = [(); 2].map(|()| Timeline::new(failing.clone()).unwrap());
    let scene = bare().draw(
        FigureKind::Step,
        Step::ZERO..=Step::ZERO,
        &mut one,
        Some(&mut other),
    );
    assert!(
        texts(&scene.unwrap())
            .iter()
            .any(|text| text.starts_with("the rules fail at step"))
    );
}

#[test]
fn nodes_keep_their_places_through_edits_unless_pinned() {
    let scenario = scenario("random:12", "legal").fork(5, Action::MoveRoot(7));
    let mut timeline = Timeline::new(scenario).unwrap();
    let mut root_at = |figure: &Figure, step| {
        let scene = figure.step(&mut timeline, step).unwrap();
        (scene.size, middle(stroked(&scene, Ink::Text)[0]))
    };
    let mut figure = bare();
    figure.layout = Some(Layout::Layered);
    let (before, after) = (root_at(&figure, 0), root_at(&figure, 5));
    assert!(
        before.0 == after.0 && after.1[1] != before.1[1],
        "{before:?}, {after:?}"
    );
    figure.pins = vec![
        ("7".to_owned(), [30.0, 0.0]),
        ("absent".to_owned(), [99.0; 2]),
    ];
    let ([width, _], [x, _]) = root_at(&figure, 5);
    assert!(x > 0.9 * width);
}

#[test]
fn limits_and_bad_input_are_refused_with_the_remedy() {
    let (mut small, mut figure) = (timeline("path:3", "legal"), bare());
    let (first, last) = (9, 8);
    assert!(refusal(figure.strip(&mut small, first..=last)).contains("comes before the first, 9"));
    assert!(figure.strip(&mut small, 1..=64).is_ok());
    assert!(refusal(figure.strip(&mut small, 1..=65)).contains("end at 64 or before"));
    assert!(refusal(figure.space_time(&mut small, 0..=u128::MAX)).contains("at most 4096 steps"));
    let mut large = timeline("grid:60x60", "legal");
    assert!(refusal(figure.strip(&mut large, 0..=63)).contains("the limit is 500000"));
    let crowded = figure.strip(&mut large, 0..=5).unwrap();
    assert!(refusal(tikz(&crowded, Theme::Light)).contains("choose SVG"));

    for width in [2.9, 61.0, f32::NAN] {
        figure.width = Some(width);
        assert!(refusal(figure.step(&mut small, 0)).contains("3 to 60 centimetres"));
    }
    (figure.width, figure.columns) = (None, Some(0));
    assert!(refusal(figure.strip(&mut small, 0..=3)).contains("at least one step"));
    figure.columns = None;

    figure.pins = vec![("1".to_owned(), [f32::NAN, 0.0])];
    assert!(refusal(figure.step(&mut small, 0)).contains("too far out"));
    figure.positions = Some(vec![[0.0; 2]]);
    assert!(refusal(figure.step(&mut small, 0)).contains("1 positions for 3 nodes"));
    assert!(refusal("sepia".parse::<Theme>()).contains("light, dark, grey"));
}

#[test]
fn names_stay_text_in_svg() {
    let file = svg(
        &named(&[&NAMES[..], &["nul\0\u{ffff}"]].concat()),
        Theme::Dark,
    );
    let document = roxmltree::Document::parse(&file).unwrap();
    let elements = document.descendants().filter(roxmltree::Node::is_element);
    let known = ["svg", "rect", "g", "path", "circle", "text"];
    assert!(
        elements
            .clone()
            .all(|element| known.contains(&element.tag_name().name()))
    );
    let texts: Vec<_> = elements.filter_map(|element| element.text()).collect();
    for name in NAMES.into_iter().chain(["nul\u{fffd}\u{fffd}"]) {
        assert!(texts.contains(&name), "{name}");
    }
}

#[test]
fn a_grey_svg_has_no_hue() {
    let file = svg(&named(&NAMES[..4]), Theme::Grey);
    let colours: Vec<_> = file.split("=\"#").skip(1).collect();
    assert!(colours.len() > 10);
    assert!(
        colours
            .iter()
            .all(|hex| hex[..2] == hex[2..4] && hex[..2] == hex[4..6])
    );
}

#[test]
fn no_character_of_a_name_is_special_to_tex() {
    let file = tikz(&named(&NAMES), Theme::Light).unwrap();
    assert!(file.is_ascii());
    let nodes: Vec<_> = file
        .lines()
        .filter(|line| line.starts_with(r"\node"))
        .collect();
    assert!(
        nodes
            .iter()
            .any(|line| line.ends_with(r"{a{\ttfamily\char95}b\char37{}};"))
    );
    for line in nodes {
        assert!(
            !line.contains(['%', '#', '&', '^', '_', '~', '<']) && !line.contains(r"\input"),
            "{line}"
        );
        assert_eq!(
            line.matches('{').count(),
            line.matches('}').count(),
            "{line}"
        );
    }
}

#[test]
#[ignore = "needs pdflatex with TikZ, and pdftotext"]
fn tikz_compiles_alone_and_within_a_paper() {
    let folder = tempfile::tempdir().unwrap();
    let run = |program: &str, arguments: [&str; 2]| {
        let output = Command::new(program)
            .args(arguments)
            .current_dir(&folder)
            .output()
            .expect(program);
        let text = String::from_utf8_lossy(&output.stdout).into_owned();
        assert!(output.status.success(), "{text}");
        text
    };
    let compile = |name: &str, source: &str| {
        std::fs::write(folder.path().join(format!("{name}.tex")), source).unwrap();
        let log = run("pdflatex", ["-interaction=nonstopmode", name]);
        assert!(log.contains("(1 page") && !log.contains("Warning"), "{log}");
        run("pdftotext", [&format!("{name}.pdf"), "-"])
    };
    let (mut timeline, figure) = (timeline("random:20", "random"), Figure::default());
    let strip = tikz(&figure.strip(&mut timeline, 0..=3).unwrap(), Theme::Grey);
    assert!(compile("strip", &strip.unwrap()).contains("step 3"));
    let diagram = tikz(
        &figure.space_time(&mut timeline, 0..=80).unwrap(),
        Theme::Dark,
    );
    assert!(compile("diagram", &diagram.unwrap()).contains("depth"));

    let alone = compile("names", &tikz(&named(&NAMES), Theme::Light).unwrap());
    let paper = r"\documentclass{article}\usepackage{tikz}\begin{document}
        \resizebox{6cm}{!}{\input{names}} \resizebox{3cm}{!}{\input{names}} after\end{document}";
    let within = compile("paper", paper);
    assert!(within.contains("after"));
    for name in &NAMES[..4] {
        assert!(
            alone.contains(name) && within.contains(name),
            "{name} in {alone}"
        );
    }
}

#[test]
fn a_gif_plays_back_its_frames_in_the_themes_inks() {
    let frames = [
        [
            Ink::Paper,
            Ink::Token,
            Ink::Rank(0),
            Ink::Pale(1),
            Ink::Error,
            Ink::Dim(2),
        ],
        [
            Ink::Paper,
            Ink::Token,
            Ink::Rank(0),
            Ink::Paper,
            Ink::Error,
            Ink::Dim(2),
        ],
        [
            Ink::Paper,
            Ink::Token,
            Ink::Rank(0),
            Ink::Paper,
            Ink::Error,
            Ink::Dim(2),
        ],
        [
            Ink::Tree,
            Ink::Token,
            Ink::Rank(0),
            Ink::Paper,
            Ink::Error,
            Ink::Blank,
        ],
    ];
    for theme in [Theme::Light, Theme::Dark, Theme::Grey] {
        let pixels = |inks: [Ink; 6]| {
            inks.map(|ink| [&theme.colour(ink)[..], &[255]].concat())
                .concat()
        };
        let mut gif = Gif::new(2, 3, theme).unwrap();
        frames
            .iter()
            .for_each(|&inks| gif.frame(&pixels(inks), 7).unwrap());
        let mut options = gif::DecodeOptions::new();
        options.set_color_output(gif::ColorOutput::RGBA);
        let file = gif.finish().unwrap();
        let (mut decoder, mut screen) = (options.read_info(&file[..]).unwrap(), [[0; 4]; 6]);
        for inks in frames {
            let frame = decoder.read_next_frame().unwrap().unwrap();
            let below = &mut screen[2 * usize::from(frame.top)..];
            for (shown, pixel) in below.iter_mut().zip(frame.buffer.as_chunks::<4>().0) {
                *shown = if pixel[3] == 0 { *shown } else { *pixel };
            }
            assert_eq!((screen.concat(), frame.delay), (pixels(inks), 7));
        }
        assert!(decoder.read_next_frame().unwrap().is_none());
    }
}

#[test]
fn a_gif_refuses_what_it_cannot_hold() {
    for [width, height] in [[0, 5], [5, 4097], [u32::MAX; 2]] {
        assert!(refusal(Gif::new(width, height, Theme::Light)).contains("1 to 4096"));
    }
    let mut gif = Gif::new(2, 2, Theme::Light).unwrap();
    assert!(refusal(gif.frame(&[0; 15], 4)).contains("15 bytes"));
    assert!(refusal(gif.finish()).contains("no frame"));
}
