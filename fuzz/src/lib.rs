//! What every fuzz target checks: reading never panics, each choice that it offers can be read,
//! and what was read survives an export.

use tokbin_formats::graph_file::{Annotations, Format, ReadOptions, read, survey, write};

/// Reads the bytes as `format`, or as whatever they look like. Their length picks the options.
pub fn check(bytes: &[u8], format: Option<Format>) {
    if may_claim_many_nodes(bytes) {
        return;
    }
    let pick = |choices: usize| bytes.len() % choices;
    let mut options = ReadOptions::default();
    options.format = format;
    options.header = [None, None, Some(true), None, Some(false)][pick(5)];
    options.index = (pick(7) == 0).then_some(2);
    options.file_name = Format::ALL.get(pick(23)).map(Format::to_string);
    options.columns = (pick(11) == 0).then(|| ["1", "3"].map(String::from));
    options.encoding = (pick(29) == 0).then(|| "shift_jis".into());
    let found = survey(bytes, &options);
    // Another encoding is another text, and a choice does not undo what the user has chosen.
    let is_plain = options == ReadOptions::default() && str::from_utf8(bytes).is_ok();
    for choice in found.choices.iter().filter(|_| is_plain) {
        let mut chosen = options.clone();
        chosen.set(choice.option, &choice.value).unwrap();
        assert_eq!(read(bytes, &chosen).err(), None, "{choice:?}");
    }
    let Ok(file) = found.file else {
        return;
    };
    let nodes = file.graph.node_count();
    if nodes + file.graph.edge_count() > 50 {
        return;
    }
    let notes = Annotations::new(0, vec![String::new(); nodes], vec![None; nodes]);
    let format = Format::WRITABLE[nodes.wrapping_add(bytes.len() / 5) % Format::WRITABLE.len()];
    let text = write(format, &file.graph, &notes).unwrap();
    let again = read(text.as_bytes(), &ReadOptions::default()).unwrap();
    assert_eq!(again.graph.names(), file.graph.names(), "{text}");
    assert!(again.graph.edges().eq(file.graph.edges()), "{text}");
}

/// A few bytes may lawfully claim millions of nodes, which would take up all of the fuzzer's time.
/// Claims past the limit are let through.
fn may_claim_many_nodes(bytes: &[u8]) -> bool {
    let many = |digits: &[u8]| {
        let number = String::from_utf8_lossy(digits).parse::<u64>();
        number.is_ok_and(|number| (2_000..=5_000_000).contains(&number))
    };
    let many_in_sparse6 = |start: &[u8]| match start {
        [b':', b'~', b'~', next] => *next == b'?',
        [b':', b'~', next, _] => *next != b'?',
        _ => false,
    };
    bytes.split(|byte| !byte.is_ascii_digit()).any(many) || bytes.windows(4).any(many_in_sparse6)
}
