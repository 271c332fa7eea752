//! What only macOS, Windows and their compilers show.

table! {
    changes {
        /// A cross build's `CMAKE_OSX_DEPLOYMENT_TARGET` is not lowered to the host's version
        CROSS_BUILDS_KEEP_OLDEST_MACOS: (3, 7), "platform/apple-sdk-search";
        /// `CMAKE_OSX_DEPLOYMENT_TARGET` needs no SDK with a version that is as high
        ANY_SDK_FOR_OLDEST_MACOS: (3, 7), "platform/apple-sdk-name";
        /// On Windows, hexadecimal text is a number in a condition, and a version's parts saturate as elsewhere
        UNIVERSAL_C_RUNTIME: (3, 10), "language/if-truth";
        /// `xcrun` finds the SDK of a name, where `xcodebuild` did
        SDK_NAMES_GO_TO_XCRUN: (3, 17), "platform/apple-sdk-name";
        /// The default macOS SDK is the newest, not that of the deployment target or the host
        NEWEST_SDK_WINS: (3, 19), "platform/apple-sdk-search";
        /// `CMAKE_OSX_SYSROOT` is empty by default, and the searches use the SDK that `xcrun` names
        SDK_IS_IMPLIED: (4, 0), "platform/apple-sdk-search";
        /// A cross build does not read `MACOSX_DEPLOYMENT_TARGET`
        CROSS_BUILDS_IGNORE_HOST_MACOS: (4, 4), "platform/apple-sdk-name";
        /// On macOS and Windows, a module that is named in another letter case than its file gets a warning
        MODULE_CASE_IS_CHECKED: (4, 4), "modules/name-in-another-case";
    }
    policies {}
}
