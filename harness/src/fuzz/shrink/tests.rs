use super::source::split;
use super::*;
use crate::observation::{Difference, Key, Section, Value};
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
    let shrunk = shrink(case, Some(&Lead::new(Some(3), &[])), &mut |case| {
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

#[test]
fn the_paths_that_differ_lead_to_a_small_case_in_few_runs() {
    let tree = String::from_iter((0..200).map(|n| format!("  p{n}/include/zed.h:\n")));
    let paths = String::from_iter((0..200).map(|n| format!(" $ROOT/p{n}")));
    let case = read(&format!(
        "title: T\ntree:\n{tree}steps:\n  - find_file: ZED zed.h PATHS{paths}\n"
    ));
    let answer = |n| Some(Value::Text(format!("$ROOT/p{n}//include/zed.h")));
    let key = Key {
        section: Section::Step(1),
        name: "ZED".to_owned(),
    };
    let lead = Lead::new(
        Some(1),
        &[Difference {
            key,
            expected: answer(17),
            actual: answer(133),
        }],
    );
    let needed = [
        "p17/include/zed.h:",
        "p133/include/zed.h:",
        "zed.h PATHS ",
        "$ROOT/p17 ",
        "$ROOT/p133",
    ];
    let mut runs = 0;
    let shrunk = shrink(case, Some(&lead), &mut |case| {
        runs += 1;
        Ok(needed.iter().all(|word| case.to_yaml().contains(word)))
    });
    assert_eq!(shrunk.unwrap().setup.tree.len(), 2);
    assert!(runs <= 25, "{runs} runs");
}

#[test]
fn a_block_loses_its_needless_lines_and_keeps_its_ends() {
    let code =
        "function(f)\n  a()\n  if(X)\n    b()\n    c()\n  endif()\nendfunction()\nif(Y)\nendif()";
    let case = read(&format!("title: T\nsteps:\n  - code: {code:?}\n"));
    let holds = |code: &str| code.contains("b()") && code.contains("function(f)");
    let shrunk = shrink(case, None, &mut |case| Ok(case.code().any(holds))).unwrap();
    assert_eq!(
        Vec::from_iter(shrunk.code()),
        ["function(f)\n  b()\nendfunction()"]
    );
}
