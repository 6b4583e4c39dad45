"""True values for config/analytic-turbulence.yaml, from scipy alone.

Prints the POE of some loads and the 50-year load: with runs at each class's mean
turbulence, as asis makes them, and with the turbulence left continuous.
"""

import numpy as np
from scipy import optimize, stats

CENTRES = np.array([8, 12, 16, 20, 24])
LOCATIONS = [30, 40, 34, 28, 24]
LOADS = [70, 75, 80]
FIFTY_YEARS = 600 / (50 * 365.25 * 86400)
CUTS = {
    "default classes": [0.5, 0.1, 1e-2, 1e-3, 1e-4, 1e-5],
    "three classes": [0.5, 0.1],
    "one class": [],
}


def iec(wind, reference=0.14):
    mean = reference * (0.75 * wind + 3.8)
    variance = np.log1p((1.4 * reference / mean) ** 2)
    return stats.lognorm(np.sqrt(variance), scale=mean * np.exp(-variance / 2))


def classes(wind, exceedance):
    """Each class's mean turbulence, and its share of the bin."""
    above = np.array([1, *exceedance, 0])
    edges = iec(wind).isf(above)
    means = [
        iec(wind).expect(lb=low, ub=min(high, 20), conditional=True)
        for low, high in zip(edges, edges[1:])
    ]
    return np.round(means, 4), -np.diff(above)


def continuous(wind):
    scores, weights = np.polynomial.hermite_e.hermegauss(100)
    spread = iec(wind).args[0]
    return iec(wind).median() * np.exp(spread * scores), weights / weights.sum()


def poe(load, bins):
    wind = stats.weibull_min(2, scale=11.28)
    shares = wind.cdf(CENTRES + 2) - wind.cdf(CENTRES - 2)
    return sum(
        share * weights @ stats.gumbel_r.sf(load, location + 12 * sigma, sigma)
        for share, location, (sigma, weights) in zip(shares, LOCATIONS, bins)
    )


def report(name, bins):
    fifty = optimize.brentq(lambda load: poe(load, bins) - FIFTY_YEARS, 50, 300)
    poes = ", ".join(f"POE at {load} {poe(load, bins):.6g}" for load in LOADS)
    print(f"{name}: 50-year load {fifty:.2f}, {poes}")


if __name__ == "__main__":
    report("continuous", [continuous(wind) for wind in CENTRES])
    for cut, exceedance in CUTS.items():
        report(cut, [classes(wind, exceedance) for wind in CENTRES])
    print("classes at 16 m/s:", *classes(16, CUTS["default classes"])[0])
    print("exceeded with 0.1 and 1e-5 at 16 m/s:", *iec(16).isf([0.1, 1e-5]))
