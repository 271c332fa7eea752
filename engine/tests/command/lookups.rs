use rstest::rstest;
use serde_json::{Value, json};

use crate::cmfind;
use crate::common::machine;

#[rstest]
#[case(
    "library zed -D CMAKE_PREFIX_PATH=/opt/zed",
    0,
    "/opt/zed/lib/libzed.a\n"
)]
#[case(
    "file NAMES nope libzed.a PATHS /opt/zed/lib --as 3.6",
    0,
    "/opt/zed/lib/libzed.a\n"
)]
#[case(
    "package Zed --cflags --config Debug",
    0,
    "-DZED_DEBUG -isystem /opt/zed/my\\ include\n"
)]
#[case(
    "package Zed --libs --target Zed::base",
    0,
    "/opt/zed/lib/libbase.a -lm\n"
)]
#[case(
    "package Zed Yak --libs",
    0,
    "/opt/zed/lib/libzed.a -lyak /opt/zed/lib/libbase.a -lm\n"
)]
#[case(
    "package Yak COMPONENTS a + Zed 1 --libs --target Zed::base",
    0,
    "-lyak /opt/zed/lib/libbase.a -lm\n"
)]
#[case("package Zed Nope --libs", 1, "")]
#[case("package Zed Yak", 2, "")]
#[case("package Zed +", 2, "")]
#[case("package Old --libs -D OLD_ROOT=/hidden", 0, "-lold\n")]
#[case("package Old --libs -D OLD_ROOT=/hidden --minimum 3.26", 1, "")]
#[case(
    "package Old --libs -D OLD_ROOT=/hidden --minimum 3.10...3.27",
    0,
    "-lold\n"
)]
#[case("package Zed --minimum soon", 2, "")]
#[case("package Zed --cmake-root /opt/zed", 2, "")]
#[case("package Zed 2 REQUIRED --libs", 1, "")]
#[case("program nope REQUIRED", 1, "")]
#[case("package Zed --libs --target Zed::nope", 2, "")]
#[case("package Zed 1 2 3", 2, "")]
#[case("package Zed --as 2.8", 2, "")]
#[case("package Zed -D NO_VALUE", 2, "")]
#[case("package Zed --toolchain /nowhere.cmake", 2, "")]
fn exit_code_and_output(#[case] line: &str, #[case] code: u8, #[case] stdout: &str) {
    let packages = [
        ("/opt/YakConfig.cmake", "set(Yak_LIBRARIES yak)"),
        ("/hidden/OldConfig.cmake", "set(Old_LIBRARIES old)"),
    ];
    let run = cmfind(&machine(&packages), line);
    assert_eq!(
        (run.code, run.stdout.as_str()),
        (code, stdout),
        "{}",
        run.stderr
    );
    assert_eq!(run.stderr.is_empty(), code == 0, "{}", run.stderr);
}

#[rstest]
#[case("package Zed", "/format", json!(1))]
#[case("package Zed", "/found", json!(true))]
#[case("package Zed", "/version", json!("1.2"))]
#[case("package Zed", "/variables/Zed_DIR", json!("/opt/zed/lib/cmake/Zed"))]
#[case("package Zed", "/targets/0/type", json!("STATIC_LIBRARY"))]
#[case("package Zed", "/usage/link_items/2", json!({"name": "m"}))]
#[case("package Nope + Zed", "/parts/1/version", json!("1.2"))]
#[case("package Zed 2", "/diagnostics/0/severity", json!("warning"))]
#[case("path x.h PATHS /x NO_DEFAULT_PATH --explain", "/searches/0/attempts/0/verdict", json!("absent"))]
#[case("package Zed 1 2 3", "/diagnostics/0/severity", json!("error"))]
fn json_keeps_its_shape(#[case] line: &str, #[case] pointer: &str, #[case] expected: Value) {
    let run = cmfind(&machine(&[]), &format!("{line} --json"));
    let json: Value = serde_json::from_str(&run.stdout).unwrap();
    assert_eq!(json.pointer(pointer), Some(&expected), "{json:#}");
}

#[test]
fn configure_prints_as_cmake_does() {
    let code = "message(STATUS one)\nmessage(two)\nfunction(f)\n  message(FATAL_ERROR three)\nendfunction()\nf()";
    let run = cmfind(
        &machine(&[("/s/CMakeLists.txt", code)]),
        "configure -S /s -B /b",
    );
    let error = "CMake Error at CMakeLists.txt:4 (message):\n  three\nCall Stack (most \
        recent call first):\n  CMakeLists.txt:6 (f)\n";
    assert_eq!(
        (run.code, run.stdout.as_str()),
        (1, "-- one\n-- Configuring failed\n")
    );
    assert_eq!(run.stderr, format!("two\n{error}\n"));
}

#[cfg(unix)]
#[test]
fn eval_keeps_a_path_with_a_blank_whole() {
    let flags = cmfind(&machine(&[]), "package Zed --cflags").stdout;
    let script = r#"eval "printf '<%s>' $(printf %s "$0")""#;
    let words = duct::cmd!("sh", "-c", script, flags).read().unwrap();
    assert_eq!(words, "<-isystem></opt/zed/my include>");
}

#[rstest]
#[case("IMPORTED_LOCATION /gone/libodd.a", "file", "/gone/libodd.a".into())]
#[case("IMPORTED_LOCATION \"\"", "file", Value::Null)]
#[case("INTERFACE_INCLUDE_DIRECTORIES $<1:/gone>", "directory", "/gone".into())]
#[case("INTERFACE_LINK_LIBRARIES $<LINK_ONLY:Gone::gone>", "target", "Gone::gone".into())]
#[case("INTERFACE_LINK_LIBRARIES GONE_LIBRARY-NOTFOUND", "file", "GONE_LIBRARY-NOTFOUND".into())]
fn a_broken_package_is_found_and_says_what_it_misses(
    #[case] property: &str,
    #[case] missing: &str,
    #[case] name: Value,
) {
    let config = format!(
        "add_library(Odd::Odd STATIC IMPORTED)
         set_target_properties(Odd::Odd PROPERTIES IMPORTED_LOCATION /opt/zed/lib/libzed.a {property})"
    );
    let host = machine(&[("/opt/OddConfig.cmake", &config)]);
    let json: Value = serde_json::from_str(&cmfind(&host, "package Odd --json").stdout).unwrap();
    let [flaw] = &json["flaws"].as_array().unwrap()[..] else {
        panic!("{json:#}");
    };
    assert_eq!(json["found"], true);
    assert_eq!((&flaw["missing"], &flaw["name"]), (&missing.into(), &name));
    assert!(property.starts_with(flaw["property"].as_str().unwrap()));
    let run = cmfind(&host, "package Odd");
    assert_eq!(
        (run.code, run.stderr),
        (
            0,
            format!("warning: {}\n", flaw["message"].as_str().unwrap())
        )
    );
}

#[rstest]
#[case("", "Odd::base")]
#[case("--target Odd::private", "Odd::private")]
#[case("--verbose", "Odd::base Odd::private")]
fn only_the_flaws_of_targets_in_use_are_warnings(#[case] option: &str, #[case] expected: &str) {
    let config = "foreach(name Odd base private)
          add_library(Odd::${name} INTERFACE IMPORTED)
        endforeach()
        set_target_properties(Odd::Odd PROPERTIES INTERFACE_LINK_LIBRARIES Odd::base)
        set_target_properties(Odd::base Odd::private PROPERTIES INTERFACE_LINK_DIRECTORIES /gone)";
    let host = machine(&[("/opt/OddConfig.cmake", config)]);
    let run = cmfind(&host, format!("package Odd {option}").trim_end());
    let named = run.stderr.lines().filter_map(|line| line.split(' ').nth(1));
    assert_eq!(Vec::from_iter(named).join(" "), expected);
    let json: Value = serde_json::from_str(&cmfind(&host, "package Odd --json").stdout).unwrap();
    assert_eq!([0, 1].map(|at| &json["flaws"][at]["used"]), [true, false]);
}

#[test]
fn a_warning_about_a_license_is_placed_in_its_cps_file() {
    let cps = r#"{"cps_version": "0.13", "name": "Odd", "prefix": "/opt", "license": 5, "components": {}}"#;
    let run = cmfind(&machine(&[("/opt/cps/Odd.cps", cps)]), "package Odd");
    assert_eq!(
        run.stderr.lines().next(),
        Some("CMake Warning in /opt/cps/Odd.cps:")
    );
}

#[rstest]
#[case("CURL")]
#[case("GTest")]
#[case("Vulkan COMPONENTS volk")]
fn an_older_cmake_does_what_a_stand_in_cannot(#[case] words: &str) {
    let name = words.split(' ').next().unwrap();
    let module = format!("/usr/share/cmake-3.31/Modules/Find{name}.cmake");
    let run = |files: &[(&str, &str)]| cmfind(&machine(files), &format!("package {words}"));
    let with = run(&[
        ("/usr/bin/cmake", ""),
        ("/usr/share/cmake-3.31/Modules/CMake.cmake", ""),
        (
            &module,
            &format!("set({name}_FOUND 1)\nset({name}_VERSION 7)"),
        ),
    ]);
    assert!(
        with.stdout.starts_with(&format!("{name} 7\n")),
        "{}",
        with.stderr
    );
    let without = run(&[]);
    assert!(
        without.code == 2 && without.stderr.contains("no installed CMake was found"),
        "{}",
        without.stderr
    );
}
