//! What a build script tells cargo. On Linux the programs are built and run.

#[path = "../common/mod.rs"]
mod common;
#[cfg(target_os = "linux")]
mod made_up;
mod other_systems;
#[cfg(target_os = "linux")]
mod real;
#[cfg(target_os = "linux")]
mod workspace;
