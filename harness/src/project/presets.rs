//! The little that has to be known of a preset. CMake reads the rest, and reports what is wrong with the files.

use super::{Project, source};
use crate::platform::slashed;
use crate::releases::features::{Series, first_to_read_presets};
use indexmap::IndexMap;
use regex_lite::{Captures, Regex};
use serde_json::Value;
use std::path::{Path, PathBuf};

/// How many parents of a preset are followed, which ends a cycle.
const DEEPEST: usize = 16;

impl Project {
    /// The presets files, with those that they include.
    fn preset_files(&self) -> IndexMap<PathBuf, Value> {
        let names = ["CMakePresets.json", "CMakeUserPresets.json"];
        let mut pending = Vec::from(names.map(|name| self.source.join(name)));
        let mut files = IndexMap::new();
        while let Some(path) = pending.pop() {
            let path = crate::platform::folded(&path);
            let text = source::read(&path);
            let file = serde_json::from_str::<Value>(text.trim_start_matches('\u{feff}'));
            if let (Ok(file), false) = (file, files.contains_key(&path)) {
                let included = texts(&file["include"]).map(|name| self.expand(name, &path));
                pending.extend(included.map(|name| path.with_file_name("").join(name)));
                files.insert(path, file);
            }
        }
        files
    }

    /// The first series that can read the files of its preset.
    pub fn first_to_read_preset(&self) -> Option<Series> {
        self.preset.as_ref()?;
        let files = self.preset_files();
        let versions = files.values().filter_map(|file| file["version"].as_u64());
        first_to_read_presets(versions.max().unwrap_or(1))
    }

    /// All that the files of its preset say.
    pub(super) fn presets_text(&self) -> String {
        let files = self
            .preset
            .iter()
            .flat_map(|_| self.preset_files().into_values());
        files.map(|file| file.to_string()).collect()
    }

    /// The toolchain file that its preset names relative to its own build directory, as Conan's presets do.
    pub(super) fn toolchain_in_preset_build(&self) -> Option<PathBuf> {
        let fields = [
            "/toolchainFile",
            "/cacheVariables/CMAKE_TOOLCHAIN_FILE",
            "/cacheVariables/CMAKE_TOOLCHAIN_FILE/value",
        ];
        let file = fields.iter().find_map(|field| self.preset_field(field))?;
        let path = self
            .source
            .join(self.preset_field("/binaryDir")?)
            .join(&file);
        (Path::new(&file).is_relative() && path.is_file()).then_some(path)
    }

    /// A field, by its JSON pointer, of its preset or of the nearest parent that has it, with its macros expanded.
    pub(super) fn preset_field(&self, field: &str) -> Option<String> {
        let (text, file) = inherited(&self.preset_files(), self.preset.as_ref()?, field, DEEPEST)?;
        Some(self.expand(&text, &file))
    }

    fn expand(&self, text: &str, file: &Path) -> String {
        let environment = self.environment();
        let value = |found: &Captures<'_>| match (&found[1], &found[2]) {
            ("env" | "penv", name) => environment.get(name).cloned().unwrap_or_default(),
            (_, "sourceDir") => slashed(&self.source),
            (_, "sourceParentDir") => slashed(self.source.parent().unwrap_or(&self.source)),
            (_, "sourceDirName") => slashed(self.source.file_name().unwrap_or_default().as_ref()),
            (_, "fileDir") => slashed(file.parent().unwrap_or(file)),
            (_, "presetName") => self.preset.clone().unwrap_or_default(),
            (_, "hostSystemName") if cfg!(windows) => "Windows".to_owned(),
            (_, "hostSystemName") if cfg!(target_os = "macos") => "Darwin".to_owned(),
            (_, "hostSystemName") => "Linux".to_owned(),
            _ => found[0].to_owned(),
        };
        Regex::new(r"\$(\w*)\{(\w+)\}").map_or(text.to_owned(), |it| {
            it.replace_all(text, value).into_owned()
        })
    }
}

fn inherited(
    files: &IndexMap<PathBuf, Value>,
    name: &str,
    field: &str,
    room: usize,
) -> Option<(String, PathBuf)> {
    let (preset, file) = files.iter().find_map(|(path, file)| {
        let mut presets = file["configurePresets"].as_array()?.iter();
        Some((presets.find(|preset| preset["name"] == name)?, path))
    })?;
    let own = preset.pointer(field).and_then(Value::as_str);
    own.map(|text| (text.to_owned(), file.clone())).or_else(|| {
        texts(&preset["inherits"]).find_map(|it| inherited(files, it, field, room.checked_sub(1)?))
    })
}

/// A text, or those of a list.
fn texts(value: &Value) -> impl Iterator<Item = &str> {
    let items = value
        .as_array()
        .map_or(std::slice::from_ref(value), Vec::as_slice);
    items.iter().filter_map(Value::as_str)
}
