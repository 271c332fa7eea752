//! The presets files of a project, and those that they include.

use std::collections::{BTreeMap, BTreeSet};

use super::expand::Expander;
use super::preset::{Preset, Step, as_text};
use super::{Read, schema};
use crate::json::{self, Value};
use crate::lang::Interpreter;
use crate::path;
use crate::release::Release;

pub(super) type Object = BTreeMap<String, Value>;

/// The presets that a file defines or includes, which are those that it may inherit from.
type Visible = BTreeSet<(Step, String)>;

const FIRST_WITH_COMMENTS: u32 = 10;
const FIRST_WITH_MACROS_IN_INCLUDES: u32 = 7;
/// From this version on, `${fileDir}` means the file that it is written in.
const FIRST_WITH_OWN_FILE_DIRECTORY: u32 = 12;

/// Every preset, before inheritance.
pub(super) fn read_all(cx: &Interpreter, source: &str) -> Read<Vec<Preset>> {
    let mut reader = Reader {
        cx,
        source,
        open: Vec::new(),
        done: BTreeMap::new(),
        presets: Vec::new(),
    };
    let files = ["CMakePresets.json", "CMakeUserPresets.json"].map(|name| path::join(source, name));
    let mut visible = Visible::new();
    for file in files.iter().filter(|file| cx.files.exists(file)) {
        visible = reader.read(file, visible)?;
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
    done: BTreeMap<String, Visible>,
    presets: Vec<Preset>,
}

impl Reader<'_> {
    fn read(&mut self, file: &str, mut visible: Visible) -> Read<Visible> {
        let real = (self.cx.files.real_path(file)).unwrap_or_else(|| file.to_owned());
        if self.open.contains(&real) {
            return Err(format!("{file} includes itself."));
        }
        if let Some(known) = self.done.get(&real) {
            return Ok(known.clone());
        }
        let (presets, includes) = self
            .parse(file)
            .map_err(|cause| format!("{file}: {cause}"))?;
        self.open.push(real.clone());
        for other in includes {
            visible.extend(self.read(&other, Visible::new())?);
        }
        self.open.pop();
        visible.extend(presets.iter().map(|one| (one.step, one.name.clone())));
        for preset in &presets {
            let is_unseen = |name: &&String| !visible.contains(&(preset.step, (*name).clone()));
            if let Some(name) = preset.parents.iter().find(is_unseen) {
                return Err(preset.blame(&format!(
                    "it inherits from {name}, which its file neither defines nor includes"
                )));
            }
        }
        self.presets.extend(presets);
        self.done.insert(real, visible.clone());
        Ok(visible)
    }

    /// The file's own presets, and the files that it includes.
    fn parse(&self, file: &str) -> Read<(Vec<Preset>, Vec<String>)> {
        let text = (self.cx.files.read_text(file)).map_err(|error| error.to_string())?;
        let syntax = self.cx.release.presets_syntax();
        let Value::Object(mut root) =
            json::read_as(&text, syntax).map_err(|error| error.to_string())?
        else {
            return Err("it is not a JSON object".into());
        };
        let version = self.version(&root)?;
        let directory = path::parent(file);
        settle_members(&mut root, version, directory);
        schema::check(&root, version)?;
        self.check_minimum(&root)?;
        let mut presets = Vec::new();
        for step in Step::ALL {
            for value in items(root.remove(step.key())) {
                presets.push(Preset::new(step, value, file, version)?);
            }
        }
        let expander = Expander::for_file(self.cx, self.source, file, version);
        let names = items(root.remove("include"));
        let includes = names
            .iter()
            .filter_map(|name| as_text(Some(name)))
            .map(|name| {
                let name = match version < FIRST_WITH_MACROS_IN_INCLUDES {
                    true => name.to_owned(),
                    false => expander.expand(name)?,
                };
                Ok(self.cx.paths().collapse(&name, directory))
            });
        Ok((presets, includes.collect::<Read<_>>()?))
    }

    fn version(&self, root: &Object) -> Read<u32> {
        let release = self.cx.release;
        let newest = (release.newest_presets_version())
            .ok_or_else(|| format!("CMake {release} has no presets"))?;
        schema::as_integer(root.get("version"))
            .filter(|version| (1..=newest).contains(version))
            .ok_or_else(|| {
                format!("for CMake {release}, \"version\" must be a number from 1 to {newest}")
            })
    }

    fn check_minimum(&self, root: &Object) -> Read<()> {
        let Some(Value::Object(parts)) = root.get("cmakeMinimumRequired") else {
            return Ok(());
        };
        let [major, minor, patch] =
            ["major", "minor", "patch"].map(|key| schema::as_integer(parts.get(key)).unwrap_or(0));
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
        Value::Object(members) => settle_members(members, version, directory),
        _ => {}
    }
}

fn settle_members(members: &mut Object, version: u32, directory: &str) {
    members.retain(|key, _| key != "$comment" || version < FIRST_WITH_COMMENTS);
    (members.values_mut()).for_each(|member| settle(member, version, directory));
}
