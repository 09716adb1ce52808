"""Evolves bar creatures or swimmers on fresh seeds, and prints what came of it as Markdown.

Usage: studies.py grammar|swimmers FOLDER [FIRST_SEED]

The champions are left in FOLDER. Exits with 1 if a model misses one of its aims.
"""

import json
import os
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median
from typing import Any

PROGRAM = os.environ.get("MORPHEME") or str(Path(__file__).resolve().parents[2] / "build" / "morpheme")
Result = dict[str, Any]
Aims = dict[str, bool]


def call(command: str) -> Result:
    result: Result = json.loads(subprocess.check_output([PROGRAM, *command.split(), "--threads", "1", "--json"]))
    return result


def on_all_cores(work: Callable[[int], list[Result]], seeds: range) -> list[list[Result]]:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return list(pool.map(work, seeds))


def print_table(titles: list[str], rows: list[list[str]]) -> None:
    for cells in (titles, ["---"] * len(titles), *rows):
        print("| " + " | ".join(cells) + " |")


def grammar(first: int) -> Aims:
    def evolve(seed: int) -> list[Result]:
        command = f"grammar evolve --generations 200 --seed {seed} --encoding"
        return [call(f"{command} {name} --out {name}-{seed}.yaml") for name in ("lsystem", "direct")]

    seeds = range(first, first + 10)
    pairs = on_all_cores(evolve, seeds)
    fields = {"distance": ".0f", "body_lengths": ".1f", "bars": "d", "drag": ".0f", "evaluations": "d"}
    rows = [
        [str(seed), *(format(result[key], form) for result in pair for key, form in fields.items())]
        for seed, pair in zip(seeds, pairs)
    ]
    print_table(["seed", *(f"{name}: {key}" for name in ("lsystem", "direct") for key in fields)], rows)
    grown, direct = zip(*pairs)
    ratio = median(one["distance"] for one in grown) / median(one["distance"] for one in direct)
    movers = [one for one in grown if one["body_lengths"] >= 5]
    largest = max((one["bars"] for one in movers), default=0)
    return {
        f"the L-system's median distance is {ratio:.1f} times the direct encoding's": ratio >= 2,
        f"{len(movers)} of 10 go five body lengths or more": len(movers) >= 5,
        f"the largest of those has {largest} bars": largest >= 300,
    }


def swimmers(first: int) -> Aims:
    def teach(seed: int) -> list[Result]:
        body = call(f"swim evolve --seed {seed} --out body-{seed}.yaml")
        call(f"swim train body-{seed}.yaml --path twisted-s --generations 20 --seed {seed} --out {seed}.yaml")
        ways = (f"{path} {control}" for control in ("", "--no-network") for path in ("spiral", "heart"))
        return [body, *(call(f"swim follow {seed}.yaml --path {way}") for way in ways)]

    def follows(trips: list[Result]) -> bool:
        return all(trip["completed"] >= 0.9 and trip["mean_error"] < 1 for trip in trips)

    seeds = range(first, first + 5)
    results = on_all_cores(teach, seeds)
    kept = [body["speed_half_step"] / body["speed"] for body, *_ in results]
    rows = [
        [str(seed), str(body["parts"]), f"{body['speed']:.2f}", f"{share:.0%}"]
        + [f"{trip['completed']:.0%}, {trip['mean_error']:.2f}" for trip in trips]
        for seed, share, (body, *trips) in zip(seeds, kept, results)
    ]
    print_table(["seed", "parts", "m/s", "at half the step", "spiral", "heart", "bare: spiral", "bare: heart"], rows)
    steered = sum(follows(result[1:3]) for result in results)
    bare = sum(follows(result[3:]) for result in results)
    return {
        f"{steered} of 5 follow both paths": steered >= 3,
        f"{bare} of 5 do without the network": bare == 0,
        f"each keeps {min(kept):.0%} of its speed or more at half the step": min(kept) >= 0.7,
    }


def main() -> int:
    studies = {"grammar": grammar, "swimmers": swimmers}
    if len(sys.argv) < 3 or sys.argv[1] not in studies:
        sys.exit(__doc__)
    os.makedirs(sys.argv[2], exist_ok=True)
    os.chdir(sys.argv[2])
    aims = studies[sys.argv[1]](int(sys.argv[3]) if len(sys.argv) > 3 else 201)
    print()
    for finding, met in aims.items():
        print(f"- {finding}{'' if met else ' (short of the aim)'}")
    return 0 if all(aims.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
