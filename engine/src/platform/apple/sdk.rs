//! Choosing the SDK, the architectures and the oldest system to build for.

use super::xcode::{self, Sdks};
use super::{DEVELOPER, SDK, device};
use crate::cache_help;
use crate::lang::{CacheType, Interpreter, Outcome, Stop, value};
use crate::os::Os;
use crate::platform::settings::{environment, offer_in_cache};
use crate::release::change;

const SYSROOT: &str = "CMAKE_OSX_SYSROOT";
const ARCHITECTURES: &str = "CMAKE_OSX_ARCHITECTURES";
const OLDEST: &str = "CMAKE_OSX_DEPLOYMENT_TARGET";
const OLDEST_HELP: &str = "The oldest macOS to run on";

pub(in crate::platform) fn initialize(cx: &mut Interpreter) -> Outcome {
    cx.set(
        DEVELOPER,
        xcode::developer_directory(cx).unwrap_or_default(),
    );
    let (architectures, help) = (
        environment(cx, ARCHITECTURES),
        "The processors to compile for",
    );
    offer_in_cache(cx, ARCHITECTURES, &architectures, CacheType::String, help);
    let host_version = xcode::host_version(cx);
    let is_for_a_mac = (cx.os() == Os::MacOs || host_version.is_some()) && device(cx).is_none();
    if is_for_a_mac
        && !(cx.has(change::CROSS_BUILDS_IGNORE_HOST_MACOS) && cx.is_on("CMAKE_CROSSCOMPILING"))
    {
        let version = environment(cx, "MACOSX_DEPLOYMENT_TARGET");
        offer_in_cache(cx, OLDEST, &version, CacheType::String, OLDEST_HELP);
    }
    offer_sysroot(cx, host_version.as_deref());
    let named = cx.value(SYSROOT).to_owned();
    let sdk = locate(cx);
    if !cx.has(change::ANY_SDK_FOR_OLDEST_MACOS) && is_set(cx, OLDEST) {
        let version = xcode::sdk_version(&sdk)
            .or(named
                .strip_prefix("macosx")
                .filter(|version| version.contains('.')))
            .or(host_version.as_deref().filter(|_| named == "/"));
        let oldest = cx.value(OLDEST);
        if version
            .is_none_or(|version| value::compare_versions(cx.release, version, oldest).is_lt())
        {
            return Err(Stop::Fatal(format!(
                "{OLDEST} is {oldest}, so {SYSROOT} (\"{named}\") must name an SDK of at least that version."
            )));
        }
    }
    if let Some((system, _, names)) = device(cx)
        && !names.iter().any(|name| sdk.contains(&format!("/{name}")))
    {
        let given = cx.value(SYSROOT);
        return Err(Stop::Fatal(format!(
            "{SYSROOT} (\"{given}\") does not lead to an SDK for {system}."
        )));
    }
    cx.set(SDK, sdk);
    Ok(())
}

fn is_set(cx: &Interpreter, variable: &str) -> bool {
    !value::is_off(cx.value(variable))
}

fn offer_sysroot(cx: &mut Interpreter, host_version: Option<&str>) {
    let from_environment = Some(environment(cx, "SDKROOT"))
        .filter(|sdk| !sdk.is_empty() && (!sdk.contains('/') || cx.files.is_dir(sdk)));
    let named = Some(cx.value(SYSROOT).to_owned())
        .filter(|sdk| !value::is_off(sdk))
        .or(from_environment)
        .or(device(cx).map(|(_, sdk, _)| sdk.to_owned()))
        .or_else(|| installed(cx, host_version))
        .unwrap_or_default();
    let kind = if named.contains('/') {
        CacheType::Path
    } else {
        CacheType::String
    };
    let help = cache_help::APPLE_SYSROOT;
    offer_in_cache(cx, SYSROOT, &named, kind, help);
}

/// The SDK that releases before 4.0 pick by its version. See `platform/apple-sdk-search`.
fn installed(cx: &mut Interpreter, host_version: Option<&str>) -> Option<String> {
    let is_needed = is_set(cx, OLDEST)
        || !cx.list(ARCHITECTURES).is_empty()
        || !cx.files.exists("/usr/include/sys/types.h");
    if cx.has(change::SDK_IS_IMPLIED) || !is_needed || !is_set(cx, DEVELOPER) {
        return None;
    }
    let sdks = Sdks::below(cx, cx.value(DEVELOPER))?;
    let newest = sdks.newest_version(cx);
    let (version, outruns_host);
    let is_after_host = |version: &str| {
        value::compare_versions(cx.release, host_version.unwrap_or_default(), version).is_lt()
    };
    if cx.has(change::NEWEST_SDK_WINS) {
        if newest.is_none() {
            cx.warning(&format!(
                "{} holds no SDK with a version.",
                sdks.directory()
            ));
        }
        outruns_host = newest.as_deref().is_none_or(is_after_host);
        version = newest;
    } else {
        version = ([Some(cx.value(OLDEST)), host_version, newest.as_deref()]
            .into_iter()
            .flatten())
        .find(|version| !version.is_empty() && cx.files.is_dir(&sdks.path(version)))
        .map(str::to_owned);
        outruns_host = (version.as_deref().or(newest.as_deref())).is_some_and(is_after_host);
    }
    let may_be_elsewhere =
        cx.has(change::CROSS_BUILDS_KEEP_OLDEST_MACOS) && cx.is_on("CMAKE_CROSSCOMPILING");
    if outruns_host && !may_be_elsewhere && !is_set(cx, OLDEST) {
        let host_version = host_version.unwrap_or_default().to_owned();
        cx.store_in_cache(OLDEST, host_version, CacheType::String, OLDEST_HELP);
    }
    version.map(|version| sdks.path(&version))
}

/// The directory of the SDK in force, or nothing.
fn locate(cx: &mut Interpreter) -> String {
    let named = cx.value(SYSROOT).to_owned();
    if named.contains('/') {
        if cx.files.is_dir(&named) {
            return named;
        }
        cx.warning(&format!(
            "{SYSROOT} is ignored, since {named} is not a directory."
        ));
        cx.set(SYSROOT, "");
    } else if !named.is_empty() {
        let sdk = xcode::named_sdk(cx, &named);
        sdk.iter().for_each(|sdk| cx.set(SYSROOT, sdk));
        return sdk.unwrap_or_default();
    }
    let implied = cx
        .has(change::SDK_IS_IMPLIED)
        .then(|| xcode::implied_sdk(cx));
    implied.flatten().unwrap_or_default()
}
