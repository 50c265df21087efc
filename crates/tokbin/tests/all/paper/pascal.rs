//! The evidence for `docs/pascal.md`.

use tokbin::Look;

use super::system::System;
use crate::altered::altered;

#[test]
fn a_reset_path_takes_the_steps_of_the_table() {
    let steps = |depth| System::path(depth, "pascal").steps_to_stabilize("reset");
    assert_eq!(
        [4, 8, 12, 32, 128, 1024].map(steps),
        [12, 34, 64, 367, 2563, 45_139]
    );
}

#[test]
fn a_clock_spells_out_its_depth_and_is_never_0_for_longer() {
    let path = System::path(20, "pascal");
    let legitimate = path.after(
        &path.start("reset"),
        path.steps_to_stabilize("reset") as usize,
    );
    for start in [path.start("legal"), legitimate] {
        let execution: Vec<_> = path.execution(&start).take(200).collect();
        for depth in path.members() {
            let mut clock: Vec<u8> = execution
                .iter()
                .map(|states| path.look(states, depth).digit)
                .collect();
            assert!(clock.windows(depth + 1).all(|window| window.contains(&1)));
            for _ in 0..depth {
                clock = clock.windows(2).map(|pair| pair[0] ^ pair[1]).collect();
            }
            assert!(clock.iter().all(|&difference| difference == 1));
        }
    }
}

#[test]
fn without_its_token_bit_it_has_a_livelock_on_7_nodes() {
    let mut system = System::new("0-1,1-2,2-3,3-4,4-5,4-6,5-6", "pascal");
    assert!(system.check().passes());
    // A bit that is always 1 tells nothing.
    let sound = system.rules.clone();
    system.rules = altered("pascal", move |_, _, _, next| match sound.look(next) {
        Look { rank: None, .. } => next,
        _ => sound
            .parse(&format!("{}1", &sound.notation(next)[..2]))
            .unwrap(),
    });
    assert_eq!(system.check().failing, 144);
}
