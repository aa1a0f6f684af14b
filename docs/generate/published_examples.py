"""Each published example in the packs: the printed figures beside those that clausework gives now."""

from markup import page, plain, table

from clausework import Library, Quantity
from clausework.base.errors import Refusal
from clausework.evaluation.row import Row
from clausework.packs.model import Ruleset
from clausework.quality.examples import Example, read_examples
from clausework.quantities.parsing import parse_quantity

_ABOUT = (
    "Every example in the packs that cites a publication and has a printed figure. The figure under "
    "clausework is worked out as this page is built. Where no reason is given, a difference comes from "
    "the source's rounding."
)


def pages(library: Library) -> dict[str, str]:
    blocks = ["# Published examples", _ABOUT]
    for code in library.codes():
        own = []
        for ruleset in (library.ruleset(code, name) for name in library.types(code)):
            examples = [
                e
                for e in read_examples(library, ruleset)
                if e.cite and any(f.printed for f in e.expect.values())
            ]
            own += [f"### {plain(ruleset.title)}"] * bool(examples) + [_example(ruleset, e) for e in examples]
        blocks += [f"## {plain(library.pack(code).short)}", *own] if own else []
    return {"published-examples.md": page(*blocks)}


def _example(ruleset: Ruleset, example: Example) -> str:
    display = Row(ruleset, example.givens).display
    rows = [
        (f"`{name}`", plain(figure.printed), *_ours(display.value(name), figure.printed))
        for name, figure in example.expect.items()
        if figure.printed
    ]
    head = f"**{plain(example.cite)}.** {plain(example.name.rstrip('.'))}. {plain(example.note)}"
    return page(head, table(("value", "printed", "clausework", "difference"), rows))


def _ours(value: object, printed: str) -> tuple[str, str]:
    if not isinstance(value, Quantity):
        return str(value), ""
    try:
        theirs = parse_quantity(printed)
    except Refusal:
        return plain(f"{value.value:.5g} {value.unit}"), ""
    ours = value.to(theirs.unit)
    difference = f"{ours.value / theirs.value - 1:+.1%}" if theirs.value else ""
    return plain(f"{ours.value:.5g} {ours.unit}"), difference.replace("+0.0%", "").replace("-0.0%", "")
