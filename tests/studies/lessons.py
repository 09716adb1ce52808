"""Runs each lesson in genetics on ten fresh seeds, and prints what came of it as Markdown.

Usage: lessons.py FOLDER [FIRST_SEED]

Results are kept in FOLDER, so a study that was stopped goes on from there. Each lesson has all the
cores to itself, so that its time is what a class would wait. Exits with 1 if one misses its aims.
"""

import json
import subprocess
import sys
from pathlib import Path
from statistics import mean

from studies import PROGRAM, Result, call, print_table


def result_of(lesson: str, seed: int, folder: Path) -> Result:
    path = folder / f"{lesson}-{seed}.json"
    if not path.exists():
        path.write_bytes(subprocess.check_output([PROGRAM, "lesson", lesson, "--seed", str(seed), "--json"]))
    result: Result = json.loads(path.read_bytes())
    return result


def ends_of(results: list[Result]) -> str:
    def over_seeds(treatment: int, key: str) -> str:
        return f"{mean(result['treatments'][treatment][key] for result in results) + 0:.2f}"

    return "; ".join(
        f"{treatment['name']}: {over_seeds(i, 'start')} to {over_seeds(i, 'end')} ({over_seeds(i, 'theory')})"
        for i, treatment in enumerate(results[0]["treatments"])
    )


def main() -> int:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    first = int(sys.argv[2]) if len(sys.argv) > 2 else 901
    rows = []
    met = True
    for lesson in (listed["lesson"] for listed in call("lesson")["lessons"]):
        results = [result_of(lesson, seed, folder) for seed in range(first, first + 10)]
        shown = sum(result["shown"] for result in results)
        slowest = max(result["seconds"] for result in results)
        met = met and shown >= 9 and slowest < 60
        rows.append([f"`{lesson}`", f"{shown} of 10", f"{slowest:.0f} s", ends_of(results)])
    print_table(["lesson", "effect shown", "slowest", "from start to end (theory)"], rows)
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
