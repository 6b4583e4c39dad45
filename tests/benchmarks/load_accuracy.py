"""Prints the table on the error of the 50-year load in docs/benchmarks.md.

Usage: load_accuracy.py TOY_TURBINE.csv
"""

import sys

import numpy as np

import studies

REPEATS = 400
WEIBULL_REPEATS = 100


def loads(database, name, repeats, *settings):
    campaign, common = studies.population(database, name)
    common += ["stop.maxRuns=300", "estimate.returnPeriods=[50]", *settings]
    return studies.study(campaign, repeats, common, name, "load")[:3]


def main(database):
    print("| population | uniform RMS | asis RMS | bias | covers | weibull3 | failed |")
    for name, truth in studies.true_loads(3.8e-7).items():
        uniform = "allocation.method=uniform"
        baseline = loads(database, name, REPEATS, uniform)[0] / truth - 1
        load, low, high = loads(database, name, REPEATS)
        errors = load / truth - 1
        weibull3 = ("estimate.extrapolation=weibull3", "estimate.resamples=50")
        weibull = loads(database, name, WEIBULL_REPEATS, uniform, *weibull3)[0]
        print(
            f"| {name} | {np.sqrt(np.mean(baseline**2)):.1%}"
            f" | {np.sqrt(np.mean(errors**2)):.1%} | {errors.mean():+.1%}"
            f" | {np.mean((low <= truth) & (truth <= high)):.0%}"
            f" | {np.nanmedian(np.abs(weibull / truth - 1)):.0%}"
            f" | {np.isnan(weibull).mean():.0%} |"
        )


if __name__ == "__main__":
    main(*sys.argv[1:])
