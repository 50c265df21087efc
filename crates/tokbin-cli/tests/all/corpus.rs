//! Graph files from other projects, which are not ours to ship.
//!
//! `TOKBIN_GRAPH_CORPUS` names their folder. Its `graphs.tsv` has a row for each file, under the
//! columns `file`, `nodes`, `edges` and `components`.

use std::collections::{HashMap, VecDeque};
use std::fs;
use std::path::PathBuf;

use serde_json::{Value, from_value};
use tokbin::Graph;
use tokbin_formats::graph_file::{ReadOptions, read};

const COUNTS: [&str; 3] = ["nodes", "edges", "components"];

/// Each file's path, and its [`COUNTS`].
fn corpus() -> Vec<(String, [u64; 3])> {
    let folder = std::env::var_os("TOKBIN_GRAPH_CORPUS")
        .map(PathBuf::from)
        .expect("set TOKBIN_GRAPH_CORPUS to a folder with a graphs.tsv");
    let table = fs::read_to_string(folder.join("graphs.tsv")).unwrap();
    let mut rows = table.lines().map(|line| line.split('\t'));
    let header = rows.next().unwrap();
    let entry = |row| {
        let cells: HashMap<&str, &str> = header.clone().zip(row).collect();
        let path = folder.join(cells["file"]).display().to_string();
        (path, COUNTS.map(|count| cells[count].parse().unwrap()))
    };
    let files: Vec<_> = rows.map(entry).collect();
    assert!(!files.is_empty(), "graphs.tsv lists no file");
    files
}

fn json_of(arguments: &[&str]) -> Value {
    let ran = crate::support::piped(&[arguments, &["--json"]].concat(), "");
    assert_eq!(ran.status, 0, "{arguments:?}: {}", ran.err);
    ran.json()
}

/// The distance of each node that `root` reaches, found without the engine's search.
fn distances(graph: &Graph, root: usize) -> HashMap<usize, usize> {
    let (mut distances, mut queue) = (HashMap::from([(root, 0)]), VecDeque::from([root]));
    while let Some(node) = queue.pop_front() {
        let further = distances[&node] + 1;
        for other in graph.neighbours(node) {
            distances.entry(other).or_insert_with(|| {
                queue.push_back(other);
                further
            });
        }
    }
    distances
}

#[test]
#[ignore = "needs TOKBIN_GRAPH_CORPUS"]
fn info_matches_the_table() {
    for (path, counts) in corpus() {
        let info = json_of(&["info", &path]);
        let found = COUNTS.map(|count| info[count].as_u64().unwrap());
        assert_eq!(found, counts, "{path}");
    }
}

#[test]
#[ignore = "needs TOKBIN_GRAPH_CORPUS"]
fn every_file_runs_to_a_breadth_first_tree() {
    for (path, _) in corpus() {
        let file = read(&fs::read(&path).unwrap(), &ReadOptions::default());
        let graph = file.unwrap().graph;
        let find = |name: &Value| graph.find(name.as_str().unwrap()).unwrap();
        let root = find(&json_of(&["info", &path])["root"]);
        let distances = distances(&graph, root);
        for rules in ["repaired", "pascal"] {
            let run = json_of(&["run", &path, "--rules", rules]);
            assert_eq!(run["outcome"], "stabilized", "{path}, {rules}");
            let nodes: Vec<usize> = run["names"].as_array().unwrap().iter().map(find).collect();
            let parents: Vec<Option<usize>> = from_value(run["parents"].clone()).unwrap();
            let tree: HashMap<_, _> = nodes.iter().copied().zip(parents).collect();
            assert_eq!(tree.len(), distances.len(), "{path}, {rules}");
            for (node, parent) in tree {
                let is_right = match parent.map(|parent| nodes[parent]) {
                    None => node == root,
                    Some(parent) => {
                        graph.has_edge(node, parent) && distances[&parent] + 1 == distances[&node]
                    }
                };
                assert!(is_right, "{path}, {rules}: {}", graph.names()[node]);
            }
        }
    }
}
