"""Measures the tables of docs/validation/accuracy.md, and writes them there.

Usage: load_accuracy.py TOY_TURBINE.csv [TABLE]...

With no table named it makes all, which takes some 35 minutes on two cores.
"""

import csv
import re
import sys
import tempfile
from functools import cache
from pathlib import Path

import numpy as np

import populations
import studies

PAGE = studies.ROOT / "docs" / "validation" / "accuracy.md"
EXAMPLE = studies.ROOT / "config" / "nrel5mw-replay.yaml"
KNOWN_REPEATS, FURTHER_REPEATS = 400, 200
BUDGETS = (100, 300, 1000)
BASELINE_BUDGETS = (300, 1000, 3000, 10000, 30000)
OURS = ("allocation.method=return-level", "estimate.extrapolation=auto")
GUMBEL_TAIL = ("estimate.extrapolation=aggregated-gumbel-tail",)
BASELINE = ("allocation.method=uniform", *GUMBEL_TAIL)


class Case:
    """A population's campaign, and the studies of it."""

    def __init__(self, name, campaign, settings, truth, repeats, description=""):
        self.name, self.description = name, description
        self.campaign, self.truth, self.repeats = campaign, truth, repeats
        self.settings = [*settings, "estimate.returnPeriods=[50]"]

    @cache
    def study(self, runs, *settings):
        """The relative errors, whether each interval holds, its width, and the runs."""
        settings = [*self.settings, f"stop.maxRuns={runs}", *settings]
        repeats = self.repeats if runs <= 300 else FURTHER_REPEATS
        load, low, high, used = studies.study(
            self.campaign, repeats, settings, self.name, "load"
        )
        holds = (low <= self.truth) & (self.truth <= high)
        return load / self.truth - 1, holds, (high - low) / self.truth, used

    def rms(self, runs, *settings):
        return np.sqrt(np.mean(self.study(runs, *settings)[0] ** 2))

    def ratio(self):
        return self.rms(300, *OURS) / self.rms(300, *BASELINE)

    def stopped(self):
        """It stops at the precision that half of the campaigns have at 300 runs."""
        errors, _, widths, _ = self.study(300, *OURS)
        cov = np.median(widths / (1 + errors)) / 3.29
        return self.study(1000, *OURS, f"stop.cov={cov:.3f}")


def geometric_mean(values):
    return np.exp(np.mean(np.log(list(values))))


def percent(value, digits=0, sign=""):
    return f"{100 * value:{sign}.{digits}f}%".replace("-", "−")


def table(header, rows):
    lines = [header, ["---"] * len(header), *rows]
    return "".join("| " + " | ".join(line) + " |\n" for line in lines)


def runs_to_match(error_at, target):
    """Where the baseline's error falls to the target, between budgets in log-log."""
    for fewer, more in zip(BASELINE_BUDGETS, BASELINE_BUDGETS[1:]):
        if error_at(more) <= target:
            logs = np.log([error_at(more), error_at(fewer)])
            runs = np.exp(np.interp(np.log(target), logs, np.log([more, fewer])))
            return f"{float(f'{runs:.2g}'):,.0f}"
    return f"over {BASELINE_BUDGETS[-1]:,}"


def accuracy(cases):
    def long_baseline(case, runs):
        quick = ("estimate.resamples=20", "allocation.batch=500") if runs > 300 else ()
        return case.rms(runs, *BASELINE, *quick)

    def over_all(error):
        return geometric_mean(error(case) for case in cases)

    rows = [
        [
            case.name,
            percent(case.rms(300, *BASELINE), 1),
            percent(case.rms(300, *OURS), 1),
            percent(case.study(300, *OURS)[0].mean(), 1, "+"),
            f"{case.ratio():.2f}",
            runs_to_match(lambda n: long_baseline(case, n), case.rms(300, *OURS)),
        ]
        for case in cases
    ]
    ours = over_all(lambda case: case.rms(300, *OURS))
    match = runs_to_match(lambda n: over_all(lambda c: long_baseline(c, n)), ours)
    baseline = percent(over_all(lambda case: case.rms(300, *BASELINE)), 1)
    ratio = f"**{over_all(Case.ratio):.2f}**"
    rows.append(["geometric mean", baseline, percent(ours, 1), "", ratio, match])
    header = ["population", "baseline", "ours", "our bias", "ratio"]
    return table([*header, "baseline runs to match"], rows)


def honesty_of(case):
    holds = [case.study(runs, *OURS)[1].mean() for runs in BUDGETS]
    widths = case.study(300, *OURS)[2].mean()
    return [*holds, case.stopped()[1].mean(), widths]


HONESTY = ["100 runs", "300", "1,000", "stopped", "width at 300"]


def honesty(cases):
    rows = [
        [case.name, *map(percent, honesty_of(case)), f"{case.stopped()[3].mean():.0f}"]
        for case in cases
    ]
    means = np.mean([honesty_of(case) for case in cases], axis=0)
    rows.append(["mean", *map(percent, means), ""])
    return table(["population", *HONESTY, "runs when stopped"], rows)


def further(cases):
    rows = [
        [
            f"{case.name}: {case.description}",
            percent(case.rms(300, *OURS), 1),
            percent(case.study(300, *OURS)[0].mean(), 1, "+"),
            f"{case.ratio():.2f}",
            *map(percent, honesty_of(case)),
        ]
        for case in cases
    ]
    ratio = geometric_mean(case.ratio() for case in cases)
    means = np.mean([honesty_of(case) for case in cases], axis=0)
    rows.append(["mean", "", "", f"**{ratio:.2f}**", *map(percent, means)])
    return table(["population", "RMS error", "bias", "ratio", *HONESTY], rows)


def alternatives(cases):
    weibull3 = ("estimate.extrapolation=weibull3", "estimate.resamples=20")
    choices = [("return-level", OURS[1:]), ("neyman", OURS[1:]), ("asis", OURS[1:])]
    choices += [("uniform", OURS[1:]), ("asis", GUMBEL_TAIL), ("uniform", GUMBEL_TAIL)]
    rows = []
    for allocation, fit in [*choices, ("uniform", weibull3)]:
        found = [c.study(300, f"allocation.method={allocation}", *fit) for c in cases]
        medians = [np.nanmedian(np.abs(each[0])) for each in found]
        rms = geometric_mean(np.sqrt(np.nanmean(each[0] ** 2)) for each in found)
        holds = [each[1].mean() for each in found]
        rows.append(
            [
                f"`{allocation}`, `{fit[0].split('=')[1]}`",
                percent(rms, 1),
                f"{percent(min(medians))} to {percent(max(medians))}",
                f"{percent(min(holds))} to {percent(max(holds))}",
            ]
        )
    return table(["set-up", "RMS error", "median error", "holds the truth"], rows)


def real():
    rows = []
    for channel in ("TwrBsMyt", "TwrBsMxt, extreme: abs", "RootMyc1"):
        row = [channel.split(",")[0]]
        for replacement in ("false", "true"):
            settings = [*OURS, "stop.maxRuns=100", f"channels=[{{name: {channel}}}]"]
            settings += ["estimate.poe=[0.02]", f"simulator.replacement={replacement}"]
            with tempfile.TemporaryDirectory() as out:
                command = studies.study_command(EXAMPLE, KNOWN_REPEATS, out, settings)
                studies.run([*command, "--truth", "database"])
                with open(Path(out) / "summary.csv", encoding="utf-8") as file:
                    found = next(r for r in csv.DictReader(file) if r["at"] == "0.02")
            row += [percent(float(found[key])) for key in ("coverage", "width")]
        rows.append([row[0], f"{float(found['truth']):,.0f}", *row[1:]])
    header = ["channel", "load, kN-m", "held", "width"]
    return table([*header, "held, with replacement", "width"], rows)


def main(database, *wanted):
    known = [
        Case(name, *studies.population(database, name), truth, KNOWN_REPEATS)
        for name, truth in studies.true_loads(3.8e-7).items()
    ]
    with tempfile.TemporaryDirectory() as folder:

        def written(group):
            return [
                Case(
                    p.name,
                    p.write(folder),
                    [],
                    p.truth(),
                    FURTHER_REPEATS,
                    p.description,
                )
                for p in group
            ]

        # Its truth is from tests/reference/turbulence.py.
        classes = studies.ROOT / "config" / "analytic-turbulence.yaml"
        gusty = Case("Gusty", classes, [], 98.18, FURTHER_REPEATS, "35 strata")
        makers = {
            "accuracy": lambda: accuracy(known),
            "honesty": lambda: honesty(known),
            "held-out": lambda: further(written(populations.HELD_OUT)),
            "tuned-on": lambda: further([*written(populations.TUNED_ON), gusty]),
            "unsafe": lambda: further(written(populations.UNSAFE)),
            "alternatives": lambda: alternatives(known),
            "real": real,
        }
        for name in wanted or makers:
            text = makers[name]()
            print(f"{name}\n\n{text}", flush=True)
            place = rf"(?<=<!-- {name} -->\n\n)(\|.*\n)+"
            page = re.sub(place, text, PAGE.read_text(encoding="utf-8"))
            PAGE.write_text(page, encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
