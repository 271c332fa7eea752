//! `foreach`, `while` and `block`.

use std::rc::Rc;

use super::execute::OnFailure;
use super::policies::Boundary;
use super::{Command, Interpreter, Outcome, Stop, list, value};
use crate::release::{change, policy};

/// The variables of a `foreach`, and their values in each round.
struct Rounds {
    variables: Vec<String>,
    values: Box<dyn Iterator<Item = Vec<Option<String>>>>,
}

impl Rounds {
    fn of_one(variable: &str, values: impl Iterator<Item = String> + 'static) -> Self {
        Self {
            variables: vec![variable.to_owned()],
            values: Box::new(values.map(|value| vec![Some(value)])),
        }
    }
}

enum Round {
    Next,
    Last,
}

impl Interpreter {
    pub(crate) fn is_in_loop(&self) -> bool {
        self.loop_depth > 0
    }

    fn run_round(&mut self, body: &[Rc<Command>]) -> Outcome<Round> {
        self.loop_depth += 1;
        let outcome = self.run(body, OnFailure::GoOn);
        self.loop_depth -= 1;
        match outcome {
            Ok(()) | Err(Stop::Continue) => Ok(Round::Next),
            Err(Stop::Break) => Ok(Round::Last),
            Err(stop) => Err(stop),
        }
    }

    pub(super) fn run_while(&mut self, opening: &Rc<Command>, body: &[Rc<Command>]) -> Outcome {
        let holds = |cx: &mut Self| {
            if opening.arguments.is_empty() {
                return Err(Stop::Fatal("while needs a condition.".to_owned()));
            }
            cx.evaluate(&opening.arguments)?.or_else(|cause| {
                let reports = cx.has(change::WHILE_ALWAYS_REPORTS)
                    || cx.is_new_or_warn(policy::WHILE_REPORTS_ERRORS, &cause);
                if reports {
                    Err(Stop::Fatal(cause))
                } else {
                    Ok(false)
                }
            })
        };
        while self.at(opening, holds)? && matches!(self.run_round(body)?, Round::Next) {}
        Ok(())
    }

    pub(super) fn run_foreach(&mut self, opening: &Rc<Command>, body: &[Rc<Command>]) -> Outcome {
        let Rounds { variables, values } = self.at(opening, |cx| {
            cx.rounds(&cx.expand_arguments(&opening.arguments)?)
        })?;
        let unsets = self.is_new(policy::LOOP_VARIABLE_IS_UNSET);
        let before = |name: &String| {
            if unsets {
                self.variables.get(name)
            } else {
                Some(self.value(name))
            }
            .map(str::to_owned)
        };
        let before: Vec<Option<String>> = variables.iter().map(before).collect();
        let mut outcome = Ok(Round::Next);
        let mut restores = !self.has(change::EMPTY_LOOP_SETS_NOTHING);
        for round in values {
            restores = true;
            variables
                .iter()
                .zip(round)
                .for_each(|(name, value)| self.variables.assign(name, value));
            // An empty body runs no command that would notice the time limit.
            outcome = if body.is_empty() {
                self.at(opening, |_| Ok(Round::Next))
            } else {
                self.run_round(body)
            };
            if !matches!(outcome, Ok(Round::Next)) {
                break;
            }
        }
        if restores {
            variables
                .iter()
                .zip(before)
                .for_each(|(name, value)| self.variables.assign(name, value));
        }
        outcome.map(drop)
    }

    fn rounds(&self, arguments: &[String]) -> Outcome<Rounds> {
        let in_at = arguments.iter().position(|argument| argument == "IN");
        match (
            arguments,
            in_at.filter(|at| *at == 1 || self.has(change::ZIP_LISTS)),
        ) {
            ([], _) => Err("foreach needs a loop variable.".into()),
            (_, Some(at)) => self.rounds_in(&arguments[..at], &arguments[at + 1..]),
            ([variable, range, bounds @ ..], _) if range == "RANGE" => Ok(Rounds::of_one(
                variable,
                self.range(bounds)?.map(|number| number.to_string()),
            )),
            ([variable, items @ ..], _) => {
                Ok(Rounds::of_one(variable, Vec::from(items).into_iter()))
            }
        }
    }

    fn range(&self, bounds: &[String]) -> Outcome<impl Iterator<Item = i64> + use<>> {
        let is_strict = self.has(change::RANGE_IS_CHECKED);
        let number = |text: &String| match value::leading_integer(text)
            .map(|(number, _)| i32::try_from(number))
        {
            Some(Ok(number)) => Ok(i64::from(number)),
            _ if is_strict => Err(Stop::Fatal(format!(
                "RANGE needs a 32-bit integer, not \"{text}\"."
            ))),
            _ => Ok(0),
        };
        let (start, stop, step) = match bounds {
            [stop] => (0, number(stop)?, 0),
            [start, stop] => (number(start)?, number(stop)?, 0),
            [start, stop, step] => (number(start)?, number(stop)?, number(step)?),
            _ => (0, 0, 0),
        };
        let step = if step != 0 {
            step
        } else if start > stop {
            -1
        } else {
            1
        };
        if (stop - start).signum() == -step.signum() {
            let message = format!("RANGE never gets from {start} to {stop} in steps of {step}.");
            return Err(if is_strict {
                Stop::Fatal(message)
            } else {
                Stop::Failed(message)
            });
        }
        Ok((0..=(stop - start) / step).map(move |round| start + round * step))
    }

    fn rounds_in(&self, variables: &[String], sources: &[String]) -> Outcome<Rounds> {
        let elements = |name: &str| {
            list::split_keeping_empty(self.value(name))
                .map(String::from)
                .collect::<Vec<_>>()
        };
        let (mut items, mut zipped) = (Vec::new(), Vec::new());
        let mut section = None;
        for source in sources {
            match (source.as_str(), section) {
                ("LISTS" | "ITEMS", Some("ZIP_LISTS")) => {
                    return Err("ZIP_LISTS cannot be mixed with LISTS or ITEMS.".into());
                }
                (keyword @ ("LISTS" | "ITEMS"), _)
                    if section != Some("ITEMS") || self.has(change::ZIP_LISTS) =>
                {
                    section = Some(keyword)
                }
                (keyword @ "ZIP_LISTS", None) if self.has(change::ZIP_LISTS) => {
                    section = Some(keyword)
                }
                ("ZIP_LISTS", _) if self.has(change::ZIP_LISTS) => {
                    return Err("ZIP_LISTS must come directly after IN.".into());
                }
                (name, Some("LISTS")) => items.extend(elements(name)),
                (name, Some("ZIP_LISTS")) => zipped.push(elements(name)),
                (item, Some(_)) => items.push(item.to_owned()),
                (other, None) => {
                    return Err(
                        format!("Expected LISTS or ITEMS after IN, not \"{other}\".").into(),
                    );
                }
            }
        }
        let variables = match (variables, section) {
            ([stem], Some("ZIP_LISTS")) => (0..zipped.len())
                .map(|index| format!("{stem}_{index}"))
                .collect(),
            (names, Some("ZIP_LISTS")) if names.len() == zipped.len() => names.to_vec(),
            ([variable], _) => return Ok(Rounds::of_one(variable, items.into_iter())),
            _ => {
                return Err(
                    "foreach takes one loop variable, or one for each of its ZIP_LISTS.".into(),
                );
            }
        };
        let longest = zipped.iter().map(Vec::len).max().unwrap_or(0);
        let values = (0..longest)
            .map(move |round| zipped.iter().map(|list| list.get(round).cloned()).collect());
        Ok(Rounds {
            variables,
            values: Box::new(values),
        })
    }

    pub(super) fn run_scope(&mut self, opening: &Rc<Command>, body: &[Rc<Command>]) -> Outcome {
        let scope = self.at(opening, |cx| {
            cx.scope_options(cx.expand_arguments(&opening.arguments)?)
                .map_err(Stop::Fatal)
        })?;
        let policies = scope.policies.then(|| {
            self.policies
                .enter(*self.policies.current(), Boundary::Closed)
        });
        let categories = scope.diagnostics.then(|| {
            self.categories
                .enter(*self.categories.current(), Boundary::Closed)
        });
        if scope.variables {
            self.variables.push_scope();
        }
        let outcome = self.run(body, OnFailure::GoOn);
        if scope.variables {
            if let Err(Stop::Return(names)) = &outcome {
                self.propagate(names);
            }
            self.propagate(&scope.propagate);
            self.variables.pop_scope();
        }
        categories.map(|mark| self.categories.leave(mark));
        policies.map(|mark| self.policies.leave(mark));
        outcome
    }

    /// Copies variables, set or unset, into the scope around the current one.
    pub(super) fn propagate(&mut self, names: &[String]) {
        for name in names {
            self.variables
                .assign_in_parent(name, self.variables.get(name).map(str::to_owned));
        }
    }

    fn scope_options(&self, arguments: Vec<String>) -> Result<Scope, String> {
        let all = !arguments.iter().any(|argument| argument == "SCOPE_FOR");
        let mut scope = Scope {
            variables: all,
            policies: all,
            diagnostics: all,
            propagate: Vec::new(),
        };
        let mut section = None;
        for argument in &arguments {
            match (argument.as_str(), section) {
                (keyword @ ("SCOPE_FOR" | "PROPAGATE"), _) => section = Some(keyword),
                (name, Some("PROPAGATE")) => scope.propagate.push(name.to_owned()),
                ("VARIABLES", Some(_)) => scope.variables = true,
                ("POLICIES", Some(_)) => scope.policies = true,
                ("DIAGNOSTICS", Some(_)) if self.has(change::DIAGNOSTIC_CATEGORIES) => {
                    scope.diagnostics = true
                }
                (other, _) => return Err(format!("block does not take \"{other}\" here.")),
            }
        }
        match scope {
            Scope {
                variables: false,
                policies: false,
                diagnostics: false,
                ..
            } => Err("SCOPE_FOR needs a kind of scope.".into()),
            Scope {
                variables: false, ..
            } if !scope.propagate.is_empty() => {
                Err("PROPAGATE needs a scope for VARIABLES.".into())
            }
            scope => Ok(scope),
        }
    }
}

/// What a `block` gives a scope of its own.
struct Scope {
    variables: bool,
    policies: bool,
    diagnostics: bool,
    propagate: Vec<String>,
}
