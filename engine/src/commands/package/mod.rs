//! The `find_package` command.

mod arguments;

use super::what_if::{self, Sought};
use crate::lang::Builtin;
use crate::lang::{Interpreter, Outcome};
use crate::package;
use crate::release::Release;

pub(super) fn builtin(_release: Release, name: &str) -> Option<Builtin> {
    (name == "find_package")
        .then_some(|cx, arguments| what_if::explore(cx, find_package, arguments, Sought::Package))
}

fn find_package(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    if cx.state::<package::State>().is_unwinding() {
        return Err(
            "find_package cannot run while a failed find_package(UNWIND_INCLUDE) unwinds.".into(),
        );
    }
    let request = arguments::parse(cx, arguments)?;
    package::find(cx, request)
}
