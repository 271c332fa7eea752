//! A package's `.cps` files: the root, its appendices, and a file per configuration.

use super::json::Attributes;
use crate::json::{self, Dialect, Value};
use crate::lang::Interpreter;
use crate::lang::value::compare_versions;
use crate::path;
use crate::release::change;
use crate::search::unix_slashes;

const PREFIX: &str = "@prefix@";

pub(super) struct File {
    pub(super) path: String,
    pub(super) data: Value,
}

impl File {
    fn read(cx: &Interpreter, path: &str, package: &str) -> Result<Self, String> {
        let text = cx
            .files
            .read_text(path)
            .map_err(|error| format!("it cannot be read: {error}"))?;
        let data = json::read(&text, Dialect::Revised).map_err(|error| error.to_string())?;
        if data.at("name").text() != Some(package) {
            return Err(format!("its \"name\" is not \"{package}\""));
        }
        if !matches!(data.at("components"), Value::Object(_)) {
            return Err("it has no \"components\" object".into());
        }
        Ok(Self {
            path: path.into(),
            data,
        })
    }

    pub(super) fn has_component(&self, name: &str) -> bool {
        self.data
            .at("components")
            .members()
            .any(|(component, _)| component == name)
    }

    /// The valid `.cps` files beside this one whose names extend its own by an ending that `fits`.
    fn companions(&self, cx: &Interpreter, fits: impl Fn(&str) -> bool) -> Vec<Self> {
        let directory = path::parent(&self.path);
        let name = path::file_name(&self.path);
        let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
        let is_companion = |name: &&str| {
            let extends =
                |(start, ending): (&str, &str)| cx.paths().same(start, stem) && fits(ending);
            name.to_ascii_lowercase().ends_with(".cps")
                && name.split_at_checked(stem.len()).is_some_and(extends)
        };
        let listing = cx.files.list(directory);
        let entries = listing.iter().flat_map(|listing| listing.entries());
        let mut names: Vec<&str> = entries
            .map(|entry| entry.name.as_str())
            .filter(is_companion)
            .collect();
        names.sort_unstable();
        let package = self.data.at("name").text().unwrap_or_default();
        names
            .iter()
            .filter_map(|name| Self::read(cx, &path::join(directory, name), package).ok())
            .collect()
    }

    pub(super) fn configuration_files(&self, cx: &Interpreter) -> Vec<Self> {
        self.companions(cx, |ending| ending.starts_with('@'))
    }
}

pub(crate) struct Package {
    pub(super) name: String,
    pub(super) root: File,
    pub(super) appendices: Vec<File>,
    prefix: String,
    /// Where relative paths start.
    directory: String,
}

impl Package {
    /// The error says why the file does not describe this package.
    pub(super) fn read(cx: &Interpreter, path: &str, name: &str) -> Result<Self, String> {
        let root = File::read(cx, path, name)?;
        let schema = root.data.at("cps_version").text().unwrap_or_default();
        let end = match (cx.has(change::CPS), cx.has(change::CPS_0_15)) {
            (false, _) => "1",
            (true, false) => "0.15",
            (true, true) => "0.16",
        };
        if compare_versions(cx.release, schema, "0.13").is_lt()
            || compare_versions(cx.release, schema, end).is_ge()
        {
            return Err(format!("its \"cps_version\" is not from 0.13 up to {end}"));
        }
        let prefix = prefix_of(cx, &root)
            .ok_or("neither its \"prefix\" nor its \"cps_path\" fits where it lies")?;
        Ok(Self {
            name: name.into(),
            root,
            appendices: Vec::new(),
            prefix,
            directory: path::parent(path).into(),
        })
    }

    pub(super) fn read_appendices(&mut self, cx: &Interpreter) {
        self.appendices = self.root.companions(cx, |ending| {
            ending.starts_with(['-', ':']) && !ending.contains('@')
        });
    }

    /// CMake files a package under the config file that won, which is not always its own.
    pub(crate) fn chosen_as(mut self, file: &str) -> Self {
        self.root.path = file.into();
        self
    }

    pub(super) fn files(&self) -> impl Iterator<Item = &File> {
        std::iter::once(&self.root).chain(&self.appendices)
    }

    /// The licence of the components in `file` that name none. An appendix's `license` does not count.
    pub(super) fn default_license<'a>(&'a self, file: &'a File) -> &'a Value {
        let root = &self.root.data;
        [file.data.at("default_license"), root.at("default_license")]
            .into_iter()
            .find(|license| **license != Value::Null)
            .unwrap_or(root.at("license"))
    }

    /// A path in one of the package's files, made absolute.
    pub(super) fn resolve(&self, cx: &Interpreter, path: &str) -> String {
        let path = unix_slashes(cx, path);
        match path.strip_prefix(PREFIX) {
            Some(rest) => [&self.prefix, rest].concat(),
            None if cx.paths().is_absolute(&path) => path,
            None => format!("{}/{path}", self.directory),
        }
    }
}

fn prefix_of(cx: &Interpreter, root: &File) -> Option<String> {
    if let Some(prefix) = root
        .data
        .at("prefix")
        .text()
        .filter(|prefix| !prefix.is_empty())
    {
        return (cx.paths().is_absolute(prefix) && cx.files.is_dir(prefix))
            .then(|| unix_slashes(cx, prefix));
    }
    let own_place = unix_slashes(cx, root.data.at("cps_path").text()?);
    let tail = own_place
        .strip_prefix(PREFIX)
        .filter(|tail| tail.is_empty() || tail.starts_with('/'))?;
    let directory = path::parent(&root.path);
    let real = cx.files.real_path(directory)?;
    // The last of these is CMake's own quirk; see `cps/files/prefix-values`.
    [directory, &real, path::parent(&real)]
        .into_iter()
        .find_map(|directory| {
            let (prefix, end) =
                directory.split_at_checked(directory.len().checked_sub(tail.len())?)?;
            (cx.paths().same(end, tail) && !prefix.is_empty()).then(|| prefix.to_owned())
        })
}
