//! Permalinks and scenario files.

use base64::Engine;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use tokbin::{Action, GraphBuilder, Network, Rules, Scenario, Start, Timeline};
use tokbin_formats::link::{Link, Settings};

fn refusal(text: &str) -> String {
    Link::parse(text).unwrap_err().to_string()
}

fn networks() -> impl Strategy<Value = Network> {
    let nodes = prop::collection::vec(
        (
            prop_oneof![".{0,6}", "[0-9]{1,2}"],
            any::<usize>(),
            any::<Option<[i16; 2]>>(),
        ),
        2..30,
    );
    let named = nodes.prop_filter_map("one node", |nodes| {
        let mut builder = GraphBuilder::new();
        for (name, pick, position) in nodes {
            let node = builder.node(&name).unwrap();
            builder.edge(node, pick % node.max(1)).unwrap();
            position
                .into_iter()
                .for_each(|at| builder.place(node, at.map(|value| f32::from(value) / 7.0)));
        }
        Network::new(builder.finish().0, None).ok()
    });
    let examples: Vec<_> = tokbin::Generator::examples().collect();
    prop_oneof![
        named,
        prop::sample::select(examples).prop_map(|text| Network::parse(text).unwrap())
    ]
}

fn links() -> impl Strategy<Value = Link> {
    let rules = prop::sample::select(vec![
        ("repaired", 2),
        ("prose", 5),
        ("printed", 2),
        ("pascal", 2),
    ]);
    let events = prop::collection::vec((any::<u64>(), 0..8, 0..9usize, 0..9usize), 0..6);
    let view = (any::<Option<u128>>(), any::<[bool; 4]>(), ".{1,5}");
    (
        networks(),
        rules,
        any::<(u64, Option<u64>, usize)>(),
        events,
        view,
    )
        .prop_map(
            |(network, (rules, base), (seed, ports, root), events, view)| {
                let (step, [explicit, colouring, embed, dragged], name) = view;
                let mut scenario = Scenario::new(
                    network
                        .with_root(root % network.node_count())
                        .unwrap()
                        .with_ports(ports),
                );
                (scenario.rules, scenario.seed, scenario.colouring) =
                    (Rules::named(rules, base).unwrap(), seed, colouring);
                if explicit {
                    scenario.start = Start::States(scenario.run().unwrap().states().to_vec());
                }
                for (index, (seed, kind, a, b)) in events.into_iter().enumerate() {
                    let actions = [
                        Action::Corrupt {
                            percent: a as u8,
                            seed,
                        },
                        Action::FalseCycle(seed),
                        Action::AddNode(a),
                        Action::RemoveNode(a),
                        Action::AddEdge(a, b),
                        Action::RemoveEdge(a, b),
                        Action::MoveRoot(a),
                        Action::Set(vec![
                            (a, scenario.rules.reset()),
                            (b, scenario.rules.failed()),
                        ]),
                    ];
                    let fork = scenario.fork((index as u128) << 80, actions[kind as usize].clone());
                    if Timeline::new(fork.clone()).is_ok() {
                        scenario = fork;
                    }
                }
                let mut link = Link::new(scenario);
                (link.view.step, link.view.embed, link.view.names) = (step, embed, dragged);
                if dragged {
                    link.view.pins = vec![(name.clone(), [-1.5, 2e-3])];
                    (link.view.camera, link.view.aspect) = (Some(([0.25, -3.0], 1.5)), Some(1.8));
                    (link.view.node, link.view.layout) = (Some(name), Some("radial".to_owned()));
                    (link.view.panel, link.view.versus) =
                        (Some("node".to_owned()), Some("pascal".to_owned()));
                }
                link
            },
        )
}

proptest! {
    #![proptest_config(Config { cases: 300, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_link_and_a_file_restore_everything(link in links()) {
        let fragment = link.fragment();
        prop_assert!(fragment.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"#=&,:.-_~@".contains(&byte)), "{}", fragment);
        prop_assert_eq!(&Link::parse(&fragment).unwrap(), &link);
        for file in [link.to_json(), format!("\u{feff}https://example.org/demo/{fragment}\r\n")] {
            // PowerShell's `>` writes UTF-16.
            let wide = format!("\u{feff}{}", file.trim_start_matches('\u{feff}'));
            for bytes in [wide.encode_utf16().flat_map(u16::to_le_bytes).collect(), file.into_bytes()] {
                prop_assert_eq!(&Settings::from_file(&bytes).unwrap().unwrap().open().unwrap().link, &link);
            }
        }
    }

    #[test]
    fn percent_encoding_and_line_breaks_are_harmless(link in links()) {
        let encode = |text: &str| text.bytes().map(|byte| format!("%{byte:02x}")).collect::<String>();
        let fragment = link.fragment();
        let wrapped: Vec<_> = fragment.as_bytes().chunks(72).map(String::from_utf8_lossy).collect();
        for mangled in [encode(&fragment), encode(&encode(&fragment)), wrapped.join("\r\n"), fragment.replace('&', "&amp;")] {
            prop_assert_eq!(&Link::parse(&mangled).unwrap(), &link);
        }
    }

    #[test]
    fn a_link_survives_a_paper_and_a_post(link in links()) {
        let fragment = link.fragment();
        prop_assert!(fragment.ends_with(|c: char| c.is_ascii_alphanumeric()), "{}", fragment);
        let latex = fragment.replace('&', "\\&").replace('_', "\\_");
        for mangled in [
            latex.replace('#', "\\#").replace('~', "\\textasciitilde{}"),
            latex.replace('#', "##").replace('\\', "%5C"),
            fragment.replace('~', "˜"),
            fragment.replace('~', "%E2%88%BC"),
            format!("(see https://example.org/{fragment})."),
            format!("<https://example.org/{fragment}>,"),
            format!("\\url{{https://example.org/{fragment}}}"),
        ] {
            prop_assert!(Settings::is_link(&mangled), "{}", mangled);
            prop_assert_eq!(&Link::parse(&mangled).unwrap(), &link);
        }
    }

    #[test]
    fn a_long_link_cut_short_never_opens_as_another_run(link in links(), cuts in prop::collection::vec(any::<usize>(), 30)) {
        let fragment = link.fragment();
        prop_assume!(fragment.contains("sum="));
        for cut in cuts {
            if let Ok(opened) = Link::parse(&fragment[..cut % fragment.len()]) {
                prop_assert_eq!(&opened.scenario, &link.scenario);
            }
        }
    }

    #[test]
    fn no_damage_makes_the_reader_panic(link in links(), at: usize, length in 0..9usize, junk in "[-,:.&=~%0-9a-z_é]{0,6}") {
        let mut text = link.fragment();
        if let Some(start) = text.find("sum=") {
            text.replace_range(start..start + 12, "");
        }
        let start = at % text.len();
        text.replace_range(start..(start + length).min(text.len()), &junk);
        if let Ok(settings) = Settings::from_link(&text) {
            prop_assume!(settings.size_estimate() < 10_000);
            prop_assert!(settings.open().map_or_else(|error| error.to_string().len() > 20, |opened| opened.link.scenario.run().is_ok()));
        }
    }
}

#[test]
fn small_scenarios_stay_as_typed() {
    for text in [
        "#v=1&graph=0-1,0-2,1-3,2-3&rules=prose&init=0t1,1f1,1wE,_f0&step=12",
        "#v=1&graph=grid:4x5&init=random&seed=7&embed=1",
    ] {
        assert_eq!(Link::parse(text).unwrap().fragment(), text);
    }
}

#[test]
fn names_take_any_case_and_counts_an_exponent() {
    let typed = "#graph=ring:1e1&rules=Pascal&init=RESET&events=2.5e3:cut:0:1&step=1e30";
    let plain = format!(
        "#v=1&graph=ring:10&rules=pascal&init=reset&events=2500:cut:0:1&step=1{:030}",
        0
    );
    assert_eq!(Link::parse(typed).unwrap(), Link::parse(&plain).unwrap());
}

#[test]
fn a_link_never_ends_in_a_mark_that_markdown_cuts() {
    let typed = "#v=1&graph=path:4&rules=pascal&init=011,100,_,_";
    let written = Link::parse(typed).unwrap().fragment();
    assert_eq!(written, format!("{typed}&v=1"));
}

#[test]
fn punctuation_that_belongs_to_a_typed_name_stays() {
    for (graph, names) in [
        ("0-1,1-2,2-0.", &["0", "1", "2"][..]),
        ("a-f(x)", &["a", "f(x)"]),
        ("a-f(x)).", &["a", "f(x)"]),
        ("Inc.-b,b-c,c-Inc.", &["Inc.", "b", "c"]),
        ("a-a'", &["a", "a'"]),
    ] {
        let link = Link::parse(&format!("#v=1&graph={graph}")).unwrap();
        assert_eq!(link.scenario.network.graph().names(), names);
    }
}

#[test]
fn a_large_scenario_is_compressed_and_every_cut_is_reported() {
    let mut scenario = Scenario::new(Network::parse("grid:20x20").unwrap());
    scenario.start = Start::States(scenario.run().unwrap().states().to_vec());
    let fragment = Link::new(scenario).fragment();
    assert!(
        fragment.starts_with("#v=1&z=") && fragment.len() < 4 * 400 / 2,
        "{fragment}"
    );
    for cut in 0..fragment.len() {
        assert!(refusal(&fragment[..cut]).contains("cut short"), "{cut}");
    }
    assert_eq!(
        Link::parse(&format!("{fragment}&step=3"))
            .unwrap()
            .view
            .step,
        Some(3)
    );
}

#[test]
fn a_link_that_inflates_past_the_limit_is_refused() {
    let packed = miniz_oxide::deflate::compress_to_vec(&vec![b'0'; (64 << 20) + 1], 1);
    let bomb = base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(packed);
    assert!(refusal(&format!("#v=1&z={bomb}&sum=0")).contains("more than 64 MiB"));
}

#[test]
fn steps_beyond_128_bits_travel_in_links_and_files() {
    let far = format!("1{}", "0".repeat(50));
    let link = Link::parse("#v=1&graph=ring:4&init=reset&events=1e50:cut:1:2&step=1e50").unwrap();
    assert_eq!(link.view.paused_at(), far.parse().ok());
    assert_eq!(link.view.step, Some(u128::MAX));
    let written = link.fragment();
    assert!(written.ends_with(&format!("&events={far}:cut:1:2&step={far}")));
    assert_eq!(Link::parse(&written).unwrap(), link);
    assert!(link.to_json().contains(&format!("\"{far}\"")));
}

#[test]
fn a_bad_link_is_told_the_cause() {
    let cases = [
        ("#v=2&shape=new", "version 2, from a later release"),
        ("#v=x&graph=path:3", "its version is “x”"),
        ("#v=1&graph=path:3&rule=prose", "unknown key “rule”"),
        ("#v=1&graph=path:3&graph=path:4", "given twice"),
        ("#v=1&graph=path:3&seed", "“seed” has no value"),
        ("#v=1&graph=path:3&seed=1.5", "seed cannot be “1.5”"),
        ("#v=1&graph=path:3&step=1e20000", "at most 20000 digits"),
        ("#v=1&graph=path:3&events=4:explode", "an event cannot be"),
        ("#v=1&graph=path:3&events=4:cut:0:1", "disconnect"),
        ("#v=1&graph=path:3&camera=0:0:NaN", "camera cannot be"),
        ("#v=1&graph=path:3&aspect=0", "aspect cannot be"),
        (
            "#v=1&graph=0-1&xy=0:0",
            "1 positions but the graph has 2 nodes",
        ),
        ("#v=1&sum=00000000&graph=path:3", "remove its sum"),
    ];
    for (text, cause) in cases {
        assert!(refusal(text).contains(cause), "{text}: {}", refusal(text));
    }
}

#[test]
fn only_scenario_files_are_taken_for_them() {
    for graph in [
        "#nodes=5\n0 1",
        "#seed=5\n0 1",
        r#"{"nodes": [{"id": "tokbin-scenario"}]}"#,
        "0-1",
    ] {
        assert!(Settings::from_file(graph.as_bytes()).is_none(), "{graph}");
    }
    let read = |text: &str| Settings::from_file(text.as_bytes()).unwrap();
    assert_eq!(
        read(r#"{"format": "tokbin-scenario", "v": 1, "seed": 7}"#)
            .unwrap()
            .get("seed"),
        Some("7")
    );
    assert!(
        read(r#"{"format": "tokbin-scenario", "v": 2}"#)
            .unwrap_err()
            .to_string()
            .contains("later release")
    );
    assert!(
        read("{\"format\": \"tokbin-scenario\",\n\"v\"")
            .unwrap_err()
            .to_string()
            .contains("line 2")
    );
}

#[test]
fn a_link_carries_speed_looping_and_theme() {
    let text = "#v=1&graph=ring:5&init=reset&speed=0.5&loop=1&theme=dark&embed=1";
    let link = Link::parse(text).unwrap();
    let view = &link.view;
    assert_eq!((view.speed, view.loops), (Some(0.5), true));
    assert_eq!(view.theme.as_deref(), Some("dark"));
    assert_eq!(link.fragment(), text);
    for bad in ["speed=0", "speed=NaN", "speed=2e6", "loop=2", "theme=grey"] {
        let error = Link::parse(&format!("#v=1&graph=ring:5&{bad}")).unwrap_err();
        assert!(error.to_string().contains("cannot be"), "{bad}: {error}");
    }
}

#[test]
fn nodes_that_a_file_only_counts_are_components() {
    use tokbin_formats::graph_file::{ReadOptions, read};

    for text in [
        "*Vertices 5000000\n5000000 last\n*Edges\n7 5000000",
        "p edge 5000000 1\ne 7 5000000",
        "%%MatrixMarket matrix coordinate pattern general\n5000000 5000000 1\n7 5000000",
    ] {
        let file = read(text.as_bytes(), &ReadOptions::default()).unwrap();
        let opened = Settings::default().open_file(file).unwrap();
        assert_eq!((opened.nodes, opened.components), (5_000_000, 4_999_999));
    }
}
