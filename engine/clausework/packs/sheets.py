"""A type or module with its formulas read, and the modules that it uses put in place."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

from clausework.base import limits
from clausework.base.errors import PackError, Problem, suggestion
from clausework.base.shapes import Shapes
from clausework.base.strict_yaml import place_of
from clausework.language.tree import Binary, Cases, Keyword, Name, Node, Notes, Unary, rebuilt, with_names
from clausework.language.words import with_words
from clausework.packs.bodies import read_formula
from clausework.packs.drafts import Draft
from clausework.packs.model import Formula, Input, Provision, Restriction
from clausework.packs.records import read_input, read_name, read_provision, read_restriction

USE_KEYS = ("module", "with", "only", "export", "when")
_UNBOUND = (Keyword("not_given"), Keyword("none"))


@dataclass
class Sheet:
    inputs: dict[str, Input]
    provisions: dict[str, Provision] = field(default_factory=dict)
    restrictions: list[Restriction] = field(default_factory=list)
    offered: dict[str, Input] = field(default_factory=dict)  # by modules; taken if a formula reads them
    bindings: list[tuple[Formula, Input]] = field(default_factory=list)  # a name, and the parameter it feeds
    cautions: list[str] = field(default_factory=list)
    leaves_out: list[str] = field(default_factory=list)
    files: list[str] = field(default_factory=list)

    @property
    def parameters(self) -> dict[str, Input]:
        offered = {k: v for k, v in self.offered.items() if k not in self.inputs and k not in self.provisions}
        return self.inputs | offered


# Gives the module of a name, and the prefix for its clauses if it is another code's.
FindModule = Callable[[str], tuple[Sheet, str]]


def read_sheet(draft: Draft, find_module: FindModule, shapes: Shapes) -> Sheet:
    head = draft.head
    inputs = shapes.mapping(head.get("inputs"), "inputs")
    sheet = Sheet(
        inputs={str(name): read_input(name, spec, shapes) for name, spec in inputs.items()},
        restrictions=[
            read_restriction(item, shapes) for item in shapes.sequence(head.get("refuse"), "refuse")
        ],
        cautions=[" ".join(text.split()) for text in shapes.texts(head, "cautions")],
        leaves_out=[" ".join(text.split()) for text in shapes.texts(head, "leaves_out")],
        files=list(draft.files),
    )
    for record in draft.records:
        _add(sheet, read_provision(record, shapes), shapes)
    for alias, node in shapes.mapping(head.get("use"), "use").items():
        use = shapes.mapping(node, f"the use of {alias}", USE_KEYS)
        if name := shapes.text(use, "module", required=True):
            module, citation = find_module(name)
            _Use(read_name(alias, alias, shapes), use, module, citation, shapes).place_in(sheet)
        if max(map(len, (sheet.provisions, sheet.restrictions, sheet.bindings))) > limits.TYPE_PROVISIONS:
            message = f"the type is past the limit of {limits.TYPE_PROVISIONS} provisions."
            raise PackError(Problem("limit", message, place_of(alias)))
    _find_words(sheet)
    return sheet


def _add(sheet: Sheet, rule: Provision, shapes: Shapes) -> None:
    other = sheet.provisions.get(rule.name) or sheet.inputs.get(rule.name)
    if other is None:
        sheet.provisions[rule.name] = rule
        return
    if isinstance(other, Provision) and (other.place, other.body) == (rule.place, rule.body):
        wider, narrower = sorted((other, rule), key=lambda shared: len(shared.when))
        if all(condition in narrower.when for condition in wider.when):
            sheet.provisions[rule.name] = wider
            return
    message = f"{rule.name} is defined twice: here, and at {other.place}. Rename one, or export only one."
    shapes.fault("repeated-name", message, rule.place)


def _find_words(sheet: Sheet) -> None:
    choices = {name: part.choices for spec in sheet.parameters.values() for name, part in spec.columns()}
    choices |= {name: rule.choices for name, rule in sheet.provisions.items()}

    def found(formula: Formula, expected: tuple[str, ...] = ()) -> Formula:
        return Formula(with_words(formula.tree, choices, expected), formula.place)

    for name, rule in sheet.provisions.items():
        if rule.choices:
            rule = replace(rule, body=found(rule.body, rule.choices))
        sheet.provisions[name] = rule.mapped(found)
    sheet.restrictions = [replace(item, holds=found(item.holds)) for item in sheet.restrictions]
    for name, spec in sheet.inputs.items():
        sheet.inputs[name] = replace(spec, bounds=tuple((op, found(bound)) for op, bound in spec.bounds))


class _Use:
    """One use of a module: its names are changed to those of the sheet that uses it."""

    def __init__(self, alias: str, use: dict[str, Any], module: Sheet, citation: str, shapes: Shapes) -> None:
        self.citation = citation
        self.alias, self.use, self.module, self.shapes = alias, use, module, shapes
        self.when = (read_formula(use["when"], shapes),) if "when" in use else ()
        self.kept = self.wanted()
        self.parameters = module.parameters
        self.given = shapes.mapping(use.get("with"), "with")
        self.must_exist(list(self.given), list(self.parameters), "a parameter")
        self.renames: dict[str, Node] = {name: Name(f"{alias}.{name}") for name in module.provisions}
        self.renames |= {old: Name(new) for old, new in self.exports().items()}

    def must_exist(self, names: list[str], known: list[str], what: str) -> None:
        for name in names:
            if name not in known:
                message = f"{name} is not {what} of {self.use['module']}.{suggestion(name, known)}"
                self.shapes.fault("unknown-name", message, name)

    def wanted(self) -> dict[str, Provision]:
        rules = self.module.provisions
        if "only" not in self.use:
            return rules
        waiting, kept = list(self.shapes.texts(self.use, "only")), set()
        self.must_exist(waiting, list(rules), "a provision")
        while waiting:
            if (name := waiting.pop()) in rules and name not in kept:
                kept.add(name)
                waiting += rules[name].uses + [guard for guard in rules if name in rules[guard].guards]
        return {name: rule for name, rule in rules.items() if name in kept}

    def exports(self) -> dict[str, str]:
        node = self.use.get("export")
        if node == "all":
            return {name: name for name in self.kept}
        found: dict[str, str] = {}
        for item in [node] if isinstance(node, dict) else self.shapes.sequence(node, "export"):
            pairs = item if isinstance(item, dict) else {self.shapes.text({"export": item}, "export"): item}
            found |= {old: read_name(self.shapes.text(pairs, old), old, self.shapes) for old in pairs}
        self.must_exist(list(found), list(self.kept), "among the provisions taken")
        return found

    def place_in(self, sheet: Sheet) -> None:
        read = {name for rule in self.kept.values() for name in rule.uses}
        for name, spec in self.parameters.items():
            is_read = any(column in read for column, _ in spec.columns())
            if name in self.given:
                self.bind(sheet, spec, read_formula(self.given[name], self.shapes), is_read)
            elif is_read:
                sheet.bindings.append((Formula(Name(name), place_of(self.use)), spec))
        for name, spec in self.parameters.items():
            if name not in self.given:
                bounds = tuple((op, self.renamed(bound)) for op, bound in spec.bounds)
                clause = self.citation + spec.clause if spec.clause else ""
                sheet.offered.setdefault(name, replace(spec, bounds=bounds, clause=clause))
        for rule in self.kept.values():
            _add(sheet, self.placed(rule), self.shapes)
        sheet.restrictions += map(self.placed_restriction, self.module.restrictions)
        sheet.bindings += [(self.renamed(name), spec) for name, spec in self.module.bindings]
        # Each is kept once, or modules within modules would multiply them.
        sheet.cautions += [text for text in self.module.cautions if text not in sheet.cautions]
        if "only" not in self.use:
            sheet.leaves_out += [text for text in self.module.leaves_out if text not in sheet.leaves_out]
        sheet.files += [key for key in self.module.files if key not in sheet.files]

    def bind(self, sheet: Sheet, spec: Input, formula: Formula, is_read: bool) -> None:
        if formula.tree == Keyword("not_given") and spec.default is not None:
            formula = read_formula(spec.default, self.shapes)
        tree = with_words(formula.tree, {}, spec.choices)
        if not isinstance(tree, Name) and tree not in _UNBOUND:
            name = f"{self.alias}.{spec.name}"
            if is_read and not spec.fields:
                # It has no clause of its own, so it cites the first that needs it.
                reader = next(rule.notes for rule in self.kept.values() if spec.name in rule.uses)
                notes = Notes(
                    self.citation + (spec.clause or reader.clause), spec.label + ".", reader.standing
                )
                rule = Provision(
                    name, "value", formula, notes, self.when, unit=spec.unit, choices=spec.choices
                )
                _add(
                    sheet,
                    replace(rule, symbol=spec.symbol, is_parameter=True, place=formula.place),
                    self.shapes,
                )
            tree = Name(name)
        self.renames[spec.name] = tree
        for part in spec.fields if isinstance(tree, Name) else ():
            self.renames[f"{spec.name}.{part.name}"] = Name(f"{self.new_name(spec.name)}.{part.name}")
        if is_read:
            sheet.bindings.append((Formula(tree, formula.place), spec))

    def new_name(self, name: str) -> str:
        node = self.renames.get(name)
        return node.id if isinstance(node, Name) else name

    def renamed(self, formula: Formula) -> Formula:
        return Formula(with_names(formula.tree, lambda name: self.renames.get(name.id, name)), formula.place)

    def placed(self, rule: Provision) -> Provision:
        rule, citation = rule.mapped(self.renamed), self.citation
        return replace(
            rule,
            name=self.new_name(rule.name),
            when=(*self.when, *rule.when),
            guards=tuple(map(self.new_name, rule.guards)),
            notes=_cited(rule.notes, citation),
            body=Formula(_cited_cases(rule.body.tree, citation), rule.body.place) if citation else rule.body,
        )

    def placed_restriction(self, item: Restriction) -> Restriction:
        holds = self.renamed(item.holds)
        for condition in self.when:
            holds = Formula(Binary("or", Unary("not", condition.tree), holds.tree), holds.place)
        return Restriction(self.new_name(item.input), holds, item.because)


def _cited(notes: Notes, citation: str) -> Notes:
    return replace(notes, clause=citation + notes.clause) if citation and notes.clause else notes


def _cited_cases(node: Node, citation: str) -> Node:
    if not isinstance(node, Cases):
        return node
    cited = Cases(
        tuple(replace(case, notes=_cited(case.notes, citation)) for case in node.cases), node.is_table
    )
    return rebuilt(cited, lambda child: _cited_cases(child, citation))
