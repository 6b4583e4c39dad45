"""Measures what asis adds to real TurbSim and OpenFAST runs, on one slot.

Usage: run_overhead.py DECK.fst TURBSIM.inp [RUNS]

Each program runs under bash, which notes when it starts and ends. All other time, from
the start of `asis run` to its exit, is put down to asis.
"""

import json
import sys
import tempfile
from pathlib import Path

import numpy as np

import studies
import timing

NOTE = 'echo $EPOCHREALTIME >> "$0"'
WRAPPER = f'LC_ALL=C; {NOTE}; "$@"; code=$?; {NOTE}; exit $code'


def campaign(fst, turbsim, runs, notes):
    names = ("turbsim", "openfast")
    return {
        "wind": {"iecClass": "I"},
        "bins": {"centres": [8], "width": 4},
        "channels": [{"name": "TwrBsMyt"}, {"name": "RootMyc1"}],
        "simulator": {
            "type": "openfast",
            "fst": str(Path(fst).resolve()),
            "turbsim": str(Path(turbsim).resolve()),
            "programs": {name: ["bash", "-c", WRAPPER, notes, name] for name in names},
        },
        "allocation": {"initial": 2, "batch": 2},
        "stop": {"maxRuns": runs},
    }


def main(fst, turbsim, runs="6"):
    studies.run([studies.ROOT / "asis", "--version"])
    with tempfile.TemporaryDirectory() as scratch:
        file = Path(scratch, "c.yaml")
        settings = campaign(fst, turbsim, int(runs), f"{scratch}/notes")
        file.write_text(json.dumps(settings), encoding="utf-8")
        command = [studies.ROOT / "asis", "run", file, "--workers", 1]
        command += ["--no-report", "--no-live"]
        wall = timing.timed([*command, "--out", f"{scratch}/out"])[0]
        notes = np.loadtxt(f"{scratch}/notes").reshape(int(runs), 4)
    programs = (notes[:, 1] - notes[:, 0] + notes[:, 3] - notes[:, 2]).mean()
    added = (notes[:, 2] - notes[:, 1]).mean() + (notes[1:, 0] - notes[:-1, 3]).mean()
    once = wall - int(runs) * (programs + added)
    print(f"A run's programs take {programs:.1f} s.")
    print(f"asis adds {added:.3f} s to each, or {100 * added / programs:.2f}%.")
    print(f"Starting and ending the campaign take {once:.1f} s, once.")


if __name__ == "__main__":
    main(*sys.argv[1:])
