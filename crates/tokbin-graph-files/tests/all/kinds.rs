//! What users paste and bring is read as the graph that it is, or refused with its cause.

use std::collections::BTreeSet;
use std::fs;
use std::io::Write;
use std::path::Path;

use crate::support::*;
use flate2::Compression;
use flate2::write::GzEncoder;
use serde_json::Value;
use tokbin_graph_files::{Format, GraphFile, ReadOptions, read, survey};

/// An [`outline`] in an order of its own.
fn parts(outline: &str) -> BTreeSet<BTreeSet<String>> {
    let ends = |part: &str| part.split('~').map(String::from).collect();
    outline.split('|').map(ends).collect()
}

fn gzipped(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn with(option: &str, value: &str) -> ReadOptions {
    options(|options| options.set(option, value).unwrap())
}

/// Each text in `kinds/` follows a line `@@ reads OUTLINE` or `@@ refused WORDS`, or a bare
/// `@@`, which repeats the last such line.
fn cases() -> Vec<(String, String)> {
    let mut cases: Vec<(String, String)> = Vec::new();
    for file in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/kinds")).unwrap() {
        let content = fs::read_to_string(file.unwrap().path()).unwrap();
        for case in content.split("@@").skip(1) {
            let (expected, text) = case.split_once('\n').unwrap();
            let expected = match expected.trim() {
                "" => cases.last().unwrap().0.clone(),
                expected => expected.to_owned(),
            };
            cases.push((expected, text.to_owned()));
        }
    }
    assert!(cases.len() > 200);
    cases
}

#[test]
fn every_kind_is_read_rightly_or_refused_with_its_cause() {
    let mut wrong = String::new();
    for (expected, text) in cases() {
        let result = read(text.as_bytes(), &ReadOptions::default());
        let is_right = match (expected.split_once(' ').unwrap(), &result) {
            (("reads", edges), Ok(file)) => parts(&outline(file)) == parts(edges),
            (("refused", words), Err(error)) => error.to_string().contains(words),
            _ => false,
        };
        if !is_right {
            let found = result.as_ref().map(outline);
            wrong += &format!("{text}  {expected}\n  found {found:?}\n\n");
        }
    }
    assert!(wrong.is_empty(), "\n{wrong}");
}

#[test]
fn every_choice_is_a_reading_that_a_message_names() {
    let mut offered = 0;
    for (_, text) in cases() {
        let found = survey(text.as_bytes(), &ReadOptions::default());
        let told = found
            .file
            .map_or_else(|error| error.to_string(), |file| file.notices.join(" "));
        for choice in found.choices {
            assert!(
                told.contains(&format!("(--{})", choice.option)),
                "{text}{told}"
            );
            open_with(&text, &with(choice.option, &choice.value));
            offered += 1;
        }
    }
    assert!(offered > 50, "{offered}");
}

#[test]
fn the_inputs_that_were_misread_are_read_rightly_plain_or_gzipped() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/vectors/graph-inputs");
    let expected = fs::read_to_string(folder.join("expected.jsonl")).unwrap();
    assert_eq!(expected.lines().count(), 47);
    for case in expected.lines().map(|line| line.parse::<Value>().unwrap()) {
        let name = case["file"].as_str().unwrap();
        let bytes = fs::read(folder.join(name)).unwrap();
        let result = read(
            &bytes,
            &options(|options| options.file_name = Some(name.into())),
        );
        let packed = options(|options| options.file_name = Some(format!("{name}.gz")));
        assert_eq!(read(&gzipped(&bytes), &packed), result, "{name}");
        let file = match result {
            Ok(file) => file,
            Err(error) => {
                assert_eq!(case["must"], "either", "{name}: {error}");
                assert!(
                    error.to_string().contains("; "),
                    "{name} gets no remedy: {error}"
                );
                continue;
            }
        };
        let unnamed = read(&bytes, &ReadOptions::default()).map(|file| file.graph);
        assert_eq!(unnamed.as_ref(), Ok(&file.graph), "{name}");
        match serde_json::from_value::<Vec<[String; 2]>>(case["edges"].clone()) {
            Ok(edges) => {
                let edges = edges.into_iter().map(BTreeSet::from).collect();
                let mut found = parts(&outline(&file));
                found.retain(|ends| ends.len() == 2);
                assert_eq!(found, edges, "{name}");
            }
            Err(_) => {
                assert_eq!(case["node_count"], file.graph.node_count(), "{name}");
                assert_eq!(case["edge_count"], file.graph.edge_count(), "{name}");
            }
        }
    }
}

#[test]
fn where_two_readings_remain_both_are_named_and_either_can_be_chosen() {
    let metis = "5 5\n2 5\n1 3\n2 4\n3 5\n4 1";
    assert_notice(&open(metis), "Read the text as a METIS graph.");
    assert_notice(&open(metis), "It could also be an edge list");
    assert_notice(&open("1 2 4\n2 3 4\n3 4 1\n4 1 2"), "(--format) to adjlist");
    for (text, option, value, expected) in [
        (metis, "format", "edgelist", "2~5|1~3|2~4|3~5|1~4"),
        (
            "0 1 5\n1 2\n2 3\n3 4\n4 5\n5",
            "format",
            "edgelist",
            "0~1|1~2|2~3|3~4|4~5",
        ),
        ("0 1 2\n1 3\n2 3", "format", "adjlist", "0~1|0~2|1~3|2~3"),
        ("0 1 2\n1 2 0", "format", "edgeindex", "0~1|1~2|0~2"),
        (
            "[[1,2],[0,2,3],[0,1,3],[1,2]]",
            "format",
            "json",
            "1~2|0~2|0~1",
        ),
        (
            "[[0, 1, 2], [1, 2, 3], [2, 3, 4]]",
            "format",
            "matrix",
            "0~1|0~2|1~2",
        ),
        ("p,NA\nq,NA", "format", "csv", "p~NA|q~NA"),
        ("4 3\n1 2\n2 3\n1 4", "header", "no", "3~4|1~2|2~3|1~4"),
        ("p pp q\nq pp r", "columns", "1,3", "p~q|q~r"),
        (
            "who,how,whom\np,x,q\nq,y,r",
            "columns",
            "Who, whom",
            "p~q|q~r",
        ),
        (
            "| a | b | c |\n|-|-|-|\n| p | x | q |",
            "columns",
            "a,c",
            "p~q",
        ),
    ] {
        let file = open_with(text, &with(option, value));
        assert_eq!(parts(&outline(&file)), parts(expected), "{text}");
    }
}

#[test]
fn a_survey_shows_the_top_of_a_table_even_if_it_is_refused() {
    let found = survey(b"who,how,whom\np,x,q\nq,y,r", &with("header", "yes"));
    assert!(found.file.is_err());
    let table = found.table.unwrap();
    assert_eq!(table.columns, ["who", "how", "whom"]);
    assert_eq!(table.rows, [["p", "x", "q"], ["q", "y", "r"]]);
    assert_eq!(found.choices[0].value, "1,3");
    for (text, columns, words) in [
        ("a,b\nb,c", "1,3", "has 2 columns and none named “3”"),
        ("a,b\nb,c", "2,2", "two different ones"),
        ("graph { a -- b }", "1,2", "DOT, which has no columns"),
    ] {
        let error = read(text.as_bytes(), &with("columns", columns)).unwrap_err();
        assert!(error.to_string().contains(words), "{error}");
    }
}

#[test]
fn lists_and_matrices_one_after_another_are_several_graphs() {
    for text in [
        "\nGraph 1, order 3.\n  0 : 1 2;\n  1 : 0;\n  2 : 0;\n\nGraph 2, order 2.\n  0 : 1;\n  1 : 0;\n",
        "Graph 1, order 3.\n011\n100\n100\n\nGraph 2, order 2.\n01\n10\n",
        "0: 1 2\n1: 0\n2: 0\n\n0: 1\n1: 0\n",
        "0 1 1\n1 0 0\n1 0 0\n\n0 1\n1 0\n",
        "[(0, 1), (0, 2)]\n[(0, 1)]",
        "first = [(0, 1), (0, 2)]\nsecond = [(0, 1)]",
    ] {
        assert_eq!(outline(&open(text)), "0~1|0~2", "{text}");
        assert_notice(&open(text), "Read graph 1 of 2");
        assert_eq!(
            outline(&open_with(text, &with("index", "2"))),
            "0~1",
            "{text}"
        );
        assert!(
            read(text.as_bytes(), &with("index", "3")).is_err(),
            "{text}"
        );
    }
}

#[test]
fn the_limit_applies_to_what_a_gzipped_file_inflates_to() {
    let joined = [gzipped(b"a b\n"), gzipped(b"b c\n")].concat();
    assert_eq!(outline(&open(&joined)), "a~b|b~c");
    let padded = [&joined[..], &[0; 512]].concat();
    assert_eq!(outline(&open(&padded)), "a~b|b~c");
    let error = |bytes: &[u8]| {
        let limited = options(|options| options.max_bytes = Some(1 << 20));
        read(bytes, &limited).unwrap_err().to_string()
    };
    assert!(error(&gzipped(&vec![b'\n'; (1 << 20) + 1])).contains("inflates to more than 1 MiB"));
    assert!(error(&gzipped(&vec![b'\n'; 1 << 20])).contains("empty"));
    assert!(error(&joined[..joined.len() - 3]).contains("damaged or cut short"));
    assert!(error(&[&padded[..], b"more"].concat()).contains("damaged or cut short"));
}

#[test]
fn normal_forms_are_one_node_and_cases_are_two() {
    for text in [
        "a,Zoe\u{308}\nZoë,b",
        r#"{"a": ["Zoe\u0308"], "Zo\u00eb": ["b"]}"#,
        "graph { a -- \"Zoe\u{308}\"; \"Zoë\" -- b }",
    ] {
        let file = open(text);
        assert_eq!(outline(&file), "a~Zoë|Zoë~b", "{text}");
        assert_notice(&file, "normal form");
        assert_eq!(file.resolve("Zoe\u{308}"), Some("Zoë"));
    }
    assert_eq!(outline(&open("a,Zoe\u{308}")), "a~Zoe\u{308}");
    let file = open("Paris,Lyon\nparis,Lyon");
    assert_eq!(file.graph.node_count(), 3);
    assert_notice(&file, "“Paris” and “paris” apart");
    assert_notice(&open("1,2\n２,3"), "width of their characters");
}

#[test]
fn code_pages_are_detected_or_named() {
    let russian = ["Москва", "Казань", "Омск"];
    for (label, [a, b, c]) in [
        ("windows-1251", russian),
        ("koi8-r", russian),
        ("ibm866", russian),
        ("shift_jis", ["東京", "大阪", "名古屋"]),
        ("shift_jis", ["アリス", "ボブ", "キャロル"]),
        ("euc-jp", ["さくら", "ひろし", "田中"]),
        ("gbk", ["北京", "上海", "广州"]),
        ("big5", ["台北", "高雄", "台中"]),
        ("euc-kr", ["서울", "부산", "대구"]),
        ("windows-1252", ["Été", "Köln", "São Tomé"]),
    ] {
        let text = format!("{a},{b}\n{b},{c}\n");
        let encoding = encoding_rs::Encoding::for_label(label.as_bytes()).unwrap();
        let (bytes, expected) = (encoding.encode(&text).0, format!("{a}~{b}|{b}~{c}"));
        assert_eq!(outline(&open(&bytes)), expected, "{label}");
        assert_notice(&open(&bytes), "(--encoding)");
        assert_eq!(
            outline(&open_with(&bytes, &with("encoding", label))),
            expected
        );
    }
    let polish = b"\xa3\xf3d\x9f,Toru\xf1";
    assert_eq!(
        outline(&open_with(polish, &with("encoding", "cp1250"))),
        "Łódź~Toruń"
    );
    let declared = b"<?xml version='1.0' encoding='ISO-8859-7'?><graphml><graph><edge source='\xe1' target='\xe2'/></graph></graphml>";
    assert_eq!(outline(&open(declared)), "α~β");
    for (label, words) in [
        ("klingon", "there is no encoding"),
        ("utf-8", "line 1: the text is not"),
    ] {
        let error = read(polish, &with("encoding", label)).unwrap_err();
        assert!(error.to_string().contains(words), "{error}");
    }
}

#[test]
fn nodes_that_are_only_counted_take_no_room() {
    for text in [
        "*Vertices 5000000\n5000000 last\n*Edges\n7 5000000",
        "p edge 5000000 1\ne 7 5000000",
        "%%MatrixMarket matrix coordinate pattern general\n5000000 5000000 1\n7 5000000",
    ] {
        let file: GraphFile = open(text);
        assert_eq!((file.graph.node_count(), file.omitted), (2, 4_999_998));
        assert_eq!(file.graph.names()[0], "7");
    }
    assert_eq!(open("*Vertices 5000000").graph.node_count(), 1);
    assert_eq!(open("*Vertices 1000\n*Edges\n1 2").graph.node_count(), 1000);
}

#[test]
fn gexf_keeps_labels_and_positions() {
    let file = open(
        r#"<gexf xmlns:viz="v"><meta><graph/></meta><graph defaultedgetype="directed" mode="dynamic"><nodes>
        <node id="1" label="R&amp;D"><viz:position x="1" y="2" z="0"/><nodes><node id="2"/></nodes></node></nodes>
        <edges><edge source="1" target="2" weight="2"/><edge source="2" target="3" type="undirected"/></edges></graph></gexf>"#,
    );
    assert_eq!((file.format, &*outline(&file)), (Format::Gexf, "R&D~2|2~3"));
    assert_eq!(file.graph.position(0), Some([1.0, -2.0]));
    for words in [
        "direction of 1",
        "weight of 1",
        "1 nested",
        "only edges name",
        "the times",
    ] {
        assert_notice(&file, words);
    }
}
