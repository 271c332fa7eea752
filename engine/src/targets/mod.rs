use crate::lang::Interpreter;

#[derive(Default)]
pub(crate) struct Targets {}

pub(crate) fn exists(_cx: &Interpreter, _name: &str) -> bool {
    false
}

pub(crate) fn test_exists(_cx: &Interpreter, _name: &str) -> bool {
    false
}
