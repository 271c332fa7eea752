//! Enabling languages, which needs a trial of each compiler.

use super::build::Product;
use super::plan::{self, Unplanned};
use super::{Command, Nested, Request};
use crate::lang::{Interpreter, Outcome, Stop};
use crate::path;
use crate::platform::compiler::{self, Language, Trial};
use crate::platform::{self, handover};

/// What `project` and `enable_language` do.
pub(crate) fn enable_languages(cx: &mut Interpreter, names: &[&str]) -> Outcome {
    platform::enable_languages(cx, names, plan_smallest_program)
}

fn plan_smallest_program(cx: &Interpreter, language: Language) -> Outcome<Trial> {
    let text = match language {
        Language::Fortran => "      program smallest\n      end\n",
        Language::Cxx | Language::ObjCxx => "int main() { return __cplusplus < 0; }\n",
        _ => {
            "#ifdef __cplusplus\n#error This compiler is for C++.\n#endif\nint main(void) { return 0; }\n"
        }
    };
    let source = [
        format!("smallest.{}", language.extension()),
        text.to_owned(),
    ];
    let request = Request {
        command: Command::TryCompile,
        result: "",
        binary_directory: None,
        options: vec![("SOURCE_FROM_CONTENT", &source)],
    };
    let mut build = plan::build(cx, &request).map_err(|unplanned| match unplanned {
        Unplanned::Request(stop) => stop,
        Unplanned::Targets(problem) => Stop::Fatal(problem.message),
    })?;
    let mut compile_options = Vec::new();
    for (_, options) in build
        .sources
        .iter_mut()
        .filter_map(|source| source.compile.as_mut())
    {
        options.retain(|option| !option.starts_with("-Werror"));
        compile_options.clone_from(options);
    }
    Ok(Trial {
        compile_options,
        link_options: match &build.product {
            Product::Program { options, .. } => Some(options.clone()),
            Product::Archive { .. } => None,
        },
        build: Box::new(move |cx| {
            let built = build.carry_out(cx)?;
            Ok((!built.succeeded).then_some(built.output))
        }),
    })
}

/// The compiler with which a new project could enable the language, if there is one.
pub(crate) fn try_language(cx: &mut Interpreter, name: &str) -> Outcome<Option<String>> {
    if !compiler::may_have_compiler(cx, name) {
        return Ok(None);
    }
    let directory = path::join(&cx.directory().binary, &format!("CMakeFiles/Check{name}"));
    let mut run = Nested::new(cx, &cx.files.current_dir)?;
    let modules = vec![(
        "CMAKE_MODULE_PATH".to_owned(),
        cx.value("CMAKE_MODULE_PATH").to_owned(),
    )];
    handover::give_toolchain(cx, &mut run.cx, &modules);
    run.start(cx, &directory, &directory);
    let _reported = run.cx.in_place("", None, |inner| {
        inner.call(
            "cmake_minimum_required",
            &["VERSION".to_owned(), inner.release.to_string()],
        )?;
        handover::give_compilers(cx, inner);
        inner.call("project", &["check".to_owned(), name.to_owned()])
    });
    cx.rejoin(&run.cx)?;
    let compiler = run.cx.value(&format!("CMAKE_{name}_COMPILER"));
    Ok((!run.cx.has_failed()).then(|| compiler.to_owned()))
}
