"""Counts how often two standard errors of a simulation that chooses for itself hold the truth, over a hundred seeds."""

import csv
import json
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

LAUNCHER = Path(__file__).resolve().parents[2] / "moments"
SEEDS = 100

Manifest = dict[str, Any]


def gaussian(sigma: float) -> Manifest:
    return {"use": "gaussian", "sigma": sigma}


def logistic(birth: float, death: float, competition: float, sigma: float) -> Manifest:
    kernels = {"dispersal-kernel": gaussian(sigma), "competition-kernel": gaussian(sigma)}
    return {"use": "logistic", "birth": birth, "death": death, "competition": competition, **kernels}


SLOW = {
    "arriving": {"kind": "immigration", "of": "seed", "rate": 0.1},
    "growing": {"kind": "change", "of": "seed", "to": "adult", "rate": 0.1},
    "shading": {"kind": "contact", "of": "seed", "by": "adult", "rate": 0.2, "kernel": gaussian(1)},
    "falling": {"kind": "death", "of": "adult", "rate": 0.01},
}
CYCLING = {
    "breeding": {"kind": "birth", "of": "prey", "rate": 1, "kernel": gaussian(1)},
    "crowding": {"kind": "contact", "of": "prey", "by": "prey", "rate": 0.1, "kernel": gaussian(1)},
    "eating": {"kind": "contact", "of": "prey", "by": "hunter", "to": "hunter", "rate": 0.5, "kernel": gaussian(1)},
    "starving": {"kind": "death", "of": "hunter", "rate": 1},
}

# Each has a model, a start, and the end and the side of its reference. Those that are listed next ask for the long run.
PROBLEMS = {
    "first": (logistic(0.4, 0.2, 0.001, 0.04), 100, 100, 12),
    "sparse": (logistic(1, 0.2, 0.5, 1), 0.002, 10, 2000),
    "slow": ({"use": "processes", "species": ["seed", "adult"], "processes": SLOW}, 0, 3000, 100),
    "cycles": ({"use": "processes", "species": ["prey", "hunter"], "processes": CYCLING}, 1, 200, 80),
}
LONG_RUNS = ("slow", "cycles")


def run(manifest: Manifest, table: str) -> list[dict[str, str]]:
    with tempfile.TemporaryDirectory() as folder:
        command = [str(LAUNCHER), "run", "-", "--out", folder]
        subprocess.run(command, input=json.dumps(manifest), text=True, capture_output=True, check=True)
        with Path(folder, f"{table}.csv").open(encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file))


def measure(name: str) -> None:
    model, density, end, side = PROBLEMS[name]
    is_long = name in LONG_RUNS
    common: Manifest = {"model": model, "start": {"density": density}}
    # The reference chooses nothing: it has a far larger torus, and in the long run a plain mean over the later half.
    method = {"use": "simulation", "replicates": 24 if is_long else 100, "seed": 0}
    time = {"end": end, "every": end / (200 if is_long else 5)}
    reference = run({**common, "space": {"side": side}, "time": time, "methods": {"it": method}}, "density")
    seeds = {"methods.it.seed": list(range(1, SEEDS + 1))}
    question: Manifest = {"analyse": {"equilibria": {}}} if is_long else {"time": time}
    table = "simulated-branch" if is_long else "density"
    chosen = {"use": "simulation", "precision": 0.02 if name == "sparse" else 0.01}
    found = run({**common, **question, "methods": {"it": chosen}, "sweep": seeds}, table)
    begin = end / 2 if is_long else end
    for species in dict.fromkeys(row["species"] for row in found):
        own = [row for row in reference if row["species"] == species and float(row["time"]) >= begin]
        truth = statistics.mean(float(row["density"]) for row in own)
        rows = [row for row in found if row["species"] == species and float(row.get("time", end)) == end]
        misses = [(float(row["density"]) - truth, float(row["se"])) for row in rows]
        covered = sum(abs(miss) <= 2 * error for miss, error in misses)
        bias, error = (100 * statistics.mean(column) / truth for column in zip(*misses))
        print(f"{name}, {species}: {covered} of {len(rows)} hold it. The bias is {bias:.2f} %, and se {error:.2f} %")


if __name__ == "__main__":
    for wanted in sys.argv[1:] or PROBLEMS:
        measure(wanted)
