//! The pinned releases, read from `pinned.txt`.

use std::sync::LazyLock;

use super::{System, Version};

/// What stands in a checksum's column where a system has no wheel.
pub(super) const NO_WHEEL: &str = "-";

/// One line of the pinned list.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Pin {
    pub(super) version: Version,
    /// The wheel's own version, which may add a packaging suffix: `3.18.4.post1`.
    pub(super) wheel_version: &'static str,
    checksums: [&'static str; System::WITH_WHEELS.len()],
}

impl Pin {
    pub(super) fn parse(line: &'static str) -> Option<Self> {
        let mut words = line.split_whitespace();
        let wheel_version = words.next()?;
        let wheel: Version = wheel_version.parse().ok()?;
        Some(Self {
            version: Version::new(wheel.major(), wheel.minor(), wheel.patch()),
            wheel_version,
            checksums: words.collect::<Vec<_>>().try_into().ok()?,
        })
    }

    /// The SHA-256 of this release's wheel for `system`, if there is such a wheel.
    pub(super) fn checksum(&self, system: System) -> Option<&'static str> {
        let mut columns = System::WITH_WHEELS.into_iter().zip(self.checksums);
        columns.find_map(|(column, sum)| (column == system && sum != NO_WHEEL).then_some(sum))
    }
}

fn lines() -> impl Iterator<Item = &'static str> {
    include_str!("pinned.txt")
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
}

/// Every pin, oldest first.
pub(super) fn pins() -> &'static [Pin] {
    static PINS: LazyLock<Vec<Pin>> = LazyLock::new(|| lines().filter_map(Pin::parse).collect());
    &PINS
}

/// The version of every pinned release, oldest first.
pub(crate) fn pinned() -> Vec<Version> {
    pins().iter().map(|pin| pin.version.clone()).collect()
}

/// The version of the newest pinned release.
pub(crate) fn newest() -> Version {
    pinned().pop().expect("the pinned list is not empty")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_line_is_a_pin_in_ascending_order() {
        assert_eq!(pins().len(), lines().count());
        assert!(pins().is_sorted_by(|a, b| a.version < b.version));
    }

    #[test]
    fn every_release_has_a_checksum_for_the_three_main_systems() {
        let is_sha256 = |sum: &str| sum.len() == 64 && sum.bytes().all(|b| b.is_ascii_hexdigit());
        for system in [System::LinuxX64, System::Macos, System::Windows] {
            let lacking = |pin: &&Pin| !pin.checksum(system).is_some_and(is_sha256);
            assert_eq!(pins().iter().find(lacking), None, "{system}");
        }
    }
}
