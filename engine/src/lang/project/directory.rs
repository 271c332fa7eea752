//! The directories of a project.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::{Properties, definitions};
use crate::lang::{Command, Interpreter, Outcome, PolicyScope, Stop};
use crate::path;
use crate::release::policy;

/// An index into [`Interpreter::directories`]. The top directory is 0.
pub(crate) type DirectoryId = usize;

/// A call that waits for the end of its directory.
#[derive(Clone)]
pub(crate) struct Deferred {
    pub(crate) id: String,
    pub(crate) call: Rc<Command>,
}

#[derive(Clone, Default)]
pub(crate) struct Directory {
    pub(crate) source: String,
    pub(crate) binary: String,
    pub(crate) parent: Option<DirectoryId>,
    pub(crate) properties: Properties,
    pub(crate) deferred: Vec<Deferred>,
    /// The source and binary directories that `subdirs` has named, which run after this one.
    pub(crate) postponed: Vec<(String, String)>,
    /// What `add_definitions` was given besides definitions.
    pub(crate) flags: Vec<String>,
    /// Its variables, once its `CMakeLists.txt` has ended.
    pub(crate) final_variables: Option<BTreeMap<String, String>>,
    scope_depth: usize,
}

impl Interpreter {
    pub(crate) fn directory(&self) -> &Directory {
        &self.directories[self.current_directory]
    }

    pub(crate) fn directory_mut(&mut self) -> &mut Directory {
        &mut self.directories[self.current_directory]
    }

    /// `path` made absolute against the current source directory.
    pub(crate) fn source_path(&self, path: &str) -> String {
        self.paths().collapse(path, &self.directory().source)
    }

    /// The directory with this source or binary path.
    pub(crate) fn find_directory(&self, path: &str) -> Option<DirectoryId> {
        let path = self.source_path(path);
        self.directories
            .iter()
            .position(|known| known.source == path || known.binary == path)
    }

    /// Reports an error that belongs to `directory`. Once that has ended, only its file is named.
    pub(crate) fn error_in(&mut self, directory: DirectoryId, message: &str) {
        let directory = &self.directories[directory];
        if directory.final_variables.is_none() {
            return self.error(message);
        }
        let file = path::join(&directory.source, "CMakeLists.txt");
        let running = std::mem::take(&mut self.stack);
        let _reported: Outcome = self.in_place(&file, None, |_| Err(message.into()));
        self.stack = running;
    }

    /// A variable as another directory sees it.
    pub(crate) fn variable_of(&self, directory: DirectoryId, name: &str) -> Option<&str> {
        let other = &self.directories[directory];
        let normal = match &other.final_variables {
            _ if directory == self.current_directory => self.variables.get(name),
            Some(variables) => variables.get(name).map(String::as_str),
            None => self
                .variables
                .visible_at(other.scope_depth)
                .get(name)
                .copied(),
        };
        normal.or_else(|| self.cache.value(name))
    }

    pub(crate) fn run_subdirectory(&mut self, source: String, binary: String) -> Outcome {
        let parent = self.current_directory;
        self.variables.push_scope();
        self.set("CMAKE_CURRENT_SOURCE_DIR", &*source);
        self.set("CMAKE_CURRENT_BINARY_DIR", &*binary);
        let properties = definitions::subdirectory_properties(self);
        self.current_directory = self.directories.len();
        let scope_depth = self.variables.depth();
        self.directories.push(Directory {
            source,
            binary,
            parent: Some(parent),
            properties,
            flags: self.directories[parent].flags.clone(),
            scope_depth,
            ..Directory::default()
        });
        let outcome = self.run_directory();
        let variables = self
            .variables
            .visible()
            .into_iter()
            .map(|(name, value)| (name.to_owned(), value.to_owned()));
        self.directory_mut().final_variables = Some(variables.collect());
        self.current_directory = parent;
        self.variables.pop_scope();
        outcome
    }

    /// Runs the current directory's `CMakeLists.txt`, then its deferred calls.
    pub(crate) fn run_directory(&mut self) -> Outcome {
        let file = path::join(&self.directory().source, "CMakeLists.txt");
        let has_parent = !self.is_new(policy::NO_PARENT_OF_LISTS_FILE);
        self.set_list_file(&file, has_parent.then(|| file.clone()));
        let commands = match self.load(&file) {
            // A syntax error has been reported, and needs no second error here.
            Err(Stop::Failed(_)) if self.files.is_file(&file) => return Ok(()),
            other => other?,
        };
        self.in_file(&file, PolicyScope::Own, |cx| {
            cx.run_to_return(&commands)?;
            while !cx.directory().deferred.is_empty() {
                let next = cx.directory_mut().deferred.remove(0);
                cx.run_to_return(&[next.call])?;
            }
            for (source, binary) in std::mem::take(&mut cx.directory_mut().postponed) {
                cx.run_subdirectory(source, binary)?;
            }
            // Packages watch for this to act last. See `language/end-of-project`.
            match commands.last().filter(|_| cx.directory().parent.is_none()) {
                Some(last) => cx.at(last, |cx| {
                    cx.set_list_file("", None);
                    Ok(())
                }),
                None => Ok(()),
            }
        })
    }
}
