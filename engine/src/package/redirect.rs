//! The redirects directory, through which `FetchContent` answers for the packages it builds.

use super::{Modes, Request, locate};
use crate::lang::{Interpreter, Outcome, value};
use crate::release::change;

pub(super) const VARIABLE: &str = "CMAKE_FIND_PACKAGE_REDIRECTS_DIR";

/// If one of the package's names is redirected, points the call at that config file and says so.
pub(super) fn apply(cx: &mut Interpreter, request: &mut Request) -> Outcome<bool> {
    if !cx.has(change::PACKAGE_REDIRECTS) {
        return Ok(false);
    }
    let directory = cx.value(VARIABLE).to_owned();
    for name in request.file_names().to_vec() {
        let overridden = format!(
            "_FetchContent_{}_override_find_package",
            name.to_ascii_lowercase()
        );
        if cx
            .global_properties
            .get(&overridden)
            .is_some_and(|property| value::is_on(property))
        {
            cx.call("FetchContent_MakeAvailable", std::slice::from_ref(&name))?;
        }
        if locate::script_names(&name)
            .iter()
            .any(|file| cx.files.exists(&format!("{directory}/{file}")))
        {
            request.modes = Modes::Config;
            request.names = vec![name];
            locate::cache_directory(cx, request, directory);
            return Ok(true);
        }
    }
    Ok(false)
}
