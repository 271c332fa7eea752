//! What changed in the modules that we have stand-ins for.

table! {
    changes {
        /// `pkg_check_modules` looks for a library only in the `-L` directories, if there are any
        PKG_CONFIG_DIRECTORIES_COME_FIRST: (3, 7), "modules/pkg-config-again";
        /// FindOpenGL imports targets
        OPENGL_TARGETS: (3, 8), "modules/opengl-components";
        /// On Windows, FindVulkan looks in the SDK's `Lib` too
        VULKAN_SDK_HAS_LIB: (3, 8), "modules/vulkan-places";
        /// `pkg_check_modules` asks again when its arguments change
        PKG_CONFIG_NOTICES_ARGUMENTS: (3, 8), "modules/pkg-config-again";
        /// FindOpenGL does not look in `/usr/X11R6`
        OPENGL_FORGETS_X11R6: (3, 11), "modules/opengl-places";
        /// FindZLIB tries all its names in one directory before the next
        ZLIB_NAMES_PER_DIRECTORY: (3, 12), "modules/zlib-places";
        /// `pkg_check_modules` sets `<prefix>_LINK_LIBRARIES`, and looks beyond the `-L` directories
        PKG_CONFIG_LINK_LIBRARIES: (3, 12), "modules/pkg-config-results";
        /// `pkg_check_modules` has `GLOBAL`
        PKG_CONFIG_GLOBAL_TARGET: (3, 13), "modules/pkg-config-again";
        /// FindZLIB looks below `ProgramFiles(x86)` too, and reads `ProgramFiles` in that spelling
        ZLIB_IN_BOTH_PROGRAM_FILES: (3, 13), "modules/zlib-places";
        /// `pkg_check_modules` takes `<` and `>`
        PKG_CONFIG_STRICT_COMPARISONS: (3, 13), "modules/pkg-config-again";
        /// FindOpenGL looks in `libglvnd` directories
        OPENGL_IN_LIBGLVND: (3, 14), "modules/opengl-places";
        /// FindZLIB knows `zlibstatic` and more debug names
        ZLIB_DEBUG_NAMES: (3, 15), "modules/zlib-names";
        /// A target of `pkg_check_modules` has link options
        PKG_CONFIG_LINK_OPTIONS: (3, 15), "modules/pkg-config-results";
        /// `pkg_get_variable` searches the project's prefixes
        PKG_CONFIG_VARIABLE_USES_PREFIXES: (3, 15), "modules/pkg-config-again";
        /// `pkg_check_modules` sets `<prefix>_MODULE_NAME`
        PKG_CONFIG_MODULE_NAME: (3, 16), "modules/pkg-config-results";
        /// `pkg_check_modules` links by name a library that it cannot find
        PKG_CONFIG_KEEPS_UNKNOWN_NAMES: (3, 16), "modules/pkg-config-results";
        /// `pkg_check_modules` takes `-isystem` for an include directory
        PKG_CONFIG_SORTS_SYSTEM_HEADERS: (3, 16, 7)(3, 17, 3), "modules/pkg-config-results";
        /// FindVulkan prefers the SDK to the system's directories
        VULKAN_SDK_COMES_FIRST: (3, 18), "modules/vulkan-places";
        /// FindPkgConfig refuses a program that fails
        PKG_CONFIG_MUST_RUN: (3, 18), "modules/pkg-config-program";
        /// `pkg_check_modules` counts frameworks among the libraries to link
        PKG_CONFIG_LINKS_FRAMEWORKS: (3, 18), "modules/pkg-config-results";
        /// FindVulkan looks for `glslc`
        VULKAN_GLSLC: (3, 19), "modules/vulkan-results";
        /// On Windows, FindPkgConfig tries `pkg-config.bat` first
        PKG_CONFIG_BATCH_FILE: (3, 19), "modules/pkg-config-names";
        /// `OpenGL::GLX` exists only with `OpenGL::OpenGL`
        GLX_NEEDS_OPENGL: (3, 20), "modules/opengl-components";
        /// FindPkgConfig tries all its names in one directory before the next
        PKG_CONFIG_NAMES_PER_DIRECTORY: (3, 20), "modules/pkg-config-names";
        /// A variable hides the result of `pkg_check_modules` that has its name
        PKG_CONFIG_RESULTS_ARE_HIDDEN: (3, 21) until (3, 21, 2), "regressions/pkg-config-result-replaces-variable";
        /// FindPkgConfig takes `pkgconf`, and arguments in `PKG_CONFIG`
        PKG_CONFIG_ARGUMENTS: (3, 22), "modules/pkg-config-program";
        /// FindPkgConfig prefers `pkgconf`
        PKGCONF_COMES_FIRST: (3, 22) until (3, 22, 1), "modules/pkg-config-names";
        /// `pkg_check_modules` keeps the system's library directories
        PKG_CONFIG_KEEPS_SYSTEM_LIBRARIES: (3, 22), "modules/pkg-config-results";
        /// FindVulkan has components, and on Windows needs no pointer size
        VULKAN_COMPONENTS: (3, 24), "modules/vulkan-results";
        /// `pkg_check_modules` splits flags as a shell does
        PKG_CONFIG_SPLITS_AS_A_SHELL: (3, 24), "modules/pkg-config-results";
        /// FindZLIB drops an empty entry from `CMAKE_FIND_LIBRARY_PREFIXES`
        ZLIB_DROPS_EMPTY_PREFIX: (3, 24) until (3, 24, 2), "regressions/zlib-keeps-library-prefixes";
        /// FindVulkan knows `dxc` and `volk`
        VULKAN_MORE_COMPONENTS: (3, 25), "modules/vulkan-results";
        /// FindCURL sets `CURL_VERSION_STRING` from a config file
        CURL_VERSION_STRING: (3, 25), "modules/config-first-results";
        /// On Windows, FindVulkan spells the SDK's directories in lower case, and 32 bits may use those for 64
        VULKAN_SDK_IN_LOWER_CASE: (3, 27), "modules/vulkan-places";
        /// FindZLIB reads a version of two parts
        ZLIB_VERSION_MAY_BE_SHORT: (3, 27, 4), "modules/zlib-results";
        /// On macOS, `OpenGL::GL` is the framework and not the file in it
        OPENGL_IMPORTS_FRAMEWORK: (3, 28), "modules/opengl-systems";
        /// `pkg_check_modules` keeps the system's include directories
        PKG_CONFIG_KEEPS_SYSTEM_HEADERS: (3, 28), "modules/pkg-config-results";
        /// `pkg_check_modules` leaves two empty results for the last of several modules
        PKG_CONFIG_STRAY_RESULTS: (3, 29) until (4, 5), "modules/pkg-config-results";
        /// FindZLIB knows the static library `zs`
        ZLIB_SHORT_STATIC_NAME: (4, 2), "modules/zlib-names";
        /// FindPkgConfig sets `PkgConfig_VERSION`
        PKG_CONFIG_PACKAGE_VERSION: (4, 2), "modules/pkg-config-program";
        /// FindVulkan looks only in an SDK that exists, and on Windows for the loader only in its `lib`
        VULKAN_SDK_MUST_EXIST: (4, 3), "modules/vulkan-places";
        /// If `libGL` is preferred, FindOpenGL copies it to two misspelt variables
        LEGACY_OPENGL_PRETENDS: (4, 3), "modules/opengl-policy";
        /// If `libGL` is preferred, it stands for `libOpenGL` and `libGLX`
        LEGACY_OPENGL_IS_EVERY_PART: (4, 4), "modules/opengl-policy";
        /// `pkg_check_modules` sorts `-framework` and `-isystem` out of all its other flags
        PKG_CONFIG_SORTS_EVERY_PAIR: (4, 5), "modules/pkg-config-results";
        /// GNUInstallDirs puts `info` and `man` at the top on every BSD, and has a command for a directory's full path
        BSD_MANUALS_AT_THE_TOP: (3, 7), "modules/install-directories-odd";
        /// `select_library_configurations` asks the generator whether it has several configurations
        GENERATOR_TELLS_CONFIGURATIONS: (3, 11), "modules/lesser-results";
        /// GNUInstallDirs has `share/info` on FreeBSD
        FREEBSD_SHARES_INFO: (3, 14), "modules/install-directories-odd";
        /// `pkg_check_modules` imports a target that has no flags
        PKG_CONFIG_BARE_TARGET: (3, 21), "modules/pkg-config-again";
        /// GNUInstallDirs has `share/man` on FreeBSD
        FREEBSD_SHARES_MAN: (3, 23), "modules/install-directories-odd";
        /// GNUInstallDirs doubles a slash in the full path of an add-on package's own state directory
        ADD_ON_STATE_DOUBLES_SLASH: (4, 1) until (4, 4, 5), "modules/install-directories-odd";
        /// FeatureSummary warns of its retired commands
        FEATURE_SUMMARY_WARNS: (3, 8), "modules/lesser-results";
        /// `pkg_check_modules` leaves `PKG_CONFIG_ALLOW_SYSTEM_LIBS` set
        PKG_CONFIG_LEAKS_SWITCH: (3, 22) until (3, 22, 5), "regressions/pkg-config-restores-environment";
        /// `pkg_check_modules` sorts `-isystem` in its cache entries too
        PKG_CONFIG_CACHES_SYSTEM_HEADERS: (3, 29), "regressions/pkg-config-system-includes";
        /// GNUInstallDirs warns twice if no language is enabled
        INSTALL_DIRECTORIES_WARN_TWICE: (4, 1) until (4, 1, 2), "modules/install-directories";
    }
    policies {}
}
