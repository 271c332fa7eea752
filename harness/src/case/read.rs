//! From a YAML tree to a [`Case`], refusing whatever is ambiguous.

use super::schema::{self, names};
use super::tree::{Links, read_hex, read_package_name};
use super::{Case, PackageRegistry, ProjectSpec, Range, Scope, Settings, Setup, Step};
use crate::windows::{Registry, Value};
use crate::yaml::{Checked, Fields, Kind, Node};
use indexmap::IndexMap;
use std::path::Path;

/// `directory` holds the case's file.
pub(super) fn case(root: &Node, directory: &Path) -> Checked<Case> {
    if root.is_null() {
        return Err(root
            .flaw("the file is empty")
            .fix("a case has at least a `title` and `steps`"));
    }
    let fields = root.fields(&names(schema::CASE))?;
    let mut links = Links::beside(directory);
    let project = ProjectSpec::read(&fields, directory)?;
    let has_steps = project.is_none() || fields.get("steps").is_some();
    let mut of_steps = ["minimum", "languages", "packages", "registry"]
        .into_iter()
        .filter(|_| !has_steps);
    if let Some((key, node)) = of_steps.find_map(|key| Some((key, fields.get(key)?))) {
        return Err(node
            .flaw(format!(
                "`{key}` is for steps, and has no effect on a real project"
            ))
            .fix("take it out"));
    }
    Ok(Case {
        title: fields.require("title")?.text()?.trim().to_owned(),
        row: String::new(),
        rules: fields.read("rules", Node::texts)?,
        scope: Scope::read(&fields)?,
        minimum: fields.read("minimum", |node| minimum(node).map(Some))?,
        languages: fields.read("languages", languages)?,
        needs: fields.read("needs", Node::words)?,
        project,
        toolchain: fields.text("toolchain")?,
        setup: setup(&fields, &mut links)?,
        packages: fields.read("packages", packages)?,
        registry: fields.read("registry", registry)?,
        steps: if has_steps {
            steps(fields.require("steps")?, &mut links)?
        } else {
            Vec::new()
        },
    })
}

pub(super) fn setup(fields: &Fields<'_>, links: &mut Links) -> Checked<Setup> {
    Ok(Setup {
        remove: fields.read("remove", |node| links.read_removals(node))?,
        tree: fields.read("tree", |node| links.read_tree(node))?,
        cache: fields.read("cache", settings)?,
        env: fields.read("env", settings)?,
    })
}

fn steps(node: &Node, links: &mut Links) -> Checked<Vec<Step>> {
    if node.items().is_empty() {
        return Err(node.flaw("the case has no steps"));
    }
    node.items()
        .iter()
        .map(|step| Step::read(step, links))
        .collect()
}

fn minimum(node: &Node) -> Checked<String> {
    let text = node.text()?;
    let is_version = |part: &str| {
        part.contains('.')
            && part.chars().all(|c| c.is_ascii_digit() || c == '.')
            && Range::parse(part).is_some()
    };
    if text.splitn(2, "...").all(is_version) {
        Ok(text.to_owned())
    } else {
        Err(node
            .flaw(format!("`{text}` is not a minimum version"))
            .fix("write, for example, 3.12 or 3.12...3.27"))
    }
}

fn languages(node: &Node) -> Checked<Vec<String>> {
    let mut languages = node.texts()?;
    languages.retain(|language| language != "NONE");
    match languages.iter().find(|language| {
        language.is_empty()
            || !language
                .chars()
                .all(|c| c.is_ascii_alphanumeric() || "_-".contains(c))
    }) {
        Some(odd) => Err(node
            .flaw(format!("`{odd}` is not a language"))
            .fix("write a list of CMake's names, such as [C, CXX]")),
        None => Ok(languages),
    }
}

pub(super) fn settings(node: &Node) -> Checked<Settings> {
    let setting = |(key, value): &(Node, Node)| {
        let (name, values) = (key.text()?, value.texts()?);
        if name.is_empty() || name.contains(['=', '\0']) {
            return Err(key
                .flaw(format!("`{name}` cannot name a variable"))
                .fix("write `NAME: value`"));
        }
        if values.iter().any(|value| value.contains('\0')) {
            return Err(value.flaw("a value cannot hold a NUL character"));
        }
        Ok((name.to_owned(), values))
    };
    node.entries()?.iter().map(setting).collect()
}

fn packages(node: &Node) -> Checked<IndexMap<PackageRegistry, Settings>> {
    let package = |(name, paths): &(Node, Node)| Ok((read_package_name(name)?, paths.texts()?));
    let registry = |(which, packages): &(Node, Node)| {
        Ok((
            which.word()?,
            packages
                .entries()?
                .iter()
                .map(package)
                .collect::<Checked<_>>()?,
        ))
    };
    node.entries()?.iter().map(registry).collect()
}

fn registry(node: &Node) -> Checked<IndexMap<String, IndexMap<String, Value>>> {
    let value =
        |(name, value): &(Node, Node)| Ok((name.text()?.to_owned(), registry_value(value)?));
    let key = |(key, values): &(Node, Node)| {
        Registry::default()
            .create_key(key.text()?)
            .map_err(|error| key.flaw(error.to_string()))?;
        Ok((
            key.text()?.to_owned(),
            values
                .entries()?
                .iter()
                .map(value)
                .collect::<Checked<_>>()?,
        ))
    };
    node.entries()?.iter().map(key).collect()
}

fn registry_value(node: &Node) -> Checked<Value> {
    match &node.kind {
        Kind::Null(text) | Kind::Text(text) => return Ok(Value::String(text.clone())),
        Kind::List(_) => return node.texts().map(Value::Multi),
        Kind::Map(_) => node.fields(&names(schema::REGISTRY_VALUE))?,
    };
    let [(kind, value)] = node.entries()? else {
        return Err(node.flaw("a registry value has exactly one type"));
    };
    Ok(match kind.text()? {
        "expand" => Value::Expand(value.text()?.to_owned()),
        "multi" => Value::Multi(value.texts()?),
        "dword" => Value::Dword(number(value)?),
        "qword" => Value::Qword(number(value)?),
        _ => Value::Binary(read_hex(value)?),
    })
}

fn number<N: TryFrom<u64>>(node: &Node) -> Checked<N> {
    let text = node.text()?;
    let parsed = text
        .strip_prefix("0x")
        .map_or_else(|| text.parse(), |hex| u64::from_str_radix(hex, 16));
    parsed
        .ok()
        .and_then(|number| N::try_from(number).ok())
        .ok_or_else(|| node.flaw(format!("`{text}` is not a number of this size")))
}
