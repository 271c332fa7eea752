//! The `cmconform` command.

fn main() -> std::process::ExitCode {
    cmconform::main()
}
