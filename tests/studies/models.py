"""What evolves on the three outer benches, on seeds that played no part in tuning."""

import math
from pathlib import Path
from statistics import median

from markdown import Figures, finding, table
from runner import Result, call, file_of, on_all_cores

GRAMMAR_SEEDS = range(301, 311)


def bar_creature(seed: int, name: str = "lsystem", options: str = "") -> Result:
    return call(f"grammar evolve --seed {seed} {options} --out {name}-{seed}.yaml --map {name}-{seed}-map.yaml")


def champions() -> str:
    def evolve(seed: int) -> list[Result]:
        champion = bar_creature(seed)
        return [champion, *(call(f"grammar expand lsystem-{seed}.yaml --fineness {steps}") for steps in (72, 120))]

    results = on_all_cores(evolve, GRAMMAR_SEEDS)
    rows = [
        [str(seed), f"{one['body_lengths']:.1f}", str(one["bars"]), f"{one['sliding']:.0%}", one["way"]]
        + [f"{finer['distance'] / (one['distance'] or math.nan):.0%}" for finer in others]
        + [str(len(one["map"])), str(one["restarts"])]
        for seed, (one, *others) in zip(GRAMMAR_SEEDS, results)
    ]
    titles = ["seed", "body lengths", "bars", "sliding", "way", "at a third of the step", "at a fifth", "cells"]
    movers = sum(one["body_lengths"] >= 5 for one, *_ in results)
    bars = median(one["bars"] for one, *_ in results)
    sliding = median(one["sliding"] for one, *_ in results)
    steady = sum(third["distance"] >= 0.9 * one["distance"] for one, third, _ in results)
    return (
        table([*titles, "restarts"], rows)
        + finding(f"{movers} of 10 go five body lengths or more", movers == 10)
        + finding(f"The median champion has {bars:g} bars, and slides {sliding:.0%} of its way", bars < 350 and sliding < 0.15)
        + finding(f"{steady} of 10 keep 90% of their distance at a third of the step", steady >= 9)
    )


def encodings() -> str:
    """Both get the same search, fitness, limits, seeds and generations."""
    published = "--generations 200 --fitness published --bar-cost 0 --search genetic --patience 0"
    arms = {"lsystem": "", "direct": "--encoding direct"}
    arms |= {f"published-{name}": f"{options} {published}" for name, options in arms.items()}
    results = on_all_cores(lambda seed: [bar_creature(seed, *arm) for arm in arms.items()], GRAMMAR_SEEDS)
    fields = {"score": ".1f", "body_lengths": ".1f", "distance": ".0f", "bars": ".0f", "sliding": ".0%"}
    rows = [
        [label, *(format(median(one[key] for one in arm), form) for key, form in fields.items())]
        + [f"{median(len(one['map']) for one in arm):g}", f"{median(one['evaluations'] for one in arm):.0f}"]
        + [str(sum(one["body_lengths"] >= 5 for one in arm))]
        for label, arm in zip(("L-system", "direct", "L-system, as published", "direct, as published"), zip(*results))
    ]
    titles = ["encoding", "score", "body lengths", "distance in bars", "bars", "sliding", "cells", "evaluations"]
    wins = [sum(result[at]["score"] > result[at + 1]["score"] for result in results) for at in (0, 2)]
    return table([*titles, "runs that go five body lengths"], rows) + finding(
        f"The L-system scores more on {wins[0]} of 10 seeds, and as published on {wins[1]}", min(wins) >= 7
    )


def grammar() -> Figures:
    """Bar creatures, by both encodings."""
    return {"champions": champions(), "encodings": encodings()}


def swimmers() -> Figures:
    """Swimmers, on paths that they have not seen."""

    def teach(seed: int) -> list[Result]:
        body = call(f"swim evolve --seed {seed} --out body-{seed}.yaml --map map-{seed}.yaml")
        call(f"swim train body-{seed}.yaml --path twisted-s --generations 20 --seed {seed} --out {seed}.yaml")
        ways = (f"{path} {control}" for control in ("", "--no-network") for path in ("spiral", "heart"))
        trips = [call(f"swim follow {seed}.yaml --path {way}") for way in ways]
        # The trial keeps its time, in ten times as many steps.
        fine = file_of(Path(f"body-{seed}.yaml").read_text("utf-8").replace("steps: 500 ", "steps: 5000 "))
        body["fine_speed"] = call(f"swim straight {fine} --time-step 0.005")["speed"]
        cells = [f"cell-{seed}-{cell['cell']}.yaml" for cell in body["map"]]
        for cell, file in zip(body["map"], cells):
            call(f"map map-{seed}.yaml --cell {cell['cell']} --out {file}")
        overlap = max(call(f"swim straight {file}")["overlap"] for file in cells)
        return [body, {"overlap": overlap}, *trips]

    def follows(trips: list[Result]) -> bool:
        return all(trip["completed"] >= 0.9 for trip in trips)

    seeds = range(311, 321)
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
    sizes = [body["parts"] for body, *_ in results]
    steered = sum(follows(result[2:4]) for result in results)
    bare = sum(follows(result[4:]) for result in results)
    return {
        "paths": table([*titles, "both, no network"], rows)
        + finding(f"{steered} of 10 follow both unseen paths, and {bare} do without a network", steered >= 9 and bare == 0)
        + finding(f"Each keeps {min(kept):.0%} of its speed or more at a tenth of the step", min(kept) >= 0.7)
        + finding(f"Parts overlap by {max(overlaps):.2f} of a radius at most", max(overlaps) <= 0.1)
        + finding(f"The champions have {min(sizes)} to {max(sizes)} parts", len(set(sizes)) >= 3 and median(sizes) < 10)
    }


def spotlights() -> Figures:
    """How often the swarm splits."""

    def splits(scenario: str) -> int:
        ends = on_all_cores(lambda seed: call(f"spotlights {scenario} --seed {seed} --generations 50"), range(201, 221))
        counts = [(end["above"]["count"], end["below"]["count"]) for end in ends]
        return sum(end["swarms"] == 2 and min(own) >= 0.15 * sum(own) for end, own in zip(ends, counts))

    crossed, apart = splits("default"), splits("apart")
    return {
        "splits": finding(f"{crossed} of 20 end as two swarms that each hold 15% or more of the prey", crossed >= 16)
        + finding(f"With the lights apart, {apart} do", apart <= 2)
    }
