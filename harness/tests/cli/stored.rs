//! What a released version wrote keeps opening. The files in `tests/stored` are never changed.

use crate::support::Folder;
use rstest::rstest;
use serde_json::Value;
use std::path::Path;

fn stored(name: &str) -> Vec<u8> {
    std::fs::read(
        Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("tests/stored")
            .join(name),
    )
    .unwrap()
}

#[cfg(unix)]
#[rstest]
fn a_case_and_its_golden(#[values("golden-1.yaml", "golden-2.yaml")] golden: &str) {
    let folder = Folder::with("cases/a.yaml", stored("case-1.yaml"));
    folder.write("golden/a.yaml", stored(golden));
    folder.run("check").exits(0);
    folder
        .run("--cmake 3.23 --cmake 4.5")
        .exits(0)
        .says("4 results: 4 agree");
    folder
        .run("--golden-only --cmake 3.23 --cmake 4.5 --platform linux,macos")
        .exits(0)
        .says("8 results: 8 agree");
    folder.script(
        "wrong",
        r#"exec "$CMAKE" "$@" -DCMAKE_FIND_PACKAGE_PREFER_CONFIG=1 -DZED=/elsewhere"#,
    );
    folder
        .run("--golden-only --cmake 4.5 --subject ./wrong")
        .exits(1)
        .says("2 differ");
}

#[cfg(unix)]
#[test]
fn an_order_that_ended_in_an_error() {
    let folder = Folder::with("cases/a.yaml", stored("order-case-1.yaml"));
    let golden = String::from_utf8(stored("order-golden-1.yaml")).unwrap();
    folder.write("golden/a.yaml", &golden);
    folder.run("--cmake 4.5").exits(0).says("1 agree");
    let other = golden.replace("ZedConfig.cmake, $ROOT/a/", "ZedConfig.cmake, $ROOT/b/");
    folder.write("golden/a.yaml", other);
    folder.run("--cmake 4.5").exits(1).says("1 cmake-changed");
}

/// Both were blessed with 3.23. In format 2, `@ROOT@` stands for the directory where that was done.
#[cfg(unix)]
#[rstest]
fn a_lock(#[values("lock-2.yaml", "lock-3.yaml")] lock: &str) {
    let base = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/projects/base");
    let folder = Folder::of_fixtures(&[&base]);
    folder.write("cases/a.yaml", stored("lock-case-2.yaml"));
    folder.write(
        "golden/a.yaml",
        String::from_utf8(stored(lock))
            .unwrap()
            .replace("@ROOT@", &folder.spelt("")),
    );
    let check = || folder.run("--no-engine --quick --cmake 3.23 --cmake 4.5");
    check().exits(0).says("2 agree");
    // Only the later format holds what a package does to the whole directory.
    folder.write(
        "zed.cmake",
        folder.read("zed.cmake") + "add_definitions(-DNEW)\n",
    );
    check().exits(i32::from(lock == "lock-3.yaml"));
    folder.write(
        "zed.cmake",
        folder.read("zed.cmake").replace("libzed.a", "libother.a"),
    );
    check().exits(1).says("libother.a").says("2 lock-changed");
}

#[test]
fn a_record() {
    let folder = Folder::with("a.json", stored("record-1.json"));
    folder.write(
        "b.json",
        folder.read("a.json").replace("\"1.0\"", "\"1.1\""),
    );
    folder
        .run("compare a.json a.json")
        .exits(0)
        .says("1 the same");
    folder.run("compare a.json b.json").exits(1).says("+ 1.1");
}

#[test]
fn a_report() {
    let folder = Folder::with("old.json", stored("report-1.json"));
    folder
        .run("merge old.json --json new.json --html r.html --junit r.xml")
        .exits(1);
    let [mut old, new] =
        ["old.json", "new.json"].map(|name| folder.read(name).parse::<Value>().unwrap());
    old["cases"]
        .as_array_mut()
        .unwrap()
        .sort_by_key(|case| case["id"].to_string());
    for field in ["format", "exit_code", "runs", "cases", "problems", "rules"] {
        assert_kept(&old[field], &new[field], field);
    }
}

/// The format lets a later version add fields, and nothing else.
fn assert_kept(old: &Value, new: &Value, place: &str) {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => {
            for (key, value) in old {
                let place = format!("{place}.{key}");
                assert_kept(value, new.get(key).expect(&place), &place);
            }
        }
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() => {
            for (old, new) in old.iter().zip(new) {
                assert_kept(old, new, place);
            }
        }
        _ => assert_eq!(old, new, "{place}"),
    }
}
