//! Runs `--explain` on a simulated machine.

use std::path::Path;
use std::sync::Arc;

use cmfind::cli::Invocation;
use cmfind::host::{Host, Os, SimulatedHost};

pub fn explain(files: &[&str], code: &str) -> String {
    let host = SimulatedHost::new(Os::Linux);
    let project = format!("cmake_minimum_required(VERSION 4.0)\nproject(p NONE)\n{code}\n");
    let contents = files.iter().map(|file| (*file, ""));
    for (file, text) in contents.chain([("/src/CMakeLists.txt", project.as_str())]) {
        let file = Path::new(file);
        host.create_dir_all(file.parent().unwrap()).unwrap();
        host.write(file, text.as_bytes()).unwrap();
    }
    let (mut stdout, mut stderr) = (Vec::new(), Vec::new());
    let status = Invocation::new(["configure", "-S", "/src", "-B", "/build", "--explain=full"])
        .host(Arc::new(host))
        .run(&mut stdout, &mut stderr);
    assert_eq!(status, 0, "{}", String::from_utf8_lossy(&stderr));
    String::from_utf8(stdout).unwrap()
}

pub fn assert_has_line(explanation: &str, parts: &[&str]) {
    let has_all = |line: &str| parts.iter().all(|part| line.contains(part));
    assert!(
        explanation.lines().any(has_all),
        "no line has {parts:?} in:\n{explanation}"
    );
}
