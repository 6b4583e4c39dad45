"""The block peaks of a folder of .outb files in NumPy: the peer of `asis peaks`.

Usage: numpy_peaks.py whole|lean FOLDER CHANNEL...

`whole` unpacks each file into a table and then picks the channels, as general readers
do. `lean` unpacks only the columns that it needs. Both take ten blocks after 60 s.
"""

import sys
from pathlib import Path

import numpy as np

WIND = ("Wind1VelX", "WindVxi")


def read(path, pick):
    """The times, and the columns that pick(names, unpack) returns. FileID 2 and 4."""
    with open(path, "rb") as file:

        def take(kind, count=1):
            return np.fromfile(file, kind, count)

        width = int(take("<i2")[0]) if take("<i2")[0] == 4 else 10
        count, rows = (int(size) for size in take("<i4", 2))
        first, step = take("<f8", 2)
        scale, offset = take("<f4", 2 * count).astype(float).reshape(2, count)
        file.read(take("<i4")[0])
        names = [file.read(width).decode("latin-1").strip() for _ in range(count + 1)]
        file.read(width * (count + 1))
        packed = take("<i2", rows * count).reshape(rows, count)
    columns = pick(names[1:], lambda at: (packed[:, at] - offset[at]) / scale[at])
    return first + step * np.arange(rows), columns


def main(mode, folder, *channels):
    def pick(names, unpack):
        wind = next(name for name in WIND if name in names)
        wanted = [names.index(name) for name in (wind, *channels)]
        return unpack(wanted) if mode == "lean" else unpack(slice(None))[:, wanted]

    for run, path in enumerate(sorted(Path(folder).iterdir()), 1):
        times, columns = read(path, pick)
        kept = np.ascontiguousarray(columns[times > 60.0001].T)
        blocks = kept[1:].reshape(len(channels), 10, -1)
        peaks = np.stack([blocks.max(axis=2), blocks.min(axis=2)], axis=1)
        wind = kept[0].mean()
        for block, row in enumerate(peaks.reshape(-1, 10).T.tolist(), 1):
            print(run, wind, "", block, *row, sep=",")


if __name__ == "__main__":
    main(*sys.argv[1:])
