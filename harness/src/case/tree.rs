//! The fixture's files, and the rule that keeps them inside its root.

use super::outside;
use super::schema::{self, names};
use crate::platform::words;
use crate::yaml::{Checked, Kind, Node};
use indexmap::IndexMap;
use std::collections::HashMap;
use std::path::{Path, PathBuf};

/// Paths below `$ROOT`. A directory's path ends with `/`.
pub(crate) type Tree = IndexMap<String, Entry>;

const MAX_PATH_BYTES: usize = 2048;
pub(crate) const MAX_LINK_HOPS: usize = 40;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Entry {
    Directory,
    /// Unless `executable` says otherwise, only a `$EXE(…)` file can be run.
    File {
        content: String,
        executable: Option<bool>,
    },
    Bytes {
        content: Vec<u8>,
        executable: Option<bool>,
    },
    /// A file outside the case.
    Copy {
        from: PathBuf,
        executable: bool,
    },
    Link(String),
    /// A directory with a config file and perhaps a version file.
    Package(Package),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Package {
    pub name: String,
    pub version: Option<String>,
    pub compatibility: Compatibility,
    pub config: String,
}

words! {
    /// Which requests a package's version file accepts.
    #[derive(Default)]
    Compatibility {
        #[default]
        AnyNewer = "any-newer",
        SameMajor = "same-major",
        Exact = "exact",
    }
}

impl Entry {
    pub fn file(content: impl Into<String>) -> Self {
        Self::File {
            content: content.into(),
            executable: None,
        }
    }

    pub(super) fn text(&self) -> Option<&str> {
        match self {
            Self::File { content, .. } => Some(content),
            Self::Package(package) => Some(&package.config),
            _ => None,
        }
    }
}

/// The components of a tree key, or why it could leave the fixture.
pub(crate) fn fixture_path(key: &str) -> Result<Vec<&str>, &'static str> {
    let path = key.strip_prefix("$ROOT/").unwrap_or(key);
    let has_drive = matches!(path.as_bytes(), [letter, b':', ..] if letter.is_ascii_alphabetic());
    let parts: Vec<_> = path
        .split('/')
        .filter(|part| !matches!(*part, "" | "."))
        .collect();
    if path.starts_with(['/', '\\']) || path.starts_with("$ROOT") || has_drive {
        Err("it is absolute")
    } else if path.split(['/', '\\']).any(|part| part == "..") {
        Err("it holds `..`")
    } else if parts.is_empty() || path.contains('\0') {
        Err("it names no file")
    } else if path.len() > MAX_PATH_BYTES {
        Err("it is too long")
    } else {
        Ok(parts)
    }
}

/// The links planted so far, which later paths may lead through.
pub(super) struct Links {
    targets: HashMap<String, String>,
    /// What a `copy` is relative to.
    directory: PathBuf,
}

impl Links {
    pub fn beside(directory: &Path) -> Self {
        Self {
            targets: HashMap::new(),
            directory: directory.to_owned(),
        }
    }

    /// Follows `parts` from the directory `at`. `None` means that they leave the root.
    fn follow<'a>(
        &'a self,
        mut at: Vec<&'a str>,
        parts: &[&'a str],
        hops: &mut usize,
    ) -> Option<Vec<&'a str>> {
        for &part in parts.iter().filter(|part| !matches!(**part, "" | ".")) {
            if part == ".." {
                at.pop()?;
                continue;
            }
            at.push(part);
            let Some(target) = self.targets.get(&at.join("/")) else {
                continue;
            };
            *hops = hops.checked_sub(1)?;
            at.pop();
            let relative = match target.strip_prefix("$ROOT") {
                Some(rest) if rest.is_empty() || rest.starts_with('/') => {
                    at.clear();
                    rest
                }
                _ if target.starts_with(['/', '\\', '$']) || target.contains(':') => return None,
                _ => target,
            };
            at = self.follow(at, &relative.split(['/', '\\']).collect::<Vec<_>>(), hops)?;
        }
        Some(at)
    }

    /// Checks the path in `key`, and gives it with the links among its directories resolved.
    fn check(&self, key: &Node, is_directory: bool) -> Checked<String> {
        let text = key.text()?;
        let refuse = |why: &str| {
            key.flaw(format!(
                "the path `{text}` is not inside the fixture: {why}"
            ))
            .fix("give a plain path below $ROOT")
        };
        let mut parts = fixture_path(text).map_err(refuse)?;
        let name = if is_directory { None } else { parts.pop() };
        let mut resolved = self
            .follow(Vec::new(), &parts, &mut { MAX_LINK_HOPS })
            .ok_or_else(|| refuse("it goes through a link that leads outside or in a circle"))?;
        resolved.extend(name);
        Ok(resolved.join("/"))
    }

    pub fn read_removals(&mut self, node: &Node) -> Checked<Vec<String>> {
        for item in node.items() {
            let path = self.check(item, false)?;
            self.targets
                .retain(|link, _| *link != path && !link.starts_with(&format!("{path}/")));
        }
        node.texts()
    }

    pub fn read_tree(&mut self, node: &Node) -> Checked<Tree> {
        let mut tree = Tree::new();
        for (key, value) in node.entries()? {
            if let Some(source) = copied(value)? {
                let (key, path) = (key.text()?, self.check(key, true)?);
                for (below, entry) in outside::copy(source, &self.directory, key)? {
                    if let Entry::Link(target) = &entry {
                        self.targets.insert(
                            below.replacen(key.trim_end_matches('/'), &path, 1),
                            target.clone(),
                        );
                    }
                    tree.insert(below, entry);
                }
                continue;
            }
            let entry = read_entry(key.text()?, value)?;
            let path = self.check(key, entry.is_directory())?;
            match &entry {
                Entry::Link(target) => drop(self.targets.insert(path, target.clone())),
                _ => drop(self.targets.remove(&path)),
            }
            tree.insert(key.text()?.to_owned(), entry);
        }
        // A link may be listed after the paths that lead through it.
        for (key, _) in node.entries()? {
            self.check(key, tree.get(key.text()?).is_some_and(Entry::is_directory))?;
            refuse_file_as_directory(key, &tree)?;
        }
        Ok(tree)
    }
}

impl Entry {
    fn is_directory(&self) -> bool {
        matches!(self, Self::Directory | Self::Package(_))
    }
}

fn refuse_file_as_directory(key: &Node, tree: &Tree) -> Checked<()> {
    let path = key.text()?;
    let mut parents = path.match_indices('/').map(|(at, _)| &path[..at]);
    match parents.find(|parent| {
        matches!(
            tree.get(*parent),
            Some(Entry::File { .. } | Entry::Bytes { .. } | Entry::Copy { .. })
        )
    }) {
        Some(file) => Err(key
            .flaw(format!("`{path}` lies inside `{file}`, which is a file"))
            .fix(format!("a directory ends with a slash: `{file}/`"))),
        None => Ok(()),
    }
}

/// The path in a `{copy: PATH}`.
fn copied(value: &Node) -> Checked<Option<&Node>> {
    if !matches!(value.kind, Kind::Map(_))
        || value.fields(&names(schema::ENTRY))?.get("copy").is_none()
    {
        return Ok(None);
    }
    let alone = value
        .fields(&["copy"])
        .map_err(|flaw| flaw.fix("it cannot be combined with `copy`"))?;
    Ok(alone.get("copy"))
}

fn read_entry(path: &str, value: &Node) -> Checked<Entry> {
    let entry = match &value.kind {
        Kind::Null(_) => Entry::file(""),
        Kind::Map(_) => read_described_entry(value)?,
        _ => Entry::file(value.text()?),
    };
    match entry {
        Entry::Package(_) => Ok(entry),
        _ if !path.ends_with('/') => Ok(entry),
        _ if entry == Entry::file("") => Ok(Entry::Directory),
        _ => Err(value
            .flaw(format!("`{path}` is a directory, so it takes no value"))
            .fix("list each file by its whole path")),
    }
}

fn read_described_entry(value: &Node) -> Checked<Entry> {
    let fields = value.fields(&names(schema::ENTRY))?;
    let only = |keys: &[&str]| {
        value
            .fields(keys)
            .map(drop)
            .map_err(|flaw| flaw.fix(format!("it cannot be combined with `{}`", keys[0])))
    };
    let executable = fields.read("executable", |node| node.boolean().map(Some))?;
    if let Some(target) = fields.get("link") {
        only(&["link"])?;
        match target.text()? {
            "" => Err(target.flaw("a link needs a target")),
            target => Ok(Entry::Link(target.to_owned())),
        }
    } else if let Some(name) = fields.get("package") {
        only(&["package", "version", "compatibility", "config"])?;
        Ok(Entry::Package(Package {
            name: read_package_name(name)?,
            version: fields.text("version")?,
            compatibility: fields.read("compatibility", Node::word)?,
            config: fields.text("config")?.unwrap_or_default(),
        }))
    } else if let Some(hex) = fields.get("hex") {
        only(&["hex", "executable"])?;
        Ok(Entry::Bytes {
            content: read_hex(hex)?,
            executable,
        })
    } else {
        value
            .fields(&["content", "executable"])
            .map_err(|flaw| flaw.fix("it goes with `package`"))?;
        Ok(Entry::File {
            content: fields.text("content")?.unwrap_or_default(),
            executable,
        })
    }
}

/// A package's name becomes a file name, so it must not be a path.
pub(super) fn read_package_name(node: &Node) -> Checked<String> {
    match node.text()? {
        name if matches!(name, "" | "." | "..")
            || name.contains(['/', '\\', '\0'])
            || name.contains("$ROOT") =>
        {
            Err(node.flaw(format!("`{name}` is not a package name")))
        }
        name => Ok(name.to_owned()),
    }
}

pub(super) fn read_hex(node: &Node) -> Checked<Vec<u8>> {
    let digits: Option<Vec<_>> = node
        .text()?
        .chars()
        .filter(|c| !c.is_whitespace())
        .map(|c| c.to_digit(16))
        .collect();
    match digits.as_deref().map(<[u32]>::as_chunks) {
        Some((pairs, [])) => Ok(pairs
            .iter()
            .map(|[high, low]| (high * 16 + low) as u8)
            .collect()),
        _ => Err(node.flaw("expected pairs of hexadecimal digits")),
    }
}
