//! Policy settings and their scopes.

use super::{Interpreter, Outcome, Stop};
use crate::release::{Policy, Release, change};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PolicyState {
    /// Behaves as [`Self::Old`], with a warning where that matters.
    Unset,
    Old,
    New,
}

pub(crate) type Policies = [PolicyState; Policy::COUNT];

/// Whether what is set inside a scope also holds in the scope around it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Boundary {
    Closed,
    Open,
}

/// Nested scopes of settings, for policies and for warning categories.
#[derive(Clone)]
pub(crate) struct Scopes<T> {
    current: T,
    /// The settings around the current ones, and how the scope inside each is bounded.
    outer: Vec<(T, Boundary)>,
    /// How many of `outer` belong to callers, which `POP` may not touch.
    floor: usize,
}

/// What [`Scopes::leave`] restores.
pub(crate) struct Mark {
    depth: usize,
    floor: usize,
}

impl<T: Copy> Scopes<T> {
    pub(super) fn new(current: T) -> Self {
        Self {
            current,
            outer: Vec::new(),
            floor: 0,
        }
    }

    pub(crate) fn current(&self) -> &T {
        &self.current
    }

    pub(crate) fn change(&mut self, change: impl Fn(&mut T)) {
        change(&mut self.current);
        let open = self
            .outer
            .iter_mut()
            .rev()
            .take_while(|(_, boundary)| *boundary == Boundary::Open);
        open.for_each(|(settings, _)| change(settings));
    }

    pub(crate) fn push(&mut self) {
        self.outer.push((self.current, Boundary::Closed));
    }

    /// False if there is no matching [`Self::push`].
    pub(crate) fn pop(&mut self) -> bool {
        let is_matched = self.outer.len() > self.floor;
        self.outer
            .pop_if(|_| is_matched)
            .map(|(outer, _)| self.current = outer)
            .is_some()
    }

    /// Starts a file, function or block with the given settings.
    pub(super) fn enter(&mut self, settings: T, boundary: Boundary) -> Mark {
        let mark = Mark {
            depth: self.outer.len(),
            floor: self.floor,
        };
        self.outer
            .push((std::mem::replace(&mut self.current, settings), boundary));
        self.floor = self.outer.len();
        mark
    }

    /// False if a [`Self::push`] was left open.
    pub(super) fn leave(&mut self, mark: Mark) -> bool {
        let is_balanced = self.outer.len() == mark.depth + 1;
        if let Some((outer, _)) = self.outer.drain(mark.depth..).next() {
            self.current = outer;
        }
        self.floor = mark.floor;
        is_balanced
    }
}

impl Interpreter {
    /// A policy that the release does not know is [`PolicyState::Old`].
    pub(crate) fn policy(&self, policy: Policy) -> PolicyState {
        self.state_in(self.policies.current(), policy)
    }

    /// The policy as it is set where the running function or macro was called.
    pub(crate) fn policy_of_caller(&self, policy: Policy) -> PolicyState {
        let mut outer = self.policies.outer.iter().rev();
        let caller = outer
            .find(|(_, boundary)| *boundary == Boundary::Open)
            .or(self.policies.outer.last());
        self.state_in(
            caller.map_or(self.policies.current(), |(settings, _)| settings),
            policy,
        )
    }

    pub(crate) fn state_in(&self, settings: &Policies, policy: Policy) -> PolicyState {
        let state = match settings.get(policy.index()) {
            Some(state) if self.release.knows(policy) => {
                if self.release.refuses_old(policy) {
                    PolicyState::New
                } else {
                    *state
                }
            }
            _ => PolicyState::Old,
        };
        self.explain.note_policy(policy, state == PolicyState::New);
        state
    }

    pub(crate) fn is_new(&self, policy: Policy) -> bool {
        self.policy(policy) == PolicyState::New
    }

    /// As [`Self::is_new`], and warns of `consequence` if the policy is unset.
    pub(crate) fn is_new_or_warn(&self, policy: Policy, consequence: &str) -> bool {
        if self.policy(policy) == PolicyState::Unset {
            self.warn_unset_policy(policy, consequence);
        }
        self.is_new(policy)
    }

    pub(crate) fn set_policy(&mut self, policy: Policy, state: PolicyState) -> Outcome {
        if state == PolicyState::Old && self.release.refuses_old(policy) {
            return Err(format!(
                "CMake {} has only the NEW behaviour of policy {policy}.",
                self.release
            )
            .into());
        }
        if state == PolicyState::Old && self.release.deprecates_old(policy) {
            self.deprecation(&format!(
                "The OLD behaviour of policy {policy} is due to be removed."
            ));
        }
        self.policies.change(|all| all[policy.index()] = state);
        Ok(())
    }

    /// Sets every policy up to `version` to NEW and the rest to their defaults.
    pub(crate) fn set_policy_version(&mut self, mut version: Release) -> Outcome {
        if self.has(change::POLICY_VERSION_MINIMUM)
            && let Some(floor) = self
                .get("CMAKE_POLICY_VERSION_MINIMUM")
                .filter(|floor| !floor.is_empty())
        {
            let not_a_version =
                || format!("CMAKE_POLICY_VERSION_MINIMUM is \"{floor}\", which is not a version.");
            version = version.max(Release::from_policy_version(floor).ok_or_else(not_a_version)?);
        }
        if let Some(oldest) = self
            .release
            .oldest_supported_policy_version()
            .filter(|oldest| version < *oldest)
        {
            let advice =
                "Raise the version, or set CMAKE_POLICY_VERSION_MINIMUM if this release has it.";
            let message = format!(
                "CMake {} cannot behave like releases before {oldest}. {advice}",
                self.release
            );
            return Err(Stop::Fatal(message));
        }
        if let Some(oldest) = self
            .release
            .oldest_undeprecated_policy_version()
            .filter(|oldest| version < *oldest)
        {
            self.deprecation(&format!(
                "Behaving like releases before {oldest} is due to be removed."
            ));
        }
        let count = |release: Release| release.last_policy().map_or(0, |last| last.0 + 1);
        let mut all = [PolicyState::Unset; Policy::COUNT];
        all[..usize::from(count(version))].fill(PolicyState::New);
        // Few runs set any default, and real packages come here hundreds of times.
        if self.variables.has_policy_default() || self.cache.has_policy_default() {
            for policy in (count(version)..count(self.release)).map(Policy) {
                all[policy.index()] = self.default_of(policy)?;
            }
        }
        self.policies.change(|current| *current = all);
        Ok(())
    }

    fn default_of(&self, policy: Policy) -> Outcome<PolicyState> {
        let name = format!("{POLICY_DEFAULT}{policy}");
        match self.value(&name) {
            "NEW" => Ok(PolicyState::New),
            "OLD" => Ok(PolicyState::Old),
            "" => Ok(PolicyState::Unset),
            other => Err(format!("{name} is \"{other}\", but must be OLD, NEW or empty.").into()),
        }
    }
}

/// How the variables that give a policy's default begin.
pub(super) const POLICY_DEFAULT: &str = "CMAKE_POLICY_DEFAULT_";

impl Release {
    /// Reads `major.minor[.patch]` the lenient way that `cmake_minimum_required` does.
    pub(crate) fn from_policy_version(text: &str) -> Option<Self> {
        fn number(text: &str) -> Option<(u32, &str)> {
            super::value::leading_integer(text).map(|(number, rest)| (number as u32, rest))
        }
        let (major, rest) = number(text)?;
        let (minor, rest) = number(rest.strip_prefix('.')?)?;
        let patch = rest
            .strip_prefix('.')
            .and_then(number)
            .map_or(0, |(patch, _)| patch);
        Some(Self::new(major, minor, patch))
    }
}
