//! Other sources for one run: the project with edits, or at a git revision. The user's own tree is only read.
//!
//! A mirror is the whole file system as symlinks, with real directories along the project's path. So `../deps` leads
//! where it does for the project itself.

use super::{Project, scan, source};
use crate::case::Insertion;
use crate::error::{Error, IoContext, Result};
use crate::platform::slashed;
use crate::text::{decode, encode, native_path};
use std::path::{Component, Path, PathBuf};
use std::{fs, io};

pub(super) struct Mirror {
    /// The project's directory in the mirror.
    pub source: PathBuf,
    /// The directory that stands for the top of the file system, and that top. Neither ends with a slash.
    pub roots: (String, String),
    /// The directory whose files may differ in the mirror, as the user spells it. `None` for a plain copy, where
    /// `..` leads nowhere.
    top: Option<String>,
}

impl Mirror {
    /// `None` if the run takes the sources as they are.
    pub fn of(project: &Project, sandbox: &Path) -> Result<Option<Self>> {
        let variation = &project.variation;
        if variation.revision.is_none()
            && variation.minimum.is_none()
            && variation.insertions.is_empty()
        {
            return Ok(None);
        }
        let is_name = |part: &Component<'_>| matches!(part, Component::Normal(_));
        let real_root = PathBuf::from_iter(project.source.components().filter(|it| !is_name(it)));
        let root = sandbox.join("mirror");
        let inside = |path: &Path| root.join(PathBuf::from_iter(path.components().filter(is_name)));
        let source = inside(&project.source);
        let mut top = project.source.as_path();
        // Wine reports success, and creates nothing.
        let has_symlinks = link(&real_root, &root).is_ok() && root.is_symlink();
        if !has_symlinks {
            if variation.revision.is_some() || variation.minimum.is_some() {
                let error =
                    Error::new("--since and --minimum need symlinks, which cannot be created here");
                return Err(error
                    .in_file(sandbox)
                    .fix("on Windows, turn on Developer Mode"));
            }
            copy_tree(&project.source, &source).cannot("copy the sources to", &source)?;
        } else if let Some(revision) = &variation.revision {
            let below = git(top, &["rev-parse", "--show-prefix"])?;
            top = (top.ancestors().nth(below.matches('/').count())).unwrap_or(top);
            let copy = inside(top);
            open_way(&root, &copy)
                .and_then(|()| unlink(&copy))
                .cannot("write", &copy)?;
            let repository = git(&project.source, &["rev-parse", "--show-toplevel"])?;
            check_out(&native_path(&repository), revision, &copy)?;
            if !source.join("CMakeLists.txt").is_file() {
                let message = format!("at {revision} there is no CMakeLists.txt here");
                return Err(Error::new(message).in_file(&project.source));
            }
        } else {
            open_way(&root, &source)
                .and_then(|()| open_tree(&source))
                .cannot("write", &source)?;
        }
        let edit = |file: &str, change: &dyn Fn(String) -> Result<String>| -> Result<()> {
            let path = source.join(native_path(file));
            let text = change(source::read(&path))?;
            let write = |()| fs::write(&path, encode(&text));
            (open_way(&root, &path)
                .and_then(|()| fs::remove_file(&path))
                .and_then(write))
            .cannot("write", &path)
        };
        let mut insertions = variation.insertions.clone();
        insertions.sort_by_key(|it| (it.file.clone(), it.line));
        for same_file in insertions.chunk_by(|a, b| a.file == b.file) {
            edit(&same_file[0].file, &|text| Ok(inserted(&text, same_file)))?;
        }
        if let Some(minimum) = &variation.minimum {
            edit("CMakeLists.txt", &|text| with_minimum(&text, minimum))
                .map_err(|error| error.in_file(&project.source))?;
        }
        let bare = |path: &Path| slashed(path).trim_end_matches('/').to_owned();
        Ok(Some(Self {
            source,
            roots: (bare(&root), bare(&real_root)),
            top: has_symlinks.then(|| bare(top)),
        }))
    }

    /// Makes an argument that names a file of the project name the mirror's.
    pub fn rebase(&self, argument: &str) -> String {
        self.top.as_ref().map_or(argument.to_owned(), |top| {
            let mirrored = top.replacen(&self.roots.1, &self.roots.0, 1);
            super::places::replace_path(argument, top, &mirrored)
        })
    }
}

fn inserted(text: &str, insertions: &[Insertion]) -> String {
    let mut out = String::new();
    for (number, line) in (1..).zip(text.trim_start_matches('\u{feff}').split_inclusive('\n')) {
        let here = insertions.iter().filter(|it| it.line == number);
        out.extend(here.flat_map(|it| [it.code.as_str(), "\n"]).chain([line]));
    }
    out
}

/// Keeps the end of a range, if that is later.
fn with_minimum(text: &str, minimum: &str) -> Result<String> {
    let call = source::calls(text).find(|call| call.name == "cmake_minimum_required");
    let lacks = || Error::new("its CMakeLists.txt has no cmake_minimum_required to raise");
    let call = call.ok_or_else(lacks)?;
    let old = call.words().nth(1).ok_or_else(lacks)?;
    let version = |text: &str| text.parse::<crate::releases::Version>().ok();
    let end = old.split_once("...").map(|(_, end)| end);
    let new = match end.filter(|end| version(minimum).is_some_and(|it| Some(it) < version(end))) {
        Some(end) => format!("{minimum}...{end}"),
        None => minimum.to_owned(),
    };
    let start = text
        .split_inclusive('\n')
        .take(call.line - 1)
        .map(str::len)
        .sum();
    Ok([&text[..start], &text[start..].replacen(old, &new, 1)].concat())
}

/// Puts the repository's files at `revision` into `copy`, with symlinks to the files that git does not track.
fn check_out(repository: &Path, revision: &str, copy: &Path) -> Result<()> {
    let commit = format!("{revision}^{{commit}}");
    let commit = git(
        repository,
        &["rev-parse", "--verify", "--end-of-options", &commit],
    )
    .map_err(|_| {
        Error::new(format!("git knows no revision `{revision}` here"))
            .in_file(repository)
            .fix("fetch it first; a shallow clone may lack it")
    })?;
    let (from, to) = (slashed(repository), slashed(copy));
    git(
        repository,
        &["clone", "--quiet", "--shared", "--no-checkout", &from, &to],
    )?;
    // A shallow clone shares no objects.
    git(copy, &["cat-file", "-e", &commit]).or_else(|_| {
        git(
            copy,
            &["fetch", "--quiet", "--update-shallow", &from, &commit],
        )
    })?;
    git(
        copy,
        &[
            "-c",
            "core.hooksPath=",
            "checkout",
            "--quiet",
            "--detach",
            &commit,
        ],
    )?;
    for entry in git(copy, &["ls-files", "--stage", "-z"])?.split('\0') {
        let submodule = entry
            .strip_prefix("160000 ")
            .and_then(|rest| rest.split_once('\t'));
        let Some((commit, path)) = submodule else {
            continue;
        };
        let (commit, path) = (
            commit.split(' ').next().unwrap_or_default(),
            native_path(path),
        );
        let stored = git(repository, &["rev-parse", "--absolute-git-dir"])?;
        // One that has since been removed may still be stored. One that was never initialised is empty on both sides.
        let places = [
            repository.join(&path).join(".git"),
            native_path(&stored).join("modules").join(&path),
        ];
        match places.iter().position(|it| it.exists()) {
            Some(0) => check_out(&repository.join(&path), commit, &copy.join(&path))?,
            Some(_) if !repository.join(&path).exists() => {
                check_out(&places[1], commit, &copy.join(&path))?
            }
            _ => {}
        }
    }
    let untracked =
        git(repository, &["ls-files", "--others", "--directory", "-z"]).unwrap_or_default();
    for name in untracked.split_terminator('\0') {
        let name = native_path(name.trim_end_matches('/'));
        let there = copy.join(&name);
        if there.symlink_metadata().is_err() {
            let directory = there.parent().map_or(Ok(()), fs::create_dir_all);
            (directory.and_then(|()| link(repository.join(&name), &there))).cannot(
                "give this untracked file to the first side",
                &repository.join(&name),
            )?;
        }
    }
    Ok(())
}

fn git(directory: &Path, arguments: &[&str]) -> Result<String> {
    // A git hook sets these, and they would lead into the user's own repository.
    let command = ["GIT_DIR", "GIT_INDEX_FILE", "GIT_WORK_TREE"].iter().fold(
        duct::cmd("git", arguments.iter().map(|it| crate::text::native(it))),
        |command, name| command.env_remove(name),
    );
    let command = command
        .dir(directory)
        .stdin_null()
        .stdout_capture()
        .stderr_capture();
    let output = command.unchecked().run().cannot("run git in", directory)?;
    if !output.status.success() {
        let message = format!("git {}: {}", arguments[0], decode(&output.stderr).trim());
        return Err(Error::new(message).in_file(directory));
    }
    Ok(decode(&output.stdout).trim_end_matches('\n').to_owned())
}

/// For experiments where there are no symlinks. Their control shows if the copy misses what lies beside the project.
fn copy_tree(from: &Path, to: &Path) -> io::Result<()> {
    scan::files(from).try_for_each(|file| {
        let copy = to.join(file.strip_prefix(from).unwrap_or(&file));
        copy.parent().map_or(Ok(()), fs::create_dir_all)?;
        fs::copy(&file, copy).map(drop)
    })
}

/// Makes real directories of all that lies between `root` and `path`.
fn open_way(root: &Path, path: &Path) -> io::Result<()> {
    let way = Vec::from_iter(
        path.ancestors()
            .skip(1)
            .take_while(|it| it.starts_with(root)),
    );
    way.into_iter().rev().try_for_each(open)
}

/// Replaces a symlink to a directory by a directory of symlinks.
fn open(directory: &Path) -> io::Result<()> {
    if !directory.is_symlink() {
        return fs::create_dir_all(directory);
    }
    let real = directory.with_file_name("").join(directory.read_link()?);
    unlink(directory)?;
    fs::create_dir(directory)?;
    // A directory above the project may be closed to its user.
    for entry in real.read_dir().into_iter().flatten().flatten() {
        link(entry.path(), directory.join(entry.file_name()))?;
    }
    Ok(())
}

/// `file(GLOB_RECURSE)` does not follow symlinks to directories.
fn open_tree(directory: &Path) -> io::Result<()> {
    open(directory)?;
    for entry in directory.read_dir()? {
        let path = entry?.path();
        let is_directory = path
            .read_link()?
            .symlink_metadata()
            .is_ok_and(|it| it.is_dir());
        if is_directory && !scan::is_aside(&path) {
            open_tree(&path)?;
        }
    }
    Ok(())
}

#[cfg(unix)]
use std::os::unix::fs::symlink as link;

#[cfg(windows)]
fn link(original: impl AsRef<Path>, link: impl AsRef<Path>) -> io::Result<()> {
    match original.as_ref().is_dir() {
        true => std::os::windows::fs::symlink_dir(original, link),
        false => std::os::windows::fs::symlink_file(original, link),
    }
}

/// On Windows a symlink to a directory is removed as a directory.
fn unlink(path: &Path) -> io::Result<()> {
    fs::remove_file(path).or_else(|_| fs::remove_dir(path))
}
