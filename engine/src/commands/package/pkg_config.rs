//! `cmake_pkg_config`.

use crate::lang::{Interpreter, Outcome, Stop};
use crate::package::pkg_config::{self, Failure, Request};
use crate::release::change;

#[rustfmt::skip]
const KEYWORDS: [&str; 17] = [
    "REQUIRED", "EXACT", "QUIET", "STRICTNESS", "ENV_MODE", "PC_LIBDIR", "PC_PATH", "DISABLE_UNINSTALLED",
    "PC_SYSROOT_DIR", "TOP_BUILD_DIR", "SYSTEM_INCLUDE_DIRS", "SYSTEM_LIBRARY_DIRS", "ALLOW_SYSTEM_INCLUDES",
    "ALLOW_SYSTEM_LIBS", "NAME", "PREFIX", "BIND_PC_REQUIRES",
];

pub(super) fn cmake_pkg_config(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let [operation, package, rest @ ..] = arguments else {
        return Err("cmake_pkg_config needs an operation and a package.".into());
    };
    let is_keyword = |word: &String| KEYWORDS.contains(&word.as_str());
    let runs = rest
        .chunk_by(|_, next| !is_keyword(next))
        .filter(|run| is_keyword(&run[0]));
    let request = Request {
        package,
        version: rest
            .first()
            .filter(|word| !is_keyword(word))
            .map_or("", String::as_str),
        options: runs.map(|run| (run[0].as_str(), &run[1..])).collect(),
    };
    let has_targets = cx.has(change::PKG_CONFIG_TARGETS);
    let loaded = match operation.as_str() {
        "EXTRACT" => pkg_config::extract(cx, &request),
        "POPULATE" if has_targets => pkg_config::populate(cx, &request),
        "IMPORT" if has_targets => pkg_config::import(cx, &request),
        _ => return Err(format!("cmake_pkg_config has no operation {operation}.").into()),
    };
    if operation != "EXTRACT" {
        cx.set(
            &format!("PKGCONFIG_{package}_FOUND"),
            if loaded.is_ok() { "TRUE" } else { "FALSE" },
        );
    }
    match loaded {
        Err(Failure::Stopped(stop)) => return Err(stop),
        Err(Failure::Unusable(cause)) if request.options.contains_key("REQUIRED") => {
            return Err(Stop::Fatal(cause));
        }
        Err(Failure::Unusable(cause)) if !request.options.contains_key("QUIET") => {
            cx.warning(&cause)
        }
        _ => {}
    }
    Ok(())
}
