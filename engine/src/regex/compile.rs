//! Turns a pattern's tree into steps for the matcher.

use super::VISIBLE_GROUPS;
use super::byte_set::ByteSet;
use super::syntax::{self, Alternatives, Node, Repeat};

#[derive(Debug)]
pub(super) enum Step {
    TextStart,
    TextEnd,
    OneOf(ByteSet),
    /// As many members as possible, given back one by one.
    Run {
        members: ByteSet,
        choice: usize,
    },
    /// Goes on with the next step, and failing that with `otherwise`.
    Fork {
        otherwise: usize,
        choice: usize,
    },
    Jump(usize),
    /// Notes the current offset in a capture slot.
    Save(usize),
    Accept,
}

/// Where a match can start.
#[derive(Debug)]
pub(super) enum Start {
    AtAnchor,
    AtOneOf(ByteSet),
    Anywhere,
}

#[derive(Debug)]
pub(super) struct Program {
    pub(super) steps: Vec<Step>,
    /// How many steps choose. They are numbered, so that the matcher can remember its visits.
    pub(super) choices: usize,
    pub(super) start: Start,
}

impl Program {
    pub(super) fn new(tree: &Alternatives) -> Self {
        let mut program = Self {
            steps: Vec::new(),
            choices: 0,
            start: start_of(tree),
        };
        program.alternatives(tree);
        program.steps.push(Step::Accept);
        program
    }

    fn next_choice(&mut self) -> usize {
        self.choices += 1;
        self.choices - 1
    }

    /// Emits `body` behind a fork that skips it.
    fn skippable(&mut self, body: impl FnOnce(&mut Self)) {
        let fork = self.steps.len();
        self.steps.push(Step::Jump(fork));
        body(self);
        self.steps[fork] = Step::Fork {
            otherwise: self.steps.len(),
            choice: self.next_choice(),
        };
    }

    fn alternatives(&mut self, branches: &Alternatives) {
        let Some((last, others)) = branches.split_last() else {
            return;
        };
        let mut exits = Vec::new();
        for branch in others {
            self.skippable(|program| {
                branch.iter().for_each(|node| program.node(node));
                exits.push(program.steps.len());
                program.steps.push(Step::Jump(0));
            });
        }
        last.iter().for_each(|node| self.node(node));
        for exit in exits {
            self.steps[exit] = Step::Jump(self.steps.len());
        }
    }

    fn node(&mut self, node: &Node) {
        match node {
            Node::TextStart => self.steps.push(Step::TextStart),
            Node::TextEnd => self.steps.push(Step::TextEnd),
            Node::OneOf(members) => self.steps.push(Step::OneOf(*members)),
            Node::Group(number, branches) if *number < VISIBLE_GROUPS => {
                self.steps.push(Step::Save(2 * number));
                self.alternatives(branches);
                self.steps.push(Step::Save(2 * number + 1));
            }
            Node::Group(_, branches) => self.alternatives(branches),
            Node::Repeat(repeat, body) => self.repeat(*repeat, body),
        }
    }

    fn repeat(&mut self, repeat: Repeat, body: &Node) {
        let top = self.steps.len();
        match (repeat, body) {
            (Repeat::AtMostOnce, _) => self.skippable(|program| program.node(body)),
            (_, &Node::OneOf(members)) => {
                if repeat == Repeat::AtLeastOnce {
                    self.node(body);
                }
                let choice = self.next_choice();
                self.steps.push(Step::Run { members, choice });
            }
            (Repeat::AnyNumber, _) => self.skippable(|program| {
                program.node(body);
                program.steps.push(Step::Jump(top));
            }),
            (Repeat::AtLeastOnce, _) => {
                self.node(body);
                self.skippable(|program| program.steps.push(Step::Jump(top)));
            }
        }
    }
}

fn start_of(tree: &Alternatives) -> Start {
    let is_anchored = |branch: &Vec<Node>| matches!(branch.first(), Some(Node::TextStart));
    if tree.iter().all(is_anchored) {
        Start::AtAnchor
    } else if syntax::can_be_empty(tree) {
        Start::Anywhere
    } else {
        Start::AtOneOf(first_bytes(tree))
    }
}

fn first_bytes(branches: &Alternatives) -> ByteSet {
    let mut bytes = ByteSet::default();
    for branch in branches {
        for node in branch {
            bytes = bytes.union(first_bytes_of(node));
            if !node.can_be_empty() {
                break;
            }
        }
    }
    bytes
}

fn first_bytes_of(node: &Node) -> ByteSet {
    match node {
        Node::TextStart | Node::TextEnd => ByteSet::default(),
        Node::OneOf(members) => *members,
        Node::Group(_, branches) => first_bytes(branches),
        Node::Repeat(_, body) => first_bytes_of(body),
    }
}
