//! Commands that choose the target system, drive the compiler or run programs.

mod execute_process;
mod host_information;
mod nested_run;
mod project;
mod tool_mode;
mod trial;

use crate::lang::Builtin;
use crate::release::Release;

pub(super) fn builtin(_release: Release, name: &str) -> Option<Builtin> {
    Some(match name {
        "project" => project::project,
        "enable_language" => project::enable_language,
        "try_compile" => trial::try_compile,
        "try_run" => trial::try_run,
        "execute_process" => execute_process::execute_process,
        "exec_program" => execute_process::exec_program,
        "cmake_host_system_information" => host_information::query,
        "site_name" => host_information::site_name,
        _ => return None,
    })
}
