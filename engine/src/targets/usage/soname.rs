//! The name that a shared library has for itself, by which a program loads it.

use crate::elf;
use crate::lang::Interpreter;

/// Reading more would cost more than the answer is worth; such a library surely has a name.
const LARGEST_READ: u64 = 8 << 20;

/// `None` if the file is too large, and empty if it cannot be read.
fn contents(cx: &Interpreter, file: &str) -> Option<Vec<u8>> {
    let size = cx.files.metadata(file).map_or(0, |metadata| metadata.size);
    (size <= LARGEST_READ).then(|| cx.files.read(file).unwrap_or_default())
}

/// Whether one of Apple's libraries may be loaded through the program's run path. Any mention
/// counts, since a needless run path does no harm.
pub(super) fn mentions_run_path(cx: &Interpreter, file: &str) -> bool {
    contents(cx, file).is_none_or(|contents| contents.windows(7).any(|bytes| bytes == b"@rpath/"))
}

/// A library without a name is linked with `-l`, or the program would load it by its whole path.
pub(super) fn has_soname(cx: &Interpreter, file: &str) -> bool {
    let Some(contents) = contents(cx, file) else {
        return true;
    };
    if elf::is_elf(&contents) {
        return elf::dynamic(&contents).is_some_and(|found| found.soname.is_some());
    }
    let name = crate::path::file_name(file);
    cx.files
        .read_link(file)
        .is_ok_and(|target| target.len() > name.len() && target.starts_with(name))
}
