//! The entries of a `CMakeCache.txt`.

pub(crate) struct Entry<'a> {
    pub name: &'a str,
    pub kind: &'a str,
    pub value: &'a str,
    pub help: String,
}

pub(crate) fn entries(text: &str) -> impl Iterator<Item = Entry<'_>> {
    let mut help = String::new();
    text.lines().filter_map(move |line| {
        if let Some(more) = line.strip_prefix("//") {
            help.push_str(
                &more
                    .strip_prefix("\\n")
                    .map_or_else(|| more.to_owned(), |rest| format!("\n{rest}")),
            );
            return None;
        }
        let help = std::mem::take(&mut help);
        let (name, rest) = match line.strip_prefix('"') {
            Some(quoted) => quoted.split_once("\":")?,
            None => line.split_once(':').filter(|_| !line.starts_with('#'))?,
        };
        let (kind, value) = rest.split_once('=')?;
        // Quotes protect a value's trailing blanks.
        let value = value
            .strip_prefix('\'')
            .and_then(|value| value.strip_suffix('\''))
            .unwrap_or(value);
        Some(Entry {
            name,
            kind,
            value,
            help,
        })
    })
}
