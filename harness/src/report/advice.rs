//! What a report says of a change beyond the diff: where it is, why it happens, and what undoes it.

use super::{Kind, Report};
use crate::text::escape;
use indexmap::IndexMap;
use serde::{Deserialize, Serialize};
use std::fmt;

/// One change of a project, with all that follows from it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Change {
    /// The project's call, or else "the build" or "the configure".
    pub title: String,
    pub file: String,
    pub line: usize,
    pub message: String,
    /// What differs, and the error of a side that stops.
    pub diff: String,
    #[serde(flatten)]
    pub advice: Advice,
}

impl Change {
    pub fn detail(&self) -> String {
        format!("{}{}", self.diff, self.advice)
    }
}

/// Each part is absent if it is not known.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Advice {
    /// `FILE:LINE`, if that is another place than the result's own.
    #[serde(rename = "where", skip_serializing_if = "Option::is_none")]
    pub place: Option<String>,
    /// A short name for `why` that is the same in every project, such as `CMP0148`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cause: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub why: Option<String>,
    /// What was put back in vain, if no cause was found.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub tried: Vec<String>,
    /// Release notes, and commands that tell more.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub see: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cure: Option<Cure>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Cure {
    pub text: String,
    /// What was added to cmake's command line when the cure was tried.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub arguments: Vec<String>,
    /// What was run before the call.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub code: String,
    /// The `FILE:LINE` that the code went before, relative to the project.
    #[serde(rename = "before", skip_serializing_if = "Option::is_none")]
    pub place: Option<String>,
}

impl fmt::Display for Advice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tried = (!self.tried.is_empty()).then(|| {
            format!(
                "no cause was found. These were tried: {}",
                self.tried.join("; ")
            )
        });
        let parts = [
            ("where", self.place.as_ref()),
            ("why", self.why.as_ref().or(tried.as_ref())),
        ]
        .into_iter();
        let parts = parts.chain(self.see.iter().map(|it| ("see", Some(it))));
        for (label, text) in parts.chain([("cure", self.cure.as_ref().map(|cure| &cure.text))]) {
            if let Some(text) = text {
                writeln!(
                    f,
                    "{label}: {}",
                    Vec::from_iter(text.lines().map(escape)).join("\n    ")
                )?;
            }
        }
        Ok(())
    }
}

/// The projects that one cause changes.
#[derive(Serialize)]
pub(crate) struct Group<'a> {
    /// `None` for the changes without a known cause.
    pub cause: Option<&'a str>,
    pub projects: Vec<&'a str>,
    /// The first of its changes that has a cure, or else the first, and that one's project.
    pub example: (&'a str, &'a Advice),
}

impl Group<'_> {
    /// `CMP0148: 14 projects`
    pub fn heading(&self) -> String {
        let (cause, count) = (self.cause.unwrap_or("no known cause"), self.projects.len());
        let plural = if count == 1 { "" } else { "s" };
        format!("{}: {count} project{plural}", escape(cause))
    }

    /// The projects, and the cause and cure of one of them.
    pub fn detail(&self) -> String {
        let (project, advice) = self.example;
        let in_project = |why: &String| match self.projects.len() {
            1 => why.clone(),
            _ => format!("in {project}, {why}"),
        };
        let example = self.cause.map(|_| Advice {
            why: advice.why.as_ref().map(in_project),
            cure: advice.cure.clone(),
            ..Advice::default()
        });
        let projects = escape(&self.projects.join(", "));
        format!("{projects}\n{}", example.unwrap_or_default())
    }
}

impl Report {
    /// The widest cause comes first, and what has no known cause last. Empty unless there are several projects
    /// and some cause is known.
    pub fn by_cause(&self) -> Vec<Group<'_>> {
        if !self.has_kind(Kind::Projects) || self.cases.len() < 2 {
            return Vec::new();
        }
        let mut groups = IndexMap::new();
        for (case, result) in self.results() {
            for Change { advice, .. } in &result.changes {
                let (cause, example) = (advice.cause.as_deref(), (case.id.as_str(), advice));
                let projects = Vec::new();
                let group = groups.entry(cause).or_insert(Group {
                    cause,
                    projects,
                    example,
                });
                group.projects.push(&case.id);
                if group.example.1.cure.is_none() && advice.cure.is_some() {
                    group.example = example;
                }
            }
        }
        if groups.keys().all(Option::is_none) {
            return Vec::new();
        }
        let mut groups = Vec::from_iter(groups.into_values());
        groups.iter_mut().for_each(|group| group.projects.dedup());
        groups.sort_by_key(|it| {
            (
                it.cause.is_none(),
                std::cmp::Reverse(it.projects.len()),
                it.cause,
            )
        });
        groups
    }
}
