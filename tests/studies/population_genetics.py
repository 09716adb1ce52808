"""Sets the desk beside theory, and beside SLiM on the life cycle that the desk's pedigree shows."""

import math
import subprocess
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from statistics import mean, stdev

import pedigrees
from markdown import Figures, finding, table
from pedigrees import Life, Row, born_between, generations_at, life_table, pedigree, variance_in_children
from runner import Result, file_of, kept, on_all_cores, run_desk

FIRST_SEED = 701
SLIM_RUNS = 20
HERD = "base: default\ncreatures: [{word: SHEEP, count: 80%s}]\n"
SHORES = """base: islands
markers: 200
regions: [{name: west, at: [85, 80], size: [170, 160]}, {name: east, at: [255, 80], size: [170, 160]}]
mutation: {scale: 0}
"""
# Each has its text, its minutes and its number of seeds.
DESKS = {
    "neutral": (
        HERD % ", genotype: {p: A/a, q: A/a, r: A/a}"
        + "markers: 1000\nloci:\n"
        + "".join(f"  - {{name: {name}, alleles: [A, a], chromosome: 1, at: {at}}}\n" for name, at in zip("pqr", (0, 5, 20))),
        60,
        10,
    ),
    "sweep": (
        HERD % "" + "loci: [{name: p, alleles: {A: 0.25, a: 0.75}, effects: {A/A: {hunger: 0.6}, A/a: {hunger: 0.8}}}]",
        60,
        20,
    ),
    "lethal": (HERD % ", genotype: {p: A/a}" + "loci: [{name: p, alleles: [A, a], effects: {A/A: {lifespan: 0}}}]", 40, 10),
    "ruler": (SHORES, 60, 6),
    "open": (SHORES + "events: [{minute: 0, remove: hole}]", 60, 6),
    # Sixteen creatures with short lives and no wants.
    "small": (
        """desk: {width: 70, height: 60}
creatures: [{word: TREE, count: 16}]
furniture: []
population: {limit: 16, bodies: 1}
paper: {sheets: 4, delay: 2}
food: {paper: 3}
needs: {thirst: 100000, tiredness: 100000}
life: {span: 70, maturity: 8}
breeding: {gestation: 6, recovery: 4}
mutation: {scale: 0}
loci: [{name: p, alleles: {A: 0.2, a: 0.8}}]""",
        60,
        400,
    ),
}


@dataclass
class DeskRun:
    result: Result
    series: list[Row]
    lives: list[Life]

    def at(self, minute: float, column: str) -> float:
        return float(min(self.series, key=lambda row: abs(float(row["minutes"]) - minute))[column])


def desk_run(name: str, seed: int) -> DeskRun:
    text, minutes, _ = DESKS[name]
    result = run_desk(file_of(text), minutes, seed, "csv", "pedigree")
    return DeskRun(result, pedigrees.table(result["csv"])[::12], pedigree(result["pedigree"]))


@cache
def desk_runs(name: str) -> list[DeskRun]:
    return on_all_cores(lambda seed: desk_run(name, seed), range(FIRST_SEED, FIRST_SEED + DESKS[name][2]))


def cohort_of(runs: list[DeskRun], first: float = 10, last: float = 45) -> list[Life]:
    return [one for run in runs for one in born_between(run.lives, first, last)]


def head_count(runs: list[DeskRun]) -> float:
    return mean(float(row["population"]) for run in runs for row in run.series[10:])


# By minute: generations, frequency, He, D at 5 and at 20 cM, and F_ST.
SlimRun = dict[float, list[float]]


def slim_runs(like: list[DeskRun], count: int = SLIM_RUNS, seconds: int = 30, **given: float | list[float]) -> list[SlimRun]:
    demes = given.setdefault("DEMES", 1)
    assert isinstance(demes, int)
    constants = {
        **life_table([one for run in like[:20] for one in run.lives], 10, 45, seconds),
        "SIZE": head_count(like) / demes,
        "FOUNDERS": like[0].result["founders"] // demes,
        "STEPS": 3600 // seconds,
        "EVERY": 300 // seconds,
        "MIGRATION": 0.0,
        "FREQUENCY": 0.5,
        "VIABILITY": [1.0, 1.0, 1.0],
        "MARKERS": 0,
        **given,
    }
    command = ["slim"]
    for name, value in constants.items():
        command += ["-d", f"{name}=c({str(value).strip('[]')})"]

    def one(seed: int) -> SlimRun:
        whole = [*command, "-s", str(seed), str(Path(__file__).with_name("life_cycle.slim"))]
        text = kept(" ".join(whole), lambda: subprocess.check_output(whole, text=True))
        rows = [[float(cell) for cell in line.split()[1:]] for line in text.splitlines() if line.startswith("ROW")]
        return {row[0] * seconds / 60: row[1:] for row in rows}

    return on_all_cores(one, range(FIRST_SEED, FIRST_SEED + count))


def spread(values: Iterable[float]) -> str:
    """The mean, and two standard errors."""
    numbers = list(values)
    return f"{mean(numbers):.3f} ± {2 * stdev(numbers) / math.sqrt(len(numbers)):.3f}"


def generations(runs: list[DeskRun], minute: float) -> float:
    return mean(generations_at(run.lives, minute) for run in runs)


def effective_size(runs: list[DeskRun]) -> float:
    return mean(run.at(60, "ne") for run in runs)


def drift() -> str:
    runs = desk_runs("neutral")
    slim = slim_runs(runs, MARKERS=200)
    size = head_count(runs)
    shown = table(
        ["minute", "generations", "textbook, by head count", "by the pedigree", "desk", "SLiM"],
        [
            (
                minute,
                f"{generations(runs, minute):.1f}",
                mean(run.at(0, "he") for run in runs) * (1 - 1 / (2 * size)) ** generations(runs, minute),
                mean(0.5 * (1 - run.at(minute, "kinship")) for run in runs),
                spread(run.at(minute, "he") for run in runs),
                spread(run[minute][2] for run in slim),
            )
            for minute in (20, 40, 60)
        ],
    )
    gaps = [abs(run.at(60, "he") - run.at(0, "he") * (1 - run.at(60, "kinship"))) for run in runs]
    inside = [run.at(60, "markers_in_band") for run in runs]
    errors = [
        abs(terms["change"] - sum(terms[term] for term in ("within", "between", "transmission")))
        for run in runs
        for terms in run.result["genetics"]["price"].values()
    ]
    variance = variance_in_children(cohort_of(runs))
    return (
        shown
        + finding(f"No run ends more than {max(gaps):.3f} from its starting He times (1 - kinship)", max(gaps) < 0.02)
        + finding(f"The drift band holds {min(inside):.1%} to {max(inside):.1%} of the markers", min(inside) > 0.9)
        + finding(f"The terms of the Price equation add up to the change, within {max(errors):.0e}", max(errors) < 1e-9)
        + finding(
            f"There are {size:.0f} creatures alive, and they drift as an ideal population of {effective_size(runs):.0f} would",
            effective_size(runs) < size / 2,
        )
        + finding(f"F_IS is {spread(run.at(60, 'fis') for run in runs)}")
        + finding(f"The number of a creature's children has a variance of {variance:.1f}, where the textbook assumes 2")
    )


def haldane(centimorgans: float) -> float:
    return (1 - math.exp(-centimorgans / 50)) / 2


def decayed(recombination: float, count: float) -> float:
    """From founders who are all double heterozygotes, so that the first generation loses twice its share."""
    return 0.25 * (1 - 2 * recombination) * math.pow(1 - recombination, count - 1)


def disequilibrium(lives: list[Life], minute: float, other: str) -> float:
    gametes = [(one.loci["p"][copy], one.loci[other][copy]) for one in lives if one.lives_at(minute) for copy in (0, 1)]
    return mean(pair == ("A", "A") for pair in gametes) - math.prod(mean(pair[i] == "A" for pair in gametes) for i in (0, 1))


def mendel() -> str:
    runs = desk_runs("neutral")
    meioses = [
        ({name: pair[copy] for name, pair in child.loci.items()}, parent.loci)
        for run in runs
        for child in run.lives
        for copy, parent in enumerate(child.parents)
    ]
    impossible = sum(gamete[name] not in parent[name] for gamete, parent in meioses for name in gamete)
    mixed = [gamete["p"] == "A" for gamete, parent in meioses if len(set(parent["p"])) == 2]
    rows = []
    for other, apart in (("q", 5), ("r", 20)):
        crossed = [
            parent["p"].index(gamete["p"]) != parent[other].index(gamete[other])
            for gamete, parent in meioses
            if len(set(parent["p"])) == len(set(parent[other])) == 2
        ]
        rows.append([f"{apart} cM", spread(crossed), haldane(apart)])
    return (
        table(["loci apart", "recombinant gametes", "Haldane's formula"], rows)
        + finding(f"Of {len(meioses):,} gametes, {impossible} have an allele that the parent lacks", impossible == 0)
        + finding(f"Heterozygotes pass on the first of their alleles in a share of {spread(mixed)}", abs(mean(mixed) - 0.5) < 0.02)
    )


def linkage() -> str:
    runs = desk_runs("neutral")
    slim = slim_runs(runs)
    return table(
        ["apart", "minute", "textbook", "the same with drift", "desk", "SLiM"],
        [
            (
                f"{apart} cM",
                minute,
                expected := decayed(haldane(apart), generations(runs, minute)),
                expected * mean(1 - run.at(minute, "kinship") for run in runs),
                spread(disequilibrium(run.lives, minute, other) for run in runs),
                spread(run[minute][column] for run in slim),
            )
            for other, apart, column in (("q", 5, 3), ("r", 20, 4))
            for minute in (10, 30, 60)
        ],
    )


def selected(frequency: float, fitness: list[float], count: float) -> float:
    """After so many generations of the textbook's recursion, and between two in a straight line."""
    p, q = frequency, 1 - frequency
    after = (p * p * fitness[2] + p * q * fitness[1]) / (p * p * fitness[2] + 2 * p * q * fitness[1] + q * q * fitness[0])
    return p + count * (after - p) if count <= 1 else selected(after, fitness, count - 1)


def selection(name: str, start: float, fitness: list[float], minutes: Iterable[int]) -> str:
    runs = desk_runs(name)
    slim = slim_runs(desk_runs("neutral"), FREQUENCY=start, VIABILITY=fitness)
    return table(
        ["minute", "generations", "theory", "desk", "SLiM"],
        [
            (
                minute,
                f"{generations(runs, minute):.1f}",
                selected(start, fitness, generations(runs, minute)),
                spread(run.at(minute, "allele_frequency") for run in runs),
                spread(run[minute][1] for run in slim),
            )
            for minute in minutes
        ],
    )


def sweep() -> str:
    cohort = cohort_of(desk_runs("sweep"), 5, 25)
    children = [mean(one.children for one in cohort if one.loci["p"].count("A") == copies) for copies in range(3)]
    ends = [run.at(60, "allele_frequency") for run in desk_runs("sweep")]
    return (
        selection("sweep", 0.25, [count / max(children) for count in children], (10, 20, 40, 60))
        + finding("With no, one and two copies, creatures had {:.2f}, {:.2f} and {:.2f} children".format(*children))
        + finding(f"Single runs end anywhere from {min(ends):.2f} to {max(ends):.2f}", mean(ends) > 0.5)
    )


def lethal() -> str:
    carried = sum(run.at(40, "allele_frequency") > 0 for run in desk_runs("lethal"))
    shown = selection("lethal", 0.5, [1.0, 1.0, 0.0], (10, 20, 40))
    return shown + finding(f"After 40 minutes it still lingers in carriers on {carried} of 10 desks", carried >= 7)


def migration() -> str:
    rows = []
    for name, label in (("open", "open desk"), ("ruler", "a chasm and one ruler")):
        runs = desk_runs(name)
        cohort = cohort_of(runs)
        # The share of parents who end their lives on the other shore from their own parents.
        moved = sum(one.children * (one.region != parent.region) for one in cohort for parent in one.parents)
        rate = moved / sum(2 * one.children for one in cohort)
        count = generations(runs, 60)
        each = effective_size(runs) / 2
        # Identity within and between two demes, generation by generation.
        within = between = 0.0
        together = 1 - 2 * rate * (1 - rate)
        for _ in range(round(count)):
            drawn = 1 / (2 * each) + (1 - 1 / (2 * each)) * within
            within, between = together * drawn + (1 - together) * between, (1 - together) * drawn + together * between
        slim = slim_runs(runs, DEMES=2, MIGRATION=rate, MARKERS=200)
        desk = spread(run.at(60, "fst") for run in runs)
        rows.append((label, rate, f"{each:.0f}", (within - between) / (1 - between), desk, spread(run[60][5] for run in slim)))
    return table(["between the shores", "migration", "Ne of a shore", "theory", "desk", "SLiM"], rows)


def fixation() -> str:
    runs = desk_runs("small")
    desk = [float([row for row in run.series if row["allele_frequency"]][-1]["allele_frequency"]) for run in runs]
    slim = [run[max(run)][1] for run in slim_runs(runs, len(runs), 10, FREQUENCY=0.2) if run]
    shown = table(
        ["", "runs", "fixed", "lost", "neither", "share fixed"],
        [
            (name, len(ends), ends.count(1), ends.count(0), sum(0 < end < 1 for end in ends), ends.count(1) / len(ends))
            for name, ends in (("desk", desk), ("SLiM", slim))
        ],
    )
    margin = 1.96 * math.sqrt(0.2 * 0.8 / len(runs))
    decided = desk.count(1) / (desk.count(0) + desk.count(1))
    return (
        shown
        + finding(f"Theory gives a share of 0.2 ± {margin:.3f}", abs(decided - 0.2) < margin)
        + finding(f"{sum(run.result['population'] == 0 for run in runs)} desks died out")
    )


def study() -> Figures:
    """The desk beside the textbook and SLiM."""
    return {part.__name__: part() for part in (mendel, drift, fixation, sweep, lethal, migration, linkage)}
