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
        let (name, compiler_variable, flags_variable, input_kind) = match self {
            Self::C => ("C", "CC", "CFLAGS", "c"),
            Self::Cxx => ("CXX", "CXX", "CXXFLAGS", "c++"),
            Self::ObjC => ("OBJC", "OBJC", "OBJCFLAGS", "objective-c"),
            Self::ObjCxx => ("OBJCXX", "OBJCXX", "OBJCXXFLAGS", "objective-c++"),
            Self::Fortran => ("Fortran", "FC", "FFLAGS", "f95-cpp-input"),
            Self::Asm => ("ASM", "ASM", "ASMFLAGS", "assembler-with-cpp"),
        };
        let programs = match self {
            Self::C | Self::ObjC | Self::Asm => C_PROGRAMS,
            Self::Cxx | Self::ObjCxx => CXX_PROGRAMS,
            Self::Fortran => &["gfortran", "f95"],
        };
        let extensions: &[_] = match self {
            Self::C => &["c", "m"],
            Self::Cxx => &["cxx", "C", "M", "c++", "cc", "cpp", "mm", "CPP"],
            Self::ObjC => &["m"],
            Self::ObjCxx => &["mm", "M"],
            Self::Fortran => &["F", "f", "f77", "F77", "f90", "F90", "for", "f95", "F95", "f03", "F03", "f08", "F08"],
            Self::Asm => &["S", "s", "asm"],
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
