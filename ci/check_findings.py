"""Checks what `cmconform compare --project` and `cmconform package` report against plain cmake.

check_findings.py CMCONFORM LIST SOURCES [--time] [--only NAME]...

Each line of LIST is `project NAME [CMAKE-ARGUMENTS]`, for a directory of SOURCES, or `package DEBIAN-PACKAGE NAME`.
"""

import argparse
import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

RELEASES = ("3.16", "latest")
MOST_RECORDING_COST = 1.3
TRACED_LOOKUP = re.compile(r"^(/.*)\((\d+)\):  find_(?:package|library|path|file|program)\(", re.MULTILINE | re.I)
CACHED_PATH = re.compile(r"^(?!CMAKE_)(\w+):(?:FILE)?PATH=(.*)$", re.MULTILINE)
NEW_VALUE = re.compile(r"^\+ (.*)$", re.MULTILINE)
RECORDED_VARIABLE = re.compile(r"^(\w+) = (.*)$", re.MULTILINE)
CONSUMER = """\
cmake_minimum_required(VERSION 3.16)
project(plain C CXX)
foreach(time RANGE 1 ${TIMES})
  find_package(${NAME} ${REQUEST} REQUIRED CONFIG)
endforeach()
get_property(listed DIRECTORY PROPERTY IMPORTED_TARGETS)
file(WRITE ${CMAKE_BINARY_DIR}/targets.txt "${listed}")
foreach(target IN LISTS LINKED)
  string(MAKE_C_IDENTIFIER "with ${target}" program)
  if(TARGET ${target})
    get_property(type TARGET ${target} PROPERTY TYPE)
    if(NOT type MATCHES "EXECUTABLE|MODULE")
      add_executable(${program} main.cpp)
      target_link_libraries(${program} ${target})
    endif()
  endif()
endforeach()
"""

Json = dict[str, Any]
Word = str | Path


def run(*command: Word) -> subprocess.CompletedProcess[str]:
    environment = {**os.environ, "GITHUB_ACTIONS": ""}
    return subprocess.run(command, capture_output=True, text=True, errors="replace", env=environment, check=False)


def seconds_of(*command: Word) -> float:
    """Processor time, which other work on the machine disturbs least."""
    before = os.times()
    run(*command)
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def answer_of(case: Json, side: int) -> str:
    index = case["results"][side].get("answer")
    return "" if index is None else case["answers"][index]


def meaning_of(path: str) -> str:
    return "" if path.endswith("NOTFOUND") else os.path.realpath(path)


@dataclass
class PlainRun:
    succeeded: bool
    places: set[str]
    cache: dict[str, str]
    trace: str


@dataclass
class Checker:
    cmconform: str
    cmakes: list[str]
    work: Path

    def fresh(self) -> Path:
        return Path(tempfile.mkdtemp(dir=self.work))

    def report(self, command: Sequence[Word], arguments: Sequence[str] = ()) -> Json:
        file = self.fresh() / "report.json"
        ran = run(self.cmconform, *command, "--json", file, "--", *arguments)
        if not file.exists():
            sys.exit(ran.stdout + ran.stderr)
        return json.loads(file.read_text())

    def configure(self, cmake: str, source: Path, arguments: list[str]) -> PlainRun:
        build = self.fresh()
        ran = run(cmake, "-S", source, "-B", build, "--trace-expand", *arguments)
        calls = [(Path(file), line) for file, line in TRACED_LOOKUP.findall(ran.stderr)]
        places = {f"{file.relative_to(source)}:{line}" for file, line in calls if file.is_relative_to(source)}
        cache = (build / "CMakeCache.txt").read_text().replace(str(build), "$BUILD")
        return PlainRun(ran.returncode == 0, places, dict(CACHED_PATH.findall(cache)), ran.stderr)

    def project(self, source: Path, arguments: list[str]) -> Iterator[str]:
        """What plain cmake contradicts."""
        report = self.report(["compare", *RELEASES, "--project", source], arguments)
        old, new = sides = [self.configure(cmake, source, arguments) for cmake in self.cmakes]
        lookups = [case for case in report["cases"] if case["id"] != "configure"]
        changed = [case for case in lookups if case["results"][1]["outcome"] == "differ"]
        print(f"project {source.name}: exit {report['exit_code']}, {len(changed)} of {len(lookups)} lookups change")
        recorded = {word.strip("[]") for case in lookups for word in case["id"].split()}
        yield from (f"the call at {place} is not recorded" for place in (old.places | new.places) - recorded)
        for side, plain in enumerate(sides):
            # A later call may overwrite what an earlier one left.
            last = dict(RECORDED_VARIABLE.findall("\n".join(answer_of(case, side) for case in lookups)))
            for name in last.keys() & plain.cache.keys():
                if last[name].replace("$SOURCE", str(source)) != plain.cache[name]:
                    yield f"on {RELEASES[side]}, {name} is {plain.cache[name]} and not {last[name]}"
        shared = old.cache.keys() & new.cache.keys()
        moved = {name for name in shared if meaning_of(old.cache[name]) != meaning_of(new.cache[name])}
        told = "\n".join(answer_of(case, side) for case in changed for side in (0, 1))
        for name in moved:
            if not any(side.cache[name] in told for side in sides):
                yield f"{name} goes from {old.cache[name]} to {new.cache[name]} unreported"
        for case in changed:
            print(f"  {case['id']}")
        # A change of a target's usage never reaches the cache.
        values = [value for case in changed for value in NEW_VALUE.findall(case["results"][1]["detail"])]
        is_traced = any(value in new.trace and value not in old.trace for value in values)
        expected = 2 - old.succeeded - new.succeeded or int(bool(moved) or is_traced)
        if report["exit_code"] != expected:
            yield f"the exit code should be {expected}"

    def recording_cost(self, source: Path, arguments: list[str]) -> float:
        bare = sum(seconds_of(cmake, "-S", source, "-B", self.fresh(), *arguments) for cmake in self.cmakes)
        return seconds_of(self.cmconform, "compare", *RELEASES, "--project", source, "--", *arguments) / bare

    def package(self, name: str) -> Iterator[str]:
        """What plain cmake contradicts."""
        report = self.report(["package", "/usr", name, *(f"--cmake={release}" for release in RELEASES)])
        checks = {case["id"].partition("/")[2]: case for case in report["cases"]}
        outcomes = {check: [result["outcome"] for result in case["results"]] for check, case in checks.items()}
        failures = [check for check in checks if "unexpected" in outcomes[check]]
        print(f"package {name}: exit {report['exit_code']}", *failures)
        targets: list[str] = []
        # The newest goes first, since it can list the targets.
        for side in (1, 0):
            for check, passes in self.consume(side, name, targets, answer_of(checks["versions"], side)):
                if passes != (outcomes[check][side] == "agree"):
                    yield f"on {RELEASES[side]}, `{check}` should {'pass' if passes else 'fail'}"

    def consume(self, side: int, name: str, targets: list[str], versions: str) -> Iterator[tuple[str, bool]]:
        """Each check, and whether it should pass. Adds to `targets` those that the package defines."""
        cmake, build = self.cmakes[side], self.work / f"consumer-{side}"

        def configures(times: int = 1, request: str = "", linked: Sequence[str] = ()) -> bool:
            settings = {"NAME": name, "TIMES": times, "REQUEST": request.replace(" ", ";"), "LINKED": ";".join(linked)}
            definitions = (f"-D{key}={value}" for key, value in settings.items())
            return run(cmake, "-S", self.work / "consumer", "-B", build, "-GNinja", *definitions).returncode == 0

        is_found = configures()
        yield "found", is_found
        if not is_found:
            return
        targets += filter(None, (build / "targets.txt").read_text().split(";"))
        yield "twice", configures(times=2)
        yield "targets", configures(linked=targets) and run(cmake, "--build", build).returncode == 0
        for verb, requests in re.findall(r"(accepts|refuses) ([^;]*)", versions):
            request = requests.split(", ")[-1]
            if request != "none":
                yield "versions", configures(request=request) == (verb == "accepts")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cmconform")
    parser.add_argument("list", type=Path)
    parser.add_argument("sources", type=Path)
    parser.add_argument("--time", action="store_true", help="also measure what recording costs")
    parser.add_argument("--only", action="append", metavar="NAME", help="only the lines that have this word")
    args = parser.parse_args()
    lines = [line.split() for line in args.list.read_text().splitlines() if line and not line.startswith("#")]
    lines = [words for words in lines if not args.only or set(args.only) & set(words)]
    cmakes = [run(args.cmconform, "releases", "install", release).stdout.strip() for release in RELEASES]
    faults: list[str] = []
    with tempfile.TemporaryDirectory() as work:
        checker = Checker(args.cmconform, cmakes, Path(work))
        (checker.work / "consumer").mkdir()
        (checker.work / "consumer/CMakeLists.txt").write_text(CONSUMER)
        (checker.work / "consumer/main.cpp").write_text("int main() { return 0; }\n")
        for kind, name, *rest in lines:
            source = args.sources.resolve() / name
            found = checker.package(rest[0]) if kind == "package" else checker.project(source, ["-GNinja", *rest])
            wrong = list(found)
            if kind == "project" and args.time:
                cost = checker.recording_cost(source, ["-GNinja", *rest])
                print(f"  recording costs {cost:.2f} times a bare configure")
                wrong += ["recording is too slow"] * (cost > MOST_RECORDING_COST)
            print("".join(f"  WRONG: {fault}\n" for fault in wrong), end="", flush=True)
            faults += wrong
    print(f"{len(lines)} checked against plain cmake: {len(faults)} faults")
    return int(bool(faults) or not lines)


if __name__ == "__main__":
    sys.exit(main())
