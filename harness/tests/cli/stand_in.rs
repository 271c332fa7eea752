//! Shell scripts that stand in for CMake, and waiting for them.

use crate::support::{CMAKE, Folder};
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::time::{Duration, Instant};

/// Runs real CMake with the first prefix taken away.
pub const WRONG: &str = r#"exec "$CMAKE" "$@" -DCMAKE_PREFIX_PATH="$PWD/../root/b""#;

impl Folder {
    /// A script that reports real CMake's version, and otherwise runs `body`.
    pub fn script(&self, name: &str, body: &str) {
        let (cmake, here) = (&*CMAKE, self.spelt(""));
        let text = format!(
            "#!/bin/sh\nCMAKE='{cmake}' HERE='{here}' PATH=/usr/bin:/bin\n\
             case $1 in --version) exec \"$CMAKE\" \"$1\";; -P) exec \"$CMAKE\" \"$@\";; \
             esac\n{body}\n"
        );
        // Written by another process: a file that a forking thread holds open cannot be run.
        duct::cmd!("sh", "-c", "cat > \"$0\"", self.path(name))
            .stdin_bytes(text)
            .run()
            .unwrap();
        fs::set_permissions(self.path(name), fs::Permissions::from_mode(0o755)).unwrap();
    }

    /// Waits for a script to write its process id to `name`.
    pub fn wait_for_pid(&self, name: &str) -> String {
        wait_until(|| fs::read_to_string(self.path(name)).is_ok_and(|text| text.ends_with('\n')));
        self.read(name).trim().to_owned()
    }
}

#[track_caller]
pub fn wait_until(condition: impl Fn() -> bool) {
    let started = Instant::now();
    while !condition() {
        assert!(
            started.elapsed() < Duration::from_secs(60),
            "waited a minute in vain"
        );
        std::thread::sleep(Duration::from_millis(20));
    }
}

/// A zombie counts as ended: whether it is reaped is up to the machine's init.
pub fn has_ended(pid: &str) -> bool {
    match fs::read_to_string(format!("/proc/{pid}/stat")) {
        Ok(stat) => stat.contains(") Z "),
        Err(_) => rustix::process::test_kill_process(
            rustix::process::Pid::from_raw(pid.parse().unwrap()).unwrap(),
        )
        .is_err(),
    }
}
