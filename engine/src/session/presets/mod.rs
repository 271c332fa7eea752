//! `--preset`: from a project's `CMakePresets.json` to the settings of one run.

mod condition;
mod expand;
mod file;
mod preset;
mod schema;

use crate::json::Value;
use crate::lang::{CacheType, Interpreter, WarningFlag, WarningSwitch, spelling};
use expand::Expander;
use preset::{Preset, Step};

/// The error names the file and the cause.
type Read<T> = Result<T, String>;

/// From this version on, a preset may leave out its generator and build directory.
const FIRST_WITH_DEFAULTS: u32 = 3;

/// A configure preset after inheritance, with its macros expanded.
#[derive(Default)]
pub(super) struct Settings {
    is_enabled: bool,
    pub(super) binary: Option<String>,
    pub(super) generator: Option<String>,
    pub(super) entries: Vec<(String, CacheType, String)>,
    pub(super) environment: Vec<(String, String)>,
    pub(super) warnings: Vec<WarningFlag>,
}

/// As in CMake, a mistake in any preset is an error, whichever preset is asked for.
pub(super) fn read(cx: &Interpreter, source: &str, name: &str) -> Read<Settings> {
    let all = preset::inherit(file::read_all(cx, source)?)?;
    let configuring = || all.iter().filter(|preset| preset.step == Step::Configure);
    for preset in all.iter().filter(|preset| !preset.is_hidden) {
        check_complete(preset, &all).map_err(|cause| preset.blame(&cause))?;
    }
    let mut chosen = None;
    for preset in configuring() {
        let expander = Expander::for_preset(cx, source, preset);
        match settings(cx, source, preset, &expander) {
            Ok(settings) if preset.name == name => chosen = Some((preset, settings)),
            Err(cause) if preset.name == name || !expander.needs_ide.get() => {
                return Err(preset.blame(&cause));
            }
            _ => {}
        }
    }
    match chosen {
        Some((preset, _)) if preset.is_hidden => {
            Err(preset.blame("it is hidden, so it can only be inherited"))
        }
        Some((_, settings)) if settings.is_enabled => Ok(settings),
        Some((preset, _)) => Err(preset.blame("its condition does not hold")),
        None => {
            let offered = configuring().filter(|preset| !preset.is_hidden);
            let names: Vec<&str> = offered.map(|preset| &*preset.name).collect();
            Err(format!(
                "The project in {source} has no configure preset \"{name}\". It has: {}.",
                names.join(", ")
            ))
        }
    }
}

/// What a preset that is not hidden must satisfy once it has inherited.
fn check_complete(preset: &Preset, all: &[Preset]) -> Read<()> {
    if preset.step != Step::Configure {
        let wanted = preset.text("configurePreset");
        let is_it = |other: &Preset| other.step == Step::Configure && Some(&*other.name) == wanted;
        return match all.iter().any(is_it) {
            true => Ok(()),
            false => Err("its \"configurePreset\" names no configure preset".into()),
        };
    }
    let is_lacking =
        |key: &&str| preset.version < FIRST_WITH_DEFAULTS && preset.text(key).is_none();
    if let Some(key) = ["generator", "binaryDir"].into_iter().find(is_lacking) {
        return Err(format!("version {} needs a \"{key}\"", preset.version));
    }
    if preset
        .members("cacheVariables")
        .any(|(name, _)| name.is_empty())
    {
        return Err("a cache variable has no name".into());
    }
    let switched = |group, to| {
        let keys = preset
            .members(group)
            .filter(move |(_, value)| **value == Value::Boolean(to));
        keys.map(|(key, _)| key)
    };
    match switched("errors", true).find(|key| switched("warnings", false).any(|off| off == *key)) {
        Some(key) => Err(format!(
            "\"{key}\" is both off as a warning and on as an error"
        )),
        None => Ok(()),
    }
}

/// It expands in CMake's order, since nothing after a `$vendor{}` macro is checked.
fn settings(
    cx: &Interpreter,
    source: &str,
    preset: &Preset,
    expander: &Expander,
) -> Read<Settings> {
    let mut settings = Settings {
        generator: preset.text("generator").map(str::to_owned),
        warnings: warnings(preset),
        ..Settings::default()
    };
    for (name, value) in preset.members("environment") {
        if name.is_empty() {
            return Err("an environment variable has no name".into());
        }
        if *value != Value::Null {
            let value = expander.environment(name)?;
            settings.environment.push((name.clone(), value));
        }
    }
    settings.is_enabled = condition::holds(cx, expander, preset.fields.get("condition"))?;
    let expanded = |key| preset.text(key).map(|text| expander.expand(text));
    let in_source = |key| {
        let path = expanded(key).transpose()?;
        Read::Ok(path.map(|path| spelling::collapse(cx, &path, source)))
    };
    settings.binary = in_source("binaryDir")?;
    let tool = |key| preset.generator_option(key).map(str::to_owned);
    let named = [
        (
            "CMAKE_INSTALL_PREFIX",
            CacheType::Path,
            in_source("installDir")?,
        ),
        (
            "CMAKE_TOOLCHAIN_FILE",
            CacheType::FilePath,
            expanded("toolchainFile").transpose()?,
        ),
        (
            "CMAKE_GENERATOR_PLATFORM",
            CacheType::Internal,
            tool("architecture"),
        ),
        (
            "CMAKE_GENERATOR_TOOLSET",
            CacheType::Internal,
            tool("toolset"),
        ),
    ];
    for (name, value) in preset.members("cacheVariables") {
        if let Some((kind, text)) = preset::cache_entry(value)? {
            let entry = (name.clone(), kind, expander.expand(text)?);
            settings.entries.push(entry);
        }
    }
    for (name, kind, value) in named {
        let entry = value.map(|value| (name.to_owned(), kind, value));
        settings.entries.extend(entry);
    }
    Ok(settings)
}

/// The `-W` flags that the preset stands for. A wider category comes before those inside it.
fn warnings(preset: &Preset) -> Vec<WarningFlag> {
    let groups = [
        ("warnings", WarningSwitch::On, WarningSwitch::Off),
        ("errors", WarningSwitch::Error, WarningSwitch::NoError),
    ];
    let mut flags = Vec::new();
    for (group, if_true, if_false) in groups {
        for (key, value) in preset
            .members(group)
            .filter(|(key, _)| *key != "systemVars")
        {
            let dashed = key.chars().flat_map(|c| {
                let dash = c.is_ascii_uppercase().then_some('-');
                dash.into_iter().chain([c.to_ascii_lowercase()])
            });
            let is_true = *value == Value::Boolean(true);
            flags.push(WarningFlag {
                category: dashed.collect(),
                switch: if is_true { if_true } else { if_false },
            });
        }
    }
    flags.sort_by_key(|flag| !matches!(&*flag.category, "dev" | "author"));
    flags
}
