//! `render`, as a script sees it.

use crate::support::{Ran, piped};

/// Renders into a file of this name that holds `old`, and gives what the file holds afterwards.
fn attempt(line: &str, name: &str, input: &str) -> (Ran, String) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    std::fs::write(&path, "old").unwrap();
    let mut arguments = vec!["render", "-o", path.to_str().unwrap()];
    arguments.extend(line.split(' '));
    (
        piped(&arguments, input),
        std::fs::read_to_string(&path).unwrap(),
    )
}

fn render(line: &str, name: &str) -> String {
    let (ran, file) = attempt(line, name, "");
    assert_eq!((ran.status, ran.out.as_str()), (0, ""), "{}", ran.err);
    file
}

#[test]
fn the_extension_chooses_the_format() {
    let line = "path:3 --init reset --step 3";
    assert!(render(line, "a.SVG").starts_with("<svg"));
    assert!(render(line, "a.tex").contains(r"\begin{tikzpicture}"));
    assert!(render(line, "a.dot").contains("2f1"));
}

#[test]
fn each_option_changes_the_figure() {
    let options = [
        "--step 0",
        "--step 9",
        "--strip 2",
        "--strip 2 --per-row 2",
        "--width 8.5",
        "--space-time 20",
        "--layout radial",
        "--theme dark",
        "--theme grey",
        "--names",
        "--no-legend",
    ];
    let files = options.map(|option| render(&format!("grid:3x3 {option}"), "a.svg"));
    for (index, file) in files.iter().enumerate() {
        assert!(!files[..index].contains(file), "{}", options[index]);
    }
    assert_eq!(files[0], render("grid:3x3", "a.svg"));
}

#[test]
fn a_step_far_beyond_stepping_is_drawn() {
    let first = 10u128.pow(30);
    let file = render(
        &format!("path:101 --init reset --step {first} --strip {}", first + 1),
        "a.svg",
    );
    assert!(file.contains(&format!(">step {}<", first + 1)));

    let last = format!("1{:099}", 3);
    for (kind, caption) in [
        ("strip", "step 10000000…00000003"),
        ("space-time", "from step 10000000…00000000"),
    ] {
        let file = render(
            &format!("path:401 --init reset --step 1e99 --{kind} {last}"),
            "a.svg",
        );
        assert!(
            file.contains(&format!(">{caption} (100 digits)<")),
            "{kind}"
        );
    }
}

#[test]
fn a_link_brings_its_step_layout_and_pins() {
    let link = "#v=1&graph=grid:3x3&seed=4&step=7&layout=layered";
    let spelled = |layout: &str| {
        render(
            &format!("grid:3x3 --seed 4 --step 7 --layout {layout}"),
            "a.svg",
        )
    };
    assert_eq!(render(link, "a.svg"), spelled("layered"));
    let pinned = format!("{link}&pins=4:9:9");
    assert_ne!(render(&pinned, "a.svg"), spelled("layered"));
    assert_eq!(
        render(&format!("{pinned} --layout layered"), "a.svg"),
        render(&pinned, "a.svg")
    );
    assert_eq!(
        render(&format!("{pinned} --layout radial"), "a.svg"),
        spelled("radial")
    );
}

#[test]
fn naming_the_layout_that_a_link_implies_keeps_its_pins() {
    let link = "#v=1&graph=grid:3x3&pins=4:9:9";
    assert_eq!(
        render(&format!("{link} --layout natural"), "a.svg"),
        render(link, "a.svg")
    );
}

#[test]
fn names_from_a_file_stay_text_in_every_format() {
    let names = [
        "</script>",
        "a_b%",
        r"\input{x}",
        "<b>",
        "北京",
        "\"]; x [\"",
    ];
    let links: Vec<_> = names
        .windows(2)
        .map(|pair| serde_json::json!({ "source": pair[0], "target": pair[1] }))
        .collect();
    let nodes = names.map(|name| serde_json::json!({ "id": name }));
    let input = serde_json::json!({ "nodes": nodes, "links": links }).to_string();
    let file = |name| {
        let (ran, file) = attempt("- --names", name, &input);
        assert_eq!(ran.status, 0, "{}", ran.err);
        file
    };
    let (svg, tex) = (file("a.svg"), file("a.tex"));
    assert!(svg.contains(">&lt;/script&gt;<") && svg.contains(">北京<") && !svg.contains("<b>"));
    assert!(tex.contains(r"\char92}input") && !tex.contains(r"\input{x}") && !tex.contains("a_b"));
    let read_back = piped(&["run", "-", "--json"], &file("a.dot")).json();
    assert_eq!(read_back["names"], serde_json::json!(names));
}

#[test]
fn bad_input_names_the_remedy_and_leaves_the_file_alone() {
    let cases = [
        ("path:3", "a.png", ".svg, .tex or .dot"),
        ("path:3 --strip 2", "a.dot", "write .svg or .tex"),
        ("path:3 --step 5 --strip 4", "a.svg", "comes before"),
        ("path:3 --strip 64", "a.svg", "end at 63"),
        ("path:3 --space-time 4096", "a.svg", "end at 4095"),
        (
            "path:3 --space-time 9 --strip 9",
            "a.svg",
            "cannot be used with",
        ),
        ("path:3 --layout spiral", "a.svg", "layered, radial"),
        (
            "#v=1&graph=path:3&layout=spiral",
            "a.svg",
            "layered, radial",
        ),
        ("path:3 --theme sepia", "a.svg", "light, dark, grey"),
        ("grid:150x150", "a.tex", "choose SVG"),
    ];
    for (line, name, remedy) in cases {
        let (ran, file) = attempt(line, name, "");
        assert_eq!((ran.status, file.as_str()), (2, "old"), "{line}");
        assert!(ran.err.contains(remedy), "{line}: {}", ran.err);
    }
}

#[test]
fn a_file_that_cannot_be_written_is_named() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("absent").join("a.svg");
    let ran = piped(&["render", "path:3", "-o", path.to_str().unwrap()], "");
    assert_eq!(ran.status, 2);
    assert!(ran.err.contains("cannot write") && ran.err.contains("a.svg"));
}
