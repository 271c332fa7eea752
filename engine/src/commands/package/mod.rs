//! The commands that find packages.

mod arguments;
mod pkg_config;

use super::what_if::{self, Sought};
use crate::lang::Builtin;
use crate::lang::{Interpreter, Outcome};
use crate::package;
use crate::release::{Release, change};

pub(super) fn builtin(release: Release, name: &str) -> Option<Builtin> {
    Some(match name {
        "find_package" => {
            |cx, arguments| what_if::explore(cx, find_package, arguments, Sought::Package)
        }
        "cmake_pkg_config" if release.has(change::PKG_CONFIG_COMMAND) => {
            pkg_config::cmake_pkg_config
        }
        _ => return None,
    })
}

fn find_package(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    if cx.state::<package::PackageCalls>().is_unwinding() {
        return Err(
            "find_package cannot run while a failed find_package(UNWIND_INCLUDE) unwinds.".into(),
        );
    }
    let request = arguments::parse(cx, arguments)?;
    package::find(cx, request)
}
