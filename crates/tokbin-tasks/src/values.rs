//! Reading single values exactly as a link does.

use tokbin::Scenario;
use tokbin_formats::link::Settings;

use crate::Result;

/// The scenario that has these keys and values, on the smallest graph that all rules accept.
pub fn read(pairs: &[(&str, &str)]) -> Result<Scenario> {
    let mut settings = Settings::default();
    settings.set("graph", "ring:3")?;
    for (key, value) in pairs {
        settings.set(key, value)?;
    }
    Ok(settings.open()?.link.scenario)
}
