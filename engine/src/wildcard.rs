//! The patterns of `file(GLOB)`.

use crate::os::Os;
use crate::regex::Regex;

/// A pattern of `*`, `?` and `[…]`, which never match a slash.
pub(crate) struct Wildcard {
    /// `None` matches nothing: the brackets hold a backward range.
    regex: Option<Regex>,
    ignores_case: bool,
}

impl Wildcard {
    /// Matches the last names of a path.
    pub(crate) fn new(pattern: &str, os: Os) -> Self {
        let ignores_case = os != Os::Linux;
        let mut regex = String::from("(^|/)");
        let mut rest = pattern;
        while let Some(first) = rest.chars().next() {
            rest = &rest[first.len_utf8()..];
            match (first, closing_bracket(rest).filter(|_| first == '[')) {
                ('*', _) => regex += "[^/]*",
                ('?', _) => regex += "[^/]",
                (_, Some(end)) => {
                    let members = &rest[..=end];
                    regex += &members
                        .strip_prefix('!')
                        .map_or_else(|| format!("[{members}"), |others| format!("[^{others}"));
                    rest = &rest[end + 1..];
                }
                _ => regex.extend([
                    '\\',
                    if ignores_case {
                        first.to_ascii_lowercase()
                    } else {
                        first
                    },
                ]),
            }
        }
        Self {
            regex: Regex::new(&(regex + "$")).ok(),
            ignores_case,
        }
    }

    pub(crate) fn matches(&self, name: &str) -> bool {
        let name = if self.ignores_case {
            &name.to_ascii_lowercase()
        } else {
            name
        };
        self.regex
            .as_ref()
            .is_some_and(|regex| regex.is_match(name) == Ok(true))
    }
}

/// The first member of a class may be `]`.
fn closing_bracket(class: &str) -> Option<usize> {
    let first_member = usize::from(class.starts_with(['!', '^']));
    class
        .match_indices(']')
        .map(|(at, _)| at)
        .find(|&at| at > first_member)
}
