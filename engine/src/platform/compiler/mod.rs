//! Compilers: finding them, and asking them about themselves.

mod abi;
pub(crate) mod driver;
mod facts;
mod flags;
mod foreign;
mod implicit;
mod language;
mod locate;
mod microsoft;
mod options;
mod own_files;
mod probe;
mod standards;
mod tools;
mod variables;
pub(crate) mod witnesses;

use std::collections::BTreeMap;
use std::rc::Rc;

use crate::lang::{Interpreter, Outcome};
use crate::platform::{ProjectSetup, generator, unix};
pub(crate) use crate::targets::Dialect;
pub(crate) use abi::{Planner, Trial};
pub(crate) use driver::dialect;
use facts::Facts;
pub(crate) use foreign::may_have_compiler;
pub(crate) use language::Language;
pub(crate) use locate::has_compiler;
pub(crate) use standards::Standard;

/// The compilers that have been asked.
pub(super) type Known = BTreeMap<Language, Compiler>;

#[derive(Clone)]
pub(super) struct Compiler {
    facts: Rc<Facts>,
    /// Whether the user chose it, as opposed to its being the machine's usual one.
    is_named: bool,
    rules: Rules,
}

/// The command lines that a toolchain has put in place of the usual ones.
#[derive(Clone, Default)]
pub(crate) struct Rules {
    pub(crate) compile: Option<String>,
    pub(crate) link: Option<String>,
}

/// A language whose compiler has been found.
pub(super) enum Identified {
    Own(Language),
    /// One that only modules know.
    Foreign(String),
}

/// Finds and asks the compilers of those languages that this scope has not enabled.
pub(super) fn identify(cx: &mut Interpreter, names: &[&str]) -> Outcome<Vec<Identified>> {
    let (mut identified, mut waiting) = (Vec::new(), Vec::new());
    // Resource files and `NONE` need nothing that a lookup can see.
    for (at, name) in names.iter().enumerate() {
        if matches!(*name, "NONE" | "RC") || names[..at].contains(name) {
            continue;
        }
        match Language::named(name) {
            Some(language) if is_enabled(cx, language) => {}
            Some(language) => {
                generator::allow_compilers(cx)?;
                own_files::before_search(cx, language)?;
                waiting.push((language, locate::choose(cx, language)?));
                identified.push(Identified::Own(language));
            }
            None if cx.is_on(&format!("CMAKE_{name}_COMPILER_LOADED")) => {}
            None => {
                ask(cx, std::mem::take(&mut waiting))?;
                foreign::identify(cx, name)?;
                identified.push(Identified::Foreign((*name).to_owned()));
            }
        }
    }
    ask(cx, waiting)?;
    Ok(identified)
}

/// Asks several compilers side by side.
fn ask(cx: &mut Interpreter, chosen: Vec<(Language, locate::Choice)>) -> Outcome {
    let languages: Vec<Language> = chosen.iter().map(|(language, _)| *language).collect();
    for ((language, choice), facts) in chosen.into_iter().zip(probe::identify(cx, &languages)?) {
        variables::set_identity(cx, language, &facts);
        tools::find(cx, language, &facts)?;
        let compiler = Compiler {
            facts: Rc::new(facts),
            is_named: choice == locate::Choice::Named,
            rules: Rules::default(),
        };
        cx.state_mut::<ProjectSetup>()
            .compilers
            .insert(language, compiler);
    }
    Ok(())
}

impl Identified {
    /// Sets what follows from the compiler, once the target system's defaults are there, and tries it.
    pub(super) fn describe(self, cx: &mut Interpreter, planner: Planner) -> Outcome {
        let language = match self {
            Self::Own(language) => language,
            Self::Foreign(name) => return foreign::describe(cx, &name),
        };
        let mut compiler = cx.state::<ProjectSetup>().compilers[&language].clone();
        let facts = &compiler.facts;
        if let Some(program) = cx.get("CMAKE_MAKE_PROGRAM").map(str::to_owned) {
            cx.set("CMAKE_BUILD_TOOL", program);
        }
        unix::describe_linker(cx);
        options::set(cx, language, facts);
        variables::set_conventions(cx, language, facts);
        standards::set_variables(cx, language, facts);
        flags::add_usual(cx, language, facts);
        own_files::describe(cx, language)?;
        flags::offer(cx, language);
        let rule = |suffix, part| {
            let rule = cx.get(&language.variable(suffix));
            rule.filter(|rule| rule.contains(part)).map(str::to_owned)
        };
        compiler.rules = Rules {
            compile: rule("COMPILE_OBJECT", "<SOURCE>"),
            link: rule("LINK_EXECUTABLE", "<OBJECTS>"),
        };
        (cx.state_mut::<ProjectSetup>().compilers).insert(language, compiler.clone());
        if let Some(facts) = abi::detect(cx, language, &compiler, planner)? {
            compiler.facts = facts;
            cx.state_mut::<ProjectSetup>()
                .compilers
                .insert(language, compiler);
        }
        own_files::after_detection(cx, language)
    }
}

/// Whether any scope has enabled the language.
pub(super) fn is_known(cx: &Interpreter, language: Language) -> bool {
    cx.state::<ProjectSetup>().compilers.contains_key(&language)
}

pub(crate) fn is_enabled(cx: &Interpreter, language: Language) -> bool {
    is_known(cx, language) && cx.is_on(&language.variable("COMPILER_LOADED"))
}

pub(crate) fn rules(cx: &Interpreter, language: Language) -> Option<&Rules> {
    Some(&cx.state::<ProjectSetup>().compilers.get(&language)?.rules)
}

/// The enabled language that a source file is written in; `None` if it is in none.
pub(crate) fn language_of(cx: &Interpreter, file: &str) -> Outcome<Option<Language>> {
    let claims = |name: &str| {
        let extensions = cx.list(&format!("CMAKE_{name}_SOURCE_FILE_EXTENSIONS"));
        (file.rsplit_once('.')).is_some_and(|(_, own)| extensions.iter().any(|known| known == own))
    };
    let mut enabled = cx.state::<ProjectSetup>().languages.iter();
    if let Some(name) = enabled.find(|name| Language::named(name).is_none() && claims(name)) {
        return Err(cx.lacking(format!("cmfind cannot compile {file}, which is {name}.")));
    }
    let mut all = Language::ALL.into_iter();
    Ok(all.find(|language| {
        is_known(cx, *language)
            && language
                .extensions(cx)
                .iter()
                .any(|end| file.ends_with(&format!(".{end}")))
    }))
}
