//! The stand-ins that are written in CMake's language, each with the changes that it asks about.

use crate::lang::Interpreter;
use crate::modules::Body;
use crate::release::change;

macro_rules! script {
    ($($file:literal)+ $(, $change:ident)*) => {
        Body::Script(
            concat!($(include_str!(concat!($file, ".cmake"))),+),
            &[$((stringify!($change), change::$change)),*],
        )
    };
}

macro_rules! find_module {
    ($($rest:tt)+) => { script!("common" $($rest)+) };
}

#[rustfmt::skip]
pub(super) fn body_of(cx: &Interpreter, name: &str) -> Option<Body> {
    let config_first = find_module!("config-first", CURL_VERSION_STRING);
    Some(match name {
        "AddFileDependencies" | "MacroAddFileDependencies" => script!("file-dependencies"),
        "CMakeDependentOption" => script!(
            "dependent-option", DEPENDENT_OPTION_CONDITIONS, EARLY_DEPENDENT_OPTION_CONDITIONS
        ),
        "FeatureSummary" => script!("feature-summary", FEATURE_SUMMARY_WARNS),
        "FindCURL" if cx.has(change::CURL_CONFIG_FIRST) => config_first,
        "FindGTest" if cx.has(change::GTEST_CONFIG_FIRST) => config_first,
        "FindOpenGL" => find_module!(
            "opengl", APPLE_OPENGL_MAY_BE_X11, GLU_HAS_HEADERS, GLX_NEEDS_OPENGL, LEGACY_OPENGL_IS_EVERY_PART,
            LEGACY_OPENGL_PRETENDS, OPENGL_EMBEDDED, OPENGL_FORGETS_X11R6, OPENGL_IMPORTS_FRAMEWORK,
            OPENGL_IN_LIBGLVND, OPENGL_TARGETS, OPENGL_VENDOR_NEUTRAL
        ),
        "FindPkgConfig" => find_module!(
            "pkg-config", PKGCONF_COMES_FIRST, PKG_CONFIG_ARGUMENTS, PKG_CONFIG_BARE_TARGET, PKG_CONFIG_BATCH_FILE,
            PKG_CONFIG_CACHES_SYSTEM_HEADERS, PKG_CONFIG_DIRECTORIES_COME_FIRST, PKG_CONFIG_GLOBAL_TARGET,
            PKG_CONFIG_KEEPS_SYSTEM_HEADERS, PKG_CONFIG_KEEPS_SYSTEM_LIBRARIES, PKG_CONFIG_KEEPS_UNKNOWN_NAMES,
            PKG_CONFIG_LEAKS_SWITCH, PKG_CONFIG_LINKS_FRAMEWORKS, PKG_CONFIG_LINK_LIBRARIES, PKG_CONFIG_LINK_OPTIONS,
            PKG_CONFIG_MODULE_NAME, PKG_CONFIG_MUST_RUN, PKG_CONFIG_NAMES_PER_DIRECTORY, PKG_CONFIG_NOTICES_ARGUMENTS,
            PKG_CONFIG_PACKAGE_VERSION, PKG_CONFIG_RESULTS_ARE_HIDDEN, PKG_CONFIG_SORTS_EVERY_PAIR,
            PKG_CONFIG_SORTS_SYSTEM_HEADERS, PKG_CONFIG_SPLITS_AS_A_SHELL, PKG_CONFIG_STRAY_RESULTS,
            PKG_CONFIG_STRICT_COMPARISONS, PKG_CONFIG_VARIABLE_USES_PREFIXES
        ),
        "FindThreads" => find_module!(
            "threads", THREADS_FOR_CUDA, THREADS_FOR_NVCC, THREADS_FOR_SWIFT, THREADS_SKIP_HEADER,
            THREADS_TRY_LIBC_BY_SOURCE
        ),
        "FindVulkan" => find_module!(
            "vulkan", VULKAN_COMPONENTS, VULKAN_GLSLC, VULKAN_HEADERS_TARGET, VULKAN_MORE_COMPONENTS,
            VULKAN_SDK_COMES_FIRST, VULKAN_SDK_HAS_LIB, VULKAN_SDK_IN_LOWER_CASE, VULKAN_SDK_MUST_EXIST,
            VULKAN_VERSION
        ),
        "FindZLIB" => find_module!(
            "zlib", ZLIB_DEBUG_NAMES, ZLIB_DROPS_EMPTY_PREFIX, ZLIB_IN_BOTH_PROGRAM_FILES, ZLIB_NAMES_PER_DIRECTORY,
            ZLIB_SHORT_STATIC_NAME, ZLIB_STATIC_CHOICE, ZLIB_VERSION, ZLIB_VERSION_MAY_BE_SHORT
        ),
        _ => return None,
    })
}
