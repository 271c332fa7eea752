"""Reduces compile and link commands to their substance: what would make the compiler or linker take something else."""

import itertools
import os
import re
import shlex
import subprocess
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

BUILD = "/$BUILD"
TARGET_OF_OBJECT = re.compile(r"CMakeFiles/([^/]+)\.dir/")
ABSOLUTE_PATH = re.compile(r"(?<![\w.])/[^\s\"';:,]+")
LIBRARY_FILE = re.compile(r"\.(a|so(\.[\w.]+)?)$")
LIBRARY_ENDINGS = {"-Wl,-Bdynamic": [".so", ".a"], "-Wl,-Bstatic": [".a"]}
JOINED_OPTION = re.compile(r"(-isystem|-[IDLl])(.+)", re.DOTALL)
SEPARATE_OPTIONS = {"-isystem", "-I", "-D", "-L", "-l", "-include", "-o", "-MT", "-MF", "-Xlinker"}
# What CMake adds of its own accord: to have Ninja track dependencies, and -rdynamic before CMP0065.
BOOKKEEPING = re.compile(r"-(c|o|MD|MT|MF|rdynamic)$|-Wl,--dependency-file")


@dataclass
class Step:
    """One command. The lists are in the order in which the compiler or linker consults them."""

    words: set[str] = field(default_factory=set)
    includes: list[str] = field(default_factory=list)
    libraries: list[str] = field(default_factory=list)


@cache
def real(path: str) -> str:
    return os.path.realpath(os.path.join(BUILD, path))


def with_real_paths(text: str) -> str:
    return ABSOLUTE_PATH.sub(lambda path: real(path[0]), text)


@cache
def own_include_directories(compiler: str, language: str) -> set[str]:
    command = [compiler, "-E", "-v", "-x", language, os.devnull]
    printed = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    return {real(path) for path in re.findall(r"^ (/\S+)$", printed, re.MULTILINE)}


@cache
def own_library_directories() -> list[str]:
    printed = subprocess.check_output(["cc", "-print-search-dirs"], text=True)
    return [real(path) for path in printed.partition("libraries: =")[2].strip().split(":")]


def options_of(words: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Each option with its value, whether they are written as one word or two."""
    # `auto` only lets the link use all cores.
    rest = (word.replace("-flto=auto", "-flto") for word in words)
    for word in rest:
        if word in SEPARATE_OPTIONS:
            value = next(rest, "")
            yield (f"-Wl,{value}", "") if word == "-Xlinker" else (word, value)
        elif joined := JOINED_OPTION.fullmatch(word):
            yield joined[1], joined[2]
        else:
            yield word, ""


def compile_step(words: Sequence[str], file: str) -> Step:
    step = Step({f"compiler {real(words[0])}"})
    directories: dict[str, list[str]] = {"-I": [], "-isystem": []}
    for option, value in options_of(words[1:]):
        if option in directories:
            directories[option].append(real(value))
        elif option == "-D":
            step.words.add(f"definition {with_real_paths(value)}")
        elif option != file and not BOOKKEEPING.match(option):
            step.words.add(with_real_paths(f"option {option} {value}".strip()))
    # A directory that is given both ways is searched among the system's, and the compiler's own keep their place.
    searched = [path for path in directories["-I"] if path not in directories["-isystem"]] + directories["-isystem"]
    own = own_include_directories(words[0], "c" if file.endswith(".c") else "c++")
    step.includes = [path for path in dict.fromkeys(searched) if path not in own and "_autogen" not in path]
    return step


def library_named(name: str, directories: Sequence[str], endings: Sequence[str]) -> str:
    files = (Path(directory, f"lib{name}{ending}") for directory in directories for ending in endings)
    return next((real(str(file)) for file in files if file.exists()), f"-l{name}")


def link_step(words: Sequence[str], output: str) -> Step:
    step = Step({f"linker {real(words[0])}"})
    # Releases give the archiver different letters for the same work.
    options = list(options_of(words[2 if words[0].endswith(("/ar", "-ar")) or "-ar-" in words[0] else 1 :]))
    given = [real(value) for option, value in options if option == "-L"]
    step.words |= {f"library directory {path}" for path in given if path not in own_library_directories()}
    endings = LIBRARY_ENDINGS["-Wl,-Bdynamic"]
    for option, value in options:
        if option == "-L" or option == output or "_autogen/" in option or BOOKKEEPING.match(option):
            continue
        if option in LIBRARY_ENDINGS:
            endings = LIBRARY_ENDINGS[option]
        elif option == "-l":
            step.libraries.append(library_named(value, given + own_library_directories(), endings))
        elif option.startswith("-Wl,-rpath,"):
            paths = {real(path) for path in option.removeprefix("-Wl,-rpath,").split(":") if path}
            step.words |= {f"run path {path}" for path in paths - set(own_library_directories())}
        elif not option.startswith("-") and LIBRARY_FILE.search(option):
            step.libraries.append(real(option))
        elif option.endswith(".o"):
            step.words.add(f"object {os.path.basename(option)}")
        else:
            step.words.add(with_real_paths(f"link option {option} {value}".strip()))
    # The last mention of an archive is the one that can serve all that precedes it.
    step.libraries = list(dict.fromkeys(reversed(step.libraries)))[::-1]
    return step


def steps_of(commands: Sequence[dict[str, str]]) -> dict[str, Step]:
    """By what each makes. AUTOMOC's own files are left out."""
    steps = {}
    for entry in commands:
        file, output, words = entry["file"], entry["output"], shlex.split(entry["command"])
        parts = [list(part) for is_joint, part in itertools.groupby(words, lambda word: word == "&&") if not is_joint]
        # A link is one of several commands, which also remove the old file, index an archive or do POST_BUILD steps.
        words = next(part for part in parts if output in part and os.path.basename(part[0]) != "cmake")
        target = TARGET_OF_OBJECT.search(output)
        if not (target and "-c" in words):
            steps[os.path.basename(output) + " in " + os.path.dirname(real(output))] = link_step(words, output)
        elif "_autogen/" not in file:
            steps[f"{target[1]} from {real(file)}"] = compile_step(words, file)
    return steps
