//! Fetching, with a shell script in pip's place.

use std::io::Write;
use std::thread;

use rstest::{fixture, rstest};
use tempfile::TempDir;
use zip::write::{SimpleFileOptions, ZipWriter};

use super::*;
use crate::releases::pinned::Pin;

/// Logs the call and copies the wheel to the directory that follows `--dest`.
const DELIVER: &str =
    r#"echo >>calls; while [ "$1" != --dest ]; do shift; done; cp served "$2/cmake.whl""#;

struct Mirror {
    directory: TempDir,
    request: Request,
}

#[fixture]
fn mirror() -> Mirror {
    let directory = tempfile::tempdir().unwrap();
    let served = directory.path().join("served");
    let mut wheel = ZipWriter::new(File::create(&served).unwrap());
    for name in [
        "bin/cmake",
        "bin/cpack",
        "bin/ctest",
        "bin/ccmake",
        "doc/index.html",
        "share/cmake-9.1/Modules/CMake.cmake",
    ] {
        wheel
            .start_file(format!("cmake/data/{name}"), SimpleFileOptions::default())
            .unwrap();
        wheel.write_all(name.as_bytes()).unwrap();
    }
    let library = "cmake.libs/libstdc++-1a2b.so";
    wheel
        .start_file(library, SimpleFileOptions::default())
        .unwrap();
    wheel.finish().unwrap();
    let line = format!("9.1.2 {}:700 - - - - -", wheel::sha256(&served).unwrap());
    let pin = Box::leak(Box::new(Pin::parse(&line).unwrap()));
    Mirror {
        directory,
        request: Request::Pinned(pin),
    }
}

impl Mirror {
    fn path(&self, name: &str) -> PathBuf {
        self.directory.path().join(name)
    }

    fn provide_for(&self, system: System, pip_script: &str) -> Result<Cmake, Error> {
        let script = format!(
            "cd '{}'; [ $1 = --version ] && exit; {pip_script}",
            self.directory.path().display()
        );
        let installer = Installer::probe(&["sh", "-c", &script, "pip"])
            .unwrap()
            .into();
        let store = Store {
            directory: self.path("cache"),
            system,
            installer,
        };
        Ok(store
            .provide(std::slice::from_ref(&self.request))?
            .remove(0))
    }

    fn provide(&self, pip_script: &str) -> Result<Cmake, Error> {
        self.provide_for(System::LinuxX64, pip_script)
    }

    fn downloads(&self) -> usize {
        fs::read_to_string(self.path("calls"))
            .unwrap()
            .lines()
            .count()
    }

    fn cached(&self) -> Vec<String> {
        let files = walkdir::WalkDir::new(self.directory.path())
            .sort_by_file_name()
            .into_iter()
            .flatten();
        let names = files
            .filter(|entry| entry.file_type().is_file())
            .filter_map(|entry| {
                Some(
                    entry
                        .path()
                        .strip_prefix(self.path("cache"))
                        .ok()?
                        .display()
                        .to_string(),
                )
            });
        names.filter(|name| !name.ends_with(".lock")).collect()
    }
}

const INSTALLED: [&str; 4] = [
    "9.1.2/bin/cmake",
    "9.1.2/bin/cpack",
    "9.1.2/bin/ctest",
    "9.1.2/share/cmake-9.1/Modules/CMake.cmake",
];

#[rstest]
fn a_release_is_fetched_once_and_only_what_a_build_needs_is_kept(mirror: Mirror) {
    let cmake = mirror.provide(DELIVER).unwrap();
    assert_eq!(cmake.program, mirror.path("cache/9.1.2/bin/cmake"));
    assert_eq!(
        cmake.data_dir,
        Some(mirror.path("cache/9.1.2/share/cmake-9.1"))
    );
    assert_eq!(mirror.cached(), INSTALLED);
    let rpath = mirror.path("cache/9.1.2/bin/../../../cmake.libs");
    assert!(rpath.join("libstdc++-1a2b.so").is_file());
    assert_eq!(mirror.provide("exit 1").unwrap(), cmake);
}

#[rstest]
#[case::online(DELIVER, &INSTALLED)]
#[case::offline("exit 1", &[INSTALLED[0], INSTALLED[3]])]
fn a_cached_release_without_ctest_gains_it_in_place_or_is_used_as_it_is(
    mirror: Mirror,
    #[case] pip: &str,
    #[case] expected: &[&str],
) {
    for name in [INSTALLED[0], INSTALLED[3]] {
        let path = mirror.path("cache").join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, "in use").unwrap();
    }
    let cmake = mirror.provide(pip).unwrap();
    assert_eq!(fs::read_to_string(cmake.program).unwrap(), "in use");
    assert_eq!(mirror.cached(), expected);
}

#[rstest]
fn racing_runs_share_one_download(mirror: Mirror) {
    let slow = format!("sleep 0.2; {DELIVER}");
    thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| mirror.provide(&slow).unwrap());
        }
    });
    assert_eq!(mirror.downloads(), 1);
    assert_eq!(mirror.cached(), INSTALLED);
}

#[rstest]
#[case::corrupt(&format!(r#"{DELIVER}; echo junk >>"$2/cmake.whl""#), "is corrupt")]
#[case::killed(&format!("{DELIVER}; kill -9 $$"), "signal: 9")]
#[case::offline("echo no route >&2; exit 1", "no route")]
#[case::silent("true", "left no wheel")]
fn a_failed_download_leaves_nothing_and_the_next_works(
    mirror: Mirror,
    #[case] pip: &str,
    #[case] says: &str,
) {
    let message = mirror.provide(pip).unwrap_err().to_string();
    assert!(message.contains(says), "{message}");
    assert_eq!(mirror.cached(), [""; 0]);
    mirror.provide(DELIVER).unwrap();
    assert_eq!(mirror.cached(), INSTALLED);
}

#[rstest]
#[case::interrupted_fetch(".9.1.2.partial/old.whl")]
#[case::half_deleted_release("9.1.2/bin/cmake")]
fn leftovers_are_replaced(mirror: Mirror, #[case] leftover: &str) {
    let leftover = mirror.path("cache").join(leftover);
    fs::create_dir_all(leftover.parent().unwrap()).unwrap();
    fs::write(leftover, "half").unwrap();
    let cmake = mirror.provide(DELIVER).unwrap();
    assert_eq!(fs::read_to_string(cmake.program).unwrap(), "bin/cmake");
    assert_eq!(mirror.cached(), INSTALLED);
}

#[rstest]
fn an_unpinned_wheel_that_is_no_archive_is_refused(mut mirror: Mirror) {
    mirror.request = Request::Unpinned("9.1.1".parse().unwrap());
    fs::write(mirror.path("served"), "a proxy's error page").unwrap();
    assert!(matches!(mirror.provide(DELIVER), Err(Error::Unpack { .. })));
    assert_eq!(mirror.cached(), [""; 0]);
}

#[rstest]
fn an_unwritable_cache_names_the_way_out(mirror: Mirror) {
    // Permissions do not bind root, but a file in the directory's place does.
    fs::write(mirror.path("cache"), "").unwrap();
    let message = mirror.provide(DELIVER).unwrap_err().to_string();
    assert!(message.contains(CACHE_VARIABLE), "{message}");
}

#[rstest]
fn a_system_without_a_wheel_is_told_so(mirror: Mirror) {
    assert!(matches!(
        mirror.provide_for(System::LinuxArm64, DELIVER),
        Err(Error::NoWheel { .. })
    ));
}
