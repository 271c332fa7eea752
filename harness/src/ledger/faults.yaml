# The faults that CMake has shipped in lookups, oldest first. harness/PLATFORMS.md describes this list.

- what: A call with flags but no name, such as find_path(X NO_DEFAULT_PATH), crashes.
  case: regressions/flags-without-a-name
  fixed: 3.15.3
- what: FindPkgConfig takes a directory that comes with -isystem for a compile flag, not an include directory.
  case: regressions/pkg-config-system-includes
  lookups: [pkg_check_modules, pkg_search_module]
  fixed: [3.16.7, 3.17.3]
- what: FindOpenSSL does not read the version of OpenSSL 3.
  case: regressions/openssl-3-version
  lookups: find_package OpenSSL
  fixed: 3.17.3
- what: FindXalanC raises an error on the version header of Xalan-C++ 1.12.
  case: regressions/xalan-version-in-parentheses
  lookups: find_package XalanC
  fixed: 3.18.2
- what: A version file from write_basic_package_version_file refuses 1.2 for version 01.02.
  case: regressions/version-file-leading-zeros
  fixed: 3.21.0
- what: FindGSL misreads a version of three parts, so that 2.7.1 becomes 7.1.
  case: regressions/gsl-version-of-three-parts
  lookups: find_package GSL
  fixed: 3.22.3
- what: FindLTTngUST keeps only the last digit of each part of the version, so that 2.13.5 becomes 2.3.5.
  case: regressions/lttng-version-of-two-digits
  lookups: find_package LTTngUST
  fixed: 3.23.3
- what: FindICU does not set ICU_<COMPONENT>_FOUND.
  case: regressions/icu-component-found
  lookups: find_package ICU
  since: 3.7.0
  fixed: 3.20.2
- what: For a 32-bit Android, find_library takes lib/32, the directory of API level 32, for one of 32-bit libraries.
  case: regressions/android-api-level-as-bitness
  since: 3.7.0
  fixed: 3.24.3
- what: FindZLIB misreads a version of two parts, such as zlib 1.3.
  case: regressions/zlib-version-of-two-parts
  lookups: find_package ZLIB
  fixed: 3.27.4
- what: Any variable named <Pkg>_ROOT steers the lookups of that package's find module, without a policy.
  case: regressions/package-root-without-policy
  since: 3.9.0
  fixed: 3.9.1
- what: check_include_file links CMAKE_REQUIRED_LIBRARIES without a policy, and so may miss a header.
  case: regressions/header-check-without-libraries
  since: 3.11.0
  fixed: 3.11.4
- what: FindBoost raises an error if C++ is not enabled.
  case: regressions/boost-without-cxx
  lookups: find_package Boost
  since: 3.13.0
  fixed: 3.13.1
- what: FindCURL reports protocols that the library lacks, and misses the first that it has.
  case: regressions/curl-missing-protocol
  lookups: find_package CURL
  since: 3.14.0
  fixed: 3.18.2
- what: find_package(GLU) warns that FindOpenGL uses another name.
  case: regressions/glu-name-mismatch
  lookups: find_package GLU
  since: 3.17.0
  fixed: 3.18.2
- what: A GCC whose sysroot is / puts //usr ahead of /usr/local among the system prefixes.
  case: regressions/compiler-sysroot-is-the-root
  since: 3.18.0
  fixed: 3.18.2
- what: With an Android NDK as the target, no lookup searches PATH.
  case: regressions/android-program-on-path
  since: 3.20.0
  fixed: [3.20.6, 3.21.3]
- what: Start files in /lib/<arch>, outside /usr, do not give the library architecture, so lib/<arch> may be missed.
  case: regressions/architecture-of-start-files
  since: 3.20.0
  fixed: 3.22.1
- what: FindGTest leaves GTEST_INCLUDE_DIRS unset when it loads GoogleTest's config file.
  case: regressions/gtest-include-directories-with-config
  lookups: find_package GTest
  since: 3.20.0
- what: With CMP0126 NEW, an earlier variable such as <prefix>_FOUND hides the result of pkg_check_modules.
  case: regressions/pkg-config-result-replaces-variable
  lookups: [pkg_check_modules, pkg_search_module]
  since: 3.21.0
  fixed: 3.21.2
- what: FindPkgConfig prefers pkgconf to a pkg-config in the same directory.
  case: regressions/pkg-config-before-pkgconf
  lookups: find_package PkgConfig
  since: 3.22.0
  fixed: 3.22.1
- what: FindGLUT leaves GLUT_INCLUDE_DIR unset when pkg-config knows GLUT.
  case: regressions/glut-from-pkg-config
  lookups: find_package GLUT
  since: 3.22.0
  fixed: 3.22.2
- what: A bad condition of while() in a package's file is an error, where it used to be ignored.
  case: regressions/while-in-a-config-file
  since: 3.22.0
  fixed: 3.22.3
- what: pkg_check_modules leaves PKG_CONFIG_ALLOW_SYSTEM_LIBS set in the environment.
  case: regressions/pkg-config-restores-environment
  lookups: [pkg_check_modules, pkg_search_module]
  since: 3.22.0
  fixed: 3.22.5
- what: find_package(Vulkan REQUIRED FATAL_ERROR) fails, since the stray word has become a component.
  case: regressions/vulkan-stray-argument
  lookups: find_package Vulkan
  since: 3.24.0
  fixed: 3.24.1
- what: A package that FetchContent overrides is turned down for an EXACT version, and an installed copy is taken.
  case: regressions/fetched-package-exact-version
  since: 3.24.0
  fixed: 3.24.2
- what: A provider that makes another dependency available is not asked again for the first.
  case: regressions/provider-asked-again
  since: 3.24.0
  fixed: 3.24.2
- what: NO_CMAKE_INSTALL_PREFIX does not skip the staging prefix.
  case: regressions/staging-prefix-is-skipped
  since: 3.24.0
  fixed: 3.24.2
- what: CMAKE_FIND_USE_INSTALL_PREFIX does not bring back the staging prefix.
  case: regressions/staging-prefix-is-brought-back
  since: 3.24.0
  fixed: 3.24.2
- what: FindZLIB drops the empty entry of CMAKE_FIND_LIBRARY_PREFIXES, so later lookups miss <name>.lib.
  case: regressions/zlib-keeps-library-prefixes
  lookups: find_package ZLIB
  since: 3.24.0
  fixed: 3.24.2
- what: Skipping an install prefix that is not among the system prefixes drops the last of them instead.
  case: search/install-prefix-no-longer-listed
  since: 3.24.0
  fixed: 4.0.0
- what: Skipping the install prefix crashes if CMAKE_SYSTEM_PREFIX_PATH is empty.
  case: regressions/install-prefix-of-an-empty-list
  since: 3.24.0
  fixed: 4.0.0
- what: For Windows, find_library takes a lib<name>.a of the GNU toolchain ahead of a later <name>.lib.
  case: regressions/msvc-library-is-not-an-archive
  since: 3.25.0
  fixed: 3.25.1
- what: LINUX is set for Android, so lookups that it guards are made.
  case: regressions/android-is-not-linux
  since: 3.25.0
  fixed: 3.25.1
- what: A macro that another directory defined is accepted as a VALIDATOR.
  case: regressions/macro-validator-from-elsewhere
  since: 3.25.0
  fixed: 4.4.0
- what: A version file from write_basic_package_version_file turns down a consumer that has enabled no language.
  case: regressions/version-file-without-pointer-size
  since: 3.26.0
  fixed: 3.26.1
- what: An empty OPENSSL_ROOT_DIR makes FindOpenSSL search nowhere else.
  case: regressions/openssl-empty-root
  lookups: find_package OpenSSL
  since: 3.27.0
  fixed: 3.27.1
- what: FindFreetype fails if freetype's config file does not define the target `freetype`.
  case: regressions/freetype-config-without-target
  lookups: find_package Freetype
  since: 3.28.0
  fixed: 3.28.3
- what: FindTIFF asks for the package `tiff`, and so misses the TiffConfig.cmake that libtiff installs.
  case: regressions/tiff-config-spelling
  lookups: find_package TIFF
  since: 3.28.0
  fixed: 3.28.4
- what: FindTIFF leaves TIFF_LIBRARY and TIFF_INCLUDE_DIR unset when it loads libtiff's config file.
  case: regressions/tiff-variables-with-config
  lookups: find_package TIFF
  since: 3.28.4
- what: FindJasper raises an error when it finds the library.
  case: regressions/jasper-configurations
  lookups: find_package Jasper
  since: 3.29.0
  fixed: 3.29.2
- what: A second project() of one name, as a fetched dependency may call, hides <name>_SOURCE_DIR behind a variable.
  case: regressions/project-called-twice
  since: 3.30.3
  fixed: 3.30.5
- what: FindSQLite3 raises an error if the package PkgConfig is disabled.
  case: regressions/sqlite-without-pkg-config
  lookups: find_package SQLite3
  since: 3.30.0
  fixed: 3.31.1
- what: Optional components become required when a find module hands over to Config mode.
  case: regressions/forwarded-optional-component
  since: 4.0.0
  fixed: 4.0.2
- what: A ~ in a directory from the environment, as in PATH or <Pkg>_ROOT, is not read as the home directory.
  case: regressions/tilde-in-the-environment
  since: 4.0.0
  fixed: 4.0.2
- what: A CPS component that requires another of its package links <Pkg>:<name>, which is no target.
  case: cps/targets/usage-requirements
  since: 4.0.0
  fixed: 4.0.2
- what: Finding a CPS package a second time is an error, because its targets are created again.
  case: regressions/cps-package-found-twice
  since: 4.0.0
  fixed: 4.0.2
- what: get_filename_component(REALPATH) takes link/.. for the parent of the link's target, which can move a prefix.
  case: commands/filename-absolute
  since: 4.0.0
  fixed: 4.0.2
- what: A package below a relative <Pkg>_ROOT is found, but its version file cannot be read.
  case: regressions/relative-root-keeps-version
  since: 4.0.0
  fixed: [4.0.5, 4.1.3]
- what: project() without a version defines <name>_VERSION as empty, so if(DEFINED) takes it for a found version.
  case: regressions/project-without-a-version
  since: 4.1.0
  fixed: 4.1.2
- what: GENEX_STRIP leaves parts of nested expressions in, as in the usage requirements of a package's target.
  case: regressions/genex-strip-nested
  since: 4.1.0
  fixed: 4.1.2
- what: A .cps file with a list or an object where a string belongs crashes find_package.
  case: regressions/cps-text-that-is-a-list
  since: 4.0.0
  fixed: 4.2.0
- what: A .cps file whose `requires` is a list crashes find_package.
  case: regressions/cps-requires-as-a-list
  since: 4.0.0
  fixed: 4.3.4
- what: A .cps file with a component that is no object, or whose `configurations` is a list, crashes find_package.
  case: regressions/cps-component-that-is-no-object
  since: 4.0.0
  fixed: 4.5.1
- what: A .cps file with a requirement or a configuration that is no object crashes find_package.
  case: regressions/cps-requirement-that-is-no-object
  since: 4.0.0
- what: A .cps file whose simple version is not made of numbers crashes find_package.
  case: regressions/cps-version-that-is-no-number
  since: 4.0.0
- what: cmake_pkg_config expands only the first reference to a variable in a value of a .pc file.
  case: commands/pkg-config-repeated-variable
  lookups: cmake_pkg_config
  since: 4.5.0
