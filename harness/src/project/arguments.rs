//! The user's arguments for CMake, as every release understands them.

use super::{Project, registry};
use crate::error::{Error, Result};
use crate::platform::slashed;
use crate::text::native_path;
use std::path::PathBuf;

/// The options whose value is the next argument.
const WITH_VALUE: [&str; 7] = ["-C", "-D", "-U", "-G", "-T", "-A", "--preset"];

impl Project {
    fn given(&self) -> impl Iterator<Item = &String> {
        self.arguments.iter().chain(&self.variation.arguments)
    }

    /// All but the source and build directories.
    pub fn own_arguments(&self) -> Result<Vec<String>> {
        let mut arguments = vec!["--no-warn-unused-cli".to_owned()];
        arguments.extend(self.preset.iter().map(|name| format!("--preset={name}")));
        // The scratch directory stands in for the preset's build directory.
        arguments.extend(
            self.toolchain_in_preset_build()
                .map(|it| format!("-DCMAKE_TOOLCHAIN_FILE={}", slashed(&it))),
        );
        let mut given = self.given();
        while let Some(argument) = given.next() {
            let (option, value) = argument
                .split_once('=')
                .map_or((argument.as_str(), None), |(a, b)| (a, Some(b)));
            let variable = match option {
                "--toolchain" => "CMAKE_TOOLCHAIN_FILE",
                "--install-prefix" => "CMAKE_INSTALL_PREFIX",
                "-P" | "-E" | "-N" | "--build" | "--install" | "--workflow" => {
                    return Err(not_passed_on(argument));
                }
                _ if WITH_VALUE.contains(&argument.as_str()) => {
                    arguments.extend([argument].into_iter().chain(given.next()).cloned());
                    continue;
                }
                // CMake would take a directory for the sources, or for a build directory to write into.
                _ if ["-B", "-S", "-H"].iter().any(|it| option.starts_with(it))
                    || (!argument.starts_with('-') && self.locate(argument).is_dir()) =>
                {
                    return Err(not_passed_on(argument));
                }
                _ => {
                    arguments.push(argument.clone());
                    continue;
                }
            };
            // Before 3.21 these options are unknown, and some releases pass over them in silence.
            let lacks_value = || Error::new(format!("`{option}` lacks its path"));
            let written = value.or_else(|| given.next().map(String::as_str));
            let written = written.ok_or_else(lacks_value)?;
            let path = match self.locate(written) {
                path if path.exists() => slashed(&std::path::absolute(path)?),
                _ => written.to_owned(),
            };
            arguments.push(format!("-D{variable}={path}"));
        }
        arguments.extend(registry::ARGUMENTS.map(str::to_owned));
        Ok(arguments)
    }

    fn locate(&self, argument: &str) -> PathBuf {
        self.working_directory.join(native_path(argument))
    }

    /// The name and value of each `-D`.
    pub fn definitions(&self) -> Vec<(String, String)> {
        let arguments = self.own_arguments().unwrap_or_default();
        let definition = |pair: &[String]| {
            let is_apart = pair[0] == "-D";
            let text = pair[1].strip_prefix(if is_apart { "" } else { "-D" })?;
            let (name, value) = text.split_once('=')?;
            Some((name.split(':').next()?.to_owned(), value.to_owned()))
        };
        arguments.windows(2).filter_map(definition).collect()
    }

    /// The scripts that the arguments name, such as a toolchain file.
    pub(super) fn toolchain_files(&self) -> Vec<PathBuf> {
        let values = self.definitions().into_iter().map(|(_, value)| value);
        let scripts = values.filter(|value| value.ends_with(".cmake"));
        scripts.map(|value| self.locate(&value)).collect()
    }

    /// Whether the user has chosen a generator, in any way.
    pub fn names_generator(&self) -> bool {
        self.given().any(|argument| argument.starts_with("-G"))
            || self.environment().contains_key("CMAKE_GENERATOR")
            || self.preset_field("/generator").is_some()
    }
}

fn not_passed_on(argument: &str) -> Error {
    Error::new(format!("`{argument}` cannot be passed on to CMake"))
        .fix("--project names the sources, and they are configured in a scratch directory")
}
