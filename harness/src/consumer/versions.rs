//! Which version requests the package accepts.

use super::inspector::Inspector;
use super::lists::Consumer;
use super::search::Found;
use super::witness::Witness;
use super::{Check, Defect, Topic};
use crate::error::Result;
use crate::project::quotable;
use crate::releases::{Feature, Version};

struct Request {
    text: String,
    duty: Duty,
}

#[derive(Clone, Copy, PartialEq)]
enum Duty {
    Accept,
    Refuse,
    /// It is the package's choice.
    Free,
}

pub(super) fn check(inspector: &mut Inspector<'_>, found: &Found) -> Result<()> {
    let (package, options) = (inspector.package, &found.options);
    let name = &package.name;
    inspector.sum_up(Topic::Versions, "none", "");
    let Some((directory, _)) = found.config().and_then(|config| config.rsplit_once('/')) else {
        return Ok(());
    };
    let cure = format!("install {name}ConfigVersion.cmake from write_basic_package_version_file");
    let Some((version, numbers)) = found.version().and_then(|it| Some((it, numbers(it)?))) else {
        let message = match found.version() {
            Some(version) => format!("its version file gives `{version}`, which is no version"),
            None => {
                "it has no version file, so it is not found if any version is asked for".to_owned()
            }
        };
        return inspector.report(Defect::new(Check::NoVersion, message).cured_by(cure));
    };
    let requests = requests(&numbers, &inspector.cmake.version);
    // A refusal clears the cache entry, and must not lead on to another copy.
    let pin = format!(
        "set({name}_DIR \"{}\" CACHE PATH \"\" FORCE)",
        quotable(directory)
    );
    let code = |text: &str, need: &str| {
        format!("{pin}\nfind_package({name} {text} {need} NO_DEFAULT_PATH {options})")
    };
    let codes = requests
        .iter()
        .map(|it| format!("{}\n{pin}", code(&it.text, "QUIET")));
    let replies = inspector.probe_each(&Vec::from_iter(codes))?;
    let (mut accepted, mut refused) = (Vec::new(), Vec::new());
    for (Request { text, duty }, reply) in requests.iter().zip(&replies) {
        match reply.success() {
            Some(_) => accepted.push(text.as_str()),
            None => refused.push(text.as_str()),
        }
        let defect = match (duty, reply.success()) {
            (Duty::Accept, None) => Defect::new(
                Check::OwnVersion,
                format!("it refuses its own version, {text}"),
            )
            .diagnosed(reply.errors.first().map_or("", String::as_str), package)
            .shown_by(Witness::new(
                &Consumer::calling(code(text, "REQUIRED")),
                None,
            )),
            (Duty::Refuse, Some(_)) => Defect::new(
                Check::LaterVersion,
                format!("it is version {version}, yet accepts a request for a later one"),
            ),
            _ => continue,
        };
        inspector.report(defect.cured_by(&cure))?;
    }
    let list = |requests: &[&str]| match requests {
        [] => "none".to_owned(),
        _ => requests.join(", "),
    };
    let remark = format!("accepts {}; refuses {}", list(&accepted), list(&refused));
    inspector.sum_up(
        Topic::Versions,
        format!("{} of {}", accepted.len(), requests.len()),
        remark,
    );
    Ok(())
}

/// The numbers that `version` starts with, of which a request has up to four.
pub(super) fn numbers(version: &str) -> Option<Vec<u64>> {
    let digits = version
        .split(|c: char| !c.is_ascii_digit() && c != '.')
        .next()?;
    let numbers = Vec::from_iter(
        digits
            .split('.')
            .map_while(|part| part.parse::<u32>().ok())
            .take(4)
            .map(u64::from),
    );
    (!numbers.is_empty()).then_some(numbers)
}

fn requests(numbers: &[u64], release: &Version) -> Vec<Request> {
    let spell = |numbers: &[u64]| Vec::from_iter(numbers.iter().map(u64::to_string)).join(".");
    let [major, minor] = [0, 1].map(|at| numbers.get(at).copied().unwrap_or(0));
    let own = spell(numbers);
    let all = [
        Some((own.clone(), Duty::Accept)),
        Some((format!("{own} EXACT"), Duty::Free)),
        Some((spell(&[major, minor]), Duty::Free)),
        minor
            .checked_sub(1)
            .map(|minor| (spell(&[major, minor]), Duty::Free)),
        Some((spell(&[major]), Duty::Free)),
        major
            .checked_sub(1)
            .map(|major| (spell(&[major]), Duty::Free)),
        release
            .has(Feature::VersionRanges)
            .then(|| (format!("{major}...<{}", major + 1), Duty::Free)),
        Some((spell(&[major, minor + 1]), Duty::Refuse)),
        Some((spell(&[major + 1]), Duty::Refuse)),
    ];
    let mut requests: Vec<Request> = Vec::new();
    for (text, duty) in all.into_iter().flatten() {
        if !requests.iter().any(|known| known.text == text) {
            requests.push(Request { text, duty });
        }
    }
    requests
}
