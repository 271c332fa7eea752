//! What has no counterpart in CMake: finding its modules, and the cache of the compiler's answers.
#![cfg(feature = "cli")]

use std::path::Path;
use std::sync::Arc;

use cmfind::cli::Invocation;
use cmfind::host::{Host, Os, SimulatedHost};
use rstest::rstest;

/// What including a module that only CMake has prints, given its root and a `cmake` on `PATH`.
fn include_module(root: &str, program: &str, options: &str) -> String {
    let host = Arc::new(SimulatedHost::new(Os::Linux));
    let module = format!("{root}/Modules/ProcessorCount.cmake");
    let marker = format!("{root}/Modules/CMake.cmake");
    for (file, text) in [
        ("/project/CMakeLists.txt", "include(ProcessorCount)"),
        (&module, "message(\"loaded from ${CMAKE_ROOT}\")"),
        (&marker, ""),
        (program, ""),
    ] {
        let file = Path::new(file);
        host.create_dir_all(file.parent().unwrap()).unwrap();
        host.write(file, text.as_bytes()).unwrap();
    }
    host.create_dir_all(Path::new("/links")).unwrap();
    (host.symlink(Path::new("/linked/bin/cmake"), Path::new("/links/cmake"))).unwrap();
    host.set_environment([("PATH", "/tools/bin:/links"), ("HOME", "/home")]);
    let mut errors = Vec::new();
    Invocation::new(format!("configure /project -B /build {options}").split(' '))
        .host(host)
        .run(&mut Vec::new(), &mut errors);
    String::from_utf8(errors).unwrap()
}

#[rstest]
#[case::on_path("/tools/share/cmake-3.28", "/tools/bin/cmake")]
#[case::unversioned("/tools/share/cmake", "/tools/bin/cmake")]
#[case::through_a_link("/linked/share/cmake-3.28", "/linked/bin/cmake")]
#[case::wheel(
    "/tools/lib/python3.12/site-packages/cmake/data/share/cmake-3.28",
    "/tools/bin/cmake"
)]
#[case::fetched(
    "/home/.cache/cmconform/cmake/linux-x86_64/3.31.2/share/cmake-3.31",
    "/elsewhere/bin/cmake"
)]
#[case::usual_prefix("/usr/share/cmake-3.28", "/usr/bin/cmake")]
fn an_installed_cmake_supplies_modules(#[case] root: &str, #[case] program: &str) {
    assert_eq!(
        include_module(root, program, "--as 3.31"),
        format!("loaded from {root}\n")
    );
}

#[rstest]
fn the_user_names_a_cmake_by_any_of_its_paths(
    #[values(
        "/linked/share/cmake-3.28",
        "/linked",
        "/linked/bin/cmake",
        "/links/cmake"
    )]
    path: &str,
) {
    let root = "/linked/share/cmake-3.28";
    let printed = include_module(
        root,
        "/linked/bin/cmake",
        &format!("--as 3.23 --cmake-root {path}"),
    );
    assert_eq!(printed, format!("loaded from {root}\n"));
}

#[rstest]
#[case::none("/elsewhere/bin/cmake", "3.31", "--cmake-root")]
#[case::too_new("/tools/bin/cmake", "3.23", "need --as 3.28")]
fn a_missing_module_says_how_to_supply_it(
    #[case] program: &str,
    #[case] release: &str,
    #[case] advice: &str,
) {
    let printed = include_module(
        "/tools/share/cmake-3.28",
        program,
        &format!("--as {release}"),
    );
    assert!(
        printed.contains("ProcessorCount") && printed.contains(advice),
        "{printed}"
    );
}

#[cfg(unix)]
mod cache {
    use std::os::unix::fs::PermissionsExt;
    use std::process::Command;
    use std::time::{Duration, SystemTime};
    use std::{fs, io};

    use rstest::rstest;
    use tempfile::TempDir;

    const PROJECT: &str = "cmake_minimum_required(VERSION 3.20)\nproject(p C)\n\
        set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)\n\
        set(CMAKE_REQUIRED_INCLUDES ${CMAKE_SOURCE_DIR}/first ${CMAKE_SOURCE_DIR}/second)\n\
        include(CheckIncludeFile)\ncheck_include_file(zed.h FOUND)\nmessage(\"[${FOUND}]\")";
    const COMPILER: &str = "#!/bin/sh\necho >> \"$LOG\"\nexec cc \"$@\"\n";

    struct Project(TempDir);

    impl Project {
        fn new() -> Self {
            let project = Self(TempDir::new().unwrap());
            project.write("CMakeLists.txt", PROJECT);
            project.write("first/other.h", "");
            project.write("second/zed.h", "#ifdef BREAK\n#error\n#endif\n");
            project.write("bin/zcc", COMPILER);
            project
        }

        /// Dated back, since what has only just changed is not kept.
        fn write(&self, name: &str, text: &str) {
            let file = self.0.path().join(name);
            fs::create_dir_all(file.parent().unwrap()).unwrap();
            fs::write(&file, text).unwrap();
            fs::set_permissions(&file, fs::Permissions::from_mode(0o755)).unwrap();
            for path in file.ancestors().take(2) {
                let earlier = SystemTime::now() - Duration::from_secs(60);
                fs::File::open(path).unwrap().set_modified(earlier).unwrap();
            }
        }

        /// Whether the header was found, and whether the compiler ran.
        fn configure(&self, environment: &[(&str, &str)]) -> (bool, bool) {
            let (root, build) = (self.0.path(), TempDir::new().unwrap());
            let log = build.path().join("log");
            let output = Command::new(env!("CARGO_BIN_EXE_cmfind"))
                .args(["configure", "-S"])
                .args([root, "-B".as_ref(), build.path()])
                .env("CC", root.join("bin/zcc"))
                .env("LOG", &log)
                .env("CMFIND_CMAKE_ROOT", "none")
                .env("CMFIND_CACHE_DIR", root.join("cache"))
                .envs(environment.iter().copied())
                .output()
                .unwrap();
            assert!(output.status.success(), "{output:?}");
            (output.stderr == b"[1]\n", log.exists())
        }
    }

    #[rstest]
    #[case::header_changes("second/zed.h", "#error\n")]
    #[case::header_appears("first/zed.h", "#error\n")]
    #[case::compiler_changes("bin/zcc", "#!/bin/sh\necho >> \"$LOG\"\nexec cc -DBREAK \"$@\"\n")]
    fn answers_are_kept_until_a_file_changes(#[case] file: &str, #[case] text: &str) {
        let project = Project::new();
        assert_eq!(project.configure(&[]), (true, true));
        assert_eq!(project.configure(&[]), (true, false));
        project.write(file, text);
        assert_eq!(project.configure(&[]), (false, true));
        assert_eq!(project.configure(&[]), (false, false));
    }

    #[test]
    fn other_flags_damage_and_turning_it_off_all_ask_again() -> io::Result<()> {
        let project = Project::new();
        project.configure(&[]);
        assert_eq!(project.configure(&[("CFLAGS", "-DBREAK")]), (false, true));
        assert_eq!(
            project.configure(&[("CMFIND_CACHE_DIR", "none")]),
            (true, true)
        );
        for entry in fs::read_dir(project.0.path().join("cache/answers-2"))? {
            let file = fs::File::options().write(true).open(entry?.path())?;
            file.set_len(file.metadata()?.len() - 1)?;
        }
        assert_eq!(project.configure(&[]), (true, true));
        Ok(())
    }
}
