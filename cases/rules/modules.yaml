modules.bundled-prefer-their-own: {says: "A bundled module includes bundled modules before those on CMAKE_MODULE_PATH.", platforms: [linux]}
modules.by-full-path: {says: "A bundled module may be named by its path below CMAKE_ROOT.", platforms: [linux]}
modules.check-declarations: {says: "Symbols, functions, members and sizes are checked by building.", platforms: [linux]}
modules.check-flags: {says: "A flag check fails on a flag that the compiler only warns about.", platforms: [linux]}
modules.check-headers-link: {says: "The header checks link CMAKE_REQUIRED_LIBRARIES by policy.", platforms: [linux]}
modules.check-headers: {says: "The header checks include files in order.", platforms: [linux]}
modules.check-settings: {says: "The checks look for libraries in the directories that they are given.", platforms: [linux]}
modules.check-source: {says: "A source check is made once, and fails on FAIL_REGEX.", platforms: [linux]}
modules.check-state: {says: "The settings of the checks can be pushed, reset and popped.", platforms: [linux]}
modules.config-first: {says: "The modules of GTest and CURL prefer the package's own config file.", platforms: [linux]}
modules.dependency-options: {says: "find_dependency takes the options of find_package.", platforms: [linux]}
modules.dependency-repeated: {says: "find_dependency may skip a package that it has found.", platforms: [linux]}
modules.dependency: {says: "find_dependency passes QUIET and REQUIRED on, and leaves the file on failure.", platforms: [linux]}
modules.dependent-option: {says: "A dependent option is offered only while its conditions hold.", platforms: [linux]}
modules.feature-summary: {says: "A package keeps its most pressing type, and a missing required one may be an error.", platforms: [linux]}
modules.file-dependencies: {says: "The old macros for a source file's dependencies set its property.", platforms: [linux]}
modules.install-directories: {says: "GNUInstallDirs keeps state outside the system's prefixes.", platforms: [linux]}
modules.library-configurations: {says: "select_library_configurations tags libraries only for a build type.", platforms: [linux]}
modules.module-path-first: {says: "A module on CMAKE_MODULE_PATH hides a bundled one.", platforms: [linux]}
modules.opengl: {says: "OpenGL is the vendor-neutral libraries where the policy prefers them.", platforms: [linux]}
modules.pkg-config: {says: "pkg-config's answers are sorted into variables and a target.", platforms: [linux], releases: ">=3.15"}
modules.standard-args-keywords: {says: "find_package_handle_standard_args refuses what it does not know.", platforms: [linux]}
modules.standard-args-other-name: {says: "Reporting on another package than the one asked for gets a warning.", platforms: [linux]}
modules.standard-args-ranges: {says: "A module that handles ranges looks at both ends.", platforms: [linux], releases: ">=3.19"}
modules.standard-args-versions: {says: "find_package_handle_standard_args compares the version that was found.", platforms: [linux]}
modules.standard-args: {says: "find_package_handle_standard_args needs every variable and required component.", platforms: [linux]}
modules.threads-flag: {says: "Where the C library has no threads, a flag or a library gives them.", platforms: [linux]}
modules.threads-need-a-language: {says: "Threads cannot be found without C or C++.", platforms: [linux]}
modules.threads: {says: "Threads are found by linking a program that uses them.", platforms: [linux]}
modules.vulkan: {says: "Vulkan is its headers and its loader.", platforms: [linux], releases: ">=3.7"}
modules.zlib: {says: "zlib is found by its header, which tells its version.", platforms: [linux]}
modules.letter-case: {says: "Where the volume ignores letter case so do module names, from 4.4 with a warning.", platforms: [windows, macos]}
modules.fetch-content: {says: "FetchContent fills and adds a dependency.", platforms: [linux], releases: ">=3.14"}
