"""A progress bar for long work, shown only on a terminal."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

_PATIENCE = 0.5  # seconds before the bar appears


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[int, int], None]]:
    """Gives a function to be told how much is done, and of how much."""
    start, bars = time.monotonic(), list[Any]()

    def update(done: int, total: int) -> None:
        if not bars and sys.stderr.isatty() and time.monotonic() - start > _PATIENCE:
            from rich.console import Console
            from rich.progress import Progress

            bar = Progress(console=Console(stderr=True), transient=True, redirect_stdout=False)
            bars.extend((stack.enter_context(bar), bar.add_task(label)))
        if bars:
            bars[0].update(bars[1], completed=done, total=total)

    with ExitStack() as stack:
        yield update
