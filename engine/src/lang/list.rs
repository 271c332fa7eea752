//! Lists: text with `;` between the elements.

use std::borrow::Cow;

use super::{Outcome, Stop};

/// An element costs dozens of bytes once it is split off, however short it is.
const MAX_ELEMENTS: usize = 4_000_000;

/// Refuses a list whose elements would exhaust memory.
pub(crate) fn check_size(list: &str) -> Outcome {
    if list.len() > MAX_ELEMENTS && list.matches(';').nth(MAX_ELEMENTS).is_some() {
        return Err(Stop::Fatal(format!(
            "A list has more than {MAX_ELEMENTS} elements."
        )));
    }
    Ok(())
}

/// The elements that are not empty, as an unquoted argument gives them.
pub(crate) fn split(list: &str) -> impl Iterator<Item = Cow<'_, str>> {
    split_keeping_empty(list).filter(|element| !element.is_empty())
}

/// Every element. Empty text has none. `\;` and a `;` between square brackets do not divide.
pub(crate) fn split_keeping_empty(list: &str) -> impl Iterator<Item = Cow<'_, str>> {
    let mut rest = Some(list).filter(|list| !list.is_empty());
    std::iter::from_fn(move || {
        let text = rest.take()?;
        let (mut depth, mut has_escape, mut previous) = (0_isize, false, 0);
        let mut element = text;
        for (at, byte) in text.bytes().enumerate() {
            match byte {
                b'[' => depth += 1,
                b']' => depth -= 1,
                b';' if previous == b'\\' => has_escape = true,
                b';' if depth == 0 => {
                    (element, rest) = (&text[..at], Some(&text[at + 1..]));
                    break;
                }
                _ => {}
            }
            previous = byte;
        }
        Some(if has_escape {
            Cow::Owned(element.replace("\\;", ";"))
        } else {
            Cow::Borrowed(element)
        })
    })
}
