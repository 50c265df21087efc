//! Graph files through the command: the options for reading, the notices, and exports.

use crate::support::{piped, tokbin};

#[test]
fn options_settle_what_the_content_leaves_open() {
    for (options, text, edges) in [
        (&[][..], "person,friend\nAda,Bo\nBo,Cy", 3),
        (&["--header", "yes"], "person,friend\nAda,Bo\nBo,Cy", 2),
        (&["--format", "matrix"], "0 1 2\n2 0 0\n1 0 0", 2),
        (&["--format", "edgelist"], "0 1 2\n2 0 1\n1 3 0", 3),
        (&[], "A_\nBw\n", 1),
        (&["--index", "2"], "A_\nBw\n", 3),
    ] {
        let ran = piped(&[&["info", "-", "--json"], options].concat(), text);
        assert_eq!(ran.status, 0, "{}", ran.err);
        assert_eq!(ran.json()["edges"], edges, "{options:?}");
    }
}

#[test]
fn the_root_may_be_an_id_and_other_components_are_counted() {
    let dot = "graph { a -- b -- c -- a; 7 [label=Oslo]; 7 -- 8 }";
    let ran = piped(&["info", "-", "--json", "--root", "7"], dot);
    assert_eq!(ran.json()["root"], "Oslo");
    let told = "left out 1 other component, with 3 nodes and 3 edges";
    assert!(ran.err.contains(told), "{}", ran.err);
}

#[test]
fn an_export_brings_back_its_graph_and_its_root() {
    let original = tokbin("info grid:3x4 --root 5 --json").json();
    for format in ["edgelist", "csv", "dot", "graphml", "json"] {
        let export = tokbin(&format!("export grid:3x4 --root 5 --to {format}"));
        let again = piped(&["info", "-", "--json"], &export.out);
        assert_eq!(again.json(), original, "{format}");
    }
}

#[test]
fn columns_and_encodings_can_be_named() {
    let triples = "p knows q\nq knows r\nr likes p";
    let refused = piped(&["info", "-"], triples);
    assert_eq!(refused.status, 2);
    assert!(
        refused.err.contains("(--columns) to 1,3"),
        "{}",
        refused.err
    );
    let ran = piped(&["info", "-", "--json", "--columns", "1,3"], triples);
    assert_eq!(ran.json()["nodes"], 3);
    let ran = piped(&["info", "-", "--json", "--encoding", "latin1"], "é b");
    assert_eq!(ran.json()["root"], "Ã©");
}

#[test]
fn names_take_any_case_and_counts_an_exponent() {
    for (typed, plain) in [
        (
            "run path:1e1 --rules Pascal --init Reset --steps 1e6",
            "run path:10 --rules pascal --init reset --steps 1000000",
        ),
        (
            "link path:3 --step=2.5e3 --seed 1e1",
            "link path:3 --step 2500 --seed 10",
        ),
        ("worst path:4 --starts 1e2", "worst path:4 --starts 100"),
        (
            "sweep path --sizes 1e1 --seeds 1e0",
            "sweep path --sizes 10 --seeds 1",
        ),
    ] {
        let (typed, plain) = (tokbin(typed), tokbin(plain));
        assert_eq!((typed.status, typed.out), (0, plain.out), "{}", typed.err);
    }
    assert_eq!(tokbin("worst path:4 --starts 1.55e1").status, 2);
}

#[test]
fn each_shell_gets_the_commands_and_their_values() {
    for shell in ["bash", "zsh", "fish"] {
        let script = tokbin(&format!("completions {shell}")).out;
        for word in ["sweep", "encoding", "pascal", "adjlist"] {
            assert!(script.contains(word), "{shell} lacks {word}");
        }
    }
}

#[test]
fn a_guess_is_told_on_standard_error() {
    let results = "date,home,away\n2021-03-01,Alton,Brill\n2021-03-08,Brill,Corby";
    let ran = piped(&["info", "-", "--json"], results);
    assert_eq!(ran.json()["nodes"], 3);
    let guess = "Read the text as a table of edges, with the ends in columns 2 (“home”) and \
                 3 (“away”). The first edge joins “Alton” and “Brill”.";
    assert_eq!(ran.err.lines().next(), Some(guess));
}

#[test]
fn no_name_has_a_say_in_the_terminal() {
    let edges = r#"[["a\u202eb", "c\u009b2J"]]"#;
    for call in [
        "info -",
        "info - --json",
        "run -",
        "run - --json",
        "check -",
    ] {
        let ran = piped(&Vec::from_iter(call.split(' ')), edges);
        assert_eq!(ran.status, 0, "{}", ran.err);
        assert!(
            !(ran.out + &ran.err).contains(['\u{202e}', '\u{9b}']),
            "{call}"
        );
    }
    let root = &piped(&["info", "-", "--json"], edges).json()["root"];
    assert_eq!(root, "a\u{202e}b");
}
