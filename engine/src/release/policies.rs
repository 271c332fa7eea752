//! Which policies each release knows, frowns on and refuses.

use std::fmt;

use super::Release;

/// `CMPnnnn`, by its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Policy(pub(crate) u16);

/// A release, and the last policy that it introduced.
#[rustfmt::skip]
const INTRODUCED: &[((u32, u32, u32), u16)] = &[
    ((2, 6, 0), 7), ((2, 6, 1), 8), ((2, 6, 2), 9), ((2, 6, 3), 11), ((2, 8, 0), 14),
    ((2, 8, 1), 15), ((2, 8, 3), 16), ((2, 8, 4), 17), ((2, 8, 9), 18), ((2, 8, 11), 20),
    ((2, 8, 12), 23), ((3, 0, 0), 50), ((3, 1, 0), 54), ((3, 2, 0), 56), ((3, 3, 0), 63),
    ((3, 4, 0), 65), ((3, 7, 0), 66), ((3, 8, 0), 67), ((3, 9, 0), 69), ((3, 10, 0), 71),
    ((3, 11, 0), 72), ((3, 12, 0), 75), ((3, 13, 0), 81), ((3, 14, 0), 88), ((3, 15, 0), 94),
    ((3, 16, 0), 97), ((3, 17, 0), 102), ((3, 18, 0), 108), ((3, 19, 0), 114), ((3, 20, 0), 120),
    ((3, 21, 0), 126), ((3, 22, 0), 128), ((3, 23, 0), 129), ((3, 24, 0), 139), ((3, 25, 0), 142),
    ((3, 26, 0), 143), ((3, 27, 0), 151), ((3, 28, 0), 155), ((3, 29, 0), 161), ((3, 30, 0), 170),
    ((3, 31, 0), 180), ((4, 0, 0), 185), ((4, 1, 0), 197), ((4, 2, 0), 204), ((4, 3, 0), 210),
    ((4, 4, 0), 219), ((4, 5, 0), 226),
];

/// A release, and the last policy whose OLD it warns about. See `language/policy-old-is-deprecated`.
#[rustfmt::skip]
const DEPRECATED: &[((u32, u32, u32), u16)] = &[
    ((3, 9, 0), 36), ((3, 11, 0), 54), ((3, 13, 0), 63), ((3, 14, 0), 65), ((3, 15, 0), 66),
    ((3, 16, 0), 67), ((3, 17, 0), 69), ((3, 18, 0), 71), ((3, 19, 0), 72), ((3, 20, 0), 75),
    ((3, 21, 0), 81), ((3, 22, 0), 88), ((3, 23, 0), 94), ((3, 24, 0), 97), ((3, 25, 0), 102),
    ((3, 26, 0), 108), ((3, 27, 0), 114), ((3, 28, 0), 120), ((3, 29, 0), 126), ((3, 30, 0), 128),
    ((3, 31, 0), 129), ((4, 0, 0), 139), ((4, 1, 0), 142), ((4, 2, 0), 143), ((4, 3, 0), 151),
    ((4, 4, 0), 155), ((4, 5, 0), 161),
];

/// A release, and the last policy whose OLD it refuses.
const REMOVED: &[((u32, u32, u32), u16)] = &[((4, 0, 0), 65)];

/// A release, and the oldest policy version that it takes without a warning.
/// See `language/old-minimum-version`.
const OLDEST_UNDEPRECATED: &[((u32, u32, u32), Release)] = &[
    ((3, 19, 0), Release::new(2, 8, 12)),
    ((3, 27, 0), Release::new(3, 5, 0)),
    ((3, 31, 0), Release::new(3, 10, 0)),
];

/// A release, and the oldest policy version that it takes at all.
const OLDEST_SUPPORTED: &[((u32, u32, u32), Release)] = &[
    ((0, 0, 0), Release::new(2, 4, 0)),
    ((4, 0, 0), Release::new(3, 5, 0)),
];

impl Release {
    fn look_up<T: Copy>(self, table: &[((u32, u32, u32), T)]) -> Option<T> {
        let reached =
            table.partition_point(|(first, _)| *first <= (self.major, self.minor, self.patch));
        table[..reached].last().map(|(_, value)| *value)
    }

    pub(crate) fn last_policy(self) -> Option<Policy> {
        self.look_up(INTRODUCED).map(Policy)
    }

    pub(crate) fn knows(self, policy: Policy) -> bool {
        Some(policy) <= self.last_policy()
    }

    pub(crate) fn deprecates_old(self, policy: Policy) -> bool {
        Some(policy.0) <= self.look_up(DEPRECATED)
    }

    pub(crate) fn refuses_old(self, policy: Policy) -> bool {
        Some(policy.0) <= self.look_up(REMOVED)
    }

    pub(crate) fn oldest_undeprecated_policy_version(self) -> Option<Release> {
        self.look_up(OLDEST_UNDEPRECATED)
    }

    pub(crate) fn oldest_supported_policy_version(self) -> Option<Release> {
        self.look_up(OLDEST_SUPPORTED)
    }
}

impl Policy {
    /// Its place in a table of all policies.
    pub(crate) fn index(self) -> usize {
        self.0.into()
    }

    /// How many policies the newest release has.
    pub(crate) const COUNT: usize = INTRODUCED[INTRODUCED.len() - 1].1 as usize + 1;

    pub(crate) fn parse(id: &str) -> Option<Self> {
        let digits = id.strip_prefix("CMP")?;
        let is_number = digits.len() == 4 && digits.bytes().all(|byte| byte.is_ascii_digit());
        digits.parse().ok().filter(|_| is_number).map(Self)
    }

    #[cfg(test)]
    pub(super) fn first_release(self) -> Release {
        let ((major, minor, patch), _) =
            INTRODUCED[INTRODUCED.partition_point(|(_, last)| *last < self.0)];
        Release::new(major, minor, patch)
    }
}

impl fmt::Display for Policy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "CMP{:04}", self.0)
    }
}
