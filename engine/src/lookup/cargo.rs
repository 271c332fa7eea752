//! What a build script tells cargo.

use std::path::Path;

use super::{LinkItem, Usage};

pub(super) fn link_directives(usage: &Usage) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    let search = |lines: &mut Vec<String>, kind: &str, directory: &Path| {
        let line = format!("cargo::rustc-link-search={kind}={}", directory.display());
        if !directory.as_os_str().is_empty() && !lines.contains(&line) {
            lines.push(line);
        }
    };
    usage
        .link_directories
        .iter()
        .for_each(|directory| search(&mut lines, "native", directory));
    lines.extend(
        usage
            .link_options
            .iter()
            .map(|option| format!("cargo::rustc-link-arg={option}")),
    );
    for item in &usage.link_items {
        let line = match item {
            LinkItem::File(file) => match library_spec(file) {
                Some(spec) => {
                    search(&mut lines, "native", file.parent().unwrap_or(file));
                    format!("cargo::rustc-link-lib={spec}")
                }
                None => format!("cargo::rustc-link-arg={}", file.display()),
            },
            LinkItem::Name(name) => format!("cargo::rustc-link-lib={name}"),
            LinkItem::Framework { name, directory } => {
                directory
                    .iter()
                    .for_each(|directory| search(&mut lines, "framework", directory));
                format!("cargo::rustc-link-lib=framework={name}")
            }
            LinkItem::Flag(flag) => match flag.strip_prefix("-l") {
                Some(name) => format!("cargo::rustc-link-lib={name}"),
                None => format!("cargo::rustc-link-arg={flag}"),
            },
        };
        lines.push(line);
    }
    lines
}

/// How rustc is told to link exactly this file. `None` if it is not a library.
fn library_spec(file: &Path) -> Option<String> {
    let name = file.file_name()?.to_str()?;
    let stem = |suffix: &str| name.strip_prefix("lib")?.strip_suffix(suffix);
    Some(
        if let Some(stem) = [".so", ".dylib", ".tbd", ".dll.a"]
            .into_iter()
            .find_map(stem)
        {
            format!("dylib={stem}")
        } else if let Some(stem) = stem(".a") {
            format!("static={stem}")
        } else if let Some(stem) = name.strip_suffix(".lib") {
            // The linker tells an import library from a static one by itself.
            stem.to_owned()
        } else if name.contains(".so") || name.ends_with(".a") {
            format!("dylib:+verbatim={name}")
        } else {
            return None;
        },
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case("/l/libz.so", Some("dylib=z"))]
    #[case("/l/libfmt.so.9.1.0", Some("dylib:+verbatim=libfmt.so.9.1.0"))]
    #[case("/l/libz.a", Some("static=z"))]
    #[case("/l/libz.dll.a", Some("dylib=z"))]
    #[case("C:/l/zlib.lib", Some("zlib"))]
    #[case("/l/plugin.o", None)]
    fn a_file_is_linked_by_the_right_name(#[case] file: &str, #[case] expected: Option<&str>) {
        assert_eq!(library_spec(Path::new(file)).as_deref(), expected);
    }
}
