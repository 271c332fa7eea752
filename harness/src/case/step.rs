//! One step of a case.

use super::schema::{self, names};
use super::tree::Links;
use super::{Range, Scope, Settings, Setup, read, slips};
use crate::platform::words;
use crate::releases::Version;
use crate::yaml::{Checked, Kind, Mark, Node, Word};
use indexmap::IndexMap;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Step {
    pub action: Action,
    pub scope: Scope,
    pub expect: IndexMap<String, Expected>,
    pub observe: Vec<String>,
    /// Variables that may have any of several values, depending on how CMake was built.
    pub either: Settings,
    pub order: Order,
    pub fails: Fails,
    pub mark: Mark,
}

#[derive(Clone, Debug, PartialEq)]
#[expect(clippy::large_enum_variant, reason = "a case has a handful of steps")]
pub(crate) enum Action {
    /// A find command and its arguments as CMake source.
    Find(Command, String),
    Code(String),
    /// Later steps run in a new configure on the same cache.
    Configure(Setup),
}

words! {
    Command {
        File = "find_file",
        Path = "find_path",
        Library = "find_library",
        Program = "find_program",
        Package = "find_package",
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Expected {
    Undefined,
    Value(String),
}

/// Whether to record the whole order of precedence.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Order {
    #[default]
    Ignored,
    Recorded,
    Expected(Vec<String>),
}

/// Whether the step raises an error.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Fails {
    #[default]
    Never,
    Always,
    On(Range),
    /// Whatever real CMake does is right.
    Maybe,
}

impl Fails {
    /// Whether the step must fail on `release`; `None` if it may do either.
    pub fn on(&self, release: &Version) -> Option<bool> {
        match self {
            Self::Never => Some(false),
            Self::Always => Some(true),
            Self::On(releases) => Some(releases.contains(release)),
            Self::Maybe => None,
        }
    }
}

impl Step {
    pub fn new(action: Action) -> Self {
        Self {
            action,
            scope: Scope::default(),
            expect: IndexMap::new(),
            observe: Vec::new(),
            either: Settings::new(),
            order: Order::default(),
            fails: Fails::default(),
            mark: Mark::default(),
        }
    }

    /// The variables that `observe`, `expect` and `either` name.
    pub fn watched(&self) -> impl Iterator<Item = &str> {
        self.observe
            .iter()
            .chain(self.expect.keys())
            .chain(self.either.keys())
            .map(String::as_str)
    }

    pub(super) fn read(node: &Node, links: &mut Links) -> Checked<Self> {
        slips::refuse_bare_call(node)?;
        let fields = node.fields(&names(schema::STEP))?;
        let step = Self {
            action: read_action(node, links)?,
            scope: Scope::read(&fields)?,
            expect: fields.read("expect", read_expectations)?,
            observe: fields.read("observe", Node::texts)?,
            either: fields.read("either", read::settings)?,
            order: fields.read("order", read_order)?,
            fails: fields.read("fails", read_fails)?,
            mark: node.mark,
        };
        if step.order != Order::Ignored && !matches!(step.action, Action::Find(..)) {
            return Err(fields
                .require("order")?
                .flaw("`order` needs a find command in the same step"));
        }
        if step.watched().any(str::is_empty) {
            return Err(node.flaw("a variable in `observe` or `expect` has no name"));
        }
        Ok(step)
    }
}

fn read_action(step: &Node, links: &mut Links) -> Checked<Action> {
    let mut found = None;
    for (key, value) in step.entries()? {
        let action = match (key.text()?, Command::from_word(key.text()?)) {
            (_, Some(command)) if matches!(value.kind, Kind::List(_)) => {
                return Err(slips::arguments_as_list(command, value));
            }
            (_, Some(command)) => Action::Find(command, value.text()?.to_owned()),
            ("code", _) => Action::Code(value.text()?.to_owned()),
            ("configure", _) => Action::Configure(read::setup(
                &value.fields(&names(schema::CONFIGURE))?,
                links,
            )?),
            _ => continue,
        };
        if found.replace(action).is_some() {
            return Err(key
                .flaw("a step does one thing, and this one already has a command")
                .fix("start a new step with `- `"));
        }
    }
    found.ok_or_else(|| {
        step.flaw("the step has no command").fix(
            "add a find command, `code` or `configure`, or remove the dash to join the step above",
        )
    })
}

fn read_expectations(node: &Node) -> Checked<IndexMap<String, Expected>> {
    let expectation = |(name, value): &(Node, Node)| {
        let expected = match &value.kind {
            Kind::Null(spelling) if !spelling.is_empty() => Expected::Undefined,
            _ => Expected::Value(value.texts()?.join(";")),
        };
        Ok((name.text()?.to_owned(), expected))
    };
    node.entries()?.iter().map(expectation).collect()
}

fn read_order(node: &Node) -> Checked<Order> {
    if let Kind::List(_) = node.kind {
        return node.texts().map(Order::Expected);
    }
    let is_recorded = node
        .boolean()
        .map_err(|flaw| flaw.fix("write `true`, or the expected results as a list"))?;
    Ok(if is_recorded {
        Order::Recorded
    } else {
        Order::Ignored
    })
}

fn read_fails(node: &Node) -> Checked<Fails> {
    match node.boolean() {
        Ok(true) => Ok(Fails::Always),
        Ok(false) => Ok(Fails::Never),
        Err(_) if matches!(node.text(), Ok("maybe")) => Ok(Fails::Maybe),
        Err(flaw) => Range::read(node).map(Fails::On).map_err(|_| {
            flaw.fix("write true, false, maybe, or the releases that fail, such as \">=4.0\"")
        }),
    }
}
