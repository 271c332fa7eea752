toolchain.build-type: {says: "The environment may give the default build type.", platforms: [linux]}
toolchain.cmake-tools: {says: "The basic tools of cmake -E work.", platforms: [linux]}
toolchain.compiler-facts: {says: "Enabling a language describes its compiler.", platforms: [linux]}
toolchain.compiler-from-environment: {says: "CC names the compiler and its first arguments.", platforms: [linux]}
toolchain.compiler-standards: {says: "A release lists the standards that both it and the compiler know.", platforms: [linux]}
toolchain.cross-compiling: {says: "Only naming a system turns cross-compiling on.", platforms: [linux]}
toolchain.exec-program: {says: "exec_program runs a line through the shell, until its policy forbids it.", platforms: [linux]}
toolchain.execute-process-endings: {says: "RESULT_VARIABLE says why a program did not finish.", platforms: [linux]}
toolchain.execute-process-fatal: {says: "A failing program may be an error.", platforms: [linux], releases: ">=3.19"}
toolchain.execute-process-keywords: {says: "A keyword that a release does not know goes to the program.", platforms: [linux]}
toolchain.execute-process: {says: "execute_process captures, pipes and redirects.", platforms: [linux]}
toolchain.file-from-environment: {says: "The environment may name the toolchain file.", platforms: [linux]}
toolchain.file-is-read-twice: {says: "The first configure reads the toolchain file twice, and later ones once.", platforms: [linux]}
toolchain.file-missing: {says: "A missing toolchain file is an error.", platforms: [linux]}
toolchain.flags: {says: "Flags come from the environment and the toolchain file.", platforms: [linux]}
toolchain.host-distribution: {says: "The distribution is read from os-release below the sysroot.", platforms: [linux], releases: ">=3.22"}
toolchain.host-information: {says: "cmake_host_system_information describes the machine.", platforms: [linux]}
toolchain.project-before-minimum: {says: "project warns if no minimum version is set.", platforms: [linux]}
toolchain.project-details: {says: "project records a description, a home page and a licence.", platforms: [linux]}
toolchain.project-include-lists: {says: "An injected include may be a list of files and modules.", platforms: [linux]}
toolchain.project-includes: {says: "project reads the injected files in order.", platforms: [linux]}
toolchain.project-odd-arguments: {says: "project refuses a repeated keyword and languages without LANGUAGES.", platforms: [linux]}
toolchain.project-shadowed-variables: {says: "project's cache entries may be hidden by normal variables.", platforms: [linux]}
toolchain.project-variables: {says: "project names its directories, and only the top one names the whole build.", platforms: [linux]}
toolchain.project-version: {says: "project sets, pads and empties the version variables.", platforms: [linux]}
toolchain.try-compile-linking: {says: "try_compile links libraries, imported targets and the project's linker flags.", platforms: [linux]}
toolchain.try-compile-sees-changes: {says: "The same trial gives a new answer once a header appears or changes.", platforms: [linux]}
toolchain.try-compile-sources-from-text: {says: "try_compile writes sources that it is given as text.", platforms: [linux], releases: ">=3.25"}
toolchain.try-compile-standard: {says: "try_compile uses the language standard of the call or of the project.", platforms: [linux]}
toolchain.try-compile: {says: "try_compile caches whether sources build with the given settings.", platforms: [linux]}
toolchain.try-run-unanswered: {says: "When cross-compiling, try_run without a preset answer is an error.", platforms: [linux]}
toolchain.try-run: {says: "try_run gives a program's exit code and output, or asks for them when cross-compiling.", platforms: [linux]}
toolchain.preload: PreLoad.cmake runs before the project.
toolchain.generator: {says: "The generator decides between a build type and several configurations.", platforms: [linux]}
toolchain.settings-from-environment: {says: "Some CMAKE_ environment variables give cache entries their first values.", platforms: [linux]}
toolchain.compiler-tools: {says: "The archiver and other tools are sought beside the compiler.", platforms: [linux]}
toolchain.compiler-check: {says: "A trial build decides what is known of a compiler.", platforms: [linux]}
toolchain.platform-files: {says: "Platform files may be for a compiler, and for one on a processor.", platforms: [linux]}
toolchain.try-compile-project: {says: "try_compile may build a whole project.", platforms: [linux]}
toolchain.optimisation-checks: {says: "The IPO and PIE checks try the compiler.", platforms: [linux], releases: ">=3.14"}
toolchain.other-languages: {says: "Modules describe further languages, such as ASM_NASM.", platforms: [linux]}
