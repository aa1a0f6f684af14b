"""Compares two editions by meaning: `diff(library, "aci318-14", "aci318-19")`."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any, Literal

from clausework.base.errors import InputError, Problem, suggestion
from clausework.editions.aspects import Aspects, aspects_of, clauses_of
from clausework.editions.marking import differing, unshared
from clausework.editions.meaning import meaning
from clausework.language.printer import show
from clausework.language.tree import Node
from clausework.packs.library import Library
from clausework.packs.model import COMBINATIONS, Input, Pack, Provision, Ruleset

DIFF_FORMAT = 1
Kind = Literal["added", "removed", "changed", "renumbered"]
KINDS: tuple[Kind, ...] = ("changed", "added", "removed", "renumbered")


@dataclass(frozen=True)
class Version:
    """A provision or an input as one edition has it."""

    ruleset: Ruleset = field(repr=False)
    item: Provision | Input

    @cached_property
    def aspects(self) -> Aspects:
        return aspects_of(self.item, self.ruleset)

    @cached_property
    def clauses(self) -> list[str]:
        return clauses_of(self.item)

    @property
    def clause(self) -> str:
        return self.item.notes.clause if isinstance(self.item, Provision) else self.item.clause

    @property
    def says(self) -> str:
        return self.item.notes.says if isinstance(self.item, Provision) else f"{self.item.label}."

    @property
    def standing(self) -> str:
        return self.item.notes.standing if isinstance(self.item, Provision) else ""

    @property
    def office(self) -> str:
        """The title of the user's pack that wrote it, if one did."""
        owner = self.ruleset.packs.get(self.item.pack) if isinstance(self.item, Provision) else None
        return owner.title if owner and owner.is_users else ""

    def to_json(self) -> dict[str, Any]:
        notes = {"clause": self.clause, "clauses": self.clauses, "says": self.says}
        notes |= {key: text for key in ("standing", "office") if (text := getattr(self, key))}
        return notes | {name: show(tree) for name, tree in self.aspects.items()}


@dataclass(frozen=True)
class Difference:
    """One aspect before and after; None where there is none. The marks are nodes of these very trees."""

    aspect: str
    before: Node | None
    after: Node | None
    marked_before: tuple[Node, ...] = ()
    marked_after: tuple[Node, ...] = ()

    def to_json(self) -> dict[str, Any]:
        return {
            "aspect": self.aspect,
            "before": self.before and show(self.before),
            "after": self.after and show(self.after),
            "marked_before": list(map(show, self.marked_before)),
            "marked_after": list(map(show, self.marked_after)),
        }


@dataclass(frozen=True)
class Change:
    """`requirements` and `reviews` are the ids of those that can depend on it, in either edition."""

    id: str
    kind: Kind
    type: str
    subject: Literal["provision", "input", "type"]
    says: str
    before: Version | None = None
    after: Version | None = None
    differences: tuple[Difference, ...] = ()
    requirements: tuple[str, ...] = ()
    reviews: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        return self.id.removeprefix(f"{self.type}.")

    def to_json(self) -> dict[str, Any]:
        return {
            **{key: getattr(self, key) for key in ("id", "kind", "type", "subject", "says")},
            "before": self.before and self.before.to_json(),
            "after": self.after and self.after.to_json(),
            "differences": [difference.to_json() for difference in self.differences],
            "requirements": list(self.requirements),
            "reviews": list(self.reviews),
        }


@dataclass(frozen=True)
class Diff:
    """`titles` holds every type that was compared, changed or not."""

    old: Pack
    new: Pack
    titles: dict[str, str]
    changes: tuple[Change, ...]
    cautions: tuple[str, ...] = ()

    @property
    def counts(self) -> dict[str, int]:
        found = Counter(change.kind for change in self.changes)
        return {kind: found[kind] for kind in KINDS}

    def to_json(self) -> dict[str, Any]:
        return {
            "format": DIFF_FORMAT,
            "from": self.old.code,
            "to": self.new.code,
            "types": list(self.titles),
            "counts": self.counts,
            "cautions": list(self.cautions),
            "changes": [change.to_json() for change in self.changes],
        }


def diff(library: Library, old: str, new: str, type: str = "") -> Diff:
    """What differs from the code `old` to the code `new`, in every type and the load combinations."""
    in_old, in_new = library.rulesets(old), library.rulesets(new)
    known = sorted({*in_old, *in_new}, key=lambda name: (name == COMBINATIONS, name))
    if type and type not in known:
        message = f"neither {old} nor {new} has a type called {type}.{suggestion(type, known)}"
        raise InputError(Problem("unknown-type", message))
    titles: dict[str, str] = {}
    changes: list[Change] = []
    for name in [type] if type else known:
        present = library.ruleset(new if name in in_new else old, name)
        titles[name] = present.title
        if name not in in_old or name not in in_new:
            kind: Kind = "added" if name in in_new else "removed"
            own = _ids(present, list(present.provisions))
            changes.append(Change(name, kind, name, "type", f"{present.title}.", None, None, (), *own))
            continue
        found = changes_between(library.ruleset(old, name), present)
        changes += _reaching_loads(found, library, new) if name == COMBINATIONS else found
    versions = (version for change in changes for version in (change.before, change.after) if version)
    cautions = cautions_of(version.ruleset for version in versions)
    return Diff(library.pack(old), library.pack(new), titles, tuple(changes), tuple(cautions))


def cautions_of(rulesets: Iterable[Ruleset]) -> list[str]:
    """Each once, after the editions that give it."""
    editions: dict[str, dict[str, None]] = {}
    for ruleset in dict.fromkeys(rulesets):
        for text in ruleset.cautions:
            editions.setdefault(text, {})[ruleset.pack.short] = None
    return [f"{' and '.join(names)}: {text}" for text, names in editions.items()]


@lru_cache(maxsize=128)
def changes_between(old: Ruleset, new: Ruleset) -> tuple[Change, ...]:
    """Provisions in the order of evaluation, then inputs. An input that no rule reads counts as absent."""
    read = ({name: spec for name, spec in side.inputs.items() if not spec.unread} for side in (old, new))
    return *_compared(old, new, old.provisions, new.provisions), *_compared(old, new, *read)


def _compared(old: Ruleset, new: Ruleset, *items: dict[str, Any]) -> Iterator[Change]:
    for name in items[1] | items[0]:
        before, after = (
            Version(side, listed[name]) if name in listed else None
            for side, listed in zip((old, new), items, strict=True)
        )
        versions = [version for version in (before, after) if version]
        item, differences = versions[-1].item, tuple(_differences(before, after))
        if not (before and after):
            kind: Kind = "added" if after else "removed"
        elif differences:
            kind = "changed"
        elif isinstance(item, Provision) and not item.is_parameter and before.clauses != after.clauses:
            kind = "renumbered"
        else:
            continue
        reached = [_ids(each.ruleset, [name, *each.ruleset.dependents(name)]) for each in versions[::-1]]
        requirements, reviews = (tuple(dict.fromkeys(sum(ids, ()))) for ids in zip(*reached, strict=True))
        subject: Literal["provision", "input"] = "provision" if isinstance(item, Provision) else "input"
        says = versions[-1].says
        yield Change(
            new.id_of(name), kind, new.type, subject, says, before, after, differences, requirements, reviews
        )


def _differences(before: Version | None, after: Version | None) -> Iterator[Difference]:
    old, new = (version.aspects if version else {} for version in (before, after))
    for aspect in new | old:
        a, b = (unshared(side[aspect]) if aspect in side else None for side in (old, new))
        if a is None or b is None:
            marks = [(tree,) if tree and before and after else () for tree in (a, b)]
            yield Difference(aspect, a, b, *marks)
        elif meaning(a) != meaning(b):
            yield Difference(aspect, a, b, *map(tuple, differing(a, b)))


def _ids(ruleset: Ruleset, names: list[str]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The requirements and scope limits among the names, and the review items."""
    roles = {ruleset.id_of(n): ruleset.provisions[n].role for n in names if n in ruleset.provisions}
    return (
        tuple(id for id, role in roles.items() if role in ("require", "scope")),
        tuple(id for id, role in roles.items() if role == "review"),
    )


def _reaching_loads(changes: tuple[Change, ...], library: Library, code: str) -> list[Change]:
    """A load factor bears on every requirement, of any type, that rests on a factored load."""
    loaded: dict[str, None] = {}
    for name in library.types(code) if changes else ():
        ruleset = library.ruleset(code, name)
        for spec in (spec for spec in ruleset.inputs.values() if spec.load == "factored"):
            loaded |= dict.fromkeys(_ids(ruleset, ruleset.dependents(spec.name))[0])
    return [
        replace(change, requirements=(*change.requirements, *loaded)) if _sets_loads(change) else change
        for change in changes
    ]


def _sets_loads(change: Change) -> bool:
    items = (version.item for version in (change.before, change.after) if version)
    return any(isinstance(item, Input) or item.is_value for item in items)
