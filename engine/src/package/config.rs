//! Config mode: load the package's own config file, and set the result variables.

use super::candidate::{Accepted, Considered};
use super::interface::digit;
use super::locate::Locator;
use super::{Modes, Request, cps, report, run_script};
use crate::lang::{Interpreter, Outcome, Stop};
use crate::targets;

pub(super) enum Finding {
    /// No suitable config file exists.
    Nothing,
    Package,
    /// The config file ran, but for this reason the package does not count as found.
    Refused(String),
    Unreadable,
    /// CMake counts a package as found even when its `.cps` file fails to import.
    ImportFailed(Stop),
}

/// One go at Config mode.
pub(super) struct Attempt {
    pub(super) considered: Vec<Considered>,
    pub(super) file: Option<String>,
    pub(super) finding: Finding,
}

pub(super) fn attempt(cx: &mut Interpreter, request: &Request) -> Attempt {
    if request.modes == Modes::Module {
        return Attempt {
            considered: Vec::new(),
            file: None,
            finding: Finding::Nothing,
        };
    }
    let (accepted, considered) = Locator::new(cx, request).locate(cx);
    let finding = accepted
        .as_ref()
        .map_or(Finding::Nothing, |accepted| load(cx, request, accepted));
    Attempt {
        considered,
        file: accepted.map(|accepted| accepted.file),
        finding,
    }
}

fn load(cx: &mut Interpreter, request: &Request, accepted: &Accepted) -> Finding {
    let (found, message) = (
        request.variable("_FOUND"),
        request.variable("_NOT_FOUND_MESSAGE"),
    );
    let says_not_found = |cx: &Interpreter| cx.get(&found).is_some() && !cx.is_on(&found);
    if says_not_found(cx) {
        cx.unset(&found);
    }
    cx.unset(&message);
    let version = request.variable("_VERSION");
    for (name, value) in accepted.version.definitions(&version) {
        cx.variables
            .assign(&name, Some(value).filter(|value| !value.is_empty()));
    }
    if let Some(package) = &accepted.description {
        return cps::import(cx, request, package)
            .map_or_else(Finding::ImportFailed, |()| Finding::Package);
    }

    if !run_script(cx, request, &accepted.file, request.policy_scope) {
        return Finding::Unreadable;
    }
    if says_not_found(cx) {
        let reason = Some(cx.value(&message)).filter(|reason| !reason.is_empty());
        return Finding::Refused(format!(
            "it set {found} to false{}",
            reason
                .map(|reason| format!(": {reason}"))
                .unwrap_or_default()
        ));
    }
    let mut targets = request
        .required_targets
        .iter()
        .map(|target| format!("{}::{target}", request.name));
    match targets.find(|target| !targets::exists(cx, target)) {
        Some(target) => {
            Finding::Refused(format!("it does not define the required target {target}"))
        }
        None => Finding::Package,
    }
}

impl Attempt {
    /// Whether no find module may follow under `CMAKE_FIND_PACKAGE_PREFER_CONFIG`. After an error
    /// one does, even with `CONFIG`; see `find_package/modes/prefer-config-with-a-broken-file`.
    pub(super) fn is_final(&self, request: &Request) -> bool {
        match self.finding {
            Finding::Package => true,
            Finding::Nothing | Finding::Refused(_) => request.modes == Modes::Config,
            Finding::Unreadable | Finding::ImportFailed(_) => false,
        }
    }

    fn is_found(&self) -> bool {
        matches!(self.finding, Finding::Package | Finding::ImportFailed(_))
    }

    pub(super) fn store_results(&self, cx: &mut Interpreter, request: &Request) {
        cx.set(&request.variable("_FOUND"), digit(self.is_found()));
        cx.variables.assign(
            &request.variable("_CONFIG"),
            self.file.clone().filter(|_| self.is_found()),
        );
        let (files, versions): (Vec<_>, Vec<_>) = self
            .considered
            .iter()
            .map(|considered| (considered.file.as_str(), considered.version.as_str()))
            .unzip();
        cx.set(&request.variable("_CONSIDERED_CONFIGS"), files.join(";"));
        cx.set(
            &request.variable("_CONSIDERED_VERSIONS"),
            versions.join(";"),
        );
    }

    /// Makes this attempt the call's answer.
    pub(super) fn conclude(
        mut self,
        cx: &mut Interpreter,
        request: &Request,
    ) -> Outcome<Option<String>> {
        if matches!(self.finding, Finding::Nothing | Finding::Refused(_)) {
            report::not_found(cx, request, &mut self);
        }
        self.store_results(cx, request);
        match self.finding {
            Finding::Package | Finding::Nothing | Finding::Refused(_) => {}
            Finding::Unreadable => {
                return Err(format!(
                    "The config file {} cannot be loaded.",
                    self.file.unwrap_or_default()
                )
                .into());
            }
            Finding::ImportFailed(stop) => return Err(stop),
        }
        Ok(self.file)
    }
}
