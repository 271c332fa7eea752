//! `select_library_configurations`.

use super::is_true;
use crate::cache_help;
use crate::lang::{Interpreter, Outcome};
use crate::platform;
use crate::release::change;

pub(super) fn select(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let base = arguments
        .first()
        .ok_or("select_library_configurations needs a name.")?;
    let [release, debug] = ["RELEASE", "DEBUG"].map(|kind| format!("{base}_LIBRARY_{kind}"));
    for variable in [&release, &debug] {
        if !is_true(cx, variable) {
            let missing = format!("{variable}-NOTFOUND");
            let words = [variable, &missing, "CACHE", "FILEPATH", cache_help::LIBRARY];
            cx.call("set", &words.map(str::to_owned))?;
        }
    }
    let tagged = |tag: &str, variable: &str| {
        let libraries = cx.list(variable).into_iter();
        libraries
            .map(|library| format!("{tag};{library}"))
            .collect::<Vec<_>>()
    };
    let libraries = match (is_true(cx, &release), is_true(cx, &debug)) {
        (true, true) if cx.value(&release) != cx.value(&debug) && has_configuration(cx) => {
            [tagged("optimized", &release), tagged("debug", &debug)].concat()
        }
        (true, _) => cx.list(&release),
        (false, true) => cx.list(&debug),
        (false, false) => vec![format!("{base}_LIBRARY-NOTFOUND")],
    };
    cx.set(&format!("{base}_LIBRARY"), libraries.join(";"));
    cx.set(&format!("{base}_LIBRARIES"), libraries.join(";"));
    if is_true(cx, &format!("{base}_LIBRARY")) {
        cx.set(&format!("{base}_FOUND"), "TRUE");
    }
    cx.call("mark_as_advanced", &[release, debug])
}

fn has_configuration(cx: &Interpreter) -> bool {
    let has_several = if cx.has(change::GENERATOR_TELLS_CONFIGURATIONS) {
        platform::is_multi_config(cx)
    } else {
        is_true(cx, "CMAKE_CONFIGURATION_TYPES")
    };
    has_several || is_true(cx, "CMAKE_BUILD_TYPE")
}
