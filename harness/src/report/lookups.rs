//! How to read the report on one project, whose cases are its lookups, its build and its configure.

use super::{Case, Outcome, Report};
use serde::Serialize;

/// The ids of the cases that are no lookups.
pub(crate) const CONFIGURE: &str = "configure";
pub(crate) const BUILD: &str = "build";
/// How the message starts of a lookup that is told as a part of another's change.
pub(crate) const FOLLOWS: &str = "follows from the change of";

/// The total that a lookup counts towards.
#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Standing {
    Changed,
    Follows,
    Ignored,
    Same,
    Unreached,
}

impl Case {
    pub fn is_lookup(&self) -> bool {
        self.id != CONFIGURE && self.id != BUILD
    }

    pub(super) fn standing(&self) -> Standing {
        // A lookup that some pair of releases reached was compared.
        let worst = (self.judged()).max_by_key(|it| (it.outcome != Outcome::Skip, it.outcome));
        match worst.map(|it| (it.outcome, it.message.starts_with(FOLLOWS))) {
            Some((Outcome::Agree, _)) => Standing::Same,
            Some((Outcome::Known, _)) => Standing::Ignored,
            Some((Outcome::Skip, true)) => Standing::Follows,
            Some((Outcome::Skip, _)) | None => Standing::Unreached,
            Some(_) => Standing::Changed,
        }
    }
}

impl Report {
    /// The totals in a line: `3 lookups: 1 changed, 2 the same`.
    pub fn lookups_recap(&self) -> String {
        let (lookups, others): (Vec<_>, Vec<_>) = self.cases.iter().partition(|it| it.is_lookup());
        let totals = [
            (Standing::Changed, "changed"),
            (Standing::Follows, "changed as a result"),
            (Standing::Ignored, "ignored"),
            (Standing::Same, "the same"),
            (Standing::Unreached, "not reached on both sides"),
        ];
        let parts = Vec::from_iter(totals.into_iter().filter_map(|(standing, words)| {
            let count = lookups
                .iter()
                .filter(|it| it.standing() == standing)
                .count();
            (count > 0).then(|| format!("{count} {words}"))
        }));
        let mut text = match lookups.len() {
            0 => "no lookups".to_owned(),
            1 => format!("1 lookup: {}", parts.concat()),
            all => format!("{all} lookups: {}", parts.join(", ")),
        };
        for case in others
            .iter()
            .filter(|it| it.standing() == Standing::Changed)
        {
            text += match case.id.as_str() {
                BUILD => "; the build changes",
                _ => "; not every side configures the project",
            };
        }
        text + &self.ignored_note()
    }
}
