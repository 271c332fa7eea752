//! Runs the engine in this process, on a machine in memory.

use super::Outcome;
use crate::case::Case;
use crate::error::Result;
use crate::project::Setting;
use std::time::Duration;

pub(super) fn observe(_: &Case, _: &Setting, _: Duration) -> Result<Outcome> {
    Ok(Outcome::Unavailable(
        "the engine is not linked in".to_owned(),
    ))
}
