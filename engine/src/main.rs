//! The `cmfind` command.

fn main() {
    cmfind::cli::Invocation::new(std::env::args_os().skip(1)).run_and_exit()
}
