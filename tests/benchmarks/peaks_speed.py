"""Times `asis peaks` and two NumPy readers on 1,000 copies of an output of 660 s.

Usage: peaks_speed.py SAMPLE.outb [FILES [ROUNDS]]
"""

import os
import shutil
import sys
import tempfile
from pathlib import Path

import numpy as np

import studies
import timing

CHANNELS = ["TwrBsMxt", "TwrBsMyt", "RootMyc1", "OoPDefl1"]


def side(command, table):
    def measure():
        with open(table, "wb") as output:
            return timing.timed(command, output)[0]

    return measure


def peaks(table, title_rows):
    columns = range(4, 4 + 2 * len(CHANNELS))
    return np.loadtxt(
        table, delimiter=",", skiprows=title_rows, usecols=columns, encoding="utf-8"
    )


def main(sample, files="1000", rounds="5"):
    studies.run([studies.ROOT / "asis", "--version"])
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, "outputs")
        folder.mkdir()
        for number in range(int(files)):
            shutil.copy(sample, folder / f"run{number:04}.outb")
        ours = [studies.ROOT / "asis", "peaks", folder, "--channel", *CHANNELS]
        ours += ["--transient", 60, "--block", 60, "--duration", 600]
        peer = [sys.executable, studies.HERE / "numpy_peaks.py"]
        asis, whole, lean = timing.medians(
            int(rounds),
            side(ours, f"{scratch}/asis"),
            side([*peer, "whole", folder, *CHANNELS], f"{scratch}/whole"),
            side([*peer, "lean", folder, *CHANNELS], f"{scratch}/lean"),
        )
        for name in ("whole", "lean"):
            expected = peaks(f"{scratch}/{name}", 0)
            np.testing.assert_allclose(peaks(f"{scratch}/asis", 1), expected, 1e-12)
    size = os.path.getsize(sample) / 1e6
    print(f"{files} files of {size:.2f} MB, {os.cpu_count()} cores: asis {asis:.2f} s")
    for name, seconds in (("whole", whole), ("lean", lean)):
        print(f"NumPy {np.__version__}, {name}: {seconds:.2f} s, {seconds / asis:.1f}x")


if __name__ == "__main__":
    main(*sys.argv[1:])
