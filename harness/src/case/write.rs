//! A [`Case`] as the YAML that a person would have written.

use super::{
    Action, Case, Compatibility, Entry, Expected, Fails, Order, Pin, ProjectSpec, Scope, Settings,
    Setup, Step,
};
use crate::windows::Value;
use crate::yaml::Out;

/// A map under construction, which leaves out what is absent or empty.
#[derive(Default)]
struct Keys(Vec<(String, Out)>);

impl Keys {
    fn add(mut self, key: impl ToString, value: impl Into<Option<Out>>) -> Self {
        self.0.extend(
            value
                .into()
                .filter(|value| !value.is_empty())
                .map(|value| (key.to_string(), value)),
        );
        self
    }

    fn scope(self, scope: &Scope) -> Self {
        self.add("releases", scope.releases.as_ref().map(Out::text))
            .add("platforms", scope.platforms.as_ref().map(Out::texts))
    }

    fn project(self, project: Option<&ProjectSpec>) -> Self {
        let Some(project) = project else { return self };
        self.add("project", Out::text(&project.written))
            .add("preset", project.preset.as_ref().map(Out::text))
            .add("arguments", Out::texts(&project.arguments))
            .add("ignore", Out::texts(&project.ignore))
            .add("roots", Out::texts(&project.roots))
            .add(
                "pin",
                (project.pin != Pin::default()).then(|| Out::text(project.pin)),
            )
    }

    fn setup(self, setup: &Setup) -> Self {
        self.add("remove", Out::texts(&setup.remove))
            .add("tree", Out::Map(entries(&setup.tree, entry)))
            .add("cache", settings(&setup.cache))
            .add("env", settings(&setup.env))
    }
}

impl Case {
    pub fn to_yaml(&self) -> String {
        self.to_tree().document()
    }

    pub(super) fn to_tree(&self) -> Out {
        let registry = entries(&self.registry, |values| {
            Out::Inline(entries(values, registry_value))
        });
        let keys = Keys::default()
            .add("title", Out::text(&self.title))
            .add("rules", Out::texts(&self.rules))
            .scope(&self.scope)
            .add("minimum", self.minimum.as_ref().map(Out::text))
            .add("languages", Out::texts(&self.languages))
            .add("needs", Out::texts(&self.needs))
            .project(self.project.as_ref())
            .add("toolchain", self.toolchain.as_ref().map(Out::text))
            .setup(&self.setup)
            .add("packages", Out::Map(entries(&self.packages, settings)))
            .add("registry", Out::Map(registry))
            .add("steps", Out::List(self.steps.iter().map(step).collect()));
        Out::Map(keys.0)
    }
}

fn entries<K: ToString, V>(
    map: impl IntoIterator<Item = (K, V)>,
    write: impl Fn(V) -> Out,
) -> Vec<(String, Out)> {
    map.into_iter()
        .map(|(key, value)| (key.to_string(), write(value)))
        .collect()
}

fn settings(settings: &Settings) -> Out {
    Out::Map(entries(settings, |values| match values.as_slice() {
        [value] => Out::text(value),
        values => Out::texts(values),
    }))
}

fn hex(bytes: &[u8]) -> Out {
    Out::Text(bytes.iter().map(|byte| format!("{byte:02x}")).collect())
}

fn entry(entry: &Entry) -> Out {
    let unless_empty = |text: &String| (!text.is_empty()).then(|| Out::text(text));
    let keys = Keys::default();
    let keys = match entry {
        Entry::Directory => return Out::Blank,
        Entry::File {
            content,
            executable: None,
        } => return unless_empty(content).unwrap_or(Out::Blank),
        Entry::File {
            content,
            executable,
        } => keys
            .add("content", unless_empty(content))
            .add("executable", executable.map(Out::text)),
        Entry::Bytes {
            content,
            executable,
        } => keys
            .add("hex", hex(content))
            .add("executable", executable.map(Out::text)),
        Entry::Copy { from, .. } => keys.add("copy", Out::text(from.display())),
        Entry::Link(target) => keys.add("link", Out::text(target)),
        Entry::Package(package) => keys
            .add("package", Out::text(&package.name))
            .add("version", package.version.as_ref().map(Out::text))
            .add(
                "compatibility",
                (package.compatibility != Compatibility::default())
                    .then(|| Out::text(package.compatibility)),
            )
            .add("config", unless_empty(&package.config)),
    };
    Out::Inline(keys.0)
}

fn registry_value(value: &Value) -> Out {
    let (kind, value) = match value {
        Value::String(text) => return Out::text(text),
        Value::Expand(text) => ("expand", Out::text(text)),
        Value::Multi(texts) => ("multi", Out::texts(texts)),
        Value::Dword(number) => ("dword", Out::text(number)),
        Value::Qword(number) => ("qword", Out::text(number)),
        Value::Binary(bytes) => ("binary", hex(bytes)),
    };
    Out::Inline(vec![(kind.to_owned(), value)])
}

fn step(step: &Step) -> Out {
    let action = match &step.action {
        Action::Find(command, arguments) => (command.to_string(), Out::text(arguments)),
        Action::Code(code) => ("code".to_owned(), Out::text(code)),
        Action::Configure(setup) => (
            "configure".to_owned(),
            Out::Map(Keys::default().setup(setup).0),
        ),
    };
    let expect = entries(&step.expect, |expected| match expected {
        Expected::Undefined => Out::Null,
        Expected::Value(value) => Out::text(value),
    });
    let fails = match &step.fails {
        Fails::Never => None,
        Fails::Always => Some(Out::text(true)),
        Fails::On(releases) => Some(Out::text(releases)),
        Fails::Maybe => Some(Out::text("maybe")),
    };
    let mut keys = Keys(vec![action])
        .scope(&step.scope)
        .add("observe", Out::texts(&step.observe))
        .add("expect", Out::Inline(expect))
        .add("either", settings(&step.either))
        .add("fails", fails);
    match &step.order {
        Order::Ignored => {}
        Order::Recorded => keys.0.push(("order".to_owned(), Out::text(true))),
        Order::Expected(results) => keys.0.push(("order".to_owned(), Out::texts(results))),
    }
    Out::Map(keys.0)
}
