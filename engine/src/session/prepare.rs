//! The variables and cache entries that a run starts with.

use super::{Definition, Session};
use crate::lang::{CacheType, Interpreter};
use crate::os::Os;
use crate::release::{Release, change};
use crate::{modules, path, stand_ins};

impl Session {
    /// Gives the interpreter all that CMake sets before the first line of a project.
    pub(crate) fn prepare(&self, cx: &mut Interpreter, source: &str, binary: &str) {
        for Definition { name, kind, value } in &self.definitions {
            cx.store_in_cache(
                name.as_raw(),
                value.as_raw().to_owned(),
                *kind,
                "No help, variable specified on the command line.",
            );
        }
        source.clone_into(&mut cx.directories[0].source);
        binary.clone_into(&mut cx.directories[0].binary);
        for (name, value) in [("SOURCE", source), ("BINARY", binary)] {
            cx.set(&format!("CMAKE_{name}_DIR"), value);
            cx.set(&format!("CMAKE_CURRENT_{name}_DIR"), value);
        }
        cx.set("CMAKE_FILES_DIRECTORY", "/CMakeFiles");
        cx.cache.insert(
            "CMAKE_HOME_DIRECTORY",
            source.to_owned(),
            CacheType::Internal,
            "The project's top source directory",
        );
        if cx.cache.get("CMAKE_GENERATOR").is_none() {
            cx.cache.insert(
                "CMAKE_GENERATOR",
                "Unix Makefiles".to_owned(),
                CacheType::Internal,
                "The generator that is assumed",
            );
        }
        if cx.has(change::SET_DEPENDENCY_PROVIDER) {
            let redirects = path::join(binary, "CMakeFiles/pkgRedirects");
            cx.cache.insert(
                "CMAKE_FIND_PACKAGE_REDIRECTS_DIR",
                redirects,
                CacheType::Static,
                "Value Computed by CMake.",
            );
        }
        set_version(cx);
        cx.adopt_deprecation_entries();
        set_host(cx);
        let root = self
            .cmake_root
            .as_ref()
            .map(|root| cx.paths().collapse(root.as_raw(), &cx.files.current_dir));
        modules::start(cx, root, stand_ins::find);
    }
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
