//! The shape of the table of changes.

use super::Release;

/// A behaviour that every release has from some release on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Change {
    pub(super) first: Release,
}

/// One row as the manual shows it.
#[cfg(test)]
pub(super) struct Row {
    pub(super) first: Release,
    pub(super) policy: Option<super::Policy>,
    /// The case that shows it, below `cases/` and without its ending.
    pub(super) case: &'static str,
    pub(super) summary: &'static str,
}

/// Declares one section of the table. A release is `(major, minor)` or `(major, minor, patch)`, and
/// each entry's comment is its line in `CMAKE-RELEASES.md`.
macro_rules! table {
    (
        changes { $(
            $(#[doc = $summary:literal])+
            $change:ident: ($major:literal, $minor:literal $(, $patch:literal)?), $case:literal;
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
                    first: $crate::release::Release::new($major, $minor, 0 $(+ $patch)?),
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
                    first: change::$change.first,
                    policy: None,
                    case: $case,
                    summary: concat!($($summary),+).trim(),
                },)*
                $($crate::release::table::Row {
                    first: policy::$policy.first_release(),
                    policy: Some(policy::$policy),
                    case: $policy_case,
                    summary: concat!($($policy_summary),+).trim(),
                },)*
            ]
        }
    };
}
