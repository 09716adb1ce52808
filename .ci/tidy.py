"""Runs clang-tidy on every source of a build, skipping those that passed with the same content.

Most of its time goes on the system's headers, so the sources of a target are first checked as one
text. If that fails, by a finding or because two of them use one name, each is checked alone.

Usage: tidy.py BUILD_FOLDER
"""

import hashlib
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

TIDY = "clang-tidy-19"
# The commands are GCC's, and its library's stable_sort calls a function that it deprecates itself.
FLAGS = ("-Wno-unknown-warning-option", "-Wno-deprecated-declarations")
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
    target: str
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


def sources_of(build: Path) -> list[Source]:
    setup = subprocess.check_output([TIDY, "--version"]).splitlines()[0] + CONFIG.read_bytes()
    sources: dict[Path, Source] = {}
    for entry in json.loads((build / "compile_commands.json").read_text("utf-8")):
        path = Path(entry["file"]).resolve()
        if build in path.parents:
            continue
        words = shlex.split(entry["command"])
        output = words.index("-o")
        target = words[output + 1].partition(".dir/")[0]
        flags = (*words[1:output], *FLAGS)
        digest = hashlib.sha256(setup + " ".join(flags).replace(str(ROOT), "").encode())
        for file in with_headers(path):
            digest.update(file.read_bytes())
        mark = PASSED / digest.hexdigest()
        sources[path] = Source(path, path.read_text("utf-8"), target, flags, mark)
    return list(sources.values())


def batches_of(sources: list[Source]) -> list[list[Source]]:
    batches: dict[tuple[str, tuple[str, ...]], list[Source]] = defaultdict(list)
    for source in sources:
        name = str(source.path) if LEAKS.search(source.text) else source.target
        batches[name, source.flags].append(source)
    return sorted(batches.values(), key=len, reverse=True)


def faults_in(file: Path, flags: tuple[str, ...]) -> str:
    command = [TIDY, "--quiet", f"--config-file={CONFIG}", str(file), "--", *flags]
    result = subprocess.run(command, capture_output=True, text=True)
    if result.returncode == 0:
        return ""
    return result.stdout or result.stderr or f"{file}: {TIDY} ended with {result.returncode}"


def faults_when_joined(batch: list[Source]) -> str:
    with tempfile.NamedTemporaryFile("w", encoding="utf-8", suffix=".cpp") as joined:
        joined.write(SEAM.join(source.text for source in batch))
        joined.flush()
        return faults_in(Path(joined.name), batch[0].flags)


def check(batch: list[Source]) -> None:
    all_clean = len(batch) > 1 and not faults_when_joined(batch)
    for source in batch:
        if not all_clean and (faults := faults_in(source.path, source.flags)):
            print(faults, flush=True)
        else:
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
