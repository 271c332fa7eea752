"""Configures a project with plain CMake, and keeps the compile and link commands on disk."""

import hashlib
import json
import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

from listing import ENVIRONMENT

MOST_SECONDS = 1800
BUILD_RULE = re.compile(r"^\w+_(?:COMPILER|LINKER)__\S+", re.MULTILINE)


@dataclass(frozen=True)
class Insertion:
    """Code that goes before a line of a file, which is named from the top of the tree."""

    file: str
    line: int
    code: str


@dataclass(frozen=True)
class Request:
    cmake: Path
    tree: Path
    directory: str
    arguments: Sequence[str]
    insertions: Sequence[Insertion] = ()

    @property
    def source(self) -> Path:
        return self.tree / self.directory


@dataclass(frozen=True)
class Configured:
    """`commands` is Ninja's compilation database, with /$BUILD and /$CMAKE for those directories."""

    error: str
    commands: list[dict[str, str]]
    machine: str
    seconds: float


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def installed_packages() -> str:
    return digest(Path("/var/lib/dpkg/status").read_text())


def processor_seconds() -> float:
    """What finished child processes have used. Other work on the machine disturbs this less than the clock."""
    times = os.times()
    return times.children_user + times.children_system


def first_error(printed: str) -> str:
    return " ".join(printed[max(printed.find("CMake Error"), 0) :].split())[:300] or "no message"


def edited_copy(request: Request, copy: Path) -> Path:
    """The whole tree is copied, since a project below its top refers to files above it."""
    shutil.copytree(request.tree, copy, symlinks=True)
    for insertion in sorted(request.insertions, key=lambda insertion: -insertion.line):
        file = copy / insertion.file
        lines = file.read_bytes().split(b"\n")
        lines.insert(insertion.line - 1, insertion.code.encode())
        file.write_bytes(b"\n".join(lines))
    return copy


def ninja_tool(build: Path, *arguments: str) -> str:
    return subprocess.check_output(["ninja", "-C", build, "-t", *arguments], text=True, errors="replace")


def configure(request: Request) -> Configured:
    machine = installed_packages()
    with tempfile.TemporaryDirectory(prefix=f"{request.tree.name}-") as scratch:
        build = Path(scratch).resolve() / "build"
        tree = edited_copy(request, build.parent / "copy" / request.tree.name) if request.insertions else request.tree
        start = processor_seconds()
        ran = subprocess.run(
            [request.cmake, "-S", tree / request.directory, "-B", build, *request.arguments],
            # So that a timestamp is the same on both sides.
            env={**os.environ, **ENVIRONMENT, "SOURCE_DATE_EPOCH": "1700000000"},
            capture_output=True,
            text=True,
            errors="replace",
            timeout=MOST_SECONDS,
            check=False,
        )
        seconds = processor_seconds() - start
        if ran.returncode != 0:
            return Configured(first_error(ran.stderr), [], machine, seconds)
        rules = BUILD_RULE.findall(ninja_tool(build, "rules"))
        database = ninja_tool(build, "compdb", "-x", *rules) if rules else "[]"
    for path, name in ((build, "/$BUILD"), (tree, request.tree), (request.cmake.parent.parent, "/$CMAKE")):
        database = database.replace(str(path), str(name))
    return Configured("", json.loads(database), machine, seconds)


@dataclass(frozen=True)
class Cache:
    """Holds raw commands, so that a change to how they are compared needs no new configure."""

    folder: Path

    def configured(self, name: str, request: Request, *, up_to_date: bool = False) -> Configured:
        """With `up_to_date`, an answer from before the last change to the machine's packages is not taken."""
        key = digest(repr(request) + (request.source / "CMakeLists.txt").read_text(errors="replace"))
        file = self.folder / f"{name}-{key}.json"
        if file.exists():
            kept = Configured(**json.loads(file.read_text()))
            if not up_to_date or kept.machine == installed_packages():
                return kept
        configured = configure(request)
        self.folder.mkdir(parents=True, exist_ok=True)
        partial = file.with_suffix(f".{os.getpid()}")
        partial.write_text(json.dumps(asdict(configured)))
        partial.replace(file)
        return configured
