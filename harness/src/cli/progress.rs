//! Works through case files in parallel, and hands over the results in the files' order.

use super::show::{self, Presenter};
use crate::corpus::CaseFile;
use crate::error::Result;
use crate::interrupt;
use crate::judge::Judged;
use crate::process::BARS;
use crate::report::Report;
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::sync::mpsc;

/// Prints the text that `finish` makes of each result. A terminal also gets a progress bar.
pub(crate) fn each_file<T: Send>(
    files: &[CaseFile],
    work: impl Fn(&CaseFile) -> T + Sync,
    mut finish: impl FnMut(&CaseFile, T) -> String,
) -> Result<()> {
    let style = ProgressStyle::with_template("{bar:40} {pos}/{len} files, {elapsed}")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = BARS.add(ProgressBar::new(files.len() as u64).with_style(style));
    bar.tick();
    let (sender, receiver) = mpsc::channel();
    std::thread::scope(|scope| {
        scope.spawn(|| {
            let pending = files
                .iter()
                .enumerate()
                .take_while(|_| !interrupt::requested());
            pending
                .par_bridge()
                .for_each_with(sender, |sender, (index, file)| {
                    drop(sender.send((index, (file, work(file)))))
                });
        });
        let mut early = BTreeMap::new();
        let mut next = 0;
        for (index, result) in receiver.into_iter().take_while(|_| !interrupt::requested()) {
            bar.inc(1);
            early.insert(index, result);
            let mut text = String::new();
            while let Some((file, result)) = early.remove(&next) {
                text.push_str(&finish(file, result));
                next += 1;
            }
            if !text.is_empty() {
                print(&text);
            }
        }
    });
    bar.finish_and_clear();
    interrupt::check()
}

/// Judges and shows each file. The verdict on a project that has changed is shown at once, and its causes later.
pub(super) fn judge_each(
    files: &[CaseFile],
    presenter: &Presenter<'_>,
    is_quick: bool,
    report: &mut Report,
    judge: impl Fn(&CaseFile) -> Judged + Sync,
) -> Result<()> {
    let work = |file: &CaseFile| {
        let mut judged = judge(file);
        let is_shown = judged.has_changed_project() && !is_quick;
        if is_shown {
            print(
                &Presenter {
                    advice: None,
                    ..*presenter
                }
                .file(&judged),
            );
        }
        judged.find_causes(is_quick);
        if is_shown {
            print(&String::from_iter(
                judged.cases.iter().map(|case| presenter.causes(case)),
            ));
        }
        (judged, is_shown)
    };
    each_file(files, work, |_, (judged, is_shown)| {
        let text = presenter.collect(judged, report);
        if is_shown { String::new() } else { text }
    })
}

fn print(text: &str) {
    BARS.suspend(|| show::print(text));
}
