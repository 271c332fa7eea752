//! What `cmfind configure` was told, and the cache entries that it leads to.

use super::{Definition, presets};
use crate::lang::{CacheType, Interpreter, Outcome, PolicyScope, Stop, WarningFlag, spelling};
use crate::os::Os;
use crate::text::Text;
use crate::wildcard::Wildcard;
use crate::{path, platform};

#[derive(Default)]
pub(crate) struct Project {
    pub(crate) source: Option<Text>,
    pub(crate) binary: Option<Text>,
    /// A directory given without `-S` or `-B`, which may be either.
    pub(crate) unnamed: Option<Text>,
    pub(crate) preset: Option<Text>,
    pub(crate) generator: Option<Text>,
    pub(crate) is_fresh: bool,
    pub(crate) cache_edits: Vec<CacheEdit>,
    /// Each as it follows `-W`.
    pub(crate) warnings: Vec<Text>,
    pub(crate) log_level: Option<Text>,
}

/// These take effect in the order that they were given.
pub(crate) enum CacheEdit {
    /// `-D`
    Define(Definition),
    /// `-C`
    RunScript(Text),
    /// `-U`
    Remove(Text),
}

/// A [`Project`] with its directories and preset worked out.
pub(super) struct Located<'a> {
    project: &'a Project,
    pub(super) source: String,
    pub(super) binary: String,
    preset: presets::Settings,
}

impl Project {
    /// Also gives the run the preset's environment.
    pub(super) fn locate(&self, cx: &mut Interpreter) -> Outcome<Located<'_>> {
        let [mut source, mut binary, unnamed] = [&self.source, &self.binary, &self.unnamed]
            .map(|given| Some(absolute(cx, given.as_ref()?)));
        match unnamed.map(|path| without_file_name(cx, path)) {
            None => {}
            Some(path) if source.is_some() && binary.is_some() => {
                return Err(
                    format!("-S and -B name both directories, so {path} is one too many.").into(),
                );
            }
            Some(path) if source.is_some() => binary = Some(path),
            Some(path) => match source_of_build(cx, &path).filter(|_| binary.is_none()) {
                Some(home) => (source, binary) = (Some(home), Some(path)),
                None => source = Some(path),
            },
        }
        let source = source.unwrap_or_else(|| cx.files.current_dir.clone());
        let mut preset = match &self.preset {
            Some(name) => presets::read(cx, &source, name.as_raw())?,
            None => presets::Settings::default(),
        };
        platform::keep_default_generator(cx);
        for (name, value) in preset.environment.drain(..) {
            cx.environment.set(&name, value);
        }
        Ok(Located {
            project: self,
            source,
            binary: (binary.or(preset.binary.take()))
                .unwrap_or_else(|| cx.files.current_dir.clone()),
            preset,
        })
    }
}

fn absolute(cx: &Interpreter, path: &Text) -> String {
    spelling::collapse(cx, path.as_raw(), &cx.files.current_dir)
}

fn without_file_name(cx: &Interpreter, path: String) -> String {
    let is_marker = matches!(path::file_name(&path), "CMakeLists.txt" | "CMakeCache.txt");
    if is_marker && cx.files.is_file(&path) {
        path::parent(&path).to_owned()
    } else {
        path
    }
}

/// The project that `directory` was configured for, if it is a build directory.
fn source_of_build(cx: &Interpreter, directory: &str) -> Option<String> {
    let cache = cx.files.read_text(&path::join(directory, "CMakeCache.txt"));
    (cache.ok()?.lines())
        .filter_map(crate::lang::parse_entry)
        .find_map(|(name, _, value)| (name == "CMAKE_HOME_DIRECTORY").then(|| value.to_owned()))
}

impl Located<'_> {
    /// The preset's entries, then the command line's.
    pub(super) fn edit_cache(&self, cx: &mut Interpreter) -> Outcome {
        let edits = &self.project.cache_edits;
        for (name, kind, value) in &self.preset.entries {
            let is_overridden = (edits.iter()).any(
                |edit| matches!(edit, CacheEdit::Define(given) if given.name.as_raw() == name),
            );
            if !is_overridden {
                Definition::new(name, *kind, Text::from_raw(value.clone())).store(cx);
            }
        }
        for edit in edits {
            match edit {
                CacheEdit::Define(definition) => definition.store(cx),
                CacheEdit::RunScript(file) => run_script(cx, &absolute(cx, file))?,
                CacheEdit::Remove(pattern) => remove_entries(cx, pattern.as_raw()),
            }
        }
        if cx.cache.get("CMAKE_ROOT").is_none() {
            return Err(
                "-U has removed CMAKE_ROOT, which CMake needs. --fresh starts anew.".into(),
            );
        }
        let named = self.project.generator.as_ref().map(Text::as_raw);
        if let Some(generator) = named.or(self.preset.generator.as_deref()) {
            store_generator(cx, generator)?;
        }
        cx.adopt_deprecation_entries();
        let given = (self.project.warnings.iter()).map(|flag| WarningFlag::parse(flag.as_raw()));
        let flags: Vec<_> = self.preset.warnings.iter().cloned().chain(given).collect();
        cx.apply_warning_flags(&flags)
    }
}

/// A build directory keeps the generator that it started with.
fn store_generator(cx: &mut Interpreter, generator: &str) -> Outcome {
    const ENTRY: &str = "CMAKE_GENERATOR";
    let without_editor = generator.rsplit(" - ").next();
    if let Some(earlier) = cx.cache.value(ENTRY)
        && Some(earlier) != without_editor
    {
        return Err(format!(
            "The cache names the generator {earlier}, not {generator}. Use another build directory, or --fresh."
        )
        .into());
    }
    let generator = Text::from_raw(generator.to_owned());
    Definition::new(ENTRY, CacheType::Internal, generator).store(cx);
    Ok(())
}

/// Only what it does to the cache and the environment outlasts it.
fn run_script(cx: &mut Interpreter, file: &str) -> Outcome {
    let mut aside = cx.clone();
    let outcome = aside.run_file(file, PolicyScope::Own);
    let has_failed = aside.has_failed();
    (cx.cache, cx.environment) = (aside.cache, aside.environment);
    cx.files.forget();
    match outcome {
        Err(Stop::Failed(message)) => Err(Stop::Failed(message)),
        _ if has_failed => Err(format!("The cache script {file} failed.").into()),
        _ => Ok(()),
    }
}

fn remove_entries(cx: &mut Interpreter, pattern: &str) {
    // Names mind letter case on every system.
    let wildcard = Wildcard::new(pattern, Os::Linux);
    let doomed: Vec<String> = (cx.cache.sorted().into_iter())
        .filter(|(name, entry)| entry.kind != CacheType::Static && wildcard.matches(name))
        .map(|(name, _)| name.to_owned())
        .collect();
    doomed.iter().for_each(|name| cx.cache.remove(name));
}
