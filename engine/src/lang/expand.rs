//! Arguments as written to arguments as passed: references, escapes and list splitting.

use std::borrow::Cow;

use super::parse::Delimiter;
use super::{Argument, Interpreter, Outcome, PolicyState, Stop, list};
use crate::release::policy;
use crate::text;

#[derive(Clone, Copy)]
enum Namespace {
    Variable,
    Environment,
    Cache,
}

/// How `configure_file` and its kind read a template.
#[derive(Clone, Copy)]
pub(crate) struct TemplateOptions {
    pub(crate) at_only: bool,
    pub(crate) escape_quotes: bool,
}

#[derive(Clone, Copy)]
enum Syntax {
    Argument,
    /// Before CMP0053: fewer escapes, freer names in `$ENV{}`, and `@name@` if it is defined.
    OldArgument,
    /// `@name@`, and no escapes.
    Template(TemplateOptions),
}

impl Syntax {
    /// Whether `byte` means something outside a reference.
    fn is_special(self, byte: u8) -> bool {
        match (byte, self) {
            (b'$', Self::Template(options)) => !options.at_only,
            (b'$', _) => true,
            (b'\\', _) => !self.is_template(),
            (b'@', _) => !matches!(self, Self::Argument),
            _ => false,
        }
    }

    fn may_escape(self, c: char) -> bool {
        match self {
            Self::OldArgument => "\\\"#()$@^; ".contains(c),
            _ => !c.is_ascii_alphanumeric(),
        }
    }

    fn is_template(self) -> bool {
        matches!(self, Self::Template(_))
    }
}

/// The name and the rest of `name@rest`.
fn split_at_reference(text: &str) -> Option<(&str, &str)> {
    let (name, rest) = text.split_at(text.find(|c| !is_name_char(c))?);
    Some((name, rest.strip_prefix('@')?)).filter(|_| !name.is_empty())
}

fn is_name_char(c: char) -> bool {
    c.is_ascii_alphanumeric() || matches!(c, '_' | '/' | '.' | '+' | '-')
}

impl Interpreter {
    pub(crate) fn expand_arguments(&self, arguments: &[Argument]) -> Outcome<Vec<String>> {
        let mut expanded = Vec::with_capacity(arguments.len());
        self.for_each_expanded(arguments, |text, _| expanded.push(text.into_owned()))?;
        Ok(expanded)
    }

    pub(super) fn for_each_expanded<'a>(
        &self,
        arguments: &'a [Argument],
        mut visit: impl FnMut(Cow<'a, str>, Delimiter),
    ) -> Outcome {
        for Argument { text, delimiter } in arguments {
            let expanded = if *delimiter != Delimiter::Bracket
                && text.bytes().any(|byte| matches!(byte, b'$' | b'\\' | b'@'))
            {
                let explain =
                    |cause| Stop::Fatal(format!("Cannot read the argument\n  {text}\n{cause}"));
                Cow::Owned(self.expand_argument(text).map_err(explain)?)
            } else {
                Cow::Borrowed(text.as_str())
            };
            if *delimiter != Delimiter::Unquoted || !expanded.is_empty() && !expanded.contains(';')
            {
                visit(expanded, *delimiter);
            } else {
                list::check_size(&expanded)?;
                list::split(&expanded)
                    .for_each(|element| visit(Cow::Owned(element.into_owned()), *delimiter));
            }
        }
        Ok(())
    }

    fn expand_argument(&self, text: &str) -> Result<String, String> {
        let state = self.policy(policy::SIMPLE_REFERENCES);
        if state == PolicyState::New {
            return self.expand(text, Syntax::Argument);
        }
        let old = self.expand(text, Syntax::OldArgument)?;
        if state == PolicyState::Unset && self.expand(text, Syntax::Argument).as_ref() != Ok(&old) {
            self.warn_unset_policy(
                policy::SIMPLE_REFERENCES,
                &format!("The argument \"{text}\" is read by the old rules."),
            );
        }
        Ok(old)
    }

    pub(crate) fn expand_template(
        &self,
        template: &str,
        options: TemplateOptions,
    ) -> Outcome<String> {
        self.expand(template, Syntax::Template(options))
            .map_err(|cause| {
                Stop::Fatal(format!("Cannot read the template\n  {template}\n{cause}"))
            })
    }

    fn expand(&self, mut rest: &str, syntax: Syntax) -> Result<String, String> {
        let mut result = String::with_capacity(rest.len());
        // Each open reference, with the place in `result` where its name starts.
        let mut open: Vec<(Namespace, usize)> = Vec::new();
        loop {
            let plain = if open.is_empty() {
                rest.bytes().position(|byte| syntax.is_special(byte))
            } else {
                rest.find(|c| !is_name_char(c) && c != '\n')
            };
            let (text, special) = rest.split_at(plain.unwrap_or(rest.len()));
            result.push_str(text);
            let mut chars = special.chars();
            match (chars.next(), open.last()) {
                (None, None) => return Ok(result),
                (None, Some(_)) => return Err("No \"}\" closes a variable reference.".to_owned()),
                (Some('$'), _) => match self.reference_start(chars.as_str())? {
                    Some((namespace, name)) => {
                        open.push((namespace, result.len()));
                        chars = name.chars();
                    }
                    None => result.push('$'),
                },
                (Some('@'), _) if syntax.is_special(b'@') => {
                    let reference = split_at_reference(chars.as_str());
                    match reference {
                        Some((name, _)) if syntax.is_template() || self.get(name).is_some() => {
                            let start = result.len();
                            result.push_str(name);
                            self.resolve(&mut result, start, Namespace::Variable, syntax)?;
                        }
                        Some((name, _)) => result.extend(["@", name, "@"]),
                        None => result.push('@'),
                    }
                    chars = reference.map_or(chars, |(_, after)| after.chars());
                }
                (Some('\\'), _) if syntax.is_template() => result.push('\\'),
                (Some('\\'), inside) => match chars.next() {
                    Some('t') => result.push('\t'),
                    Some('n') => result.push('\n'),
                    Some('r') => result.push('\r'),
                    // List splitting still needs this escape.
                    Some(';') if inside.is_none() => result.push_str("\\;"),
                    Some(c) if syntax.may_escape(c) => result.push(c),
                    other => {
                        return Err(format!(
                            "\"\\{}\" is not an escape sequence.",
                            String::from_iter(other)
                        ));
                    }
                },
                (Some('}'), Some(&(namespace, start))) => {
                    open.pop();
                    self.resolve(&mut result, start, namespace, syntax)?;
                }
                (Some(c), Some((Namespace::Environment, _)))
                    if matches!(syntax, Syntax::OldArgument) =>
                {
                    result.push(c)
                }
                (Some(c), _) => {
                    return Err(format!(
                        "A variable's name cannot hold '{c}' unless it is escaped."
                    ));
                }
            }
            rest = chars.as_str();
        }
    }

    /// Replaces the name that `result` holds from `start` on by its value.
    fn resolve(
        &self,
        result: &mut String,
        start: usize,
        namespace: Namespace,
        syntax: Syntax,
    ) -> Result<(), String> {
        let mut value = self.dereference(namespace, &result[start..]);
        if matches!(syntax, Syntax::Template(options) if options.escape_quotes) {
            value = value.replace('"', "\\\"").into();
        }
        if start + value.len() > text::MAX_LENGTH {
            return Err(format!("It grows past {} MiB.", text::MAX_LENGTH >> 20));
        }
        result.truncate(start);
        result.push_str(&value);
        Ok(())
    }

    /// What follows a `$`: the kind of reference and the text after its `{`.
    fn reference_start<'a>(&self, text: &'a str) -> Result<Option<(Namespace, &'a str)>, String> {
        let after = text.trim_start_matches(is_name_char);
        let Some(name) = after.strip_prefix('{') else {
            return Ok(None);
        };
        match &text[..text.len() - after.len()] {
            "" => Ok(Some((Namespace::Variable, name))),
            "ENV" => Ok(Some((Namespace::Environment, name))),
            "CACHE" => Ok(Some((Namespace::Cache, name))),
            other => Err(format!(
                "${other}{{}} is not a kind of reference; there are ${{}}, $ENV{{}} and $CACHE{{}}."
            )),
        }
    }

    fn dereference(&self, namespace: Namespace, name: &str) -> Cow<'_, str> {
        match namespace {
            Namespace::Variable if name == "CMAKE_CURRENT_LIST_LINE" => self
                .stack
                .last()
                .and_then(|frame| frame.line)
                .unwrap_or_default()
                .to_string()
                .into(),
            Namespace::Variable => self.value(name).into(),
            Namespace::Environment => self.environment.get(name).unwrap_or_default().into(),
            Namespace::Cache => self.cache.value(name).unwrap_or_default().into(),
        }
    }
}
