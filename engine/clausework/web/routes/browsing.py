"""The codes, their types and their provisions."""

from functools import lru_cache
from typing import Any

from clausework.base.shapes import Shapes
from clausework.language.tree import Node
from clausework.packs.library import Library
from clausework.packs.model import COMBINATIONS, Provision
from clausework.reports.catalogue import branches, input_takes, type_json
from clausework.reports.maths import Symbols, mathml
from clausework.reports.search import ProvisionIndex
from clausework.web.asking import Ask
from clausework.web.forms import form_json

_MOST_HITS = 100


def codes(ask: Ask) -> dict[str, Any]:
    def described(code: str) -> dict[str, Any]:
        pack = ask.library.pack(code)
        about = {key: getattr(pack, key) for key in ("code", "title", "short", "units", "research")}
        return about | {"based_on": pack.based_on or None, "family": ask.library.chain(code)[-1].code}

    return {"codes": list(map(described, ask.library.codes()))}


def types(ask: Ask) -> dict[str, Any]:
    code = ask.text("code")

    def title(type: str) -> str:
        # The draft has the title, and takes a fraction of the time of the whole type.
        draft = ask.library.draft(code, type, Shapes())
        return (draft and Shapes().text(draft.head, "title")) or type

    return {
        "code": code,
        "types": [{"type": type, "title": title(type)} for type in ask.library.types(code)],
        "has_combinations": COMBINATIONS in ask.library.rulesets(code),
    }


def form(ask: Ask) -> dict[str, Any]:
    return form_json(ask.library, ask.library.ruleset(ask.text("code"), ask.text("type")))


def provisions(ask: Ask) -> dict[str, Any]:
    ruleset = ask.library.ruleset(ask.text("code"), ask.text("type"))
    data, symbols = type_json(ruleset), Symbols(ruleset)

    def typeset(node: Node) -> str:
        return mathml(node, symbols, link=lambda name: f"#{name}")

    def forms(rule: Provision) -> list[dict[str, str]]:
        ends = branches(rule.body.tree) if rule.role != "review" else ()
        return [{"when": when, "clause": own.clause, "html": typeset(end)} for when, end, own in ends]

    for item, rule in zip(data["provisions"], ruleset.provisions.values(), strict=True):
        item |= {"name": rule.name, "typeset": forms(rule)}
    for item, spec in zip(data["inputs"], ruleset.inputs.values(), strict=True):
        item["takes"] = input_takes(spec)
    return data


def search(ask: Ask) -> dict[str, Any]:
    hits = _index(ask.library, ask.text("code", "")).search(ask.text("q"))
    return {"count": len(hits), "hits": [hit.to_json() for hit in hits[:_MOST_HITS]]}


@lru_cache(maxsize=32)
def _index(library: Library, code: str) -> ProvisionIndex:
    return ProvisionIndex(library, [code] if code else [])
