"""Runs the desks that start from one word, each beside its controls, and prints Markdown tables.

Usage: one_word.py FOLDER [RUNS [DESK ...]]

RUNS is 1 to 10, and 10 unless given: five words on one seed, then the same words on another. All ten
runs of all four desks take about two hours of one core. FOLDER keeps each finished run, so a second
call goes on from them. MORPHEME may name the program.
"""

import os
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from desk_runs import Result, kept_run
from pedigrees import table

# None of these words played a part in tuning its desk.
GRAZERS = ["ELDER", "TAPIR", "RIDER", "TIMBER", "PIER"]
MIDDLING = ["SLOTH", "CHIMP", "SHREW", "DINGO", "GOOSE"]
WALKERS = ["PETER", "LEDGER", "SPIRE", "TREES", "BERET"]
FOUNDERS = {"rising-flood": GRAZERS, "slow-famine": GRAZERS, "first-steps": WALKERS, "radiation": MIDDLING}
SEEDS = [301, 302]
TICKS_PER_MINUTE = 1800


@dataclass(frozen=True)
class Desk:
    """A shipped desk, and the lines of a scenario that change it."""

    name: str
    base: str
    minutes: int
    changes: str = ""


FLOOD = Desk("flood", "rising-flood", 600)
FAMINE = Desk("famine", "slow-famine", 600)
NO_FLOOD = Desk("no-flood", "rising-flood", 600, "events: []")
NO_FAMINE = Desk("no-famine", "slow-famine", 600, "events: []")
FLOOD_OF_CLONES = Desk("flood-of-clones", "rising-flood", 600, "mutation: {scale: 0}")
STEPS = Desk("steps", "first-steps", 600)
STEPS_OF_CLONES = Desk("steps-of-clones", "first-steps", 600, "mutation: {scale: 0}")
RADIATION = Desk("radiation", "radiation", 900)
FREE_MATING = Desk("free-mating", "radiation", 900, "breeding: {distance: 1, with: random}\nmutation: {choosiness: 0}")


def run(desk: Desk, word: str, seed: int) -> Result:
    """The run's JSON, with the path of its pedigree under `pedigree`."""
    scenario = Path(sys.argv[1]) / f"{desk.name}-{word}-{seed}.yaml"
    family = scenario.with_suffix(".pedigree")
    scenario.write_text(f"base: {desk.base}\ncreatures: [{{word: {word}, count: 80}}]\n{desk.changes}\n")
    options = ["--pedigree", str(family), "--minutes", str(desk.minutes), "--seed", str(seed)]
    return {**kept_run(scenario, str(scenario), *options), "pedigree": family}


def gene(result: Result, name: str) -> str:
    start = f"{result['genes_at_start'][name]:.2f}"
    return f"{start} to {result['genes'][name]:.2f}" if result["population"] else "died out"


def speed(result: Result, medium: str) -> str:
    start = f"{result['speed_at_start'][medium]:.1f}"
    return f"{start} to {result['speed'][medium]:.1f}" if result["population"] else "died out"


def lasting_species(result: Result) -> str:
    """Those with 20 members or more that have existed for 90 minutes."""
    return ", ".join(
        f"{one['members']} with land {one['genes']['land']:.2f}"
        for one in result["largest_species"]
        if one["members"] >= 20 and result["ticks"] - one["since"] >= 90 * TICKS_PER_MINUTE
    )


def hybrids(result: Result) -> str:
    return f"{result['hybrids']['count']} of {result['hybrids']['among']}"


def land_fifths(result: Result) -> str:
    """How many of the living have a land gene in each fifth of its range."""
    genes = [float(row["gene_land"]) for row in table(result["pedigree"]) if not row["destruction_time"]]
    return ", ".join(str(sum(min(4, int(5 * gene)) == fifth for gene in genes)) for fifth in range(5))


def alive(result: Result) -> str:
    return str(result["population"])


Column = tuple[str, Desk, Callable[[Result], str]]
TABLES: dict[str, list[Column]] = {
    "rising-flood": [
        ("alive", FLOOD, alive),
        ("land gene", FLOOD, lambda result: gene(result, "land")),
        ("speed in coffee", FLOOD, lambda result: speed(result, "coffee")),
        ("land gene with no flood", NO_FLOOD, lambda result: gene(result, "land")),
        ("land gene with no mutation", FLOOD_OF_CLONES, lambda result: gene(result, "land")),
    ],
    "slow-famine": [
        ("alive", FAMINE, alive),
        ("carnivore gene", FAMINE, lambda result: gene(result, "carnivore")),
        ("carnivore gene with no famine", NO_FAMINE, lambda result: gene(result, "carnivore")),
    ],
    "first-steps": [
        ("alive", STEPS, alive),
        ("speed on land", STEPS, lambda result: speed(result, "land")),
        ("speed with no mutation", STEPS_OF_CLONES, lambda result: speed(result, "land")),
    ],
    "radiation": [
        ("lasting species", RADIATION, lasting_species),
        ("hybrids", RADIATION, hybrids),
        ("land gene by fifths when anyone may mate", FREE_MATING, land_fifths),
    ],
}


def main() -> None:
    if len(sys.argv) < 2 or any(name not in TABLES for name in sys.argv[3:]):
        sys.exit(__doc__)
    Path(sys.argv[1]).mkdir(parents=True, exist_ok=True)
    count = int(sys.argv[2]) if len(sys.argv) > 2 else 10
    for name in sys.argv[3:] or TABLES:
        columns = TABLES[name]
        rows = [(word, seed) for seed in SEEDS for word in FOUNDERS[name]][:count]
        desks = dict.fromkeys(desk for _, desk, _ in columns)
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            jobs = {(desk, row): pool.submit(run, desk, *row) for row in rows for desk in desks}
        print(f"| `{name}` | seed | {' | '.join(title for title, _, _ in columns)} |")
        print("| --- " * (len(columns) + 2) + "|")
        for row in rows:
            cells = " | ".join(show(jobs[desk, row].result()) for _, desk, show in columns)
            print(f"| {row[0]} | {row[1]} | {cells} |")
        print(flush=True)


if __name__ == "__main__":
    main()
