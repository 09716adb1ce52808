"""Runs every shipped desk for an hour on ten seeds, and prints what came of it as Markdown.

Usage: long_runs.py FOLDER [FIRST_SEED]

FOLDER keeps each finished run, so a second call goes on from them. MORPHEME may name the program.
Exits with 1 if the desk misses one of its aims.
"""

import os
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from desk_runs import ROOT, Result, kept_run


def run(scenario: str, seed: int) -> Result:
    return kept_run(Path(sys.argv[1]) / f"{scenario}-{seed}", scenario, "--minutes", "60", "--seed", str(seed))


def shift(treated: Result, control: Result, gene: str) -> float:
    """Not a number if either has died out, so that no comparison holds."""
    alive = treated["population"] > 0 and control["population"] > 0
    return float(treated["genes"][gene] - control["genes"][gene]) if alive else float("nan")


def main() -> int:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    Path(sys.argv[1]).mkdir(parents=True, exist_ok=True)
    first = int(sys.argv[2]) if len(sys.argv) > 2 else 201
    seeds = range(first, first + 10)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        # The crowd takes longer than all the rest together, so it goes last.
        names = sorted((path.stem for path in (ROOT / "resources" / "scenarios").iterdir()), key="crowd".__eq__)
        jobs = {name: [pool.submit(run, name, seed) for seed in seeds] for name in names}
        desks = {name: [job.result() for job in row] for name, row in jobs.items()}
    default, flood, famine = desks["default"], desks["flood"], desks["famine"]
    fewest = {name: min(desk["population"] for desk in row) for name, row in desks.items()}
    land = [shift(wet, dry, "land") for wet, dry in zip(flood, default)]
    meat = [shift(lean, fat, "carnivore") for lean, fat in zip(famine, default)]

    print("| seed | alive | generation | species | flood: alive | land | famine: alive | carnivore |")
    print("| --- " * 8 + "|")
    for i, desk in enumerate(default):
        print(
            f"| {seeds[i]} | {desk['population']} | {desk['generation']:.1f} | {desk['species']} "
            f"| {flood[i]['population']} | {land[i]:+.2f} | {famine[i]['population']} | {meat[i]:+.2f} |"
        )

    deaths = {cause: sum(desk["deaths"][cause] for desk in default) for cause in default[0]["deaths"]}
    del deaths["culled"]  # these desks have no events
    total = max(1, sum(deaths.values()))
    thriving = sum(d["population"] >= 30 and d["generation"] >= 15 and d["species"] >= 2 for d in default)
    refused = sum(desk["births_refused"] for desk in default)
    swimming = sum(change <= -0.15 for change in land)
    hunting = sum(change >= 0.10 for change in meat)
    shares = ", ".join(f"{cause} {count / total:.1%}" for cause, count in deaths.items())
    aims = {
        f"the fewest alive at the end: {fewest}": min(fewest.values()) > 0,
        f"{thriving} of 10 end with 30 alive, generation 15 and two species": thriving >= 9,
        f"{refused} births are refused": refused == 0,
        f"deaths: {shares}": min(deaths.values()) > 0 and deaths["killed"] >= 0.05 * total,
        f"flood lowers the land gene by 0.15 or more in {swimming} of 10": swimming >= 8,
        f"famine raises the carnivore gene by 0.10 or more in {hunting} of 10": hunting >= 8,
    }
    print()
    for finding, met in aims.items():
        print(f"- {finding}{'' if met else ' (short of the aim)'}")
    return 0 if all(aims.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
