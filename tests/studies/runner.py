"""Calls a copy of the program and keeps each result, so that a study that is stopped goes on from there."""

import hashlib
import json
import os
import shutil
import subprocess
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, TypeVar

ROOT = Path(__file__).resolve().parents[2]
TICKS_PER_MINUTE = 1800
WRITING = threading.Lock()
Result = dict[str, Any]
Item = TypeVar("Item")
Made = TypeVar("Made")


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:12]


def start(program: Path, folder: Path) -> None:
    """Everything else here works in `folder`, and a later build does not disturb it."""
    folder.mkdir(parents=True, exist_ok=True)
    if not (folder / "morpheme").exists():
        Path(shutil.copy(program, folder / "morpheme.part")).rename(folder / "morpheme")
    os.chdir(folder)


def kept(key: str, make: Callable[[], str]) -> str:
    path = Path(digest(key) + ".kept")
    if not path.exists():
        text = make()
        path.with_suffix(".part").write_text(text, "utf-8")
        path.with_suffix(".part").rename(path)
    return path.read_text("utf-8")


def output_of(command: str) -> str:
    return kept(command, lambda: subprocess.check_output(["./morpheme", *command.split()], encoding="utf-8"))


def call(command: str, threads: int = 1) -> Result:
    """The JSON of a command. With 0 threads it takes every core."""
    result: Result = json.loads(output_of(f"{command} --threads {threads} --json"))
    return result


def file_of(text: str) -> str:
    """The name of a file with this text."""
    name = digest(text) + ".yaml"
    with WRITING:
        if not Path(name).exists():
            Path(name + ".part").write_text(text + "\n", "utf-8")
            Path(name + ".part").rename(name)
    return name


def run_desk(source: str, minutes: float, seed: int, *outputs: str) -> Result:
    """The JSON of `morpheme run`. Each output, such as "csv", is a file whose path is under that key."""
    command = f"run {source} --minutes {minutes} --seed {seed}"
    paths = {output: Path(f"{digest(command + str(outputs))}.{output}") for output in outputs}
    return call(command + "".join(f" --{output} {path}" for output, path in paths.items())) | paths


def on_all_cores(work: Callable[[Item], Made], items: Iterable[Item]) -> list[Made]:
    pool = ThreadPoolExecutor(len(os.sched_getaffinity(0)))
    try:
        return list(pool.map(work, items))
    finally:
        pool.shutdown(cancel_futures=True)  # or Ctrl-C would wait for every run
