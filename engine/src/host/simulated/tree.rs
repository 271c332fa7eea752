//! A file system in memory.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::io::{self, ErrorKind};
use std::time::{Duration, SystemTime};

use crate::host::{DirEntry, FileKind, Metadata, Os};
use crate::path::Paths;
use crate::text::Text;

/// How many links one lookup follows before it counts as a loop, as on Linux.
const MAX_LINKS: usize = 40;

pub(super) enum Content {
    File(Vec<u8>),
    Directory(BTreeMap<String, Child>),
    Link(String),
}

pub(super) struct Child {
    name: String,
    node: usize,
}

pub(super) struct Node {
    pub(super) content: Content,
    pub(super) mode: u32,
    changed_at: u64,
}

/// Whether a link in the last name of a path is followed.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Last {
    Follow,
    Keep,
}

/// Where a path leads: the directory, the last name, and the node if there is one.
struct Place {
    directory: usize,
    name: String,
    node: Option<usize>,
    spelling: String,
}

pub(super) struct Tree {
    os: Os,
    pub(super) ignores_case: bool,
    /// Node 0 is `/`. On Windows its children are the drives and network servers.
    nodes: Vec<Node>,
    clock: u64,
}

impl Tree {
    pub(super) fn new(os: Os) -> Self {
        let root = Node {
            content: Content::Directory(BTreeMap::new()),
            mode: 0o755,
            changed_at: 0,
        };
        Self {
            os,
            ignores_case: os != Os::Linux,
            nodes: vec![root],
            clock: 0,
        }
    }

    fn key(&self, name: &str) -> String {
        if self.ignores_case {
            Text::from_raw(name).to_unicode().to_uppercase()
        } else {
            name.to_owned()
        }
    }

    /// The names of `path`, last first. Windows folds `..` before it looks at the disk.
    fn names_reversed(&self, path: &str) -> Vec<String> {
        let split = |path: &str| path.rsplit('/').map(str::to_owned).collect();
        if self.os == Os::Windows && Paths::of(self.os).is_absolute(path) {
            split(&Paths::of(self.os).collapse(path, ""))
        } else {
            split(path)
        }
    }

    fn locate(&self, path: &str, last: Last) -> io::Result<Place> {
        let mut pending = self.names_reversed(path);
        let mut trail: Vec<(Cow<'_, str>, usize)> = Vec::new();
        let mut links = 0;
        let node_of = |trail: &[(Cow<'_, str>, usize)]| trail.last().map_or(0, |(_, node)| *node);
        while let Some(name) = pending.pop() {
            let directory = node_of(&trail);
            let Content::Directory(children) = &self.nodes[directory].content else {
                return Err(ErrorKind::NotADirectory.into());
            };
            match (name.as_str(), children.get(&self.key(&name))) {
                ("" | ".", _) => {}
                ("..", _) => drop(trail.pop()),
                (_, None) if pending.iter().all(String::is_empty) => {
                    return Ok(Place {
                        directory,
                        name,
                        node: None,
                        spelling: String::new(),
                    });
                }
                (_, None) => return Err(ErrorKind::NotFound.into()),
                (_, Some(child)) => match &self.nodes[child.node].content {
                    Content::Link(target) if last == Last::Follow || !pending.is_empty() => {
                        links += 1;
                        if links > MAX_LINKS {
                            return Err(io::Error::other("too many levels of symbolic links"));
                        }
                        if !Paths::of(self.os).root(target).is_empty() {
                            trail.clear();
                        }
                        pending.extend(self.names_reversed(target));
                    }
                    // Linux keeps the spelling that it was given, whatever the volume.
                    _ if self.os == Os::Linux => trail.push((name.into(), child.node)),
                    _ => trail.push((child.name.as_str().into(), child.node)),
                },
            }
        }
        let names: Vec<&str> = trail.iter().map(|(name, _)| &**name).collect();
        let spelling = match (self.os, names.as_slice()) {
            (Os::Windows, [drive]) if drive.ends_with(':') => format!("{drive}/"),
            (Os::Windows, [drive, ..]) if drive.ends_with(':') => names.join("/"),
            (Os::Windows, _) => format!("//{}", names.join("/")),
            _ => format!("/{}", names.join("/")),
        };
        let (name, node) = trail.pop().unwrap_or_default();
        Ok(Place {
            directory: node_of(&trail),
            name: name.into_owned(),
            node: Some(node),
            spelling,
        })
    }

    fn existing(&self, path: &str, last: Last) -> io::Result<(Place, usize)> {
        let place = self.locate(path, last)?;
        let node = place.node.ok_or(ErrorKind::NotFound)?;
        Ok((place, node))
    }

    pub(super) fn get(&self, path: &str, last: Last) -> io::Result<&Node> {
        Ok(&self.nodes[self.existing(path, last)?.1])
    }

    pub(super) fn get_mut(&mut self, path: &str) -> io::Result<&mut Node> {
        let (_, node) = self.existing(path, Last::Follow)?;
        Ok(&mut self.nodes[node])
    }

    pub(super) fn canonical(&self, path: &str) -> io::Result<String> {
        Ok(self.existing(path, Last::Follow)?.0.spelling)
    }

    pub(super) fn list(&self, path: &str) -> io::Result<Vec<DirEntry>> {
        let Content::Directory(children) = &self.get(path, Last::Follow)?.content else {
            return Err(ErrorKind::NotADirectory.into());
        };
        let entry = |child: &Child| {
            DirEntry::new(
                Text::from_raw(&child.name).to_os(),
                self.nodes[child.node].kind(),
            )
        };
        Ok(children.values().map(entry).collect())
    }

    fn children_mut(&mut self, directory: usize) -> io::Result<&mut BTreeMap<String, Child>> {
        match &mut self.nodes[directory].content {
            Content::Directory(children) => Ok(children),
            _ => Err(ErrorKind::NotADirectory.into()),
        }
    }

    fn attach(&mut self, place: Place, node: usize) -> io::Result<()> {
        let key = self.key(&place.name);
        self.children_mut(place.directory)?.insert(
            key,
            Child {
                name: place.name,
                node,
            },
        );
        Ok(())
    }

    fn detach(&mut self, place: &Place) -> io::Result<()> {
        let key = self.key(&place.name);
        self.children_mut(place.directory)?.remove(&key);
        Ok(())
    }

    fn add(&mut self, place: Place, content: Content) -> io::Result<usize> {
        let is_plain_file = matches!(content, Content::File(_)) && self.os != Os::Windows;
        let mode = if is_plain_file { 0o644 } else { 0o755 };
        self.nodes.push(Node {
            content,
            mode,
            changed_at: self.clock,
        });
        self.attach(place, self.nodes.len() - 1)?;
        Ok(self.nodes.len() - 1)
    }

    pub(super) fn create(&mut self, path: &str, content: Content) -> io::Result<()> {
        match self.locate(path, Last::Keep)? {
            Place { node: Some(_), .. } => Err(ErrorKind::AlreadyExists.into()),
            place => self.add(place, content).map(drop),
        }
    }

    pub(super) fn create_directories(&mut self, path: &str) -> io::Result<()> {
        let ends = path
            .match_indices('/')
            .map(|(at, _)| at)
            .chain([path.len()]);
        for ancestor in ends.filter(|end| *end > 0).map(|end| &path[..end]) {
            if !self
                .get(ancestor, Last::Follow)
                .is_ok_and(|node| node.kind() == FileKind::Directory)
            {
                self.create(ancestor, Content::Directory(BTreeMap::new()))?;
            }
        }
        Ok(())
    }

    /// The bytes of a file, which is created if missing, for changing them.
    pub(super) fn open(&mut self, path: &str) -> io::Result<&mut Vec<u8>> {
        self.clock += 1;
        let node = match self.locate(path, Last::Follow)? {
            Place {
                node: Some(node), ..
            } => node,
            place => self.add(place, Content::File(Vec::new()))?,
        };
        self.nodes[node].changed_at = self.clock;
        match &mut self.nodes[node].content {
            Content::File(bytes) => Ok(bytes),
            _ => Err(ErrorKind::IsADirectory.into()),
        }
    }

    pub(super) fn remove(&mut self, path: &str) -> io::Result<()> {
        let (place, node) = self.existing(path, Last::Keep)?;
        if self.nodes[node].has_children() {
            return Err(ErrorKind::DirectoryNotEmpty.into());
        }
        self.detach(&place)
    }

    pub(super) fn rename(&mut self, from: &str, to: &str) -> io::Result<()> {
        let (source, node) = self.existing(from, Last::Keep)?;
        let destination = self.locate(to, Last::Keep)?;
        let is_directory = |node: usize| self.nodes[node].kind() == FileKind::Directory;
        match destination.node {
            Some(old) if old == node => return Ok(()),
            Some(old) if self.nodes[old].has_children() => {
                return Err(ErrorKind::DirectoryNotEmpty.into());
            }
            Some(old) if is_directory(old) != is_directory(node) => {
                return Err(ErrorKind::IsADirectory.into());
            }
            _ => {}
        }
        let new_parent = self.canonical(crate::path::parent(to))?;
        if Paths::of(self.os).is_within(&new_parent, &source.spelling) {
            return Err(ErrorKind::InvalidInput.into());
        }
        self.detach(&source)?;
        self.attach(destination, node)
    }
}

impl Node {
    fn kind(&self) -> FileKind {
        match self.content {
            Content::File(_) => FileKind::File,
            Content::Directory(_) => FileKind::Directory,
            Content::Link(_) => FileKind::Link,
        }
    }

    fn has_children(&self) -> bool {
        matches!(&self.content, Content::Directory(children) if !children.is_empty())
    }

    pub(super) fn metadata(&self) -> Metadata {
        Metadata {
            kind: self.kind(),
            size: if let Content::File(bytes) = &self.content {
                bytes.len() as u64
            } else {
                0
            },
            mode: self.mode,
            modified: SystemTime::UNIX_EPOCH + Duration::from_secs(self.changed_at),
        }
    }
}
