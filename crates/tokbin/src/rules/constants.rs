//! A text's constants, and giving them other values.

use std::sync::Arc;

use super::set::Compiled;
use crate::{Error, Rules, Source};

/// A number that a text names with `const`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Constant {
    /// Its name.
    pub name: String,
    /// Its value.
    pub value: i32,
}

impl Rules {
    /// The constants of its text. The built-in rule sets have a [`base`](Self::base) instead.
    pub fn constants(&self) -> Vec<Constant> {
        let named = self.algorithm().into_iter().flat_map(|all| &all.constants);
        let constant = |(name, value): (String, i32)| Constant { name, value };
        named.cloned().map(constant).collect()
    }

    /// The same rules with other values of their constants, as `K=7,M=3`. A later value wins.
    ///
    /// The values are written into the [`text`](Self::text). Shipped rules keep their name.
    ///
    /// ```
    /// let rules = tokbin::Rules::named("dijkstra", 2)?.with_constants("K=200")?;
    /// assert_eq!((rules.name(), rules.state_count()), ("dijkstra", 200));
    /// assert_eq!(rules.overrides(), "K=200");
    /// # Ok::<(), tokbin::Error>(())
    /// ```
    pub fn with_constants(&self, values: &str) -> Result<Self, Error> {
        if values.trim().is_empty() {
            return Ok(self.clone());
        }
        let (Some(_), Some(text)) = (self.typed(), self.text()) else {
            return Err(Error::new(format!(
                "{} has no constants to set; a counter takes its base from the option base",
                self.name()
            )));
        };
        let (values, mut pairs) = ([&self.overrides(), values].join(","), Vec::new());
        for item in values.split(',').filter(|item| !item.trim().is_empty()) {
            let pair = item.split_once('=');
            let pair =
                pair.and_then(|(name, value)| Some((name.trim(), value.trim().parse().ok()?)));
            let (name, value): (&str, i32) = pair.ok_or_else(|| {
                Error::new(format!(
                    "cannot set the constant {}; give a name and a whole number of up to nine digits, as in K=7",
                    Error::quote(item)
                ))
            })?;
            pairs.retain(|&(known, _)| known != name);
            pairs.push((name, value));
        }
        let Source::Named(name, _) = self.source() else {
            return Ok(Self::compile(&tokbin_language::with_constants(
                &text, &pairs,
            )?)?);
        };
        let (shipped, mut overrides) = (Self::named(name, 2)?, Vec::new());
        for Constant { name, value } in shipped.constants() {
            pairs.retain(|&pair| pair != (&name[..], value));
            let given = pairs.iter().find(|pair| pair.0 == name);
            overrides.extend(given.map(|(name, value)| format!("{name}={value}")));
        }
        let text = tokbin_language::with_constants(&shipped.text().unwrap_or_default(), &pairs)?;
        let mut typed = Compiled::new(&text, Some(name))?;
        typed.overrides = overrides.join(",");
        Self::custom(Arc::new(typed))
    }

    /// The constants in which shipped rules differ from their name, as `K=7,M=3`; often none.
    pub fn overrides(&self) -> String {
        let overrides = self.typed().map(|typed| typed.overrides.clone());
        overrides.unwrap_or_default()
    }
}
