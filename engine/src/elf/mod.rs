//! What an ELF shared library tells the loader.

mod anchor;

pub(crate) use anchor::anchor;

const DYNAMIC_SECTION: usize = 6;
const DYNAMIC_SYMBOLS_SECTION: usize = 11;
const SYMBOL_VERSIONS_SECTION: usize = 0x6fff_ffff;
const NEEDED_TAG: usize = 1;
const SONAME_TAG: usize = 14;
const RUN_PATH_TAGS: [usize; 2] = [15, 29];

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Dynamic<'a> {
    /// The name by which a program loads it.
    pub(crate) soname: Option<&'a [u8]>,
    /// The names of the libraries that it loads in turn.
    pub(crate) needed: Vec<&'a [u8]>,
    /// Where it looks for those; `$ORIGIN` is its own directory.
    pub(crate) run_path: Vec<&'a [u8]>,
}

pub(crate) fn is_elf(file: &[u8]) -> bool {
    file.starts_with(b"\x7fELF")
}

/// Functions and variables that are shared with other files.
#[derive(Debug, Default)]
pub(crate) struct Symbols<'a> {
    pub(crate) defined: Vec<&'a [u8]>,
    /// Those that it cannot be loaded without.
    pub(crate) wanted: Vec<&'a [u8]>,
}

/// How a file writes its numbers, and for which processor it is.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Machine {
    /// The size of an address.
    word: usize,
    is_big_endian: bool,
    processor: usize,
    flags: usize,
}

impl Machine {
    pub(crate) fn of(file: &[u8]) -> Option<Self> {
        let mut machine = Self {
            word: if *file.get(4)? == 2 { 8 } else { 4 },
            is_big_endian: *file.get(5).filter(|_| is_elf(file))? == 2,
            processor: 0,
            flags: 0,
        };
        machine.processor = machine.number(file, 18, 2)?;
        machine.flags = machine.number(file, 24 + 3 * machine.word, 4)?;
        Some(machine)
    }

    fn number(self, bytes: &[u8], at: usize, size: usize) -> Option<usize> {
        let digits = bytes.get(at..at.checked_add(size)?)?.iter();
        let push = |sum: u64, digit: &u8| sum << 8 | u64::from(*digit);
        let sum = if self.is_big_endian {
            digits.fold(0, push)
        } else {
            digits.rev().fold(0, push)
        };
        usize::try_from(sum).ok()
    }

    /// The first section of a kind, and the strings that it refers to.
    fn section(self, file: &[u8], kind: usize) -> Option<(&[u8], &[u8])> {
        let (word, number) = (self.word, |at, size| self.number(file, at, size));
        let first = number(24 + 2 * word, word)?.min(file.len());
        let (size, count) = (number(34 + 3 * word, 2)?, number(36 + 3 * word, 2)?);
        let header = |index: usize| first + index.min(count) * size;
        let rest = |header: usize| file.get(number(header + 8 + 2 * word, word)?..);
        let found = (0..count)
            .map(header)
            .find(|header| number(header + 4, 4) == Some(kind))?;
        let contents = rest(found)?.get(..number(found + 8 + 3 * word, word)?)?;
        Some((contents, rest(header(number(found + 8 + 4 * word, 4)?))?))
    }
}

fn string(strings: &[u8], at: usize) -> Option<&[u8]> {
    strings.get(at..)?.split(|byte| *byte == 0).next()
}

/// `None` if `file` is not a well-formed ELF file with a dynamic section.
pub(crate) fn dynamic(file: &[u8]) -> Option<Dynamic<'_>> {
    let machine = Machine::of(file)?;
    let (entries, strings) = machine.section(file, DYNAMIC_SECTION)?;
    let (word, mut found) = (machine.word, Dynamic::default());
    for entry in entries.chunks_exact(2 * word) {
        let value = || string(strings, machine.number(entry, word, word)?);
        match machine.number(entry, 0, word)? {
            NEEDED_TAG => found.needed.push(value()?),
            SONAME_TAG => found.soname = Some(value()?),
            tag if RUN_PATH_TAGS.contains(&tag) => {
                found.run_path.extend(value()?.split(|byte| *byte == b':'))
            }
            _ => {}
        }
    }
    Some(found)
}

pub(crate) fn symbols(file: &[u8]) -> Option<Symbols<'_>> {
    const RETIRED_VERSION: usize = 0x8000;
    let machine = Machine::of(file)?;
    let (entries, strings) = machine.section(file, DYNAMIC_SYMBOLS_SECTION)?;
    let (versions, _) = machine
        .section(file, SYMBOL_VERSIONS_SECTION)
        .unwrap_or_default();
    let (size, about) = if machine.word == 8 { (24, 4) } else { (16, 12) };
    let mut found = Symbols::default();
    for (index, entry) in entries.chunks_exact(size).enumerate() {
        let name = string(strings, machine.number(entry, 0, 4)?)?;
        let (binding, kind) = (entry[about] >> 4, entry[about] & 15);
        let (is_local, is_strong, is_per_thread) = (binding == 0, binding == 1, kind == 6);
        let is_defined = machine.number(entry, about + 2, 2)? != 0;
        let is_retired = machine.number(versions, 2 * index, 2) >= Some(RETIRED_VERSION);
        if is_defined && !(is_local || is_per_thread || is_retired) {
            found.defined.push(name);
        } else if !is_defined && is_strong {
            found.wanted.push(name);
        }
    }
    Some(found)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A 64-bit little-endian file with a section of strings and a dynamic one.
    fn library() -> Vec<u8> {
        let strings = b"\0libzed.so.1\0libbase.so\0$ORIGIN:/opt\0";
        let mut file = vec![0; 512];
        let mut put = |at: usize, bytes: &[u8]| file[at..at + bytes.len()].copy_from_slice(bytes);
        put(0, b"\x7fELF\x02\x01");
        put(400, strings);
        let header = [(40, 64), (58, 64), (60, 2)];
        let sections = [(88, 400), (132, 6), (152, 200), (160, 48)];
        let entries = [
            (200, 14),
            (208, 1),
            (216, 1),
            (224, 13),
            (232, 29),
            (240, 24),
        ];
        for (at, value) in header.into_iter().chain(sections).chain(entries) {
            put(at, &u16::to_le_bytes(value));
        }
        file
    }

    #[test]
    fn names_and_run_path_are_read() {
        let expected = Dynamic {
            soname: Some(b"libzed.so.1"),
            needed: vec![b"libbase.so"],
            run_path: vec![b"$ORIGIN", b"/opt"],
        };
        assert_eq!(dynamic(&library()), Some(expected));
    }

    #[test]
    fn a_damaged_file_does_not_panic() {
        let whole = library();
        assert_eq!(dynamic(&whole[..300]), None);
        for at in 0..whole.len() - 8 {
            let mut file = whole.clone();
            file[at..at + 8].fill(0xff);
            dynamic(&file);
            // Its dynamic section, taken for one of symbols.
            file[132] = 11;
            symbols(&file);
        }
    }
}
