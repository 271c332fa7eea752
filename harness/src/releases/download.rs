//! Saying what is about to be downloaded, and fetching it several at a time.

use std::sync::Mutex;
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::request::Request;
use super::store::Store;
use super::{Error, Size};

/// A download waits for the network, so this does not depend on the number of cores.
const AT_ONCE: usize = 6;

/// A release, and the store that is to hold it.
type Order<'a> = (&'a Store, &'a Request);

pub(super) fn fetch_missing<'a>(wanted: impl Iterator<Item = Order<'a>>) -> Result<(), Error> {
    let missing: Vec<_> = wanted
        .filter(|(store, request)| !store.has(request))
        .collect();
    if missing.is_empty() {
        return Ok(());
    }
    for (store, request) in &missing {
        store.check_fetchable(request)?;
    }
    eprintln!("{}", announcement(&missing));
    let progress = progress_bar(missing.len());
    let queue = Mutex::new(missing.iter());
    let next = || queue.lock().ok()?.next();
    let work = || {
        while let Some((store, request)) = next() {
            // After a failure nothing more is started.
            store
                .fetch(request)
                .inspect_err(|_| while next().is_some() {})?;
            progress.inc(1);
            if progress.is_hidden() && missing.len() > 1 {
                eprintln!("fetched CMake {request} for {}", store.system());
            }
        }
        Ok(())
    };
    thread::scope(|scope| {
        let workers: Vec<_> = (0..AT_ONCE.min(missing.len()))
            .map(|_| scope.spawn(work))
            .collect();
        workers.into_iter().try_for_each(|worker| {
            worker
                .join()
                .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        })
    })
}

/// A line for each store, and their sum if there are several.
fn announcement(missing: &[Order<'_>]) -> String {
    let line = |orders: &[Order<'_>]| {
        let names: Vec<_> = orders
            .iter()
            .map(|(_, request)| request.to_string())
            .collect();
        let releases = match names.as_slice() {
            [first, _, _, _, .., last] => format!("{first} to {last}, {} releases", names.len()),
            few => few.join(", "),
        };
        let directory = orders[0].0.directory().display();
        format!(
            "fetching CMake {releases} ({}) into {directory}",
            amount(orders)
        )
    };
    let mut lines: Vec<_> = missing
        .chunk_by(|a, b| a.0.system() == b.0.system())
        .map(line)
        .collect();
    if lines.len() > 1 {
        lines.push(format!(
            "that is {} downloads ({})",
            missing.len(),
            amount(missing)
        ));
    }
    lines.join("\n")
}

fn amount(orders: &[Order<'_>]) -> String {
    let wheels = orders
        .iter()
        .filter_map(|(store, request)| request.pinned_wheel(store.system()));
    let sizes: Vec<_> = wheels.map(|wheel| wheel.bytes).collect();
    let size = Size(sizes.iter().sum());
    match (sizes.len(), orders.len() - sizes.len()) {
        (_, 0) => size.to_string(),
        (0, _) => "not pinned: size unknown, checksum not verified".to_owned(),
        (_, unpinned) => {
            format!("{size}, and {unpinned} not pinned, whose checksum is not verified")
        }
    }
}

/// Drawn on a terminal only.
fn progress_bar(releases: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{spinner} fetched {pos} of {len} ({elapsed})");
    let bar = ProgressBar::new(releases as u64)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_finish(ProgressFinish::AndClear);
    bar.enable_steady_tick(Duration::from_millis(100));
    bar
}
