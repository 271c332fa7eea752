//! The syntax of generator expressions.

/// Far beyond what anyone writes, and far within the stack.
const MOST_NESTED: usize = 500;

#[derive(Debug, PartialEq)]
pub(super) enum Piece<'a> {
    Text(&'a str),
    Call(Call<'a>),
}

/// `$<name>` or `$<name:argument,…>`.
#[derive(Debug, PartialEq)]
pub(super) struct Call<'a> {
    pub(super) source: &'a str,
    pub(super) name: Vec<Piece<'a>>,
    pub(super) arguments: Vec<Vec<Piece<'a>>>,
}

/// A `$<` whose `>` has not come yet. Its pieces include the separators.
struct Open<'a> {
    start: usize,
    pieces: Vec<Piece<'a>>,
}

/// A `$<` that is never closed is plain text.
pub(super) fn parse(text: &str) -> Result<Vec<Piece<'_>>, String> {
    let (mut pieces, mut enclosing, mut at) = (Vec::new(), Vec::<Open>::new(), 0);
    while at < text.len() {
        let token = first_token(&text[at..]);
        if token == "$<" {
            if enclosing.len() == MOST_NESTED {
                return Err(format!(
                    "Generator expressions are nested more than {MOST_NESTED} deep."
                ));
            }
            enclosing.push(Open {
                start: at,
                pieces: std::mem::take(&mut pieces),
            });
        } else if let Some(open) = enclosing.pop_if(|_| token == ">") {
            let inside = std::mem::replace(&mut pieces, open.pieces);
            pieces.push(Piece::Call(call(&text[open.start..=at], inside)));
        } else {
            pieces.push(Piece::Text(token));
        }
        at += token.len();
    }
    let before = enclosing
        .into_iter()
        .flat_map(|open| open.pieces.into_iter().chain([Piece::Text("$<")]));
    Ok(before.chain(pieces).collect())
}

fn first_token(text: &str) -> &str {
    let length = match text.find(['$', '>', ':', ',']) {
        Some(0) if text.starts_with("$<") => 2,
        Some(0) => 1,
        found => found.unwrap_or(text.len()),
    };
    &text[..length]
}

fn call<'a>(source: &'a str, inside: Vec<Piece<'a>>) -> Call<'a> {
    let mut call = Call {
        source,
        name: Vec::new(),
        arguments: Vec::new(),
    };
    for piece in inside {
        match (call.arguments.last_mut(), &piece) {
            (None, Piece::Text(":")) | (Some(_), Piece::Text(",")) => {
                call.arguments.push(Vec::new())
            }
            (None, _) => call.name.push(piece),
            (Some(argument), _) => argument.push(piece),
        }
    }
    call
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;

    /// Rebuilds the text from the parts, not from [`Call::source`].
    fn print(pieces: &[Piece]) -> String {
        let print_one = |piece: &Piece| match piece {
            Piece::Text(text) => (*text).to_owned(),
            Piece::Call(call) => {
                let arguments: Vec<_> = call.arguments.iter().map(|each| print(each)).collect();
                let colon = if arguments.is_empty() { "" } else { ":" };
                let text = format!("$<{}{colon}{}>", print(&call.name), arguments.join(","));
                assert_eq!(text, call.source);
                text
            }
        };
        pieces.iter().map(print_one).collect()
    }

    proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() })]

        #[test]
        fn loses_no_text(text in r"(\$<|[$<>:,;aé]){0,40}") {
            prop_assert_eq!(print(&parse(&text).unwrap()), text);
        }

        #[test]
        fn finds_a_call_wherever_a_bracket_follows_an_opening(text in r"(\$<|[$<>:,a]){0,12}") {
            let is_closed = text.split_once("$<").is_some_and(|(_, rest)| rest.contains('>'));
            let has_call = parse(&text).unwrap().iter().any(|piece| matches!(piece, Piece::Call(_)));
            prop_assert_eq!(has_call, is_closed);
        }
    }

    #[test]
    fn limits_nesting() {
        assert!(parse(&"$<1:".repeat(MOST_NESTED)).is_ok());
        assert!(parse(&"$<1:".repeat(MOST_NESTED + 1)).is_err());
    }
}
