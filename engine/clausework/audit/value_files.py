"""A schedule's values and statuses as NumPy archives: an array for each name, an entry for each row."""

import io
import json
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from clausework.evaluation.columns import word_code
from clausework.evaluation.statuses import BY_RANK
from clausework.quantities.units import unit
from clausework.schedules.results import Array, Group, Schedule

_ROWS = 100_000  # to a file, which keeps it far below SQLite's limit on one value
_TRUTHS = (False, True)


@dataclass(frozen=True)
class Series:
    """One value, or one provision's status, down the rows. With `words`, its numbers are indexes to them."""

    type: str
    name: str
    part: str
    positions: Array
    numbers: Array
    unit: str
    words: list[Any]

    def decoded(self) -> Array:
        """Numbers, with NaN for none; or words, with None."""
        numbers = np.broadcast_to(self.numbers, self.positions.shape)
        return np.array([*self.words, None], object)[numbers] if self.words else numbers


def value_files(schedule: Schedule) -> Iterator[tuple[str, bytes]]:
    for group in schedule.groups:
        for number, start in enumerate(range(0, len(group.rows), _ROWS), 1):
            name = f"{group.ruleset.code}/{group.ruleset.type}.{number}.npz"
            yield name, _archive(_arrays(schedule, group, slice(start, start + _ROWS)))


def _arrays(schedule: Schedule, group: Group, rows: slice) -> dict[str, Array]:
    ruleset = group.ruleset
    about: dict[str, Any] = {"code": ruleset.code, "type": ruleset.type, "units": {}, "words": {}}
    about["statuses"] = [status.value for status in BY_RANK]
    arrays = {"position": (group.rows[rows] + 1).astype("<i4")}
    for name, column in group.values.items():
        kind, values = ruleset.kinds[name], _shortened(column[rows])
        if kind.base in ("word", "truth"):
            words = about["words"][name] = kind.choices or _TRUTHS
            stored = np.full(len(values), -1, "<i2")
            for index, word in enumerate(words):
                stored[values == (word_code(word) if isinstance(word, str) else word)] = index
        else:
            symbol = about["units"][name] = group.unit_of(name, schedule.units)
            stored = (values / unit(symbol).size).astype("<f8", copy=False)
        arrays[f"value:{name}"] = stored
    arrays |= {
        f"status:{name}": _shortened(ranks[rows]).astype("u1") for name, ranks in group.statuses.items()
    }
    return arrays | {"about": np.array(json.dumps(about).encode())}


def _shortened(column: Array) -> Array:
    """One entry serves, where all rows agree."""
    first = column[0]
    return column[:1] if (column == first if first == first else np.isnan(column)).all() else column


def _archive(arrays: dict[str, Array]) -> bytes:
    """Without dates, so that the same results are the same bytes, and are stored once."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, array in arrays.items():
            with archive.open(zipfile.ZipInfo(f"{name}.npy"), "w") as member:
                np.save(member, array, allow_pickle=False)
    return buffer.getvalue()


def read_series(content: bytes) -> Iterator[Series]:
    with np.load(io.BytesIO(content), allow_pickle=False) as archive:
        about, positions = json.loads(archive["about"].item()), archive["position"]
        for key in archive.files:
            part, _, name = key.partition(":")
            if part == "status":
                yield Series(about["type"], name, part, positions, archive[key], "", about["statuses"])
            elif part == "value":
                symbol, words = about["units"].get(name, ""), about["words"].get(name, [])
                yield Series(about["type"], name, part, positions, archive[key], symbol, words)
