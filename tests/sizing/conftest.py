import pytest

from support import BARE_CORBEL


@pytest.fixture
def bare(write):
    """Writes the bare corbel with some inputs changed. None leaves one out."""

    def bare(**changes):
        inputs = {name: value for name, value in (BARE_CORBEL | changes).items() if value is not None}
        return write("bare.yaml", {"code": "aci318-25", "type": "corbel", "checks": [{"inputs": inputs}]})

    return bare


@pytest.fixture
def demo(run, write, pack):
    """Runs a command on a type of the given inputs and provisions. Each keyword is a check, by mark."""

    def demo(text, command, *arguments, **parts):
        checks = [{"mark": mark, "inputs": inputs} for mark, inputs in parts.items()]
        path = write("case.yaml", {"code": "demo", "type": "part", "checks": checks})
        return run(command, path, *arguments, "--provisions", pack(text))

    return demo
