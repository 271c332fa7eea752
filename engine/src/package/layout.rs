//! The directories below a prefix that may hold a package's config file.

use Format::{Cps, Script};
use Segment::{Any, AnyCase, Bundle, Fixed, Library, Name, NameAndMore};

use crate::release::{Change, change};

/// The language of a config file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Format {
    Script,
    /// The Common Package Specification.
    Cps,
}

/// One level of a layout. All but `Fixed` and `Library` match in any letter case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Segment {
    Fixed(&'static str),
    AnyCase(&'static str),
    /// `<name>`
    Name,
    /// `<name>*`
    NameAndMore,
    /// `<name>` and this ending.
    Bundle(&'static str),
    /// `*`
    Any,
    /// `(lib/<arch>|lib*|share)`
    Library,
}

#[derive(Debug)]
pub(super) struct Layout {
    pub(super) format: Format,
    pub(super) segments: &'static [Segment],
    pub(super) since: Option<Change>,
}

const fn row(format: Format, segments: &'static [Segment]) -> Layout {
    Layout {
        format,
        segments,
        since: None,
    }
}

impl Layout {
    const fn since(self, change: Change) -> Self {
        Self {
            since: Some(change),
            ..self
        }
    }
}

const CMAKE: Segment = AnyCase("cmake");
const CPS: Segment = AnyCase("cps");
const FRAMEWORK: Segment = Bundle(".framework");
const APP: Segment = Bundle(".app");

#[rustfmt::skip]
pub(super) const PLAIN: &[Layout] = &[
    // Windows conventions.
    row(Cps,    &[Name, CPS]),
    // The manual has `<name>/*/cps`, which no release searches; see `cps/search/table`.
    row(Cps,    &[Name, CPS, Any]),
    row(Cps,    &[CPS, Name]),
    row(Cps,    &[CPS, Name, Any]),
    row(Cps,    &[CPS]),
    row(Script, &[]),
    row(Script, &[CMAKE]),
    row(Script, &[NameAndMore]),
    row(Script, &[NameAndMore, CMAKE]),
    row(Script, &[NameAndMore, CMAKE, NameAndMore]).since(change::NAME_CMAKE_NAME_LAYOUT),
    // Unix conventions.
    row(Cps,    &[Library, Fixed("cps"), Name]),
    row(Cps,    &[Library, Fixed("cps"), Name, Any]),
    row(Cps,    &[Library, Fixed("cps")]),
    row(Script, &[Library, Fixed("cmake"), NameAndMore]),
    row(Script, &[Library, NameAndMore]),
    row(Script, &[Library, NameAndMore, CMAKE]),
    // A Unix tree inside a Windows one.
    row(Script, &[NameAndMore, Library, Fixed("cmake"), NameAndMore]).since(change::NESTED_UNIX_LAYOUTS),
    row(Script, &[NameAndMore, Library, NameAndMore]).since(change::NESTED_UNIX_LAYOUTS),
    row(Script, &[NameAndMore, Library, NameAndMore, CMAKE]).since(change::NESTED_UNIX_LAYOUTS),
];

/// What the rows of [`PLAIN`] have before the package's name. The large directories come last.
#[rustfmt::skip]
pub(super) const PLAIN_STARTS: &[&[Segment]] = &[
    &[], &[CPS], &[CMAKE], &[Library, Fixed("cps")], &[Library, Fixed("cmake")], &[Library],
];

#[rustfmt::skip]
pub(super) const FRAMEWORKS: &[Layout] = &[
    row(Cps,    &[FRAMEWORK, Fixed("Versions"), Any, Fixed("Resources"), CPS]),
    row(Cps,    &[FRAMEWORK, Fixed("Resources"), CPS]),
    row(Script, &[FRAMEWORK, Fixed("Resources")]),
    row(Script, &[FRAMEWORK, Fixed("Resources"), CMAKE]),
    row(Script, &[FRAMEWORK, Fixed("Versions"), Any, Fixed("Resources")]),
    row(Script, &[FRAMEWORK, Fixed("Versions"), Any, Fixed("Resources"), CMAKE]),
];

#[rustfmt::skip]
pub(super) const APP_BUNDLES: &[Layout] = &[
    row(Cps,    &[APP, Fixed("Contents/Resources"), CPS]),
    row(Script, &[APP, Fixed("Contents/Resources")]),
    row(Script, &[APP, Fixed("Contents/Resources"), CMAKE]),
];

/// For a directory of `CPS_PATH`: what is looked for in it, and then below what that gives.
pub(super) const CPS_PATH_NAMES: Layout = row(Cps, &[Name]);
pub(super) const CPS_PATH_PLACES: &[Layout] = &[row(Cps, &[Fixed("cps")]), row(Cps, &[])];

/// Never searched, but people put config files there. `--explain` points them out.
#[rustfmt::skip]
pub(super) const MISTAKEN: &[Layout] = &[
    row(Script, &[Library]),
    row(Script, &[Library, CMAKE]),
    row(Script, &[Library, CMAKE, Any]),
    row(Cps,    &[]),
];
