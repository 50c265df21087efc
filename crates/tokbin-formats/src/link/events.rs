//! Faults and edits in a link, as `40:corrupt:25:7,90:cut:1:2`.

use tokbin::{Action, Error, Event, Rules};

use super::values::{malformed, number, seed, step};

const GRAMMAR: &str = "STEP: and then set:NODE.STATE, corrupt:PERCENT:SEED, cycle:SEED, add:NODE, \
                       remove:NODE, join:NODE:NODE, cut:NODE:NODE, root:NODE or miss:NODE";

pub(super) fn write(events: &[Event], rules: &Rules) -> String {
    let write_one = |event: &Event| {
        let action = match &event.action {
            Action::Set(_) | Action::SetIds(_) => {
                let write = |(node, state)| format!(":{node}.{}", rules.spell(state));
                let writes = event.action.writes().into_iter().map(write);
                format!("set{}", writes.collect::<String>())
            }
            Action::Corrupt { percent, seed } => format!("corrupt:{percent}:{seed}"),
            Action::FalseCycle(seed) => format!("cycle:{seed}"),
            Action::AddNode(node) => format!("add:{node}"),
            Action::RemoveNode(node) => format!("remove:{node}"),
            Action::AddEdge(a, b) => format!("join:{a}:{b}"),
            Action::RemoveEdge(a, b) => format!("cut:{a}:{b}"),
            Action::MoveRoot(node) => format!("root:{node}"),
            Action::Miss(node) => format!("miss:{node}"),
            // From a later engine: the link then fails to open, and never opens as another run.
            _ => "unknown".to_owned(),
        };
        format!("{}:{action}", event.when())
    };
    events.iter().map(write_one).collect::<Vec<_>>().join(",")
}

pub(super) fn read(text: &str, rules: &Rules) -> Result<Vec<Event>, Error> {
    text.split(',')
        .map(|item| read_one(item.trim(), rules))
        .collect()
}

fn read_one(item: &str, rules: &Rules) -> Result<Event, Error> {
    let unreadable = || malformed("an event", item, GRAMMAR);
    let node = |text: &str| {
        number::<u32>("an event's node", text, "its position in node order")
            .map(|node| node as usize)
    };
    let write = |text: &&str| {
        let (position, state) = text.split_once('.').ok_or_else(unreadable)?;
        Ok((node(position)?, rules.parse_id(state)?))
    };
    let parts: Vec<&str> = item.split(':').collect();
    let action = match parts[1..] {
        ["set", ref writes @ ..] => Action::put(
            rules,
            writes.iter().map(write).collect::<Result<_, Error>>()?,
        ),
        ["corrupt", percent, from] => Action::Corrupt {
            percent: number("the share to corrupt", percent, "0 to 100")?,
            seed: seed("an event's seed", from)?,
        },
        ["cycle", from] => Action::FalseCycle(seed("an event's seed", from)?),
        ["add", beside] => Action::AddNode(node(beside)?),
        ["remove", gone] => Action::RemoveNode(node(gone)?),
        ["join", a, b] => Action::AddEdge(node(a)?, node(b)?),
        ["cut", a, b] => Action::RemoveEdge(node(a)?, node(b)?),
        ["root", root] => Action::MoveRoot(node(root)?),
        ["miss", absent] => Action::Miss(node(absent)?),
        _ => return Err(unreadable()),
    };
    Ok(Event::at(step(parts[0])?, action))
}
