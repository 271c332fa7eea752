"""Compares cmfind's flags with the flags.make and link.txt that real CMake generates.

compare_flags.py CMFIND CMAKE --random N [--seed S]   on N random graphs of imported targets
compare_flags.py CMFIND CMAKE PROGRAM...              on the packages that these programs name
"""

import argparse
import difflib
import json
import re
import shlex
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

from random_targets import make_files, make_package

CONFIGURATIONS = ("", "Debug", "Odd")


@dataclass
class Subject:
    """The arguments of find_package, the targets to link, and cmfind's answer."""

    arguments: list[str]
    targets: list[str]
    configuration: str = ""
    description: str = ""
    words: list[str] = field(default_factory=list)


@dataclass
class Tools:
    cmfind: str
    cmake: Path
    release: str
    work: Path


def output_of(command: list[str], directory: Path) -> str:
    done = subprocess.run(command, cwd=directory, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"{shlex.join(command)} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def one_directory_each(words: list[str]) -> list[str]:
    """CMake joins run-time directories with colons, where cmfind repeats the option."""
    split: list[str] = []
    for word in words:
        found = re.fullmatch(r"(-Wl,-rpath(?:-link)?,)(.*)", word)
        split += [found[1] + path for path in found[2].split(":") if path] if found else [word]
    return split


def ask_cmfind(tools: Tools, subject: Subject) -> None:
    (root,) = tools.cmake.resolve().parents[1].glob("share/cmake*")
    command = [tools.cmfind, "package", *subject.arguments, "--json", "--as", tools.release]
    command += ["--cmake-root", str(root), f"-DCMAKE_PREFIX_PATH={tools.work}"]
    command += [f"--target={target}" for target in subject.targets]
    command += [f"--config={subject.configuration}"]
    usage = json.loads(output_of(command, tools.work))["usage"]
    if usage is None:
        sys.exit(f"{shlex.join(command)} gave no flags")
    subject.targets = usage["targets"]
    subject.words = [*usage["cflags"], "|", *one_directory_each(usage["libs"])]


def generate(tools: Tools, subjects: list[Subject], configuration: str) -> Path:
    """Configures one project with a directory and a program for each subject."""
    source = tools.work / f"project{configuration}"
    lines = ["cmake_minimum_required(VERSION ${CMAKE_VERSION})", "project(flags C CXX)"]
    for index, subject in enumerate(subjects):
        directory = source / f"p{index}"
        directory.mkdir(parents=True)
        (directory / "main.cpp").touch()
        (directory / "CMakeLists.txt").write_text(
            f"find_package({' '.join(subject.arguments)} REQUIRED)\n"
            f"add_executable(p{index} main.cpp)\n"
            f"target_link_libraries(p{index} {' '.join(subject.targets)})\n"
        )
        lines.append(f"add_subdirectory(p{index})")
    (source / "CMakeLists.txt").write_text("\n".join(lines))
    build = source / "build"
    build.mkdir()
    settings = [f"-DCMAKE_PREFIX_PATH={tools.work}", f"-DCMAKE_BUILD_TYPE={configuration}", "-DCMAKE_CXX_FLAGS_DEBUG="]
    output_of([str(tools.cmake), "-G", "Unix Makefiles", *settings, ".."], build)
    return build


def generated_words(build: Path, name: str) -> list[str]:
    directory = build / name / "CMakeFiles" / f"{name}.dir"
    settings = dict(re.findall(r"^CXX_(\w+) = ?(.*)$", (directory / "flags.make").read_text(), re.MULTILINE))
    compile_line = " ".join(settings[part] for part in ("DEFINES", "INCLUDES", "FLAGS"))
    command = (directory / "link.txt").read_text()
    link_line = re.sub(r"-Wl,--dependency-file=\S+|\S*main\.cpp\.o\S*\s+-o \S+", " ", command)
    return [*shlex.split(compile_line), "|", *one_directory_each(shlex.split(link_line)[1:])]


def count_differences(tools: Tools, subjects: list[Subject]) -> int:
    count = 0
    for configuration in sorted({subject.configuration for subject in subjects}):
        batch = [subject for subject in subjects if subject.configuration == configuration]
        for subject in batch:
            ask_cmfind(tools, subject)
        build = generate(tools, batch, configuration)
        for index, subject in enumerate(batch):
            expected = generated_words(build, f"p{index}")
            if expected != subject.words:
                count += 1
                print(f"--- {' '.join(subject.arguments)}: {' '.join(subject.targets)} [{configuration}]")
                print(subject.description)
                print(*difflib.unified_diff(expected, subject.words, "CMake", "cmfind", lineterm=""), sep="\n")
    return count


def random_subject(tools: Tools, seed: int) -> Subject:
    name = f"Zed{seed}"
    code, targets = make_package(seed, tools.work, tuple(map(int, tools.release.split(".")[:2])))
    (tools.work / f"{name}Config.cmake").write_text(code)
    return Subject([name], targets, CONFIGURATIONS[seed % len(CONFIGURATIONS)], code)


def program_subject(program: Path) -> Subject:
    """A program's first line is `// cmfind package ARGUMENTS`."""
    words = program.read_text().splitlines()[0].split()[3:]
    targets = [word.removeprefix("--target=") for word in words if word.startswith("--target=")]
    return Subject([word for word in words if not word.startswith("--")], targets)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("cmfind", type=Path)
    parser.add_argument("cmake", type=Path)
    parser.add_argument("programs", nargs="*", type=Path)
    parser.add_argument("--random", type=int, default=0)
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as directory:
        work = Path(directory).resolve()
        release = output_of([str(options.cmake), "--version"], work).split()[2]
        tools = Tools(str(options.cmfind.resolve()), options.cmake, release, work)
        make_files(work)
        subjects = [random_subject(tools, options.seed + index) for index in range(options.random)]
        subjects += map(program_subject, options.programs)
        if not subjects:
            parser.error("there is nothing to compare")
        differences = count_differences(tools, subjects)
    print(f"CMake {release}: the flags of {len(subjects) - differences} of {len(subjects)} programs agree")
    return 1 if differences else 0


if __name__ == "__main__":
    sys.exit(main())
