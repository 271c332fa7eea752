//! The lines of a `.pc` file. CMake has had two readers.

use std::collections::{BTreeMap, BTreeSet};

/// Variables that refer to each other could otherwise grow without end.
const DEEPEST_REFERENCE: usize = 64;
const LONGEST_VALUE: usize = 1 << 20;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Strictness {
    Strict,
    Permissive,
    BestEffort,
}

/// Each continues a sentence about the file.
pub(super) enum Fault {
    Invalid(String),
    /// An oddity on which CMake's answer is an accident of its parser.
    Unmodelled(String),
}

#[derive(Default)]
pub(super) struct Keywords(BTreeMap<String, String>);

enum Line<'a> {
    Variable(&'a str, &'a str),
    Keyword(&'a str, &'a str),
    Other(&'a str),
}

impl Keywords {
    pub(super) fn get(&self, keyword: &str) -> &str {
        self.0.get(keyword).map_or("", String::as_str)
    }

    fn add(&mut self, keyword: &str, value: &str) -> Result<(), Fault> {
        let keyword = keyword.replace("CFlags", "Cflags");
        match self.0.insert(keyword.clone(), value.to_owned()) {
            Some(_) => Err(Fault::Unmodelled(format!("has {keyword} twice"))),
            None => Ok(()),
        }
    }

    fn complete(self, strictness: Strictness) -> Result<Self, Fault> {
        let mut needed = ["Name", "Description", "Version"].into_iter();
        match needed.find(|keyword| !self.0.contains_key(*keyword)) {
            Some(keyword) if strictness != Strictness::BestEffort => {
                Err(Fault::Invalid(format!("has no {keyword}")))
            }
            _ => Ok(self),
        }
    }
}

/// Joins each line that ends in a backslash to the next, after passing that through `start`.
fn join_lines(text: &str, start: fn(&str) -> &str) -> Result<String, Fault> {
    if text.contains("\\#") {
        return Err(Fault::Unmodelled("escapes a #".to_owned()));
    }
    let text = text.replace("\r\n", "\n");
    Ok(text.split("\\\n").map(start).collect())
}

fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let bare = text.lines().map(|line| {
        line.split('#')
            .next()
            .unwrap_or_default()
            .trim_ascii_start()
    });
    bare.filter(|line| !line.is_empty()).map(|line| {
        let rest =
            line.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || "_.-".contains(c));
        let key = &line[..line.len() - rest.len()];
        match rest.trim_ascii_start().split_at_checked(1) {
            Some(("=", value)) if !key.is_empty() => Line::Variable(key, value),
            Some((":", value)) if !key.is_empty() => Line::Keyword(key, value),
            _ => Line::Other(line),
        }
    })
}

fn expand(
    text: &str,
    mut value_of: impl FnMut(&str) -> Result<String, Fault>,
) -> Result<String, Fault> {
    let (mut done, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once('$') {
        let reference = after
            .strip_prefix('{')
            .and_then(|inner| inner.split_once('}'));
        let (name, after) = reference.ok_or_else(|| {
            Fault::Unmodelled(format!("has a $ that starts no reference in \"{text}\""))
        })?;
        done.extend([before, &value_of(name)?]);
        if done.len() > LONGEST_VALUE {
            return Err(Fault::Unmodelled(format!(
                "makes more than a megabyte of \"{text}\""
            )));
        }
        rest = after;
    }
    Ok(done + rest)
}

/// The earlier reader: a reference has the value that its variable has at that line.
pub(super) fn read_in_order(
    text: &str,
    given: &[(&str, &str)],
    strictness: Strictness,
) -> Result<Keywords, Fault> {
    let text = join_lines(text, |part| part.trim_start_matches([' ', '\t']))?;
    let mut variables = BTreeMap::from_iter(
        given
            .iter()
            .map(|(name, value)| (*name, (*value).to_owned())),
    );
    let (mut keywords, is_strict) = (Keywords::default(), strictness == Strictness::Strict);
    for line in lines(&text) {
        let expanded = |value: &str| {
            expand(value.trim_ascii(), |name| match variables.get(name) {
                None if is_strict => {
                    Err(Fault::Invalid(format!("uses {name} before it is defined")))
                }
                value => Ok(value.cloned().unwrap_or_default()),
            })
        };
        match line {
            Line::Keyword(keyword, value) => {
                keywords.add(keyword, expanded(value)?.trim_ascii())?
            }
            Line::Variable(name, value) => {
                let value = expanded(value)?;
                if variables.insert(name, value).is_some() && is_strict {
                    return Err(Fault::Invalid(format!("defines {name} twice")));
                }
            }
            Line::Other(line) => {
                let cause = format!("has the line \"{line}\"");
                return Err(match strictness {
                    Strictness::BestEffort => Fault::Unmodelled(cause),
                    _ => Fault::Invalid(cause),
                });
            }
        }
    }
    keywords.complete(strictness)
}

/// The later reader: a reference has its variable's last value, with any blanks round it.
pub(super) fn read_lazily(
    text: &str,
    given: &[(&str, &str)],
    strictness: Strictness,
) -> Result<Keywords, Fault> {
    let text = join_lines(text, |part| part)?;
    let mut variables = BTreeMap::from_iter(given.iter().copied());
    for line in lines(&text) {
        if let Line::Variable(name, value) = line {
            variables.insert(name, value);
        }
    }
    let mut keywords = Keywords::default();
    for line in lines(&text) {
        if let Line::Keyword(keyword, value) = line {
            let value = Some(value.trim_ascii_start())
                .filter(|rest| !rest.is_empty())
                .unwrap_or(value);
            keywords.add(
                keyword,
                &expand_once(value, &variables, 0, &mut BTreeSet::new())?,
            )?;
        }
    }
    keywords.complete(strictness)
}

/// A second reference to a variable stays as it is. See `commands/pkg-config-repeated-variable`.
fn expand_once(
    text: &str,
    variables: &BTreeMap<&str, &str>,
    depth: usize,
    seen: &mut BTreeSet<String>,
) -> Result<String, Fault> {
    expand(text, |name| match variables.get(name) {
        None => Ok(String::new()),
        Some(_) if !seen.insert(name.to_owned()) => Ok(format!("${{{name}}}")),
        Some(_) if depth == DEEPEST_REFERENCE => Err(Fault::Unmodelled(format!(
            "nests references more than {depth} deep"
        ))),
        Some(value) => expand_once(value, variables, depth + 1, seen),
    })
}
