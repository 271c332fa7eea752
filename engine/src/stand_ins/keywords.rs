//! Reading a module command's arguments as `cmake_parse_arguments` would.

use std::collections::BTreeMap;

use crate::lang::list;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Takes {
    Nothing,
    One,
    Many,
}

#[derive(Default)]
pub(super) struct Keywords {
    given: BTreeMap<String, Vec<String>>,
    pub(super) unknown: Vec<String>,
}

impl Keywords {
    pub(super) fn parse(arguments: &[String], takes: impl Fn(&str) -> Option<Takes>) -> Self {
        let mut parsed = Self::default();
        let mut open: Option<(String, Takes)> = None;
        for word in flatten(arguments) {
            if let Some(kind) = takes(&word) {
                let values = parsed.given.entry(word.clone()).or_default();
                if kind == Takes::One {
                    values.clear();
                }
                open = Some((word, kind)).filter(|_| kind != Takes::Nothing);
            } else if let Some((keyword, kind)) = open.take() {
                parsed.given.entry(keyword.clone()).or_default().push(word);
                open = Some((keyword, kind)).filter(|_| kind == Takes::Many);
            } else {
                parsed.unknown.push(word);
            }
        }
        parsed
    }

    pub(super) fn has(&self, keyword: &str) -> bool {
        self.given.contains_key(keyword)
    }

    pub(super) fn all(&self, keyword: &str) -> &[String] {
        self.given.get(keyword).map_or(&[], Vec::as_slice)
    }

    pub(super) fn one(&self, keyword: &str) -> Option<&str> {
        self.all(keyword).first().map(String::as_str)
    }
}

/// What `${ARGN}` gives: lists are split, and empty arguments are gone.
pub(super) fn flatten(arguments: &[String]) -> Vec<String> {
    list::split(&arguments.join(";")).map(Into::into).collect()
}
