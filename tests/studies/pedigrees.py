"""Reads the tables of `morpheme run`, and measures a life cycle from its pedigree."""

import csv
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from statistics import mean, variance

from runner import TICKS_PER_MINUTE

TICKS_PER_SECOND = 30
Row = dict[str, str]


def table(path: Path) -> list[Row]:
    with path.open() as rows:
        return list(csv.DictReader(rows))


@dataclass
class Life:
    """One row of a pedigree."""

    born: int
    died: int | None
    female: bool
    region: str
    loci: dict[str, list[str]]
    parents: list["Life"]
    children: int = 0

    def __post_init__(self) -> None:
        # The mean over its lines of descent. The `generation` column follows the longest.
        self.generation: float = 1 + mean(one.generation for one in self.parents) if self.parents else 0
        for parent in self.parents:
            parent.children += 1

    def lives_at(self, minute: float) -> bool:
        tick = minute * TICKS_PER_MINUTE
        return self.born <= tick and (self.died is None or self.died > tick)


def pedigree(path: Path) -> list[Life]:
    lives: dict[str, Life] = {}
    for row in table(path):
        lives[row["id"]] = Life(
            int(row["origin_time"]),
            int(row["destruction_time"]) if row["destruction_time"] else None,
            row["sex"] == "female",
            row["region"],
            {key.removeprefix("locus_"): cell.split("|") for key, cell in row.items() if key.startswith("locus_")},
            [lives[row[parent]] for parent in ("mother", "father") if row[parent]],
        )
    return list(lives.values())


def born_between(lives: list[Life], first: float, last: float) -> list[Life]:
    """In minutes. Leave a lifetime after `last`, so that all their children are counted."""
    return [one for one in lives if first <= one.born / TICKS_PER_MINUTE < last and one.parents]


def generations_at(lives: list[Life], minute: float) -> float:
    return mean(one.generation for one in lives if one.lives_at(minute))


def variance_in_children(lives: list[Life]) -> float:
    return variance(one.children for one in lives)


def life_table(lives: list[Life], first: float, last: float, seconds: float) -> dict[str, list[float]]:
    """By age in steps of `seconds`, for those born between two minutes, as life_cycle.slim takes it."""

    def age(life: Life, tick: int) -> int:
        return round((tick - life.born) / TICKS_PER_SECOND / seconds)

    cohort = [one for one in born_between(lives, first, last) if one.died is not None]
    members = {id(one) for one in cohort}
    ends = [age(one, one.died or 0) for one in cohort]
    ages = range(max(ends) + 1)
    alive = [sum(end >= step for end in ends) for step in ages] + [0]
    litters = Counter((id(one.parents[0]), one.born) for one in lives if one.parents)
    mothers = [0.0 for _ in ages]
    fathers = [0.0 for _ in ages]
    for child in lives:
        for parent, rates in zip(child.parents, (mothers, fathers)):
            if id(parent) in members:
                step = min(age(parent, child.born), ages[-1])
                rates[step] += 2 / alive[step] / litters[id(child.parents[0]), child.born]
    sizes = Counter(litters.values())
    return {
        "SURVIVAL": [alive[step + 1] / alive[step] for step in ages],
        "MOTHERS": mothers,
        "FATHERS": fathers,
        "LITTERS": [float(sizes[size]) for size in range(1, max(sizes) + 1)],
    }
