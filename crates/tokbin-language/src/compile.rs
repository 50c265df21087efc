//! From formulas to an algorithm: its states, the fastest form of its moves, and their faults.

use crate::algorithm::{Algorithm, Uses};
use crate::diagram::Term;
use crate::error::Fallible;
use crate::fault::{COSTLY, Cause, too_costly};
use crate::machine::{Machine, View, WORK_A_NODE};
use crate::masks::Masks;
use crate::program::{Aspect, Id, Program, Variable, uses};
use crate::roots::Roots;
use crate::space::Digit;
use crate::tables;

const MOST_IN_A_MASK: u64 = 128;
/// The most cases that are tried one by one, to find faults and the root's states.
const MOST_CASES: u64 = 100_000;

pub(crate) fn compile(mut program: Program, text: &str) -> Fallible<Algorithm> {
    let mut machine = Machine::new(&program);
    declare(&mut program, &mut machine)?;
    let mut roots = Roots::stated(&program, &machine)?;
    let mut formulas = program.rule_formulas();
    let in_rules = program.uses(&formulas);
    formulas.extend(program.predicates.iter().map(|predicate| predicate.formula));

    let mut masks = Masks::default();
    if machine.space.count <= MOST_IN_A_MASK && program.uses(&formulas) == 0 {
        let mut found = (0..roots.count as u32)
            .map(|at| roots.get(at) as u8)
            .collect();
        masks = Masks::new(&program, &machine.space, &mut found)?;
        for &state in &found[roots.count as usize..] {
            roots.add(state.into(), state.into());
        }
    }
    if masks.is_empty() {
        check_cost(&program, &machine, &formulas)?;
        tables::load(&program, &mut machine);
        examine(&program, &machine, &mut roots)?;
    }
    let goals: Vec<Id> = program.goals.iter().map(|goal| goal.condition).collect();
    check_cost(&program, &machine, &goals)?;
    let mut visit = machine.at(View::default());
    for &(id, _) in program.shown.iter().flatten() {
        for own in 0..machine.space.count.min(MOST_IN_A_MASK) as u32 {
            visit.view.own = own;
            if visit.value(id) == COSTLY {
                return Err(too_costly(program.formulas[id].span));
            }
        }
    }

    let mut constants = Vec::new();
    for (name, id, _) in &program.constants {
        if let Term::Number(value) = visit.value(*id) {
            constants.push((name.clone(), value));
        }
    }
    let assumed: Vec<Id> = program.assumptions.iter().filter_map(|it| it.1).collect();
    check_cost(&program, &machine, &assumed)?;
    Ok(Algorithm {
        name: program.name.take(),
        words: std::mem::take(&mut program.words),
        legend: std::mem::take(&mut program.legend),
        has_bit: program.shown[Aspect::Bit as usize].is_some(),
        variables: program.variables.clone(),
        rules: program.rules.clone(),
        goals: std::mem::take(&mut program.goals),
        assumptions: program.assumptions.iter().map(|it| it.0.clone()).collect(),
        constants,
        warnings: program
            .warnings
            .iter()
            .map(|warning| warning.locate(text))
            .collect(),
        uses: Uses {
            root: !program.roots.is_empty(),
            ids: (in_rules | program.uses(&goals)) & uses::ID != 0,
            counting: in_rules & uses::COUNT != 0,
            ring: program.is_for_rings(),
            diameter: program.uses(&assumed) & uses::DIAMETER != 0,
        },
        root_may_stray: root_may_stray(&program, &machine),
        text: text.to_owned(),
        program,
        machine,
        colours: Default::default(),
        masks,
        roots,
    })
}

/// Refuses formulas that are too large with every name written out, or too costly at a small node.
fn check_cost(program: &Program, machine: &Machine, formulas: &[Id]) -> Fallible<()> {
    let mut size = 0u32;
    let mut visit = machine.at_node(&View {
        states: &[0, 0],
        ..View::default()
    });
    for &id in formulas {
        size = size.saturating_add(program.formulas[id].size);
        if size > WORK_A_NODE as u32 || visit.value(id) == COSTLY {
            return Err(too_costly(program.formulas[id].span));
        }
    }
    Ok(())
}

/// Gives the machine its variables.
fn declare(program: &mut Program, machine: &mut Machine) -> Fallible<()> {
    for index in 0..program.variables.len() {
        let variable = &program.variables[index];
        let (digit, mut visit) = (
            domain(program, machine, variable)?,
            machine.at(View::default()),
        );
        let listed = if machine.space.is_listed() {
            machine.space.count as u32
        } else {
            0
        };
        let has_it: Vec<bool> = (0..listed)
            .map(|own| variable.condition.is_none_or(|id| visit.holds_in(own, id)))
            .collect();
        if visit.is_spent() {
            return Err(too_costly(variable.span));
        }
        let size = digit.size;
        machine.space.add(
            digit,
            &has_it,
            &program.symbols,
            (&variable.name, variable.span),
        )?;
        program.variables[index].size = size;
    }
    Ok(())
}

fn domain(program: &Program, machine: &Machine, variable: &Variable) -> Fallible<Digit> {
    let (mut digit, mut visit) = (Digit::default(), machine.at(View::default()));
    for &(from, to) in &variable.ranges {
        let span = program.formulas[from].span.to(program.formulas[to].span);
        let (first, length) = match (visit.value(from), visit.value(to)) {
            (_, COSTLY) => return Err(too_costly(span)),
            (symbol @ Term::Symbol(_), _) if from == to => (symbol, 1),
            (first @ Term::Number(low @ 0..), Term::Number(high @ ..=999_999_999)) if low <= high => (first, high.abs_diff(low) + 1),
            _ => return Err(span.problem("a domain cannot hold this; use symbols, numbers from 0 to 999,999,999, and ranges that rise", &[])),
        };
        if let Some(twice) = digit.extend(first, length) {
            return Err(span.problem(
                "$ is in this domain twice; keep one",
                &[&program.spell(twice)],
            ));
        }
    }
    Ok(digit)
}

/// Whether a rule of the root can change what a root line reads.
fn root_may_stray(program: &Program, machine: &Machine) -> bool {
    let reads = program
        .roots
        .iter()
        .fold(0, |all, &id| all | program.formulas[id].reads);
    let mut assignments = program
        .rules
        .iter()
        .filter(|rule| rule.is_for_root)
        .flat_map(|rule| &rule.assignments);
    reads != 0 && assignments.any(|it| machine.space.is_listed() || reads >> it.variable & 1 == 1)
}

/// Tries each state beside each other, or on a ring between each two, as far as there is time.
fn examine(program: &Program, machine: &Machine, roots: &mut Roots) -> Fallible<()> {
    let (count, degree) = (machine.space.count, 1 + usize::from(program.is_for_rings()));
    let arounds = count.saturating_pow(degree as u32);
    // A case with identifiers may be one that no network has.
    let can_blame = program.uses(&program.rule_formulas()) & uses::ID == 0;
    let (may_stray, mut cases) = (root_may_stray(program, machine), 0u64);
    if !may_stray && arounds.saturating_mul(count) > MOST_CASES {
        return Ok(());
    }
    let pairs: Vec<[u32; 2]> = (0..if arounds <= MOST_CASES { arounds } else { 0 })
        .map(|at| [(at % count) as u32, (at / count) as u32])
        .collect();
    let mut visit = machine.at(View::default());
    for is_root in [true, false] {
        let mut index = 0;
        while index < if is_root { roots.count } else { count } {
            cases = cases.saturating_add(arounds);
            if cases > MOST_CASES {
                return Ok(());
            }
            let own = if is_root {
                roots.get(index as u32)
            } else {
                index as u32
            };
            for pair in &pairs {
                let states = &pair[..degree];
                visit.view = View {
                    is_root,
                    own,
                    states,
                    ids: &[1, 2],
                    ..View::default()
                };
                match visit.decide(machine.facts.seen(own, states)) {
                    Ok(Some((_, next))) if is_root && may_stray && !roots.contains(next) => {
                        roots.add(next, next)
                    }
                    Err(Cause::Costly) => return Ok(()),
                    Err(cause) if can_blame => {
                        let case: Vec<String> = [own]
                            .iter()
                            .chain(states)
                            .map(|&it| machine.space.notation(it))
                            .collect();
                        return Err(cause.blame(
                            program,
                            is_root && !program.roots.is_empty(),
                            &case,
                        ));
                    }
                    _ => {}
                }
            }
            index += 1;
        }
    }
    Ok(())
}
