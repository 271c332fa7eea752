"""Holds the verdicts of `cmconform compare` on Debian's projects, or on users of CMake's find modules, to plain CMake.

ci/projects runs this, and ci/real-projects/README.md describes it.
"""

import argparse
import json
import os
import subprocess
import sys
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from judge import Cure, Json, Judgement, Trial, Verdict
from listing import ENVIRONMENT, Entry, read_list, write_case
from module_users import write_user
from plain import Cache, configure, processor_seconds
from sources import DebianSources
from truth import Kind, Truth

# How a `why` starts if no experiment has added to what CMake printed.
ONLY_THE_ERROR = "the project stops "
MOST_LINES = 8
MOST_COST = 1.3
RELEASES = {"projects": ["3.22.1", "latest"], "modules": ["3.16", "latest"]}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="ci/projects", description=__doc__)
    add = parser.add_argument
    add("names", nargs="*", metavar="NAME", help="only these entries of the list")
    add("--modules", dest="list", action="store_const", const="modules", default="projects", help="the find modules")
    add("--quick", action="store_true", help="only the entries marked as quick")
    add("--releases", nargs=2, metavar=("A", "B"), help="these two releases, and not the list's own")
    add("--shard", metavar="K/N", help="only this shard, as cmconform divides them")
    add("--compare-with", action="append", default=[], metavar="OPTION", help="an option for `cmconform compare`")
    add("--work", type=Path, required=True, help="where the sources, cases and plain answers are kept")
    add("--reports", type=Path, required=True, help="where cmconform's reports go")
    add("--cmconform", default="cmconform")
    add("--needs", action="store_true", help="only print the Debian packages that the entries need")
    instead = parser.add_mutually_exclusive_group().add_argument
    instead("--truth", action="store_true", help="print what plain CMake says, and run no comparison")
    instead("--cost", action="store_true", help="measure what a comparison costs beside two plain configures")
    instead("--report", type=Path, help="judge this JSON report of an earlier comparison")
    options = parser.parse_intermixed_args()
    options.releases = options.releases or RELEASES[options.list]
    return options


def select(options: argparse.Namespace) -> list[Entry]:
    entries = read_list(options.list)
    if unknown := set(options.names) - {entry.name for entry in entries}:
        sys.exit(f"not in {options.list}.toml: {', '.join(sorted(unknown))}")
    named = [entry for entry in entries if entry.name in options.names or not options.names]
    return [entry for entry in named if entry.quick or not options.quick]


def prepare(entries: Sequence[Entry], options: argparse.Namespace) -> list[Trial]:
    work = options.work.resolve()
    old, new = (
        Path(subprocess.check_output([options.cmconform, "releases", "install", release], text=True).strip())
        for release in options.releases
    )
    debian, cache = DebianSources(work), Cache(work / "truth" / options.list)

    def tree_of(entry: Entry) -> Path:
        if options.list == "modules":
            return write_user(entry, (old, new), work / "module-users" / options.releases[0].replace("/", "-"))
        return debian.tree(entry.name)

    return [Trial(entry, tree_of(entry), (old, new), cache) for entry in entries]


def compare(trials: Sequence[Trial], options: argparse.Namespace) -> Path:
    """Runs cmconform, and returns its report. What it prints goes beside that."""
    folder = options.work / options.list / "cases"
    cases = [write_case(trial.entry, trial.source, folder) for trial in trials]
    paths = [folder] if set(folder.iterdir()) == set(cases) else cases
    shard = ["--shard", options.shard] if options.shard else []
    report: Path = options.reports / ("-".join([options.list, *shard[1:]]).replace("/", "-of-") + ".json")
    report.parent.mkdir(parents=True, exist_ok=True)
    report.unlink(missing_ok=True)
    command = [options.cmconform, "compare", *options.releases, *paths, *shard, *options.compare_with]
    command += ["--json", report, "--html", report.with_suffix(".html")]
    log = report.with_suffix(".log")
    print(f"comparing; the output is in {log}", flush=True)
    with log.open("w") as output:
        # A project that changes is no failure of this workflow, so it gets no annotation.
        environment = {**os.environ, **ENVIRONMENT, "GITHUB_ACTIONS": ""}
        subprocess.run(command, stdout=output, stderr=subprocess.STDOUT, env=environment, check=False)
    if not report.exists():
        sys.exit(log.read_text())
    return report


def results_in(report: Path) -> dict[str, Json]:
    cases = json.loads(report.read_text())["cases"]
    return {Path(case["file"]).stem: result for case in cases for result in case["results"] if "baseline" not in result}


def print_indented(lines: Sequence[str]) -> None:
    more = [f"and {len(lines) - MOST_LINES} more"] * (len(lines) > MOST_LINES)
    print("".join(f"    {line}\n" for line in [*lines[:MOST_LINES], *more]), end="", flush=True)


def print_kinds(truths: Sequence[Truth]) -> None:
    kinds = Counter(truth.kind for truth in truths)
    print(f"{len(truths)} tried. Plain CMake:", ", ".join(f"{kinds[kind]} {kind.value}" for kind in Kind))


def print_truths(trials: Sequence[Trial]) -> None:
    truths = []
    for trial in trials:
        truths.append(trial.truth())
        print(f"{trial.entry.name}: {truths[-1].kind.value} ({trial.seconds():.1f} s)")
        print_indented(truths[-1].lines())
    print_kinds(truths)


def print_judgement(name: str, outcome: str, judgement: Judgement) -> None:
    cure = f"; {judgement.cure.value}" * bool(judgement.changes)
    print(f"{name}: {judgement.verdict.value} (plain CMake: {judgement.truth.kind.value}; cmconform: {outcome}){cure}")
    print_indented([f"plain: {line}" for line in judgement.truth.lines()])
    print_indented([f"told: {change.title}; why: {change.why or 'NO CAUSE'}" for change in judgement.changes])


def print_figures(judgements: Sequence[Judgement]) -> None:
    print_kinds([judgement.truth for judgement in judgements])
    verdicts = Counter(judgement.verdict for judgement in judgements)
    print("Verdicts:", ", ".join(f"{verdicts[verdict]} {verdict.value.lower()}" for verdict in Verdict))
    changes = [(change, judgement.cure) for judgement in judgements for change in judgement.changes]
    causes = Counter(change.why.startswith(ONLY_THE_ERROR) for change, _ in changes if change.why)
    cures = Counter(cure for change, cure in changes if change.cure)
    print(
        f"Changes: {len(changes)}, {causes[False]} with a specific cause, {causes[True]} with only CMake's error,",
        f"{cures[Cure.WORKS]} with a cure that works on plain CMake, {cures[Cure.FAILS]} with one that fails,",
        f"{cures.total() - cures[Cure.WORKS] - cures[Cure.FAILS]} with one that this check cannot try",
    )


def judge_all(trials: Sequence[Trial], results: dict[str, Json], *, is_shard: bool) -> bool:
    judgements = []
    for trial in trials:
        if is_shard and trial.entry.name not in results:
            continue
        result = results.get(trial.entry.name, {"outcome": "no result"})
        judgements.append(trial.judge(result))
        print_judgement(trial.entry.name, result["outcome"], judgements[-1])
    print_figures(judgements)
    # An entry that stops on both sides tests nothing, so the list needs mending.
    return bool(judgements) and all(
        each.verdict is Verdict.RIGHT and each.cure is not Cure.FAILS and each.truth.kind is not Kind.BOTH_STOP
        for each in judgements
    )


def is_cheap_enough(trials: Sequence[Trial], options: argparse.Namespace) -> bool:
    costs = []
    for trial in trials:
        plain = sum(configure(trial.request(side)).seconds for side in (0, 1))
        start = processor_seconds()
        compare([trial], options)
        costs.append((processor_seconds() - start) / plain)
        print(f"{trial.entry.name}: {costs[-1]:.2f} times the {plain:.1f} s of two plain configures", flush=True)
    return max(costs) <= MOST_COST


def main() -> int:
    options = parse_arguments()
    entries = select(options)
    if options.needs:
        print(*sorted({package for entry in entries for package in entry.needs}))
        return 0
    trials = prepare(entries, options)
    if options.truth:
        print_truths(trials)
        return 0
    if options.cost:
        return 0 if is_cheap_enough(trials, options) else 1
    results = results_in(options.report or compare(trials, options))
    return 0 if judge_all(trials, results, is_shard=bool(options.shard)) else 1


if __name__ == "__main__":
    try:
        sys.exit(main())
    except subprocess.SubprocessError as error:
        sys.exit(str(error))
