//! An installation prefix, and the packages in it.

use crate::error::{IoContext, Result};
use crate::platform::real_path;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

/// No layout that CMake searches is deeper.
const DEEPEST: usize = 6;
const SYSTEM_PREFIXES: [&str; 5] = ["/", "/usr", "/usr/local", "/opt/homebrew", "/opt/local"];
const CONFIG_ENDINGS: [&str; 3] = ["Config.cmake", "-config.cmake", ".cps"];

#[derive(Clone, Debug)]
pub(crate) struct Prefix {
    /// Absolute, with symlinks resolved.
    pub(super) path: PathBuf,
    /// Absolute, but otherwise as it was given.
    pub(super) spelling: PathBuf,
    config_files: Arc<OnceLock<Vec<PathBuf>>>,
}

impl Prefix {
    pub fn open(path: &Path) -> Result<Self> {
        let real = real_path(path).and_then(|real| real.read_dir().map(|_| real));
        Ok(Self {
            path: real.cannot("open the prefix", path)?,
            spelling: std::path::absolute(path)?,
            config_files: Arc::default(),
        })
    }

    /// Whether a package manager fills it, so that a package's dependencies lie there too.
    pub(super) fn is_managed(&self) -> bool {
        SYSTEM_PREFIXES.iter().any(|it| self.path == Path::new(it))
            || self.path.join("conda-meta").is_dir()
    }

    /// Whether `path` lies in it, as written or with symlinks resolved.
    pub(super) fn holds(&self, path: impl AsRef<Path>) -> bool {
        let path = path.as_ref();
        path.starts_with(&self.path)
            || real_path(path).is_ok_and(|real| real.starts_with(&self.path))
    }

    /// The files anywhere in it that are named nearly as a config file must be.
    pub(super) fn config_files(&self) -> &[PathBuf] {
        self.config_files.get_or_init(|| {
            let walk = walkdir::WalkDir::new(&self.path).max_depth(DEEPEST);
            let entries = walk.same_file_system(true).sort_by_file_name().into_iter();
            let is_named = |entry: &walkdir::DirEntry| {
                let name = entry.file_name().to_string_lossy().to_lowercase();
                name.ends_with("config.cmake") || name.ends_with(".cps")
            };
            Vec::from_iter(
                entries
                    .flatten()
                    .filter(is_named)
                    .map(|entry| entry.into_path()),
            )
        })
    }

    /// The names of its packages, sorted, and the config files that lie where no `find_package` looks.
    pub fn packages(&self) -> (Vec<String>, Vec<&Path>) {
        let files = self.config_files().iter();
        let named =
            Vec::from_iter(files.filter_map(|it| Some((self.package_of(it)?, it.parent()?))));
        // What lies beside a package's config file is a part of that package.
        let is_stray = |file: &&PathBuf| {
            let has_ending = CONFIG_ENDINGS
                .iter()
                .any(|it| file.to_string_lossy().ends_with(it));
            has_ending && !named.iter().any(|(_, home)| file.starts_with(home))
        };
        let strays = self.config_files().iter().filter(is_stray);
        let strays = Vec::from_iter(strays.filter_map(|it| it.strip_prefix(&self.path).ok()));
        let mut names = Vec::from_iter(named.into_iter().map(|(name, _)| name));
        names.sort_by_key(|name| name.to_lowercase());
        names.dedup_by_key(|name| name.to_lowercase());
        (names, strays)
    }

    fn package_of(&self, file: &Path) -> Option<String> {
        let below = file.strip_prefix(&self.path).ok()?.iter();
        let parts = Vec::from_iter(below.filter_map(|part| part.to_str()));
        let (file, directories) = parts.split_last()?;
        let name = CONFIG_ENDINGS
            .iter()
            .find_map(|ending| file.strip_suffix(ending))?;
        let is_named = |directory: &str| directory.to_lowercase().starts_with(&name.to_lowercase());
        let is_library = |directory: &str| directory == "share" || directory.starts_with("lib");
        // A directory that is named for the package may stand before the rest.
        let rest = match directories {
            [first, rest @ ..] if is_named(first) && !matches!(*first, "lib" | "share") => rest,
            all => all,
        };
        let rest = match rest {
            ["lib", system, rest @ ..] if system.contains("-linux-") => rest,
            [first, rest @ ..] if is_library(first) => rest,
            all => all,
        };
        let is_searched = match rest {
            [] | ["cmake" | "CMake" | "cps"] => true,
            ["cmake" | "CMake" | "cps", own] | [own, "cmake" | "CMake" | "cps"] | [own] => {
                is_named(own)
            }
            _ => false,
        };
        // `foo-config.cmake` does not tell the letter case, but its directory may.
        let spelt = directories
            .iter()
            .find(|it| file.ends_with("-config.cmake") && it.eq_ignore_ascii_case(name));
        (is_searched && super::is_name(name)).then(|| (*spelt.unwrap_or(&name)).to_owned())
    }
}
