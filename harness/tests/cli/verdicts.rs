//! The judge itself: no faulty subject passes, and the verdict says who moved.

#[cfg(unix)]
use crate::stand_in::{WRONG, has_ended, wait_until};
use crate::support::{CASE, Folder, Ran};
use rstest::rstest;

#[cfg(unix)]
#[test]
fn the_engine_and_cmake_itself_agree_with_cmake() {
    let folder = Folder::with("a.yaml", CASE);
    folder.script("same", r#"exec "$CMAKE" "$@""#);
    folder
        .run("a.yaml --cmake latest")
        .exits(0)
        .says("1 result: 1 agree");
    folder
        .run("a.yaml --cmake latest --subject ./same")
        .exits(0)
        .says("1 result: 1 agree");
    assert!(folder.list("tmp").is_empty());
}

#[test]
fn an_older_cmake_as_the_subject_differs_only_where_it_answers_differently() {
    let folder = Folder::with("same.yaml", CASE);
    folder.write(
        "validator.yaml",
        "title: t\ntree: {a/zed.h: }\nsteps:\n  - code: |\n      \
         function(refuse result)\n        set(${result} FALSE PARENT_SCOPE)\n      \
         endfunction()\n  - find_path: Z zed.h PATHS $ROOT/a VALIDATOR refuse\n",
    );
    let older = duct::cmd!(crate::support::PROGRAM, "releases", "install", "3.23")
        .read()
        .unwrap();
    folder
        .run(&format!(". --cmake latest --subject '{older}'"))
        .exits(1)
        .says("agree     same")
        .says("1 agree, 1 differ");
}

#[cfg(unix)]
#[rstest]
#[case::answers_wrongly(WRONG, "differ")]
#[case::prints_nothing("exit 0", "differ")]
#[case::only_fails("exit 1", "differ")]
#[case::fails_after_answering(r#""$CMAKE" "$@"; exit 1"#, "differ")]
#[case::adds_a_warning(
    r#"echo 'CMake Warning at CMakeLists.txt:1 (x):' >&2; exec "$CMAKE" "$@""#,
    "differ"
)]
#[case::changes_a_cache_type(
    r#"exec "$CMAKE" "$@" -DZED:STRING="$PWD/../root/a/include""#,
    "differ"
)]
#[case::crashes("kill -SEGV $$", "crash")]
#[case::crashes_after_answering(r#""$CMAKE" "$@"; exit 101"#, "crash")]
#[case::floods("exec yes flood >&2", "crash")]
fn a_faulty_subject_never_passes(
    #[case] script: &str,
    #[case] outcome: &str,
    #[values("", "--golden-only")] mode: &str,
) {
    let folder = Folder::blessed();
    folder.script("subject", script);
    folder
        .run(&format!("--cmake latest --subject ./subject {mode}"))
        .exits(1)
        .says(&format!("1 result: 1 {outcome}"));
}

#[cfg(unix)]
#[test]
fn failing_without_a_word_is_not_the_expected_failure() {
    let folder = Folder::with(
        "a.yaml",
        "title: t\nsteps:\n  - code: message(FATAL_ERROR no)\n    fails: true\n",
    );
    folder
        .run("a.yaml --cmake latest --subject false")
        .exits(1)
        .says("- error at step 1");
}

#[cfg(unix)]
#[test]
fn a_hang_ends_at_the_time_limit_with_its_children() {
    let folder = Folder::blessed();
    folder.script("hang", r#"sleep 600 & echo $! > "$HERE/pid"; wait"#);
    folder
        .run("--golden-only --subject ./hang --timeout 2")
        .exits(1)
        .says("1 timeout");
    let child = folder.wait_for_pid("pid");
    wait_until(|| has_ended(&child));
}

#[rstest]
#[case::live("--cmake latest", 2, "CMake passed the time limit")]
#[case::in_process("--golden-only", 1, "the engine passed the time limit")]
fn an_endless_loop_ends_at_the_time_limit(
    #[case] mode: &str,
    #[case] code: i32,
    #[case] message: &str,
) {
    let folder = Folder::with(
        "a.yaml",
        "title: t\nsteps:\n  - code: |\n      while(1)\n      endwhile()\n    expect: {X: y}\n",
    );
    folder
        .run(&format!("a.yaml --timeout 1 {mode}"))
        .exits(code)
        .says(message);
}

#[cfg(unix)]
#[rstest]
#[case::crashes("kill -KILL $PPID", "1 agree, 1 crash")]
#[case::hangs("kill -STOP $PPID", "1 agree, 1 timeout")]
fn an_engine_that_breaks_down_costs_one_result(#[case] harm: &str, #[case] recap: &str) {
    let folder = Folder::with(
        "a.yaml",
        format!(
            "title: t\nsteps:\n  - code: execute_process(COMMAND sh -c [[{harm}]])\n    expect: {{X: null}}\n"
        ),
    );
    folder.write(
        "b.yaml",
        "title: t\nsteps:\n  - code: execute_process(COMMAND echo fine \
         OUTPUT_VARIABLE X)\n    expect: {X: \"fine\\n\"}\n",
    );
    folder
        .run(". --golden-only --jobs 1 --timeout 5")
        .exits(1)
        .says(recap);
}

#[cfg(unix)]
#[test]
fn a_failure_shows_its_place_its_diff_and_what_to_do() {
    let folder = Folder::blessed();
    folder.script("wrong", WRONG);
    let ran = folder
        .run("--cmake latest --subject ./wrong")
        .says("cases/a.yaml:8: The first prefix wins");
    let ran = ran
        .says("  @@ step 1: ZED\n  - $ROOT/a/include\n  + $ROOT/b/include\n")
        .never_says("bless");
    let ran = ran.never_says("result\n  ").never_says("\x1b");
    let repeat = ran
        .output
        .lines()
        .find_map(|line| line.strip_prefix("  repeat: cmconform "))
        .unwrap();
    folder.run(repeat).exits(1).says("1 differ");
}

#[test]
fn the_engines_account_of_the_differing_step_stands_beside_the_diff() {
    let folder = Folder::with(
        "cases/a.yaml",
        format!("{CASE}  - find_file: OTHER other.h\n"),
    );
    folder.run("bless --cmake latest").exits(0);
    folder.write(
        "golden/a.yaml",
        folder
            .read("golden/a.yaml")
            .replace("OTHER: OTHER-NOTFOUND", "OTHER: elsewhere"),
    );
    folder
        .run("--golden-only")
        .exits(1)
        .says("the engine explains:\n    | find_file")
        .says("CMAKE_PREFIX_PATH")
        .never_says("| find_path");
}

#[cfg(unix)]
#[test]
fn a_subject_that_stops_early_is_shown_by_its_error_alone() {
    let folder = Folder::blessed();
    folder.script(
        "stops",
        r#"exec "$CMAKE" "$@" -DCMAKE_TOOLCHAIN_FILE=missing"#,
    );
    folder
        .run("--golden-only --subject ./stops")
        .exits(1)
        .says("+ error before the end of step 1")
        .never_says("@@ step 1");
}

#[cfg(unix)]
#[test]
fn colour_can_be_forced_and_refused() {
    let folder = Folder::blessed();
    let with = |assignments: &str| {
        Ran::of(&folder.prepare(duct::cmd!(
            "sh",
            "-c",
            format!("{assignments} \"$0\" --golden-only"),
            crate::support::PROGRAM
        )))
    };
    with("CLICOLOR_FORCE=1").says("\x1b[");
    with("CLICOLOR_FORCE=1 NO_COLOR=1").never_says("\x1b");
}

#[rstest]
#[case::value("    expect: {ZED: $ROOT/b/include}", "- $ROOT/b/include")]
#[case::undefined("    expect: {ZED: null}", "- (undefined)")]
#[case::defined("    expect: {OTHER: x}", "+ (undefined)")]
#[case::order("    order: [$ROOT/b/include, $ROOT/a/include]", "step 1: order")]
#[case::short_order("    order: [$ROOT/a/include]", "+ $ROOT/b/include")]
#[case::no_failure("    fails: true", "step 1: fails")]
#[case::surprise_failure("  - code: message(SEND_ERROR no)", "step 2: fails")]
#[case::unreached(
    "  - code: return()\n  - code: set(X)\n    expect: {X: ''}",
    "did not finish"
)]
fn a_wrong_expectation_fails_and_is_not_blessed(#[case] addition: &str, #[case] shown: &str) {
    let folder = Folder::with("cases/a.yaml", format!("{CASE}{addition}\n"));
    folder
        .run("--cmake latest")
        .exits(1)
        .says("1 unexpected")
        .says(shown);
    folder
        .run("bless --cmake latest")
        .exits(1)
        .says("Answers refused: 1");
    assert!(!folder.path("golden/a.yaml").exists());
}

#[cfg(unix)]
#[rstest]
#[case::silent("exit 0")]
#[case::failing("echo 'CMake Error: Could not find CMAKE_ROOT' >&2; exit 1")]
#[case::killed("kill -KILL $$")]
fn a_broken_cmake_judges_nothing_and_blesses_nothing(#[case] script: &str) {
    let folder = Folder::with("cases/a.yaml", CASE);
    folder.script("broken", script);
    folder.run("--cmake ./broken --subject ./broken").exits(2);
    folder.run("bless --cmake ./broken").exits(2);
    assert!(!folder.path("golden").exists());
}

#[test]
fn skips_have_reasons_and_alone_are_no_pass() {
    let folder = Folder::with("old.yaml", format!("releases: <3.7\n{CASE}"));
    folder.write("new.yaml", CASE);
    folder
        .run(". --cmake latest")
        .exits(0)
        .says("old: for CMake <3.7 only")
        .says("2 results: 1 agree, 1 skip");
    folder
        .run("old.yaml --cmake latest")
        .exits(2)
        .says("nothing was judged");
}

#[test]
fn the_callers_environment_does_not_reach_a_case() {
    let folder = Folder::with(
        "a.yaml",
        "title: t\nsteps:\n  - find_path: ZED zed.h stdio.h\n    \
         expect: {ZED: NOTFOUND, 'ENV{CMAKE_PREFIX_PATH}': null}\n",
    );
    folder.write("prefix/include/zed.h", "");
    Ran::of(
        &folder
            .command("a.yaml --cmake latest")
            .env("CMAKE_PREFIX_PATH", folder.path("prefix")),
    )
    .exits(0);
}
