//! Takes out of a target's property the generator expressions that make no difference to a C or C++ consumer.
//!
//! CMake's modules have reworded such guards many times, such as those that keep `-pthread` from CUDA and Swift.

use super::answer::is_true;

const LANGUAGES: [&str; 2] = ["C", "CXX"];
/// Deeper expressions are left as they are.
const DEEPEST: usize = 64;

/// The items of a list, simplified, each once.
pub(super) fn items(value: &str) -> Vec<String> {
    let simple = simplify(value, DEEPEST);
    let items = split(&simple, b';').into_iter();
    // `::@` marks the directory in which a link was added.
    let items = items.filter(|item| {
        !item.is_empty() && !item.ends_with("-NOTFOUND") && !item.starts_with("::@")
    });
    let unique: indexmap::IndexSet<_> = items.collect();
    unique.into_iter().map(str::to_owned).collect()
}

/// Each byte's place, with how many expressions are open before it.
fn depths(text: &str) -> impl Iterator<Item = (usize, u8, usize)> {
    let mut depth = 0_usize;
    text.bytes().enumerate().map(move |(at, byte)| {
        let before = depth;
        match byte {
            b'<' if text.as_bytes()[..at].ends_with(b"$") => depth += 1,
            b'>' => depth = depth.saturating_sub(1),
            _ => {}
        }
        (at, byte, before)
    })
}

/// Splits at each `separator` outside an expression.
fn split(text: &str, separator: u8) -> Vec<&str> {
    let ends = depths(text).filter(|&(_, byte, depth)| byte == separator && depth == 0);
    let mut start = 0;
    let ends = ends.map(|(at, ..)| at).chain([text.len()]);
    ends.map(|end| &text[std::mem::replace(&mut start, end + 1)..end])
        .collect()
}

fn simplify(mut text: &str, room: usize) -> String {
    let mut out = String::new();
    while let (Some((before, rest)), 1..) = (text.split_once("$<"), room) {
        let Some((end, ..)) = depths(rest).find(|&(_, byte, depth)| byte == b'>' && depth == 0)
        else {
            break;
        };
        let inner = simplify(&rest[..end], room - 1);
        out.push_str(before);
        out.push_str(&evaluate(&inner).unwrap_or_else(|| format!("$<{inner}>")));
        text = &rest[end + 1..];
    }
    out + text
}

/// `None` if the value depends on the consumer.
fn evaluate(expression: &str) -> Option<String> {
    let (name, text) = expression
        .split_once(':')
        .filter(|(name, _)| !name.contains('$'))?;
    let arguments = split(text, b',');
    let truth = |is_so: bool| Some(u8::from(is_so).to_string());
    let has = |value: &str| arguments.contains(&value);
    let are_all = |value: &str| arguments.iter().all(|argument| *argument == value);
    match (name, arguments.as_slice()) {
        ("1" | "LINK_ONLY" | "BUILD_INTERFACE", _) => Some(text.to_owned()),
        ("0" | "INSTALL_INTERFACE", _) => Some(String::new()),
        ("IF", ["1", value, _] | ["0", _, value]) => Some((*value).to_owned()),
        ("BOOL", _) if !text.contains("$<") => truth(is_true(text)),
        ("NOT", [value @ ("0" | "1")]) => truth(*value == "0"),
        ("AND", _) if has("0") || are_all("1") => truth(!has("0")),
        ("OR", _) if has("1") || are_all("0") => truth(has("1")),
        ("COMPILE_LANGUAGE" | "LINK_LANGUAGE", _) if LANGUAGES.iter().all(|it| has(it)) => {
            truth(true)
        }
        ("COMPILE_LANGUAGE" | "LINK_LANGUAGE", _) if !LANGUAGES.iter().any(|it| has(it)) => {
            truth(false)
        }
        ("COMPILE_LANG_AND_ID" | "LINK_LANG_AND_ID", [language, ..])
            if !LANGUAGES.contains(language) =>
        {
            truth(false)
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    #[rstest]
    #[case("a;;b;a;c-NOTFOUND", &["a", "b"])]
    #[case("$<LINK_ONLY:Z::Z>;$<$<BOOL:>:x>;$<$<BOOL:/l.so>:x;y>", &["Z::Z", "x", "y"])]
    #[case("$<$<COMPILE_LANGUAGE:CUDA>:SHELL:-X -p>;$<$<NOT:$<COMPILE_LANGUAGE:CUDA>>:-p>", &["-p"])]
    #[case("$<$<AND:$<NOT:$<COMPILE_LANG_AND_ID:CUDA,NVIDIA>>,$<NOT:$<COMPILE_LANGUAGE:Swift>>>:-p>", &["-p"])]
    #[case(
        "$<$<CONFIG:Debug>:a;b>;$<$<COMPILE_LANGUAGE:C>:c>",
        &["$<$<CONFIG:Debug>:a;b>", "$<$<COMPILE_LANGUAGE:C>:c>"]
    )]
    #[case("é>;$<1:é", &["é>", "$<1:é"])]
    fn keeps_what_a_consumer_can_see(#[case] value: &str, #[case] expected: &[&str]) {
        assert_eq!(super::items(value), expected);
    }
}
