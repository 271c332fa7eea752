//! Which of a package's targets a user means when they name none.

/// The libraries in the package's own namespace, each with the part of its name after `::`.
fn own_libraries<'a>(package: &str, libraries: &[&'a str]) -> Vec<(&'a str, &'a str)> {
    let named = libraries.iter().map(|name| (*name, name.split_once("::")));
    let (own, other): (Vec<_>, Vec<_>) = named.partition(|(name, parts)| {
        parts
            .map_or(*name, |(space, _)| space)
            .eq_ignore_ascii_case(package)
    });
    let chosen = if own.is_empty() { other } else { own };
    chosen
        .into_iter()
        .map(|(name, parts)| (name, parts.map_or(name, |(_, member)| member)))
        .collect()
}

/// The targets to use, or else those that the user could choose from.
pub(super) fn default_targets<'a>(
    package: &str,
    components: &[&str],
    libraries: &[&'a str],
) -> Result<Vec<&'a str>, Vec<&'a str>> {
    let libraries = own_libraries(package, libraries);
    let named = |wanted: &str| {
        let exactly = libraries.iter().find(|(_, member)| *member == wanted);
        exactly
            .or_else(|| {
                libraries
                    .iter()
                    .find(|(_, member)| member.eq_ignore_ascii_case(wanted))
            })
            .map(|(name, _)| *name)
    };
    let for_components: Vec<&str> = components
        .iter()
        .filter_map(|component| named(component))
        .collect();
    if !for_components.is_empty() {
        return Ok(for_components);
    }
    let spellings = [
        package.to_owned(),
        format!("lib{package}"),
        format!("lib{package}_shared"),
        format!("{package}_shared"),
    ];
    match (
        spellings.iter().find_map(|spelling| named(spelling)),
        libraries.as_slice(),
    ) {
        (Some(name), _) | (None, &[(name, _)]) => Ok(vec![name]),
        _ => Err(libraries.iter().map(|(name, _)| *name).collect()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case(
        "spdlog",
        "",
        "fmt::fmt spdlog::spdlog spdlog::header_only",
        Ok("spdlog::spdlog")
    )]
    #[case(
        "Qt6",
        "Widgets Network",
        "Qt6::Core Qt6::Network Qt6::Widgets",
        Ok("Qt6::Widgets Qt6::Network")
    )]
    #[case("Eigen3", "", "Threads::Threads Eigen3::Eigen", Ok("Eigen3::Eigen"))]
    #[case(
        "zstd",
        "",
        "zstd::libzstd_shared zstd::libzstd_static",
        Ok("zstd::libzstd_shared")
    )]
    #[case(
        "absl",
        "",
        "Threads::Threads absl::base absl::time",
        Err("absl::base absl::time")
    )]
    fn picks_the_obvious_target(
        #[case] package: &str,
        #[case] components: &str,
        #[case] names: &str,
        #[case] expected: Result<&str, &str>,
    ) {
        let libraries: Vec<&str> = names.split(' ').collect();
        let components: Vec<&str> = components.split_ascii_whitespace().collect();
        let chosen = default_targets(package, &components, &libraries);
        assert_eq!(
            chosen
                .map(|names| names.join(" "))
                .map_err(|names| names.join(" ")),
            expected.map(Into::into).map_err(Into::into)
        );
    }
}
