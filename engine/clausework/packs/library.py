"""The codes and types that can be checked. A type is loaded when it is first asked for."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any, Self

from clausework.base import limits
from clausework.base.errors import InputError, PackError, Place, Problem, suggestion
from clausework.base.shapes import Shapes
from clausework.base.strict_yaml import place_of
from clausework.packs.checking import TypeChecker, bounds_of
from clausework.packs.drafts import Draft, whole_draft
from clausework.packs.model import COMBINATIONS, STANDINGS, Pack, Ruleset
from clausework.packs.ordering import dependency_graph, ordered
from clausework.packs.overlay import amended
from clausework.packs.sheets import Sheet, read_sheet
from clausework.packs.shelf import Shelf, built_in
from clausework.quantities.bars import BarTable, read_bars

PACK_KEYS = (
    *("title", "short", "units", "standing", "research", "cautions", "not_inputs"),
    *("based_on", "renumber", "keep_numbers", "remove_types", "inherit_examples"),
)
_NOT_TYPES = ("pack", COMBINATIONS)


class Library:
    """The built-in packs, and those in the given folders."""

    def __init__(self, folders: Iterable[str | Path] = ()) -> None:
        self.shelf = Shelf(folders)
        self._packs: dict[str, Pack] = {}
        self._sheets: dict[tuple[str, str], tuple[Sheet, list[Problem]]] = {}
        self._rulesets: dict[tuple[str, str], Ruleset] = {}

    @classmethod
    def from_files(cls, files: Mapping[str, str]) -> Self:
        """A library of just these texts, keyed as in `Ruleset.files`."""
        library = cls()
        library.shelf = Shelf(files=files)
        return library

    @cached_property
    def bars(self) -> BarTable:
        return read_bars(self.shelf.text("bars.yaml") or "")

    def codes(self) -> list[str]:
        return self.shelf.codes()

    def pack(self, code: str) -> Pack:
        if code not in self._packs:
            self._packs[str(code)] = self._read_pack(code, ())
        return self._packs[code]

    def chain(self, code: str) -> list[Pack]:
        """The pack, its base, and so on."""
        pack = self.pack(code)
        return [pack, *self.chain(pack.based_on)] if pack.based_on else [pack]

    def types(self, code: str) -> list[str]:
        pack = self.pack(code)
        own = {key.partition("/")[2].removesuffix(".yaml") for key in self.shelf.listing(code)}
        inherited = set(self.types(pack.based_on)) if pack.based_on else set()
        inherited -= set(Shapes().texts(dict(pack.raw), "remove_types"))
        return sorted(name for name in own | inherited if "." not in name and name not in _NOT_TYPES)

    def rulesets(self, code: str) -> list[str]:
        """The types, and the load combinations if the code has any."""
        return self.types(code) + [COMBINATIONS] * bool(self.nearest(code, f"{COMBINATIONS}.yaml"))

    def nearest(self, code: str, file: str) -> str | None:
        """The key of a file such as `corbel.sketch.yaml` in the pack, or else in its nearest base."""
        keys = (f"{pack.code}/{file}" for pack in self.chain(code))
        return next((key for key in keys if self.shelf.text(key) is not None), None)

    def ruleset(self, code: str, type: str) -> Ruleset:
        if (code, type) not in self._rulesets:
            if type not in (known := self.types(code)) and type not in self.rulesets(code):
                message = f"{code} has no type called {type}.{suggestion(type, known)}"
                raise InputError(Problem("unknown-type", message, place_of(type)))
            self._rulesets[str(code), str(type)] = self._link(self.pack(code), str(type))
        return self._rulesets[code, type]

    def _read_pack(self, code: str, above: tuple[str, ...]) -> Pack:
        if code not in (known := self.codes()):
            message = f"there is no code called {code}.{suggestion(code, known)}"
            raise (PackError if above else InputError)(Problem("unknown-code", message, place_of(code)))
        if code in above:
            path = " -> ".join([*above, code])
            raise PackError(Problem("cycle", f"these packs are based on each other: {path}.", place_of(code)))
        shapes, key = Shapes(), f"{code}/pack.yaml"
        raw = shapes.mapping(self.shelf.document(key), "pack.yaml", PACK_KEYS)
        based_on = shapes.text(raw, "based_on")
        base = self._read_pack(based_on, (*above, code)) if based_on else Pack("", "", "", "us", "")
        refused = shapes.mapping(raw.get("not_inputs"), "not_inputs")
        title = str(shapes.text(raw, "title"))
        pack = Pack(
            code=str(code),
            title=title,
            short=str(shapes.text(raw, "short")) or title,
            units="si" if (shapes.word(raw, "units", ("us", "si")) or base.units) == "si" else "us",
            standing=shapes.word(raw, "standing", (*STANDINGS, "inherited")),
            based_on=base.code,
            research=shapes.flag(raw, "research") or base.research,
            is_users=code not in built_in(),
            cautions=tuple(" ".join(t.split()) for t in shapes.texts(raw, "cautions")) or base.cautions,
            not_inputs=dict(base.not_inputs) | {name: shapes.text(refused, name) for name in refused},
            raw=raw,
        )
        if not (title and pack.standing):
            shapes.fault("bad-shape", "a pack needs a title and a standing.", Place(self.shelf.label(key), 1))
        if shapes.problems:
            raise PackError(*shapes.problems)
        return pack

    def draft(self, code: str, name: str, shapes: Shapes) -> Draft | None:
        """A type, or `modules/NAME`, with every overlay applied; None if there is none."""
        pack, key = self.pack(code), f"{code}/{name}.yaml"
        document = self.shelf.document(key)
        stands_alone = isinstance(document, dict) and "provisions" in document
        base = self.draft(pack.based_on, name, shapes) if pack.based_on and not stands_alone else None
        if base is None and self.shelf.text(key) is None:
            return None
        draft = amended(base, document, pack, shapes) if base else whole_draft(document, pack, shapes)
        draft.files += [key] if self.shelf.text(key) is not None else []
        return draft

    def _sheet(self, code: str, draft: Draft, shapes: Shapes, above: tuple[tuple[str, str], ...]) -> Sheet:
        def find_module(reference: str) -> tuple[Sheet, str]:
            other, _, name = reference.rpartition("/")
            if not re.fullmatch(r"[\w-]+", name) or (other and other not in self.codes()):
                raise PackError(*shapes.problems, _no_module(reference))
            sheet = self._module(other or code, name, reference, shapes, above)
            return sheet, f"{self.pack(other).short} " if other and other != code else ""

        sheet = read_sheet(draft, find_module, shapes)
        sheet.files += [f"{pack.code}/pack.yaml" for pack in self.chain(code)]
        return sheet

    def _module(
        self, code: str, name: str, reference: str, shapes: Shapes, above: tuple[tuple[str, str], ...]
    ) -> Sheet:
        if (code, name) in above or len(above) > limits.MODULE_DEPTH:
            path = " -> ".join([*(module for _, module in above), name])
            raise PackError(Problem("cycle", f"these modules use each other: {path}.", place_of(reference)))
        if (code, name) not in self._sheets:
            own = Shapes()
            draft = self.draft(code, f"modules/{name}", own) or self.draft(code, name, own)
            if draft is None:
                raise PackError(*shapes.problems, _no_module(reference))
            sheet = self._sheet(code, draft, own, (*above, (code, name)))
            self._sheets[code, name] = sheet, list(dict.fromkeys(own.problems))
        sheet, problems = self._sheets[code, name]
        shapes.problems += problems
        return sheet

    def _link(self, pack: Pack, type: str) -> Ruleset:
        shapes = Shapes()
        draft = self.draft(pack.code, type, shapes)
        assert draft is not None
        sheet = self._sheet(pack.code, draft, shapes, ())
        read = {name for rule in sheet.provisions.values() for name in rule.uses}
        inputs = {
            name: spec
            for name, spec in sheet.parameters.items()
            if name in sheet.inputs or any(column in read for column, _ in spec.columns())
        }
        graph = dependency_graph(inputs, sheet.provisions)
        order, loops = ordered(graph, sheet.provisions, shapes)
        checker = TypeChecker(inputs, self.bars, shapes)
        provisions = checker.provisions([sheet.provisions[name] for name in order])
        for formula, parameter in sheet.bindings:
            checker.binding(formula, parameter)
        ranges = [item for spec in inputs.values() for item in bounds_of(spec)] + sheet.restrictions
        files = {self.shelf.label(key) for key in draft.files}
        own = [item for item in ranges if item.holds.place.file in files]
        restrictions = tuple(checker.restrictions(own, ranges))
        template: dict[str, Any] = shapes.mapping(draft.head.get("template"), "template")
        title, about = shapes.text(draft.head, "title", required=True), shapes.text(draft.head, "about")
        if shapes.problems:
            raise PackError(*shapes.problems)
        texts = {key: self.shelf.text(key) or "" for key in sorted({"bars.yaml", *sheet.files})}
        return Ruleset(
            pack=pack,
            type=type,
            title=str(title),
            about=" ".join(about.split()),
            inputs={name: _paired(spec, inputs) for name, spec in inputs.items()},
            provisions=provisions,
            restrictions=restrictions,
            loops=loops,
            lists=checker.lists,
            graph=graph,
            cautions=tuple(dict.fromkeys([*pack.cautions, *sheet.cautions])),
            leaves_out=tuple(dict.fromkeys(sheet.leaves_out)),
            template=template,
            bars=self.bars,
            packs={code: self.pack(code) for key in texts if (code := key.rpartition("/pack.yaml")[0])},
            files=texts,
        )


def _paired(spec: Any, inputs: Mapping[str, Any]) -> Any:
    """An input taken from a module forgets a partner that was not taken with it."""
    return replace(spec, **{key: "" for key in ("opposite", "size") if getattr(spec, key) not in inputs})


def _no_module(reference: str) -> Problem:
    return Problem("unknown-name", f"there is no module or type called {reference}.", place_of(reference))


@cache
def standard_library() -> Library:
    return Library()
