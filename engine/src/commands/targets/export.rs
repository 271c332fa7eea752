//! `export` and `install`. The files that they would generate are not written.

use md5::Md5;

use super::target_named;
use crate::files::RegistryKey;
use crate::hash::{digest, hex};
use crate::host::{Hive, RegistryView};
use crate::lang::project::{self, Use};
use crate::lang::{Interpreter, Outcome};
use crate::os::Os;
use crate::package;
use crate::release::policy;
use crate::text;

pub(super) fn export(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    match arguments {
        [] | [_] => Err("export needs TARGETS, EXPORT or PACKAGE, and what to export.".into()),
        [mode, package] if mode == "PACKAGE" => register_package(cx, package),
        [mode, ..] if mode == "PACKAGE" => Err("export(PACKAGE) takes one name.".into()),
        _ => Ok(()),
    }
}

fn register_package(cx: &Interpreter, package: &str) -> Outcome {
    if package.is_empty()
        || !package
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || "_.-".contains(c))
    {
        return Err(format!(
            "\"{package}\" is not a package name of letters, digits, \"_\", \".\" and \"-\"."
        )
        .into());
    }
    let is_wanted = if cx.is_new(policy::EXPORT_PACKAGE_IS_OPT_IN) {
        cx.is_on("CMAKE_EXPORT_PACKAGE_REGISTRY")
    } else {
        !cx.is_on("CMAKE_EXPORT_NO_PACKAGE_REGISTRY")
    };
    if !is_wanted || !cx.state::<package::PackageCalls>().cleans_registry {
        return Ok(());
    }
    let directory = &cx.directory().binary;
    let entry = hex(&digest::<Md5>(&text::to_bytes(directory)));
    let stored = if cx.os() == Os::Windows {
        let path = format!("Software\\Kitware\\CMake\\Packages\\{package}");
        let key = RegistryKey::new(Hive::CurrentUser, path, RegistryView::Bits64);
        cx.files.set_registry_string(&key, &entry, directory)
    } else if let Some(home) = cx.environment.get("HOME") {
        let folder = format!("{home}/.cmake/packages/{package}");
        let contents = [&*text::to_bytes(directory), b"\n"].concat();
        (cx.files.create_dir_all(&folder))
            .and_then(|()| cx.files.write(&format!("{folder}/{entry}"), &contents))
    } else {
        Ok(())
    };
    if let Err(error) = stored {
        cx.warning(&format!(
            "Cannot add {package} to the package registry: {error}"
        ));
    }
    Ok(())
}

pub(super) fn install(cx: &mut Interpreter, arguments: &[String]) -> Outcome {
    let Some((mode, rest)) = arguments.split_first() else {
        return Ok(());
    };
    match mode.as_str() {
        "TARGETS" => check_targets(cx, rest)?,
        "FILES" | "PROGRAMS" | "DIRECTORY" if !cx.is_on("CMAKE_SKIP_INSTALL_RULES") => {
            project::expand_later(cx, rest, Use::Always, None)
        }
        "FILES" | "PROGRAMS" | "DIRECTORY" | "SCRIPT" | "CODE" | "EXPORT" | "EXPORT_ANDROID_MK" => {
        }
        "IMPORTED_RUNTIME_ARTIFACTS" | "RUNTIME_DEPENDENCY_SET" | "PACKAGE_INFO" | "SBOM" => {}
        _ => return Err(format!("install has no mode \"{mode}\".").into()),
    }
    let named = rest
        .windows(2)
        .filter(|pair| pair[0].ends_with("COMPONENT"));
    let mut components: Vec<_> = named.map(|pair| pair[1].clone()).collect();
    if components.is_empty() {
        components.push(
            cx.get("CMAKE_INSTALL_DEFAULT_COMPONENT_NAME")
                .unwrap_or("Unspecified")
                .to_owned(),
        );
    }
    cx.targets.install_components.extend(components);
    Ok(())
}

fn check_targets(cx: &Interpreter, arguments: &[String]) -> Outcome {
    let is_keyword =
        |word: &str| word.len() > 5 && word.chars().all(|c| c.is_ascii_uppercase() || c == '_');
    for name in arguments.iter().take_while(|word| !is_keyword(word)) {
        if cx.targets[target_named(cx, name)?].is_imported() {
            return Err(
                format!("\"{name}\" is imported, so this project cannot install it.").into(),
            );
        }
    }
    Ok(())
}
