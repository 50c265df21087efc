//! The command on 1,000,000 edges against 100,000, in each format, and on files past its limits.
//!
//! Times are the least CPU time of three runs, and memory is the peak resident set. Where
//! `TOKBIN_BASELINE` is the path of another build, the two are also compared on a plain list.

use std::fs::{self, File};
use std::io::{BufWriter, Result, Write};
use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::Value;
use wait4::Wait4;

const SIZES: [u64; 2] = [100_000, 1_000_000];
const DEGREE: u64 = 4;

type Writer = fn(&mut dyn Write, u64) -> Result<()>;

/// Each of the nodes 1 to `count / DEGREE` has edges to the next one and to three far away.
fn edges(count: u64) -> impl Iterator<Item = (u64, u64)> {
    let nodes = count / DEGREE;
    (0..count).map(move |edge| {
        // A prime stride scatters the nodes over the file, as real lists do.
        let edge = edge * 7919 % count;
        let node = edge / DEGREE;
        let jump = [1, 97, nodes / 7, nodes / 3][(edge % DEGREE) as usize];
        (node + 1, (node + jump) % nodes + 1)
    })
}

/// A file in which `$A` and `$B` are the two counts at its start, and nodes after that.
struct Template {
    /// The text before the nodes, before the edges, and after them.
    parts: [&'static str; 3],
    node: &'static str,
    edge: &'static str,
    /// What comes between two nodes, or two edges.
    joint: &'static str,
}

impl Template {
    fn write(&self, out: &mut dyn Write, count: u64) -> Result<()> {
        let nodes = count / DEGREE;
        let fill = |text: &str, (a, b): (u64, u64)| {
            let text = text.replace("$A", &a.to_string());
            text.replace("$B", &b.to_string())
        };
        write!(out, "{}", fill(self.parts[0], (nodes, count)))?;
        for node in 1..=nodes {
            let joint = if node > 1 { self.joint } else { "" };
            write!(out, "{joint}{}", fill(self.node, (node, 0)))?;
        }
        write!(out, "{}", self.parts[1])?;
        for (index, ends) in edges(count).enumerate() {
            let joint = if index > 0 { self.joint } else { "" };
            write!(out, "{joint}{}", fill(self.edge, ends))?;
        }
        write!(out, "{}", self.parts[2])
    }
}

const fn lines(parts: [&'static str; 3], node: &'static str, edge: &'static str) -> Template {
    Template {
        parts,
        node,
        edge,
        joint: "",
    }
}

const TEMPLATES: [(&str, Template); 12] = [
    ("edge list", lines([""; 3], "", "$A $B\n")),
    ("arrows", lines([""; 3], "", "$A -> $B\n")),
    (
        "CSV",
        lines(["Source,Target,Weight\n", "", ""], "", "n$A,n$B,0.5\n"),
    ),
    (
        "DOT",
        lines(["graph {\n", "", "}"], "$A [label=n$A];\n", "$A -- $B;\n"),
    ),
    (
        "GraphML",
        lines(
            ["<graphml><graph>\n", "", "</graph></graphml>"],
            "<node id=\"n$A\"/>\n",
            "<edge source=\"n$A\" target=\"n$B\"/>\n",
        ),
    ),
    (
        "GML",
        lines(
            ["graph [\n", "", "]"],
            "node [ id $A label \"n$A\" ]\n",
            "edge [ source $A target $B ]\n",
        ),
    ),
    (
        "Pajek",
        lines(
            ["*Vertices $A\n", "*Edges\n", ""],
            "$A \"n$A\"\n",
            "$A $B\n",
        ),
    ),
    (
        "Matrix Market",
        lines(
            [
                "%%MatrixMarket matrix coordinate pattern general\n$A $A $B\n",
                "",
                "",
            ],
            "",
            "$A $B\n",
        ),
    ),
    (
        "GEXF",
        lines(
            [
                "<gexf><graph><nodes>\n",
                "</nodes><edges>\n",
                "</edges></graph></gexf>",
            ],
            "<node id=\"n$A\"/>\n",
            "<edge source=\"n$A\" target=\"n$B\"/>\n",
        ),
    ),
    ("Python", lines(["edges = [", "", "]"], "", "($A, $B), ")),
    ("lists", lines([""; 3], "", "$A: $B\n")),
    (
        "JSON",
        Template {
            parts: [r#"{"nodes": ["#, r#"], "links": ["#, "]}"],
            node: r#"{"id": "n$A"}"#,
            edge: r#"{"source": "n$A", "target": "n$B"}"#,
            joint: ",\n",
        },
    ),
];

/// Formats that list every pair get a dense graph: the first `count` pairs in graph6's order.
fn dense_nodes(count: u64) -> u64 {
    (2 * count).isqrt() + 2
}

fn matrix(out: &mut dyn Write, count: u64) -> Result<()> {
    let nodes = dense_nodes(count);
    for a in 0..nodes {
        for b in 0..nodes {
            let (low, high) = (a.min(b), a.max(b));
            let joined = low < high && high * (high - 1) / 2 + low < count;
            write!(out, "{} ", u8::from(joined))?;
        }
        writeln!(out)?;
    }
    Ok(())
}

/// nauty's long form of the size, and then the bits, six to a character.
fn nauty(out: &mut dyn Write, nodes: u64, bits: impl Iterator<Item = bool>) -> Result<()> {
    let mut bits = bits_of(nodes, 18).chain(bits).peekable();
    write!(out, "~")?;
    while bits.peek().is_some() {
        let six = (0..6).fold(0, |six, _| six << 1 | u8::from(bits.next().unwrap_or(true)));
        out.write_all(&[b'?' + six])?;
    }
    Ok(())
}

fn bits_of(value: u64, width: u32) -> impl Iterator<Item = bool> {
    (0..width).rev().map(move |bit| value >> bit & 1 == 1)
}

fn graph6(out: &mut dyn Write, count: u64) -> Result<()> {
    let nodes = dense_nodes(count);
    let pairs = 0..nodes * (nodes - 1) / 2;
    nauty(out, nodes, pairs.map(|pair| pair < count))
}

/// Each node is joined to the four before it, and the first few have loops instead.
fn sparse6(out: &mut dyn Write, count: u64) -> Result<()> {
    let nodes = count / DEGREE + 1;
    let width = (nodes - 1).ilog2() + 1;
    let edge = move |edge: u64| {
        let (node, back) = (edge / DEGREE + 1, edge % DEGREE + 1);
        let other = node.checked_sub(back).unwrap_or(node);
        std::iter::once(back == 1).chain(bits_of(other, width))
    };
    write!(out, ":")?;
    nauty(out, nodes, (0..count).flat_map(edge))
}

struct Cost {
    milliseconds: f64,
    megabytes: f64,
}

/// Runs `tokbin` with `input` last, and leaves what it prints in `output`.
fn measure(arguments: &[&str], input: &Path, output: &Path, status: i32) -> Result<Cost> {
    let program = Path::new(env!("CARGO_BIN_EXE_tokbin"));
    measure_build(program, arguments, [input, output], status)
}

fn measure_build(
    program: &Path,
    arguments: &[&str],
    [input, output]: [&Path; 2],
    status: i32,
) -> Result<Cost> {
    let mut cost = Cost {
        milliseconds: f64::INFINITY,
        megabytes: 0.0,
    };
    for _ in 0..3 {
        let mut command = Command::new(program);
        command.args(arguments).arg(input);
        command.stdout(File::create(output)?).stderr(Stdio::null());
        let used = command.spawn()?.wait4()?;
        assert_eq!(used.status.code(), Some(status), "{command:?}");
        let time = used.rusage.utime + used.rusage.stime;
        cost.milliseconds = cost.milliseconds.min(time.as_secs_f64() * 1e3);
        cost.megabytes = cost.megabytes.max(used.rusage.maxrss as f64 / 1e6);
    }
    Ok(cost)
}

/// Streams the file, since a child's peak memory can count that of its parent.
fn create(path: &Path, write: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    let mut out = BufWriter::new(File::create(path)?);
    write(&mut out)?;
    out.flush()
}

fn row(work: &str, ours: &Cost, baseline: &Cost) {
    println!(
        "{work:<28} {:>8.1} {:>9.1} {:>6.1} {:>8.1} {:>9.1} {:>6.1}",
        ours.milliseconds,
        baseline.milliseconds,
        ours.milliseconds / baseline.milliseconds,
        ours.megabytes,
        baseline.megabytes,
        ours.megabytes / baseline.megabytes,
    );
}

fn heading(title: &str) {
    println!("\n{title}");
    let columns = "  CPU ms  baseline  ratio  peak MB  baseline  ratio";
    println!("{:28} {columns}", "");
}

fn scaling(
    work: &str,
    arguments: &[&str],
    folder: &Path,
    write: impl Fn(&mut dyn Write, u64) -> Result<()>,
) -> Result<()> {
    let (input, output) = (folder.join("input"), folder.join("output"));
    let [small, large] = SIZES.map(|count| -> Result<Cost> {
        create(&input, |out| write(out, count))?;
        let cost = measure(arguments, &input, &output, 0)?;
        if arguments[0] == "info" {
            let info: Value = serde_json::from_slice(&fs::read(&output)?)?;
            let read = info["kept_edges"].as_u64().unwrap_or_default();
            assert!(read.abs_diff(count) < 10, "{work} gave {read} edges");
        }
        Ok(cost)
    });
    row(work, &large?, &small?);
    Ok(())
}

fn refusals(folder: &Path) -> Result<()> {
    let (input, output) = (folder.join("input"), folder.join("output"));
    let cost = |text: &str, status| {
        fs::write(&input, text)?;
        measure(&["info"], &input, &output, status)
    };
    let baseline = cost("a b", 0)?;
    let entity = |n: u32| format!("<!ENTITY e{n} \"{}\">", format!("&e{};", n - 1).repeat(10));
    let entities: String = (1..10).map(entity).collect();
    let deep = |start: &str, open: &str| start.to_owned() + &open.repeat(100_000);
    let banner = "%%MatrixMarket matrix coordinate pattern general";
    for (work, text) in [
        ("10^9 nodes, Pajek", "*Vertices 1000000000".to_owned()),
        (
            "10^9 nodes, Matrix Market",
            format!("{banner}\n1000000000 1000000000 1\n1 2"),
        ),
        ("10^9 nodes, DIMACS", "p edge 1000000000 1".to_owned()),
        ("2^30 nodes, sparse6", ":~~@?????".to_owned()),
        (
            "10^9 XML entities",
            format!("<!DOCTYPE g [<!ENTITY e0 \"a\">{entities}]><graphml>&e9;</graphml>"),
        ),
        ("100,000 levels, DOT", deep("graph ", "{")),
        ("100,000 levels, GML", deep("graph [", "a [")),
        ("100,000 levels, GraphML", deep("<graphml>", "<a>")),
        ("100,000 levels, JSON", deep("", "[") + &deep("", "]")),
    ] {
        row(work, &cost(&text, 2)?, &baseline);
    }
    Ok(())
}

fn main() -> Result<()> {
    let folder = tempfile::tempdir()?;
    let folder = folder.path();
    heading("1,000,000 edges. The baseline has 100,000, so a ratio of 10 is linear.");
    let info = ["info", "--json"];
    for (format, template) in &TEMPLATES {
        let write = |out: &mut dyn Write, count| template.write(out, count);
        scaling(&format!("read {format}"), &info, folder, write)?;
    }
    let others: [(_, Writer); 3] = [("matrix", matrix), ("graph6", graph6), ("sparse6", sparse6)];
    for (format, write) in others {
        scaling(&format!("read {format}"), &info, folder, write)?;
    }
    for format in ["edgelist", "csv", "dot", "graphml", "json"] {
        let write = |out: &mut dyn Write, count| TEMPLATES[0].1.write(out, count);
        let export = ["export", "--to", format];
        scaling(&format!("edge list to {format}"), &export, folder, write)?;
    }
    if let Some(baseline) = std::env::var_os("TOKBIN_BASELINE") {
        heading("1,000,000 edges. The baseline is the other build.");
        let (input, output) = (folder.join("input"), folder.join("output"));
        create(&input, |out| TEMPLATES[0].1.write(out, SIZES[1]))?;
        let theirs = measure_build(baseline.as_ref(), &info, [&input, &output], 0)?;
        let ours = measure(&info, &input, &output, 0)?;
        row("read edge list", &ours, &theirs);
    }
    heading("Refusals. The baseline reads a file of one edge.");
    refusals(folder)
}
