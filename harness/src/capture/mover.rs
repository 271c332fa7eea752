//! Moves absolute paths below `$ROOT`, and takes the user's name and home out of any text.

use crate::case::{Action, Case, Entry};
use std::path::Path;

const HOME: &str = "/home/user";
const USER: &str = "user";
/// A shorter name is replaced only where it is a whole word.
const DISTINCTIVE: usize = 5;

pub(super) struct Mover {
    /// As given and with links resolved.
    homes: Vec<String>,
    names: Vec<String>,
}

impl Mover {
    pub fn for_this_user() -> Self {
        let home = std::env::home_dir().filter(|home| home.parent().is_some());
        let real_home = home.as_ref().and_then(|home| home.canonicalize().ok());
        let text = |path: &Path| path.to_string_lossy().trim_end_matches('/').to_owned();
        let from_environment = ["USER", "LOGNAME"]
            .into_iter()
            .filter_map(|name| std::env::var(name).ok());
        let names = from_environment.chain(
            home.iter()
                .filter_map(|home| Some(text(Path::new(home.file_name()?)))),
        );
        Self {
            names: names
                .filter(|name| !matches!(name.as_str(), "" | "root" | "home"))
                .collect(),
            homes: home
                .iter()
                .chain(&real_home)
                .map(|home| text(home))
                .collect(),
        }
    }

    /// `path` is absolute.
    pub fn path(&self, path: &str) -> String {
        format!("$ROOT{}", self.anonymous(path))
    }

    /// Moves whatever looks like a path of this machine's.
    pub fn text(&self, text: &str) -> String {
        let mut moved = String::new();
        for piece in self
            .anonymous(text)
            .split_inclusive([' ', '\t', '\n', '"', '\'', ';', ':', '=', '(', ','])
        {
            let top = piece.strip_prefix('/').and_then(|path| {
                path.split(|c: char| !c.is_alphanumeric() && !"._-".contains(c))
                    .next()
            });
            if top.is_some_and(|top| {
                top == "home"
                    || top == USER
                    || (!top.is_empty() && Path::new("/").join(top).is_dir())
            }) {
                moved.push_str("$ROOT");
            }
            moved.push_str(piece);
        }
        moved
    }

    /// One item of a setting or a link's target, which is a path if it starts like one.
    fn item(&self, item: &str) -> String {
        if item.starts_with('/') {
            self.path(item)
        } else {
            self.text(item)
        }
    }

    /// The keys of the tree have moved already.
    pub fn case(&self, mut case: Case) -> Case {
        let settings = [&mut case.setup.cache, &mut case.setup.env]
            .into_iter()
            .chain(case.packages.values_mut());
        for settings in settings {
            let moved = |(name, items): (&String, &Vec<String>)| {
                (
                    self.anonymous(name),
                    items.iter().map(|item| self.item(item)).collect(),
                )
            };
            *settings = settings.iter().map(moved).collect();
        }
        for entry in case.setup.tree.values_mut() {
            match entry {
                Entry::File { content, .. } => *content = self.text(content),
                Entry::Link(target) => *target = self.item(target),
                _ => {}
            }
        }
        for step in &mut case.steps {
            if let Action::Find(_, text) | Action::Code(text) = &mut step.action {
                *text = self.text(text);
            }
        }
        case
    }

    fn anonymous(&self, text: &str) -> String {
        let at_home = self.homes.iter().fold(text.to_owned(), |text, home| {
            replace_word(&text, home, HOME, home.len() > HOME.len())
        });
        self.names.iter().fold(at_home, |text, name| {
            replace_word(&text, name, USER, name.len() >= DISTINCTIVE)
        })
    }
}

/// Replaces `old` where no letter or digit touches it, or with `even_inside` everywhere.
fn replace_word(text: &str, old: &str, new: &str, even_inside: bool) -> String {
    let mut pieces = text.split(old);
    let mut out = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let is_inside =
            out.ends_with(char::is_alphanumeric) || piece.starts_with(char::is_alphanumeric);
        out.extend([if is_inside && !even_inside { old } else { new }, piece]);
    }
    out
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case("set(A \"/usr/lib;/usr/x\")", "set(A \"$ROOT/usr/lib;$ROOT/usr/x\")")]
    #[case("${PREFIX}/usr/lib \"/\" a/usr", "${PREFIX}/usr/lib \"/\" a/usr")]
    #[case("/data/people/ada/src", "$ROOT/home/user/src")]
    #[case("-L/data/people/ada/lib", "-L/home/user/lib")]
    #[case("/usr/ada-build/adapter", "$ROOT/usr/user-build/adapter")]
    #[case("built by xlovelacex", "built by xuserx")]
    fn moves_paths_and_hides_the_user(#[case] text: &str, #[case] expected: &str) {
        let mover = Mover {
            homes: vec!["/data/people/ada".into()],
            names: vec!["ada".into(), "lovelace".into()],
        };
        assert_eq!(mover.text(text), expected);
    }
}
