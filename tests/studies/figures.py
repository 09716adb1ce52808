"""Runs the studies, and writes their figures into the manual.

Usage: ./lab figures [NAME ...]   run these studies, or all, and go on from any runs that are done
       ./lab figures --list       say what each study is, and whether its figures are of today's model
       ./lab figures --mark       note under the figures of an earlier model that they are so
       ./lab figures --check      fail if a place lacks that note, or belongs to no study

It exits with 1 if a result no longer bears out the text beside it.
"""

import re
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

import food_web
import lessons
import minds
import models
import one_word
import population_genetics
import runner
import shapes
import shipped_desks
import speed
from markdown import MISSED, Figures
from runner import ROOT, digest

# Those that time the program come first. They need a machine that is otherwise idle.
STUDIES: dict[str, Callable[[], Figures]] = {
    "speed": speed.benchmarks,
    "window": speed.window,
    "memory": speed.memory,
    "lessons": lessons.in_genetics,
    "experiments": lessons.experiments,
    "theory": population_genetics.study,
    "spotlights": models.spotlights,
    "grammar": models.grammar,
    "swimmers": models.swimmers,
    "desks": shipped_desks.study,
    "shapes": shapes.study,
    "minds": minds.study,
    "food-web": food_web.study,
    "one-word": one_word.study,
}
PLACE = re.compile(
    r"<!-- figures (?P<study>[\w-]+)/(?P<name>[\w-]+) (?P<model>\w+) -->\n(?P<text>.*?)<!-- end -->", re.DOTALL
)
EARLIER = "*Measured with an earlier model, whose seeds gave other runs.*"


def model() -> str:
    """Changes whenever what a seed gives does."""
    pins = (ROOT / "tests/app/cli/pinned_hashes_test.cpp").read_text("utf-8")
    return digest("".join(re.findall(r'"[0-9a-f]{16}"', pins)))


def sources() -> str:
    """Of the program without its manual, so that writing figures does not start the studies again."""
    files = sorted(path for top in ("app", "core", "editors", "resources", "widgets") for path in (ROOT / top).rglob("*"))
    # File by file, since a program that this starts inherits its peak of memory.
    return digest("".join(digest(path.read_bytes().hex()) for path in files if path.is_file()))


def pages() -> list[Path]:
    return [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def places() -> Iterator[re.Match[str]]:
    return (place for page in pages() for place in PLACE.finditer(page.read_text("utf-8")))


def filled(place: re.Match[str], stamp: str, text: str) -> str:
    return f"<!-- figures {place['study']}/{place['name']} {stamp} -->\n\n{text.strip()}\n\n<!-- end -->"


def marked(place: re.Match[str]) -> str:
    text = place["text"].replace(EARLIER, "").strip()
    return filled(place, place["model"], text if place["model"] in (model(), "none") else f"{text}\n\n{EARLIER}")


def rewrite(change: Callable[[re.Match[str]], str]) -> None:
    for page in pages():
        old = page.read_text("utf-8")
        if (new := PLACE.sub(change, old)) != old:
            page.with_suffix(".part").write_text(new, "utf-8")
            page.with_suffix(".part").rename(page)


def measure(names: list[str]) -> int:
    stamp = model()
    runner.start(ROOT / "build/morpheme", ROOT / "build/figures" / sources())
    missed = False
    for name in names:
        print(f"Running {name}", flush=True)
        figures = STUDIES[name]()
        if odd := set(figures) ^ {place["name"] for place in places() if place["study"] == name}:
            sys.exit(f"The study {name} and the manual differ in these places: {', '.join(sorted(odd))}")
        rewrite(lambda place: filled(place, stamp, figures[place["name"]]) if place["study"] == name else place[0])
        for place, text in figures.items():
            if MISSED in text:
                missed = True
                print(f"{name}/{place} no longer bears out the text beside it")
    return int(missed)


def check() -> int:
    faults = [f"{name} has no place in the manual" for name in set(STUDIES) - {place["study"] for place in places()}]
    for place in places():
        if place["study"] not in STUDIES:
            faults.append(f"{place['study']} is no study")
        elif marked(place) != place[0]:
            faults.append(f"{place['study']}/{place['name']} is of another model; run ./lab figures --mark")
    print(*faults, sep="\n", end="\n" if faults else "")
    return int(bool(faults))


def main(arguments: list[str]) -> int:
    if arguments == ["--check"]:
        return check()
    if arguments == ["--mark"]:
        rewrite(marked)
    elif arguments == ["--list"]:
        for name, study in STUDIES.items():
            current = all(place["model"] == model() for place in places() if place["study"] == name)
            print(f"{name:12} {'current' if current else 'earlier'}  {study.__doc__}")
    elif unknown := [name for name in arguments if name not in STUDIES]:
        print(f"{__doc__}\nThere is no study {unknown[0]!r}. Choose from: {', '.join(STUDIES)}", file=sys.stderr)
        return 2
    else:
        return measure(arguments or list(STUDIES))
    return 0


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit("Stopped. The same command goes on from here.")
