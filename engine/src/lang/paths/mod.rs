//! What is done to a path that depends on the release, the environment or the disk.
//! All that does not is in [`crate::path`].

pub(crate) mod native_path;
pub(crate) mod spelling;

use super::Interpreter;
use crate::os::Os;
use crate::path::{Flavor, LexicalPath, Paths};
use crate::release::{change, policy};

impl Interpreter {
    pub(crate) fn paths(&self) -> Paths {
        Paths::of(self.os())
    }

    /// `text` as `cmake_path` takes it apart.
    pub(crate) fn lexical_path<'a>(&self, text: &'a str) -> LexicalPath<'a> {
        let merges_slashes = self.has(change::WINDOWS_PATHS_MERGE_SLASHES)
            && !self.has(change::WINDOWS_PATHS_KEEP_SLASHES);
        let flavor = match self.os() {
            Os::Windows if merges_slashes => Flavor::WindowsLikeUnix,
            Os::Windows => Flavor::Windows,
            Os::Linux | Os::MacOs => Flavor::Unix,
        };
        LexicalPath::parse(text, flavor)
    }

    /// The answer of `cmake_path(IS_PREFIX)` and of `if(PATH_IS_PREFIX)`.
    pub(crate) fn is_path_prefix(&self, prefix: &str, path: &str) -> bool {
        let consequence = "The empty path counts as a prefix of every path.";
        !(prefix.is_empty() && self.is_new_or_warn(policy::EMPTY_PATH_IS_NO_PREFIX, consequence))
            && self
                .lexical_path(prefix)
                .is_prefix_of(&self.lexical_path(path))
    }
}
