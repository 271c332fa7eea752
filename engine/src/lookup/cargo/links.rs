//! How rustc is told to link each input, and no other file.

use std::fmt;
use std::path::PathBuf;

use super::Context;
use super::inputs::{Input, What};
use super::library::{Contents, Kind, Library, Name, file_name, real_path};
use super::line::{Line, Mode};
use super::loader::anchor;
use super::stage::{Stage, fingerprint};
use crate::session::query::Linker;

/// Rust's standard library asks for these by name, and must not get a package's instead.
const LINKED_BY_RUST: [&str; 8] = ["c", "m", "dl", "rt", "util", "pthread", "gcc_s", "System"];

/// The value of `rustc-link-lib`.
pub(super) struct Link {
    /// `None` leaves the kind to the linker.
    kind: Option<&'static str>,
    modifiers: Vec<&'static str>,
    /// As after `-l`, so that a colon starts a whole file name.
    name: String,
    /// The file, if the linker must find it in its own directory.
    pub(super) unstaged: Option<PathBuf>,
}

impl Link {
    fn new(kind: Option<&'static str>, name: &str) -> Self {
        Self {
            kind,
            modifiers: Vec::new(),
            name: name.to_owned(),
            unstaged: None,
        }
    }

    fn of_name(name: &str, mode: Mode) -> Self {
        if mode == Mode::default() {
            return Self::new(None, name);
        }
        let mut link = Self::new(Some("static"), name);
        link.modifiers.push("-bundle");
        link.modifiers
            .extend(mode.is_whole.then_some("+whole-archive"));
        link
    }
}

impl fmt::Display for Link {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let whole_name = self.name.strip_prefix(':');
        let verbatim = whole_name.map(|_| "+verbatim");
        let modifiers = Vec::from_iter(self.modifiers.iter().copied().chain(verbatim));
        match self.kind {
            None if modifiers.is_empty() => {}
            Some(kind) if modifiers.is_empty() => write!(f, "{kind}=")?,
            kind => write!(f, "{}:{}=", kind.unwrap_or("dylib"), modifiers.join(","))?,
        }
        f.write_str(whole_name.unwrap_or(&self.name))
    }
}

impl Context<'_> {
    /// Without a stage, every file is linked where it lies.
    pub(super) fn links(
        &self,
        line: &Line,
        inputs: &[Input],
        mut stage: Option<&mut Stage>,
    ) -> Vec<Link> {
        let is_reserved = |stem: &str| {
            let is_named = |input: &Input| matches!(&input.what, What::Name(name) if name == stem);
            LINKED_BY_RUST.contains(&stem) || inputs.iter().any(is_named)
        };
        let mut links: Vec<Link> = (inputs.iter())
            .map(|input| match &input.what {
                What::Name(name) => Link::of_name(name, input.mode),
                What::Framework(name) => Link::new(Some("framework"), name),
                What::Library(library) => self.link(library, input.mode, stage.as_deref_mut()),
            })
            .collect();
        let Some(stage) = stage else {
            return links;
        };
        for file in &self.linking.loaded_files {
            if self.is_file(file) {
                stage.link(&file_name(file), file);
            }
        }
        for library in inputs.iter().filter_map(Input::library) {
            if library.kind == Kind::Shared && !self.is_system(library.directory()) {
                for name in self.loaded_names(library) {
                    stage.link(&name, &library.real_path);
                }
            }
            // For `#[link(name = "…")]` in the crate, and for libraries that name one another.
            let name = Name::of(&library.path).filter(|name| !is_reserved(&name.stem));
            if let Some(name) = name.filter(|_| can_move(library)) {
                stage.link(&name.file_for(&name.stem), &library.real_path);
            }
        }
        if self.linking.linker == Linker::Gnu && needs_group(line, inputs) {
            let script = group(line, inputs, &links);
            let name = format!("group-{}", fingerprint(script.as_bytes()));
            stage.write(format!("lib{name}.a"), script.into_bytes());
            links.push(Link::new(None, &name));
        }
        if let Some(object) = anchor(inputs) {
            let name = format!("anchor-{}.o", fingerprint(&object));
            links.insert(0, Link::new(None, &format!(":{name}")));
            stage.write(name, object);
        }
        links
    }

    fn link(&self, library: &Library, mode: Mode, stage: Option<&mut Stage>) -> Link {
        let is_archive =
            library.kind == Kind::Archive || library.kind == Kind::Either && mode.is_whole;
        let kind = match library.kind {
            _ if matches!(library.contents, Contents::LinkerScript) => Some("dylib"),
            _ if is_archive => Some("static"),
            Kind::Shared => Some("dylib"),
            _ => None,
        };
        let mut link = match stage.filter(|_| can_move(library)) {
            Some(stage) => Link::new(kind, &self.staged_name(library, stage)),
            None => Link {
                unstaged: Some(library.path.clone()),
                ..Link::new(kind, &self.own_name(library))
            },
        };
        if mode.is_whole && kind == Some("static") {
            link.modifiers.push("+whole-archive");
        }
        link
    }

    /// The stem if the linker would make the file's name of it, and else that name.
    fn own_name(&self, library: &Library) -> String {
        let file = file_name(&library.path);
        let is_static = library.kind == Kind::Archive;
        (Name::of(&library.path).map(|name| name.stem))
            .filter(|stem| self.file_names(stem, is_static).contains(&file))
            .unwrap_or(format!(":{file}"))
    }

    /// rustc keeps one library of each name in a crate, and refuses a second that has modifiers.
    /// So a staged file has a plain name that stands for it alone.
    fn staged_name(&self, library: &Library, stage: &mut Stage) -> String {
        let file = &library.real_path;
        // A program asks for such a library by the name that it was linked under.
        let is_nameless = matches!(&library.contents, Contents::Elf(elf) if elf.soname.is_none());
        if is_nameless && stage.link(&file_name(&library.path), file) {
            return self.own_name(library);
        }
        let id = fingerprint(file.as_os_str().as_encoded_bytes());
        let Some(name) = Name::of(&library.path) else {
            let extension = if self.linking.linker == Linker::Microsoft {
                "obj"
            } else {
                "o"
            };
            let name = format!("{id}.{extension}");
            stage.link(&name, file);
            return format!(":{name}");
        };
        // The usual name also serves whoever links a `staticlib` of the crate.
        let usual = name.file_for(&name.stem);
        let is_usual = library.kind == Kind::Shared
            && self.is_system(library.directory())
            && real_path(self.host, &library.path.with_file_name(&usual)) == *file;
        if is_usual && stage.link(&usual, file) {
            return name.stem;
        }
        let stem = format!("{}-{id}", name.stem.replace([':', '='], "-"));
        let staged = match self.linking.linker {
            Linker::Microsoft => format!("{stem}.lib"),
            _ if library.kind == Kind::Either => format!("lib{stem}.a"),
            _ => name.file_for(&stem),
        };
        stage.link(&staged, file);
        stem
    }

    /// Another file that `directories` would give the linker in place of that of `link`.
    pub(super) fn impostor(&self, link: &Link, directories: &[PathBuf]) -> Option<PathBuf> {
        let wanted = real_path(self.host, link.unstaged.as_ref()?);
        let names = self.file_names(&link.name, link.kind == Some("static"));
        (directories
            .iter()
            .find_map(|directory| self.first_in(directory, &names)))
        .filter(|found| real_path(self.host, found) != wanted)
    }
}

fn can_move(library: &Library) -> bool {
    !matches!(
        library.contents,
        Contents::LinkerScript | Contents::ThinArchive
    )
}

/// GNU ld reads each archive once, and rustc puts the static libraries first and repeats none.
fn needs_group(line: &Line, inputs: &[Input]) -> bool {
    let is_plain_archive = |input: &Input| input.is(Kind::Archive) && !input.mode.is_whole;
    let first_other = inputs.iter().position(|input| !is_plain_archive(input));
    let (archives, rest) = inputs.split_at(first_other.unwrap_or(inputs.len()));
    line.has_group
        || !line.undefined.is_empty()
        || archives.iter().any(|input| input.is_repeated)
        || (rest.iter()).any(|input| is_plain_archive(input) || input.is_repeated)
}

/// A linker script that has the libraries searched again until nothing more is found.
fn group(line: &Line, inputs: &[Input], links: &[Link]) -> String {
    let mut script = String::new();
    for symbol in &line.undefined {
        script += &format!("EXTERN(\"{symbol}\")\n");
    }
    let members = inputs.iter().zip(links).filter(|(input, _)| {
        let is_whole = input.mode.is_whole && !input.is(Kind::Shared);
        !is_whole && !input.is(Kind::Object)
    });
    let members = members.map(|(input, link)| match input.library() {
        Some(library) if library.kind == Kind::Archive => format!("\"{}\"", library.path.display()),
        None if input.mode.is_static && !link.name.starts_with(':') => {
            format!("lib{}.a", link.name)
        }
        _ => match link.name.strip_prefix(':') {
            Some(file) => format!("-l:{file}"),
            None => format!("-l{}", link.name),
        },
    });
    let members = Vec::from_iter(members);
    if !members.is_empty() {
        script += &format!("GROUP({})\n", members.join(" "));
    }
    script
}
