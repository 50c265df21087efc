//! The marks for who is enabled and who moved.

use tokbin::{Daemon, Network, Rules, Run, Scenario, Start};
use tokbin_draw::{Camera, Ink, Picture, Shape};

/// The nodes of a path that have a triangle, and those that have a disc.
fn marked(run: &Run) -> [Vec<usize>; 2] {
    let (positions, size) = ([0.0, 1.0, 2.0, 3.0].map(|x| [x, 0.0]), [400.0, 200.0]);
    let camera = Camera::fit(&positions, size);
    let mut marked = [Vec::new(), Vec::new()];
    for layer in Picture::new(run, &positions, camera, size).scene().layers {
        for shape in layer.shapes {
            let (kind, at) = match (layer.fill, shape) {
                (Some(Ink::Focus), Shape::Polygon(corners)) => (0, corners[1]),
                (Some(Ink::Faint), Shape::Circle { centre, .. }) => (1, centre),
                _ => continue,
            };
            marked[kind].push(camera.to_layout(at, size)[0].round() as usize);
        }
    }
    marked
}

#[test]
fn only_a_daemons_run_marks_who_is_enabled_and_who_moved() {
    let mut scenario = Scenario::new(Network::parse("path:4").unwrap());
    scenario.rules = Rules::named("naive", 2).unwrap();
    scenario.start = Start::parse("0 0 0 0", &scenario.rules).unwrap();
    assert_eq!(marked(&scenario.run().unwrap()), [[], []]);

    (scenario.daemon, scenario.schedule) = (Daemon::Central, "3".parse().unwrap());
    let mut run = scenario.run().unwrap();
    assert_eq!(marked(&run), [vec![1, 2, 3], vec![]]);
    run.step();
    assert_eq!(marked(&run), [vec![1, 2], vec![3]]);
}
