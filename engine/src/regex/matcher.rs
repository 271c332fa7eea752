//! A backtracking matcher that visits each choice at most once per offset.
//!
//! The dialect has no back-references and no empty loops, so a choice that was already tried at
//! an offset can only fail again. Skipping it keeps the result and makes the time linear.

use super::byte_set::ByteSet;
use super::compile::{Program, Start, Step};
use super::{Captures, RegexError, Resume, VISIBLE_GROUPS};

/// 256 MB of visits: a thousand choices over two megabytes of text.
const MAX_VISIT_WORDS: usize = 1 << 25;
const MAX_PENDING: usize = 1 << 23;

pub(super) fn search(
    program: &Program,
    text: &str,
    at: Resume,
) -> Result<Option<Captures>, RegexError> {
    let mut matcher = Matcher {
        program,
        text,
        at,
        slots: [Captures::UNSET; 2 * VISIBLE_GROUPS],
        pending: Vec::new(),
        visits: Vec::new(),
    };
    let mut start = at.from;
    loop {
        let first = matcher.char_at(start);
        let may_start = match &program.start {
            Start::AtAnchor if start > at.anchor => return Ok(None),
            Start::AtOneOf(members) => members.contains(first),
            Start::AtAnchor | Start::Anywhere => true,
        };
        if may_start && let Some(end) = matcher.match_from(start)? {
            let mut slots = matcher.slots;
            (slots[0], slots[1]) = (start, end);
            return Ok(Some(Captures { slots }));
        }
        if first == '\0' {
            return Ok(None);
        }
        start += first.len_utf8();
    }
}

/// What to do when the current attempt fails.
enum Pending {
    /// Go on with `step` at each offset from `longest` back to `shortest`.
    Retry {
        step: usize,
        shortest: usize,
        longest: usize,
    },
    Restore {
        slot: usize,
        offset: usize,
    },
}

struct Matcher<'a> {
    program: &'a Program,
    text: &'a str,
    at: Resume,
    slots: [usize; 2 * VISIBLE_GROUPS],
    pending: Vec<Pending>,
    /// A bit per offset and choice. It grows only as far as the search reads.
    visits: Vec<u64>,
}

impl Matcher<'_> {
    /// NUL at the end of the text. A NUL inside it ends it too, as it does for CMake.
    fn char_at(&self, offset: usize) -> char {
        match self.text.as_bytes().get(offset) {
            Some(&byte) if byte.is_ascii() => char::from(byte),
            _ => (self.text.get(offset..))
                .and_then(|rest| rest.chars().next())
                .unwrap_or('\0'),
        }
    }

    /// The end of the preferred match that begins at `start`.
    fn match_from(&mut self, start: usize) -> Result<Option<usize>, RegexError> {
        let mut next = Some((0, start));
        while let Some((step, offset)) = next {
            if let Some(end) = self.attempt(step, offset)? {
                return Ok(Some(end));
            }
            next = self.backtrack();
        }
        Ok(None)
    }

    fn backtrack(&mut self) -> Option<(usize, usize)> {
        loop {
            match self.pending.pop()? {
                Pending::Restore { slot, offset } => self.slots[slot] = offset,
                Pending::Retry {
                    step,
                    shortest,
                    longest,
                } => {
                    self.offer_shorter(step, shortest, longest);
                    return Some((step, longest));
                }
            }
        }
    }

    fn offer_shorter(&mut self, step: usize, shortest: usize, tried: usize) {
        if let Some(last) = self.text[shortest..tried].chars().next_back() {
            self.pending.push(Pending::Retry {
                step,
                shortest,
                longest: tried - last.len_utf8(),
            });
        }
    }

    /// Follows the preferred choices until the pattern accepts or a step fails.
    fn attempt(&mut self, mut step: usize, mut offset: usize) -> Result<Option<usize>, RegexError> {
        loop {
            let current = &self.program.steps[step];
            step += 1;
            match *current {
                Step::TextStart if offset == self.at.anchor => {}
                Step::TextEnd if self.char_at(offset) == '\0' => {}
                Step::OneOf(ref members) if self.consume(members, &mut offset) => {}
                Step::Run {
                    ref members,
                    choice,
                } if self.is_first_visit(choice, offset)? => {
                    let shortest = offset;
                    let mut next = offset;
                    while self.consume(members, &mut next) && self.is_first_visit(choice, next)? {
                        offset = next;
                    }
                    self.offer_shorter(step, shortest, offset);
                }
                Step::Fork { otherwise, choice } if self.is_first_visit(choice, offset)? => {
                    self.pending.push(Pending::Retry {
                        step: otherwise,
                        shortest: offset,
                        longest: offset,
                    });
                }
                Step::Jump(target) => step = target,
                Step::Save(slot) => {
                    let offset = std::mem::replace(&mut self.slots[slot], offset);
                    self.pending.push(Pending::Restore { slot, offset });
                }
                Step::Accept if !(self.at.must_advance && offset == self.at.from) => {
                    return Ok(Some(offset));
                }
                _ => return Ok(None),
            }
        }
    }

    fn consume(&self, members: &ByteSet, offset: &mut usize) -> bool {
        let next = self.char_at(*offset);
        let is_member = next != '\0' && members.contains(next);
        if is_member {
            *offset += next.len_utf8();
        }
        is_member
    }

    fn is_first_visit(&mut self, choice: usize, offset: usize) -> Result<bool, RegexError> {
        let index = (offset - self.at.from)
            .saturating_mul(self.program.choices)
            .saturating_add(choice);
        let (word, bit) = (index / 64, 1 << (index % 64));
        if word >= self.visits.len() {
            if word >= MAX_VISIT_WORDS || self.pending.len() >= MAX_PENDING {
                return Err(RegexError::TooExpensive);
            }
            self.visits.resize(word + 8, 0);
        }
        let is_first = self.visits[word] & bit == 0;
        self.visits[word] |= bit;
        Ok(is_first)
    }
}
