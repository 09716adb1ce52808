"""The desks that start from one word, each beside its controls."""

from collections.abc import Callable
from dataclasses import dataclass
from statistics import median

import pedigrees
from markdown import Figures, finding, table
from runner import TICKS_PER_MINUTE, Result, file_of, on_all_cores, run_desk

# None of these words played a part in tuning its desk.
GRAZERS = ["ELDER", "TAPIR", "RIDER", "TIMBER", "PIER"]
MIDDLING = ["SLOTH", "CHIMP", "SHREW", "DINGO", "GOOSE"]
WALKERS = ["PETER", "LEDGER", "SPIRE", "TREES", "BERET"]
FOUNDERS = {"rising-flood": GRAZERS, "slow-famine": GRAZERS, "first-steps": WALKERS, "radiation": MIDDLING}
SEEDS = [301, 302]


@dataclass(frozen=True)
class Desk:
    """A shipped desk, and the lines of a scenario that change it."""

    base: str
    minutes: int
    changes: str = ""

    def rows(self) -> list[tuple[str, int]]:
        return [(word, seed) for seed in SEEDS for word in FOUNDERS[self.base]]


FLOOD = Desk("rising-flood", 600)
FAMINE = Desk("slow-famine", 600)
NO_FLOOD = Desk("rising-flood", 600, "events: []")
NO_FAMINE = Desk("slow-famine", 600, "events: []")
FLOOD_OF_CLONES = Desk("rising-flood", 600, "mutation: {scale: 0}")
STEPS = Desk("first-steps", 600)
STEPS_OF_CLONES = Desk("first-steps", 600, "mutation: {scale: 0}")
RADIATION = Desk("radiation", 900)
FREE_MATING = Desk("radiation", 900, "breeding: {distance: 1, with: random}\nmutation: {choosiness: 0}")


def runs_of(desk: Desk) -> list[Result]:
    def run(row: tuple[str, int]) -> Result:
        scenario = f"base: {desk.base}\ncreatures: [{{word: {row[0]}, count: 80}}]\n{desk.changes}"
        return run_desk(file_of(scenario), desk.minutes, row[1], "pedigree")

    return on_all_cores(run, desk.rows())


def gene(result: Result, name: str) -> str:
    start = f"{result['genes_at_start'][name]:.2f}"
    return f"{start} to {result['genes'][name]:.2f}" if result["population"] else "died out"


def speed(result: Result, medium: str) -> str:
    start = f"{result['speed_at_start'][medium]:.1f}"
    return f"{start} to {result['speed'][medium]:.1f}" if result["population"] else "died out"


def lasting(result: Result) -> list[Result]:
    """The species with 20 members or more that have existed for 90 minutes."""
    old = result["ticks"] - 90 * TICKS_PER_MINUTE
    return [one for one in result["largest_species"] if one["members"] >= 20 and one["since"] <= old]


def lasting_species(result: Result) -> str:
    return ", ".join(f"{one['members']} with land {one['genes']['land']:.2f}" for one in lasting(result))


def hybrids(result: Result) -> str:
    return f"{result['hybrids']['count']} of {result['hybrids']['among']}"


def land_fifths(result: Result) -> str:
    """How many of the living have a land gene in each fifth of its range."""
    genes = [float(row["gene_land"]) for row in pedigrees.table(result["pedigree"]) if not row["destruction_time"]]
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


def shifts(desk: Desk, control: Desk, name: str) -> list[float]:
    """How much higher a gene ends in each run that lasts than in the control with the same word and seed."""
    pairs = zip(runs_of(desk), runs_of(control))
    return [a["genes"][name] - b["genes"][name] for a, b in pairs if a["population"] and b["population"]]


def median_gain(desk: Desk, medium: str) -> float:
    """A herd that dies out counts as 0."""
    return float(median((one["speed"][medium] or 0) / one["speed_at_start"][medium] for one in runs_of(desk)))


def study() -> Figures:
    """The four desks that start from one word, for 10 or 15 hours each."""
    figures = {}
    for name, columns in TABLES.items():
        cells = [[show(result) for result in runs_of(desk)] for _, desk, show in columns]
        titles = [f"`{name}`", "seed", *(title for title, _, _ in columns)]
        figures[name] = table(titles, ([*row, *own] for row, *own in zip(columns[0][1].rows(), *cells)))
    swimmers = sum(shift <= -0.35 for shift in shifts(FLOOD, NO_FLOOD, "land"))
    eaters = sum(shift >= 0.35 for shift in shifts(FAMINE, NO_FAMINE, "carnivore"))
    stroke, gain = median_gain(FLOOD, "coffee"), median_gain(STEPS, "land")
    splits = sum(len(lasting(one)) >= 2 for one in runs_of(RADIATION))
    figures["rising-flood"] += finding(f"In {swimmers} of 10 the land gene ends 0.35 or more under the dry desk's", swimmers >= 8)
    figures["rising-flood"] += finding(f"The median herd swims {stroke:.2f} times as fast as it began", stroke >= 1.5)
    figures["slow-famine"] += finding(f"In {eaters} of 10 the carnivore gene ends 0.35 or more above the control's", eaters >= 8)
    figures["first-steps"] += finding(f"The median run becomes {gain:.1f} times as quick", gain >= 2)
    figures["radiation"] += finding(f"{splits} of 10 end with two lasting species or more", splits >= 8)
    figures["headline"] = finding(
        f"From one word, in ten trials each, a rising flood turned walkers to the water {swimmers} times, a slow famine made "
        f"meat eaters {eaters} times, and one species became two {splits} times. Clumsy walkers became {gain:.1f} times as quick"
    )
    return figures
