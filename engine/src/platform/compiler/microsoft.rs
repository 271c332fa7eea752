//! What follows from a compiler's being Microsoft's, or imitating it.

use super::facts::Facts;
use super::flags::extend_initial;
use super::{Dialect, Language};
use crate::lang::Interpreter;
use crate::platform::settings::set_all;
use crate::platform::windows;
use crate::release::{Change, change, policy};

/// The first `MSVC_VERSION` of each toolset, and from when CMake knows it.
const TOOLSETS: [(u64, &str, Change); 10] = [
    (1950, "145", change::TOOLSET_145),
    (1930, "143", change::TOOLSET_143),
    (1920, "142", change::TOOLSET_142),
    (1910, "141", change::TOOLSET_VERSION),
    (1900, "140", change::TOOLSET_VERSION),
    (1800, "120", change::TOOLSET_VERSION),
    (1700, "110", change::TOOLSET_VERSION),
    (1600, "100", change::TOOLSET_VERSION),
    (1500, "90", change::TOOLSET_VERSION),
    (1400, "80", change::TOOLSET_VERSION),
];

/// The variable that is set for each major version of the compiler.
#[rustfmt::skip]
const GENERATIONS: [(u64, &str); 6] = [
    (19, "MSVC14"), (18, "MSVC12"), (17, "MSVC11"), (16, "MSVC10"), (15, "MSVC90"), (14, "MSVC80"),
];

pub(super) struct Microsoft {
    /// As `_MSC_VER` has it.
    version: u64,
    pub(super) dialect: Dialect,
    architecture: String,
}

impl Microsoft {
    /// Goes by the variables, since a toolchain file may state them for a compiler that is never asked.
    pub(super) fn of(cx: &Interpreter, language: Language, facts: &Facts) -> Option<Self> {
        let own = |suffix| cx.value(&language.variable(suffix));
        let is_genuine = own("COMPILER_ID") == "MSVC";
        let stated = match own("SIMULATE_ID") {
            _ if is_genuine => own("COMPILER_VERSION"),
            "MSVC" => own("SIMULATE_VERSION"),
            _ => "",
        };
        let mut parts = stated.split('.').map_while(|part| part.parse::<u16>().ok());
        let (version, dialect) = if language == Language::Asm {
            (facts.number("_MSC_VER")?, facts.dialect)
        } else {
            let is_like_gnu = !is_genuine
                && cx.has(change::FRONTEND_VARIANT)
                && own("COMPILER_FRONTEND_VARIANT") == "GNU";
            let version = u64::from(parts.next()?) * 100 + u64::from(parts.next()?);
            match is_like_gnu {
                true => (version, Dialect::Gnu),
                false => (version, Dialect::Msvc),
            }
        };
        let architecture = ["C", "CXX", language.name()]
            .into_iter()
            .map(|name| cx.value(&format!("MSVC_{name}_ARCHITECTURE_ID")))
            .find(|name| !name.is_empty());
        Some(Self {
            version,
            dialect,
            architecture: architecture.unwrap_or_default().to_owned(),
        })
    }

    pub(super) fn set_variables(&self, cx: &mut Interpreter) {
        cx.set("MSVC_VERSION", self.version.to_string());
        cx.set("CMAKE_BUILD_TYPE_INIT", "Debug");
        if self.dialect == Dialect::Gnu {
            return windows::search_as_gnu_does(cx);
        }
        let flag = |is_on| if is_on { "1" } else { "0" };
        let is_ide = cx.value("CMAKE_GENERATOR").starts_with("Visual Studio");
        let settings = [
            ("MSVC", "1"),
            ("MSVC_IDE", flag(is_ide)),
            ("CMAKE_CL_64", flag(self.architecture.contains("64"))),
            ("CMAKE_LIBRARY_PATH_FLAG", "-LIBPATH:"),
            ("CMAKE_LINK_LIBRARY_FLAG", ""),
        ];
        set_all(cx, &settings);
        let toolset =
            (TOOLSETS.iter()).find(|(first, _, since)| self.version >= *first && cx.has(*since));
        if let Some((_, toolset, _)) = toolset {
            cx.set("MSVC_TOOLSET_VERSION", *toolset);
        }
        if let Some((_, name)) =
            (GENERATIONS.iter()).find(|(major, _)| self.version / 100 == *major)
        {
            cx.set(name, "1");
        }
    }

    /// The usual flags of a configuration, or of all. Each policy moves some into properties of the target.
    pub(super) fn flags(
        &self,
        cx: &Interpreter,
        language: Language,
        configuration: &str,
    ) -> String {
        let unless = |policy, flags| if cx.is_new(policy) { "" } else { flags };
        let runtime = |flags| unless(policy::RUNTIME_IS_A_PROPERTY, flags);
        let symbols = |flags| unless(policy::DEBUG_FORMAT_IS_A_PROPERTY, flags);
        let mut parts = match self.dialect {
            Dialect::Msvc => {
                let is_bare = self.architecture.starts_with("ARM")
                    && !(self.architecture.starts_with("ARM64")
                        && cx.has(change::FULL_ARM64_FLAGS));
                let checks = unless(policy::RUNTIME_CHECKS_ARE_A_PROPERTY, "/RTC1");
                let checks = if is_bare { "" } else { checks };
                let mut general = vec![
                    "/DWIN32 /D_WINDOWS",
                    unless(policy::NO_WARNING_LEVEL, "/W3"),
                ];
                if language == Language::Cxx && !is_bare {
                    general.extend([unless(policy::NO_TYPE_INFORMATION_FLAG, "/GR"), "/EHsc"]);
                }
                match configuration {
                    "DEBUG" => vec![runtime("/MDd"), symbols("/Zi"), "/Ob0 /Od", checks],
                    "RELEASE" => vec![runtime("/MD"), "/O2 /Ob2 /DNDEBUG"],
                    "MINSIZEREL" => vec![runtime("/MD"), "/O1 /Ob1 /DNDEBUG"],
                    "RELWITHDEBINFO" => vec![runtime("/MD"), symbols("/Zi"), "/O2 /Ob1 /DNDEBUG"],
                    _ => general,
                }
            }
            Dialect::Gnu => {
                let release = runtime("-D_DLL -D_MT -Xclang --dependent-lib=msvcrt");
                let debug = runtime("-D_DEBUG -D_DLL -D_MT -Xclang --dependent-lib=msvcrtd");
                let symbols = symbols("-g -Xclang -gcodeview");
                match (configuration, cx.has(change::DEBUG_FLAGS_COME_LATER)) {
                    ("DEBUG", true) => vec!["-O0", symbols, debug],
                    ("DEBUG", false) => vec![symbols, "-O0", debug],
                    ("RELEASE", _) => vec!["-O3 -DNDEBUG", release],
                    ("MINSIZEREL", _) => vec!["-Os -DNDEBUG", release],
                    ("RELWITHDEBINFO", true) => vec!["-O2 -DNDEBUG", symbols, release],
                    ("RELWITHDEBINFO", false) => {
                        vec!["-O2 -g -DNDEBUG -Xclang -gcodeview", release]
                    }
                    _ => Vec::new(),
                }
            }
        };
        parts.retain(|part| !part.is_empty());
        parts.join(" ")
    }

    pub(super) fn add_linker_flags(&self, cx: &mut Interpreter) {
        if self.dialect == Dialect::Gnu {
            return;
        }
        let names_machine = !cx.is_new(policy::MACHINE_IS_NO_FLAG) && !self.architecture.is_empty();
        let machine = format!("/machine:{}", self.architecture);
        let mut add = |variable: String, flags: &str| {
            // Each language comes this way.
            if !cx.value(&format!("{variable}_INIT")).contains(flags) {
                extend_initial(cx, &variable, flags);
            }
        };
        for kind in ["EXE", "SHARED", "MODULE", "STATIC"] {
            if names_machine {
                add(format!("CMAKE_{kind}_LINKER_FLAGS"), &machine);
            }
        }
        for kind in ["EXE", "SHARED", "MODULE"] {
            for (configuration, flags) in [
                ("DEBUG", "/debug /INCREMENTAL"),
                ("RELWITHDEBINFO", "/debug /INCREMENTAL"),
                ("RELEASE", "/INCREMENTAL:NO"),
                ("MINSIZEREL", "/INCREMENTAL:NO"),
            ] {
                add(format!("CMAKE_{kind}_LINKER_FLAGS_{configuration}"), flags);
            }
        }
    }
}
