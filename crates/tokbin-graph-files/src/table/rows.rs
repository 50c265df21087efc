//! Splits text into rows of cells, as spreadsheets and people write them.

use std::borrow::Cow;

use tokbin::Error;

use crate::judge::traits::Column;
use crate::text::{UNCLOSED_QUOTE, content_lines, is_comment, on_line};

/// A dense matrix this wide would be far past the limit on bytes.
const MAX_COLUMNS: usize = 1_000_000;
/// The rows that show a table's layout: ten times as many as a title may have.
pub(super) const FEW: usize = 200;
/// The rows that the judge sees. In a large graph, it takes this many for names to recur.
pub(super) const MANY: usize = 2000;
/// A sample of wide rows ends sooner.
const MOST_CELLS: usize = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Separator {
    Mark(char),
    /// Any run of white space.
    Spaces,
    /// Two spaces or more, as between aligned columns whose names have single spaces.
    Gaps,
}

impl Separator {
    fn starts(self, text: &str) -> bool {
        match self {
            Self::Mark(mark) => text.starts_with(mark),
            Self::Spaces => text.starts_with(char::is_whitespace),
            Self::Gaps => text.starts_with("  ") || text.starts_with('\t'),
        }
    }

    /// Skips the white space around a cell.
    fn skip_padding(self, text: &str) -> &str {
        text.trim_start_matches(|c: char| c.is_whitespace() && c != '\n' && self != Self::Mark(c))
    }

    fn ends_cell(self, text: &str) -> bool {
        text.is_empty() || text.starts_with('\n') || self.starts(text)
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Row<'a> {
    pub line: usize,
    /// Without the empty cells at the end.
    pub cells: Vec<Cow<'a, str>>,
    /// A bit for each of the first 64 cells that has quotes around it.
    quoted: u64,
    /// Whether the separator cut through quoted text, which suggests that it is the wrong one.
    pub torn: bool,
}

impl Row<'_> {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    pub fn is_quoted(&self, column: usize) -> bool {
        column < 64 && self.quoted >> column & 1 == 1
    }

    /// How many empty cells it starts with.
    pub fn margin(&self) -> usize {
        self.cells.iter().take_while(|cell| cell.is_empty()).count()
    }

    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Rows<'a> {
    rest: &'a str,
    line: usize,
    pub separator: Separator,
    /// Whether `#tag,#other` is a row, as it is below a header.
    pub hashtags: bool,
    pub comments: usize,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, separator: Separator) -> Self {
        Self {
            rest: text,
            line: 1,
            separator,
            hashtags: false,
            comments: 0,
        }
    }

    /// Fills `row` with the next row that is not empty, and says whether there was one.
    pub fn read(&mut self, row: &mut Row<'a>) -> Result<bool, Error> {
        row.cells.clear();
        while row.cells.is_empty() && !self.rest.is_empty() {
            row.line = self.line;
            (row.quoted, row.torn) = (0, false);
            if self.plain_cells(row).is_none() {
                row.cells.clear();
                self.rest = self.separator.skip_padding(self.rest);
                match is_comment(self.rest) && !self.at_hashtag() {
                    true => self.comments += 1,
                    false => self.cells(row)?,
                }
                self.rest = self.rest.split_once('\n').map_or("", |(_, rest)| rest);
            }
            self.line += 1;
            while row.cells.pop_if(|cell| cell.is_empty()).is_some() {}
        }
        Ok(!row.cells.is_empty())
    }

    /// The next rows, up to any that is malformed.
    pub fn sample(&self, count: usize) -> Vec<Row<'a>> {
        let (mut rows, mut row) = (self.clone(), Row::default());
        let (mut sample, mut cells) = (Vec::new(), 0);
        while sample.len() < count && cells < MOST_CELLS && rows.read(&mut row) == Ok(true) {
            cells += row.cells.len();
            sample.push(row.clone());
        }
        sample
    }

    /// Takes a line of nothing but plain words and single separators, as nearly all lines of a
    /// large file are, in a third of the time that [`Self::cells`] needs.
    fn plain_cells(&mut self, row: &mut Row<'a>) -> Option<()> {
        let (text, mut start) = (self.rest, 0);
        let joint = match self.separator {
            Separator::Mark(mark) => mark,
            Separator::Spaces => ' ',
            Separator::Gaps => '\t',
        };
        for (at, byte) in text.bytes().map(char::from).enumerate() {
            if (byte == joint || byte == '\n')
                && byte.is_ascii()
                && at > start
                && row.cells.len() < MAX_COLUMNS
            {
                row.cells.push(text[start..at].into());
                start = at + 1;
                if byte == '\n' {
                    self.rest = &text[start..];
                    return Some(());
                }
            } else if byte == joint
                || !(byte.is_ascii_alphanumeric() || matches!(byte, '.' | '-' | '_'))
            {
                break;
            }
        }
        None
    }

    pub fn is_delimited(&self) -> bool {
        matches!(self.separator, Separator::Mark(_))
    }

    fn at_hashtag(&self) -> bool {
        let Separator::Mark(mark) = self.separator else {
            return false;
        };
        let line = self.rest.lines().next().unwrap_or_default();
        self.hashtags && line[1..].starts_with(char::is_alphabetic) && line.contains(mark)
    }

    fn cells(&mut self, row: &mut Row<'a>) -> Result<(), Error> {
        loop {
            if row.cells.len() == MAX_COLUMNS {
                return Err(too_wide(row.line));
            }
            let cell = match self.quoted()? {
                Some(cell) => {
                    row.quoted |= 1u64.checked_shl(row.cells.len() as u32).unwrap_or(0);
                    cell
                }
                None => {
                    let cell = self.bare(row.cells.len());
                    row.torn |= is_torn(cell);
                    cell.into()
                }
            };
            row.cells.push(cell);
            self.rest = self.separator.skip_padding(self.rest);
            if self.rest.is_empty() || self.rest.starts_with('\n') {
                return Ok(());
            }
            match self.separator {
                Separator::Mark(mark) => {
                    self.rest = self.separator.skip_padding(&self.rest[mark.len_utf8()..]);
                }
                _ if self.rest.starts_with("# ") => return Ok(()),
                _ if row.cells.len() >= 2 && is_comment(self.rest) => return Ok(()),
                _ => {}
            }
        }
    }

    fn bare(&mut self, column: usize) -> &'a str {
        let (text, separator) = (self.rest, self.separator);
        let spaced = !matches!(separator, Separator::Mark(_));
        let end = if spaced && column >= 2 && text.starts_with('{') {
            // NetworkX ends the row with a dictionary.
            text.find('\n')
        } else {
            let mut starts = text.char_indices().map(|(start, _)| start);
            starts.find(|&start| separator.ends_cell(&text[start..]))
        };
        let (cell, rest) = text.split_at(end.unwrap_or(text.len()));
        self.rest = rest;
        match spaced && (rest.is_empty() || rest.starts_with('\n')) {
            true => cell.trim_end().trim_end_matches([';', ',']),
            false => cell.trim_end(),
        }
    }

    /// The cell, if quotes enclose the whole of it. Only double quotes may span lines.
    fn quoted(&mut self) -> Result<Option<Cow<'a, str>>, Error> {
        let (open, close) = match self.rest.chars().next() {
            Some('"') => ('"', '"'),
            Some('\'') => ('\'', '\''),
            Some('“') => ('“', '”'),
            _ => return Ok(None),
        };
        let body = &self.rest[open.len_utf8()..];
        let (mut from, mut escaped) = (0, false);
        let stops = |c| c == close || c == open || (c == '\n' && open != '"');
        while let Some(end) = body[from..].find(stops).map(|found| from + found) {
            let Some(after) = body[end..].strip_prefix(close) else {
                break;
            };
            let ends = self.separator.ends_cell(after)
                || self.separator.ends_cell(self.separator.skip_padding(after));
            if ends {
                let cell = &body[..end];
                self.line += cell.matches('\n').count();
                self.rest = after;
                return Ok(Some(match escaped {
                    true => unescape(cell).into(),
                    false => cell.into(),
                }));
            }
            let backslash = body[..end].ends_with('\\');
            from = match after.strip_prefix(close) {
                _ if open != '"' => return Ok(None),
                // A doubled mark, unless the second one closes the cell, as in `"say \"hi\""`.
                Some(rest) if !(backslash && self.separator.ends_cell(rest)) => end + 2,
                _ if backslash => end + 1,
                // As in `"Big" Joe`: the quotes are part of the name.
                _ if !body[..end].contains('\n') => return Ok(None),
                _ => break,
            };
            escaped = true;
        }
        match open {
            '"' => Err(on_line(self.line, UNCLOSED_QUOTE)),
            _ => Ok(None),
        }
    }
}

fn too_wide(line: usize) -> Error {
    let cause = format!("the row has more than {MAX_COLUMNS} columns, which is the limit");
    on_line(line, cause + "; put each edge on a line of its own")
}

/// Refuses a first row that is past the limit, before each reading has tried to split it.
pub(crate) fn check_width(text: &str) -> Result<(), Error> {
    let (line, first) = content_lines(text).next().unwrap_or_default();
    let is_past =
        |mark: &u8| first.as_bytes().iter().filter(|&it| it == mark).count() > MAX_COLUMNS;
    match first.len() > MAX_COLUMNS && b",;\t|".iter().any(is_past) {
        true => Err(too_wide(line)),
        false => Ok(()),
    }
}

fn is_torn(bare: &str) -> bool {
    let run_on = || {
        ["\",", "\";", "\"|", "\"\t", "\" \""]
            .iter()
            .any(|seam| bare.contains(seam))
    };
    bare.matches('"').count() % 2 == 1 || (bare.starts_with('"') && run_on())
}

/// Undoes the doubling of quotation marks, or else the backslashes before them.
fn unescape(cell: &str) -> String {
    match cell.replace("\"\"", "").contains('"') {
        true => cell.replace("\\\"", "\""),
        false => cell.replace("\"\"", "\""),
    }
}

/// One column of these rows, for the judge.
pub(super) fn column<'s>(rows: &'s [Row], index: usize, name: &str) -> Column<'s> {
    Column::new(name, rows.iter().map(|row| row.cell(index)))
}
