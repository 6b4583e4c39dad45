"""Times whole processes in turns, so that a noisy machine treats them alike."""

import resource
import subprocess
import time

import numpy as np


def timed(command, output=subprocess.DEVNULL, environment=None):
    """Wall seconds and processor seconds."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    start = time.perf_counter()
    done = subprocess.run(
        [str(word) for word in command],
        stdout=output,
        stderr=subprocess.PIPE,
        env=environment,
        check=False,
    )
    wall = time.perf_counter() - start
    if done.returncode:
        raise SystemExit(done.stderr.decode())
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return wall, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def medians(rounds, *sides):
    """The median of the number that each function returns."""
    return np.median([[side() for side in sides] for _ in range(rounds)], axis=0)
