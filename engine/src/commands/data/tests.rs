//! Where these commands differ from CMake on purpose, so that no case can show it.

use rstest::rstest;

use crate::diagnostic::Event;
use crate::files::Effects;
use crate::fuzzing::with_interpreter;
use crate::lang::{Interpreter, PolicyScope};
use crate::os::Os;
use crate::release::Release;

fn errors_of(effects: Effects, script: &str) -> String {
    let mut errors = String::new();
    let run = |cx: &mut Interpreter| {
        cx.files.write("/source/file", b"").unwrap();
        cx.files.effects = effects;
        _ = cx.run_embedded("/source/test.cmake", script, PolicyScope::Shared);
    };
    with_interpreter(Os::Linux, Release::NEWEST, None, run, |event| {
        if let Event::Diagnostic(diagnostic) = event {
            errors += diagnostic.message();
        }
    });
    errors
}

#[rstest]
#[case::repeat("string(REPEAT ab 9999999999999 r)", "longer than")]
#[case::random("string(RANDOM LENGTH 2000000000 r)", "longer than")]
#[case::replace(
    "string(REPEAT a 20000 a)\nstring(REPLACE a ${a} r ${a})",
    "longer than"
)]
#[case::join("string(REPEAT a\\; 20000 a)\nlist(JOIN a \"${a}\" r)", "longer than")]
#[case::list("string(REPEAT \";\" 5000000 a)\nlist(LENGTH a r)", "elements")]
#[case::pattern("string(REPEAT a 70000 a)\nstring(REGEX MATCH ${a} r a)", "too long")]
fn huge_results_are_errors(#[case] script: &str, #[case] expected: &str) {
    let errors = errors_of(Effects::Allowed, script);
    assert!(errors.contains(expected), "{errors}");
}

#[rstest]
fn an_unsupported_subcommand_is_named(
    #[values("DOWNLOAD", "UPLOAD", "ARCHIVE_CREATE", "ARCHIVE_EXTRACT")] name: &str,
) {
    let errors = errors_of(Effects::Allowed, &format!("file({name} a b)"));
    assert_eq!(errors, format!("cmfind does not implement file({name})."));
}

#[rstest]
fn a_read_only_run_refuses_changes(
    #[values(
        "file(WRITE file a)",
        "file(TOUCH file)",
        "file(REMOVE file)",
        "file(REMOVE_RECURSE file)",
        "file(RENAME file other)",
        "file(COPY file DESTINATION other)",
        "file(CHMOD file PERMISSIONS OWNER_READ)",
        "file(CREATE_LINK file /source/other SYMBOLIC)",
        "configure_file(file other)"
    )]
    script: &str,
) {
    assert_eq!(errors_of(Effects::Allowed, script), "");
    let errors = errors_of(Effects::Refused, script);
    assert!(errors.contains("read-only"), "{errors}");
}

#[test]
fn a_copy_into_its_own_source_ends() {
    let script = "file(COPY /source/ DESTINATION /source/copy)\n\
                  file(GLOB_RECURSE all /source/*)\n\
                  message(SEND_ERROR \"${all}\")";
    assert_eq!(
        errors_of(Effects::Allowed, script),
        "/source/copy/file;/source/file"
    );
}
