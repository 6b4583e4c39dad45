"""Runs a command on a pseudo-terminal, and prints as JSON what its screen held.

    screen.py ROWS COLUMNS STEP... -- COMMAND...

A step is until:TEXT, which waits for that text and records the screen, or type:KEYS,
in which Python's escapes count. The screen is also recorded when the command ends.
"""

import codecs
import json
import os
import pty
import select
import signal
import sys
import termios

import pyte

PATIENCE = 120
SETTLED = 0.02


class Session:
    def __init__(self, rows, columns, command):
        self.pid, self.terminal = pty.fork()
        if self.pid == 0:
            # Tests that a script starts in the background inherit an ignored Ctrl-C.
            signal.signal(signal.SIGINT, signal.SIG_DFL)
            termios.tcsetwinsize(0, (rows, columns))
            os.execvp(command[0], command)
        self.screen = pyte.Screen(columns, rows)
        self.stream = pyte.ByteStream(self.screen)
        self.raw = b""

    def read(self, seconds):
        """Returns whether anything came."""
        if not select.select([self.terminal], [], [], seconds)[0]:
            return False
        try:
            data = os.read(self.terminal, 65536)
        except OSError:
            return False
        self.raw += data
        self.stream.feed(data)
        return bool(data)

    def text(self):
        return "\n".join(line.rstrip() for line in self.screen.display).rstrip()

    def until(self, text):
        while text not in self.text():
            if not self.read(PATIENCE):
                sys.exit(f"The screen never showed {text!r}:\n{self.text()}")
        while self.read(SETTLED):
            pass
        return self.text()

    def end(self):
        while self.read(PATIENCE):
            pass
        os.close(self.terminal)
        return os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])


def main(rows, columns, *words):
    split = words.index("--")
    session = Session(int(rows), int(columns), words[split + 1 :])
    screens = []
    for step in words[:split]:
        action, text = step.split(":", 1)
        if action == "until":
            screens.append(session.until(text))
        else:
            os.write(session.terminal, codecs.decode(text, "unicode_escape").encode())
    code = session.end()
    screens.append(session.text())
    json.dump(
        {"exitCode": code, "screens": screens, "raw": session.raw.decode()}, sys.stdout
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
