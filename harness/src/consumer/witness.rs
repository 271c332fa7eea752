//! The small consumer that proves a failure, by failing with plain CMake.

use super::Package;
use super::inspector::Inspector;
use super::lists::{Consumer, Files, Program};
use crate::error::Result;
use crate::project::{Scratch, quotable};
use crate::releases::Version;
use std::path::Path;

#[derive(Clone, Debug)]
pub(crate) struct Witness {
    consumer: Consumer,
    program: Option<Program>,
    /// Text that it must print, so that it does not fail for another reason.
    expected: String,
    /// More files, by name.
    scripts: Vec<(String, String)>,
}

impl Witness {
    pub(super) fn new(consumer: &Consumer, program: Option<&Program>) -> Self {
        Self {
            consumer: consumer.clone(),
            program: program.cloned(),
            expected: String::new(),
            scripts: Vec::new(),
        }
    }

    pub(super) fn printing(mut self, text: &str) -> Self {
        text.clone_into(&mut self.expected);
        self
    }

    pub(super) fn ending_with(mut self, code: &str) -> Self {
        self.consumer.after += code;
        self
    }

    /// Makes it stop with `message` if `condition` holds.
    pub(super) fn stopping_if(self, condition: &str, message: &str) -> Self {
        let message = quotable(message);
        self.ending_with(&format!(
            "if({condition})\n  message(FATAL_ERROR \"{message}\")\nendif()\n"
        ))
        .printing("(message)")
    }

    /// Makes its build run a CMake script.
    pub(super) fn running(mut self, name: &str, script: String) -> Self {
        self.scripts.push((format!("{name}.cmake"), script));
        self.ending_with(&format!(
            "add_custom_target({name} ALL ${{CMAKE_COMMAND}} -P \"${{CMAKE_SOURCE_DIR}}/{name}.cmake\")\n"
        ))
        .printing(&format!("{name}.cmake:"))
    }

    /// Writes it as a project that needs none of the user's `-D` arguments.
    pub fn write(
        &self,
        package: &Package,
        release: &Version,
        title: &str,
        directory: &Path,
    ) -> Result<()> {
        let Files(mut files) = self
            .consumer
            .files(self.program.as_slice(), package, release);
        let mut heading = format!(
            "# {}\n# With CMake {release}, this fails: cmake -S . -B build && cmake --build build\n",
            title.replace(['\n', '\r'], " ")
        );
        for (name, value) in package.definitions() {
            let value = quotable(value);
            heading += &format!("set({name} \"{value}\" CACHE STRING \"\")\n");
        }
        files[0].1.insert_str(0, &heading);
        files.extend(self.scripts.iter().cloned());
        Files(files).write(directory)
    }

    /// Configures and builds it in a fresh directory, with nothing recorded.
    pub(super) fn fails(&self, inspector: &Inspector<'_>) -> Result<bool> {
        let (package, cmake) = (inspector.package, inspector.cmake);
        let scratch = Scratch::new()?;
        let source = scratch.path().join("source");
        self.write(package, &cmake.version, "", &source)?;
        let build = scratch.build().display().to_string();
        let mut configure = vec![
            format!("-H{}", source.display()),
            format!("-B{build}"),
            // A search deletes stale entries from the user's registry.
            "-DCMAKE_FIND_PACKAGE_NO_PACKAGE_REGISTRY=ON".to_owned(),
        ];
        configure.extend(package.cmake_arguments());
        let mut build = vec!["--build".to_owned(), build];
        build.extend(
            (self.consumer.build_type.iter()).flat_map(|it| ["--config".into(), it.clone()]),
        );
        for arguments in [configure, build] {
            let status = scratch.run(cmake, &arguments, inspector.limits)?;
            if !status.is_some_and(|status| status.success()) {
                return Ok(scratch.output().concat().contains(&self.expected));
            }
        }
        Ok(false)
    }
}
