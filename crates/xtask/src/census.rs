//! The long runs: every start of every rooted graph of one size.

use std::fs::{self, File};
use std::path::Path;
use std::process::Stdio;
use std::time::Instant;

use crate::options::Options;
use crate::process::{Run, announce, cargo, command};
use crate::setup::programs::GENG;
use crate::{Result, paths};

const USUAL: [(&str, &str); 3] = [("6", "repaired"), ("6", "pascal"), ("7", "pascal")];

pub fn run(options: &Options) -> Result {
    let families = match options.word("NODES") {
        None => USUAL.to_vec(),
        Some(nodes)
            if nodes
                .parse()
                .is_ok_and(|nodes: u8| (2..=12).contains(&nodes)) =>
        {
            vec![(nodes, options.word("RULES").unwrap_or("repaired"))]
        }
        Some(other) => return Err(format!("NODES is a number from 2 to 12, not `{other}`")),
    };
    // geng would take any other word for a file to write.
    if let Some(part) = options.word("RES/MOD").filter(|part| !is_share(part)) {
        return Err(format!(
            "RES/MOD is a share such as 0/8 or 7/8, not `{part}`"
        ));
    }
    let geng = GENG.provide()?;
    cargo(&["build", "--release", "--package", "tokbin-cli"]).run()?;
    for (nodes, rules) in families {
        check(&geng, nodes, rules, options.word("RES/MOD"))?;
    }
    Ok(())
}

fn is_share(text: &str) -> bool {
    let numbers = text
        .split_once('/')
        .and_then(|(share, shares)| share.parse().ok().zip(shares.parse().ok()));
    !text.contains('+') && numbers.is_some_and(|(share, shares): (u32, u32)| share < shares)
}

fn check(geng: &Path, nodes: &str, rules: &str, part: Option<&str>) -> Result {
    let folder = paths::target().join("census");
    let suffix = part.map(|part| format!("-{part}")).unwrap_or_default();
    let file = folder.join(format!("{rules}-{nodes}{suffix}.jsonl").replace(['/', '\\'], "of"));
    let results = fs::create_dir_all(&folder).and_then(|()| File::create(&file));
    let results = results.map_err(|error| format!("cannot write {}: {error}", file.display()))?;
    announce(&format!(
        "{nodes} nodes under {rules}, into {}",
        file.display()
    ));

    let began = Instant::now();
    let mut geng = command(geng, &["-q", "-c", nodes]);
    let mut graphs = geng
        .args(part)
        .stdout(Stdio::piped())
        .spawn()
        .map_err(|error| format!("cannot start `{}`: {error}", geng.line()))?;
    let tokbin = paths::executable(&paths::target().join("release"), "tokbin");
    let checked = command(
        tokbin,
        &["check", "-", "--all-roots", "--json", "--rules", rules],
    )
    .stdin(graphs.stdout.take().expect("it is piped"))
    .stdout(results)
    .run();
    let is_whole = graphs.wait().is_ok_and(|status| status.success());
    checked?;
    if !is_whole {
        return Err(format!(
            "`{}` failed, so graphs may be missing",
            geng.line()
        ));
    }
    eprintln!("It took {:.1} s.", began.elapsed().as_secs_f64());
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_share_is_passed_to_geng() {
        assert!(["0/1", "7/8"].into_iter().all(is_share));
        assert!(
            !["README.md", "docs/rules.md", "8/8", "+1/8", "3"]
                .into_iter()
                .any(is_share)
        );
    }
}
