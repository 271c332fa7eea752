//! Parses a pattern into a tree.

use std::iter::Peekable;
use std::str::Chars;

use super::byte_set::ByteSet;
use super::{MAX_GROUPS, RegexError};

/// The branches between `|`, each a sequence.
pub(super) type Alternatives = Vec<Vec<Node>>;

#[derive(Debug)]
pub(super) enum Node {
    TextStart,
    TextEnd,
    OneOf(ByteSet),
    Group(usize, Alternatives),
    Repeat(Repeat, Box<Node>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Repeat {
    AtMostOnce,
    AnyNumber,
    AtLeastOnce,
}

impl Repeat {
    fn from_operator(operator: char) -> Option<Self> {
        match operator {
            '?' => Some(Self::AtMostOnce),
            '*' => Some(Self::AnyNumber),
            '+' => Some(Self::AtLeastOnce),
            _ => None,
        }
    }
}

impl Node {
    pub(super) fn can_be_empty(&self) -> bool {
        match self {
            Self::TextStart | Self::TextEnd => true,
            Self::OneOf(_) => false,
            Self::Group(_, branches) => can_be_empty(branches),
            Self::Repeat(repeat, _) => *repeat != Repeat::AtLeastOnce,
        }
    }
}

pub(super) fn can_be_empty(branches: &Alternatives) -> bool {
    branches
        .iter()
        .any(|branch| branch.iter().all(Node::can_be_empty))
}

/// The tree and its number of groups. The limit on groups also bounds the tree's depth.
pub(super) fn parse(pattern: &str) -> Result<(Alternatives, usize), RegexError> {
    let mut parser = Parser {
        rest: pattern.chars().peekable(),
        groups: 0,
    };
    let tree = parser.alternatives()?;
    match parser.rest.next() {
        None => Ok((tree, parser.groups)),
        Some(_) => Err(RegexError::UnpairedParenthesis),
    }
}

struct Parser<'a> {
    rest: Peekable<Chars<'a>>,
    groups: usize,
}

impl Parser<'_> {
    fn eat(&mut self, wanted: char) -> bool {
        self.rest.next_if_eq(&wanted).is_some()
    }

    fn alternatives(&mut self) -> Result<Alternatives, RegexError> {
        let mut branches = vec![self.sequence()?];
        while self.eat('|') {
            branches.push(self.sequence()?);
        }
        Ok(branches)
    }

    fn sequence(&mut self) -> Result<Vec<Node>, RegexError> {
        let mut nodes = Vec::new();
        while let Some(first) = self.rest.next_if(|c| !matches!(c, '|' | ')')) {
            let atom = self.atom(first)?;
            nodes.push(self.repeated(atom)?);
        }
        Ok(nodes)
    }

    fn repeat_operator(&mut self) -> Option<Repeat> {
        let repeat = Repeat::from_operator(*self.rest.peek()?)?;
        self.rest.next();
        Some(repeat)
    }

    fn repeated(&mut self, atom: Node) -> Result<Node, RegexError> {
        let Some(repeat) = self.repeat_operator() else {
            return Ok(atom);
        };
        if repeat != Repeat::AtMostOnce && atom.can_be_empty() {
            return Err(RegexError::EmptyRepeat);
        }
        if self.repeat_operator().is_some() {
            return Err(RegexError::DoubleRepeat);
        }
        Ok(Node::Repeat(repeat, Box::new(atom)))
    }

    fn atom(&mut self, first: char) -> Result<Node, RegexError> {
        Ok(match first {
            '^' => Node::TextStart,
            '$' => Node::TextEnd,
            '.' => Node::OneOf(ByteSet::default().complement()),
            '[' if self.eat('^') => Node::OneOf(self.bracket_members()?.complement()),
            '[' => Node::OneOf(self.bracket_members()?),
            '(' => self.group()?,
            '?' | '*' | '+' => return Err(RegexError::NothingToRepeat),
            '\\' => {
                let literal = self.rest.next().ok_or(RegexError::TrailingBackslash)?;
                Node::OneOf(ByteSet::of(literal))
            }
            literal => Node::OneOf(ByteSet::of(literal)),
        })
    }

    fn group(&mut self) -> Result<Node, RegexError> {
        if self.groups == MAX_GROUPS {
            return Err(RegexError::TooManyGroups);
        }
        self.groups += 1;
        let number = self.groups;
        let branches = self.alternatives()?;
        if !self.eat(')') {
            return Err(RegexError::UnpairedParenthesis);
        }
        Ok(Node::Group(number, branches))
    }

    /// The first member is always literal, and a backslash is never special. The end of one
    /// range may start another, as in `[a-c-e]`.
    fn bracket_members(&mut self) -> Result<ByteSet, RegexError> {
        let mut previous = self.rest.next().ok_or(RegexError::UnclosedBracket)?;
        let mut members = ByteSet::of(previous);
        loop {
            let mut member = self.rest.next().ok_or(RegexError::UnclosedBracket)?;
            if member == ']' {
                return Ok(members);
            }
            if member == '-'
                && let Some(last) = self.rest.next_if(|&c| c != ']')
            {
                if last < previous {
                    return Err(RegexError::BackwardRange);
                }
                (previous..last).for_each(|inside| members.insert(inside));
                member = last;
            }
            members.insert(member);
            previous = member;
        }
    }
}
