"""Reads a type's sketch: shapes whose coordinates are formulas."""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from clausework.base.errors import PackError, Problem, Refusal
from clausework.base.shapes import Shapes
from clausework.language.checker import Checker, expect
from clausework.language.kinds import TRUTH, Kind
from clausework.language.tree import Call, Node, walk
from clausework.language.words import with_words
from clausework.packs.bodies import read_formula
from clausework.packs.library import Library
from clausework.packs.model import Ruleset
from clausework.quantities.dimensions import ANGLE, LENGTH

STYLES = ("outline", "concrete", "steel", "grout", "void", "bar", "tie", "weld", "hidden", "center")
SIDES = ("above", "below", "left", "right")
_WORDS = ("of", "text")
# For each form: the least and most points, and the keys that it takes beside `when`.
_FORMS: dict[str, tuple[int, int, tuple[str, ...]]] = {
    "polygon": (3, 200, ("style",)),
    "rectangle": (2, 2, ("style",)),
    "line": (2, 200, ("style", "width", "radius")),
    "circle": (1, 1, ("style", "diameter")),
    "dimension": (2, 2, ("side", *_WORDS)),
    "force": (1, 1, ("angle", "pulls", "side", *_WORDS)),
    "moment": (1, 1, ("clockwise", *_WORDS)),
    "label": (1, 1, ("side", *_WORDS)),
}
_REQUIRED = {"circle": "diameter", "dimension": "side", "force": "angle"}
_LENGTH = Kind("number", LENGTH)
_FORMULAS = {
    **dict.fromkeys(("width", "radius", "diameter"), _LENGTH),
    "angle": Kind("number", ANGLE),
    "when": TRUTH,
}


@dataclass(frozen=True)
class Shape:
    form: str
    coordinates: tuple[Node, ...]  # x and y in turn
    formulas: dict[str, Node]  # when, width, radius, diameter, angle
    style: str = ""
    side: str = ""
    of: str = ""
    text: str = ""
    pulls: bool = False
    clockwise: bool = False


@dataclass(frozen=True)
class View:
    title: str
    when: Node | None
    shapes: tuple[Shape, ...]


@dataclass(frozen=True)
class Sketch:
    """What is at fault is left out, and listed in `problems`."""

    values: dict[str, Node] = field(default_factory=dict)
    views: tuple[View, ...] = ()
    note: str = ""
    problems: tuple[Problem, ...] = ()


def sketch_key(library: Library, ruleset: Ruleset) -> str | None:
    return library.nearest(ruleset.code, f"{ruleset.type}.sketch.yaml")


@lru_cache(maxsize=64)
def read_sketch(library: Library, ruleset: Ruleset) -> Sketch:
    """An empty sketch if the type has none."""
    if not (key := sketch_key(library, ruleset)):
        return Sketch()
    try:
        document = library.shelf.document(key)
    except PackError as error:
        return Sketch(problems=tuple(error.problems))
    reader = _Reader(ruleset)
    shapes = reader.shapes
    raw = shapes.mapping(document, "a sketch", ("values", "views", "note"))
    values = reader.values(shapes.mapping(raw.get("values"), "values"))
    views = tuple(filter(None, map(reader.view, shapes.sequence(raw.get("views"), "views"))))
    note = " ".join(shapes.text(raw, "note").split())
    # An overlay may drop an input that its base's sketch draws.
    is_inherited = not key.startswith(f"{ruleset.code}/")
    problems = (p for p in shapes.problems if not (is_inherited and p.kind == "unknown-name"))
    return Sketch(values, views, note, tuple(problems))


class _Reader:
    def __init__(self, ruleset: Ruleset) -> None:
        self.ruleset, self.shapes = ruleset, Shapes()
        self.kinds, self.lists = dict(ruleset.kinds), dict(ruleset.lists)
        self.checker = Checker(self.kinds, self.lists, ruleset.bars)

    def term(self, node: Any, wanted: Kind | None) -> tuple[Node, Kind]:
        choices = {name: kind.choices for name, kind in self.kinds.items()}
        tree, kind = self.checker.check(with_words(read_formula(node, self.shapes).tree, choices))
        cuts = [part for part in walk(tree) if isinstance(part, Call) and part.function == "cut"]
        if any(wanted or part is not tree for part in cuts):
            raise Refusal("cut() must be the whole formula of a value.", "wrong-kind")
        if wanted:
            expect(wanted, (tree, kind))
        return tree, kind

    def values(self, raw: dict[str, Any]) -> dict[str, Node]:
        found = {}
        for name, node in raw.items():
            try:
                if name in self.ruleset.declared:
                    raise Refusal(f"the type already has {name}. Choose another name.", "repeated-name")
                tree, kind = self.term(node, None)
            except Refusal as refusal:
                self.shapes.fault(refusal.kind, f"in the sketch's {name}, {refusal}", name)
                continue
            if isinstance(tree, Call) and tree.function == "cut":
                self.lists[name], kind = tree.over, Kind("number", over=name)
            found[str(name)], self.kinds[name] = tree, kind
        return found

    def view(self, node: Any) -> View | None:
        fields = self.shapes.mapping(node, "a view", ("title", "when", "shapes"))
        try:
            when, kind = self.term(fields["when"], TRUTH) if "when" in fields else (None, TRUTH)
            if kind.over:
                raise Refusal("its `when` is a list. Reduce it with all or any.", "wrong-kind")
        except Refusal as refusal:
            self.shapes.fault(refusal.kind, f"in this view, {refusal}", fields)
            return None
        shapes = filter(None, map(self.sound_shape, self.shapes.sequence(fields.get("shapes"), "shapes")))
        return View(str(self.shapes.text(fields, "title")), when, tuple(shapes))

    def sound_shape(self, node: Any) -> Shape | None:
        faults = len(self.shapes.problems)
        try:
            shape = self.shape(self.shapes.mapping(node, "a shape"))
        except Refusal as refusal:
            self.shapes.fault(refusal.kind, f"in this shape, {refusal}", node)
            return None
        return shape if len(self.shapes.problems) == faults else None

    def shape(self, fields: dict[str, Any]) -> Shape:
        shapes, forms = self.shapes, [key for key in fields if key in _FORMS]
        if len(forms) != 1:
            raise Refusal(f"give exactly one of {', '.join(_FORMS)}.", "bad-shape")
        form = str(forms[0])
        shapes.mapping(fields, f"a {form}", (form, "when", *_FORMS[form][2]))
        if _REQUIRED.get(form, form) not in fields:
            raise Refusal(f"a {form} needs its {_REQUIRED[form]}.", "bad-shape")
        coordinates = [self.term(text, _LENGTH) for text in _coordinates(form, fields[form])]
        formulas = {key: self.term(fields[key], kind) for key, kind in _FORMULAS.items() if key in fields}
        self.checker.innermost([*coordinates, *formulas.values()])
        if of := str(shapes.text(fields, "of")):
            self.check_subject(form, of)
        return Shape(
            form=form,
            coordinates=tuple(tree for tree, _ in coordinates),
            formulas={key: tree for key, (tree, _) in formulas.items()},
            style=shapes.word(fields, "style", STYLES) or "outline",
            side=shapes.word(fields, "side", SIDES),
            of=of,
            text=str(shapes.text(fields, "text")),
            pulls=shapes.flag(fields, "pulls"),
            clockwise=shapes.flag(fields, "clockwise"),
        )

    def check_subject(self, form: str, name: str) -> None:
        kind = self.checker.lookup(name)
        if name not in self.ruleset.kinds or kind.over:
            raise Refusal(f"`of` takes one input or value of the type, and {name} is not one.", "wrong-kind")
        if form == "dimension" and not kind.suits(_LENGTH):
            raise Refusal(f"{name} is {kind}, where a length is needed.", "dimension-clash")


def _coordinates(form: str, node: Any) -> list[Any]:
    least, most, _ = _FORMS[form]
    points = [node] if most == 1 else node
    is_list = isinstance(points, list) and least <= len(points) <= most
    if not is_list or not all(isinstance(point, list) and len(point) == 2 for point in points):
        wanted = (
            "a point, [x, y]" if most == 1 else f"{least}{' or more' * (most > least)} points, [[x, y], ...]"
        )
        raise Refusal(f"a {form} takes {wanted}. Quote a formula that holds a comma.", "bad-shape")
    return [text for point in points for text in point]
