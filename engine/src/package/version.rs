//! Requested and provided versions, and the variables that spell them out.

use crate::lang::{Interpreter, value};
use crate::release::change;

/// A variable and its value.
pub(super) type Definition = (String, String);

/// The version or range in a call.
pub(crate) struct WantedVersion {
    /// As it was written.
    pub(super) text: String,
    pub(crate) minimum: String,
    maximum: Option<UpperEnd>,
}

struct UpperEnd {
    version: String,
    is_included: bool,
}

impl WantedVersion {
    pub(crate) fn single(text: &str) -> Self {
        Self {
            text: text.into(),
            minimum: text.into(),
            maximum: None,
        }
    }

    pub(crate) fn parse(cx: &Interpreter, text: &str) -> Option<Self> {
        let is_made_of = |text: &str, also: &str| {
            !text.is_empty() && text.chars().all(|c| c.is_ascii_digit() || also.contains(c))
        };
        if !cx.has(change::VERSION_RANGES) {
            return is_made_of(text, ".").then(|| Self::single(text));
        }
        let is_version = |text: &str| text.split('.').all(|number| is_made_of(number, ""));
        let Some((minimum, rest)) = text.split_once("...") else {
            return is_version(text).then(|| Self::single(text));
        };
        let maximum = rest.strip_prefix('<').unwrap_or(rest);
        (is_version(minimum) && is_version(maximum)).then(|| Self {
            text: text.into(),
            minimum: minimum.into(),
            maximum: Some(UpperEnd {
                version: maximum.into(),
                is_included: maximum == rest,
            }),
        })
    }

    pub(crate) fn is_range(&self) -> bool {
        self.maximum.is_some()
    }

    /// Whether `version` stays within the upper end, if there is one.
    pub(crate) fn admits_upper(&self, cx: &Interpreter, version: &str) -> bool {
        self.maximum.as_ref().is_none_or(|end| {
            let order = value::compare_versions(cx.release, version, &end.version);
            order.is_lt() || order.is_eq() && end.is_included
        })
    }

    /// The variables that describe it, such as `<stem>_MAJOR` and `<stem>_RANGE`.
    pub(super) fn definitions(&self, cx: &Interpreter, stem: &str) -> Vec<Definition> {
        let mut definitions = Version::scan(cx, &self.minimum).definitions(stem);
        if cx.has(change::VERSION_RANGES) {
            definitions.push((format!("{stem}_COMPLETE"), self.text.clone()));
        }
        if let Some(end) = &self.maximum {
            definitions
                .extend(Version::scan(cx, &self.minimum).definitions(&format!("{stem}_MIN")));
            definitions.extend(Version::scan(cx, &end.version).definitions(&format!("{stem}_MAX")));
            definitions.extend([
                (format!("{stem}_RANGE"), self.text.clone()),
                (format!("{stem}_RANGE_MIN"), "INCLUDE".into()),
                (
                    format!("{stem}_RANGE_MAX"),
                    if end.is_included {
                        "INCLUDE"
                    } else {
                        "EXCLUDE"
                    }
                    .into(),
                ),
            ]);
        }
        definitions
    }
}

/// A version's text, and the numbers that could be read from it.
#[derive(Default)]
pub(super) struct Version {
    pub(super) text: String,
    pub(super) numbers: Vec<u32>,
    /// A version file gave no version, and CMake takes C's end-of-input result for the count.
    pub(super) is_blank: bool,
}

impl Version {
    /// Reads up to four numbers as C's `%u.%u.%u.%u` does, wrapping those that do not fit.
    pub(super) fn scan(cx: &Interpreter, text: &str) -> Self {
        let mut rest = Some(text);
        let numbers = std::iter::from_fn(|| {
            let (mut number, after) = value::leading_integer(rest?)?;
            if number == i64::MAX && cx.has_old_c_library() {
                let read = &rest?[..rest?.len() - after.len()];
                let digits = read.chars().filter_map(|digit| digit.to_digit(10));
                number = digits
                    .fold(0_u32, |sum, digit| sum.wrapping_mul(10).wrapping_add(digit))
                    .into();
            }
            rest = after.strip_prefix('.');
            Some(number as u32)
        });
        Self {
            text: text.into(),
            numbers: numbers.take(4).collect(),
            is_blank: false,
        }
    }

    pub(super) fn definitions(&self, stem: &str) -> Vec<Definition> {
        let count = if self.is_blank {
            u32::MAX as usize
        } else {
            self.numbers.len()
        };
        let numbers = self.numbers.iter().chain(std::iter::repeat(&0));
        let parts = ["MAJOR", "MINOR", "PATCH", "TWEAK"].iter().zip(numbers);
        (parts.map(|(part, number)| (format!("{stem}_{part}"), number.to_string())))
            .chain([
                (stem.into(), self.text.clone()),
                (format!("{stem}_COUNT"), count.to_string()),
            ])
            .collect()
    }
}
