"""Runs clang-tidy on every source of a build, skipping those that passed with the same content.

Usage: tidy.py BUILD_FOLDER
"""

import hashlib
import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TIDY = "clang-tidy-19"
# The commands are GCC's, and its library's stable_sort calls a function that it deprecates itself.
FLAGS = ("-Wno-unknown-warning-option", "-Wno-deprecated-declarations")
ROOT = Path(__file__).resolve().parent.parent
PASSED = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "morpheme-tidy"


def with_headers(source: Path) -> list[Path]:
    """The source and all of our headers that it reaches; includes are written from the root."""
    files = [source]
    for file in files:
        for name in re.findall(r'^#include "(.+)"', file.read_text("utf-8"), re.MULTILINE):
            if (ROOT / name).is_file() and ROOT / name not in files:
                files.append(ROOT / name)
    return files


def check(source: Path, command: str, build: Path, setup: bytes) -> bool:
    digest = hashlib.sha256(setup + command.replace(str(ROOT), "").encode())
    for file in with_headers(source):
        digest.update(file.read_bytes())
    mark = PASSED / digest.hexdigest()
    if not mark.exists():
        arguments = [TIDY, "--quiet", "-p", str(build), *(f"--extra-arg={flag}" for flag in FLAGS)]
        result = subprocess.run([*arguments, str(source)], capture_output=True, text=True)
        if result.returncode != 0:
            print(result.stdout or result.stderr, flush=True)
            return False
        mark.touch()
    return True


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    commands: dict[Path, str] = {
        Path(entry["file"]).resolve(): entry["command"]
        for entry in json.loads((build / "compile_commands.json").read_text("utf-8"))
    }
    sources = [source for source in commands if build not in source.parents]
    version = subprocess.check_output([TIDY, "--version"]).splitlines()[0]
    setup = version + (ROOT / ".clang-tidy").read_bytes()
    PASSED.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda file: check(file, commands[file], build, setup), sources))
    print(f"clang-tidy: {sum(results)} of {len(results)} files are clean")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
