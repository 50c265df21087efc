//! Typed rules in the tasks that change or compare rule sets.

use tokbin::{Rules, Start};
use tokbin_formats::link::{Link, rules_value};
use tokbin_tasks::open::{self, Overrides};
use tokbin_tasks::rules;

fn edited(name: &str, base: u8) -> Rules {
    Rules::compile(&(Rules::named(name, base).unwrap().text().unwrap() + "# mine\n")).unwrap()
}

#[test]
fn typed_rules_keep_their_own_base_on_either_side_of_a_comparison() {
    let typed = edited("prose", 3);
    let mut link = Link::parse("#v=1&graph=path:3&base=4&init=0t1,1f2,_wE").unwrap();
    link.view.versus = Some(rules_value(&typed));
    assert_eq!(rules::rival(&link).unwrap().unwrap().rules, typed);

    let swapped = rules::swap_sides(&link, &mut Vec::new()).unwrap();
    assert_eq!(swapped.scenario.rules, typed);
    assert_eq!(Link::parse(&swapped.fragment()).unwrap(), swapped);
    let back = rules::swap_sides(&swapped, &mut Vec::new()).unwrap();
    assert_eq!(back.view.versus, link.view.versus);
    assert_eq!(back.scenario.rules, Rules::named("repaired", 3).unwrap());
}

#[test]
fn a_text_overrides_a_links_rules_base_and_states() {
    let typed = edited("pascal", 2);
    let mut overrides = Overrides::default();
    overrides.set("rules", typed.text().as_deref());
    let input = open::text("#v=1&graph=path:3&base=4&init=0t1,1f2,_wE", &overrides).unwrap();
    let scenario = input.opened.link.scenario;
    assert_eq!(scenario.rules, typed);
    assert_eq!(scenario.start, Start::parse("011,110,E", &typed).unwrap());
}
