//! Rule sets by name and from text, and the way back to text.

use std::sync::{Arc, OnceLock};

use tokbin_language::TextError;

use super::pascal::Pascal;
use super::set::Compiled;
use super::texts::{self, TEXTS};
use super::tokbin::{Reading, TokBin};
use crate::{Error, RuleSet, Rules, Source};

/// The first so many of the shipped texts are also written in Rust.
const BUILT_IN: usize = 4;

impl Rules {
    /// The names of the built-in rule sets, the default first. All have Reset and error states.
    pub fn names() -> impl Iterator<Item = &'static str> {
        Self::shipped().take(BUILT_IN)
    }

    /// All the names that [`named`](Self::named) takes: the built-in ones, and then those of
    /// the shipped texts.
    pub fn shipped() -> impl Iterator<Item = &'static str> {
        TEXTS.iter().map(|(name, _)| *name)
    }

    /// Each shipped name with its title, for a menu that cannot wait for them all to compile.
    #[doc(hidden)]
    pub fn shipped_titles() -> impl Iterator<Item = (&'static str, &'static str)> {
        let title = |text: &'static str| text.split('"').nth(1).unwrap_or_default();
        let built_in = Self::names().flat_map(|name| Self::named(name, 2));
        let typed = TEXTS[BUILT_IN..]
            .iter()
            .map(move |&(name, text)| (name, title(text)));
        built_in
            .map(|rules| (rules.name(), rules.about().title))
            .chain(typed)
    }

    /// The rule set of this name. `base` is 2 to 8, and 2 where the rule set has no counter.
    pub fn named(name: &str, base: u8) -> Result<Self, Error> {
        let Some((name, text)) = texts::find(name) else {
            let (name, known) = (
                Error::quote(name),
                Self::shipped().collect::<Vec<_>>().join(", "),
            );
            return Err(Error::new(format!(
                "unknown rule set {name}; choose one of {known}"
            )));
        };
        if !(2..=8).contains(&base) {
            return Err(Error::new(format!(
                "base {base} is out of range; choose 2 to 8"
            )));
        }
        let set: Arc<dyn RuleSet> = match name {
            "repaired" => Arc::new(TokBin::new(Reading::Repaired, base)),
            "prose" => Arc::new(TokBin::new(Reading::Prose, base)),
            "printed" => Arc::new(TokBin::new(Reading::Printed, base)),
            "pascal" => Arc::new(Pascal),
            _ => compiled_once(name, text)?,
        };
        if set.base() != base {
            return Err(Error::new(format!(
                "{name} has no counter, so leave the base at 2"
            )));
        }
        Self::custom(set)
    }

    /// The rule set that a text describes, in the language of `docs/language.md`.
    ///
    /// Its runs are judged by [`Goal::Settled`](crate::Goal::Settled), and no step is skipped.
    ///
    /// ```
    /// use tokbin::Rules;
    ///
    /// let text = Rules::named("naive", 2)?.text().unwrap();
    /// assert_eq!(Rules::compile(&text.replace("min", "max"))?.name(), "naive-edited");
    ///
    /// let error = Rules::compile(&text.replace("Orphan →", "Orfan →")).unwrap_err();
    /// assert_eq!(error.to_string(), "line 10, column 12: Orfan is not defined; did you mean Orphan?");
    /// # Ok::<(), tokbin::Error>(())
    /// ```
    pub fn compile(text: &str) -> Result<Self, TextError> {
        let shipped = TEXTS[BUILT_IN..]
            .iter()
            .find(|(_, shipped)| *shipped == text);
        let typed = Compiled::new(text, shipped.map(|(name, _)| *name))?;
        Ok(Self::custom(Arc::new(typed)).expect("the compiler has checked the states"))
    }

    /// Its text, which [`compile`](Self::compile)s to the same moves. Custom rules have none.
    pub fn text(&self) -> Option<String> {
        match (self.typed(), self.source()) {
            (Some(typed), _) => Some(typed.text.clone()),
            (_, Source::Named(name, base)) => Some(texts::at_base(texts::find(name)?.1, base)),
            _ => None,
        }
    }

    /// What its text has that is allowed, but likely to be a mistake.
    pub fn warnings(&self) -> &[TextError] {
        self.algorithm().map_or(&[], |all| &all.warnings)
    }

    /// The shipped rule set that it is, or that its text seems to have started from.
    ///
    /// That is the one that its `algorithm` line names, or else one with most of its lines.
    pub fn origin(&self) -> Option<Self> {
        let name = texts::origin(&self.text()?)?;
        Self::named(name, self.base())
            .or_else(|_| Self::named(name, 2))
            .ok()
    }
}

/// A shipped text. The link of an edited one asks for its original at every change in the page.
fn compiled_once(name: &'static str, text: &str) -> Result<Arc<Compiled>, TextError> {
    static KEPT: [OnceLock<Arc<Compiled>>; TEXTS.len()] = [const { OnceLock::new() }; TEXTS.len()];
    let place = TEXTS.iter().position(|&(known, _)| known == name);
    let kept = &KEPT[place.expect("the text is a shipped one")];
    if let Some(compiled) = kept.get() {
        return Ok(Arc::clone(compiled));
    }
    let compiled = Arc::new(Compiled::new(text, Some(name))?);
    Ok(Arc::clone(kept.get_or_init(|| compiled)))
}

impl Default for Rules {
    /// `repaired`, at base 2.
    fn default() -> Self {
        Self::named(TEXTS[0].0, 2).expect("the built-in rule sets are well formed")
    }
}

impl From<TextError> for Error {
    fn from(error: TextError) -> Self {
        Self::new(format!("in the rules, {error}"))
    }
}
