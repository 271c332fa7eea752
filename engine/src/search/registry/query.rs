//! Finds `[KEY;name]` in a directory's name.

use std::ops::Range;

use crate::host::Hive;

#[rustfmt::skip]
const HIVES: [(&str, &str, Hive); 5] = [
    ("HKEY_CURRENT_USER", "HKCU", Hive::CurrentUser),
    ("HKEY_LOCAL_MACHINE", "HKLM", Hive::LocalMachine),
    ("HKEY_CLASSES_ROOT", "HKCR", Hive::ClassesRoot),
    ("HKEY_CURRENT_CONFIG", "HKCC", Hive::CurrentConfig),
    ("HKEY_USERS", "HKU", Hive::Users),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Syntax {
    /// Long root names, backslashes and `;` only. Anything that starts with `HKEY` is a query.
    Early,
    Full,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) struct Query {
    /// Where it stands, with its brackets.
    pub(super) span: Range<usize>,
    /// `None` if the query cannot succeed.
    pub(super) hive: Option<Hive>,
    pub(super) key: String,
    /// Empty for the default value.
    pub(super) name: String,
}

impl Query {
    /// The first query in `text`.
    pub(super) fn find(text: &str, syntax: Syntax) -> Option<Self> {
        text.match_indices('[').find_map(|(start, _)| match syntax {
            Syntax::Early => Self::early_at(text, start),
            Syntax::Full => Self::full_at(text, start),
        })
    }

    fn early_at(text: &str, start: usize) -> Option<Self> {
        let (inside, _) = Some(&text[start + 1..])
            .filter(|rest| rest.starts_with("HKEY"))?
            .split_once(']')?;
        let (root, rest) = inside.split_once('\\').unwrap_or_default();
        let (key, name) = rest.split_once(';').unwrap_or((rest, ""));
        Some(Self {
            span: start..start + inside.len() + 2,
            hive: HIVES
                .iter()
                .find_map(|&(long, _, hive)| (long == root).then_some(hive)),
            key: key.to_owned(),
            name: name.to_owned(),
        })
    }

    /// The separator reaches to the last `}` that leaves a query, even past this one's `]`.
    /// See `registry/newer-spellings`.
    fn full_at(text: &str, start: usize) -> Option<Self> {
        let rest = &text[start + 1..];
        let Some(rest) = rest.strip_prefix('{') else {
            return Self::after_separator(text, start, ";", rest);
        };
        let mut ends = rest
            .rmatch_indices('}')
            .map(|(end, _)| end)
            .filter(|end| *end > 0);
        ends.find_map(|end| Self::after_separator(text, start, &rest[..end], &rest[end + 1..]))
    }

    fn after_separator(text: &str, start: usize, separator: &str, rest: &str) -> Option<Self> {
        let after_root = |name| rest.strip_prefix(name);
        let (hive, rest) = HIVES.iter().find_map(|&(long, short, hive)| {
            Some((hive, after_root(long).or(after_root(short))?))
        })?;
        let (inside, following) = rest
            .strip_prefix(['/', '\\'])
            .unwrap_or(rest)
            .split_once(']')?;
        let (key, name) = inside.split_once(separator).unwrap_or((inside, ""));
        Some(Self {
            span: start..text.len() - following.len(),
            hive: Some(hive),
            key: key.replace('/', "\\"),
            name: value_name(name).to_owned(),
        })
    }
}

pub(super) const DEFAULT_VALUE: &str = "(default)";

/// The name under which the registry stores the value that CMake code calls `name`.
pub(super) fn value_name(name: &str) -> &str {
    if name.eq_ignore_ascii_case(DEFAULT_VALUE) {
        ""
    } else {
        name
    }
}

/// A root key by its long or short name. Despite the manual, letter case matters.
pub(super) fn hive_named(name: &str) -> Option<Hive> {
    HIVES
        .iter()
        .find_map(|&(long, short, hive)| (long == name || short == name).then_some(hive))
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn a_query_is_always_a_bracketed_part_of_the_text(
            text in r"(\[|\]|\{|\}|HKCU|HKEY_USERS|HKEY|/|\\|;|a|é){0,16}",
            syntax in prop_oneof![Just(Syntax::Early), Just(Syntax::Full)],
        ) {
            if let Some(query) = Query::find(&text, syntax) {
                let spelt = &text[query.span];
                prop_assert!(spelt.starts_with('[') && spelt.ends_with(']'));
            }
        }

        #[test]
        fn a_written_query_is_read_back(
            key in "[a-z]{1,5}(/[a-z]{1,5}){0,2}",
            name in "[a-z;]{0,5}",
            separator in "[|@#]{1,2}",
        ) {
            let text = format!("/a[b]/[{{{separator}}}HKLM/{key}{separator}{name}]/c");
            let (span, key) = (6..text.len() - 2, key.replace('/', "\\"));
            let expected = Query { span, hive: Some(Hive::LocalMachine), key, name };
            prop_assert_eq!(Query::find(&text, Syntax::Full), Some(expected));
        }
    }
}
