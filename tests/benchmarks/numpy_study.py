"""The bias experiment in plain NumPy: the peer that study_speed.py times asis against.

Usage: numpy_study.py DATABASE REPEATS OUT.csv CHANNEL=LOAD...
"""

import sys

import numpy as np

EDGES = np.arange(6, 27, 4)
P = -np.diff(np.exp(-((EDGES / 11.28) ** 2)))
BINS, BLOCKS = len(P), 10
BUDGET, INITIAL, BATCH, EXPLORATION, TOP_PEAKS = 510, 6, 20, 0.25, 5


def read_pools(path, channels):
    """Block maxima as [bin, run, channel, block]. The file is sorted by bin."""
    with open(path, encoding="utf-8") as file:
        names = [cell.split(" [")[0] for cell in file.readline().split(",")]
        columns = [names.index(channel) for channel in channels]
        table = np.loadtxt(file, delimiter=",", usecols=columns, ndmin=2)
    return table.reshape(BINS, -1, BLOCKS, len(channels)).transpose(0, 1, 3, 2).copy()


def expected_runs(peaks, bins, size):
    counts = np.bincount(bins, minlength=BINS)
    umbrella = np.zeros(BINS)
    for channel in range(peaks.shape[1]):
        top = np.argpartition(peaks[:, channel].ravel(), -TOP_PEAKS)[-TOP_PEAKS:]
        gradient = (
            np.bincount(bins[top // BLOCKS], minlength=BINS) * P**2 / counts**3
        )
        shares = (1 - EXPLORATION) * gradient / gradient.sum()
        level = (
            (np.sort(shares).cumsum() + EXPLORATION) / np.arange(1, BINS + 1)
        ).min()
        umbrella = np.maximum(umbrella, np.maximum(shares, level))
    return size * umbrella / umbrella.sum()


def campaign(pools, loads, random):
    """The unbiased and the pooled POE of each channel."""
    peaks = np.empty((BUDGET,) + pools.shape[2:])
    bins = np.empty(BUDGET, dtype=int)
    weights = np.empty(BUDGET)
    done = 0
    while done < BUDGET:
        if done == 0:
            size, expected = INITIAL * BINS, np.full(BINS, float(INITIAL))
        else:
            size = min(BATCH, BUDGET - done)
            expected = expected_runs(peaks[:done], bins[:done], size)
        drawn = np.searchsorted(np.cumsum(expected), random.random() + np.arange(size))
        new = slice(done, done + size)
        bins[new] = drawn
        peaks[new] = pools[drawn, random.integers(pools.shape[1], size=size)]
        weights[new] = size / BUDGET * P[drawn] / expected[drawn]
        done += size
    counts = np.bincount(bins, minlength=BINS)
    estimates = []
    for channel, load in enumerate(loads):
        above = peaks[:, channel] > load
        share = np.bincount(bins, above.sum(axis=1), BINS) / (counts * BLOCKS)
        estimates += [weights @ above.any(axis=1), P @ (1 - (1 - share) ** BLOCKS)]
    return estimates


def main(database, repeats, out, *assignments):
    loads = dict(assignment.split("=") for assignment in assignments)
    pools = read_pools(database, list(loads))
    levels = [float(load) for load in loads.values()]
    rows = [
        campaign(pools, levels, np.random.default_rng(seed))
        for seed in range(int(repeats))
    ]
    np.savetxt(out, rows, delimiter=",")


if __name__ == "__main__":
    main(*sys.argv[1:])
