"""The lists in ci/real-projects, and the `project:` case that each entry becomes."""

import json
import tomllib
from dataclasses import dataclass, field
from pathlib import Path

LISTS = Path(__file__).resolve().parent.parent / "real-projects"
# For plain CMake and cmconform alike. With this PATH a project meets Debian's programs, and not a pyenv's or a conda's.
ENVIRONMENT = {"CMAKE_GENERATOR": "Ninja", "PATH": "/usr/bin:/bin"}


@dataclass(frozen=True)
class Entry:
    """A project or a find module. ci/real-projects/README.md describes the fields."""

    name: str
    needs: list[str] = field(default_factory=list)
    cache: list[str] = field(default_factory=list)
    directory: str = "."
    components: list[str] = field(default_factory=list)
    cxx: bool = False
    quick: bool = False
    beyond_commands: str = ""

    @property
    def arguments(self) -> list[str]:
        return [f"-D{setting}" for setting in self.cache]


def read_list(name: str) -> list[Entry]:
    return [Entry(name=key, **fields) for key, fields in tomllib.loads((LISTS / f"{name}.toml").read_text()).items()]


def write_if_changed(file: Path, text: str) -> None:
    """Leaves the file alone otherwise, since another run may be reading it."""
    if not file.exists() or file.read_text() != text:
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(text)


def write_case(entry: Entry, source: Path, folder: Path) -> Path:
    case = {
        "title": entry.name,
        "project": str(source),
        "cache": dict(setting.split("=", 1) for setting in entry.cache),
        "env": ENVIRONMENT,
    }
    file = folder / f"{entry.name}.yaml"
    write_if_changed(file, "".join(f"{key}: {json.dumps(value)}\n" for key, value in case.items() if value))
    return file
