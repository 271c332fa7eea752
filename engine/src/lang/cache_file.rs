//! `CMakeCache.txt`, which real CMake and the engine can both read.

use std::fmt::Write;

use super::cache::{Cache, CacheType};
use super::cache_line::{PADDING, parse_entry};

/// These are kept as internal entries called `NAME-PROPERTY`.
const SAVED_PROPERTIES: [&str; 3] = ["ADVANCED", "MODIFIED", "STRINGS"];

impl Cache {
    /// Adds the entries of a cache file; the error is the number of a line that holds none.
    pub(crate) fn load(&mut self, text: &str) -> Result<(), usize> {
        let mut help = String::new();
        let mut properties = Vec::new();
        for (index, line) in text.lines().enumerate() {
            let line = line.trim_start_matches(PADDING);
            if let Some(more) = line.strip_prefix("//") {
                help.push_str(
                    &more
                        .strip_prefix("\\n")
                        .map_or(more.to_owned(), |rest| format!("\n{rest}")),
                );
            } else if !line.is_empty() && !line.starts_with('#') {
                let (name, kind, value) = parse_entry(line).ok_or(index + 1)?;
                match name
                    .rsplit_once('-')
                    .filter(|(_, property)| SAVED_PROPERTIES.contains(property))
                {
                    Some((owner, property)) if kind == CacheType::Internal => {
                        properties.push((owner, property, value))
                    }
                    _ => self.insert(name, value.to_owned(), kind, &help),
                }
                help.clear();
            }
        }
        for (owner, property, value) in properties {
            if let Some(entry) = self.get_mut(owner) {
                entry
                    .properties
                    .insert(property.to_owned(), value.to_owned());
            }
        }
        Ok(())
    }

    pub(crate) fn to_text(&self) -> String {
        let mut external =
            String::from("# The cache of a cmfind run. Each entry is NAME:TYPE=VALUE.\n\n");
        let mut internal = String::from("# Internal entries.\n\n");
        for (name, entry) in self
            .sorted()
            .into_iter()
            .filter(|(_, entry)| !entry.is_placeholder)
        {
            let is_internal = entry.kind == CacheType::Internal;
            let section = if is_internal {
                &mut internal
            } else {
                &mut external
            };
            if !entry.help.is_empty() {
                let _ = writeln!(section, "//{}", entry.help.replace('\n', "\n//\\n"));
            }
            write_entry(section, name, entry.kind, &entry.value);
            section.push('\n');
            for (property, value) in SAVED_PROPERTIES
                .iter()
                .filter_map(|key| entry.properties.get_key_value(*key))
            {
                write_entry(
                    &mut internal,
                    &format!("{name}-{property}"),
                    CacheType::Internal,
                    value,
                );
            }
        }
        external + &internal
    }
}

fn write_entry(text: &mut String, name: &str, kind: CacheType, value: &str) {
    let name_quote = if name.contains(':') || name.starts_with("//") {
        "\""
    } else {
        ""
    };
    // The format has no way to spell a line break, so CMake too keeps only the first line.
    let value = value.split('\n').next().unwrap_or_default();
    let quote = if value.ends_with([' ', '\t']) {
        "'"
    } else {
        ""
    };
    let _ = writeln!(
        text,
        "{name_quote}{name}{name_quote}:{}={quote}{value}{quote}",
        kind.name()
    );
}
