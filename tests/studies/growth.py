"""Measures how time and memory grow with ten times the events, releases or replicates.

Usage: growth.py FOLDER
MORPHEME may name the program. Exits with 1 if a time grows more than twelvefold.
"""

import os
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

from desk_runs import PROGRAM

DESK = "base: classroom\nmarkers: 0\n"


def cost_of(arguments: str) -> tuple[float, float]:
    """The least of three tries: seconds of processor time, and megabytes at the peak."""
    costs = []
    for _ in range(3):
        process = subprocess.Popen([PROGRAM, *arguments.split(), "--threads", "1"], stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status != 0:
            sys.exit(f"morpheme {arguments} failed")
        costs.append((usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024))
    return min(costs)


def with_events(action: str) -> Callable[[int], str]:
    def arguments(times: int) -> str:
        events = "".join(f"- {{minute: {i / 100}, {action}}}\n" for i in range(100 * times))
        Path("events.yaml").write_text(f"{DESK}events:\n{events}")
        return f"run events.yaml --minutes {times} --save world.yaml"

    return arguments


def main() -> int:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    Path(sys.argv[1]).mkdir(parents=True, exist_ok=True)
    os.chdir(sys.argv[1])
    Path("donors.yaml").write_text("base: classroom\nmarkers: 20000\ncreatures: {PET: 190}\n")
    cost_of("run donors.yaml --ticks 0 --freeze sample.yaml")
    alleles = ", ".join(f"a{i}" for i in range(32))
    loci = "".join(f"- {{name: l{i}, alleles: [{alleles}]}}\n" for i in range(200))
    Path("alleles.yaml").write_text(f"{DESK}creatures: {{PET: 4}}\nloci:\n{loci}")
    cases: dict[str, Callable[[int], str]] = {
        "100 changes of a setting": with_events("set: {lamp.night: 5}"),
        "100 releases of a word": with_events("release: {word: WOLF, count: 1}"),
        "100 releases from a sample of 1.3 MB": with_events("release: {sample: sample.yaml, count: 1}"),
        "2 replicates with 6,400 alleles": lambda times: (
            f"replicate alleles.yaml --runs {2 * times} --minutes 0.3 --csv /dev/null"
        ),
    }
    print("| work | takes | ten times as much: time | memory |\n| --- | --- | --- | --- |")
    worst = 0.0
    for name, arguments in cases.items():
        seconds, megabytes = cost_of(arguments(1))
        more_seconds, more_megabytes = cost_of(arguments(10))
        worst = max(worst, more_seconds / seconds)
        ratios = f"{more_seconds / seconds:.1f} times | {more_megabytes / megabytes:.1f} times"
        print(f"| {name} | {seconds:.2f} s, {megabytes:.0f} MB | {ratios} |")
    return 0 if worst <= 12 else 1


if __name__ == "__main__":
    sys.exit(main())
