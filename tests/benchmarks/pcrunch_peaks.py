"""The block peaks of a folder of .outb files by pCrunch: the peer of `asis peaks`.

Usage: pcrunch_peaks.py FOLDER WIND_CHANNEL CHANNEL...

It takes ten blocks after 60 s. pCrunch reads and trims the files, in a process for each
core. It has no block peaks, so NumPy takes those from its channels. Its own pools would
do needless work: read_parallel sends whole series back, and Crunch.process_outputs
computes seven statistics of every channel.
"""

import multiprocessing
import os
import sys
from functools import partial
from pathlib import Path

import numpy as np
from pCrunch import OpenFASTBinary


def peaks(wind, channels, path):
    """A row per block: the mean wind, and each channel's maximum and minimum."""
    output = OpenFASTBinary(str(path))
    output.trim_data(60.0001)
    columns = [np.full(10, output[wind].mean())]
    for name in channels:
        blocks = output[name].reshape(10, -1)
        columns += [blocks.max(axis=1), blocks.min(axis=1)]
    rows = np.transpose(columns).tolist()
    return "\n".join(",".join(map(str, row)) for row in rows)


def main(folder, wind, *channels):
    # Forked processes need not import pCrunch again.
    with multiprocessing.get_context("fork").Pool(len(os.sched_getaffinity(0))) as pool:
        files = sorted(Path(folder).iterdir())
        print(*pool.map(partial(peaks, wind, channels), files), sep="\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
