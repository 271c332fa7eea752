//! Where things lie in a sandbox, and the placeholders that stand for them.

use crate::platform::Platform;

pub(crate) const ROOT: &str = "root";
pub(crate) const SOURCE: &str = "source";
pub(crate) const BUILD: &str = "build";
pub(super) const HOME: &str = "home";
pub(crate) const TEMP: &str = "tmp";

const PLACEHOLDERS: [(&str, &str); 4] = [
    (ROOT, "$ROOT"),
    (SOURCE, "$SOURCE"),
    (BUILD, "$BUILD"),
    (HOME, "$HOME"),
];

/// A sandbox's directory, with forward slashes.
#[derive(Clone, Debug)]
pub(crate) struct Layout {
    /// As the subject spells it.
    seen: String,
    /// As the file system spells it, which differs under Wine.
    actual: String,
}

impl Layout {
    pub fn new(seen: String, actual: String) -> Self {
        Self { seen, actual }
    }

    pub fn seen(&self, relative: &str) -> String {
        format!("{}/{relative}", self.seen)
    }

    pub fn actual(&self, relative: &str) -> String {
        format!("{}/{relative}", self.actual)
    }

    pub fn directory_options(&self) -> Vec<String> {
        vec![
            "-S".to_owned(),
            self.seen(SOURCE),
            "-B".to_owned(),
            self.seen(BUILD),
        ]
    }

    /// The part of `path` below the sandbox.
    pub(super) fn relative<'a>(&self, path: &'a str) -> Option<&'a str> {
        path.strip_prefix(&self.seen)?
            .strip_prefix('/')
            .filter(|rest| !rest.contains(".."))
    }

    /// The sandbox's own name, which no answer may hold.
    pub fn name(&self) -> &str {
        self.seen.rsplit('/').next().unwrap_or_default()
    }

    /// What is left of the directory when CMake puts it below a root path.
    pub(super) fn without_drive(&self) -> &str {
        self.seen
            .split_once(':')
            .map_or(&self.seen, |(_, path)| path)
    }

    /// A placeholder for a value that is just the top of the sandbox's drive, whose letter is the machine's affair.
    pub fn abstract_drive<'a>(&self, value: &'a str) -> &'a str {
        match value.ends_with(":/") && self.seen.get(..3) == Some(value) {
            true => "$DRIVE/",
            false => value,
        }
    }

    /// Puts placeholders in place of the sandbox's paths.
    pub fn abstract_from(&self, text: &str) -> String {
        let mut text = text.to_owned();
        if text.contains(self.name()) {
            for spelling in [
                &self.seen,
                &self.seen.replace('/', "\\"),
                self.without_drive(),
            ] {
                text = replace_base(&text, spelling);
            }
        }
        text
    }
}

fn replace_base(text: &str, base: &str) -> String {
    let mut pieces = text.split(base);
    let mut out = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let below = piece.strip_prefix(['/', '\\']).unwrap_or_default();
        let known = PLACEHOLDERS.iter().find_map(|(directory, placeholder)| {
            Some([*placeholder, below.strip_prefix(directory)?])
        });
        out.extend(known.unwrap_or(["$SANDBOX", piece]));
    }
    out
}

/// Expands `$ROOT` and the shorthands for file names.
pub(crate) struct Names<'a> {
    pub layout: &'a Layout,
    pub platform: Platform,
}

impl Names<'_> {
    pub fn expand(&self, text: &str) -> String {
        self.platform
            .file_names(text)
            .replace("$ROOT", &self.layout.seen(ROOT))
    }
}

impl Platform {
    /// Expands `$SHARED(name)`, `$STATIC(name)` and `$EXE(name)`.
    pub fn file_names(self, text: &str) -> String {
        let mut pieces = text.split('$');
        let mut out = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let call = piece
                .split_once('(')
                .and_then(|(kind, rest)| Some((self.affixes(kind)?, rest.split_once(')')?)));
            match call {
                Some(((prefix, suffix), (name, rest))) => out.extend([prefix, name, suffix, rest]),
                None => out.extend(["$", piece]),
            }
        }
        out
    }

    fn affixes(self, kind: &str) -> Option<(&'static str, &'static str)> {
        Some(match (kind, self) {
            ("SHARED" | "STATIC", Self::Windows) => ("", ".lib"),
            ("SHARED", Self::Macos) => ("lib", ".dylib"),
            ("SHARED", Self::Linux) => ("lib", ".so"),
            ("STATIC", _) => ("lib", ".a"),
            ("EXE", Self::Windows) => ("", ".exe"),
            ("EXE", _) => ("", ""),
            _ => return None,
        })
    }
}
