"""Prints the table of docs/validation/replications.md on a tower wall's thickness.

Usage: wall_thickness.py [ALLOCATION:EXTRAPOLATION:RUNS]...

The original wall's stress is known. A new wall has the same true moment, but its
campaign has to estimate that, and it is accepted if its stress comes out lower.
"""

import sys

import numpy as np

import studies

CAMPAIGN = studies.ROOT / "config" / "wall-thickness.yaml"
PAPERS_SETUP = "monte-carlo:aggregated-gev-tail:1000"
REPEATS = 1000
RADIUS, WALL, WEIGHT = 3, 0.035, 6.82
CONCEPTS = [0.045, 0.04, 0.035, 0.03, 0.025]


def stress(moment, wall):
    inertia = np.pi * (RADIUS**4 - (RADIUS - wall) ** 4) / 4
    area = np.pi * (RADIUS**2 - (RADIUS - wall) ** 2)
    return moment * RADIUS / inertia + WEIGHT / area


def share(outcomes):
    mean = np.mean(outcomes)
    return f"{100 * mean:.0f} ± {100 * np.sqrt(mean * (1 - mean) / len(outcomes)):.0f}%"


def row(setup):
    allocation, extrapolation, runs = setup.split(":")
    settings = [
        f"allocation.method={allocation}",
        f"estimate.extrapolation={extrapolation}",
        f"stop.maxRuns={runs}",
    ]
    all_moments = studies.study(CAMPAIGN, REPEATS, settings, "TwrBsMyt", "load")[0]
    moments = all_moments[np.isfinite(all_moments)]
    original = stress(studies.true_loads(3.8e-7)["Knee"], WALL)
    # Five campaigns at a time stand for the five concepts.
    fives = moments[: len(moments) // 5 * 5].reshape(-1, 5)
    in_order = np.all(np.diff(stress(fives, np.array(CONCEPTS))) > 0, axis=1)
    print(
        f"| `{allocation}`, `{extrapolation}` | {int(runs):,}"
        f" | {share(stress(moments, 0.9 * WALL) < original)}"
        f" | {share(stress(moments, 1.1 * WALL) >= original)}"
        f" | {share(in_order)} | {np.isnan(all_moments).mean():.0%} |",
        flush=True,
    )


def main(setups):
    print("| set-up | runs | thinner accepted | thicker rejected | in order | no fit |")
    print("| as published by van Eijk et al. | 1,000 | 18% | 47% | | |")
    for setup in setups or [PAPERS_SETUP]:
        row(setup)


if __name__ == "__main__":
    main(sys.argv[1:])
