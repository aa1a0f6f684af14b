"""The `serve` command."""

import os
import socket
from pathlib import Path

import click

from clausework.audit.store import DEFAULT_NAME
from clausework.base.errors import InputError, Problem
from clausework.cli.options import FILE, provisions_option
from clausework.packs.library import Library

LOOPBACK = "127.0.0.1"


@click.command()
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8318, show_default=True, help="0 takes any free port."
)
@click.option(
    "--store", type=FILE, default=DEFAULT_NAME, metavar="DB", show_default=True, help="The record of runs."
)
@provisions_option
def serve(port: int, store: Path, library: Library) -> None:
    """Start the web page, for this computer alone. Stop it with Ctrl-C.

    \b
    Example:  clausework serve --port 8318
    """
    import uvicorn

    from clausework.web.app import create_app

    with _listening(port) as listener:
        server = uvicorn.Server(
            uvicorn.Config(
                create_app(library, store),
                log_level="warning",
                lifespan="off",
                ws="none",
                proxy_headers=False,
                server_header=False,
                timeout_graceful_shutdown=2,
            )
        )
        click.echo(f"Open http://{LOOPBACK}:{listener.getsockname()[1]}/ in a browser. Ctrl-C stops it.")
        server.run([listener])


def _listening(port: int) -> socket.socket:
    # asyncio turns off Nagle's delay, some 40 ms an answer, only where the protocol is named.
    listener = socket.socket(socket.AF_INET, socket.SOCK_STREAM, socket.IPPROTO_TCP)
    if os.name == "posix":  # on Windows this would let two servers share the port
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind((LOOPBACK, port))
        listener.listen()
    except OSError as error:
        listener.close()
        message = (
            f"Port {port} cannot be used: {error.strerror or error}. "
            "Choose another with --port, or any free one with --port 0."
        )
        raise InputError(Problem("port-taken", message)) from None
    return listener
