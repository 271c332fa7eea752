//! The projects that are timed. Each writes what it found to `answers.txt`.

use std::fmt::Write;
use std::path::Path;
use std::{fs, io};

/// Whether the engine keeps its cache of compiler facts and checks between runs.
#[derive(Clone, Copy, PartialEq)]
pub enum Caches {
    Cold,
    Warm,
}

pub struct Work {
    pub name: &'static str,
    pub create: fn(&Path) -> io::Result<()>,
    pub caches: Caches,
    /// How many times faster than CMake the engine must be.
    pub least_ratio: f64,
}

const fn work(
    name: &'static str,
    create: fn(&Path) -> io::Result<()>,
    caches: Caches,
    least_ratio: f64,
) -> Work {
    Work {
        name,
        create,
        caches,
        least_ratio,
    }
}

pub const ALL: &[Work] = &[
    work(
        "One `find_path`, no language",
        |root| lookups(root, 1, 1),
        Caches::Cold,
        5.0,
    ),
    work(
        "300 lookups over 100 prefixes",
        |root| lookups(root, 300, 100),
        Caches::Cold,
        25.0,
    ),
    work(
        "`find_package(fmt)`, nothing cached",
        fmt,
        Caches::Cold,
        10.0,
    ),
    work("The same, compiler facts cached", fmt, Caches::Warm, 10.0),
    work("Qt6 Widgets, nothing cached", qt, Caches::Cold, 2.0),
    work("The same, facts and checks cached", qt, Caches::Warm, 2.0),
];

fn project(root: &Path, languages: &str, body: &str, answers: &str) -> io::Result<()> {
    let head = format!("cmake_minimum_required(VERSION 3.23)\nproject(bench {languages})");
    let tail = format!("file(WRITE ${{CMAKE_BINARY_DIR}}/answers.txt \"{answers}\")");
    fs::write(
        root.join("CMakeLists.txt"),
        format!("{head}\n{body}\n{tail}\n"),
    )
}

/// Headers, libraries and packages in turn, spread evenly over the prefixes.
fn lookups(root: &Path, count: usize, prefixes: usize) -> io::Result<()> {
    let (mut body, mut answers) = (String::new(), String::new());
    for prefix in 0..prefixes {
        let _ = writeln!(
            body,
            "list(APPEND CMAKE_PREFIX_PATH ${{CMAKE_SOURCE_DIR}}/p{prefix})"
        );
    }
    for n in 0..count {
        let (file, call, result) = match n % 3 {
            0 => (
                format!("include/zed{n}.h"),
                format!("find_path(R{n} zed{n}.h)"),
                format!("R{n}"),
            ),
            1 => (
                format!("lib/libzed{n}.a"),
                format!("find_library(R{n} zed{n})"),
                format!("R{n}"),
            ),
            _ => (
                format!("lib/cmake/Zed{n}/Zed{n}Config.cmake"),
                format!("find_package(Zed{n} CONFIG)"),
                format!("Zed{n}_DIR"),
            ),
        };
        let file = root.join(format!("p{}", n * prefixes / count)).join(file);
        fs::create_dir_all(file.parent().unwrap_or(root))?;
        fs::write(file, "")?;
        let _ = writeln!(body, "{call}");
        let _ = writeln!(answers, "${{{result}}}");
    }
    project(root, "NONE", &body, &answers)
}

fn package(root: &Path, name: &str, components: &str, target: &str) -> io::Result<()> {
    let body = format!(
        "find_package({name} REQUIRED {components})\nget_target_property(FILE {target} LOCATION)"
    );
    project(
        root,
        "CXX",
        &body,
        &format!("${{{name}_DIR}} ${{{name}_VERSION}} ${{FILE}}"),
    )
}

fn fmt(root: &Path) -> io::Result<()> {
    package(root, "fmt", "", "fmt::fmt")
}

fn qt(root: &Path) -> io::Result<()> {
    package(root, "Qt6", "Widgets", "Qt6::Widgets")
}
