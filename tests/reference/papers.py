"""Computes the papers' 50-year loads for the example database with SciPy alone.

Usage: papers.py > orchestrator/src/test/resources/reference/papers.csv
"""

import itertools

import numpy as np
import pandas as pd
import scipy
from scipy import optimize, stats

from nrel5mw import (
    CASES,
    DATABASE,
    FIFTY_YEARS,
    WIND,
    blocks_of,
    probability,
    ranked_runs,
)

SHAPES = (-1, 0.5)


def fit(loads, poes, family, part):
    """Least squares on the load, over all three parameters at once. SciPy's c is
    minus the shape."""
    variate = stats.gumbel_r.isf(poes)
    if part == "tail":
        count = max(3, (variate > (variate.min() + variate.max()) / 2).sum())
        loads, poes, variate = loads[:count], poes[:count], variate[:count]
    line = stats.linregress(variate, loads)
    if family == "gumbel":
        return stats.gumbel_r(line.intercept, line.slope)

    def curve(p):
        location = line.intercept + line.slope * p[0]
        return stats.genextreme(-p[2], location, line.slope * np.exp(p[1]))

    searches = [
        optimize.least_squares(
            lambda p: (curve(p).isf(poes) - loads) / line.slope,
            [0, 0, shape],
            bounds=([-np.inf, -np.inf, SHAPES[0]], [np.inf, np.inf, SHAPES[1]]),
            xtol=1e-14,
            ftol=1e-14,
            gtol=1e-14,
        )
        for shape in (-0.5, 0.01, 0.3)
    ]
    return curve(min(searches, key=lambda search: search.cost).x)


def aggregated(runs, family, part):
    poes = (runs.weight.cumsum() - runs.weight / 2).values
    return fit(runs.peak.values, poes, family, part).isf(FIFTY_YEARS)


def curves_by_wind(runs, family, part):
    return {
        wind: fit(b.peak.values, np.arange(1, len(b) + 1) / (len(b) + 1), family, part)
        for wind, b in runs.groupby("wind")
    }


def binned(runs, family, part):
    curves = curves_by_wind(runs, family, part)

    def excess(load):
        return sum(probability(v) * c.sf(load) for v, c in curves.items()) - FIFTY_YEARS

    return optimize.brentq(excess, runs.peak.min(), 1e4 * runs.peak.abs().max())


def iform(runs):
    beta = stats.norm.isf(FIFTY_YEARS)
    return max(
        curve.isf(stats.norm.sf(np.sqrt(beta**2 - stats.norm.ppf(WIND.cdf(v)) ** 2)))
        for v, curve in curves_by_wind(runs, "gumbel", "all").items()
    )


def two_variables(slope):
    """IFORM and the contour of the response in IformTest, from each circle."""
    angle = np.linspace(0, np.pi, 100001)
    iforms, medians = [], []
    for wind in (12, 20):
        u = stats.norm.ppf(WIND.cdf(wind))
        radius = np.sqrt(stats.norm.isf(FIFTY_YEARS) ** 2 - u**2)
        sigma = wind / 8 * np.exp(0.15 * radius * np.cos(angle))
        response = stats.gumbel_r(100 - wind + slope * sigma, sigma)
        iforms.append(response.isf(stats.norm.sf(radius * np.sin(angle))).max())
        medians.append(response.median().max())
    return max(iforms), max(medians)


def main():
    print(f"# Made by tests/reference/papers.py with SciPy {scipy.__version__}")
    for slope in (10, -3):
        print("# IformTest: {}, {:.5f}, {:.5f}".format(slope, *two_variables(slope)))
    print("channel,extreme,method,load")
    table = pd.read_csv(DATABASE)
    for channel, extreme, _ in CASES:
        sign = -1 if extreme == "min" else 1
        runs = ranked_runs(blocks_of(table, channel, extreme))
        loads = {
            f"{order.__name__}-{family}-{part}": order(runs, family, part)
            for order, family, part in itertools.product(
                (aggregated, binned), ("gumbel", "gev"), ("all", "tail")
            )
        }
        for method, load in (loads | {"iform": iform(runs)}).items():
            print(f"{channel},{extreme},{method},{float(sign * load)!r}")


if __name__ == "__main__":
    main()
