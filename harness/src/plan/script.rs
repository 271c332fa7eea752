//! A plan as a shell script that rebuilds the sandbox and runs plain cmake.

use super::layout::{BUILD, HOME, ROOT, SOURCE, TEMP};
use super::{Change, Plan, Setting};
use crate::platform::Route;
use std::fmt::Write;

/// One prefix serves all scripts, since a whole one takes 700 MB. It has the harness's drive for shared memory.
const PREPARE_WINE: &str = r#"export WINEPREFIX="${XDG_CACHE_HOME:-$HOME/.cache}/cmconform-wine" WINEDEBUG=-all
mkdir -p "$WINEPREFIX"
[ -d "$WINEPREFIX/drive_c" ] || WINEDLLOVERRIDES=mscoree,mshtml,winemenubuilder.exe= wine wineboot
ln -sfn /dev/shm "$WINEPREFIX/dosdevices/y:"
"#;

/// `text` as one word of a POSIX shell.
pub(crate) fn quote(text: &str) -> String {
    // shlex also quotes commas, which mean something only inside braces.
    if !text.is_empty() && text.chars().all(|c| c.is_ascii_lowercase() || c == ',') {
        return text.to_owned();
    }
    shlex::try_quote(text).map_or_else(|_| quote(&text.replace('\0', "")), Into::into)
}

fn words<S: AsRef<str>>(words: impl IntoIterator<Item = S>) -> String {
    words
        .into_iter()
        .map(|word| quote(word.as_ref()))
        .collect::<Vec<_>>()
        .join(" ")
}

/// `cmake` is the program to run unless the script's user sets `CMAKE`.
pub(crate) fn write(plan: &Plan<'_>, setting: &Setting, cmake: &str) -> String {
    let sandbox = quote(&plan.layout.actual(""));
    let mut out = format!(
        "#!/bin/sh\n# Plants the case afresh and configures it. Set CMAKE to try another binary.\n\
         set -e\ndefault={}\ncmake=$(command -v \"${{CMAKE:-$default}}\") || \
         {{ echo 'set CMAKE to a cmake binary' >&2; exit 2; }}\n\
         mkdir -p {sandbox}\ncd {sandbox}\nrm -rf {ROOT} {SOURCE} {BUILD} {HOME} {TEMP}\n",
        quote(cmake)
    );
    if plan.registry.iter().next().is_some() {
        out.push_str(
            "echo 'note: this script does not set the registry values that the case lists' >&2\n",
        );
    }
    let mut launcher = "";
    if setting.target.route == Route::Wine {
        out.push_str(PREPARE_WINE);
        launcher = "WINEPREFIX=\"$WINEPREFIX\" WINEDEBUG=-all \"$(command -v wine)\" ";
    }
    for configure in &plan.configures {
        out.push('\n');
        configure
            .changes
            .iter()
            .for_each(|change| write_change(&mut out, change));
        let environment = words(
            configure
                .environment
                .iter()
                .map(|(name, value)| format!("{name}={value}")),
        );
        let arguments = words(
            configure
                .arguments
                .iter()
                .chain(&setting.directory_arguments(&plan.layout)),
        );
        let _ = writeln!(
            out,
            "status=0\n(cd {BUILD} && env -i -- {environment} {launcher}\"$cmake\" {arguments}) || status=$?"
        );
        let _ = writeln!(
            out,
            "sed -e 's/<|cmconform|>$//' -e 's/<|cmconform|>/ /g' {}",
            super::RECORD
        );
    }
    out + "exit $status\n"
}

fn write_change(out: &mut String, change: &Change) {
    let clear = |path: &str| {
        format!(
            "mkdir -p {} && rm -f {}",
            quote(path.rsplit_once('/').map_or(".", |(parent, _)| parent)),
            quote(path)
        )
    };
    let _ = match change {
        Change::Remove(path) => writeln!(out, "rm -rf {}", quote(path)),
        Change::Directory(path) => writeln!(out, "mkdir -p {}", quote(path)),
        Change::Link { path, target } => writeln!(
            out,
            "{} && ln -s -- {} {}",
            clear(path),
            quote(target),
            quote(path)
        ),
        Change::File {
            path,
            content,
            executable,
        } => {
            let chmod = if *executable {
                format!(" && chmod +x {}", quote(path))
            } else {
                String::new()
            };
            writeln!(
                out,
                "{} && printf {} > {}{chmod}",
                clear(path),
                printf_arguments(content),
                quote(path)
            )
        }
    };
}

fn printf_arguments(content: &[u8]) -> String {
    match std::str::from_utf8(content) {
        Ok(text) if !text.contains('\0') => format!("%s '{}'", text.replace('\'', r"'\''")),
        _ => format!(
            "'{}'",
            content
                .iter()
                .map(|byte| format!("\\{byte:03o}"))
                .collect::<String>()
        ),
    }
}
