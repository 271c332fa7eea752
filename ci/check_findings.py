"""Holds a report of `cmconform package` to plain CMake.

The witness of each failure must fail. Where the report says that a package is found, can be found twice and links,
a consumer that cmconform has no part in must agree, as it must on the versions that the package accepts.
"""

import argparse
import json
import re
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

CONSUMER = """\
cmake_minimum_required(VERSION 3.16)
project(plain C CXX)
include(${CMAKE_BINARY_DIR}/calls.cmake OPTIONAL)
# Empty before CMake 3.21.
get_property(targets DIRECTORY PROPERTY IMPORTED_TARGETS)
list(FILTER targets EXCLUDE REGEX "(Private|Internals?)$")
list(REMOVE_ITEM targets "" ${BROKEN})
add_executable(program main.cpp)
foreach(target IN LISTS targets)
  get_property(type TARGET ${target} PROPERTY TYPE)
  if(LINKS AND NOT type MATCHES "EXECUTABLE|MODULE")
    target_link_libraries(program ${target})
  endif()
endforeach()
"""

BROKEN_TARGET = re.compile(r"a program that uses (\S+) does not build")

Json = dict[str, Any]


def succeeds(*command: str | Path) -> bool:
    return subprocess.run(command, capture_output=True, check=False).returncode == 0


@dataclass
class Topic:
    """One column of one package's table, on one release."""

    passes: bool
    answer: str


class PlainCmake:
    def __init__(self, program: str, prefix: Path, work: Path) -> None:
        self.program, self.source, self.build = program, work, work / "build"
        (work / "CMakeLists.txt").write_text(CONSUMER)
        (work / "main.cpp").write_text("int main() { return 0; }\n")
        configure = [program, "-S", str(work), "-B", str(self.build), "-GNinja", f"-DCMAKE_PREFIX_PATH={prefix}"]
        subprocess.run(configure, stdout=subprocess.DEVNULL, check=True)
        self.blank_cache = (self.build / "CMakeCache.txt").read_bytes()

    def builds_witness(self, witness: Path) -> bool:
        with tempfile.TemporaryDirectory() as build:
            configures = succeeds(self.program, "-S", witness, "-B", build, "-GNinja")
            return configures and succeeds(self.program, "--build", build)

    def accepts(self, calls: str, *, links: bool = False) -> bool:
        (self.build / "CMakeCache.txt").write_bytes(self.blank_cache)
        (self.build / "calls.cmake").write_text(calls)
        configures = succeeds(self.program, "-S", self.source, "-B", self.build, f"-DLINKS={links}")
        return configures and (not links or succeeds(self.program, "--build", self.build))

    def contradictions(self, name: str, topics: dict[str, Topic], broken: set[str]) -> Iterator[str]:
        """`broken` are targets that the report fails under another package. Only a target that needs one links it."""
        if not topics["found"].passes:
            return
        component = re.search(r"a component such as (\S+)", topics["found"].answer)
        options = "CONFIG REQUIRED" + (f" COMPONENTS {component[1]}" if component else "")
        calls = f"find_package({name} {options})\n" * (2 if topics["twice"].passes else 1)
        calls += f"set(BROKEN {' '.join(broken)})\n"
        if not self.accepts(calls, links=topics["targets"].passes):
            yield "it passes, but a plain consumer fails"
        for verb, requests in re.findall(r"(accepts|refuses) ([^;]*)", topics["versions"].answer):
            request = requests.split(", ")[-1]
            call = f"find_package({name} {request} {options} NO_DEFAULT_PATH PATHS ${{CMAKE_PREFIX_PATH}})"
            if request != "none" and self.accepts(call) != (verb == "accepts"):
                yield f"the report says that it {verb} {request}"


def judge(report: Json, release: str, cmake: PlainCmake, kept: Path) -> list[str]:
    """What plain CMake contradicts on one release. Prints the figures."""
    packages: dict[str, dict[str, Topic]] = defaultdict(dict)
    failures: Counter[str] = Counter()
    broken: set[tuple[str, str]] = set()
    wrong = []
    for case in report["cases"]:
        name, topic = case["id"].split("/")
        (result,) = (it for it in case["results"] if it["release"] == release)
        answer = case["answers"][result["answer"]] if "answer" in result else ""
        packages[name][topic] = Topic(result["outcome"] == "agree", answer)
        if result["outcome"] in ("agree", "skip"):
            continue
        folders = (it for it in (kept / name / release).glob("*") if re.sub(r"-\d+$", "", it.name) in case["rules"])
        witnesses = sorted(folders)
        broken.update((target, name) for target in BROKEN_TARGET.findall(result.get("detail", "") + result["message"]))
        failures[name] += len(witnesses)
        wrong += [f"{name}: the witness {it} builds" for it in witnesses if cmake.builds_witness(it)]
        wrong += [] if witnesses else [f"{name}: `{topic}` fails without a witness"]
    for name, topics in packages.items():
        others = {target for target, owner in broken if owner != name}
        wrong += (f"{name}: {text}" for text in cmake.contradictions(name, topics, others))
    print(f"CMake {release}: {len(packages)} packages, {len(failures)} fail, with {failures.total()} witnesses")
    return wrong


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cmconform")
    parser.add_argument("prefix", type=Path)
    parser.add_argument("report", type=Path, help="what --json wrote")
    parser.add_argument("kept", type=Path, help="the directory of --keep")
    parser.add_argument("--at-least", type=int, default=1, metavar="PACKAGES")
    args = parser.parse_args()
    report = json.loads(args.report.read_text())
    wrong = [problem["message"] for problem in report["problems"]]
    if sum(case["id"].endswith("/found") for case in report["cases"]) < args.at_least:
        wrong.append(f"the report has fewer than {args.at_least} packages")
    for release in report["runs"][0]["releases"]:
        program = subprocess.check_output([args.cmconform, "releases", "install", release], text=True).strip()
        with tempfile.TemporaryDirectory() as work:
            wrong += judge(report, release, PlainCmake(program, args.prefix.absolute(), Path(work)), args.kept)
    print(*(f"WRONG: {text}" for text in wrong), f"plain CMake contradicts {len(wrong)} results", sep="\n")
    return int(bool(wrong))


if __name__ == "__main__":
    sys.exit(main())
