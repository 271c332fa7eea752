//! The files with which a toolchain or a project describes a compiler.

use super::Language;
use super::facts::Family;
use crate::lang::{Interpreter, Outcome, PolicyScope};
use crate::platform::systems;
use crate::release::policy;
use crate::{modules, path};

/// The systems on which CMake describes GCC and Clang itself.
const DESCRIBED: &str = "AIX Android Apple Darwin CYGWIN MSYS Linux SunOS Windows WindowsStore";

/// Runs the module `name` from `CMAKE_MODULE_PATH`, and says whether there is one.
fn run(cx: &mut Interpreter, name: &str) -> Outcome<bool> {
    let file = modules::on_module_path(cx, name);
    (file.iter()).try_for_each(|file| cx.run_file(file, PolicyScope::Own))?;
    Ok(file.is_some())
}

pub(super) fn before_search(cx: &mut Interpreter, language: Language) -> Outcome {
    for part in ["-Determine-", "-"] {
        let system = cx.value("CMAKE_SYSTEM_NAME");
        run(cx, &format!("Platform/{system}{part}{}", language.name()))?;
    }
    Ok(())
}

/// The most specific of each pair of files counts. One of CMake's own wins over one of the same name.
pub(super) fn describe(cx: &mut Interpreter, language: Language) -> Outcome {
    let system = cx.get("CMAKE_EFFECTIVE_SYSTEM_NAME");
    let system = system.unwrap_or(cx.value("CMAKE_SYSTEM_NAME")).to_owned();
    let id = cx.value(&language.variable("COMPILER_ID")).to_owned();
    let program = match (&*id, language) {
        ("GNU", Language::Cxx | Language::ObjCxx) => "g++",
        ("GNU", Language::Fortran) => "g77",
        ("GNU", _) => "gcc",
        _ => path::file_name(cx.value(&language.variable("COMPILER"))),
    };
    let by_program = format!(
        "Platform/{system}-{}",
        program.split('.').next().unwrap_or_default()
    );
    let by_id = format!("Platform/{system}-{id}-{}", language.name());
    let is_bundled = cx.is_new(policy::BUNDLED_MODULES_PREFER_THEIR_OWN)
        && Family::named(&id) != Family::Unknown;
    if !is_bundled {
        run(cx, &format!("Compiler/{id}-{}", language.name()))?;
    }
    let processor = cx.value("CMAKE_SYSTEM_PROCESSOR").to_owned();
    if !processor.is_empty() && !run(cx, &format!("{by_id}-{processor}"))? {
        run(cx, &format!("{by_program}-{processor}"))?;
    }
    let is_described = is_bundled
        && language != Language::Asm
        && DESCRIBED.split(' ').any(|known| known == system);
    if !is_described
        && !run(cx, &by_id)?
        && !run(cx, &by_program)?
        && !systems::is_known(cx)
        && language != Language::Asm
    {
        systems::run_own_file(cx, "")?;
    }
    for suffix in [String::new(), format!("_{}", language.name())] {
        let variable = format!("CMAKE_USER_MAKE_RULES_OVERRIDE{suffix}");
        if cx.is_true(&variable) {
            let file = cx.value(&variable).to_owned();
            cx.call("include", &[file, "RESULT_VARIABLE".to_owned(), variable])?;
        }
    }
    Ok(())
}

/// A toolchain may have files read once the pointer size is known.
pub(super) fn after_detection(cx: &mut Interpreter, language: Language) -> Outcome {
    let variable = language.variable("ABI_FILES");
    if cx.is_true(&language.variable("SIZEOF_DATA_PTR")) {
        for file in cx.list(&variable) {
            cx.call("include", &[file])?;
        }
        cx.unset(&variable);
    }
    Ok(())
}
