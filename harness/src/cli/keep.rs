//! `--keep`: a case's sandbox as it was before the first configure, and a script that repeats the run.

use crate::case::Case;
use crate::corpus::CaseFile;
use crate::error::{IoContext, Result};
use crate::judge::Column;
use crate::plan::{BUILD, Change, Plan, ROOT, SOURCE, script};
use crate::platform::real_path;
use crate::subject::{Disk, is_plain_path, plain_script, temp_directory};
use std::path::Path;

pub(super) fn keep(file: &CaseFile, columns: &[Column], directory: &Path) -> Result<()> {
    // The run itself reports a case that cannot be read.
    let rows = file.load().map(|loaded| loaded.rows).unwrap_or_default();
    let is_safe = |c: char| c.is_ascii_alphanumeric() || "-_/".contains(c);
    let name: String = file
        .id
        .chars()
        .map(|c| {
            if is_safe(c) {
                c.to_string()
            } else {
                format!("_{:x}", u32::from(c))
            }
        })
        .collect();
    for (number, case) in (1..).zip(&rows) {
        for column in columns
            .iter()
            .filter(|column| column.exclusion(case).is_none())
        {
            let row = if case.row.is_empty() {
                String::new()
            } else {
                format!("-row{number}")
            };
            let leaf = format!(
                "{}-{}{row}",
                column.setting.target.platform, column.setting.release
            );
            keep_one(
                case,
                column,
                &directory.join(name.trim_start_matches('/')).join(leaf),
            )?;
        }
    }
    Ok(())
}

fn keep_one(case: &Case, column: &Column, directory: &Path) -> Result<()> {
    std::fs::create_dir_all(directory).cannot("create", directory)?;
    let kept = Disk {
        directory: real_path(directory).cannot("create", directory)?,
    };
    let cmake = column
        .cmake
        .as_ref()
        .map_or("cmake".into(), |cmake| cmake.program.to_string_lossy());
    if let Some(spec) = &case.project {
        let name = if case.steps.is_empty() {
            "reproduce.sh"
        } else {
            "reproduce-project.sh"
        };
        kept.apply(&Change::Remove(ROOT.to_owned()))?;
        kept.apply(&Change::File {
            path: name.to_owned(),
            content: plain_script(case, spec, &column.setting, &kept, &cmake)?.into_bytes(),
            executable: true,
        })?;
        if case.steps.is_empty() {
            return Ok(());
        }
    }
    // `$ROOT` stands in CMake code unquoted, so from a path with spaces the script has to work elsewhere.
    let workplace = match is_plain_path(&kept.directory) {
        true => kept.directory.clone(),
        false => {
            temp_directory()?.join(format!("cmconform-kept-{:012x}", fastrand::u64(..1 << 48)))
        }
    };
    let plan = Plan::new(
        case,
        &column.setting,
        Disk {
            directory: workplace,
        }
        .layout(column.setting.target.route),
    )?;
    let script = Change::File {
        path: "reproduce.sh".to_owned(),
        content: script::write(&plan, &column.setting, &cmake).into_bytes(),
        executable: true,
    };
    let stale = [ROOT, SOURCE, BUILD].map(|name| Change::Remove(name.to_owned()));
    let planted = plan
        .configures
        .iter()
        .take(1)
        .flat_map(|configure| &configure.changes);
    stale
        .iter()
        .chain([&script])
        .chain(planted)
        .try_for_each(|change| kept.apply(change))
}
