//! Each check of `cmconform package`, on a broken and a mended package. See `tests/packages/README.md`.

use crate::support::{CMAKE, Folder, Ran};
use rstest::rstest;
use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/packages");
const ROOT: &str = "@ROOT@";

fn copy(from: &Path, folder: &Folder, to: &str) {
    for entry in walkdir::WalkDir::new(from) {
        let file = entry.unwrap().into_path();
        if file.is_file() {
            let name = Path::new(to).join(file.strip_prefix(from).unwrap());
            let text = fs::read_to_string(&file).unwrap();
            folder.write(
                name.to_str().unwrap(),
                text.replace(ROOT, &folder.spelt("")),
            );
        }
    }
}

/// Makes `prefix` anew, from the base and the files of `side`.
fn install(side: &Path, folder: &Folder) {
    fs::create_dir_all(folder.path("prefix")).unwrap();
    fs::remove_dir_all(folder.path("prefix")).unwrap();
    copy(&Path::new(FIXTURES).join("base"), folder, "");
    copy(side, folder, "prefix");
    let build = duct::cmd!("sh", "-e", "build.sh");
    build.dir(folder.path("prefix")).run().unwrap();
}

/// Without the table, and what CMake and the compiler print, which depends on the machine.
fn findings(ran: &Ran, folder: &Folder) -> String {
    let starts = ["fails ", "warning ", "  where: ", "  why: ", "  cure: "];
    let is_finding = |line: &&str| starts.iter().any(|start| line.starts_with(start));
    let lines = ran.output.split_inclusive('\n').filter(is_finding);
    String::from_iter(lines).replace(&folder.spelt(""), ROOT)
}

/// Configures and builds a witness with plain CMake, for at most so many seconds.
fn build(witness: &str, seconds: u32, folder: &Folder) -> Ran {
    let script = r#"build=$(mktemp -d) && "$0" -S "$1" -B "$build" && "$0" --build "$build""#;
    let command = duct::cmd!(
        "timeout",
        seconds.to_string(),
        "sh",
        "-c",
        script,
        &*CMAKE,
        witness
    );
    Ran::of(&folder.prepare(command))
}

#[rstest]
fn pair(
    #[base_dir = "tests/packages"]
    #[files("*/expected.txt")]
    expected: PathBuf,
) {
    let (fixture, folder) = (expected.parent().unwrap(), Folder::new());
    let check = fixture.file_stem().unwrap().to_str().unwrap();
    let arguments = fs::read_to_string(fixture.join("arguments")).unwrap_or_default();
    let arguments = arguments.replace(ROOT, &folder.spelt(""));
    let command = format!("package prefix Zed --cmake latest --keep kept {arguments}");

    install(&fixture.join("broken"), &folder);
    let ran = folder.run(&command);
    let found = findings(&ran, &folder);
    if std::env::var_os("BLESS").is_some() {
        fs::write(&expected, &found).unwrap();
    }
    assert_eq!(
        found,
        fs::read_to_string(&expected).unwrap(),
        "{}",
        ran.output
    );
    let is_failure = found.contains(&format!("fails     {check}: "));
    ran.says(&format!(" {check}: ")).exits(is_failure.into());
    assert_eq!(folder.path("kept").exists(), is_failure);
    let witness = is_failure.then(|| format!("kept/Zed/{}/{check}", folder.list("kept/Zed")[0]));
    if let Some(witness) = &witness {
        assert_ne!(build(witness, 20, &folder).code, 0, "the witness builds");
    }

    install(&fixture.join("mended"), &folder);
    assert_eq!(findings(&folder.run(&command).exits(0), &folder), "");
    // So it failed for this defect, and for no other reason.
    if let Some(witness) = witness {
        build(&witness, 600, &folder).exits(0);
    }
}

#[test]
fn each_check_has_a_pair_and_a_row_in_the_manual() {
    let ran = Folder::new().run("package . --allow ????????????").exits(2);
    let (_, listed) = ran.output.split_once("the ids are ").unwrap();
    let ids = BTreeSet::from_iter(listed.lines().next().unwrap().split(", "));
    let names = fs::read_dir(FIXTURES)
        .unwrap()
        .map(|it| it.unwrap().file_name().into_string().unwrap());
    let names = Vec::from_iter(names.filter(|name| name != "base" && !name.contains('.')));
    assert_eq!(ids, names.iter().map(String::as_str).collect());
    let rows = include_str!("../../PACKAGES.md").lines();
    let rows = rows.filter_map(|row| Some(row.strip_prefix("| `")?.split_once("` | ")?.0));
    assert_eq!(ids, rows.filter(|id| !id.starts_with("--")).collect());
}

#[rstest]
#[case::allow("werror", "--allow werror", 0)]
#[case::allow_another("werror", "--allow warning-flags", 1)]
#[case::a_sound_target("missing-file.tool", "--target Zed::zed", 0)]
#[case::the_broken_target("missing-file.tool", "--target Zed::tool", 1)]
#[case::no_such_target("missing-file.tool", "--target Zed::zed,Zed::nope", 1)]
fn a_run_can_be_narrowed(#[case] fixture: &str, #[case] option: &str, #[case] code: i32) {
    let folder = Folder::new();
    install(&Path::new(FIXTURES).join(fixture).join("broken"), &folder);
    folder
        .run(&format!("package prefix Zed --cmake latest {option}"))
        .exits(code);
}

#[test]
fn the_shards_of_a_prefix_merge_into_the_report_of_one_run() {
    let folder = Folder::with("prefix/share/Sound/SoundConfig.cmake", "");
    folder.write(
        "prefix/lib/cmake/loud/loud-config.cmake",
        "message(FATAL_ERROR no)",
    );
    folder.write(
        "prefix/lib/cmake/Needy/NeedyConfig.cmake",
        "find_package(Absent REQUIRED)",
    );
    folder.write(
        "prefix/lib/cmake/Dead/DeadConfig.cmake",
        "execute_process(COMMAND sh -c \"kill -KILL $PPID\")",
    );
    folder.write("prefix/doc/StrayConfig.cmake", "");
    let summary = "crash: 1 package: Dead\nload-error: 1 package: loud\nmissing-dependency: 1 package: Needy\n\
                   a consumer fails for 3 of 4 packages\n";
    folder
        .run("package prefix --cmake latest --json all.json")
        .exits(1)
        .says("doc/StrayConfig.cmake is not checked")
        .says(summary);
    for shard in 1..=2 {
        folder
            .run(&format!(
                "package prefix --cmake latest --shard {shard}/2 --json {shard}.json"
            ))
            .never_says("of 4 packages");
    }
    folder.run("merge 1.json").says("shard 2/2 is missing");
    folder
        .run("merge 2.json 1.json --json merged.json")
        .exits(1)
        .says(summary);
    let without_runs = |file| {
        let mut report: serde_json::Value = serde_json::from_str(&folder.read(file)).unwrap();
        report["runs"].take();
        report
    };
    assert_eq!(without_runs("merged.json"), without_runs("all.json"));
}
