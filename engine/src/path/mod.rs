//! Paths as text, the way CMake's commands spell them. Nothing here touches a file.

mod lexical;

use crate::os::Os;
pub(crate) use lexical::{Dot, Flavor, LexicalPath};

/// The path rules of one host.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Paths {
    os: Os,
}

impl Paths {
    pub(crate) fn of(os: Os) -> Self {
        Self { os }
    }

    /// What separates the entries of `PATH` and its kind.
    pub(crate) fn list_separator(self) -> char {
        if self.os == Os::Windows { ';' } else { ':' }
    }

    pub(crate) fn is_absolute(self, path: &str) -> bool {
        if self.os == Os::Windows {
            path.starts_with(['/', '\\']) || has_drive(path)
        } else {
            path.starts_with(['/', '~'])
        }
    }

    /// Splits off `/`, `//`, `C:/` or `C:`. The root of a relative path is empty.
    pub(crate) fn split_root(self, path: &str) -> (&str, &str) {
        let is_slash = |at: usize| matches!(path.as_bytes().get(at), Some(b'/' | b'\\'));
        let length = match () {
            () if is_slash(0) && path.as_bytes().get(1) == path.as_bytes().first() => 2,
            () if is_slash(0) => 1,
            () if has_drive(path) => 2 + usize::from(is_slash(2)),
            () => 0,
        };
        path.split_at(length)
    }

    pub(crate) fn root(self, path: &str) -> &str {
        let (root, _) = self.split_root(path);
        root
    }

    /// Makes `path` absolute against `base` and folds `.`, `..` and doubled slashes, without
    /// looking at links. A backslash separates on every host.
    pub(crate) fn collapse(self, path: &str, base: &str) -> String {
        let (root, rest) = self.split_root(path);
        let (root, base) = if root.is_empty() {
            self.split_root(base)
        } else {
            (root, "")
        };
        let mut result = String::with_capacity(root.len() + base.len() + 1 + rest.len());
        result.extend(root.chars().map(|c| if c == '\\' { '/' } else { c }));
        let root_length = result.len();
        for name in base.split(['/', '\\']).chain(rest.split(['/', '\\'])) {
            match name {
                "" | "." => {}
                ".." => result.truncate(result.rfind('/').unwrap_or(0).max(root_length)),
                _ => {
                    if result.len() > root_length {
                        result.push('/');
                    }
                    result.push_str(name);
                }
            }
        }
        result
    }

    /// Forward slashes, none at the end and none doubled, but for the two of a network path.
    pub(crate) fn tidy_slashes(self, path: &str) -> String {
        let path = path.replace('\\', "/");
        let is_network = path.starts_with("//") && !path.starts_with("///");
        let mut result = String::with_capacity(path.len());
        for c in path.chars() {
            if c != '/' || !result.ends_with('/') || is_network && result.len() == 1 {
                result.push(c);
            }
        }
        if result == "//" {
            result
        } else {
            without_final_slash(result)
        }
    }

    /// What older releases did instead: one pass that makes one slash of each two, and only if
    /// two forward slashes meet after the start.
    pub(crate) fn halve_slashes(self, path: &str) -> String {
        let start = if self.os == Os::Windows { 2 } else { 1 };
        let is_doubled = path
            .as_bytes()
            .windows(2)
            .skip(start)
            .any(|pair| pair == b"//");
        let path = path.replace('\\', "/");
        without_final_slash(if is_doubled {
            path.replace("//", "/")
        } else {
            path
        })
    }

    /// Whether `path` is `directory` or lies below it, by spelling.
    pub(crate) fn is_within(self, path: &str, directory: &str) -> bool {
        let Some((head, rest)) = path.split_at_checked(directory.len()) else {
            return false;
        };
        !directory.is_empty()
            && self.same(head, directory)
            && (rest.is_empty() || rest.starts_with('/') || directory.ends_with('/'))
    }

    /// Whether two spellings are equal, ignoring letter case where CMake does.
    pub(crate) fn same(self, left: &str, right: &str) -> bool {
        match self.os {
            Os::Linux => left == right,
            Os::MacOs | Os::Windows => left.eq_ignore_ascii_case(right),
        }
    }
}

fn without_final_slash(mut path: String) -> String {
    let is_drive_root = path.len() == 3 && has_drive(&path);
    if path.len() > 1 && path.ends_with('/') && !is_drive_root {
        path.pop();
    }
    path
}

fn has_drive(path: &str) -> bool {
    matches!(path.as_bytes(), [letter, b':', ..] if letter.is_ascii())
}

/// `directory/name`, without doubling a slash that `directory` ends in.
pub(crate) fn join(directory: &str, name: &str) -> String {
    let slash = if directory.ends_with('/') { "" } else { "/" };
    [directory, slash, name].concat()
}

/// Names are short, and at their length this takes a fraction of the time of `str::rfind`.
pub(crate) fn last_slash(path: &str) -> Option<usize> {
    path.bytes().rposition(|byte| byte == b'/')
}

/// Everything before the last slash; a root keeps its slash.
pub(crate) fn parent(path: &str) -> &str {
    match last_slash(path) {
        None => "",
        Some(0) => "/",
        Some(2) if has_drive(path) => &path[..3],
        Some(slash) => &path[..slash],
    }
}

/// Everything after the last slash.
pub(crate) fn file_name(path: &str) -> &str {
    last_slash(path).map_or(path, |slash| &path[slash + 1..])
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case("a/./b//c/", "/base", "/base/a/b/c")]
    #[case("../../..", "/base/dir", "/")]
    #[case("/a/../b", "/base", "/b")]
    #[case("", "/base", "/base")]
    #[case("C:\\a\\..\\b", "D:/", "C:/b")]
    #[case("\\\\server\\share\\x\\..", "C:/", "//server/share")]
    fn collapse_folds_dots(#[case] path: &str, #[case] base: &str, #[case] expected: &str) {
        assert_eq!(Paths::of(Os::Windows).collapse(path, base), expected);
    }

    #[rstest]
    #[case("/a/b", "/a", true)]
    #[case("/a", "/a", true)]
    #[case("/ab", "/a", false)]
    #[case("/a", "/", true)]
    #[case("/a", "", false)]
    fn is_within_respects_names(#[case] path: &str, #[case] dir: &str, #[case] expected: bool) {
        assert_eq!(Paths::of(Os::Linux).is_within(path, dir), expected);
    }
}
