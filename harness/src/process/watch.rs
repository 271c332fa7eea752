//! Shows that a long configure is alive.

use super::Limits;
use crate::text::{defuse, escape};
use indicatif::{MultiProgress, ProgressBar, ProgressStyle};
use std::io::Write;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

/// How many seconds a log waits for each line.
const LOG_EVERY: u64 = 10;

/// All that a terminal shows of work in progress.
pub(crate) static BARS: LazyLock<MultiProgress> = LazyLock::new(MultiProgress::new);

/// A terminal gets a line that follows what the program prints, and a log gets a line now and then.
pub(crate) fn watched<T>(
    label: &str,
    time_limit: Duration,
    work: impl FnOnce(Limits<'_>) -> T,
) -> T {
    let style = ProgressStyle::with_template("{spinner} {prefix} {elapsed:>4} {wide_msg}");
    let bar = ProgressBar::new_spinner()
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_spinner()));
    let bar = BARS.add(bar.with_prefix(label.to_owned()));
    let lines_logged = AtomicU64::new(0);
    let progress = |last_line: &str| {
        let (seconds, last_line) = (bar.elapsed().as_secs(), escape(last_line));
        let due = seconds / LOG_EVERY;
        if BARS.is_hidden() && lines_logged.swap(due, Ordering::Relaxed) < due {
            let line = format!("{label} is at work, after {seconds} s: {last_line}\n");
            let _ = std::io::stderr().write_all(defuse(&line).as_bytes());
        }
        bar.set_message(last_line);
    };
    let result = work(Limits {
        time_limit,
        progress: &progress,
    });
    bar.finish_and_clear();
    BARS.remove(&bar);
    result
}
