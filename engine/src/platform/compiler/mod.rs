//! Compilers: finding them, and asking them about themselves.

pub(crate) mod driver;
mod facts;
mod flags;
mod implicit;
mod language;
mod locate;
mod probe;
mod standards;
mod unknown;
mod variables;
pub(crate) mod witnesses;

use std::collections::BTreeMap;
use std::rc::Rc;

use crate::lang::{Interpreter, Outcome};
use crate::platform::State;
pub(crate) use crate::targets::Dialect;
pub(crate) use driver::dialect;
use facts::Facts;
pub(crate) use language::Language;
pub(crate) use locate::{default_compiler, has_compiler};
pub(crate) use standards::Standard;

/// The compilers that have been asked.
pub(super) type Known = BTreeMap<Language, Rc<Facts>>;

/// Finds and asks the compilers of those languages that this scope has not enabled.
pub(super) fn identify(
    cx: &mut Interpreter,
    names: &[&str],
) -> Outcome<Vec<(Language, Rc<Facts>)>> {
    let mut languages = Vec::new();
    // Resource files and `NONE` need nothing that a lookup can see.
    for name in names.iter().filter(|name| !matches!(**name, "NONE" | "RC")) {
        let language = Language::named(name).ok_or_else(|| unknown::refuse(cx, name))?;
        if !is_enabled(cx, language) && !languages.contains(&language) {
            super::generator::allow_compilers(cx)?;
            locate::choose(cx, language)?;
            languages.push(language);
        }
    }
    let answers = probe::ask(cx, &languages)?;
    let found: Vec<_> = languages
        .into_iter()
        .zip(answers.into_iter().map(Rc::new))
        .collect();
    for (language, facts) in &found {
        variables::set_identity(cx, *language, facts);
        cx.state_mut::<State>()
            .compilers
            .insert(*language, Rc::clone(facts));
    }
    Ok(found)
}

/// Sets what follows from a compiler, once the target system's defaults are there.
pub(super) fn describe(cx: &mut Interpreter, language: Language, facts: &Facts) -> Outcome {
    variables::set_target(cx, language, facts);
    standards::set_variables(cx, language, facts);
    locate::find_tools(cx, language, facts);
    flags::offer_defaults(cx, language, facts)
}

pub(crate) fn is_enabled(cx: &Interpreter, language: Language) -> bool {
    cx.state::<State>().compilers.contains_key(&language)
        && cx.is_on(&language.variable("COMPILER_LOADED"))
}

/// The enabled language that a source file is written in.
pub(crate) fn language_of(cx: &Interpreter, file: &str) -> Option<Language> {
    (Language::ALL.into_iter()).find(|language| {
        cx.state::<State>().compilers.contains_key(language) && language.compiles(file)
    })
}
