//! Versions and the lists of packages that name them.

use std::cmp::Ordering;

use crate::lang::Interpreter;
use crate::release::change;

const OPERATOR_SIGNS: [char; 4] = ['<', '>', '=', '!'];

pub(super) struct Wanted<'a> {
    operator: &'a str,
    pub(super) version: &'a str,
}

impl<'a> Wanted<'a> {
    pub(super) fn parse(text: &'a str) -> Self {
        let text = text.trim_ascii();
        let version = text.trim_start_matches(OPERATOR_SIGNS);
        Self {
            operator: &text[..text.len() - version.len()],
            version: version.trim_ascii(),
        }
    }

    pub(super) fn admits(&self, version: &str) -> bool {
        let order = segments(version).cmp(segments(self.version));
        match self.operator {
            _ if self.version.is_empty() => true,
            "<" => order == Ordering::Less,
            "<=" => order != Ordering::Greater,
            ">" => order == Ordering::Greater,
            ">=" => order != Ordering::Less,
            "!=" => order != Ordering::Equal,
            _ => order == Ordering::Equal,
        }
    }
}

/// In the order of their age.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Segment<'a> {
    Letters(&'a str),
    /// Its length without leading zeros, and its digits.
    Number(usize, &'a str),
}

fn segments(mut rest: &str) -> impl Iterator<Item = Segment<'_>> {
    std::iter::from_fn(move || {
        let text = rest.trim_start_matches(|c: char| !c.is_ascii_alphanumeric());
        let is_number = text.chars().next()?.is_ascii_digit();
        rest = text.trim_start_matches(|c: char| {
            c.is_ascii_alphanumeric() && c.is_ascii_digit() == is_number
        });
        let segment = &text[..text.len() - rest.len()];
        let digits = segment.trim_start_matches('0');
        Some(if is_number {
            Segment::Number(digits.len(), digits)
        } else {
            Segment::Letters(segment)
        })
    })
}

/// The packages of a line such as `zed >= 1, yak`, each with what it says of the version.
pub(super) fn requirements(cx: &Interpreter, line: &str) -> Vec<(String, String)> {
    // The earlier reader takes `zed>1` for a name.
    let signs_end_names = cx.has(change::PKG_CONFIG_VARIABLES_ARE_LAZY);
    let mut packages: Vec<(String, String)> = Vec::new();
    for word in line.split([' ', '\t', ',']).filter(|word| !word.is_empty()) {
        match packages.last_mut() {
            Some((_, wanted))
                if word.starts_with(OPERATOR_SIGNS) || wanted.ends_with(OPERATOR_SIGNS) =>
            {
                wanted.push_str(word);
            }
            _ => {
                let end = word.find(OPERATOR_SIGNS).filter(|_| signs_end_names);
                let (name, wanted) = word.split_at(end.unwrap_or(word.len()));
                packages.push((name.to_owned(), wanted.to_owned()));
            }
        }
    }
    packages
}
