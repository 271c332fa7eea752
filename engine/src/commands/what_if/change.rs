//! What a user could change before a find command, chosen from what the command consulted.

use super::Sought;
use crate::cache_help;
use crate::explain::{Cause, Footprint};
use crate::lang::{Interpreter, PolicyState};
use crate::release::{Policy, change};

const PREFER_CONFIG: &str = "CMAKE_FIND_PACKAGE_PREFER_CONFIG";
const MOST_NAMED: usize = 3;
const LONGEST_VALUE: usize = 80;

/// These describe the platform or the running code, and are nobody's choice.
#[rustfmt::skip]
const FACTS: [&str; 16] = [
    "UNIX", "LINUX", "BSD", "APPLE", "IOS", "ANDROID", "WIN32", "MSVC", "MINGW", "CYGWIN", "ARG", "PROJECT_",
    "FIND_PACKAGE_MESSAGE_", "CMAKE_FIND_LIBRARY_PREFIXES", "CMAKE_FIND_PACKAGE_NAME", "CMAKE_FIND_PACKAGE_REDIRECTS",
];

/// The parts of a name that mark one of a module's inputs, the most often needed first.
#[rustfmt::skip]
const INPUT_MARKS: [&str; 9] = [
    "_ROOT", "_USE_", "_PREFER", "_STRATEGY", "_VIRTUALENV", "_NO_", "_HOME", "_VENDOR", "_ADDITIONAL_",
];

pub(super) enum Change {
    Policy(Policy, PolicyState),
    /// A variable that a command removed, since the policy was not `NEW`.
    Restore {
        name: String,
        value: String,
        policy: Policy,
    },
    Unset {
        name: String,
        shown: String,
    },
    UnsetEnvironment {
        name: String,
        value: String,
    },
    /// A variable that lists paths as a shell does.
    Separate(String),
    /// The entries in which modules remember their earlier work.
    Forget(Vec<String>),
    PreferConfig,
}

/// In groups that are tried together. `environment` is the names that were asked of it.
pub(super) fn candidates(
    cx: &Interpreter,
    footprint: &Footprint,
    environment: &[String],
    sought: Sought,
) -> [Vec<Change>; 5] {
    let consulted = |was_new| {
        let policies = footprint
            .policies
            .iter()
            .filter(move |(_, is_new)| *is_new == was_new);
        let is_open =
            |policy: &Policy| cx.release.knows(*policy) && !cx.release.refuses_old(*policy);
        policies.map(|(policy, _)| *policy).filter(is_open)
    };
    let restored = (footprint.dropped.iter())
        .filter(|(name, _)| footprint.read.contains(*name) && cx.variables.get(name).is_none())
        .map(|(name, (policy, value))| Change::Restore {
            name: name.clone(),
            value: value.clone(),
            policy: *policy,
        });
    let newer = consulted(false).map(|policy| Change::Policy(policy, PolicyState::New));
    let older = consulted(true).filter(|policy| cx.is_new(*policy));
    let may_prefer_config = sought == Sought::Package
        && cx.has(change::PREFER_CONFIG)
        && footprint
            .written
            .iter()
            .any(|name| name.ends_with("_FIND_MODULE"));
    let has_colons = |name: &&String| {
        (name.ends_with("_PATH") || name.ends_with("_ROOT"))
            && cx.paths().list_separator() == ':'
            && cx.peek(name).is_some_and(|value| value.contains(':'))
    };
    let joined = footprint.read.iter().filter(has_colons);
    [
        newer.chain(restored).collect(),
        joined.cloned().map(Change::Separate).collect(),
        settings(cx, footprint, environment),
        Vec::from_iter(may_prefer_config.then_some(Change::PreferConfig)),
        older
            .map(|policy| Change::Policy(policy, PolicyState::Old))
            .collect(),
    ]
}

fn settings(cx: &Interpreter, footprint: &Footprint, environment: &[String]) -> Vec<Change> {
    let (private, public): (Vec<&String>, Vec<_>) = footprint
        .read
        .iter()
        .partition(|name| name.starts_with('_'));
    let variables = public
        .into_iter()
        .filter(|name| is_setting(name))
        .filter_map(|name| {
            let holder = match (cx.variables.get(name), cx.cache.get(name)) {
                (None, Some(entry)) if entry.help != cache_help::COMMAND_LINE => "the cache entry ",
                _ => "",
            };
            let shown = format!("{holder}{name}={}", shortened(cx.peek(name)?));
            Some(Change::Unset {
                name: name.clone(),
                shown,
            })
        });
    let environment = (environment.iter())
        .filter(|name| !matches!(name.as_str(), "PATH" | "HOME") && !name.starts_with("CMFIND_"))
        .filter_map(|name| {
            let value = shortened(cx.environment.get(name)?);
            Some(Change::UnsetEnvironment {
                name: name.clone(),
                value,
            })
        });
    let memories: Vec<String> = private
        .into_iter()
        .filter(|name| cx.cache.get(name).is_some())
        .cloned()
        .collect();
    let memories = Some(memories).filter(|names| !names.is_empty());
    variables
        .chain(environment)
        .chain(memories.map(Change::Forget))
        .collect()
}

fn is_setting(name: &str) -> bool {
    if FACTS.iter().any(|fact| name.starts_with(fact)) || name.ends_with("_FOUND") {
        return false;
    }
    name.strip_prefix("CMAKE_").is_none_or(|rest| {
        let is_users_path =
            rest.ends_with("_PATH") && (!rest.starts_with("SYSTEM_") || rest.contains("IGNORE"));
        is_users_path || rest.contains("FIND_") || matches!(rest, "SYSROOT" | "STAGING_PREFIX")
    })
}

/// The package's inputs that were read, and that nobody set.
pub(super) fn unset_settings<'a>(
    cx: &Interpreter,
    footprint: &'a Footprint,
    package: &str,
) -> impl Iterator<Item = &'a String> {
    let prefix = package.to_ascii_uppercase();
    let mut inputs: Vec<(usize, &String)> = (footprint.read.difference(&footprint.written))
        .filter(|name| cx.peek(name).is_none())
        .filter_map(|name| {
            let upper = name.to_ascii_uppercase();
            // Every package has `<Name>_ROOT`.
            let rest = upper
                .strip_prefix(&prefix)
                .filter(|rest| rest.starts_with('_') && !rest.ends_with("_ROOT"))?;
            Some((
                INPUT_MARKS.iter().position(|mark| rest.contains(mark))?,
                name,
            ))
        })
        .collect();
    inputs.sort();
    inputs.into_iter().map(|(_, name)| name)
}

fn shortened(value: &str) -> String {
    match value.char_indices().nth(LONGEST_VALUE) {
        Some((end, _)) => format!("{}...", &value[..end]),
        None => value.to_owned(),
    }
}

pub(super) fn describe(changes: &[&Change]) -> String {
    let named: Vec<String> = changes
        .iter()
        .take(MOST_NAMED)
        .map(|change| change.words())
        .collect();
    match changes.len() - named.len() {
        0 => named.join(" and "),
        more => format!("{} and {more} more", named.join(", ")),
    }
}

impl Change {
    pub(super) fn cause(&self) -> Cause {
        match self {
            Self::Policy(_, PolicyState::New) | Self::Restore { .. } => Cause::NewPolicy,
            Self::Policy(..) => Cause::OldPolicy,
            _ => Cause::Setting,
        }
    }

    fn words(&self) -> String {
        match self {
            Self::Policy(policy, state) => format!("with policy {policy} {}", keyword(*state)),
            Self::Restore {
                name,
                value,
                policy,
            } => {
                format!(
                    "with policy {policy} NEW, which keeps {name}={}",
                    shortened(value)
                )
            }
            Self::Unset { shown, .. } => format!("without {shown}"),
            Self::UnsetEnvironment { name, value } => format!("without ENV{{{name}}}={value}"),
            Self::Separate(name) => format!("with \";\" in place of \":\" in {name}"),
            Self::Forget(_) => "without what an earlier search left in the cache".to_owned(),
            Self::PreferConfig => format!("with {PREFER_CONFIG}=ON"),
        }
    }

    pub(super) fn apply(&self, cx: &mut Interpreter) {
        match self {
            Self::Policy(policy, state) => {
                cx.policies.change(|all| all[policy.index()] = *state);
                // For the files that set a policy version of their own.
                cx.set(&format!("CMAKE_POLICY_DEFAULT_{policy}"), keyword(*state));
            }
            Self::Restore { name, value, .. } => cx.set(name, value),
            Self::Unset { name, .. } => {
                cx.unset(name);
                cx.cache.remove(name);
            }
            Self::UnsetEnvironment { name, .. } => cx.environment.unset(name),
            Self::Separate(name) => cx.set(name, cx.value(name).replace(':', ";")),
            Self::Forget(names) => names.iter().for_each(|name| cx.cache.remove(name)),
            Self::PreferConfig => cx.set(PREFER_CONFIG, "ON"),
        }
    }
}

fn keyword(state: PolicyState) -> &'static str {
    if state == PolicyState::New {
        "NEW"
    } else {
        "OLD"
    }
}
