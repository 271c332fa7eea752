//! How each release reads `CMakePresets.json`.

use super::Release;
use crate::json::Syntax;

/// The first release that reads version 1, 2, 3 and so on.
#[rustfmt::skip]
const FIRST_READERS: &[(u32, u32)] = &[
    (3, 19), (3, 20), (3, 21), (3, 23), (3, 24), (3, 25), (3, 27), (3, 28), (3, 30), (3, 31), (4, 3), (4, 4), (4, 5),
];

impl Release {
    pub(crate) fn presets_syntax(self) -> Syntax {
        match (self.major, self.minor) < (4, 1) {
            true => Syntax::CommentsAfterItems,
            false => Syntax::Strict,
        }
    }

    pub(crate) fn newest_presets_version(self) -> Option<u32> {
        let count = FIRST_READERS.partition_point(|first| *first <= (self.major, self.minor));
        u32::try_from(count).ok().filter(|count| *count > 0)
    }
}
