//! `file(COPY)` and `file(INSTALL)`.

use std::rc::Rc;

use super::{in_source_dir, io_failure, permissions, write};
use crate::commands::data::arguments::{compile, fail, unexpected};
use crate::lang::native_path;
use crate::lang::{Interpreter, Outcome};
use crate::os::Os;
use crate::path;
use crate::regex::Regex;
use crate::release::change;
use crate::wildcard::Wildcard;

/// The kernel's limit on a chain of links.
const MAX_LINKS: usize = 40;

enum Pattern {
    Wildcard(Box<Wildcard>),
    Regex(Rc<Regex>),
}

struct Rule {
    pattern: Pattern,
    excludes: bool,
    mode: u32,
}

/// A mode of 0 means that none was given.
#[derive(Default)]
struct Plan<'a> {
    sources: Vec<&'a str>,
    destination: Option<&'a str>,
    rules: Vec<Rule>,
    file_mode: u32,
    directory_mode: u32,
    keeps_source_modes: bool,
    needs_a_rule: bool,
    follows_link_chain: bool,
    is_optional: bool,
    is_announced: bool,
}

/// What an argument that is no keyword means at this point.
#[derive(Clone, Copy)]
enum Expecting {
    Source,
    Destination,
    Wildcard,
    Regex,
    RuleMode,
    FileMode,
    DirectoryMode,
    Nothing,
}

pub(super) fn copy(cx: &mut Interpreter, args: &[String]) -> Outcome {
    Plan {
        keeps_source_modes: true,
        ..Plan::default()
    }
    .parse(cx, args)?
    .run(cx)
}

pub(super) fn install(cx: &mut Interpreter, args: &[String]) -> Outcome {
    Plan {
        is_announced: true,
        ..Plan::default()
    }
    .parse(cx, args)?
    .run(cx)
}

impl<'a> Plan<'a> {
    fn parse(mut self, cx: &mut Interpreter, args: &'a [String]) -> Outcome<Self> {
        let mut expecting = Expecting::Source;
        for argument in args {
            expecting = match self.keyword(cx, argument) {
                Some(next) => next,
                None => self.value(cx, argument, expecting)?,
            };
        }
        Ok(self)
    }

    /// After the first rule, only rules and their options may follow.
    fn keyword(&mut self, cx: &Interpreter, word: &str) -> Option<Expecting> {
        match (word, self.rules.last_mut()) {
            ("PATTERN", _) => return Some(Expecting::Wildcard),
            ("REGEX", _) => return Some(Expecting::Regex),
            ("PERMISSIONS", Some(_)) => return Some(Expecting::RuleMode),
            ("DESTINATION", None) => return Some(Expecting::Destination),
            ("FILE_PERMISSIONS", None) => return Some(Expecting::FileMode),
            ("PERMISSIONS", None) if self.is_announced => return Some(Expecting::FileMode),
            ("DIRECTORY_PERMISSIONS", None) => return Some(Expecting::DirectoryMode),
            ("FILES", None) if self.is_announced => return Some(Expecting::Source),
            ("EXCLUDE", Some(rule)) => rule.excludes = true,
            ("USE_SOURCE_PERMISSIONS", None) => self.keeps_source_modes = true,
            ("NO_SOURCE_PERMISSIONS", None) => self.keeps_source_modes = false,
            ("FILES_MATCHING", None) => self.needs_a_rule = true,
            ("OPTIONAL", None) if self.is_announced => self.is_optional = true,
            ("FOLLOW_SYMLINK_CHAIN", _) if cx.has(change::FOLLOW_SYMLINK_CHAIN) => {
                self.follows_link_chain = true
            }
            _ => return None,
        }
        Some(Expecting::Nothing)
    }

    fn value(
        &mut self,
        cx: &mut Interpreter,
        value: &'a str,
        expecting: Expecting,
    ) -> Outcome<Expecting> {
        let os = cx.os();
        let rule = |pattern| Rule {
            pattern,
            excludes: false,
            mode: 0,
        };
        match (expecting, self.rules.last_mut()) {
            (Expecting::Source, _) => self.sources.push(value),
            (Expecting::Destination, _) => self.destination = Some(value),
            (Expecting::Wildcard, _) => self
                .rules
                .push(rule(Pattern::Wildcard(Wildcard::new(value, os).into()))),
            (Expecting::Regex, _) => self.rules.push(rule(Pattern::Regex(compile(cx, value)?))),
            (Expecting::RuleMode, Some(rule)) => rule.mode |= permissions::bit(value)?,
            (Expecting::FileMode, _) => self.file_mode |= permissions::bit(value)?,
            (Expecting::DirectoryMode, _) => self.directory_mode |= permissions::bit(value)?,
            (Expecting::Nothing | Expecting::RuleMode, _) => return unexpected(value),
        }
        let takes_one = matches!(
            expecting,
            Expecting::Destination | Expecting::Wildcard | Expecting::Regex
        );
        Ok(if takes_one {
            Expecting::Nothing
        } else {
            expecting
        })
    }

    fn run(&self, cx: &mut Interpreter) -> Outcome {
        let Some(destination) = self
            .destination
            .filter(|destination| !destination.is_empty())
        else {
            return fail("A DESTINATION is needed.");
        };
        let destination = native_path::collapse(cx, destination, &cx.directory().binary);
        for source in &self.sources {
            let source = in_source_dir(cx, source).replace('\\', "/");
            // A trailing slash means the directory's contents.
            let target = path::join(&destination, path::file_name(&source));
            let (source, target) = (
                cx.paths().tidy_slashes(&source),
                cx.paths().tidy_slashes(&target),
            );
            self.copy(cx, &source, &target, &target)?;
        }
        Ok(())
    }

    fn copy(&self, cx: &mut Interpreter, source: &str, target: &str, top: &str) -> Outcome {
        let folded = if cx.os() == Os::Linux {
            source.to_owned()
        } else {
            source.to_ascii_lowercase()
        };
        let applies = |rule: &&Rule| match &rule.pattern {
            Pattern::Wildcard(wildcard) => wildcard.matches(source),
            Pattern::Regex(regex) => regex.is_match(&folded) == Ok(true),
        };
        let rules: Vec<&Rule> = self.rules.iter().filter(applies).collect();
        let is_unselected = self.needs_a_rule && rules.is_empty() && !cx.files.is_dir(source);
        if is_unselected
            || rules.iter().any(|rule| rule.excludes)
            || is_own_output(cx, source, target, top)
        {
            return Ok(());
        }
        let rule_mode = rules.iter().fold(0, |mode, rule| mode | rule.mode);
        if cx.files.is_link(source) {
            return self.copy_link(cx, source, target, top);
        }
        if !cx.files.exists(source) {
            return if self.is_optional {
                Ok(())
            } else {
                fail(format!("\"{source}\" does not exist."))
            };
        }
        self.announce(cx, target);
        let Some(listing) = cx.files.list(source) else {
            let mode = self.mode(
                cx,
                source,
                [rule_mode, self.file_mode],
                permissions::PLAIN_FILE,
            );
            return write::duplicate(cx, source, target, mode)
                .map_err(io_failure(&format!("copy \"{source}\" to"), target));
        };
        cx.files
            .create_dir_all(target)
            .map_err(io_failure("create", target))?;
        for entry in listing.entries() {
            self.copy(
                cx,
                &path::join(source, &entry.name),
                &path::join(target, &entry.name),
                top,
            )?;
        }
        permissions::set(
            cx,
            target,
            self.mode(
                cx,
                source,
                [rule_mode, self.directory_mode],
                permissions::PLAIN_DIRECTORY,
            ),
        )
    }

    fn mode(&self, cx: &Interpreter, source: &str, given: [u32; 2], plain: u32) -> u32 {
        let fallback = || {
            if self.keeps_source_modes {
                permissions::of(cx, source)
            } else {
                plain
            }
        };
        given
            .into_iter()
            .find(|&mode| mode != 0)
            .unwrap_or_else(fallback)
    }

    fn copy_link(&self, cx: &mut Interpreter, source: &str, target: &str, top: &str) -> Outcome {
        let (mut source, mut target) = (source.to_owned(), target.to_owned());
        for _ in 0..MAX_LINKS {
            let Ok(text) = cx.files.read_link(&source) else {
                return self.copy(cx, &source, &target, top);
            };
            if !self.follows_link_chain {
                return self.make_link(cx, &text, &target);
            }
            let name = path::file_name(&text);
            self.make_link(cx, name, &target)?;
            target = path::join(path::parent(&target), name);
            source = cx.paths().collapse(&text, path::parent(&source));
        }
        fail(format!("The links at \"{source}\" lead in a circle."))
    }

    fn make_link(&self, cx: &mut Interpreter, text: &str, link: &str) -> Outcome {
        self.announce(cx, link);
        _ = cx.files.remove(link);
        let created = cx
            .files
            .create_dir_all(path::parent(link))
            .and_then(|()| cx.files.symlink(text, link));
        created.map_err(io_failure("create the link", link))
    }

    fn announce(&self, cx: &mut Interpreter, target: &str) {
        if self.is_announced {
            cx.status(&format!("Installing: {target}"));
        }
    }
}

/// Whether `source` is `target` itself, or the `top` of the copy being made. A destination inside
/// its own source would otherwise be copied without end.
fn is_own_output(cx: &Interpreter, source: &str, target: &str, top: &str) -> bool {
    let real_source = cx.files.real_path(source);
    let is_same = |other: &str| real_source.is_some() && real_source == cx.files.real_path(other);
    source == target || is_same(target) || (!cx.files.is_link(source) && is_same(top))
}
