//! Edge lists, CSV and matrices, as people and spreadsheets write them.

use crate::support::*;
use tokbin_graph_files::Format;

#[test]
fn every_encoding_gives_the_same_names() {
    let text = "Zoë,Œuf\r\nŒuf,€\r\n";
    let utf16 = |bytes: fn(u16) -> [u8; 2], mark: &str| -> Vec<u8> {
        format!("{mark}{text}")
            .encode_utf16()
            .flat_map(bytes)
            .collect()
    };
    let utf32 = format!("\u{feff}{text}")
        .chars()
        .flat_map(|c| u32::from(c).to_le_bytes())
        .collect();
    let legacy = b"Zo\xeb,\x8cuf\r\n\x8cuf,\x80\r\n".to_vec();
    let mixed = [&b"Zo\xeb"[..], ",Œuf\nŒuf,€".as_bytes()].concat();
    assert_notice(&open(&legacy), "Windows-1252");
    assert_notice(&open(utf16(u16::to_le_bytes, "")), "UTF-16");
    for bytes in [
        format!("\u{feff}{text}").into_bytes(),
        utf16(u16::to_le_bytes, "\u{feff}"),
        utf16(u16::to_be_bytes, "\u{feff}"),
        utf16(u16::to_le_bytes, ""),
        utf16(u16::to_be_bytes, ""),
        utf32,
        legacy,
        mixed,
    ] {
        assert_eq!(outline(&open(bytes)), "Zoë~Œuf|Œuf~€");
    }
}

#[test]
fn any_separator_and_line_end_will_do() {
    all_read_as(
        "a~b|b~c",
        &[
            "a,b\nb,c",
            "a;b\r\nb;c\r\n",
            "a\tb\rb\tc\r",
            "a b\nb c\n\u{1a}",
            "a|b\nb|c",
            " a ,  b \n b, c",
            "a   b\nb\tc",
            "a\t\tb\nb\t\tc",
            "a\u{a0}b\nb\u{a0}c",
            "sep=;\na;b\nb;c",
            "a,b,\nb,c,",
            "\"a\" \"b\"\n'b' 'c'",
            "\"a\",\"b\"\n“b”,“c”",
            ",a,b\n,b,c",
            "a b;\nb c;",
        ],
    );
}

#[test]
fn the_extension_does_not_overrule_the_content() {
    for name in [
        "g.csv", "g.dot", "g.json", "g.mtx", "g.g6", "g.net", "g.gml", "g.xml",
    ] {
        let options = options(|options| options.file_name = Some(name.into()));
        assert_eq!(outline(&open_with("1\t2\n2\t3\n", &options)), "1~2|2~3");
        assert_eq!(open_with("graph { a -- b }", &options).format, Format::Dot);
    }
}

#[test]
fn quotes_protect_separators() {
    all_read_as(
        "Paris, TX~a;b|a;b~say \"hi\"",
        &[
            "\"Paris, TX\",a;b\na;b,\"say \"\"hi\"\"\"",
            "Paris, TX;\"a;b\"\n\"a;b\";\"say \\\"hi\\\"\"",
            "Paris, TX\ta;b\na;b\tsay \"hi\"",
        ],
    );
    all_read_as("a~b|b~c", &["from,to,note\na,b,\"two\nlines\"\nb,c,"]);
    all_read_as("'s-Hertogenbosch~O'Hare", &["'s-Hertogenbosch,O'Hare"]);
}

#[test]
fn headers_are_found_in_any_case_and_order() {
    all_read_as(
        "a~b|b~c",
        &[
            "Source,Target\na,b\nb,c",
            "from;to\na;b\nb;c",
            "TARGET,id,SOURCE\nb,1,a\nc,2,b",
            "FromNodeId ToNodeId\na b\nb c",
            "node_1,node_2\na,b\nb,c",
            "u v\na b\nb c",
            "who,whom,weight\na,b,1\nb,c,2",
            ",who,whom\n0,a,b\n1,b,c",
            "\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"",
            "source,target\na,b\nsource,target\nb,c",
            ":START_ID,:END_ID\na,b\nb,c",
            "source,target,weight\na,b\nb,c",
        ],
    );
    all_read_as(
        "1~2|2~3",
        &["left,right\n1,2\n2,3", "Node A\tNode B\n1\t2\n2\t3"],
    );
}

#[test]
fn a_first_row_of_nodes_is_no_header() {
    all_read_as("u~v|v~w", &["u v\nv w"]);
    all_read_as("hub~1|1~2", &["hub,1\n1,2"]);
    all_read_as("s~t|u~v", &["s t\nu v"]);
}

#[test]
fn a_doubtful_header_is_pointed_out_and_can_be_chosen() {
    let text = "person,friend\nAda,Bo\nBo,Cy";
    assert_notice(&open(text), "(--header) to yes");
    let with = |header| options(|options| options.header = Some(header));
    assert_eq!(outline(&open_with(text, &with(true))), "Ada~Bo|Bo~Cy");
    assert_eq!(
        outline(&open_with("from,to\nto,x", &with(false))),
        "from~to|to~x"
    );
}

#[test]
fn titles_comments_and_empty_rows_are_skipped() {
    all_read_as(
        "a~b|b~c",
        &[
            "My network\n\nsource,target\na,b\n,\n\nb,c\n",
            "Friends, May 2024\nsource;target\na;b\nb;c",
            "Friends,,\n,,\na,b,\nb,c,",
            "Friends, May 2024\nsource,target\na,b\nb,c",
            "# one\n% two\n// three\na b # first\nb c",
            "Friends at the school\na b\nb c",
            "Flights from here to there\nfrom to\na b\nb c",
            "My graph\na-b\nb-c",
            "Edge\na,b\nb,c",
        ],
    );
    all_read_as(
        "1~2|2~3",
        &[
            "My graph\n1 2\n2 3",
            "Made today, by me\nleft right\n1 2\n2 3",
            "3\n1 2\n2 3",
        ],
    );
    assert_notice(&open("Title\na,b\nb,c"), "Skipped 1 line of title");
}

#[test]
fn extra_columns_are_ignored() {
    all_read_as(
        "1~2|2~3",
        &[
            "1 2 0.5\n2 3 1e3",
            "1 2 0,5\n2 3 1,5",
            "1;2;0,5\n2;3;1,5",
            "1,2,x,y z\n2,3,,",
            "1 2 {'weight': 1, 'c': 2}\n2 3 {}",
            "1,2\n2,3,9",
            "1,2,a;b\n2,3,c",
        ],
    );
    all_read_as(
        "a~b|b~c",
        &[
            "a b {'x': 1, 'y': 2}\nb c {'x': 1, 'y': 2}",
            "a b knows\nb c likes",
            "a b\nb c 2",
        ],
    );
}

#[test]
fn names_may_have_spaces_hyphens_and_any_script() {
    all_read_as(
        "Saint-Denis~Aix-en-Provence",
        &[
            "Saint-Denis,Aix-en-Provence",
            "Saint-Denis Aix-en-Provence",
            "Saint-Denis -- Aix-en-Provence",
        ],
    );
    all_read_as("Saint-Denis~Saint-Malo", &["Saint-Denis,Saint-Malo"]);
    all_read_as("0-0~0-1|0-1~1-1", &["0-0,0-1\n0-1,1-1", "0-0 0-1\n0-1 1-1"]);
    all_read_as("-2~-1|-1~3", &["-1 -2\n-1 3", "-1,-2\n-1,3"]);
    all_read_as(
        "New York~東京|東京~São Paulo",
        &[
            "New York,東京\n東京,São Paulo",
            "New York\t東京\n東京\tSão Paulo",
            "New York   東京\n東京       São Paulo",
            "\"New York\" 東京\n東京 \"São Paulo\"",
            "New York - 東京\n東京 - São Paulo",
        ],
    );
    all_read_as("#a~#b", &["source,target\n#a,#b\n# a, comment"]);
    all_refused(&[(
        "Boston Austin\nNew York Boston\nAustin Reno",
        "line 2: the row has more than two words",
    )]);
}

#[test]
fn typed_edges_are_edges() {
    all_read_as(
        "0~1|0~2|1~2",
        &[
            "0-1,1-2,2-0",
            "0-1, 1-2, 2-0\n",
            "0-1 1-2 2-0",
            "0-1\n1-2\n2-0",
            "0-1-2-0",
            "0-1,1-2,\n2-0",
        ],
    );
    all_read_as(
        "a~b|b~c",
        &[
            "a-b,b-c",
            "a -- b\nb -- c",
            "a -> b;\nb->c [weight=2];",
            "a → b → c",
            "a--b, b--c",
        ],
    );
    all_read_as("a~b|c", &["a-b\nc", "a,b\nc", "a b\nc"]);
}

#[test]
fn each_thing_done_is_told_with_its_count() {
    let file = open("Source,Target,Type,Weight\na,b,Directed,2\nb,a,Directed,3\nb,b,Undirected,\n");
    assert_eq!(
        file.notices,
        [
            "Read line 1 as a header.",
            "Ignored 1 extra column.",
            "Ignored the direction of 2 edges.",
            "Ignored the weight of 2 edges.",
            "Dropped 1 loop.",
            "Dropped 1 repeated edge.",
        ]
    );
    assert!(open("a b\nb c").notices.is_empty());
}

#[test]
fn other_lists_of_numbers_are_pointed_out() {
    assert_notice(
        &open("4 3\n1 2\n2 3\n3 4"),
        "could count the nodes and the edges",
    );
    all_read_as("0~1|0~2|0~3|1~2|2~3|2~4", &["0 1 2 3\n1 2\n2 3 4\n3"]);
    all_read_as("0~1|0~2|1~2", &["0: 1 2\n1: 0 2\n2: 0 1"]);
    all_read_as("a~b|a~c|b~c", &["a: b c\nb: c"]);
}

#[test]
fn a_header_with_no_rows_below_is_refused() {
    for text in ["0 1 2 3", "0 1 0 0", "a,b"] {
        let options = options(|options| options.header = Some(true));
        assert!(tokbin_graph_files::read(text.as_bytes(), &options).is_err());
    }
}

#[test]
fn a_node_is_one_node_however_it_was_saved() {
    all_read_as(
        "1~2|2~3",
        &[
            "1,2.0\n2,3.0",
            "1.000e+00 2.000e+00\n2.000e+00 3.000e+00",
            "1,2e+00\n2,3E+00",
            "```csv\n1,2\n2,3\n```\n",
        ],
    );
    all_read_as("1.0~1.1|1.1~1.10", &["1.0,1.1\n1.1,1.10"]);
    all_read_as("a~Le Mans|Le Mans~b", &["a,Le\u{a0}Mans\nLe Mans,b"]);
}

#[test]
fn dimacs_lines_are_not_taken_for_nodes() {
    all_read_as(
        "1~2|2~3|4",
        &[
            "c a colouring problem\np edge 4 2\ne 1 2\ne 2 3",
            "p sp 4 2\na 1 2 7\na 2 3 9",
        ],
    );
}

#[test]
fn matrices_are_told_from_edge_lists() {
    all_read_as(
        "0~1|1~2",
        &[
            "0 1 0\n1 0 1\n0 1 0",
            "0,2.5,0\n2.5,0,7\n0,7,0",
            "0;1;0\n0;0;1\n0;0;0",
            ",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0",
            "0,1,2\n0,1,0\n1,0,1\n0,1,0",
            "A title\n0 1 0\n1 0 1\n0 1 0",
            "[[0,1,0],[1,0,1],[0,1,0]]",
            "0 1\n1 2",
            "0.0e+00 1.0e+00 0.0e+00\n1.0e+00 0.0e+00 1.0e+00\n0.0e+00 1.0e+00 0.0e+00",
        ],
    );
    all_read_as(
        "a~b|b~c",
        &[
            ",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0",
            "  a b c\na 0 1 0\nb 1 0 1\nc 0 1 0",
            "name;a;b;c\na;;1;\nb;1;;1\nc;;1;",
            "a,b,c\n0,1,0\n1,0,1\n0,1,0",
            "a 0 1 0\nb 1 0 1\nc 0 1 0",
            ",a,b,c\nb,1,0,1\nc,0,1,0\na,0,1,0",
        ],
    );
    all_read_as("1~2|1~3|2~3", &["1 2 1\n2 3 1\n3 1 1"]);
    assert!(open("0 1 0\n1 0 1\n0 1 0").notices.is_empty());
    assert_notice(&open("0 1 0\n1 0 0\n0 1 0"), "direction of 1 edge");
}

#[test]
fn a_matrix_may_stand_anywhere_on_its_sheet() {
    let noted = ",a,b,c,Remarks\na,0,1,0,new\nb,1,0,1,\nc,0,1,0,checked";
    all_read_as(
        "a~b|b~c",
        &[
            noted,
            "Title\n,,a,b,c\n,a,0,1,0\n,b,1,0,1\n,c,0,1,0",
            ",a,b,c\n,0,1,0\n,1,0,1\n,0,1,0",
            ",a,b,c\nA,0,1,0\nB,1,0,1\nC,0,1,0",
        ],
    );
    assert_eq!(open(noted).notices, ["Ignored 1 extra column."]);
    all_read_as("a~A|A~b", &[",a,A,b\nA,1,0,1\na,0,1,0\nb,0,1,0"]);
    all_refused(&[(
        "a,b,c,d,\n0,1,0,0,a\n1,0,2,0,b\n0,2,0,1,c\n0,0,1,0,d",
        "looks like an adjacency matrix with something more",
    )]);
}

#[test]
fn a_square_table_that_could_be_either_asks_for_the_format() {
    let text = "0 1 2\n2 0 1\n1 3 0";
    all_refused(&[(text, "set the format (--format) to matrix or to edgelist")]);
    let with = |format| {
        outline(&open_with(
            text,
            &options(|options| options.format = Some(format)),
        ))
    };
    assert_eq!(with(Format::Matrix), "0~1|0~2|1~2");
    assert_eq!(with(Format::EdgeList), "0~1|0~2|1~3");
}

#[test]
fn malformed_tables_get_their_line() {
    all_refused(&[
        (
            "a,b\nb,\"c\nc,d\n",
            "line 2: a quotation mark is never closed",
        ),
        ("a,\"b\nb,c", "line 1: a quotation mark is never closed"),
        (
            "a,\"New York\nb,c",
            "line 1: a quotation mark is never closed",
        ),
        (
            "id,from,to\n1,a,b\n2,,\n",
            "line 3: the row names neither end",
        ),
        (
            "a-b\nb-c\nAix-en-Provence\n",
            "line 3: “Aix-en-Provence” is not clearly one edge",
        ),
        (
            "0 1 0 0\n1 0 1\n0 1 0 1\n0 0 1 0",
            "line 2: the matrix has 4 columns but this row has 3",
        ),
        (
            "0 1 0 0\n1 0 1 0\n0 1 0 1",
            "line 3: the matrix has 4 columns but 3 rows",
        ),
        (",a,b\na,0,1\nb,one,0", "line 3: “one” is not a number"),
        ("a,b\n\u{1}\0\u{2}", "line 2: the file holds binary data"),
        ("PK\u{3}\u{4}", "save the sheet as CSV"),
        (
            ",a,b,c\na,0,n/a,0\nb,1,0,1\nc,0,1,0",
            "line 2: “n/a” is not a number",
        ),
        (
            ",a,b,c,sum\na,0,1,0,1\nb,1,0,1,2\nc,0,1,0,1",
            "4 columns but 3 rows",
        ),
        (" \n", "the file is empty"),
        ("; ", "found no edges"),
        ("hello\nworld", "found no edges"),
        (" \n# nothing\n", "holds no nodes"),
    ]);
}

#[test]
fn formats_go_by_name_or_extension() {
    for &format in Format::ALL {
        assert_eq!(format.name().parse(), Ok(format));
    }
    assert_eq!(Format::from_extension("my.graph.GV"), Some(Format::Dot));
    let error = "tulip".parse::<Format>().unwrap_err().to_string();
    assert!(error.contains("edgelist, csv, matrix, dot"), "{error}");
}
