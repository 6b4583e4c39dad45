"""Times `asis peaks` and pCrunch on 1,000 copies of an output of 660 s.

Usage: peaks_speed.py SAMPLE.outb [FILES [ROUNDS]]

Run it with a Python that has pCrunch. Both sides may use every core that this script
may, so `taskset` holds both to the same ones.
"""

import os
import shutil
import sys
import tempfile
from importlib.metadata import version
from pathlib import Path

import numpy as np
from pCrunch import OpenFASTBinary

import studies
import timing

CHANNELS = ["TwrBsMxt", "TwrBsMyt", "RootMyc1", "OoPDefl1"]
WINDS = ["Wind1VelX", "WindVxi"]


def side(command, table):
    def measure():
        with open(table, "wb") as output:
            return timing.timed(command, output)[0]

    return measure


def require_same_peaks(ours, theirs):
    """pCrunch unpacks in single precision, so they agree to a millionth of a column."""
    columns = [1, *range(4, 4 + 2 * len(CHANNELS))]
    found = np.loadtxt(
        ours, delimiter=",", skiprows=1, usecols=columns, encoding="utf-8"
    )
    expected = np.loadtxt(theirs, delimiter=",")
    sizes = np.abs(expected[:, 1:]).max(axis=0)
    np.testing.assert_allclose(found[:, 1:] / sizes, expected[:, 1:] / sizes, 0, 1e-6)
    # asis writes the mean wind with four decimals.
    np.testing.assert_allclose(found[:, 0], expected[:, 0], 0, 1e-4)


def main(sample, files="1000", rounds="5"):
    studies.run([studies.ROOT / "asis", "--version"])
    wind = next(name for name in WINDS if name in OpenFASTBinary(sample).channels)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, "outputs")
        folder.mkdir()
        for number in range(int(files)):
            shutil.copy(sample, folder / f"run{number:04}.outb")
        ours = [studies.ROOT / "asis", "peaks", folder, "--channel", *CHANNELS]
        ours += ["--transient", 60, "--block", 60, "--duration", 600]
        peer = [sys.executable, studies.HERE / "pcrunch_peaks.py", folder, wind]
        asis, pcrunch, start = timing.medians(
            int(rounds),
            side(ours, f"{scratch}/asis"),
            side([*peer, *CHANNELS], f"{scratch}/pcrunch"),
            side([sys.executable, "-c", "import pCrunch"], os.devnull),
        )
        require_same_peaks(f"{scratch}/asis", f"{scratch}/pcrunch")
    size = os.path.getsize(sample) / 1e6
    cores = len(os.sched_getaffinity(0))
    print(f"{files} files of {size:.2f} MB, {cores} cores: asis {asis:.2f} s")
    print(
        f"pCrunch {version('pcrunch')}: {pcrunch:.2f} s, {pcrunch / asis:.1f}x, "
        f"of which {start:.2f} s to start Python and import it"
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
