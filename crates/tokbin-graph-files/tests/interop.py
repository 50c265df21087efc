"""Exchanges files with NetworkX, Graphviz and nauty, in both directions.

Usage: python3 interop.py PATH_TO_TOKBIN
Needs `pip install networkx pandas pydot scipy`, and the packages graphviz and nauty.
"""

import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import networkx as nx
import numpy
import pandas
import scipy.io

TOKBIN = sys.argv[1]
WORDS = ["Zoë", "東京", "Saint-Denis", "node", "a.b", "x_1", "7", "Oslo"]
PHRASES = ["New York", "Paris, TX", "a;b", "O'Hare", 'say "hi"', "R&D", "<b>x</b>", "Zoë"]
HOSTILE = ["=1+1", "back\\slash\\", "\\N", "</data>", "# a", "a -- b", "%1", "{a|b}"]
outcomes = []


def run(*command):
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    if done.returncode:
        raise RuntimeError(done.stderr)
    return done.stdout


def edge_set(pairs):
    return {frozenset(map(str, pair)) for pair in pairs}


def check(title, job):
    try:
        found, expected = job()
        problem = None if found == expected else f"{found} is not {expected}"
    except Exception as error:
        problem = repr(error)
    outcomes.append(problem is None)
    if problem:
        print(f"FAILED {title}: {problem[:400]}")


def dump(path, value):
    path.write_text(json.dumps(value), encoding="utf-8")


def through(*command):
    """What a Graphviz program makes of pydot's file."""

    def write(graph, path):
        nx.nx_pydot.write_dot(graph, path)
        path.write_text(run(*command, path), encoding="utf-8")

    return write


def through_nauty(flag):
    def write(graph, path):
        nx.write_graph6(graph, path)
        path.write_text(run(shutil.which("copyg") or "nauty-copyg", flag, path))

    return write


def market(symmetry):
    def write(graph, path):
        with open(path, "wb") as file:
            scipy.io.mmwrite(file, nx.to_scipy_sparse_array(graph), symmetry=symmetry)

    return write


ANY_NAMES = {
    "GraphML": nx.write_graphml,
    "GML": nx.write_gml,
    "Pajek": nx.write_pajek,
    "JSON edges": lambda g, path: dump(path, nx.node_link_data(g, edges="edges")),
    "JSON links": lambda g, path: dump(path, nx.node_link_data(g, edges="links")),
    "Cytoscape": lambda g, path: dump(path, nx.cytoscape_data(g)),
    "tabs": lambda g, path: nx.write_edgelist(g, path, delimiter="\t"),
    "pandas edges": lambda g, path: nx.to_pandas_edgelist(g).to_csv(path),
    "pandas matrix": lambda g, path: nx.to_pandas_adjacency(g).to_csv(path),
}
WORD_NAMES = {
    "edge list": nx.write_edgelist,
    "weighted edge list": nx.write_weighted_edgelist,
    "pydot": nx.nx_pydot.write_dot,
    "dot -Tcanon": through("dot", "-Tcanon"),
    "dot -Tdot": through("dot", "-Tdot"),
    "neato -Txdot": through("neato", "-Txdot"),
    "gv2gml": through("gv2gml"),
}
FROM_ZERO = {
    "graph6": nx.write_graph6,
    "sparse6": nx.write_sparse6,
    "copyg -g": through_nauty("-g"),
    "copyg -s": through_nauty("-s"),
    "copyg -z": through_nauty("-z"),
    "NumPy": lambda g, path: numpy.savetxt(path, nx.to_numpy_array(g)),
}
FROM_ONE = {"symmetric mtx": market("symmetric"), "general mtx": market("general")}


def we_read(write, graph, path):
    write(graph, path)
    ours = json.loads(run(TOKBIN, "export", path, "--to", "json"))
    found = edge_set((edge["source"], edge["target"]) for edge in ours["edges"])
    return found, edge_set(graph.edges)


def described(nodes, edges):
    """From {id: (name, state, parent's id)}: the edges, states and parents, by name."""
    name = {node: facts[0] for node, facts in nodes.items()}
    states = {text: (state, name.get(parent)) for text, state, parent in nodes.values()}
    return edge_set((name[a], name[b]) for a, b in edges), states


def of_networkx(graph):
    nodes = graph.nodes(data=True)
    facts = {n: (it.get("label", n), it["state"], it.get("parent")) for n, it in nodes}
    return described(facts, graph.edges)


def read_with_graphviz(path):
    """Names are the text that Graphviz draws."""
    drawing = json.loads(run("dot", "-Tjson", path))
    nodes = drawing["objects"]
    drawn = lambda node: "".join(step.get("text", "") for step in node["_ldraw_"])
    facts = {it["name"]: (drawn(it), it["state"], it.get("parent")) for it in nodes}
    ends = [(nodes[it["tail"]]["name"], nodes[it["head"]]["name"]) for it in drawing["edges"]]
    return described(facts, ends)


def read_edge_list(path):
    graph = nx.read_edgelist(path)
    for line in path.read_text(encoding="utf-8").splitlines():
        if line.startswith("# node "):
            node = json.loads(line.removeprefix("# node "))
            graph.nodes[node["id"]].update(node)
    return of_networkx(graph)


def read_csv(path):
    table = pandas.read_csv(path, dtype=str, keep_default_na=False)
    graph = nx.from_pandas_edgelist(table)
    for row in table.to_dict("records"):
        for end in ["source", "target"]:
            facts = {key: row[f"{end}_{key}"] for key in ["state", "parent"]}
            graph.nodes[row[end]].update(facts, label=row[end].removeprefix("'"))
    return of_networkx(graph)


READERS = {
    "graphml": lambda path: of_networkx(nx.read_graphml(path)),
    "json": lambda path: of_networkx(nx.node_link_graph(json.loads(path.read_bytes()))),
    "edgelist": read_edge_list,
    "csv": read_csv,
    "dot": read_with_graphviz,
}


def they_read(extension, graph, source):
    dump(source, nx.node_link_data(graph, edges="edges"))
    path = source.with_suffix(f".{extension}")
    ours = json.loads(run(TOKBIN, "run", source, "--json"))
    run(TOKBIN, "export", source, "-o", path, "--step", ours["step"])
    names = ours["names"]
    parents = [None if parent is None else names[parent] for parent in ours["parents"]]
    states = dict(zip(names, zip(ours["states"], parents)))
    return READERS[extension](path), (edge_set(graph.edges), states)


def named(names):
    graph = nx.connected_watts_strogatz_graph(len(names), 4, 0.3, seed=len(names))
    nx.set_edge_attributes(graph, 2.5, "weight")
    return nx.relabel_nodes(graph, dict(enumerate(names)))


with tempfile.TemporaryDirectory() as folder:
    # No extension, so that only the content can tell the format.
    file = Path(folder, "graph")
    for names, writers in [
        (range(16), ANY_NAMES | WORD_NAMES | FROM_ZERO),
        (range(70), ANY_NAMES | WORD_NAMES | FROM_ZERO),
        (range(1, 17), FROM_ONE),
        (WORDS, ANY_NAMES | WORD_NAMES),
        # NetworkX's Pajek leaves quotation marks unescaped, and cannot read such a name back.
        (PHRASES, {title: write for title, write in ANY_NAMES.items() if title != "Pajek"}),
        ([name.replace('"', "") for name in PHRASES], {"Pajek": nx.write_pajek}),
    ]:
        for title, write in writers.items():
            check(f"reading {title} of {names}", lambda: we_read(write, named(names), file))
    for names in [range(70), WORDS, PHRASES, HOSTILE]:
        for extension in READERS:
            title = f"writing {extension} of {names}"
            check(title, lambda: they_read(extension, named(names), file))

print(f"{sum(outcomes)} of {len(outcomes)} exchanges agree")
sys.exit(not all(outcomes))
