"""The Python worker, with results that come more than once or after their lease.

Usage: unreliable_worker.py JOIN_FILE SEED LATE_SECONDS

It prints a line for each fault.
"""

import json
import random
import sys
import time
from pathlib import Path

import worker


class UnreliableLink(worker.Link):
    def __init__(self, join, seed, late_seconds):
        super().__init__(join)
        self.chance = random.Random(seed)
        self.late_seconds = late_seconds
        self.sent = []

    def send(self, kind, **fields):
        if kind == "result" and fields not in self.sent:
            self.sent.append(fields)
            if len(self.sent) % 6 == 2:
                print("late", flush=True)
                time.sleep(self.late_seconds)
            else:
                print("duplicate", flush=True)
                super().send(kind, **self.chance.choice(self.sent))
        super().send(kind, **fields)


if __name__ == "__main__":
    keys = json.loads(Path(sys.argv[1]).read_text())
    sys.exit(worker.work(UnreliableLink(keys, int(sys.argv[2]), float(sys.argv[3]))))
