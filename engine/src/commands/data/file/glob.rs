//! `file(GLOB)` and `file(GLOB_RECURSE)`.

use super::in_source_dir;
use crate::commands::data::arguments::{fail, usage};
use crate::files::Files;
use crate::lang::native_path;
use crate::lang::{Interpreter, Outcome, PolicyState, value};
use crate::path;
use crate::release::{change, policy};
use crate::wildcard::Wildcard;

/// In the order that old releases insist on: they take one that comes too late for a pattern.
const OPTIONS: [&str; 4] = [
    "LIST_DIRECTORIES",
    "FOLLOW_SYMLINKS",
    "RELATIVE",
    "CONFIGURE_DEPENDS",
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Reach {
    Named,
    Recursive,
}

/// The settings so far, which apply to the patterns after them, and what was found.
struct Search {
    reach: Reach,
    lists_directories: bool,
    follows_links: bool,
    found: Vec<String>,
    has_followed_link: bool,
    /// The directories whose links are being followed.
    link_holders: Vec<String>,
    loops: Vec<String>,
}

pub(super) fn glob(cx: &mut Interpreter, args: &[String]) -> Outcome {
    run(cx, args, Reach::Named)
}

pub(super) fn glob_recurse(cx: &mut Interpreter, args: &[String]) -> Outcome {
    run(cx, args, Reach::Recursive)
}

fn run(cx: &mut Interpreter, args: &[String], reach: Reach) -> Outcome {
    let [out, rest @ ..] = args else {
        return usage("GLOB <out-var> [<option>...] <pattern>...");
    };
    let mut link_policy = cx.policy(policy::GLOB_SKIPS_LINKS);
    let mut search = Search::new(reach, link_policy != PolicyState::New);
    let mut base = "";
    let mut results = Vec::new();
    let mut rest = rest.iter();
    let mut options = OPTIONS.as_slice();
    while let Some(argument) = rest.next() {
        let position = options.iter().position(|option| option == argument);
        options = match position {
            Some(at) if !cx.has(change::GLOB_OPTIONS_IN_ANY_ORDER) => &options[at + 1..],
            _ => &OPTIONS,
        };
        match position.map_or("", |_| argument) {
            "LIST_DIRECTORIES" => match rest.next() {
                Some(value) if value::is_on(value) || value::is_off(value) => {
                    search.lists_directories = value::is_on(value)
                }
                _ => return fail("LIST_DIRECTORIES needs a boolean value."),
            },
            "RELATIVE" if rest.len() < 2 => {
                return fail("RELATIVE needs a directory, and a pattern after it.");
            }
            "RELATIVE" => base = rest.next().map_or("", String::as_str),
            "FOLLOW_SYMLINKS" if reach == Reach::Recursive => {
                (search.follows_links, link_policy) = (true, PolicyState::Old)
            }
            "CONFIGURE_DEPENDS" if cx.has(change::GLOB_SORTS_ALL) => {}
            _ => {
                search.find(cx, &in_source_dir(cx, argument));
                let start = results.len();
                let found = search.found.drain(..);
                results.extend(found.map(|path| {
                    if base.is_empty() {
                        path
                    } else {
                        native_path::relative(cx, base, &path)
                    }
                }));
                results[start..].sort_unstable();
            }
        }
    }
    for link in &search.loops {
        cx.author_warning(&format!(
            "The link \"{link}\" leads in a circle, and is not followed again."
        ));
    }
    if search.has_followed_link && link_policy == PolicyState::Unset {
        cx.warn_unset_policy(
            policy::GLOB_SKIPS_LINKS,
            "GLOB_RECURSE followed a link to a directory.",
        );
    }
    if cx.has(change::GLOB_SORTS_ALL) {
        results.sort_unstable();
        results.dedup();
    }
    cx.set(out, results.join(";"));
    Ok(())
}

impl Search {
    fn new(reach: Reach, follows_links: bool) -> Self {
        Self {
            reach,
            lists_directories: reach == Reach::Named,
            follows_links,
            found: Vec::new(),
            has_followed_link: false,
            link_holders: Vec::new(),
            loops: Vec::new(),
        }
    }

    /// The directories before the first wildcard are taken as they are spelled. Later names
    /// must show in a listing, so `..` never matches there.
    fn find(&mut self, cx: &Interpreter, pattern: &str) {
        let is_wild = |&(at, _): &(usize, &str)| !pattern[..at].ends_with('\\');
        let first_wildcard = pattern
            .match_indices(['*', '?', '['])
            .find(is_wild)
            .map_or(pattern.len(), |(at, _)| at);
        let (start, rest) = pattern.split_at(pattern[..first_wildcard].rfind('/').unwrap_or(0));
        let names = rest.split('/').filter(|name| !name.is_empty());
        let levels: Vec<Wildcard> = names.map(|name| Wildcard::new(name, cx.os())).collect();
        self.descend(&cx.files, start, &levels);
    }

    fn descend(&mut self, files: &Files, directory: &str, levels: &[Wildcard]) {
        let [level, deeper @ ..] = levels else { return };
        if deeper.is_empty() && self.reach == Reach::Recursive {
            return self.recurse(files, directory, level);
        }
        for path in children(files, directory, |name| level.matches(name)) {
            if !deeper.is_empty() {
                self.descend(files, &path, deeper);
            } else if self.lists_directories || !files.is_dir(&path) {
                self.found.push(path);
            }
        }
    }

    fn recurse(&mut self, files: &Files, directory: &str, wanted: &Wildcard) {
        for path in children(files, directory, |_| true) {
            let is_directory = files.is_dir(&path);
            let is_link = is_directory && files.is_link(&path);
            if !is_directory || (is_link && !self.follows_links) {
                self.found
                    .extend(wanted.matches(path::file_name(&path)).then_some(path));
                continue;
            }
            let depth = self.link_holders.len();
            if is_link {
                self.has_followed_link = true;
                let holder = files.real_path(directory).unwrap_or_default();
                if self.link_holders.contains(&holder) {
                    self.loops.push(path);
                    continue;
                }
                self.link_holders.push(holder);
            }
            self.recurse(files, &path, wanted);
            self.link_holders.truncate(depth);
            self.found.extend(self.lists_directories.then_some(path));
        }
    }
}

/// `directory` is spelled without its final slash, so the root is empty.
fn children(files: &Files, directory: &str, is_wanted: impl Fn(&str) -> bool) -> Vec<String> {
    let is_root = directory.is_empty() || directory.ends_with(':');
    files.note_source(directory);
    let Some(listing) = files.list(&[directory, if is_root { "/" } else { "" }].concat()) else {
        return Vec::new();
    };
    let wanted = listing
        .entries()
        .iter()
        .filter(|entry| is_wanted(&entry.name));
    wanted
        .map(|entry| [directory, "/", &entry.name].concat())
        .collect()
}
