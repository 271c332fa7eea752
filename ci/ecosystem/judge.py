"""Holds cmconform's result for a project to the truth, and tries its cures again with plain CMake."""

import dataclasses
from dataclasses import dataclass
from enum import Enum
from pathlib import Path
from typing import Any

from listing import Entry
from plain import Cache, Insertion, Request
from truth import Kind, Truth, truth_of

Json = dict[str, Any]


class Verdict(Enum):
    RIGHT = "right"
    FALSE_GREEN = "FALSE GREEN"
    FALSE_ALARM = "FALSE ALARM"
    TO_READ = "TO READ"
    NOT_JUDGED = "NOT JUDGED"


class Cure(Enum):
    NONE = "no cure"
    WORKS = "the cure works"
    UNSEEN = "the cure is for what commands do not show"
    NOT_TRIED = "the cure has no place in the project's files"
    FAILS = "THE CURE FAILS"


@dataclass(frozen=True)
class Change:
    title: str
    why: str
    cure: Json
    file: str
    line: int

    @staticmethod
    def all_in(result: Json) -> list["Change"]:
        """A result that lists no changes, such as a side that stops, is one change."""
        if result["outcome"] == "agree":
            return []
        return [
            Change(
                told.get("title") or told.get("message", ""),
                told.get("why", ""),
                told.get("cure") or {},
                told.get("file") or "",
                told.get("line") or 0,
            )
            for told in result.get("changes") or [result]
        ]


@dataclass(frozen=True)
class Judgement:
    truth: Truth
    verdict: Verdict
    changes: list[Change]
    cure: Cure


def verdict_on(outcome: str, truth: Truth, entry: Entry) -> Verdict:
    says_changed = outcome in ("differ", "crash", "timeout")
    if outcome == "agree":
        return Verdict.RIGHT if truth.kind is Kind.SAME else Verdict.FALSE_GREEN
    if truth.kind is Kind.BOTH_STOP:
        return Verdict.FALSE_ALARM if says_changed else Verdict.RIGHT
    if not says_changed:
        return Verdict.NOT_JUDGED
    if truth.kind is not Kind.SAME:
        return Verdict.RIGHT
    if outcome != "differ":
        return Verdict.FALSE_ALARM
    return Verdict.RIGHT if entry.beyond_commands else Verdict.TO_READ


@dataclass(frozen=True)
class Trial:
    """One project on two releases."""

    entry: Entry
    tree: Path
    cmakes: tuple[Path, Path]
    cache: Cache

    @property
    def source(self) -> Path:
        return self.tree / self.entry.directory

    def request(self, side: int) -> Request:
        return Request(self.cmakes[side], self.tree, self.entry.directory, self.entry.arguments)

    def truth_between(self, old: Request, new: Request, *, up_to_date: bool = False) -> Truth:
        return truth_of(*(self.cache.configured(self.entry.name, side, up_to_date=up_to_date) for side in (old, new)))

    def truth(self, *, up_to_date: bool = False) -> Truth:
        return self.truth_between(self.request(0), self.request(1), up_to_date=up_to_date)

    def seconds(self) -> float:
        return sum(self.cache.configured(self.entry.name, self.request(side)).seconds for side in (0, 1))

    def judge(self, result: Json) -> Judgement:
        judgement = self.judge_by_cache(result, up_to_date=False)
        if judgement.verdict is Verdict.RIGHT and judgement.cure is not Cure.FAILS:
            return judgement
        # Nobody is blamed on an answer that a package installed since then may have changed.
        return self.judge_by_cache(result, up_to_date=True)

    def judge_by_cache(self, result: Json, *, up_to_date: bool) -> Judgement:
        truth, changes = self.truth(up_to_date=up_to_date), Change.all_in(result)
        changes = [] if truth.kind is Kind.BOTH_STOP else changes
        cure = self.try_cures(changes, truth, up_to_date=up_to_date)
        return Judgement(truth, verdict_on(result["outcome"], truth, self.entry), changes, cure)

    def insertion_for(self, change: Change) -> Insertion | None:
        name, _, line = change.cure.get("before", f"{change.file}:{change.line}").rpartition(":")
        places = (self.source / name, Path(name))
        file = next((place.resolve() for place in places if place.is_file()), None)
        if file is None or not int(line) or not file.is_relative_to(self.tree):
            return None
        return Insertion(str(file.relative_to(self.tree)), int(line), change.cure["code"])

    def try_cures(self, changes: list[Change], truth: Truth, *, up_to_date: bool) -> Cure:
        """All at once. Where some changes have no cure, those of the others must remove a difference and add none."""
        cured = [change for change in changes if change.cure.get("arguments") or change.cure.get("code")]
        if not cured:
            return Cure.NONE
        insertions = [self.insertion_for(change) for change in cured if change.cure.get("code")]
        if None in insertions:
            return Cure.NOT_TRIED
        lists = dict.fromkeys(tuple(change.cure.get("arguments", ())) for change in cured)
        arguments = [*self.entry.arguments, *(argument for listed in lists for argument in listed)]
        placed = list(dict.fromkeys(filter(None, insertions)))
        first, second = (
            self.truth_between(
                self.request(0),
                dataclasses.replace(self.request(side), arguments=arguments, insertions=placed),
                up_to_date=up_to_date,
            )
            for side in (0, 1)
        )
        if first.kind not in (Kind.SAME, Kind.BOTH_STOP):
            return Cure.FAILS
        if second.kind is Kind.SAME:
            return Cure.UNSEEN if truth.kind is Kind.SAME else Cure.WORKS
        if len(cured) == len(changes) or second.kind is not truth.kind:
            return Cure.FAILS
        if second.details == truth.details:
            return Cure.UNSEEN
        return Cure.WORKS if second.details.keys() < truth.details.keys() else Cure.FAILS
