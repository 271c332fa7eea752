//! `cmake_host_system_information(RESULT <variable> QUERY WINDOWS_REGISTRY <key> …)`.

use std::collections::BTreeSet;
use std::io;

use super::query::{DEFAULT_VALUE, hive_named, value_name};
use super::{View, scalar_text};
use crate::files::{RegistryKey, RegistryValue};
use crate::lang::{Interpreter, Outcome};
use crate::os::Os;

#[derive(Clone, Copy, PartialEq)]
enum Wanted<'a> {
    Value(&'a str),
    ValueNames,
    Subkeys,
}

struct Request<'a> {
    key: &'a str,
    wanted: Wanted<'a>,
    view: View,
    separator: Option<char>,
    error_variable: Option<&'a str>,
}

/// `arguments` are those after `WINDOWS_REGISTRY`.
pub(crate) fn host_query(cx: &mut Interpreter, variable: &str, arguments: &[String]) -> Outcome {
    let request = Request::parse(arguments)?;
    let (answer, problem) = match request.answer(cx) {
        Ok(answer) => (answer, String::new()),
        Err(problem) => (
            String::new(),
            format!("cannot read {}: {problem}", request.key),
        ),
    };
    cx.set(variable, answer);
    if let Some(error_variable) = request.error_variable {
        cx.set(error_variable, problem);
    }
    Ok(())
}

impl<'a> Request<'a> {
    fn parse(arguments: &'a [String]) -> Result<Self, String> {
        let mut words = arguments.iter().map(String::as_str);
        let key = words
            .next()
            .ok_or("WINDOWS_REGISTRY must be followed by a key.")?;
        let mut request = Self {
            key,
            wanted: Wanted::Value(""),
            view: View::Both,
            separator: None,
            error_variable: None,
        };
        while let Some(word) = words.next() {
            let mut operand = || {
                words
                    .next()
                    .ok_or_else(|| format!("{word} must be followed by a value."))
            };
            match word {
                "VALUE" => request.want(Wanted::Value(operand()?))?,
                "VALUE_NAMES" => request.want(Wanted::ValueNames)?,
                "SUBKEYS" => request.want(Wanted::Subkeys)?,
                "VIEW" => {
                    request.view =
                        View::parse(operand()?).ok_or(format!("VIEW must be {}.", View::CHOICES))?
                }
                "SEPARATOR" => request.separator = operand()?.chars().next(),
                "ERROR_VARIABLE" => request.error_variable = Some(operand()?),
                _ => return Err(format!("A registry query does not take \"{word}\".")),
            }
        }
        Ok(request)
    }

    fn want(&mut self, wanted: Wanted<'a>) -> Result<(), String> {
        if self.wanted != Wanted::Value("") && self.wanted != wanted {
            return Err(
                "A registry query takes only one of VALUE, VALUE_NAMES and SUBKEYS.".into(),
            );
        }
        self.wanted = wanted;
        Ok(())
    }

    fn answer(&self, cx: &Interpreter) -> io::Result<String> {
        if cx.os() != Os::Windows {
            return Err(io::Error::other("only Windows has a registry"));
        }
        let path = self.key.replace('/', "\\");
        let (root, path) = path.split_once('\\').unwrap_or((&path, ""));
        let hive = hive_named(root)
            .ok_or_else(|| io::Error::other("it does not start with a root key"))?;
        let keys = self
            .view
            .in_order(cx)
            .iter()
            .map(|&view| RegistryKey::new(hive, path, view));
        match self.wanted {
            Wanted::Value(name) => {
                let values = keys.map(|key| self.value(cx, &key, value_name(name)));
                values
                    .reduce(Result::or)
                    .unwrap_or_else(|| Err(io::ErrorKind::NotFound.into()))
            }
            Wanted::Subkeys => merged(keys.map(|key| cx.files.registry_subkeys(&key))),
            Wanted::ValueNames => merged(keys.map(|key| {
                let names = cx
                    .files
                    .registry_values(&key)?
                    .into_iter()
                    .map(|(name, _)| name);
                Ok(names
                    .map(|name| {
                        if name.is_empty() {
                            DEFAULT_VALUE.into()
                        } else {
                            name
                        }
                    })
                    .collect())
            })),
        }
    }

    fn value(&self, cx: &Interpreter, key: &RegistryKey, name: &str) -> io::Result<String> {
        match (cx.files.registry_value(key, name)?, self.separator) {
            (RegistryValue::Strings(strings), None) => {
                Ok(strings.iter().map(|string| format!("{string};")).collect())
            }
            (RegistryValue::Strings(strings), Some(separator)) => Ok(strings
                .first()
                .map(|first| first.replace(separator, ";"))
                .unwrap_or_default()),
            (value, _) => {
                scalar_text(cx, &value).ok_or_else(|| io::Error::other("the value is binary data"))
            }
        }
    }
}

/// The sorted names of all views; an error only if none could be read.
fn merged(views: impl Iterator<Item = io::Result<Vec<String>>>) -> io::Result<String> {
    let (read, failed): (Vec<_>, Vec<_>) = views.partition(Result::is_ok);
    if let Some(Err(problem)) = failed.into_iter().next().filter(|_| read.is_empty()) {
        return Err(problem);
    }
    let names: BTreeSet<String> = read.into_iter().flatten().flatten().collect();
    Ok(Vec::from_iter(names).join(";"))
}
