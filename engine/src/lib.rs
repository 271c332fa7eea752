//! CMake's find commands, without running CMake.
