"""The studies of time and memory."""

import os
import re
import subprocess
from collections.abc import Callable
from pathlib import Path

from markdown import Figures, finding, table
from runner import call, file_of, kept, output_of

PARTS = "kernel incubator desk scaling sweep files genetics grammar swimmers spotlights".split()
READING = re.compile(r"^ +(\S+)  (.*?)(?: \[\w+\])?$", re.MULTILINE)
DESK = "base: classroom\nmarkers: 0\n"


def readings(part: str) -> list[tuple[str, str]]:
    """Each is a number, and what it means."""
    return READING.findall(output_of(f"bench --only {part}"))


def figure(part: str, meaning: str) -> float:
    return next(float(value) for value, text in readings(part) if re.search(meaning, text))


def table_of(part: str) -> str:
    return table([f"`{part}`", ""], readings(part))


def benchmarks() -> Figures:
    """The parts of `morpheme bench` that need no window."""
    figures = {part: table_of(part) for part in PARTS}
    processor = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text("utf-8"))
    target, threads = re.findall(r"Vector target (\w+), (\d+) threads", output_of("bench --only kernel"))[0]
    figures["machine"] = f"The speeds are from {threads} cores of this processor: {''.join(processor[:1])}, with {target}."
    swimmer = figure("swimmers", "for a body") + figure("swimmers", "for its network")
    figures["headline"] = (
        finding(
            f"On {threads} cores, a five-letter word learns to walk in {figure('incubator', 'to teach'):.1f} s. The spring kernel "
            f"is {figure('kernel', 'over Chipmunk'):.0f} times as fast as Debian's Chipmunk, which has its assertions on"
        )
        + finding(
            f"The default desk runs at {figure('desk', 'real time'):.0f} times real time, and 50,000 creatures at "
            f"{figure('scaling', 'fullest'):.1f} times"
        )
        + finding(f"A swimmer of six parts is evolved and taught to steer in {swimmer:.0f} s. The published method took hours")
    )
    return figures


def window() -> Figures:
    """The parts of `morpheme bench` that draw the window."""
    return {part: table_of(part) for part in ("window", "charts")}


def cost_of(command: str, tries: int = 3) -> tuple[float, float]:
    """The least of some tries: seconds of processor time, and megabytes at the peak."""

    def once() -> tuple[float, float]:
        process = subprocess.Popen(["./morpheme", *command.split(), "--threads", "1"], stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status != 0:
            raise subprocess.CalledProcessError(status, command)
        return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024

    seconds, megabytes = kept(f"cost of {command}", lambda: "%f %f" % min(once() for _ in range(tries))).split()
    return float(seconds), float(megabytes)


def with_events(action: str) -> Callable[[int], str]:
    def command(times: int) -> str:
        events = "".join(f"\n- {{minute: {i / 100}, {action}}}" for i in range(100 * times))
        return f"run {file_of(f'{DESK}events:{events}')} --minutes {times} --save world.yaml"

    return command


def growth() -> str:
    donors = file_of("base: classroom\nmarkers: 20000\ncreatures: {PET: 190}")
    call(f"run {donors} --ticks 0 --freeze sample.yaml")
    alleles = ", ".join(f"a{i}" for i in range(32))
    loci = "".join(f"\n- {{name: l{i}, alleles: [{alleles}]}}" for i in range(200))
    varied = file_of(f"{DESK}creatures: {{PET: 4}}\nloci:{loci}")
    cases: dict[str, Callable[[int], str]] = {
        "100 changes of a setting": with_events("set: {lamp.night: 5}"),
        "100 releases of a word": with_events("release: {word: WOLF, count: 1}"),
        "100 releases from a sample of 190": with_events("release: {sample: sample.yaml, count: 1}"),
        "2 replicates with 6,400 alleles": lambda times: f"replicate {varied} --runs {2 * times} --minutes 0.3 --csv /dev/null",
    }
    costs = {name: (*cost_of(command(1)), *cost_of(command(10))) for name, command in cases.items()}
    worst = max(longer / seconds for seconds, _, longer, _ in costs.values())
    return table(
        ["work", "takes", "ten times as much: time", "memory"],
        (
            [name, f"{seconds:.2f} s, {size:.0f} MB", f"{longer / seconds:.1f} times", f"{larger / size:.1f} times"]
            for name, (seconds, size, longer, larger) in costs.items()
        ),
    ) + finding(f"Ten times the work takes at most {worst:.1f} times as long", worst <= 12)


def memory() -> Figures:
    """Long runs and their saves, and ten times the events."""
    rows: list[list[str]] = []
    for options, tables in (("--minutes 480", ""), ("--set markers=200 --minutes 1440", " --csv s.csv --pedigree p.csv")):
        save = Path(f"long-{len(rows)}.yaml")
        _, peak = cost_of(f"run {options} --save {save}{tables}", 1)
        saved = "`--save`, `--csv` and `--pedigree`" if tables else "`--save`"
        rows.append([f"`morpheme run {options}`, with {saved}", f"{peak:.0f} MB", f"{save.stat().st_size / 1e6:.1f} MB"])
    return {"saves": table(["", "memory at most", "the save"], rows), "growth": growth()}
