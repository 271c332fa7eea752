//! What a toolchain file adds to every trial with `add_compile_options` and its kin.
//!
//! CMake reads the file again for each trial, with few of the project's variables.

use std::cell::RefCell;
use std::rc::Rc;

use super::Nested;
use crate::lang::{Interpreter, Outcome};
use crate::platform::compiler::Language;
use crate::platform::handover::{self, Variables};
use crate::targets::{self, Kind, Origin, Problem, TargetId, Usage};
use crate::{path, platform};

#[derive(Clone)]
pub(super) struct Additions {
    run: Rc<Nested>,
    /// It has taken on all that the file gave its directory.
    program: TargetId,
}

/// The last reading, and the variables that it saw.
#[derive(Clone, Default)]
struct LastReading(RefCell<Option<(Variables, Additions)>>);

impl Additions {
    /// `None` if there is no toolchain file.
    pub(super) fn of(cx: &Interpreter) -> Outcome<Option<Self>> {
        if !cx.is_true("CMAKE_TOOLCHAIN_FILE") {
            return Ok(None);
        }
        let mut variables = handover::platform_variables(cx);
        variables.push((
            "CMAKE_MODULE_PATH".to_owned(),
            cx.value("CMAKE_MODULE_PATH").to_owned(),
        ));
        let mut last = cx.state::<LastReading>().0.borrow_mut();
        if last.as_ref().is_none_or(|(seen, _)| *seen != variables) {
            let additions = Self::read(cx, &variables)?;
            *last = Some((variables, additions));
        }
        Ok(last.as_ref().map(|(_, additions)| additions.clone()))
    }

    fn read(outer: &Interpreter, variables: &Variables) -> Outcome<Self> {
        let scratch = path::join(outer.value("CMAKE_BINARY_DIR"), "CMakeFiles/CMakeScratch");
        let mut run = Nested::new(outer, &outer.files.current_dir)?;
        handover::give_toolchain(outer, &mut run.cx, variables);
        run.start(outer, &scratch, &scratch);
        let program = run.cx.in_place("", None, |cx| {
            cx.call(
                "cmake_minimum_required",
                &["VERSION".to_owned(), cx.release.to_string()],
            )?;
            cx.set("PROJECT_NAME", "CMAKE_TRY_COMPILE");
            platform::read_toolchain_again(cx)?;
            handover::give_compilers(outer, cx);
            let id = targets::create(cx, "trial", Kind::Executable, Origin::Built)?;
            // The trial itself sees to these.
            cx.targets[id].properties.retain(|name, _| {
                !name.ends_with("_STANDARD") && name != "POSITION_INDEPENDENT_CODE"
            });
            Ok(id)
        });
        outer.rejoin(&run.cx)?;
        run.demand_success(outer)?;
        Ok(Self {
            program: program?,
            run: Rc::new(run),
        })
    }

    pub(super) fn usage(&self, configuration: &str, language: Language) -> Result<Usage, Problem> {
        targets::usage_of(&self.run.cx, self.program, configuration, language.name())
    }
}
