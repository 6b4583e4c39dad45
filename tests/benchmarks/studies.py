"""What the benchmarks share: where things are, and how to run a study."""

import csv
import subprocess
import tempfile
from pathlib import Path

import numpy as np

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
TOY_CAMPAIGN = HERE / "toy-turbine.yaml"

# The probabilities of the bins that every population here uses.
P = -np.diff(np.exp(-((np.arange(6, 27, 4) / 11.28) ** 2)))

# The loads at POE 1e-3 and 1e-2, from config/known-truth.csv.
SIDE_SIDE = {"TowerSideSide": 42427.4}
FORE_AFT = {"TowerForeAft": 83274.3}
BIAS_CASES = [SIDE_SIDE, FORE_AFT, SIDE_SIDE | FORE_AFT]


def toy_settings(database, loads):
    """Overrides for the toy turbine's campaign, given one load or none per channel."""
    channels = ", ".join(f"{{name: {name}}}" for name in loads)
    levels = ", ".join(f"{name}: [{load or ''}]" for name, load in loads.items())
    return [
        f"simulator.database='{Path(database).resolve()}'",
        f"channels=[{channels}]",
        f"estimate.loads={{{levels}}}",
    ]


def study_command(campaign, repeats, out, settings):
    command = [ROOT / "asis", "study", campaign, "--repeats", repeats, "--out", out]
    command += ["--no-report"]
    return command + [word for setting in settings for word in ("--set", setting)]


def run(command):
    subprocess.run([str(word) for word in command], check=True, capture_output=True)


def read_repeats(out, channel, quantity):
    with open(Path(out) / "repeats.csv", encoding="utf-8") as file:
        return [
            row
            for row in csv.DictReader(file)
            if (row["channel"], row["quantity"]) == (channel, quantity)
        ]


def study(campaign, repeats, settings, channel, quantity):
    """Arrays of one quantity's estimate, low, high and runs. A failed fit is NaN."""
    with tempfile.TemporaryDirectory() as out:
        run(study_command(campaign, repeats, out, settings))
        rows = read_repeats(out, channel, quantity)
    return [
        np.array([float(row[column] or "nan") for row in rows])
        for column in ("estimate", "low", "high", "runs")
    ]


def true_loads(poe):
    """Each synthetic population's load at one of the POEs of config/known-truth.csv."""
    with open(ROOT / "config" / "known-truth.csv", encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if float(row["poe"]) == poe]
    return {row["population"]: float(row["load"]) for row in rows}


def population(database, name):
    """The campaign file and overrides that study one synthetic population."""
    campaign = ROOT / "config" / f"analytic-{name.lower()}.yaml"
    if campaign.exists():
        return campaign, []
    return TOY_CAMPAIGN, toy_settings(database, {name: None})
