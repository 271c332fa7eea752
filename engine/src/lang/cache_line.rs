//! A cache entry as one line of text.

use super::cache::CacheType;

pub(super) const PADDING: [char; 3] = [' ', '\t', '\r'];

/// `NAME:TYPE=VALUE` or `NAME=VALUE`, as in the file and after `-D`.
pub(crate) fn parse_entry(line: &str) -> Option<(&str, CacheType, &str)> {
    let (name, rest) = match line
        .strip_prefix('"')
        .and_then(|quoted| quoted.split_once('"'))
    {
        Some(parts) => parts,
        None => line.split_at(line.find([':', '='])?),
    };
    let (kind, value) = rest.split_once('=')?;
    let kind = match kind.strip_prefix(':') {
        Some(kind) => CacheType::parse(kind).unwrap_or(CacheType::String),
        None => CacheType::Uninitialized,
    };
    let trimmed = Some(value.trim_end_matches(PADDING)).filter(|trimmed| !trimmed.is_empty());
    let value = trimmed.unwrap_or(value);
    let unquoted = value
        .strip_prefix('\'')
        .and_then(|value| value.strip_suffix('\''));
    Some((name, kind, unquoted.unwrap_or(value)))
}
