//! The conditions of `if`, `elseif` and `while`.
//!
//! CMake has no grammar for them. It sweeps over the arguments once per level of precedence and
//! replaces what it recognises by `0` or `1`, so odd conditions only agree if we sweep too.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::rc::Rc;

use super::parse::Delimiter;
use super::project;
use super::{Argument, Category, Interpreter, Outcome, PolicyState, list, value};
use crate::host::Access;
use crate::release::{Policy, change, policy};

enum Word<'a> {
    Unquoted(Cow<'a, str>),
    Quoted(Cow<'a, str>),
    Result(bool),
}

impl Word<'_> {
    fn text(&self) -> &str {
        match self {
            Self::Unquoted(text) | Self::Quoted(text) => text,
            Self::Result(true) => "1",
            Self::Result(false) => "0",
        }
    }
}

/// A result and how many words it replaces.
type Reduction = Result<Option<(bool, usize)>, String>;
type Level = fn(&mut Interpreter, &[Word]) -> Reduction;

const LEVELS: [Level; 4] = [
    Interpreter::test,
    Interpreter::comparison,
    Interpreter::negation,
    Interpreter::junction,
];

/// Older releases try the binary operators at one place in this order. The result of one is thus
/// the left operand of any later one, before the sweep moves on.
fn turn_of(operator: &Word) -> Option<u8> {
    match operator.text() {
        "MATCHES" | "AND" => Some(0),
        "LESS" | "LESS_EQUAL" | "EQUAL" | "GREATER" | "GREATER_EQUAL" | "OR" => Some(1),
        name if name.starts_with("STR") => Some(2),
        name if name.starts_with("VERSION_") => Some(3),
        "IS_NEWER_THAN" => Some(4),
        "IN_LIST" => Some(5),
        _ => None,
    }
}

impl Interpreter {
    /// The outer error is one of expansion, the inner says why this is not a condition.
    pub(super) fn evaluate(&mut self, arguments: &[Argument]) -> Outcome<Result<bool, String>> {
        let mut words = Vec::with_capacity(arguments.len());
        self.for_each_expanded(arguments, |text, delimiter| {
            words.push(if delimiter == Delimiter::Unquoted {
                Word::Unquoted(text)
            } else {
                Word::Quoted(text)
            });
        })?;
        Ok(self.reduce_parentheses(words).map_err(|cause| {
            let written: Vec<&str> = arguments
                .iter()
                .map(|argument| argument.text.as_str())
                .collect();
            format!(
                "Cannot evaluate the condition\n  {}\n{cause}",
                written.join(" ")
            )
        }))
    }

    fn reduce_parentheses(&mut self, words: Vec<Word>) -> Result<bool, String> {
        let mut pending = Vec::with_capacity(words.len());
        let mut open = Vec::new();
        // Older releases forget the error of one group when they open the next.
        let mut error = None;
        for word in words {
            if self.is_keyword(&word, "(") {
                error = error.filter(|_| self.has(change::GROUP_ERRORS_KEPT));
                open.push(pending.len());
            } else if let Some(start) = open.pop_if(|_| self.is_keyword(&word, ")")) {
                let inner = self.reduce(pending.split_off(start));
                pending.push(Word::Result(inner == Ok(true)));
                error = error.or(inner.err());
            } else {
                pending.push(word);
            }
        }
        if !open.is_empty() {
            return Err("No \")\" matches a \"(\".".to_owned());
        }
        error.map_or_else(|| self.reduce(pending), Err)
    }

    fn reduce(&mut self, mut words: Vec<Word>) -> Result<bool, String> {
        for level in LEVELS {
            let mut length_before = usize::MAX;
            while words.len() < length_before {
                length_before = words.len();
                let mut at = 0;
                while at + 1 < words.len() {
                    let turn = turn_of(&words[at + 1]);
                    let mut stays = false;
                    if let Some((result, length)) = level(self, &words[at..])? {
                        words[at] = Word::Result(result);
                        words.drain(at + 1..at + length);
                        stays = !self.has(change::ONE_OPERATOR_PER_SWEEP_STEP)
                            && turn.is_some()
                            && words.get(at + 1).is_some_and(|next| turn_of(next) > turn);
                    }
                    at += usize::from(!stays);
                }
            }
        }
        match words.as_slice() {
            [] => Ok(false),
            [only] => Ok(self.truth(only)),
            _ => {
                let left: Vec<String> = words
                    .iter()
                    .map(|word| format!("\"{}\"", word.text()))
                    .collect();
                Err(format!("No operator joins {}.", left.join(" ")))
            }
        }
    }

    /// Whether the word may name a keyword or a variable.
    fn is_name(&self, word: &Word) -> bool {
        match word {
            Word::Unquoted(_) => true,
            Word::Quoted(_) | Word::Result(_) => !self.is_new(policy::QUOTED_ARGUMENTS_ARE_TEXT),
        }
    }

    fn warn_if_quoted(&self, word: &Word) {
        let quoted = policy::QUOTED_ARGUMENTS_ARE_TEXT;
        if !matches!(word, Word::Unquoted(_))
            && self.policy(quoted) == PolicyState::Unset
            && let Some(frame) = self.stack.last()
            && self
                .warned_lines
                .borrow_mut()
                .insert((Rc::clone(&frame.file), frame.line))
        {
            self.warn_unset_policy(
                quoted,
                &format!(
                    "\"{}\" is taken as a name although it is quoted.",
                    word.text()
                ),
            );
        }
    }

    fn is_keyword(&self, word: &Word, keyword: &str) -> bool {
        let is_keyword = word.text() == keyword && self.is_name(word);
        if is_keyword {
            self.warn_if_quoted(word);
        }
        is_keyword
    }

    fn variable(&self, word: &Word) -> Option<&str> {
        self.is_name(word)
            .then(|| self.get(word.text()))?
            .inspect(|_| self.warn_if_quoted(word))
    }

    fn operand<'a>(&'a self, word: &'a Word) -> &'a str {
        self.variable(word).unwrap_or(word.text())
    }

    fn truth(&self, word: &Word) -> bool {
        match word.text() {
            text if value::is_on(text) => true,
            text if value::is_off(text) => false,
            text => match self.leading_number(text) {
                Some((number, "")) => number != 0.0,
                _ => self
                    .variable(word)
                    .is_some_and(|value| !value::is_off(value)),
            },
        }
    }

    fn has_operator(&self, policy: Policy, operator: &str) -> bool {
        self.is_new_or_warn(policy, &format!("{operator} is not taken as an operator."))
    }

    fn test(&mut self, words: &[Word]) -> Reduction {
        let [operator, operand, ..] = words else {
            return Ok(None);
        };
        if !self.is_name(operator) {
            return Ok(None);
        }
        let subject = operand.text();
        let has_permissions = self.has(change::PERMISSION_TESTS);
        let result = match operator.text() {
            "EXISTS" => self.files.exists(subject),
            "IS_READABLE" if has_permissions => self.files.allows(subject, Access::Read),
            "IS_WRITABLE" if has_permissions => self.files.allows(subject, Access::Write),
            "IS_EXECUTABLE" if has_permissions => self.files.allows(subject, Access::Execute),
            "IS_DIRECTORY" => self.files.is_dir(subject),
            "IS_SYMLINK" => self.files.is_link(subject),
            "IS_ABSOLUTE" => self.paths().is_absolute(subject),
            "COMMAND" => self.has_command(subject),
            "POLICY" => Policy::parse(subject).is_some_and(|policy| self.release.knows(policy)),
            "DIAGNOSTIC" if self.has(change::DIAGNOSTIC_CATEGORIES) => {
                Category::parse(subject).is_some()
            }
            "TARGET" => project::exists(self, subject),
            "TEST" if self.has_operator(policy::IF_TEST, "TEST") => {
                project::test_exists(self, subject)
            }
            "DEFINED" => self.is_defined(subject),
            _ => return Ok(None),
        };
        self.warn_if_quoted(operator);
        Ok(Some((result, 2)))
    }

    fn is_defined(&self, name: &str) -> bool {
        match name.strip_suffix('}').and_then(|name| name.split_once('{')) {
            Some(("ENV", name)) => self.environment.get(name).is_some(),
            Some(("CACHE", name)) if self.has(change::DEFINED_CACHE) => {
                self.cache.get(name).is_some()
            }
            _ => self.get(name).is_some(),
        }
    }

    fn comparison(&mut self, words: &[Word]) -> Reduction {
        // What is left of `${EMPTY} MATCHES pattern`.
        if words
            .first()
            .is_some_and(|first| self.is_keyword(first, "MATCHES"))
            && !words
                .get(1)
                .is_some_and(|second| words.len() > 2 && self.is_keyword(second, "MATCHES"))
        {
            return Ok(Some((false, 2)));
        }
        let [left, operator, right, ..] = words else {
            return Ok(None);
        };
        if !self.is_name(operator) {
            return Ok(None);
        }
        let result = match operator.text() {
            "MATCHES" => self.matches(left, right.text())?,
            "IN_LIST" if self.has_operator(policy::IN_LIST, "IN_LIST") => {
                let wanted = self.operand(left);
                self.get(right.text()).is_some_and(|all| {
                    all.is_empty() && wanted.is_empty()
                        || list::split_keeping_empty(all).any(|element| element == wanted)
                })
            }
            "IS_NEWER_THAN" => match (
                self.files.metadata(left.text()),
                self.files.metadata(right.text()),
            ) {
                (Ok(left), Ok(right)) => left.modified >= right.modified,
                _ => true,
            },
            "PATH_EQUAL" if self.has_operator(policy::PATH_EQUAL, "PATH_EQUAL") => {
                let path = |word| self.lexical_path(self.operand(word));
                path(left) == path(right)
            }
            "PATH_IS_PREFIX" if self.has_operator(policy::PATH_IS_PREFIX, "PATH_IS_PREFIX") => {
                self.is_path_prefix(self.operand(left), self.operand(right))
            }
            name => match self.order(left, name, right) {
                Some(result) => result,
                None => return Ok(None),
            },
        };
        self.warn_if_quoted(operator);
        Ok(Some((result, 3)))
    }

    fn matches(&mut self, subject: &Word, pattern: &str) -> Result<bool, String> {
        let subject = self.operand(subject).to_owned();
        self.clear_matches();
        let found = self.regex(pattern).and_then(|regex| regex.find(&subject));
        let found = found.map_err(|error| {
            format!("The regular expression \"{pattern}\" is unusable: {error}")
        })?;
        Ok(found
            .inspect(|captures| self.store_matches(&subject, captures))
            .is_some())
    }

    /// `LESS`, `STREQUAL`, `VERSION_GREATER_EQUAL` and their kind; `None` for any other word.
    fn order(&self, left: &Word, operator: &str, right: &Word) -> Option<bool> {
        let (kind, relation) = ["STR", "VERSION_", ""]
            .iter()
            .find_map(|kind| Some((*kind, operator.strip_prefix(kind)?)))?;
        let holds: fn(Ordering) -> bool = match relation {
            "EQUAL" => Ordering::is_eq,
            "LESS" => Ordering::is_lt,
            "GREATER" => Ordering::is_gt,
            "LESS_EQUAL" if self.has(change::OR_EQUAL_COMPARISONS) => Ordering::is_le,
            "GREATER_EQUAL" if self.has(change::OR_EQUAL_COMPARISONS) => Ordering::is_ge,
            _ => return None,
        };
        let (left, right) = (self.operand(left), self.operand(right));
        let order = match kind {
            "STR" => Some(left.cmp(right)),
            "VERSION_" => Some(value::compare_versions(self.release, left, right)),
            _ => self
                .leading_number(left)
                .zip(self.leading_number(right))
                .and_then(|((left, _), (right, _))| left.partial_cmp(&right)),
        };
        Some(order.is_some_and(holds))
    }

    fn leading_number<'t>(&self, text: &'t str) -> Option<(f64, &'t str)> {
        if !self.has_old_c_library() {
            return value::leading_number(text);
        }
        // That library stops at the letters of `0x`, `inf` and `nan`.
        let end = text.find(['x', 'X', 'i', 'I', 'n', 'N']);
        let readable = &text[..end.unwrap_or(text.len())];
        let (number, rest) = value::leading_number(readable)?;
        Some((number, &text[readable.len() - rest.len()..]))
    }

    fn negation(&mut self, words: &[Word]) -> Reduction {
        Ok(match words {
            [operator, operand, ..] if self.is_keyword(operator, "NOT") => {
                Some((!self.truth(operand), 2))
            }
            _ => None,
        })
    }

    fn junction(&mut self, words: &[Word]) -> Reduction {
        Ok(match words {
            [left, operator, right, ..] if self.is_keyword(operator, "AND") => {
                Some((self.truth(left) & self.truth(right), 3))
            }
            [left, operator, right, ..] if self.is_keyword(operator, "OR") => {
                Some((self.truth(left) | self.truth(right), 3))
            }
            _ => None,
        })
    }
}
