find_library.prefix-layout: A prefix is searched at lib and then at its top.
find_library.affixes: A name is completed by CMAKE_FIND_LIBRARY_PREFIXES and CMAKE_FIND_LIBRARY_SUFFIXES.
find_library.affix-order: Within a directory the earlier prefix wins, then the earlier suffix; an earlier directory wins over both.
find_library.empty-affixes: An empty entry in either list is a prefix or suffix like any other.
find_library.unset-affixes: Without those variables the host's defaults apply; before 3.22 that was an error.
find_library.file-name: A name that ends in a library suffix, or has one before a dot, is first tried as it is.
find_library.literal-name: No character of a name is a wildcard, and only a file name may have directories in it.
find_library.files-only: A directory is no library, and since 3.18 neither is a dangling link.
find_library.names-per-dir: NAMES_PER_DIR tries every name in a directory before the next directory.
find_library.lib64: With FIND_LIBRARY_USE_LIB64_PATHS and 8-byte pointers, lib64 is tried before each lib, and a subdirectory 64 before each directory.
find_library.lib32: {says: FIND_LIBRARY_USE_LIB32_PATHS does the same with 32 for 4-byte pointers., releases: ">=3.7"}
find_library.libx32: {says: FIND_LIBRARY_USE_LIBX32_PATHS does the same with x32 for the x32 ABI., releases: ">=3.9"}
find_library.custom-suffix: {says: CMAKE_FIND_LIBRARY_CUSTOM_LIB_SUFFIX does the same with its value and overrides the three properties., releases: ">=3.9"}
find_library.linked-variants: {says: A variant that is the same directory through a link is skipped., releases: ">=3.8"}
find_library.openbsd-versions: With FIND_LIBRARY_USE_OPENBSD_VERSIONING, the highest .major.minor after the suffix wins.
find_library.normalised-result: A completed name's path is normalised since 4.0; a file name's always was.
find_library.windows-names: {says: 'MSVC and MinGW toolchains look for import and static libraries under their own names.', platforms: [windows]}
find_library.apple-names: {says: 'Text stubs come before dynamic libraries, and those before .so and .a files.', platforms: [macos]}
