import io
import sys
import time

from clausework.cli import progress


class Terminal(io.StringIO):
    def isatty(self):
        return True


def shows(terminal, text):
    deadline = time.monotonic() + 30
    while text not in terminal.getvalue() and time.monotonic() < deadline:
        time.sleep(0.02)
    return text in terminal.getvalue()


def test_a_bar_appears_on_a_terminal_before_any_row_is_counted(monkeypatch):
    monkeypatch.setattr(progress, "_PATIENCE", 0)
    monkeypatch.setattr(sys, "stderr", terminal := Terminal())
    monkeypatch.setenv("TERM", "xterm")
    with progress.progress_bar("Reading") as update:
        assert shows(terminal, "Reading")
        update(1, 4)
        assert shows(terminal, "25%")
