//! Which system is the host and which the target. The toolchain file has a say.

use super::settings::{environment, set_if_undefined};
use super::{android, systems};
use crate::lang::{CacheType, Interpreter, Outcome, PolicyScope, Replace, Stop, value};
use crate::os::Os;
use crate::release::change;
use crate::{cache_help, path};

const TOOLCHAIN: &str = "CMAKE_TOOLCHAIN_FILE";
pub(super) const CONFIGURED_BEFORE: &str = "CMAKE_PLATFORM_INFO_INITIALIZED";

pub(super) fn system(cx: &mut Interpreter) -> Outcome {
    let is_first_run = cx.cache.get(CONFIGURED_BEFORE).is_none();
    describe_host(cx);
    let toolchain = locate_toolchain(cx, is_first_run)?;
    if let Some(file) = &toolchain
        && !cx.run_file_if_valid(file, PolicyScope::Own)?
    {
        return Err(match cx.is_halted() {
            true => Stop::Halted,
            false => Stop::Fatal(format!("The toolchain file {file} cannot be read.")),
        });
    }
    choose_target(cx)?;
    // See `toolchain/file-is-read-twice`: the second reading cannot change the choice.
    let chosen = ["", "_NAME", "_VERSION", "_PROCESSOR"]
        .map(|suffix| format!("CMAKE_SYSTEM{suffix}"))
        .into_iter()
        .chain(["CMAKE_CROSSCOMPILING".to_owned()]);
    let chosen: Vec<_> = chosen
        .map(|name| (cx.value(&name).to_owned(), name))
        .collect();
    if let Some(file) = toolchain.filter(|_| is_first_run) {
        cx.run_file(&file, PolicyScope::Own)?;
    }
    for (value, name) in chosen {
        cx.set(&name, value);
    }
    let records = format!("{}/CMakeFiles/{}", cx.value("CMAKE_BINARY_DIR"), cx.release);
    cx.set("CMAKE_PLATFORM_INFO_DIR", records);
    cx.set("CMAKE_SYSTEM_LOADED", "1");
    let help = "Whether this build directory was configured before";
    cx.store_in_cache(CONFIGURED_BEFORE, "1".into(), CacheType::Internal, help);
    Ok(())
}

/// Runs the toolchain file alone, as a trial's project does first.
pub(crate) fn read_toolchain_again(cx: &mut Interpreter) -> Outcome {
    describe_host(cx);
    (locate_toolchain(cx, false)?).map_or(Ok(()), |file| cx.run_file(&file, PolicyScope::Own))
}

fn describe_host(cx: &mut Interpreter) {
    let mut machine = cx.files.machine();
    if !cx.has(change::HOST_IS_KNOWN_WITHOUT_UNAME) && lacks_uname(cx) {
        // CMake takes the shell's complaint for the answer.
        machine.version = "uname: not found".to_owned();
        machine.processor = "unknown".to_owned();
        cx.set("CMAKE_HOST_SYSTEM_NAME", &*machine.version);
    }
    let from_environment = ["PROCESSOR_ARCHITEW6432", "PROCESSOR_ARCHITECTURE"]
        .iter()
        .filter(|_| cx.os() == Os::Windows)
        .find_map(|name| cx.environment.get(name));
    let processor = from_environment.map_or(machine.processor, str::to_owned);
    cx.set("CMAKE_HOST_SYSTEM_PROCESSOR", processor);
    cx.set("CMAKE_HOST_SYSTEM_VERSION", machine.version);
    set_full_name(cx, "CMAKE_HOST_SYSTEM");
}

fn lacks_uname(cx: &Interpreter) -> bool {
    // A simulated host has no programs, but every Unix has this one there.
    let has_it = |directory: &str| {
        matches!(directory, "/bin" | "/usr/bin")
            || cx.files.is_file(&path::join(directory, "uname"))
    };
    cx.os() != Os::Windows
        && (cx.environment.get("PATH")).is_some_and(|list| !list.split(':').any(has_it))
}

fn set_full_name(cx: &mut Interpreter, variable: &str) {
    let mut name = cx.value(&format!("{variable}_NAME")).to_owned();
    let version = cx.value(&format!("{variable}_VERSION"));
    if !value::is_off(version) {
        name = format!("{name}-{version}");
    }
    cx.set(variable, name);
}

fn locate_toolchain(cx: &mut Interpreter, is_first_run: bool) -> Outcome<Option<String>> {
    if is_first_run
        && cx.has(change::TOOLCHAIN_FROM_ENVIRONMENT)
        && cx.cache.get(TOOLCHAIN).is_none()
    {
        let named = environment(cx, TOOLCHAIN);
        if !named.is_empty() {
            cx.store_in_cache(
                TOOLCHAIN,
                named,
                CacheType::FilePath,
                cache_help::TOOLCHAIN_FILE,
            );
        }
    }
    let given = cx.value(TOOLCHAIN);
    if value::is_off(given) {
        return Ok(None);
    }
    let file = [cx.value("CMAKE_BINARY_DIR"), &cx.directory().source]
        .map(|base| cx.paths().collapse(given, base))
        .into_iter()
        .find(|file| cx.files.is_file(file))
        .ok_or_else(|| Stop::Fatal(format!("The toolchain file \"{given}\" does not exist.")))?;
    let kind = CacheType::FilePath;
    cx.define_in_cache(
        TOOLCHAIN,
        file.clone(),
        kind,
        cache_help::TOOLCHAIN_FILE,
        Replace::Any,
    );
    Ok(Some(file))
}

fn choose_target(cx: &mut Interpreter) -> Outcome {
    if value::is_off(cx.value("CMAKE_SYSTEM_NAME")) {
        let [name, version, processor] = ["NAME", "VERSION", "PROCESSOR"]
            .map(|part| cx.value(&format!("CMAKE_HOST_SYSTEM_{part}")).to_owned());
        cx.set("CMAKE_SYSTEM_NAME", name);
        set_if_undefined(cx, "CMAKE_SYSTEM_VERSION", &version);
        cx.set("CMAKE_SYSTEM_PROCESSOR", processor);
        if cx.is_on("CMAKE_CROSSCOMPILING") && cx.has(change::LONE_CROSSCOMPILING_WARNS) {
            cx.author_warning("CMAKE_CROSSCOMPILING is reset, since CMAKE_SYSTEM_NAME is not set.");
        }
        cx.set("CMAKE_CROSSCOMPILING", "FALSE");
    } else {
        set_if_undefined(cx, "CMAKE_CROSSCOMPILING", "TRUE");
    }
    if cx.value("CMAKE_SYSTEM_NAME") == "Android" {
        android::determine(cx)?;
    } else {
        systems::run_own_file(cx, "-Determine")?;
    }
    set_full_name(cx, "CMAKE_SYSTEM");
    Ok(())
}
