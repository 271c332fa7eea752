//! Finding and fetching CMake, on a machine that has only the programs that a test gives it.

use crate::stand_in::{has_ended, wait_until};
use crate::support::{CASE, CMAKE, Folder, Ran};
use rstest::rstest;
use rustix::process::{Pid, Signal, kill_process};
use std::env::consts::ARCH;
use std::io::{Cursor, Write};
use zip::write::{SimpleFileOptions, ZipWriter};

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
fn a_run_on_a_faulty_release_passes_and_says_how_to_list_the_faults() {
    const FAULT: &str = "its version file cannot be read.\n    fixed in 4.1.3;";
    let folder = Folder::with("a.yaml", CASE);
    let ran = folder.run("a.yaml --cmake 4.1.2 --json a.json --html a.html");
    ran.exits(0)
        .says("`cmconform releases faults 4.1.2`")
        .never_says(FAULT);
    for report in ["a.json", "a.html"] {
        assert!(
            folder
                .read(report)
                .contains("regressions/relative-root-keeps-version")
        );
    }
    Ran::of(&on_bare_machine(&folder, "releases faults 4.1.3"))
        .exits(0)
        .never_says(FAULT);
    Ran::of(&on_bare_machine(&folder, "releases faults 4.1.2"))
        .exits(0)
        .says(FAULT);
    Ran::of(&on_bare_machine(&folder, "releases"))
        .exits(0)
        .says("in 4.0.0-4.1.2; fixed in 4.0.5 and 4.1.3");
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

/// Puts a wheel into the folder's `mirror`, whose `cmake` can only say its version.
fn publish(folder: &Folder, version: &str) {
    let metadata = format!("Metadata-Version: 2.1\nName: cmake\nVersion: {version}\n");
    let cmake = format!("#!/bin/sh\necho cmake version {version}\n");
    let mut wheel = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in [
        (format!("cmake-{version}.dist-info/METADATA"), &*metadata),
        (
            format!("cmake-{version}.dist-info/WHEEL"),
            "Wheel-Version: 1.0\n",
        ),
        ("cmake/data/bin/cmake".into(), &cmake),
        ("cmake/data/bin/ctest".into(), ""),
        ("cmake/data/bin/cpack".into(), ""),
        ("cmake/data/share/cmake/Modules/CMake.cmake".into(), ""),
    ] {
        wheel
            .start_file(name, SimpleFileOptions::default())
            .unwrap();
        wheel.write_all(text.as_bytes()).unwrap();
    }
    let tags = format!("manylinux_2_28_{ARCH}.macosx_10_10_universal2");
    let bytes = wheel.finish().unwrap().into_inner();
    folder.write(
        &format!("mirror/cmake-{version}-py3-none-{tags}.whl"),
        bytes,
    );
}

#[test]
fn real_pip_follows_a_series_through_the_users_mirror_despite_their_rules_for_installs() {
    let folder = Folder::with("constraints.txt", "cmake<4");
    let (mirror, constraints) = (folder.spelt("mirror"), folder.spelt("constraints.txt"));
    let settings = format!(
        "[global]\nno-index = true\nfind-links = {mirror}\n\
         require-virtualenv = true\nrequire-hashes = true\nconstraint = {constraints}\n"
    );
    folder.write("pip.conf", settings);
    let install = (folder.command("releases install 9.1"))
        .env("CMCONFORM_CACHE", folder.path("cache"))
        .env("PIP_CONFIG_FILE", folder.path("pip.conf"))
        .env_remove("PIP_FIND_LINKS");
    let installed = || {
        let ran = Ran::of(&install).exits(0);
        let cmake = ran.output.lines().last().unwrap();
        duct::cmd!(cmake, "--version").read().unwrap()
    };
    publish(&folder, "9.1.0");
    assert_eq!(installed(), "cmake version 9.1.0");
    publish(&folder, "9.1.1");
    assert_eq!(installed(), "cmake version 9.1.1");
    std::fs::remove_dir_all(mirror).unwrap();
    assert_eq!(installed(), "cmake version 9.1.1");
}

#[rstest]
#[case("4.4..9.1", "note: 4.4..9.1 stops at ")]
#[case("3.0..3.7", "note: 3.0..3.7 starts at 3.6.2")]
fn a_range_that_goes_past_the_pinned_releases_says_so(#[case] range: &str, #[case] says: &str) {
    let faults = |spec| {
        Folder::new()
            .run(&format!("releases faults {spec}"))
            .exits(0)
    };
    faults(range).says(says);
    faults("3.6..latest").never_says("note:");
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

#[test]
fn a_cmake_that_is_too_old_gets_one_error() {
    let folder = Folder::with("a.yaml", CASE);
    // Written by another process, like every script here.
    let write = r"printf '#!/bin/sh\necho cmake version 3.5.0' >old; chmod +x old";
    duct::cmd!("sh", "-c", write)
        .dir(folder.path(""))
        .run()
        .unwrap();
    folder
        .run("a.yaml --cmake ./old")
        .exits(2)
        .says("CMake 3.5.0 at")
        .says("is too old: cmconform needs 3.6 or newer")
        .never_says("crash");
}

#[test]
fn the_whole_amount_is_announced_before_any_download() {
    let folder = Folder::new();
    folder.script("pip", r#"[ "$1" = --version ]"#);
    Ran::of(&on_bare_machine(
        &folder,
        "releases install --windows 3.18.4..3.21",
    ))
    .exits(2)
    .says("leaving out CMake 3.19.4, 3.19.6, 3.19.7: no wheel for windows")
    .says("fetching CMake 3.18.4 to 3.21.4, 10 releases (367 MB)");
}

#[test]
fn pruning_spares_what_is_kept_and_what_cannot_be_fetched_again() {
    let folder = Folder::new();
    for (release, series) in [
        ("3.19.7", "3.19"),
        ("3.24.0", "3.24"),
        ("3.24.3", "3.24"),
        ("9.1", "9.1"),
    ] {
        let prefix = format!("cache/cmake/windows/{release}");
        folder.write(&format!("{prefix}/bin/cmake.exe"), "x".repeat(2_000_000));
        folder.write(
            &format!("{prefix}/share/cmake-{series}/Modules/CMake.cmake"),
            "",
        );
    }
    let run = |line: &str| {
        Ran::of(&on_bare_machine(
            &folder,
            &format!("releases --windows {line}"),
        ))
    };
    run("list")
        .exits(0)
        .says("9.1      installed    2 MB")
        .says("4 releases, 8 MB");
    run("prune --keep 3,24")
        .exits(2)
        .says("not a CMake version");
    run("prune --dry-run")
        .exits(0)
        .says("would remove 3 releases, 6 MB");
    run("prune --keep all")
        .exits(0)
        .says("removed 2 releases, 4 MB");
    assert_eq!(cached_releases(&folder), ["3.19.7", "3.24.3"]);
}
