"""Evolves bar creatures or swimmers on fresh seeds, and prints what came of it as Markdown.

Usage: studies.py grammar|encodings|swimmers|speed FOLDER [FIRST_SEED]

The champions and their maps are left in FOLDER, and a study that is stopped goes on from them. `speed`
times both steps of a swimmer against an earlier program, which MORPHEME_BEFORE names; run it on an idle
machine. Exits with 1 if a model misses one of its aims.
"""

import hashlib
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


def run(program: str, command: str) -> Result:
    result: Result = json.loads(subprocess.check_output([program, *command.split(), "--json"]))
    return result


def call(command: str) -> Result:
    kept = Path(hashlib.sha256(command.encode()).hexdigest()[:16] + ".json")
    if not kept.exists():
        kept.with_suffix(".part").write_text(json.dumps(run(PROGRAM, f"{command} --threads 1")))
        kept.with_suffix(".part").rename(kept)
    result: Result = json.loads(kept.read_text())
    return result


def on_all_cores(work: Callable[[int], list[Result]], seeds: range) -> list[list[Result]]:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return list(pool.map(work, seeds))


def print_table(titles: list[str], rows: list[list[str]]) -> None:
    for cells in (titles, ["---"] * len(titles), *rows):
        print("| " + " | ".join(cells) + " |")


def bar_creature(seed: int, name: str = "lsystem", options: str = "") -> Result:
    return call(f"grammar evolve --seed {seed} {options} --out {name}-{seed}.yaml --map {name}-{seed}-map.yaml")


def grammar(first: int) -> Aims:
    def evolve(seed: int) -> list[Result]:
        champion = bar_creature(seed)
        return [champion, *(call(f"grammar expand lsystem-{seed}.yaml --fineness {steps}") for steps in (72, 120))]

    seeds = range(first, first + 10)
    results = on_all_cores(evolve, seeds)
    rows = [
        [str(seed), f"{one['body_lengths']:.1f}", str(one["bars"]), f"{one['sliding']:.0%}", one["way"]]
        + [f"{finer['distance'] / one['distance']:.0%}" for finer in others]
        + [str(len(one["map"])), str(one["restarts"])]
        for seed, (one, *others) in zip(seeds, results)
    ]
    titles = ["seed", "body lengths", "bars", "sliding", "way", "at a third of the step", "at a fifth", "cells"]
    print_table([*titles, "restarts"], rows)
    movers = sum(one["body_lengths"] >= 5 for one, *_ in results)
    bars = median(one["bars"] for one, *_ in results)
    sliding = median(one["sliding"] for one, *_ in results)
    steady = sum(third["distance"] >= 0.9 * one["distance"] for one, third, _ in results)
    return {
        f"{movers} of 10 go five body lengths or more": movers == 10,
        f"the median champion has {bars:g} bars": bars < 350,
        f"the median champion slides {sliding:.1%} of its way": sliding < 0.15,
        f"{steady} of 10 keep 90% of their distance at a third of the step": steady >= 9,
    }


def encodings(first: int) -> Aims:
    """Both get the same search, fitness, limits, seeds and generations."""
    published = "--generations 200 --fitness published --bar-cost 0 --search genetic --patience 0"
    arms = {"lsystem": "", "direct": "--encoding direct"}
    arms |= {f"published-{name}": f"{options} {published}" for name, options in arms.items()}
    results = on_all_cores(lambda seed: [bar_creature(seed, *arm) for arm in arms.items()], range(first, first + 10))
    fields = {"score": ".1f", "body_lengths": ".1f", "distance": ".0f", "bars": ".0f", "sliding": ".0%"}
    rows = [
        [name, *(format(median(one[key] for one in arm), form) for key, form in fields.items())]
        + [f"{median(len(one['map']) for one in arm):g}", f"{median(one['evaluations'] for one in arm):.0f}"]
        + [str(sum(one["body_lengths"] >= 5 for one in arm))]
        for name, arm in zip(arms, zip(*results))
    ]
    print_table(["medians", *fields, "cells", "evaluations", "go five body lengths"], rows)
    wins = [sum(result[at]["score"] > result[at + 1]["score"] for result in results) for at in (0, 2)]
    return {f"the L-system scores more on {wins[0]} of 10 seeds, and as published on {wins[1]}": True}


def swimmers(first: int) -> Aims:
    def teach(seed: int) -> list[Result]:
        body = call(f"swim evolve --seed {seed} --out body-{seed}.yaml --map map-{seed}.yaml")
        call(f"swim train body-{seed}.yaml --path twisted-s --generations 20 --seed {seed} --out {seed}.yaml")
        ways = (f"{path} {control}" for control in ("", "--no-network") for path in ("spiral", "heart"))
        trips = [call(f"swim follow {seed}.yaml --path {way}") for way in ways]
        # The trial keeps its time, in ten times as many steps.
        text = Path(f"body-{seed}.yaml").read_text()
        Path(f"fine-{seed}.yaml").write_text(text.replace("steps: 500 ", "steps: 5000 "))
        body["fine_speed"] = call(f"swim straight fine-{seed}.yaml --time-step 0.005")["speed"]
        cells = [f"cell-{seed}-{cell['cell']}.yaml" for cell in body["map"]]
        for cell, file in zip(body["map"], cells):
            call(f"map map-{seed}.yaml --cell {cell['cell']} --out {file}")
        overlap = max(call(f"swim straight {file}")["overlap"] for file in cells)
        return [body, {"overlap": overlap}, *trips]

    def follows(trips: list[Result]) -> bool:
        return all(trip["completed"] >= 0.9 for trip in trips)

    seeds = range(first, first + 10)
    results = on_all_cores(teach, seeds)
    kept = [body["fine_speed"] / body["speed"] for body, *_ in results]
    overlaps = [max(cells["overlap"], *(trip["overlap"] for trip in trips)) for _, cells, *trips in results]
    rows = [
        [str(seed), str(body["parts"]), body["way"], f"{body['speed']:.2f}", f"{share:.0%}"]
        + [f"{overlap:.2f}"]
        + [f"{trip['completed']:.0%}, {trip['mean_error']:.2f}" for trip in trips[:2]]
        + [f"{trips[2]['completed']:.0%}, {trips[3]['completed']:.0%}"]
        for seed, share, overlap, (body, _, *trips) in zip(seeds, kept, overlaps, results)
    ]
    titles = ["seed", "parts", "way", "m/s", "at a tenth of the step", "overlap", "spiral", "heart"]
    print_table([*titles, "both, no network"], rows)
    sizes = [body["parts"] for body, *_ in results]
    steered = sum(follows(result[2:4]) for result in results)
    bare = sum(follows(result[4:]) for result in results)
    return {
        f"parts overlap by {max(overlaps):.3f} of a radius at most": max(overlaps) <= 0.1,
        f"the champions have {len(set(sizes))} sizes": len(set(sizes)) >= 3,
        f"the median has {median(sizes):g} parts": median(sizes) < 10,
        f"{steered} of 10 complete 90% of both paths": steered >= 9,
        f"{bare} of 10 do without the network": bare == 0,
        f"each keeps {min(kept):.0%} of its speed or more at a tenth of the step": min(kept) >= 0.7,
    }


def speed(first: int) -> Aims:
    def steps(program: str, seed: int, options: str) -> list[float]:
        Path("timed.yaml").unlink(missing_ok=True)
        body = run(program, f"swim evolve --seed {seed} {options} --out timed.yaml")
        network = run(program, f"swim train timed.yaml --generations 10 --seed {seed}")
        return [body["parts"], body["seconds"], network["seconds"]]

    programs = (os.environ["MORPHEME_BEFORE"], PROGRAM)
    cases = [*((seed, "") for seed in range(first, first + 5)), (first, "--fewest-parts 6 --most-parts 6")]
    times = [[steps(program, *case) for program in programs] for case in cases]
    rows = [
        [f"{seed} {options}".strip(), f"{old[0]}, {new[0]}"]
        + [f"{old[step]:.1f} s, {new[step]:.1f} s ({new[step] / old[step]:.2f})" for step in (1, 2)]
        for (seed, options), (old, new) in zip(cases, times)
    ]
    print_table(["seed", "parts: before, now", "step one", "step two"], rows)
    shares = {step: sum(new[step] for _, new in times) / sum(old[step] for old, _ in times) for step in (1, 2)}
    return {f"step {step} takes {share:.2f} of the time": share <= 0.5 for step, share in shares.items()}


def main() -> int:
    studies = {"grammar": grammar, "encodings": encodings, "swimmers": swimmers, "speed": speed}
    if len(sys.argv) < 3 or sys.argv[1] not in studies:
        sys.exit(__doc__)
    os.makedirs(sys.argv[2], exist_ok=True)
    os.chdir(sys.argv[2])
    aims = studies[sys.argv[1]](int(sys.argv[3]) if len(sys.argv) > 3 else 301)
    print()
    for finding, met in aims.items():
        print(f"- {finding}{'' if met else ' (short of the aim)'}")
    return 0 if all(aims.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
