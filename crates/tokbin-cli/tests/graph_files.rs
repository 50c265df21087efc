//! Graph files through the command: the options for reading, the notices, and exports.

mod support;

use support::{piped, tokbin};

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
