//! The target properties that describe file sets.

use super::{FileSetKind, Target, Visibility};
use crate::lang::Interpreter;

/// What a target property such as `HEADER_SETS` or `HEADER_DIRS_extra` stands for.
pub(super) enum Query<'a> {
    Names(FileSetKind, fn(Visibility) -> bool),
    Part {
        set: &'a str,
        property: &'static str,
    },
}

impl<'a> Query<'a> {
    pub(super) fn parse(cx: &Interpreter, property: &'a str) -> Option<Self> {
        let for_users = property.strip_prefix("INTERFACE_");
        let (kind, rest) = FileSetKind::ALL.iter().find_map(|(kind, start, since)| {
            let rest = for_users.unwrap_or(property).strip_prefix(start)?;
            cx.has(*since).then_some((*kind, rest))
        })?;
        let (part, set) = rest.split_once('_').unwrap_or((rest, kind.name()));
        match (for_users, part) {
            (Some(_), _) if rest == "SETS" => Some(Self::Names(kind, Visibility::is_for_users)),
            (None, _) if rest == "SETS" => Some(Self::Names(kind, Visibility::is_for_itself)),
            (None, "SET") => Some(Self::Part {
                set,
                property: "SOURCES",
            }),
            (None, "DIRS") => Some(Self::Part {
                set,
                property: "BASE_DIRS",
            }),
            _ => None,
        }
    }

    pub(super) fn answer(&self, target: &Target) -> Option<String> {
        let mut sets = target.file_sets.iter();
        match *self {
            Self::Names(kind, is_listed) => {
                let listed = sets.filter(|set| set.kind == kind && is_listed(set.visibility));
                Some(
                    listed
                        .map(|set| set.name.as_str())
                        .collect::<Vec<_>>()
                        .join(";"),
                )
            }
            Self::Part { set, property } => {
                let set = sets.find(|each| each.name == set)?;
                Some(set.properties.get(property).cloned().unwrap_or_default())
            }
        }
    }
}
