"""Whether rules decide how a creature fares, and whether new rules evolve."""

import json
import re
from pathlib import Path

from markdown import Figures, finding, table
from runner import ROOT, Result, call, file_of, on_all_cores, run_desk

# None of these words and seeds played a part in tuning.
HERDS = ["TAPIR", "RHINO", "PANDA", "LEMUR", "MOOSE", "OTTER", "BISON", "HIPPO", "TROUT", "EGRET"]
FIRST_SEED = 9501
BUILT_IN = re.findall(r"^  - (if .*)", (ROOT / "resources/rules.yaml").read_text("utf-8"), re.MULTILINE)

# For each rule: its mind, its number, a desk, seeds and minutes. A slight effect takes many runs.
WORTH = [
    ("default", 5, "thicket", 40, 15),
    ("default", 9, "territories", 48, 15),
    ("default", 6, "thicket", 16, 15),
    ("herd", 12, "hunted", 32, 15),
    ("ambush", 11, "thicket", 16, 20),
    ("herd", 11, "hunted", 20, 15),
    ("guard", 11, "raiders", 18, 20),
    ("default", 1, "hunted", 20, 15),
    ("default", 2, "minds", 12, 15),
    ("default", 3, "classroom", 8, 4),
    ("default", 4, "thicket", 8, 10),
    ("default", 7, "thicket", 8, 10),
    ("default", 8, "classroom", 8, 6),
    ("default", 10, "territories", 12, 15),
]

# Each mind, the desk that suits it, the seeds for that, and a desk that does not.
SHIPPED = [("herd", "hunted", 32, "first-steps"), ("ambush", "thicket", 16, "default"), ("guard", "raiders", 18, "hunted")]


def mind_of(rules: list[str]) -> str:
    return file_of(json.dumps({"rules": rules}))


def race(mind: str, rival: str, desk: str, seeds: int, minutes: int, threads: int = 0) -> Result:
    return call(f"contest {mind} {rival} --on {desk} --seed {FIRST_SEED} --seeds {seeds} --minutes {minutes}", threads)


def cell(share: Result) -> str:
    return "{mean:.2f} ({low:.2f} to {high:.2f})".format(**share) if share["low"] is not None else f"{share['mean']:.2f}"


def lacking() -> str:
    minds = {
        "cannot flee from enemies": [rule.replace("threat is close and odds is not good or ", "") for rule in BUILT_IN],
        "cannot explore": [rule for rule in BUILT_IN if "then explore" not in rule],
    }
    shares = {name: race(mind_of(rules), "default", "default", 40, 15)["share"] for name, rules in minds.items()}
    most = max(share["mean"] for share in shares.values())
    rows = ([name, cell(share)] for name, share in shares.items())
    titles = ["a mind that", "share after 15 minutes, on 40 seeds"]
    return table(titles, rows) + finding(f"Neither takes over {most:.2f}", most < 0.4)


def worth() -> str:
    rows = []
    helping = 0
    for mind, number, desk, seeds, minutes in WORTH:
        options = f"--mind {mind} --rule {number} --on {desk} --seed {FIRST_SEED} --seeds {seeds} --minutes {minutes}"
        rule = call(f"rules worth {options}", 0)["rules"][0]
        helping += rule["verdict"] == "helps"
        state = rule["text"].split(" then ")[1].split()[0]
        rows.append([f"`{mind}`", number, f"`{state}`", f"`{desk}`", seeds, minutes, cell(rule["share"])])
    rows.sort(key=lambda row: (row[0] != "`default`", row[0], row[1]))
    titles = ["mind", "rule", "state", "desk", "seeds", "minutes", "share without it"]
    return table(titles, rows) + finding(f"{helping} of {len(rows)} clearly help", helping == len(rows))


def shipped() -> str:
    rows = []
    suited = 0
    for mind, home, seeds, away in SHIPPED:
        won = race(f"mind:{mind}", "default", home, seeds, 20)
        other = race(f"mind:{mind}", "default", away, 8, 15)
        suited += won["ahead"] == "a" and other["ahead"] != "a"
        rows.append([f"`{mind}`", f"`{home}`", seeds, cell(won["share"]), f"`{away}`", cell(other["share"])])
    titles = ["mind", "its desk", "seeds", "share after 20 minutes", "another desk", "share after 15 minutes, on 8 seeds"]
    return table(titles, rows) + finding(f"{suited} of 3 clearly win on their desk, and not on the other", suited == 3)


def lineage(case: tuple[str, float | None]) -> Result:
    """The new rules that have spread, and the share of the evolved mind. `rate` replaces `mutation.rule`."""
    word, rate = case
    rules = [rule for rule in BUILT_IN if not re.search("then (flee|fight)", rule)]
    desk = {"base": "hunted", "rules": {"rules": rules}} | ({} if rate is None else {"mutation": {"rule": rate}})
    run = run_desk(f"{file_of(json.dumps(desk))} --set word={word}", 600, FIRST_SEED + HERDS.index(word), "rules-out")
    if run["minds"]["default"] == 0:
        return {"spread": [], "share": None}
    share = race(run["rules-out"], mind_of(rules), f"hunted --set word={word}", 8, 15, 1)["share"]
    return {"spread": [rule for rule in run["new_rules"] if rule["share"] >= 0.25], "share": share}


def evolved() -> str:
    controls = HERDS[:2]
    runs = on_all_cores(lineage, [(word, None) for word in HERDS] + [(word, 0) for word in controls])

    def has_gained(run: Result) -> bool:
        return bool(run["spread"]) and run["share"]["mean"] >= 0.6

    def row(name: str, run: Result) -> list[str]:
        used = "; ".join(f"`{rule['text']}` ({rule['share']:.0%})" for rule in run["spread"] if rule["used"] >= 0.05)
        return [name, cell(run["share"]) if run["share"] else "died out", used or "none"]

    names = HERDS + [f"{word}, with `mutation.rule` at 0" for word in controls]
    gained = sum(map(has_gained, runs[: len(HERDS)]))
    by_chance = sum(map(has_gained, runs[len(HERDS) :]))
    return (
        table(["founders", "share after 15 minutes, on 8 seeds", "new rules"], map(row, names, runs))
        + finding(f"A new rule has spread, and the evolved mind takes 0.6 or more, in {gained} of 10", gained >= 7)
        + finding(f"With `mutation.rule` at 0 that is so in {by_chance} of {len(controls)}", by_chance == 0)
    )


def length() -> str:
    def sizes(text: str) -> tuple[int, int]:
        return text.count(" then "), text.count(" is ")

    seeds = range(FIRST_SEED, FIRST_SEED + 2)
    runs = on_all_cores(lambda seed: run_desk("default", 720, seed, "rules-out"), seeds)
    first = sizes("\n".join(BUILT_IN))
    last = [sizes(Path(run["rules-out"]).read_text("utf-8")) for run in runs]
    rows = [["the founders'", *first], *([f"seed {seed}", *size] for seed, size in zip(seeds, last))]
    most = max(size[i] / first[i] for size in last for i in range(2))
    return table(["mind", "rules", "clauses"], rows) + finding(f"By either count it is at most {most:.1f} times as long", most <= 2)


def study() -> Figures:
    """What rules and shipped minds are worth, and the rules that hunters bring about."""
    return {"evolved": evolved(), "length": length(), "lacking": lacking(), "shipped": shipped(), "worth": worth()}
