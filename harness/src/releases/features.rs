//! What the harness knows about releases: the series in which each thing that it relies on arrived.
//!
//! The engine has a table of its own. The judge borrows nothing from it.

use super::Version;

/// A release's major and minor number.
pub(crate) type Series = (u32, u32);

/// Something that older releases lack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Feature {
    /// `CMAKE_FIND_PACKAGE_SORT_ORDER`.
    SortOrder,
    /// CMake finds `uname` without `PATH`, and so knows that it is on a Mac.
    UnameWithoutPath,
    /// `CXX_STANDARD 20`.
    Cxx20,
    /// `-S` and `-B`.
    DirectoryOptions,
    /// The file API, with `codemodel-v2`.
    FileApi,
    /// `<Name>_CONSIDERED_CONFIGS` drops duplicates, in a way that depends on the C++ library.
    WeededConsideredLists,
    /// `CMAKE_PROJECT_INCLUDE` and `CMAKE_PROJECT_INCLUDE_BEFORE`.
    ProjectInclude,
    /// `cmake --build --target` takes several names.
    SeveralBuildTargets,
    /// All that the recorder of a project's lookups needs.
    FullRecording,
    /// `CMAKE_PROJECT_<Name>_INCLUDE_BEFORE`.
    NamedProjectIncludeBefore,
    /// `CMakePresets.json` and `--preset`.
    Presets,
    /// `find_package(Name 1...<2)`.
    VersionRanges,
    /// Any property of an interface library can be read.
    InterfaceProperties,
    /// `CXX_STANDARD 23`.
    Cxx23,
    /// The directory property `IMPORTED_TARGETS`.
    ImportedTargets,
    /// `cmake_language(SET_DEPENDENCY_PROVIDER)`.
    DependencyProviders,
    /// `CMAKE_FIND_PACKAGE_REDIRECTS_DIR`.
    PackageRedirects,
    /// `find_package` searches `<prefix>/<name>*/cmake/<name>*`.
    NestedPackageLayout,
    /// `cmake_minimum_required` refuses a version below 3.5.
    NoAncientPolicies,
    /// Directories that match `<name>*` are sorted without being asked, highest first.
    SortedByDefault,
    /// `find_package` reads `.cps` files.
    Cps,
}

impl Feature {
    /// The first series that has it.
    pub(crate) const fn since(self) -> Series {
        match self {
            Self::SortOrder => (3, 7),
            Self::UnameWithoutPath => (3, 9),
            Self::Cxx20 => (3, 12),
            Self::DirectoryOptions => (3, 13),
            Self::FileApi => (3, 14),
            Self::WeededConsideredLists | Self::ProjectInclude | Self::SeveralBuildTargets => {
                (3, 15)
            }
            Self::FullRecording => (3, 16),
            Self::NamedProjectIncludeBefore => (3, 17),
            Self::Presets | Self::VersionRanges | Self::InterfaceProperties => (3, 19),
            Self::Cxx23 => (3, 20),
            Self::ImportedTargets => (3, 21),
            Self::DependencyProviders | Self::PackageRedirects => (3, 24),
            Self::NestedPackageLayout => (3, 25),
            Self::NoAncientPolicies => (4, 0),
            Self::SortedByDefault => (4, 2),
            Self::Cps => (4, 3),
        }
    }
}

/// The keywords of the find commands, and the policies that bear on a lookup, by the series that brought them.
#[rustfmt::skip]
const WORDS: &[(Series, &[&str])] = &[
    ((3, 12), &["NO_PACKAGE_ROOT_PATH", "CMP0074"]),
    ((3, 14), &["CMP0084"]),
    ((3, 19), &["CMP0109"]),
    ((3, 21), &["NO_CACHE", "CMP0125", "CMP0126"]),
    ((3, 24), &["NO_CMAKE_INSTALL_PREFIX", "REGISTRY_VIEW", "GLOBAL", "BYPASS_PROVIDER", "CMP0134"]),
    ((3, 25), &["VALIDATOR"]),
    ((3, 27), &["CMP0144", "CMP0145", "CMP0146", "CMP0148"]),
    ((3, 30), &["CMP0167"]),
    ((4, 1), &["OPTIONAL", "CMP0188", "CMP0191"]),
    ((4, 2), &["UNWIND_INCLUDE"]),
];

/// The first series that reads version 1, 2, 3 and so on of a presets file.
#[rustfmt::skip]
const PRESETS_READERS: &[Series] = &[
    (3, 19), (3, 20), (3, 21), (3, 23), (3, 24), (3, 25), (3, 27), (3, 28), (3, 30), (3, 31), (4, 3), (4, 4), (4, 5),
];

/// The oldest policy version that every release accepts in `cmake_minimum_required`.
pub(crate) const OLDEST_POLICIES: Series = (3, 5);
/// How many policies, from `CMP0000`, are older than that. They have no `OLD` behaviour from 4.0.
pub(crate) const REMOVED_POLICIES: u32 = 66;

/// The series that brought a find keyword (`NO_CACHE`) or a lookup's policy (`CMP0144`). `None` for any other word.
pub(crate) fn first_to_know(word: &str) -> Option<Series> {
    let (series, _) = WORDS.iter().find(|(_, words)| words.contains(&word))?;
    Some(*series)
}

/// The first series that reads a presets file of this `version`. `None` if no pinned release does.
pub(crate) fn first_to_read_presets(version: u64) -> Option<Series> {
    let index = usize::try_from(version.checked_sub(1)?).ok()?;
    PRESETS_READERS.get(index).copied()
}

impl Version {
    pub(crate) fn has(&self, feature: Feature) -> bool {
        self.series() >= feature.since()
    }

    /// False for a keyword or a policy that [`first_to_know`] dates later.
    pub(crate) fn knows(&self, word: &str) -> bool {
        first_to_know(word).is_none_or(|first| self.series() >= first)
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;
    use crate::releases::{Cmake, Spec, System, resolve};

    fn newest() -> Cmake {
        resolve(&[Spec::Latest], System::host()).unwrap().remove(0)
    }

    #[test]
    fn each_policy_is_dated_as_its_page_in_the_manual_is() {
        let pages = newest().data_dir.unwrap().join("Help/policy");
        for ((major, minor), words) in WORDS {
            for policy in words.iter().filter(|word| word.starts_with("CMP")) {
                let page = fs::read_to_string(pages.join(format!("{policy}.rst"))).unwrap();
                let date = page
                    .lines()
                    .find_map(|line| line.strip_prefix(".. versionadded:: "));
                assert_eq!(date, Some(&*format!("{major}.{minor}")), "{policy}");
            }
        }
    }

    #[test]
    fn the_newest_release_reads_the_last_listed_version_of_presets_and_no_later_one() {
        let (cmake, project) = (newest(), tempfile::tempdir().unwrap());
        let last = PRESETS_READERS.len() as u64;
        for version in [last, last + 1] {
            let presets = format!(r#"{{"version": {version}}}"#);
            fs::write(project.path().join("CMakePresets.json"), presets).unwrap();
            let list = duct::cmd!(&cmake.program, "--list-presets").dir(project.path());
            let is_read = list.stderr_null().run().is_ok();
            assert_eq!(
                is_read,
                first_to_read_presets(version).is_some(),
                "{version}"
            );
        }
    }
}
