//! What Xcode's tools say, and the SDKs that come with it. A cross toolchain may bring the same tools.

use crate::lang::native_path::find_program;
use crate::lang::{Interpreter, value};
use crate::platform::launch;
use crate::release::change;

/// Where a program is looked for when there is no `PATH`.
const USUAL_TOOLS: &str = "/usr/bin";

fn ask(cx: &Interpreter, tool: &str, arguments: &[&str]) -> Option<String> {
    let program = match cx.environment.get("PATH") {
        Some(_) => find_program(cx, tool),
        None => find_program(cx, &format!("{USUAL_TOOLS}/{tool}")),
    }?;
    launch::answer(cx, &[&[program.as_str()], arguments].concat())
}

fn ask_directory(cx: &Interpreter, tool: &str, arguments: &[&str]) -> Option<String> {
    ask(cx, tool, arguments).filter(|directory| cx.files.is_dir(directory))
}

pub(super) fn developer_directory(cx: &Interpreter) -> Option<String> {
    ask_directory(cx, "xcode-select", &["-print-path"])
}

/// The first two parts of this Mac's version.
pub(super) fn host_version(cx: &Interpreter) -> Option<String> {
    let version = ask(cx, "sw_vers", &["-productVersion"])?;
    Some(leading_version(&version).unwrap_or(&version).to_owned())
}

/// The directory of an SDK such as `iphoneos`.
pub(super) fn named_sdk(cx: &Interpreter, name: &str) -> Option<String> {
    if cx.has(change::SDK_NAMES_GO_TO_XCRUN) {
        ask_directory(cx, "xcrun", &["-sdk", name, "--show-sdk-path"])
    } else {
        ask_directory(cx, "xcodebuild", &["-sdk", name, "-version", "Path"])
    }
}

/// The SDK that the compiler takes when it is given none.
pub(super) fn implied_sdk(cx: &Interpreter) -> Option<String> {
    ask_directory(cx, "xcrun", &["--show-sdk-path"])
}

/// The directory that holds the SDKs for macOS, in Xcode or in its command line tools.
pub(super) struct Sdks(String);

impl Sdks {
    pub(super) fn below(cx: &Interpreter, developer: &str) -> Option<Self> {
        (["Platforms/MacOSX.platform/Developer/SDKs", "SDKs"].into_iter())
            .map(|place| format!("{developer}/{place}"))
            .find(|directory| {
                cx.files
                    .list(directory)
                    .is_some_and(|all| !all.entries().is_empty())
            })
            .map(Self)
    }

    pub(super) fn directory(&self) -> &str {
        &self.0
    }

    pub(super) fn path(&self, version: &str) -> String {
        format!("{}/MacOSX{version}.sdk", self.0)
    }

    pub(super) fn newest_version(&self, cx: &Interpreter) -> Option<String> {
        let listing = cx.files.list(&self.0)?;
        let counts = |name: &&String| {
            !cx.has(change::NEWEST_SDK_WINS) || cx.files.is_dir(&format!("{}/{name}", self.0))
        };
        (listing
            .entries()
            .iter()
            .map(|entry| &entry.name)
            .filter(counts))
        .filter_map(|name| sdk_version(name))
        .max_by(|left, right| value::compare_versions(cx.release, left, right))
        .map(str::to_owned)
    }
}

/// The `14.2` of a path that holds `MacOSX14.2.sdk`.
pub(super) fn sdk_version(path: &str) -> Option<&str> {
    (path.split('/'))
        .find_map(|name| leading_version(name.strip_prefix("MacOSX")?.strip_suffix(".sdk")?))
}

/// The `14.2` of `14.2.1` or `14.2u`.
fn leading_version(text: &str) -> Option<&str> {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let major = digits(text);
    let minor = digits(text[major..].strip_prefix('.')?);
    (major > 0 && minor > 0).then(|| &text[..=major + minor])
}
