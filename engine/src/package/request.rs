//! What one `find_package` call asks for.

use super::WantedVersion;
use super::interface::{self, Lent};
use crate::lang::{Interpreter, PolicyScope};
use crate::release::change;
use crate::search::{Category, Options};

/// The modes that a call allows.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Modes {
    Module,
    Config,
    Both,
}

/// How much a missing package matters.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Need {
    /// `OPTIONAL`: not even a warning.
    Optional,
    Unstated,
    Required,
}

#[derive(PartialEq)]
pub(crate) struct Component {
    pub(crate) name: String,
    pub(crate) is_required: bool,
}

impl Component {
    pub(crate) fn required(name: &str) -> Self {
        Self {
            name: name.into(),
            is_required: true,
        }
    }

    pub(crate) fn optional(name: &str) -> Self {
        Self {
            name: name.into(),
            is_required: false,
        }
    }
}

pub(crate) struct Request {
    pub(crate) name: String,
    pub(crate) version: Option<WantedVersion>,
    pub(crate) is_exact: bool,
    pub(crate) is_quiet: bool,
    pub(crate) is_global: bool,
    pub(crate) need: Need,
    pub(crate) modes: Modes,
    pub(crate) policy_scope: PolicyScope,
    /// `UNWIND_INCLUDE`.
    pub(crate) unwinds: bool,
    /// What a dependency provider is called with; `None` bypasses it.
    pub(crate) provider_arguments: Option<Vec<String>>,
    pub(crate) components: Vec<Component>,
    /// The value of `<Pkg>_FIND_COMPONENTS`.
    pub(crate) component_list: String,
    /// The components that a `.cps` file needs from this package, as targets.
    pub(super) required_targets: Vec<String>,
    pub(crate) names: Vec<String>,
    pub(crate) configs: Vec<String>,
    pub(crate) reads_cps: bool,
    /// The word after `REGISTRY_VIEW`.
    pub(crate) registry_view: Option<String>,
    pub(crate) options: Options,
    pub(super) lent: Lent,
}

impl Request {
    pub(crate) fn new(cx: &Interpreter, name: &str) -> Self {
        Self {
            name: name.into(),
            version: None,
            is_exact: false,
            is_quiet: false,
            is_global: false,
            need: Need::Unstated,
            modes: Modes::Both,
            policy_scope: PolicyScope::Own,
            unwinds: false,
            provider_arguments: None,
            components: Vec::new(),
            component_list: String::new(),
            required_targets: Vec::new(),
            names: Vec::new(),
            configs: Vec::new(),
            reads_cps: false,
            registry_view: None,
            options: Options::new(cx, Category::Package),
            lent: Lent::default(),
        }
    }

    pub(crate) fn add_component(&mut self, cx: &mut Interpreter, component: Component) {
        if !cx.has(change::LATE_COMPONENT_VARIABLES) {
            interface::lend_component(cx, &mut self.lent, &self.name, &component);
        }
        if !self.components.is_empty() {
            self.component_list.push(';');
        }
        self.component_list.push_str(&component.name);
        self.components.push(component);
    }

    /// The name of one of the package's variables, such as `_DIR`.
    pub(crate) fn variable(&self, suffix: &str) -> String {
        [&self.name, suffix].concat()
    }

    /// The names that the package's files and directories may have.
    pub(super) fn file_names(&self) -> &[String] {
        if self.names.is_empty() {
            std::slice::from_ref(&self.name)
        } else {
            &self.names
        }
    }

    pub(super) fn required_components(&self) -> impl Iterator<Item = &str> {
        let required = self
            .components
            .iter()
            .filter(|component| component.is_required);
        required
            .map(|component| &component.name)
            .chain(&self.required_targets)
            .map(String::as_str)
    }

    /// Whether `<Pkg>_FOUND` or `<PKG>_FOUND` is true.
    pub(super) fn is_found(&self, cx: &Interpreter) -> bool {
        let variable = self.variable("_FOUND");
        cx.is_on(&variable) || cx.is_on(&variable.to_ascii_uppercase())
    }
}
