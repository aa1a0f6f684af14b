"""Steps of a trail that are not provisions of the type: links, and what load combinations lack."""

from typing import Any

from clausework.evaluation.statuses import Status
from clausework.evaluation.steps import Step
from clausework.language.tree import Keyword, Notes
from clausework.packs.model import Formula, Provision, Role

OUT_OF_RANGE = "inputs.within_range"


def extra_step(id: str, role: Role, status: Status, says: str, clause: str = "", **details: Any) -> Step:
    rule = Provision(id.partition(".")[2], role, Formula(Keyword("true")), Notes(clause, says, "source"))
    return Step(id, rule, status, clause, says, "source", **details)
