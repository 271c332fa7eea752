//! Shows that a long configure is alive.

use crate::error::Result;
use crate::judge::TimeLimit;
use crate::observation::escape;
use crate::project::Limits;
use crate::releases::Cmake;
use indicatif::{MultiProgress, ProgressBar, ProgressStyle};
use std::io::Write;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

/// How many seconds a log waits for each line.
const LOG_EVERY: u64 = 10;

pub(crate) struct Watch {
    bars: MultiProgress,
    time_limit: Duration,
}

impl Watch {
    pub fn new(time_limit: TimeLimit) -> Self {
        Self {
            bars: MultiProgress::new(),
            time_limit: time_limit.of_project(),
        }
    }

    /// A terminal gets a line that follows what `cmake` prints, and a log gets a line now and then.
    pub fn during<T>(
        &self,
        cmake: &Cmake,
        work: impl FnOnce(Limits<'_>) -> Result<T>,
    ) -> Result<T> {
        let style = ProgressStyle::with_template("{spinner} {prefix} {elapsed:>4} {wide_msg}");
        let bar = ProgressBar::new_spinner()
            .with_style(style.unwrap_or_else(|_| ProgressStyle::default_spinner()));
        let bar = self
            .bars
            .add(bar.with_prefix(format!("CMake {}", cmake.version)));
        let lines_logged = AtomicU64::new(0);
        let progress = |last_line: &str| {
            let (seconds, last_line) = (bar.elapsed().as_secs(), escape(last_line));
            let due = seconds / LOG_EVERY;
            if self.bars.is_hidden() && lines_logged.swap(due, Ordering::Relaxed) < due {
                let line = format!(
                    "CMake {} is at work, after {seconds} s: {last_line}\n",
                    cmake.version
                );
                let _ = std::io::stderr().write_all(crate::cli::show::defuse(&line).as_bytes());
            }
            bar.set_message(last_line);
        };
        let result = work(Limits {
            time_limit: self.time_limit,
            progress: &progress,
        });
        bar.finish_and_clear();
        result
    }
}
