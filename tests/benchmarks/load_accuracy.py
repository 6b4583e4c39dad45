"""Measures the tables of docs/validation/accuracy.md, and writes them there.

A table's name is in the comment above it. With no table named, the script makes all,
which takes some 20 minutes on two cores.
"""

import argparse
import csv
import re
import tempfile
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd

import populations
import studies

PAGE = studies.ROOT / "docs" / "validation" / "accuracy.md"
EXAMPLE = studies.ROOT / "config" / "nrel5mw-replay.yaml"
KNOWN_REPEATS, FURTHER_REPEATS = 200, 100
SCRATCH = tempfile.TemporaryDirectory()
BUDGETS = (100, 300, 1000)
AUTO = ("estimate.extrapolation=auto",)
OURS = ("allocation.method=return-level", *AUTO)
GUMBEL_TAIL = ("estimate.extrapolation=aggregated-gumbel-tail",)
BASELINE = ("allocation.method=uniform", *GUMBEL_TAIL)
AUTO_ALONE = ("allocation.method=uniform", *AUTO)
ERRORS = ["RMS error", "bias", "error ratio"]
COVERAGES = [f"coverage at {runs:,} runs" for runs in BUDGETS]
COVERAGES += ["coverage, stopped early", "width at 300 runs"]


@cache
def maxima_of(source):
    target = Path(SCRATCH.name) / f"maxima-{Path(source).name}"
    runs = pd.read_csv(source).drop(columns="block").groupby("run").max()
    runs.to_csv(target)
    return target


class Case:
    """A population's campaign, and the studies of it."""

    def __init__(self, name, campaign, settings, truth, repeats, description=""):
        self.name, self.description = name, description
        self.campaign, self.truth, self.repeats = campaign, truth, repeats
        self.settings = [*settings, "estimate.returnPeriods=[50]"]

    @property
    def first_runs(self):
        """Thirty runs are six in each of five bins, or up to three in each of more."""
        bins = re.search(r"centres\W+\[(.*?)\]", Path(self.campaign).read_text())
        return f"allocation.initial={30 // len(bins[1].split(','))}"

    def by_maxima(self):
        """The same population, with one peak a run."""
        settings = [*self.settings, "run.block=600"]
        campaign = Path(self.campaign).read_text(encoding="utf-8")
        table = re.search(r"simulator.database='(.*?)'", " ".join(settings))
        if table or '"replay"' in campaign:
            source = table[1] if table else Path(self.campaign).with_suffix(".csv")
            settings.append(f"simulator.database='{maxima_of(source)}'")
        return Case(self.name, self.campaign, settings, self.truth, self.repeats)

    @cache
    def study(self, runs, *settings, repeats=None):
        """By campaign: relative error, if the interval covers, its width, the runs."""
        settings = [*self.settings, f"stop.maxRuns={runs}", *settings]
        repeats = repeats or (self.repeats if runs <= 300 else FURTHER_REPEATS)
        load, low, high, used = studies.study(
            self.campaign, repeats, settings, self.name, "load"
        )
        covers = (low <= self.truth) & (self.truth <= high)
        return load / self.truth - 1, covers, (high - low) / self.truth, used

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


def set_up(settings):
    """The names of the allocation and the fit."""
    return [f"`{setting.split('=')[1]}`" for setting in settings]


def mudlines(cases):
    rows = []
    for case in cases:
        row = [case.name, f"{case.truth:.1f}"]
        for runs in (300, 1000):
            errors, covers, widths, _ = case.study(runs, *OURS)
            row += [percent(errors.mean(), 1, "+"), percent(case.rms(runs, *OURS), 1)]
            row += [percent(covers.mean()), percent(widths.mean())]
        rows.append(row)
    header = ["population", "true load, MN·m"]
    for runs in ("300", "1,000"):
        header += [f"bias at {runs} runs", "RMS error", "coverage", "width"]
    return table(header, rows)


def thirty(cases):
    """Equal runs in all bins, by one-minute blocks and by the runs' maxima."""
    rows = []
    for case in cases:
        row = [case.name]
        for form in (case, case.by_maxima()):
            errors, covers, widths, _ = form.study(30, *AUTO_ALONE, case.first_runs)
            row += [percent(np.median(errors), 0, "+"), percent(covers.mean())]
            row += [percent(np.median(widths))]
        rows.append(row)
    header = ["population"]
    for form in ("blocks", "maxima"):
        header += [f"median error, by {form}", "coverage", "median width"]
    return table(header, rows)


def gain(cases):
    """The error as first the fit, and then the allocation, replaces the baseline's."""
    errors = [[c.rms(300, *s) for s in (BASELINE, AUTO_ALONE, OURS)] for c in cases]
    errors.append([geometric_mean(column) for column in zip(*errors)])
    names = [*(case.name for case in cases), "geometric mean"]
    rows = [[n, *(percent(e, 1) for e in row)] for n, row in zip(names, errors)]
    header = ["baseline", "`uniform` with `auto`", "`return-level` with `auto`"]
    return table(["population", *(f"RMS error, {each}" for each in header)], rows)


def accuracy(cases):
    def over_all(error):
        return geometric_mean(error(case) for case in cases)

    rows = [
        [
            case.name,
            percent(case.rms(300, *BASELINE), 1),
            percent(case.rms(300, *OURS), 1),
            percent(case.study(300, *OURS)[0].mean(), 1, "+"),
            f"{case.ratio():.2f}",
        ]
        for case in cases
    ]
    ours = over_all(lambda case: case.rms(300, *OURS))
    baseline = percent(over_all(lambda case: case.rms(300, *BASELINE)), 1)
    ratio = f"**{over_all(Case.ratio):.2f}**"
    rows.append(["geometric mean", baseline, percent(ours, 1), "", ratio])
    header = ["population", "RMS error of the baseline", *ERRORS]
    return table(header, rows)


def coverage_of(case):
    covers = [case.study(runs, *OURS)[1].mean() for runs in BUDGETS]
    widths = case.study(300, *OURS)[2].mean()
    return [*covers, case.stopped()[1].mean(), widths]


def coverage(cases):
    rows = [
        [case.name, *map(percent, coverage_of(case)), f"{case.stopped()[3].mean():.0f}"]
        for case in cases
    ]
    means = np.mean([coverage_of(case) for case in cases], axis=0)
    rows.append(["mean", *map(percent, means), ""])
    return table(["population", *COVERAGES, "mean runs, stopped early"], rows)


def further(cases):
    rows = [
        [
            f"{case.name}: {case.description}",
            percent(case.rms(300, *OURS), 1),
            percent(case.study(300, *OURS)[0].mean(), 1, "+"),
            f"{case.ratio():.2f}",
            *map(percent, coverage_of(case)),
        ]
        for case in cases
    ]
    ratio = geometric_mean(case.ratio() for case in cases)
    means = np.mean([coverage_of(case) for case in cases], axis=0)
    rows.append(["mean", "", "", f"**{ratio:.2f}**", *map(percent, means)])
    return table(["population", *ERRORS, *COVERAGES], rows)


def alternatives(cases):
    choices = [("return-level", AUTO), ("neyman", AUTO), ("asis", AUTO)]
    choices += [("uniform", AUTO), ("uniform", GUMBEL_TAIL)]
    rows = []
    for allocation, fit in choices:
        found = [c.study(300, f"allocation.method={allocation}", *fit) for c in cases]
        medians = [np.nanmedian(np.abs(each[0])) for each in found]
        rms = geometric_mean(np.sqrt(np.nanmean(each[0] ** 2)) for each in found)
        covers = [each[1].mean() for each in found]
        rows.append(
            [
                f"`{allocation}`",
                *set_up(fit[:1]),
                percent(rms, 1),
                f"{percent(min(medians))} to {percent(max(medians))}",
                f"{percent(min(covers))} to {percent(max(covers))}",
            ]
        )
    header = ["allocation", "fit", "RMS error, geometric mean"]
    return table([*header, "median absolute error, range", "coverage, range"], rows)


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
    header = ["channel", "load of all runs, kN-m"]
    for how in ("without replacement", "with replacement"):
        header += [f"coverage, {how}", f"width, {how}"]
    return table(header, rows)


def makers(data, folder):
    """By the name of each table: what makes it, and the option of the data it needs."""

    @cache
    def written(population):
        campaign, truth = population.write(folder), population.truth()
        name, description = population.name, population.description
        return Case(name, campaign, [], truth, FURTHER_REPEATS, description)

    def group(members):
        return [written(population) for population in members]

    @cache
    def main_six():
        return [
            Case(name, *studies.population(data.toy_turbine, name), load, KNOWN_REPEATS)
            for name, load in studies.true_loads(3.8e-7).items()
        ]

    def toys(turbine):
        campaign = studies.ROOT / "config" / "toy-climb.yaml"
        cases = []
        for name, load in populations.TOYS[turbine].items():
            extreme = "abs" if "Side" in name else "max"
            settings = [f"simulator.turbine={turbine}", "climb="]
            settings += [f"channels=[{{name: {name}, extreme: {extreme}}}]"]
            about = f"the built-in turbine `{turbine}`"
            cases.append(Case(name, campaign, settings, load, FURTHER_REPEATS, about))
        return cases

    @cache
    def held_out():
        return [*group(populations.HELD_OUT), *toys("soft")]

    @cache
    def variants():
        return group(populations.mudlines(data.mudline))

    # Its truth is from tests/reference/turbulence.py.
    classes = studies.ROOT / "config" / "analytic-turbulence.yaml"
    gusty = Case("Gusty", classes, [], 98.18, FURTHER_REPEATS, "35 strata")
    both = "toy_turbine mudline"
    return {
        "held-out": (lambda: further(held_out()), None),
        "gain": (lambda: gain(held_out()), None),
        "mudline": (lambda: mudlines(variants()), "mudline"),
        "thirty-held-out": (lambda: thirty(held_out()), None),
        "thirty": (lambda: thirty([*main_six(), *variants()[:2]]), both),
        "main-error": (lambda: accuracy(main_six()), "toy_turbine"),
        "main-coverage": (lambda: coverage(main_six()), "toy_turbine"),
        "alternatives": (lambda: alternatives(main_six()), "toy_turbine"),
        "tuned-on": (lambda: further([*group(populations.TUNED_ON), gusty]), None),
        "unsafe": (lambda: further(group(populations.UNSAFE)), None),
        "real": (real, None),
    }


def write(name, text):
    place = rf"(?<=<!-- {name} -->\n\n)(\|.*\n)+"
    page, found = re.subn(place, text, PAGE.read_text(encoding="utf-8"))
    if not found:
        raise SystemExit(f"{PAGE} has no table under <!-- {name} -->")
    PAGE.write_text(page, encoding="utf-8")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--toy-turbine", metavar="FILE", help="toy-turbine.csv")
    parser.add_argument("--mudline", metavar="FILE", help="mudline.csv")
    parser.add_argument("tables", nargs="*", metavar="TABLE")
    arguments = parser.parse_args()
    with SCRATCH as folder:
        tables = makers(arguments, folder)
        wanted = arguments.tables or list(tables)
        for name in wanted:
            if name not in tables:
                parser.error(f"no table '{name}'; there are {', '.join(tables)}")
            for needed in (tables[name][1] or "").split():
                if not getattr(arguments, needed):
                    parser.error(f"'{name}' needs --{needed.replace('_', '-')}")
        for name in wanted:
            text = tables[name][0]()
            print(f"{name}\n\n{text}", flush=True)
            write(name, text)


if __name__ == "__main__":
    main()
