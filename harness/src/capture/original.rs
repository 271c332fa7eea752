//! The lookup where it was made, and a copy of it below `$ROOT` that gives the same answer.

use super::mirror::{Rooting, mirror};
use super::mover::Mover;
use super::recorder::{Touched, Visibility, record};
use super::results::{LookupResults, Oracle, lookup};
use super::{invariant, request};
use crate::case::{Action, Case, Need, Step};
use crate::error::{Error, Result};
use crate::observation::{Run, Section};
use std::path::PathBuf;

/// What a compiler tells the find commands. The case gets them as settings, and needs no compiler.
const COMPILER_FACTS: [&str; 3] = [
    "CMAKE_SIZEOF_VOID_P",
    "CMAKE_LIBRARY_ARCHITECTURE",
    "CMAKE_INTERNAL_PLATFORM_ABI",
];
/// A case does not see the machine's own directories, so it gets their copies as settings.
const SYSTEM_LISTS: [&str; 6] = [
    "CMAKE_SYSTEM_PREFIX_PATH",
    "CMAKE_SYSTEM_INCLUDE_PATH",
    "CMAKE_SYSTEM_LIBRARY_PATH",
    "CMAKE_SYSTEM_PROGRAM_PATH",
    "CMAKE_SYSTEM_FRAMEWORK_PATH",
    "CMAKE_SYSTEM_APPBUNDLE_PATH",
];
const ROOTS: [&str; 4] = [
    "CMAKE_FIND_ROOT_PATH",
    "CMAKE_SYSROOT",
    "CMAKE_SYSROOT_COMPILE",
    "CMAKE_SYSROOT_LINK",
];
/// These depend on the Linux distribution.
const PROPERTIES: [&str; 2] = [
    "FIND_LIBRARY_USE_LIB32_PATHS",
    "FIND_LIBRARY_USE_LIB64_PATHS",
];

pub(super) struct Original<'a> {
    /// With real paths, and with what the compiler said in place of the languages.
    case: Case,
    languages: Vec<String>,
    answer: LookupResults,
    /// The first step holds what CMake knew before the lookup.
    run: Run,
    oracle: &'a Oracle,
}

impl<'a> Original<'a> {
    pub fn ask(mut case: Case, oracle: &'a Oracle) -> Result<Self> {
        let reading = PROPERTIES
            .map(|name| format!("get_property({name} GLOBAL PROPERTY {name})"))
            .join("\n");
        let names = COMPILER_FACTS
            .iter()
            .chain(&SYSTEM_LISTS)
            .chain(&ROOTS)
            .chain(&PROPERTIES);
        let survey = Step {
            observe: names.map(|&name| name.to_owned()).collect(),
            ..Step::new(Action::Code(reading))
        };
        case.steps.insert(0, survey);
        let run = oracle.run(&case)?;
        if !run.completed_steps.contains(&1) || run.failed_steps.contains(&1) {
            return Err(Error::new(format!(
                "CMake failed before it got to the lookup:\n{}",
                run.stderr.trim_end()
            )));
        }
        let mut original = Self {
            answer: LookupResults::of(&case, &run),
            languages: std::mem::take(&mut case.languages),
            case,
            run,
            oracle,
        };
        for name in COMPILER_FACTS {
            original.case.setup.cache.extend(original.setting(name));
        }
        let restore = |name| {
            let value = original
                .setting(name)
                .map_or_else(|| "FALSE".to_owned(), |(_, value)| value.concat());
            format!("set_property(GLOBAL PROPERTY {name} {value})")
        };
        let restoring = Step::new(Action::Code(PROPERTIES.map(restore).join("\n")));
        original.case.steps.splice(..1, [restoring]);
        Ok(original)
    }

    /// A variable that was set before the lookup, and its items.
    fn setting(&self, name: &str) -> Option<(String, Vec<String>)> {
        let value = self
            .run
            .observation
            .get(Section::Step(1), name)?
            .items()
            .concat();
        (!value.is_empty()).then(|| {
            (
                name.to_owned(),
                value.split(';').map(str::to_owned).collect(),
            )
        })
    }

    /// Whether the lookup has its answer with only these languages.
    fn answers_with(&self, languages: &[String]) -> Result<bool> {
        let case = Case {
            languages: languages.to_vec(),
            ..self.case.clone()
        };
        Ok(languages == self.languages
            || LookupResults::of(&case, &self.oracle.run(&case)?) == self.answer)
    }

    /// What the lookup needs, and that with the copies that lost.
    fn files(&self, languages: &[String], pinned: &[PathBuf]) -> Result<[Touched; 2]> {
        let case = Case {
            languages: languages.to_vec(),
            ..self.case.clone()
        };
        let mut needed = record(&case, Visibility::Full, self.oracle)?;
        needed.add_answer(&self.answer, &case);
        pinned
            .iter()
            .for_each(|path| needed.add_with_companions(path));
        let mut with_rivals = needed.clone();
        with_rivals.merge(record(
            &invariant::unrestricted(&case),
            Visibility::Blind,
            self.oracle,
        )?);
        Ok([with_rivals, needed])
    }

    /// Both answers, unless the copy gives the original one from its own files.
    fn mismatch(&self, copy: &Case, mover: &Mover) -> Result<Option<String>> {
        let wanted = self
            .answer
            .rewritten(|value| mover.text(value).replace("$ROOT", ""));
        let run = self.oracle.run(copy)?;
        let got = LookupResults::of(copy, &run).rewritten(|value| value.replace("$ROOT", ""));
        let is_faithful = got.reproduces(&wanted) && invariant::stays_inside(&run);
        let outside = run
            .found_outside
            .iter()
            .map(|path| format!("the copy reaches outside, to {path}\n"));
        let release = &self.oracle.setting.release;
        Ok((!is_faithful).then(|| {
            format!(
                "here, on {release}:\n{wanted}on the copy:\n{got}{}{}",
                String::from_iter(outside),
                run.stderr
            )
        }))
    }

    fn roots(&self) -> Vec<String> {
        ROOTS
            .iter()
            .filter_map(|name| self.setting(name))
            .flat_map(|(_, roots)| roots)
            .collect()
    }

    fn copy(
        &self,
        languages: &[String],
        touched: &Touched,
        layout: CopyLayout,
        mover: &Mover,
    ) -> Case {
        let mut case = Case {
            languages: languages.to_vec(),
            ..self.case.clone()
        };
        let lists = SYSTEM_LISTS.iter().filter(|_| layout.has_system_lists);
        case.setup
            .cache
            .extend(lists.filter_map(|name| self.setting(name)));
        request::drop_unrelated_environment(&mut case, touched);
        let dropped = self
            .case
            .setup
            .env
            .iter()
            .filter(|(name, _)| !case.setup.env.contains_key(*name));
        let secrets = Vec::from_iter(dropped.flat_map(|(_, items)| items).map(String::as_str));
        let stand_ins = touched.programs.stand_ins(&secrets);
        let needs = [
            (touched.has_bundled_module, Need::Modules),
            (!stand_ins.is_empty(), Need::Processes),
        ];
        case.needs = needs
            .into_iter()
            .filter_map(|(is_so, need)| is_so.then_some(need))
            .collect();
        let mut touched = touched.clone();
        touched.paths.extend(
            stand_ins
                .into_iter()
                .map(|(path, script)| (path, Some(script))),
        );
        let roots = self.roots();
        let settings = case
            .setup
            .cache
            .values()
            .chain(case.setup.env.values())
            .flatten()
            .map(String::as_str);
        let words = lookup(&case)
            .into_iter()
            .flat_map(|(_, text)| text.split([' ', '"']));
        let named = settings
            .chain(words)
            .filter(|word| word.starts_with('/'))
            .map(str::to_owned)
            .collect();
        case.setup.tree = mirror(
            &touched,
            &Rooting {
                roots: &roots,
                named,
                keeps_both: layout.keeps_both,
            },
            mover,
        );
        mover.case(case)
    }
}

/// One way to lay out a copy.
#[derive(Clone, Copy)]
struct CopyLayout {
    has_system_lists: bool,
    keeps_both: bool,
}

/// A copy below `$ROOT` on which each release gives its original answer. All of `originals` made one lookup.
pub(super) fn reproduce(
    originals: &[Original<'_>],
    pinned: &[PathBuf],
    mover: &Mover,
) -> Result<Case> {
    let first = originals
        .first()
        .ok_or_else(|| Error::new("name a CMake"))?;
    let languages = fewest_languages(originals, &first.languages)?;
    let mut files = [Touched::default(), Touched::default()];
    for original in originals {
        for (all, own) in files.iter_mut().zip(original.files(languages, pinned)?) {
            all.merge(own);
        }
    }
    if !languages.is_empty() {
        let answers = Vec::from_iter(originals.iter().map(|original| &original.answer));
        files
            .iter_mut()
            .for_each(|touched| touched.drop_tools(&answers));
    }
    // Below a root, CMake's own lists already lead into the copy.
    let layouts: &[_] = match first.roots().is_empty() {
        true => &[(true, false)],
        false => &[(false, false), (true, false), (false, true), (true, true)],
    };
    let layouts = layouts
        .iter()
        .map(|&(has_system_lists, keeps_both)| CopyLayout {
            has_system_lists,
            keeps_both,
        });
    let mut mismatch = String::new();
    // Rivals go only if they take over, as the file system's order of directories may let them.
    for (touched, layout) in files
        .iter()
        .flat_map(|touched| layouts.clone().map(move |layout| (touched, layout)))
    {
        let case = first.copy(languages, touched, layout, mover);
        let mut mismatches = originals
            .iter()
            .map(|original| original.mismatch(&case, mover));
        match mismatches.find_map(Result::transpose).transpose()? {
            Some(text) => mismatch = text,
            None => return Ok(case),
        }
    }
    let message = format!(
        "the lookup does not reproduce on a copy of its files, so nothing was written\n{mismatch}"
    );
    Err(Error::new(message.trim_end()).fix("name what else it reads with --include"))
}

/// A case without a compiler runs anywhere, and many times faster.
fn fewest_languages<'a>(originals: &[Original<'_>], all: &'a [String]) -> Result<&'a [String]> {
    for languages in std::iter::once(&[][..]).chain(all.chunks(1)) {
        let verdicts = originals
            .iter()
            .map(|original| original.answers_with(languages));
        if verdicts
            .collect::<Result<Vec<_>>>()?
            .iter()
            .all(|is_same| *is_same)
        {
            return Ok(languages);
        }
    }
    Ok(all)
}
