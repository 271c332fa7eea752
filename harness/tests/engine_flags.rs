//! `cmfind configure` beside real CMake, for what a case cannot show: flags, presets, and errors that
//! CMake repeats a varying number of times.
#![cfg(unix)]

use std::fs;
use std::path::Path;

use cmfind::cli::Invocation;
use rstest::rstest;

const PROJECT: &str = r#"
cmake_minimum_required(VERSION 3.10)
project(flags NONE)
get_filename_component(build "${CMAKE_BINARY_DIR}" NAME)
get_property(global GLOBAL PROPERTY FROM_SCRIPT)
include(extra.cmake OPTIONAL)
message("SEEN generator=${CMAKE_GENERATOR} build=${build} environment=$ENV{ZED}|$ENV{YAK} global=${global} normal=${NORMAL}")
foreach(name A AB B C SEEN_BY_SCRIPT FROM_TOOLCHAIN CMAKE_INSTALL_PREFIX)
  get_property(type CACHE ${name} PROPERTY TYPE)
  message("SEEN ${name}:${type}=${${name}}")
endforeach()
if(COMMAND from_script)
  message("SEEN a function")
endif()
foreach(mode STATUS VERBOSE WARNING AUTHOR_WARNING DEPRECATION)
  message(${mode} "SEEN ${mode}")
endforeach()
"#;

const SCRIPT: &str = r#"
set(NORMAL 1)
set(ENV{ZED} script)
set_property(GLOBAL PROPERTY FROM_SCRIPT 1)
function(from_script)
endfunction()
set(A "script${B}" CACHE STRING "")
set(C forced CACHE STRING "" FORCE)
set(SEEN_BY_SCRIPT "${CMAKE_SOURCE_DIR}|${CMAKE_CURRENT_BINARY_DIR}|${CMAKE_VERSION}" CACHE STRING "")
"#;

const PRESETS: &str = r#"{"version": 4, "include": ["more/base.json"], "configurePresets": [
  {"name": "plain", "inherits": "base"},
  {"name": "child", "inherits": ["other", "base"], "binaryDir": "../out/${presetName}", "installDir": "stage",
   "toolchainFile": "${sourceDir}/more/toolchain.cmake", "warnings": {"dev": false},
   "cacheVariables": {"AB": null, "C": {"type": "PATH", "value": "${fileDir}/$env{ZED}"}},
   "environment": {"YAK": "$env{ZED}-$penv{ZED}-${dollar}-$x-${sourceDirName}"}},
  {"name": "other", "hidden": true, "cacheVariables": {"A": true, "B": "${generator}"}, "errors": {"dev": false}},
  {"name": "strict", "inherits": "base", "errors": {"deprecated": true}},
  {"name": "on", "inherits": "base", "condition": {"type": "allOf", "conditions": [
    {"type": "notEquals", "lhs": "${hostSystemName}", "rhs": "Plan9"},
    {"type": "inList", "string": "${presetName}", "list": ["on"]},
    {"type": "not", "condition": {"type": "matches", "string": "$env{ZED}", "regex": "^x"}}]}},
  {"name": "off", "inherits": "on"},
  {"name": "on-again", "inherits": "off", "condition": null},
  {"name": "vendor", "inherits": "base", "cacheVariables": {"A": "$vendor{ide.x}"}}
]}"#;

const BASE: &str = r#"{"version": 4, "configurePresets": [
  {"name": "base", "hidden": true, "generator": "Unix Makefiles", "binaryDir": "${sourceParentDir}/build",
   "architecture": {"value": "x64", "strategy": "external"},
   "cacheVariables": {"A": "base", "AB": "${fileDir}"}, "environment": {"ZED": "preset"}}
]}"#;

const USER_PRESETS: &str = "src/CMakeUserPresets.json";

/// A file that one test adds to the tree, and its text.
type Extra<'a> = (&'a str, &'a str);

/// Whether it succeeded, and what the project said.
type Outcome = (bool, Vec<String>);

/// Makes the runs, which `;` separates, in a new tree at `root`. `@` stands for `root`.
fn outcomes(
    root: &Path,
    extra: Extra,
    runs: &str,
    run: impl Fn(Vec<String>) -> (bool, Vec<u8>),
) -> Vec<Outcome> {
    let _ = fs::remove_dir_all(root);
    fs::create_dir_all(root.join("src/more")).unwrap();
    for (file, text) in [
        ("src/CMakeLists.txt", PROJECT),
        ("src/CMakePresets.json", PRESETS),
        ("src/more/base.json", BASE),
        ("src/more/toolchain.cmake", "set(FROM_TOOLCHAIN 1)"),
        ("script.cmake", SCRIPT),
        ("broken.cmake", "message(FATAL_ERROR no)"),
        extra,
    ] {
        fs::write(root.join(file), text).unwrap();
    }
    let outcome = |line: &str| {
        let words = line.split_whitespace();
        let (succeeded, output) = run(words
            .map(|word| word.replace('@', root.to_str().unwrap()))
            .collect());
        let output = String::from_utf8(output).unwrap();
        let seen = output
            .lines()
            .filter(|line| succeeded && line.contains("SEEN"));
        (succeeded, seen.map(str::to_owned).collect())
    };
    runs.split(';').map(outcome).collect()
}

/// The result is whether the last run succeeded.
fn assert_agreement(release: &str, extra: Extra, runs: &str) -> bool {
    let installed = duct::cmd!(
        env!("CARGO_BIN_EXE_cmconform"),
        "releases",
        "install",
        release
    );
    let cmake = installed.read().unwrap().lines().last().unwrap().to_owned();
    let folder = tempfile::tempdir().unwrap();
    let root = folder.path().join("tree");
    let theirs = outcomes(&root, extra, runs, |arguments| {
        let command = duct::cmd(&cmake, arguments).dir(&root).unchecked();
        let output = command.stdout_capture().stderr_capture().run().unwrap();
        (
            output.status.success(),
            [output.stdout, output.stderr].concat(),
        )
    });
    let ours = outcomes(&root, extra, runs, |arguments| {
        let (mut stdout, mut stderr) = (Vec::new(), Vec::new());
        let start = ["configure", "--as", release, "--cmake-root", &cmake].map(String::from);
        let code =
            Invocation::new(start.into_iter().chain(arguments)).run(&mut stdout, &mut stderr);
        (code == 0, [stdout, stderr].concat())
    });
    assert_eq!(ours, theirs);
    ours.last().is_some_and(|(_, seen)| !seen.is_empty())
}

#[rstest]
#[case::source_alone("@/src -B @/build -DA=1; @/build -DB=2; @/build/CMakeCache.txt", true)]
#[case::build_alone("-S @/src @/build", true)]
#[case::script("-S @/src -B @/build -DB=1 -DC=1 -C @/script.cmake -DB=2", true)]
#[case::script_first("-S @/src -B @/build -C@/script.cmake -DC=1 -DB=1", true)]
#[case::script_missing("-S @/src -B @/build -C @/none.cmake", false)]
#[case::script_fails("-S @/src -B @/build -C @/broken.cmake", false)]
#[case::remove(
    "@/src -B @/build -DA=1 -DAB=1 -DB=1; @/build -DC=1 -U A* -U? -DB=2",
    true
)]
#[case::remove_all("@/src -B @/build; @/build -U*", false)]
#[case::fresh("@/src -B @/build -DA=1; @/src -B @/build --fresh -DB=1", true)]
#[case::other_generator("@/src -B @/build; @/build -G Ninja", false)]
#[case::preset_s_generator(
    "@/src --preset plain; @/src --preset plain; @/src --preset plain -GNinja",
    false
)]
#[case::no_dev(
    "@/src -B @/build -Wno-dev; @/build; @/build -Wdev; @/build -Wdeprecated",
    true
)]
#[case::in_order(
    "@/src -B @/build -Wdeprecated -Wno-dev; @/build --fresh -Wno-deprecated",
    true
)]
#[case::errors(
    "@/src -B @/build -Werror=dev; @/build; @/build -Werror=dev -Wno-error=dev -Wno-deprecated",
    true
)]
#[case::log_level(
    "@/src -B @/build --log-level=verbose; @/build; @/build --log-level WARNING",
    true
)]
#[case::log_level_wins(
    "@/src -B @/build --log-level=NOTICE -DCMAKE_MESSAGE_LOG_LEVEL=TRACE",
    true
)]
#[case::preset(
    "-S @/src --preset plain; -S @/src --preset=child; @/src --preset on",
    true
)]
#[case::preset_overridden(
    "-S @/src --preset child -B @/build -DA=1 -C @/script.cmake -U B",
    true
)]
#[case::preset_errors("-S @/src --preset strict", false)]
#[case::condition("-S @/src --preset off; -S @/src --preset on-again", true)]
#[case::unusable(
    "-S @/src --preset base; -S @/src --preset vendor; -S @/src --preset none",
    false
)]
fn flags_do_what_cmake_s_do(
    #[case] runs: &str,
    #[case] succeeds: bool,
    #[values("3.25.2", "4.5.1")] release: &str,
) {
    assert_eq!(
        assert_agreement(release, (USER_PRESETS, r#"{"version": 4}"#), runs),
        succeeds
    );
}

#[rstest]
#[case::inherits_the_project_s(
    6,
    r#""environment": {"ZED": null, "YAK": "a${pathListSep}$env{ZED}"}"#,
    true
)]
#[case::too_new_for_some(12, r#""$comment": "", "warnings": {"author": false}"#, true)]
#[case::too_new_for_all(99, r#""displayName": """#, false)]
#[case::key_too_new(2, r#""installDir": "x""#, false)]
#[case::macro_too_new(4, r#""binaryDir": "${pathListSep}""#, false)]
#[case::unknown_key(4, r#""binaryDirectory": "x""#, false)]
#[case::wrong_type(4, r#""cacheVariables": {"A": 1}"#, false)]
#[case::unclosed_macro(4, r#""binaryDir": "${sourceDir""#, false)]
#[case::circle(4, r#""environment": {"ZED": "$env{YAK}", "YAK": "$env{ZED}"}"#, false)]
#[case::own_parent(4, r#""hidden": false}, {"name": "loop", "inherits": "loop""#, false)]
#[case::same_name(4, r#""hidden": false}, {"name": "plain""#, false)]
#[case::home(4, r#""installDir": "~/stage""#, true)]
#[case::mistake_elsewhere(
    4,
    r#""hidden": false}, {"name": "z", "hidden": true, "binaryDir": "${no}""#,
    false
)]
#[case::vendor_elsewhere(
    4,
    r#""hidden": false}, {"name": "z", "binaryDir": "$vendor{x}${no}""#,
    true
)]
#[case::unknown_inner_key(4, r#""debug": {"all": true}"#, false)]
#[case::key_that_ended(12, r#""warnings": {"dev": false}"#, false)]
#[case::unused_condition(
    4,
    r#""condition": {"type": "anyOf", "conditions": [true, {"type": "equals"}]}"#,
    false
)]
#[case::off_and_error(4, r#""warnings": {"dev": false}, "errors": {"dev": true}"#, false)]
#[case::repeated_key(4, r#""hidden": false, "hidden": false"#, false)]
#[case::trailing_comma(4, r#""hidden": false,"#, false)]
#[case::inner_comment(4, r#""hidden": false /* only before 4.1 */"#, false)]
fn a_user_s_presets_are_read_as_by_cmake(
    #[case] version: u32,
    #[case] fields: &str,
    #[case] succeeds: bool,
) {
    let preset = format!(r#"{{"name": "mine", "inherits": "plain", {fields}}}"#);
    let file = format!(r#"{{"version": {version}, "configurePresets": [{preset}]}}"#);
    let runs = "-S @/src --preset mine";
    assert_agreement("3.25.2", (USER_PRESETS, &file), runs);
    assert_eq!(
        assert_agreement("4.5.1", (USER_PRESETS, &file), runs),
        succeeds
    );
}

#[rstest]
#[case::version_with_a_point(r#"{"version": 4.0}"#, "plain", true)]
#[case::byte_order_mark("\u{feff}{\"version\": 4}\r\n", "plain", true)]
#[case::first_comment("// note\n{\"version\": 4}", "plain", false)]
#[case::text_after(r#"{"version": 4} x"#, "plain", false)]
#[case::no_generator(
    r#"{"version": 2, "configurePresets": [{"name": "a", "binaryDir": "b"}]}"#,
    "a",
    false
)]
#[case::generator_in_environment(
    r#"{"version": 4, "configurePresets": [{"name": "a", "binaryDir": "b", "environment": {"CMAKE_GENERATOR": "Ninja"}}]}"#,
    "a",
    true
)]
#[case::build_preset(
    r#"{"version": 4, "buildPresets": [{"name": "plain", "configurePreset": "on"}]}"#,
    "plain",
    true
)]
#[case::stray_build_preset(
    r#"{"version": 4, "buildPresets": [{"name": "b", "configurePreset": "no"}]}"#,
    "plain",
    false
)]
fn a_whole_file_is_read_as_by_cmake(
    #[case] file: &str,
    #[case] preset: &str,
    #[case] succeeds: bool,
    #[values("3.25.2", "4.5.1")] release: &str,
) {
    let runs = format!("-S @/src --preset {preset}");
    assert_eq!(
        assert_agreement(release, (USER_PRESETS, file), &runs),
        succeeds
    );
}

#[test]
fn a_preset_inherits_only_from_files_that_its_own_includes() {
    let base = r#"{"version": 4, "configurePresets": [{"name": "base", "hidden": true, "inherits": "other"}]}"#;
    assert!(!assert_agreement(
        "4.5.1",
        ("src/more/base.json", base),
        "-S @/src -B @/build --preset plain"
    ));
}

#[rstest]
#[case::custom_target("add_custom_target(c echo @)", false)]
#[case::build_event(
    "add_custom_target(c)\nadd_custom_command(TARGET c POST_BUILD COMMAND echo @)",
    false
)]
#[case::needed_output(
    "add_custom_command(OUTPUT x COMMAND echo @)\nadd_custom_target(c DEPENDS x)",
    false
)]
#[case::unneeded_output(
    "add_custom_command(OUTPUT x COMMAND echo @)\nadd_custom_target(c)",
    true
)]
#[case::test("enable_testing()\nadd_test(NAME t COMMAND echo @)", false)]
#[case::install("install(FILES @ DESTINATION x)", false)]
#[case::input("file(WRITE in @)\nfile(GENERATE OUTPUT out INPUT in)", false)]
#[case::definition(
    "add_library(z extra.c)\ntarget_compile_definitions(z PRIVATE @)",
    false
)]
#[case::dependency("add_library(z extra.c)\ntarget_link_libraries(z i)", false)]
#[case::archive_is_not_linked(
    "add_library(z STATIC extra.c)\ntarget_link_options(z PRIVATE @)",
    true
)]
fn generating_fails_where_the_file_of_an_interface_is_used(
    #[case] code: &str,
    #[case] succeeds: bool,
) {
    let compiler = if code.contains("extra.c") {
        "enable_language(C)\nfile(TOUCH extra.c)"
    } else {
        ""
    };
    let code = format!(
        "{compiler}\nadd_library(i INTERFACE)\ntarget_compile_options(i INTERFACE @)\n{code}"
    );
    let extra = (
        "src/extra.cmake",
        &*code.replace('@', "$<TARGET_FILE_NAME:i>"),
    );
    assert_eq!(
        assert_agreement("3.25.2", extra, "-S @/src -B @/build"),
        succeeds
    );
}
