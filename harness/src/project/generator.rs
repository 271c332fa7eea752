//! On Windows the default generator depends on the release, so releases that are compared are given one.

use super::Project;
use crate::releases::Cmake;

/// The arguments that give all of `cmakes` the same generator. There are none if they have it anyway.
pub(crate) fn common_generator(project: &Project, cmakes: &[&Cmake]) -> Vec<String> {
    if !cfg!(windows) || project.names_generator() {
        return Vec::new();
    }
    let help = |cmake: &&Cmake| {
        duct::cmd!(&cmake.program, "--help")
            .read()
            .unwrap_or_default()
    };
    let has_ninja = duct::cmd!("ninja", "--version")
        .stderr_null()
        .read()
        .is_ok();
    let helps = Vec::from_iter(cmakes.iter().map(help));
    Vec::from_iter(choose(&helps, has_ninja).map(|name| format!("-G{name}")))
}

/// `cmake --help` lists the generators that a release knows, with a star before its default.
fn choose(helps: &[String], has_ninja: bool) -> Option<&str> {
    let default = |help| -> Option<&str> {
        let line = str::lines(help).find_map(|line| line.strip_prefix("* "))?;
        line.split(['=', '[']).next().map(str::trim)
    };
    let defaults = Vec::from_iter(helps.iter().map(|help| default(help.as_str())));
    // A release whose default is not Visual Studio has found none that it knows.
    let is_common = |name: &&str| {
        name.starts_with("Visual Studio") && helps.iter().all(|help| help.contains(name))
    };
    let fallback = if has_ninja {
        "Ninja"
    } else {
        "NMake Makefiles"
    };
    let differ = defaults.windows(2).any(|pair| pair[0] != pair[1]);
    differ.then(|| {
        defaults
            .into_iter()
            .flatten()
            .find(is_common)
            .unwrap_or(fallback)
    })
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    const NEW: &str = "* Visual Studio 18 2026 = a\n  Visual Studio 17 2022 = b\n";

    #[rstest]
    #[case(NEW, true, None)]
    #[case("* Visual Studio 17 2022 = b\n", true, Some("Visual Studio 17 2022"))]
    #[case(
        "  Visual Studio 17 2022 = b\n* NMake Makefiles = c\n",
        true,
        Some("Ninja")
    )]
    #[case(
        "  Visual Studio 17 2022 = b\n* NMake Makefiles = c\n",
        false,
        Some("NMake Makefiles")
    )]
    fn both_sides_get_one_generator(
        #[case] old: &str,
        #[case] has_ninja: bool,
        #[case] chosen: Option<&str>,
    ) {
        assert_eq!(
            super::choose(&[old.to_owned(), NEW.to_owned()], has_ninja),
            chosen
        );
    }
}
