"""Whether a letter's shape decides how it lives, and whether shapes evolve."""

import json
from collections import Counter
from collections.abc import Callable
from itertools import product
from statistics import mean

import pedigrees
from markdown import Figures, finding, table
from runner import TICKS_PER_MINUTE, Result, call, file_of, on_all_cores, run_desk

# None of these words and seeds played a part in tuning.
HERDS = ["ZEBRA", "TAPIR", "RHINO", "PANDA", "LEMUR", "MOUSE", "BEETLE", "OTTER", "EMU", "DOVE"]
HUNTERS = ["LYNX", "SHARK", "JACKAL"]
FIRST_SEED = 4201
Springs = list[list[int]]


def alphabet(word: str, redraw: Callable[[Springs, Springs], Result]) -> str:
    """A file in which `redraw` has made each letter of the word from its strokes and braces."""
    stock = call("letters")["letters"]
    return file_of(json.dumps({"letters": {c: redraw(stock[c]["strokes"], stock[c]["braces"]) for c in sorted(set(word))}}))


def stiffened(word: str, factor: float) -> str:
    def stiff(springs: Springs) -> list[Result]:
        return [{"ends": ends, "stiffness": factor} for ends in springs]

    return alphabet(word, lambda strokes, braces: {"strokes": stiff(strokes), "braces": stiff(braces)})


def builds() -> str:
    cases = list(product(HERDS[:2], (3, 0.5), ("hunted", "first-steps")))

    def share(case: tuple[str, float, str]) -> Result:
        word, factor, desk = case
        options = f"--alphabet {stiffened(word, factor)} --on {desk} --seed {FIRST_SEED} --seeds 12 --minutes 30"
        return dict(call(f"contest {word} {word} --stock {options}")["share"])

    shares = dict(zip(cases, on_all_cores(share, cases)))

    def cell(case: tuple[str, float, str]) -> str:
        return "{mean:.2f} ({low:.2f} to {high:.2f})".format(**shares[case])

    rows = (
        [word, f"{factor} times", cell((word, factor, "hunted")), cell((word, factor, "first-steps"))]
        for word, factor in product(HERDS[:2], (3, 0.5))
    )
    clear = sum(shares[word, 3, "hunted"]["low"] > 0.5 > shares[word, 3, "first-steps"]["high"] for word in HERDS[:2])
    beaten = sum(shares[word, 0.5, "hunted"]["high"] < 0.5 for word in HERDS[:2])
    return (
        table(["word", "stiffness", "share on `hunted`", "share on `first-steps`"], rows)
        + finding(f"The heavy build clearly wins among hunters, and clearly loses without them, for {clear} of 2 words", clear == 2)
        + finding(f"The light build clearly loses among hunters for {beaten} of 2", beaten == 2)
    )


def seconds_to_kill(hunter: str, letters: str, seed: int) -> float:
    with open(letters, encoding="utf-8") as file:
        desk = file_of(
            f"desk: {{width: 60, height: 60}}\nfurniture: []\npaper: {{sheets: 0}}\nalphabet: {file.read()}"
            "minds: {hunter: {rules: [if prey is known then fight]}, prey: {rules: []}}\n"
            f"creatures: [{{word: {hunter}, at: [30, 24], mind: hunter}}, {{word: BEE, at: [30, 34], mind: prey}}]"
        )
    prey = next(row for row in pedigrees.table(run_desk(desk, 1, seed, "pedigree")["pedigree"]) if row["word"] == "BEE")
    return 60 * float(prey["destruction_time"]) / TICKS_PER_MINUTE if prey["cause"] == "killed" else 60


def points() -> str:
    rows = []
    sooner = 0
    for word in HUNTERS:
        pointed = alphabet(word, lambda strokes, braces: {"strokes": strokes, "braces": braces})
        blunt = alphabet(word, lambda strokes, braces: {"strokes": strokes + braces})
        shapes = [call(f"grow {word} --generations 1 --alphabet {letters}")["shape"] for letters in (pointed, blunt)]
        times = [mean(seconds_to_kill(word, letters, FIRST_SEED + i) for i in range(30)) for letters in (pointed, blunt)]
        sooner += times[0] < times[1]
        figures = [f"{shapes[0][key]:.2f} and {shapes[1][key]:.2f}" for key in ("ink", "points")]
        rows.append([word, *figures, f"{times[0]:.1f} and {times[1]:.1f}"])
    titles = ["hunter", "ink, pointed and blunt", "points", "seconds to a kill"]
    return table(titles, rows) + finding(f"The pointed one kills sooner for {sooner} of 3 words", sooner == 3)


def herd(case: tuple[str, str]) -> Result:
    """The largest species after 600 minutes, which is never the hunters while the herd lives."""
    word, changes = case
    result = run_desk(f"{file_of('base: hunted' + changes)} --set word={word}", 600, FIRST_SEED + HERDS.index(word))
    herds = [one for one in result["largest_species"] if one["name"] != "KNOWALL"]
    start = result["shape_at_start"]["armour"]
    return {"name": herds[0]["name"], "armour": herds[0]["shape"]["armour"], "start": start} if herds else {"start": start}


def armour() -> str:
    runs = on_all_cores(herd, product(HERDS, ("", "\nevents: []")))
    fixed = on_all_cores(herd, product(HERDS[:2], ["\nmutation: {shape: 0, change: 0, add: 0, drop: 0}"]))
    pairs = list(zip(runs[::2], runs[1::2]))

    def cell(run: Result) -> str:
        return f"{run['armour']:.2f} ({run['name']})" if "armour" in run else "died out"

    above = sum(hunted.get("armour", 0) >= 1.2 * safe.get("armour", float("inf")) for hunted, safe in pairs)
    still = sum(abs(run.get("armour", 0) - run["start"]) < 1e-6 for run in fixed)
    rows = ([word, f"{hunted['start']:.2f}", cell(hunted), cell(safe)] for word, (hunted, safe) in zip(HERDS, pairs))
    return (
        table(["founders", "armour at first", "with hunters", "without"], rows)
        + finding(f"With hunters it ends a fifth or more above its control in {above} of 10", above >= 7)
        + finding(f"With `mutation.shape` at 0 and one spelling, it ends as it began in {still} of 2", still == 2)
    )


def lengths() -> str:
    minutes = 120
    children: dict[str, list[int]] = {"a letter fewer": [], "the rest": [], "a letter more": []}
    for run in on_all_cores(lambda i: run_desk("default", minutes, FIRST_SEED + i, "pedigree"), range(6)):
        lives = {row["id"]: row for row in pedigrees.table(run["pedigree"])}
        born = Counter(row[parent] for row in lives.values() for parent in ("mother", "father"))
        for life in lives.values():
            # Those born later may not have finished breeding.
            if life["mother"] in lives and float(life["origin_time"]) < (minutes - 12) * TICKS_PER_MINUTE:
                own = len(life["word"])
                theirs = [len(lives[life[parent]]["word"]) for parent in ("mother", "father")]
                kind = "a letter fewer" if own < min(theirs) else "a letter more" if own > max(theirs) else "the rest"
                children[kind].append(born[life["id"]])
    shares = {kind: mean(counts) / mean(children["the rest"]) for kind, counts in children.items()}
    rows = ([kind, f"{len(counts):,}", f"{mean(counts):.2f}", f"{shares[kind]:.0%}"] for kind, counts in children.items())
    least = min(shares.values())
    return table(["born with", "lives", "children", "against the rest"], rows) + finding(
        f"Another length leaves at least {least:.0%} as many children", least >= 0.7
    )


def study() -> Figures:
    """Heavy, light and pointed letters in contests, and the armour that hunters bring about."""
    return {"builds": builds(), "points": points(), "lengths": lengths(), "armour": armour()}
