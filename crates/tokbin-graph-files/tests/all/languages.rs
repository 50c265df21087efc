//! DOT, GML, GraphML, JSON, Pajek, Matrix Market and graph6, in the dialects that programs write.

use crate::support::*;
use tokbin_graph_files::{MAX_BYTES, graph6, read, read_graph6_line};

#[test]
fn dot_edges_come_in_many_shapes() {
    all_read_as(
        "a~b|b~c",
        &[
            "graph{a--b b--c}",
            "digraph G{a->b->c}",
            "STRICT Graph \"g\"\n{ a; b -- {a c} }",
            "graph { a -- b; a, c -- b }",
            "/* x */ // y\n# 1 \"z\"\ngraph { a:p:n -- b:s [w=-1.5e-3, c=\"]\"][d=<<b>e</b>>]; b -- c }",
            "graph { rankdir=LR; node [shape=box]; subgraph cluster_0 { label=\"x\"; a -- b } b -- subgraph { c } }",
            "graph { subgraph s { a } b; subgraph s { c } b -- subgraph s {} }",
            "graph { \"a\" -- \"\" + \"b\" -- \"\\\nc\" }",
        ],
    );
    all_read_as("a~c|a~d|b~c|b~d", &["graph { {a b} -- {c {d}} }"]);
    all_read_as("-1~2|2~3", &["graph { -1--2--3 }"]);
    assert_notice(
        &open("digraph { a -> {b c} [weight=2] }"),
        "weight of 2 edges",
    );
}

#[test]
fn dot_labels_name_nodes_unless_they_are_shared() {
    all_read_as(
        "New York~R&D",
        &[
            r#"graph { 1 [label="New\nYork"]; 2 [label="R&D"]; 1 -- 2 }"#,
            "graph { 1 [label=<<b>New</b><br/>York>]; 2 [label=<R&amp;D>]; 1 -- 2 }",
        ],
    );
    all_read_as(
        "a~b",
        &[
            r#"graph { node [label="\N"]; a -- b }"#,
            r#"graph { a [label="\N"]; b [label=""]; a -- b [label=x] }"#,
            "graph { node [label=x]; a -- b }",
            "graph { a [label=x]; b [label=x]; a -- b }",
            r#"graph { a [label="<l>1|<r>2"]; a:l -- b }"#,
        ],
    );
}

#[test]
fn gml_may_repeat_edges_and_repeat_or_omit_labels() {
    let file = open(
        r#"Creator "me" graph [ directed 1
           node [ id 1 label "None" ] node [ id 2 label "None" ] node [ id 3 ] node [ id 4 label "K&ouml;ln" ]
           edge [ source 1 target 2 ] edge [ source 1 target 2 ] edge [ source 3 target 4 value 2 ] ]"#,
    );
    assert_eq!(outline(&file), "None (1)~None (2)|3~Köln");
    for words in [
        "id to 2 names",
        "1 repeated edge",
        "direction of 3",
        "weight of 1",
    ] {
        assert_notice(&file, words);
    }
    assert_eq!(
        (file.resolve("4"), file.resolve("Köln"), file.resolve("5")),
        (Some("Köln"), Some("Köln"), None)
    );
}

#[test]
fn a_name_goes_before_an_id_and_a_coined_name_is_new() {
    let file = open(r#"graph { 1 [label=2]; 2 [label=x]; 3 [label=x]; 4 [label="x (2)"] }"#);
    assert_eq!(file.graph.names(), ["2", "x (2) (2)", "x (3)", "x (2)"]);
    assert_eq!(file.resolve("2"), Some("2"));
}

#[test]
fn gml_values_need_no_quotes() {
    all_read_as(
        "New York~b",
        &[
            "# note\ngraph\n[\nnode\n[\nid a\nlabel New York\nfill #ff0000\n]\nnode [ id b w NAN ]\nedge [ source a target b ]\n]",
            r#"graph[edge[source 1 target "2"]node[id 1 LabelGraphics[text "New York"]]node[id 2 label b note "a \"b\" ]"]]"#,
        ],
    );
}

#[test]
fn graphml_may_have_any_namespace() {
    let plain = r#"<graphml><key id="k" for="node" attr.name="Label"/><graph><node id="1"><data key="k">R&amp;<![CDATA[<D>]]></data></node><node id='b'/><edge source="1" target="b"/></graph></graphml>"#;
    let spaced = plain.replace("<graphml>", "\n<?xml version=\"1.0\"?><!DOCTYPE graphml SYSTEM \"graphml.dtd\"><graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">");
    let prefixed =
        ["graph", "key", "node", "data", "edge"]
            .iter()
            .fold(plain.to_owned(), |text, name| {
                text.replace(&format!("<{name}"), &format!("<g:{name}"))
                    .replace(&format!("</{name}"), &format!("</g:{name}"))
            });
    all_read_as("R&<D>~b", &[plain, &spaced, &prefixed]);
}

#[test]
fn graphml_from_yed_keeps_labels_and_centres() {
    let file = open(
        r#"<graphml xmlns:y="y"><key id="d6" for="node" yfiles.type="nodegraphics"/><graph edgedefault="directed">
        <node id="n0"><data key="d6"><y:ShapeNode><y:Geometry x="10" y="20" width="30" height="40"/>
          <y:NodeLabel hasText="false"/><y:NodeLabel>Hub<y:LabelModel>no</y:LabelModel></y:NodeLabel></y:ShapeNode></data>
          <graph><node id="n0::n0"><data key="d1"><y:Label><y:Label.Text>Leaf</y:Label.Text></y:Label></data></node></graph></node>
        <edge source="n0" target="n0::n0"><data key="d9"><y:EdgeLabel>no</y:EdgeLabel></data></edge>
        <edge source="n0" target="far" directed="false"/><hyperedge/></graph></graphml>"#,
    );
    assert_eq!(outline(&file), "Hub~Leaf|Hub~far");
    assert_eq!(
        (file.graph.position(0), file.graph.position(1)),
        (Some([25.0, 40.0]), None)
    );
    for words in [
        "1 nested graph",
        "1 hyperedge",
        "1 node that only edges name",
        "direction of 1 edge",
    ] {
        assert_notice(&file, words);
    }
}

#[test]
fn positions_have_y_downwards() {
    for text in [
        r#"graph { a [pos="1,2!"]; a -- b }"#,
        "graph [ node [ id 0 Longitude 1 Latitude 2 ] node [ id 1 ] ]",
        "graph [ node [ id 0 graphics [ x 1.0 y -2.0 ] ] node [ id 1 Longitude 5 Latitude 5 ] ]",
        "*Vertices 2\n1 \"a\" 1 -2 0.5",
        r#"{"nodes": [{"id": "a", "x": 1, "y": -2}, {"id": "b"}], "links": []}"#,
        r#"{"nodes": [{"id": "a", "pos": [1, 2]}, {"id": "b"}], "links": []}"#,
        r#"<graphml><graph><node id="a"><data key="x">1</data><data key="y">-2</data></node><node id="b"/></graph></graphml>"#,
    ] {
        let graph = open(text).graph;
        assert_eq!(
            (graph.position(0), graph.position(1)),
            (Some([1.0, -2.0]), None),
            "{text}"
        );
    }
}

#[test]
fn json_ends_are_ids_or_positions() {
    all_read_as(
        "a~b|b~c",
        &[
            r#"{"nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}], "links": [{"source": "a", "target": "b"}, {"source": "b", "target": "c"}]}"#,
            r#"{"edges": [{"source": 0, "target": 1}, {"source": 1, "target": 2}], "nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}]}"#,
            r#"{"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}], "links": [{"source": 0, "target": 1}, {"source": 1, "target": 2}]}"#,
            r#"{"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}], "links": [["a", "b"], {"source": {"name": "b"}, "target": "c"}]}"#,
            r#"{"nodes": [{"id": 7, "label": "a"}, {"id": 8, "label": "b", "w": NaN}, {"id": 9, "label": "c"}], "edges": [{"from": 7, "to": "8"}, {"from": 8.0, "to": 9}]}"#,
            r#"{"elements": {"nodes": [{"data": {"id": "a"}}, "b", "c"], "edges": [{"data": {"source": "a", "target": "b"}}, ["b", "c"]]}}"#,
            r#"{"graph": {"nodes": {"z": {"label": "a"}, "y": {"label": "b"}, "c": {}}, "edges": [["z", "y"], ["y", "c"]]}}"#,
            r#"[["a", "b"], ["b", "c"]]"#,
            r#"[("a", "b"), ("b", "c")]"#,
        ],
    );
    let either = open(r#"{"nodes": [{"id": 1}, {"id": 2}, {"id": 3}], "links": [[1, 2]]}"#);
    assert_eq!(outline(&either), "1~2|3");
    assert_notice(&either, "could be positions");
}

#[test]
fn pajek_has_arcs_lists_and_matrices() {
    all_read_as(
        "1~2|2~3|4|5",
        &[
            "*Vertices 5\n*Edges\n1 2\n2 3",
            "% note\n*Network x\n*vertices 5\n*arcs :1 \"likes\"\n1 2 0.5 c Blue\n*EDGES\n3 2",
            "*Vertices 5\n*Edgeslist\n2 1 3\n4",
            "*Vertices 5\n*Arcslist\n2 1 3\n*Partition p\n*Vertices 5\n1\n1\n2\n2\n9",
            "*Vertices 5\n*Matrix\n0 1 0 0 0\n1 0 1 0 0\n0 1 0 0 0\n0 0 0 0 0\n0 0 0 0 0",
        ],
    );
    all_read_as(
        "New York~b|3",
        &["*Vertices 3\n2 b\n1 \"New York\"\n*Edges\n1 2"],
    );
    all_read_as("1~2|1~3", &["*Vertices 3 1\n*Matrix\n1 1"]);
}

#[test]
fn matrix_market_is_symmetric_or_general() {
    let texts = [
        "%%MatrixMarket matrix coordinate pattern symmetric\n% note\n3 3 2\n2 1\n3 2\n",
        "%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 2\n",
        "%%matrixmarket matrix coordinate real general\n3 3 4\n1 2 1\n2 1 1\n2 3 1.0\n3 2 1\n",
        "%%MatrixMarket matrix array integer symmetric\n3 3\n0\n1\n0\n0\n1\n0\n",
        "%%MatrixMarket matrix array real general\n3 3\n0\n1\n0\n1\n0\n1\n0\n1\n0\n",
        "%%MatrixMarket matrix coordinate complex hermitian\n3 3 2\n2 1 0 1\n3 2 1 0\n",
    ];
    all_read_as("1~2|2~3", &texts);
    assert!(texts.iter().all(|text| open(text).notices.is_empty()));
    let zero = open("%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 4\n2 3 0\n");
    assert_eq!(outline(&zero), "1~2|3");
    assert_notice(&zero, "1 zero");
}

/// The examples are those of nauty's description of the formats.
#[test]
fn graph6_and_its_relatives_are_decoded() {
    all_read_as(
        "0~2|0~4|1~3|3~4",
        &["DQc", ">>graph6<<DQc\r\n>>graph6<<A_\r\n"],
    );
    all_read_as("0~1|0~2|1~2|5~6|3|4", &[":Fa@x^", ">>sparse6<<:Fa@x^\n"]);
    all_read_as("0~2|0~4|1~3|3~4", &["&DI?AO?"]);
    assert_eq!(
        graph6(&read_graph6_line("DQc\n").unwrap()).as_deref(),
        Some("DQc")
    );
    assert!(read_graph6_line("").is_err());
}

#[test]
fn a_file_of_many_graphs_gives_the_one_asked_for() {
    for text in [
        "Bw\nA_\n",
        "graph { a -- { b } } graph { 0 -- 1 }",
        "graph [ node [ id 5 ] ] graph [ edge [ source 0 target 1 ] ]",
        r#"<graphml><graph><node id="a"/></graph><graph><edge source="0" target="1"/></graph></graphml>"#,
        "*Network a\n*Vertices 9\n*Edges\n8 9\n*Network b\n*Vertices 2\n1 0\n2 1\n*Edges\n1 2",
        r#"{"graphs": [{"edges": [[5, 6]]}, {"edges": [[0, 1]]}]}"#,
    ] {
        let number = |index| options(|options| options.index = Some(index));
        assert_notice(&open(text), "Read graph 1 of 2");
        assert_eq!(outline(&open_with(text, &number(2))), "0~1", "{text}");
        let error = read(text.as_bytes(), &number(3)).unwrap_err().to_string();
        assert!(error.contains("holds 2 graphs"), "{error}");
        assert!(read(text.as_bytes(), &number(0)).is_err());
    }
}

#[test]
fn every_format_takes_every_encoding_and_line_end() {
    for (text, expected) in [
        ("graph {\n// note\nZoë -- b\n}", "Zoë~b"),
        (
            "graph [\n# note\nedge [ source \"Zoë\" target b ]\n]",
            "Zoë~b",
        ),
        (
            "<?xml version=\"1.0\"?>\n<graphml><graph>\n<edge source=\"Zoë\" target=\"b\"/></graph></graphml>",
            "Zoë~b",
        ),
        ("{\n\"links\": [[\"Zoë\", \"b\"]]\n}", "Zoë~b"),
        ("*Vertices 2\n1 Zoë\n2 b\n*Edges\n1 2", "Zoë~b"),
        (",Zoë,b\nZoë,0,1\nb,1,0", "Zoë~b"),
        (
            "%%MatrixMarket matrix coordinate pattern general\n% Zoë\n2 2 1\n1 2",
            "1~2",
        ),
        (">>graph6<<A_\n>>graph6<<Bw\n", "0~1"),
    ] {
        for line_end in ["\n", "\r\n", "\r"] {
            let text = text.replace('\n', line_end);
            let marked = format!("\u{feff}{text}");
            let utf16 = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let legacy = text.chars().map(|c| u8::try_from(c).unwrap()).collect();
            for bytes in [marked.into_bytes(), utf16, legacy] {
                assert_eq!(outline(&open(bytes)), expected, "{text:?}");
            }
        }
    }
}

#[test]
fn malformed_files_get_their_line_and_cause() {
    all_refused(&[
        (
            "graph {\na -- b\nc -- ;\n}",
            "line 3: expected the edge's other end",
        ),
        (
            "graph {\nSaint-Denis -- b }",
            "line 2: expected a node or an edge, but found “-”",
        ),
        (
            "graph {\nnode-1 -- b }",
            "line 2: expected a node or an edge, but found “-”",
        ),
        (
            "graph {\r\na -- \"b\r\n}",
            "line 2: a quotation mark is never closed",
        ),
        ("\ngraph {\na -- b\n", "line 2: this “{” is never closed"),
        (
            "graph [\nnode [ id 1 ]\nnode [ id 1 ]\n]",
            "line 3: another node has this id",
        ),
        (
            "graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ]\n]",
            "line 3: the edge ends at an id that no node has",
        ),
        ("graph [\nnode [ id 1\n", "line 2: this “[” is never closed"),
        (
            "<graphml>\n<graph>\n<edge source=\"a\"/>",
            "line 3: the edge lacks",
        ),
        ("<graphml>\n<graph>\n</graphml>", "line 3: "),
        (
            "<graphml>\n<graph><node id=\"a\"/>\n",
            "line 2: this element is never closed",
        ),
        (
            "<?xml version=\"1.0\"?>\n<gxl/>",
            "line 2: the file holds “<gxl>”",
        ),
        (
            "{\"nodes\": [],\n\"links\": [}",
            "line 2: expected value at column 11",
        ),
        (
            "{\"nodes\": [\"a\"],\n\"links\": [\n[\"a\", \"b\"]]}",
            "line 3: the edge ends at “b”",
        ),
        ("{\"name\": 1}", "line 1: found no list named"),
        (
            "*Vertices 2\n*Edges\n1 3",
            "line 3: expected a vertex from 1 to 2",
        ),
        (
            "*Vertices 2\n*Matrix\n0 1\n1",
            "line 2: the matrix has 3 entries",
        ),
        (
            "%%MatrixMarket matrix coordinate pattern general\n2 3 0",
            "line 2: the matrix is 2 by 3",
        ),
        (
            "%%MatrixMarket matrix coordinate pattern general\n2 2 2\n1 2",
            "line 2: the size line promises 2",
        ),
        (
            "%%MatrixMarket matrix coordinate pattern general\n2 2 1\n0 1",
            "line 3: expected a row and a column",
        ),
        (
            "\n>>graph6<<DQ",
            "line 2: a graph of 5 nodes takes 2 characters",
        ),
    ]);
}

#[test]
fn claims_past_the_limits_are_refused() {
    let side = |letter| {
        (0..5000)
            .map(|n| format!("{letter}{n} "))
            .collect::<String>()
    };
    let laughs = r#"<!DOCTYPE g [<!ENTITY a "ha"><!ENTITY b "&a;&a;">]><graphml>&b;</graphml>"#;
    all_refused(&[
        (
            "*Vertices 1000000000",
            "line 1: the file asks for more than 5000000 nodes",
        ),
        (
            "%%MatrixMarket matrix coordinate pattern general\n1000000000 1000000000 1\n1 2",
            "5000000 nodes",
        ),
        (
            "%%MatrixMarket matrix coordinate pattern general\n9 9 1000000000\n1 2",
            "20000000 edges",
        ),
        (
            "%%MatrixMarket matrix array real general\n4000000 4000000\n1",
            "cut short",
        ),
        (":~~~~~~~~", "5000000 nodes"),
        (">>graph6<<~~~~~~~~", "copy the whole line"),
        (
            &format!("graph {{ {{{}}} -- {{{}}} }}", side('a'), side('b')),
            "20000000 edges",
        ),
        (laughs, "entities"),
        ("p edge 1000000000 1", "5000000 nodes"),
        (&"a,".repeat(1_000_001), "more than 1000000 columns"),
    ]);
    let error = read(&vec![0; MAX_BYTES + 1], &Default::default()).unwrap_err();
    assert!(error.to_string().contains("larger than 512 MiB"), "{error}");
}

#[test]
fn deep_nesting_overflows_no_stack() {
    let deep = |start: &str, open: &str| format!("{start}{}", open.repeat(100_000));
    all_refused(&[
        (&deep("graph ", "{"), "more than 100 deep"),
        (&deep("graph {", "a -- {"), "more than 100 deep"),
        (&deep("graph [", "a ["), "more than 100 deep"),
        (&deep("<graphml>", "<a>"), "more than 100 deep"),
        (&deep("", "["), "ends too soon"),
        (&(deep("", "[") + &"]".repeat(100_000)), "the edge lacks"),
    ]);
}
