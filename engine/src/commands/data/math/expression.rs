//! Evaluates the integer expressions of `math(EXPR)`.
//!
//! Operators wait on a stack of their own, so any depth of parentheses is safe.

use std::fmt;

/// What one release's expressions can do.
#[derive(Debug, Clone, Copy)]
pub(super) struct Dialect {
    pub(super) has_signs: bool,
    pub(super) has_complement: bool,
    /// 64 bits and hexadecimal literals, where older releases have 32 bits and no such literals.
    pub(super) is_wide: bool,
    /// CMake's Windows build notices only shifts that overflow, and its 32-bit literals saturate.
    pub(super) is_windows: bool,
}

#[derive(Debug, PartialEq, Eq)]
pub(super) enum ExpressionError {
    MissingOperand,
    MissingOperator,
    UnpairedParenthesis,
    NumberTooLarge(String),
    DivisionByZero,
    QuotientTooLarge,
}

impl fmt::Display for ExpressionError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::MissingOperand => "a number is missing",
            Self::MissingOperator => "an operator is missing",
            Self::UnpairedParenthesis => "its parentheses do not pair up",
            Self::NumberTooLarge(number) => return write!(f, "{number} does not fit in 64 bits"),
            Self::DivisionByZero => "it divides by zero",
            Self::QuotientTooLarge => "a quotient does not fit",
        })
    }
}

#[derive(Debug, Default, PartialEq, Eq)]
pub(super) struct Evaluation {
    pub(super) value: i64,
    /// The first character that means nothing here and was skipped.
    pub(super) stray: Option<char>,
    /// Whether an operation wrapped around, or shifted as C leaves undefined.
    pub(super) overflowed: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Operator {
    Or,
    Xor,
    And,
    ShiftLeft,
    ShiftRight,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

impl Operator {
    fn precedence(self) -> u8 {
        match self {
            Self::Or => 1,
            Self::Xor => 2,
            Self::And => 3,
            Self::ShiftLeft | Self::ShiftRight => 4,
            Self::Add | Self::Subtract => 5,
            Self::Multiply | Self::Divide | Self::Remainder => 6,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Token {
    Number(i64),
    Operator(Operator),
    Complement,
    Open,
    Close,
}

const SYMBOLS: [(&str, Token); 13] = [
    ("+", Token::Operator(Operator::Add)),
    ("-", Token::Operator(Operator::Subtract)),
    ("*", Token::Operator(Operator::Multiply)),
    ("/", Token::Operator(Operator::Divide)),
    ("%", Token::Operator(Operator::Remainder)),
    ("(", Token::Open),
    (")", Token::Close),
    ("|", Token::Operator(Operator::Or)),
    ("^", Token::Operator(Operator::Xor)),
    ("&", Token::Operator(Operator::And)),
    ("<<", Token::Operator(Operator::ShiftLeft)),
    (">>", Token::Operator(Operator::ShiftRight)),
    ("~", Token::Complement),
];

/// An operation that still needs its right operand. A sign or a complement is one too, with a
/// constant on its left.
enum Waiting {
    Parenthesis,
    Operation {
        left: i64,
        operator: Operator,
        precedence: u8,
    },
}

impl Waiting {
    fn prefix(left: i64, operator: Operator) -> Self {
        Self::Operation {
            left,
            operator,
            precedence: u8::MAX,
        }
    }
}

pub(super) fn evaluate(text: &str, dialect: Dialect) -> Result<Evaluation, ExpressionError> {
    let mut evaluator = Evaluator {
        rest: text,
        dialect,
        waiting: Vec::new(),
        result: Evaluation::default(),
    };
    evaluator.result.value = evaluator.run()?;
    Ok(evaluator.result)
}

struct Evaluator<'a> {
    rest: &'a str,
    dialect: Dialect,
    waiting: Vec<Waiting>,
    result: Evaluation,
}

impl Evaluator<'_> {
    fn run(&mut self) -> Result<i64, ExpressionError> {
        let mut value = self.operand()?;
        loop {
            match self.token()? {
                Some(Token::Operator(operator)) => {
                    let precedence = operator.precedence();
                    let left = self.reduce(value, precedence)?;
                    self.waiting.push(Waiting::Operation {
                        left,
                        operator,
                        precedence,
                    });
                    value = self.operand()?;
                }
                end @ (None | Some(Token::Close)) => {
                    value = self.reduce(value, 0)?;
                    match (end, self.waiting.pop()) {
                        (None, None) => return Ok(value),
                        (Some(_), Some(_)) => {}
                        _ => return Err(ExpressionError::UnpairedParenthesis),
                    }
                }
                Some(_) => return Err(ExpressionError::MissingOperator),
            }
        }
    }

    /// Reads on to the next number.
    fn operand(&mut self) -> Result<i64, ExpressionError> {
        loop {
            let waiting = match self.token()? {
                Some(Token::Number(number)) => return Ok(number),
                Some(Token::Open) => Waiting::Parenthesis,
                Some(Token::Complement) if self.dialect.has_complement => {
                    Waiting::prefix(-1, Operator::Xor)
                }
                Some(Token::Operator(sign @ (Operator::Add | Operator::Subtract)))
                    if self.dialect.has_signs =>
                {
                    Waiting::prefix(0, sign)
                }
                _ => return Err(ExpressionError::MissingOperand),
            };
            self.waiting.push(waiting);
        }
    }

    /// Completes the waiting operations that bind at least as tightly as `weakest`.
    fn reduce(&mut self, mut right: i64, weakest: u8) -> Result<i64, ExpressionError> {
        while let Some(&Waiting::Operation {
            left,
            operator,
            precedence,
        }) = self.waiting.last()
            && precedence >= weakest
        {
            self.waiting.pop();
            right = self.apply(left, operator, right)?;
        }
        Ok(right)
    }

    fn apply(&mut self, left: i64, operator: Operator, right: i64) -> Result<i64, ExpressionError> {
        let bits = if self.dialect.is_wide { 64 } else { 32 };
        let shift = right.rem_euclid(bits);
        let (value, overflowed) = match operator {
            Operator::Or => (left | right, false),
            Operator::Xor => (left ^ right, false),
            Operator::And => (left & right, false),
            Operator::ShiftLeft => (left << shift, shift != right || left < 0),
            Operator::ShiftRight => (left >> shift, shift != right),
            Operator::Add => left.overflowing_add(right),
            Operator::Subtract => left.overflowing_sub(right),
            Operator::Multiply => left.overflowing_mul(right),
            Operator::Divide | Operator::Remainder if right == 0 => {
                return Err(ExpressionError::DivisionByZero);
            }
            Operator::Divide | Operator::Remainder if (left, right) == (i64::MIN, -1) => {
                return Err(ExpressionError::QuotientTooLarge);
            }
            Operator::Divide => (left / right, false),
            Operator::Remainder => (left % right, false),
        };
        let is_shift = matches!(operator, Operator::ShiftLeft | Operator::ShiftRight);
        self.result.overflowed |= overflowed && (is_shift || !self.dialect.is_windows);
        Ok(self.fit(value))
    }

    fn fit(&self, value: i64) -> i64 {
        if self.dialect.is_wide {
            value
        } else {
            i64::from(value as i32)
        }
    }

    fn token(&mut self) -> Result<Option<Token>, ExpressionError> {
        while let Some(first) = self.rest.chars().next() {
            if first.is_ascii_digit() {
                return self.number().map(|number| Some(Token::Number(number)));
            }
            for (symbol, token) in SYMBOLS {
                if let Some(rest) = self.rest.strip_prefix(symbol) {
                    self.rest = rest;
                    return Ok(Some(token));
                }
            }
            if !matches!(first, ' ' | '\t' | '\n') {
                self.result.stray.get_or_insert(first);
            }
            self.rest = &self.rest[first.len_utf8()..];
        }
        Ok(None)
    }

    fn number(&mut self) -> Result<i64, ExpressionError> {
        let (radix, text) = match self.rest.as_bytes() {
            [b'0', b'x' | b'X', digit, ..] if self.dialect.is_wide && digit.is_ascii_hexdigit() => {
                (16, &self.rest[2..])
            }
            _ => (10, self.rest),
        };
        let length = text.find(|c: char| !c.is_digit(radix));
        let (digits, rest) = text.split_at(length.unwrap_or(text.len()));
        self.rest = rest;
        match i64::from_str_radix(digits, radix) {
            number if self.dialect.is_windows && !self.dialect.is_wide => {
                Ok(number.unwrap_or(i64::MAX).min(i32::MAX.into()))
            }
            Ok(number) => Ok(self.fit(number)),
            Err(_) if self.dialect.is_wide => Err(ExpressionError::NumberTooLarge(digits.into())),
            Err(_) => Ok(self.fit(i64::MAX)),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;

    const NEWEST: Dialect = Dialect {
        has_signs: true,
        has_complement: true,
        is_wide: true,
        is_windows: false,
    };

    fn value_of(text: &str) -> Result<i64, ExpressionError> {
        evaluate(text, NEWEST).map(|evaluation| evaluation.value)
    }

    #[test]
    fn deep_parentheses_need_no_call_stack() {
        let text = format!("{}7{}", "(-".repeat(100_000), ")".repeat(100_000));
        assert_eq!(value_of(&text), Ok(7));
    }

    proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), ..Config::default() })]

        #[test]
        fn operators_bind_as_in_c(n in prop::array::uniform8(1..100_i64)) {
            let [a, b, c, d, e, f, g, h] = n;
            let text = format!("{a}|{b}^~{c}&{d}-{e}-{f}*-{g}/{h}%7<<2");
            let expected = a | (b ^ (!c & ((d - e - f * -g / h % 7) << 2)));
            prop_assert_eq!(value_of(&text), Ok(expected));
        }

        #[test]
        fn parentheses_around_a_whole_expression_change_nothing(
            text in "[-~(]{0,2}[0-9x]{1,3}([-+*/%&|^)<> é]{1,2}[0-9]{1,20}){0,3}"
        ) {
            if let Ok(value) = value_of(&text) {
                prop_assert_eq!(value_of(&format!("({text})")), Ok(value));
            }
        }
    }
}
