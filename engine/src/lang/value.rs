//! How CMake reads text as a truth value, a number or a version.

use std::cmp::Ordering;

use crate::release::{Release, change};

fn is_one_of(text: &str, words: &[&str]) -> bool {
    words.iter().any(|word| text.eq_ignore_ascii_case(word))
}

/// One of the words for true. Not the opposite of [`is_off`]: most text is neither.
pub(crate) fn is_on(text: &str) -> bool {
    is_one_of(text, &["1", "ON", "YES", "TRUE", "Y"])
}

pub(crate) fn is_off(text: &str) -> bool {
    is_one_of(text, &["", "0", "OFF", "NO", "FALSE", "N", "IGNORE"]) || is_not_found(text)
}

pub(crate) fn is_not_found(text: &str) -> bool {
    text == "NOTFOUND" || text.ends_with("-NOTFOUND")
}

fn skip_space(text: &str) -> &str {
    text.trim_start_matches([' ', '\t', '\n', '\r', '\x0b', '\x0c'])
}

fn split_sign(text: &str) -> (bool, &str) {
    (
        text.starts_with('-'),
        text.strip_prefix(['+', '-']).unwrap_or(text),
    )
}

fn split_digits(text: &str, radix: u32) -> (&str, &str) {
    text.split_at(
        text.find(|c: char| !c.is_digit(radix))
            .unwrap_or(text.len()),
    )
}

/// The whole number that `text` starts with, as C reads it, and what follows.
pub(crate) fn leading_integer(text: &str) -> Option<(i64, &str)> {
    let (negative, unsigned) = split_sign(skip_space(text));
    let (digits, rest) = split_digits(unsigned, 10);
    let number = digits.parse().unwrap_or(i64::MAX);
    (!digits.is_empty()).then_some((if negative { -number } else { number }, rest))
}

/// The floating-point number that `text` starts with, as C reads it, and what follows.
pub(crate) fn leading_number(text: &str) -> Option<(f64, &str)> {
    let (negative, text) = split_sign(skip_space(text));
    let after = |word: &str| {
        text.split_at_checked(word.len())
            .filter(|(head, _)| head.eq_ignore_ascii_case(word))
            .map(|(_, rest)| rest)
    };
    let (number, rest) = if let Some(rest) = after("infinity").or_else(|| after("inf")) {
        (f64::INFINITY, rest)
    } else if let Some(rest) = after("nan") {
        (f64::NAN, rest)
    } else if let Some(hex) = after("0x") {
        let (whole, fraction, exponent, rest) = number_parts(hex, 16, ['p', 'P'])?;
        let digits = whole
            .chars()
            .chain(fraction.chars())
            .filter_map(|c| c.to_digit(16));
        let mantissa = digits.fold(0.0, |sum, digit| sum * 16.0 + f64::from(digit));
        (
            // Not `exp2`, for which every start would have to load the maths library.
            mantissa * 2_f64.powi((exponent as f64 - 4.0 * fraction.len() as f64) as i32),
            rest,
        )
    } else {
        let (.., rest) = number_parts(text, 10, ['e', 'E'])?;
        (text[..text.len() - rest.len()].parse().ok()?, rest)
    };
    Some((if negative { -number } else { number }, rest))
}

/// The digits before and after the point, the exponent and the rest.
fn number_parts(text: &str, radix: u32, marks: [char; 2]) -> Option<(&str, &str, i64, &str)> {
    let (whole, rest) = split_digits(text, radix);
    let (fraction, rest) = rest
        .strip_prefix('.')
        .map_or(("", rest), |rest| split_digits(rest, radix));
    let exponent = rest
        .strip_prefix(marks)
        .filter(|rest| skip_space(rest) == *rest)
        .and_then(leading_integer);
    let (exponent, rest) = exponent.unwrap_or((0, rest));
    (!whole.is_empty() || !fraction.is_empty()).then_some((whole, fraction, exponent, rest))
}

/// Compares dotted versions. A missing part is zero, and a part ends at its first non-digit.
pub(crate) fn compare_versions(release: Release, left: &str, right: &str) -> Ordering {
    if release.has(change::VERSION_PARTS_ARE_DIGITS) {
        compare_parts(left, right, |text| {
            let (digits, rest) = split_digits(text, 10);
            let digits = digits.trim_start_matches('0');
            ((digits.len(), digits), rest)
        })
    } else {
        compare_parts(left, right, leading_unsigned)
    }
}

/// C's `strtoul`, for which -1 is the largest number.
fn leading_unsigned(text: &str) -> (u64, &str) {
    let (negative, unsigned) = split_sign(skip_space(text));
    let (digits, rest) = split_digits(unsigned, 10);
    match digits.parse::<u64>() {
        _ if digits.is_empty() => (0, text),
        Ok(number) if negative => (number.wrapping_neg(), rest),
        number => (number.unwrap_or(u64::MAX), rest),
    }
}

fn compare_parts<'a, Part: Ord>(
    mut left: &'a str,
    mut right: &'a str,
    read: fn(&'a str) -> (Part, &'a str),
) -> Ordering {
    let next_part = |text: &mut &'a str| {
        let (part, rest) = read(text);
        *text = rest.strip_prefix('.').unwrap_or(rest);
        part
    };
    let has_part = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
    while has_part(left) || has_part(right) {
        let order = next_part(&mut left).cmp(&next_part(&mut right));
        if order.is_ne() {
            return order;
        }
    }
    Ordering::Equal
}
