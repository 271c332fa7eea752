"""Compares every variable, cache entry, global property and command after project() with real CMake's."""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
from dataclasses import dataclass, field
from pathlib import Path

DATA = Path(__file__).with_name("toolchain-setups")

Facts = dict[str, str]


@dataclass
class Setup:
    name: str
    languages: str
    toolchain: str = ""
    arguments: list[str] = field(default_factory=list)
    environment: dict[str, str] = field(default_factory=dict)


@dataclass
class CMake:
    program: Path

    def says(self, option: str) -> list[str]:
        return subprocess.run([self.program, option], capture_output=True, text=True, check=True).stdout.split()

    @property
    def release(self) -> str:
        return self.says("--version")[2]

    @property
    def root(self) -> Path:
        (root,) = self.program.parents[1].glob("share/cmake*")
        return root


def write_project(work: Path, setup: Setup, cmake: CMake) -> None:
    properties = [name for name in cmake.says("--help-property-list") if "<" not in name]
    properties.remove("CACHE_VARIABLES")  # each entry is a fact of its own
    report = (DATA / "report.cmake").read_text().replace("@PROPERTIES@", " ".join(properties))
    report = report.replace("@COMMANDS@", " ".join(cmake.says("--help-command-list")))
    start = f"cmake_minimum_required(VERSION 3.16...{cmake.release})\nproject(zed {setup.languages})\n"
    (work / "CMakeLists.txt").write_text(start + report)
    (work / "toolchain.cmake").write_text(setup.toolchain)


def configure(command: list[str], work: Path, setup: Setup) -> Facts:
    build = work / "build"
    shutil.rmtree(build, ignore_errors=True)
    command = [*command, f"-S{work}", f"-B{build}", *setup.arguments]
    if setup.toolchain:
        command.append(f"-DCMAKE_TOOLCHAIN_FILE={work}/toolchain.cmake")
    environment = {"PATH": os.defpath, "HOME": str(work), **setup.environment}
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"{setup.name}: {command[0]} failed:\n{done.stderr}")
    parts = (build / "facts").read_text().split("<|>")
    return dict(zip(parts[0::2], parts[1::2], strict=False))


def left_out() -> re.Pattern[str]:
    lines = (DATA / "left-out.txt").read_text().splitlines()
    return re.compile("|".join(line for line in lines if line and not line.startswith("#")))


def compare(setup: Setup, cmake: CMake, cmfind: str) -> bool:
    with tempfile.TemporaryDirectory() as directory:
        work = Path(directory).resolve()
        write_project(work, setup, cmake)
        theirs = configure([str(cmake.program)], work, setup)
        ours = configure([cmfind, "configure", "--as", cmake.release, "--cmake-root", str(cmake.root)], work, setup)
    pattern = left_out()
    names = sorted(theirs.keys() | ours.keys())
    # The list excuses a fact that the engine lacks, never a wrong value.
    compared = [name for name in names if name in ours or not pattern.fullmatch(name)]
    differing = [name for name in compared if theirs.get(name) != ours.get(name)]
    for name in differing:
        print(f"  {name}: cmake {theirs.get(name)!r}, cmfind {ours.get(name)!r}")
    counts = f"{len(compared)} compared, {len(differing)} differ, {len(names) - len(compared)} left out"
    print(f"{setup.name} on {cmake.release}: {counts}")
    return not differing


def main() -> int:
    setups = tomllib.loads((DATA / "setups.toml").read_text())
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cmfind")
    parser.add_argument("cmake", type=Path)
    parser.add_argument("setups", nargs="*", metavar="setup", help=f"of {', '.join(setups)}; the default is all")
    given = parser.parse_args()
    if unknown := set(given.setups) - setups.keys():
        parser.error(f"{DATA}/setups.toml has no {', '.join(sorted(unknown))}")
    chosen = [Setup(name, **setups[name]) for name in given.setups or setups]
    verdicts = [compare(setup, CMake(given.cmake.resolve()), given.cmfind) for setup in chosen]
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
