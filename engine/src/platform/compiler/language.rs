//! The languages that can be enabled.

use crate::path;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Language {
    // In the order of their claim to drive the linker.
    Asm,
    ObjC,
    C,
    Fortran,
    ObjCxx,
    Cxx,
}

pub(super) struct Traits {
    pub(super) name: &'static str,
    /// The environment variables that name the compiler and its flags.
    pub(super) compiler_variable: &'static str,
    pub(super) flags_variable: &'static str,
    pub(super) programs: &'static [&'static str],
    /// What follows `-x`.
    pub(super) input_kind: &'static str,
    /// The first is the usual one.
    pub(super) extensions: &'static [&'static str],
}

const C_PROGRAMS: &[&str] = &["cc", "gcc", "cl", "icx", "clang"];
const CXX_PROGRAMS: &[&str] = &["c++", "g++", "cl", "icpx", "clang++"];

impl Language {
    pub(super) const ALL: [Self; 6] = [
        Self::ObjC,
        Self::ObjCxx,
        Self::C,
        Self::Cxx,
        Self::Fortran,
        Self::Asm,
    ];

    #[rustfmt::skip]
    pub(super) fn traits(self) -> Traits {
        let (name, compiler_variable, flags_variable, programs, input_kind, extensions): (_, _, _, &[_], _, &[_]) = match self {
            Self::C => ("C", "CC", "CFLAGS", C_PROGRAMS, "c", &["c", "m"]),
            Self::Cxx => ("CXX", "CXX", "CXXFLAGS", CXX_PROGRAMS, "c++", &["cxx", "C", "M", "c++", "cc", "cpp", "mm", "CPP"]),
            Self::ObjC => ("OBJC", "OBJC", "OBJCFLAGS", C_PROGRAMS, "objective-c", &["m"]),
            Self::ObjCxx => ("OBJCXX", "OBJCXX", "OBJCXXFLAGS", CXX_PROGRAMS, "objective-c++", &["mm", "M"]),
            Self::Fortran => ("Fortran", "FC", "FFLAGS", &["gfortran", "f95"], "f95-cpp-input", &["F", "f", "f77", "F77", "f90", "F90", "for", "f95", "F95", "f03", "F03", "f08", "F08"]),
            Self::Asm => ("ASM", "ASM", "ASMFLAGS", C_PROGRAMS, "assembler-with-cpp", &["S", "s", "asm"]),
        };
        Traits { name, compiler_variable, flags_variable, programs, input_kind, extensions }
    }

    pub(crate) fn name(self) -> &'static str {
        self.traits().name
    }

    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|language| language.name() == name)
    }

    pub(crate) fn extension(self) -> &'static str {
        self.traits().extensions[0]
    }

    /// `CMAKE_<LANG>_<suffix>`.
    pub(crate) fn variable(self, suffix: &str) -> String {
        format!("CMAKE_{}_{suffix}", self.name())
    }

    pub(super) fn compiles(self, file: &str) -> bool {
        let extension = path::file_name(file).rsplit_once('.');
        extension.is_some_and(|(_, extension)| self.traits().extensions.contains(&extension))
    }
}
