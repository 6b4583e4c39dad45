"""How busy a climb of three channels keeps its slots, with runs that sleep 1 to 3 s.

Usage: climb_slots.py [BUDGET:SLOTS ...]

The time is that of the whole climb, from the start of its first short run to the end
of its last. The peer is as many slots that never wait.
"""

import sys

import campaigns

WORKERS = 4
CASES = ["1000:200", "1000:300", "1000:600", "300:100", "300:200", "300:400"]


def measure(budget, slots):
    settings = [f"climb.budget={budget}", "simulator.delay=[1, 3]"]
    done = campaigns.run(settings, WORKERS, slots // WORKERS, campaign="toy-climb")
    assert done.log.count(" joined with ") == WORKERS, done.log
    started, ended = done.started[done.is_short], done.ended[done.is_short]
    seconds = ended.max() - started.min()
    busy = (ended - started).sum() / seconds
    print(
        f"budget {budget}, {slots} slots: {len(ended)} short runs of"
        f" {(ended - started).mean():.3f} s in {seconds:.0f} s,"
        f" {busy:.0f} slots or {busy / slots:.1%} busy",
        flush=True,
    )


if __name__ == "__main__":
    for case in sys.argv[1:] or CASES:
        measure(*map(int, case.split(":")))
