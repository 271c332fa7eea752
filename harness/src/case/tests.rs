use super::*;
use rstest::rstest;
use std::path::Path;

fn read(text: &str) -> Result<Vec<Case>> {
    Case::read(&Document::from_bytes(Path::new("c.yaml"), text.as_bytes())?)
}

#[rstest]
#[case(">=3.12", "3.12.0", true)]
#[case(">=3.12", "3.9.6", false)]
#[case("<=3.23", "3.23.3", true)]
#[case(">3.23", "3.23.3", false)]
#[case(">3.23.1", "3.23.3", true)]
#[case(">= 3.12, <4", "4.0.0-rc1", false)]
#[case(">=3.12 <4", "3.31.6", true)]
#[case("3.6-3.11 || 4.0", "3.11.4", true)]
#[case("3.6-3.11 || 4.0", "3.12.0", false)]
#[case("3.6-3.11 || 4.0", "4.0.3", true)]
#[case("!=3.23", "3.23.3", false)]
fn a_range_holds_releases(#[case] range: &str, #[case] release: &str, #[case] expected: bool) {
    assert_eq!(
        Range::parse(range)
            .unwrap()
            .contains(&release.parse().unwrap()),
        expected
    );
}

#[rstest]
#[case("Title: t", "1:1: unknown key `Title`", "did you mean `title`?")]
#[case("title: t", "1:1: the key `steps` is missing", "")]
#[case("title: t\nsteps: []", "2:8: the case has no steps", "")]
#[case(
    "title: t\nsteps:\n  - find_pth: X",
    "3:5: unknown key `find_pth`",
    "did you mean `find_path`?"
)]
#[case(
    "title: t\nsteps:\n  - code: a\n    find_path: X",
    "4:5: a step does one thing",
    "start a new step"
)]
#[case(
    "title: t\nsteps:\n  - code: a\n  - expect: {}",
    "4:5: the step has no command",
    "remove the dash"
)]
#[case(
    "title: t\nsteps:\n  - code: a\n    order: true",
    "4:12: `order` needs a find command",
    ""
)]
#[case("title: t\nreleases: newer", "2:11: `newer` is not a range", ">=3.12")]
#[case(
    "title: t\nreleases: 3.23, 3.24",
    "2:11: `3.23, 3.24` is not a range",
    ""
)]
#[case(
    "title: t\nplatforms: [Linux]",
    "2:13: unknown value `Linux`",
    "did you mean `linux`?"
)]
#[case(
    "title: t\nminimum: 3.1) message(x",
    "2:10: `3.1) message(x` is not a minimum",
    ""
)]
#[case(
    "title: t\nlanguages: [C) message(x]",
    "2:12: `C) message(x` is not a language",
    ""
)]
#[case("title: t\ntree:\n  a:\n  a/b:", "4:3: `a/b` lies inside `a`", "`a/`")]
#[case(
    "title: t\ntree:\n  C:/x:",
    "3:3: the path `C:/x` is not inside",
    "absolute"
)]
#[case("title: t\ntree:\n  a\\..\\..\\x:", "3:3: the path", "`..`")]
#[case("title: t\ntree:\n  a: {link: a}\n  a/x:", "4:3: the path", "circle")]
#[case(
    "title: t\ntree:\n  a: {link: b, executable: true}",
    "3:16: unknown key `executable`",
    "combined with `link`"
)]
#[case("title: t\ntree:\n  a: {hex: abc}", "3:12: expected pairs", "")]
#[case("title: t\ncache: [A=b]", "2:8: expected a map", "")]
#[case("title: t\nregistry: {HKXX/a: {}}", "2:12: bad registry key", "HKCU")]
#[case("title: t\nmatrix: {A: []}", "2:9: the matrix has no values", "")]
#[case(
    "title: t\nmatrix: {A: [x, x]}\nsteps: [code: a]",
    "2:9: the matrix has the row `A=x` twice",
    ""
)]
#[case(
    "title: t\nmatrix: {A: &v [0,1,2,3,4,5,6,7,8,9], B: *v, C: *v, D: *v}",
    "2:9: the matrix passes the limit",
    ""
)]
fn a_flaw_is_named_with_its_place_and_fix(
    #[case] text: &str,
    #[case] start: &str,
    #[case] fix: &str,
) {
    let message = read(text).unwrap_err().to_string();
    assert!(
        message.starts_with(&format!("c.yaml:{start}")) && message.contains(fix),
        "{message}"
    );
}

#[test]
fn a_matrix_cannot_multiply_a_large_case() {
    let text = format!(
        "title: {}\nmatrix: {{A: &v [0,1,2,3,4,5,6,7,8,9], B: *v, C: *v}}\nsteps: [code: a]",
        "x".repeat(1 << 20)
    );
    assert!(read(&text).unwrap_err().message.contains("limit of 64 MiB"));
}

#[test]
fn a_matrix_fills_keys_and_scalars_and_spares_other_placeholders() {
    let rows = read(
        "title: t\nmatrix: [{R: 1.10, E: [a, b], CMD: code}]\ncache: {X_$R: $E}\n\
         steps: [$CMD: '$R_x $E $ROOT $ENV{E} $EXE(z)']",
    )
    .unwrap();
    assert_eq!(rows[0].row, "R=1.10, E=a;b, CMD=code");
    assert_eq!(rows[0].setup.cache["X_1.10"], ["a", "b"]);
    assert_eq!(
        rows[0].steps[0].action,
        Action::Code("1.10_x a;b $ROOT $ENV{E} $EXE(z)".to_owned())
    );
}

#[test]
fn a_tidy_case_is_written_as_it_was_read() {
    let text = r#"title: Everything
rules: [a.b]
releases: ">=3.12"
platforms: [linux, windows]
minimum: 3.10
languages: [C]
needs: [modules]
toolchain: |
  set(A b)
tree:
  a/zed.h:
  a/share/:
  a/bin/zed: {executable: true}
  a/lib64: {link: lib}
  a/raw: {hex: efbbbf}
  a/cmake: {package: Zed, version: 1.2, compatibility: exact, config: set(X 1)}
cache:
  CMAKE_PREFIX_PATH: [$ROOT/a, $ROOT/b]
env:
  EMPTY: ""
packages:
  user:
    Zed: $ROOT/build
registry:
  HKCU/Software/Acme: {"": text, N: {dword: 5}, M: {multi: [a, b]}}
steps:
  - find_path: ZED zed.h
    observe: [A]
    expect: {ZED: $ROOT/a, B: null}
    order: []
  - configure:
      remove: [a/zed.h]
  - code: message(FATAL_ERROR no)
    platforms: [linux]
    fails: maybe
"#;
    assert_eq!(read(text).unwrap()[0].to_yaml(), text);
}
