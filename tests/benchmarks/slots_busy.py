"""How busy 1,000 slots on 100 worker processes are, with runs that sleep 4 to 12 s.

The ramp-up ends when the last worker starts its first run. Only the time that a run
sleeps counts as busy. The peer is a fixed look-ahead that has just as many runs in
flight as there are slots.
"""

import numpy as np

import campaigns

WORKERS = 100
SLOTS = 10
SMALL_JAVA = "-Xmx48m -XX:TieredStopAtLevel=1 -XX:ParallelGCThreads=1"


def busy_share(look_ahead):
    settings = ["stop.maxRuns=20000", "simulator.delay=[4, 12]"]
    settings.append(f"allocation.lookAhead={look_ahead}")
    done = campaigns.run(settings, WORKERS, SLOTS, worker_options=SMALL_JAVA)
    assert done.log.count(" joined with ") == WORKERS, done.log
    first = done.last_first_start
    last = done.started[done.first_of_last_plan :].min()
    inside = np.clip(done.ended, first, last) - np.clip(done.started, first, last)
    return inside.sum() / (WORKERS * SLOTS * (last - first)), last - first


def main():
    for look_ahead in ("auto", WORKERS * SLOTS // 20):
        share, seconds = busy_share(look_ahead)
        print(f"lookAhead {look_ahead}: {share:.1%} busy over {seconds:.0f} s")


if __name__ == "__main__":
    main()
