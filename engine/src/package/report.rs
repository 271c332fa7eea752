//! Telling the user that a package was not found.

use rustc_hash::FxHashSet;

use super::candidate::Considered;
use super::config::{Attempt, Finding};
use super::{Modes, Need, Request, locate};
use crate::lang::Interpreter;
use crate::os::Os;
use crate::release::change;

pub(super) fn not_found(cx: &Interpreter, request: &Request, attempt: &mut Attempt) {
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
    if matches!(attempt.finding, Finding::Nothing) && cx.has(change::REPORT_MOVES_REPEATS) {
        move_repeats_back(cx, &mut attempt.considered);
    }
    if request.modes == Modes::Module {
        cx.author_warning(&format!(
            "Ship Find{}.cmake with the project and add its directory to CMAKE_MODULE_PATH, or drop MODULE.",
            request.name
        ));
    }
}

/// CMake weeds repeats out of the list for its message, and what that leaves shows in
/// `<Pkg>_CONSIDERED_CONFIGS`; see `find_package/versions/reporting-reorders-repeats`.
fn move_repeats_back(cx: &Interpreter, considered: &mut [Considered]) {
    let mut seen = FxHashSet::default();
    for at in 0..considered.len() {
        let front = seen.len();
        if !seen.insert(considered[at].file.clone()) {
            continue;
        }
        if !cx.has(change::REPORT_SWAPS_REPEATS) {
            considered[front..=at].rotate_right(1);
        } else if cx.os() == Os::Windows {
            considered[front] = std::mem::take(&mut considered[at]);
        } else {
            considered.swap(front, at);
        }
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
                "{module} prefix has any of {}.\nAdd the package's prefix to CMAKE_PREFIX_PATH, \
                    or set {name}_DIR to the directory of such a file.",
                files.join(", ")
            )
        }
        _ => {
            let mut seen = FxHashSet::default();
            let lines = attempt
                .considered
                .iter()
                .filter(|considered| seen.insert(&considered.file))
                .filter_map(|considered| {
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
