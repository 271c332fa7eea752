//! Which keys a presets file may have in each version of the format, and the types of their values.

use std::ops::RangeInclusive;

use super::Read;
use super::file::Object;
use crate::json::Value;
use Shape::{AnyObject, Boolean, Condition, Either, Integer, List, Map, Null, Record, Text, Word};

#[derive(Clone, Copy)]
enum Shape {
    Null,
    Boolean,
    Integer,
    Text,
    Word(&'static [&'static str]),
    AnyObject,
    List(&'static Shape),
    /// An object whose keys the user chooses.
    Map(&'static Shape),
    Record(&'static [Key]),
    /// An object whose keys depend on its `type`.
    Condition,
    Either(&'static [Shape]),
}

/// A name, the versions of the format that have it, and its value.
type Key = (&'static str, RangeInclusive<u32>, Shape);

const fn from(version: u32) -> RangeInclusive<u32> {
    version..=u32::MAX
}

const TEXTS: Shape = Either(&[Text, List(&Text)]);
const INNER_CONDITION: Shape = Either(&[Boolean, Condition]);

#[rustfmt::skip]
const ROOT: &[Key] = &[
    ("version", from(1), Integer),
    ("cmakeMinimumRequired", from(1), Record(&[
        ("major", from(1), Integer), ("minor", from(1), Integer), ("patch", from(1), Integer),
    ])),
    ("vendor", from(1), AnyObject),
    ("configurePresets", from(1), List(&Record(CONFIGURE_PRESET))),
    ("buildPresets", from(2), List(&AnyObject)),
    ("testPresets", from(2), List(&AnyObject)),
    ("include", from(4), List(&Text)),
    ("packagePresets", from(6), List(&AnyObject)),
    ("workflowPresets", from(6), List(&AnyObject)),
    ("$schema", from(8), Text),
];

#[rustfmt::skip]
const CONFIGURE_PRESET: &[Key] = &[
    ("name", from(1), Text),
    ("hidden", from(1), Boolean),
    ("inherits", from(1), TEXTS),
    ("vendor", from(1), AnyObject),
    ("displayName", from(1), Text),
    ("description", from(1), Text),
    ("generator", from(1), Text),
    ("architecture", from(1), GENERATOR_OPTION),
    ("toolset", from(1), GENERATOR_OPTION),
    ("binaryDir", from(1), Text),
    ("cmakeExecutable", from(1), Text),
    ("cacheVariables", from(1), Map(&Either(&[Null, Boolean, Text, Record(&[
        ("type", from(1), Text), ("value", from(1), Either(&[Boolean, Text])),
    ])]))),
    ("environment", from(1), Map(&Either(&[Null, Text]))),
    ("warnings", from(1), Record(&[
        ("dev", 1..=11, Boolean), ("deprecated", from(1), Boolean), ("uninitialized", from(1), Boolean),
        ("unusedCli", from(1), Boolean), ("systemVars", from(1), Boolean), ("author", from(12), Boolean),
        ("experimental", from(12), Boolean), ("installAbsoluteDestination", from(12), Boolean),
        ("policy", from(12), Boolean), ("nonTargetDirective", from(13), Boolean), ("strict", from(13), Boolean),
    ])),
    ("errors", from(1), Record(&[
        ("dev", 1..=11, Boolean), ("deprecated", from(1), Boolean), ("uninitialized", from(12), Boolean),
        ("unusedCli", from(12), Boolean), ("author", from(12), Boolean),
        ("experimental", from(12), Boolean), ("installAbsoluteDestination", from(12), Boolean),
        ("policy", from(12), Boolean), ("nonTargetDirective", from(13), Boolean), ("strict", from(13), Boolean),
    ])),
    ("debug", from(1), Record(&[
        ("output", from(1), Boolean), ("tryCompile", from(1), Boolean), ("find", from(1), Boolean),
    ])),
    ("condition", from(3), Either(&[Null, Boolean, Condition])),
    ("installDir", from(3), Text),
    ("toolchainFile", from(3), Text),
    ("trace", from(7), Record(&[
        ("mode", from(7), Word(&["on", "off", "expand"])), ("format", from(7), Word(&["human", "json-v1"])),
        ("source", from(7), TEXTS), ("redirect", from(7), Text),
    ])),
    ("graphviz", from(10), Text),
];

#[rustfmt::skip]
const GENERATOR_OPTION: Shape = Either(&[Text, Record(&[
    ("value", from(1), Text), ("strategy", from(1), Word(&["set", "external"])),
])]);

/// The keys that each type of condition needs beside `type`.
fn condition_keys(kind: &str) -> Option<&'static [(&'static str, Shape)]> {
    Some(match kind {
        "const" => &[("value", Boolean)],
        "equals" | "notEquals" => &[("lhs", Text), ("rhs", Text)],
        "inList" | "notInList" => &[("string", Text), ("list", List(&Text))],
        "matches" | "notMatches" => &[("string", Text), ("regex", Text)],
        "anyOf" | "allOf" => &[("conditions", List(&INNER_CONDITION))],
        "not" => &[("condition", INNER_CONDITION)],
        _ => return None,
    })
}

/// CMake takes `3.0` for `3`.
pub(super) fn as_integer(value: Option<&Value>) -> Option<u32> {
    match *value? {
        Value::Integer(number) => number.try_into().ok(),
        Value::Real(number) => Some(number as u32).filter(|whole| f64::from(*whole) == number),
        _ => None,
    }
}

/// The error gives the path to the value, such as `.configurePresets[2].warnings`.
pub(super) fn check(root: &Object, version: u32) -> Read<()> {
    check_record(root, ROOT, version, "")
}

fn check_record(members: &Object, keys: &[Key], version: u32, path: &str) -> Read<()> {
    for (name, value) in members {
        let path = format!("{path}.{name}");
        let (_, versions, shape) = (keys.iter().find(|(known, ..)| known == name))
            .ok_or_else(|| format!("{path} is not a known key"))?;
        let is_empty = matches!(value, Value::String(text) if text.is_empty());
        if version < *versions.start() && !is_empty {
            return Err(format!("{path} needs version {}", versions.start()));
        }
        if version > *versions.end() {
            return Err(format!("{path} ends with version {}", versions.end()));
        }
        shape.check(value, version, &path)?;
    }
    Ok(())
}

fn check_condition(members: &Object, version: u32, path: &str) -> Read<()> {
    let keys = (super::preset::as_text(members.get("type")).and_then(condition_keys))
        .ok_or_else(|| format!("{path}.type is not a type of condition"))?;
    let is_known = |name: &str| name == "type" || keys.iter().any(|(known, _)| *known == name);
    if let Some(name) = members.keys().find(|name| !is_known(name)) {
        return Err(format!("{path}.{name} is not a known key"));
    }
    keys.iter().try_for_each(|(name, shape)| {
        let path = format!("{path}.{name}");
        let value = (members.get(*name)).ok_or_else(|| format!("{path} is missing"))?;
        shape.check(value, version, &path)
    })
}

impl Shape {
    fn check(self, value: &Value, version: u32, path: &str) -> Read<()> {
        let shape = (self.choice_for(value))
            .ok_or_else(|| format!("{path} must be {}", self.description()))?;
        match (shape, value) {
            (List(item), Value::Array(items)) => (items.iter().enumerate())
                .try_for_each(|(at, value)| item.check(value, version, &format!("{path}[{at}]"))),
            (Map(item), Value::Object(members)) => {
                (members.iter()).try_for_each(|(name, value)| {
                    item.check(value, version, &format!("{path}.{name}"))
                })
            }
            (Record(keys), Value::Object(members)) => check_record(members, keys, version, path),
            (Condition, Value::Object(members)) => check_condition(members, version, path),
            _ => Ok(()),
        }
    }

    /// The shape that fits the value, leaving aside what the value contains.
    fn choice_for(self, value: &Value) -> Option<Self> {
        let fits = match (self, value) {
            (Either(shapes), _) => return shapes.iter().find_map(|one| one.choice_for(value)),
            (Integer, _) => as_integer(Some(value)).is_some(),
            (Word(words), Value::String(text)) => words.contains(&text.as_str()),
            (Null, Value::Null)
            | (Boolean, Value::Boolean(_))
            | (Text, Value::String(_))
            | (List(_), Value::Array(_))
            | (AnyObject | Map(_) | Record(_) | Condition, Value::Object(_)) => true,
            _ => false,
        };
        fits.then_some(self)
    }

    fn description(self) -> String {
        match self {
            Null => "null".into(),
            Boolean => "a boolean".into(),
            Integer => "a whole number".into(),
            Text => "a string".into(),
            Word(words) => format!("one of {}", words.join(", ")),
            List(_) => "an array".into(),
            AnyObject | Map(_) | Record(_) | Condition => "an object".into(),
            Either(shapes) => {
                Vec::from_iter(shapes.iter().map(|one| one.description())).join(" or ")
            }
        }
    }
}
