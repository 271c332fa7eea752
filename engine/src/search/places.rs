//! Collects the lists of directories that a call's steps name.

use std::cell::RefCell;
use std::rc::Rc;

use super::plan::{Entries, List, Plan, Role};
use super::{Category, Ignored, Options, Origin, PackageRoots, Place, Step, registry};
use crate::lang::Interpreter;
use crate::release::change;

/// How many different searches keep their directories: a few for each command.
const REMEMBERED_PLANS: usize = 8;

/// A project's calls mostly search the same directories, which cost more to work out than to search.
#[derive(Clone, Default)]
struct RecentPlans(RefCell<Vec<(Plan, Rc<[Place]>)>>);

/// The lists to search, in the order they are added. One whose step is switched off is dropped.
pub(crate) struct Places<'a> {
    cx: &'a Interpreter,
    options: &'a Options,
    lists: Vec<List>,
}

impl<'a> Places<'a> {
    pub(crate) fn new(cx: &'a Interpreter, options: &'a Options) -> Self {
        Self {
            cx,
            options,
            lists: Vec::new(),
        }
    }

    fn push(&mut self, origin: Origin, role: Role, entries: Entries) {
        if self.options.uses(origin.step) {
            self.lists.push(List {
                origin,
                role,
                entries,
            });
        }
    }

    /// One directory, as it is spelt.
    pub(crate) fn add(&mut self, origin: Origin, directory: &str) {
        self.push(
            origin,
            Role::Directories,
            Entries::Given(directory.to_owned()),
        );
    }

    pub(crate) fn variable(&mut self, step: Step, name: &str) {
        self.variable_as(Role::Directories, step, name);
    }

    pub(crate) fn variables(&mut self, step: Step, names: &[&str]) {
        names.iter().for_each(|name| self.variable(step, name));
    }

    pub(crate) fn prefix_variable(&mut self, step: Step, name: &str) {
        self.variable_as(Role::Prefixes, step, name);
    }

    fn variable_as(&mut self, role: Role, step: Step, name: &str) {
        if let Some(list) = self.cx.get(name) {
            self.push(
                Origin::new(step, name),
                role,
                Entries::Variable(list.to_owned()),
            );
        }
    }

    pub(crate) fn environment(&mut self, step: Step, name: &str) {
        self.environment_as(Role::Directories, step, name);
    }

    pub(crate) fn environments(&mut self, step: Step, names: &[&str]) {
        names.iter().for_each(|name| self.environment(step, name));
    }

    pub(crate) fn prefix_environment(&mut self, step: Step, name: &str) {
        self.environment_as(Role::Prefixes, step, name);
    }

    fn environment_as(&mut self, role: Role, step: Step, name: &str) {
        // Reading a variable makes it one that a build script must watch.
        if self.options.uses(step)
            && let Some(list) = self.cx.environment.get(name)
        {
            self.push(
                Origin::environment(step, name),
                role,
                Entries::Environment(list.to_owned()),
            );
        }
    }

    /// Each entry of `PATH` as a prefix, without a final `bin` or `sbin`.
    pub(crate) fn prefixes_of_path(&mut self) {
        let list = self.cx.environment.get("PATH").unwrap_or_default();
        self.push(
            Origin::environment(Step::SystemEnvironment, "PATH"),
            Role::Prefixes,
            Entries::AbovePrograms(list.to_owned()),
        );
    }

    /// The roots of every `find_package` in progress, innermost first.
    pub(crate) fn package_roots(&mut self) {
        for (origin, root) in self.cx.state::<PackageRoots>().0.iter().rev().flatten() {
            self.push(origin.clone(), Role::Prefixes, Entries::Given(root.clone()));
        }
    }

    pub(crate) fn hints(&mut self) {
        self.arguments(Origin::new(Step::Hints, "HINTS"), &self.options.hints);
    }

    pub(crate) fn paths(&mut self) {
        self.arguments(Origin::new(Step::Paths, "PATHS"), &self.options.paths);
    }

    fn arguments(&mut self, origin: Origin, arguments: &[String]) {
        let view = self.options.registry_view;
        let expanded = arguments
            .iter()
            .flat_map(|argument| registry::expand(self.cx, argument, view));
        self.push(
            origin,
            Role::Directories,
            Entries::Arguments(expanded.collect()),
        );
    }

    /// `CMAKE_SYSTEM_PREFIX_PATH`, with the install and staging prefixes put in or taken out.
    pub(crate) fn system_prefixes(&mut self) {
        const SYSTEM_PREFIXES: &str = "CMAKE_SYSTEM_PREFIX_PATH";
        let step = Step::SystemVariable;
        let already_listed = !self.cx.is_on("CMAKE_FIND_NO_INSTALL_PREFIX");
        // See `find_package/prefixes/install-prefix`.
        let kinds: &[&str] = match self.options.category {
            Category::Package => &["INSTALL"],
            _ if !self.cx.has(change::STAGING_GOES_WITH_INSTALL_PREFIX) => &["INSTALL"],
            _ => &["INSTALL", "STAGING"],
        };
        match (self.options.install_prefix, already_listed) {
            (Some(false), true) => {
                let rest = self.without_install_prefixes(kinds, self.cx.list(SYSTEM_PREFIXES));
                if self.options.category == Category::Package {
                    // See `find_package/prefixes/system-prefixes-as-typed`.
                    let origin = Origin::new(step, SYSTEM_PREFIXES);
                    return crate::lang::list::split(&rest)
                        .for_each(|prefix| self.add(origin.clone(), &prefix));
                }
                return self.push(
                    Origin::new(step, SYSTEM_PREFIXES),
                    Role::Prefixes,
                    Entries::Variable(rest),
                );
            }
            (Some(true), false) => {
                for kind in kinds {
                    self.prefix_variable(step, &format!("CMAKE_{kind}_PREFIX"));
                }
            }
            _ => {}
        }
        self.prefix_variable(step, SYSTEM_PREFIXES);
    }

    /// Removes just the entries that `project()` added, which it recorded as a value and which
    /// occurrence of that value it was. See `search/install-prefix-listed-twice`.
    fn without_install_prefixes(&self, kinds: &[&str], mut prefixes: Vec<String>) -> String {
        let drops_last = self.options.category != Category::Package
            && !self.cx.has(change::UNLISTED_INSTALL_PREFIX);
        for kind in kinds {
            let recorded = |field| {
                self.cx
                    .value(&format!("_CMAKE_SYSTEM_PREFIX_PATH_{kind}_PREFIX_{field}"))
            };
            let (value, count) = (
                recorded("VALUE"),
                recorded("COUNT").parse().unwrap_or(0_usize),
            );
            let Some(earlier) = count.checked_sub(1).filter(|_| !value.is_empty()) else {
                continue;
            };
            match (0..prefixes.len())
                .filter(|&at| prefixes[at] == value)
                .nth(earlier)
            {
                Some(at) => drop(prefixes.remove(at)),
                None if drops_last => drop(prefixes.pop()),
                None => {}
            }
        }
        prefixes.join(";")
    }

    /// The directories of the lists, without the `ignored` ones and under the roots.
    pub(crate) fn finish(self, ignored: Ignored) -> Rc<[Place]> {
        let plan = Plan::new(self.cx, self.options, self.lists, ignored);
        let mut recent = self.cx.state::<RecentPlans>().0.borrow_mut();
        if let Some((_, places)) = recent.iter().find(|(known, _)| *known == plan) {
            return Rc::clone(places);
        }
        let places: Rc<[Place]> = plan.carry_out(self.cx).into();
        recent.truncate(REMEMBERED_PLANS - 1);
        recent.insert(0, (plan, Rc::clone(&places)));
        places
    }
}
