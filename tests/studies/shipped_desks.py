"""Whether the shipped desks live on, and the default desk keeps its hunters and has room for a typed word."""

from functools import partial

import pedigrees
from markdown import Figures, finding, table
from runner import ROOT, Result, call, file_of, on_all_cores, run_desk

# None of these words and seeds played a part in tuning.
SEEDS = range(601, 611)
WORDS = "WATER PHONE HAPPY APPLE BOOK FROG BIRD PINK SOUND DANCE PAPA STONE FLOWER SCHOOL STAR HONEY TRUCK SPACE RABBIT WIND"


def three_hours(seed: int) -> Result:
    """The run's JSON, with the share of the last half hour's deaths that blows caused under `blows`."""
    result = run_desk("default", 180, seed, "csv", "save")
    before = min(pedigrees.table(result["csv"]), key=lambda row: abs(float(row["minutes"]) - 150))
    deaths = {cause: count - int(before[f"deaths_{cause}"]) for cause, count in result["deaths"].items()}
    return {**result, "blows": deaths["killed"] / max(1, sum(deaths.values()))}


def descendants(word: str) -> int:
    """Of ten released as the word box does. A mind of their own, with the usual rules, marks them."""
    release = f"{{minute: 2, release: {{word: {word}, count: 10, at: [150, 85], mind: typed}}}}"
    scenario = file_of(f"base: default\nminds: {{typed: {{}}}}\nevents: [{release}]")
    return int(run_desk(scenario, 12, SEEDS.stop + WORDS.split().index(word))["minds"]["typed"])


def hunters(result: Result) -> int:
    return sum(
        int(one["members"])
        for one in result["largest_species"]
        if one["members"] >= 4 and min(one["genes"]["carnivore"], one["genes"]["attack"]) >= 0.5
    )


def default_desk() -> str:
    hours = on_all_cores(three_hours, SEEDS)
    days = on_all_cores(lambda early: call(f"run {early['save']} --minutes {21 * 60}"), hours)
    lasting = sum(count > 0 for count in on_all_cores(descendants, WORDS.split()))
    hunted = sum(one["species"] >= 3 and hunters(one) > 0 and one["blows"] >= 0.1 for one in hours)
    living = sum(one["population"] > 0 for one in days)
    titles = ["seed", "after 3 hours: alive", "species", "hunters", "deaths from blows", "after 24 hours: alive", "species"]
    rows = (
        [seed, early["population"], early["species"], hunters(early), f"{early['blows']:.0%}"]
        + [late["population"], late["species"], hunters(late)]
        for seed, early, late in zip(SEEDS, hours, days)
    )
    return (
        table([*titles, "hunters"], rows)
        + finding(f"After three hours, {hunted} of 10 have three species, hunters, and a tenth of deaths from blows", hunted >= 8)
        + finding(f"{living} of 10 live a whole day, and {sum(hunters(one) > 0 for one in days)} then have hunters", living == 10)
        + finding(f"{lasting} of 20 typed words have descendants ten minutes later", lasting >= 15)
    )


def every_desk() -> str:
    names = sorted(path.stem for path in (ROOT / "resources/scenarios").iterdir())
    desks = {name: on_all_cores(partial(run_desk, name, 60), range(201, 211)) for name in names}

    def span(runs: list[Result], key: str) -> str:
        values = [run[key] or 0 for run in runs]
        return f"{min(values):,.0f} to {max(values):,.0f}"

    def shifted(name: str, gene: str) -> list[float]:
        pairs = zip(desks[name], desks["default"])
        return [one["genes"][gene] - usual["genes"][gene] for one, usual in pairs if one["population"] and usual["population"]]

    dead = sum(run["population"] == 0 for runs in desks.values() for run in runs)
    swimming = sum(change <= -0.15 for change in shifted("flood", "land"))
    hunting = sum(change >= 0.10 for change in shifted("famine", "carnivore"))
    keys = ("population", "mean_generation", "species")
    rows = ([f"`{name}`", *(span(runs, key) for key in keys)] for name, runs in desks.items())
    return (
        table(["after an hour", "alive", "generation", "species"], rows)
        + finding(f"{dead} of the runs died out", dead == 0)
        + finding(f"`flood` ends with a land gene 0.15 or more under that of `default` in {swimming} of 10", swimming >= 8)
        + finding(f"`famine` ends with a carnivore gene 0.1 or more above it in {hunting} of 10", hunting >= 8)
    )


def study() -> Figures:
    """The default desk for a day, and every shipped desk for an hour."""
    return {"default": default_desk(), "all": every_desk()}
