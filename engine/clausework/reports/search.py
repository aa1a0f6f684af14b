"""Finds provisions by their words, clause numbers and symbols."""

import re
import threading
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from typing import Any

from clausework.packs.library import Library
from clausework.reports.database import SEARCHED, provision_database

_TERM = re.compile(r'"[^"]*"|[^\s"]+')
_WORD = re.compile(r"[^\W_]+")
_MOST_WORDS = 200
_QUERY = f"""
SELECT p.code, p.type, p.type || '.' || p.name, p.role, p.clause, p.says, p.formula
FROM provisions_fts JOIN provisions p ON p.id = provisions_fts.rowid
WHERE provisions_fts MATCH :words
ORDER BY
    instr(' ' || p.clause, ' ' || :text) = 0,
    p.id NOT IN (SELECT rowid FROM provisions_fts WHERE provisions_fts MATCH :phrase),
    bm25(provisions_fts, {", ".join(map(str, SEARCHED.values()))}),
    p.id
"""


@dataclass(frozen=True)
class Hit:
    code: str
    type: str
    id: str
    role: str
    clause: str
    says: str
    formula: str

    def to_json(self) -> dict[str, Any]:
        return asdict(self)


class ProvisionIndex:
    """Making one loads every type of the codes, so keep it. Threads may share it."""

    def __init__(self, library: Library, codes: Iterable[str] = ()) -> None:
        self._db = provision_database(library, codes)
        self._lock = threading.Lock()

    def search(self, text: str) -> list[Hit]:
        """The provisions that hold every word, best first. Words in double quotes must stand together."""
        # Only letters and digits reach the index, and in quotes, so nothing typed is taken for an operator.
        found = (_WORD.findall(term)[:_MOST_WORDS] for term in _TERM.findall(text))
        terms = [" ".join(words) for words in found if words][:_MOST_WORDS]
        if not terms:
            return []
        query = {
            "words": " ".join(f'"{term}"' for term in terms),
            "phrase": '{clause name says notes}: "' + " ".join(terms) + '"',
            "text": text.strip().encode(errors="replace").decode(),
        }
        with self._lock:
            return [Hit(*row) for row in self._db.execute(_QUERY, query).fetchall()]
