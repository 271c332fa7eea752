//! Every case in the corpus, on real CMake and the engine.

fn main() -> std::process::ExitCode {
    cmconform::Suite::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../cases")).run()
}
