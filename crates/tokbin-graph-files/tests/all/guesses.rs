//! A guess says what it was, and the judge finds the ends in tables of a real size.

use std::collections::BTreeSet;

use tokbin_graph_files::{Annotations, Format, ReadOptions, read, survey, write};

use crate::support::*;

#[test]
fn a_guess_names_the_format_the_columns_and_the_first_edge() {
    for (text, line) in [
        (
            "date,home,away\n2021-03-01,Brill,Alton\n2021-03-08,Alton,Corby",
            "a table of edges, with the ends in columns 2 (“home”) and 3 (“away”). \
             The first edge joins “Brill” and “Alton”.",
        ),
        (
            "7 7 1\n7 3 1\n3 5 2",
            "an edge list, with the ends in columns 1 and 2. The first edge joins “7” and “3”.",
        ),
        (
            r#"[{"id": 1, "gene1": "p", "gene2": "q"}]"#,
            "a list of edges, with the ends in the fields “gene1” and “gene2”. \
             The first edge joins “p” and “q”.",
        ),
        (
            "a: b c\nb: c",
            "an adjacency list. The first edge joins “a” and “b”.",
        ),
    ] {
        assert_eq!(open(text).notices[0], format!("Read the text as {line}"));
    }
}

#[test]
fn what_the_text_or_the_user_has_said_is_no_guess() {
    let chosen = options(|options| options.set("columns", "1,3").unwrap());
    for file in [
        open("id,from,to\n1,a,b\n2,b,c"),
        open("graph { a -- b }"),
        open("[(0, 1), (1, 2)]"),
        open_with("a x b\nb x c", &chosen),
    ] {
        let guess = file.notices.iter().find(|it| it.contains("first edge"));
        assert_eq!(guess, None);
    }
}

#[test]
fn only_an_undecided_text_has_choices() {
    let choices = |text: &str| {
        let found = survey(text.as_bytes(), &ReadOptions::default());
        assert!(found.file.is_err(), "{text}");
        Vec::from_iter(found.choices.into_iter().map(|choice| choice.value))
    };
    assert_eq!(choices("0 1 2\n1 3\n2 3"), ["edgelist", "adjlist"]);
    // Each error has `(--format)` in it, from the user's own words or as general advice.
    assert_eq!(choices("a -- b\nb -- c\nc -- d\n(--format)\t?"), [""; 0]);
    assert_eq!(choices("hello\nworld"), [""; 0]);
}

/// The edges of a sparse connected graph: a path, with a chord from every third node.
fn sparse(nodes: usize) -> Vec<(usize, usize)> {
    let chords = (0..nodes - 7).step_by(3).map(|a| (a, a + 2 + a % 5));
    let edges: BTreeSet<_> = (1..nodes).map(|b| (b - 1, b)).chain(chords).collect();
    edges.into_iter().collect()
}

/// Checks that the rows give these edges, or else that the first choice offered does.
#[track_caller]
fn assert_found(head: &str, edges: &[(usize, usize)], row: impl Fn(usize, usize, usize) -> String) {
    let rows = (0..).zip(edges).map(|(at, &(a, b))| row(at, a, b) + "\n");
    let text = head.to_owned() + &rows.collect::<String>();
    let (found, mut how) = (
        survey(text.as_bytes(), &Default::default()),
        ReadOptions::default(),
    );
    let file = found.file.unwrap_or_else(|error| {
        assert!(head.is_empty(), "{error}");
        how.set(found.choices[0].option, &found.choices[0].value)
            .unwrap();
        open_with(&text, &how)
    });
    let expected: BTreeSet<_> = edges.iter().map(|&(a, b)| (a.min(b), a.max(b))).collect();
    assert!(file.graph.edges().eq(expected), "{:?}", file.notices);
}

#[test]
fn the_ends_are_found_in_grids_roads_contacts_and_results() {
    let lines = sparse(60);
    assert_found("line,FB,TB,MVA_A,MVA_B\n", &lines, |at, a, b| {
        let rating = 100 + at % 3 * 50;
        format!("L{at},{a},{b},{rating},{}", rating + 50)
    });
    assert_found("", &lines, |at, a, b| format!("{at} {a} {b} 0.{at}"));
    assert_found("", &lines, |at, a, b| format!("{a} {b} {}", 1 + at * 7 % 9));

    let pairs = (0..20).flat_map(|a| (0..20).map(move |b| (a, (a + 1 + b * 7 % 19) % 20)));
    let mut matches: Vec<_> = pairs.collect();
    matches.sort_by_key(|&(a, b)| (a * 31 + b * 17) % 101);
    assert_found("", &matches, |at, a, b| {
        format!("{}\t{}\t{}", 20 + at / 3 * 20, 1000 + a, 1000 + b)
    });
    assert_found("Datum,Heim,Gast,H,G\n", &matches, |at, a, b| {
        format!("{}.3.2021,{a},{b},{},{}", 1 + at / 20, at % 4, at % 3)
    });
}

#[test]
fn an_end_that_is_none_is_told() {
    let file = open(r#"[("a","b"),("b","c"),("c",None)]"#);
    assert_eq!(outline(&file), "a~b|b~c");
    assert_notice(&file, "Took 1 end such as NA or None as missing");
}

#[test]
fn edges_added_to_two_variables_are_two_graphs() {
    let text = "G.add_edge(0, 1)\nH.add_edge(2, 0)\nG.add_edge(1, 2)";
    assert_eq!(outline(&open(text)), "0~1|1~2");
    assert_notice(&open(text), "Read graph 1 of 2");
    let second = options(|options| options.index = Some(2));
    assert_eq!(outline(&open_with(text, &second)), "0~2");
}

#[test]
fn no_export_or_message_has_a_character_that_a_terminal_obeys() {
    let obeyed = ['\u{202e}', '\u{9b}'];
    let graph = open(r#"[["a\u202eb", "c\u009b2J"]]"#).graph;
    let notes = Annotations::new(0, vec![String::new(); 2], vec![None, Some(0)]);
    for &format in Format::WRITABLE {
        let text = write(format, &graph, &notes).unwrap();
        assert!(!text.contains(obeyed), "{text:?}");
        assert_eq!(open(text).graph, graph);
    }
    let error = read("a-b\nb-c\nc-d\n\u{202e}x y".as_bytes(), &Default::default()).unwrap_err();
    assert!(error.to_string().contains("“\u{fffd}x y”"), "{error}");
}

#[test]
fn chosen_columns_may_have_gaps() {
    let chosen = options(|options| options.set("columns", "2,3").unwrap());
    let file = open_with("1,a,b\n2,b,c\nTotal,,,2", &chosen);
    assert_eq!(outline(&file), "a~b|b~c");
    assert_notice(&file, "Skipped 1 row with neither end");
}

#[test]
fn a_choice_that_would_fail_is_not_offered() {
    let found = survey(b"p pp q\nq pp r\n\"r pd s\n", &ReadOptions::default());
    assert_eq!(found.choices, []);
    let error = found.file.unwrap_err().to_string();
    assert!(error.starts_with("line 3: a quotation mark"), "{error}");
}
