"""Writes a small project that uses every variable and target that a find module documents."""

import re
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from listing import Entry, write_if_changed

DOCUMENTATION = re.compile(r"^#\[(=*)\[\.rst:$(.*?)\]\1\]", re.MULTILINE | re.DOTALL)
NAME = re.compile(r"(?<![\w<>])[A-Za-z](?:[\w+]|<\w+>|::)*")
PLACEHOLDER = re.compile(r"<(\w+)>")
# By the ending of a variable's name, the command that a project gives its value to.
COMMANDS = {
    re.compile(r"_(LIBRARY|LIBRARIES|LIBS?)(_RELEASE)?$"): "target_link_libraries",
    re.compile(r"_(INCLUDE_DIRS?|INCLUDE_PATH\d?|INCLUDES)$"): "target_include_directories",
    re.compile(r"_DEFINITIONS$"): "target_compile_definitions",
    re.compile(r"_(COMPILE_OPTIONS|CX*_FLAGS)$"): "target_compile_options",
    re.compile(r"_LIBRARY_DIRS?$"): "target_link_directories",
}
# These reach the commands as a definition, as a program's path and a version often do.
QUOTED_IN_SOURCE = re.compile(r"_(EXECUTABLE|PROGRAM|COMMAND|COMPILER|TCLSH|WISH|VERSION(_[A-Z]+)?)$")


def documented_names(module: Path, entry: Entry) -> list[str]:
    documentation = "\n".join(text for _, text in DOCUMENTATION.findall(module.read_text()))
    names = (name for pattern in NAME.findall(documentation) for name in fill_placeholders(pattern, entry))
    return [name for name in dict.fromkeys(names) if not name.startswith("CMAKE_") or name == "CMAKE_THREAD_LIBS_INIT"]


def fill_placeholders(pattern: str, entry: Entry) -> list[str]:
    placeholder = PLACEHOLDER.search(pattern)
    if not placeholder:
        return [pattern]
    values = ["C", "CXX"] if placeholder[1].lower() == "lang" else entry.components
    return [PLACEHOLDER.sub(spelling, pattern) for value in values for spelling in (value, value.upper())]


def uses(names: list[str], main: str) -> Iterator[str]:
    """Each name has a program of its own, so that none can make up for another."""
    for name in names:
        program = "with_" + re.sub(r"\W", "_", name)
        added = f"  add_executable({program} {main})\n"
        commands = [command for ending, command in COMMANDS.items() if ending.search(name)]
        if "::" in name:
            yield (
                f"if(TARGET {name})\n{added}"
                f"  get_property(type TARGET {name} PROPERTY TYPE)\n"
                "  if(type STREQUAL EXECUTABLE)\n"
                f"    target_compile_definitions({program} PRIVATE PROGRAM=$<TARGET_FILE:{name}>)\n"
                f"  else()\n    target_link_libraries({program} PRIVATE {name})\n  endif()\nendif()"
            )
        elif commands:
            yield f"if({name})\n{added}  {commands[0]}({program} PRIVATE ${{{name}}})\nendif()"
        elif QUOTED_IN_SOURCE.search(name):
            yield f"if({name})\n  target_compile_definitions(main PRIVATE {name}=${{{name}}})\nendif()"
        elif name.endswith("_FOUND"):
            yield f"if({name})\n  target_compile_definitions(main PRIVATE {name})\nendif()"


def write_user(entry: Entry, cmakes: Sequence[Path], folder: Path) -> Path:
    """Names are read from the first of these releases that has the module."""
    pattern = f"share/cmake-*/Modules/Find{entry.name}.cmake"
    module = next((module for cmake in cmakes for module in cmake.parent.parent.glob(pattern)), None)
    if module is None:
        sys.exit(f"neither release has Find{entry.name}.cmake")
    main, languages = ("main.cpp", "C CXX") if entry.cxx else ("main.c", "C")
    components = ["COMPONENTS", *entry.components] if entry.components else []
    lines = [
        "cmake_minimum_required(VERSION 3.16)",
        f"project(user {languages})",
        f"find_package({' '.join([entry.name, 'REQUIRED', *components])})",
        f"add_executable(main {main})",
        *uses(documented_names(module, entry), main),
    ]
    source = folder / entry.name
    write_if_changed(source / "CMakeLists.txt", "\n".join(lines) + "\n")
    write_if_changed(source / main, "int main(void) { return 0; }\n")
    return source
