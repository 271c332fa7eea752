//! The checks, by the ids that `--allow` takes, and what they find. `PACKAGES.md` has a row for each.

use super::witness::Witness;
use crate::platform::words;
use crate::project::Place;

words! {
    /// A column of the table, and a case of the report.
    Topic {
        Found = "found",
        Versions = "versions",
        Components = "components",
        Twice = "twice",
        Targets = "targets",
        Moved = "moved",
        Headers = "headers",
        Shapes = "shapes",
        Settings = "settings",
        PkgConfig = "pkg-config",
    }
}

impl Topic {
    pub fn claim(self) -> &'static str {
        match self {
            Self::Found => "It is found in its prefix",
            Self::Versions => "It accepts a request for its own version",
            Self::Components => "Its components load",
            Self::Twice => "It can be found twice",
            Self::Targets => "Its targets generate, and link into a program",
            Self::Moved => "It works from a moved copy",
            Self::Headers => "Its headers compile with what its targets give",
            Self::Shapes => "It works with other languages, directories, build types and policies",
            Self::Settings => "It leaves the consumer's settings alone",
            Self::PkgConfig => "Its .pc files work, and agree with its config file",
        }
    }
}

macro_rules! checks {
    ($($topic:ident: $($check:ident = $id:literal),+;)*) => {
        words! { Check { $($($check = $id,)+)* } }

        impl Check {
            pub fn topic(self) -> Topic {
                match self { $($(Self::$check)|+ => Topic::$topic,)* }
            }
        }
    };
}

checks! {
    Found: NotFound = "not-found", OtherCopy = "other-copy", MissingDependency = "missing-dependency",
        LoadError = "load-error", Crash = "crash", Hang = "hang";
    Versions: OwnVersion = "own-version", NoVersion = "no-version", LaterVersion = "later-version";
    Components: Component = "component", IgnoredComponent = "ignored-component";
    Twice: Twice = "twice", Reconfigure = "reconfigure";
    Targets: MissingTarget = "missing-target", MissingFile = "missing-file", Link = "link",
        UndefinedSymbol = "undefined-symbol", Variables = "variables", BuilderTree = "builder-tree",
        AbsolutePath = "absolute-path", SystemPath = "system-path";
    Moved: Moved = "moved";
    Headers: MissingHeader = "missing-header", MainHeader = "main-header", CxxStandard = "cxx-standard",
        NoHeaders = "no-headers", OtherHeader = "other-header";
    Shapes: CxxOnly = "cxx-only", COnly = "c-only", Siblings = "siblings", Function = "function",
        BuildType = "build-type", OldPolicies = "old-policies", NewPolicies = "new-policies";
    Settings: SettingReplaced = "setting-replaced", SettingExtended = "setting-extended",
        DirectorySetting = "directory-setting", Werror = "werror", WarningFlags = "warning-flags";
    PkgConfig: PcBuild = "pc-build", PcVersion = "pc-version", PcLibrary = "pc-library";
}

/// Something that is wrong with a package. It is a failure if it has a witness, and else a warning.
#[derive(Clone, Debug)]
pub(crate) struct Defect {
    pub check: Check,
    pub message: String,
    /// What CMake or the build printed.
    pub evidence: String,
    pub place: Option<Place>,
    /// Only a cause that was observed.
    pub why: Option<String>,
    pub cure: Option<String>,
    pub witness: Option<Witness>,
}

impl Defect {
    pub(super) fn new(check: Check, message: impl Into<String>) -> Self {
        Self {
            check,
            message: message.into(),
            evidence: String::new(),
            place: None,
            why: None,
            cure: None,
            witness: None,
        }
    }

    pub(super) fn shown_by(mut self, witness: impl Into<Option<Witness>>) -> Self {
        self.witness = witness.into();
        self
    }

    pub(super) fn at(mut self, place: Option<Place>) -> Self {
        self.place = place.or(self.place);
        self
    }

    pub(super) fn because(mut self, why: impl Into<String>) -> Self {
        self.why = Some(why.into());
        self
    }

    pub(super) fn cured_by(mut self, cure: impl Into<String>) -> Self {
        self.cure = Some(cure.into());
        self
    }

    pub fn is_failure(&self) -> bool {
        self.witness.is_some()
    }
}
