//! `try_compile` of a whole project.

use super::{Built, Nested, Request, build_targets};
use crate::lang::{Interpreter, Outcome};
use crate::platform::{handover, project};
use crate::release::policy;
use crate::{path, text};

pub(super) fn build(cx: &Interpreter, request: &Request) -> Outcome<Built> {
    let source = cx.source_path(
        request
            .one("SOURCE_DIR")
            .ok_or("A trial project needs a SOURCE_DIR.")?,
    );
    let given = request.binary_directory;
    let scratch = path::join(
        cx.value("CMAKE_BINARY_DIR"),
        "CMakeFiles/CMakeScratch/project",
    );
    let binary = given.map_or(scratch, |given| cx.source_path(given));
    if binary == cx.value("CMAKE_BINARY_DIR") {
        return Err("A trial project cannot be built in the top build directory.".into());
    }
    let mut variables = Vec::new();
    if cx.is_new(policy::PROJECT_TRIAL_GETS_PLATFORM) {
        variables = handover::platform_variables(cx);
    }
    let configuration = request.configuration(cx);
    if !configuration.is_empty() {
        variables.push(("CMAKE_BUILD_TYPE".to_owned(), configuration.to_owned()));
    }
    let mut run = Nested::new(cx, &cx.files.current_dir)?;
    if project::open(&mut run.cx, &source, &binary) {
        handover::give_toolchain(cx, &mut run.cx, &variables);
        let flags = request.all("CMAKE_FLAGS").into_iter();
        run.define(&Vec::from_iter(
            flags.filter_map(|flag| flag.strip_prefix("-D")),
        ));
        run.start(cx, &source, &binary);
        handover::give_compilers(cx, &mut run.cx);
        project::configure(&mut run.cx);
    }
    cx.rejoin(&run.cx)?;
    run.demand_success(cx)?;
    let _unheard = run.take_said();
    let wanted = Vec::from_iter(request.one("TARGET").map(str::to_owned));
    let succeeded = build_targets(&mut run.cx, &wanted, configuration);
    cx.rejoin(&run.cx)?;
    if given.is_none() {
        let _left_behind = cx.files.remove_all(&binary);
    }
    let said = run.take_said();
    Ok(Built {
        succeeded,
        output: text::from_bytes(&[said.stdout, said.stderr].concat()),
        product: Vec::new(),
    })
}
