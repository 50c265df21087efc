//! `tokbin rules`, and `--rules FILE.rules` in every command.

use crate::support::{piped, tokbin};
use tempfile::TempDir;

const SQUARE: &str = "0-1,0-2,1-3,2-3";
const PAGE: &str = include_str!("../../../../docs/language.md");

fn saved(folder: &TempDir, name: &str, content: impl AsRef<[u8]>) -> String {
    let path = folder.path().join(name);
    std::fs::write(&path, content).unwrap();
    path.to_str().unwrap().to_owned()
}

/// Runs the words of `line` under the rules in a file, whose path may have spaces.
fn under(rules: &str, line: &str) -> crate::support::Ran {
    let words: Vec<&str> = line.split(' ').chain(["--rules", rules]).collect();
    piped(&words, "")
}

/// The blocks of the language's page that are marked as rules.
fn examples() -> Vec<&'static str> {
    let blocks = PAGE.split("```rules\n").skip(1);
    blocks
        .map(|rest| rest.split("```").next().unwrap())
        .collect()
}

#[test]
fn it_lists_the_rule_sets_and_prints_each() {
    let list = tokbin("rules").out;
    let names: Vec<_> = list
        .lines()
        .flat_map(|line| line.split(' ').next())
        .collect();
    assert_eq!(
        names,
        [
            "repaired",
            "prose",
            "printed",
            "pascal",
            "classic",
            "naive",
            "forwarding",
            "hush",
            "distances",
            "dijkstra",
            "greedy",
            "mis",
            "unison",
            "matching"
        ]
    );
    for name in names {
        let text = tokbin(&format!("rules {name}")).out;
        assert!(text.starts_with(&format!("algorithm {name} ")));
        assert!(text.lines().count() <= if name == "hush" { 70 } else { 45 });
        assert_eq!(tokbin(&format!("rules {name} --json")).json()["text"], text);
    }
    assert!(tokbin("rules prose --base 5").out.contains("const B = 5"));
    assert!(
        tokbin("rules dijkstra --const K=3")
            .out
            .contains("const K = 3\n")
    );
    assert_eq!(tokbin("rules fixed").status, 2);
}

#[test]
fn every_command_takes_a_file_and_its_link_brings_the_text_back() {
    let folder = TempDir::new().unwrap();
    let text = tokbin("rules prose").out + "# mine\n";
    let file = saved(&folder, "my prose.rules", &text);
    let livelock = format!("{SQUARE} --init 0t1,1f1,1wE,_f0");
    for line in [
        format!("trace {livelock} --steps 9"),
        format!("run {livelock} --json"),
        format!("info {SQUARE} --json"),
    ] {
        let (mut typed, built_in) = (under(&file, &line), under("prose", &line));
        // A run that is judged by settling has three fields more.
        typed.out = typed
            .out
            .replace(r#","right_since":null,"falling_apart":false,"goal_words":"every rank is the distance mod 3""#, "");
        assert_eq!(
            (typed.status, typed.out),
            (built_in.status, built_in.out),
            "{line}"
        );
    }
    let check = under(&file, &format!("check {SQUARE} --json")).json();
    assert_eq!(check["rules"], "prose-edited");
    assert_eq!(
        check["failing"],
        under("prose", &format!("check {SQUARE} --json")).json()["failing"]
    );
    assert_eq!(under(&file, "check --up-to 4").status, 1);
    assert!(
        under(&file, &format!("worst {SQUARE}"))
            .out
            .contains("rules=text1:prose:")
    );

    let link = under(&file, &format!("link {livelock}")).out;
    assert_eq!(tokbin(&format!("rules {}", link.trim())).out, text);
    assert_eq!(tokbin(&format!("run {}", link.trim())).status, 1);
    assert_eq!(
        under("repaired", &format!("run {} --json", link.trim())).json()["step"],
        "7"
    );
    let scenario = under(&file, &format!("export {livelock} --to scenario"));
    assert_eq!(scenario.json()["rules"], text);
    assert_eq!(piped(&["link", "-"], &scenario.out).out, link);
}

#[test]
fn a_sweep_mixes_names_and_files_and_adds_its_columns_last() {
    let folder = TempDir::new().unwrap();
    let text = tokbin("rules naive").out;
    let files =
        ["a", "b"].map(|name| saved(&folder, name, text.replace("R_adopt", &format!("R_{name}"))));
    let line = "sweep path --sizes 4 --seeds 1 --base 2,3";
    let ran = under(&format!("classic,{},prose", files[0]), line);
    let usual = under("prose", line).out;
    assert_eq!(
        ran.out.lines().next().unwrap(),
        format!("{},R_min,R_a", usual.lines().next().unwrap())
    );
    let names: Vec<_> = ran
        .out
        .lines()
        .skip(1)
        .flat_map(|row| row.split(',').nth(5))
        .collect();
    assert_eq!(names, ["classic", "naive-edited", "prose", "prose"]);
    assert!(
        under(&files.join(","), line)
            .err
            .contains("give each its own name")
    );
}

#[test]
fn a_start_that_the_rules_lack_is_refused_unless_a_link_brought_it() {
    let asked = tokbin("run path:4 --rules naive --init reset");
    assert!(
        asked.status == 2 && asked.err.contains("no Reset state"),
        "{}",
        asked.err
    );
    let brought = tokbin("link #v=1&graph=path:4&init=reset --rules naive");
    assert!(
        brought.err.contains("random now") && brought.out.contains("init=random"),
        "{}",
        brought.err
    );
    for name in ["classic", "naive", "forwarding"] {
        let search = under(name, "worst grid:3x3 --mutate-graph --starts 300");
        assert!(
            search.out.contains(&format!("rules={name}")),
            "{}",
            search.err
        );
    }
}

#[test]
fn a_bad_file_is_refused_with_its_line() {
    let folder = TempDir::new().unwrap();
    let misspelt = tokbin("rules prose").out.replace("∧ TakeP →", "∧ TakeQ →");
    for (content, expected) in [
        (
            misspelt.as_bytes(),
            "line 35, column 39: TakeQ is not defined; did you mean TakeP?",
        ),
        (
            misspelt.as_bytes(),
            &format!("\n  {}^^^^^\n", " ".repeat(38)),
        ),
        (b"", "declares no variable"),
        (b"# \x1b[2J", "control character"),
        (b"\xff\xfe", "not UTF-8"),
    ] {
        let file = saved(&folder, "bad.rules", content);
        for ran in [under(&file, "run path:3"), piped(&["rules", &file], "")] {
            assert!(
                ran.status == 2 && ran.err.contains(expected) && !ran.err.contains('\x1b'),
                "{}",
                ran.err
            );
        }
    }
    assert!(
        under("missing.rules", "run path:3")
            .err
            .contains("cannot read")
    );
}

#[test]
fn a_file_may_be_in_utf_16_and_have_any_line_ends() {
    let (folder, text) = (TempDir::new().unwrap(), tokbin("rules prose").out);
    let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    for bytes in [
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        windows.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        windows.into_bytes(),
        text.replace('\n', "\r").into_bytes(),
    ] {
        assert_eq!(
            piped(&["rules", &saved(&folder, "a.rules", bytes)], "").out,
            text
        );
    }
}

#[test]
fn a_likely_slip_is_warned_of_once_and_the_rules_run() {
    let folder = TempDir::new().unwrap();
    let text = "var k in {0..3}\ngoal all: true\nHalve :: true -> k := k // 2\n";
    let ran = under(&saved(&folder, "a.rules", text), "run path:3");
    assert_eq!(ran.status, 0);
    assert_eq!(
        ran.err
            .matches("line 3, column 25: // begins a comment")
            .count(),
        1,
        "{}",
        ran.err
    );
}

#[test]
fn words_stay_text_in_figures() {
    let folder = TempDir::new().unwrap();
    let text = tokbin("rules prose")
        .out
        .replace("bit: b", r#"bit: b "<script>&" "\input{x}%$""#);
    let file = saved(&folder, "words.rules", text);
    for (figure, kept, gone) in [
        ("a.svg", "&lt;script&gt;&amp;", "<script"),
        ("a.tex", r"\char92}input", r"\input{x}"),
    ] {
        let path = saved(&folder, figure, "");
        assert_eq!(
            piped(
                &[
                    "render", "path:3", "--rules", &file, "--step", "6", "-o", &path
                ],
                ""
            )
            .status,
            0
        );
        let drawn = std::fs::read_to_string(path).unwrap();
        assert!(drawn.contains(kept) && !drawn.contains(gone), "{drawn}");
    }
}

#[test]
fn the_examples_of_the_docs_do_what_they_say() {
    let folder = TempDir::new().unwrap();
    let [whole, ring, root_rules] = examples()[..] else {
        panic!("a new example needs a claim here")
    };
    let file = saved(&folder, "whole.rules", whole);
    assert_eq!(under(&file, "check --up-to 4").status, 0);
    assert_eq!(under(&file, "check path:5").status, 1);
    let file = saved(&folder, "ring.rules", ring);
    let check =
        |line: &str| under(&file, &format!("check ring:5 --daemon distributed{line}")).status;
    assert_eq!([check(""), check(" --const K=3")], [0, 1]);
    let file = saved(
        &folder,
        "mended.rules",
        tokbin("rules prose").out + root_rules,
    );
    assert_eq!(under(&file, "check --up-to 4").status, 0);
}
