//! `cmconform capture`.

use super::show;
use crate::capture::{Oracle, Request, capture};
use crate::error::{Error, IoContext, Result};
use crate::fuzz::write_new;
use crate::judge::{Column, TimeLimit};
use crate::platform::Platform;
use crate::releases::Spec;
use std::path::PathBuf;

/// Turn a lookup on this machine into a small case that stands alone, checked on real CMake
#[derive(Debug, clap::Args)]
#[command(after_help = "\
Examples:
  cmconform capture find_package ZLIB --language C --out zlib.yaml
  cmconform capture find_library SSL ssl -DCMAKE_PREFIX_PATH=/opt/ssl --toolchain arm.cmake
  cmconform capture 'find_package(fmt 9 CONFIG)' --build build

The lookup runs for real, with your environment, and so do the package files that it finds.")]
pub(super) struct Args {
    #[command(flatten)]
    request: Request,
    /// A file that you expected it to find, to be kept even if the search never sees it; may be repeated
    #[arg(long, value_name = "FILE")]
    include: Vec<PathBuf>,
    /// A cmake binary, a version or `latest` [default: the installed cmake, else the latest]
    #[arg(long = "cmake", value_name = "SPEC")]
    spec: Option<Spec>,
    /// The case file to create [default: print it]
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    time_limit: TimeLimit,
}

pub(super) fn run(args: &Args) -> Result<u8> {
    if Platform::host() == Platform::Windows {
        return Err(Error::new("`capture` cannot move drives and registry keys below $ROOT, so it does not run on Windows")
            .fix("`cmconform new` starts a case to fill in"));
    }
    let taken = |path: &PathBuf| {
        Error::new("the file exists already")
            .in_file(path)
            .fix("choose another --out")
    };
    if let Some(path) = args.out.as_ref().filter(|path| path.exists()) {
        return Err(taken(path));
    }
    let pinned = args
        .include
        .iter()
        .map(|path| path.canonicalize().cannot("include the file", path));
    let pinned = pinned.collect::<Result<Vec<_>>>()?;
    let oracle = args.oracle()?;
    let case = capture(&args.request, &pinned, &oracle)?;
    let text = format!(
        "# Captured with CMake {}.\n{}",
        oracle.setting.release,
        case.to_yaml()
    );
    let Some(path) = &args.out else {
        return super::print_data(text.as_bytes());
    };
    if let Some(directory) = path.parent() {
        std::fs::create_dir_all(directory).cannot("create the directory", directory)?;
    }
    if !write_new(path, &text)? {
        return Err(taken(path));
    }
    show::print(&show::line(
        show::GOOD,
        "captured",
        format!("{}: {}", path.display(), case.title),
    ));
    Ok(0)
}

impl Args {
    fn oracle(&self) -> Result<Oracle> {
        let refusal = || {
            Error::new("`capture` takes one CMake")
                .fix("`cmconform bisect CASE` then goes through all releases")
        };
        if self.spec.as_ref().is_some_and(Spec::is_plural) {
            return Err(refusal());
        }
        let column = Column::live(self.spec.as_slice(), Platform::host())?
            .pop()
            .ok_or_else(refusal)?;
        Ok(Oracle {
            cmake: column.cmake.ok_or_else(refusal)?,
            setting: column.setting,
            time_limit: self.time_limit,
        })
    }
}
