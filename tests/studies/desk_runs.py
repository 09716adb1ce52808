"""Runs of the desk that a study can stop and go on from."""

import json
import os
import subprocess
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("MORPHEME", str(ROOT / "build" / "morpheme"))
Result = dict[str, Any]


def kept_run(name: Path, *arguments: str) -> Result:
    """The JSON of `morpheme run`, which is kept under `name` so that no run is made twice."""
    kept = name.with_suffix(".json")
    if not kept.exists():
        kept.write_bytes(subprocess.check_output([PROGRAM, "run", *arguments, "--threads", "1", "--json"]))
    result: Result = json.loads(kept.read_bytes())
    return result
