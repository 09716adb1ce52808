"""Asks whether the default desk keeps its hunters, lives a whole day, and has room for a typed word.

Usage: default_desk.py FOLDER

It prints Markdown, and takes about an hour of one core. FOLDER keeps each finished run, so a second
call goes on from them. MORPHEME may name the program. Exits with 1 if the desk misses one of its aims.
"""

import csv
import os
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from desk_runs import Result, kept_run

# None of these words and seeds played a part in tuning.
SEEDS = range(601, 611)
WORDS = "WATER PHONE HAPPY APPLE BOOK FROG BIRD PINK SOUND DANCE PAPA STONE FLOWER SCHOOL STAR HONEY TRUCK SPACE RABBIT WIND"
CAUSES = ["killed", "starved", "thirst", "drowned", "age"]


def three_hours(folder: Path, seed: int) -> Result:
    """The run's JSON, with the share of the last half hour's deaths that blows caused under `blows`."""
    stem = folder / f"default-{seed}"
    series = stem.with_suffix(".csv")
    files = ["--csv", str(series), "--save", str(stem.with_suffix(".yaml"))]
    result = kept_run(stem, "default", "--minutes", "180", "--seed", str(seed), *files)
    with series.open() as rows:
        before = min(csv.DictReader(rows), key=lambda row: abs(float(row["minutes"]) - 150))
    deaths = {cause: result["deaths"][cause] - int(before[f"deaths_{cause}"]) for cause in CAUSES}
    return {**result, "blows": deaths["killed"] / max(1, sum(deaths.values()))}


def whole_day(folder: Path, seed: int) -> Result:
    three_hours(folder, seed)
    return kept_run(folder / f"day-{seed}", str(folder / f"default-{seed}.yaml"), "--minutes", str(21 * 60))


def descendants(folder: Path, word: str, seed: int) -> int:
    """Of ten released as the word box does. A mind of their own, with the usual rules, marks them."""
    scenario = folder / f"typed-{word}.yaml"
    release = f"{{minute: 2, release: {{word: {word}, count: 10, at: [150, 85], mind: typed}}}}"
    scenario.write_text(f"base: default\nminds: {{typed: {{}}}}\nevents: [{release}]\n")
    return int(kept_run(scenario, str(scenario), "--minutes", "12", "--seed", str(seed))["minds"]["typed"])


def hunters(result: Result) -> int:
    return sum(
        int(one["members"])
        for one in result["largest_species"]
        if one["members"] >= 4 and min(one["genes"]["carnivore"], one["genes"]["attack"]) >= 0.5
    )


def main() -> int:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    words = WORDS.split()
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        left = list(pool.map(lambda i: descendants(folder, words[i], SEEDS[-1] + 1 + i), range(len(words))))
        days = list(pool.map(lambda seed: whole_day(folder, seed), SEEDS))
    hours = [three_hours(folder, seed) for seed in SEEDS]

    print("| seed | after 3 hours: alive | species | hunters | deaths from blows | after 24 hours: alive | species | hunters |")
    print("| --- " * 8 + "|")
    for seed, early, late in zip(SEEDS, hours, days):
        print(
            f"| {seed} | {early['population']} | {early['species']} | {hunters(early)} | {early['blows']:.0%} "
            f"| {late['population']} | {late['species']} | {hunters(late)} |"
        )
    hunted = sum(one["species"] >= 3 and hunters(one) > 0 and one["blows"] >= 0.1 for one in hours)
    living = sum(one["population"] > 0 for one in days)
    lost = [word for word, count in zip(words, left) if count == 0]
    aims = {
        f"{hunted} of 10 have three species, hunters, and a tenth of their deaths from blows": hunted >= 8,
        f"{living} of 10 live for 24 hours": living == 10,
        f"{len(words) - len(lost)} of 20 typed words have descendants; gone: {', '.join(lost)}": len(lost) <= 5,
    }
    print()
    for finding, met in aims.items():
        print(f"- {finding}{'' if met else ' (short of the aim)'}")
    return 0 if all(aims.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
