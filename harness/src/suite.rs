//! One libtest-mimic trial per case file.

use crate::cli::run::{Args, corpus_problems};
use crate::cli::show::{self, Presenter};
use crate::corpus::{CaseFile, Selection};
use crate::error::Result;
use crate::judge::Judge;
use crate::platform::Platform;
use crate::report::{Case, Judgement, Outcome};
use crate::yaml::Word;
use crate::{interrupt, subject};
use libtest_mimic::{Arguments, Completion, Failed, Trial};
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::{Arc, OnceLock};

/// A directory of cases as a test binary, for `cargo test` and nextest.
///
/// Declare the test with `harness = false` in `Cargo.toml`, and give it this `main`:
///
/// ```no_run
/// fn main() -> std::process::ExitCode {
///     cmconform::Suite::new("tests/cases").cmake("3.28").cmake("latest").run()
/// }
/// ```
///
/// The variables `CMCONFORM_CMAKE` (specs with commas between them), `CMCONFORM_PLATFORM` and
/// `CMCONFORM_GOLDEN_ONLY=1` override what the program sets.
#[derive(Clone, Debug)]
#[must_use]
pub struct Suite {
    path: PathBuf,
    specs: Vec<String>,
    platform: Option<String>,
    golden_only: bool,
    subject: Option<String>,
    known: Option<PathBuf>,
}

impl Suite {
    /// The cases at `path`, judged on the installed CMake or else the newest pinned release.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self {
            path: path.into(),
            specs: Vec::new(),
            platform: None,
            golden_only: false,
            subject: None,
            known: None,
        }
    }

    /// Adds a CMake to judge on: a binary's path, a version, `latest` or `all`.
    pub fn cmake(mut self, spec: impl Into<String>) -> Self {
        self.specs.push(spec.into());
        self
    }

    /// Judges against the stored goldens, without running CMake.
    pub fn golden_only(mut self, golden_only: bool) -> Self {
        self.golden_only = golden_only;
        self
    }

    /// Judges a command that takes cmake's arguments, in the engine's place.
    pub fn subject(mut self, command: impl Into<String>) -> Self {
        self.subject = Some(command.into());
        self
    }

    /// Takes the known differences from this file.
    pub fn known_differences(mut self, file: impl Into<PathBuf>) -> Self {
        self.known = Some(file.into());
        self
    }

    /// Runs the trials that the process's arguments select.
    ///
    /// Call it first in `main`: the test binary starts itself again to run the engine.
    #[must_use]
    pub fn run(self) -> ExitCode {
        if let Some(code) = subject::engine::take_over() {
            return code;
        }
        let arguments = Arguments::from_args();
        interrupt::catch();
        match self.with_environment().trials() {
            Ok(trials) => libtest_mimic::run(&arguments, trials).exit_code(),
            Err(error) => {
                show::error(error);
                ExitCode::from(2)
            }
        }
    }

    fn with_environment(mut self) -> Self {
        let variable = |name| std::env::var(name).ok().filter(|value| !value.is_empty());
        if let Some(specs) = variable("CMCONFORM_CMAKE") {
            self.specs = specs.split(',').map(str::to_owned).collect();
        }
        self.platform = variable("CMCONFORM_PLATFORM");
        self.golden_only =
            variable("CMCONFORM_GOLDEN_ONLY").map_or(self.golden_only, |value| value != "0");
        self
    }

    fn trials(self) -> Result<Vec<Trial>> {
        let mut args = Args::default();
        args.releases.specs = self
            .specs
            .iter()
            .map(|spec| spec.parse())
            .collect::<Result<_, _>>()?;
        let platform = |word: &str| {
            Platform::from_word(word).ok_or_else(|| {
                crate::error::Error::new(format!("CMCONFORM_PLATFORM is `{word}`"))
                    .fix("use linux, macos or windows")
            })
        };
        args.releases
            .platforms
            .extend(self.platform.as_deref().map(platform).transpose()?);
        (args.golden_only, args.subject, args.known) = (self.golden_only, self.subject, self.known);
        let shared = Arc::new(Shared {
            selection: Selection::of(&[self.path])?,
            args,
            judge: OnceLock::new(),
        });
        let trial = |file: &CaseFile| {
            let (shared, file) = (Arc::clone(&shared), file.clone());
            Trial::ignorable_test(file.id.clone(), move || shared.try_file(&file))
        };
        let mut trials: Vec<_> = shared.selection.files.iter().map(trial).collect();
        let problems: String = corpus_problems(&shared.selection)
            .iter()
            .map(show::problem)
            .collect();
        trials.extend(
            (!problems.is_empty()).then(|| Trial::test("corpus", move || Err(failure(&problems)))),
        );
        Ok(trials)
    }
}

struct Shared {
    args: Args,
    selection: Selection,
    /// Made by the first trial, since listing the trials must not fetch CMake.
    judge: OnceLock<Result<Judge>>,
}

impl Shared {
    fn try_file(&self, file: &CaseFile) -> Result<Completion, Failed> {
        let judge = self
            .judge
            .get_or_init(|| self.args.judge(&self.selection))
            .as_ref()?;
        let mut judged = judge.file(file);
        judged.find_causes(false);
        let advice =
            |case: &Case, result: &Judgement| self.args.advice(&judge.columns, case, result);
        let failures = Presenter {
            is_quiet: true,
            shows_answers: false,
            advice: Some(&advice),
        }
        .file(&judged);
        let mut results = judged.cases.iter().flat_map(|case| &case.results);
        if !failures.is_empty() {
            Err(failure(&failures))
        } else if results
            .clone()
            .all(|result| result.outcome == Outcome::Skip)
        {
            Ok(Completion::Ignored {
                reason: results.next().map(|skip| skip.message.clone()),
            })
        } else {
            Ok(Completion::Completed)
        }
    }
}

fn failure(text: &str) -> Failed {
    anstream::adapter::strip_str(&show::defuse(text)).into()
}
