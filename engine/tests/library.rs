//! The library, as a build script or another tool uses it.

mod common;

use std::path::Path;
use std::sync::Arc;

use cmfind::explain::Verdict;
use cmfind::host::{Host, Os, SimulatedHost};
use cmfind::{ErrorKind, Finder, LinkItem, Query};
use common::machine;
use rstest::rstest;

fn finder(files: &[(&str, &str)]) -> Finder {
    Finder::new().host(machine(files))
}

#[rstest]
#[case("Release", "/opt/zed/lib/libzed.a", &[])]
#[case("Debug", "/opt/zed/lib/libzed_d.a", &["ZED_DEBUG"])]
fn usage_follows_the_configuration(
    #[case] configuration: &str,
    #[case] library: &str,
    #[case] definitions: &[&str],
) {
    let answer = finder(&[])
        .configuration(configuration)
        .find(&Query::package("Zed").version("1"))
        .unwrap();
    let usage = answer.usage().unwrap();
    assert_eq!(answer.version(), Some("1.2"));
    assert_eq!(usage.definitions, definitions);
    let base = LinkItem::File("/opt/zed/lib/libbase.a".into());
    assert_eq!(
        usage.link_items,
        [
            LinkItem::File(library.into()),
            base,
            LinkItem::Name("m".into())
        ]
    );
}

#[test]
fn not_found_is_an_answer_that_explains_itself() {
    let query = Query::package("Zed").version("2").arguments(["REQUIRED"]);
    let answer = finder(&[]).explain().find(&query).unwrap();
    assert!(!answer.is_found());
    assert_eq!(answer.usage().unwrap_err().kind(), ErrorKind::NotFound);
    let mut attempts = answer.searches().iter().flat_map(|search| &search.attempts);
    assert!(
        attempts.any(
            |attempt| matches!(&attempt.verdict, Verdict::Rejected(why) if why.contains("1.2"))
        )
    );
}

#[test]
fn a_broken_package_is_an_error_with_its_place() {
    let error = finder(&[("/opt/BadConfig.cmake", "\nno_such_command()")])
        .find(&Query::package("Bad"))
        .unwrap_err();
    let place = &error.diagnostics()[0].stack()[0];
    assert_eq!(error.kind(), ErrorKind::Failed);
    assert_eq!(
        (place.file(), place.line()),
        (Path::new("/opt/BadConfig.cmake"), Some(2))
    );
}

#[rstest]
#[case("file(WRITE /opt/written x)")]
#[case("file(REMOVE_RECURSE /opt/zed)")]
#[case("file(RENAME /opt/zed /opt/written)")]
#[case("execute_process(COMMAND ${CMAKE_COMMAND} -E touch /opt/written)")]
#[case("execute_process(COMMAND touch /opt/written)")]
fn read_only_refuses_effects(#[case] code: &str) {
    let host = machine(&[("/opt/BusyConfig.cmake", code)]);
    let error = Finder::new()
        .host(host.clone())
        .read_only()
        .find(&Query::package("Busy"))
        .unwrap_err();
    assert!(error.to_string().contains("read-only"), "{error}");
    assert!(host.metadata(Path::new("/opt/written")).is_err());
    assert!(host.metadata(Path::new("/opt/zed/lib/libzed.a")).is_ok());
}

#[rstest]
#[case(SimulatedHost::new(Os::Linux), false)]
#[case(SimulatedHost::case_insensitive(Os::Linux), true)]
#[case(SimulatedHost::new(Os::MacOs), true)]
#[case(SimulatedHost::case_sensitive(Os::MacOs), false)]
fn letter_case_follows_the_volume(#[case] host: SimulatedHost, #[case] is_found: bool) {
    host.create_dir_all(Path::new("/usr/include")).unwrap();
    host.write(Path::new("/usr/include/Zed.h"), b"").unwrap();
    let answer = Finder::new()
        .host(Arc::new(host))
        .find(&Query::path("zed.h"));
    assert_eq!(answer.unwrap().is_found(), is_found);
}

#[test]
fn a_stale_registry_entry_is_left_alone() {
    let entry = "/home/user/.cmake/packages/Zed/stale";
    let host = machine(&[(entry, "/gone\n")]);
    assert!(
        Finder::new()
            .host(host.clone())
            .find(&Query::package("Zed"))
            .unwrap()
            .is_found()
    );
    assert!(host.read(Path::new(entry)).is_ok());
}

#[test]
fn cargo_is_told_what_to_link_and_when_to_run_again() {
    let answer = Finder::for_cargo()
        .host(machine(&[]))
        .find(&Query::package("Zed"))
        .unwrap();
    let lines = answer.cargo_directives().unwrap();
    let links = [
        "cargo::rustc-link-search=native=/opt/zed/lib",
        "cargo::rustc-link-lib=static=zed",
        "cargo::rustc-link-lib=static=base",
        "cargo::rustc-link-lib=m",
    ];
    assert_eq!(lines[..4], links);
    assert!(
        lines.contains(&"cargo::rerun-if-changed=/opt/zed/lib/cmake/Zed/ZedConfig.cmake".into())
    );
    assert!(lines.contains(&"cargo::rerun-if-env-changed=Zed_ROOT".into()));
}

#[test]
fn cargo_s_cross_target_picks_its_own_libraries() {
    let host = machine(&[
        ("/usr/lib/aarch64-linux-gnu/libz.so", ""),
        ("/usr/lib/libz.so", ""),
    ]);
    host.set_environment([
        ("HOST", "x86_64-unknown-linux-gnu"),
        ("TARGET", "aarch64-unknown-linux-gnu"),
        ("CARGO_CFG_TARGET_OS", "linux"),
    ]);
    let answer = Finder::for_cargo()
        .host(host)
        .find(&Query::library("z"))
        .unwrap();
    assert_eq!(
        answer.path(),
        Some(Path::new("/usr/lib/aarch64-linux-gnu/libz.so"))
    );
}
