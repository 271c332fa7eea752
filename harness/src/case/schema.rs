//! The keys of a case. The reader accepts exactly these, and the JSON Schema is made from them.

use super::{Compatibility, Need, PackageRegistry, Pin};
use crate::platform::Platform;
use crate::yaml::Word;
use serde_json::{Map, Value, json};

/// A key's name, the schema definition of its value, and its meaning.
pub(super) type Key = (&'static str, &'static str, &'static str);

const RELEASES: Key = (
    "releases",
    "texts",
    "The releases that it applies to, such as \">=3.12, <4\". Default: all.",
);
const PLATFORMS: Key = (
    "platforms",
    "platforms",
    "The platforms that it applies to. Default: all.",
);
const TREE: Key = (
    "tree",
    "tree",
    "Files below $ROOT. No value is an empty file; a path that ends with / is a directory.",
);
const CACHE: Key = (
    "cache",
    "settings",
    "-D entries, as NAME or NAME:TYPE. A list is joined with ;",
);
const ENV: Key = (
    "env",
    "settings",
    "Environment variables. A list is joined with the platform's separator.",
);

pub(super) const CASE: &[Key] = &[
    ("title", "text", "The one behaviour that the case shows."),
    ("rules", "texts", "Ids in the rule list."),
    RELEASES,
    PLATFORMS,
    (
        "minimum",
        "text",
        "The version for cmake_minimum_required. Default: the release being run.",
    ),
    (
        "languages",
        "texts",
        "The languages for project(). Default: none.",
    ),
    ("needs", "needs", "What the case requires of the machine."),
    (
        "matrix",
        "matrix",
        "Repeats the case with $NAME replaced: a map gives every combination, a list gives rows.",
    ),
    (
        "project",
        "text",
        "A real project whose lookups are recorded, relative to this file. It needs no steps.",
    ),
    ("preset", "text", "The project's configure preset."),
    (
        "arguments",
        "texts",
        "Other arguments for CMake than -D, when it configures the project.",
    ),
    (
        "ignore",
        "texts",
        "Names and globs of the project's dependencies, variables and files that are not compared.",
    ),
    (
        "roots",
        "texts",
        "Environment variables by which the lock spells paths, such as CONDA_PREFIX.",
    ),
    (
        "pin",
        "pin",
        "With versions, the lock holds only what is found and its version.",
    ),
    ("toolchain", "text", "The text of a toolchain file."),
    TREE,
    CACHE,
    ENV,
    ("packages", "packages", "Entries of the package registries."),
    (
        "registry",
        "registry",
        "Keys of the Windows registry, with their values.",
    ),
    ("steps", "steps", "What the project does, in order."),
];

/// The keys that mean nothing without `project`.
pub(super) const OF_PROJECT: [&str; 5] = ["preset", "arguments", "ignore", "roots", "pin"];

pub(super) const STEP: &[Key] = &[
    (
        "find_file",
        "text",
        "The command's arguments, as CMake source.",
    ),
    (
        "find_path",
        "text",
        "The command's arguments, as CMake source.",
    ),
    (
        "find_library",
        "text",
        "The command's arguments, as CMake source.",
    ),
    (
        "find_program",
        "text",
        "The command's arguments, as CMake source.",
    ),
    (
        "find_package",
        "text",
        "The command's arguments, as CMake source.",
    ),
    ("code", "text", "Any CMake code."),
    (
        "configure",
        "configure",
        "Changes files or settings; later steps run in a new configure on the same cache.",
    ),
    (
        "expect",
        "settings",
        "Values that real CMake and the engine must both give. null means undefined.",
    ),
    (
        "observe",
        "texts",
        "Variables to record, beyond what the command always records.",
    ),
    (
        "either",
        "settings",
        "Variables whose value depends on how CMake was built, each with the values that it may have.",
    ),
    (
        "order",
        "texts",
        "true records the whole order of precedence; a list also expects it.",
    ),
    (
        "fails",
        "texts",
        "Whether the step raises an error: true, false, maybe, or the releases on which it does.",
    ),
    RELEASES,
    PLATFORMS,
];

pub(super) const CONFIGURE: &[Key] = &[
    ("remove", "texts", "Files and directories to delete first."),
    TREE,
    CACHE,
    ENV,
];

pub(super) const ENTRY: &[Key] = &[
    ("content", "text", "The file's text."),
    ("hex", "text", "The file's bytes, in hexadecimal."),
    ("executable", "text", "Whether the file can be run."),
    (
        "copy",
        "text",
        "Copies this directory or file, which is relative to the case's file.",
    ),
    ("link", "text", "Makes a symbolic link to this target."),
    (
        "package",
        "text",
        "Makes a directory that holds <package>Config.cmake.",
    ),
    ("version", "text", "Adds a version file to the package."),
    (
        "compatibility",
        "compatibility",
        "The requests that the version file accepts. Default: any-newer.",
    ),
    ("config", "text", "The text of the package's config file."),
];

pub(super) const REGISTRY_VALUE: &[Key] = &[
    ("expand", "text", "REG_EXPAND_SZ"),
    ("multi", "texts", "REG_MULTI_SZ"),
    ("dword", "text", "REG_DWORD"),
    ("qword", "text", "REG_QWORD"),
    ("binary", "text", "REG_BINARY, in hexadecimal"),
];

pub(super) fn names(keys: &[Key]) -> Vec<&'static str> {
    keys.iter().map(|(name, ..)| *name).collect()
}

fn reference(definition: &str) -> Value {
    json!({"$ref": format!("#/$defs/{definition}")})
}

fn object(keys: &[Key]) -> Value {
    let property = |(name, definition, meaning): &Key| {
        let mut property = reference(definition);
        property["description"] = json!(meaning);
        (name.to_string(), property)
    };
    json!({
        "type": "object",
        "properties": keys.iter().map(property).collect::<Map<_, _>>(),
        "patternProperties": {"^(\\$|<<$)": true},
        "additionalProperties": false,
    })
}

fn map_of(value: Value) -> Value {
    json!({"type": ["object", "null"], "additionalProperties": value})
}

fn one_of<W: Word>() -> Value {
    json!({"enum": W::ALL.iter().map(|value| value.word()).collect::<Vec<_>>()})
}

fn one_or_many(item: &Value) -> Value {
    json!({"anyOf": [item, {"type": "array", "items": item}]})
}

/// The JSON Schema of a case file, as text.
pub(crate) fn json_schema() -> String {
    let or_text = |schema: Value| json!({"anyOf": [schema, reference("text")]});
    let or_matrix_value =
        |schema: Value| json!({"anyOf": [schema, {"type": "string", "pattern": "\\$"}]});
    let mut schema = object(CASE);
    schema["$schema"] = json!("https://json-schema.org/draft/2020-12/schema");
    schema["title"] = json!("A cmconform case");
    schema["required"] = json!(["title"]);
    schema["anyOf"] = json!([{"required": ["steps"]}, {"required": ["project"]}]);
    schema["$defs"] = json!({
        "text": {"type": ["string", "number", "boolean", "null"]},
        "texts": one_or_many(&reference("text")),
        "settings": or_matrix_value(map_of(reference("texts"))),
        "platforms": {"anyOf": [one_or_many(&or_matrix_value(one_of::<Platform>())), {"const": "all"}]},
        "needs": one_or_many(&or_matrix_value(one_of::<Need>())),
        "compatibility": or_matrix_value(one_of::<Compatibility>()),
        "pin": or_matrix_value(one_of::<Pin>()),
        "matrix": {"type": ["object", "array"]},
        "tree": or_matrix_value(map_of(or_text(object(ENTRY)))),
        "packages": {
            "type": "object",
            "propertyNames": one_of::<PackageRegistry>(),
            "additionalProperties": reference("settings"),
        },
        "registry": map_of(map_of(json!({"anyOf": [object(REGISTRY_VALUE), reference("texts")]}))),
        "configure": or_text(object(CONFIGURE)),
        "steps": {"type": "array", "minItems": 1, "items": or_matrix_value(object(STEP))},
    });
    format!("{schema:#}\n")
}
