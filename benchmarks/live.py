"""The page's request for a live result, over a real connection, against a cold check of the same corbel."""

import http.client
import itertools
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import yaml
from timing import CLAUSEWORK, EXAMPLE, command, report, side_by_side


def compare(port: int, store: Path) -> None:
    case, loads = yaml.load(EXAMPLE.read_text("utf-8"), yaml.BaseLoader), itertools.count(80)
    connection = http.client.HTTPConnection("127.0.0.1", port)

    def ask(route: str) -> None:
        # Each request has another load, as it has when someone types.
        case["checks"][0]["inputs"]["V_u"] = f"{next(loads)} kip"
        connection.request("POST", route, json.dumps({"case": case}), {"Content-Type": "application/json"})
        response = connection.getresponse()
        answer = response.read()
        if response.status != 200:
            sys.exit(answer.decode())

    times = side_by_side(
        {
            "cold check": command(*CLAUSEWORK, "check", EXAMPLE, "--store", store),
            "live result, with its sketch": lambda: ask("/api/live"),
            "typeset working": lambda: ask("/api/working"),
        },
        rounds=15,
    )
    report("live result / cold check", times["live result, with its sketch"] / times["cold check"], 0.1)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        serve = [*CLAUSEWORK, "serve", "--port", "0"]
        with subprocess.Popen(serve, cwd=folder, stdout=subprocess.PIPE, text=True) as server:
            try:
                found = server.stdout and re.search(r":(\d+)/", server.stdout.readline())
                if not found:
                    sys.exit("The server did not start.")
                compare(int(found[1]), Path(folder) / "record.db")
            finally:
                server.terminate()


if __name__ == "__main__":
    main()
