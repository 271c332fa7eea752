use super::source::split;
use super::*;
use rstest::rstest;

fn read(text: &str) -> Case {
    let document = Document::from_bytes(Path::new("a.yaml"), text.as_bytes()).unwrap();
    Case::read(&document).unwrap().remove(0)
}

#[test]
fn only_what_the_test_needs_is_left() {
    let case = read(
        r#"
title: T
minimum: 3.12
tree:
  a/include/sub/zed.h:
  b/zed.h:
  c: {package: Zed, version: 1.2}
cache: {KEEP: [$ROOT/a//x/, $ROOT/b], DROP: x}
env: {PATH: $ROOT/a}
steps:
  - code: |
      if(X)
      set(ENV{LIB} "one:two:three")
      endif()
      unset(Y)
  - find_file: R01 other.h
  - find_file: R02 NAMES zed.h DOC "a b" HINTS $ROOT/a NO_CACHE
    order: true
"#,
    );
    let needed = ["zed.h:\n", "KEEP", "$ROOT/a", "/x", "two", "NO_CACHE"];
    let shrunk = shrink(case, Some(3), &mut |case| {
        let text = case.to_yaml();
        Ok(needed.iter().all(|word| text.contains(word)))
    });
    let expected = r#"
title: T
tree:
  b/zed.h:
cache: {KEEP: $ROOT/a/x}
steps:
  - code: set(ENV{LIB} "two")
  - find_file: ZED NO_CACHE
"#;
    assert_eq!(shrunk.unwrap().to_yaml(), read(expected).to_yaml());
}

#[rstest]
#[case("a(b\n c)\n\nd()", &["a(b\n c)", "d()"])]
#[case("a(\")\n\")\nb()", &["a(\")\n\")", "b()"])]
#[case("# it's \" (\nb()", &["# it's \" (", "b()"])]
#[case("a(\\))\nb()", &["a(\\))", "b()"])]
fn code_is_cut_between_commands(#[case] code: &str, #[case] expected: &[&str]) {
    assert_eq!(split(code, |c| c == '\n'), expected);
}
