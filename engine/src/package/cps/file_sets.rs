//! A component's headers and C++ modules.

use std::collections::BTreeSet;

use super::component::Importer;
use super::json::Attributes;
use crate::json::{self, Dialect, Value};
use crate::path;
use crate::release::change;
use crate::targets::{FileSetKind, Visibility};

impl Importer<'_> {
    pub(super) fn add_header_sets(&mut self, file_sets: &Value) {
        let is_headers = |set: &&Value| set.at("type").text() == Some("includes");
        for set in file_sets.items().iter().filter(is_headers) {
            let root = self
                .package
                .resolve(self.cx, set.at("root").text().unwrap_or_default());
            let files: Vec<_> = set
                .at("files")
                .texts()
                .map(|file| format!("{root}/{file}"))
                .collect();
            let name = set.at("extensions").at("cmake").at("name@v1").text();
            if !files.is_empty() {
                self.add_files(
                    name.unwrap_or("HEADERS"),
                    FileSetKind::Headers,
                    &root,
                    &files,
                );
            }
        }
    }

    /// Reads the manifest that `cpp_module_metadata` names.
    pub(super) fn add_modules(&mut self, manifest: &str) {
        let file = self.package.resolve(self.cx, manifest);
        let text = self
            .cx
            .files
            .read_text(&file)
            .map_err(|error| error.to_string());
        let manifest = text.and_then(|text| {
            json::read(&text, Dialect::Revised).map_err(|error| error.to_string())
        });
        match manifest.and_then(checked) {
            Ok(manifest) => {
                self.import_modules(manifest.at("modules").items(), path::parent(&file))
            }
            Err(cause) => self
                .cx
                .warning(&format!("The module manifest {file} is ignored: {cause}")),
        }
    }

    fn import_modules(&mut self, modules: &[Value], directory: &str) {
        let paths = self.cx.paths();
        let source = |module: &Value| {
            paths.collapse(
                module.at("source-path").text().unwrap_or_default(),
                directory,
            )
        };
        let mut sources: Vec<_> = modules.iter().map(source).collect();
        sources.sort_unstable();
        let bases = if self.cx.has(change::CPS_MODULES_FROM_ROOT) {
            paths.root(directory).into()
        } else {
            let mut seen = BTreeSet::new();
            sources
                .iter()
                .map(|file| path::parent(file))
                .filter(|base| seen.insert(*base))
                .collect::<Vec<_>>()
                .join(";")
        };
        self.add_files("CXX_MODULES", FileSetKind::Modules, &bases, &sources);
        for module in modules
            .iter()
            .filter(|module| *module.at("is-interface") != Value::Boolean(false))
        {
            let entry = format!(
                "{}={}",
                module.at("logical-name").text().unwrap_or_default(),
                source(module)
            );
            self.append(&self.with_configuration("IMPORTED_CXX_MODULES"), &entry);
        }
        let arguments = || modules.iter().map(|module| module.at("local-arguments"));
        let includes = arguments().flat_map(|each| {
            each.at("include-directories")
                .texts()
                .chain(each.at("system-include-directories").texts())
        });
        self.set_for_modules(
            "INCLUDE_DIRECTORIES",
            includes.map(|include| paths.collapse(include, directory)),
        );
        self.set_for_modules(
            "COMPILE_DEFINITIONS",
            arguments()
                .flat_map(|each| each.at("definitions").items())
                .filter_map(definition),
        );
        for (property, key) in [
            ("COMPILE_OPTIONS", "compile-options"),
            ("COMPILE_FEATURES", "compile-features"),
        ] {
            self.set_for_modules(
                property,
                arguments()
                    .flat_map(|each| each.at("vendor").at(key).texts())
                    .map(Into::into),
            );
        }
    }

    fn add_files(&mut self, name: &str, kind: FileSetKind, bases: &str, files: &[String]) {
        self.cx.targets[self.target]
            .file_set(name, kind, Visibility::Interface)
            .add(bases, &files.join(";"));
    }

    fn set_for_modules(&mut self, name: &str, values: impl Iterator<Item = String>) {
        let sorted = Vec::from_iter(values.collect::<BTreeSet<_>>());
        if !sorted.is_empty() {
            self.set(&format!("IMPORTED_CXX_MODULES_{name}"), sorted.join(";"));
        }
    }
}

fn checked(manifest: Value) -> Result<Value, String> {
    if *manifest.at("version") != Value::Integer(1) {
        return Err("its \"version\" is not 1.".into());
    }
    let is_complete = |module: &Value| {
        ["logical-name", "source-path"]
            .iter()
            .all(|key| module.at(key).text().is_some_and(|text| !text.is_empty()))
    };
    if !manifest.at("modules").items().iter().all(is_complete) {
        return Err("a module lacks its \"logical-name\" or \"source-path\".".into());
    }
    Ok(manifest)
}

fn definition(entry: &Value) -> Option<String> {
    let name = entry
        .at("name")
        .text()
        .filter(|_| *entry.at("undef") != Value::Boolean(true))?;
    Some(
        entry
            .at("value")
            .text()
            .map_or_else(|| name.into(), |value| format!("{name}={value}")),
    )
}
