found.regression: What fuzzing or capture has found stays as CMake answers it.
