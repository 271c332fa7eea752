//! Orders of text other than that of its bytes.

use std::cmp::Ordering;

/// `strverscmp`: runs of digits compare as numbers, and as fractions if they start with 0.
pub(crate) fn natural_order(a: &str, b: &str) -> Ordering {
    let (a, b) = (a.as_bytes(), b.as_bytes());
    let shared = a.iter().zip(b).take_while(|(a, b)| a == b).count();
    let start = shared
        - a[..shared]
            .iter()
            .rev()
            .take_while(|byte| byte.is_ascii_digit())
            .count();
    let digits = |text: &[u8]| {
        text[start..]
            .iter()
            .take_while(|byte| byte.is_ascii_digit())
            .count()
    };
    let is_integer = |text: &[u8]| matches!(text.get(start), Some(b'1'..=b'9'));
    let goes_on = |text: &[u8]| text.get(shared).is_some_and(u8::is_ascii_digit);
    let by_number = if is_integer(a) && is_integer(b) {
        digits(a).cmp(&digits(b))
    } else if start < shared && a[start..shared].iter().all(|&digit| digit == b'0') {
        goes_on(b).cmp(&goes_on(a))
    } else {
        Ordering::Equal
    };
    let signed = |text: &[u8]| text.get(shared).map_or(0, |byte| byte.cast_signed());
    by_number.then_with(|| signed(a).cmp(&signed(b)))
}
