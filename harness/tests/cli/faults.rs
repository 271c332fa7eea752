//! A fault leaves no half-written golden, no stray process and no false pass, and the next run works.

use crate::stand_in::{has_ended, wait_until};
use crate::support::{CASE, Folder, PROGRAM, Ran};
use rstest::rstest;
use rustix::process::{Pid, Signal, kill_process};

fn signal(pid: u32, signal: Signal) {
    kill_process(Pid::from_raw(pid.try_into().unwrap()).unwrap(), signal).unwrap();
}

/// A CMake that starts a child, and waits.
const STUCK: &str = r#"sleep 600 & echo $$ > "$HERE/cmake.pid"; echo $! > "$HERE/child.pid"; wait"#;

fn assert_unharmed(folder: &Folder, golden: &str) {
    assert_eq!(folder.read("golden/a.yaml"), golden);
    assert_eq!(folder.list("golden"), ["a.yaml"]);
    assert!(folder.list("tmp").is_empty());
    folder.run("cases/a.yaml --cmake latest").exits(0);
}

/// Runs `command` on a stuck CMake, and lets `harm` signal the harness or that CMake.
fn disturb(command: &str, harm: impl Fn(u32, u32)) -> Ran {
    let folder = Folder::blessed();
    let golden = folder.read("golden/a.yaml");
    folder.script("stuck", STUCK);
    let running = folder
        .command(&format!("{command} --cmake ./stuck --timeout 60"))
        .start()
        .unwrap();
    let [child, cmake] = ["child.pid", "cmake.pid"].map(|name| folder.wait_for_pid(name));
    harm(running.pids()[0], cmake.parse().unwrap());
    let ran = Ran::from(running.into_output().unwrap());
    wait_until(|| has_ended(&child) && has_ended(&cmake));
    assert_unharmed(&folder, &golden);
    ran
}

#[rstest]
fn an_interrupt(
    #[values("run", "bless")] command: &str,
    #[values(Signal::INT, Signal::TERM)] interrupt: Signal,
) {
    let ran = disturb(command, |harness, _| signal(harness, interrupt));
    ran.exits(130).says("interrupted").never_says("agree");
}

#[rstest]
fn a_killed_cmake(#[values("run", "bless")] command: &str) {
    let ran = disturb(command, |_, cmake| signal(cmake, Signal::KILL));
    ran.exits(2).says("CMake crashed");
}

#[test]
#[cfg(target_os = "linux")]
fn a_killed_harness_leaves_no_endless_loop() {
    let folder = Folder::blessed();
    folder.script(
        "busy",
        r#"sleep 0.2; echo $$ > "$HERE/pid"; kill -KILL $PPID; while :; do :; done"#,
    );
    folder.run("--golden-only --subject ./busy");
    let busy = folder.wait_for_pid("pid");
    let limits = std::fs::read_to_string(format!("/proc/{busy}/limits")).unwrap();
    signal(busy.parse().unwrap(), Signal::KILL);
    assert!(
        limits
            .lines()
            .any(|line| line.starts_with("Max cpu time") && !line.contains("unlimited")),
        "{limits}"
    );
}

/// A limit on the size of files makes writes fail part of the way, as a full disk does.
fn on_full_disk(folder: &Folder, blocks: u32, line: &str) -> Ran {
    Ran::of(&folder.prepare(duct::cmd!(
        "sh",
        "-c",
        format!("trap '' XFSZ; ulimit -f {blocks}; exec \"$0\" {line}"),
        PROGRAM
    )))
}

#[test]
fn a_disk_too_full_for_the_golden() {
    let folder = Folder::blessed();
    let golden = folder.read("golden/a.yaml");
    // Each row's record fits the limit, and their golden does not.
    folder.write(
        "cases/a.yaml",
        "title: t\nmatrix: {N: [1, 2, 3, 4]}\nsteps:\n  \
         - code: string(REPEAT $N 40000 X)\n    observe: X\n",
    );
    on_full_disk(&folder, 128, "bless --cmake latest")
        .exits(2)
        .says("golden/a.yaml: cannot write");
    folder.write("cases/a.yaml", CASE);
    assert_unharmed(&folder, &golden);
}

#[rstest]
fn a_disk_too_full_for_the_run(
    #[values("run", "bless")] command: &str,
    #[values(0, 32)] blocks: u32,
) {
    let folder = Folder::blessed();
    let golden = folder.read("golden/a.yaml");
    folder.write(
        "cases/a.yaml",
        "title: t\nsteps:\n  - code: string(REPEAT x 40000 X)\n    observe: X\n",
    );
    on_full_disk(&folder, blocks, &format!("{command} --cmake latest")).exits(2);
    folder.write("cases/a.yaml", CASE);
    assert_unharmed(&folder, &golden);
}

#[test]
fn a_report_that_cannot_be_written() {
    Folder::blessed()
        .run("--golden-only --json cases/a.yaml/report.json")
        .exits(2)
        .says("cannot write the report");
}

#[test]
fn a_cache_that_cannot_be_written() {
    let folder = Folder::blessed();
    let golden = folder.read("golden/a.yaml");
    Ran::of(
        &folder
            .command("bless --cmake latest")
            .env("CMCONFORM_CACHE", folder.path("cases/a.yaml/cache")),
    )
    .exits(2)
    .says("CMCONFORM_CACHE");
    assert_unharmed(&folder, &golden);
}

#[test]
fn a_temporary_directory_that_cmake_code_cannot_spell() {
    let folder = Folder::with(
        "a.yaml",
        "title: t\ntree: {a/zed.h: }\nsteps: [{find_path: Z zed.h PATHS $ROOT/a, expect: {Z: $ROOT/a}}]\n",
    );
    folder.write("my temp;dir/keep", "");
    let command = duct::cmd!(PROGRAM, "a.yaml", "--cmake", "latest")
        .env("TMPDIR", folder.path("my temp;dir"));
    Ran::of(&folder.prepare(command)).exits(0);
}
