"""Computes expected values for the example database with pandas and SciPy alone.

Usage: nrel5mw.py > orchestrator/src/test/resources/reference/nrel5mw.csv
"""

from pathlib import Path

import numpy as np
import pandas as pd
import scipy
from scipy import optimize, stats

DATABASE = Path(__file__).resolve().parents[2] / "config" / "nrel5mw" / "peaks.csv"
WIND = stats.weibull_min(2, scale=11.28)
FIFTY_YEARS = 600 / (50 * 365.25 * 86400)
CASES = [
    ("TwrBsMyt", "max", [70000, 85000, 90000, 100000, 110000]),
    ("TwrBsMxt", "abs", [15000, 25000]),
    ("TwrBsMxt", "min", [-5000, -12000]),
    ("RootMyc1", "max", [13000, 13500]),
]


def probability(wind):
    return WIND.cdf(wind + 2) - WIND.cdf(wind - 2)


def blocks_of(table, channel, extreme):
    """Block peaks on the scale on which larger is worse."""
    maxima, minima = table[f"{channel} [kN-m]"], table[f"{channel}:min [kN-m]"]
    both = np.maximum(maxima.abs(), minima.abs())
    peak = {"max": maxima, "min": -minima, "abs": both}[extreme]
    return table[["run", "wind"]].assign(peak=peak)


def ranked_runs(blocks):
    runs = blocks.groupby("run").max()
    runs["weight"] = probability(runs.wind) / runs.groupby("wind").wind.transform(
        "size"
    )
    return runs.sort_values("peak", ascending=False)


def pooled(blocks, load):
    share = (blocks.peak > load).groupby(blocks.wind).mean()
    return (probability(share.index) * (1 - (1 - share) ** 10)).sum()


def gumbel_tail(runs, poe):
    variate = stats.gumbel_r.isf(runs.weight.cumsum() - runs.weight / 2)
    count = max(3, (variate > (variate.min() + variate.max()) / 2).sum())
    line = stats.linregress(variate[:count], runs.peak[:count])
    return line.intercept + line.slope * stats.gumbel_r.isf(poe)


def bootstrap(runs, poe):
    """The 90% percentile interval of a plain resampling of whole runs within bins."""
    random = np.random.default_rng(1)
    bins = [np.flatnonzero(runs.wind == wind) for wind in runs.wind.unique()]
    loads = []
    for _ in range(10000):
        ranks = np.sort(np.concatenate([random.choice(b, len(b)) for b in bins]))
        loads.append(gumbel_tail(runs.iloc[ranks], poe))
    return np.percentile(loads, [5, 95])


def weibull_curve(peaks):
    """Least squares on the CDF: a fit at each shape, then the best shape up to 1e5."""
    top = np.sort(peaks)[-40:]
    position = np.arange(len(peaks) - 39, len(peaks) + 1) / (len(peaks) + 1)

    def fit(log_shape):
        shape = np.exp(log_shape)
        line = stats.linregress(stats.weibull_min.ppf(position, shape), top)

        def curve(p):
            scale = line.slope * np.exp(p[1])
            mode = line.intercept + line.slope + p[0] * np.ptp(top)
            return stats.weibull_min(shape, mode - scale, scale)

        best = optimize.least_squares(
            lambda p: 100 * (curve(p).cdf(top) - position),
            [0, 0],
            jac="3-point",
            xtol=1e-14,
            ftol=1e-14,
            gtol=1e-14,
        )
        return best.cost, curve(best.x)

    search = optimize.minimize_scalar(
        lambda log_shape: fit(log_shape)[0], bounds=np.log([0.2, 1e5]), method="bounded"
    )
    return fit(search.x)[1]


def weibull3(blocks, poe):
    curves = {wind: weibull_curve(b.peak.values) for wind, b in blocks.groupby("wind")}

    def excess(load):
        terms = (probability(v) * (1 - c.cdf(load) ** 10) for v, c in curves.items())
        return sum(terms) - poe

    return optimize.brentq(excess, 0, 100 * blocks.peak.max())


def main():
    print(f"# Made by tests/reference/nrel5mw.py with SciPy {scipy.__version__}")
    print("channel,extreme,quantity,at,value")
    table = pd.read_csv(DATABASE)
    for channel, extreme, loads in CASES:
        sign = -1 if extreme == "min" else 1
        blocks = blocks_of(table, channel, extreme)
        runs = ranked_runs(blocks)
        rows = []
        for load in loads:
            rows.append(("poe", load, runs.weight[runs.peak > sign * load].sum()))
            rows.append(("pooled", load, pooled(blocks, sign * load)))
        crossing = runs.peak[runs.weight.cumsum() > 0.02].iloc[0]
        low, high = sorted(sign * bootstrap(runs, FIFTY_YEARS))
        rows += [
            ("empirical", 0.02, sign * crossing),
            ("gumbel", FIFTY_YEARS, sign * gumbel_tail(runs, FIFTY_YEARS)),
            ("gumbel-low", FIFTY_YEARS, low),
            ("gumbel-high", FIFTY_YEARS, high),
            ("weibull3", FIFTY_YEARS, sign * weibull3(blocks, FIFTY_YEARS)),
        ]
        for quantity, at, value in rows:
            print(f"{channel},{extreme},{quantity},{at},{float(value)!r}")


if __name__ == "__main__":
    main()
