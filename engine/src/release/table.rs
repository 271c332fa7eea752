//! The shape of the table of changes.

use super::Release;

/// When something happened: the release that brought it to all later ones, after any patches of older series that
/// got it too.
#[derive(Clone, Copy, Debug)]
pub(super) struct Dates(pub(super) &'static [Release]);

impl Dates {
    fn are_reached_by(self, release: Release) -> bool {
        self.0.split_last().is_some_and(|(last, backports)| {
            let is_backported =
                |date: &Release| date.series() == release.series() && release >= *date;
            release >= *last || backports.iter().any(is_backported)
        })
    }
}

/// A behaviour that every release has from some release on or, if it was a fault, until it was fixed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Change {
    pub(super) from: Dates,
    pub(super) until: Dates,
}

impl Change {
    #[inline]
    pub(super) fn holds_in(self, release: Release) -> bool {
        self.from.are_reached_by(release) && !self.until.are_reached_by(release)
    }
}

/// One row as the manual shows it.
#[cfg(test)]
pub(super) struct Row {
    pub(super) from: Vec<Release>,
    pub(super) until: &'static [Release],
    pub(super) policy: Option<super::Policy>,
    /// The case that shows it, below `cases/` and without its ending.
    pub(super) case: &'static str,
    pub(super) summary: &'static str,
}

macro_rules! dates {
    ($(($major:literal, $minor:literal $(, $patch:literal)?))*) => {
        $crate::release::table::Dates(&[$($crate::release::Release::new($major, $minor, 0 $(+ $patch)?)),*])
    };
}

/// Declares one section of the table. A release is `(major, minor)` or `(major, minor, patch)`, several in a row are
/// [`Dates`], and each entry's comment is its line in `CMAKE-RELEASES.md`.
macro_rules! table {
    (
        changes { $(
            $(#[doc = $summary:literal])+
            $change:ident: $(($($from:tt)+))+ $(until $(($($until:tt)+))+)?, $case:literal;
        )* }
        policies { $(
            $(#[doc = $policy_summary:literal])+
            $policy:ident: $number:literal, $policy_case:literal;
        )* }
    ) => {
        pub(crate) mod change {
            $(
                $(#[doc = $summary])+
                pub(crate) const $change: $crate::release::Change = $crate::release::Change {
                    from: dates!($(($($from)+))+),
                    until: dates!($($(($($until)+))+)?),
                };
            )*
        }

        pub(crate) mod policy {
            $(
                $(#[doc = $policy_summary])+
                pub(crate) const $policy: $crate::release::Policy = $crate::release::Policy($number);
            )*
        }

        #[cfg(test)]
        pub(super) fn rows() -> Vec<$crate::release::table::Row> {
            vec![
                $($crate::release::table::Row {
                    from: change::$change.from.0.to_vec(),
                    until: change::$change.until.0,
                    policy: None,
                    case: $case,
                    summary: concat!($($summary),+).trim_ascii(),
                },)*
                $($crate::release::table::Row {
                    from: vec![policy::$policy.first_release()],
                    until: &[],
                    policy: Some(policy::$policy),
                    case: $policy_case,
                    summary: concat!($($policy_summary),+).trim_ascii(),
                },)*
            ]
        }
    };
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case("3.31.10", false)]
    #[case("4.0.0", true)]
    #[case("4.0.4", true)]
    #[case("4.0.5", false)]
    #[case("4.1.0", true)]
    #[case("4.1.3", false)]
    #[case("4.2.0", false)]
    fn a_backport_holds_in_its_own_series(#[case] release: Release, #[case] expected: bool) {
        const FAULT: Change = Change {
            from: dates!((4, 0)),
            until: dates!((4, 0, 5)(4, 1, 3)),
        };
        assert_eq!(release.has(FAULT), expected);
    }
}
