//! What a build script learns from cargo.

use crate::lang::{CacheType, Interpreter};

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
    if !build.is_cross || cx.get("CMAKE_TOOLCHAIN_FILE").is_some() {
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
    // These two stand in for the compiler's answers when there is no cross compiler.
    let bits = read(cx, "CARGO_CFG_TARGET_POINTER_WIDTH").parse::<u8>();
    suggest(
        cx,
        "CMAKE_SIZEOF_VOID_P",
        bits.map(|bits| (bits / 8).to_string()).unwrap_or_default(),
    );
    let triple = gnu_triple(&build.target);
    if os == "linux" {
        suggest(
            cx,
            "CMAKE_LIBRARY_ARCHITECTURE",
            triple.replace("i686", "i386"),
        );
    }
    for (name, driver) in [("CC", "gcc"), ("CXX", "g++")] {
        if cx.environment.get(name).is_none() {
            cx.environment.set(name, format!("{triple}-{driver}"));
        }
    }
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
    let rest = if rest == "pc-windows-gnu" {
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
