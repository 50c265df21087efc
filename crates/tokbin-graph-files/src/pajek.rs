//! Pajek's networks: numbered vertices, then sections of arcs, edges, lists or matrices.

use tokbin::Error;

use super::details::Attribute;
use super::draft::Draft;
use super::entries::Entries;
use super::table::{Row, Rows, Separator};
use super::text::{not_a_number, number, on_line};

#[derive(Debug)]
enum Section {
    /// A title, another network, a partition and the like.
    Skipped,
    Vertices,
    Pairs {
        directed: bool,
    },
    Lists {
        directed: bool,
    },
    Matrix {
        entries: Entries,
        cells: u64,
    },
}

struct Reader<'d> {
    draft: &'d mut Draft,
    section: Section,
    section_line: usize,
    /// Whether the next `*Vertices` belongs to a partition or a vector, and not to a network.
    aside: bool,
    /// Whether the sections belong to the wanted network.
    active: bool,
    /// In a two-mode network, the number of vertices of the first mode; otherwise 0.
    first_mode: usize,
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<(), Error> {
    draft.graphs = 0;
    let mut reader = Reader {
        draft,
        section: Section::Skipped,
        section_line: 1,
        aside: false,
        active: false,
        first_mode: 0,
    };
    let (mut rows, mut row) = (Rows::new(text, Separator::Spaces), Row::default());
    while rows.read(&mut row)? {
        let done = if row.cell(0).starts_with('*') {
            reader.close_section()?;
            reader.open_section(&row)
        } else {
            reader.row(&row)
        };
        done.map_err(|cause| on_line(row.line, cause))?;
    }
    reader.close_section()
}

impl Reader<'_> {
    fn open_section(&mut self, row: &Row) -> Result<(), Error> {
        let detached = usize::from(row.cell(0) == "*");
        let name = row.cell(detached).trim_start_matches('*').to_lowercase();
        let name = name.split(':').next().unwrap_or_default();
        let directed = name.starts_with("arcs");
        self.section_line = row.line;
        let section = match name {
            "vertices" => return self.vertices(row.cell(detached + 1), row.cell(detached + 2)),
            "arcs" | "edges" => Section::Pairs { directed },
            "arcslist" | "edgeslist" => Section::Lists { directed },
            "matrix" => Section::Matrix {
                entries: Entries::default(),
                cells: 0,
            },
            "network" | "description" => {
                self.aside = false;
                return Ok(());
            }
            "partition" | "vector" | "permutation" | "cluster" | "hierarchy" => {
                self.aside = true;
                return Ok(());
            }
            _ => {
                return Err(Error::new(format!(
                    "there is no section {}; write *Vertices, *Edges, *Arcs, *Edgeslist, \
                     *Arcslist or *Matrix",
                    Error::quote(row.cell(0))
                )));
            }
        };
        if self.draft.graphs == 0 {
            return Err(Error::new(
                "edges come before vertices; put a line such as “*Vertices 5” first",
            ));
        }
        if self.active {
            self.section = section;
        }
        Ok(())
    }

    fn vertices(&mut self, count: &str, first_mode: &str) -> Result<(), Error> {
        if std::mem::take(&mut self.aside) {
            return Ok(());
        }
        self.draft.graphs += 1;
        self.active = self.draft.graphs == self.draft.wanted;
        if self.active {
            let count = count.parse().map_err(|_| {
                Error::new("expected the number of vertices; write it as “*Vertices 5”")
            })?;
            self.draft.numbered(count, 1)?;
            let first_mode = first_mode.parse().ok().filter(|&first: &u64| first < count);
            self.first_mode = first_mode.unwrap_or(0) as usize;
            self.section = Section::Vertices;
        }
        Ok(())
    }

    /// A two-mode matrix has the first mode's vertices as rows, and the others as columns.
    fn matrix_size(&self) -> (u64, u64) {
        let (all, first) = (self.draft.node_count() as u64, self.first_mode as u64);
        (if first == 0 { all } else { first }, all - first)
    }

    fn close_section(&mut self) -> Result<(), Error> {
        let section = std::mem::replace(&mut self.section, Section::Skipped);
        let Section::Matrix { entries, cells } = section else {
            return Ok(());
        };
        let (rows, columns) = self.matrix_size();
        if cells != rows * columns {
            let cause = format!("the matrix has {cells} entries; give {rows} rows of {columns}");
            return Err(on_line(self.section_line, cause));
        }
        entries.add_to(self.draft)
    }

    fn vertex(&self, word: &str) -> Result<usize, Error> {
        let count = self.draft.node_count();
        let vertex = word
            .parse()
            .ok()
            .filter(|vertex| (1..=count).contains(vertex));
        vertex.map(|vertex: usize| vertex - 1).ok_or_else(|| {
            let found = if word.is_empty() {
                "nothing".into()
            } else {
                Error::quote(word)
            };
            Error::new(format!(
                "expected a vertex from 1 to {count}, but found {found}; correct it, or the \
                 number after *Vertices"
            ))
        })
    }

    fn row(&mut self, row: &Row) -> Result<(), Error> {
        let (rows, columns) = self.matrix_size();
        // A line of a multi-relational network may start with its relation, as `2:`.
        let first = usize::from(row.cell(0).ends_with(':'));
        match self.section {
            Section::Skipped => {}
            Section::Vertices => {
                let vertex = self.vertex(row.cell(0))?;
                let attributes = [Attribute::Label, Attribute::X, Attribute::Y];
                for (attribute, value) in attributes.into_iter().zip(&row.cells[1..]) {
                    self.draft.details(vertex).set(attribute, value);
                }
            }
            Section::Pairs { directed } => {
                let (a, b) = (
                    self.vertex(row.cell(first))?,
                    self.vertex(row.cell(first + 1))?,
                );
                self.draft.edge(a, b)?;
                self.draft.directed += usize::from(directed);
                let weight = number(row.cell(first + 2));
                self.draft.weighted += usize::from(weight.is_some_and(|weight| weight != 1.0));
            }
            Section::Lists { directed } => {
                let a = self.vertex(row.cell(first))?;
                for word in row.cells.iter().skip(first + 1) {
                    let b = self.vertex(word.trim_start_matches('-'))?;
                    self.draft.edge(a, b)?;
                    self.draft.directed += usize::from(directed);
                }
            }
            Section::Matrix {
                ref mut entries,
                ref mut cells,
            } => {
                for word in &row.cells {
                    let value = number(word).ok_or_else(|| not_a_number(word))?;
                    if *cells < rows * columns {
                        let (a, b) = ((*cells / columns) as usize, (*cells % columns) as usize);
                        entries.push(a, self.first_mode + b, value)?;
                    }
                    *cells += 1;
                }
            }
        }
        Ok(())
    }
}
