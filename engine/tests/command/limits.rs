//! Code that would never end, or would fill the stack or the memory, ends in an error.

use std::path::Path;

use cmfind::host::Host;
use rstest::rstest;

use crate::cmfind;
use crate::common::machine;

const RECURSE: &str = "function(f)\nf()\nendfunction()\nf()";

#[rstest]
#[case::recursion(RECURSE, "", "nest more than 1000")]
#[case::recursion_before_the_limit_existed(RECURSE, " --as 3.6", "nest deeper")]
#[case::recursion_without_a_limit(RECURSE, " -D CMAKE_MAXIMUM_RECURSION_DEPTH=-1", "nest deeper")]
#[case::macro_recursion("macro(m)\nm()\nendmacro()\nm()", "", "nest more than 1000")]
#[case::include_cycle("include(/s/CMakeLists.txt)", "", "nest more than 1000")]
#[case::eval_cycle(
    "set(c [[cmake_language(EVAL CODE \"${c}\")]])\ncmake_language(EVAL CODE \"${c}\")",
    "",
    "nest more than 1000"
)]
#[case::endless_loop("while(1)\nendwhile()", " --timeout 0", "time limit")]
#[case::huge_range(
    "foreach(i RANGE 2000000000)\nendforeach()",
    " --timeout 0",
    "time limit"
)]
#[case::doubling(
    "set(x x)\nwhile(1)\nset(x \"${x}${x}${x}${x}\")\nendwhile()",
    "",
    "grows past"
)]
#[case::link_loop(
    "file(CREATE_LINK /s/a /s/a SYMBOLIC)\ninclude(/s/a)",
    "",
    "no file or module"
)]
fn runaway_code_is_an_error(#[case] code: &str, #[case] options: &str, #[case] cause: &str) {
    let run = cmfind(
        &machine(&[("/s/CMakeLists.txt", code)]),
        &format!("configure -S /s -B /b{options}"),
    );
    assert_eq!(run.code, 1);
    assert!(run.stderr.contains(cause), "{}", run.stderr);
}

#[rstest]
#[case::parentheses("if(", "(", "1", ")", ")\nendif()")]
#[case::references("set(x ", "${", "y", "}", ")")]
#[case::unentered_blocks("", "if(0)\n", "", "endif()\n", "")]
fn deep_nesting_does_not_use_the_stack(
    #[case] head: &str,
    #[case] open: &str,
    #[case] core: &str,
    #[case] close: &str,
    #[case] tail: &str,
) {
    let code = [
        head,
        &open.repeat(100_000),
        core,
        &close.repeat(100_000),
        tail,
    ]
    .concat();
    let run = cmfind(
        &machine(&[("/s/CMakeLists.txt", &code)]),
        "configure -S /s -B /b",
    );
    assert_eq!((run.code, run.stderr.as_str()), (0, ""));
}

#[test]
fn blocks_nested_past_all_reason_are_an_error() {
    let code = ["if(1)\n".repeat(100_000), "endif()\n".repeat(100_000)].concat();
    let run = cmfind(
        &machine(&[("/s/CMakeLists.txt", &code)]),
        "configure -S /s -B /b",
    );
    assert!(
        run.code == 1 && run.stderr.contains("nest deeper"),
        "{}",
        run.stderr
    );
}

#[test]
fn a_damaged_cache_is_named_and_kept() {
    let damaged = "GOOD:STRING=1\nnonsense\n";
    let host = machine(&[("/s/CMakeLists.txt", ""), ("/b/CMakeCache.txt", damaged)]);
    let run = cmfind(&host, "configure -S /s -B /b");
    assert!(
        run.code == 1 && run.stderr.contains("/b/CMakeCache.txt:2"),
        "{}",
        run.stderr
    );
    assert_eq!(
        host.read(Path::new("/b/CMakeCache.txt")).unwrap(),
        damaged.as_bytes()
    );
}

#[rstest]
#[case("fltk_wrap_ui(a b)", "cmfind does not implement fltk_wrap_ui")]
#[case("fltk_wrap(a b)", "There is no command \"fltk_wrap\" in CMake")]
fn a_command_that_only_we_lack_is_not_blamed_on_cmake(#[case] code: &str, #[case] message: &str) {
    let run = cmfind(
        &machine(&[("/s/CMakeLists.txt", code)]),
        "configure -S /s -B /b",
    );
    assert!(
        run.code == 1 && run.stderr.contains(message),
        "{}",
        run.stderr
    );
}

/// `$SLOW` is a program that outlasts the limit. What it would have told is not kept either.
#[cfg(target_os = "linux")]
#[rstest]
#[case::last_command("execute_process(COMMAND $SLOW)")]
#[case::with_its_own_limit(
    "execute_process(COMMAND $SLOW TIMEOUT 100)\nset(KEPT no CACHE STRING \"\")"
)]
#[case::compiler("set(CMAKE_C_COMPILER $SLOW)\nenable_language(C)")]
#[case::trial(
    "enable_language(C)\ntry_compile(KEPT SOURCE_FROM_CONTENT a.c \"int a;\" COMPILE_DEFINITIONS -wrapper $SLOW)"
)]
fn a_program_stopped_at_the_time_limit_ends_the_run(#[case] code: &str) {
    use std::fs;
    use std::os::unix::fs::PermissionsExt;

    let directory = tempfile::tempdir().unwrap();
    let slow = directory.path().join("slow");
    fs::write(&slow, "#!/bin/sh\nsleep 20\n").unwrap();
    fs::set_permissions(&slow, fs::Permissions::from_mode(0o755)).unwrap();
    let code = code.replace("$SLOW", slow.to_str().unwrap());
    let lists = format!("cmake_minimum_required(VERSION 3.25)\nproject(p NONE)\n{code}");
    fs::write(directory.path().join("CMakeLists.txt"), lists).unwrap();
    let output = std::process::Command::new(env!("CARGO_BIN_EXE_cmfind"))
        .args(["configure", "-S", ".", "-B", "b", "--timeout", "1"])
        .current_dir(&directory)
        .output()
        .unwrap();
    let stderr = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.code() == Some(1) && stderr.contains("time limit"),
        "{stderr}"
    );
    let cache = fs::read_to_string(directory.path().join("b/CMakeCache.txt")).unwrap_or_default();
    assert!(!cache.contains("KEPT"), "{cache}");
}
