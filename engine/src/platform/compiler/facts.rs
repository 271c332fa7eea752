//! What a compiler's predefined macros say about it.

use rustc_hash::FxHashMap;

use super::Dialect;
use super::implicit::Implicit;

/// Whose options and language levels a compiler has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Family {
    Gnu,
    Clang,
    AppleClang,
    IntelLlvm,
    Intel,
    NvidiaHpc,
    Msvc,
    Unknown,
}

/// Each family's `CMAKE_<LANG>_COMPILER_ID`, and the macros that give it away. Imitators come
/// before those they imitate.
const FAMILIES: [(Family, &str, &[&str]); 7] = [
    (Family::IntelLlvm, "IntelLLVM", &["__INTEL_LLVM_COMPILER"]),
    (Family::Intel, "Intel", &["__INTEL_COMPILER"]),
    (Family::NvidiaHpc, "NVHPC", &["__NVCOMPILER"]),
    (
        Family::AppleClang,
        "AppleClang",
        &["__clang__", "__apple_build_version__"],
    ),
    (Family::Clang, "Clang", &["__clang__"]),
    (Family::Gnu, "GNU", &["__GNUC__"]),
    (Family::Msvc, "MSVC", &["_MSC_VER"]),
];

impl Family {
    /// By `CMAKE_<LANG>_COMPILER_ID`, which a toolchain file may have set.
    pub(super) fn named(id: &str) -> Self {
        let found = FAMILIES.iter().find(|(_, name, _)| *name == id);
        found.map_or(Self::Unknown, |(family, ..)| *family)
    }
}

/// Compilers that CMake tells from the GCC or Clang that they imitate, and cmfind does not describe.
#[rustfmt::skip]
const STRANGERS: [(&str, &str); 11] = [
    ("__ARMCOMPILER_VERSION", "ARMClang"), ("__ti__", "TIClang"), ("__open_xl__", "IBMClang"),
    ("__ibmxl__", "XLClang"), ("__CLANG_FUJITSU", "FujitsuClang"), ("__cray__", "CrayClang"), ("__QNX__", "QCC"),
    ("__LCC__", "LCC"), ("__flang__", "LLVMFlang"), ("__TINYC__", "TinyCC"), ("__SDCC", "SDCC"),
];

/// All of a row's macros must be there; `=` gives a value.
#[rustfmt::skip]
const PROCESSORS: [(&str, &str); 29] = [
    ("__APPLE__ __arm64__", "arm64"), ("__aarch64__", "aarch64"), ("__ARM_ARCH=7", "armv7"), ("__ARM_ARCH=6", "armv6"),
    ("__ARM_ARCH=5", "armv5"), ("__alpha", "alpha"), ("__x86_64__", "x86_64"), ("__i686__", "i686"),
    ("__i586__", "i586"), ("__i486__", "i486"), ("__i386__", "i386"), ("__loongarch64", "loongarch64"),
    ("__m68k__", "m68k"), ("__mips64 _MIPSEL", "mips64el"), ("__mips64", "mips64"), ("__mips__ _MIPSEL", "mipsel"),
    ("__mips__", "mips"), ("__riscv_xlen=64", "riscv64"), ("__riscv_xlen=32", "riscv32"), ("__s390x__", "s390x"),
    ("__s390__", "s390"), ("__sparc64__", "sparcv9"), ("__sparc__", "sparc"), ("__hppa__", "parisc"),
    ("__powerpc64__ __LITTLE_ENDIAN__", "ppc64le"), ("__powerpc64__", "ppc64"), ("__powerpc__", "ppc"),
    ("__wasm64__", "wasm64"), ("__wasm32__", "wasm32"),
];

#[rustfmt::skip]
const PLATFORMS: [(&str, &str); 11] = [
    ("__linux__", "Linux"), ("__MSYS__", "MSYS"), ("__CYGWIN__", "Cygwin"), ("__MINGW32__", "MinGW"),
    ("__APPLE__", "Darwin"), ("_WIN32", "Windows"), ("__FreeBSD__", "FreeBSD"),
    ("__NetBSD__", "NetBSD"), ("__OpenBSD__", "OpenBSD"), ("__sun", "SunOS"), ("__HAIKU__", "Haiku"),
];

const MICROSOFT_ARCHITECTURES: [(&str, &str); 4] = [
    ("_M_ARM64EC", "ARM64EC"),
    ("_M_X64", "x64"),
    ("_M_IX86", "X86"),
    ("_M_ARM64", "ARM64"),
];

/// All that is read of a compiler that cannot list its macros.
#[rustfmt::skip]
pub(super) const MICROSOFT_MACROS: [&str; 19] = [
    "_MSC_VER", "_MSC_FULL_VER", "_MSC_BUILD", "_MSVC_LANG", "__cplusplus", "__STDC_VERSION__",
    "_WIN32", "_WIN64", "_M_ARM64EC", "_M_X64", "_M_IX86", "_M_ARM64", "__clang__", "__clang_major__",
    "__clang_minor__", "__clang_patchlevel__", "__INTEL_LLVM_COMPILER", "__INTEL_COMPILER",
    "__INTEL_COMPILER_UPDATE",
];

pub(in crate::platform) struct Facts {
    pub(super) macros: FxHashMap<String, String>,
    pub(super) dialect: Dialect,
    pub(super) implicit: Implicit,
    /// The one that the compiler was built with; empty if it has none.
    pub(super) sysroot: String,
    /// What the linker says when it is asked for its version.
    pub(super) linker_banner: String,
    /// The flags for compiling and for linking that it was asked with.
    pub(super) flags: [Vec<String>; 2],
}

impl Facts {
    pub(super) fn defines(&self, name: &str) -> bool {
        self.macros.contains_key(name)
    }

    pub(super) fn number(&self, name: &str) -> Option<u64> {
        self.macros.get(name)?.trim_end_matches('L').parse().ok()
    }

    fn row(&self) -> (Family, &'static str) {
        let found =
            (FAMILIES.iter()).find(|(_, _, signs)| signs.iter().all(|sign| self.defines(sign)));
        found.map_or((Family::Unknown, ""), |(family, id, _)| (*family, id))
    }

    pub(super) fn family(&self) -> Family {
        self.row().0
    }

    pub(super) fn id(&self) -> &'static str {
        self.row().1
    }

    pub(super) fn version(&self) -> Vec<u64> {
        let parts = |names: &[&str]| names.iter().filter_map(|name| self.number(name)).collect();
        let whole = |name| self.number(name).unwrap_or_default();
        match self.family() {
            Family::Gnu => parts(&["__GNUC__", "__GNUC_MINOR__", "__GNUC_PATCHLEVEL__"]),
            Family::Clang | Family::AppleClang => parts(&[
                "__clang_major__",
                "__clang_minor__",
                "__clang_patchlevel__",
                "__apple_build_version__",
            ]),
            Family::NvidiaHpc => parts(&[
                "__NVCOMPILER_MAJOR__",
                "__NVCOMPILER_MINOR__",
                "__NVCOMPILER_PATCHLEVEL__",
            ]),
            Family::IntelLlvm => {
                let packed = whole("__INTEL_LLVM_COMPILER");
                vec![packed / 10_000, packed / 100 % 100, packed % 100]
            }
            Family::Intel => match whole("__INTEL_COMPILER") {
                year @ 2021.. => vec![year, whole("__INTEL_COMPILER_UPDATE"), 0],
                packed => vec![
                    packed / 100,
                    packed / 10 % 10,
                    whole("__INTEL_COMPILER_UPDATE"),
                ],
            },
            Family::Msvc => {
                let (short, full) = (whole("_MSC_VER"), whole("_MSC_FULL_VER"));
                vec![
                    short / 100,
                    short % 100,
                    full % 100_000,
                    whole("_MSC_BUILD"),
                ]
            }
            Family::Unknown => Vec::new(),
        }
    }

    fn first_defined(&self, table: &[(&str, &'static str)]) -> &'static str {
        let found = table.iter().find(|(name, _)| self.defines(name));
        found.map_or("", |(_, meaning)| meaning)
    }

    pub(super) fn platform(&self) -> &'static str {
        self.first_defined(&PLATFORMS)
    }

    /// CMake's name for the compiler, if it is one that cmfind would take for another.
    pub(super) fn stranger(&self) -> Option<&'static str> {
        Some(self.first_defined(&STRANGERS)).filter(|name| !name.is_empty())
    }

    pub(super) fn processor(&self) -> &'static str {
        let holds = |sign: &str| match sign.split_once('=') {
            Some((name, value)) => self.macros.get(name).is_some_and(|own| own == value),
            None => self.defines(sign),
        };
        let found = PROCESSORS
            .iter()
            .find(|(signs, _)| signs.split(' ').all(holds));
        found.map_or("", |(_, name)| name)
    }

    pub(super) fn microsoft_architecture(&self) -> &'static str {
        self.first_defined(&MICROSOFT_ARCHITECTURES)
    }

    pub(super) fn pointer_size(&self) -> Option<u64> {
        let on_windows = if self.defines("_WIN64") { 8 } else { 4 };
        (self.number("__SIZEOF_POINTER__")).or(self.defines("_WIN32").then_some(on_windows))
    }

    pub(super) fn byte_order(&self) -> &'static str {
        match self.macros.get("__BYTE_ORDER__") {
            Some(order) if order.contains("BIG") => "BIG_ENDIAN",
            _ => "LITTLE_ENDIAN",
        }
    }

    pub(super) fn abi(&self) -> &'static str {
        match self.defines("__ELF__") {
            true if self.defines("__x86_64__") && self.defines("__ILP32__") => "ELF X32",
            true => "ELF",
            false => "",
        }
    }
}

/// The macros of lines that read `<marker> NAME VALUE`. A name may be in quotes.
pub(super) fn parse_macros(output: &str, marker: &str) -> FxHashMap<String, String> {
    (output.lines())
        .filter_map(|line| {
            line.trim_ascii()
                .strip_prefix(marker)?
                .trim_ascii()
                .split_once(' ')
        })
        .map(|(name, value)| {
            (
                name.trim_matches('"').to_owned(),
                value.trim_ascii().to_owned(),
            )
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use rstest::rstest;

    #[rstest]
    #[case("__GNUC__ 12,__GNUC_MINOR__ 2,__GNUC_PATCHLEVEL__ 0", "GNU", &[12, 2, 0])]
    #[case("__GNUC__ 4,__clang__ 1,__clang_major__ 14,__clang_minor__ 0,__clang_patchlevel__ 6", "Clang", &[14, 0, 6])]
    #[case(
        "__clang__ 1,__clang_major__ 15,__clang_minor__ 0,__clang_patchlevel__ 0,__apple_build_version__ 15000309",
        "AppleClang",
        &[15, 0, 0, 15_000_309]
    )]
    #[case("__clang__ 1,__INTEL_LLVM_COMPILER 20240102", "IntelLLVM", &[2024, 1, 2])]
    #[case("\"_MSC_VER\" 1938,\"_MSC_FULL_VER\" 193833135,\"_MSC_BUILD\" 0", "MSVC", &[19, 38, 33135, 0])]
    #[case("__TINYC__ 927", "", &[])]
    fn tells_compilers_apart(#[case] macros: &str, #[case] id: &str, #[case] version: &[u64]) {
        let facts = Facts {
            macros: parse_macros(
                &format!("#define {}", macros.replace(',', "\r\n#define ")),
                "#define",
            ),
            dialect: Dialect::Gnu,
            implicit: Implicit::default(),
            sysroot: String::new(),
            linker_banner: String::new(),
            flags: Default::default(),
        };
        assert_eq!((facts.id(), facts.version().as_slice()), (id, version));
    }
}
