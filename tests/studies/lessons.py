"""What the lessons in genetics and the shipped experiments show."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from statistics import mean

from markdown import Figures, finding, table
from runner import Result, call


def ends_of(results: list[Result]) -> str:
    def over_seeds(treatment: int, key: str) -> str:
        return f"{mean(result['treatments'][treatment][key] for result in results) + 0:.2f}"

    return "; ".join(
        f"{treatment['name']}: {over_seeds(i, 'start')} to {over_seeds(i, 'end')}"
        + ("" if treatment["theory"] is None else f" ({over_seeds(i, 'theory')})")
        for i, treatment in enumerate(results[0]["treatments"])
    )


def in_genetics() -> Figures:
    """Each lesson in genetics on ten seeds."""
    # Each has all the cores to itself, so that its time is what a class would wait.
    names = [listed["lesson"] for listed in call("lesson")["lessons"]]
    results = {name: [call(f"lesson {name} --seed {seed}", 0) for seed in range(901, 911)] for name in names}
    shown = {name: sum(result["shown"] for result in own) for name, own in results.items()}
    slowest = max(result["seconds"] for own in results.values() for result in own)
    return {
        "genetics": table(
            ["lesson", "effect shown", "the measure from start to end (theory's end in brackets)"],
            ([f"`{name}`", f"{shown[name]} of 10", ends_of(own)] for name, own in results.items()),
        )
        + finding(f"Each shows its effect on at least {min(shown.values())} of the 10 seeds", min(shown.values()) >= 9)
        + finding(f"The slowest run took {slowest:.0f} s", slowest < 60)
    }


@dataclass(frozen=True)
class Page:
    """How an experiment's page shows it."""

    # The title and the decimals of each measure.
    measures: dict[str, tuple[str, int]]
    # What its text concludes: that the first measure is higher in one treatment than in another.
    orders: tuple[tuple[str, str], ...]
    # If treatments are named by two factors, what stands between them. The second factor then gives the rows.
    crossed: str = ""


ALIVE = {"population": ("alive", 0)}
LAND = {"gene_land": ("land gene", 2), **ALIVE}
MEAT = {"gene_carnivore": ("carnivore gene", 2), **ALIVE}
FOOD = {"food_gathered": ("food gathered", 1), **ALIVE}
PAGES = {
    "rings": Page({"distance": ("distance", 1)}, (("snake", "ring"),)),
    "mutation": Page(
        {"distance": ("the champion's distance", 1), "mean_distance": ("the population's mean", 1)},
        (("0.025", "0"), ("0.025", "0.3")),
    ),
    "niches": Page(
        {"size_above": ("size above", 2), "size_below": ("size below", 2), "above": ("prey above, of 50", 0)},
        (("no predators", "predators"),),
    ),
    "flood": Page(LAND, (("dry", "flood"),)),
    "famine": Page(MEAT, (("famine", "plenty"),)),
    "minds": Page({**FOOD, "deaths_thirst": ("deaths from thirst", 1)}, (("crisp", "fuzzy"),)),
    "breeding": Page(FOOD, (("once, nearest", "well fed, nearest"), ("well fed, nearest", "any time, nearest")), ", "),
    "first-steps": Page({"stride_land": ("speed on land", 1), **ALIVE}, (("Lamarck", "Darwin"), ("Darwin", "neither"))),
    "red-queen": Page(
        {
            "replacements": ("replacements", 1),
            "resists_past": ("resistance to past typos", 2),
            "resists_present": ("resistance to present typos", 2),
        },
        (("typos", "no typos"),),
    ),
    "islands": Page({"species": ("species", 1), "diversity": ("diversity", 2)}, ()),
    "slow-famine": Page(MEAT, (("famine", "no mutation"), ("no mutation", "no famine"))),
    "radiation": Page(
        {"species": ("species", 1), "gene_sd_land": ("standard deviation of the land gene", 2), **ALIVE},
        (("only the alike", "anyone may mate"),),
    ),
    "rising-flood": Page(LAND, (("no flood", "no mutation"), ("no mutation", "slow flood"), ("no mutation", "sudden flood"))),
    "variants": Page(
        {"other_words": ("the variant's share", 2)},
        (("dry: more land", "dry: less land"), ("flood: less land", "flood: more land")),
        ": ",
    ),
}


def estimate(figure: Result, decimals: int, sign: str = "") -> str:
    def number(key: str) -> str:
        return f"{figure[key]:{sign}.{decimals}f}"

    if figure["mean"] is None:
        return ""
    return number("mean") if figure["low"] is None else f"{number('mean')} ({number('low')} to {number('high')})"


def is_clear(difference: Result) -> bool:
    return difference["adjusted_low"] is not None and difference["adjusted_low"] * difference["adjusted_high"] > 0


def plain_table(page: Page, treatments: dict[str, Result]) -> str:
    first, (_, first_decimals) = next(iter(page.measures.items()))

    def row(name: str, treatment: Result) -> list[str]:
        measures = treatment["measures"]
        cells = [estimate(measures[key], decimals) for key, (_, decimals) in page.measures.items()]
        difference = measures[first].get("difference")
        verdict = estimate(difference, first_decimals, "+") + (", clear" if is_clear(difference) else "") if difference else ""
        died = f" ({treatment['extinct']} of {treatment['runs']} died out)" if treatment["extinct"] else ""
        return [name + died, cells[0], verdict, *cells[1:]]

    titles = [title for title, _ in page.measures.values()]
    return table(["", titles[0], "difference from the first row", *titles[1:]], (row(*each) for each in treatments.items()))


def crossed_tables(page: Page, treatments: dict[str, Result]) -> Iterable[str]:
    cells = {tuple(name.split(page.crossed)): treatment["measures"] for name, treatment in treatments.items()}
    columns, rows = (list(dict.fromkeys(factor)) for factor in zip(*cells))
    for key, (title, decimals) in page.measures.items():
        yield table(
            [title, *columns],
            ([row, *(estimate(cells[one, row][key], decimals) if (one, row) in cells else "" for one in columns)] for row in rows),
        )
    differences = [measures[next(iter(page.measures))].get("difference") for measures in cells.values()][1:]
    clear = sum(map(is_clear, differences))
    yield finding(f"{clear} of the first table's {len(differences)} differences from its first cell are clear")


def experiments() -> Figures:
    """The shipped experiments, as `morpheme sweep` runs them."""
    figures = {}
    for name, page in PAGES.items():
        sweep = call(f"sweep {name} --out sweep-{name}", 0)
        treatments = {re.sub(r"[\w.]+=", "", one["name"]).replace("_", " "): one for one in sweep["treatments"]}
        figures[name] = "".join(crossed_tables(page, treatments)) if page.crossed else plain_table(page, treatments)
        means = {label: one["measures"][next(iter(page.measures))]["mean"] for label, one in treatments.items()}
        for higher, lower in page.orders:
            if None in (means[higher], means[lower]) or means[higher] <= means[lower]:
                figures[name] += finding(f"“{higher}” does not end above “{lower}”", False)
    return figures
