"""Whether species last side by side, arise from one word, chase each other's spelling, and cycle."""

import re
from pathlib import Path
from statistics import mean

import pedigrees
from markdown import Figures, finding, table
from runner import ROOT, TICKS_PER_MINUTE, Result, call, digest, file_of, on_all_cores, run_desk

# None of these words and seeds played a part in tuning.
SEEDS = range(11001, 11011)
OFFICE_SEEDS = range(12001, 12011)
PLAGUE_SEEDS = range(13001, 13011)
MIDDLING = ["SLOTH", "CHIMP", "SHREW", "DINGO", "GOOSE"]
HOSTS = ["ZEBRA", "KOALA", "LLAMA", "RAVEN", "SKUNK", "STORK", "WHALE", "SNAKE", "GECKO", "FINCH"]


def from_word(base: str, word: str, changes: str = "") -> str:
    return file_of(f"base: {base}\n{changes}") + f" --set word={word}"


def go_on(run: Result, minutes: int) -> Result:
    save = Path(f"{digest(str(run['save']))}.save")
    return call(f"run {run['save']} --minutes {minutes} --save {save}") | {"save": save}


def sizeable(run: Result) -> list[Result]:
    return [one for one in run["largest_species"] if one["members"] >= 10 and one["diet"]]


def way_of_life(species: Result) -> str:
    if species["diet"]["kills"] >= 0.3:
        return "hunters"
    if species["diet"]["paper"] < 0.5:
        return "scavengers"
    return "swimmers" if species["genes"]["land"] < 0.4 else "grazers"


def default_desk() -> str:
    scenario = (ROOT / "resources/scenarios/default.yaml").read_text("utf-8")
    width, height = map(float, re.findall(r"width: (\d+), height: (\d+)", scenario)[0])

    def row(seed: int) -> Result:
        early = run_desk("default", 60, seed, "csv", "save")
        late = go_on(early, 660)
        species = sizeable(late)
        lengths = [10 * one["genes"]["mass"] for one in species] or [0]
        return {
            "seed": seed,
            "square units each": round(width * height / mean(int(row["population"]) for row in pedigrees.table(early["csv"]))),
            "species": len(species),
            "span of lengths": round(max(lengths) - min(lengths), 1),
            "meat eaters": sum(one["members"] for one in species if one["diet"]["paper"] < 0.5),
            "hunters": sum(one["members"] for one in species if way_of_life(one) == "hunters"),
            "speed after an hour": round(early["speed"]["land"], 1),
            "after 12": round(late["speed"]["land"] or 0, 1),
        }

    rows = on_all_cores(row, OFFICE_SEEDS)
    varied = sum(one["species"] >= 4 and one["span of lengths"] >= 1.5 for one in rows)
    hunted, eaten = (sum(one[key] > 0 for one in rows) for key in ("hunters", "meat eaters"))
    room = min(one["square units each"] for one in rows)
    gain = mean(one["after 12"] / one["speed after an hour"] for one in rows)
    return (
        table(rows[0], (map(str, one.values()) for one in rows))
        + finding(f"Each creature has {room} square units or more, as a mean over the first hour", room >= 450)
        + finding(f"{varied} of 10 end with four species whose lengths span one and a half letters", varied >= 6)
        + finding(f"{eaten} end with meat eaters, and {hunted} with hunters", hunted >= 8)
        + finding(f"Gaits end {gain:.2f} times as fast as after the first hour", gain >= 1)
    )


def continent() -> str:
    def history(trial: tuple[str, int, str]) -> tuple[bool, str]:
        run = run_desk(from_word("continent", trial[0], trial[2]), 120, trial[1], "save")
        while True:
            ways = {way_of_life(one) for one in sizeable(run) if one["since"] <= run["ticks"] - 90 * TICKS_PER_MINUTE}
            whole = ways >= {"grazers", "swimmers", "hunters"}
            if whole or not run["population"] or run["ticks"] >= 1200 * TICKS_PER_MINUTE:
                return whole, f"{', '.join(sorted(ways)) or 'none'} at minute {run['ticks'] // TICKS_PER_MINUTE}"
            run = go_on(run, 120)

    starts = list(zip(MIDDLING, SEEDS))
    runs, controls = (on_all_cores(history, [(*start, rest) for start in starts]) for rest in ("", "mutation: {scale: 0}"))
    webs, without = (sum(whole for whole, _ in group) for group in (runs, controls))
    rows = ([*start, run[1], control[1]] for start, run, control in zip(starts, runs, controls))
    return table(["founders", "seed", "lasting species", "without mutation"], rows) + finding(
        f"{webs} of 5 come to have all three, and {without} without mutation", webs >= 3 and without == 0
    )


def plague() -> str:
    def row(start: tuple[str, int]) -> list[float]:
        run = run_desk(from_word("plague", start[0]), 300, start[1], "save")
        control = run_desk(from_word("plague", start[0], "typos: []"), 300, start[1])
        resists = call(f"timeshift {run['save']} --seeds 0")["resists"]
        return [run["replacements"], control["replacements"], resists["past"] or 0.0, resists["present"] or 0.0]

    rows = on_all_cores(row, zip(HOSTS, PLAGUE_SEEDS))
    both = sum(replaced >= 3 * max(1, calm) and past > present for replaced, calm, past, present in rows)
    titles = ["founders", "replacements", "without typos", "resists past typos", "present ones"]
    return table(titles, ([word, *own] for word, own in zip(HOSTS, rows))) + finding(
        f"In {both} of 10 the word is replaced three times as often, and past typos are resisted better", both >= 7
    )


def peaks(minutes: list[float], counts: list[int]) -> list[float]:
    rise = 1.4
    smooth = [mean(count for near, count in zip(minutes, counts) if abs(near - now) <= 1.5) for now in minutes]
    found: list[float] = []
    low, top = smooth[0], None
    for now, count in zip(minutes, smooth):
        if top is None:
            low = min(low, count)
            top = (count, now) if count > rise * low else None
        elif count > top[0]:
            top = (count, now)
        elif rise * count < top[0]:
            found.append(top[1])
            low, top = count, None
    return found


def lynx_and_hare() -> str:
    def row(seed: int) -> tuple[int, int, int, int, int]:
        series = pedigrees.table(run_desk("lynx-and-hare", 180, seed, "csv")["csv"])[::3]
        minutes = [float(one["minutes"]) for one in series]
        lynxes = [int(one["hunters"]) for one in series]
        hares = [int(one["population"]) - count for one, count in zip(series, lynxes)]
        early, late = peaks(minutes, hares), peaks(minutes, lynxes)
        pairs = zip(early, [*early[1:], minutes[-1]])
        cycles = sum(any(peak < lynx <= (peak + following) / 2 for lynx in late) for peak, following in pairs)
        return seed, len(early), cycles, min(hares), min(lynxes)

    rows = on_all_cores(row, SEEDS)
    cycling = sum(one[2] >= 3 for one in rows)
    return table(["seed", "peaks of hares", "cycles", "fewest hares", "fewest lynxes"], rows) + finding(
        f"{cycling} of 10 go through three cycles or more", cycling >= 7
    )


def study() -> Figures:
    """The default desk for 12 hours, a food web from one word, typos, and the cycle of lynx and hare."""
    return {"lynx-and-hare": lynx_and_hare(), "plague": plague(), "default": default_desk(), "continent": continent()}
