//! An object file that does nothing but refer to symbols.

use super::Machine;

/// i386, MIPS and Arm, whose relocations have no addend.
const PROCESSORS_WITHOUT_ADDEND: [usize; 3] = [3, 8, 40];
/// Loaded, and kept though nothing refers to it.
const KEPT: usize = 0x20_0002;

#[derive(Default)]
struct Section {
    name: &'static str,
    kind: usize,
    flags: usize,
    contents: Vec<u8>,
    /// The indexes whose meaning depends on the kind.
    link: usize,
    info: usize,
    entry_size: usize,
}

impl Machine {
    /// Each number in as many bytes as stand beside it.
    fn pack(self, fields: &[(usize, usize)]) -> Vec<u8> {
        let mut packed = Vec::new();
        for (number, size) in fields {
            let mut digits = (*number as u64).to_le_bytes()[..*size].to_vec();
            if self.is_big_endian {
                digits.reverse();
            }
            packed.extend(digits);
        }
        packed
    }

    fn undefined_symbol(self, name: usize) -> Vec<u8> {
        const GLOBAL: usize = 0x10;
        let (about, place) = ([(GLOBAL, 1), (0, 1), (0, 2)], [(0, self.word); 2]);
        match self.word {
            8 => self.pack(&[&[(name, 4)][..], &about, &place].concat()),
            _ => self.pack(&[&[(name, 4)][..], &place, &about].concat()),
        }
    }

    /// Of kind 0, which changes nothing on any processor.
    fn relocation(self, symbol: usize, has_addend: bool) -> Vec<u8> {
        let about = match (self.word, self.is_big_endian) {
            (8, true) => self.pack(&[(symbol, 4), (0, 4)]),
            (8, false) => self.pack(&[(0, 4), (symbol, 4)]),
            _ => self.pack(&[(symbol << 8, 4)]),
        };
        let addend = vec![0; if has_addend { self.word } else { 0 }];
        [vec![0; self.word], about, addend].concat()
    }

    /// The first section must hold strings, and gets the names of all.
    fn object(self, mut sections: Vec<Section>) -> Vec<u8> {
        let word = self.word;
        let (header_size, section_size) = (40 + 3 * word, 16 + 6 * word);
        let mut names = Vec::new();
        for index in 0..sections.len() {
            names.push(sections[0].contents.len());
            let name = sections[index].name;
            sections[0].contents.extend(name.bytes().chain([0]));
        }
        let (mut body, mut table) = (Vec::new(), vec![0; section_size]);
        for (section, name) in sections.iter().zip(names) {
            #[rustfmt::skip]
            let fields = [
                (name, 4), (section.kind, 4), (section.flags, word), (0, word),
                (header_size + body.len(), word), (section.contents.len(), word),
                (section.link, 4), (section.info, 4), (word, word), (section.entry_size, word),
            ];
            table.extend(self.pack(&fields));
            body.extend(&section.contents);
            body.resize(body.len().next_multiple_of(word), 0);
        }
        #[rustfmt::skip]
        let header = [
            (word / 4, 1), (1 + usize::from(self.is_big_endian), 1), (1, 1), (0, 1), (0, 8),
            (1, 2), (self.processor, 2), (1, 4), (0, word), (0, word), (header_size + body.len(), word),
            (self.flags, 4), (header_size, 2), (0, 4), (section_size, 2), (sections.len() + 1, 2), (1, 2),
        ];
        [b"\x7fELF".to_vec(), self.pack(&header), body, table].concat()
    }
}

/// Linking the result makes the shared libraries that define `symbols` count as needed.
pub(crate) fn anchor(machine: Machine, symbols: &[&[u8]]) -> Vec<u8> {
    let has_addend = machine.word == 8 || !PROCESSORS_WITHOUT_ADDEND.contains(&machine.processor);
    let symbol_size = machine.undefined_symbol(0).len();
    let (mut strings, mut table, mut relocations) = (vec![0], vec![0; symbol_size], Vec::new());
    for (index, symbol) in symbols.iter().enumerate() {
        table.extend(machine.undefined_symbol(strings.len()));
        strings.extend(symbol.iter().chain(&[0]));
        relocations.extend(machine.relocation(index + 1, has_addend));
    }
    let section = |name, kind, contents| Section {
        name,
        kind,
        contents,
        ..Section::default()
    };
    let (name, kind) = if has_addend {
        (".rela.rodata", 4)
    } else {
        (".rel.rodata", 9)
    };
    machine.object(vec![
        section(".strtab", 3, strings),
        Section {
            link: 1,
            info: 1,
            entry_size: symbol_size,
            ..section(".symtab", 2, table)
        },
        Section {
            flags: KEPT,
            ..section(".rodata", 1, vec![0; machine.word])
        },
        Section {
            link: 2,
            info: 3,
            entry_size: machine.relocation(0, has_addend).len(),
            ..section(name, kind, relocations)
        },
        // Without it the program's stack would be executable.
        section(".note.GNU-stack", 1, Vec::new()),
    ])
}
