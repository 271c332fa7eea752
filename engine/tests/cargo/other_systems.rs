//! What cannot be run here, and what must not link: the directives on simulated machines.

use std::path::Path;
use std::sync::Arc;

use cmfind::host::{Host, Os, SimulatedHost};
use cmfind::{ErrorKind, Finder, Query};
use rstest::rstest;

use crate::common::machine;

fn directives(host: &Arc<SimulatedHost>, package: &str) -> Result<Vec<String>, cmfind::Error> {
    let answer = Finder::for_cargo()
        .host(host.clone())
        .find(&Query::package(package))?;
    answer.cargo_directives()
}

fn values<'a>(lines: &'a [String], directive: &str) -> Vec<&'a str> {
    let start = format!("cargo::{directive}=");
    lines
        .iter()
        .filter_map(|line| line.strip_prefix(&start))
        .collect()
}

fn windows(environment: &str, files: &[(&str, &str)]) -> Arc<SimulatedHost> {
    let host = SimulatedHost::new(Os::Windows);
    for (file, text) in files {
        host.create_dir_all(Path::new(file).parent().unwrap())
            .unwrap();
        host.write(Path::new(file), text.as_bytes()).unwrap();
    }
    let triple = format!("x86_64-pc-windows-{environment}");
    host.set_environment([
        ("HOST", &*triple),
        ("TARGET", &triple),
        ("CARGO_CFG_TARGET_OS", "windows"),
        ("CARGO_CFG_TARGET_ENV", environment),
        ("CARGO_CFG_TARGET_POINTER_WIDTH", "64"),
        ("CMAKE_PREFIX_PATH", "C:/zed"),
        ("PATH", "C:/tools"),
        ("OUT_DIR", "C:/out"),
    ]);
    Arc::new(host)
}

/// The simulated machine runs no program, so taking the other side's compiler would be an error.
#[rstest]
#[case("msvc", "C:/tools/gcc.exe", "C:/zed/lib/zed.lib")]
#[case("gnu", "C:/tools/cl.exe", "C:/zed/lib/libzed.dll.a")]
fn the_target_chooses_between_msvc_and_mingw(
    #[case] side: &str,
    #[case] other: &str,
    #[case] expected: &str,
) {
    let files = ["C:/zed/lib/zed.lib", "C:/zed/lib/libzed.dll.a", other];
    let host = windows(side, &files.map(|file| (file, "")));
    let answer = Finder::for_cargo()
        .host(host)
        .find(&Query::library("zed"))
        .unwrap();
    assert_eq!(answer.path(), Some(Path::new(expected)));
}

#[test]
fn msvc_gets_a_whole_archive_and_the_dll_to_load() {
    let config = r#"
        add_library(dll SHARED IMPORTED)
        set_target_properties(dll PROPERTIES IMPORTED_IMPLIB C:/zed/zed.lib IMPORTED_LOCATION C:/zed/bin/zed1.dll)
        add_library(Zed::Zed INTERFACE IMPORTED)
        target_link_libraries(Zed::Zed INTERFACE dll $<LINK_LIBRARY:WHOLE_ARCHIVE,C:/zed/all.lib> ws2_32)"#;
    let files =
        ["C:/zed/zed.lib", "C:/zed/all.lib", "C:/zed/bin/zed1.dll"].map(|file| (file, file));
    let host = windows(
        "msvc",
        &[&files[..], &[("C:/zed/ZedConfig.cmake", config)]].concat(),
    );
    let lines = directives(&host, "Zed").unwrap();
    let stage = values(&lines, "rustc-link-search=native")[0];
    let staged = |name: &str| {
        String::from_utf8(host.read(Path::new(&format!("{stage}/{name}"))).unwrap()).unwrap()
    };
    let [import, whole, "ws2_32"] = values(&lines, "rustc-link-lib")[..] else {
        panic!("{lines:#?}");
    };
    let whole = whole.strip_prefix("static:+whole-archive=").unwrap();
    assert!(stage.starts_with("C:/out/"));
    assert_eq!(staged(&format!("{import}.lib")), "C:/zed/zed.lib");
    assert_eq!(staged(&format!("{whole}.lib")), "C:/zed/all.lib");
    assert_eq!(staged("zed1.dll"), "C:/zed/bin/zed1.dll");
}

#[test]
fn a_mac_gets_frameworks_and_its_own_cxx_runtime() {
    let host = Arc::new(SimulatedHost::new(Os::MacOs));
    host.create_dir_all(Path::new("/zed/Kit.framework"))
        .unwrap();
    host.write(Path::new("/zed/libzed.a"), b"!<arch>\n__ZNSt3__14coutE")
        .unwrap();
    let config = b"set(Zed_LIBRARIES /zed/libzed.a /zed/Kit.framework \"-Wl,-framework,Metal\")";
    host.write(Path::new("/zed/ZedConfig.cmake"), config)
        .unwrap();
    host.set_environment([("CMAKE_PREFIX_PATH", "/zed")]);
    let lines = directives(&host, "Zed").unwrap();
    let expected = ["static=zed", "framework=Kit", "framework=Metal", "c++"];
    assert_eq!(values(&lines, "rustc-link-lib"), expected);
    assert_eq!(
        values(&lines, "rustc-link-search"),
        ["native=/zed", "framework=/zed"]
    );
}

#[test]
fn a_flag_that_cannot_reach_dependents_is_named() {
    let host = machine(&[(
        "/opt/OddConfig.cmake",
        "set(Odd_LIBRARIES -Wl,--wrap=malloc -pthread)",
    )]);
    let lines = directives(&host, "Odd").unwrap();
    assert_eq!(values(&lines, "rustc-link-arg"), ["-Wl,--wrap=malloc"]);
    assert!(values(&lines, "warning")[0].ends_with("other crates: -Wl,--wrap=malloc"));
}

#[rstest]
#[case::hidden_without_a_stage(
    "/a/libone.a /b/libtwo.a",
    None,
    "/a/libtwo.a in place of /b/libtwo.a"
)]
#[case::missing("/a/libgone.a", Some("/out"), "/a/libgone.a is to be linked, but")]
#[case::unwritable(
    "/a/libone.a",
    Some("/a/libone.a"),
    "cannot put the libraries below /a/libone.a"
)]
#[case::line_break("\"/a/libone.a\ncargo:x/libone.a\"", None, "line break")]
fn what_would_not_link_is_an_error(
    #[case] libraries: &str,
    #[case] out_dir: Option<&str>,
    #[case] cause: &str,
) {
    let config = format!("set(Odd_LIBRARIES {libraries})");
    let host = machine(&[
        ("/opt/OddConfig.cmake", &config),
        ("/a/libone.a", ""),
        ("/a/libtwo.a", ""),
        ("/b/libtwo.a", ""),
    ]);
    host.set_environment(out_dir.map(|directory| ("OUT_DIR", directory)));
    let error = directives(&host, "Odd").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Link);
    assert!(error.to_string().contains(cause), "{error}");
}
