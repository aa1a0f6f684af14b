"""Inputs that are taken from other checks: `N_u: =A1.P_u`."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from clausework.base import limits
from clausework.base.errors import Place, Refusal, suggestion
from clausework.evaluation.columns import NONE, Frame, watching_floats
from clausework.evaluation.evaluator import evaluate
from clausework.evaluation.reading import Given
from clausework.evaluation.row import Row
from clausework.evaluation.statuses import Status
from clausework.evaluation.steps import Step, Working
from clausework.language.checker import Checker
from clausework.language.parser import parse
from clausework.language.tree import Name, Node, names, with_names
from clausework.packs.model import Input, Ruleset
from clausework.projects.extra_steps import extra_step

_REFERENCE = re.compile(r"(?<![\w.])(?:'([^']+)'|(\d*[A-Za-z_]\w*|\d+(?!\.[eE][+-]?\d)))\.([A-Za-z][\w.]*)")
_NAME = re.compile(r"\.(?![eE][+-]?\d+\b)([A-Za-z][\w.]*)")
_LONGEST_MARK = 80


def is_link(raw: Any) -> bool:
    return isinstance(raw, str) and raw.lstrip().startswith("=")


@dataclass(frozen=True)
class Link:
    spec: Input
    text: str
    tree: Node
    sources: dict[str, tuple[str, str]]  # each name in the tree, as a mark and a name in that check
    place: Place

    def given(self, rows: Mapping[str, Row]) -> Given | None:
        """None if a value that it takes could not be worked out."""
        if any(rows[mark].rests_on_unknown(name) for mark, name in self.sources.values()):
            return None
        bars = next(iter(rows.values())).ruleset.bars
        columns = {key: rows[mark].outcome.frame.columns[name] for key, (mark, name) in self.sources.items()}
        with watching_floats():
            column = evaluate(self.tree, Frame(1, bars, columns))
        if isinstance(self.tree, Name):
            mark, name = self.sources[self.tree.id]
            if name in rows[mark].givens and column.state == NONE and self.spec.may_be_none:
                return Given(None, self.text, "linked", self.place)
            if not column.state and self.spec.form == "choice":
                return Given(rows[mark].display.value(name), self.text, "linked", self.place)
        # min and max pass over what does not apply, but a force that is asked for must exist.
        if column.state or any(source.state for source in columns.values()):
            return None
        value = bool(column.values) if self.spec.form == "boolean" else float(column.values)
        if self.spec.form == "count" and not float(value).is_integer():
            return None
        return Given(value, self.text, "linked", self.place)

    def step(self, row: Row, rows: Mapping[str, Row]) -> Step:
        """The link as an entry of the trail of `row`."""
        name = self.spec.name

        def number(reference: Name) -> Node:
            mark, source = self.sources[reference.id]
            literal = rows[mark].display.literal(source)
            return reference if isinstance(literal, Name) else literal

        details: dict[str, Any] = {"working": Working(self.tree, with_names(self.tree, number))}
        if self.given(rows):
            status, details["value"], details["shown"] = Status.COMPUTED, *_shown(row, name)
        else:
            status, details["missing"] = Status.INCOMPLETE, (name,)
            details["reason"] = f"{self.text[1:]} could not be worked out as a value for {name}."
        says = (
            f"{self.spec.label}, taken from {', '.join(dict.fromkeys(m for m, _ in self.sources.values()))}."
        )
        return extra_step(f"link.{name}", "value", status, says, uses=tuple(self.sources), **details)


def _shown(row: Row, name: str) -> tuple[Any, str]:
    return row.display.value(name), row.display.text(name)


def read_link(spec: Input, text: str, place: Place, rulesets: Mapping[str, Ruleset]) -> Link:
    """`rulesets` is by mark. Raises Refusal."""
    if len(text) > limits.FORMULA_CHARACTERS:
        raise Refusal(f"the link is past the length limit of {limits.FORMULA_CHARACTERS}.", "limit")
    formula, references = _with_stand_ins(text.strip()[1:], rulesets)
    tree = parse(formula)
    if strangers := [name for name in names(tree) if name not in references]:
        raise Refusal(f"{strangers[0]} names no check. Write a link as =MARK.NAME.", "unknown-name")
    if not references:
        raise Refusal(f"{text} takes nothing from another check. Write the value, or =MARK.NAME.")
    sources = {f"{mark}.{name}": (mark, name) for mark, name in references.values()}
    tree = with_names(tree, lambda stand_in: Name(".".join(references[stand_in.id])))
    kinds = {key: rulesets[mark].kinds[name] for key, (mark, name) in sources.items()}
    if spec.is_list or any(kind.over for kind in kinds.values()):
        raise Refusal("a list cannot be linked. Link single values.")
    tree, kind = Checker(kinds, {}, next(iter(rulesets.values())).bars).check(tree)
    is_bar_lost = spec.form == "bar" and not kind.is_bar
    is_word_worked = kind.base == "word" and not isinstance(tree, Name)
    if (
        not kind.suits(spec.kind)
        or is_bar_lost
        or is_word_worked
        or not set(kind.choices) <= set(spec.choices)
    ):
        wanted = "a bar size" if spec.form == "bar" else replace(spec.kind, over="")
        raise Refusal(f"{spec.name} is {wanted}, but {text} is {kind}.", "dimension")
    return Link(spec, str(text).strip(), tree, sources, place)


def _with_stand_ins(text: str, rulesets: Mapping[str, Ruleset]) -> tuple[str, dict[str, tuple[str, str]]]:
    """A mark may hold dashes and spaces, so each reference gives way to a plain name before parsing."""
    formula, done = "", 0
    references: dict[str, tuple[str, str]] = {}
    while reference := _next_reference(text, done, rulesets):
        start, end, mark, name = reference
        if mark not in rulesets:
            raise Refusal(f"there is no check marked {mark}.{suggestion(mark, rulesets)}", "unknown-name")
        if name not in (known := rulesets[mark].kinds):
            raise Refusal(
                f"{mark} has no input or value called {name}.{suggestion(name, known)}", "unknown-name"
            )
        references[stand_in := f"linked_{len(references)}"] = mark, name
        formula, done = formula + text[done:start] + stand_in, end
    return formula + text[done:], references


def _next_reference(text: str, done: int, marks: Mapping[str, Ruleset]) -> tuple[int, int, str, str] | None:
    """Its start, end, mark and name. A mark of the file is sought first, whatever characters it holds."""
    plain = _REFERENCE.search(text, done)
    for start in range(done, plain.start() + 1 if plain else len(text)):
        if re.fullmatch(r"[\w.]", text[start - 1 : start]):
            continue
        for dot in range(min(start + _LONGEST_MARK, len(text)), start, -1):
            if text[start:dot] in marks and (name := _NAME.match(text, dot)):
                return start, name.end(), text[start:dot], name[1]
    return (plain.start(), plain.end(), plain[1] or plain[2], plain[3]) if plain else None
