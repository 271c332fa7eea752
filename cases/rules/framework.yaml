framework.modes: CMAKE_FIND_FRAMEWORK puts frameworks FIRST or LAST, or allows them ONLY or NEVER.
framework.default: {says: Frameworks come first unless told otherwise., platforms: [macos]}
framework.whole-pass: Frameworks are sought in every directory before or after anything else is, not directory by directory.
framework.named-header: A/b.h is found as A.framework/Headers/b.h; find_path then answers with the framework.
framework.scanned-header: Any name is also sought in the Headers of every framework in a directory; find_path then answers with Headers.
framework.scan-not-validated: {says: A header found by scanning is not shown to the validator., releases: ">=3.25"}
framework.library: The library A is found as the directory A.framework.
framework.xcframework: {says: A.xcframework is a library too and comes before A.framework., releases: ">=3.28"}
framework.paths: CMAKE_FRAMEWORK_PATH and CMAKE_SYSTEM_FRAMEWORK_PATH list directories of frameworks.
framework.bundle-modes: CMAKE_FIND_APPBUNDLE puts application bundles FIRST or LAST, or allows them ONLY or NEVER.
framework.bundle-program: {says: The program A is found as the executable that A.app declares., platforms: [macos]}
