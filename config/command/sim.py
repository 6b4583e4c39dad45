"""A toy turbine for the command simulator: a tower that sways in turbulent wind.

Usage: sim.py WIND SEED END OUTPUT

Put your own solver's call in place of simulate(). What counts is that the same wind and
seed give the same file, and that the file reaches the end time.
"""

import csv
import math
import random
import sys

STEP = 0.1  # s
RATED = 11.4  # m/s
SWAY = 2 * math.pi * 0.32  # rad/s
DAMPING = 0.08


def thrust_moment(speed):
    """In MN-m. It rises up to rated wind, and falls as the blades pitch."""
    speed = max(speed, 0.1)
    return 65 * min(speed / RATED, 1) ** 2 * min(RATED / speed, 1) ** 0.8


def simulate(wind, seed, end):
    """Yields the time, the wind, and the fore-aft and side-side moments."""
    chance = random.Random(seed)
    sigma = 0.14 * (0.75 * wind + 5.6)
    memory = math.exp(-STEP * wind / 340)
    gust = 0.0
    moments = [thrust_moment(wind), 0.0]
    rates = [0.0, 0.0]
    for step in range(round(end / STEP) + 1):
        yield step * STEP, wind + gust, moments[0], moments[1]
        gust = memory * gust + sigma * math.sqrt(1 - memory**2) * chance.gauss(0, 1)
        for axis, mean in enumerate((thrust_moment(wind + gust), 0.0)):
            force = mean + 4 * sigma * chance.gauss(0, 1)
            pull = (
                SWAY**2 * (force - moments[axis]) - 2 * DAMPING * SWAY * rates[axis]
            )
            rates[axis] += STEP * pull
            moments[axis] += STEP * rates[axis]


def main(wind, seed, end, output):
    with open(output, "w", newline="", encoding="utf-8") as file:
        table = csv.writer(file)
        table.writerow(["Time", "Gust [m/s]", "ForeAft [MN-m]", "SideSide [MN-m]"])
        for row in simulate(float(wind), int(seed), float(end)):
            table.writerow(f"{value:.6g}" for value in row)


if __name__ == "__main__":
    main(*sys.argv[1:])
