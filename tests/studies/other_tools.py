"""Checks the exported genetics with bcftools, vcftools, tskit, msprime and pandas.

Usage: ./lab other-tools

Exits with 1 if any of them disagrees.
"""

import importlib
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from runner import ROOT, Result, call, file_of, start

SCENARIO = """base: islands
loci:
  - {name: ink, alleles: {black: 0.5, red: 0.5}, chromosome: 1}
  - {name: thrift, alleles: {A: 0.3, a: 0.7}, chromosome: 1, at: 20, effects: {A/A: {hunger: 0.7}}}
  - {name: spots, alleles: [u, v, w, x, y, z], mutation: 0.02}
markers: 200
regions: [{name: west, at: [85, 80], size: [170, 160]}, {name: east, at: [255, 80], size: [170, 160]}]
"""


def tool(folder: Path, command: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command.split(), cwd=folder, capture_output=True, text=True, check=True)


def vcf_checks(folder: Path, genetics: Result) -> dict[str, bool]:
    living = importlib.import_module("pandas").read_csv(folder / "pedigree.csv").query("destruction_time.isna()")
    for region in ("west", "east"):
        (folder / region).write_text("".join(f"c{one}\n" for one in living[living.region == region].id))
    (folder / "named").write_text("\n".join(genetics["loci"]) + "\n")
    log = tool(folder, "vcftools --vcf living.vcf --exclude named --weir-fst-pop west --weir-fst-pop east").stderr
    fst = float(re.findall(r"weighted Fst estimate: (\S+)", log)[0])
    checks = {
        "bcftools gives no warning": tool(folder, "bcftools view living.vcf").stderr == "",
        f"F_ST is {genetics['fst']:.5f}, and {fst:.5f} by vcftools": abs(fst - genetics["fst"]) < 5e-4,
    }
    for name in ("ink", "thrift"):
        row = tool(folder, f"vcftools --vcf living.vcf --snp {name} --hardy --stdout").stdout.splitlines()[1].split()
        own = genetics["loci"][name]["hardy_weinberg_p"]
        checks[f"Hardy-Weinberg P of {name} is {own:.5f}, and {float(row[5]):.5f} by vcftools"] = abs(own - float(row[5])) < 5e-4
    return checks


def tree_checks(folder: Path) -> dict[str, bool]:
    """Runs the manual's own example."""
    example = re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "other-tools.md").read_text("utf-8"), re.DOTALL)[0]
    made: dict[str, Any] = {}
    exec(example, made)
    listed = subprocess.check_output(["bcftools", "query", "-f", r"[%TGT|]\n", folder / "living.vcf"], text=True)
    wanted = [line.rstrip("|") for line in listed.splitlines()]
    trees = made["ts"]
    checks = {
        f"tskit gives an F_ST of {made['fst']:.3f}": 0 < made["fst"] < 1,
        "msprime gives every tree one root": all(tree.num_roots == 1 for tree in made["whole"].trees()),
    }
    for state, own in {"as written": trees, "simplified": trees.simplify(), "recapitated": made["whole"]}.items():
        found = ["|".join(str(site.alleles[allele]) for allele in site.genotypes) for site in own.variants()]
        checks[f"the trees, {state}, have the VCF's genotypes at {len(found)} sites"] = found == wanted
    return checks


def table_checks(folder: Path, result: Result) -> dict[str, bool]:
    read = importlib.import_module("pandas").read_csv
    pedigree, alleles, series = (read(folder / f"{name}.csv") for name in ("pedigree", "alleles", "series"))
    last = alleles[(alleles.tick == result["ticks"]) & alleles.region.isna()]
    return {
        "pandas finds everyone in the pedigree": len(pedigree) == result["founders"] + result["births"],
        "pandas finds two copies of each locus": set(last.groupby("locus").copies.sum()) == {2 * result["population"]},
        "pandas finds He in the series": abs(series.he.iloc[-1] - result["genetics"]["he"]) < 1e-4,
    }


def main() -> int:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        start(ROOT / "build/morpheme", folder)
        outputs = "--vcf living.vcf --trees trees --pedigree pedigree.csv --alleles alleles.csv --csv series.csv"
        result = call(f"run {file_of(SCENARIO)} --minutes 30 --seed 701 {outputs}", 0)
        Path("run.json").write_text(json.dumps(result), "utf-8")
        checks = vcf_checks(folder, result["genetics"]) | tree_checks(folder) | table_checks(folder, result)
    for finding, held in checks.items():
        print(f"- {finding}{'' if held else ' (FAILED)'}")
    return 0 if all(checks.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
