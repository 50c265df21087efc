//! How to read a file.

use tokbin::{Error, parse_count};

use super::Format;

/// How to read a file. The defaults work everything out from its content.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The file's name. Its extension counts only where the content leaves the format open.
    pub file_name: Option<String>,
    /// The format, whatever the content looks like.
    pub format: Option<Format>,
    /// Whether an edge list or a matrix starts with a row of column names.
    pub header: Option<bool>,
    /// Which graph to read from a file of several, from 1. By default, the first.
    pub index: Option<usize>,
    /// The two columns of a table that hold the ends, each by its name or its number from 1.
    pub columns: Option<[String; 2]>,
    /// The text's encoding, such as `windows-1251` or `shift_jis`. A byte-order mark overrules it.
    pub encoding: Option<String>,
    /// A limit below [`MAX_BYTES`](super::MAX_BYTES), on the file and on what it inflates to.
    pub max_bytes: Option<usize>,
}

impl ReadOptions {
    /// Sets `format`, `header`, `index`, `columns` or `encoding` from text, as a user gives it.
    ///
    /// ```
    /// use tokbin_graph_files::{ReadOptions, read};
    ///
    /// let mut options = ReadOptions::default();
    /// options.set("columns", "1,3")?;
    /// assert_eq!(read(b"a knows b\nb likes c", &options)?.graph.names(), ["a", "b", "c"]);
    /// # Ok::<(), tokbin::Error>(())
    /// ```
    pub fn set(&mut self, option: &str, value: &str) -> Result<(), Error> {
        let wrong = |wanted: &str| {
            let value = Error::quote(value);
            Error::new(format!("{option} cannot be {value}; give {wanted}"))
        };
        match option {
            "format" => self.format = Some(value.parse()?),
            "header" => {
                self.header = match value.trim() {
                    "true" | "yes" => Some(true),
                    "false" | "no" => Some(false),
                    _ => return Err(wrong("true or false")),
                }
            }
            "index" => {
                let index = parse_count(value).ok_or_else(|| wrong("a whole number from 1"))?;
                self.index = Some(index);
            }
            "columns" => match value.split(',').map(str::trim).collect::<Vec<_>>()[..] {
                [a, b] if !a.is_empty() && !b.is_empty() => {
                    self.columns = Some([a.into(), b.into()])
                }
                _ => return Err(wrong("two names or numbers, as in from,to or 1,3")),
            },
            "encoding" => self.encoding = Some(value.to_owned()),
            _ => {
                let option = Error::quote(option);
                return Err(Error::new(format!("there is no reading option {option}")));
            }
        }
        Ok(())
    }

    /// In lower case, and without any `.gz` after it.
    pub(super) fn extension(&self) -> String {
        let name = self.file_name.as_deref().unwrap_or_default().to_lowercase();
        let name = name.strip_suffix(".gz").unwrap_or(&name);
        name.rsplit('.').next().unwrap_or_default().to_owned()
    }

    pub(super) fn wanted(&self) -> usize {
        self.index.unwrap_or(1)
    }

    pub(super) fn hint(&self) -> Option<Format> {
        Format::from_extension(&self.extension())
    }

    /// Whether the reading is ours to choose, and so has to account for the whole text.
    pub(super) fn is_wary(&self) -> bool {
        self.format.is_none()
    }
}
