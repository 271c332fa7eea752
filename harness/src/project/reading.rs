//! Reads what a recorded configure left behind.

use super::build::Foreign;
use super::calls::Record;
use super::log::Log;
use super::mirror::Mirror;
use super::recorder::SEPARATOR;
use super::scan::Scan;
use super::{Build, Checks, Manifest, Places, Project, Recording, Stop};
use super::{assemble, controls, fold, mixed, paths, reads, source};
use crate::case::Command;
use crate::error::{Error, Result};
use crate::plan::{BUILD, RECORD, ROOT};
use crate::platform::slashed;
use crate::releases::{Feature, Version};
use crate::yaml::Word;
use std::path::Path;

/// What CMake says when it cannot start, and the cure. That is no answer of the project's.
const OBSTACLES: [(&[&str], &str); 4] = [
    (
        &["No such preset in", "No such configure preset in"],
        "name one of those that `cmake --list-presets` prints",
    ),
    (
        &[
            "Could not create named generator",
            "unable to find a build program",
            "could not find any instance of Visual Studio",
            "'nmake' '-?'",
        ],
        "install the build tool, or name a generator that every release here has, as in -- -G Ninja",
    ),
    (
        &[
            "_COMPILER not set, after EnableLanguage",
            "_COMPILER could be found",
            "Could not find compiler set in environment variable",
            "Could not find the compiler specified in the environment variable",
            "Tell CMake where to find the compiler",
        ],
        "install a compiler, or name one with CC and CXX; for MSVC, run this from a developer prompt",
    ),
    (
        &["_cmconform_unwritten"],
        "the recorder could not write its files; see that the temporary directory has room",
    ),
];

impl Project {
    /// A `stop` that is a failure gets its errors from `stderr`.
    pub(super) fn read(
        &self,
        release: &Version,
        sandbox: &Path,
        mirror: Option<&Mirror>,
        scan: &Scan,
        stop: Option<Stop>,
        stderr: &str,
    ) -> Result<Recording> {
        let record = source::read(&sandbox.join(RECORD));
        let places = self.places(sandbox, mirror, &record);
        let (record, log) = (places.hide(&record), Log::read(stderr, &places));
        let mut recording = Recording::new(
            release,
            places.joined(&Places::default()),
            Manifest::default(),
        );
        recording.stop = match stop {
            Some(Stop::Failed(..)) => Some(log.failure(&places)),
            stop => stop,
        };
        self.refuse_obstacle(&recording)?;
        if recording.stop.is_none() && !record.ends_with(SEPARATOR) {
            let message =
                format!("CMake {release} succeeded, but left no whole record of the lookups");
            let fix = "see that the project and its toolchain file leave CMAKE_PROJECT_INCLUDE_BEFORE alone";
            return Err(Error::new(message).in_file(&self.source).fix(fix));
        }
        let fields = Vec::from_iter(record.split(SEPARATOR));
        let records: &[Record<'_>] = fields.as_chunks().0;
        let build = sandbox.join(BUILD);
        let cache = source::read(&build.join("CMakeCache.txt"));
        recording.policy_versions =
            super::policy_versions(&source::read(&places.locate("CMakeLists.txt")));
        recording.checks = Checks::read(&build, &cache);
        // A process that was ended may not have printed its call stacks.
        if matches!(recording.stop, None | Some(Stop::Failed(..))) {
            recording.lookups = assemble::lookups(records, &log, &places)?;
            assemble::add_cached(&mut recording.lookups, &places.hide(&cache), scan, &places);
        }
        if recording.stop.is_none() && self.reads_build {
            let asked = records
                .iter()
                .filter(|[kind, ..]| matches!(*kind, "asked" | "controls"));
            let asked = asked.flat_map(|[.., snapshot]| controls::asked_flags(snapshot));
            recording.build = Build::read(&build, &places, &recording.checks, &asked.collect())?;
        }
        reads::add_pc_variables(&mut recording.lookups, records);
        reads::add_tested_targets(&mut recording.lookups, &scan.tested_targets);
        let given = self.definitions().into_iter().map(|(name, _)| name);
        let other_reads = reads::attribute(&mut recording.lookups, &log.accesses, &given.collect());
        fold::manifest(
            &mut recording,
            other_reads,
            &included_flags(records),
            &places,
        );
        recording.remarks = limits(release, scan);
        recording
            .remarks
            .extend(mixed::warnings(&recording, &places));
        Ok(recording)
    }

    fn refuse_obstacle(&self, recording: &Recording) -> Result<()> {
        let Some(stop @ Stop::Failed(..)) = &recording.stop else {
            return Ok(());
        };
        let text = Vec::from_iter(stop.text().split_whitespace()).join(" ");
        let obstacle = OBSTACLES
            .iter()
            .find(|(signs, _)| signs.iter().any(|it| text.contains(it)));
        obstacle.map_or(Ok(()), |(_, cure)| {
            let message = format!(
                "CMake {} cannot start here:\n{}",
                recording.release,
                stop.text()
            );
            Err(Error::new(message).in_file(&self.source).fix(*cure))
        })
    }

    /// The record starts with the directories as CMake spells them, which may be through a symlink.
    fn places(&self, sandbox: &Path, mirror: Option<&Mirror>, record: &str) -> Places {
        let field = |at| record.split(SEPARATOR).nth(at).unwrap_or_default();
        let (source, cmake_root, build) = (field(1), field(2), field(5));
        let mut places = Places::of(&self.source);
        places.mirror = mirror.map(|mirror| mirror.roots.clone());
        places.add(source, "$SOURCE");
        for sandbox in [&slashed(sandbox), paths::directory(build)] {
            if !sandbox.is_empty() {
                places.add(&format!("{sandbox}/{BUILD}"), "$BUILD");
                places.add(&format!("{sandbox}/{ROOT}"), "$ROOT");
                places.add(sandbox, "$SANDBOX");
            }
        }
        let borrowed = self
            .variation
            .modules
            .iter()
            .filter_map(|it| it.ancestors().nth(2));
        for root in std::iter::once(cmake_root.to_owned()).chain(borrowed.map(slashed)) {
            places.add(&root, "$CMAKE_ROOT");
        }
        if let Some(prefix) = cmake_root.rsplitn(3, '/').nth(2) {
            for name in ["cmake", "ctest", "cpack", "ccmake", "cmake-gui", "cmcldeps"] {
                let program = format!("{prefix}/bin/{name}{}", std::env::consts::EXE_SUFFIX);
                places.add(&program, &format!("$CMAKE_BIN/{name}"));
            }
        }
        places
    }
}

/// The flags that were added by the files which the project includes from outside.
fn included_flags(records: &[Record<'_>]) -> Vec<(String, Foreign)> {
    let is_outside = |file: &str| !file.starts_with("$SOURCE/") && !file.starts_with("$BUILD/");
    let (mut open, mut flags) = (Vec::new(), Vec::new());
    for &[_, file, snapshot] in records
        .iter()
        .filter(|it| it[0] == "included" && is_outside(it[1]))
    {
        match open.pop_if(|(other, _)| *other == file) {
            Some((_, before)) => {
                let source = Foreign {
                    file: file.to_owned(),
                    means: controls::FLAGS.to_owned(),
                    lookup: None,
                };
                let added = controls::Changed::between(before, snapshot).flags;
                let added = added.into_iter().filter(|it| !is_for_diagnostics(it));
                flags.extend(added.map(|flag| (flag, source.clone())));
            }
            None => open.push((file, snapshot)),
        }
    }
    flags
}

/// Whether a flag only changes what the compiler prints. A package chooses those by the compiler and the generator.
fn is_for_diagnostics(flag: &str) -> bool {
    (flag.starts_with("-W") && !flag.contains(',') && flag != "-Werror")
        || flag.starts_with("-fdiagnostics")
}

/// What could not be recorded.
fn limits(release: &Version, scan: &Scan) -> Vec<String> {
    let mut remarks = Vec::new();
    if !release.has(Feature::FileApi) {
        remarks.push(format!(
            "CMake {release} has no file API, so its build is not compared: only its lookups, and the variables \
             that the project reads"
        ));
    } else if !release.has(Feature::FullRecording) {
        remarks.push(format!(
            "CMake {release} is older than 3.16, so lookups made during project() may be left out"
        ));
    }
    let guarded = scan
        .guarded
        .iter()
        .filter(|name| Command::from_word(name).is_some_and(|it| it != Command::Package));
    remarks.extend(guarded.map(|name| {
        format!(
            "the project tests for a command _{name}, so {name} is not wrapped; its results are read from the \
             cache, and those of NO_CACHE calls and of find modules show only in the build"
        )
    }));
    remarks
}
