//! Finding and fetching CMake, on a machine that has only the programs that a test gives it.

use crate::support::{CASE, CMAKE, Folder, Ran, has_ended, wait_until};
use rstest::rstest;
use rustix::process::{Pid, Signal, kill_process};

/// `line`, with an empty cache and nothing on `PATH` but the folder's scripts.
fn on_bare_machine(folder: &Folder, line: &str) -> duct::Expression {
    folder
        .command(line)
        .env("PATH", folder.path(""))
        .env("CMCONFORM_CACHE", folder.path("cache"))
}

fn cached_releases(folder: &Folder) -> Vec<String> {
    let system = folder.list("cache/cmake").remove(0);
    let mut names = folder.list(&format!("cache/cmake/{system}"));
    names.retain(|name| !name.ends_with(".lock"));
    names
}

#[test]
fn without_cmake_or_pip_it_says_what_to_install() {
    let folder = Folder::with("a.yaml", CASE);
    Ran::of(&on_bare_machine(&folder, "a.yaml"))
        .exits(2)
        .says("apt install python3-pip")
        .says("--golden-only");
}

#[test]
fn the_installed_cmake_is_the_default_and_is_seen_through_its_shim() {
    let folder = Folder::with("a.yaml", CASE);
    folder.script("cmake", "echo a shim needs its environment >&2; exit 1");
    Ran::of(&on_bare_machine(&folder, "a.yaml"))
        .exits(0)
        .never_says("fetching");
}

#[test]
fn a_corrupt_download_is_discarded() {
    let folder = Folder::new();
    folder.script(
        "pip",
        r#"while [ "$1" != --dest ]; do shift; done; echo junk >"$2/cmake.whl""#,
    );
    Ran::of(&on_bare_machine(&folder, "releases install 3.23"))
        .exits(2)
        .says("fetching CMake 3.23.3")
        .says("is corrupt");
    assert_eq!(cached_releases(&folder), [""; 0]);
}

#[rstest]
fn an_interrupted_fetch_leaves_no_pip_and_no_files(
    #[values(Signal::INT, Signal::TERM)] signal: Signal,
) {
    let folder = Folder::new();
    folder.script(
        "pip",
        r#"echo half >"$TMPDIR/cmake.whl"; echo $$ >"$HERE/pip.pid"; exec sleep 600"#,
    );
    let running = on_bare_machine(&folder, "releases install 3.23")
        .start()
        .unwrap();
    let pip = folder.wait_for_pid("pip.pid");
    kill_process(
        Pid::from_raw(running.pids()[0].try_into().unwrap()).unwrap(),
        signal,
    )
    .unwrap();
    Ran::from(running.into_output().unwrap()).exits(130);
    wait_until(|| has_ended(&pip));
    assert_eq!(cached_releases(&folder), [""; 0]);
}

#[rstest]
#[case("./nowhere", "there is no CMake at ./nowhere")]
#[case("/bin/cat", "is not a working CMake")]
#[case("./cmake.exe", "is a Windows program")]
fn a_path_that_is_no_cmake_is_named(#[case] path: &str, #[case] says: &str) {
    Folder::with("cmake.exe", "MZ")
        .run(&format!("releases install {path}"))
        .exits(2)
        .says(says);
}

#[test]
fn an_installation_prefix_means_its_binary() {
    let prefix = CMAKE.strip_suffix("/bin/cmake").unwrap();
    Folder::new()
        .run(&format!("releases install '{prefix}'"))
        .exits(0)
        .says(&CMAKE);
}
