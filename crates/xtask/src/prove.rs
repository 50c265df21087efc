//! The proofs: Coq accepts them, they assume nothing, and their rules are the engine's.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::thread;
use std::time::Instant;

use crate::process::{Run, announce, cargo, command};
use crate::setup::programs::COQ;
use crate::{Result, paths};

const STATEMENTS: &str = "Statements.v";
const TIES: [&str; 2] = ["Tie", "TieHush"];
const NO_AXIOM: &str = "Closed under the global context";

/// A rule set that the proofs define.
struct Tied {
    name: &'static str,
    /// The module that compares it with the engine's.
    module: &'static str,
    /// Its states, the root's included, times the sets of neighbours.
    cases: usize,
    /// A text of the statements and a wrong one in its place, which the comparison must notice.
    alteration: Option<(&'static str, &'static str)>,
}

/// The sets of up to 3 of TokBin's 36 states, and the sample of larger ones.
const TOKBIN_SETS: usize = 7807 + 2000;

const TIED: [Tied; 4] = [
    Tied {
        name: "pascal",
        module: "Tie",
        cases: (14 + 2) << 14,
        alteration: Some(("(y && negb x || xp && yp)", "(y || xp && yp)")),
    },
    Tied {
        name: "repaired",
        module: "Tie",
        cases: (36 + 2) * TOKBIN_SETS,
        alteration: Some(("negb TakeO && (ErP", "(ErP")),
    },
    Tied {
        name: "prose",
        module: "Tie",
        cases: (36 + 1) * TOKBIN_SETS,
        alteration: None,
    },
    Tied {
        name: "hush",
        module: "TieHush",
        cases: (11_520 + 3840) * 8,
        alteration: Some((
            "(if hushed then V0 else louder (voice v))",
            "(louder (voice v))",
        )),
    },
];

pub fn run() -> Result {
    let program = COQ.provide()?;
    let began = Instant::now();
    let statements = source(STATEMENTS)?;
    announce("Checking the proofs, and comparing their rules with the engine's");
    thread::scope(|scope| {
        let proofs = scope.spawn(|| check_proofs(&Coq::start(&program, "theorems")?, &statements));
        let rules = Coq::start(&program, "tie").and_then(|coq| check_rules(&coq, &statements));
        match (proofs.join().expect("it does not panic"), rules) {
            (Err(first), Err(second)) => Err(format!("{first}\n{second}")),
            (proofs, rules) => proofs.and(rules),
        }
    })?;
    eprintln!("It took {:.0} s.", began.elapsed().as_secs_f64());
    Ok(())
}

fn check_proofs(coq: &Coq, statements: &str) -> Result {
    let project = source("_CoqProject")?;
    for file in project.lines().filter(|line| line.ends_with(".v")) {
        coq.compile(file, &source(file)?)?;
    }
    audit(coq, statements)
}

fn check_rules(coq: &Coq, statements: &str) -> Result {
    coq.load_rules(statements)?;
    TIED.iter().try_for_each(|tied| tie(coq, tied))?;
    notice_alterations(coq, statements)
}

/// Fails unless each claim is proved as it is stated, from no axiom.
fn audit(coq: &Coq, statements: &str) -> Result {
    let claims = claims(statements);
    if claims.is_empty() {
        return Err(format!("proofs/{STATEMENTS} has no claim"));
    }
    let mut script = String::from("From Tokbin Require Statements Theorems.\n");
    for claim in &claims {
        script += &format!(
            "Definition {claim} : Tokbin.Statements.Claim.{claim} := Tokbin.Theorems.{claim}.\n\
             Print Assumptions {claim}.\n"
        );
    }
    let printed = coq.compile("Audit.v", &script)?;
    let mut lines = printed.lines();
    for claim in claims {
        if lines.next() != Some(NO_AXIOM) {
            return Err(format!("{claim} rests on an assumption:\n{printed}"));
        }
        eprintln!("{claim}: {NO_AXIOM}");
    }
    Ok(())
}

/// The names that the module `Claim` defines.
fn claims(statements: &str) -> Vec<&str> {
    let module = statements.split_once("Module Claim.").unwrap_or_default().1;
    let definitions = module.split("Definition").skip(1);
    definitions
        .filter_map(|text| text.split_whitespace().next())
        .collect()
}

fn tie(coq: &Coq, tied: &Tied) -> Result {
    let &Tied {
        name,
        module,
        cases,
        ..
    } = tied;
    let verdict = coq.compare(tied, &coq.engine_table(&[name])?)?;
    if !verdict.starts_with(&format!("= Agree {cases} ")) {
        return Err(format!(
            "{name} should be the same in proofs/{STATEMENTS} and in the engine, in {cases} cases. \
             proofs/{module}.v says:\n{verdict}"
        ));
    }
    eprintln!("{name}: the same in {cases} cases");
    Ok(())
}

/// Changes one rule on each side in turn, and fails unless the comparison then does.
fn notice_alterations(coq: &Coq, statements: &str) -> Result {
    let altered: Vec<_> = TIED
        .iter()
        .filter_map(|tied| Some((tied, tied.alteration?)))
        .collect();
    let expect_difference = |tied: &Tied, table: &str, side: &str| {
        let name = tied.name;
        if !coq.compare(tied, table)?.starts_with("= Differ ") {
            return Err(format!("a change to {name} in {side} went unnoticed"));
        }
        eprintln!("{name}: a change in {side} is noticed");
        Ok(())
    };
    let mut wrong_statements = statements.to_owned();
    for &(tied, (right, wrong)) in &altered {
        expect_difference(
            tied,
            &coq.engine_table(&[tied.name, "altered"])?,
            "the engine",
        )?;
        if !statements.contains(right) {
            return Err(format!("proofs/{STATEMENTS} has no `{right}` to alter"));
        }
        wrong_statements = wrong_statements.replace(right, wrong);
    }
    coq.load_rules(&wrong_statements)?;
    altered.iter().try_for_each(|(tied, _)| {
        expect_difference(tied, &table_module(&[tied.name]), "the proofs")
    })
}

fn source(file: &str) -> Result<String> {
    paths::read(&format!("proofs/{file}"))
}

fn table_module(arguments: &[&str]) -> String {
    format!("Engine_{}", arguments.join("_"))
}

/// Coq, at work in a new folder, so that nothing compiled earlier can count.
struct Coq {
    program: PathBuf,
    folder: PathBuf,
}

impl Coq {
    fn start(program: &Path, name: &str) -> Result<Self> {
        let (program, folder) = (program.into(), paths::target().join("proofs").join(name));
        if folder.exists() {
            fs::remove_dir_all(&folder)
                .map_err(|error| format!("cannot clear {}: {error}", folder.display()))?;
        }
        Ok(Self { program, folder })
    }

    /// Compiles `text` as `file`, and gives what it prints.
    fn compile(&self, file: &str, text: &str) -> Result<String> {
        let path = self.folder.join(file);
        fs::create_dir_all(path.parent().unwrap_or(&self.folder))
            .and_then(|()| fs::write(&path, text))
            .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
        // What newer versions would have in place of the deprecated names, older ones lack.
        let mut coqc = command(&self.program, &["-q", "-noglob", "-w", "-deprecated"]);
        coqc.args(["-R", ".", "Tokbin", file]);
        output(coqc.current_dir(&self.folder))
    }

    fn load_rules(&self, statements: &str) -> Result {
        self.compile(STATEMENTS, statements)?;
        for module in TIES {
            let file = format!("{module}.v");
            self.compile(&file, &source(&file)?)?;
        }
        Ok(())
    }

    /// Compiles a table of the engine's moves, and gives the name of its module.
    fn engine_table(&self, arguments: &[&str]) -> Result<String> {
        // Naming the package would change its dependencies' features, and build them again.
        let mut example = cargo(&["run", "--quiet", "--example", "rule_table"]);
        let rows = output(example.args(arguments))?;
        let module = table_module(arguments);
        let script = format!(
            "From Coq Require Import List Uint63.\nImport ListNotations.\n\
             Open Scope uint63_scope.\nDefinition pages : list (list (list int)) := {rows}.\n"
        );
        self.compile(&format!("{module}.v"), &script)?;
        Ok(module)
    }

    fn compare(&self, &Tied { name, module, .. }: &Tied, table: &str) -> Result<String> {
        let script = format!(
            "From Coq Require Import Uint63.\nFrom Tokbin Require Import Statements {module} {table}.\n\
             Open Scope uint63_scope.\nEval vm_compute in {name} pages.\n"
        );
        let printed = self.compile("Compare.v", &script)?;
        Ok(printed.split_whitespace().collect::<Vec<_>>().join(" "))
    }
}

/// What a program prints. Its complaints go to the terminal.
fn output(program: &mut Command) -> Result<String> {
    let answer = program.stderr(Stdio::inherit()).answer();
    answer.ok_or_else(|| format!("`{}` failed", program.line()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_definition_of_the_last_module_is_a_claim() {
        let text = "Definition bound := 1.\nModule Claim.\n  Definition a := True.\n  \
                    Definition\tb := True.\nEnd Claim.";
        assert_eq!(claims(text), ["a", "b"]);
        assert!(claims("Definition a := True.").is_empty());
    }
}
