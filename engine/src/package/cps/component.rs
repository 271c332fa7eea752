//! From a component's attributes to an imported target's properties.

use std::collections::BTreeMap;

use super::file::{File, Package};
use super::json::{Attributes, scalar_text};
use crate::json::Value;
use crate::lang::{Interpreter, Outcome, list};
use crate::release::change;
use crate::targets::{self, Kind, Origin, TargetId};

#[rustfmt::skip]
const LANGUAGES: &[(&[&str], &str)] = &[
    (&["c"], "C"), (&["c++", "cpp", "cxx"], "CXX"), (&["objc"], "OBJC"), (&["objc++", "objcpp", "objcxx"], "OBJCXX"),
    (&["c#", "csharp"], "CSharp"), (&["cuda"], "CUDA"), (&["fortran"], "Fortran"), (&["hip"], "HIP"),
    (&["ispc"], "ISPC"), (&["swift"], "swift"),
];

fn cmake_language(name: &str) -> Option<&'static str> {
    LANGUAGES
        .iter()
        .find(|(names, _)| names.contains(&&*name.to_ascii_lowercase()))
        .map(|(_, language)| *language)
}

/// Creates the component's target. False, after a warning, if its type is not one to import.
pub(super) fn import(
    cx: &mut Interpreter,
    package: &Package,
    file: &File,
    name: &str,
    data: &Value,
    origin: Origin,
) -> Outcome<bool> {
    let type_name = data
        .at("type")
        .text()
        .unwrap_or_default()
        .to_ascii_lowercase();
    let kind = match type_name.as_str() {
        "archive" => Kind::Static,
        "dylib" => Kind::Shared,
        "module" => Kind::Module,
        "interface" => Kind::Interface,
        "symbolic" if cx.has(change::CPS_SYMBOLIC) => Kind::Interface,
        "symbolic" => return Ok(false),
        "executable" if cx.has(change::CPS_EXECUTABLES) => Kind::Executable,
        _ => {
            cx.warning(&format!(
                "{name} is not imported, since its type \"{type_name}\" is unknown."
            ));
            return Ok(false);
        }
    };
    let target = targets::create(cx, name, kind, origin)?;
    cx.targets[target].is_from_cps = true;
    if type_name == "symbolic" {
        cx.targets[target].set("SYMBOLIC", "TRUE");
    }
    let mut importer = Importer {
        cx,
        package,
        target,
        configuration: None,
    };
    if !importer.cx.has(change::CPS_CONFIGURATION_EXPRESSIONS) {
        importer
            .preferred_configurations()
            .iter()
            .for_each(|name| importer.append("IMPORTED_CONFIGURATIONS", name));
    }
    importer.apply(data);
    importer.set_license(file, data.at("license"));
    if importer.cx.has(change::CPS_FILE_SETS) {
        importer.add_header_sets(data.at("file_sets"));
    }
    let configurations = data.at("configurations");
    if !matches!(configurations, Value::Object(_) | Value::Null)
        && importer.cx.has(change::CPS_OBJECTS_ARE_CHECKED)
    {
        importer.cx.warning(&format!(
            "The \"configurations\" of {name} are no object, and are ignored."
        ));
    }
    for (configuration, data) in configurations.members() {
        importer.configuration = Some(configuration);
        importer.apply(data);
    }
    Ok(true)
}

/// Applies attributes to a target, for all configurations or for one.
pub(super) struct Importer<'a> {
    pub(super) cx: &'a mut Interpreter,
    pub(super) package: &'a Package,
    pub(super) target: TargetId,
    pub(super) configuration: Option<&'a str>,
}

impl Importer<'_> {
    pub(super) fn apply(&mut self, data: &Value) {
        self.list_configuration();
        for feature in data
            .at("compile_features")
            .texts()
            .filter_map(language_standard)
        {
            self.append(
                "INTERFACE_COMPILE_FEATURES",
                &self.for_configuration(&feature),
            );
        }
        self.add_definitions(data.at("definitions"));
        for (language, directory) in self.by_language(data, "includes") {
            self.require(
                "INCLUDE_DIRECTORIES",
                &for_language(language, &self.package.resolve(self.cx, directory)),
            );
        }
        if self.cx.has(change::CPS_FLAGS) {
            for (language, flag) in self.by_language(data, "compile_flags") {
                self.require("COMPILE_OPTIONS", &for_language(language, flag));
            }
            data.at("link_flags")
                .texts()
                .for_each(|flag| self.require("LINK_OPTIONS", flag));
        }
        for (attribute, property) in [
            ("location", "IMPORTED_LOCATION"),
            ("link_location", "IMPORTED_IMPLIB"),
            ("link_name", "IMPORTED_SONAME"),
        ] {
            if let Some(path) = self.string(attribute, data.at(attribute)) {
                self.set(
                    &self.with_configuration(property),
                    self.package.resolve(self.cx, &path),
                );
            }
        }
        for language in data.at("link_languages").texts().filter_map(cmake_language) {
            self.require("LINK_LANGUAGES", language);
        }
        self.add_dependencies(data);
        if let Some(manifest) = data.at("cpp_module_metadata").text()
            && self.configuration.is_some()
            && self.cx.has(change::CPS)
        {
            self.add_modules(manifest);
        }
    }

    fn add_dependencies(&mut self, data: &Value) {
        let package = &self.package.name;
        let own_separator = if self.cx.has(change::CPS_OWN_COMPONENTS_MISNAMED) {
            ":"
        } else {
            "::"
        };
        let targets = |attribute| {
            data.at(attribute)
                .texts()
                .map(|component| target_name(package, own_separator, component))
        };
        let threads = data
            .at("link_features")
            .texts()
            .filter(|feature| feature.eq_ignore_ascii_case("thread"));
        let has_more = self.cx.has(change::CPS_MORE_DEPENDENCIES);
        let libraries = (threads.map(|_| "Threads::Threads".to_owned()))
            .chain(targets("requires"))
            .chain(
                targets("compile_requires")
                    .filter(|_| has_more)
                    .map(|target| format!("$<COMPILE_ONLY:{target}>")),
            )
            .chain(targets("link_requires").map(|target| format!("$<LINK_ONLY:{target}>")))
            .chain(
                data.at("link_libraries")
                    .texts()
                    .filter(|_| has_more)
                    .map(Into::into),
            );
        libraries.for_each(|library| self.require("LINK_LIBRARIES", &library));
        for target in targets("dyld_requires").filter(|_| has_more) {
            self.append(
                &self.with_configuration("IMPORTED_LINK_DEPENDENT_LIBRARIES"),
                &target,
            );
        }
    }

    /// A definition for one language takes the place of the one for all.
    fn add_definitions(&mut self, definitions: &Value) {
        let mut by_name: BTreeMap<&str, BTreeMap<Option<&str>, &Value>> = BTreeMap::new();
        for (language, macros) in self.languages(definitions, "definitions") {
            for (name, value) in macros.members() {
                by_name.entry(name).or_default().insert(language, value);
            }
        }
        for (name, values) in by_name {
            let specific = values
                .keys()
                .flatten()
                .copied()
                .collect::<Vec<_>>()
                .join(",");
            for (language, value) in values {
                let definition = scalar_text(value)
                    .map_or_else(|| name.to_owned(), |text| format!("{name}={text}"));
                let guarded = match language {
                    None if !specific.is_empty() => {
                        format!("$<$<NOT:$<COMPILE_LANGUAGE:{specific}>>:{definition}>")
                    }
                    _ => for_language(language, &definition),
                };
                self.require("COMPILE_DEFINITIONS", &guarded);
            }
        }
    }

    /// The entries of an attribute that is a list, or an object with a list per language.
    fn by_language<'v>(
        &self,
        data: &'v Value,
        attribute: &str,
    ) -> Vec<(Option<&'static str>, &'v str)> {
        let value = data.at(attribute);
        let lists = self
            .languages(value, attribute)
            .into_iter()
            .chain([(None, value)]);
        lists
            .flat_map(|(language, list)| list.texts().map(move |text| (language, text)))
            .collect()
    }

    /// The members of an object whose keys are languages. `None` stands for every language.
    fn languages<'v>(
        &self,
        object: &'v Value,
        attribute: &str,
    ) -> Vec<(Option<&'static str>, &'v Value)> {
        let known = object.members().filter_map(|(name, value)| {
            let language = cmake_language(name);
            if language.is_none() && name != "*" {
                self.cx.warning(&format!(
                    "The unknown language \"{name}\" in \"{attribute}\" is ignored."
                ));
                return None;
            }
            Some((language, value))
        });
        known.collect()
    }

    fn preferred_configurations(&self) -> Vec<String> {
        self.package
            .root
            .data
            .at("configurations")
            .texts()
            .map(str::to_ascii_uppercase)
            .collect()
    }

    /// Adds the configuration to `IMPORTED_CONFIGURATIONS`, where the preferred ones come first.
    fn list_configuration(&mut self) {
        const PROPERTY: &str = "IMPORTED_CONFIGURATIONS";
        let Some(configuration) = self.configuration.map(str::to_ascii_uppercase) else {
            return;
        };
        if !self.cx.has(change::CPS_CONFIGURATION_EXPRESSIONS) {
            return self.append(PROPERTY, &configuration);
        }
        let mut listed: Vec<String> = list::split(
            self.cx.targets[self.target]
                .get(PROPERTY)
                .unwrap_or_default(),
        )
        .map(Into::into)
        .collect();
        if !listed.contains(&configuration) {
            listed.push(configuration);
        }
        let preferred = self.preferred_configurations();
        listed.sort_by_key(|name| {
            preferred
                .iter()
                .position(|wanted| wanted == name)
                .unwrap_or(usize::MAX)
        });
        self.set(PROPERTY, listed.join(";"));
    }

    fn set_license(&mut self, file: &File, own: &Value) {
        let inherited = (self.package.default_license(file).text()).filter(|text| !text.is_empty());
        let license = match own {
            _ if !self.cx.has(change::CPS_LICENSES) => None,
            Value::Null => inherited
                .filter(|_| self.cx.has(change::CPS_DEFAULT_LICENSE))
                .map(Into::into),
            _ => self.string("license", own),
        };
        if let Some(license) = license {
            self.set("SPDX_LICENSE", license);
        }
    }

    /// The value of an attribute that should be a string.
    fn string(&self, attribute: &str, value: &Value) -> Option<String> {
        if matches!(value, Value::String(_) | Value::Null)
            || !self.cx.has(change::CPS_STRINGS_ARE_CHECKED)
        {
            return scalar_text(value);
        }
        self.cx.warning(&format!(
            "A \"{attribute}\" that is not a string is ignored."
        ));
        None
    }

    /// Adds to the usage requirement `INTERFACE_<name>`.
    fn require(&mut self, name: &str, value: &str) {
        let property = format!("INTERFACE_{name}");
        if self.cx.has(change::CPS_CONFIGURATION_EXPRESSIONS) {
            self.append(&property, &self.for_configuration(value));
        } else {
            self.append(&self.with_configuration(&property), value);
        }
    }

    fn for_configuration(&self, value: &str) -> String {
        self.configuration.map_or_else(
            || value.into(),
            |name| format!("$<$<CONFIG:{name}>:{value}>"),
        )
    }

    pub(super) fn with_configuration(&self, property: &str) -> String {
        self.configuration.map_or_else(
            || property.into(),
            |name| format!("{property}_{}", name.to_ascii_uppercase()),
        )
    }

    pub(super) fn set(&mut self, property: &str, value: String) {
        self.cx.targets[self.target].set(property, value);
    }

    pub(super) fn append(&mut self, property: &str, value: &str) {
        self.cx.targets[self.target].append(property, value);
    }
}

fn for_language(language: Option<&str>, value: &str) -> String {
    language.map_or_else(
        || value.into(),
        |language| format!("$<$<COMPILE_LANGUAGE:{language}>:{value}>"),
    )
}

/// `c11` is `c_std_11` and `c++17` is `cxx_std_17`.
fn language_standard(feature: &str) -> Option<String> {
    let rest = feature.strip_prefix(['c', 'C'])?;
    let (language, year) = rest
        .strip_prefix("++")
        .map_or(("c", rest), |year| ("cxx", year));
    (year.len() == 2 && year.bytes().all(|digit| digit.is_ascii_digit()))
        .then(|| format!("{language}_std_{year}"))
}

/// `:z` is this package's `z`, and `Yak:y` is another package's.
fn target_name(package: &str, own_separator: &str, component: &str) -> String {
    match component.strip_prefix(':') {
        Some(own) => format!("{package}{own_separator}{own}"),
        None => component.replacen(':', "::", 1),
    }
}
