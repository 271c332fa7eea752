//! What a build script tells cargo.
//!
//! Only `rustc-link-lib` and `rustc-link-search` reach the programs that depend on a crate, so
//! all that can be is said with those two.

mod inputs;
mod library;
mod line;
mod links;
mod loader;
mod stage;

use std::fmt;
use std::panic::AssertUnwindSafe;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Error, Usage};
use crate::host::{FileKind, Host};
use crate::session::query::{Flags, Linker, Linking};
use crate::text::Text;
use inputs::Input;
use library::real_path;
use line::Line;
use links::Link;
use stage::Stage;

/// The machine and the toolchain that an answer is about.
#[derive(Clone)]
pub(super) struct Setting {
    host: Arc<AssertUnwindSafe<Arc<dyn Host>>>,
    linking: Linking<String, PathBuf>,
}

impl fmt::Debug for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.linking.fmt(f)
    }
}

struct Context<'a> {
    host: &'a dyn Host,
    linking: &'a Linking<String, PathBuf>,
    /// `None` outside a build script.
    out_dir: Option<PathBuf>,
}

pub(super) struct Directives {
    pub(super) lines: Vec<String>,
    /// The files that are linked.
    pub(super) files: Vec<PathBuf>,
}

impl Setting {
    pub(super) fn new(host: &Arc<dyn Host>, flags: Option<&Flags>) -> Self {
        let linking = flags.map(|flags| flags.linking.map(Text::to_unicode, Text::to_path));
        Self {
            host: Arc::new(AssertUnwindSafe(Arc::clone(host))),
            linking: linking.unwrap_or_default(),
        }
    }

    pub(super) fn directives(&self, usage: &Usage) -> Result<Directives, Error> {
        let host = &*self.host.0;
        let out_dir = (host.environment().into_iter()).find(|(name, _)| name == "OUT_DIR");
        let cx = Context {
            host,
            linking: &self.linking,
            out_dir: out_dir.map(|(_, value)| value.into()),
        };
        cx.directives(&Line::of(usage)).map_err(Error::cannot_link)
    }
}

impl Context<'_> {
    fn directives(&self, line: &Line) -> Result<Directives, String> {
        let inputs = self.inputs(line);
        let libraries = inputs.iter().filter_map(Input::library);
        let files = Vec::from_iter(libraries.map(|library| library.path.clone()));
        let (links, stage) = match &self.out_dir {
            None => (self.links(line, &inputs, None), None),
            Some(out_dir) => {
                if let Some(file) = files.iter().find(|file| !self.is_file(file)) {
                    return Err(format!(
                        "{} is to be linked, but there is no such file",
                        file.display()
                    ));
                }
                let mut stage = Stage::default();
                let links = self.links(line, &inputs, Some(&mut stage));
                let directory = (stage.create(self.host, out_dir)).map_err(|cause| {
                    format!(
                        "cannot put the libraries below {}: {cause}",
                        out_dir.display()
                    )
                })?;
                (links, directory)
            }
        };
        let native = self.search_path(stage, line, &links)?;
        let mut lines = Vec::new();
        for (kind, directories) in [
            ("native", &native),
            ("framework", &line.framework_directories),
        ] {
            for directory in directories {
                let search = format!("cargo::rustc-link-search={kind}={}", directory.display());
                if !lines.contains(&search) {
                    lines.push(search);
                }
            }
        }
        lines.extend(
            links
                .iter()
                .map(|link| format!("cargo::rustc-link-lib={link}")),
        );
        lines.extend(self.own_arguments(line));
        match lines.iter().find(|line| line.contains(['\n', '\r'])) {
            Some(line) => Err(format!(
                "cargo cannot be told {line:?}, which holds a line break"
            )),
            None => Ok(Directives { lines, files }),
        }
    }

    fn search_path(
        &self,
        stage: Option<PathBuf>,
        line: &Line,
        links: &[Link],
    ) -> Result<Vec<PathBuf>, String> {
        let own = links
            .iter()
            .filter_map(|link| link.unstaged.as_ref()?.parent());
        let others = (line.directories.iter().map(PathBuf::as_path).chain(own))
            .filter(|directory| self.out_dir.is_none() || !self.is_system(directory));
        let directories = Vec::from_iter(stage.into_iter().chain(others.map(Path::to_owned)));
        for link in links {
            if let (Some(impostor), Some(wanted)) =
                (self.impostor(link, &directories), &link.unstaged)
            {
                let (impostor, wanted) = (impostor.display(), wanted.display());
                let remedy = self
                    .out_dir
                    .as_ref()
                    .map_or("; set OUT_DIR, as cargo does", |_| "");
                return Err(format!(
                    "rustc would link {impostor} in place of {wanted}{remedy}"
                ));
            }
        }
        Ok(directories)
    }

    fn is_file(&self, path: &Path) -> bool {
        (self.host.metadata(path)).is_ok_and(|found| found.kind == FileKind::File)
    }

    fn is_system(&self, directory: &Path) -> bool {
        (self.linking.system_directories).contains(&real_path(self.host, directory))
    }

    /// What reaches only the crate's own programs and tests.
    fn own_arguments(&self, line: &Line) -> Vec<String> {
        let mut flags = line.flags.clone();
        if self.linking.linker != Linker::Gnu || self.out_dir.is_none() {
            flags.extend(
                line.undefined
                    .iter()
                    .map(|symbol| format!("-Wl,-u,{symbol}")),
            );
        }
        let warning = (!flags.is_empty()).then(|| {
            let flags = flags.join(" ");
            format!("cargo::warning=cargo does not pass these link flags on to programs in other crates: {flags}")
        });
        let run_path = self.linking.run_path.iter().chain(&line.run_path);
        flags.extend(run_path.map(|directory| format!("-Wl,-rpath,{}", directory.display())));
        (flags
            .iter()
            .map(|flag| format!("cargo::rustc-link-arg={flag}")))
        .chain(warning)
        .collect()
    }
}
