"""Times `asis estimate` on 96 years of runs, and pandas loading the same file.

Usage: estimate_speed.py [ROUNDS]

asis is timed from start to exit, with 1 GiB of heap, and a tenth of that for a tenth
of the runs. pandas is timed for read_csv alone, without starting Python or importing.
The last two columns are the time with the report, and the size of report.html.
"""

import json
import os
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd

import studies
import timing

CHANNELS = {"SideSide": 900, "ForeAft": 3000, "Flap": 500}
LOAD = 30000
CAMPAIGN = f"""
wind: {{weibull: {{scale: 11.28, shape: 2}}}}
bins: {{edges: [3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25]}}
channels: [{", ".join(f"{{name: {name}}}" for name in CHANNELS)}]
simulator: {{type: replay, database: runs.csv}}
estimate: {{loads: {{SideSide: [{LOAD}]}}}}
stop: {{maxRuns: 300}}
"""


def write_runs(path, runs, columns):
    """A row per run, with Weibull winds from 3 to 25 m/s. Returns the POE at LOAD."""
    random = np.random.default_rng(1)
    below = 1 - np.exp(-((np.arange(3, 26, 2) / 11.28) ** 2))
    wind = 11.28 * np.sqrt(-np.log1p(-random.uniform(below[0], below[-1], runs)))
    table = pd.DataFrame({"run": np.arange(1, runs + 1), "wind": wind.round(2)})
    table["seed"] = random.integers(1, 2**31, runs)
    for name, slope in CHANNELS.items():
        table[f"{name} [kN-m]"] = (slope * random.gumbel(wind + 8, 1.5)).round(1)
    table.iloc[:, columns].to_csv(path, index=False)
    bins = np.minimum((table["wind"] - 3) // 2, 10)
    return (table["SideSide [kN-m]"] > LOAD).groupby(bins).mean() @ np.diff(below)


def measure(runs, columns, rounds):
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        poe = write_runs(folder / "runs.csv", runs, columns)
        (folder / "c.yaml").write_text(CAMPAIGN, encoding="utf-8")
        command = [
            studies.ROOT / "asis",
            "estimate",
            folder / "c.yaml",
            "--out",
            folder,
        ]
        if len(columns) == 2:
            command += ["--set", "channels=[{name: SideSide}]"]
        heap = 1024 * runs // 5_000_000
        environment = os.environ | {"ASIS_JAVA_OPTS": f"-Xmx{heap}m"}

        def load():
            start = time.perf_counter()
            pd.read_csv(folder / "runs.csv")
            return time.perf_counter() - start

        def estimate(*flags):
            return lambda: timing.timed([*command, *flags], environment=environment)[0]

        ours, peer, reported = timing.medians(
            rounds, estimate("--no-report"), load, estimate()
        )
        page = (folder / "report.html").stat().st_size / 1e6
        result = json.loads((folder / "result.json").read_text(encoding="utf-8"))
        found = result["channels"][0]["exceedance"][0]["poe"]
        np.testing.assert_allclose(found, poe, 1e-9)
        size = (folder / "runs.csv").stat().st_size / 1e6
    print(
        f"{runs:9}{len(columns):9}{size:6.0f}{ours:8.2f}{peer:10.2f}{ours / peer:7.2f}"
        f"{reported:10.2f}{page:9.2f}"
    )


def main(rounds="5"):
    studies.run([studies.ROOT / "asis", "--version"])
    print(f"{os.cpu_count()} cores, pandas {pd.__version__}")
    print(
        f"{'runs':>9}{'columns':>9}{'MB':>6}{'asis s':>8}{'pandas s':>10}{'ratio':>7}"
        f"{'report s':>10}{'page MB':>9}"
    )
    # Run, wind, seed and three channels; then only the wind and one channel.
    for columns in (range(6), [1, 3]):
        for runs in (500_000, 5_000_000):
            measure(runs, columns, int(rounds))


if __name__ == "__main__":
    main(*sys.argv[1:])
