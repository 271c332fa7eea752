//! Turns a case into a plan: the files to plant and the configures to run.
//!
//! A plan is plain data and knows no subject, so every subject gets the same project.

mod environment;
mod fixture;
mod layout;
mod lists;
mod neutral;
pub(crate) mod script;
mod targets;

use crate::case::{Action, Case, PackageRegistry, Setup, Step};
use crate::error::{Error, Result};
use crate::platform::{Platform, Route, Target};
use crate::releases::{Feature, Version};
use crate::windows::{Registry, Value};

pub(crate) use crate::process::RECORD;
use indexmap::IndexMap;
pub(crate) use layout::{BUILD, Layout, Names, ROOT, SOURCE, TEMP};
pub(crate) use lists::{Lines, Region, first_argument};
pub(crate) use targets::guessed_targets;

/// What a case is run for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Setting {
    pub target: Target,
    pub release: Version,
}

/// One change to a sandbox. Paths are relative to it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Change {
    Remove(String),
    Directory(String),
    File {
        path: String,
        content: Vec<u8>,
        executable: bool,
    },
    Link {
        path: String,
        target: String,
    },
}

impl Change {
    pub fn path(&self) -> &str {
        let (Self::Remove(path)
        | Self::Directory(path)
        | Self::File { path, .. }
        | Self::Link { path, .. }) = self;
        path
    }

    pub fn failure(&self, cause: &std::io::Error) -> Error {
        let path = self.path();
        Error::new(match path.strip_prefix(ROOT) {
            Some(below) => format!("cannot plant $ROOT{below}: {cause}"),
            None => format!("cannot write the sandbox's {path}: {cause}"),
        })
    }

    fn text(path: String, content: impl Into<String>) -> Self {
        Self::File {
            path,
            content: content.into().into_bytes(),
            executable: false,
        }
    }
}

pub(crate) struct Plan<'a> {
    pub layout: Layout,
    pub configures: Vec<Configure<'a>>,
    /// The Windows registry to start from.
    pub registry: Registry,
    /// Where the user package registry lies on other systems, relative to the sandbox.
    pub user_packages: String,
}

/// One run of the subject.
pub(crate) struct Configure<'a> {
    pub changes: Vec<Change>,
    /// All but the source and build directories.
    pub arguments: Vec<String>,
    pub environment: IndexMap<String, String>,
    /// With their numbers in the case, counted from 1.
    pub steps: Vec<(usize, &'a Step)>,
    pub lines: Lines,
}

pub(crate) const WINDOWS_PACKAGES: &str = "Software/Kitware/CMake/Packages";

impl<'a> Plan<'a> {
    pub fn new(case: &'a Case, setting: &Setting, layout: Layout) -> Result<Self> {
        let names = Names {
            layout: &layout,
            platform: setting.target.platform,
        };
        let mut environment = environment::base(case, setting, &layout);
        let mut configures: Vec<Configure<'a>> = Vec::new();
        for (setup, steps) in split(case, setting) {
            let is_first = configures.is_empty();
            let mut changes = if is_first {
                fixture::skeleton(case, setting, &names)
            } else {
                Vec::new()
            };
            fixture::plant(setup, &names, &mut changes)?;
            let mut arguments = vec!["--no-warn-unused-cli".to_owned()];
            if is_first {
                arguments.extend(environment::first_arguments(case, setting, &layout));
            }
            arguments.extend(
                setup
                    .cache
                    .iter()
                    .map(|(name, values)| names.expand(&format!("-D{name}={}", values.join(";")))),
            );
            environment::extend(&mut environment, case, setup, setting, &names);
            let (text, lines) = lists::write(case, &steps, setting, &names);
            changes.push(Change::text(format!("{SOURCE}/CMakeLists.txt"), text));
            changes.push(Change::text(RECORD.to_owned(), ""));
            configures.push(Configure {
                changes,
                arguments,
                environment: environment.clone(),
                steps,
                lines,
            });
        }
        let home = configures
            .first()
            .and_then(|first| layout.relative(first.environment.get("HOME")?));
        let user_packages = format!("{}/.cmake/packages", home.unwrap_or(layout::HOME));
        let mut registry = Registry::default();
        if setting.target.host() == Platform::Windows {
            fill_registry(&mut registry, case, &names)?;
        } else if let Some(first) = configures.first_mut() {
            let entries =
                package_entries(case, &names).filter(|entry| entry.0 == PackageRegistry::User);
            first
                .changes
                .extend(entries.map(|(_, package, name, path)| {
                    Change::text(format!("{user_packages}/{package}/{name}"), path + "\n")
                }));
        }
        Ok(Self {
            layout,
            configures,
            registry,
            user_packages,
        })
    }
}

type Steps<'a> = Vec<(usize, &'a Step)>;

/// The steps that apply, cut at each `configure`.
fn split<'a>(case: &'a Case, setting: &Setting) -> Vec<(&'a Setup, Steps<'a>)> {
    let mut done = Vec::new();
    let mut current = (&case.setup, Steps::new());
    for (number, step) in (1..).zip(&case.steps) {
        if !step
            .scope
            .contains(setting.target.platform, &setting.release)
        {
            continue;
        }
        if let Action::Configure(setup) = &step.action {
            done.push(std::mem::replace(&mut current, (setup, Steps::new())));
        }
        current.1.push((number, step));
    }
    done.push(current);
    done
}

/// Each entry's registry, package, name and path.
fn package_entries<'a>(
    case: &'a Case,
    names: &'a Names<'_>,
) -> impl Iterator<Item = (PackageRegistry, &'a str, String, String)> {
    case.packages.iter().flat_map(move |(&registry, packages)| {
        packages.iter().flat_map(move |(package, paths)| {
            (1..).zip(paths).map(move |(number, path)| {
                (
                    registry,
                    package.as_str(),
                    format!("cmconform{number:03}"),
                    names.expand(path),
                )
            })
        })
    })
}

fn fill_registry(registry: &mut Registry, case: &Case, names: &Names<'_>) -> Result<()> {
    for (which, package, name, path) in package_entries(case, names) {
        let root = if which == PackageRegistry::User {
            "HKCU"
        } else {
            "HKLM"
        };
        registry.insert(
            &format!("{root}/{WINDOWS_PACKAGES}/{package}"),
            &name,
            Value::String(path),
        )?;
    }
    for (key, values) in &case.registry {
        let key = names.expand(key);
        registry.create_key(&key)?;
        for (name, value) in values {
            let value = match value {
                Value::String(text) => Value::String(names.expand(text)),
                Value::Expand(text) => Value::Expand(names.expand(text)),
                Value::Multi(texts) => {
                    Value::Multi(texts.iter().map(|text| names.expand(text)).collect())
                }
                other => other.clone(),
            };
            registry.insert(&key, &names.expand(name), value)?;
        }
    }
    Ok(())
}

impl Setting {
    /// The arguments that name the source and build directories. The build directory is also the current one.
    pub fn directory_arguments(&self, layout: &Layout) -> Vec<String> {
        if self.release.has(Feature::DirectoryOptions) {
            layout.directory_options()
        } else {
            vec![layout.seen(SOURCE)]
        }
    }

    /// Whether CMake can list its imported targets. Otherwise only guessed names are asked about.
    pub fn lists_targets(&self) -> bool {
        self.release.has(Feature::ImportedTargets)
    }

    fn is_emulated_mac(&self) -> bool {
        self.target.route == Route::DarwinTarget
    }
}
