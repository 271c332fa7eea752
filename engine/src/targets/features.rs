//! Compile features, and the language standard that each needs.

use crate::release::{Release, change};

/// Each language's prefix, and its standards from oldest to newest.
const STANDARDS: [(&str, &str, &[u16]); 4] = [
    ("C", "c_", &[90, 99, 11, 17, 23]),
    ("CXX", "cxx_", &[98, 11, 14, 17, 20, 23, 26]),
    ("CUDA", "cuda_", &[3, 11, 14, 17, 20, 23, 26]),
    ("HIP", "hip_", &[98, 11, 14, 17, 20, 23, 26]),
];

/// The features that name one construct, by the standard that brought them.
const CONSTRUCTS: [(&str, u16, &str); 6] = [
    ("C", 90, "function_prototypes"),
    ("C", 99, "restrict variadic_macros"),
    ("C", 11, "static_assert"),
    ("CXX", 98, "template_template_parameters"),
    (
        "CXX",
        11,
        "alias_templates alignas alignof attributes auto_type constexpr decltype \
        decltype_incomplete_return_types default_function_template_args defaulted_functions \
        defaulted_move_initializers delegating_constructors deleted_functions \
        enum_forward_declarations explicit_conversions extended_friend_declarations \
        extern_templates final func_identifier generalized_initializers inheriting_constructors \
        inline_namespaces lambdas local_type_template_args long_long_type noexcept \
        nonstatic_member_init nullptr override range_for raw_string_literals \
        reference_qualified_functions right_angle_brackets rvalue_references sizeof_member \
        static_assert strong_enums thread_local trailing_return_types unicode_literals \
        uniform_initialization unrestricted_unions user_literals variadic_macros \
        variadic_templates",
    ),
    (
        "CXX",
        14,
        "aggregate_default_initializers attribute_deprecated binary_literals \
        contextual_conversions decltype_auto digit_separators generic_lambdas \
        lambda_init_captures relaxed_constexpr return_type_deduction variable_templates",
    ),
];

/// A language standard. Those of one language compare by age.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Standard {
    pub(crate) language: &'static str,
    age: usize,
    /// As in `CXX_STANDARD`: 98, 11, 17.
    pub(crate) number: u16,
}

impl Standard {
    pub(crate) fn new(language: &str, number: u16) -> Option<Self> {
        let (language, _, numbers) = STANDARDS.iter().find(|(name, ..)| *name == language)?;
        let age = numbers.iter().position(|known| *known == number)?;
        Some(Self {
            language,
            age,
            number,
        })
    }

    pub(crate) fn parse(language: &str, number: &str) -> Option<Self> {
        Self::new(language, number.parse().ok()?)
    }

    /// Whether the release has the feature that is named after the standard.
    fn is_feature(self, release: Release) -> bool {
        release.has(match (self.language, self.number) {
            (_, 26) => change::CXX_26_FEATURE,
            ("C", 17 | 23) => change::C_17_AND_23,
            (_, 23) => change::CXX_23,
            (_, 20) => change::CXX_20,
            _ => change::STANDARD_FEATURES,
        })
    }

    /// `None` if the release has no such feature.
    pub(crate) fn needed_for(release: Release, feature: &str) -> Option<Self> {
        let (language, name) = (STANDARDS.iter())
            .find_map(|&(language, prefix, _)| Some((language, feature.strip_prefix(prefix)?)))?;
        let number = match name.strip_prefix("std_") {
            Some(digits) => {
                return Self::parse(language, digits)
                    .filter(|standard| standard.is_feature(release));
            }
            None => constructs(language)
                .find_map(|(number, known)| (known == name).then_some(number))?,
        };
        Self::new(language, number)
    }
}

/// The features that name one construct, each with the number of its standard.
pub(crate) fn constructs(language: &str) -> impl Iterator<Item = (u16, &'static str)> {
    let rows = CONSTRUCTS
        .iter()
        .filter(move |(name, ..)| *name == language);
    rows.flat_map(|(_, number, names)| names.split(' ').map(|name| (*number, name)))
}

/// The value of `CMAKE_<language>_KNOWN_FEATURES`.
pub(crate) fn known(release: Release, language: &str) -> Option<String> {
    let (_, prefix, numbers) = STANDARDS.iter().find(|(name, ..)| *name == language)?;
    let standards = numbers
        .iter()
        .map(|number| format!("{prefix}std_{number:02}"))
        .filter(|feature| Standard::needed_for(release, feature).is_some());
    let constructs = constructs(language).map(|(_, name)| format!("{prefix}{name}"));
    Some(standards.chain(constructs).collect::<Vec<_>>().join(";"))
}
