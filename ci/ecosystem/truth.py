"""What two plain configures say of a project: the same, different in these ways, or stopped."""

import itertools
import subprocess
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum
from functools import cache
from pathlib import Path

from commands import BUILD, Step, steps_of
from plain import Configured


class Kind(Enum):
    SAME = "same"
    DIFFERS = "differs"
    FIRST_STOPS = "stops on the first"
    SECOND_STOPS = "stops on the second"
    BOTH_STOP = "stops on both"


def some_of(steps: Sequence[str]) -> str:
    return steps[0].partition(" ")[0] + f" and {len(steps) - 1} more" * (len(steps) > 1)


@dataclass(frozen=True)
class Truth:
    kind: Kind
    # Each difference and the steps that have it, or CMake's error.
    details: dict[str, list[str]] = field(default_factory=dict)

    def lines(self) -> list[str]:
        return [f"{what}, for {some_of(steps)}" if steps else what for what, steps in self.details.items()]


@cache
def headers_in(directory: str) -> frozenset[Path]:
    return frozenset(file.relative_to(directory) for file in Path(directory).rglob("*") if file.is_file())


@cache
def symbols_of(library: str) -> frozenset[str]:
    command = ["nm", "--dynamic", "--defined-only", "--just-symbols", library]
    symbols = subprocess.run(command, capture_output=True, text=True, check=False).stdout.split()
    return frozenset(symbols) - {"_init", "_fini", "_edata", "_end", "__bss_start"}


def include_order_matters(first: str, second: str) -> bool:
    # What the build will generate is not known yet.
    return first.startswith(BUILD) or second.startswith(BUILD) or bool(headers_in(first) & headers_in(second))


def link_order_matters(first: str, second: str) -> bool:
    are_shared = all(".so" in library and Path(library).exists() for library in (first, second))
    return not are_shared or bool(symbols_of(first) & symbols_of(second))


def list_differences(
    what: str, old: Sequence[str], new: Sequence[str], order_matters: Callable[[str, str], bool]
) -> Iterator[str]:
    yield from (f"- {what} {item}" for item in old if item not in new)
    yield from (f"+ {what} {item}" for item in new if item not in old)
    for first, second in itertools.combinations([item for item in old if item in new], 2):
        if new.index(first) > new.index(second) and order_matters(first, second):
            yield f"{what} {second} now precedes {first}"


def step_differences(old: Step | None, new: Step | None) -> Iterator[str]:
    if old is None or new is None:
        yield "- a command" if new is None else "+ a command"
    elif old != new:
        yield from (f"- {word}" for word in sorted(old.words - new.words))
        yield from (f"+ {word}" for word in sorted(new.words - old.words))
        yield from list_differences("include directory", old.includes, new.includes, include_order_matters)
        yield from list_differences("library", old.libraries, new.libraries, link_order_matters)


def truth_of(old: Configured, new: Configured) -> Truth:
    if old.error or new.error:
        kind = Kind.SECOND_STOPS if not old.error else Kind.BOTH_STOP if new.error else Kind.FIRST_STOPS
        return Truth(kind, {old.error or new.error: []})
    old_steps, new_steps = steps_of(old.commands), steps_of(new.commands)
    details: dict[str, list[str]] = defaultdict(list)
    for name in sorted(old_steps.keys() | new_steps.keys()):
        for difference in step_differences(old_steps.get(name), new_steps.get(name)):
            details[difference].append(name)
    return Truth(Kind.DIFFERS if details else Kind.SAME, details)
