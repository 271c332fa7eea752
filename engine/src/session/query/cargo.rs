//! What a build script learns from cargo.

use crate::lang::native_path::find_program;
use crate::lang::{CacheType, Interpreter, Outcome};
use crate::os::Os;
use crate::platform;

/// Cargo's `target_os`, and CMake's name for it.
const SYSTEM_NAMES: [(&str, &str); 13] = [
    ("linux", "Linux"),
    ("android", "Android"),
    ("windows", "Windows"),
    ("macos", "Darwin"),
    ("ios", "iOS"),
    ("tvos", "tvOS"),
    ("watchos", "watchOS"),
    ("visionos", "visionOS"),
    ("freebsd", "FreeBSD"),
    ("netbsd", "NetBSD"),
    ("openbsd", "OpenBSD"),
    ("emscripten", "Emscripten"),
    ("wasi", "WASI"),
];

#[derive(Clone, Copy)]
enum Language {
    C,
    Cxx,
}

/// Windows has two sets of conventions, whose libraries do not mix.
#[derive(Clone, Copy, PartialEq)]
enum WindowsAbi {
    Microsoft,
    MinGw,
}

impl WindowsAbi {
    fn of_target(cx: &Interpreter) -> Option<Self> {
        let read = |name| cx.environment.get(name);
        match (read("CARGO_CFG_TARGET_OS")?, read("CARGO_CFG_TARGET_ENV")?) {
            ("windows", "msvc") => Some(Self::Microsoft),
            ("windows", "gnu") => Some(Self::MinGw),
            _ => None,
        }
    }
}

struct Build {
    target: String,
    is_cross: bool,
}

impl Build {
    /// The value of `name` that is meant for this target, in a spelling other than the plain one.
    fn specific(&self, cx: &Interpreter, name: &str) -> Option<String> {
        let side = if self.is_cross { "TARGET" } else { "HOST" };
        let underscored = self.target.replace(['-', '.'], "_");
        let spellings = [
            format!("{name}_{}", self.target),
            format!("{name}_{underscored}"),
            format!("{side}_{name}"),
        ];
        spellings
            .iter()
            .find_map(|spelling| cx.environment.get(spelling))
            .map(str::to_owned)
    }

    /// The compilers that suit the target, best first. Empty if CMake's own choice does.
    fn compilers(&self, cx: &Interpreter, language: Language) -> Vec<String> {
        let (gnu, clang) = match language {
            Language::C => ("gcc", "clang"),
            Language::Cxx => ("g++", "clang++"),
        };
        let driver = if self.target.ends_with("gnullvm") {
            clang
        } else {
            gnu
        };
        let prefixed = format!("{}-{driver}", gnu_triple(&self.target));
        match WindowsAbi::of_target(cx) {
            Some(WindowsAbi::Microsoft) => vec!["cl".to_owned()],
            Some(WindowsAbi::MinGw) if cx.os() == Os::Windows => vec![prefixed, driver.to_owned()],
            _ => Vec::from_iter(self.is_cross.then_some(prefixed)),
        }
    }
}

/// Turns cargo's variables into the environment and cache entries that CMake would need.
/// What the caller defined stays.
pub(super) fn adopt_target(cx: &mut Interpreter) {
    let read =
        |cx: &Interpreter, name: &str| cx.environment.get(name).unwrap_or_default().to_owned();
    let build = Build {
        target: read(cx, "TARGET"),
        is_cross: read(cx, "TARGET") != read(cx, "HOST"),
    };
    for name in [
        "CC",
        "CXX",
        "CFLAGS",
        "CXXFLAGS",
        "CMAKE_PREFIX_PATH",
        "CMAKE_TOOLCHAIN_FILE",
        "CMAKE_SYSROOT",
    ] {
        if let Some(value) = build.specific(cx, name) {
            cx.environment.set(name, value);
        }
    }
    for name in ["CMAKE_TOOLCHAIN_FILE", "CMAKE_SYSROOT"] {
        suggest(cx, name, read(cx, name));
    }
    if cx.get("CMAKE_TOOLCHAIN_FILE").is_some() {
        return;
    }
    for (name, language) in [("CC", Language::C), ("CXX", Language::Cxx)] {
        let mut compilers = build.compilers(cx, language);
        // One that does not exist still keeps CMake from taking another target's.
        let present = compilers
            .iter()
            .find(|program| find_program(cx, program).is_some());
        let chosen = present.cloned().or(compilers.pop());
        if let Some(compiler) = chosen.filter(|_| cx.environment.get(name).is_none()) {
            cx.environment.set(name, compiler);
        }
    }
    if build.is_cross || WindowsAbi::of_target(cx).is_some() {
        // It stands in for the compiler's answer when there is no compiler.
        let bits = read(cx, "CARGO_CFG_TARGET_POINTER_WIDTH").parse::<u8>();
        let bytes = bits.map(|bits| (bits / 8).to_string());
        suggest(cx, "CMAKE_SIZEOF_VOID_P", bytes.unwrap_or_default());
    }
    if !build.is_cross {
        return;
    }
    let os = read(cx, "CARGO_CFG_TARGET_OS");
    let system = SYSTEM_NAMES
        .iter()
        .find(|(cargo_name, _)| *cargo_name == os)
        .map_or("Generic", |(_, cmake_name)| cmake_name);
    suggest(cx, "CMAKE_SYSTEM_NAME", system.to_owned());
    suggest(
        cx,
        "CMAKE_SYSTEM_PROCESSOR",
        read(cx, "CARGO_CFG_TARGET_ARCH"),
    );
    if os == "linux" {
        let triple = gnu_triple(&build.target).replace("i686", "i386");
        suggest(cx, "CMAKE_LIBRARY_ARCHITECTURE", triple);
    }
}

/// Holds the compiler to the target's side of Windows, or takes that side's names without one.
pub(super) fn settle_conventions(cx: &mut Interpreter) -> Outcome {
    let Some(abi) = WindowsAbi::of_target(cx) else {
        return Ok(());
    };
    let loaded = ["C", "CXX"]
        .into_iter()
        .find(|language| cx.is_on(&format!("CMAKE_{language}_COMPILER_LOADED")));
    let Some(language) = loaded else {
        match abi {
            WindowsAbi::Microsoft => cx.set("MSVC", "1"),
            WindowsAbi::MinGw => platform::use_mingw_names(cx),
        }
        return Ok(());
    };
    let is_microsoft =
        cx.is_on("MSVC") || cx.value(&format!("CMAKE_{language}_SIMULATE_ID")) == "MSVC";
    let (suits, wanted) = match abi {
        WindowsAbi::Microsoft => (is_microsoft, "MSVC"),
        WindowsAbi::MinGw => (cx.is_on("MINGW"), "MinGW"),
    };
    if suits {
        return Ok(());
    }
    let compiler = cx.value(&format!("CMAKE_{language}_COMPILER"));
    let target = cx.environment.get("TARGET").unwrap_or_default();
    let variable = if language == "C" { "CC" } else { "CXX" };
    Err(format!(
        "Cargo builds for {target}, but {compiler} is no {wanted} compiler, so the libraries found for it would \
         not link. Name another with {variable}_{}.",
        target.replace('-', "_")
    )
    .into())
}

fn suggest(cx: &mut Interpreter, name: &str, value: String) {
    if !value.is_empty() && cx.get(name).is_none() {
        cx.cache.insert(
            name,
            value,
            CacheType::Uninitialized,
            "From cargo's environment",
        );
    }
}

/// The prefix of a GNU cross compiler for one of Rust's targets.
fn gnu_triple(target: &str) -> String {
    let (processor, rest) = target.split_once('-').unwrap_or((target, ""));
    let processor = match processor {
        arm if arm.starts_with("armv") || arm.starts_with("thumbv") => "arm",
        "riscv64gc" => "riscv64",
        other => other,
    };
    let rest = if rest.starts_with("pc-windows-gnu") {
        "w64-mingw32"
    } else {
        rest.trim_start_matches("unknown-")
    };
    format!("{processor}-{rest}")
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case("aarch64-unknown-linux-gnu", "aarch64-linux-gnu")]
    #[case("armv7-unknown-linux-gnueabihf", "arm-linux-gnueabihf")]
    #[case("x86_64-pc-windows-gnu", "x86_64-w64-mingw32")]
    fn a_target_names_its_cross_compiler(#[case] target: &str, #[case] expected: &str) {
        assert_eq!(gnu_triple(target), expected);
    }
}
