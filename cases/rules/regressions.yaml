regressions.no-crash: No call and no package description makes a find command crash.
regressions.android-path: {says: An Android NDK leaves the search of PATH switched on., releases: ">=3.20"}
regressions.android-lib32: For Android, directories for a pointer size are not searched.
regressions.android-linux: Android does not count as Linux for a project that tests LINUX.
regressions.windows-archives: {says: "For Windows, lib<name>.a is no library name.", releases: "<3.29"}
regressions.library-architecture: "Start files in any lib/<arch> give the library architecture."
regressions.early-package-root: {says: "<Pkg>_ROOT means nothing to the find commands.", releases: "<3.12"}
regressions.relative-root: {says: A relative package root starts at the working directory., releases: ">=3.12"}
regressions.forwarded-components: A component that is forwarded to Config mode stays required or optional.
regressions.redirect-exact: {says: A package that FetchContent overrides suits any version., releases: ">=3.24"}
regressions.provider: {says: "A provider is asked each time, whatever it did before.", releases: ">=3.24"}
regressions.version-file: A generated version file compares numbers, and ignores a pointer size that is unknown.
regressions.pkg-config: FindPkgConfig prefers pkg-config, sorts its flags, and changes nothing but its results.
regressions.find-module: A bundled find module finds an ordinary installation, and leaves the search settings alone.
regressions.header-check: {says: check_include_file ignores CMAKE_REQUIRED_LIBRARIES., releases: "<3.12"}
