//! Turns a lookup on this machine into a small case that stands alone.

mod answer;
mod essence;
mod mirror;
mod mover;
mod recorder;
mod request;
mod tidy;

use crate::case::{Action, Case, Expected, Fails, Need, Order, Step};
use crate::error::{Error, Result};
use crate::fuzz::{
    RULE,
    shrink::{reread, shrink},
};
use crate::observation::{Run, Section, unmet_expectations};
use crate::platform::Platform;
use answer::Answer;
pub(crate) use answer::Oracle;
use essence::Essence;
use mover::Mover;
use recorder::Sight;
pub(crate) use request::Request;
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

/// The lookup where it was made.
struct Original {
    /// With real paths, and with what the compiler said in place of the languages.
    case: Case,
    answer: Answer,
    /// The first step holds what CMake knew before the lookup.
    run: Run,
}

/// `pinned` are files that stay in the case whether or not they matter.
pub(crate) fn capture(request: &Request, pinned: &[PathBuf], oracle: &Oracle) -> Result<Case> {
    let original = Original::ask(request.to_case()?, oracle)?;
    let mover = Mover::for_this_user();
    let copy = original.reproduce(pinned, &mover, oracle)?;
    let pinned: Vec<_> = pinned
        .iter()
        .map(|path| mover.path(&path.to_string_lossy()))
        .collect();
    let essence = Essence::of(&copy, &pinned, oracle)?;
    let small = shrink(copy, None, &mut |case| essence.is_kept_by(case, oracle))?;
    conclude(tidy::tidy(small, oracle)?, oracle)
}

impl Original {
    fn ask(mut case: Case, oracle: &Oracle) -> Result<Self> {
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
            answer: Answer::of(&case, &run),
            case,
            run,
        };
        original.case.languages.clear();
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

    /// A copy below `$ROOT` on which real CMake gives the original answer.
    fn reproduce(&self, pinned: &[PathBuf], mover: &Mover, oracle: &Oracle) -> Result<Case> {
        let roots: Vec<_> = ROOTS
            .iter()
            .filter_map(|name| self.setting(name))
            .flat_map(|(_, roots)| roots)
            .collect();
        let mut needed = recorder::record(&self.case, Sight::Full, oracle)?;
        needed.add_answer(&self.answer, &self.case);
        pinned
            .iter()
            .for_each(|path| needed.add_with_companions(path));
        let mut with_rivals = needed.clone();
        with_rivals.merge(recorder::record(
            &essence::unrestricted(&self.case),
            Sight::Blind,
            oracle,
        )?);
        let wanted = self
            .answer
            .rewritten(|value| mover.text(value).replace("$ROOT", ""));
        let mut last = Answer::default();
        // Rivals go only if they take over, as the file system's order of directories may let them.
        for touched in [&with_rivals, &needed] {
            // Below a root, CMake's own lists already lead into the copy.
            for has_system_lists in [false, true]
                .into_iter()
                .skip(usize::from(roots.is_empty()))
            {
                let mut case = self.case.clone();
                case.needs = Vec::from_iter(touched.has_bundled_module.then_some(Need::Modules));
                let lists = SYSTEM_LISTS.iter().filter(|_| has_system_lists);
                case.setup
                    .cache
                    .extend(lists.filter_map(|name| self.setting(name)));
                case.setup.tree = mirror::mirror(touched, &roots, mover);
                request::drop_unrelated_environment(&mut case, touched);
                let case = mover.case(case);
                let run = oracle.run(&case)?;
                last = Answer::of(&case, &run).rewritten(|value| value.replace("$ROOT", ""));
                if last == wanted && essence::stays_inside(&run) {
                    return Ok(case);
                }
            }
        }
        Err(Error::new(format!(
            "the lookup does not reproduce on a copy of its files, so nothing was written\nhere:\n{wanted}on the copy:\n{last}"
        ))
        .fix("name what else it reads with --include; the output of a program that it runs cannot be captured"))
    }
}

/// Writes CMake's answer into the case, and has CMake confirm the finished text.
fn conclude(mut case: Case, oracle: &Oracle) -> Result<Case> {
    let answer = Answer::of(&case, &oracle.run(&case)?);
    let order = essence::order(&case, oracle)?.filter(|order| order.len() > 1);
    case.title = answer.title(&case);
    case.rules = vec![RULE.to_owned()];
    case.scope.platforms = Some(vec![Platform::host()]);
    case.steps
        .iter_mut()
        .for_each(|step| step.fails = Fails::Never);
    if let Some(step) = case.steps.last_mut() {
        step.fails = if answer.has_failed {
            Fails::Always
        } else {
            Fails::Never
        };
        step.order = order.map_or(Order::Ignored, Order::Expected);
        step.observe.clear();
        step.expect = answer
            .expectations()
            .map(|(name, value)| (name.clone(), Expected::Value(value.clone())))
            .collect();
    }
    let case = reread(&case.to_yaml())?;
    if unmet_expectations(&case, &oracle.setting, &oracle.run(&case)?).is_empty() {
        Ok(case)
    } else {
        Err(Error::new(
            "CMake's answer to the captured case changes from run to run, so nothing was written",
        ))
    }
}
