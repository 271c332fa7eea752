//! Which commands open and close blocks, and how they pair up.
//!
//! Commands stay in one flat list, so that no depth of nesting can overflow the stack here.

use std::rc::Rc;

use super::Command;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Block {
    If,
    Foreach,
    While,
    Function,
    Macro,
    Scope,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Flow {
    Open(Block),
    Close(Block),
    ElseIf,
    Else,
}

impl Flow {
    pub(super) fn of(name: &str) -> Option<Self> {
        let (name, closes) = name
            .strip_prefix("end")
            .map_or((name, false), |name| (name, true));
        let block = match name {
            "elseif" if !closes => return Some(Self::ElseIf),
            "else" if !closes => return Some(Self::Else),
            "if" => Block::If,
            "foreach" => Block::Foreach,
            "while" => Block::While,
            "function" => Block::Function,
            "macro" => Block::Macro,
            "block" => Block::Scope,
            _ => return None,
        };
        Some(if closes {
            Self::Close(block)
        } else {
            Self::Open(block)
        })
    }

    pub(super) fn is_scope(self) -> bool {
        matches!(self, Self::Open(Block::Scope) | Self::Close(Block::Scope))
    }
}

/// Pairs each opening command with the closing one of its own kind, whatever lies between.
pub(super) fn link(commands: &mut [Command]) {
    let mut open: [Vec<usize>; 6] = Default::default();
    for at in 0..commands.len() {
        match commands[at].flow {
            Some(Flow::Open(block)) => open[block as usize].push(at),
            Some(Flow::Close(block)) => {
                if let Some(start) = open[block as usize].pop() {
                    commands[start].block_length = Some(at - start);
                }
            }
            _ => {}
        }
    }
}

/// The first command that breaks proper nesting.
pub(super) fn first_misplaced(
    commands: &[Rc<Command>],
    knows: impl Fn(Flow) -> bool,
) -> Option<&Rc<Command>> {
    let mut open: Vec<(Flow, &Rc<Command>)> = Vec::new();
    for command in commands {
        let Some(flow) = command.flow.filter(|flow| knows(*flow)) else {
            continue;
        };
        if let Flow::Open(_) = flow {
            open.push((flow, command));
            continue;
        }
        match (open.pop().map(|(flow, _)| flow), flow) {
            (Some(Flow::Open(Block::If) | Flow::ElseIf), Flow::ElseIf | Flow::Else) => {
                open.push((flow, command))
            }
            (Some(Flow::ElseIf | Flow::Else), Flow::Close(Block::If)) => {}
            (Some(Flow::Open(opened)), Flow::Close(closed)) if opened == closed => {}
            _ => return Some(command),
        }
    }
    open.pop().map(|(_, command)| command)
}
