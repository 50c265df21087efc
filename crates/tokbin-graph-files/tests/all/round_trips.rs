//! What is written reads back unchanged, and a table's dress does not change its graph.

use crate::support::*;
use proptest::collection::{btree_set, vec};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use tokbin::{Graph, GraphBuilder, Network, Rules, Scenario};
use tokbin_graph_files::{Annotations, Format, graph6, read_graph6_line, write};

/// Pieces that mean something to at least one format.
const AWKWARD: &[&str] = &[
    "a", "b", "_", "0", "7", "-1", ".0", " ", "\t", "\n", "\r", "\0", "\u{1a}", "\u{a0}",
    "\u{feff}", "\u{ffff}", "\"", "'", "“", "\\", "\\N", ",", ";", "|", "#", "%", "%41", "//", "=",
    "+", "@", "-", "--", "->", "<", ">", "]]>", "&", "&amp;", "{", "}", "[", ":", "*", "é", "東",
    "🦀", "node", "source", "target", "null", "NaN",
];

fn name() -> impl Strategy<Value = String> {
    prop_oneof![
        6 => vec(select(AWKWARD), 0..4).prop_map(|pieces| pieces.concat()),
        1 => vec(any::<char>(), 1..4).prop_map(String::from_iter),
    ]
}

fn build(names: &[String], edges: &[(usize, usize)], places: &[Option<[f32; 2]>]) -> Graph {
    let mut builder = GraphBuilder::new();
    let nodes: Vec<_> = names
        .iter()
        .map(|name| builder.node(name).unwrap())
        .collect();
    for (a, b) in edges {
        builder
            .edge(nodes[a % nodes.len()], nodes[b % nodes.len()])
            .unwrap();
    }
    for (&node, place) in nodes.iter().zip(places) {
        place.inspect(|&place| builder.place(node, place));
    }
    builder.finish().0
}

fn annotations(graph: &Graph, root: usize) -> Annotations {
    let nodes = 0..graph.node_count();
    let parents = nodes.clone().map(|node| graph.neighbours(node).next());
    Annotations::new(
        root,
        nodes.map(|_| "1f0".into()).collect(),
        parents.collect(),
    )
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 600,
        rng_seed: RngSeed::Fixed(6),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_export_reads_back_unchanged(
        names in vec(name(), 1..8),
        edges in vec((0..8usize, 0..8usize), 0..12),
        places in vec(any::<Option<[f32; 2]>>(), 0..8),
        root in 0..8usize,
    ) {
        for &format in Format::WRITABLE {
            let graph = build(&names, &edges, if format == Format::Csv { &[] } else { &places });
            let root = root % graph.node_count();
            let text = write(format, &graph, &annotations(&graph, root)).unwrap();
            let file = open(&text);
            prop_assert_eq!(&file.graph, &graph, "{}", text);
            prop_assert_eq!(file.root.as_ref(), Some(&graph.names()[root]));
            prop_assert_eq!((file.format, file.notices), (format, vec![]));
        }
    }

    #[test]
    fn graph6_reads_back_unchanged(nodes in 1..80usize, edges in vec((0..80usize, 0..80usize), 0..60)) {
        let names: Vec<_> = (0..nodes).map(|node| node.to_string()).collect();
        let graph = build(&names, &edges, &[]);
        let line = graph6(&graph).unwrap();
        prop_assert_eq!(&read_graph6_line(&line).unwrap(), &graph);
        prop_assert_eq!(open(line).graph, graph);
    }

    #[test]
    fn a_table_gives_one_graph_however_it_is_dressed(
        edges in btree_set((0..6usize, 6..9usize), 4..12),
        names in select(&[
            ["1", "2", "3", "4", "5", "6", "7", "8", "9"],
            ["a", "b", "c", "d", "e", "f", "g", "h", "k"],
            ["New York", "Saint-Denis", "Paris, TX", "a;b", "東京", "O'Hare", "Zoë", "Le Havre", "x"],
        ][..]),
        separator in select(&[",", ";", "\t", " ", ", ", "|"][..]),
        title in select(&["", "# a, comment\n", "Exported from the survey\n\n"][..]),
        line_end in select(&["\n", "\r\n", "\r"][..]),
        (header, weights, quote_all) in any::<(bool, bool, bool)>(),
    ) {
        let row = |cells: [&str; 3]| {
            let quoted = |cell: &&str| match quote_all || cell.contains(&separator[..1]) {
                true => format!("\"{cell}\""),
                false => cell.to_string(),
            };
            let cells: Vec<_> = cells[..2 + usize::from(weights)].iter().map(quoted).collect();
            cells.join(separator) + "\n"
        };
        let (mut text, mut builder) = (title.to_owned(), GraphBuilder::new());
        if header {
            text += &row(["Source", "Target", "Weight"]);
        }
        for (a, b) in edges {
            text += &row([names[a], names[b], "0.5"]);
            let (a, b) = (builder.node(names[a]).unwrap(), builder.node(names[b]).unwrap());
            builder.edge(a, b).unwrap();
        }
        prop_assert_eq!(open(text.replace('\n', line_end)).graph, builder.finish().0, "{}", text);
    }
}

fn export(format: Format, names: [&str; 2]) -> String {
    let graph = build(&names.map(String::from), &[(0, 1)], &[]);
    let notes = Annotations::new(0, vec!["0t1".into(), "1f0".into()], vec![None, Some(0)]);
    write(format, &graph, &notes).unwrap()
}

#[test]
fn every_export_has_states_and_parents() {
    for (format, expected) in [
        (
            Format::EdgeList,
            r#"# node {"id": "b", "state": "1f0", "parent": "a"}"#,
        ),
        (Format::Csv, "\na,b,0t1,1f0,,a,0,1,1,0\n"),
        (Format::Dot, r#""b" [state="1f0", parent="a"];"#),
        (
            Format::GraphMl,
            r#"<node id="b"><data key="state">1f0</data><data key="parent">a</data>"#,
        ),
        (
            Format::Json,
            r#"{"id": "b", "state": "1f0", "parent": "a"}"#,
        ),
    ] {
        let text = export(format, ["a", "b"]);
        assert!(text.contains(expected), "{text}");
    }
}

#[test]
fn a_label_stays_text() {
    for (format, name, expected) in [
        (Format::Csv, "=1+1", "\n\"'=1+1\","),
        (Format::Csv, "@SUM(A1)", "\n\"'@SUM(A1)\","),
        (Format::Csv, "a;=1", "\n'%a%3B%3D1,"),
        (Format::EdgeList, "=1+1", "\n_1_1 b\n"),
        (Format::Dot, "<b>\\N\"]", r#"label="<b>\\N\"]""#),
        (
            Format::GraphMl,
            "<b>\"&",
            r#"id="_b___"><data key="label">&lt;b&gt;&quot;&amp;<"#,
        ),
        (
            Format::GraphMl,
            "São Paulo",
            r#"<edge source="São_Paulo" target="b"/>"#,
        ),
        (Format::Json, "</script>", r#""\u003c/script>""#),
    ] {
        let text = export(format, [name, "b"]);
        assert!(text.contains(expected), "{text}");
    }
}

#[test]
fn a_dot_label_that_looks_like_a_record_reads_back() {
    assert_eq!(
        outline(&open(export(Format::Dot, ["{a|&}", "b"]))),
        "{a|&}~b"
    );
}

#[test]
fn writing_refuses_what_does_not_fit() {
    let graph = open("a b").graph;
    let error = |format, notes| write(format, &graph, &notes).unwrap_err().to_string();
    assert!(error(Format::Gml, annotations(&graph, 0)).contains("choose one of edgelist"));
    assert!(error(Format::Dot, annotations(&graph, 2)).contains("do not fit"));
    assert!(error(Format::Dot, Annotations::new(0, vec![], vec![])).contains("do not fit"));
}

#[test]
fn rules_without_a_root_mark_none() {
    for (rules, root) in [("repaired", Some("0".into())), ("mis", None)] {
        let mut scenario = Scenario::new(Network::parse("path:3").unwrap());
        scenario.rules = Rules::named(rules, 2).unwrap();
        let run = scenario.run().unwrap();
        let notes = Annotations::of_run(&run);
        let text = write(Format::Dot, run.network().graph(), &notes).unwrap();
        assert_eq!(open(text).root, root, "{rules}");
    }
}
