//! The releases and platforms that something applies to.

use crate::platform::Platform;
use crate::releases::Version;
use crate::yaml::{Checked, Fields, Node};
use std::cmp::Ordering::{self, Equal, Greater, Less};
use std::fmt;

/// A set of releases, such as `>=3.12, <4` or `3.6-3.11 || 4.0`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Range {
    text: String,
    /// A release is in the set if it passes every bound of any one alternative.
    alternatives: Vec<Vec<Bound>>,
}

#[derive(Clone, Debug, PartialEq)]
struct Bound {
    accepted: &'static [Ordering],
    /// Only the parts that were written count, so `<=3.23` takes in 3.23.3.
    parts: Vec<u32>,
}

const OPERATORS: [(&str, &[Ordering]); 8] = [
    (">=", &[Greater, Equal]),
    ("<=", &[Less, Equal]),
    ("!=", &[Less, Greater]),
    ("==", &[Equal]),
    (">", &[Greater]),
    ("<", &[Less]),
    ("=", &[Equal]),
    ("", &[Equal]),
];

impl Range {
    pub fn parse(text: &str) -> Option<Self> {
        let alternatives = text.split("||").map(bounds).collect::<Option<_>>()?;
        Some(Self {
            text: text.to_owned(),
            alternatives,
        })
    }

    /// Reads a range, or a list of ranges of which any may hold.
    pub fn read(node: &Node) -> Checked<Self> {
        let text = node.texts()?.join(" || ");
        Self::parse(&text).ok_or_else(|| {
            node.flaw(format!("`{text}` is not a range of releases"))
                .fix("write, for example, \">=3.12\", \">=3.12, <4\" or 3.6-3.11")
        })
    }

    pub fn contains(&self, release: &Version) -> bool {
        let actual = [release.major(), release.minor(), release.patch()];
        let passes = |bound: &Bound| {
            bound
                .accepted
                .contains(&actual.iter().take(bound.parts.len()).cmp(&bound.parts))
        };
        self.alternatives
            .iter()
            .any(|bounds| bounds.iter().all(passes))
    }
}

fn bounds(text: &str) -> Option<Vec<Bound>> {
    if matches!(text.trim(), "all" | "*") {
        return Some(Vec::new());
    }
    if let Some((first, last)) = text.split_once('-') {
        return bounds(&format!(">={first} <={last}"));
    }
    let mut found = Vec::new();
    let mut rest = text.trim();
    while !rest.is_empty() {
        let (after, accepted) = OPERATORS.iter().find_map(|(sign, accepted)| {
            Some((rest.strip_prefix(sign)?.trim_start(), *accepted))
        })?;
        let (number, after) = after.split_at(after.find([',', ' ']).unwrap_or(after.len()));
        let parts: Vec<u32> = number
            .split('.')
            .map(|part| part.parse().ok())
            .collect::<Option<_>>()?;
        found.push((parts.len() <= 3).then_some(Bound { accepted, parts })?);
        rest = after.trim_start_matches([',', ' ']);
    }
    // `3.23, 3.24` would be an empty set, which nobody means.
    let exact = found
        .iter()
        .filter(|bound| bound.accepted == [Equal])
        .count();
    (!found.is_empty() && exact <= 1).then_some(found)
}

impl fmt::Display for Range {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

/// The `releases` and `platforms` keys. What is absent sets no limit.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Scope {
    pub releases: Option<Range>,
    pub platforms: Option<Vec<Platform>>,
}

impl Scope {
    pub fn read(fields: &Fields<'_>) -> Checked<Self> {
        let platforms = |node: &Node| match node.text() {
            Ok("all") => Ok(None),
            _ if node.items().is_empty() => Err(node
                .flaw("the list of platforms is empty")
                .fix("leave the key out to mean all")),
            _ => node.words().map(Some),
        };
        Ok(Self {
            releases: fields.read("releases", |node| Range::read(node).map(Some))?,
            platforms: fields.read("platforms", platforms)?,
        })
    }

    pub fn contains(&self, platform: Platform, release: &Version) -> bool {
        self.exclusion(platform, release).is_none()
    }

    /// Why this platform and release are left out, if they are.
    pub fn exclusion(&self, platform: Platform, release: &Version) -> Option<String> {
        if let Some(platforms) = self
            .platforms
            .as_ref()
            .filter(|platforms| !platforms.contains(&platform))
        {
            let names: Vec<_> = platforms.iter().map(Platform::to_string).collect();
            return Some(format!("for {} only", names.join(" and ")));
        }
        let releases = self
            .releases
            .as_ref()
            .filter(|releases| !releases.contains(release))?;
        Some(format!("for CMake {releases} only"))
    }
}
