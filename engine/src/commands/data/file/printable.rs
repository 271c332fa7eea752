//! Finds the runs of printable characters in a file, for `file(STRINGS)`.

use std::borrow::Cow;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Encoding {
    Ascii,
    Utf8,
    LittleEndian { width: usize },
    BigEndian { width: usize },
}

/// Name, byte-order mark and meaning. UTF-32LE comes first, since its mark starts with UTF-16LE's.
const ENCODINGS: [(&str, &[u8], Encoding); 5] = [
    ("UTF-8", b"\xef\xbb\xbf", Encoding::Utf8),
    (
        "UTF-32LE",
        b"\xff\xfe\0\0",
        Encoding::LittleEndian { width: 4 },
    ),
    (
        "UTF-32BE",
        b"\0\0\xfe\xff",
        Encoding::BigEndian { width: 4 },
    ),
    ("UTF-16LE", b"\xff\xfe", Encoding::LittleEndian { width: 2 }),
    ("UTF-16BE", b"\xfe\xff", Encoding::BigEndian { width: 2 }),
];

impl Encoding {
    pub(super) fn named(name: &str) -> Option<Self> {
        ENCODINGS
            .iter()
            .find_map(|&(known, _, encoding)| (known == name).then_some(encoding))
    }

    /// The encoding that a byte-order mark announces, and the length of the mark.
    fn announced_by(contents: &[u8]) -> Option<(Self, usize)> {
        ENCODINGS.iter().find_map(|&(_, mark, encoding)| {
            contents.starts_with(mark).then_some((encoding, mark.len()))
        })
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Rules {
    pub(super) encoding: Option<Encoding>,
    /// A run that reaches this length is cut there.
    pub(super) maximum_length: Option<usize>,
    pub(super) input_limit: Option<usize>,
    pub(super) consumes_newlines: bool,
}

/// Yields each run. Only the end of a line ends an empty one.
pub(super) struct Runs<'a> {
    contents: &'a [u8],
    offset: usize,
    encoding: Encoding,
    rules: Rules,
}

impl<'a> Runs<'a> {
    pub(super) fn new(contents: &'a [u8], rules: Rules) -> Self {
        let (announced, offset) = Encoding::announced_by(contents).unwrap_or((Encoding::Ascii, 0));
        Self {
            contents,
            offset,
            encoding: rules.encoding.unwrap_or(announced),
            rules,
        }
    }

    /// Takes the printable ASCII that comes next in one go, which is most of most lines. It stops
    /// short of every limit.
    fn plain_start(&mut self) -> &'a str {
        if !matches!(self.encoding, Encoding::Ascii | Encoding::Utf8) {
            return "";
        }
        let end = self
            .contents
            .len()
            .min(self.rules.input_limit.unwrap_or(usize::MAX));
        let rest = self.contents.get(self.offset..end).unwrap_or_default();
        let length = printable_length(rest);
        let room = self
            .rules
            .maximum_length
            .map_or(length, |most| most.saturating_sub(1));
        let plain = std::str::from_utf8(&rest[..length.min(room)]).unwrap_or_default();
        self.offset += plain.len();
        plain
    }

    /// The next character's code, and the bytes that spell it.
    fn next_character(&mut self) -> Option<(u32, &'a [u8])> {
        if self
            .rules
            .input_limit
            .is_some_and(|limit| self.offset >= limit)
        {
            return None;
        }
        let rest = self.contents.get(self.offset..)?;
        let width = match self.encoding {
            Encoding::Ascii => 1,
            Encoding::Utf8 => utf8_width(rest),
            Encoding::LittleEndian { width } | Encoding::BigEndian { width } => width,
        };
        let bytes = rest.get(..width)?;
        self.offset += width;
        let append = |code: u32, byte: &u8| code << 8 | u32::from(*byte);
        let code = match self.encoding {
            Encoding::LittleEndian { .. } => bytes.iter().rev().fold(0, append),
            _ => bytes.iter().fold(0, append),
        };
        Some((code, bytes))
    }
}

fn printable_length(bytes: &[u8]) -> usize {
    let is_printable = |byte: &u8| matches!(byte, b' '..=b'~');
    // Without an early exit, a block is checked in a few instructions.
    let is_all_printable = |block: &&[u8; 16]| {
        block
            .iter()
            .fold(true, |all, byte| all & is_printable(byte))
    };
    let (blocks, _) = bytes.as_chunks();
    let skipped = 16 * blocks.iter().take_while(is_all_printable).count();
    skipped
        + bytes[skipped..]
            .iter()
            .take_while(|byte| is_printable(byte))
            .count()
}

/// 1 for ASCII and for a byte that starts no complete sequence.
fn utf8_width(bytes: &[u8]) -> usize {
    let width = bytes
        .first()
        .map_or(0, |first| first.leading_ones() as usize);
    let is_sequence = (2..=4).contains(&width)
        && bytes
            .get(1..width)
            .is_some_and(|tail| tail.iter().all(|byte| byte.leading_ones() == 1));
    if is_sequence { width } else { 1 }
}

impl<'a> Iterator for Runs<'a> {
    type Item = Cow<'a, str>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut run = Cow::Borrowed(self.plain_start());
        let mut length = run.len();
        while let Some((code, bytes)) = self.next_character() {
            match u8::try_from(code) {
                Ok(b'\r') => continue,
                Ok(b'\n') if !self.rules.consumes_newlines => return Some(run),
                Ok(byte @ (b'\t' | b'\n' | b' '..=b'~')) => {
                    run.to_mut().push(char::from(byte));
                    length += 1;
                }
                Err(_) if self.encoding == Encoding::Utf8 => {
                    run.to_mut().extend(bytes.iter().copied().map(char::from));
                    length += bytes.len();
                }
                _ if run.is_empty() => continue,
                _ => break,
            }
            if self.rules.maximum_length == Some(length) {
                break;
            }
        }
        (!run.is_empty()).then_some(run)
    }
}

/// Whether the contents start with the byte-order mark of UTF-16 or UTF-32.
pub(crate) fn is_wide_unicode(contents: &[u8]) -> bool {
    Encoding::announced_by(contents).is_some_and(|(encoding, _)| encoding != Encoding::Utf8)
}
