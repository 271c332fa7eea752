//! The generator. Nothing is generated, but code asks which it is and how many configurations it has.

use super::settings::{environment, offer_in_cache, set_global_property};
use crate::lang::{CacheType, Interpreter, Outcome, Stop};
use crate::os::Os;
use crate::release::{Change, change};

const NAME: &str = "CMAKE_GENERATOR";
const USUAL: &str = "Unix Makefiles";

#[derive(Clone, Copy)]
struct Generator {
    /// The start of the name, if it ends in a blank.
    name: &'static str,
    known_since: Option<Change>,
    only_on: Option<Os>,
    /// The default ones; empty if a build has one at a time.
    configurations: &'static str,
    /// The names of the program that builds; none if the generator is an IDE, which chooses the compilers too.
    programs: &'static [&'static str],
}

const MAKE: Generator = Generator {
    name: USUAL,
    known_since: None,
    only_on: None,
    configurations: "",
    programs: &["gmake", "make", "smake"],
};
const WINDOWS_MAKE: Generator = Generator {
    only_on: Some(Os::Windows),
    ..MAKE
};
const NINJA: Generator = Generator {
    name: "Ninja",
    programs: &["ninja-build", "ninja", "samu"],
    ..MAKE
};
const IDE: Generator = Generator {
    configurations: "Debug;Release;MinSizeRel;RelWithDebInfo",
    programs: &[],
    ..MAKE
};

#[rustfmt::skip]
const GENERATORS: &[Generator] = &[
    MAKE,
    NINJA,
    Generator {
        name: "Ninja Multi-Config",
        known_since: Some(change::NINJA_MULTI_CONFIG),
        configurations: "Debug;Release;RelWithDebInfo",
        ..NINJA
    },
    Generator { name: "FASTBuild", known_since: Some(change::FAST_BUILD), programs: &["fbuild"], ..MAKE },
    Generator { name: "Watcom WMake", programs: &["wmake"], ..MAKE },
    Generator { name: "Green Hills MULTI", programs: &[], ..MAKE },
    Generator { name: "Borland Makefiles", programs: &["make"], ..WINDOWS_MAKE },
    Generator { name: "MinGW Makefiles", programs: &["mingw32-make"], ..WINDOWS_MAKE },
    Generator { name: "MSYS Makefiles", programs: &["make"], ..WINDOWS_MAKE },
    Generator { name: "NMake Makefiles", programs: &["nmake"], ..WINDOWS_MAKE },
    Generator { name: "NMake Makefiles JOM", programs: &["jom"], ..WINDOWS_MAKE },
    Generator { name: "Visual Studio ", only_on: Some(Os::Windows), ..IDE },
    Generator { name: "Xcode", only_on: Some(Os::MacOs), ..IDE },
];

/// These go before a generator's name, as in `Kate - Ninja`.
#[rustfmt::skip]
const EDITORS: [&str; 5] = ["CodeBlocks", "CodeLite", "Eclipse CDT4", "Kate", "Sublime Text 2"];

/// Cache entries that start as the environment's variable of their name, before any code runs.
#[rustfmt::skip]
const FROM_ENVIRONMENT: [(&str, CacheType, Change); 5] = [
    ("CMAKE_CROSSCOMPILING_EMULATOR", CacheType::String, change::EMULATOR_FROM_ENVIRONMENT),
    ("CMAKE_TEST_LAUNCHER", CacheType::String, change::TEST_LAUNCHER_FROM_ENVIRONMENT),
    ("CMAKE_INTERMEDIATE_DIR_STRATEGY", CacheType::Internal, change::DIRECTORY_STRATEGY_FROM_ENVIRONMENT),
    ("CMAKE_AUTOGEN_INTERMEDIATE_DIR_STRATEGY", CacheType::Internal, change::DIRECTORY_STRATEGY_FROM_ENVIRONMENT),
    ("CMAKE_DISABLE_PRECOMPILE_HEADERS", CacheType::Bool, change::NO_HEADERS_FROM_ENVIRONMENT),
];

impl Generator {
    fn named(cx: &Interpreter, name: &str) -> Option<Self> {
        GENERATORS.iter().copied().find(|known| {
            (known.name == name || known.name.ends_with(' ') && name.starts_with(known.name))
                && known.known_since.is_none_or(|change| cx.has(change))
                && known.only_on.is_none_or(|os| os == cx.os())
        })
    }

    fn in_use(cx: &Interpreter) -> Self {
        Self::named(cx, cx.cache.value(NAME).unwrap_or_default()).unwrap_or(MAKE)
    }
}

pub(crate) fn is_multi_config(cx: &Interpreter) -> bool {
    !Generator::in_use(cx).configurations.is_empty()
}

/// The environment's generator, if it was read before the run began.
#[derive(Clone, Default)]
struct DefaultGenerator(Option<String>);

/// CMake reads the variable as it starts, so a preset or a cache script cannot set it.
#[cfg(feature = "cli")]
pub(crate) fn keep_default_generator(cx: &mut Interpreter) {
    cx.state_mut::<DefaultGenerator>().0 = Some(environment(cx, NAME));
}

/// Takes the generator from the cache or the environment, and refuses one that the release lacks.
pub(super) fn choose(cx: &mut Interpreter) -> Outcome {
    let from_environment = || {
        let kept = cx.state::<DefaultGenerator>().0.clone();
        let name = kept.unwrap_or_else(|| environment(cx, NAME));
        Some(name).filter(|name| !name.is_empty() && cx.has(change::GENERATOR_FROM_ENVIRONMENT))
    };
    let given = cx.cache.value(NAME).map(str::to_owned);
    let is_given = given.is_some();
    let whole = (given.or_else(from_environment)).unwrap_or_else(|| USUAL.to_owned());
    let (editor, name) = (whole.split_once(" - "))
        .filter(|(editor, _)| EDITORS.contains(editor))
        .unwrap_or(("", &whole));
    let name = match Generator::named(cx, name) {
        Some(_) => name,
        None if is_given => {
            cx.cache.remove(NAME);
            return Err(Stop::Fatal(format!(
                "CMake {} has no generator \"{whole}\" on this system.",
                cx.release
            )));
        }
        None => {
            cx.error_without_place(&format!(
                "The environment variable {NAME} names \"{whole}\", which is no generator here."
            ));
            USUAL
        }
    };
    (cx.cache).insert(NAME, name.to_owned(), CacheType::Internal, "The generator");
    let help = "The editor that project files are for";
    offer_in_cache(
        cx,
        "CMAKE_EXTRA_GENERATOR",
        editor,
        CacheType::Internal,
        help,
    );
    for (name, kind, since) in FROM_ENVIRONMENT {
        let value = environment(cx, name);
        if cx.has(since) && !value.is_empty() && cx.cache.get(name).is_none() {
            (cx.cache).insert(name, value, kind, "From the environment");
        }
    }
    Ok(())
}

/// Fills in what nothing has said about the generator.
pub(super) fn assume(cx: &mut Interpreter) {
    let mut entries = vec![
        (NAME, USUAL),
        ("CMAKE_GENERATOR_PLATFORM", ""),
        ("CMAKE_GENERATOR_TOOLSET", ""),
    ];
    entries.extend(
        cx.has(change::GENERATOR_INSTANCE)
            .then_some(("CMAKE_GENERATOR_INSTANCE", "")),
    );
    for (name, value) in entries {
        offer_in_cache(
            cx,
            name,
            value,
            CacheType::Internal,
            "A setting of the generator",
        );
    }
    if is_multi_config(cx) && cx.has(change::MULTI_CONFIG_PROPERTY) {
        set_global_property(cx, "GENERATOR_IS_MULTI_CONFIG", "1");
    }
}

/// Settles the build type or the configurations. A toolchain file, such as vcpkg's, already sees them.
pub(super) fn offer_configurations(cx: &mut Interpreter) {
    let (name, usual, help) = match Generator::in_use(cx).configurations {
        "" => (
            "CMAKE_BUILD_TYPE",
            "",
            "The type of build, such as Debug or Release.",
        ),
        usual => (
            "CMAKE_CONFIGURATION_TYPES",
            usual,
            "The configurations that can be built.",
        ),
    };
    let is_heeded = cx.has(change::BUILD_TYPE_FROM_ENVIRONMENT) && !super::is_in_trial(cx);
    let given = cx.environment.get(name).filter(|_| is_heeded);
    let chosen = given.or(Some(usual).filter(|usual| !usual.is_empty()));
    if let Some(chosen) = chosen.filter(|_| cx.get(name).is_none()).map(str::to_owned) {
        offer_in_cache(cx, name, &chosen, CacheType::String, help);
    }
}

/// CMake stops if there is no such program. Nothing here runs it, so that is no error.
pub(super) fn find_build_program(cx: &mut Interpreter) -> Outcome {
    let generator = Generator::in_use(cx);
    let mut options = generator.programs.to_vec();
    if generator.programs == NINJA.programs {
        options.push("NAMES_PER_DIR");
    }
    if !options.is_empty() && !cx.is_true("CMAKE_MAKE_PROGRAM") {
        super::programs::find(cx, "CMAKE_MAKE_PROGRAM", &options)?;
    }
    let directory = match generator.name {
        "Ninja Multi-Config" => "${CONFIGURATION}",
        "Visual Studio " => "$(Configuration)",
        "Xcode" => "$(CONFIGURATION)$(EFFECTIVE_PLATFORM_NAME)",
        _ => ".",
    };
    cx.set("CMAKE_CFG_INTDIR", directory);
    Ok(())
}

/// An IDE takes its compilers from its own settings, which cmfind cannot ask.
pub(super) fn allow_compilers(cx: &Interpreter) -> Outcome {
    if Generator::in_use(cx).programs.is_empty() {
        return Err(cx.lacking(format!(
            "cmfind cannot tell which compiler the generator {} would use. Name another, such as Ninja.",
            cx.value(NAME)
        )));
    }
    Ok(())
}
