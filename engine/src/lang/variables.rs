//! Normal variables and their scopes.

use rustc_hash::FxHashMap;

use super::policies::POLICY_DEFAULT;

/// A scope holds only what was set in it; `None` hides the variable of an outer scope.
type Scope = FxHashMap<String, Option<String>>;

#[derive(Clone, Default)]
pub(crate) struct Variables {
    current: Scope,
    outer: Vec<Scope>,
    has_policy_default: bool,
}

impl Variables {
    pub(crate) fn get(&self, name: &str) -> Option<&str> {
        let mut scopes = std::iter::once(&self.current).chain(self.outer.iter().rev());
        scopes.find_map(|scope| scope.get(name))?.as_deref()
    }

    pub(crate) fn assign(&mut self, name: &str, value: Option<String>) {
        match self.current.get_mut(name) {
            Some(slot) => *slot = value,
            None => {
                self.has_policy_default |= name.starts_with(POLICY_DEFAULT);
                self.current.insert(name.to_owned(), value);
            }
        }
    }

    /// The value, for changing in place, if the variable was set in the current scope.
    pub(crate) fn own_mut(&mut self, name: &str) -> Option<&mut String> {
        self.current.get_mut(name)?.as_mut()
    }

    /// Sets or unsets in the scope around the current one. False if there is none.
    pub(crate) fn assign_in_parent(&mut self, name: &str, value: Option<String>) -> bool {
        if !self.current.contains_key(name) {
            self.assign(name, self.get(name).map(str::to_owned));
        }
        self.outer
            .last_mut()
            .map(|parent| parent.insert(name.to_owned(), value))
            .is_some()
    }

    pub(crate) fn push_scope(&mut self) {
        self.outer.push(std::mem::take(&mut self.current));
    }

    pub(crate) fn pop_scope(&mut self) {
        if let Some(parent) = self.outer.pop() {
            self.current = parent;
        }
    }

    /// How many scopes lie around the current one.
    pub(crate) fn depth(&self) -> usize {
        self.outer.len()
    }

    /// Every variable that is visible from the scope at `depth`.
    pub(crate) fn visible_at(&self, depth: usize) -> FxHashMap<&str, &str> {
        let mut visible = FxHashMap::default();
        for (name, value) in self
            .outer
            .iter()
            .chain([&self.current])
            .take(depth + 1)
            .flatten()
        {
            match value {
                Some(value) => visible.insert(name.as_str(), value.as_str()),
                None => visible.remove(name.as_str()),
            };
        }
        visible
    }

    /// Every variable that is set, in no particular order.
    pub(crate) fn visible(&self) -> FxHashMap<&str, &str> {
        self.visible_at(self.depth())
    }

    pub(super) fn has_policy_default(&self) -> bool {
        self.has_policy_default
    }
}
