//! The program inside a macOS application bundle.

use crate::lang::Interpreter;
use crate::path;

/// The executable that the bundle's `Info.plist` names. Without one, and when the list is in
/// Apple's binary format, the bundle's own name is tried.
pub(super) fn executable(cx: &Interpreter, bundle: &str) -> Option<String> {
    if !cx.files.is_dir(bundle) {
        return None;
    }
    let properties = cx
        .files
        .read_text(&format!("{bundle}/Contents/Info.plist"))
        .unwrap_or_default();
    let name = declared_name(&properties).or(path::file_name(bundle).strip_suffix(".app"))?;
    Some(format!("{bundle}/Contents/MacOS/{name}")).filter(|program| cx.files.is_file(program))
}

fn declared_name(properties: &str) -> Option<&str> {
    let (_, following) = properties.split_once("<key>CFBundleExecutable</key>")?;
    Some(
        following
            .trim_ascii_start()
            .strip_prefix("<string>")?
            .split_once("</string>")?
            .0,
    )
}
