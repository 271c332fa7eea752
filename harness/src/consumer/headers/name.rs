//! Tells whether a file is named for a package or a target.

/// Endings that tell the builds of one library apart.
const VARIANTS: [&str; 6] = ["static", "shared", "headeronly", "headers", "object", "lib"];
/// Endings that a package's name has and its header's may lack, as in `yaml-cpp` and `yaml.h`.
const LANGUAGES: [&str; 4] = ["cpp", "cxx", "pp", "++"];

/// A name without letter case, punctuation, a leading `lib` or the variant of a build.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::consumer) struct Name(String);

impl Name {
    pub fn of(text: &str) -> Self {
        let whole = Self::with_variant(text);
        let mut name = whole.0.as_str();
        for variant in VARIANTS {
            name = name
                .strip_suffix(variant)
                .filter(|it| it.len() > 1)
                .unwrap_or(name);
        }
        Self(name.to_owned())
    }

    /// For a package, since `zed_headers` and `zed` may be two.
    pub fn with_variant(text: &str) -> Self {
        let lower = text.rsplit("::").next().unwrap_or(text).to_lowercase();
        let letters = String::from_iter(lower.chars().filter(|&c| c.is_alphanumeric() || c == '+'));
        let name = letters.strip_prefix("lib").filter(|it| !it.is_empty());
        Self(name.unwrap_or(&letters).to_owned())
    }

    /// As `zedcpp`, the C++ wrapper of `zed`.
    pub fn says_cxx(&self) -> bool {
        ["cpp", "cxx", "++"].iter().any(|it| self.0.ends_with(it))
    }

    /// Also without a version or a language at its end.
    fn stem(&self) -> &str {
        let name = self.0.trim_end_matches(|c: char| c.is_ascii_digit());
        let stem = LANGUAGES
            .iter()
            .find_map(|ending| name.strip_suffix(ending));
        stem.filter(|it| it.len() > 2).unwrap_or(name)
    }

    pub fn starts_with(&self, start: &Self) -> bool {
        self.0.starts_with(&start.0)
    }

    pub fn resembles(&self, other: &Self) -> bool {
        !self.stem().is_empty() && self.stem() == other.stem()
    }
}

#[cfg(test)]
mod tests {
    use super::Name;
    use rstest::rstest;

    #[rstest]
    #[case("zstd::libzstd_static", "zstd", true, true)]
    #[case("fmt::fmt-header-only", "fmt", true, true)]
    #[case("zlib", "ZLIB", true, true)]
    #[case("yaml-cpp", "yaml", false, true)]
    #[case("tinyxml2", "tinyxml", false, true)]
    #[case("zed", "zed_export", false, false)]
    #[case("2", "3", false, false)]
    fn names_match(#[case] a: &str, #[case] b: &str, #[case] same: bool, #[case] alike: bool) {
        let (a, b) = (Name::of(a), Name::of(b));
        assert_eq!((a == b, a.resembles(&b)), (same, alike));
    }
}
