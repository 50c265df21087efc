//! Tables: edge lists, CSV and adjacency matrices. Only their content tells them apart.

mod doubts;
mod dress;
mod edges;
mod ends;
mod exported;
mod header;
mod links;
mod matrix;
mod pairs;
mod printed;
mod rows;
pub(super) mod sections;
mod separator;
mod shape;

pub(super) use dress::undress;
pub(super) use exported::{CSV_HEADER, EDGE_LIST_TITLE, NODE_COMMENT, is_export};
use printed::Undressed;
pub(super) use rows::{Row, Rows, Separator, check_width};
use tokbin::Error;

use super::draft::Reading;
use super::judge::{self, Fit, Rival};
use super::survey::Refusal;
use super::{Format, ReadOptions};

/// Where the options name no format, a reading that leaves something unexplained is an error.
pub(super) fn read(text: &str, options: &ReadOptions) -> Reading {
    if options.format != Some(Format::Matrix) && text.trim_start().starts_with(EDGE_LIST_TITLE) {
        return Ok(exported::read_edge_list(text)?);
    }
    let (declared, text) = separator::declared(text);
    if declared.is_none() && options.columns.is_none() {
        if matches!(options.format, None | Some(Format::EdgeList))
            && let Some(first_line) = links::start(text)
        {
            return links::read(text, first_line, options);
        }
        if let Some(draft) = options.is_wary().then(|| pairs::read(text)).flatten() {
            return Ok(draft?);
        }
    }
    check_width(text)?;
    let separator = declared.unwrap_or_else(|| separator::choose(text));
    read_split(text, separator, options)
}

pub(super) fn read_undressed(table: &Undressed, options: &ReadOptions) -> Reading {
    let mut options = options.clone();
    options.header = options.header.or(table.header);
    let mut draft = match table.tabbed {
        true => read_split(&table.text, Separator::Mark('\t'), &options),
        false => read(&table.text, &options),
    }?;
    draft.tell("Skipped", table.skipped, "line", " outside the table");
    if let Some(edges) = table.edges.filter(|&edges| edges != draft.edge_count()) {
        let (found, remedy) = (
            draft.edge_count(),
            "save the graph with write_graph or write_edgelist",
        );
        let cause = format!("igraph's summary promises {edges} edges, but {found} can be read");
        return Err(Error::new(format!("{cause} from it; {remedy}")).into());
    }
    Ok(draft)
}

fn read_split(text: &str, separator: Separator, options: &ReadOptions) -> Reading {
    let rows = Rows::new(text, separator);
    let sample = rows.sample(rows::FEW);
    if options.columns.is_some() {
        return read_edges(text, rows, &sample, options);
    }
    if exported::is_csv(&sample) {
        return Ok(exported::read_csv(rows)?);
    }
    match matrix::read(rows.clone(), &sample, options)? {
        None => read_edges(text, rows, &sample, options),
        Some((matrix, Fit::Sure)) => Ok(matrix),
        Some((matrix, fit)) => {
            let mut options = options.clone();
            options.format = Some(Format::EdgeList);
            let mut draft = read_edges(text, rows, &sample, &options)?;
            (draft.format, draft.reading) = (Format::EdgeList, "a list of weighted edges");
            judge::formats(Ok(matrix), vec![Rival { fit, draft }])
        }
    }
}

fn read_edges(text: &str, rows: Rows, sample: &[Row], options: &ReadOptions) -> Reading {
    let mut layout = header::layout(sample, options.header, !rows.is_delimited());
    let mut read = || {
        let others = ends::choose(text, &rows, sample, options, &mut layout)?;
        let (mut draft, mut seen) = edges::read(rows.clone(), &layout)?;
        if options.is_wary() && layout.guessed && edges::are_counted(layout.body(sample), &draft) {
            layout.header = true;
            (draft, seen) = edges::read(rows.clone(), &layout)?;
        }
        others
            .into_iter()
            .for_each(|it| draft.mention("The ends", it));
        if options.is_wary() && options.columns.is_none() {
            doubts::check(text, sample, &layout, &seen, &mut draft)?;
        }
        Ok::<_, Refusal>(draft)
    };
    let (read, top) = (read(), layout.top(sample));
    let mut draft = read.map_err(|mut refusal| {
        refusal.table = Some(top.clone().into());
        refusal
    })?;
    let is_open = top.columns.len() > 2 || layout.titles > 0 || !draft.choices.is_empty();
    (draft.is_guess, draft.has_columns) = (is_open && !layout.certain, true);
    (draft.place, draft.table) = (Some(layout.place()), Some(top));
    Ok(draft)
}
