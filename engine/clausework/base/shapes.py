"""Checks that YAML has the expected shape. Faults are collected, so that all are reported together."""

from collections.abc import Collection
from typing import Any

from clausework.base.errors import Place, Problem, suggestion
from clausework.base.strict_yaml import Mapping, place_of

TRUTHS = {"true": True, "yes": True, "y": True, "false": False, "no": False, "n": False}


class Shapes:
    """Each method returns a harmless stand-in for what is at fault."""

    def __init__(self, problems: list[Problem] | None = None) -> None:
        self.problems = [] if problems is None else problems

    def fault(self, kind: str, message: str, where: object) -> None:
        self.problems.append(Problem(kind, message, where if isinstance(where, Place) else place_of(where)))

    def mapping(self, node: Any, what: str, keys: Collection[str] | None = None) -> dict[str, Any]:
        if node is None or node == "":
            return Mapping.at({}, place_of(node))
        if not isinstance(node, dict):
            self.fault("bad-shape", f"{what} must be a mapping, written as `name: value` lines.", node)
            return Mapping.at({}, place_of(node))
        for key in node if keys is not None else ():
            if keys is not None and key not in keys:
                self.fault("unknown-key", f"{key} is not a key of {what}.{suggestion(str(key), keys)}", key)
        return node

    def sequence(self, node: Any, what: str) -> list[Any]:
        if node is None or node == "":
            return []
        if not isinstance(node, list):
            self.fault("bad-shape", f"{what} must be a list, each item starting with a dash.", node)
            return []
        return node

    def text(self, record: dict[str, Any], key: str, *, required: bool = False) -> str:
        node: object = record.get(key, "")
        if not isinstance(node, str):
            self.fault("bad-shape", f"{key} must be text. Put it in quotes.", node)
            return ""
        if required and not node:
            self.fault(f"missing-{key}", f"{key} is missing. Add `{key}: ...` here.", record)
        return node

    def texts(self, record: dict[str, Any], key: str) -> tuple[str, ...]:
        """One text, or a list of them."""
        node = record.get(key, [])
        found = (self.text({key: item}, key) for item in (node if isinstance(node, list) else [node]))
        return tuple(filter(None, found))

    def flag(self, record: dict[str, Any], key: str) -> bool:
        return TRUTHS.get(self.word(record, key, ("true", "false"), also=TRUTHS), False)

    def word(
        self, record: dict[str, Any], key: str, words: Collection[str], also: Collection[str] = ()
    ) -> str:
        text = self.text(record, key)
        if text and text.lower() not in words and text.lower() not in also:
            self.fault("bad-value", f"{key} cannot be {text}.{suggestion(text, words)}", text)
            return ""
        return text.lower()
