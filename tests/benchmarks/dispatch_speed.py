"""Jobs a second of asis and of Dask distributed, with jobs that do next to nothing.

Each side has two worker processes and the same number of slots. Both are timed from
their first job to their last result, and only asis stores its results.
Needs Debian's python3-distributed.
"""

import time

from distributed import Client, LocalCluster

import campaigns
from timing import medians

WORKERS = 2
DASK_JOBS = 10_000
# The slots of a worker, and the jobs and the look-ahead of asis.
CASES = [
    (8, 100_000, "auto"),
    (64, 100_000, "auto"),
    (8, 10_000, "auto"),
    (8, 100_000, 1),
]


def nothing(number):
    return number


def dask(slots):
    with LocalCluster(
        n_workers=WORKERS,
        threads_per_worker=slots,
        host="127.0.0.1",
        dashboard_address=None,
        silence_logs="ERROR",
    ) as cluster, Client(cluster) as client:
        start = time.perf_counter()
        client.gather(client.map(nothing, range(DASK_JOBS)))
        return DASK_JOBS / (time.perf_counter() - start)


def asis(slots, jobs, look_ahead):
    settings = [f"stop.maxRuns={jobs}", f"allocation.lookAhead={look_ahead}"]
    settings += ["run.block=600", "estimate.returnPeriods=[]"]
    done = campaigns.run(settings, WORKERS, slots)
    return len(done.ended) / (done.ended.max() - done.started.min())


def main():
    print("slots    jobs  lookAhead  asis/s  Dask/s  ratio")
    for slots, jobs, ahead in CASES:
        ours, theirs = medians(3, lambda: asis(slots, jobs, ahead), lambda: dask(slots))
        case = f"{WORKERS * slots:5}  {jobs:6}  {ahead:>9}"
        print(f"{case}  {ours:6.0f}  {theirs:6.0f}  {ours / theirs:5.1f}", flush=True)


if __name__ == "__main__":
    main()
