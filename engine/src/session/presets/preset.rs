//! One preset, and what it inherits.

use super::Read;
use super::file::Object;
use crate::json::Value;
use crate::lang::CacheType;

/// What a preset is for. Only a configure preset is ever used, but CMake refuses a file with any broken one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Step {
    Configure,
    Build,
    Test,
    Package,
}

impl Step {
    pub(super) const ALL: [Self; 4] = [Self::Configure, Self::Build, Self::Test, Self::Package];

    pub(super) fn key(self) -> &'static str {
        match self {
            Self::Configure => "configurePresets",
            Self::Build => "buildPresets",
            Self::Test => "testPresets",
            Self::Package => "packagePresets",
        }
    }
}

pub(super) struct Preset {
    pub(super) step: Step,
    pub(super) name: String,
    pub(super) file: String,
    pub(super) version: u32,
    pub(super) is_hidden: bool,
    pub(super) parents: Vec<String>,
    pub(super) fields: Object,
}

impl Preset {
    pub(super) fn new(step: Step, value: Value, file: &str, version: u32) -> Read<Self> {
        let Value::Object(mut fields) = value else {
            return Err("a preset must be an object".into());
        };
        fields.retain(|_, value| !matches!(value, Value::String(text) if text.is_empty()));
        let Some(Value::String(name)) = fields.remove("name") else {
            return Err("a preset has no name".into());
        };
        let blame = |cause: String| format!("in the preset \"{name}\", {cause}");
        let parents = match fields.remove("inherits") {
            Some(Value::Array(items)) => items,
            other => Vec::from_iter(other),
        };
        let parents = parents.into_iter().map(|parent| match parent {
            Value::String(name) => Ok(name),
            _ => Err(blame("\"inherits\" takes names".into())),
        });
        let parents = parents.collect::<Read<_>>()?;
        for key in ["architecture", "toolset"] {
            if let Some(text @ Value::String(_)) = fields.get_mut(key) {
                *text = Value::Object([("value".to_owned(), text.clone())].into());
            }
        }
        Ok(Self {
            step,
            name,
            file: file.to_owned(),
            version,
            is_hidden: fields.remove("hidden") == Some(Value::Boolean(true)),
            parents,
            fields,
        })
    }

    pub(super) fn blame(&self, cause: &str) -> String {
        let Self { file, name, .. } = self;
        format!("{file}: the preset \"{name}\" cannot be used: {cause}.")
    }

    pub(super) fn text(&self, key: &str) -> Option<&str> {
        as_text(self.fields.get(key))
    }

    pub(super) fn members(&self, key: &str) -> impl Iterator<Item = (&String, &Value)> {
        as_object(self.fields.get(key)).into_iter().flatten()
    }

    /// The architecture or toolset, unless it is only meant for an IDE.
    pub(super) fn generator_option(&self, key: &str) -> Option<&str> {
        let option = as_object(self.fields.get(key))?;
        as_text(option.get("value")).filter(|_| as_text(option.get("strategy")) != Some("external"))
    }

    /// Takes what it lacks from `parent`.
    fn take_from(&mut self, parent: &Self) {
        for (key, theirs) in &parent.fields {
            match (self.fields.get_mut(key), theirs) {
                (None, Value::Null) => {}
                (None, _) => drop(self.fields.insert(key.clone(), theirs.clone())),
                (Some(Value::Object(own)), Value::Object(theirs)) if key != "condition" => {
                    for (name, value) in theirs {
                        own.entry(name.clone()).or_insert_with(|| value.clone());
                    }
                }
                (Some(_), _) => {}
            }
        }
    }
}

/// Gives each preset what it inherits. An earlier parent wins over a later one.
pub(super) fn inherit(mut waiting: Vec<Preset>) -> Read<Vec<Preset>> {
    let mut done: Vec<Preset> = Vec::new();
    while let Some(first) = waiting.first() {
        let find = |step, name: &String| {
            (done.iter()).find(|known| (known.step, &known.name) == (step, name))
        };
        let is_ready = |one: &Preset| {
            one.parents
                .iter()
                .all(|name| find(one.step, name).is_some())
        };
        let Some(next) = waiting.iter().position(is_ready) else {
            return Err(first.blame("the presets that it inherits from form a circle"));
        };
        let mut preset = waiting.remove(next);
        let step = preset.step;
        if find(step, &preset.name).is_some() {
            return Err(preset.blame("another preset has the same name"));
        }
        for parent in preset
            .parents
            .clone()
            .iter()
            .filter_map(|name| find(step, name))
        {
            preset.take_from(parent);
        }
        done.push(preset);
    }
    Ok(done)
}

/// The type and the unexpanded value; `None` where a preset takes an inherited entry away.
pub(super) fn cache_entry(value: &Value) -> Read<Option<(CacheType, &str)>> {
    let word = |is_true: &bool| if *is_true { "TRUE" } else { "FALSE" };
    let members = as_object(Some(value));
    let kind = match as_text(members.and_then(|members| members.get("type"))) {
        None | Some("") => CacheType::Uninitialized,
        Some(name) => CacheType::parse(name).unwrap_or(CacheType::String),
    };
    match (value, members.and_then(|members| members.get("value"))) {
        (Value::Null, _) => Ok(None),
        (Value::Boolean(flag), _) => Ok(Some((CacheType::Bool, word(flag)))),
        (_, Some(Value::Boolean(flag))) => Ok(Some((kind, word(flag)))),
        (Value::String(text), _) | (_, Some(Value::String(text))) => Ok(Some((kind, text))),
        _ => Err("a cache variable that is an object needs a \"value\"".into()),
    }
}

pub(super) fn as_text(value: Option<&Value>) -> Option<&str> {
    match value? {
        Value::String(text) => Some(text),
        _ => None,
    }
}

fn as_object(value: Option<&Value>) -> Option<&Object> {
    match value? {
        Value::Object(members) => Some(members),
        _ => None,
    }
}
