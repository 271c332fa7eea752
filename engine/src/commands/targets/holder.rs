//! Anything that has properties, and reading and changing them.

use super::{computed, target_named};
use crate::lang::{CacheType, DirectoryId, Interpreter, Outcome, Properties, value};
use crate::release::change;
use crate::targets::definitions::{self, Owner};
use crate::targets::{Edit, TargetId, properties};

pub(super) enum Holder<'a> {
    Global,
    Directory(DirectoryId),
    /// With the name that it was asked for by, which may be an alias.
    Target(TargetId, &'a str),
    /// With its absolute path.
    Source(DirectoryId, String),
    Test(DirectoryId, &'a str),
    Rule(DirectoryId, &'a str),
    /// With its place among the target's sets.
    FileSet(TargetId, usize),
    Cache(&'a str),
    Install(&'a str),
}

pub(super) fn owner_named(cx: &Interpreter, word: &str) -> Outcome<Owner> {
    Ok(match word {
        "GLOBAL" => Owner::Global,
        "DIRECTORY" => Owner::Directory,
        "TARGET" => Owner::Target,
        "SOURCE" => Owner::Source,
        "TEST" => Owner::Test,
        "VARIABLE" => Owner::Variable,
        "CACHE" => Owner::Cache,
        "INSTALL" => Owner::Install,
        "FILE_SET" if cx.has(change::FILE_SET_PROPERTIES) => Owner::FileSet,
        "RULE" if cx.has(change::CUSTOM_RULES) => Owner::Rule,
        _ => {
            return Err(
                format!("\"{word}\" is not a scope such as GLOBAL, DIRECTORY or TARGET.").into(),
            );
        }
    })
}

pub(super) fn directory_named(cx: &Interpreter, path: &str) -> Outcome<DirectoryId> {
    if path.is_empty() {
        return Ok(cx.current_directory);
    }
    let found = cx.find_directory(path);
    Ok(found
        .ok_or_else(|| format!("\"{path}\" is not a directory that the project has added yet."))?)
}

/// What a command's arguments say to look at: names, then perhaps where they belong.
#[derive(Default)]
pub(super) struct Selection<'a> {
    pub(super) names: Vec<&'a str>,
    directories: Vec<DirectoryId>,
    target: Option<TargetId>,
}

impl<'a> Selection<'a> {
    pub(super) fn parse(
        cx: &Interpreter,
        owner: Owner,
        words: impl IntoIterator<Item = &'a String>,
    ) -> Outcome<Self> {
        let is_keyword = |word: &str| match (owner, word) {
            (Owner::Source, "DIRECTORY" | "TARGET_DIRECTORY") => {
                cx.has(change::SOURCE_PROPERTY_DIRECTORIES)
            }
            (Owner::Test, "DIRECTORY") => cx.has(change::TEST_PROPERTY_DIRECTORIES),
            (Owner::FileSet, "TARGET") => true,
            _ => false,
        };
        let (mut selection, mut keyword) = (Self::default(), "");
        for word in words {
            match keyword {
                _ if is_keyword(word) => keyword = word,
                "DIRECTORY" => selection.directories.push(directory_named(cx, word)?),
                "TARGET_DIRECTORY" => selection
                    .directories
                    .push(cx.targets[target_named(cx, word)?].directory),
                "TARGET" => selection.target = Some(target_named(cx, word)?),
                _ => selection.names.push(word),
            }
        }
        if selection.directories.is_empty() {
            if keyword.ends_with("DIRECTORY") {
                return Err(format!("{keyword} needs a value.").into());
            }
            selection.directories.push(cx.current_directory);
        }
        Ok(selection)
    }

    /// Whatever `name` stands for, once for each directory.
    pub(super) fn holders(
        &self,
        cx: &Interpreter,
        owner: Owner,
        name: &'a str,
    ) -> Outcome<Vec<Holder<'a>>> {
        let holder = |directory: &DirectoryId| -> Outcome<Holder<'a>> {
            Ok(match owner {
                Owner::Directory => Holder::Directory(directory_named(cx, name)?),
                Owner::Target => Holder::Target(target_named(cx, name)?, name),
                Owner::Source if cx.has(change::SOURCE_NAMES_ARE_TIDIED) => {
                    Holder::Source(*directory, cx.source_path(name))
                }
                Owner::Source => Holder::Source(*directory, super::anchored(cx, name)),
                Owner::Test => Holder::Test(*directory, name),
                Owner::Rule => Holder::Rule(*directory, name),
                Owner::FileSet => self.file_set(cx, name)?,
                Owner::Cache => Holder::Cache(name),
                Owner::Install => Holder::Install(name),
                Owner::Global if name.is_empty() => Holder::Global,
                Owner::Global => return Err("GLOBAL takes no name.".into()),
                Owner::Variable | Owner::CachedVariable => {
                    return Err("Variables have no properties to set.".into());
                }
            })
        };
        self.directories.iter().map(holder).collect()
    }

    fn file_set(&self, cx: &Interpreter, name: &str) -> Outcome<Holder<'a>> {
        let id = self
            .target
            .ok_or("FILE_SET needs TARGET and the name of a target.")?;
        let place = cx.targets[id]
            .file_sets
            .iter()
            .position(|set| set.name == name);
        let place = place.ok_or_else(|| format!("The target has no file set \"{name}\"."))?;
        Ok(Holder::FileSet(id, place))
    }
}

fn missing(what: &str, name: &str) -> String {
    format!("There is no {what} named \"{name}\".")
}

impl Holder<'_> {
    pub(super) fn get(&self, cx: &Interpreter, property: &str) -> Outcome<Option<String>> {
        let stored = |properties: Option<&Properties>| properties?.get(property).cloned();
        let inherited = |owner: Owner, directory: DirectoryId| {
            let is_inherited = cx.targets.definitions.is_inherited(owner, property);
            is_inherited
                .then(|| definitions::inherited(cx, directory, property).map(str::to_owned))?
        };
        Ok(match self {
            Self::Global => {
                stored(Some(&cx.global_properties)).or_else(|| computed::global(cx, property))
            }
            Self::Directory(id) => stored(Some(&cx.directories[*id].properties))
                .or_else(|| computed::directory(cx, *id, property))
                .or_else(|| inherited(Owner::Directory, *id)),
            Self::Target(id, name) => target_property(cx, *id, name, property),
            Self::Source(directory, path) => {
                let own = stored(cx.targets.sources.get(&(*directory, path.clone())));
                computed::source(
                    cx,
                    path,
                    property,
                    own.or_else(|| inherited(Owner::Source, *directory)),
                )
            }
            Self::Test(directory, name) => {
                let test = cx.targets.tests.get(&(*directory, (*name).to_owned()));
                stored(Some(test.ok_or_else(|| missing("test", name))?))
                    .or_else(|| inherited(Owner::Test, *directory))
            }
            Self::Rule(directory, name) => {
                let rule = cx.targets.rules.get(&(*directory, (*name).to_owned()));
                stored(Some(rule.ok_or_else(|| missing("rule", name))?))
            }
            Self::FileSet(id, place) => {
                let set = &cx.targets[*id].file_sets[*place];
                match property {
                    "SOURCES" => None,
                    "TYPE" | "SCOPE" | "BASE_DIRS" if !cx.has(change::SOURCE_SETS) => None,
                    "TYPE" => Some(set.kind.name().to_owned()),
                    "SCOPE" => Some(set.visibility.name().to_owned()),
                    _ => stored(Some(&set.properties)),
                }
            }
            Self::Cache(name) => cx.cache.get(name).and_then(|entry| match property {
                "TYPE" => Some(entry.kind.name().to_owned()),
                "VALUE" => Some(entry.value.clone()),
                "HELPSTRING" => Some(entry.help.clone()),
                _ => stored(Some(&entry.properties)),
            }),
            Self::Install(file) => stored(cx.targets.installed_files.get(*file)),
        })
    }

    pub(super) fn edit(&self, cx: &mut Interpreter, property: &str, edit: Edit) -> Outcome {
        let properties = match self {
            Self::Global => &mut cx.global_properties,
            Self::Directory(id) if computed::is_directory_list(cx, property) => {
                let edit = if edit.appends() {
                    Edit::Append(edit.text())
                } else {
                    edit
                };
                edit.apply(&mut cx.directories[*id].properties, property);
                return Ok(());
            }
            Self::Directory(id) => &mut cx.directories[*id].properties,
            Self::Target(_, name) => {
                let id = super::target_to_change(cx, name)?;
                properties::edit(cx, id, property, edit);
                return Ok(());
            }
            Self::Cache(name) => return edit_cache(cx, name, property, edit),
            Self::Source(directory, path) => cx
                .targets
                .sources
                .entry((*directory, path.clone()))
                .or_default(),
            Self::Test(directory, name) => {
                (cx.targets.tests.get_mut(&(*directory, (*name).to_owned())))
                    .ok_or_else(|| missing("test", name))?
            }
            Self::Rule(directory, name) => {
                (cx.targets.rules.get_mut(&(*directory, (*name).to_owned())))
                    .ok_or_else(|| missing("rule", name))?
            }
            Self::FileSet(..) if matches!(property, "TYPE" | "SCOPE") => {
                return Err(format!("{property} of a file set is read-only.").into());
            }
            Self::FileSet(id, place) => &mut cx.targets[*id].file_sets[*place].properties,
            Self::Install(file) => cx
                .targets
                .installed_files
                .entry((*file).to_owned())
                .or_default(),
        };
        edit.apply(properties, property);
        Ok(())
    }
}

fn target_property(cx: &Interpreter, id: TargetId, name: &str, property: &str) -> Option<String> {
    let is_alias = cx.targets[id].name != name;
    match property {
        "ALIASED_TARGET" => is_alias.then(|| cx.targets[id].name.clone()),
        "ALIAS_GLOBAL" if cx.has(change::ALIAS_OF_LOCAL_IMPORT) => {
            is_alias.then(|| properties::truth(cx.targets.is_global_name(name)))
        }
        _ => properties::get(cx, id, property),
    }
}

fn edit_cache(cx: &mut Interpreter, name: &str, property: &str, edit: Edit) -> Outcome {
    let text = edit.text();
    let entry = cx
        .cache
        .get_mut(name)
        .ok_or_else(|| missing("cache entry", name))?;
    let field = match property {
        "VALUE" => &mut entry.value,
        "HELPSTRING" => &mut entry.help,
        "TYPE" => {
            entry.kind = CacheType::parse(text)
                .ok_or_else(|| format!("\"{text}\" is not a type of cache entry."))?;
            return Ok(());
        }
        "ADVANCED" if !value::is_on(text) && !value::is_off(text) => {
            return Err(format!("ADVANCED is true or false, not \"{text}\".").into());
        }
        "ADVANCED" | "STRINGS" => {
            edit.apply(&mut entry.properties, property);
            return Ok(());
        }
        _ => return Err(format!("A cache entry has no property {property} to set.").into()),
    };
    match edit {
        Edit::Set(_) | Edit::Unset => field.clear(),
        Edit::Append(_) if !field.is_empty() && !text.is_empty() => field.push(';'),
        Edit::Append(_) | Edit::AppendText(_) => {}
    }
    field.push_str(text);
    Ok(())
}
