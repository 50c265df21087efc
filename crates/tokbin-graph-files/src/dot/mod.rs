//! Graphviz's DOT language.
//!
//! Defaults such as `node [label="x"]` are passed over: a label that many nodes share names none.

mod label;
mod lexer;

use std::collections::HashMap;
use std::ops::Range;

use lexer::{Lexer, Token};
use tokbin::Error;

use super::MAX_DEPTH;
use super::details::{Attribute, EXACT_NAME, ROOT};
use super::draft::{Draft, check_size};
use super::text::too_deep;

/// Reads up to a graph's opening brace.
fn heading(lexer: &mut Lexer) -> Result<(), Error> {
    if lexer.token.is("strict") {
        lexer.advance()?;
    }
    if !lexer.token.is("graph") && !lexer.token.is("digraph") {
        return Err(lexer.expected("“graph” or “digraph”"));
    }
    lexer.advance()?;
    if lexer.token.id().is_some() {
        lexer.advance()?;
    }
    match lexer.token {
        Token::Mark('{') => Ok(()),
        _ => Err(lexer.expected("“{”")),
    }
}

pub(super) fn starts(text: &str) -> bool {
    Lexer::new(text).is_ok_and(|mut lexer| {
        let keyword = ["strict", "graph", "digraph"]
            .iter()
            .any(|word| lexer.token.is(word));
        // A heading that is wrong, as in `digraph my-graph {`, is still DOT's.
        let line = text[lexer.start..].lines().next().unwrap_or_default();
        keyword && (line.ends_with('{') || heading(&mut lexer).is_ok())
    })
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<(), Error> {
    draft.graphs = 0;
    let mut parser = Parser {
        lexer: Lexer::new(text)?,
        draft,
        mentions: Vec::new(),
        subgraphs: Vec::new(),
        subgraph_names: HashMap::new(),
        gathered: 0,
    };
    while parser.lexer.token != Token::End {
        heading(&mut parser.lexer)?;
        parser.draft.graphs += 1;
        match parser.draft.graphs == parser.draft.wanted {
            true => parser.block(0)?,
            false => skip_block(&mut parser.lexer)?,
        }
        parser.lexer.eat(';')?;
    }
    Ok(())
}

const UNCLOSED: &str = "this “{” is never closed; add its “}”, or see if the file is cut short";

fn skip_block(lexer: &mut Lexer) -> Result<(), Error> {
    let (start, mut depth) = (lexer.start, 0usize);
    loop {
        match lexer.advance()? {
            Token::Mark('{') => depth += 1,
            Token::Mark('}') if depth == 1 => return Ok(()),
            Token::Mark('}') => depth -= 1,
            Token::End => return Err(lexer.error(start, UNCLOSED)),
            _ => {}
        }
    }
}

/// One side of an edge.
enum Side {
    /// A stretch of [`Parser::mentions`].
    Nodes(Range<usize>),
    /// A place in [`Parser::subgraphs`].
    Named(usize),
}

struct Parser<'a, 'd> {
    lexer: Lexer<'a>,
    draft: &'d mut Draft,
    /// Each node as the text mentions it, so that a block's nodes are one stretch.
    mentions: Vec<u32>,
    /// The stretches of each named subgraph, which may be opened many times.
    subgraphs: Vec<Vec<Range<usize>>>,
    subgraph_names: HashMap<String, usize>,
    /// The mentions gone through for edges so far. Limiting it keeps the time linear.
    gathered: u64,
}

impl<'a> Parser<'a, '_> {
    fn block(&mut self, depth: usize) -> Result<(), Error> {
        let start = self.lexer.start;
        if depth > MAX_DEPTH {
            return Err(self.lexer.error(start, too_deep()));
        }
        if !self.lexer.eat('{')? {
            return Err(self.lexer.expected("“{”"));
        }
        while !self.lexer.eat('}')? {
            if self.lexer.token == Token::End {
                return Err(self.lexer.error(start, UNCLOSED));
            }
            if !self.lexer.eat(';')? && !self.lexer.eat(',')? {
                self.statement(depth)?;
            }
        }
        Ok(())
    }

    fn at_subgraph(&self) -> bool {
        self.lexer.token == Token::Mark('{') || self.lexer.token.is("subgraph")
    }

    fn statement(&mut self, depth: usize) -> Result<(), Error> {
        if self.at_subgraph() {
            let side = self.subgraph(depth)?;
            return self.edges(side, depth);
        }
        let first = self.lexer.take_id("a node or an edge")?;
        if self.lexer.eat('=')? {
            return self.lexer.take_id("a value").map(drop);
        }
        let defaults = ["graph", "node", "edge"].iter().any(|word| first.is(word));
        if defaults && self.lexer.token == Token::Mark('[') {
            return self.attributes(|_, _, _| {});
        }
        let nodes = self.nodes(&first)?;
        if nodes.len() > 1 || matches!(self.lexer.token, Token::Edge { .. }) {
            return self.edges(Side::Nodes(nodes), depth);
        }
        let (node, id) = (
            self.mentions[nodes.start] as usize,
            first.id().unwrap_or_default(),
        );
        let mut label = None;
        self.attributes(|draft, key, value| {
            let text = value.id().unwrap_or_default();
            match key {
                "label" => label = Some(value),
                "pos" => {
                    let details = draft.details(node);
                    let mut coordinates = text.trim_end_matches('!').split(',');
                    for axis in [Attribute::X, Attribute::Y] {
                        details.set(axis, coordinates.next().unwrap_or_default());
                    }
                    details.flip();
                }
                EXACT_NAME => draft.details(node).set(Attribute::ExactName, text),
                ROOT => draft.details(node).set(Attribute::Root, text),
                _ => {}
            }
        })?;
        if let Some(label) = label.and_then(|label| label::text(&label, id)) {
            self.draft.details(node).set(Attribute::Label, &label);
        }
        Ok(())
    }

    /// `a`, `a:port:n` or `a, b, c`, whose first id has been taken.
    fn nodes(&mut self, first: &Token) -> Result<Range<usize>, Error> {
        let start = self.mentions.len();
        self.mention(first)?;
        while self.lexer.eat(',')? && self.lexer.token.id().is_some() {
            let id = self.lexer.advance()?;
            self.mention(&id)?;
        }
        Ok(start..self.mentions.len())
    }

    fn mention(&mut self, id: &Token) -> Result<(), Error> {
        let node = self.draft.node(id.id().unwrap_or_default())?;
        self.mentions.push(node as u32);
        while self.lexer.eat(':')? {
            self.lexer.take_id("a port")?;
        }
        Ok(())
    }

    fn subgraph(&mut self, depth: usize) -> Result<Side, Error> {
        let mut name = None;
        if self.lexer.token.is("subgraph") {
            self.lexer.advance()?;
            if self.lexer.token.id().is_some() {
                name = self.lexer.advance()?.id().map(str::to_owned);
            }
        }
        let start = self.mentions.len();
        if name.is_none() || self.lexer.token == Token::Mark('{') {
            self.block(depth + 1)?;
        }
        let stretch = start..self.mentions.len();
        let Some(name) = name else {
            return Ok(Side::Nodes(stretch));
        };
        let index = *self
            .subgraph_names
            .entry(name)
            .or_insert(self.subgraphs.len());
        self.subgraphs.resize(self.subgraph_names.len(), Vec::new());
        if !stretch.is_empty() {
            self.subgraphs[index].push(stretch);
        }
        Ok(Side::Named(index))
    }

    /// The side's nodes, each once.
    fn gather(&mut self, side: &Side) -> Result<Vec<u32>, Error> {
        let stretches = match side {
            Side::Nodes(stretch) => std::slice::from_ref(stretch),
            Side::Named(index) => &self.subgraphs[*index],
        };
        let mut nodes = Vec::new();
        for stretch in stretches {
            self.gathered += stretch.len() as u64;
            check_size(0, self.gathered / 2)?;
            nodes.extend_from_slice(&self.mentions[stretch.clone()]);
        }
        nodes.sort_unstable();
        nodes.dedup();
        Ok(nodes)
    }

    fn join(&mut self, left: &Side, right: &Side) -> Result<(), Error> {
        let (left, right) = (self.gather(left)?, self.gather(right)?);
        let product = left.len() as u64 * right.len() as u64;
        check_size(0, self.draft.edge_count() as u64 + product)?;
        let mut pairs = left
            .iter()
            .flat_map(|&a| right.iter().map(move |&b| (a, b)));
        pairs.try_for_each(|(a, b)| self.draft.edge(a as usize, b as usize))
    }

    /// The rest of a statement that starts with `left`: a chain of edges, and its attributes.
    fn edges(&mut self, mut left: Side, depth: usize) -> Result<(), Error> {
        let mut added = 0;
        while let Token::Edge { directed } = self.lexer.token {
            let start = self.lexer.start;
            self.lexer.advance()?;
            let right = if self.at_subgraph() {
                self.subgraph(depth)?
            } else {
                let first = self.lexer.take_id("the edge's other end")?;
                Side::Nodes(self.nodes(&first)?)
            };
            let before = self.draft.edge_count();
            let joined = self.join(&left, &right);
            joined.map_err(|cause| self.lexer.error(start, cause))?;
            let new = self.draft.edge_count() - before;
            self.draft.directed += if directed { new } else { 0 };
            (left, added) = (right, added + new);
        }
        self.attributes(|draft, key, _| {
            if key == "weight" {
                draft.weighted += std::mem::take(&mut added);
            }
        })
    }

    fn attributes(
        &mut self,
        mut visit: impl FnMut(&mut Draft, &str, Token<'a>),
    ) -> Result<(), Error> {
        while self.lexer.eat('[')? {
            while !self.lexer.eat(']')? {
                if self.lexer.eat(',')? || self.lexer.eat(';')? {
                    continue;
                }
                let key = self.lexer.take_id("an attribute or “]”")?;
                if self.lexer.eat('=')? {
                    let value = self.lexer.take_id("a value")?;
                    visit(self.draft, key.id().unwrap_or_default(), value);
                }
            }
        }
        Ok(())
    }
}
