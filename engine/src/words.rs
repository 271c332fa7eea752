//! Splits command lines into words.

/// C's `isspace`, which counts the vertical tab.
pub(crate) fn is_space(character: char) -> bool {
    matches!(character, ' ' | '\t'..='\r')
}

/// The first word of a Unix command line.
pub(crate) struct UnixWord<'a> {
    pub(crate) text: String,
    /// What follows it, blanks included.
    pub(crate) rest: &'a str,
    /// False if the line ends inside quotes or after a backslash.
    pub(crate) is_complete: bool,
}

/// Unlike in a shell, a backslash escapes inside single quotes too.
pub(crate) fn first_unix_word(line: &str) -> Option<UnixWord<'_>> {
    let line = line.trim_start_matches(is_space);
    let mut word = UnixWord {
        text: String::new(),
        rest: "",
        is_complete: true,
    };
    let mut quote = None;
    let mut characters = line.char_indices();
    while let Some((at, character)) = characters.next() {
        match character {
            '\\' => match characters.next() {
                Some((_, escaped)) => word.text.push(escaped),
                None => word.is_complete = false,
            },
            '\'' | '"' if quote.is_none() => quote = Some(character),
            _ if quote == Some(character) => quote = None,
            _ if quote.is_none() && is_space(character) => {
                word.rest = &line[at..];
                break;
            }
            _ => word.text.push(character),
        }
    }
    word.is_complete &= quote.is_none();
    (!matches!(line, "" | "\\")).then_some(word)
}

pub(crate) fn unix_words(line: &str) -> Vec<String> {
    std::iter::successors(first_unix_word(line), |word| first_unix_word(word.rest))
        .map(|word| word.text)
        .collect()
}

/// As the C runtime builds `argv`: backslashes are literal except before a quote.
pub(crate) fn windows_words(line: &str) -> Vec<String> {
    let mut words = Vec::new();
    let mut word: Option<String> = None;
    let mut is_quoted = false;
    let mut backslashes = 0;
    for character in line.chars() {
        if is_space(character) && !is_quoted {
            words.extend(word.take());
        } else if character == '"' {
            let word = word.get_or_insert_default();
            word.truncate(word.len() - usize::div_ceil(backslashes, 2));
            if backslashes % 2 == 1 {
                word.push('"');
            } else {
                is_quoted = !is_quoted;
            }
        } else {
            word.get_or_insert_default().push(character);
        }
        backslashes = if character == '\\' {
            backslashes + 1
        } else {
            0
        };
    }
    words.extend(word);
    words
}
