//! What CMake sets before the first line of any code.

use crate::lang::{CacheType, Interpreter};
use crate::os::Os;
use crate::release::{Release, change};

pub(crate) fn start(cx: &mut Interpreter, source: &str, binary: &str) {
    source.clone_into(&mut cx.directories[0].source);
    binary.clone_into(&mut cx.directories[0].binary);
    for (name, value) in [("SOURCE", source), ("BINARY", binary)] {
        cx.set(&format!("CMAKE_{name}_DIR"), value);
        cx.set(&format!("CMAKE_CURRENT_{name}_DIR"), value);
    }
    cx.set("CMAKE_FILES_DIRECTORY", "/CMakeFiles");
    set_version(cx);
    cx.adopt_deprecation_entries();
    set_host(cx);
}

/// The cache entries that a project has and a script does not.
pub(crate) fn start_project(cx: &mut Interpreter) {
    let [source, binary] = [&cx.directory().source, &cx.directory().binary].map(String::clone);
    let help = "The project's top source directory";
    (cx.cache).insert("CMAKE_HOME_DIRECTORY", source, CacheType::Internal, help);
    if cx.has(change::SET_DEPENDENCY_PROVIDER) {
        cx.cache.insert(
            "CMAKE_FIND_PACKAGE_REDIRECTS_DIR",
            crate::path::join(&binary, "CMakeFiles/pkgRedirects"),
            CacheType::Static,
            "Where config files that stand in for packages go",
        );
    }
    super::generator::assume(cx);
}

fn set_version(cx: &mut Interpreter) {
    let Release {
        major,
        minor,
        patch,
    } = cx.release;
    cx.set("CMAKE_VERSION", cx.release.to_string());
    for (part, number) in [
        ("MAJOR", major),
        ("MINOR", minor),
        ("PATCH", patch),
        ("TWEAK", 0),
    ] {
        cx.set(&format!("CMAKE_{part}_VERSION"), number.to_string());
    }
}

/// Until `project` has chosen a target, the flags for the target describe the host.
fn set_host(cx: &mut Interpreter) {
    let (os, system) = (cx.os(), cx.files.machine().system);
    let flags: &[&str] = match os {
        Os::Windows => &["WIN32"],
        Os::MacOs => &["UNIX", "APPLE"],
        Os::Linux if system == "Linux" && cx.has(change::SYSTEM_FLAGS) => &["UNIX", "LINUX"],
        Os::Linux => &["UNIX"],
    };
    for flag in flags {
        cx.set(flag, "1");
        cx.set(&format!("CMAKE_HOST_{flag}"), "1");
    }
    cx.set("CMAKE_HOST_SYSTEM_NAME", system);
    if cx.has(change::HOST_EXECUTABLE_SUFFIX) {
        cx.set(
            "CMAKE_HOST_EXECUTABLE_SUFFIX",
            if os == Os::Windows { ".exe" } else { "" },
        );
    }
}
