use super::Builtin;
use crate::release::Release;

pub(super) fn builtin(_release: Release, _name: &str) -> Option<Builtin> {
    None
}
