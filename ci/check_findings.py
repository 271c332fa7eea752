"""Checks what `cmconform package` reports against plain cmake.

check_findings.py CMCONFORM LIST [--only NAME]...

Each line of LIST is `package DEBIAN-PACKAGE NAME`.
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


def answer_of(case: Json, side: int) -> str:
    index = case["results"][side].get("answer")
    return "" if index is None else case["answers"][index]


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
        report: Json = json.loads(file.read_text())
        return report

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
        for _, _, name in lines:
            wrong = list(checker.package(name))
            print("".join(f"  WRONG: {fault}\n" for fault in wrong), end="", flush=True)
            faults += wrong
    print(f"{len(lines)} checked against plain cmake: {len(faults)} faults")
    return int(bool(faults) or not lines)


if __name__ == "__main__":
    sys.exit(main())
