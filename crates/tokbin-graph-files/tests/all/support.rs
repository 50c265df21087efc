//! What the tests of graph files share.

use tokbin_graph_files::{GraphFile, ReadOptions, read};

pub fn options(set: impl FnOnce(&mut ReadOptions)) -> ReadOptions {
    let mut options = ReadOptions::default();
    set(&mut options);
    options
}

#[track_caller]
pub fn open_with(bytes: impl AsRef<[u8]>, options: &ReadOptions) -> GraphFile {
    match read(bytes.as_ref(), options) {
        Ok(file) => file,
        Err(error) => panic!("{error}\n{}", String::from_utf8_lossy(bytes.as_ref())),
    }
}

#[track_caller]
pub fn open(bytes: impl AsRef<[u8]>) -> GraphFile {
    open_with(bytes, &ReadOptions::default())
}

/// The edges as `a~b`, and then the nodes that have none, with `|` between them.
pub fn outline(file: &GraphFile) -> String {
    let (graph, names) = (&file.graph, file.graph.names());
    let edges = graph
        .edges()
        .map(|(a, b)| format!("{}~{}", names[a], names[b]));
    let alone = (0..names.len()).filter(|&node| graph.neighbours(node).len() == 0);
    let parts: Vec<_> = edges.chain(alone.map(|node| names[node].clone())).collect();
    parts.join("|")
}

/// Checks that each text gives the graph of this [`outline`].
#[track_caller]
pub fn all_read_as(expected: &str, texts: &[&str]) {
    let result =
        |text: &str| read(text.as_bytes(), &ReadOptions::default()).map(|file| outline(&file));
    let results = texts.iter().map(|text| (text, result(text)));
    let wrong: Vec<_> = results
        .filter(|(_, found)| found.as_deref() != Ok(expected))
        .collect();
    assert!(wrong.is_empty(), "expected {expected}, but got {wrong:#?}");
}

/// Checks that each text is refused with a message that has the given words.
#[track_caller]
pub fn all_refused(cases: &[(&str, &str)]) {
    for (text, words) in cases {
        let shown: String = text.chars().take(200).collect();
        match read(text.as_bytes(), &ReadOptions::default()) {
            Ok(file) => panic!("{shown:?} was read as {}: {}", file.format, outline(&file)),
            Err(error) => assert!(error.to_string().contains(words), "{shown:?}: {error}"),
        }
    }
}

#[track_caller]
pub fn assert_notice(file: &GraphFile, words: &str) {
    let found = file.notices.iter().any(|notice| notice.contains(words));
    assert!(found, "no “{words}” in {:?}", file.notices);
}
