//! The name that a shared library has for itself, by which a program loads it.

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
    if contents.starts_with(b"\x7fELF") {
        return elf_has_soname(&contents).unwrap_or(false);
    }
    let name = crate::path::file_name(file);
    cx.files
        .read_link(file)
        .is_ok_and(|target| target.len() > name.len() && target.starts_with(name))
}

fn elf_has_soname(file: &[u8]) -> Option<bool> {
    const DYNAMIC_SECTION: usize = 6;
    const SONAME_TAG: usize = 14;
    let word = if *file.get(4)? == 2 { 8 } else { 4 };
    let is_big_endian = *file.get(5)? == 2;
    let number = |at: usize, size: usize| {
        let mut bytes = file.get(at..at.checked_add(size)?)?.to_vec();
        if !is_big_endian {
            bytes.reverse();
        }
        usize::try_from(
            bytes
                .iter()
                .fold(0_u64, |sum, byte| sum << 8 | u64::from(*byte)),
        )
        .ok()
    };
    let (sections, section_size, count) = (
        number(24 + 2 * word, word)?,
        number(34 + 3 * word, 2)?,
        number(36 + 3 * word, 2)?,
    );
    let mut headers = (0..count).map(|index| sections.min(file.len()) + index * section_size);
    let dynamic = headers.find(|header| number(header + 4, 4) == Some(DYNAMIC_SECTION))?;
    let (start, size) = (
        number(dynamic + 8 + 2 * word, word)?,
        number(dynamic + 8 + 3 * word, word)?,
    );
    let mut tags = (start..start.checked_add(size)?)
        .step_by(2 * word)
        .map_while(|at| number(at, word));
    Some(tags.any(|tag| tag == SONAME_TAG))
}
