//! `GNUInstallDirs`.

use crate::lang::{CacheType, Interpreter, Outcome};
use crate::release::{change, policy};

/// Directories that the system prefixes keep outside themselves.
const OUTSIDE: [&str; 3] = ["SYSCONFDIR", "LOCALSTATEDIR", "RUNSTATEDIR"];

#[rustfmt::skip]
const INDEPENDENT: [(&str, &str); 9] = [
    ("BINDIR", "bin"), ("SBINDIR", "sbin"), ("LIBEXECDIR", "libexec"), ("SYSCONFDIR", "etc"),
    ("SHAREDSTATEDIR", "com"), ("LOCALSTATEDIR", "var"), ("INCLUDEDIR", "include"),
    ("OLDINCLUDEDIR", "/usr/include"), ("DATAROOTDIR", "share"),
];

/// A directory, the one that it lies in, and the way from there.
const DERIVED: [(&str, &str, &str); 6] = [
    ("DATADIR", "DATAROOTDIR", ""),
    ("INFODIR", "DATAROOTDIR", "/info"),
    ("LOCALEDIR", "DATAROOTDIR", "/locale"),
    ("MANDIR", "DATAROOTDIR", "/man"),
    ("DOCDIR", "DATAROOTDIR", "/doc/"),
    ("RUNSTATEDIR", "LOCALSTATEDIR", "/run"),
];

const HELP: &str = "Where such files are installed";

pub(super) fn define(cx: &mut Interpreter) {
    let prefix = cx.value("CMAKE_INSTALL_PREFIX").to_owned();
    let libraries = library_directory(cx, &prefix);
    if cx.has(change::BSD_MANUALS_AT_THE_TOP) {
        cx.add_command("gnuinstalldirs_get_absolute_install_dir", get_absolute);
    }
    for (kind, usual) in INDEPENDENT
        .into_iter()
        .chain([("LIBDIR", libraries.as_str())])
    {
        let variable = format!("CMAKE_INSTALL_{kind}");
        if cx.get(&variable).is_none() {
            let directory = match outside_prefix(cx, kind, usual, &prefix) {
                Some(outside)
                    if prefix != "/" && cx.is_new(policy::STATE_DIRECTORIES_ARE_ABSOLUTE) =>
                {
                    cx.paths().collapse(&outside, "/")
                }
                None if cx.is_new(policy::ROOT_PREFIX_MEANS_USR) && prefix == "/" => {
                    format!("usr/{}", usual.trim_start_matches('/'))
                }
                _ => usual.to_owned(),
            };
            cx.store_in_cache(&variable, directory, CacheType::Path, HELP);
        }
        set_full(cx, kind, &prefix);
    }
    for (kind, base, way) in DERIVED {
        let variable = format!("CMAKE_INSTALL_{kind}");
        if kind == "RUNSTATEDIR" && !cx.has(change::RUN_STATE_DIRECTORY) {
            continue;
        } else if cx.value(&variable).is_empty() {
            let project = if kind == "DOCDIR" {
                cx.value("PROJECT_NAME")
            } else {
                ""
            };
            let base = cx.value(&format!("CMAKE_INSTALL_{base}"));
            let directory = match base.strip_suffix(&prefix) {
                _ if is_at_the_top(cx, kind) => way[1..].to_owned(),
                Some(state) if kind == "RUNSTATEDIR" && is_add_on(cx, &prefix) => {
                    format!("{state}{way}{prefix}")
                }
                _ => format!("{base}{way}{project}"),
            };
            cx.store_in_cache(&variable, String::new(), CacheType::Path, HELP);
            cx.set(&variable, directory);
        }
        set_full(cx, kind, &prefix);
    }
}

/// The BSDs keep their manuals beside `share`.
fn is_at_the_top(cx: &Interpreter, kind: &str) -> bool {
    let shared_on_freebsd = match kind {
        "INFODIR" => change::FREEBSD_SHARES_INFO,
        "MANDIR" => change::FREEBSD_SHARES_MAN,
        _ => return false,
    };
    match cx.value("CMAKE_SYSTEM_NAME") {
        "OpenBSD" => true,
        _ if !cx.has(change::BSD_MANUALS_AT_THE_TOP) => false,
        "FreeBSD" => !cx.has(shared_on_freebsd),
        system => matches!(system, "NetBSD" | "DragonFly"),
    }
}

fn is_add_on(cx: &Interpreter, prefix: &str) -> bool {
    prefix.starts_with("/opt/")
        && !(prefix.starts_with("/opt/homebrew/") && cx.has(change::HOMEBREW_KEEPS_STATE))
}

fn outside_prefix(cx: &Interpreter, kind: &str, directory: &str, prefix: &str) -> Option<String> {
    match prefix {
        _ if !OUTSIDE.contains(&kind) => None,
        "/" | "/usr" | "/usr/" => Some(format!("/{directory}")),
        _ => is_add_on(cx, prefix).then(|| format!("/{directory}{prefix}")),
    }
}

fn below_root(directory: &str, prefix: &str) -> String {
    let is_moved = prefix == "/" && !directory.starts_with("usr/") && !directory.starts_with('/');
    format!("{}{directory}", if is_moved { "usr/" } else { "" })
}

fn set_full(cx: &mut Interpreter, kind: &str, prefix: &str) {
    let full = full_path(cx, kind, &format!("CMAKE_INSTALL_{kind}"), prefix);
    cx.set(&format!("CMAKE_INSTALL_FULL_{kind}"), full);
}

/// Without a third argument, the variable `dir` names the kind of directory.
fn get_absolute(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let [result, variable, rest @ ..] = arguments else {
        return Err(
            "GNUInstallDirs_get_absolute_install_dir needs a result and a directory's variable."
                .into(),
        );
    };
    let kind = rest
        .first()
        .map_or(cx.value("dir"), String::as_str)
        .to_owned();
    let prefix = cx.value("CMAKE_INSTALL_PREFIX").to_owned();
    let full = full_path(cx, &kind, variable, &prefix);
    cx.set(result, full);
    Ok(())
}

/// Before there was a policy for it, this also moves `variable` below `usr` if the prefix is `/`.
fn full_path(cx: &mut Interpreter, kind: &str, variable: &str, prefix: &str) -> String {
    let directory = cx.value(variable).to_owned();
    let (is_state, has_policy) = (
        OUTSIDE.contains(&kind),
        cx.release.knows(policy::ROOT_PREFIX_MEANS_USR),
    );
    let moved = below_root(&directory, prefix);
    if !has_policy && !is_state && moved != directory {
        cx.set(variable, moved.clone());
    }
    if cx.paths().is_absolute(&directory) {
        directory
    } else if is_state && is_add_on(cx, prefix) && cx.has(change::ADD_ON_STATE_DOUBLES_SLASH) {
        format!("/{directory}/{prefix}")
    } else if let Some(outside) = outside_prefix(cx, kind, &directory, prefix) {
        outside
    } else if prefix == "/" || is_state && has_policy {
        format!("{}/{moved}", prefix.trim_end_matches('/'))
    } else {
        format!("{prefix}/{moved}")
    }
}

fn library_directory(cx: &Interpreter, prefix: &str) -> String {
    let is_native_linux =
        cx.value("CMAKE_SYSTEM_NAME") == "Linux" && !cx.is_on("CMAKE_CROSSCOMPILING");
    let is_noticed = match cx
        .global_properties
        .get("ENABLED_LANGUAGES")
        .map(String::as_str)
    {
        Some("NONE") if cx.has(change::INSTALL_DIRECTORIES_NEED_NO_LANGUAGE) => false,
        _ => is_native_linux || cx.has(change::INSTALL_DIRECTORIES_ALWAYS_WARN),
    };
    if is_noticed
        && cx.get("CMAKE_SIZEOF_VOID_P").is_none()
        && cx.get("CMAKE_INSTALL_LIBDIR").is_none()
    {
        for _ in 0..=u8::from(cx.has(change::INSTALL_DIRECTORIES_WARN_TWICE)) {
            cx.author_warning(
                "GNUInstallDirs cannot choose a library directory before a language is enabled.",
            );
        }
    }
    let is_distribution = |marker: &str| cx.files.exists(&format!("/etc/{marker}"));
    let is_conda = cx.environment.get("CONDA_PREFIX") == Some(prefix);
    match cx.value("CMAKE_LIBRARY_ARCHITECTURE") {
        _ if !is_native_linux
            || is_conda
            || is_distribution("alpine-release")
            || is_distribution("arch-release") =>
        {
            "lib".to_owned()
        }
        _ if !is_distribution("debian_version") => if cx.value("CMAKE_SIZEOF_VOID_P") == "8" {
            "lib64"
        } else {
            "lib"
        }
        .to_owned(),
        architecture if !architecture.is_empty() && matches!(prefix, "/usr" | "/usr/") => {
            format!("lib/{architecture}")
        }
        _ => "lib".to_owned(),
    }
}
