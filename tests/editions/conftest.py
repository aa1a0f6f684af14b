import textwrap

import pytest

from clausework.packs.library import Library, standard_library


@pytest.fixture(autouse=True)
def packs_read_once(monkeypatch):
    """Two editions are loaded for each command, which would take most of these tests' time."""
    monkeypatch.setattr(
        "clausework.cli.options.Library", lambda folders: Library(folders) if folders else standard_library()
    )


@pytest.fixture
def editions(write):
    """Writes `old`, with a type `part`, and `new`, which amends it. Gives the option that loads them."""

    def editions(part, amendment):
        write("packs/old/pack.yaml", "title: Old\nunits: us\nstanding: source\n")
        write("packs/old/part.yaml", "title: Part\n" + textwrap.dedent(part))
        write("packs/new/pack.yaml", "title: New\nbased_on: old\nstanding: source\nkeep_numbers: true\n")
        return "--provisions", write("packs/new/part.yaml", amendment).parent.parent

    return editions
