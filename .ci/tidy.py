"""Runs clang-tidy on every source of a build, skipping those that passed with the same content.

Most of its time goes on parsing the system's headers, so the sources that the build compiles as one
unit are checked as one text. They are pasted, not included, since some checks skip included files.

Usage: tidy.py BUILD_FOLDER
"""

import bisect
import hashlib
import itertools
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

TIDY = "clang-tidy-22"
# The commands are GCC's, and its library's stable_sort calls a function that it deprecates itself.
FLAGS = ("-Wno-unknown-warning-option", "-Wno-deprecated-declarations")
GCC_ONLY = re.compile(r" -Winvalid-pch| -include \S*cmake_pch\S*| --param=\S*| -fno-(inline-functions|tree|ipa)-\S*")
ROOT = Path(__file__).resolve().parent.parent
CONFIG = ROOT / ".clang-tidy"
PASSED = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "morpheme-tidy"
# What would reach into the next source of a joined text, and could hide a finding there.
LEAKS = re.compile(r"^(using [\w :]+;|namespace \w+ =|#define|#pragma)", re.MULTILINE)
# Any macro directive makes the check for repeated includes start afresh.
SEAM = "#undef NEXT_SOURCE\n"


@dataclass(frozen=True)
class Source:
    path: Path
    text: str
    unit: str
    flags: tuple[str, ...]
    mark: Path  # exists once this content has passed


def with_headers(source: Path) -> list[Path]:
    """The source and all of our headers that it reaches; includes are written from the root."""
    files = [source]
    for file in files:
        for name in re.findall(r'^#include "(.+)"', file.read_text("utf-8"), re.MULTILINE):
            if (ROOT / name).is_file() and ROOT / name not in files:
                files.append(ROOT / name)
    return files


def files_in(unit: Path, build: Path) -> list[Path]:
    """Our sources in one compiled file, which may be a unity file or other generated code."""
    if build not in unit.parents:
        return [unit]
    if unit.parent.name != "Unity":
        return []
    included = re.findall(r'^#include "(.+)"', unit.read_text("utf-8"), re.MULTILINE)
    return [Path(name) for name in included if build not in Path(name).parents]


def sources_of(build: Path) -> list[Source]:
    setup = subprocess.check_output([TIDY, "--version"]).splitlines()[0] + CONFIG.read_bytes()
    sources: dict[Path, Source] = {}
    for entry in json.loads((build / "compile_commands.json").read_text("utf-8")):
        words = shlex.split(GCC_ONLY.sub("", entry["command"]))
        flags = (*words[1 : words.index("-o")], *FLAGS)
        for path in files_in(Path(entry["file"]).resolve(), build):
            digest = hashlib.sha256(setup + " ".join(flags).replace(str(ROOT), "").encode())
            for file in with_headers(path):
                digest.update(file.read_bytes())
            mark = PASSED / digest.hexdigest()
            sources[path] = Source(path, path.read_text("utf-8"), entry["file"], flags, mark)
    return list(sources.values())


def batches_of(sources: list[Source]) -> list[list[Source]]:
    batches: dict[str, list[Source]] = defaultdict(list)
    for source in sources:
        batches[str(source.path) if LEAKS.search(source.text) else source.unit].append(source)
    return sorted(batches.values(), key=len, reverse=True)


def faults_in(file: Path, flags: tuple[str, ...]) -> str:
    command = [TIDY, "--quiet", f"--config-file={CONFIG}", str(file), "--", *flags]
    result = subprocess.run(command, capture_output=True, text=True)
    if result.returncode == 0:
        return ""
    return result.stdout or result.stderr or f"{file}: {TIDY} ended with {result.returncode}"


def faults_when_joined(batch: list[Source]) -> str:
    texts = [source.text + SEAM for source in batch]
    starts = [0, *itertools.accumulate(text.count("\n") for text in texts)]

    def true_place(match: re.Match[str]) -> str:
        line = int(match[1])
        index = min(bisect.bisect_left(starts, line), len(batch)) - 1
        return f"{batch[index].path}:{line - starts[index]}"

    with tempfile.NamedTemporaryFile("w", encoding="utf-8", suffix=".cpp") as joined:
        joined.write("".join(texts))
        joined.flush()
        faults = faults_in(Path(joined.name), batch[0].flags)
        return re.sub(re.escape(joined.name) + r":(\d+)", true_place, faults)


def check(batch: list[Source]) -> None:
    alone = len(batch) == 1
    if faults := faults_in(batch[0].path, batch[0].flags) if alone else faults_when_joined(batch):
        print(faults, flush=True)
        return
    for source in batch:
        source.mark.touch()


def main() -> int:
    sources = sources_of(Path(sys.argv[1]).resolve())
    PASSED.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(check, batches_of([each for each in sources if not each.mark.exists()])))
    clean = sum(source.mark.exists() for source in sources)
    print(f"clang-tidy: {clean} of {len(sources)} files are clean")
    return 0 if sources and clean == len(sources) else 1


if __name__ == "__main__":
    sys.exit(main())
