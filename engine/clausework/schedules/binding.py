"""Gives each column of a table to the input that its heading names."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from clausework.base.errors import InputError, Problem, Refusal
from clausework.evaluation.givens import unknown_input
from clausework.packs.library import Library
from clausework.packs.model import Input, Ruleset
from clausework.projects.casefile import Case
from clausework.projects.combinations import load_kinds, load_options
from clausework.projects.designs import combinations_of
from clausework.schedules.fields import NUMERIC, Field
from clausework.schedules.grids import letters
from clausework.schedules.headings import Heading, cleaned, input_for, load_meant, slip_for, unit_for
from clausework.schedules.numbers import Notation
from clausework.schedules.tables import Table


def inputs_and_kinds(ruleset: Ruleset, case: Case, library: Library) -> tuple[dict[str, Input], list[str]]:
    """What a column may name: an input or an option of the load combinations; and the kinds of load."""
    rules = combinations_of(library, ruleset.code) if any(s.load for s in ruleset.inputs.values()) else None
    if not rules:
        return ruleset.inputs, []
    options = {name: rules.inputs[name] for name in load_options(rules)}
    own_kinds = [str(kind) for kind in case.loads if kind not in rules.inputs]
    return options | ruleset.inputs, [*load_kinds(rules), *own_kinds]


@dataclass
class Binding:
    """`lines` holds the rows of the table that each ruleset checks."""

    table: Table
    lines: Mapping[Ruleset, Sequence[int]]
    case: Case
    library: Library
    fields: dict[Ruleset, list[Field]] = field(default_factory=dict)
    unused: list[str] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def bind(self) -> "Binding":
        """Raises InputError with every fault of the header."""
        self.fields = {ruleset: [] for ruleset in self.lines}
        roles = [heading.role for heading in self.table.headings]
        strangers = []
        for column, role in enumerate(roles):
            try:
                if role and roles.index(role) != column:
                    raise Refusal(f"there is already a {role} column. Keep one.", "repeated-key")
                if not role and not self._give(column):
                    strangers.append(column)
            except Refusal as refusal:
                self._fault(refusal, column)
        for column in strangers:
            self._carry(column)
        if self.problems:
            raise InputError(*self.problems)
        self.notices += self._blank_loads()
        numeric = (f for fields in self.fields.values() for f in fields if f.spec.form in NUMERIC)
        notation = Notation.of((f.cells for f in numeric if not f.spec.is_list), self.table.grid.delimiter)
        self.fields = {key: [replace(f, notation=notation) for f in own] for key, own in self.fields.items()}
        return self

    def _fault(self, refusal: Refusal, column: int) -> None:
        self.problems.append(self.table.problem(refusal.kind, str(refusal), self.table.header, column))

    def _give(self, column: int) -> bool:
        """Whether it is an input of any of the types."""
        heading, takers, idle = self.table.headings[column], 0, []
        if not heading.name or heading.text.startswith("#"):
            return False
        is_exact = any(heading.name in ruleset.inputs for ruleset in self.lines)
        for ruleset, lines in self.lines.items():
            cells = self.table.cells(column, lines)
            is_filled = any(map(cleaned, cells))
            if heading.name in ruleset.inputs:
                inputs, found = ruleset.inputs, (heading.name, "")
            else:
                inputs, kinds = inputs_and_kinds(ruleset, self.case, self.library)
                is_other = is_exact or heading.name in ruleset.provisions
                found = (not is_other and input_for(heading.name, inputs, kinds)) or ("", "")
            takers += bool(found[0])
            if found[0] and is_filled:
                self._add(ruleset, inputs[found[0]], found[1], column, cells)
            elif is_filled:
                idle.append(ruleset.type)
        if takers and idle:
            types = ", ".join(dict.fromkeys(idle))
            self.notices.append(f"{heading.text} is not an input of {types}, so it is unused in those rows.")
        return bool(takers)

    def _add(self, ruleset: Ruleset, spec: Input, kind: str, column: int, cells: list[str]) -> None:
        for other in self.fields[ruleset]:
            if (other.spec, other.kind) == (spec, kind):
                message = f"{spec.name} is already given in column {letters(other.column or 0)}. Keep one."
                raise Refusal(message, "repeated-key")
        if kind and isinstance(self.case.shared.get(spec.name), dict):
            message = (
                f"{spec.name} has service loads both here and in {self.case.name}. Give all in one place."
            )
            raise Refusal(message, "repeated-key")
        unit = unit_for(self.table.headings[column], spec)
        self.fields[ruleset].append(Field(spec, kind, unit, ruleset.bars, cells, column=column))

    def _carry(self, column: int) -> None:
        heading, rulesets = self.table.headings[column], list(self.lines)
        if not heading.text:
            if any(map(cleaned, self.table.cells(column, self.table.lines))):
                self.unused.append(f"column {letters(column)}")
            return
        self.unused.append(heading.text)
        taken = {each.spec.name for fields in self.fields.values() for each in fields}
        if heading.text.startswith("#"):
            return
        if refusing := [ruleset for ruleset in rulesets if heading.name in ruleset.pack.not_inputs]:
            message = unknown_input(refusing[0], heading.name, self.table.grid.place()).message
            self._fault(Refusal(message, "unknown-input"), column)
        elif any(heading.name in ruleset.provisions for ruleset in rulesets):
            self.notices.append(f"{heading.name} is worked out by the check, so its column is not read.")
        elif meant := self._lost_load(heading) or slip_for(heading, rulesets, taken):
            message = (
                f"{heading.name} is not an input. Did you mean {meant}?"
                " To carry the column through unread, start its heading with #."
            )
            self._fault(Refusal(message, "unknown-input"), column)

    def _lost_load(self, heading: Heading) -> str:
        """A kind of load that has no column does not act, so one that may hold it is never passed over."""
        for ruleset, fields in self.fields.items():
            given = {(each.spec.name, each.kind) for each in fields}
            if rules := any(kind for _, kind in given) and combinations_of(self.library, ruleset.code):
                for spec in (each.spec for each in fields if each.kind):
                    kind = load_meant(heading, spec, load_kinds(rules))
                    if kind and (spec.name, kind) not in given:
                        return f"{spec.name}.{kind}"
        return ""

    def _blank_loads(self) -> Iterator[str]:
        """For the same reason, a blank among a row's service loads is pointed out."""
        for ruleset, fields in self.fields.items():
            loads = [each for each in fields if each.kind]
            for own in loads:
                blanks = {cell for cell in set(own.cells) if not cleaned(cell)}
                beside = [each.cells for each in loads if each.spec is own.spec]
                rows = [
                    self.lines[ruleset][index] + 1
                    for index, cell in enumerate(own.cells if blanks else ())
                    if cell in blanks and any(cleaned(cells[index]) for cells in beside)
                ]
                if rows:
                    sheet = f" of {self.table.grid.sheet}" * bool(self.table.grid.sheet)
                    more = f" and {len(rows) - 1:,} more" * (len(rows) > 1)
                    yield (
                        f"{own.spec.name}.{own.kind} is blank in row {rows[0]}{sheet}{more},"
                        " so no such load acts there. Write 0 if that is meant."
                    )
