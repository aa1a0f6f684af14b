"""The inputs that a check lacks under one edition and did not lack under the other."""

from collections.abc import Iterable

from clausework.editions.changes import changes_between
from clausework.editions.tracing import same
from clausework.evaluation.columns import MISSING, watching_floats
from clausework.evaluation.paths import Path
from clausework.evaluation.row import Row
from clausework.evaluation.statuses import Status
from clausework.evaluation.values import applicability
from clausework.packs.model import Provision
from clausework.projects.checking import Checked


def newly_needed(old: Checked, new: Checked) -> list[str]:
    """Only provisions that differ are followed, since a whole trail for each row of a schedule is slow."""
    before, after = old.result.row, new.result.row
    changed = {c.name for c in changes_between(before.ruleset, after.ruleset) if c.kind != "renumbered"}
    lacked = {rule.name for rule in _lacking(before)}

    def differs(rule: Provision) -> bool:
        if rule.name in changed or rule.name not in lacked:
            return True
        columns = [row.outcome.frame.columns for row in (before, after)]
        return any(n not in columns[0] or not same(columns[0][n], columns[1][n]) for n in rule.uses)

    needed = _needs(after, filter(differs, _lacking(after)))
    suspects = (rule for rule in _lacking(before) if needed & {name.partition(".")[0] for name in rule.uses})
    needed -= _needs(before, suspects)
    stated = new.result.row.seen  # a load that could not be combined was given all the same
    found = [name for name in after.ruleset.inputs if name in needed and name not in stated]
    others = [[name for step in side.result.extra for name in step.missing] for side in (old, new)]
    return list(dict.fromkeys([*found, *(name for name in others[1] if name not in others[0])]))


def _lacking(row: Row) -> list[Provision]:
    statuses, states, incomplete = row.outcome.statuses, row.outcome.states, Status.INCOMPLETE.rank
    rules = row.ruleset.provisions.items()
    return [rule for name, rule in rules if statuses[name] == incomplete or states.get(name) == MISSING]


def _needs(row: Row, rules: Iterable[Provision]) -> set[str]:
    frame = row.outcome.frame
    path = Path(frame)
    with watching_floats():
        for rule in rules:
            is_open = applicability(rule, frame) == 0 and rule.role != "review"
            for formula in rule.formulas if is_open else rule.when:
                path.follow(formula.tree)
    inputs = (name.partition(".")[0] for name in path.needed if name not in row.ruleset.provisions)
    return {name for name in inputs if name not in row.givens}
