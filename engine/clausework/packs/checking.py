"""Checks the names and dimensions of a whole type, in the order of evaluation."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from clausework.base.errors import Place, Refusal
from clausework.base.shapes import Shapes
from clausework.language.checker import Checker, expect
from clausework.language.kinds import ANY, TRUTH, Kind
from clausework.language.printer import show
from clausework.language.tree import Binary, Call, Items, Name, names, walk
from clausework.packs.model import Formula, Input, Provision, Restriction, input_kinds
from clausework.quantities.bars import BarTable
from clausework.quantities.dimensions import PLAIN
from clausework.quantities.units import unit


class TypeChecker:
    def __init__(self, inputs: dict[str, Input], bars: BarTable, shapes: Shapes) -> None:
        self.inputs, self.shapes = inputs, shapes
        self.kinds = input_kinds(inputs)
        self.lists = {name: "" for name, spec in inputs.items() if spec.is_list}
        self.checker = Checker(self.kinds, self.lists, bars)

    @contextmanager
    def at(self, place: Place, subject: str) -> Iterator[None]:
        try:
            yield
        except Refusal as refusal:
            self.shapes.fault(refusal.kind, f"in {subject}, {refusal}", place)

    def provisions(self, rules: list[Provision]) -> dict[str, Provision]:
        # Until it is checked, and if it is at fault, a value suits anything: one fault gives one message.
        self.kinds.update((rule.name, ANY) for rule in rules if rule.is_value)
        checked = {rule.name: self.provision(rule) for rule in rules}
        for name, rule in checked.items():
            if rule.role == "solve":
                checked[name] = self.equation(rule)
        self.guards(checked)
        return checked

    def single(self, formula: Formula, wanted: Kind, subject: str) -> Formula:
        with self.at(formula.place, subject):
            tree, kind = self.checker.check(formula.tree)
            expect(wanted, (tree, kind))
            if kind.over:
                raise Refusal(f"{show(tree)} is a list. Reduce it with max, sum, all or any.", "wrong-kind")
            return Formula(tree, formula.place)
        return formula

    def provision(self, rule: Provision) -> Provision:
        rule = replace(rule, when=tuple(self.single(condition, TRUTH, rule.name) for condition in rule.when))
        self.cuts(rule)
        if rule.role in ("require", "scope"):
            return replace(rule, body=self.single(rule.body, TRUTH, rule.name), kind=TRUTH)
        with self.at(rule.body.place, rule.name):
            if rule.role == "review":
                for name in names(rule.body.tree):
                    self.checker.lookup(name)
                return rule
            rule = self.value(rule) if rule.role == "value" else replace(rule, kind=_declared(rule))
            self.kinds[rule.name] = rule.kind
        return rule

    def cuts(self, rule: Provision) -> None:
        for node in (node for formula in rule.formulas for node in walk(formula.tree)):
            is_cut = isinstance(node, Call) and node.function == "cut"
            if is_cut and not (node is rule.body.tree and rule.role == "value"):
                self.shapes.fault("wrong-kind", "cut() must be the whole formula of a value.", rule.place)

    def value(self, rule: Provision) -> Provision:
        tree, kind = self.checker.check(rule.body.tree)
        declared = _declared(rule)
        if kind.base == "word" and not (rule.choices and set(kind.choices) <= set(rule.choices)):
            raise Refusal(f"the formula is {kind}. List those words under choices.", "wrong-kind")
        if kind.base == "number" and kind.dimension != PLAIN and not rule.unit and not kind.is_bar:
            raise Refusal(f"the formula is {kind}, but no unit is given. Add one.", "dimension-clash")
        if (rule.unit or rule.choices) and not kind.suits(declared):
            raise Refusal(f"{show(tree)} is {kind}, but it is declared as {declared}.", "dimension-clash")
        if kind.base in ("zero", "any", "word"):
            kind = (
                replace(declared, over=kind.over) if rule.unit or rule.choices or kind.base != "any" else kind
            )
        if isinstance(tree, Call) and tree.function == "cut":
            self.lists[rule.name] = tree.over
            kind = replace(kind, over=rule.name)
        return replace(rule, body=Formula(tree, rule.body.place), kind=kind)

    def equation(self, rule: Provision) -> Provision:
        body, residual = self.single(rule.body, TRUTH, rule.name), ANY
        if isinstance(body.tree, Binary) and body is not rule.body:
            with self.at(body.place, rule.name):
                residual = self.checker.check(Binary("-", body.tree.left, body.tree.right))[1]
        search = (
            (key, self.single(formula, residual if key == "within" else rule.kind, rule.name))
            for key, formula in rule.search
        )
        return replace(rule, body=body, search=tuple(search))

    def guards(self, rules: dict[str, Provision]) -> None:
        guarded = set()
        for rule in rules.values():
            for name in rule.guards:
                guarded.add(name)
                if rule.role not in ("require", "scope") or name not in rules or not rules[name].no_solution:
                    message = (
                        f"{rule.name} cannot guard {name}: a requirement guards a value with no_solution."
                    )
                    self.shapes.fault("unknown-name", message, rule.place)
        for name, rule in rules.items():
            if (rule.no_solution or rule.role == "solve") and name not in guarded:
                message = (
                    f"{name} may have no solution. Give it no_solution, and a requirement `guards: [{name}]`."
                )
                self.shapes.fault("unguarded", message, rule.place)

    def binding(self, formula: Formula, parameter: Input) -> None:
        with self.at(formula.place, f"the parameter {parameter.name}"):
            if isinstance(formula.tree, Name) and formula.tree.id not in self.kinds:
                return  # a module that is used only in part may leave it unread
            term = self.checker.check(formula.tree)
            expect(parameter.kind, term)
            if extra := [word for word in term[1].choices if word not in parameter.choices]:
                raise Refusal(
                    f"{show(term[0])} may be {extra[0]}, which the module does not know.", "wrong-kind"
                )

    def restrictions(self, own: list[Restriction], inherited: list[Restriction]) -> Iterator[Restriction]:
        """Those that come with a module are dropped if the type does not have all that they name."""
        known = [item for item in inherited if all(name in self.kinds for name in names(item.holds.tree))]
        for item in dict.fromkeys([*own, *known]):
            with self.at(item.holds.place, f"the range of {item.input}"):
                tree, kind = self.checker.check(item.holds.tree)
                expect(TRUTH, (tree, kind))
                yield replace(item, holds=Formula(tree, item.holds.place))


def bounds_of(spec: Input) -> Iterator[Restriction]:
    fields = {part.name: Name(f"{spec.name}.{part.name}") for part in spec.fields}
    for column, part in spec.columns():
        for op, bound in part.bounds:
            limit = fields.get(bound.tree.id, bound.tree) if isinstance(bound.tree, Name) else bound.tree
            yield Restriction(spec.name, Formula(Binary(op, Name(column), limit), bound.place))


def concerns(rule: Provision) -> list[str]:
    """The names that a review item lists; none if it concerns every input."""
    return names(rule.body.tree) if isinstance(rule.body.tree, Items) else []


def _declared(rule: Provision) -> Kind:
    return Kind("word", choices=rule.choices) if rule.choices else Kind("number", unit(rule.unit).dimension)
