//! Policies as suspects. CMake itself tells which there are, so a future release's are found too.

use super::manuals;
use super::suspect::{Inquiry, Suspect, insert};
use crate::comparison::Subject;
use crate::platform::slashed;
use crate::project::{Limits, Recording, Scratch};
use crate::releases::features::{OLDEST_POLICIES, REMOVED_POLICIES, Series};
use crate::releases::{Cmake, Feature, Version};
use indexmap::IndexSet;
use std::time::Duration;

/// Prints each policy that is newer than the policy version `since`.
const LISTING: &str = r#"cmake_policy(VERSION ${since})
foreach(number RANGE 10000 10999)
  string(REGEX REPLACE "^1" "CMP" policy ${number})
  if(NOT POLICY ${policy})
    break()
  endif()
  cmake_policy(GET ${policy} setting)
  if(NOT setting STREQUAL "NEW")
    message(${policy})
  endif()
endforeach()
"#;

/// Those whose page in the manual names the lookup's module or, if the project's version sets them, its command.
pub(super) fn likely(inquiry: &Inquiry<'_>) -> Vec<Suspect> {
    let (Some(cmake), Some(dependency)) = (
        inquiry.cmake(inquiry.varied),
        inquiry.change.dependency(inquiry.seen),
    ) else {
        return Vec::new();
    };
    let modules = Vec::from_iter(
        inquiry
            .lookups(inquiry.varied)
            .map(|it| format!("Find{}`", it.name)),
    );
    let unset = declared(inquiry.seen[inquiry.varied]).map(|it| it.min(cmake.version.series()));
    let unset = unset
        .and_then(|it| newer_than(cmake, it))
        .unwrap_or_default();
    let rank = |policy: &String| {
        let page = manuals::policy_page(cmake, policy);
        match (
            modules.iter().any(|it| page.contains(it)),
            page.contains(&dependency.kind.to_string()),
        ) {
            (true, _) => Some(0),
            (_, true) if !unset.contains(policy) => Some(1),
            _ => None,
        }
    };
    let mut ranked = Vec::from_iter(
        candidates(inquiry)
            .into_iter()
            .filter_map(|it| Some((rank(&it)?, it))),
    );
    ranked.sort();
    ranked
        .into_iter()
        .map(|(_, policy)| suspect(inquiry, cmake, policy, |code| inquiry.before_call(code)))
        .collect()
}

/// They are set at every changed call and for the whole project, so that one run serves all changes.
pub(super) fn all(inquiry: &Inquiry<'_>) -> Vec<Suspect> {
    let Some(cmake) = inquiry.cmake(inquiry.varied) else {
        return Vec::new();
    };
    let changed = inquiry
        .contrast
        .comparison
        .changed()
        .filter(|(_, it)| it.subject != Subject::Build);
    let places = changed.flat_map(|(at, _)| Inquiry::new(inquiry.lab, at).places(inquiry.varied));
    let places = IndexSet::<_>::from_iter(places.chain([inquiry.project.start()]));
    let everywhere = |code: &str| places.iter().map(|place| insert(place, code)).collect();
    candidates(inquiry)
        .into_iter()
        .map(|policy| suspect(inquiry, cmake, policy, everywhere))
        .collect()
}

/// The newer release cannot go back to a policy that it has removed, so the older one is made to go forward.
pub(super) fn removed(inquiry: &Inquiry<'_>) -> Vec<Suspect> {
    let has_removed = |side: usize| inquiry.seen[side].release.has(Feature::NoAncientPolicies);
    let Some(cmake) = inquiry.cmake(inquiry.fixed()) else {
        return Vec::new();
    };
    let suspect = |number| {
        let policy = format!("CMP{number:04}");
        let summary = manuals::policy_summary(cmake, &policy).map(|it| format!(": {it}"));
        let why = format!(
            "policy {policy} is always NEW {}, and the project needs its OLD behaviour{}",
            inquiry.on(inquiry.fixed()),
            summary.unwrap_or_default()
        );
        let edit = super::Edit::AddArgument(format!("-DCMAKE_POLICY_DEFAULT_{policy}=NEW"));
        Suspect {
            see: vec![format!("cmake --help-policy {policy}")],
            ..Suspect::new(policy, why, vec![edit])
        }
    };
    let is_across = has_removed(inquiry.fixed()) && !has_removed(inquiry.varied);
    (0..REMOVED_POLICIES)
        .filter(|_| is_across)
        .map(suspect)
        .collect()
}

fn suspect(
    inquiry: &Inquiry<'_>,
    cmake: &Cmake,
    policy: String,
    place: impl Fn(&str) -> Vec<super::Edit>,
) -> Suspect {
    let code = format!("if(POLICY {policy})\n  cmake_policy(SET {policy} OLD)\nendif()");
    let summary = manuals::policy_summary(cmake, &policy).map(|it| format!(": {it}"));
    let why = format!(
        "policy {policy} is NEW {}{}",
        inquiry.on(inquiry.varied),
        summary.unwrap_or_default()
    );
    Suspect {
        see: vec![format!("cmake --help-policy {policy}")],
        code: Some(code.clone()),
        ..Suspect::new(policy, why, place(&code))
    }
}

/// The policies that the varied side may have set to `NEW`, and the other not.
fn candidates(inquiry: &Inquiry<'_>) -> Vec<String> {
    let (own, other) = (inquiry.seen[inquiry.varied], inquiry.seen[inquiry.fixed()]);
    let declared = declared(other).filter(|_| own.policy_versions != other.policy_versions);
    let since = declared.into_iter().fold(other.release.series(), Ord::min);
    let cmake = inquiry
        .cmake(inquiry.varied)
        .filter(|_| since < own.release.series());
    cmake
        .and_then(|cmake| newer_than(cmake, since))
        .unwrap_or_default()
}

/// The series up to which its `cmake_minimum_required` sets policies to `NEW`.
fn declared(recording: &Recording) -> Option<Series> {
    let version: Version = recording
        .policy_versions
        .as_ref()?
        .rsplit("...")
        .next()?
        .parse()
        .ok()?;
    Some(version.series())
}

fn newer_than(cmake: &Cmake, since: Series) -> Option<Vec<String>> {
    let (major, minor) = since.max(OLDEST_POLICIES);
    let scratch = Scratch::new().ok()?;
    let script = scratch.path().join("policies.cmake");
    std::fs::write(&script, LISTING).ok()?;
    let limits = Limits {
        time_limit: Duration::from_secs(60),
        progress: &|_| {},
    };
    scratch
        .run(
            cmake,
            &[
                format!("-Dsince={major}.{minor}"),
                "-P".to_owned(),
                slashed(&script),
            ],
            limits,
        )
        .ok()?;
    let [_, printed] = scratch.output();
    Some(
        printed
            .lines()
            .filter(|it| it.starts_with("CMP"))
            .map(str::to_owned)
            .collect(),
    )
}
