//! Package roots: the prefixes that `<Pkg>_ROOT` gives to a call and to every lookup inside it.

use std::collections::BTreeSet;

use super::PackageCalls;
use crate::lang::{DirectoryId, Interpreter, PolicyState};
use crate::release::{Policy, change, policy};
use crate::search::{self, Origin, Step};

/// Each directory warns once about each variable that a policy ignores.
pub(super) type Warned = BTreeSet<(DirectoryId, Policy, String)>;

/// A root variable that is not empty.
struct Setting {
    source: Source,
    name: String,
    value: String,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Source {
    Variable,
    Environment,
}

pub(super) fn read(cx: &mut Interpreter, package: &str) -> Vec<(Origin, String)> {
    let name = format!("{package}_ROOT");
    let mut settings = settings_of(cx, &name);
    if !cx.has(change::EARLY_PACKAGE_ROOTS)
        && !is_honoured(cx, policy::PACKAGE_ROOT_VARIABLES, &settings)
    {
        return Vec::new();
    }
    let mut upper_case = settings_of(cx, &name.to_ascii_uppercase());
    upper_case.retain(|upper| {
        !settings
            .iter()
            .any(|own| (own.source, &own.value) == (upper.source, &upper.value))
    });
    if is_honoured(cx, policy::UPPER_CASE_PACKAGE_ROOT, &upper_case) {
        settings.extend(upper_case);
        settings.sort_by_key(|setting| setting.source);
    }
    settings
        .iter()
        .flat_map(|setting| setting.roots(cx))
        .collect()
}

fn settings_of(cx: &Interpreter, name: &str) -> Vec<Setting> {
    let values = [
        (Source::Variable, cx.get(name)),
        (Source::Environment, cx.environment.get(name)),
    ];
    let set = values
        .into_iter()
        .filter_map(|(source, value)| Some((source, value.filter(|value| !value.is_empty())?)));
    set.map(|(source, value)| Setting {
        source,
        name: name.into(),
        value: value.into(),
    })
    .collect()
}

fn is_honoured(cx: &mut Interpreter, policy: Policy, settings: &[Setting]) -> bool {
    let state = cx.policy(policy);
    if state == PolicyState::New {
        return true;
    }
    for setting in settings {
        cx.explain.near_miss(&format!(
            "{} is ignored, since policy {policy} is not NEW.",
            setting.origin()
        ));
    }
    let here = cx.current_directory;
    if state == PolicyState::Unset
        && let Some(Setting { name, value, .. }) = settings.first()
        && cx
            .state_mut::<PackageCalls>()
            .warned_roots
            .insert((here, policy, name.clone()))
    {
        cx.warn_unset_policy(
            policy,
            &format!("{name} is \"{value}\", but find_package ignores it."),
        );
    }
    false
}

impl Setting {
    fn origin(&self) -> Origin {
        match self.source {
            Source::Variable => Origin::new(Step::PackageRoot, &self.name),
            Source::Environment => Origin::environment(Step::PackageRoot, &self.name),
        }
    }

    fn roots(&self, cx: &Interpreter) -> impl Iterator<Item = (Origin, String)> {
        let roots = match self.source {
            Source::Variable => cx.list(&self.name),
            Source::Environment => search::environment_paths(cx, &self.name),
        };
        roots.into_iter().map(|root| (self.origin(), root))
    }
}
