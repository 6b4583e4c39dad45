"""Prints the tables on the bias and error of the POE in docs/validation/benchmarks.md.

Usage: poe_accuracy.py TOY_TURBINE.csv
"""

import itertools
import sys
import tempfile

import numpy as np

import studies
from studies import P, TOY_CAMPAIGN, study, toy_settings

GUMBEL = studies.ROOT / "config" / "analytic-gumbel.yaml"
GUMBEL_LOAD = 36.492
LOCATIONS, SCALES = np.array([9, 14, 20, 27, 35]), np.array([1, 1.4, 2, 2.7, 3.5])
GUMBEL_POE = P @ -np.expm1(-np.exp((LOCATIONS - GUMBEL_LOAD) / SCALES))


def run_maxima(database):
    """Each channel's ten-minute maxima as [bin, run]."""
    with open(database, encoding="utf-8") as file:
        names = [cell.split(" [")[0] for cell in file.readline().split(",")]
        table = np.loadtxt(file, delimiter=",")
    return dict(zip(names, table.T.reshape(len(names), len(P), -1, 10).max(axis=3)))


def bias(estimates, truth):
    error = estimates.std(ddof=1) / np.sqrt(len(estimates))
    return f"{100 * (estimates.mean() / truth - 1):+.1f} ± {100 * error / truth:.1f}%"


def rms(estimates, truth):
    return np.sqrt(np.mean((estimates - truth) ** 2))


def fixed_budget(database, maxima, repeats):
    print(f"\n{repeats} campaigns\n")
    print("| channels | estimate | bias of poe | of pooled | RMS / uniform |")
    for loads in studies.BIAS_CASES:
        settings = toy_settings(database, loads)
        for name, load in loads.items():
            truth = P @ (maxima[name] > load).mean(axis=1)
            poe = study(TOY_CAMPAIGN, repeats, settings, name, "poe")[0]
            pooled = study(TOY_CAMPAIGN, repeats, settings, name, "pooled")[0]
            uniform = settings + ["allocation.method=uniform"]
            baseline = study(TOY_CAMPAIGN, repeats, uniform, name, "poe")[0]
            print(
                f"| {len(loads)} | {name} | {bias(poe, truth)} | {bias(pooled, truth)}"
                f" | {rms(poe, truth) / rms(baseline, truth):.2f} |"
            )


def neyman(database, maxima):
    print("\n| neyman for | bias of poe | RMS / uniform | coverage |")
    for loads in (studies.SIDE_SIDE, studies.FORE_AFT):
        ((name, load),) = loads.items()
        truth = P @ (maxima[name] > load).mean(axis=1)
        settings = toy_settings(database, loads)
        (poe, low, high, _), (baseline, *_) = (
            study(
                TOY_CAMPAIGN,
                50000,
                [*settings, f"allocation.method={method}"],
                name,
                "poe",
            )
            for method in ("neyman", "uniform")
        )
        print(
            f"| {name} | {bias(poe, truth)}"
            f" | {rms(poe, truth) / rms(baseline, truth):.2f}"
            f" | {np.mean((low <= truth) & (truth <= high)):.0%} |"
        )


def coverage(database, maxima):
    print("\n| runs | POE | covers, lowest and highest | median width / POE |")
    for runs, poe in itertools.product((100, 300, 1000), (5e-2, 1e-2, 1e-3)):
        covered, widths = [], []
        for name, load in studies.true_loads(poe).items():
            truth = P @ (maxima[name] > load).mean(axis=1) if name in maxima else poe
            campaign, settings = studies.population(database, name)
            settings += [f"stop.maxRuns={runs}", f"estimate.loads.{name}={load}"]
            settings += ["estimate.returnPeriods=[]"]
            _, low, high, _ = study(campaign, 1000, settings, name, "poe")
            covered.append(np.mean((low <= truth) & (truth <= high)))
            widths.append(np.median(high - low) / truth)
        print(
            f"| {runs} | {poe:g} | {min(covered):.0%} to {max(covered):.0%}"
            f" | {min(widths):.1f} to {max(widths):.1f} |"
        )


def gumbel_poe(repeats, *settings):
    asked = [f"estimate.loads.Gumbel={GUMBEL_LOAD}", "estimate.returnPeriods=[]"]
    return study(GUMBEL, repeats, asked + list(settings), "Gumbel", "poe")


def dry_bins(maxima):
    """Many small databases, whose own shares average to the population's."""
    ((name, load),) = studies.FORE_AFT.items()
    truth = P @ (maxima[name] > load).mean(axis=1)
    random = np.random.default_rng(1)
    estimates = []
    with tempfile.TemporaryDirectory() as folder:
        for _ in range(200):
            pools = np.array([random.choice(runs, 100) for runs in maxima[name]])
            rows = np.column_stack([np.repeat(np.arange(8, 25, 4), 100), pools.ravel()])
            path = f"{folder}/small.csv"
            np.savetxt(path, rows, "%d", ",", header=f"wind,{name}", comments="")
            settings = toy_settings(path, studies.FORE_AFT)
            settings += ["simulator.replacement=false", "stop.maxRuns=300"]
            mean = study(TOY_CAMPAIGN, 200, settings, name, "poe")[0].mean()
            estimates.append(truth + mean - P @ (pools > load).mean(axis=1))
    return bias(np.array(estimates), truth)


def outside_the_claim(maxima):
    print("\n| case | bias of poe |")
    on_load = ("estimate.returnPeriods=[50]", "stop={maxRuns: 1000, cov: 0.08}")
    on_load += ("estimate.extrapolation=aggregated-gumbel-tail",)
    on_poe = ("stop={maxRuns: 1000, cov: 0.15}",)
    for name, settings in (("load", on_load), ("POE", on_poe)):
        poe, _, _, runs = gumbel_poe(2000, *settings)
        label = f"stop.cov on the {name}, {runs.mean():.0f} runs on average"
        print(f"| {label} | {bias(poe, GUMBEL_POE)} |")
    # With one seed, the shorter campaign is the start of the longer one.
    first = gumbel_poe(10000, "stop.maxRuns=110")[0]
    longer = gumbel_poe(10000, "stop.maxRuns=510")[0]
    extended = np.where(first > GUMBEL_POE, longer, first)
    print(f"| 110 runs, raised to 510 if too high | {bias(extended, GUMBEL_POE)} |")
    print(f"| bins that are used up | {dry_bins(maxima)} |")
    for seconds in (60, 300, 1200, 3600):
        poe = gumbel_poe(10000, f"run.duration={seconds}")[0]
        print(f"| runs of {seconds} s | {bias(poe, GUMBEL_POE)} |")


def main(database):
    maxima = run_maxima(database)
    fixed_budget(database, maxima, 2000)
    fixed_budget(database, maxima, 50000)
    neyman(database, maxima)
    coverage(database, maxima)
    outside_the_claim(maxima)


if __name__ == "__main__":
    main(*sys.argv[1:])
