//! `message`.

use crate::lang::{Interpreter, Outcome, Stop};
use crate::release::change;

#[derive(Clone, Default)]
struct MessageLog {
    /// The texts of `message(CHECK_START)` that await their result.
    checks: Vec<String>,
    log_level: Option<Level>,
}

/// From the most important to the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Level {
    Error,
    Warning,
    Notice,
    Status,
    Verbose,
    Debug,
    Trace,
}

const LEVELS: [(Level, &str); 7] = [
    (Level::Error, "ERROR"),
    (Level::Warning, "WARNING"),
    (Level::Notice, "NOTICE"),
    (Level::Status, "STATUS"),
    (Level::Verbose, "VERBOSE"),
    (Level::Debug, "DEBUG"),
    (Level::Trace, "TRACE"),
];

fn level_named(name: &str) -> Option<Level> {
    LEVELS
        .iter()
        .find_map(|&(level, known)| known.eq_ignore_ascii_case(name).then_some(level))
}

fn threshold(cx: &Interpreter) -> Level {
    let chosen = level_named(cx.value("CMAKE_MESSAGE_LOG_LEVEL"));
    (cx.state::<MessageLog>().log_level)
        .or(chosen.filter(|_| cx.has(change::MESSAGE_CHECKS)))
        .unwrap_or(Level::Status)
}

/// `--log-level`, which wins over the variable.
#[cfg(feature = "cli")]
pub(crate) fn set_log_level(cx: &mut Interpreter, name: &str) {
    cx.state_mut::<MessageLog>().log_level = level_named(name);
}

/// The name of the least important level that is shown.
pub(super) fn log_level(cx: &Interpreter) -> &'static str {
    LEVELS[threshold(cx) as usize].1
}

pub(super) fn message(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let (mode, rest) = arguments.split_first().ok_or("message needs a text.")?;
    let text = rest.concat();
    let (has_levels, has_checks) = (
        cx.has(change::MESSAGE_LEVELS),
        cx.has(change::MESSAGE_CHECKS),
    );
    match mode.as_str() {
        "FATAL_ERROR" => return Err(Stop::Fatal(text)),
        "SEND_ERROR" if cx.has(change::SEND_ERROR_GOES_ON) => cx.send_error(&text),
        "SEND_ERROR" => return Err(Stop::Failed(text)),
        "WARNING" | "AUTHOR_WARNING" | "DEPRECATION" if threshold(cx) < Level::Warning => {}
        "WARNING" => cx.warning(&text),
        "AUTHOR_WARNING" => cx.author_warning(&text),
        "DEPRECATION" => cx.deprecation(&text),
        "STATUS" => show(cx, Level::Status, &text),
        "NOTICE" | "VERBOSE" | "DEBUG" | "TRACE" if has_levels => {
            show(cx, level_named(mode).unwrap_or(Level::Notice), &text)
        }
        "CHECK_START" | "CHECK_PASS" | "CHECK_FAIL"
            if has_checks && threshold(cx) < Level::Status => {}
        "CHECK_START" if has_checks => {
            show(cx, Level::Status, &text);
            cx.state_mut::<MessageLog>().checks.push(text);
        }
        "CHECK_PASS" | "CHECK_FAIL" if has_checks => {
            match cx.state_mut::<MessageLog>().checks.pop() {
                Some(check) => show(cx, Level::Status, &format!("{check} - {text}")),
                None => {
                    cx.author_warning(&format!("This {mode} has no CHECK_START and is ignored."))
                }
            }
        }
        // The configure log is a file for people, which no lookup reads.
        "CONFIGURE_LOG" if cx.has(change::CONFIGURE_LOG) => {}
        _ => show(cx, Level::Notice, &arguments.concat()),
    }
    Ok(())
}

fn show(cx: &Interpreter, level: Level, text: &str) {
    if level > threshold(cx) {
        return;
    }
    let context = cx.list("CMAKE_MESSAGE_CONTEXT").join(".");
    let mut indent = String::new();
    if cx.has(change::MESSAGE_CHECKS)
        && cx.is_on("CMAKE_MESSAGE_CONTEXT_SHOW")
        && !context.is_empty()
    {
        indent = format!("[{context}] ");
    }
    if cx.has(change::MESSAGE_INDENT) {
        indent.push_str(&cx.list("CMAKE_MESSAGE_INDENT").concat());
    }
    let text = format!("{indent}{}", text.replace('\n', &format!("\n{indent}")));
    if level == Level::Notice {
        cx.notice(&text)
    } else {
        cx.status(&text)
    }
}
