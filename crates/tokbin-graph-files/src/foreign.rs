//! Formats that are not read. Naming one tells its user what to do.

use tokbin::Error;

use super::text::content_lines;

const UNPACK: &str = "unpack it first";
const SAVE_SHEET: &str = "save the sheet as CSV";
const SAVE_TEXT: &str = "save the graph as text, such as an edge list or GraphML";
const MERMAID: &str = "a Mermaid chart with labels or groups";
const EITHER: &str = "save the sheet as CSV, or unpack the archive";
const ASK_PLANTRI: &str = "ask plantri for graph6, with -g";
const POINTER: &str = "a Git LFS pointer, and not the file itself";
const UCINET: &str = "UCINET's DL";
const NEWICK: &str = "a Newick tree";
const CHOOSE: &str = "choose a graph file";

/// How each starts, what it is, and the remedy.
const BINARY: [(&[u8], &str, &str); 22] = [
    (b"\x1f\x8b", "compressed twice", UNPACK),
    (b"\xfd7zXZ", "compressed with xz", UNPACK),
    (b"\x28\xb5\x2f\xfd", "compressed with Zstandard", UNPACK),
    (b"BZh91AY&SY", "compressed with bzip2", UNPACK),
    (b"7z\xbc\xaf", "a 7-Zip archive", UNPACK),
    (b"Rar!\x1a", "a RAR archive", UNPACK),
    (b"PK\x03\x04", "a workbook or a zip archive", EITHER),
    (b"\xd0\xcf\x11\xe0", "an Office document", SAVE_SHEET),
    (b"%PDF-", "a PDF", CHOOSE),
    (b"\x89PNG", "a picture", CHOOSE),
    (b"\xff\xd8\xff", "a picture", CHOOSE),
    (b"{\\rtf", "rich text (RTF)", "save it as plain text"),
    (b"\x93NUMPY", "a NumPy array", "save it with numpy.savetxt"),
    (b"\x80\x04\x95", "a Python pickle", SAVE_TEXT),
    (b"\x80\x05\x95", "a Python pickle", SAVE_TEXT),
    (b"MATLAB 5.0", "a MATLAB workspace", SAVE_TEXT),
    (b"\x89HDF", "HDF5", SAVE_TEXT),
    (b"PAR1\x15", "a Parquet table", SAVE_TEXT),
    (b"SQLite format 3", "a database", SAVE_TEXT),
    (b"X\n\0\0\0", "an R object", SAVE_TEXT),
    (b"\xe2\x9b\xbe gt", "graph-tool's own format", SAVE_TEXT),
    (b">>planar_code", "planar code", ASK_PLANTRI),
];

/// How a line near the top starts, in lower case, and what the text then is.
const TEXTUAL: [(&str, &str); 21] = [
    ("nodedef>", "GDF"),
    ("*node data", "NetDraw's VNA"),
    ("*tie data", "NetDraw's VNA"),
    ("leda.graph", "a LEDA graph"),
    ("@nodes", "LEMON's LGF"),
    ("(tlp ", "Tulip's TLP"),
    ("33d32945", "SteinLib's STP"),
    ("node_coord_section", "a TSPLIB problem"),
    ("edge_weight_section", "a TSPLIB problem"),
    ("?sndlib", "an SNDlib network"),
    ("t # ", "a gSpan database"),
    ("@prefix ", "RDF"),
    ("@startuml", "PlantUML"),
    ("create (", "Cypher"),
    ("create table", "SQL"),
    ("insert into", "SQL"),
    ("\\begin{tikz", "a TikZ picture"),
    ("\\draw", "a TikZ picture"),
    ("format ascii 1", "a PLY mesh"),
    ("$meshformat", "a Gmsh mesh"),
    ("version https://git-lfs", POINTER),
];

pub(super) fn refuse_binary(bytes: &[u8]) -> Result<(), Error> {
    let known = BINARY.iter().find(|(magic, ..)| bytes.starts_with(magic));
    let is_tar = bytes.get(257..262) == Some(b"ustar") && bytes[..257].contains(&0);
    match known {
        Some((_, what, remedy)) => Err(Error::new(format!("the file is {what}; {remedy}"))),
        None if is_tar => Err(Error::new(format!("the file is a tar archive; {UNPACK}"))),
        None => Ok(()),
    }
}

pub(super) fn refusal(what: &str) -> Error {
    Error::new(format!(
        "the text seems to be {what}, which cannot be read; export the graph as an edge list or \
         as GraphML"
    ))
}

fn top(text: &str) -> Vec<String> {
    let lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    let start = |line: &str| String::from_iter(line.chars().take(200)).to_lowercase();
    lines.take(30).map(start).collect()
}

/// What the text is, if it is in a format whose rows would pass for edges.
pub(super) fn recognise(text: &str, extension: &str) -> Option<&'static str> {
    let lines = top(text);
    let starts = |start: &str| lines.iter().any(|line| line.starts_with(start));
    let has = |part: &str| lines.iter().any(|line| line.contains(part));
    let first = lines.first()?.as_str();
    let is_dressed = || content_lines(text).any(|it| it.1.contains(['[', '(', '{', '|', '&', '=']));
    let after_order = first
        .strip_prefix(";n")
        .map(|it| it.trim_start_matches(char::is_numeric));
    Some(match TEXTUAL.iter().find(|(start, _)| starts(start)) {
        Some((_, what)) => what,
        _ if is_ucinet(first) && (has("nodelist") || has("labels:") || has("edgelist2")) => UCINET,
        _ if first == "off" || (extension == "obj" && starts("v ")) => "a mesh",
        _ if first.starts_with("s td ") || starts("s td ") && starts("b 1") => {
            "a tree decomposition"
        }
        _ if first.starts_with('<') && first.ends_with(" .") => "RDF",
        _ if extension == "lgl" || is_lgl(&lines) => "LGL",
        _ if is_mermaid(&lines) && is_dressed() => MERMAID,
        _ if first.starts_with("((") && first.ends_with(");") && !first.contains(' ') => NEWICK,
        _ if after_order.is_some_and(|it| it.starts_with(['g', '$'])) => "dreadnaut's compact form",
        _ if extension == "hgr" => "a hypergraph",
        _ => return None,
    })
}

/// What a text that could not be read is, if it is in a format whose simplest files can be.
pub(super) fn explain(text: &str) -> Option<&'static str> {
    let lines = top(text);
    Some(match lines.first()? {
        _ if is_mermaid(&lines) => MERMAID,
        first if is_ucinet(first) => UCINET,
        first if first.contains("graph<") => "a Magma graph",
        first if first.starts_with('(') && first.ends_with(';') => NEWICK,
        first if first.starts_with("topology: (") => "a BRITE topology",
        _ => return None,
    })
}

fn is_mermaid(lines: &[String]) -> bool {
    lines.iter().take(5).any(|line| {
        let mut words = line.split([' ', ';']);
        let directions = ["td", "tb", "bt", "lr", "rl"];
        matches!(words.next(), Some("graph" | "flowchart"))
            && words.next().is_some_and(|word| directions.contains(&word))
    })
}

fn is_ucinet(first: &str) -> bool {
    first == "dl" || (first.starts_with("dl ") && first.contains('='))
}

/// `# a` opens the list of a's neighbours, which then have a line each.
fn is_lgl(lines: &[String]) -> bool {
    let head = |line: &String| line.strip_prefix("# ").map(str::to_owned);
    let heads: Vec<_> = lines.iter().filter_map(head).collect();
    let is_listed = |head: &String| lines.iter().any(|it| it.split(' ').next() == Some(head));
    heads.len() >= 2
        && head(&lines[0]).is_some()
        && heads.iter().all(|head| !head.contains(' '))
        && (heads.iter().any(is_listed) && lines.iter().any(|line| !line.contains(' ')))
}
