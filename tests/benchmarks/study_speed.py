"""Times the bias experiment in asis and in plain NumPy, and prints the ratio.

Usage: study_speed.py TOY_TURBINE.csv [REPEATS [ROUNDS]]

Each side starts one process per case, and is timed from start to exit, so both pay for
starting up and for reading the database. The sides take turns, and medians are shown.
"""

import os
import sys
import tempfile

import numpy as np

import studies
from timing import timed


def require_agreement(out, loads):
    """A ratio means nothing unless both sides did the same experiment."""
    theirs = np.loadtxt(f"{out}/numpy.csv", delimiter=",").T
    pairs = [(name, quantity) for name in loads for quantity in ("poe", "pooled")]
    for peer, (name, quantity) in zip(theirs, pairs):
        rows = studies.read_repeats(out, name, quantity)
        ours = np.array([float(row["estimate"]) for row in rows])
        error = np.sqrt((ours.var() + peer.var()) / len(ours))
        if abs(ours.mean() - peer.mean()) > 4 * error:
            sys.exit(f"The two sides disagree on {quantity} of {name}.")


def measure(database, repeats, rounds, loads):
    """The median wall time of asis and of NumPy, and the cores asis kept busy."""
    with tempfile.TemporaryDirectory() as out:
        settings = studies.toy_settings(database, loads)
        ours = studies.study_command(studies.TOY_CAMPAIGN, repeats, out, settings)
        peer = [sys.executable, studies.HERE / "numpy_study.py", database, repeats]
        peer += [f"{out}/numpy.csv"] + [f"{n}={load}" for n, load in loads.items()]
        times = np.median([timed(ours) + timed(peer) for _ in range(rounds)], axis=0)
        require_agreement(out, loads)
    return times[0], times[2], times[1] / times[0]


def main(database, repeats="2000", rounds="5"):
    studies.run([studies.ROOT / "asis", "--version"])
    print(f"{repeats} campaigns a case, {os.cpu_count()} cores, NumPy {np.__version__}")
    print(f"{'case':30}{'asis s':>8}{'NumPy s':>9}{'ratio':>7}{'cores busy':>12}")
    total = np.zeros(2)
    for loads in studies.BIAS_CASES:
        ours, peer, busy = measure(database, repeats, int(rounds), loads)
        total += ours, peer
        name = " + ".join(loads)
        print(f"{name:30}{ours:8.2f}{peer:9.2f}{peer / ours:7.1f}{busy:12.1f}")
    print(f"{'all':30}{total[0]:8.2f}{total[1]:9.2f}{total[1] / total[0]:7.1f}")


if __name__ == "__main__":
    main(*sys.argv[1:])
