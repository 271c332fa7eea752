//! Runs the engine in this process, on a machine in memory.

use super::hosts::SpawnWatch;
use crate::case::{Action, Case, Command, MAX_LINK_HOPS, Need};
use crate::error::{Error, IoContext, Result};
use crate::observation::Reader;
use crate::plan::{BUILD, Change, Configure, Layout, Plan, WINDOWS_PACKAGES};
use crate::platform::{Platform, Volume};
use crate::process::Exit;
use crate::subject::machine::{Machine, carry_out};
use crate::subject::{Outcome, Task, obstacle};
use crate::windows::{Registry, Root, Value};
use cmfind::host::{Hive, Host, Os, RegistryKey, RegistryValue, RegistryView, SimulatedHost};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

/// As deep and as long as a real sandbox's path.
const SANDBOX: &str = "/tmp/cmconform-000000000000";
const CMAKE_ROOT: &str = "/cmake/share/cmake";

struct Simulated<'a> {
    host: Arc<SimulatedHost>,
    /// The same host, as the engine gets it.
    watch: Arc<SpawnWatch>,
    layout: &'a Layout,
    leading: Vec<String>,
    time_limit: Duration,
}

pub(super) fn observe(task: Task<'_>, modules: Option<&Path>) -> Result<Outcome> {
    let Task { case, setting, .. } = task;
    if let Some(reason) = obstacle::in_simulation(case, setting.target) {
        return Ok(Outcome::Unavailable(reason.to_owned()));
    }
    let (os, drive) = match setting.target.host() {
        Platform::Linux => (Os::Linux, ""),
        Platform::Macos => (Os::MacOs, ""),
        Platform::Windows => (Os::Windows, "Z:"),
    };
    let sandbox = format!("{drive}{SANDBOX}");
    let plan = Plan::new(case, setting, Layout::new(sandbox.clone(), sandbox))?;
    let host = Arc::new(match setting.target.volume {
        Volume::MindsCase => SimulatedHost::case_sensitive(os),
        Volume::IgnoresCase => SimulatedHost::case_insensitive(os),
    });
    host.set_current_dir(plan.layout.seen(BUILD));
    install(&plan.registry, &host);

    let mut cmake_root = None;
    if let Some(modules) = modules.filter(|_| may_load_modules(case)) {
        let copy = format!("{drive}{CMAKE_ROOT}");
        copy_in(&modules.join("Modules"), &host, &format!("{copy}/Modules"))
            .cannot("read CMake's modules", modules)?;
        cmake_root = Some(copy);
    }
    let mut machine = Simulated {
        watch: Arc::new(SpawnWatch::new(host.clone())),
        host,
        layout: &plan.layout,
        leading: super::arguments(&setting.release, cmake_root.as_deref(), task.explains),
        time_limit: task.time_limit,
    };
    let reader = Reader::new(&plan.layout, setting, cmake_root);
    let outcome = carry_out(&plan, &mut machine, reader)?;
    Ok(match machine.watch.was_asked_to_run() {
        true => Outcome::Unavailable(obstacle::RUNS_PROGRAMS.to_owned()),
        false => outcome,
    })
}

/// Copying the modules in takes longer than most cases do.
fn may_load_modules(case: &Case) -> bool {
    let finds_package = case
        .steps
        .iter()
        .any(|step| matches!(step.action, Action::Find(Command::Package, _)));
    let may_load = |code: String| code.contains("include") || code.contains("find_package");
    finds_package
        || case.needs(Need::Modules)
        || case.code().map(str::to_ascii_lowercase).any(may_load)
}

fn copy_in(directory: &Path, host: &SimulatedHost, destination: &str) -> io::Result<()> {
    host.create_dir_all(Path::new(destination))?;
    for entry in directory.read_dir()? {
        let entry = entry?;
        let copy = format!("{destination}/{}", entry.file_name().to_string_lossy());
        if entry.file_type()?.is_dir() {
            copy_in(&entry.path(), host, &copy)?
        } else {
            host.write(Path::new(&copy), &std::fs::read(entry.path())?)?
        }
    }
    Ok(())
}

impl Simulated<'_> {
    fn path(&self, relative: &str) -> PathBuf {
        self.layout.seen(relative).into()
    }

    fn try_apply(&self, change: &Change) -> io::Result<()> {
        let path = self.path(change.path());
        let vacate = || {
            self.make_directories(path.parent().unwrap_or(&path), MAX_LINK_HOPS)?;
            self.remove_all(&path)
        };
        match change {
            Change::Directory(_) => self.make_directories(&path, MAX_LINK_HOPS),
            Change::Remove(_) => vacate(),
            Change::Link { target, .. } => {
                vacate().and_then(|()| self.host.symlink(Path::new(target), &path))
            }
            Change::File {
                content,
                executable,
                ..
            } => {
                vacate().and_then(|()| self.host.write(&path, content))?;
                if *executable {
                    self.host.set_mode(&path, 0o755)
                } else {
                    Ok(())
                }
            }
        }
    }

    /// Also makes the directory that a link on the way leads to.
    fn make_directories(&self, path: &Path, hops: usize) -> io::Result<()> {
        if self.host.metadata(path).is_ok() {
            return Ok(());
        }
        let Some(parent) = path.parent() else {
            return Ok(());
        };
        self.make_directories(parent, hops)?;
        match (self.host.read_link(path), hops.checked_sub(1)) {
            (Ok(target), Some(hops)) if target.to_string_lossy().contains(':') => {
                self.make_directories(&target, hops)
            }
            (Ok(target), Some(hops)) => self.make_directories(&parent.join(target), hops),
            _ => self.host.create_dir_all(path),
        }
    }

    fn remove_all(&self, path: &Path) -> io::Result<()> {
        if self.host.read_link(path).is_err() {
            let entries = self.host.read_dir(path).unwrap_or_default();
            entries
                .iter()
                .try_for_each(|entry| self.remove_all(&path.join(&entry.name)))?;
        }
        self.host.remove(path).or_else(|error| {
            if error.kind() == io::ErrorKind::NotFound {
                Ok(())
            } else {
                Err(error)
            }
        })
    }
}

impl Machine for Simulated<'_> {
    fn apply(&self, change: &Change) -> Result<()> {
        self.try_apply(change)
            .map_err(|error| change.failure(&error))
    }

    fn read(&self, path: &str) -> Option<Vec<u8>> {
        self.host.read(&self.path(path)).ok()
    }

    fn list(&self, path: &str) -> Vec<String> {
        let entries = self.host.read_dir(&self.path(path)).unwrap_or_default();
        entries
            .iter()
            .map(|entry| entry.name.to_string_lossy().into_owned())
            .collect()
    }

    fn configure(&self, configure: &Configure<'_>) -> Result<Exit> {
        self.host.set_environment(&configure.environment);
        let arguments = [
            self.leading.clone(),
            configure.arguments.clone(),
            self.layout.directory_options(),
        ]
        .concat();
        Ok(super::run_here(
            arguments,
            self.watch.clone(),
            self.time_limit,
        ))
    }

    fn finish(&mut self) -> Result<Option<Registry>> {
        let mut registry = Registry::default();
        for (name, root) in [
            ("HKCU", Root::User),
            ("HKLM64", Root::Machine64),
            ("HKLM32", Root::Machine32),
        ] {
            for package in self
                .host
                .registry_subkeys(&key(root, WINDOWS_PACKAGES))
                .unwrap_or_default()
            {
                let path = format!("{WINDOWS_PACKAGES}/{package}");
                for (entry, value) in self
                    .host
                    .registry_values(&key(root, &path))
                    .unwrap_or_default()
                {
                    let value = match value {
                        RegistryValue::String(text) | RegistryValue::Expandable(text) => {
                            Value::String(text)
                        }
                        _ => Value::Binary(Vec::new()),
                    };
                    registry
                        .insert(&format!("{name}/{path}"), &entry, value)
                        .map_err(Error::from)?;
                }
            }
        }
        Ok(Some(registry))
    }
}

fn key(root: Root, path: &str) -> RegistryKey {
    let (hive, view) = match root {
        Root::User => (Hive::CurrentUser, RegistryView::Bits64),
        Root::Machine64 => (Hive::LocalMachine, RegistryView::Bits64),
        Root::Machine32 => (Hive::LocalMachine, RegistryView::Bits32),
    };
    RegistryKey::new(hive, path.replace('/', "\\"), view)
}

fn install(registry: &Registry, host: &SimulatedHost) {
    for (place, values) in registry.iter() {
        let key = key(place.root, &place.path.join("/"));
        host.create_registry_key(&key);
        for (name, value) in values {
            let value = match value.clone() {
                Value::String(text) => RegistryValue::String(text),
                Value::Expand(text) => RegistryValue::Expandable(text),
                Value::Multi(texts) => RegistryValue::Strings(texts),
                Value::Dword(number) => RegistryValue::Dword(number),
                Value::Qword(number) => RegistryValue::Qword(number),
                Value::Binary(bytes) => RegistryValue::Binary(bytes),
            };
            host.set_registry_value(&key, name, value);
        }
    }
}
