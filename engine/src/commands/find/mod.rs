//! `find_file`, `find_path`, `find_library` and `find_program`.
//!
//! [`crate::search`] says where to look. This says what counts as a match, and keeps the result.

mod arguments;
mod bundle;
mod header;

mod library;
mod library_names;
mod lookup;
mod near_misses;
mod program;
mod program_path;
mod result;

use super::what_if::{self, Sought};
use crate::explain::Finding;
use crate::lang::Builtin;
use crate::lang::{Interpreter, Outcome, Stop};
use crate::release::Release;
use arguments::{Call, Kind, Request};
use lookup::Lookup;
use result::Destination;

pub(super) fn builtin(_release: Release, name: &str) -> Option<Builtin> {
    Some(match name {
        "find_file" => |cx, words| explore(cx, |cx, words| find(cx, Kind::File, words), words),
        "find_path" => |cx, words| explore(cx, |cx, words| find(cx, Kind::Path, words), words),
        "find_library" => {
            |cx, words| explore(cx, |cx, words| find(cx, Kind::Library, words), words)
        }
        "find_program" => {
            |cx, words| explore(cx, |cx, words| find(cx, Kind::Program, words), words)
        }
        _ => return None,
    })
}

fn explore(cx: &mut Interpreter, command: Builtin, arguments: &[String]) -> Outcome {
    what_if::explore(cx, command, arguments, Sought::Variable)
}

fn find(cx: &mut Interpreter, kind: Kind, arguments: &[String]) -> Outcome {
    let call = Call::read(cx, arguments)?;
    let destination = Destination::new(cx, kind, &call);
    if let Some(preset) = destination.preset(cx).map(str::to_owned) {
        explain_preset(cx, kind, &call.variable, &preset);
        destination.adopt(cx, &preset);
        return Ok(());
    }
    let request = Request::parse(cx, kind, &call.words)?;
    let (found, outcome) = Lookup::new(cx, &request).run(&call.variable);
    let is_missing = request.required && found.is_none();
    destination.store(cx, &request, found);
    outcome?;
    if is_missing {
        let (variable, names) = (&call.variable, request.names.join(", "));
        return Err(Stop::Fatal(format!(
            "{variable} is required, but none of these names was found: {names}."
        )));
    }
    Ok(())
}

fn explain_preset(cx: &Interpreter, kind: Kind, variable: &str, preset: &str) {
    cx.begin_search(kind.command(), variable);
    cx.explain.name_variable(variable);
    cx.explain.attempt(
        preset,
        "already set, so nothing is searched",
        variable,
        Finding::Found,
    );
    cx.explain.end(Some(preset));
}
