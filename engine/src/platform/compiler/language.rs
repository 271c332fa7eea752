//! The languages that can be enabled.

use crate::lang::Interpreter;
use crate::release::change;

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
    /// The system's usual compiler, then those that have a cross toolchain's prefix, then the rest.
    pub(super) programs: [&'static str; 3],
    /// What follows `-x`.
    pub(super) input_kind: &'static str,
}

const C_PROGRAMS: [&str; 3] = ["cc", "cc gcc", "cl bcc xlc icx clang"];
const CXX_PROGRAMS: [&str; 3] = ["c++", "c++ g++", "aCC cl bcc xlC icpx icx clang++"];
const FORTRAN_PROGRAMS: [&str; 3] = [
    "f95",
    "",
    "ftn ifx ifort nvfortran pgfortran flang gfortran",
];

impl Language {
    pub(crate) const ALL: [Self; 6] = [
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
            Self::Fortran => FORTRAN_PROGRAMS,
        };
        Traits { name, compiler_variable, flags_variable, programs, input_kind }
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
        match self {
            Self::C => "c",
            Self::Cxx => "cxx",
            Self::ObjC => "m",
            Self::ObjCxx => "mm",
            Self::Fortran => "F",
            Self::Asm => "S",
        }
    }

    /// `CMAKE_<LANG>_<suffix>`.
    pub(crate) fn variable(self, suffix: &str) -> String {
        format!("CMAKE_{}_{suffix}", self.name())
    }

    /// The endings of its source files.
    pub(super) fn extensions(self, cx: &Interpreter) -> Vec<&'static str> {
        let since = |change, endings| if cx.has(change) { endings } else { "" };
        let parts: &[&str] = match self {
            Self::C => &["c m"],
            Self::Cxx => &[
                "C M c++ cc cpp cxx",
                since(change::OBJECTIVE_SOURCES_AS_CXX, "m"),
                "mm",
                since(change::MPP_SOURCES, "mpp"),
                "CPP",
                since(change::MODULE_SOURCES, "ixx cppm"),
                since(change::MORE_MODULE_SOURCES, "ccm cxxm c++m"),
            ],
            Self::ObjC => &["m"],
            Self::ObjCxx => &["M mm"],
            Self::Fortran => &[
                "f F fpp FPP f77 F77 f90 F90 for For FOR f95 F95",
                since(change::MORE_MODULE_SOURCES, "f03 F03 f08 F08"),
            ],
            Self::Asm => &["s S asm"],
        };
        parts
            .iter()
            .flat_map(|part| part.split_ascii_whitespace())
            .collect()
    }
}
