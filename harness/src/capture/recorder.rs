//! Runs the engine on this machine to learn which files a lookup touches.

use super::programs::Programs;
use super::results::{self, LookupResults, Oracle};
use crate::case::{Action, Case, Step};
use crate::error::{IoContext, Result};
use crate::plan::Plan;
use crate::subject::{Disk, engine, temp_directory};
use cmfind::host::{
    Access, DirEntry, FileKind, Host, Machine, Metadata, NativeHost, Os, Process, ProcessOutput,
};
use std::collections::BTreeMap;
use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

/// A longer file is captured as an empty one.
const LARGEST_FILE: u64 = 512 << 10;

/// Asking about this path tells the recorder that the compilers are detected, and the lookup begins.
const BEGINNING: &str = "/cmconform-capture-begins";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Visibility {
    Full,
    /// What is sought is noted but denied, so that the search goes on to every other copy.
    Blind,
}

/// The paths that exist and were asked about, with the text of those that were read.
#[derive(Clone, Default)]
pub(super) struct Touched {
    pub paths: BTreeMap<PathBuf, Option<String>>,
    /// The text of CMake's own modules that were read.
    bundled: Vec<String>,
    pub has_bundled_module: bool,
    pub programs: Programs,
}

impl Touched {
    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.paths
            .values()
            .flatten()
            .chain(&self.bundled)
            .map(String::as_str)
    }

    pub fn merge(&mut self, other: Self) {
        self.bundled.extend(other.bundled);
        self.has_bundled_module |= other.has_bundled_module;
        self.programs.merge(other.programs);
        for (path, text) in other.paths {
            let known = self.paths.entry(path).or_default();
            *known = known.take().or(text);
        }
    }

    fn add(&mut self, path: &Path) {
        if path.is_absolute() && path.symlink_metadata().is_ok() {
            self.paths.entry(path.to_owned()).or_default();
        }
    }

    fn add_text(&mut self, path: &Path) {
        if path
            .metadata()
            .is_ok_and(|file| file.is_file() && file.len() <= LARGEST_FILE)
        {
            let text = std::fs::read(path)
                .ok()
                .map(|bytes| String::from_utf8_lossy(&bytes).replace('\0', ""));
            self.paths.insert(path.to_owned(), text);
        }
    }

    /// A config file is of no use without its text, its version file and what it includes.
    pub fn add_with_companions(&mut self, path: &Path) {
        let is_script = |path: &Path| {
            path.extension()
                .is_some_and(|ending| ending == "cmake" || ending == "cps")
        };
        self.add(path);
        if let Some(directory) = path
            .parent()
            .filter(|_| is_script(path) && path.is_absolute())
        {
            let siblings = std::fs::read_dir(directory)
                .into_iter()
                .flatten()
                .flatten()
                .map(|entry| entry.path());
            siblings
                .filter(|sibling| is_script(sibling))
                .for_each(|sibling| self.add_text(&sibling));
        }
    }

    /// A case finds the machine's own compilers, which empty copies on its `PATH` would hide.
    pub fn drop_tools(&mut self, answers: &[&LookupResults]) {
        let is_answer = |path: &Path| {
            answers
                .iter()
                .flat_map(|it| it.items())
                .any(|item| Path::new(item) == path)
        };
        let is_tool = |path: &Path| {
            path.is_file()
                && path
                    .parent()
                    .is_some_and(|directory| directory.ends_with("bin"))
        };
        let is_kept = |path: &Path| !is_tool(path) || is_answer(path);
        self.paths.retain(|path, _| is_kept(path));
        self.programs.retain(is_kept);
    }

    /// What real CMake found, which the engine may have missed.
    pub fn add_answer(&mut self, answer: &LookupResults, case: &Case) {
        for found in answer.items().map(Path::new) {
            self.add_with_companions(found);
            words(case).for_each(|name| self.add(&found.join(name)));
        }
    }
}

fn words(case: &Case) -> impl Iterator<Item = &str> {
    let arguments = results::lookup(case).map_or("", |(_, arguments)| arguments);
    arguments
        .split_whitespace()
        .map(|word| word.trim_matches('"'))
        .filter(|word| !word.is_empty() && !word.starts_with('/'))
}

/// This machine, with the lookup's environment. It writes only inside the sandbox.
struct Recorder {
    sandbox: PathBuf,
    modules: Option<PathBuf>,
    environment: Vec<(OsString, OsString)>,
    /// Files with one of these in their lower-case name are denied.
    hidden: Vec<String>,
    touched: Mutex<Touched>,
}

pub(super) fn record(case: &Case, visibility: Visibility, oracle: &Oracle) -> Result<Touched> {
    let mut case = case.clone();
    case.steps.insert(
        0,
        Step::new(Action::Code(format!(
            "if(IS_DIRECTORY {BEGINNING})\nendif()"
        ))),
    );
    let case = &case;
    let parent = temp_directory()?;
    let sandbox = tempfile::Builder::new()
        .prefix("cmconform-")
        .tempdir_in(parent)
        .cannot("create a sandbox", parent)?;
    let disk = Disk {
        directory: sandbox.path().to_owned(),
    };
    let plan = Plan::new(
        case,
        &oracle.setting,
        disk.layout(oracle.setting.target.route),
    )?;
    let Some(configure) = plan.configures.first() else {
        return Ok(Touched::default());
    };
    configure
        .changes
        .iter()
        .try_for_each(|change| disk.apply(change))?;
    let names = words(case)
        .filter(|_| visibility == Visibility::Blind)
        .filter_map(|word| word.rsplit('/').next());
    let host = Arc::new(Recorder {
        sandbox: disk.directory.clone(),
        modules: oracle.cmake.data_dir.clone(),
        environment: configure
            .environment
            .iter()
            .map(|(name, value)| (name.into(), value.into()))
            .collect(),
        hidden: names.map(str::to_lowercase).collect(),
        touched: Mutex::default(),
    });
    let modules = host.modules.as_deref().and_then(Path::to_str);
    let own = engine::arguments(&oracle.setting.release, modules, false);
    let arguments = [
        own,
        configure.arguments.clone(),
        plan.layout.directory_options(),
    ]
    .concat();
    // Whether the engine succeeds is beside the point: real CMake judges the copy.
    cmfind::cli::Invocation::new(arguments)
        .host(host.clone())
        .time_limit(oracle.time_limit.of(case))
        .run(&mut io::sink(), &mut io::sink());
    Ok(std::mem::take(
        &mut host.touched.lock().unwrap_or_else(PoisonError::into_inner),
    ))
}

impl Recorder {
    fn is_bundled(&self, path: &Path) -> bool {
        self.modules
            .as_ref()
            .is_some_and(|modules| path.starts_with(modules))
    }

    fn note(&self, path: &Path, note: impl FnOnce(&mut Touched, &Path)) {
        if !path.starts_with(&self.sandbox) && !self.is_bundled(path) {
            note(
                &mut self.touched.lock().unwrap_or_else(PoisonError::into_inner),
                path,
            );
        }
    }

    /// Notes `path`, and tells whether the engine may see it.
    fn reveals(&self, path: &Path) -> bool {
        if path == Path::new(BEGINNING) {
            self.note(path, |touched, _| {
                touched.paths.retain(|path, text| {
                    text.is_some()
                        || path.is_dir()
                        || path.extension().is_some_and(|it| it == "cmake")
                });
                touched.programs = Programs::default();
            });
        }
        let name = path
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .to_lowercase();
        let is_sought = self.hidden.iter().any(|word| name.contains(word))
            && !name.contains("toolchain")
            && !path.starts_with(&self.sandbox)
            && NativeHost::new()
                .metadata(path)
                .is_ok_and(|found| found.kind == FileKind::File);
        self.note(
            path,
            if is_sought {
                Touched::add_with_companions
            } else {
                Touched::add
            },
        );
        !is_sought
    }

    fn writable(&self, path: &Path) -> io::Result<NativeHost> {
        if path.starts_with(&self.sandbox) {
            Ok(NativeHost::new())
        } else {
            Err(io::ErrorKind::PermissionDenied.into())
        }
    }
}

impl Host for Recorder {
    fn os(&self) -> Os {
        NativeHost::new().os()
    }

    fn machine(&self) -> Machine {
        NativeHost::new().machine()
    }

    fn environment(&self) -> Vec<(OsString, OsString)> {
        self.environment.clone()
    }

    fn current_dir(&self) -> io::Result<PathBuf> {
        Ok(self.sandbox.join(crate::plan::BUILD))
    }

    fn metadata(&self, path: &Path) -> io::Result<Metadata> {
        if self.reveals(path) {
            NativeHost::new().metadata(path)
        } else {
            Err(io::ErrorKind::NotFound.into())
        }
    }

    fn allows(&self, path: &Path, access: Access) -> bool {
        self.reveals(path) && NativeHost::new().allows(path, access)
    }

    fn read_dir(&self, path: &Path) -> io::Result<Vec<DirEntry>> {
        NativeHost::new().read_dir(path)
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let bytes = NativeHost::new().read(path)?;
        self.note(path, Touched::add_text);
        if self.is_bundled(path) {
            let mut touched = self.touched.lock().unwrap_or_else(PoisonError::into_inner);
            touched.has_bundled_module |= path
                .file_name()
                .is_some_and(|name| name.to_string_lossy().starts_with("Find"));
            touched
                .bundled
                .push(String::from_utf8_lossy(&bytes).into_owned());
        }
        Ok(bytes)
    }

    fn read_link(&self, path: &Path) -> io::Result<PathBuf> {
        self.note(path, Touched::add);
        NativeHost::new().read_link(path)
    }

    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        self.note(path, Touched::add);
        NativeHost::new().canonicalize(path)
    }

    fn write(&self, path: &Path, contents: &[u8]) -> io::Result<()> {
        self.writable(path)?.write(path, contents)
    }

    fn create_dir_all(&self, path: &Path) -> io::Result<()> {
        self.writable(path)?.create_dir_all(path)
    }

    fn create_temp_dir(&self) -> io::Result<PathBuf> {
        Ok(tempfile::tempdir_in(&self.sandbox)?.keep())
    }

    fn rename(&self, from: &Path, to: &Path) -> io::Result<()> {
        self.writable(from).and(self.writable(to))?.rename(from, to)
    }

    fn remove(&self, path: &Path) -> io::Result<()> {
        self.writable(path)?.remove(path)
    }

    fn run(&self, process: &Process) -> io::Result<ProcessOutput> {
        let output = NativeHost::new().run(process)?;
        let mut touched = self.touched.lock().unwrap_or_else(PoisonError::into_inner);
        touched.programs.note(process, &output, &self.sandbox);
        Ok(output)
    }
}
