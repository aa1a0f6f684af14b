"""A progress bar for long work, shown only on a terminal."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_PATIENCE = 0.5  # seconds before the bar appears
_REDRAW = 0.1


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[int, int], None]]:
    """Gives a function to be told how much is done, and of how much. Until then, the bar pulses."""
    told: dict[str, int] = {}
    finished = threading.Event()

    def draw() -> None:
        if finished.wait(_PATIENCE):
            return
        from rich.console import Console
        from rich.progress import Progress

        with Progress(
            console=Console(stderr=True), transient=True, redirect_stdout=False, redirect_stderr=False
        ) as bar:
            task = bar.add_task(label, total=None)
            while not finished.wait(_REDRAW):
                bar.update(task, completed=told.get("done"), total=told.get("total"))

    drawer = threading.Thread(target=draw, daemon=True)
    if sys.stderr.isatty():
        drawer.start()
    try:
        yield lambda done, total: told.update(done=done, total=total)
    finally:
        finished.set()
        if drawer.is_alive():
            drawer.join()
