//! `file(LOCK)`. The lock file is created, but only this run is held to the lock.

use rustc_hash::FxHashSet;

use super::io_failure;
use crate::commands::data::arguments::{Arity, Keywords, fail, fatal, usage, whole_integer};
use crate::lang::native_path;
use crate::lang::{Interpreter, Outcome, Stop};

#[derive(Clone, Default)]
struct LockedFiles(FxHashSet<String>);

pub(super) fn lock(cx: &mut Interpreter, args: &[String]) -> Outcome {
    let [path, options @ ..] = args else {
        return usage("LOCK <path> [<option>...]");
    };
    #[rustfmt::skip]
    let parsed = Keywords::parse_strictly(options, &[
        ("DIRECTORY", Arity::Flag), ("RELEASE", Arity::Flag), ("GUARD", Arity::One),
        ("RESULT_VARIABLE", Arity::One), ("TIMEOUT", Arity::One),
    ])?;
    let guard = parsed.value("GUARD").unwrap_or("PROCESS");
    if !matches!(guard, "FUNCTION" | "FILE" | "PROCESS") {
        return fail(format!("There is no GUARD \"{guard}\"."));
    }
    if let Some(timeout) = parsed
        .value("TIMEOUT")
        .filter(|text| whole_integer::<u64>(text).is_none())
    {
        return fail(format!(
            "The TIMEOUT \"{timeout}\" is not a number of seconds."
        ));
    }
    let name = if parsed.has("DIRECTORY") {
        "/cmake.lock"
    } else {
        ""
    };
    let file = native_path::collapse(cx, &[path, name].concat(), &cx.directory().source);
    cx.files
        .append(&file, b"")
        .map_err(io_failure("create", &file))
        .map_err(fatal)?;
    let held = &mut cx.state_mut::<LockedFiles>().0;
    let is_taken = !parsed.has("RELEASE") && held.contains(&file);
    if parsed.has("RELEASE") {
        held.remove(&file);
    } else if guard == "PROCESS" {
        held.insert(file.clone());
    }
    match parsed.value("RESULT_VARIABLE") {
        Some(variable) => cx.set(variable, if is_taken { "File already locked" } else { "0" }),
        None if is_taken => return Err(Stop::Fatal(format!("\"{file}\" is locked already."))),
        None => {}
    }
    Ok(())
}
