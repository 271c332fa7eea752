//! Language standards: which a compiler has, its default, and the options that choose one.

use super::Dialect;
use super::Language;
use super::facts::{Facts, Family};
use crate::lang::Interpreter;
use crate::platform::settings::define;
use crate::release::{Change, change};
use crate::targets::features;

/// From a compiler's major and minor version on, the name of a standard. The newest comes first.
type Spellings = &'static [((u64, u64), &'static str)];

struct Level {
    name: &'static str,
    /// The highest `__cplusplus` or `__STDC_VERSION__` that means it.
    date: u64,
    known_since: Option<Change>,
    gnu: Spellings,
    clang: Spellings,
    apple: Spellings,
    microsoft: Spellings,
}

#[rustfmt::skip]
const C_LEVELS: &[Level] = &[
    Level {
        name: "90", date: 199_409, known_since: None,
        gnu: &[((0, 0), "90")], clang: &[((0, 0), "90")], apple: &[((0, 0), "90")], microsoft: &[((0, 0), "")],
    },
    Level {
        name: "99", date: 199_901, known_since: None,
        gnu: &[((0, 0), "99")], clang: &[((0, 0), "99")], apple: &[((0, 0), "99")], microsoft: &[((0, 0), "")],
    },
    Level {
        name: "11", date: 201_112, known_since: None,
        gnu: &[((4, 7), "11")], clang: &[((3, 1), "11")], apple: &[((4, 0), "11")], microsoft: &[((19, 27), "11")],
    },
    Level {
        name: "17", date: 201_710, known_since: Some(change::C_17_AND_23),
        gnu: &[((8, 1), "17")], clang: &[((6, 0), "17")], apple: &[((11, 0), "17")], microsoft: &[((19, 28), "17")],
    },
    Level {
        name: "23", date: u64::MAX, known_since: Some(change::C_17_AND_23),
        gnu: &[((14, 0), "23"), ((9, 1), "2x")], clang: &[((18, 0), "23"), ((9, 0), "2x")],
        apple: &[((12, 0), "2x")], microsoft: &[],
    },
];

#[rustfmt::skip]
const CXX_LEVELS: &[Level] = &[
    Level {
        name: "98", date: 199_711, known_since: None,
        gnu: &[((0, 0), "98")], clang: &[((0, 0), "98")], apple: &[((0, 0), "98")], microsoft: &[((0, 0), "")],
    },
    Level {
        name: "11", date: 201_103, known_since: None,
        gnu: &[((4, 7), "11")], clang: &[((3, 1), "11")], apple: &[((4, 0), "11")], microsoft: &[((0, 0), "")],
    },
    Level {
        name: "14", date: 201_402, known_since: None,
        gnu: &[((4, 9), "14"), ((4, 8), "1y")], clang: &[((3, 5), "14")],
        apple: &[((6, 1), "14")], microsoft: &[((19, 0), "14")],
    },
    Level {
        name: "17", date: 201_703, known_since: Some(change::STANDARD_FEATURES),
        gnu: &[((8, 0), "17"), ((5, 1), "1z")], clang: &[((5, 0), "17"), ((3, 5), "1z")],
        apple: &[((10, 0), "17"), ((6, 1), "1z")], microsoft: &[((19, 11), "17")],
    },
    Level {
        name: "20", date: 202_002, known_since: Some(change::CXX_20),
        gnu: &[((11, 1), "20"), ((8, 0), "2a")], clang: &[((11, 0), "20"), ((5, 0), "2a")],
        apple: &[((13, 0), "20"), ((10, 0), "2a")], microsoft: &[((19, 29), "20"), ((19, 12), "latest")],
    },
    Level {
        name: "23", date: 202_302, known_since: Some(change::CXX_23),
        gnu: &[((11, 1), "23")], clang: &[((17, 0), "23"), ((12, 0), "2b")],
        apple: &[((13, 0), "2b")], microsoft: &[((19, 29), "latest")],
    },
    Level {
        name: "26", date: u64::MAX, known_since: Some(change::LATEST_STANDARD),
        gnu: &[((14, 0), "26")], clang: &[((17, 0), "26")], apple: &[((16, 0), "26")], microsoft: &[],
    },
];

/// The levels that the release knows, oldest first.
fn levels(cx: &Interpreter, language: Language) -> Vec<&'static Level> {
    let all = match language {
        Language::C | Language::ObjC => C_LEVELS,
        Language::Cxx | Language::ObjCxx => CXX_LEVELS,
        Language::Fortran | Language::Asm => &[],
    };
    all.iter()
        .filter(|level| level.known_since.is_none_or(|change| cx.has(change)))
        .collect()
}

impl Level {
    /// The strict option and the one with extensions, if the compiler has this level.
    fn options(&self, language: Language, facts: &Facts) -> Option<[String; 2]> {
        let version = facts.version();
        let mut version = (*version.first()?, *version.get(1)?);
        let spellings = match facts.family() {
            _ if facts.dialect == Dialect::Msvc => {
                version = facts
                    .number("_MSC_VER")
                    .map(|number| (number / 100, number % 100))?;
                self.microsoft
            }
            Family::AppleClang => self.apple,
            Family::Clang | Family::IntelLlvm => self.clang,
            _ => self.gnu,
        };
        let (_, name) = spellings.iter().find(|(since, _)| version >= *since)?;
        let plus = if matches!(language, Language::Cxx | Language::ObjCxx) {
            "++"
        } else {
            ""
        };
        Some(["c", "gnu"].map(|base| match facts.dialect {
            Dialect::Gnu => format!("-std={base}{plus}{name}"),
            Dialect::Msvc if name.is_empty() => String::new(),
            Dialect::Msvc => format!("-std:c{plus}{name}"),
        }))
    }
}

pub(super) fn set_variables(cx: &mut Interpreter, language: Language, facts: &Facts) {
    let (name, levels) = (language.name(), levels(cx, language));
    let base = name.trim_start_matches("OBJ");
    // A forced compiler has the features that its toolchain file lists.
    let is_forced = cx.is_on(&language.variable("COMPILER_FORCED"));
    let set_features = |cx: &mut Interpreter, name: &str, features: &[String]| match is_forced {
        true => define(cx, name),
        false => cx.set(name, features.join(";")),
    };
    let (mut all_features, mut latest) = (Vec::new(), None);
    let is_early = facts.family() == Family::Gnu && base == "CXX" && !cx.has(change::GNU_CXX_23);
    for level in levels
        .iter()
        .filter(|level| !is_early || level.name != "23")
    {
        let Some([strict, extended]) = level.options(language, facts) else {
            continue;
        };
        let stem = format!("CMAKE_{name}{}", level.name);
        cx.set(&format!("{stem}_STANDARD_COMPILE_OPTION"), strict);
        cx.set(&format!("{stem}_EXTENSION_COMPILE_OPTION"), extended);
        let whole = cx
            .has(change::STANDARD_FEATURES)
            .then(|| format!("std_{}", level.name));
        let constructs = features::constructs(base)
            .filter(|(number, _)| level.name.parse() == Ok(*number))
            .map(|(_, construct)| construct.to_owned());
        let features: Vec<String> = (whole.into_iter().chain(constructs))
            .map(|feature| format!("{}_{feature}", base.to_ascii_lowercase()))
            .collect();
        set_features(cx, &format!("{stem}_COMPILE_FEATURES"), &features);
        all_features.extend(features);
        latest = Some(level.name);
    }
    let Some(latest) = latest else { return };
    set_features(cx, &language.variable("COMPILE_FEATURES"), &all_features);
    if cx.has(change::LATEST_STANDARD) {
        cx.set(&language.variable("STANDARD_LATEST"), latest);
    }
    let date = ["_MSVC_LANG", "__cplusplus", "__STDC_VERSION__"]
        .iter()
        .find_map(|name| facts.number(name));
    let default = levels
        .iter()
        .find(|level| date.unwrap_or_default() <= level.date);
    let has_extensions = !facts.defines("__STRICT_ANSI__") && facts.dialect == Dialect::Gnu;
    for kind in ["DEFAULT", "COMPUTED_DEFAULT"] {
        cx.set(
            &language.variable(&format!("STANDARD_{kind}")),
            default.map_or(latest, |level| level.name),
        );
        if cx.has(change::DEFAULT_EXTENSIONS) {
            cx.set(
                &language.variable(&format!("EXTENSIONS_{kind}")),
                if has_extensions { "ON" } else { "OFF" },
            );
        }
    }
}

/// The standard that a build asks for.
#[derive(Default)]
pub(crate) struct Standard {
    pub(crate) level: Option<String>,
    pub(crate) is_required: bool,
    pub(crate) has_extensions: Option<bool>,
    /// What the linked targets need.
    pub(crate) least: Option<String>,
}

impl Standard {
    /// The option that chooses it, if one is needed.
    pub(crate) fn option(
        &self,
        cx: &Interpreter,
        language: Language,
    ) -> Result<Option<String>, String> {
        let (name, levels) = (language.name(), levels(cx, language));
        let rank = |wanted: &str| levels.iter().position(|level| level.name == wanted);
        let default = rank(cx.value(&language.variable("STANDARD_DEFAULT")));
        let asked = (self.level.as_deref())
            .map(|level| {
                rank(level).ok_or_else(|| format!("{name}_STANDARD cannot be \"{level}\"."))
            })
            .transpose()?;
        let needed = self
            .least
            .as_deref()
            .and_then(rank)
            .filter(|least| Some(*least) > asked.or(default));
        let is_strict = self.has_extensions == Some(false);
        let for_strictness = default
            .filter(|_| is_strict && cx.is_new(crate::release::policy::EXTENSIONS_ALONE_COUNT));
        let Some(wanted) = needed
            .or(asked)
            .or(for_strictness)
            .filter(|_| default.is_some())
        else {
            return Ok(None);
        };
        let kind = if is_strict { "STANDARD" } else { "EXTENSION" };
        let mut choices = (levels.iter().take(wanted + 1).rev())
            .map(|level| cx.get(&format!("CMAKE_{name}{}_{kind}_COMPILE_OPTION", level.name)));
        let option = match choices.next().flatten() {
            None if self.is_required => {
                return Err(format!("The {name} compiler lacks the required standard."));
            }
            exact => exact.or_else(|| choices.flatten().next()),
        };
        Ok(option
            .filter(|option| !option.is_empty())
            .map(str::to_owned))
    }
}
