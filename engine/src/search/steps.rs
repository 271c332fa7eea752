//! The seven steps of `find_file`, `find_path`, `find_library` and `find_program`.

use super::{Category, Options, Places, Step};
use crate::lang::Interpreter;
use crate::os::Os;
use crate::release::change;

/// The lists of directories to search, most specific first. [`Places`] leaves out the steps
/// that `options` switch off.
pub(crate) fn seven_steps<'a>(cx: &'a Interpreter, options: &'a Options) -> Places<'a> {
    let own = Variables::of(options.category);
    let mut places = Places::new(cx, options);

    // 1. The roots of the packages being found.
    places.package_roots();

    // 2. CMake's variables.
    places.prefix_variable(Step::CMakeVariable, "CMAKE_PREFIX_PATH");
    places.variables(Step::CMakeVariable, &own.user);

    // 3. The environment variables of the same names.
    places.prefix_environment(Step::CMakeEnvironment, "CMAKE_PREFIX_PATH");
    places.environments(Step::CMakeEnvironment, &own.user);

    // 4. HINTS.
    places.hints();

    // 5. The system's environment variables.
    if let Some(compiler_variable) = own.compiler {
        places.environment(Step::SystemEnvironment, compiler_variable);
        if cx.os() == Os::Windows && !cx.has(change::NO_PREFIXES_FROM_PATH) {
            places.prefixes_of_path();
        }
    }
    places.environment(Step::SystemEnvironment, "PATH");

    // 6. The platform's variables.
    places.system_prefixes();
    places.variables(Step::SystemVariable, &own.system);

    // 7. PATHS.
    places.paths();
    places
}

/// The variables that list directories for one category.
struct Variables {
    user: [&'static str; 2],
    system: [&'static str; 2],
    /// Where MSVC looks for the same kind of file.
    compiler: Option<&'static str>,
}

impl Variables {
    fn of(category: Category) -> Self {
        match category {
            Category::Include => Self {
                user: ["CMAKE_INCLUDE_PATH", "CMAKE_FRAMEWORK_PATH"],
                system: ["CMAKE_SYSTEM_INCLUDE_PATH", "CMAKE_SYSTEM_FRAMEWORK_PATH"],
                compiler: Some("INCLUDE"),
            },
            Category::Library => Self {
                user: ["CMAKE_LIBRARY_PATH", "CMAKE_FRAMEWORK_PATH"],
                system: ["CMAKE_SYSTEM_LIBRARY_PATH", "CMAKE_SYSTEM_FRAMEWORK_PATH"],
                compiler: Some("LIB"),
            },
            Category::Program | Category::Package => Self {
                user: ["CMAKE_PROGRAM_PATH", "CMAKE_APPBUNDLE_PATH"],
                system: ["CMAKE_SYSTEM_PROGRAM_PATH", "CMAKE_SYSTEM_APPBUNDLE_PATH"],
                compiler: None,
            },
        }
    }
}
