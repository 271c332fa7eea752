//! The presets files of a project, and those that they include.

use std::collections::BTreeMap;

use super::Read;
use super::expand::Expander;
use super::preset::Preset;
use crate::json::{self, Dialect, Value};
use crate::lang::Interpreter;
use crate::path;
use crate::release::Release;

pub(super) type Object = BTreeMap<String, Value>;

/// A key, the first version of the format that has it, and the JSON types of its value.
pub(super) type Key = (&'static str, u32, &'static [&'static str]);

const ROOT_KEYS: &[Key] = &[
    ("version", 1, &["NUMBER"]),
    ("cmakeMinimumRequired", 1, &["OBJECT"]),
    ("vendor", 1, &["OBJECT"]),
    ("configurePresets", 1, &["ARRAY"]),
    ("buildPresets", 2, &["ARRAY"]),
    ("testPresets", 2, &["ARRAY"]),
    ("include", 4, &["ARRAY"]),
    ("packagePresets", 6, &["ARRAY"]),
    ("workflowPresets", 6, &["ARRAY"]),
    ("$schema", 8, &["STRING"]),
];
const FIRST_WITH_COMMENTS: u32 = 10;
const FIRST_WITH_MACROS_IN_INCLUDES: u32 = 7;
/// From this version on, `${fileDir}` means the file that it is written in.
const FIRST_WITH_OWN_FILE_DIRECTORY: u32 = 12;

/// Every configure preset, before inheritance.
pub(super) fn read_all(cx: &Interpreter, source: &str) -> Read<Vec<Preset>> {
    let mut reader = Reader {
        cx,
        source,
        open: Vec::new(),
        done: Vec::new(),
        presets: Vec::new(),
    };
    let files = ["CMakePresets.json", "CMakeUserPresets.json"].map(|name| path::join(source, name));
    for file in files.iter().filter(|file| cx.files.exists(file)) {
        reader.read(file)?;
    }
    if reader.done.is_empty() {
        return Err(format!(
            "{source} has no CMakePresets.json or CMakeUserPresets.json."
        ));
    }
    Ok(reader.presets)
}

struct Reader<'a> {
    cx: &'a Interpreter,
    source: &'a str,
    /// Real paths: those being read, and those that have been.
    open: Vec<String>,
    done: Vec<String>,
    presets: Vec<Preset>,
}

impl Reader<'_> {
    fn read(&mut self, file: &str) -> Read<()> {
        let real = (self.cx.files.real_path(file)).unwrap_or_else(|| file.to_owned());
        if self.open.contains(&real) {
            return Err(format!("{file} includes itself."));
        }
        if !self.done.contains(&real) {
            let includes = (self.take_presets(file)).map_err(|cause| format!("{file}: {cause}"))?;
            self.open.push(real);
            includes.iter().try_for_each(|other| self.read(other))?;
            self.done.extend(self.open.pop());
        }
        Ok(())
    }

    /// The result is the files that it includes.
    fn take_presets(&mut self, file: &str) -> Read<Vec<String>> {
        let text = (self.cx.files.read_text(file)).map_err(|error| error.to_string())?;
        let Value::Object(mut root) =
            json::read(&text, Dialect::Revised).map_err(|error| error.to_string())?
        else {
            return Err("it is not a JSON object".into());
        };
        let version = self.version(&root)?;
        let directory = path::parent(file);
        root.retain(|key, _| key != "$comment" || version < FIRST_WITH_COMMENTS);
        check_keys(&root, ROOT_KEYS, version)?;
        self.check_minimum(&root)?;
        for mut value in items(root.remove("configurePresets")) {
            settle(&mut value, version, directory);
            self.presets.push(Preset::new(value, file, version)?);
        }
        let expander = Expander::for_file(self.cx, self.source, file, version);
        let includes = items(root.remove("include"))
            .into_iter()
            .map(|item| match item {
                Value::String(name) if version < FIRST_WITH_MACROS_IN_INCLUDES => Ok(name),
                Value::String(name) => expander.expand(&name),
                _ => Err("\"include\" takes file names".into()),
            });
        (includes.map(|name| Ok(self.cx.paths().collapse(&name?, directory)))).collect()
    }

    fn version(&self, root: &Object) -> Read<u32> {
        let release = self.cx.release;
        let newest = (release.newest_presets_version())
            .ok_or_else(|| format!("CMake {release} has no presets"))?;
        match root.get("version") {
            Some(&Value::Integer(version)) if (1..=newest.into()).contains(&version) => {
                Ok(version as u32)
            }
            _ => Err(format!(
                "for CMake {release}, \"version\" must be a number from 1 to {newest}"
            )),
        }
    }

    fn check_minimum(&self, root: &Object) -> Read<()> {
        let Some(Value::Object(parts)) = root.get("cmakeMinimumRequired") else {
            return Ok(());
        };
        let [major, minor, patch] = ["major", "minor", "patch"].map(|key| match parts.get(key) {
            Some(&Value::Integer(number)) => u32::try_from(number).unwrap_or(u32::MAX),
            _ => 0,
        });
        let (needed, release) = (Release::new(major, minor, patch), self.cx.release);
        if needed > release {
            return Err(format!(
                "it needs CMake {needed} or newer, and runs as {release}"
            ));
        }
        Ok(())
    }
}

fn items(array: Option<Value>) -> Vec<Value> {
    match array {
        Some(Value::Array(items)) => items,
        _ => Vec::new(),
    }
}

/// Does what depends on the file's own version, before inheritance mixes the files.
fn settle(value: &mut Value, version: u32, directory: &str) {
    match value {
        Value::String(text) if version >= FIRST_WITH_OWN_FILE_DIRECTORY => {
            *text = text.replace("${fileDir}", &directory.replace('$', "${dollar}"));
        }
        Value::Array(items) => (items.iter_mut()).for_each(|item| settle(item, version, directory)),
        Value::Object(members) => {
            members.retain(|key, _| key != "$comment" || version < FIRST_WITH_COMMENTS);
            (members.values_mut()).for_each(|member| settle(member, version, directory));
        }
        _ => {}
    }
}

pub(super) fn check_keys(object: &Object, known: &[Key], version: u32) -> Read<()> {
    for (key, value) in object {
        let Some((_, first, types)) = known.iter().find(|(name, ..)| name == key) else {
            return Err(format!(
                "\"{key}\" is not a key that version {version} has here"
            ));
        };
        if version < *first {
            return Err(format!("\"{key}\" needs version {first}"));
        }
        if !types.contains(&value.type_name()) {
            let types = types.join(" or ").to_ascii_lowercase();
            return Err(format!("\"{key}\" must be of the type {types}"));
        }
    }
    Ok(())
}
