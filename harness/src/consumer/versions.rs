//! Which version requests the package accepts.

use super::trials::Consumer;
use super::{Fault, Finding, Found, diagnosis};
use crate::error::Result;
use crate::project::quotable;

const RANGES_FROM: (u32, u32) = (3, 19);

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

pub(super) fn check(consumer: &Consumer<'_>, found: &Found) -> Result<Finding> {
    let name = &consumer.package.name;
    let answer = &found.lookup.answer;
    let Some((directory, _)) = answer
        .config
        .as_ref()
        .and_then(|config| config.rsplit_once('/'))
    else {
        return Ok(Finding::new("none", []));
    };
    // The config file may set a version, but only that of the version file is weighed.
    let weighed = found
        .lookup
        .clues
        .considered
        .last()
        .map(|(_, version)| version.as_str());
    let version = weighed.filter(|version| *version != "unknown");
    let Some(numbers) = version.and_then(numbers) else {
        let why = match version {
            Some(version) => format!("its version file gives `{version}`, which is no version"),
            None => {
                "it has no version file, so it is not found if any version is asked for".to_owned()
            }
        };
        let cure =
            format!("install {name}ConfigVersion.cmake from write_basic_package_version_file");
        return Ok(Finding::new("none", [Fault::new(why, cure).into_warning()]));
    };
    let requests = requests(&numbers, consumer.cmake.version.series());
    let code = |request: &Request| {
        let (text, options, directory) = (&request.text, &found.options, quotable(directory));
        // A refusal clears the cache entry, and must not lead on to another copy.
        let pin = format!("set({name}_DIR \"{directory}\" CACHE PATH \"\" FORCE)");
        format!("{pin}\nfind_package({name} {text} QUIET NO_DEFAULT_PATH {options})\n{pin}")
    };
    let results = consumer.try_each(&Vec::from_iter(requests.iter().map(code)))?;
    let (mut accepted, mut refused, mut faults) = (Vec::new(), Vec::new(), Vec::new());
    for (Request { text, duty }, tried) in requests.iter().zip(&results) {
        let is_accepted = tried.success().is_some();
        if is_accepted {
            &mut accepted
        } else {
            &mut refused
        }
        .push(text.as_str());
        let cure = "write the version file with write_basic_package_version_file";
        match (duty, is_accepted, tried.errors.first()) {
            (Duty::Accept, _, Some(error)) => faults.push(diagnosis::of(error, consumer)),
            (Duty::Accept, false, _) => faults.push(Fault::new(
                format!("it refuses its own version, {text}"),
                cure,
            )),
            (Duty::Refuse, true, _) => {
                let why = format!(
                    "it is version {}, yet accepts a request for a later one",
                    version.unwrap_or_default()
                );
                faults.push(Fault::new(why, cure).into_warning());
            }
            _ => {}
        }
    }
    let list = |requests: &[&str]| {
        if requests.is_empty() {
            "none".to_owned()
        } else {
            requests.join(", ")
        }
    };
    Ok(Finding {
        remark: format!("accepts {}; refuses {}", list(&accepted), list(&refused)),
        ..Finding::new(format!("{} of {}", accepted.len(), requests.len()), faults)
    })
}

/// The numbers that `version` starts with, of which a request has up to four.
fn numbers(version: &str) -> Option<Vec<u64>> {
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

fn requests(numbers: &[u64], series: (u32, u32)) -> Vec<Request> {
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
        (series >= RANGES_FROM).then(|| (format!("{major}...<{}", major + 1), Duty::Free)),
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
