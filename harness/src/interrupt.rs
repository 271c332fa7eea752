//! Ctrl-C and its kin: work stops at the next check, and sandboxes are removed as it unwinds.

use crate::error::{Error, Result};
use std::sync::atomic::{AtomicBool, Ordering};

/// The exit code that shells use for a command ended by Ctrl-C.
pub(crate) const EXIT_CODE: u8 = 130;

static REQUESTED: AtomicBool = AtomicBool::new(false);

/// Starts catching the signals. A second one ends the program at once.
pub(crate) fn catch() {
    // This fails only if the program has a handler already, which then decides.
    let _ = ctrlc::set_handler(|| {
        if REQUESTED.swap(true, Ordering::SeqCst) {
            // Long enough for those that wait on a process to end it.
            std::thread::sleep(std::time::Duration::from_millis(300));
            std::process::exit(EXIT_CODE.into());
        }
    });
}

pub(crate) fn requested() -> bool {
    REQUESTED.load(Ordering::SeqCst)
}

pub(crate) fn check() -> Result<()> {
    if requested() {
        Err(Error::new("interrupted"))
    } else {
        Ok(())
    }
}
