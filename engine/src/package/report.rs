//! Telling the user that a package was not found.

use super::config::{Attempt, Finding};
use super::{Modes, Need, Request, locate};
use crate::lang::Interpreter;
use crate::release::change;

pub(super) fn not_found(cx: &Interpreter, request: &Request, attempt: &Attempt) {
    if let (Finding::Refused(reason), Some(file)) = (&attempt.finding, &attempt.file) {
        cx.explain
            .near_miss(&format!("{file} was loaded, but {reason}"));
    }
    let is_unremarkable = request.modes == Modes::Config
        && attempt.considered.is_empty()
        && cx.has(change::CONFIG_MODE_STATUS_LINE);
    match request.need {
        Need::Required => {
            cx.error(&describe(request, attempt));
            cx.halt();
        }
        _ if request.is_quiet => return,
        Need::Unstated if !is_unremarkable => cx.warning(&describe(request, attempt)),
        Need::Unstated | Need::Optional => {
            cx.status(&format!(
                "Could NOT find {0} (missing: {0}_DIR)",
                request.name
            ));
            return;
        }
    }
    if request.modes == Modes::Module {
        cx.author_warning(&format!(
            "Ship Find{}.cmake with the project and add its directory to CMAKE_MODULE_PATH, or drop MODULE.",
            request.name
        ));
    }
}

fn describe(request: &Request, attempt: &Attempt) -> String {
    let name = &request.name;
    let version = request
        .version
        .as_ref()
        .map(|version| format!(" {}", version.text))
        .unwrap_or_default();
    let cause = match (&attempt.finding, &attempt.file) {
        (Finding::Refused(reason), Some(file)) => format!("{file} was loaded, but {reason}"),
        _ if request.modes == Modes::Module => {
            format!("There is no Find{name}.cmake in CMAKE_MODULE_PATH.")
        }
        _ if attempt.considered.is_empty() => {
            let files: Vec<_> = locate::config_names(request)
                .into_iter()
                .map(|config| config.name)
                .collect();
            let module = if request.modes == Modes::Both {
                format!("CMAKE_MODULE_PATH has no Find{name}.cmake, and no")
            } else {
                "No".into()
            };
            format!(
                "{module} prefix has any of {}.\nAdd the package's prefix to CMAKE_PREFIX_PATH, or set {name}_DIR to the directory of such a file.",
                files.join(", ")
            )
        }
        _ => {
            let lines = attempt.considered.iter().filter_map(|considered| {
                Some(format!(
                    "\n  {}: {}",
                    considered.file,
                    considered.objection.as_ref()?
                ))
            });
            format!(
                "These config files were turned down:{}",
                lines.collect::<String>()
            )
        }
    };
    format!("The package {name}{version} was not found.\n{cause}")
}
