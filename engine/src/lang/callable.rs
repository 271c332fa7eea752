//! Functions and macros, and finding a command by its name.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::rc::Rc;

use super::blocks::{Block, Flow};
use super::categories::Actions;
use super::execute::OnFailure;
use super::parse::Delimiter;
use super::policies::{Boundary, Policies};
use super::project::Edit;
use super::{Command, DirectoryId, Interpreter, Outcome, PolicyState, Stop};
use crate::release::{Policy, Release, change, policy};
use crate::{path, text};

/// A command. It gets its arguments expanded, and words its errors as whole sentences.
pub(crate) type Builtin = fn(&mut Interpreter, &[String]) -> Outcome;

/// Gives the command that a release has under a lower-case name.
pub(crate) type CommandTable = fn(Release, &str) -> Option<Builtin>;

#[derive(Clone)]
pub(super) enum Definition {
    /// A built-in command that a function replaced, now under `_name`.
    Builtin(Builtin),
    Function(Rc<Callable>),
    Macro(Rc<Callable>),
}

pub(super) struct Callable {
    name: String,
    parameters: Vec<String>,
    body: Vec<Rc<Command>>,
    opening: Rc<Command>,
    policies: Policies,
    categories: Actions,
}

impl Interpreter {
    /// The built-in command with this lower-case name, even if a function has replaced it.
    pub(crate) fn builtin(&self, key: &str) -> Option<Builtin> {
        (self.commands)(self.release, key)
    }

    fn definition(&self, key: &str) -> Option<Definition> {
        self.definitions
            .get(key)
            .cloned()
            .or_else(|| self.builtin(key).map(Definition::Builtin))
    }

    fn is_flow_command(&self, key: &str) -> bool {
        Flow::of(key).is_some_and(|flow| self.knows_flow(flow))
    }

    pub(crate) fn has_command(&self, name: &str) -> bool {
        let key = name.to_ascii_lowercase();
        self.is_flow_command(&key) || self.definition(&key).is_some()
    }

    pub(crate) fn is_function(&self, name: &str) -> bool {
        matches!(
            self.definitions.get(&name.to_ascii_lowercase()),
            Some(Definition::Function(_))
        )
    }

    pub(crate) fn is_macro(&self, name: &str) -> bool {
        matches!(
            self.definitions.get(&name.to_ascii_lowercase()),
            Some(Definition::Macro(_))
        )
    }

    /// Makes a command of the engine's available, as a built-in module does when it is included.
    pub(crate) fn add_command(&mut self, name: &str, command: Builtin) {
        self.add_definition(name.to_ascii_lowercase(), Definition::Builtin(command));
    }

    /// The lower-case names of the functions and macros, in no particular order.
    pub(crate) fn defined_commands(&self) -> impl Iterator<Item = &str> {
        self.definitions.keys().map(String::as_str)
    }

    fn add_definition(&mut self, key: String, definition: Definition) {
        if let Some(replaced) = self.definition(&key) {
            self.definitions.insert(format!("_{key}"), replaced);
        }
        self.definitions.insert(key, definition);
    }

    pub(super) fn define(
        &mut self,
        block: Block,
        opening: &Rc<Command>,
        body: &[Rc<Command>],
    ) -> Outcome {
        self.at(opening, |cx| {
            let mut parameters = cx.expand_arguments(&opening.arguments)?;
            if parameters.is_empty() {
                return Err(format!("{} needs a name.", opening.key).into());
            }
            let name = parameters.remove(0);
            if block == Block::Macro && !cx.is_new(policy::NO_MACROS_PROPERTY) {
                Edit::Append(&name).apply(&mut cx.directory_mut().properties, "MACROS");
            }
            let key = name.to_ascii_lowercase();
            let is_flow =
                cx.is_flow_command(&key) || matches!(key.as_str(), "return" | "break" | "continue");
            if is_flow && cx.has(change::FLOW_COMMANDS_ARE_FIXED) {
                return Err(Stop::Fatal(format!(
                    "The command \"{key}\" controls the flow and cannot be replaced."
                )));
            }
            let (policies, categories) = (*cx.policies.current(), *cx.categories.current());
            let callable = Rc::new(Callable {
                name,
                parameters,
                body: body.to_vec(),
                opening: Rc::clone(opening),
                policies,
                categories,
            });
            cx.add_definition(
                key,
                if block == Block::Macro {
                    Definition::Macro(callable)
                } else {
                    Definition::Function(callable)
                },
            );
            Ok(())
        })
    }

    pub(super) fn dispatch(&mut self, key: &str, arguments: &[String]) -> Outcome {
        match self.definition(key) {
            None => Err(Stop::Fatal(format!(
                "There is no command \"{key}\" in CMake {}.",
                self.release
            ))),
            Some(Definition::Builtin(command)) => command(self, arguments),
            Some(Definition::Function(callable) | Definition::Macro(callable))
                if arguments.len() < callable.parameters.len() =>
            {
                let (name, wanted) = (&callable.name, callable.parameters.len());
                Err(format!(
                    "{name} needs at least {wanted} arguments, but got {}.",
                    arguments.len()
                )
                .into())
            }
            Some(Definition::Function(function)) => self.call_function(&function, arguments),
            Some(Definition::Macro(callable)) => {
                let arguments = self.protect_backslashes(&callable.name, arguments);
                let body = substitute(&callable, &arguments)?;
                self.run_body(&callable, &body)
            }
        }
    }

    /// How many named parameters the running function has.
    pub(crate) fn named_parameter_count(&self) -> Option<usize> {
        self.named_parameters
    }

    fn call_function(&mut self, function: &Callable, arguments: &[String]) -> Outcome {
        self.variables.push_scope();
        self.set("ARGC", arguments.len().to_string());
        for (index, argument) in arguments.iter().enumerate() {
            self.set(&format!("ARGV{index}"), argument);
        }
        for (name, argument) in function.parameters.iter().zip(arguments) {
            self.set(name, argument);
        }
        self.set("ARGV", arguments.join(";"));
        self.set("ARGN", arguments[function.parameters.len()..].join(";"));
        if self.has(change::CURRENT_FUNCTION) {
            self.set("CMAKE_CURRENT_FUNCTION", &function.name);
            self.set("CMAKE_CURRENT_FUNCTION_LIST_FILE", &*function.opening.file);
            self.set(
                "CMAKE_CURRENT_FUNCTION_LIST_DIR",
                path::parent(&function.opening.file),
            );
            self.set(
                "CMAKE_CURRENT_FUNCTION_LIST_LINE",
                function.opening.line.to_string(),
            );
        }
        let loop_depth = std::mem::take(&mut self.loop_depth);
        let named_parameters = self.named_parameters.replace(function.parameters.len());
        let outcome = self.run_body(function, &function.body);
        let outcome = self.absorb_return(outcome);
        self.named_parameters = named_parameters;
        self.loop_depth = loop_depth;
        self.variables.pop_scope();
        outcome
    }

    /// Ends the reach of a `return`, or of a stray `break` under an old policy.
    pub(super) fn absorb_return(&mut self, outcome: Outcome) -> Outcome {
        match outcome {
            Err(Stop::Return(names)) => self.propagate(&names),
            Err(Stop::Break | Stop::Continue) => {}
            other => other?,
        }
        Ok(())
    }

    fn run_body(&mut self, callable: &Callable, body: &[Rc<Command>]) -> Outcome {
        let policies = self.policies.enter(callable.policies, Boundary::Open);
        let categories = self.categories.enter(callable.categories, Boundary::Open);
        let outcome = self.run(body, OnFailure::Stop);
        let is_balanced = self.categories.leave(categories) & self.policies.leave(policies);
        if !is_balanced && matches!(outcome, Ok(()) | Err(Stop::Return(_))) {
            self.error(&format!(
                "{} ends with a PUSH that has no POP.",
                callable.name
            ));
        }
        outcome
    }

    /// For arguments that `callee` expands a second time. A directory warns once for each callee.
    pub(super) fn protect_backslashes<'a>(
        &mut self,
        callee: &str,
        arguments: &'a [String],
    ) -> Cow<'a, [String]> {
        const POLICY: Policy = policy::MACRO_KEEPS_BACKSLASHES;
        if !arguments.iter().any(|argument| argument.contains('\\')) {
            return Cow::Borrowed(arguments);
        }
        let key = (self.current_directory, callee.to_owned());
        match self.policy(POLICY) {
            PolicyState::New => {
                return (arguments.iter().map(|text| text.replace('\\', "\\\\"))).collect();
            }
            PolicyState::Unset if self.state_mut::<WarnedCallees>().0.insert(key) => {
                let consequence = format!(
                    "The backslashes in the arguments of {callee} are read as escapes once more."
                );
                self.warn_unset_policy(POLICY, &consequence);
            }
            _ => {}
        }
        Cow::Borrowed(arguments)
    }
}

#[derive(Clone, Default)]
struct WarnedCallees(BTreeSet<(DirectoryId, String)>);

/// A macro's body with its arguments written into the text. Later replacements see earlier ones.
fn substitute(callable: &Callable, arguments: &[String]) -> Outcome<Vec<Rc<Command>>> {
    let named = callable
        .parameters
        .iter()
        .zip(arguments)
        .map(|(name, value)| (format!("${{{name}}}"), value.clone()));
    let whole = [
        ("${ARGC}".to_owned(), arguments.len().to_string()),
        (
            "${ARGN}".to_owned(),
            arguments[callable.parameters.len()..].join(";"),
        ),
        ("${ARGV}".to_owned(), arguments.join(";")),
    ];
    let numbered = arguments
        .iter()
        .enumerate()
        .map(|(index, value)| (format!("${{ARGV{index}}}"), value.clone()));
    let replacements: Vec<(String, String)> = named.chain(whole).chain(numbered).collect();
    let mut body = callable.body.clone();
    for command in &mut body {
        for index in 0..command.arguments.len() {
            if command.arguments[index].delimiter == Delimiter::Bracket
                || !command.arguments[index].text.contains('$')
            {
                continue;
            }
            for (reference, value) in &replacements {
                let text = &command.arguments[index].text;
                let count = if text.contains(reference) {
                    text.matches(reference).count()
                } else {
                    continue;
                };
                if count.saturating_mul(value.len()) > text::MAX_LENGTH {
                    return Err(Stop::Fatal(format!(
                        "An argument of the macro grows past {} MiB.",
                        text::MAX_LENGTH >> 20
                    )));
                }
                Rc::make_mut(command).arguments[index].text = text.replace(reference, value);
            }
        }
    }
    Ok(body)
}
