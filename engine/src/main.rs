//! The `cmfind` command.

/// musl's own allocator is too slow for an interpreter.
#[cfg(target_env = "musl")]
mod allocator {
    use spinning_top::RawSpinlock;
    use std::alloc::System;
    use talc::{TalcLock, source::GlobalAllocSource};

    #[global_allocator]
    static ALLOCATOR: TalcLock<RawSpinlock, GlobalAllocSource<System>> =
        TalcLock::new(GlobalAllocSource::new(System));
}

fn main() {
    cmfind::cli::Invocation::new(std::env::args_os().skip(1)).run_and_exit()
}
