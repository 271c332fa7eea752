//! Android, through an NDK with a unified toolchain (r19 and later).

use super::common::PREFIXES;
use super::settings::{append, prepend, set_if_undefined};
use super::unix;
use crate::lang::{Interpreter, Outcome, Stop};
use crate::path;
use crate::release::change;

const TOOLCHAIN: &str = "CMAKE_ANDROID_NDK_TOOLCHAIN_UNIFIED";

struct Abi {
    name: &'static str,
    architecture: &'static str,
    processor: &'static str,
    libraries: &'static str,
    target: &'static str,
}

const ABIS: [Abi; 4] = [
    Abi {
        name: "armeabi-v7a",
        architecture: "arm",
        processor: "armv7-a",
        libraries: "arm-linux-androideabi",
        target: "armv7-none-linux-androideabi",
    },
    Abi {
        name: "arm64-v8a",
        architecture: "arm64",
        processor: "aarch64",
        libraries: "aarch64-linux-android",
        target: "aarch64-none-linux-android",
    },
    Abi {
        name: "x86",
        architecture: "x86",
        processor: "i686",
        libraries: "i686-linux-android",
        target: "i686-none-linux-android",
    },
    Abi {
        name: "x86_64",
        architecture: "x86_64",
        processor: "x86_64",
        libraries: "x86_64-linux-android",
        target: "x86_64-none-linux-android",
    },
];

/// Settles the NDK, the ABI and the API level. A toolchain file that sets the system's version
/// to 1, as the NDK's own does, sees to all that itself.
pub(super) fn determine(cx: &mut Interpreter) -> Outcome {
    let is_settled = cx.value("CMAKE_SYSTEM_VERSION") == "1" || !cx.is_on("CMAKE_CROSSCOMPILING");
    if is_settled || !cx.has(change::ANDROID_NDK) {
        return Ok(());
    }
    let (ndk, toolchain) = locate_ndk(cx)?;
    let (name, processor) = (
        cx.value("CMAKE_ANDROID_ARCH_ABI"),
        cx.value("CMAKE_SYSTEM_PROCESSOR"),
    );
    let abi = (ABIS.iter())
        .find(|abi| {
            abi.name == name
                || name.is_empty() && (abi.processor == processor || processor.is_empty())
        })
        .ok_or_else(|| {
            Stop::Fatal(format!(
                "Android has no ABI or processor \"{name}{processor}\"."
            ))
        })?;
    let libraries = format!("{toolchain}/sysroot/usr/lib/{}", abi.libraries);
    let newest = cx.files.list(&libraries).and_then(|listing| {
        let levels = listing
            .entries()
            .iter()
            .filter_map(|entry| entry.name.parse::<u32>().ok());
        levels.max()
    });
    let level = (["CMAKE_SYSTEM_VERSION", "CMAKE_ANDROID_API"].iter())
        .find_map(|name| cx.value(name).parse::<u32>().ok())
        .or(newest)
        .ok_or_else(|| {
            Stop::Fatal("Set CMAKE_SYSTEM_VERSION to an Android API level.".to_owned())
        })?;
    cx.set("CMAKE_SYSTEM_VERSION", level.to_string());
    cx.set("CMAKE_SYSTEM_PROCESSOR", abi.processor);
    cx.set("CMAKE_ANDROID_ARCH_ABI", abi.name);
    cx.set("CMAKE_ANDROID_ARCH", abi.architecture);
    cx.set("CMAKE_ANDROID_ARCH_TRIPLE", abi.libraries);
    cx.set("CMAKE_ANDROID_NDK", ndk);
    for (language, program) in [("C", "clang"), ("CXX", "clang++")] {
        set_if_undefined(
            cx,
            &format!("CMAKE_{language}_COMPILER"),
            &format!("{toolchain}/bin/{program}"),
        );
        set_if_undefined(
            cx,
            &format!("CMAKE_{language}_COMPILER_TARGET"),
            &format!("{}{level}", abi.target),
        );
    }
    cx.set(TOOLCHAIN, toolchain);
    Ok(())
}

/// The NDK, and the toolchain in it.
fn locate_ndk(cx: &Interpreter) -> Outcome<(String, String)> {
    let named = [cx.get("CMAKE_ANDROID_NDK"), cx.get("ANDROID_NDK")]
        .into_iter()
        .chain(["ANDROID_NDK_ROOT", "ANDROID_NDK"].map(|name| cx.environment.get(name)));
    let ndk = (named.flatten().find(|ndk| cx.files.is_dir(ndk)))
        .map(|ndk| cx.paths().tidy_slashes(ndk))
        .ok_or_else(|| {
            Stop::Fatal("Set CMAKE_ANDROID_NDK to the directory of an Android NDK.".to_owned())
        })?;
    let hosts = format!("{ndk}/toolchains/llvm/prebuilt");
    let toolchain = (cx.files.list(&hosts).iter())
        .flat_map(|listing| listing.entries())
        .map(|host| path::join(&hosts, &host.name))
        .find(|toolchain| cx.files.is_dir(&format!("{toolchain}/sysroot")))
        .ok_or_else(|| {
            Stop::Fatal(format!(
                "{hosts} holds no sysroot. cmfind needs NDK r19 or later."
            ))
        })?;
    Ok((ndk, toolchain))
}

pub(super) fn initialize(cx: &mut Interpreter) -> Outcome {
    unix::set_linux_architectures(cx);
    if cx.has(change::ANDROID_NDK) {
        cx.set("ANDROID", "1");
    }
    if cx.has(change::ANDROID_IS_LINUX) {
        cx.set("LINUX", "1");
    }
    let Some(toolchain) = cx
        .get(TOOLCHAIN)
        .filter(|_| cx.has(change::ANDROID_SYSROOT_IS_A_ROOT))
        .map(str::to_owned)
    else {
        return Ok(());
    };
    append(cx, "CMAKE_FIND_ROOT_PATH", &format!("{toolchain}/sysroot"));
    for (kind, mode) in [
        ("PROGRAM", "NEVER"),
        ("LIBRARY", "ONLY"),
        ("INCLUDE", "ONLY"),
        ("PACKAGE", "ONLY"),
    ] {
        set_if_undefined(cx, &format!("CMAKE_FIND_ROOT_PATH_MODE_{kind}"), mode);
    }
    if cx.has(change::ANDROID_SKIPS_PATH) {
        set_if_undefined(cx, "CMAKE_FIND_USE_SYSTEM_ENVIRONMENT_PATH", "OFF");
    }
    let architecture = cx.value("CMAKE_ANDROID_ARCH_TRIPLE").to_owned();
    let for_level = format!(
        "/usr/lib/{architecture}/{}",
        cx.value("CMAKE_SYSTEM_VERSION")
    );
    prepend(cx, PREFIXES, &for_level);
    append(cx, "CMAKE_SYSTEM_PROGRAM_PATH", &format!("{toolchain}/bin"));
    cx.set("CMAKE_LIBRARY_ARCHITECTURE", architecture);
    Ok(())
}

pub(super) fn describe(cx: &mut Interpreter) {
    unix::describe_linux(cx);
    if cx.has(change::ANDROID_HAS_NO_LIB64) {
        unix::use_sized_directories(cx, "OFF");
    }
}
